% Multisets: collections in which a value may occur several times. Lists and
% traversals go in ascending order.
%
% A name that starts with `det_' throws an exception where the name without it
% fails.

:- module bag.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module set.

    % Values, which compare/3 orders, each with a number of copies.
:- type bag(T).

    % A bag with nothing in it, or with one value.
:- func init = bag(T).
:- pred init(bag(T)::out) is det.
:- func singleton(T) = bag(T).
:- pred is_empty(bag(T)::in) is semidet.

    % The value has at least one copy.
:- pred contains(bag(T)::in, T::in) is semidet.
:- pred member(T::in, bag(T)::in) is semidet.

    % Each copy in turn, with the bag that remains without it.
:- pred member(T::out, bag(T)::in, bag(T)::out) is nondet.

    % The number of copies of a value.
:- func count_value(bag(T), T) = int.
:- pred count_value(bag(T)::in, T::in, int::out) is det.
:- func ucount_value(bag(T), T) = uint.
:- pred ucount_value(bag(T)::in, T::in, uint::out) is det.

    % The number of all copies, and that of distinct values.
:- func count(bag(T)) = int.
:- func ucount(bag(T)) = uint.
:- func count_unique(bag(T)) = int.
:- func ucount_unique(bag(T)) = uint.

    % Adds a copy of each value.
:- func insert(bag(T), T) = bag(T).
:- pred insert(T::in, bag(T)::in, bag(T)::out) is det.
:- func insert_list(bag(T), list(T)) = bag(T).
:- pred insert_list(list(T)::in, bag(T)::in, bag(T)::out) is det.
:- func insert_set(bag(T), set(T)) = bag(T).
:- pred insert_set(set(T)::in, bag(T)::in, bag(T)::out) is det.

    % Adds several copies of a value. Their number must not be negative.
:- pred insert_duplicates(int::in, T::in, bag(T)::in, bag(T)::out) is semidet.
:- func det_insert_duplicates(bag(T), int, T) = bag(T).
:- pred det_insert_duplicates(int::in, T::in, bag(T)::in, bag(T)::out) is det.

    % Drops a copy of each value, which must be present.
:- pred remove(T::in, bag(T)::in, bag(T)::out) is semidet.
:- func det_remove(bag(T), T) = bag(T).
:- pred det_remove(T::in, bag(T)::in, bag(T)::out) is det.
:- pred remove_list(list(T)::in, bag(T)::in, bag(T)::out) is semidet.
:- func det_remove_list(bag(T), list(T)) = bag(T).
:- pred det_remove_list(list(T)::in, bag(T)::in, bag(T)::out) is det.
:- pred remove_set(set(T)::in, bag(T)::in, bag(T)::out) is semidet.
:- func det_remove_set(bag(T), set(T)) = bag(T).
:- pred det_remove_set(set(T)::in, bag(T)::in, bag(T)::out) is det.

    % Takes out a copy of the least value.
:- pred remove_smallest(T::out, bag(T)::in, bag(T)::out) is semidet.

    % Drops a copy of a value, if there is one.
:- func delete(bag(T), T) = bag(T).
:- pred delete(T::in, bag(T)::in, bag(T)::out) is det.

    % Drops every copy of a value. If there is none, remove_all fails.
:- pred remove_all(T::in, bag(T)::in, bag(T)::out) is semidet.
:- func delete_all(bag(T), T) = bag(T).
:- pred delete_all(T::in, bag(T)::in, bag(T)::out) is det.

    % The bag of the values of a list or set.
:- func bag(list(T)) = bag(T).
:- func from_list(list(T)) = bag(T).
:- pred from_list(list(T)::in, bag(T)::out) is det.
:- func from_sorted_list(list(T)) = bag(T).
:- pred from_sorted_list(list(T)::in, bag(T)::out) is det.
:- func from_sorted_list_without_duplicates(list(T)) = bag(T).
:- pred from_sorted_list_without_duplicates(list(T)::in, bag(T)::out) is det.
:- func from_set(set(T)) = bag(T).
:- pred from_set(set(T)::in, bag(T)::out) is det.

    % The values, each as often as it occurs.
:- func to_list(bag(T)) = list(T).
:- pred to_list(bag(T)::in, list(T)::out) is det.

    % The values, each with its number of copies.
:- func to_assoc_list(bag(T)) = assoc_list(T, int).
:- pred to_assoc_list(bag(T)::in, assoc_list(T, int)::out) is det.

    % The distinct values.
:- func to_list_without_duplicates(bag(T)) = list(T).
:- pred to_list_without_duplicates(bag(T)::in, list(T)::out) is det.
:- func to_set(bag(T)) = set(T).

    % The distinct values that have several copies.
:- func to_list_only_duplicates(bag(T)) = list(T).
:- pred to_list_only_duplicates(bag(T)::in, list(T)::out) is det.

    % Gives each value the sum, the difference, the greater or the lesser of
    % its two counts. The time depends chiefly on the size of the smaller bag,
    % or for the difference on that of the second.
:- func union(bag(T), bag(T)) = bag(T).
:- pred union(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func union_small(bag(T), bag(T)) = bag(T).
:- pred union_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func subtract(bag(T), bag(T)) = bag(T).
:- pred subtract(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func subtract_small(bag(T), bag(T)) = bag(T).
:- pred subtract_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func least_upper_bound(bag(T), bag(T)) = bag(T).
:- pred least_upper_bound(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func least_upper_bound_small(bag(T), bag(T)) = bag(T).
:- pred least_upper_bound_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func intersect(bag(T), bag(T)) = bag(T).
:- pred intersect(bag(T)::in, bag(T)::in, bag(T)::out) is det.
:- func intersect_small(bag(T), bag(T)) = bag(T).
:- pred intersect_small(bag(T)::in, bag(T)::in, bag(T)::out) is det.

    % The bags have a value in common.
:- pred intersect(bag(T)::in, bag(T)::in) is semidet.

    % No value has more copies in the first bag than in the second.
:- pred is_subbag(bag(T)::in, bag(T)::in) is semidet.

    % Orders two bags by inclusion. Fails if neither includes the other.
:- pred subset_compare(comparison_result::out, bag(T)::in, bag(T)::in)
    is semidet.

    % Updates accumulators with each distinct value and its number of copies.
:- pred foldl(pred(T, int, A, A), bag(T), A, A).
:- mode foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(T, int, A, A, B, B), bag(T), A, A, B, B).
:- mode foldl2(in(pred(in, in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, in, out, in, out) is semidet), in, in, out, in,
    out) is semidet.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.

    % Names from earlier releases of Mercury.
:- func to_set_without_duplicates(bag(T)) = set(T).
:- pragma obsolete(func(to_set_without_duplicates/1), [to_set/1]).
:- pred to_set_without_duplicates(bag(T)::in, set(T)::out) is det.
:- pragma obsolete(pred(to_set_without_duplicates/2), [to_set/1]).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module pair.
:- import_module require.
:- use_module map.
:- use_module uint.

    % Every count is positive.
:- type bag(T)
    --->    bag(counts :: map.map(T, int)).

init = Bag :-
    bag.init(Bag).

init(bag(Counts)) :-
    map.init(Counts).

singleton(X) = bag(map.singleton(X, 1)).

is_empty(Bag) :-
    map.is_empty(Bag ^ counts).

contains(Bag, X) :-
    map.contains(Bag ^ counts, X).

member(X, Bag) :-
    map.contains(Bag ^ counts, X).

member(X, Bag, Rest) :-
    map.member(Bag ^ counts, X, Count),
    nondet_int_in_range(1, Count, _),
    set_count(X, Count - 1, Bag, Rest).

count_value(Bag, Item) = N :-
    bag.count_value(Bag, Item, N).

count_value(Bag, X, ( if map.search(Bag ^ counts, X, N) then N else 0 )).

ucount_value(Bag, Item) = N :-
    bag.ucount_value(Bag, Item, N).

ucount_value(Bag, X, uint.cast_from_int(count_value(Bag, X))).

count(Bag) = map.foldl(func(_, N, Sum) = Sum + N, Bag ^ counts, 0).

ucount(Bag) = uint.cast_from_int(bag.count(Bag)).

count_unique(Bag) = map.count(Bag ^ counts).

ucount_unique(Bag) = map.ucount(Bag ^ counts).

%---------------------------------------------------------------------------%
% Adding and dropping

:- pred set_count(T::in, int::in, bag(T)::in, bag(T)::out) is det.

set_count(X, Count, Bag, Bag ^ counts := Counts) :-
    ( if Count > 0 then
        map.set(X, Count, Bag ^ counts, Counts)
    else
        map.delete(X, Bag ^ counts, Counts)
    ).

:- pred add_copies(T::in, int::in, bag(T)::in, bag(T)::out) is det.

add_copies(X, Copies, !Bag) :-
    set_count(X, count_value(!.Bag, X) + Copies, !Bag).

insert(Bag, Item) = Result :-
    bag.insert(Item, Bag, Result).

insert(X, bag(!.Counts), bag(!:Counts)) :-
    ( if map.transform_value((pred(N::in, (N + 1)::out) is det), X, !Counts) then
        true
    else
        map.set(X, 1, !Counts)
    ).

insert_list(Bag, List) = Result :-
    bag.insert_list(List, Bag, Result).

insert_list(Xs, !Bag) :-
    list.foldl(bag.insert, Xs, !Bag).

insert_set(Bag, Set) = Result :-
    bag.insert_set(Set, Bag, Result).

insert_set(Set, !Bag) :-
    set.foldl(bag.insert, Set, !Bag).

insert_duplicates(Copies, X, !Bag) :-
    Copies >= 0,
    add_copies(X, Copies, !Bag).

det_insert_duplicates(Bag, N, Item) = Result :-
    bag.det_insert_duplicates(N, Item, Bag, Result).

det_insert_duplicates(Copies, X, !Bag) :-
    ( if Copies >= 0 then
        add_copies(X, Copies, !Bag)
    else
        unexpected($pred, "number of items is negative")
    ).

remove(X, !Bag) :-
    map.search(!.Bag ^ counts, X, Count),
    set_count(X, Count - 1, !Bag).

remove_list(Xs, !Bag) :-
    list.foldl(bag.remove, Xs, !Bag).

remove_set(Set, !Bag) :-
    set.foldl(bag.remove, Set, !Bag).

det_remove(Bag, Item) = Result :-
    bag.det_remove(Item, Bag, Result).

det_remove(X, Bag, Result) :-
    ( if bag.remove(X, Bag, Smaller) then
        Result = Smaller
    else
        unexpected($pred, "item not in bag")
    ).

det_remove_list(Bag, List) = Result :-
    bag.det_remove_list(List, Bag, Result).

det_remove_list(Xs, Bag, Result) :-
    ( if bag.remove_list(Xs, Bag, Smaller) then
        Result = Smaller
    else
        unexpected($pred, "some item not in bag")
    ).

det_remove_set(Bag, Set) = Result :-
    bag.det_remove_set(Set, Bag, Result).

det_remove_set(Set, Bag, Result) :-
    ( if bag.remove_set(Set, Bag, Smaller) then
        Result = Smaller
    else
        unexpected($pred, "some item not in bag")
    ).

remove_smallest(X, !Bag) :-
    map.min_key(!.Bag ^ counts, X),
    add_copies(X, -1, !Bag).

delete(Bag, Item) = Result :-
    bag.delete(Item, Bag, Result).

delete(X, !Bag) :-
    add_copies(X, -1, !Bag).

remove_all(X, !Bag) :-
    bag.contains(!.Bag, X),
    set_count(X, 0, !Bag).

delete_all(Bag, Item) = Result :-
    bag.delete_all(Item, Bag, Result).

delete_all(X, !Bag) :-
    set_count(X, 0, !Bag).

%---------------------------------------------------------------------------%
% Converting

bag(List) = Bag :-
    bag.from_list(List, Bag).

from_list(List) = Bag :-
    bag.from_list(List, Bag).

from_list(List, Bag) :-
    bag.insert_list(List, bag.init, Bag).

from_sorted_list(List) = Bag :-
    bag.from_sorted_list(List, Bag).

from_sorted_list(List, Bag) :-
    bag.from_list(List, Bag).

from_sorted_list_without_duplicates(List) = Bag :-
    bag.from_sorted_list_without_duplicates(List, Bag).

from_sorted_list_without_duplicates(List, bag(Counts)) :-
    map.from_sorted_assoc_list(list.map(func(X) = pair(X, 1), List), Counts).

from_set(Set) = Bag :-
    bag.from_set(Set, Bag).

from_set(Set, from_sorted_list_without_duplicates(to_sorted_list(Set))).

to_list(Bag) = List :-
    bag.to_list(Bag, List).

to_list(Bag, List) :-
    List = map.foldr(func(X, N, Xs) = duplicate(N, X) ++ Xs, Bag ^ counts, []).

to_assoc_list(Bag) = Pairs :-
    bag.to_assoc_list(Bag, Pairs).

to_assoc_list(Bag, map.to_assoc_list(Bag ^ counts)).

to_list_without_duplicates(Bag) = List :-
    bag.to_list_without_duplicates(Bag, List).

to_list_without_duplicates(Bag, map.keys(Bag ^ counts)).

to_set(Bag) = map.keys_as_set(Bag ^ counts).

to_list_only_duplicates(Bag) = List :-
    bag.to_list_only_duplicates(Bag, List).

to_list_only_duplicates(Bag, List) :-
    Repeated = (pred((X - N)::in, X::out) is semidet :- N > 1),
    list.filter_map(Repeated, to_assoc_list(Bag), List).

%---------------------------------------------------------------------------%
% Two bags

union(BagA, BagB) = Result :-
    bag.union(BagA, BagB, Result).

union(bag(CountsA), bag(CountsB), bag(map.union(plus, CountsA, CountsB))).

subtract(BagA, BagB) = Result :-
    bag.subtract(BagA, BagB, Result).

subtract(BagA, BagB, Bag) :-
    Drop = (pred(X::in, N::in, Before::in, After::out) is det :-
        add_copies(X, -N, Before, After)),
    map.foldl(Drop, BagB ^ counts, BagA, Bag).

least_upper_bound(BagA, BagB) = Result :-
    bag.least_upper_bound(BagA, BagB, Result).

least_upper_bound(bag(CountsA), bag(CountsB), bag(Counts)) :-
    Counts = map.union(func(A, B) = max(A, B), CountsA, CountsB).

intersect(BagA, BagB) = Result :-
    bag.intersect(BagA, BagB, Result).

intersect(bag(CountsA), bag(CountsB), bag(Counts)) :-
    Counts = map.intersect(func(A, B) = min(A, B), CountsA, CountsB).

subtract_small(BagA, BagB) = Result :-
    bag.subtract_small(BagA, BagB, Result).

subtract_small(BagA, BagB, BagC) :-
    bag.subtract(BagA, BagB, BagC).

least_upper_bound_small(BagA, BagB) = Result :-
    bag.least_upper_bound_small(BagA, BagB, Result).

least_upper_bound_small(BagA, BagB, BagC) :-
    bag.least_upper_bound(BagA, BagB, BagC).

union_small(BagA, BagB) = Result :-
    bag.union_small(BagA, BagB, Result).

union_small(BagA, BagB, BagC) :-
    bag.union(BagA, BagB, BagC).

intersect_small(BagA, BagB) = Result :-
    bag.intersect_small(BagA, BagB, Result).

intersect_small(BagA, BagB, BagC) :-
    bag.intersect(BagA, BagB, BagC).

intersect(BagA, BagB) :-
    any_true(bag.contains(BagA), to_list_without_duplicates(BagB)).

is_subbag(BagA, BagB) :-
    Covered = (pred((X - N)::in) is semidet :- N =< count_value(BagB, X)),
    list.all_true(Covered, to_assoc_list(BagA)).

subset_compare(Relation, BagA, BagB) :-
    ( if is_subbag(BagA, BagB) then
        Relation = ( if is_subbag(BagB, BagA) then (=) else (<) )
    else
        is_subbag(BagB, BagA),
        Relation = (>)
    ).

foldl(Pred, Bag, !Acc) :-
    map.foldl(Pred, Bag ^ counts, !Acc).

foldl2(Pred, Bag, !A, !B) :-
    map.foldl2(Pred, Bag ^ counts, !A, !B).

% Names from earlier releases.
to_set_without_duplicates(Bag) = to_set(Bag).
to_set_without_duplicates(Bag, to_set(Bag)).
