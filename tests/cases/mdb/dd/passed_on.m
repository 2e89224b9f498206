% A subterm that only passes through the library on its way out.
:- module passed_on.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

main(!IO) :- io.write_line(report(3), !IO).

:- func report(int) = list(int).
report(N) = reverse(squares(N) ++ [N]).

:- func squares(int) = list(int).
squares(N) = ( if N = 0 then [] else squares(N - 1) ++ [square(N)] ).

:- func square(int) = int.
square(N) = ( if N = 3 then 10 else N * N ).
