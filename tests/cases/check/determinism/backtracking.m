:- module backtracking.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module io, list.

:- pred in_condition(io::di, io::uo) is det.
in_condition(!IO) :-
    ( if io.read_line_as_string(ok(Line), !IO) then
        io.write_string(Line, !IO)
    else
        true
    ).

:- pred after_choice(string::di) is failure.
after_choice(Text) :-
    member(Number, [1, 2]),
    consume(Number, Text),
    fail.

:- pred consume(int::in, string::di) is det.
consume(_, _).
