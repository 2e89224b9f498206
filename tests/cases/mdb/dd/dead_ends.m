% A missing answer, with each way in which a clause can give up.
:- module dead_ends.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, solutions.

main(!IO) :-
    solutions(wanted(1), Found),
    io.write_line(Found, !IO).

:- pred wanted(int::in, int::out) is nondet.
wanted(Base, N) :-
    digit(N),
    not N = 1,
    ( N = 3, Step = 9
    ; N = 4, Step = 2
    ; N = 5, Step = 3
    ),
    ( if N > 0 then Limit = Base + Step else Limit = 0 ),
    N < Limit.

:- pred digit(int::out) is multi.
digit(1).
digit(2).
digit(3).
digit(4).
