% Closures that are called directly, stored, nested without end, and printed.
:- module closures.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module int, list, solutions.

:- func add(int, int, int) = int.
add(A, B, C) = A + B + C.

:- func twice(func(T) = T, T) = T.
twice(F, X) = F(F(X)).

:- func factorial(int, func(int) = int) = int.
factorial(N, K) = ( if N = 0 then K(1) else factorial(N - 1, func(R) = K(N * R)) ).

:- func describer(T) = (func(int) = list(T)).
describer(X) = (func(N) = duplicate(N, X)).

:- pred countdown(int::in, pred(int, io, io)::in(pred(in, di, uo) is det),
    io::di, io::uo) is det.
countdown(N, Each, !IO) :-
    ( if N = 0 then nl(!IO) else Each(N, !IO), countdown(N - 1, Each, !IO) ).

main(!IO) :-
    print_line(twice(add(1, 2), 10), !IO),
    print_line(twice(twice(func(X) = X * 2), 1), !IO),
    print_line(factorial(10, func(R) = R), !IO),
    print_line(map(func(F) = F(2), [describer("a"), describer("b")]), !IO),
    countdown(3, write_int, !IO),
    solutions(pred(Y::out) is nondet :- ( member(X, [3, 1]), Y = X * X ), Found),
    print_line(Found, !IO),
    write_line_cc(add(1), !IO),
    write_line_cc(add(1, 2), !IO).
