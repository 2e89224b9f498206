% Documents: text together with the places where its lines may be broken.

:- module pretty_printer.
:- interface.

:- import_module list.
:- import_module one_or_more.
:- import_module tree234.
:- import_module univ.

:- type doc
    --->    str(string)                     % Text without line breaks.
    ;       nl                              % A break, if its group is too wide.
    ;       hard_nl                         % A break in any case.
    ;       docs(list(doc))                 % One after the other.
    ;       format_univ(univ)               % A value of any type.
    ;       format_list(list(univ), doc)    % Values, and what separates them.
    ;       format_term(string, list(univ)) % A functor and its arguments.
    ;       format_susp((func) = doc)       % Computed only if it is shown.
    ;       pp_internal(pp_internal).       % Made by the functions below.

:- type docs == list(doc).

    % Structure that only this module can build.
:- type pp_internal.

    % Starts each new line within the documents with more text, by default
    % two spaces.
:- func indent(string, list(doc)) = doc.
:- func indent(list(doc)) = doc.

    % Documents whose `nl's are ignored if they then fit on the line.
:- func group(list(doc)) = doc.

    % A document for any value.
:- func format(T) = doc.

    % A document whose terms are parenthesised as a functor's arguments are.
:- func format_arg(doc) = doc.

    % Documents for the common collections.
:- func list_to_doc(list(T)) = doc.
:- func one_or_more_to_doc(one_or_more(T)) = doc.
:- func tree234_to_doc(tree234(K, V)) = doc.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module pair.

:- type pp_internal
    --->    indented(string, list(doc))
    ;       grouped(list(doc))
    ;       as_argument(doc).

indent(Prefix, Docs) = pp_internal(indented(Prefix, Docs)).

indent(Docs) = indent("  ", Docs).

group(Docs) = pp_internal(grouped(Docs)).

format(Value) = format_univ(univ(Value)).

format_arg(Doc) = pp_internal(as_argument(Doc)).

list_to_doc(List) =
    indent(" ", [str("["), separated(value_to_doc, List), str("]")]).

one_or_more_to_doc(one_or_more(Head, Tail)) = list_to_doc([Head | Tail]).

tree234_to_doc(Tree) = indent([str("map(["), Entries, str("])")]) :-
    Entries = separated(entry_to_doc, tree234_to_assoc_list(Tree)).

:- func value_to_doc(T) = doc.

value_to_doc(Value) = format_arg(format(Value)).

:- func entry_to_doc(pair(K, V)) = doc.

entry_to_doc(Key - Value) =
    group([format_arg(format_term("->", [univ(Key), univ(Value)]))]).

    % Each tail is suspended, so that a long list costs only what is shown.
:- func separated(func(T) = doc, list(T)) = doc.

separated(_, []) = docs([]).
separated(ToDoc, [X | Xs]) =
    ( if Xs = [] then
        ToDoc(X)
    else
        docs([ToDoc(X), group([str(", "), nl]),
            format_susp((func) = separated(ToDoc, Xs))])
    ).
