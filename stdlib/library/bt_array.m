% Arrays with any bounds, whose old versions stay valid, as backtracking needs.
% Reading or replacing an item takes O(log n) time. An index outside the bounds
% throws an exception, unless the name starts with `semidet_'.

:- module bt_array.
:- interface.

:- import_module list.

    % Items under consecutive indices.
:- type bt_array(T).

    % The array between two bounds, filled with one item.
:- func init(int, int, T) = bt_array(T).
:- pred init(int::in, int::in, T::in, bt_array(T)::out) is det.

    % The array that starts at an index, with no items or with the given ones.
:- func make_empty_array(int) = bt_array(T).
:- pred make_empty_array(int::in, bt_array(T)::out) is det.
:- func from_list(int, list(T)) = bt_array(T).
:- pred from_list(int::in, list(T)::in, bt_array(T)::out) is det.

    % The item at an index.
:- func lookup(bt_array(T), int) = T.
:- pred lookup(bt_array(T)::in, int::in, T::out) is det.
:- pred semidet_lookup(bt_array(T)::in, int::in, T::out) is semidet.
:- func elem(int, bt_array(T)) = T.

    % Replaces the item at an index.
:- func set(bt_array(T), int, T) = bt_array(T).
:- pred set(bt_array(T)::in, int::in, T::in, bt_array(T)::out) is det.
:- pred semidet_set(bt_array(T)::in, int::in, T::in, bt_array(T)::out)
    is semidet.
:- func 'elem :='(int, bt_array(T), T) = bt_array(T).

    % The first index, the last, and their number.
:- func min(bt_array(_T)) = int.
:- pred min(bt_array(_T)::in, int::out) is det.
:- func max(bt_array(_T)) = int.
:- pred max(bt_array(_T)::in, int::out) is det.
:- pred bounds(bt_array(_T)::in, int::out, int::out) is det.
:- func size(bt_array(_T)) = int.
:- pred size(bt_array(_T)::in, int::out) is det.

    % The array has this index.
:- pred in_bounds(bt_array(_T)::in, int::in) is semidet.

    % Changes the bounds, filling new places with an item. If the lower bound
    % stays, only the change in size costs time.
:- func resize(bt_array(T), int, int, T) = bt_array(T).
:- pred resize(int::in, int::in, T::in, bt_array(T)::in, bt_array(T)::out)
    is det.

    % The same, for bounds within the old ones.
:- func shrink(bt_array(T), int, int) = bt_array(T).
:- pred shrink(int::in, int::in, bt_array(T)::in, bt_array(T)::out) is det.

    % All the items, or those between two indices, in order.
:- func to_list(bt_array(T)) = list(T).
:- pred to_list(bt_array(T)::in, list(T)::out) is det.
:- func fetch_items(bt_array(T), int, int) = list(T).
:- pred fetch_items(bt_array(T)::in, int::in, int::in, list(T)::out) is det.

    % The first index of an item in a sorted array. Fails if it is absent.
:- pred bsearch(bt_array(T)::in, T::in, comparison_pred(T)::in(comparison_pred),
    int::out) is semidet.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module ra_list.
:- import_module require.

    % The bounds, and the items from the last to the first.
:- type bt_array(T)
    --->    bt_array(int, int, ra_list(T)).

init(Low, High, Item) = Array :-
    init(Low, High, Item, Array).

init(Low, High, X, Array) :-
    bt_array.from_list(Low, duplicate(High - Low + 1, X), Array).

make_empty_array(N) = Array :-
    make_empty_array(N, Array).

make_empty_array(Low, bt_array.from_list(Low, [])).

from_list(N, List) = Array :-
    from_list(N, List, Array).

from_list(Low, List, bt_array(Low, Low + length(List) - 1, Items)) :-
    list_to_ra_list(reverse(List), Items).

lookup(Array, N) = Item :-
    lookup(Array, N, Item).

lookup(Array, Index, X) :-
    ( if semidet_lookup(Array, Index, Found) then
        X = Found
    else
        unexpected($pred, "array subscript out of bounds")
    ).

semidet_lookup(bt_array(_, High, Items), Index, X) :-
    ra_list.index0(Items, High - Index, X).

elem(Index, Array) = lookup(Array, Index).

set(Array, Index, X) = Result :-
    set(Array, Index, X, Result).

set(Array, Index, X, Result) :-
    ( if semidet_set(Array, Index, X, Changed) then
        Result = Changed
    else
        unexpected($pred, "index out of bounds")
    ).

semidet_set(bt_array(Low, High, Old), Index, X, bt_array(Low, High, New)) :-
    ra_list.update(High - Index, X, Old, New).

'elem :='(Index, Array, X) = set(Array, Index, X).

min(Array) = N :-
    min(Array, N).

min(bt_array(Low, _, _), Low).

max(Array) = N :-
    max(Array, N).

max(bt_array(_, High, _), High).

bounds(bt_array(Low, High, _), Low, High).

size(Array) = N :-
    size(Array, N).

size(bt_array(Low, High, _), High - Low + 1).

in_bounds(bt_array(Low, High, _), Index) :-
    Low =< Index,
    Index =< High.

resize(Array, Low, High, Item) = Result :-
    resize(Low, High, Item, Array, Result).

resize(Low, High, Filler, Array @ bt_array(OldLow, OldHigh, Items), Result) :-
    ( if Low = OldLow, High >= OldHigh then
        list.foldl(ra_list.cons, duplicate(High - OldHigh, Filler), Items, More),
        Result = bt_array(Low, High, More)
    else if Low = OldLow then
        shrink(Low, High, Array, Result)
    else
        At = (func(Index) =
            ( if semidet_lookup(Array, Index, X) then X else Filler )),
        bt_array.from_list(Low, list.map(At, Low .. High), Result)
    ).

shrink(Array, Low, High) = Result :-
    shrink(Low, High, Array, Result).

shrink(Low, High, Array @ bt_array(OldLow, OldHigh, Items), Result) :-
    ( if ( Low < OldLow ; High > OldHigh ) then
        unexpected($pred, "new bounds are larger than old ones")
    else if Low = OldLow, ra_list.drop(OldHigh - High, Items, Fewer) then
        Result = bt_array(Low, High, Fewer)
    else
        bt_array.from_list(Low, fetch_items(Array, Low, High), Result)
    ).

to_list(Array) = List :-
    to_list(Array, List).

to_list(bt_array(_, _, Items), ra_list.foldl(func(X, Xs) = [X | Xs], Items, [])).

fetch_items(Array, Low, High) = List :-
    fetch_items(Array, Low, High, List).

fetch_items(Array, Low, High, List) :-
    List = list.map(func(Index) = lookup(Array, Index), Low .. High).

bsearch(Array @ bt_array(Low, High, _), Wanted, Order, Index) :-
    Index = first_not_below(Array, Wanted, Order, Low, High + 1),
    semidet_lookup(Array, Index, X),
    Order(X, Wanted, (=)).

:- func first_not_below(bt_array(T)::in, T::in,
    comparison_pred(T)::in(comparison_pred), int::in, int::in) = (int::out)
    is det.

first_not_below(Array, Wanted, Order, Start, End) = Index :-
    Middle = Start + (End - Start) / 2,
    ( if Start >= End then
        Index = Start
    else if Order(lookup(Array, Middle), Wanted, (<)) then
        Index = first_not_below(Array, Wanted, Order, Middle + 1, End)
    else
        Index = first_not_below(Array, Wanted, Order, Start, Middle)
    ).
