% R-trees: values under regions of space, found by where those regions lie.

:- module rtree.
:- interface.

:- import_module list.

    % Values under keys of a `region' type. A key may have several.
:- type rtree(K, V).

    % A part of space. A region's size is its length, area or volume, and the
    % bounding region of two is the least that contains both. `contains' holds
    % if the first lies within the second.
:- typeclass region(K) where [
    pred intersects(K::in, K::in) is semidet,
    pred contains(K::in, K::in) is semidet,
    func size(K) = float,
    func bounding_region(K, K) = K,
    func bounding_region_size(K, K) = float
].

    % Regions given by their least and greatest coordinate on each axis in
    % turn.
:- type interval
    --->    interval(float, float).
:- type box
    --->    box(float, float, float, float).
:- type box3d
    --->    box3d(float, float, float, float, float, float).
:- instance region(interval).
:- instance region(box).
:- instance region(box3d).

    % The tree with no values.
:- func init = (rtree(K, V)::uo) is det <= region(K).
:- pred is_empty(rtree(K, V)::in) is semidet.

    % Adds a value under a region.
:- func insert(K, V, rtree(K, V)) = rtree(K, V) <= region(K).
:- pred insert(K::in, V::in, rtree(K, V)::in, rtree(K, V)::out) is det <=
    region(K).

    % Drops a value whose key contains the given region. Fails if there is
    % none.
:- pred delete(K::in, V::in, rtree(K, V)::in, rtree(K, V)::out) is semidet <=
    region(K).

    % The values whose keys meet the region, or contain it.
:- func search_intersects(rtree(K, V), K) = list(V) <= region(K).
:- func search_contains(rtree(K, V), K) = list(V) <= region(K).

    % Lists the values that pass a second test, or folds over all, among those
    % whose keys pass the first. A region that contains one that passes must
    % pass too.
:- func search_general(pred(K)::in(pred(in) is semidet),
    pred(V)::in(pred(in) is semidet), rtree(K, V)::in) = (list(V)::out) is det.
