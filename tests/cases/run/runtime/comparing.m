% Generic comparison, with user-defined orders inside and at any depth.

:- module comparing.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module array, exception, int, list, maybe, string, univ.

:- type parity ---> parity(int) where comparison is compare_parity.

:- pred compare_parity(comparison_result::uo, parity::in, parity::in) is det.
compare_parity(Result, A, B) :-
    promise_equivalent_solutions [X, Y] ( A = parity(X), B = parity(Y) ),
    compare(Result, X mod 2, Y mod 2).

:- type mixed ---> first(int) ; second ; third(string).
:- type snoc ---> lin ; snoc(snoc, int).

main(!IO) :-
    order(first(9), second, !IO),
    order(third("a"), second, !IO),
    order([parity(1), parity(2)], [parity(3), parity(4)], !IO),
    order({parity(1), "b"}, {parity(3), "a"}, !IO),
    order(array([9]), array([1, 1]), !IO),
    order(array([yes(parity(2))]), array([yes(parity(1))]), !IO),
    order(univ(1), univ("a"), !IO),
    order([0.0], [-0.0], !IO),
    order([18446744073709551615u], [1u], !IO),
    Grow = (func(N, Front) = snoc(Front, N)),
    order(foldl(Grow, 1 .. 20000, lin), foldl(Grow, 1 .. 20000, lin), !IO),
    Parities = map(func(N) = parity(N), 1 .. 5000),
    order(Parities, map(func(N) = parity(N + 2), 1 .. 5000), !IO),
    try((pred(R::out) is det :- R = ordering([plus(1) : (func(int) = int)], [plus(2)])), Thrown),
    io.write_line(Thrown, !IO).

:- pred order(T::in, T::in, io::di, io::uo) is det.
order(X, Y, !IO) :-
    io.write_line({ordering(X, Y), ( if X = Y then "equal" else "unequal" )}, !IO).
