% Consumes a lazy stream whose head the waiting caller has made. Almost nothing is live.

:- module endless.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, lazy, list, string.

:- type numbers ---> more(int, lazy(numbers)).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    Numbers = from(0),
    io.print_line(sum(Size, Numbers, 0), !IO).

:- func from(int) = numbers.
from(First) = more(First, delay((func) = from(First + 1))).

:- func sum(int, numbers, int) = int.
sum(Count, more(First, Rest), Sum) =
    ( if Count = 0 then Sum else sum(Count - 1, force(Rest), Sum + First) ).
