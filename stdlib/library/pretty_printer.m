% Documents: text together with the places where its lines may be broken, and
% a printer that lays them out within limits on width, height and detail.

:- module pretty_printer.
:- interface.

:- import_module array.
:- import_module char.
:- import_module deconstruct.
:- import_module io.
:- import_module list.
:- import_module one_or_more.
:- import_module stream.
:- import_module tree234.
:- import_module type_desc.
:- import_module univ.
:- import_module version_array.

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

%---------------------------------------------------------------------------%
% Printing

    % Prints a document, or a value, with the default formatters and limits.
    % Without a stream, it goes to standard output.
:- pred write_doc(doc::in, io::di, io::uo) is det.
:- pred write_doc(io.text_output_stream::in, doc::in, io::di, io::uo) is det.
:- pred write_doc_formatted(T::in, io::di, io::uo) is det.
:- pred write_doc_formatted(io.text_output_stream::in, T::in, io::di, io::uo)
    is det.

    % Prints a document on any stream, with the given formatters and limits.
:- pred put_doc(Stream, noncanon_handling, formatter_map, pp_params, doc,
    State, State) <= stream.writer(Stream, string, State).
:- mode put_doc(in, in(canonicalize), in, in, in, di, uo) is det.
:- mode put_doc(in, in(include_details_cc), in, in, in, di, uo) is cc_multi.

    % How many functors are shown before `...' takes over. A linear budget is
    % for the whole document. Under a triangular one, a term costs its
    % neighbours just one, whatever its arguments spend.
:- type func_symbol_limit
    --->    linear(int)
    ;       triangular(int).

:- type pp_params
    --->    pp_params(
                pp_line_width :: int,
                pp_max_lines :: int,
                pp_limit :: func_symbol_limit
            ).

    % The limits of write_doc: at first, pp_params(78, 100, triangular(100)).
:- pred get_default_params(pp_params::out, io::di, io::uo) is det.
:- pred set_default_params(pp_params::in, io::di, io::uo) is det.

%---------------------------------------------------------------------------%
% Formatters

    % Makes a document from a value and the arguments of its type.
:- type formatter == (func(univ, list(type_desc)) = doc).

    % The formatters of some type constructors.
:- type formatter_map.

    % A type constructor's module, name and arity.
:- type formatter_map_entry
    --->    formatter_map_entry(string, string, int).

    % No formatters.
:- func new_formatter_map = formatter_map.

    % Gives a formatter to the type constructor with this module, name and arity.
:- pred set_formatter(string::in, string::in, int::in, formatter::in,
    formatter_map::in, formatter_map::out) is det.

    % The type constructors that have formatters.
:- func get_formatter_map_entry_types(formatter_map) =
    list(formatter_map_entry).

    % The formatters of write_doc: at first, the functions that follow.
:- pred get_default_formatter_map(formatter_map::out, io::di, io::uo) is det.
:- pred set_default_formatter_map(formatter_map::in, io::di, io::uo) is det.
:- pred set_default_formatter(string::in, string::in, int::in, formatter::in,
    io::di, io::uo) is det.

    % Documents for the primitive types. Characters and strings are quoted.
:- func char_to_doc(char) = doc.
:- func string_to_doc(string) = doc.
:- func float_to_doc(float) = doc.
:- func int_to_doc(int) = doc.
:- func int8_to_doc(int8) = doc.
:- func int16_to_doc(int16) = doc.
:- func int32_to_doc(int32) = doc.
:- func int64_to_doc(int64) = doc.
:- func uint_to_doc(uint) = doc.
:- func uint8_to_doc(uint8) = doc.
:- func uint16_to_doc(uint16) = doc.
:- func uint32_to_doc(uint32) = doc.
:- func uint64_to_doc(uint64) = doc.

    % Documents for the common collections.
:- func list_to_doc(list(T)) = doc.
:- func one_or_more_to_doc(one_or_more(T)) = doc.
:- func tree234_to_doc(tree234(K, V)) = doc.
:- func array_to_doc(array(T)) = doc.
:- func version_array_to_doc(version_array(T)) = doc.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module maybe.
:- import_module ops.
:- import_module pair.
:- import_module string.
:- use_module map.
:- use_module term_io.

:- type pp_internal
    --->    add_indent(string)
    ;       remove_indent
    ;       open_group
    ;       close_group
    ;       at_priority(priority, doc)
    ;       restore_limit(func_symbol_limit).

indent(Prefix, Docs) = docs([pp_internal(add_indent(Prefix)), docs(Docs),
    pp_internal(remove_indent)]).

indent(Docs) = indent("  ", Docs).

group(Docs) =
    docs([pp_internal(open_group), docs(Docs), pp_internal(close_group)]).

format(Value) = format_univ(univ(Value)).

format_arg(Doc) = pp_internal(at_priority(mercury_op_table_arg_priority, Doc)).

write_doc(Doc, !IO) :-
    write_doc(io.stdout_stream, Doc, !IO).

write_doc(Stream, Doc, !IO) :-
    get_default_formatter_map(Formatters, !IO),
    get_default_params(Params, !IO),
    lay_out(Stream, include_details_cc, Formatters, Params, Doc, !IO).

write_doc_formatted(Value, !IO) :-
    write_doc(pretty_printer.format(Value), !IO).

write_doc_formatted(Stream, Value, !IO) :-
    write_doc(Stream, pretty_printer.format(Value), !IO).

:- pragma no_determinism_warning(pred(put_doc/7)).

put_doc(Stream, Handling, Formatters, Params, Doc, !State) :-
    lay_out(Stream, Handling, Formatters, Params, Doc, !State).

%---------------------------------------------------------------------------%
% From documents to tokens

:- type token
    --->    text(string)
    ;       soft_break
    ;       hard_break
    ;       deeper(string)
    ;       shallower
    ;       begin_group
    ;       end_group.

:- type style
    --->    style(noncanon_handling, formatter_map).

    % Documents still to come, with the priority of the place where they stand.
:- type pending
    --->    pending(priority, list(doc)).

    % Tokens that were looked at and put back, then all that is not expanded
    % yet, and the budget for it.
:- type source
    --->    source(list(token), list(pending), func_symbol_limit).

:- pred next_token(style::in, token::out, source::in, source::out) is semidet.

next_token(_, Token, source([Token | Tokens], Pending, Limit), Source) :-
    Source = source(Tokens, Pending, Limit).
next_token(Style, Token, source([], Pending, Limit), Source) :-
    expand(Style, Pending, Limit, Token, Source).

:- pred expand(style::in, list(pending)::in, func_symbol_limit::in, token::out,
    source::out) is semidet.

expand(Style, [pending(_, []) | Outer], Limit, Token, Source) :-
    expand(Style, Outer, Limit, Token, Source).
expand(Style, [pending(Priority, [Doc | Docs]) | Outer], Limit, Token, Source) :-
    Rest = ( if Docs = [] then Outer else [pending(Priority, Docs) | Outer] ),
    Step = step(Style, Priority, Limit, Doc),
    (
        Step = emit(Token),
        Source = source([], Rest, Limit)
    ;
        Step = enter(Inner, NewLimit),
        expand(Style, [Inner | Rest], NewLimit, Token, Source)
    ).

:- type step
    --->    emit(token)
    ;       enter(pending, func_symbol_limit).

:- func step(style, priority, func_symbol_limit, doc) = step.

step(_, _, _, str(Text)) = emit(text(Text)).
step(_, _, _, nl) = emit(soft_break).
step(_, _, _, hard_nl) = emit(hard_break).
step(_, Priority, Limit, docs(Docs)) = enter(pending(Priority, Docs), Limit).
step(Style, Priority, Limit, format_univ(Univ)) =
    charge(Priority, Limit, (func) = value_doc(Style, Priority, Univ)).
step(_, Priority, Limit, format_term(Name, Args)) =
    charge(Priority, Limit, (func) = term_doc(Priority, Name, Args)).
step(_, Priority, Limit, format_list([], _)) =
    enter(pending(Priority, []), Limit).
step(_, Priority, Limit, format_list([Univ | Univs], Separator)) = Step :-
    First = format_arg(group([nl, format_univ(Univ)])),
    ( if is_spent(Limit) then
        Step = emit(text("..."))
    else if Univs = [] then
        Step = enter(pending(Priority, [First]), Limit)
    else
        Docs = [First, Separator, format_list(Univs, Separator)],
        Step = enter(pending(Priority, Docs), Limit)
    ).
step(_, Priority, Limit, format_susp(Suspension)) =
    charge(Priority, Limit, Suspension).
step(_, Priority, Limit, pp_internal(Internal)) = Step :-
    ( Internal = add_indent(Prefix), Step = emit(deeper(Prefix))
    ; Internal = remove_indent, Step = emit(shallower)
    ; Internal = open_group, Step = emit(begin_group)
    ; Internal = close_group, Step = emit(end_group)
    ; Internal = at_priority(Own, Doc), Step = enter(pending(Own, [Doc]), Limit)
    ; Internal = restore_limit(Old), Step = enter(pending(Priority, []), Old)
    ).

    % Pays one for a document, which is not made if the budget is spent.
:- func charge(priority, func_symbol_limit, (func) = doc) = step.

charge(Priority, Limit, Make) = Step :-
    ( if is_spent(Limit) then
        Step = emit(text("..."))
    else
        (
            Limit = linear(Count),
            Step = enter(pending(Priority, [apply(Make)]), linear(Count - 1))
        ;
            Limit = triangular(Count),
            Less = triangular(Count - 1),
            Docs = [apply(Make), pp_internal(restore_limit(Less))],
            Step = enter(pending(Priority, Docs), Less)
        )
    ).

:- pred is_spent(func_symbol_limit::in) is semidet.

is_spent(Limit) :-
    ( Limit = linear(Count) ; Limit = triangular(Count) ),
    Count =< 0.

:- func value_doc(style, priority, univ) = doc.

value_doc(style(Handling, formatter_map(Formatters)), Priority, Univ) = Doc :-
    type_ctor_and_args(univ_type(Univ), Constructor, Arguments),
    type_ctor_name_and_arity(Constructor, Module, Type, Arity),
    Entry = formatter_map_entry(Module, Type, Arity),
    ( if map.search(Formatters, Entry, Formatter) then
        Doc = Formatter(Univ, Arguments)
    else
        Value = univ_value(Univ),
        ( if Handling = canonicalize then
            deconstruct(Value, canonicalize, Name, _, Args)
        else
            promise_equivalent_solutions [Name, Args]
                deconstruct(Value, include_details_cc, Name, _, Args)
        ),
        ( if Module = "builtin", Args = [], Type \= "comparison_result" then
            Doc = str(Name)
        else if Module = "integer" then
            % It deconstructs as its digits, which are no atom.
            Doc = str(string.string(Value))
        else
            Doc = term_doc(Priority, Name, Args)
        )
    ).

:- func term_doc(priority, string, list(univ)) = doc.

term_doc(Context, Name, Args) = Doc :-
    Listed = indent([format_list(Args, str(", "))]),
    ( if Name = "{}" then
        Doc = docs([str("{"), Listed, str("}")])
    else if Args = [] then
        Doc = str(term_io.quoted_atom(Name))
    else if operator_docs(Name, Args, Priority, Docs) then
        ( if priority_lt(Priority, Context) then
            Doc = docs([str("("), group(Docs), str(")")])
        else
            Doc = group(Docs)
        )
    else
        Doc = group([str(term_io.quoted_atom(Name)), str("("), Listed, str(")")])
    ).

:- pred operator_docs(string::in, list(univ)::in, priority::out, list(doc)::out)
    is semidet.

operator_docs(Name, [Arg], Priority, Docs) :-
    Gap = ( if is_all_alnum_or_underscore(Name) then " " else "" ),
    ( if mercury_op_table_search_prefix_op(Name, Own, Bound) then
        Priority = Own,
        Docs = [str(Name ++ Gap), operand(Own, Bound, Arg)]
    else
        mercury_op_table_search_postfix_op(Name, Priority, Bound),
        Docs = [operand(Priority, Bound, Arg), str(Gap ++ Name)]
    ).
operator_docs(Name, [ArgA, ArgB], Priority, Docs) :-
    ( if mercury_op_table_search_infix_op(Name, Own, BoundA, BoundB) then
        Priority = Own,
        Docs = [operand(Own, BoundA, ArgA),
            str(( if Name = "." then Name else " " ++ Name ++ " " )),
            indent([nl, operand(Own, BoundB, ArgB)])]
    else
        mercury_op_table_search_binary_prefix_op(Name, Priority, BoundA, BoundB),
        Docs = [str(Name ++ " "), operand(Priority, BoundA, ArgA), str(" "),
            indent([nl, operand(Priority, BoundB, ArgB)])]
    ).

:- func operand(priority, arg_prio_gt_or_ge, univ) = doc.

operand(Priority, Bound, Univ) = pp_internal(
    at_priority(min_priority_for_arg(Priority, Bound), format_univ(Univ))).

%---------------------------------------------------------------------------%
% From tokens to lines

:- type cursor
    --->    cursor(
                column :: int,
                lines_left :: int,
                margins :: list(string),    % Whole indents, innermost first.
                flat_groups :: int          % Open groups that are known to fit.
            ).

:- pred lay_out(Stream::in, noncanon_handling::in, formatter_map::in,
    pp_params::in, doc::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

lay_out(Stream, Handling, Formatters, Params, Doc, !State) :-
    Params = pp_params(Width, Lines, Limit),
    Pending = [pending(mercury_op_table_universal_priority, [Doc])],
    put_tokens(Stream, style(Handling, Formatters), Width,
        source([], Pending, Limit), cursor(0, Lines, [], 0), !State).

:- pred put_tokens(Stream::in, style::in, int::in, source::in, cursor::in,
    State::di, State::uo) is det <= stream.writer(Stream, string, State).

put_tokens(Stream, Style, Width, !.Source, !.Cursor, !State) :-
    ( if next_token(Style, Token, !Source) then
        ( if !.Cursor ^ lines_left =< 0 then
            stream.put(Stream, "...", !State)
        else
            advance(Style, Width, Token, Text, !Source, !Cursor),
            ( if Text = "" then true else stream.put(Stream, Text, !State) ),
            put_tokens(Stream, Style, Width, !.Source, !.Cursor, !State)
        )
    else
        true
    ).

:- pred advance(style::in, int::in, token::in, string::out,
    source::in, source::out, cursor::in, cursor::out) is det.

advance(_, _, text(Text), Text, !Source, !Cursor) :-
    !Cursor ^ column := !.Cursor ^ column + count_code_points(Text).
advance(_, _, hard_break, Text, !Source, !Cursor) :-
    start_line(Text, !Cursor).
advance(_, _, soft_break, Text, !Source, !Cursor) :-
    ( if
        !.Cursor ^ flat_groups = 0,
        count_code_points(margin(!.Cursor)) < !.Cursor ^ column
    then
        start_line(Text, !Cursor)
    else
        Text = ""
    ).
advance(_, _, deeper(Prefix), "", !Source, !Cursor) :-
    !Cursor ^ margins := [margin(!.Cursor) ++ Prefix | !.Cursor ^ margins].
advance(_, _, shallower, "", !Source, !Cursor) :-
    ( if !.Cursor ^ margins = [_ | Outer] then
        !Cursor ^ margins := Outer
    else
        true
    ).
advance(Style, Width, begin_group, "", !Source, !Cursor) :-
    ( if !.Cursor ^ flat_groups > 0 then
        !Cursor ^ flat_groups := !.Cursor ^ flat_groups + 1
    else
        measure(Style, 1, [], Seen, Width - !.Cursor ^ column, Room, !Source),
        !.Source = source(Ahead, Pending, Limit),
        !:Source = source(reverse(Seen) ++ Ahead, Pending, Limit),
        !Cursor ^ flat_groups := ( if Room < 0 then 0 else 1 )
    ).
advance(_, _, end_group, "", !Source, !Cursor) :-
    !Cursor ^ flat_groups := max(0, !.Cursor ^ flat_groups - 1).

:- pred start_line(string::out, cursor::in, cursor::out) is det.

start_line("\n" ++ Margin, !Cursor) :-
    Margin = margin(!.Cursor),
    !Cursor ^ column := count_code_points(Margin),
    !Cursor ^ lines_left := !.Cursor ^ lines_left - 1.

:- func margin(cursor) = string.

margin(Cursor) = ( if Cursor ^ margins = [Margin | _] then Margin else "" ).

    % Takes from the room the rest of the open groups, and then whatever comes
    % before the next chance to break. Stops once the room is overdrawn.
:- pred measure(style::in, int::in, list(token)::in, list(token)::out,
    int::in, int::out, source::in, source::out) is det.

measure(Style, Open, !Seen, !Room, !Source) :-
    ( if !.Room >= 0, next_token(Style, Token, !Source) then
        !:Seen = [Token | !.Seen],
        ( if Token = text(Text) then
            !:Room = !.Room - count_code_points(Text),
            measure(Style, Open, !Seen, !Room, !Source)
        else if Open = 0, ( Token = soft_break ; Token = hard_break ) then
            true
        else if Open > 0, Token = begin_group then
            measure(Style, Open + 1, !Seen, !Room, !Source)
        else if Open > 0, Token = end_group then
            measure(Style, Open - 1, !Seen, !Room, !Source)
        else
            measure(Style, Open, !Seen, !Room, !Source)
        )
    else
        true
    ).

%---------------------------------------------------------------------------%
% Formatters and defaults

:- type formatter_map
    --->    formatter_map(map.map(formatter_map_entry, formatter)).

new_formatter_map = formatter_map(map.init).

set_formatter(Module, Name, Arity, Formatter, formatter_map(Old), Result) :-
    map.set(formatter_map_entry(Module, Name, Arity), Formatter, Old, New),
    Result = formatter_map(New).

get_formatter_map_entry_types(formatter_map(Formatters)) = map.keys(Formatters).

:- mutable(limits, pp_params, pp_params(78, 100, triangular(100)), ground,
    [untrailed, attach_to_io_state]).

    % `no' stands for the standard ones, which only printing should pay for.
