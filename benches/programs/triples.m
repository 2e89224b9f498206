% Backtracking: all right-angled triangles with whole sides up to a limit, through `solutions`.

:- module triples.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, solutions, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- func run(int) = int.
run(Size) = list.foldl((func({A, B, C}, Sum) = Sum + A + B + C), Triples, 0) :-
    solutions(triple(Size), Triples).

:- pred triple(int::in, {int, int, int}::out) is nondet.
triple(Limit, {A, B, C}) :-
    between(1, Limit, C),
    between(1, C, B),
    between(1, B, A),
    A * A + B * B = C * C.

:- pred between(int::in, int::in, int::out) is nondet.
between(Low, High, Number) :-
    Low =< High,
    ( Number = Low
    ; between(Low + 1, High, Number)
    ).
