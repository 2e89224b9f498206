% Loops that take no stack, and with the argument `spin`, `fail` or `read`, one that never ends.

:- module loops.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module int, list.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    io.print_line(( if between(1, 200000, X), X = 200000 then tick(X) else 0 ), !IO),
    io.flush_output(!IO),
    ( if Arguments = ["spin"] then
        io.print_line(tick(-1), !IO)
    else if Arguments = ["fail"], int.nondet_int_in_range(1, int.max_int, Y), Y < 0 then
        true
    else if Arguments = ["read"] then
        io.read_line(_, !IO),
        io.print_line("went on", !IO)
    else
        true
    ).

:- pred between(int::in, int::in, int::out) is nondet.
between(Low, High, X) :- Low =< High, ( X = Low ; between(Low + 1, High, X) ).

:- func tick(int) = int.
tick(N) = ( if N = 0 then 0 else tock(N - 1) ).

:- func tock(int) = int.
tock(N) = tick(N).
