% Finite maps from keys to values, kept as balanced trees. An operation on one
% key takes O(log n) time, and lists and traversals go by ascending key.
%
% A name that starts with `det_' throws an exception where the name without it
% fails.

:- module map.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module maybe.
:- import_module set.

    % Associates values with keys, which compare/3 orders.
:- type map(_K, _V).

    % A map with no key, and a map with one.
:- func init = (map(K, V)::uo) is det.
:- pred init(map(_, _)::uo) is det.
:- func singleton(K, V) = map(K, V).

    % Tests for the presence of keys.
:- pred is_empty(map(_, _)::in) is semidet.
:- pred is_non_empty(map(_, _)::in) is semidet.

    % The maps hold the same pairs. Unification also compares how they were
    % built.
:- pred equal(map(K, V)::in, map(K, V)::in) is semidet.

    % The number of keys.
:- func count(map(K, V)) = int.
:- pred count(map(K, V)::in, int::out) is det.
:- func ucount(map(K, V)) = uint.
:- pred ucount(map(K, V)::in, uint::out) is det.

    % The same map: it is always balanced.
:- func optimize(map(K, V)) = map(K, V).
:- pred optimize(map(K, V)::in, map(K, V)::out) is det.

%---------------------------------------------------------------------------%
% Searching

    % The key is present.
:- pred contains(map(K, _V)::in, K::in) is semidet.

    % The value of a key. If it is absent, search fails and lookup throws.
:- func search(map(K, V), K) = V is semidet.
:- pred search(map(K, V)::in, K::in, V::out) is semidet.
:- func elem(K, map(K, V)) = V is semidet.
:- func lookup(map(K, V), K) = V.
:- pred lookup(map(K, V)::in, K::in, V::out) is det.
:- func det_elem(K, map(K, V)) = V.

    % Each pair in turn.
:- pred member(map(K, V)::in, K::out, V::out) is nondet.

    % Each key that has the given value.
:- pred inverse_search(map(K, V)::in, V::in, K::out) is nondet.

    % The pair with the greatest key not above the given one. If there is none,
    % search fails and lookup throws.
:- pred lower_bound_search(map(K, V)::in, K::in, K::out, V::out) is semidet.
:- pred lower_bound_lookup(map(K, V)::in, K::in, K::out, V::out) is det.

    % The same for the least key not below the given one.
:- pred upper_bound_search(map(K, V)::in, K::in, K::out, V::out) is semidet.
:- pred upper_bound_lookup(map(K, V)::in, K::in, K::out, V::out) is det.

    % The greatest key, and the least.
:- func max_key(map(K, V)) = K is semidet.
:- pred max_key(map(K, V)::in, K::out) is semidet.
:- func det_max_key(map(K, V)) = K.
:- func min_key(map(K, V)) = K is semidet.
:- pred min_key(map(K, V)::in, K::out) is semidet.
:- func det_min_key(map(K, V)) = K.

    % Looks up each key of a list.
:- func apply_to_list(list(K), map(K, V)) = list(V).
:- pred apply_to_list(list(K)::in, map(K, V)::in, list(V)::out) is det.

%---------------------------------------------------------------------------%
% Changing

    % Adds a pair, whose key must be new.
:- func insert(map(K, V), K, V) = map(K, V) is semidet.
:- pred insert(K::in, V::in, map(K, V)::in, map(K, V)::out) is semidet.
:- func det_insert(map(K, V), K, V) = map(K, V).
:- pred det_insert(K::in, V::in, map(K, V)::in, map(K, V)::out) is det.

    % Adds several pairs, whose keys must all be new.
:- func det_insert_from_corresponding_lists(map(K, V), list(K), list(V)) =
    map(K, V).
:- pred det_insert_from_corresponding_lists(list(K)::in, list(V)::in,
    map(K, V)::in, map(K, V)::out) is det.
:- func det_insert_from_assoc_list(map(K, V), assoc_list(K, V)) = map(K, V).
:- pred det_insert_from_assoc_list(assoc_list(K, V)::in, map(K, V)::in,
    map(K, V)::out) is det.

    % Returns the key's value if it has one, and adds the pair otherwise.
:- pred search_insert(K::in, V::in, maybe(V)::out, map(K, V)::in,
    map(K, V)::out) is det.

    % Gives another value to a key, which must be present.
:- func update(map(K, V), K, V) = map(K, V) is semidet.
:- pred update(K::in, V::in, map(K, V)::in, map(K, V)::out) is semidet.
:- func det_update(map(K, V), K, V) = map(K, V).
:- pred det_update(K::in, V::in, map(K, V)::in, map(K, V)::out) is det.
:- func 'det_elem :='(K, map(K, V), V) = map(K, V).

    % Gives values to keys, whether they were present or not.
:- func set(map(K, V), K, V) = map(K, V).
:- pred set(K::in, V::in, map(K, V)::in, map(K, V)::out) is det.
:- func 'elem :='(K, map(K, V), V) = map(K, V).
:- func set_from_corresponding_lists(map(K, V), list(K), list(V)) = map(K, V).
:- pred set_from_corresponding_lists(list(K)::in, list(V)::in, map(K, V)::in,
    map(K, V)::out) is det.
:- func set_from_assoc_list(map(K, V), assoc_list(K, V)) = map(K, V).
:- pred set_from_assoc_list(assoc_list(K, V)::in, map(K, V)::in, map(K, V)::out)
    is det.

    % Applies the closure to the value of a key, which must be present.
:- pred transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    map(K, V)::in, map(K, V)::out) is semidet.
:- func det_transform_value(func(V) = V, K, map(K, V)) = map(K, V).
:- pred det_transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    map(K, V)::in, map(K, V)::out) is det.

    % Drops keys, ignoring any that are absent.
:- func delete(map(K, V), K) = map(K, V).
:- pred delete(K::in, map(K, V)::in, map(K, V)::out) is det.
:- func delete_list(map(K, V), list(K)) = map(K, V).
:- pred delete_list(list(K)::in, map(K, V)::in, map(K, V)::out) is det.
:- func delete_sorted_list(map(K, V), list(K)) = map(K, V).
:- pred delete_sorted_list(list(K)::in, map(K, V)::in, map(K, V)::out) is det.

    % Drops a key, which must be present, and returns its value.
:- pred remove(K::in, V::out, map(K, V)::in, map(K, V)::out) is semidet.
:- pred det_remove(K::in, V::out, map(K, V)::in, map(K, V)::out) is det.

    % Takes out the pair with the least key.
:- pred remove_smallest(K::out, V::out, map(K, V)::in, map(K, V)::out)
    is semidet.

%---------------------------------------------------------------------------%
% Converting

    % The keys, the values, or both.
:- func keys(map(K, _V)) = list(K).
:- pred keys(map(K, _V)::in, list(K)::out) is det.
:- func sorted_keys(map(K, _V)) = list(K).
:- pred sorted_keys(map(K, _V)::in, list(K)::out) is det.
:- func keys_as_set(map(K, _V)) = set(K).
:- pred keys_as_set(map(K, _V)::in, set(K)::out) is det.
:- func values(map(_K, V)) = list(V).
:- pred values(map(_K, V)::in, list(V)::out) is det.
:- pred keys_and_values(map(K, V)::in, list(K)::out, list(V)::out) is det.
:- func to_assoc_list(map(K, V)) = assoc_list(K, V).
:- pred to_assoc_list(map(K, V)::in, assoc_list(K, V)::out) is det.
:- func to_sorted_assoc_list(map(K, V)) = assoc_list(K, V).
:- pred to_sorted_assoc_list(map(K, V)::in, assoc_list(K, V)::out) is det.

    % The list is the map's keys in ascending order.
:- pred sorted_keys_match(map(K, V)::in, list(K)::in) is semidet.

    % A map of the pairs. Of two with one key, the later stays.
:- func from_assoc_list(assoc_list(K, V)) = map(K, V).
:- pred from_assoc_list(assoc_list(K, V)::in, map(K, V)::out) is det.

    % Pairs keys with values by position. Throws if the lengths differ.
:- func from_corresponding_lists(list(K), list(V)) = map(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in, map(K, V)::out)
    is det.

    % Builds a map in linear time from strictly ascending, or descending, keys.
:- func from_sorted_assoc_list(assoc_list(K, V)) = map(K, V).
:- pred from_sorted_assoc_list(assoc_list(K, V)::in, map(K, V)::out) is det.
:- func from_rev_sorted_assoc_list(assoc_list(K, V)) = map(K, V).
:- pred from_rev_sorted_assoc_list(assoc_list(K, V)::in, map(K, V)::out) is det.

    % Maps each value to all the keys that have it.
:- func reverse_map(map(K, V)) = map(V, set(K)).

    % The part of a map that has the given keys.
:- func select(map(K, V), set(K)) = map(K, V).
:- pred select(map(K, V)::in, set(K)::in, map(K, V)::out) is det.
:- func select_sorted_list(map(K, V), list(K)) = map(K, V).
:- pred select_sorted_list(map(K, V)::in, list(K)::in, map(K, V)::out) is det.

    % That part, and the remainder.
:- pred select_unselect(map(K, V)::in, set(K)::in, map(K, V)::out,
    map(K, V)::out) is det.
:- pred select_unselect_sorted_list(map(K, V)::in, list(K)::in, map(K, V)::out,
    map(K, V)::out) is det.

%---------------------------------------------------------------------------%
% Combining

    % The pairs of both maps. Throws if they share a key. Faster when the
    % second is the smaller.
:- func merge(map(K, V), map(K, V)) = map(K, V).
:- pred merge(map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.

    % The pairs of both maps, where the second wins on shared keys. The time
    % depends on the size of the second map for overlay, and of the first for
    % overlay_large_map.
:- func overlay(map(K, V), map(K, V)) = map(K, V).
:- pred overlay(map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.
:- func overlay_large_map(map(K, V), map(K, V)) = map(K, V).
:- pred overlay_large_map(map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.

    % The pairs that are in both maps.
:- func common_subset(map(K, V), map(K, V)) = map(K, V).

    % The shared keys, with values that the closure combines.
:- func intersect(func(V, V) = V, map(K, V), map(K, V)) = map(K, V).
:- pred intersect(pred(V, V, V), map(K, V), map(K, V), map(K, V)).
:- mode intersect(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode intersect(in(pred(in, in, out) is det), in, in, out) is det.
:- func det_intersect((func(V, V) = V)::in(func(in, in) = out is semidet),
    map(K, V)::in, map(K, V)::in) = (map(K, V)::out) is det.
:- pred det_intersect((pred(V, V, V))::in(pred(in, in, out) is semidet),
    map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.
:- pred intersect_list(pred(V, V, V), map(K, V), list(map(K, V)), map(K, V)).
:- mode intersect_list(in(pred(in, in, out) is semidet), in, in, out)
    is semidet.
:- mode intersect_list(in(pred(in, in, out) is det), in, in, out) is det.

    % All the keys. The closure combines the values of shared ones.
:- func union(func(V, V) = V, map(K, V), map(K, V)) = map(K, V).
:- pred union(pred(V, V, V), map(K, V), map(K, V), map(K, V)).
:- mode union(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode union(in(pred(in, in, out) is det), in, in, out) is det.
:- func det_union((func(V, V) = V)::in(func(in, in) = out is semidet),
    map(K, V)::in, map(K, V)::in) = (map(K, V)::out) is det.
:- pred det_union(pred(V, V, V)::in(pred(in, in, out) is semidet),
    map(K, V)::in, map(K, V)::in, map(K, V)::out) is det.
:- pred union_list(pred(V, V, V), map(K, V), list(map(K, V)), map(K, V)).
:- mode union_list(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode union_list(in(pred(in, in, out) is det), in, in, out) is det.

    % Looks up each value of the first map in the second. Throws if one is
    % absent.
:- pred compose_maps(map(A, B)::in, map(B, C)::in, map(A, C)::out) is det.

%---------------------------------------------------------------------------%
% Traversing. A digit in a name is the number of accumulators.

    % Updates accumulators with each pair.
:- func foldl(func(K, V, A) = A, map(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), map(K, V), A, A).
:- mode foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldl(in(pred(in, in, mdi, muo) is cc_multi), in, mdi, muo) is cc_multi.
:- pred foldl2(pred(K, V, A, A, B, B), map(K, V), A, A, B, B).
:- mode foldl2(in(pred(in, in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, di, uo, di, uo) is det), in, di, uo, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, in, out, in, out) is semidet), in, in, out, in,
    out) is semidet.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.
:- mode foldl2(in(pred(in, in, in, out, in, out) is cc_multi), in, in, out, in,
    out) is cc_multi.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is cc_multi), in, in, out,
    mdi, muo) is cc_multi.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is cc_multi), in, in, out, di,
    uo) is cc_multi.
:- mode foldl2(in(pred(in, in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo)
    is cc_multi.
:- pred foldl3(pred(K, V, A, A, B, B, C, C), map(K, V), A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is det), in, in, out,
    in, out, in, out) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, mdi, muo) is det), in, in, out,
    in, out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, di, uo) is det), in, in, out,
    in, out, di, uo) is det.
:- mode foldl3(in(pred(in, in, in, out, di, uo, di, uo) is det), in, in, out,
    di, uo, di, uo) is det.
:- mode foldl3(in(pred(in, in, di, uo, di, uo, di, uo) is det), in, di, uo, di,
    uo, di, uo) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is semidet), in, in,
    out, in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, mdi, muo) is semidet), in, in,
    out, in, out, mdi, muo) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, di, uo) is semidet), in, in,
    out, in, out, di, uo) is semidet.
:- pred foldl4(pred(K, V, A, A, B, B, C, C, D, D), map(K, V), A, A, B, B, C, C,
    D, D).
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, in, out) is det), in,
    in, out, in, out, in, out, in, out) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, di, uo) is det), in,
    in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, di, uo, di, uo) is det), in,
    in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4(in(pred(in, in, in, out, di, uo, di, uo, di, uo) is det), in, in,
    out, di, uo, di, uo, di, uo) is det.
:- mode foldl4(in(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det), in, di,
    uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, in, out) is semidet),
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, di, uo) is semidet),
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(K, V, A, A, B, B, C, C, D, D, E, E), map(K, V), A, A, B, B,
    C, C, D, D, E, E).
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), map(K, V), A, A,
    B, B, C, C, D, D, E, E, F, F).
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is det.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is semidet.

    % The same without the keys.
:- pred foldl_values(pred(V, A, A), map(K, V), A, A).
:- mode foldl_values(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_values(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_values(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_values(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_values(in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldl_values(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl_values(in(pred(in, in, out) is cc_multi), in, in, out)
    is cc_multi.
:- mode foldl_values(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldl_values(in(pred(in, mdi, muo) is cc_multi), in, mdi, muo)
    is cc_multi.
:- pred foldl2_values(pred(V, A, A, B, B), map(K, V), A, A, B, B).
:- mode foldl2_values(in(pred(in, in, out, in, out) is det), in, in, out, in,
    out) is det.
:- mode foldl2_values(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldl2_values(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2_values(in(pred(in, in, out, in, out) is semidet), in, in, out,
    in, out) is semidet.
:- mode foldl2_values(in(pred(in, in, out, mdi, muo) is semidet), in, in, out,
    mdi, muo) is semidet.
:- mode foldl2_values(in(pred(in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.
:- mode foldl2_values(in(pred(in, in, out, in, out) is cc_multi), in, in, out,
    in, out) is cc_multi.
:- mode foldl2_values(in(pred(in, in, out, mdi, muo) is cc_multi), in, in, out,
    mdi, muo) is cc_multi.
:- mode foldl2_values(in(pred(in, in, out, di, uo) is cc_multi), in, in, out,
    di, uo) is cc_multi.
:- pred foldl3_values(pred(V, A, A, B, B, C, C), map(K, V), A, A, B, B, C, C).
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out) is det.
:- mode foldl3_values(in(pred(in, in, out, in, out, mdi, muo) is det), in, in,
    out, in, out, mdi, muo) is det.
:- mode foldl3_values(in(pred(in, in, out, in, out, di, uo) is det), in, in,
    out, in, out, di, uo) is det.
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3_values(in(pred(in, in, out, in, out, mdi, muo) is semidet), in,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_values(in(pred(in, in, out, in, out, di, uo) is semidet), in, in,
    out, in, out, di, uo) is semidet.
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is cc_multi), in,
    in, out, in, out, in, out) is cc_multi.
:- mode foldl3_values(in(pred(in, in, out, in, out, mdi, muo) is cc_multi), in,
    in, out, in, out, mdi, muo) is cc_multi.
:- mode foldl3_values(in(pred(in, in, out, in, out, di, uo) is cc_multi), in,
    in, out, in, out, di, uo) is cc_multi.
:- pred foldl4_values(pred(V, A, A, B, B, C, C, D, D), map(K, V), A, A, B, B, C,
    C, D, D).
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, in, out) is det),
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, mdi, muo) is det),
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, di, uo, di, uo) is det), in,
    in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4_values(in(pred(in, in, out, di, uo, di, uo, di, uo) is det), in,
    in, out, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(in(pred(in, di, uo, di, uo, di, uo, di, uo) is det), in,
    di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5_values(pred(V, A, A, B, B, C, C, D, D, E, E), map(K, V), A, A, B,
    B, C, C, D, D, E, E).
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6_values(pred(V, A, A, B, B, C, C, D, D, E, E, F, F), map(K, V), A,
    A, B, B, C, C, D, D, E, E, F, F).
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    di, uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    di, uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet.

    % Updates accumulators with each pair, by descending key.
:- func foldr(func(K, V, A) = A, map(K, V), A) = A.
:- pred foldr(pred(K, V, A, A), map(K, V), A, A).
:- mode foldr(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldr(in(pred(in, in, mdi, muo) is cc_multi), in, mdi, muo) is cc_multi.
:- mode foldr(in(pred(in, in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldr2(pred(K, V, A, A, B, B), map(K, V), A, A, B, B).
:- mode foldr2(in(pred(in, in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldr2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldr2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, di, uo, di, uo) is det), in, di, uo, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, in, out, in, out) is semidet), in, in, out, in,
    out) is semidet.
:- mode foldr2(in(pred(in, in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldr2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.
:- pred foldr3(pred(K, V, A, A, B, B, C, C), map(K, V), A, A, B, B, C, C).
:- mode foldr3(in(pred(in, in, in, out, in, out, in, out) is det), in, in, out,
    in, out, in, out) is det.
:- mode foldr3(in(pred(in, in, in, out, in, out, mdi, muo) is det), in, in, out,
    in, out, mdi, muo) is det.
:- mode foldr3(in(pred(in, in, in, out, in, out, di, uo) is det), in, in, out,
    in, out, di, uo) is det.
:- mode foldr3(in(pred(in, in, in, out, di, uo, di, uo) is det), in, in, out,
    di, uo, di, uo) is det.
:- mode foldr3(in(pred(in, in, di, uo, di, uo, di, uo) is det), in, di, uo, di,
    uo, di, uo) is det.
:- mode foldr3(in(pred(in, in, in, out, in, out, in, out) is semidet), in, in,
    out, in, out, in, out) is semidet.
:- mode foldr3(in(pred(in, in, in, out, in, out, mdi, muo) is semidet), in, in,
    out, in, out, mdi, muo) is semidet.
:- mode foldr3(in(pred(in, in, in, out, in, out, di, uo) is semidet), in, in,
    out, in, out, di, uo) is semidet.
:- pred foldr4(pred(K, V, A, A, B, B, C, C, D, D), map(K, V), A, A, B, B, C, C,
    D, D).
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, in, out) is det), in,
    in, out, in, out, in, out, in, out) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, di, uo) is det), in,
    in, out, in, out, in, out, di, uo) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, di, uo, di, uo) is det), in,
    in, out, in, out, di, uo, di, uo) is det.
:- mode foldr4(in(pred(in, in, in, out, di, uo, di, uo, di, uo) is det), in, in,
    out, di, uo, di, uo, di, uo) is det.
:- mode foldr4(in(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det), in, di,
    uo, di, uo, di, uo, di, uo) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, in, out) is semidet),
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, di, uo) is semidet),
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr5(pred(K, V, A, A, B, B, C, C, D, D, E, E), map(K, V), A, A, B, B,
    C, C, D, D, E, E).
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), map(K, V), A, A,
    B, B, C, C, D, D, E, E, F, F).
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is det.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is semidet.

    % Transforms each value, with or without sight of its key.
:- func map_values(func(K, V) = W, map(K, V)) = map(K, W).
:- pred map_values(pred(K, V, W), map(K, V), map(K, W)).
:- mode map_values(in(pred(in, in, out) is det), in, out) is det.
:- mode map_values(in(pred(in, in, out) is semidet), in, out) is semidet.
:- func map_values_only(func(V) = W, map(K, V)) = map(K, W).
:- pred map_values_only(pred(V, W), map(K, V), map(K, W)).
:- mode map_values_only(in(pred(in, out) is det), in, out) is det.
:- mode map_values_only(in(pred(in, out) is semidet), in, out) is semidet.

    % The same, dropping the pairs for which the closure fails.
:- pred filter_map_values(pred(K, V, W)::in(pred(in, in, out) is semidet),
    map(K, V)::in, map(K, W)::out) is det.
:- pred filter_map_values_only(pred(V, W)::in(pred(in, out) is semidet),
    map(K, V)::in, map(K, W)::out) is det.

    % Transforms each value and updates accumulators.
:- pred map_foldl(pred(K, V, W, A, A), map(K, V), map(K, W), A, A).
:- mode map_foldl(in(pred(in, in, out, in, out) is det), in, out, in, out)
    is det.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is det), in, out, mdi, muo)
    is det.
:- mode map_foldl(in(pred(in, in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_foldl(in(pred(in, in, out, in, out) is semidet), in, out, in, out)
    is semidet.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is semidet), in, out, mdi, muo)
    is semidet.
:- mode map_foldl(in(pred(in, in, out, di, uo) is semidet), in, out, di, uo)
    is semidet.
:- mode map_foldl(in(pred(in, in, out, in, out) is cc_multi), in, out, in, out)
    is cc_multi.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is cc_multi), in, out, mdi,
    muo) is cc_multi.
:- mode map_foldl(in(pred(in, in, out, di, uo) is cc_multi), in, out, di, uo)
    is cc_multi.
:- pred map_foldl2(pred(K, V, W, A, A, B, B), map(K, V), map(K, W), A, A, B, B).
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is det), in, out, in,
    out, in, out) is det.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is det), in, out, in,
    out, mdi, muo) is det.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is det), in, out, in,
    out, di, uo) is det.
:- mode map_foldl2(in(pred(in, in, out, di, uo, di, uo) is det), in, out, di,
    uo, di, uo) is det.
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is semidet), in, out,
    in, out, in, out) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, out,
    in, out, mdi, muo) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is semidet), in, out,
    in, out, di, uo) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is cc_multi), in, out,
    in, out, in, out) is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is cc_multi), in,
    out, in, out, mdi, muo) is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is cc_multi), in, out,
    in, out, di, uo) is cc_multi.
:- pred map_foldl3(pred(K, V, W, A, A, B, B, C, C), map(K, V), map(K, W), A, A,
    B, B, C, C).
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is det), in,
    out, in, out, in, out, in, out) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in,
    out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl3(in(pred(in, in, out, di, uo, di, uo, di, uo) is det), in,
    out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, di, uo) is det), in,
    out, in, out, in, out, di, uo) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, di, uo, di, uo) is det), in,
    out, in, out, di, uo, di, uo) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is semidet),
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, di, uo) is semidet),
    in, out, in, out, in, out, di, uo) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is cc_multi),
    in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi,
    muo) is cc_multi), in, out, in, out, in, out, mdi, muo) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, di, uo, di, uo, di, uo) is cc_multi),
    in, out, di, uo, di, uo, di, uo) is cc_multi.
:- pred map_foldl4(pred(K, V, W, A, A, B, B, C, C, D, D), map(K, V), map(K, W),
    A, A, B, B, C, C, D, D).
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is det), in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, di, uo, di, uo, di,
    uo) is det), in, out, in, out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, di, uo, di,
    uo) is det), in, out, in, out, in, out, di, uo, di, uo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, out, in, out, in, out, in, out, di, uo) is semidet.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is cc_multi), in, out, in, out, in, out, in, out, mdi, muo)
    is cc_multi.
:- mode map_foldl4(in(pred(in, in, out, in, out, di, uo, di, uo, di,
    uo) is cc_multi), in, out, in, out, di, uo, di, uo, di, uo) is cc_multi.

    % The same without sight of the keys.
:- pred map_values_foldl(pred(V, W, A, A), map(K, V), map(K, W), A, A).
:- mode map_values_foldl(in(pred(in, out, in, out) is det), in, out, in, out)
    is det.
:- mode map_values_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo)
    is det.
:- mode map_values_foldl(in(pred(in, out, in, out) is semidet), in, out, in,
    out) is semidet.
:- mode map_values_foldl(in(pred(in, out, in, out) is cc_multi), in, out, in,
    out) is cc_multi.
:- mode map_values_foldl(in(pred(in, out, di, uo) is cc_multi), in, out, di, uo)
    is cc_multi.
:- pred map_values_foldl2(pred(V, W, A, A, B, B), map(K, V), map(K, W), A, A, B,
    B).
:- mode map_values_foldl2(in(pred(in, out, in, out, in, out) is det), in, out,
    in, out, in, out) is det.
:- mode map_values_foldl2(in(pred(in, out, in, out, di, uo) is det), in, out,
    in, out, di, uo) is det.
:- mode map_values_foldl2(in(pred(in, out, di, uo, di, uo) is det), in, out, di,
    uo, di, uo) is det.
:- mode map_values_foldl2(in(pred(in, out, in, out, in, out) is semidet), in,
    out, in, out, in, out) is semidet.
:- mode map_values_foldl2(in(pred(in, out, in, out, in, out) is cc_multi), in,
    out, in, out, in, out) is cc_multi.
:- mode map_values_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi), in,
    out, in, out, di, uo) is cc_multi.
:- pred map_values_foldl3(pred(V, W, A, A, B, B, C, C), map(K, V), map(K, W), A,
    A, B, B, C, C).
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in, out) is det),
    in, out, in, out, in, out, in, out) is det.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, di, uo) is det),
    in, out, in, out, in, out, di, uo) is det.
:- mode map_values_foldl3(in(pred(in, out, di, uo, di, uo, di, uo) is det), in,
    out, di, uo, di, uo, di, uo) is det.
:- mode map_values_foldl3(in(pred(in, out, in, out, di, uo, di, uo) is det), in,
    out, in, out, di, uo, di, uo) is det.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out) is semidet.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, di,
    uo) is cc_multi), in, out, in, out, in, out, di, uo) is cc_multi.
:- pred map_values_only_foldl(pred(V, W, A, A), map(K, V), map(K, W), A, A).
:- mode map_values_only_foldl(in(pred(in, out, in, out) is det), in, out, in,
    out) is det.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo)
    is det.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is semidet), in, out,
    in, out) is semidet.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is cc_multi), in, out,
    in, out) is cc_multi.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is cc_multi), in, out,
    di, uo) is cc_multi.
:- pred map_values_only_foldl2(pred(V, W, A, A, B, B), map(K, V), map(K, W), A,
    A, B, B).
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is det), in,
    out, in, out, in, out) is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is det), in,
    out, in, out, di, uo) is det.
:- mode map_values_only_foldl2(in(pred(in, out, di, uo, di, uo) is det), in,
    out, di, uo, di, uo) is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is semidet),
    in, out, in, out, in, out) is semidet.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is cc_multi),
    in, out, in, out, in, out) is cc_multi.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi),
    in, out, in, out, di, uo) is cc_multi.
:- pred map_values_only_foldl3(pred(V, W, A, A, B, B, C, C), map(K, V),
    map(K, W), A, A, B, B, C, C).
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is det), in, out, in, out, in, out, in, out) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di,
    uo) is det), in, out, in, out, in, out, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, di, uo, di,
    uo) is det), in, out, in, out, di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, di, uo, di, uo, di, uo) is det),
    in, out, di, uo, di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out) is semidet.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di,
    uo) is cc_multi), in, out, in, out, in, out, di, uo) is cc_multi.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module bool.
:- import_module int.
:- import_module pair.
:- import_module require.
:- use_module tree234.

:- type map(K, V) == tree234.tree234(K, V).

init = Map :-
    tree234.init(Map).

optimize(Map) = Result :-
    optimize(Map, Result).

optimize(Map, Map).

%---------------------------------------------------------------------------%
% Searching

contains(Map, Key) :-
    tree234.search(Map, Key, _).

search(Map, Key) = Value :-
    tree234.search(Map, Key, Value).

elem(Key, Map) = Value :-
    tree234.search(Map, Key, Value).

lookup(Map, Key) = Value :-
    lookup(Map, Key, Value).

lookup(Map, Key, Value) :-
    ( if tree234.search(Map, Key, Found) then
        Value = Found
    else
        report_lookup_error("map.lookup: key not found", Key, Value)
    ).

det_elem(Key, Map) = Value :-
    lookup(Map, Key, Value).

inverse_search(Map, Value, Key) :-
    tree234.member(Map, Key, Value).

lower_bound_lookup(Map, Bound, Key, Value) :-
    ( if lower_bound_search(Map, Bound, Found, FoundValue) then
        Key = Found,
        Value = FoundValue
    else
        report_lookup_error("map.lower_bound_lookup: key not found",
            Bound, Value)
    ).

upper_bound_lookup(Map, Bound, Key, Value) :-
    ( if upper_bound_search(Map, Bound, Found, FoundValue) then
        Key = Found,
        Value = FoundValue
    else
        report_lookup_error("map.upper_bound_lookup: key not found",
            Bound, Value)
    ).

det_max_key(Map) =
    ( if max_key(Map, Key) then
        Key
    else
        unexpected($pred, "map.max_key failed")
    ).

det_min_key(Map) =
    ( if min_key(Map, Key) then
        Key
    else
        unexpected($pred, "map.min_key failed")
    ).

apply_to_list(Keys, Map) = Values :-
    apply_to_list(Keys, Map, Values).

apply_to_list(Keys, Map, list.map(func(Key) = det_elem(Key, Map), Keys)).

%---------------------------------------------------------------------------%
% Changing

det_insert(Map, Key, Value) = Result :-
    det_insert(Key, Value, Map, Result).

det_insert(Key, Value, Map, Result) :-
    ( if tree234.insert(Key, Value, Map, Larger) then
        Result = Larger
    else
        report_lookup_error("map.det_insert: key already present", Key, Value)
    ).

det_insert_from_corresponding_lists(Map, Keys, Values) = Result :-
    det_insert_from_corresponding_lists(Keys, Values, Map, Result).

det_insert_from_corresponding_lists(Keys, Values, !Map) :-
    list.foldl_corresponding(det_insert, Keys, Values, !Map).

det_insert_from_assoc_list(Map, Pairs) = Result :-
    det_insert_from_assoc_list(Pairs, Map, Result).

det_insert_from_assoc_list(Pairs, !Map) :-
    assoc_list.foldl(det_insert, Pairs, !Map).

det_update(Map, Key, Value) = Result :-
    det_update(Key, Value, Map, Result).

det_update(Key, Value, Map, Result) :-
    ( if tree234.update(Key, Value, Map, Updated) then
        Result = Updated
    else
        report_lookup_error("map.det_update: key not found", Key, Value)
    ).

'det_elem :='(Key, Map, Value) = Result :-
    det_update(Key, Value, Map, Result).

'elem :='(Key, Map, Value) = Result :-
    tree234.set(Key, Value, Map, Result).

set_from_corresponding_lists(Map, Keys, Values) = Result :-
    set_from_corresponding_lists(Keys, Values, Map, Result).

set_from_corresponding_lists(Keys, Values, !Map) :-
    list.foldl_corresponding(tree234.set, Keys, Values, !Map).

set_from_assoc_list(Map, Pairs) = Result :-
    set_from_assoc_list(Pairs, Map, Result).

set_from_assoc_list(Pairs, !Map) :-
    assoc_list.foldl(tree234.set, Pairs, !Map).

det_transform_value(Func, Key, Map) = Result :-
    Pred = (pred(X::in, R::out) is det :- R = Func(X)),
    det_transform_value(Pred, Key, Map, Result).

det_transform_value(Pred, Key, Map, Result) :-
    ( if tree234.transform_value(Pred, Key, Map, Updated) then
        Result = Updated
    else
        report_lookup_error("map.det_transform_value: key not found", Key)
    ).

delete_list(Map, Keys) = Result :-
    delete_list(Keys, Map, Result).

delete_list(Keys, !Map) :-
    list.foldl(tree234.delete, Keys, !Map).

delete_sorted_list(Map, Keys) = Result :-
    delete_sorted_list(Keys, Map, Result).

delete_sorted_list(Keys, !Map) :-
    list.foldl(tree234.delete, Keys, !Map).

det_remove(Key, Value, Map, Result) :-
    ( if tree234.remove(Key, Found, Map, Smaller) then
        Value = Found,
        Result = Smaller
    else
        report_lookup_error("map.det_remove: key not found", Key, Value)
    ).

%---------------------------------------------------------------------------%
% Converting

sorted_keys(Map) = Keys :-
    sorted_keys(Map, Keys).

sorted_keys(Map, Keys) :-
    tree234.keys(Map, Keys).

keys_as_set(Map) = Set :-
    keys_as_set(Map, Set).

keys_as_set(Map, Set) :-
    tree234.keys(Map, Keys),
    sorted_list_to_set(Keys, Set).

to_assoc_list(Map) = Pairs :-
    to_assoc_list(Map, Pairs).

to_assoc_list(Map, Pairs) :-
    tree234.tree234_to_assoc_list(Map, Pairs).

to_sorted_assoc_list(Map) = Pairs :-
    to_sorted_assoc_list(Map, Pairs).

to_sorted_assoc_list(Map, Pairs) :-
    tree234.tree234_to_assoc_list(Map, Pairs).

from_assoc_list(Pairs) = Map :-
    from_assoc_list(Pairs, Map).

from_assoc_list(Pairs, Map) :-
    tree234.assoc_list_to_tree234(Pairs, Map).

from_corresponding_lists(Keys, Values) = Map :-
    from_corresponding_lists(Keys, Values, Map).

from_corresponding_lists(Keys, Values, Map) :-
    set_from_corresponding_lists(Keys, Values, tree234.init, Map).

reverse_map(Map) = Reversed :-
    tree234.foldr(add_reversed, Map, tree234.init, Reversed).

    % Keys arrive in descending order, so each goes to the front of its set.
:- pred add_reversed(K::in, V::in, map(V, set(K))::in, map(V, set(K))::out)
    is det.

add_reversed(Key, Value, !Reversed) :-
    ( if tree234.search(!.Reversed, Value, Others) then
        set.insert(Key, Others, Keys)
    else
        Keys = make_singleton_set(Key)
    ),
    tree234.set(Value, Keys, !Reversed).

select(Map, Set) = Result :-
    select(Map, Set, Result).

select(Map, Keys, Selected) :-
    select_sorted_list(Map, to_sorted_list(Keys), Selected).

select_sorted_list(Map, Keys) = Result :-
    select_sorted_list(Map, Keys, Result).

select_sorted_list(Map, Keys, Selected) :-
    Find = (pred(Key::in, (Key - Value)::out) is semidet :-
        tree234.search(Map, Key, Value)),
    list.filter_map(Find, Keys, Pairs),
    tree234.from_sorted_assoc_list(Pairs, Selected).

select_unselect(Map, Keys, Selected, Others) :-
    select_unselect_sorted_list(Map, to_sorted_list(Keys), Selected, Others).

select_unselect_sorted_list(Map, Keys, Selected, Others) :-
    select_sorted_list(Map, Keys, Selected),
    list.foldl(tree234.delete, Keys, Map, Others).

%---------------------------------------------------------------------------%
% Combining

merge(MapA, MapB) = Result :-
    merge(MapA, MapB, Result).

merge(MapA, MapB, Map) :-
    tree234.foldl(det_insert, MapB, MapA, Map).

overlay(MapA, MapB) = Result :-
    overlay(MapA, MapB, Result).

overlay(MapA, MapB, Map) :-
    tree234.foldl(tree234.set, MapB, MapA, Map).

overlay_large_map(MapA, MapB) = Result :-
    overlay_large_map(MapA, MapB, Result).

overlay_large_map(MapA, MapB, Map) :-
    AddIfNew = (pred(Key::in, Value::in, Before::in, After::out) is det :-
        tree234.search_insert(Key, Value, _, Before, After)),
    tree234.foldl(AddIfNew, MapA, MapB, Map).

common_subset(MapA, MapB) = Common :-
    Pairs = assoc_list.common_subset(to_assoc_list(MapA), to_assoc_list(MapB)),
    tree234.from_sorted_assoc_list(Pairs, Common).

intersect(Func, MapA, MapB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    intersect(Pred, MapA, MapB, Result).

intersect(Combine, MapA, MapB, Map) :-
    join(drop_unshared, Combine, MapA, MapB, Map).

det_intersect(Func, MapA, MapB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is semidet :- R = Func(X, Y)),
    det_intersect(Pred, MapA, MapB, Result).

det_intersect(Combine, MapA, MapB, Map) :-
    ( if intersect(Combine, MapA, MapB, Joined) then
        Map = Joined
    else
        unexpected($pred, "map.intersect failed")
    ).

det_union(Func, MapA, MapB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is semidet :- R = Func(X, Y)),
    det_union(Pred, MapA, MapB, Result).

det_union(Combine, MapA, MapB, Map) :-
    ( if union(Combine, MapA, MapB, Joined) then
        Map = Joined
    else
        unexpected($pred, "map.union failed")
    ).

union(Func, MapA, MapB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    union(Pred, MapA, MapB, Result).

union(Combine, MapA, MapB, Map) :-
    join(keep_unshared, Combine, MapA, MapB, Map).

intersect_list(Combine, First, Others, Map) :-
    join_all(drop_unshared, Combine, First, Others, Map).

union_list(Combine, First, Others, Map) :-
    join_all(keep_unshared, Combine, First, Others, Map).

    % What becomes of a key that only one of two maps has.
:- type unshared
    --->    keep_unshared
    ;       drop_unshared.

    % Halves the list, so that a pair is copied a logarithmic number of times.
:- pred join_all(unshared, pred(V, V, V), map(K, V), list(map(K, V)), map(K, V)).
:- mode join_all(in, in(pred(in, in, out) is det), in, in, out) is det.
:- mode join_all(in, in(pred(in, in, out) is semidet), in, in, out) is semidet.

join_all(Unshared, Combine, First, Others, Map) :-
    split_upto(length(Others) // 2, Others, Front, Back),
    (
        Back = [],
        Map = First
    ;
        Back = [Middle | Rest],
        join_all(Unshared, Combine, First, Front, Left),
        join_all(Unshared, Combine, Middle, Rest, Right),
        join(Unshared, Combine, Left, Right, Map)
    ).

:- pred join(unshared, pred(V, V, V), map(K, V), map(K, V), map(K, V)).
:- mode join(in, in(pred(in, in, out) is det), in, in, out) is det.
:- mode join(in, in(pred(in, in, out) is semidet), in, in, out) is semidet.

join(Unshared, Combine, MapA, MapB, Map) :-
    ( if is_much_smaller(MapA, MapB) then
        Start = ( if Unshared = keep_unshared then MapB else map.init ),
        join_each(Unshared, Combine, yes, to_assoc_list(MapA), MapB, Start, Map)
    else if is_much_smaller(MapB, MapA) then
        Start = ( if Unshared = keep_unshared then MapA else map.init ),
        join_each(Unshared, Combine, no, to_assoc_list(MapB), MapA, Start, Map)
    else
        join_pairs(Unshared, Combine, to_assoc_list(MapA), to_assoc_list(MapB),
            Pairs),
        tree234.from_sorted_assoc_list(Pairs, Map)
    ).

    % Whether a search for each key of the one beats a walk over the other.
:- pred is_much_smaller(map(K, V)::in, map(K, V)::in) is semidet.

is_much_smaller(Small, Large) :-
    is_much_smaller_than(4, Small, Large).

    % The limit grows, so that neither map is walked far past the smaller's size.
:- pred is_much_smaller_than(int::in, map(K, V)::in, map(K, V)::in) is semidet.

is_much_smaller_than(Limit, Small, Large) :-
    not has_at_most(8 * Limit, Large),
    ( if has_at_most(Limit, Small) then
        true
    else
        is_much_smaller_than(4 * Limit, Small, Large)
    ).

:- pred has_at_most(int::in, map(K, V)::in) is semidet.

has_at_most(Limit, Map) :-
    Count = (pred(_::in, Left::in, (Left - 1)::out) is semidet :- Left > 0),
    map.foldl_values(Count, Map, Limit, _).

    % Joins the pairs of the smaller map, which is the first operand or not.
:- pred join_each(unshared, pred(V, V, V), bool, assoc_list(K, V), map(K, V),
    map(K, V), map(K, V)).
:- mode join_each(in, in(pred(in, in, out) is det), in, in, in, in, out) is det.
:- mode join_each(in, in(pred(in, in, out) is semidet), in, in, in, in, out)
    is semidet.

join_each(_, _, _, [], _, !Map).
join_each(Unshared, Combine, IsFirst, [Key - Value | Pairs], Large, !Map) :-
    ( if map.search(Large, Key, Other) then
        ( IsFirst = yes, Combine(Value, Other, Joined)
        ; IsFirst = no, Combine(Other, Value, Joined)
        ),
        map.set(Key, Joined, !Map)
    else if Unshared = keep_unshared then
        map.set(Key, Value, !Map)
    else
        true
    ),
    join_each(Unshared, Combine, IsFirst, Pairs, Large, !Map).

:- pred join_pairs(unshared, pred(V, V, V),
    assoc_list(K, V), assoc_list(K, V), assoc_list(K, V)).
:- mode join_pairs(in, in(pred(in, in, out) is det), in, in, out) is det.
:- mode join_pairs(in, in(pred(in, in, out) is semidet), in, in, out) is semidet.

join_pairs(Unshared, Combine, Left, Right, Joined) :-
    ( if Left = [X | Xs], Right = [Y | Ys] then
        X = KeyX - ValueX,
        Y = KeyY - ValueY,
        compare(Relation, KeyX, KeyY),
        (
            Relation = (<),
            join_pairs(Unshared, Combine, Xs, Right, Rest),
            Joined = ( if Unshared = keep_unshared then [X | Rest] else Rest )
        ;
            Relation = (=),
            Combine(ValueX, ValueY, Value),
            join_pairs(Unshared, Combine, Xs, Ys, Rest),
            Joined = [KeyX - Value | Rest]
        ;
            Relation = (>),
            join_pairs(Unshared, Combine, Left, Ys, Rest),
            Joined = ( if Unshared = keep_unshared then [Y | Rest] else Rest )
        )
    else if Unshared = keep_unshared then
        Joined = ( if Left = [] then Right else Left )
    else
        Joined = []
    ).

compose_maps(First, Second, Composed) :-
    Composed = tree234.map_values_only(func(Key) = det_elem(Key, Second), First).

%---------------------------------------------------------------------------%
% What the tree does as it is

init(Map) :-
    tree234.init(Map).

singleton(Key, Value) = tree234.singleton(Key, Value).

is_empty(Map) :-
    tree234.is_empty(Map).

is_non_empty(Map) :-
    tree234.is_non_empty(Map).

search(Map, Key, Value) :-
    tree234.search(Map, Key, Value).

lower_bound_search(Map, !Key, Value) :-
    tree234.lower_bound_search(Map, !Key, Value).

upper_bound_search(Map, !Key, Value) :-
    tree234.upper_bound_search(Map, !Key, Value).

max_key(Map) = tree234.max_key(Map).

max_key(Map, Key) :-
    tree234.max_key(Map, Key).

min_key(Map) = tree234.min_key(Map).

min_key(Map, Key) :-
    tree234.min_key(Map, Key).

insert(Map, Key, Value) = Result :-
    insert(Key, Value, Map, Result).

insert(Key, Value, !Map) :-
    tree234.insert(Key, Value, !Map).

search_insert(Key, Value, Maybe, !Map) :-
    tree234.search_insert(Key, Value, Maybe, !Map).

update(Map, Key, Value) = Result :-
    update(Key, Value, Map, Result).

update(Key, Value, !Map) :-
    tree234.update(Key, Value, !Map).

set(Map, Key, Value) = tree234.set(Map, Key, Value).

set(Key, Value, !Map) :-
    tree234.set(Key, Value, !Map).

delete(Map, Key) = tree234.delete(Map, Key).

delete(Key, !Map) :-
    tree234.delete(Key, !Map).

remove(Key, Value, !Map) :-
    tree234.remove(Key, Value, !Map).

remove_smallest(Key, Value, !Map) :-
    tree234.remove_smallest(Key, Value, !Map).

member(Map, Key, Value) :-
    tree234.member(Map, Key, Value).

keys(Map) = tree234.keys(Map).

keys(Map, Keys) :-
    tree234.keys(Map, Keys).

values(Map) = tree234.values(Map).

values(Map, Values) :-
    tree234.values(Map, Values).

keys_and_values(Map, Keys, Values) :-
    tree234.keys_and_values(Map, Keys, Values).

sorted_keys_match(Map, Keys) :-
    tree234.sorted_keys_match(Map, Keys).

transform_value(Pred, Key, !Map) :-
    tree234.transform_value(Pred, Key, !Map).

from_sorted_assoc_list(Pairs) = Map :-
    from_sorted_assoc_list(Pairs, Map).

from_sorted_assoc_list(Pairs, Map) :-
    tree234.from_sorted_assoc_list(Pairs, Map).

from_rev_sorted_assoc_list(Pairs) = Map :-
    from_rev_sorted_assoc_list(Pairs, Map).

from_rev_sorted_assoc_list(Pairs, Map) :-
    tree234.from_rev_sorted_assoc_list(Pairs, Map).

count(Map) = tree234.count(Map).

count(Map, N) :-
    tree234.count(Map, N).

ucount(Map) = tree234.ucount(Map).

ucount(Map, N) :-
    tree234.ucount(Map, N).

equal(MapA, MapB) :-
    tree234.equal(MapA, MapB).

foldl(Func, Map, Acc) = tree234.foldl(Func, Map, Acc).

foldl(Pred, Map, !Acc) :-
    tree234.foldl(Pred, Map, !Acc).

foldl2(Pred, Map, !AccA, !AccB) :-
    tree234.foldl2(Pred, Map, !AccA, !AccB).

foldl3(Pred, Map, !AccA, !AccB, !AccC) :-
    tree234.foldl3(Pred, Map, !AccA, !AccB, !AccC).

foldl4(Pred, Map, !AccA, !AccB, !AccC, !AccD) :-
    tree234.foldl4(Pred, Map, !AccA, !AccB, !AccC, !AccD).

foldl5(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE) :-
    tree234.foldl5(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE).

foldl6(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE, !AccF) :-
    tree234.foldl6(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE, !AccF).

foldl_values(Pred, Map, !Acc) :-
    tree234.foldl_values(Pred, Map, !Acc).

foldl2_values(Pred, Map, !AccA, !AccB) :-
    tree234.foldl2_values(Pred, Map, !AccA, !AccB).

foldl3_values(Pred, Map, !AccA, !AccB, !AccC) :-
    tree234.foldl3_values(Pred, Map, !AccA, !AccB, !AccC).

foldl4_values(Pred, Map, !AccA, !AccB, !AccC, !AccD) :-
    tree234.foldl4_values(Pred, Map, !AccA, !AccB, !AccC, !AccD).

foldl5_values(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE) :-
    tree234.foldl5_values(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE).

foldl6_values(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE, !AccF) :-
    tree234.foldl6_values(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE, !AccF).

foldr(Func, Map, Acc) = tree234.foldr(Func, Map, Acc).

foldr(Pred, Map, !Acc) :-
    tree234.foldr(Pred, Map, !Acc).

foldr2(Pred, Map, !AccA, !AccB) :-
    tree234.foldr2(Pred, Map, !AccA, !AccB).

foldr3(Pred, Map, !AccA, !AccB, !AccC) :-
    tree234.foldr3(Pred, Map, !AccA, !AccB, !AccC).

foldr4(Pred, Map, !AccA, !AccB, !AccC, !AccD) :-
    tree234.foldr4(Pred, Map, !AccA, !AccB, !AccC, !AccD).

foldr5(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE) :-
    tree234.foldr5(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE).

foldr6(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE, !AccF) :-
    tree234.foldr6(Pred, Map, !AccA, !AccB, !AccC, !AccD, !AccE, !AccF).

map_values(Func, Map) = tree234.map_values(Func, Map).

map_values(Pred, MapA, MapB) :-
    tree234.map_values(Pred, MapA, MapB).

map_values_only(Func, Map) = tree234.map_values_only(Func, Map).

map_values_only(Pred, MapA, MapB) :-
    tree234.map_values_only(Pred, MapA, MapB).

filter_map_values(Pred, MapA, MapB) :-
    tree234.filter_map_values(Pred, MapA, MapB).

filter_map_values_only(Pred, MapA, MapB) :-
    tree234.filter_map_values_only(Pred, MapA, MapB).

map_foldl(Pred, MapA, MapB, !Acc) :-
    tree234.map_foldl(Pred, MapA, MapB, !Acc).

map_foldl2(Pred, MapA, MapB, !AccA, !AccB) :-
    tree234.map_foldl2(Pred, MapA, MapB, !AccA, !AccB).

map_foldl3(Pred, MapA, MapB, !AccA, !AccB, !AccC) :-
    tree234.map_foldl3(Pred, MapA, MapB, !AccA, !AccB, !AccC).

map_foldl4(Pred, MapA, MapB, !AccA, !AccB, !AccC, !AccD) :-
    tree234.map_foldl4(Pred, MapA, MapB, !AccA, !AccB, !AccC, !AccD).

map_values_foldl(Pred, MapA, MapB, !Acc) :-
    tree234.map_values_foldl(Pred, MapA, MapB, !Acc).

map_values_only_foldl(Pred, MapA, MapB, !Acc) :-
    tree234.map_values_only_foldl(Pred, MapA, MapB, !Acc).

map_values_foldl2(Pred, MapA, MapB, !AccA, !AccB) :-
    tree234.map_values_foldl2(Pred, MapA, MapB, !AccA, !AccB).

map_values_only_foldl2(Pred, MapA, MapB, !AccA, !AccB) :-
    tree234.map_values_only_foldl2(Pred, MapA, MapB, !AccA, !AccB).

map_values_foldl3(Pred, MapA, MapB, !AccA, !AccB, !AccC) :-
    tree234.map_values_foldl3(Pred, MapA, MapB, !AccA, !AccB, !AccC).

map_values_only_foldl3(Pred, MapA, MapB, !AccA, !AccB, !AccC) :-
    tree234.map_values_only_foldl3(Pred, MapA, MapB, !AccA, !AccB, !AccC).
