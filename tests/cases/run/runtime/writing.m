% io.write and io.read agree on every kind of value.

:- module writing.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module array, char, integer, list, maybe, pair, string, type_desc, univ, version_array.

:- type expression
    --->    leaf(int)
    ;       expression + expression
    ;       expression * expression
    ;       - expression
    ;       (expression, expression)
    ;       (mod)
    ;       'Odd name'(char).

:- type wide ---> w0 ; w1(int) ; w2(int) ; w3(int) ; w4(int) ; w5(int) ; w6(int)
    ; w7(int) ; w8(int) ; w9(int, string).

:- type box ---> some [T] box(T).

main(!IO) :-
    round_trip((leaf(1) + leaf(2)) * - leaf(-3) + (leaf(4) + leaf(5)), !IO),
    round_trip([(leaf(1), (mod)), 'Odd name'('\n')], !IO),
    round_trip([w0, w7(7), w8(8), w9(9, "a\"b")], !IO),
    round_trip({1u8, -2i16, 3u, 1.0e100, 0.1, {'x'}}, !IO),
    round_trip(array([yes("a") - 1, no - 2]), !IO),
    round_trip(version_array([1, 2]), !IO),
    round_trip([integer(0), integer(-16385), pow(integer(2), integer(70))], !IO),
    io.write_line(['new box'(1), 'new box'([univ("u")])], !IO),
    io.write_line({type_of(main), type_ctor(type_of([1])), main}, !IO),
    io.print_line(univ([1]), !IO),
    show_reading("leaf(X).", !IO),
    show_reading("\n\nleaf(1.0).", !IO).

:- pred round_trip(T::in, io::di, io::uo) is det.
round_trip(Value, !IO) :-
    Text = string(Value) ++ " .",
    io.read_from_string("", Text, length(Text), Result, init_posn, _),
    io.write(Value, !IO),
    io.print_line(( if Result = ok(Value) then "" else " DIFFERS" ), !IO).

:- pred show_reading(string::in, io::di, io::uo) is det.
show_reading(Text, !IO) :-
    io.read_from_string("", Text, length(Text), Result, init_posn, _),
    ( if Result : io.read_result(expression) = error(Message, Line) then
        io.write_line({Line, string.right(Message, 24) : string}, !IO)
    else
        io.print_line("accepted", !IO)
    ).
