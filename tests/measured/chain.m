% Recursions as deep as the first argument. The weight of the second argument is wrong.

:- module chain.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, solutions, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Depth = det_to_int(det_index0(Arguments, 0)),
    Fault = det_to_int(det_index0(Arguments, 1)),
    io.print_line(total(Fault, Depth), !IO),
    io.print_line(start(Depth), !IO),
    io.print_line(totals(Fault, Depth), !IO).

:- func total(int, int) = int.

total(Fault, N) = ( if N = 0 then 0 else weight(Fault, N) + total(Fault, N - 1) ).

:- func weight(int, int) = int.

weight(Fault, N) = ( if N = Fault then 0 else 1 ).

:- func start(int) = list(int).

start(Depth) = carry(Depth, pair(Depth)).

:- func pair(int) = list(int).

pair(N) = [N, N].

:- func carry(int, list(int)) = list(int).

carry(N, Load) = ( if N = 0 then Load else carry(N - 1, Load) ).

:- func totals(int, int) = list(int).

totals(Fault, Depth) = solutions(some_total(Fault, Depth)).

:- pred some_total(int::in, int::in, int::out) is multi.

some_total(Fault, N, Total) :-
    ( if N = 0 then
        ( Total = 0 ; Total = 10 )
    else
        some_total(Fault, N - 1, Rest),
        Total = Rest + weight(Fault, N)
    ).