:- pred search_general_fold(pred(K), pred(K, V, A, A), rtree(K, V), A, A).
:- mode search_general_fold(in(pred(in) is semidet),
    in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode search_general_fold(in(pred(in) is semidet),
    in(pred(in, in, di, uo) is det), in, di, uo) is det.

    % The value with the least measure below a limit, and that measure. The
    % first predicate's measure of a region must not exceed that of anything in
    % it.
:- pred search_first(pred(K, L), pred(V, L), rtree(K, V), L, V, L).
:- mode search_first(in(pred(in, out) is semidet), in(pred(in, out) is semidet),
    in, in, out, out) is semidet.

    % Updates an accumulator with each key and value.
:- pred fold(pred(K, V, A, A), rtree(K, V), A, A).
:- mode fold(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode fold(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode fold(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.

    % Transforms each value.
:- pred map_values(pred(K, V, W), rtree(K, V), rtree(K, W)).
:- mode map_values(in(pred(in, in, out) is det), in, out) is det.
:- mode map_values(in(pred(in, in, out) is semidet), in, out) is semidet.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module float.
:- import_module int.
:- import_module pair.

    % All values are at one depth. A group has one to four entries, and its key
    % bounds theirs.
:- type rtree(K, V)
    --->    rtree(list(entry(K, V))).

:- type entry(K, V)
    --->    item(K, V)
    ;       group(K, list(entry(K, V))).

:- func key(entry(K, V)) = K.

key(item(Key, _)) = Key.
key(group(Key, _)) = Key.

    % One group of the entries, or none if there are none.
:- func enclose(list(entry(K, V))) = list(entry(K, V)) <= region(K).

enclose([]) = [].
enclose(Entries @ [First | Others]) = [group(Bound, Entries)] :-
    Widen = (func(Entry, Old) = bounding_region(key(Entry), Old)),
    Bound = list.foldl(Widen, Others, key(First)).

init = rtree([]).

is_empty(rtree([])).

insert(Key, Value, Tree) = Result :-
    insert(Key, Value, Tree, Result).

insert(Key, Value, rtree(Entries), rtree(Root)) :-
    Added = add(Key, Value, Entries),
    Root = ( if length(Added) > 4 then regroup(Added) else Added ).

:- func add(K, V, list(entry(K, V))) = list(entry(K, V)) <= region(K).

add(Key, Value, Entries) = Result :-
    Growth = (func(Entry) = {Added : float, Size} :-
        Size = rtree.size(key(Entry)),
        Added = bounding_region_size(Key, key(Entry)) - Size),
    ( if sort_by(Growth, Entries) = [group(_, Inner) | Others] then
        Result = regroup(add(Key, Value, Inner)) ++ Others
    else
        Result = [item(Key, Value) | Entries]
    ).

    % One group, or two if the entries are too many: the two that waste the
    % least room together, and the others.
:- func regroup(list(entry(K, V))) = list(entry(K, V)) <= region(K).

regroup(Entries) = Groups :-
    Room = (func(Split) =
        list.foldl(func(Group, Sum) = Sum + rtree.size(key(Group)), Split, 0.0)),
    ( if length(Entries) > 4, sort_by(Room, splits([], Entries)) = [Best | _] then
        Groups = Best
    else
        Groups = enclose(Entries)
    ).

    % Each way to group two of the entries apart from all the others.
:- func splits(list(entry(K, V)), list(entry(K, V))) = list(list(entry(K, V)))
    <= region(K).

splits(_, []) = [].
splits(Passed, [First | Later]) = Here ++ splits([First | Passed], Later) :-
    With = (func(Index) = enclose([First, Second]) ++ enclose(Others) :-
        det_split_list(Index, Later, Before, Rest),
        Second = det_head(Rest),
        Others = Passed ++ Before ++ det_tail(Rest)),
    Here = list.map(With, 0 .. length(Later) - 1).

:- func sort_by(func(T) = Measure, list(T)) = list(T).

sort_by(Measure, Xs) = list.map(snd, Sorted) :-
    Order = (func(A - _, B - _) = ordering(A, B)),
    Sorted = list.sort(Order, list.map(func(X) = Measure(X) - X, Xs)).

delete(Key, Value, rtree(Entries), rtree(Root)) :-
    drop(Key, Value, Entries, Rest),
    Root = ( if Rest = [group(_, Only)] then Only else Rest ).

:- pred drop(K::in, V::in, list(entry(K, V))::in, list(entry(K, V))::out)
    is semidet <= region(K).

drop(Key, Value, [Entry | Entries], Result) :-
    ( if
        rtree.contains(Key, key(Entry)),
        (
            Entry = item(_, Value),
            Left = []
        ;
            Entry = group(_, Inner),
            rtree.drop(Key, Value, Inner, Rest),
            Left = enclose(Rest)
        )
    then
        Result = Left ++ Entries
    else
        rtree.drop(Key, Value, Entries, Others),
        Result = [Entry | Others]
    ).

search_intersects(Tree, Region) = search_general(intersects(Region), any, Tree).

search_contains(Tree, Region) = search_general(rtree.contains(Region), any, Tree).

:- pred any(T::in) is semidet.

any(_) :-
    semidet_true.

search_general(KeyTest, ValueTest, Tree) = Values :-
    Keep = (pred(_::in, Value::in, Old::in, New::out) is det :-
        New = ( if ValueTest(Value) then [Value | Old] else Old )),
    search_general_fold(KeyTest, Keep, Tree, [], Values).

search_general_fold(_, _, rtree([]), !Acc).
search_general_fold(Test, Pred, rtree([Entry | Entries]), !Acc) :-
    ( if Test(key(Entry)) then
        (
            Entry = item(Key, Value),
            Pred(Key, Value, !Acc)
        ;
            Entry = group(_, Inner),
            search_general_fold(Test, Pred, rtree(Inner), !Acc)
        )
    else
        true
    ),
    search_general_fold(Test, Pred, rtree(Entries), !Acc).

search_first(KeyMeasure, ValueMeasure, rtree(Entries), Limit, Value, Least) :-
    Rate = (pred(Entry::in, (Bound - Entry)::out) is semidet :-
        KeyMeasure(key(Entry), Bound)),
    list.filter_map(Rate, Entries, Rated),
    best(KeyMeasure, ValueMeasure, sort_by(fst, Rated), Limit, Value - Least).

    % The entries ascend by their bounds, and each find lowers the limit.
:- pred best(pred(K, L)::in(pred(in, out) is semidet),
    pred(V, L)::in(pred(in, out) is semidet), list(pair(L, entry(K, V)))::in,
    L::in, pair(V, L)::out) is semidet.

best(OfKey, OfValue, [Bound - Entry | Rest], Limit, Best) :-
    Bound @< Limit,
    ( if
        (
            Entry = item(_, Value),
            OfValue(Value, Measure),
            Measure @< Limit
        ;
            Entry = group(_, Inner),
            search_first(OfKey, OfValue, rtree(Inner), Limit, Value, Measure)
        )
    then
        ( if best(OfKey, OfValue, Rest, Measure, Better) then
            Best = Better
        else
            Best = Value - Measure
        )
    else
        best(OfKey, OfValue, Rest, Limit, Best)
    ).

fold(_, rtree([]), !Acc).
fold(Pred, rtree([Entry | Entries]), !Acc) :-
    ( Entry = item(Key, Value), Pred(Key, Value, !Acc)
    ; Entry = group(_, Inner), fold(Pred, rtree(Inner), !Acc)
    ),
    fold(Pred, rtree(Entries), !Acc).

map_values(_, rtree([]), rtree([])).
map_values(Pred, rtree([Entry | Entries]), rtree([Image | Images])) :-
    (
        Entry = item(Key, Value),
        Pred(Key, Value, New),
        Image = item(Key, New)
    ;
        Entry = group(Key, Inner),
        map_values(Pred, rtree(Inner), rtree(NewInner)),
        Image = group(Key, NewInner)
    ),
    map_values(Pred, rtree(Entries), rtree(Images)).

%---------------------------------------------------------------------------%
% Regions. A box is an interval times a region of one dimension less.

:- instance region(interval) where [
    (intersects(interval(A, B), interval(C, D)) :- A =< D, C =< B),
    (contains(interval(A, B), interval(C, D)) :- C =< A, B =< D),
    size(interval(A, B)) = B - A,
    bounding_region(interval(A, B), interval(C, D)) =
        interval(min(A, C), max(B, D)),
    bounding_region_size(A, B) = rtree.size(bounding_region(A, B))
].

    % A region that is an interval times a smaller one.
:- typeclass product(Box, Rest) <= (region(Rest), (Box -> Rest)) where [
    pred parts(Box, interval, Rest),
    mode parts(in, out, out) is det,
    mode parts(out, in, in) is det
].

:- instance product(box, interval) where [
    parts(box(A, B, C, D), interval(A, B), interval(C, D))
].

:- instance product(box3d, box) where [
    parts(box3d(A, B, C, D, E, F), interval(A, B), box(C, D, E, F))
].

:- instance region(box) where [
    pred(intersects/2) is product_intersects,
    pred(contains/2) is product_contains,
    func(size/1) is product_size,
    func(bounding_region/2) is product_bound,
    bounding_region_size(A, B) = product_size(product_bound(A, B))
].

:- instance region(box3d) where [
    pred(intersects/2) is product_intersects,
    pred(contains/2) is product_contains,
    func(size/1) is product_size,
    func(bounding_region/2) is product_bound,
    bounding_region_size(A, B) = product_size(product_bound(A, B))
].

:- pred product_intersects(Box::in, Box::in) is semidet <= product(Box, Rest).

product_intersects(A, B) :-
    parts(A, FirstA, RestA),
    parts(B, FirstB, RestB),
    intersects(FirstA, FirstB),
    intersects(RestA, RestB).

:- pred product_contains(Box::in, Box::in) is semidet <= product(Box, Rest).

product_contains(A, B) :-
    parts(A, FirstA, RestA),
    parts(B, FirstB, RestB),
    rtree.contains(FirstA, FirstB),
    rtree.contains(RestA, RestB).

:- func product_size(Box) = float <= product(Box, Rest).

product_size(Box) = rtree.size(First) * rtree.size(Rest) :-
    parts(Box, First, Rest).

:- func product_bound(Box, Box) = Box <= product(Box, Rest).

product_bound(A, B) = Box :-
    parts(A, FirstA, RestA),
    parts(B, FirstB, RestB),
    parts(Box, bounding_region(FirstA, FirstB), bounding_region(RestA, RestB)).