:- mutable(formatters, maybe(formatter_map), no, ground,
    [untrailed, attach_to_io_state]).

get_default_params(Params, !IO) :-
    get_limits(Params, !IO).

set_default_params(Params, !IO) :-
    set_limits(Params, !IO).

get_default_formatter_map(Formatters, !IO) :-
    get_formatters(Stored, !IO),
    (
        Stored = yes(Formatters)
    ;
        Stored = no,
        Formatters = standard_formatters,
        set_formatters(yes(Formatters), !IO)
    ).

set_default_formatter_map(Formatters, !IO) :-
    set_formatters(yes(Formatters), !IO).

set_default_formatter(Module, Name, Arity, Formatter, !IO) :-
    get_default_formatter_map(Old, !IO),
    set_formatter(Module, Name, Arity, Formatter, Old, New),
    set_default_formatter_map(New, !IO).

:- func standard_formatters = formatter_map.

standard_formatters = !:Map :-
    !:Map = new_formatter_map,
    set_formatter("builtin", "character", 0,
        simple(pretty_printer.char_to_doc), !Map),
    set_formatter("builtin", "string", 0,
        simple(pretty_printer.string_to_doc), !Map),
    set_formatter("builtin", "float", 0,
        simple(pretty_printer.float_to_doc), !Map),
    set_formatter("builtin", "int", 0, simple(pretty_printer.int_to_doc), !Map),
    set_formatter("builtin", "int8", 0, simple(int8_to_doc), !Map),
    set_formatter("builtin", "int16", 0, simple(int16_to_doc), !Map),
    set_formatter("builtin", "int32", 0, simple(int32_to_doc), !Map),
    set_formatter("builtin", "int64", 0, simple(int64_to_doc), !Map),
    set_formatter("builtin", "uint", 0, simple(uint_to_doc), !Map),
    set_formatter("builtin", "uint8", 0, simple(uint8_to_doc), !Map),
    set_formatter("builtin", "uint16", 0, simple(uint16_to_doc), !Map),
    set_formatter("builtin", "uint32", 0, simple(uint32_to_doc), !Map),
    set_formatter("builtin", "uint64", 0, simple(uint64_to_doc), !Map),
    set_formatter("list", "list", 1, collection, !Map),
    set_formatter("one_or_more", "one_or_more", 1, collection, !Map),
    set_formatter("array", "array", 1, collection, !Map),
    set_formatter("version_array", "version_array", 1, collection, !Map),
    set_formatter("tree234", "tree234", 2, collection, !Map).

