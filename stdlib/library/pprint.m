% An older pretty printer, after Wadler's "A prettier printer". A group goes on
% one line if it can; otherwise its own `line's are taken.

:- module pprint.
:- interface.

:- import_module char.
:- import_module io.
:- import_module list.
:- import_module stream.
:- import_module string.
:- import_module univ.

    % Text that is not laid out yet.
:- type doc.

    % What can stand for a document. The int limits the depth that is shown.
:- typeclass doc(T) where [
    func doc(int, T) = doc
].

:- instance doc(doc).
:- instance doc(string).
:- instance doc(char).
:- instance doc(float).
:- instance doc(int).
:- instance doc(int8).
:- instance doc(int16).
:- instance doc(int32).
:- instance doc(int64).
:- instance doc(uint).
:- instance doc(uint8).
:- instance doc(uint16).
:- instance doc(uint32).
:- instance doc(uint64).

    % The same, to any depth.
:- func doc(T) = doc <= doc(T).

    % Nothing, some text, a formatting argument as text, and a line break.
:- func nil = doc.
:- func text(string) = doc.
:- func poly(poly_type) = doc.
:- func line = doc.

    % Punctuation, and what follows it: a space, a break, or both.
:- func comma = doc.
:- func semic = doc.
:- func colon = doc.
:- func comma_space = doc.
:- func semic_space = doc.
:- func colon_space = doc.
:- func comma_line = doc.
:- func semic_line = doc.
:- func colon_line = doc.
:- func comma_space_line = doc.
:- func semic_space_line = doc.
:- func colon_space_line = doc.
:- func space = doc.
:- func space_line = doc.
:- func ellipsis = doc.

    % Any value in Mercury's syntax, whole or to the given depth.
:- func to_doc(T) = doc.
:- func to_doc(int, T) = doc.

    % One after the other; `</>' puts a break between them.
:- func doc `<>` doc = doc.
:- func T1 ++ T2 = doc <= (doc(T1), doc(T2)).
:- func doc `</>` doc = doc.

    % Starts each new line within a document with more spaces, or more text.
:- func nest(int, T) = doc <= doc(T).
:- func label(string, T) = doc <= doc(T).

    % A document whose breaks are ignored if it then fits on the line.
:- func group(T) = doc <= doc(T).

    % The last argument between two others, or within (), [] or {}.
