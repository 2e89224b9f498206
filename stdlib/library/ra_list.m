% Lists whose front is reached in O(1) time, and any item in O(log n) time.

:- module ra_list.
:- interface.

:- import_module list.

    % A sequence of items.
:- type ra_list(T).

    % The empty list, and tests for it.
:- pred init(ra_list(T)::uo) is det.
:- pred is_empty(ra_list(T)::in) is semidet.
:- pred is_non_empty(ra_list(T)::in) is semidet.
:- pred is_not_empty(ra_list(T)::in) is semidet.

    % The list of exactly this item.
:- func singleton(T) = ra_list(T).
:- pred is_singleton(ra_list(T)::in, T::out) is semidet.

    % Adds an item at the front.
:- pred cons(T::in, ra_list(T)::in, ra_list(T)::out) is det.

    % The first item, the others, or both. Fails on an empty list.
:- pred head(ra_list(T)::in, T::out) is semidet.
:- pred tail(ra_list(T)::in, ra_list(T)::out) is semidet.
:- pred head_tail(ra_list(T)::in, T::out, ra_list(T)::out) is semidet.

    % The number of items.
:- func length(ra_list(T)) = int.
:- pred length(ra_list(T)::in, int::out) is det.

    % The item at a position, counted from 0 or from 1. Fails if there is none.
:- pred index0(ra_list(T)::in, int::in, T::out) is semidet.
:- pred index1(ra_list(T)::in, int::in, T::out) is semidet.

    % The same, with an exception in place of failure.
:- pred det_index0(ra_list(T)::in, int::in, T::out) is det.
:- pred det_index1(ra_list(T)::in, int::in, T::out) is det.

    % Replaces the item at a position, counted from 0. Fails if there is none.
:- pred update(int::in, T::in, ra_list(T)::in, ra_list(T)::out) is semidet.

    % One list and then the other, in time linear in the first.
:- pred append(ra_list(T)::in, ra_list(T)::in, ra_list(T)::out) is det.

    % Skips items at the front. Fails if there are too few.
:- pred drop(int::in, ra_list(T)::in, ra_list(T)::out) is semidet.

    % Conversions from and to plain lists.
:- pred list_to_ra_list(list(T)::in, ra_list(T)::out) is det.
:- pred ra_list_to_list(ra_list(T)::in, list(T)::out) is det.

    % Transforms each item.
:- func map(func(T1) = T2, ra_list(T1)) = ra_list(T2).
:- pred map(pred(T1, T2), ra_list(T1), ra_list(T2)).
:- mode map(in(pred(in, out) is det), in, out) is det.
:- mode map(in(pred(in, out) is cc_multi), in, out) is cc_multi.
:- mode map(in(pred(in, out) is semidet), in, out) is semidet.
:- mode map(in(pred(in, out) is multi), in, out) is multi.
:- mode map(in(pred(in, out) is nondet), in, out) is nondet.
:- mode map(in(pred(in, in) is semidet), in, in) is semidet.

    % Updates an accumulator with each item, from the front or from the back.
