% A fault deep in a long run, for `dd`: one of ten million weights is wrong.
% Its good version has `N = 0` in place of the test in `weight`.

:- module buried.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int.

main(!IO) :-
    io.print_line(total(1, 10_000_001), !IO).

:- func total(int, int) = int.

total(Low, High) = Total :-
    ( if Low = High then
        Total = weight(Low)
    else
        Middle = (Low + High) / 2,
        Total = total(Low, Middle) + total(Middle + 1, High)
    ).

:- func weight(int) = int.

weight(N) = ( if N = 7_654_321 then 0 else N mod 7 + 1 ).