:- func bracketed(T1, T2, T3) = doc <= (doc(T1), doc(T2), doc(T3)).
:- func parentheses(T) = doc <= doc(T).
:- func brackets(T) = doc <= doc(T).
:- func braces(T) = doc <= doc(T).

    % As many items to a line as fit, with a separator (`cs' is a comma and a
    % space). An int says how many are shown before an ellipsis.
:- func packed(T1, list(T2)) = doc <= (doc(T1), doc(T2)).
:- func packed(int, T1, list(T2)) = doc <= (doc(T1), doc(T2)).
:- func packed_cs(list(T)) = doc <= doc(T).
:- func packed_cs(int, list(T)) = doc <= doc(T).

    % The same for values of any type, whose depth the int limits too.
:- func packed_cs_to_depth(int, list(T)) = doc.
:- func packed_cs_univ_args(int, list(univ)) = doc.

    % The items' documents, with a separator.
:- func separated(func(T1) = doc, T2, list(T1)) = doc <= doc(T2).

    % The words of a string, as many to a line as fit.
:- func word_wrapped(string) = doc.

    % Lays a document out for lines of the given width.
:- func to_string(int, doc) = string.
:- pred write(int::in, T::in, io::di, io::uo) is det <= doc(T).
:- pred write(Stream::in, int::in, T::in, State::di, State::uo) is det
    <= (doc(T), stream.writer(Stream, string, State)).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module deconstruct.
:- import_module int.
:- import_module ops.
:- import_module pair.
:- import_module type_desc.
:- use_module array.
:- use_module sparse_bitset.
:- use_module tree234.
:- use_module version_array.

:- type doc
    --->    literal(string)
    ;       break
    ;       sequence(list(doc))
    ;       indented(string, doc)
    ;       grouped(doc)
    ;       value(int, priority, univ).     % Taken apart each time it is met.

:- instance doc(doc) where [doc(_, Doc) = Doc].
:- instance doc(string) where [doc(_, Text) = literal(Text)].
:- instance doc(char) where [doc(_, X) = literal(char_to_string(X))].
:- instance doc(float) where [doc(_, X) = literal(float_to_string(X))].
:- instance doc(int) where [doc(_, X) = literal(int_to_string(X))].
:- instance doc(int8) where [doc(_, X) = literal(int8_to_string(X))].
:- instance doc(int16) where [doc(_, X) = literal(int16_to_string(X))].
:- instance doc(int32) where [doc(_, X) = literal(int32_to_string(X))].
:- instance doc(int64) where [doc(_, X) = literal(int64_to_string(X))].
:- instance doc(uint) where [doc(_, X) = literal(uint_to_string(X))].
:- instance doc(uint8) where [doc(_, X) = literal(uint8_to_string(X))].
:- instance doc(uint16) where [doc(_, X) = literal(uint16_to_string(X))].
:- instance doc(uint32) where [doc(_, X) = literal(uint32_to_string(X))].
:- instance doc(uint64) where [doc(_, X) = literal(uint64_to_string(X))].

doc(X) = doc(max_int, X).

nil = sequence([]).

text(Text) = literal(Text).

poly(Poly) = literal(Text) :-
    ( Poly = s(Text)
    ; Poly = c(Char), Text = char_to_string(Char)
    ; Poly = f(Float), Text = float_to_string(Float)
    ; Poly = i(I), Text = int_to_string(I)
    ; Poly = i8(I8), Text = int8_to_string(I8)
    ; Poly = i16(I16), Text = int16_to_string(I16)
    ; Poly = i32(I32), Text = int32_to_string(I32)
    ; Poly = i64(I64), Text = int64_to_string(I64)
    ; Poly = u(U), Text = uint_to_string(U)
    ; Poly = u8(U8), Text = uint8_to_string(U8)
    ; Poly = u16(U16), Text = uint16_to_string(U16)
    ; Poly = u32(U32), Text = uint32_to_string(U32)
    ; Poly = u64(U64), Text = uint64_to_string(U64)
    ).

line = break.

comma = literal(",").
comma_space = literal(", ").
comma_line = sequence([comma, break]).
comma_space_line = sequence([comma_space, break]).

semic = literal(";").
semic_space = literal("; ").
semic_line = sequence([semic, break]).
semic_space_line = sequence([semic_space, break]).

colon = literal(":").
colon_space = literal(": ").
colon_line = sequence([colon, break]).
colon_space_line = sequence([colon_space, break]).

space = literal(" ").
space_line = sequence([space, break]).

ellipsis = literal("...").

A `<>` B = sequence([A, B]).

A ++ B = sequence([doc(A), doc(B)]).

A `</>` B = sequence([A, break, B]).

nest(Spaces, X) = indented(duplicate_char(' ', Spaces), doc(X)).

label(Prefix, X) = indented(Prefix, doc(X)).

group(X) = grouped(doc(X)).

bracketed(Left, Right, X) = sequence([doc(Left), doc(X), doc(Right)]).

parentheses(X) = bracketed("(", ")", X).

brackets(X) = bracketed("[", "]", X).

braces(X) = bracketed("{", "}", X).

packed(Separator, Xs) = packed(max_int, Separator, Xs).

packed(Count, Separator, Xs) =
    sequence(pack(func(X) = doc(X), Count, doc(Separator), Xs)).

packed_cs(Xs) = packed(comma_space, Xs).

packed_cs(Count, Xs) = packed(Count, comma_space, Xs).

packed_cs_to_depth(Depth, Xs) =
    sequence(pack(func(X) = to_doc(Depth, X), Depth, comma_space, Xs)).

packed_cs_univ_args(Depth, Univs) = sequence(Docs) :-
    ToDoc = (func(Univ) = value(Depth, mercury_op_table_arg_priority, Univ)),
    Docs = pack(ToDoc, Depth, comma_space, Univs).

:- func pack(func(T) = doc, int, doc, list(T)) = list(doc).

pack(_, _, _, []) = [].
pack(ToDoc, Count, Separator, [X | Xs]) =
    ( if Count =< 0 then
        [grouped(sequence([break, ellipsis]))]
    else if Xs = [] then
        [grouped(sequence([break, ToDoc(X)]))]
    else
        [grouped(sequence([break, ToDoc(X), Separator])) |
            pack(ToDoc, Count - 1, Separator, Xs)]
    ).

separated(_, _, []) = nil.
separated(ToDoc, Separator, [First | Others]) = sequence([ToDoc(First) | Docs]) :-
    Docs = list.map(func(X) = sequence([doc(Separator), ToDoc(X)]), Others).

word_wrapped(Text) = packed(space, words(Text)).

%---------------------------------------------------------------------------%
% Values

to_doc(X) = to_doc(max_int, X).

to_doc(Depth, X) = value(Depth, mercury_op_table_arg_priority, univ(X)).

    % Shows the outermost layer of a value.
:- func unfold(int, priority, univ) = doc.

unfold(Depth, Context, Univ) = Doc :-
    ( if collection(Depth, Univ, Special) then
        Doc = Special
    else
        deconstruct(univ_value(Univ), canonicalize, Name, Arity, Args),
        Packed = packed_cs_univ_args(Depth - 1, Args),
        ( if Name = "{}" then
            Doc = grouped(braces(nest(1, Packed)))
        else if Arity = 0 then
            Doc = literal(Name)
        else if Depth =< 0 then
            Doc = sequence([literal(Name), literal("/"), doc(Arity)])
        else if operation(Depth - 1, Name, Args, Priority, Docs) then
            ( if priority_lt(Priority, Context) then
                Doc = grouped(parentheses(sequence(Docs)))
            else
                Doc = grouped(sequence(Docs))
            )
        else
            Doc = applied(Name, nest(2, Packed))
        )
    ).

:- func applied(string, doc) = doc.

applied(Name, Arguments) = grouped(literal(Name) `<>` parentheses(Arguments)).

:- pred operation(int::in, string::in, list(univ)::in, priority::out,
    list(doc)::out) is semidet.

operation(Depth, Name, [Arg], Priority, Docs) :-
    ( if mercury_op_table_search_prefix_op(Name, Own, Bound) then
        Priority = Own,
        Docs = [literal(Name), space, operand(Depth, Own, Bound, Arg)]
    else
        mercury_op_table_search_postfix_op(Name, Priority, Bound),
        Docs = [operand(Depth, Priority, Bound, Arg), space, literal(Name)]
    ).
operation(Depth, Name, [ArgA, ArgB], Priority, Docs) :-
    ( if mercury_op_table_search_infix_op(Name, Own, BoundA, Bound) then
        Priority = Own,
        BoundB = Bound,
        Front = [operand(Depth, Own, BoundA, ArgA), space, literal(Name)]
    else
        mercury_op_table_search_binary_prefix_op(Name, Priority, BoundA, BoundB),
        Front = [literal(Name), space, operand(Depth, Priority, BoundA, ArgA)]
    ),
    Last = nest(2, operand(Depth - 1, Priority, BoundB, ArgB)),
    Docs = [sequence(Front), space, grouped(break `<>` Last)].

:- func operand(int, priority, arg_prio_gt_or_ge, univ) = doc.

operand(Depth, Priority, Bound, Univ) =
    value(Depth, min_priority_for_arg(Priority, Bound), Univ).

:- type entry(K, V)
    --->    entry(K, V).

    % The types that are shown by their contents, not by their constructors.
:- pred collection(int::in, univ::in, doc::out) is semidet.

collection(Depth, Univ, Doc) :-
    type_ctor_and_args(univ_type(Univ), Constructor, Types),
    (
        Types = [Type],
        has_type(_ : T, Type),
        ( if univ_to_type(Univ, List : list(T)) then
            Doc = items(Depth, List)
        else if univ_to_type(Univ, Array : array.array(T)) then
            Doc = applied("array", items(Depth - 1, array.to_list(Array)))
        else if univ_to_type(Univ, Old : version_array.version_array(T)) then
            Items = items(Depth - 1, version_array.to_list(Old)),
            Doc = applied("version_array", Items)
        else if univ_to_type(Univ, Set : sparse_bitset.sparse_bitset(int)) then
            Items = items(Depth - 1, sparse_bitset.to_sorted_list(Set)),
            Doc = applied("sparse_bitset", Items)
        else
            type_ctor_name_and_arity(Constructor, "term", "var", 1),
            deconstruct(univ_value(Univ), canonicalize, _, _, [Number]),
            Doc = value(Depth, mercury_op_table_arg_priority, Number)
        )
    ;
        Types = [KeyType, ValueType],
        has_type(_ : K, KeyType),
        has_type(_ : V, ValueType),
        ( if univ_to_type(Univ, Tree : tree234.tree234(K, V)) then
            Pairs = tree234.tree234_to_assoc_list(Tree),
            Entries = list.map(func(X - Y) = entry(X, Y), Pairs),
            Doc = applied("map", items(Depth - 1, Entries))
        else
            univ_to_type(Univ, entry(Key, Value) : entry(K, V)),
            Right = grouped(nest(2, break `<>` to_doc(Depth - 1, Value))),
            Doc = sequence([to_doc(Depth - 1, Key), literal(" -> "), Right])
        )
    ).

:- func items(int, list(T)) = doc.

items(Depth, List) = brackets(nest(1, packed_cs_to_depth(Depth - 1, List))).

%---------------------------------------------------------------------------%
% Layout

to_string(Width, Doc) = append_list(reverse(Pieces)) :-
    Keep = (pred(Piece::in, Old::di, New::uo) is det :-
        New = unsafe_promise_unique([Piece | Old])),
    lay_out(Keep, Width, indent(""), Doc, 0, _, [], Pieces).

write(Width, X, !IO) :-
    io.output_stream(Stream, !IO),
    pprint.write(Stream, Width, X, !IO).

write(Stream, Width, X, !State) :-
    lay_out(stream.put(Stream), Width, indent(""), doc(X), 0, _, !State).

    % What a break becomes: nothing, or a new line that starts like this.
:- type breaks
    --->    flat
    ;       indent(string).

:- pred lay_out(pred(string, State, State)::in(pred(in, di, uo) is det), int::in,
    breaks::in, doc::in, int::in, int::out, State::di, State::uo) is det.

lay_out(Put, _, _, literal(Text), Column, NewColumn, !State) :-
    NewColumn = Column + count_code_points(Text),
    Put(Text, !State).
lay_out(Put, _, Breaks, break, !Column, !State) :-
    (
        Breaks = flat
    ;
        Breaks = indent(Margin),
        !:Column = count_code_points(Margin),
        Put(string.append("\n", Margin), !State)
    ).
lay_out(Put, Width, Breaks, sequence(Docs), !Column, !State) :-
    list.foldl2(lay_out(Put, Width, Breaks), Docs, !Column, !State).
lay_out(Put, Width, Breaks, indented(Prefix, Doc), !Column, !State) :-
    ( Breaks = flat, Inner = flat
    ; Breaks = indent(Margin), Inner = indent(string.append(Margin, Prefix))
    ),
    lay_out(Put, Width, Inner, Doc, !Column, !State).
lay_out(Put, Width, Breaks, grouped(Doc), !Column, !State) :-
    ( if Breaks = indent(_), not fits(Doc, Width - !.Column, _) then
        lay_out(Put, Width, Breaks, Doc, !Column, !State)
    else
        lay_out(Put, Width, flat, Doc, !Column, !State)
    ).
lay_out(Put, Width, Breaks, value(Depth, Priority, Univ), !Column, !State) :-
    lay_out(Put, Width, Breaks, unfold(Depth, Priority, Univ), !Column, !State).

    % The document, on one line, leaves some of the room free.
:- pred fits(doc::in, int::in, int::out) is semidet.

fits(literal(Text), Room, Left) :-
    Left = Room - count_code_points(Text),
    Left > 0.
fits(break, !Room).
fits(sequence(Docs), !Room) :-
    list.foldl(fits, Docs, !Room).
fits(indented(_, Doc), !Room) :-
    fits(Doc, !Room).
fits(grouped(Doc), !Room) :-
    fits(Doc, !Room).
fits(value(Depth, Priority, Univ), !Room) :-
    fits(unfold(Depth, Priority, Univ), !Room).
