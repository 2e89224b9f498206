:- module crash.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list.

:- type fault ---> empty_shelf(int).

main(!IO) :-
    try(take(0), First),
    io.write_line(First, !IO),
    list.map(take, [2, 1, 0], Rest),
    io.write_line(Rest, !IO).

:- pred take(int::in, int::out) is det.

take(Stock, Left) :-
    ( if Stock > 0 then
        Left = Stock - 1
    else
        throw(empty_shelf(Stock))
    ).
