% Values that are made in branches and tested at once, which the optimiser joins.
:- module joined_branches.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, int, list, maybe, solutions.

:- func is_small(int) = bool.
is_small(N) = ( if N < 3 then yes else no ).

:- func half(int) = maybe(int).
half(N) = ( if N mod 2 = 0 then yes(N / 2) else if N = 5 then yes(N mod 2) else no ).

:- func describe(int) = {int, maybe(int)}.
describe(N) = {Code, Half} :-
    Half = half(N),
    (
        Half = yes(H),
        Code = ( if is_small(H) = yes, H \= 0 then H else -H )
    ;
        Half = no,
        Code = 100
    ).

    % The condition of the first if-then-else has several solutions.
:- pred pick(list(int)::in, int::out) is nondet.
pick(Xs, Y) :-
    ( if member(X, Xs), X > 1 then Found = yes(X) else Found = no ),
    ( Found = yes(Z), Y = Z * 10
    ; Found = no, Y = 0
    ).

main(!IO) :-
    foldl(print_line, map(describe, 0 .. 6), !IO),
    solutions(pick(1 .. 3), Several),
    solutions(pick([1]), None),
    print_line({Several, None}, !IO).