:- func simple(func(T) = doc, univ, list(type_desc)) = doc.

simple(ToDoc, Univ, _) = ToDoc(Value) :-
    det_univ_to_type(Univ, Value).

:- func collection(univ, list(type_desc)) = doc.

collection(Univ, Types) = Doc :-
    ( if Types = [KeyType, ValueType] then
        has_type(_ : K, KeyType),
        has_type(_ : V, ValueType),
        det_univ_to_type(Univ, Tree : tree234(K, V)),
        Doc = pretty_printer.tree234_to_doc(Tree)
    else
        has_type(_ : T, det_head(Types)),
        ( if univ_to_type(Univ, List : list(T)) then
            Doc = pretty_printer.list_to_doc(List)
        else if univ_to_type(Univ, Items : one_or_more(T)) then
            Doc = pretty_printer.one_or_more_to_doc(Items)
        else if univ_to_type(Univ, Array : array(T)) then
            Doc = pretty_printer.array_to_doc(Array)
        else
            det_univ_to_type(Univ, Versioned : version_array(T)),
            Doc = pretty_printer.version_array_to_doc(Versioned)
        )
    ).

char_to_doc(Char) = str(term_io.quoted_char(Char)).

string_to_doc(String) = str(term_io.quoted_string(String)).

float_to_doc(Number) = str(float_to_string(Number)).

