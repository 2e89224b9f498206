% Recursion under a constructor: one output, two outputs, failure, and a tree.
:- module tail_construction.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- type tree ---> leaf ; node(tree, int, tree).

:- func count(int, int) = list(int).
count(From, To) = ( if From > To then [] else [From | count(From + 1, To)] ).

:- pred split(list(int)::in, list(int)::out, int::out, list(int)::out) is det.
split([], [], 0, [-1]).
split([X | Xs], Evens, Last, Odds) :-
    ( if X mod 2 = 0 then
        split(Xs, Rest, Last, Odds),
        Evens = [X | Rest]
    else
        split(Xs, Evens, Last, Rest),
        Odds = [X | Rest]
    ).

:- pred halves(list(int)::in, list({int, int})::out) is semidet.
halves([], []).
halves([X | Xs], [{X, Half} | Rest]) :-
    X mod 2 = 0,
    Half = X / 2,
    halves(Xs, Rest).

    % The recursive result is stored twice, so it has no single hole.
:- func doubled(int) = tree.
doubled(N) = ( if N = 0 then leaf else node(Sub, N, Sub) ) :-
    Sub = ( if N = 0 then leaf else doubled(N - 1) ).

:- func insert(int, tree) = tree.
insert(X, leaf) = node(leaf, X, leaf).
insert(X, node(L, Y, R)) =
    ( if X < Y then node(insert(X, L), Y, R) else node(L, Y, insert(X, R)) ).

main(!IO) :-
    split(count(1, 7), Evens, Last, Odds),
    print_line({Evens, Last, Odds}, !IO),
    ( if halves(Evens, Pairs) then print_line(Pairs, !IO) else print_line("none", !IO) ),
    ( if halves([2, 4, 5], More) then print_line(More, !IO) else print_line("none", !IO) ),
    print_line(doubled(2), !IO),
    print_line(foldl(insert, [2, 3, 1], leaf), !IO),
    print_line(foldl(plus, count(1, 20000), 0), !IO).
