% Tracking goes through a library call, into the closure that gave the subterm.
:- module callbacks.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

main(!IO) :-
    io.print_line(halves([2, 4, 7]), !IO).

:- func halves(list(int)) = list({int, int}).
halves(Numbers) = list.map(halve, Numbers).

:- func halve(int) = {int, int}.
halve(N) = {N, N / 2}.
