% The limit holds for the nondet stack too.

:- module runaway_choices.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module int.

main(!IO) :-
    ( if natural(N), N < 0 then io.write_int(N, !IO) else true ).

:- pred natural(int::out) is multi.
natural(N + 1) :- natural(N).
natural(0).