:- func foldl(func(T, A) = A, ra_list(T), A) = A.
:- pred foldl(pred(T, A, A), ra_list(T), A, A).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, mdi, muo) is nondet), in, mdi, muo) is nondet.
:- mode foldl(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- func foldr(func(T, A) = A, ra_list(T), A) = A.
:- pred foldr(pred(T, A, A), ra_list(T), A, A).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, mdi, muo) is nondet), in, mdi, muo) is nondet.
:- mode foldr(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldr(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module require.

    % Complete binary trees, read in preorder, with their sizes. The sizes
    % ascend, but the first two may be equal: a skew binary number.
:- type ra_list(T)
    --->    nil
    ;       cons(int, tree(T), ra_list(T)).

:- type tree(T)
    --->    leaf(T)
    ;       node(T, tree(T), tree(T)).

init(nil).

is_empty(nil).

is_non_empty(cons(_, _, _)).

is_not_empty(cons(_, _, _)).

singleton(X) = cons(1, leaf(X), nil).

is_singleton(cons(_, leaf(X), nil), X).

cons(X, List, Result) :-
    ( if List = cons(Size, Left, cons(Size, Right, Rest)) then
        Result = cons(2 * Size + 1, node(X, Left, Right), Rest)
    else
        Result = cons(1, leaf(X), List)
    ).

head(List, X) :-
    head_tail(List, X, _).

tail(List, Rest) :-
    head_tail(List, _, Rest).

head_tail(cons(_, leaf(X), Rest), X, Rest).
head_tail(cons(Size, node(X, Left, Right), Rest), X, Tail) :-
    Tail = cons(Size / 2, Left, cons(Size / 2, Right, Rest)).

length(List) = N :-
    length(List, N).

length(nil, 0).
length(cons(Size, _, Rest), Size + ra_list.length(Rest)).

index0(List, Index, X) :-
    Index >= 0,
    ra_list.drop(Index, List, Rest),
    head_tail(Rest, X, _).

index1(List, Index, X) :-
    ra_list.index0(List, Index - 1, X).

det_index0(List, Index, X) :-
    ( if ra_list.index0(List, Index, Found) then
        X = Found
    else
        unexpected($pred, "index out of bounds")
    ).

det_index1(List, Index, X) :-
    ( if ra_list.index1(List, Index, Found) then
        X = Found
    else
        unexpected($pred, "index out of bounds")
    ).

update(Index, X, cons(Size, Tree, Rest), Result) :-
    Index >= 0,
    ( if Index < Size then
        Result = cons(Size, replaced(Index, X, Size / 2, Tree), Rest)
    else
        ra_list.update(Index - Size, X, Rest, Others),
        Result = cons(Size, Tree, Others)
    ).

    % Half is the size of each subtree.
:- func replaced(int, T, int, tree(T)) = tree(T).

replaced(_, X, _, leaf(_)) = leaf(X).
replaced(Index, X, Half, node(Root, Left, Right)) =
    ( if Index = 0 then
        node(X, Left, Right)
    else if Index =< Half then
        node(Root, replaced(Index - 1, X, Half / 2, Left), Right)
    else
        node(Root, Left, replaced(Index - 1 - Half, X, Half / 2, Right))
    ).

append(Front, Back, Result) :-
    ra_list.foldr(ra_list.cons, Front, Back, Result).

drop(Count, List, Result) :-
    ( if Count =< 0 then
        Result = List
    else if List = cons(Size, _, Rest), Size =< Count then
        ra_list.drop(Count - Size, Rest, Result)
    else
        head_tail(List, _, Tail),
        ra_list.drop(Count - 1, Tail, Result)
    ).

list_to_ra_list(List, Result) :-
    list.foldl(ra_list.cons, reverse(List), nil, Result).

ra_list_to_list(List, ra_list.foldr(func(X, Xs) = [X | Xs], List, [])).

map(Func, List) = Result :-
    Pred = (pred(X::in, R::out) is det :- R = Func(X)),
    map(Pred, List, Result).

map(_, nil, nil).
map(Pred, cons(Size, Tree, Rest), cons(Size, NewTree, NewRest)) :-
    map_tree(Pred, Tree, NewTree),
    ra_list.map(Pred, Rest, NewRest).

:- pred map_tree(pred(T1, T2), tree(T1), tree(T2)).
:- mode map_tree(in(pred(in, out) is det), in, out) is det.
:- mode map_tree(in(pred(in, out) is cc_multi), in, out) is cc_multi.
:- mode map_tree(in(pred(in, out) is semidet), in, out) is semidet.
:- mode map_tree(in(pred(in, out) is multi), in, out) is multi.
:- mode map_tree(in(pred(in, out) is nondet), in, out) is nondet.
:- mode map_tree(in(pred(in, in) is semidet), in, in) is semidet.

map_tree(Pred, leaf(X), leaf(Y)) :-
    Pred(X, Y).
map_tree(Pred, node(X, Left, Right), node(Y, NewLeft, NewRight)) :-
    Pred(X, Y),
    map_tree(Pred, Left, NewLeft),
    map_tree(Pred, Right, NewRight).

foldl(Func, List, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    foldl(Pred, List, Acc, Result).

foldl(Pred, List, !Acc) :-
    ( if head_tail(List, X, Rest) then
        Pred(X, !Acc),
        ra_list.foldl(Pred, Rest, !Acc)
    else
        true
    ).

foldr(Func, List, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    foldr(Pred, List, Acc, Result).

foldr(Pred, List, !Acc) :-
    ( if head_tail(List, X, Rest) then
        ra_list.foldr(Pred, Rest, !Acc),
        Pred(X, !Acc)
    else
        true
    ).