int_to_doc(Number) = str(int_to_string(Number)).

int8_to_doc(Number) = str(int8_to_string(Number)).

int16_to_doc(Number) = str(int16_to_string(Number)).

int32_to_doc(Number) = str(int32_to_string(Number)).

int64_to_doc(Number) = str(int64_to_string(Number)).

uint_to_doc(Number) = str(uint_to_string(Number)).

uint8_to_doc(Number) = str(uint8_to_string(Number)).

uint16_to_doc(Number) = str(uint16_to_string(Number)).

uint32_to_doc(Number) = str(uint32_to_string(Number)).

uint64_to_doc(Number) = str(uint64_to_string(Number)).

list_to_doc(List) =
    indent(" ", [str("["), separated(value_to_doc, List), str("]")]).

one_or_more_to_doc(one_or_more(Head, Tail)) =
    pretty_printer.list_to_doc([Head | Tail]).

tree234_to_doc(Tree) =
    named("map", separated(entry_to_doc, tree234_to_assoc_list(Tree))).

array_to_doc(Array) =
    named("array", separated(value_to_doc, array.to_list(Array))).

version_array_to_doc(Array) =
    named("version_array", separated(value_to_doc, version_array.to_list(Array))).

:- func named(string, doc) = doc.

named(Name, Items) = indent([str(Name ++ "(["), Items, str("])")]).

:- func value_to_doc(T) = doc.

value_to_doc(Value) = format_arg(pretty_printer.format(Value)).

:- func entry_to_doc(pair(K, V)) = doc.

entry_to_doc(Key - Value) =
    format_arg(format_term("->", [univ(Key), univ(Value)])).

    % Each tail is suspended, so that a long list costs only what is shown.
:- func separated(func(T) = doc, list(T)) = doc.

separated(_, []) = docs([]).
separated(ToDoc, [X | Xs]) = Doc :-
    First = group([nl, ToDoc(X)]),
    ( if Xs = [] then
        Doc = First
    else
        Others = format_susp((func) = separated(ToDoc, Xs)),
        Doc = docs([First, str(", "), Others])
    ).
