% Tracking, undo, binary search, divide-and-query, resuming and widening.
:- module searches.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- type report ---> report(label :: string, squares :: list(int)).

main(!IO) :-
    Label = label(1),
    io.print_line(build(Label, 16), !IO).

:- func label(int) = string.
label(_) = "squares".

:- func build(string, int) = report.
build(Label, Count) = report(Label, squares(1, Count)).

:- func squares(int, int) = list(int).
squares(From, To) = ( if From > To then [] else [square(From) | squares(From + 1, To)] ).

:- func square(int) = int.
square(N) = ( if N = 11 then 0 else N * N ).
