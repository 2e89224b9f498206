% Conditions, the I/O state and mutables in trace goals.
:- module trace_goals.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- mutable(calls, int, 0, ground, [untrailed]).

main(!IO) :-
    print_line(double(double(1)), !IO).

:- func double(int) = int.
double(N) = 2 * N :-
    trace [io(!IO), state(calls, !Calls)] (
        !:Calls = !.Calls + 1,
        Note = {!.Calls, N},
        print_line(Note, !IO)
    ),
    trace [compile_time(not flag("quiet")), run_time(not env("VM_TEST_NEVER_SET")), io(!IO)] (
        Note = "on", print_line(Note, !IO)
    ),
    trace [compile_time(flag("loud") and grade(c)), io(!IO)] print_line("off", !IO).
