% The code made for one type orders every pair of values as the generic code does.

:- module orders.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, char, int, list, maybe, string, univ.

:- type mixed
    --->    first(int, string) ; second ; third(char, bool, mixed) ; fourth ; fifth(float)
    ;       c1(int) ; c2(int) ; c3(int) ; c4(int) ; c5(int) ; c6(uint, int) ; c7(int) ; last.

:- pred check(list(T)::in, io::di, io::uo) is det.
check(Ascending, !IO) :-
    Numbered = map_corresponding((func(N, X) = {N, X}), 1 .. length(Ascending), Ascending),
    ( if
        member({M, X}, Numbered),
        member({N, Y}, Numbered),
        not ( ordering(X, Y) = ordering(M, N), ordering(univ(X), univ(Y)) = ordering(M, N) )
    then
        print_line("wrong", !IO)
    else
        print_line("right", !IO)
    ).

main(!IO) :-
    check([first(-1, "b"), first(2, "a"), first(2, "b"), second, third('a', no, last),
        third('a', yes, second), third('a', yes, fourth), third('b', no, second), fourth,
        fifth(0.5), c1(1), c4(0), c5(0), c6(1u, 9), c6(18446744073709551615u, 0), c7(-5), c7(0),
        last], !IO),
    check([[], [-3], [-3, 0], [-3, 1], [2], [2, -9, 4]], !IO),
    check([no, yes({1, no}), yes({1, yes(0)}), yes({2, no})], !IO).
