% Conditions that compare numbers, forwards and backwards.

:- module ordered_condition.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int.

main(!IO) :-
    io.print_line(triangle(12), !IO).

:- func triangle(int) = int.

triangle(N) = ( if N = 0 then 0 else N + triangle(N - 1) ).
