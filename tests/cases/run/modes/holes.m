% A term may be built with free fields, which a later goal or a callee fills.
:- module holes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.

:- type request ---> lookup(string, int) ; store(string, int).
:- inst request for request/0 ---> lookup(ground, free) ; store(ground, ground).

main(!IO) :-
    First = lookup("a", _),
    answer(First, 1),
    Second = lookup("a", _),
    answer(Second, 2),
    Pair = {1, _},
    Pair = {_, "two"},
    io.print_line({First, Second, Pair}, !IO).

:- pred answer(request::(request >> ground), int::in) is det.
answer(lookup(_, Value), Value).
answer(store(_, _), _).
