% Each kind of switch, at its edges.

:- module switches.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

:- type wide
    --->    none ; nothing ; c0(int) ; c1(int) ; c2(int) ; c3(int) ; c4(int)
    ;       c5(int) ; c6(int) ; c7(int) ; c8(int, int) ; c9(int) ; c10(int).

main(!IO) :-
    print_line(map(dense, [min_int, -3, -2, -1, 0, 1, 2, 3, max_int]), !IO),
    print_line(map(sparse, [min_int, -1000, -1, 0, 5, 1000000, max_int]), !IO),
    print_line(map(named, ["", "one", "on", "two", "три", "three"]), !IO),
    Wide = [none, nothing, c0(1), c6(1), c7(1), c8(1, 2), c9(1), c10(1)],
    print_line(map(weight, Wide), !IO),
    print_line(filter((pred(c9(_)::in) is semidet), Wide) : list(wide), !IO),
    print_line(map(order(0), [min_int, 0, max_int]), !IO).

:- func dense(int) = string.
dense(N) = ( if ( N = -2, S = "a" ; N = -1, S = "b" ; N = 1, S = "c" ; N = 2, S = "d" ) then S else "-" ).

:- func sparse(int) = string.
sparse(N) = ( if ( N = -1000, S = "a" ; N = 0, S = "b" ; N = 1000000, S = "c" ) then S else "-" ).

:- func named(string) = int.
named(S) = ( if ( S = "", N = 0 ; S = "one", N = 1 ; ( S = "two" ; S = "три" ), N = 2 ) then N else -1 ).

:- func weight(wide) = int.
weight(none) = -1.
weight(nothing) = -2.
weight(W) = N :- ( W = c0(N) ; W = c1(N) ; W = c2(N) ; W = c3(N) ; W = c4(N) ; W = c5(N) ).
weight(c6(N)) = 60 + N.
weight(c7(N)) = 70 + N.
weight(c8(N, M)) = 80 + N + M.
weight(c9(N)) = 90 + N.
weight(c10(N)) = 100 + N.

:- func order(int, int) = string.
order(A, B) = Text :-
    compare(Result, A, B),
    ( Result = (<), Text = "less" ; Result = (=), Text = "same" ; Result = (>), Text = "more" ).
