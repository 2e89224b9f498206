% Memo tables, loop checks and minimal models.

:- module tabling.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list, solutions.

:- func fibonacci(int) = int.
:- pragma memo(func(fibonacci/1)).
fibonacci(N) = ( if N < 2 then N else fibonacci(N - 1) + fibonacci(N - 2) ).

:- pred digit(list(int)::in, int::out) is nondet.
:- pragma memo(pred(digit/2)).
digit(Digits, Digit) :-
    trace [io(!IO)] io.print_line("searching", !IO),
    member(Digit, Digits).

:- pred spin(int::in, int::out) is det.
:- pragma loop_check(pred(spin/2)).
spin(N, Result) :-
    ( if N < 0 then Result = N else spin((N + 1) mod 5, Result) ).

:- pred edge(int::in, int::out) is nondet.
edge(1, 2). edge(2, 3). edge(3, 1). edge(3, 4). edge(5, 1).

:- pred left(int::in, int::out) is nondet.
:- pragma minimal_model(pred(left/2)).
left(A, C) :- left(A, B), edge(B, C).
left(A, B) :- edge(A, B).

:- pred odd_path(int::in, int::out) is nondet.
:- pragma minimal_model(pred(odd_path/2)).
odd_path(A, C) :- edge(A, B), even_path(B, C).

:- pred even_path(int::in, int::out) is nondet.
:- pragma minimal_model(pred(even_path/2)).
even_path(A, A).
even_path(A, C) :- edge(A, B), odd_path(B, C).

main(!IO) :-
    io.write_line(fibonacci(90), !IO),
    io.write_line(solutions(digit([2, 1, 2])) : list(int), !IO),
    io.write_line(solutions(digit(reverse([2, 1, 2]))) : list(int), !IO),
    try(spin(0), Spun),
    io.write_line(Spun, !IO),
    io.write_line(map(func(N) = solutions(left(N)) : list(int), 3 .. 5), !IO),
    io.write_line(map(func(N) = solutions(even_path(N)) : list(int), 1 .. 5), !IO).
