%! module multi_map GROUP=list
%! module one_or_more_map GROUP=one_or_more
% Maps in which a key has a list of values, the latest first.
%
% A name that starts with `det_' throws an exception where the name without it
% fails.

:- module @MODULE@.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.
:- import_module set.
%! if one_or_more_map
:- import_module one_or_more.
%! end

    % A plain map whose values are lists.
:- type @MODULE@(K, V) == map(K, @GROUP@(V)).

    % The map with no keys.
:- func init = @MODULE@(K, V).
:- pred init(@MODULE@(K, V)::uo) is det.
:- pred is_empty(@MODULE@(K, V)::in) is semidet.

    % The key is present.
:- pred contains(@MODULE@(K, V)::in, K::in) is semidet.

    % Each key with each of its values.
:- pred member(@MODULE@(K, V)::in, K::out, V::out) is nondet.

    % A key's values, together or in turn. Fails if it is absent.
:- pred search(@MODULE@(K, V)::in, K::in, @GROUP@(V)::out) is semidet.
:- pred nondet_search(@MODULE@(K, V)::in, K::in, V::out) is nondet.

    % The same, but an absent key throws an exception.
:- func lookup(@MODULE@(K, V), K) = @GROUP@(V).
:- pred lookup(@MODULE@(K, V)::in, K::in, @GROUP@(V)::out) is det.
:- pred nondet_lookup(@MODULE@(K, V)::in, K::in, V::out) is nondet.

    % A key's values, or none if it is absent.
:- func get_values_for_key(@MODULE@(K, V), K) = list(V).

    % Each key that has the value. Reads the whole map.
:- pred inverse_search(@MODULE@(K, V)::in, V::in, K::out) is nondet.

    % The values of all the given keys, which must be present.
:- func apply_to_list(list(K), @MODULE@(K, V)) = list(V).
:- pred apply_to_list(list(K)::in, @MODULE@(K, V)::in, list(V)::out) is det.

    % Adds a key, which must be new, with one value.
:- pred insert(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is semidet.
:- func det_insert(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred det_insert(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is det.

    % Adds a value to a key, which must be present.
:- pred update(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is semidet.
:- func det_update(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred det_update(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is det.

    % Gives other values to a key, which must be present.
:- pred replace(K::in, @GROUP@(V)::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is semidet.
:- func det_replace(@MODULE@(K, V), K, @GROUP@(V)) = @MODULE@(K, V).
:- pred det_replace(K::in, @GROUP@(V)::in, @MODULE@(K, V)::in,
    @MODULE@(K, V)::out) is det.

    % Adds a value to a key, whether it was present or not.
:- func add(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred add(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out) is det.
:- func set(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred set(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out) is det.
:- func reverse_add(@MODULE@(K, V), V, K) = @MODULE@(K, V).
:- pred reverse_add(V::in, K::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is det.
:- func reverse_set(@MODULE@(K, V), V, K) = @MODULE@(K, V).
:- pred reverse_set(V::in, K::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is det.

    % Drops a key, or one of its values, if present. A key goes with its last
    % value.
:- func delete(@MODULE@(K, V), K) = @MODULE@(K, V).
:- pred delete(K::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out) is det.
:- func delete(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred delete(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out) is det.

    % Drops a key, which must be present, and returns its values.
:- pred remove(K::in, @GROUP@(V)::out, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is semidet.
:- pred det_remove(K::in, @GROUP@(V)::out, @MODULE@(K, V)::in,
    @MODULE@(K, V)::out) is det.

    % Takes out the least key with its values.
:- pred remove_smallest(K::out, @GROUP@(V)::out, @MODULE@(K, V)::in,
    @MODULE@(K, V)::out) is semidet.

    % The part of the map that has the given keys.
:- func select(@MODULE@(K, V), set(K)) = @MODULE@(K, V).
:- pred select(@MODULE@(K, V)::in, set(K)::in, @MODULE@(K, V)::out) is det.

    % All the keys. A shared one gets its values from the first map, then those
    % from the second.
:- func merge(@MODULE@(K, V), @MODULE@(K, V)) = @MODULE@(K, V).
:- pred merge(@MODULE@(K, V)::in, @MODULE@(K, V)::in, @MODULE@(K, V)::out)
    is det.

    % The same map: it is always balanced.
:- func optimize(@MODULE@(K, V)) = @MODULE@(K, V).
:- pred optimize(@MODULE@(K, V)::in, @MODULE@(K, V)::out) is det.

    % Conversions with one pair, or one position, for each value.
:- func to_flat_assoc_list(@MODULE@(K, V)) = assoc_list(K, V).
:- pred to_flat_assoc_list(@MODULE@(K, V)::in, assoc_list(K, V)::out) is det.
:- func from_flat_assoc_list(assoc_list(K, V)) = @MODULE@(K, V).
:- pred from_flat_assoc_list(assoc_list(K, V)::in, @MODULE@(K, V)::out) is det.
:- func from_corresponding_lists(list(K), list(V)) = @MODULE@(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in, @MODULE@(K, V)::out)
    is det.

    % Conversions with one pair, or one position, for each key.
:- func to_assoc_list(@MODULE@(K, V)) = assoc_list(K, @GROUP@(V)).
:- pred to_assoc_list(@MODULE@(K, V)::in, assoc_list(K, @GROUP@(V))::out)
    is det.
:- func from_assoc_list(assoc_list(K, @GROUP@(V))) = @MODULE@(K, V).
:- pred from_assoc_list(assoc_list(K, @GROUP@(V))::in, @MODULE@(K, V)::out)
    is det.
:- func from_sorted_assoc_list(assoc_list(K, @GROUP@(V))) = @MODULE@(K, V).
:- pred from_sorted_assoc_list(assoc_list(K, @GROUP@(V))::in,
    @MODULE@(K, V)::out) is det.
:- func from_corresponding_list_lists(list(K), list(@GROUP@(V))) = @MODULE@(K,
    V).
:- pred from_corresponding_list_lists(list(K)::in, list(@GROUP@(V))::in,
    @MODULE@(K, V)::out) is det.

    % The keys, or all their values, by ascending key.
:- func keys(@MODULE@(K, V)) = list(K).
:- pred keys(@MODULE@(K, V)::in, list(K)::out) is det.
:- func sorted_keys(@MODULE@(K, V)) = list(K).
:- pred sorted_keys(@MODULE@(K, V)::in, list(K)::out) is det.
:- func keys_as_set(@MODULE@(K, V)) = set(K).
:- pred keys_as_set(@MODULE@(K, V)::in, set(K)::out) is det.
:- func values(@MODULE@(K, V)) = list(V).
:- pred values(@MODULE@(K, V)::in, list(V)::out) is det.

    % The number of keys.
:- func count(@MODULE@(K, V)) = int.
:- pred count(@MODULE@(K, V)::in, int::out) is det.
:- func ucount(@MODULE@(K, V)) = uint.
:- pred ucount(@MODULE@(K, V)::in, uint::out) is det.

    % The number of values.
:- func all_count(@MODULE@(K, V)) = int.
:- pred all_count(@MODULE@(K, V)::in, int::out) is det.
:- func all_ucount(@MODULE@(K, V)) = uint.
:- pred all_ucount(@MODULE@(K, V)::in, uint::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module pair.
:- use_module uint.

:- func group(V, list(V)) = @GROUP@(V).
:- func items(@GROUP@(V)) = list(V).

%! if multi_map
group(Latest, Others) = [Latest | Others].

items(Values) = Values.
%! else
group(Latest, Others) = one_or_more(Latest, Others).

items(one_or_more(Latest, Others)) = [Latest | Others].
%! end

member(Map, Key, Value) :-
    map.member(Map, Key, Values),
    list.member(Value, items(Values)).

nondet_search(Map, Key, Value) :-
    map.search(Map, Key, Values),
    list.member(Value, items(Values)).

nondet_lookup(Map, Key, Value) :-
    map.lookup(Map, Key, Values),
    list.member(Value, items(Values)).

get_values_for_key(Map, Key) =
    ( if map.search(Map, Key, Values) then items(Values) else [] ).

inverse_search(Map, Value, Key) :-
    map.member(Map, Key, Values),
    list.member(Value, items(Values)).

apply_to_list(Keys, Map) = Values :-
    @MODULE@.apply_to_list(Keys, Map, Values).

apply_to_list(Keys, Map, flatten(map.apply_to_list(Keys, Map))).

insert(Key, Value, !Map) :-
    map.insert(Key, group(Value, []), !Map).

det_insert(Map, Key, Value) = Result :-
    @MODULE@.det_insert(Key, Value, Map, Result).

det_insert(Key, Value, !Map) :-
    map.det_insert(Key, group(Value, []), !Map).

update(Key, Value, !Map) :-
    map.search(!.Map, Key, Values),
    map.update(Key, group(Value, items(Values)), !Map).

det_update(Map, Key, Value) = Result :-
    @MODULE@.det_update(Key, Value, Map, Result).

det_update(Key, Value, !Map) :-
    map.lookup(!.Map, Key, Values),
    map.det_update(Key, group(Value, items(Values)), !Map).

replace(Key, Values, !Map) :-
    map.update(Key, Values, !Map).

det_replace(Map, Key, Values) = Result :-
    @MODULE@.det_replace(Key, Values, Map, Result).

det_replace(Key, Values, !Map) :-
    map.det_update(Key, Values, !Map).

add(Map, Key, Value) = Result :-
    @MODULE@.add(Key, Value, Map, Result).

add(Key, Value, !Map) :-
    ( if map.search(!.Map, Key, Values) then
        map.det_update(Key, group(Value, items(Values)), !Map)
    else
        map.set(Key, group(Value, []), !Map)
    ).

set(Map, Key, Value) = Result :-
    @MODULE@.set(Key, Value, Map, Result).

set(Key, Value, !Map) :-
    add(Key, Value, !Map).

reverse_add(Map, Value, Key) = Result :-
    @MODULE@.reverse_add(Value, Key, Map, Result).

reverse_add(Value, Key, !Map) :-
    add(Key, Value, !Map).

reverse_set(Map, Value, Key) = Result :-
    @MODULE@.reverse_set(Value, Key, Map, Result).

reverse_set(Value, Key, !Map) :-
    add(Key, Value, !Map).

delete(Map, Key, Value) = Result :-
    @MODULE@.delete(Key, Value, Map, Result).

delete(Key, Value, !Map) :-
    list.delete_all(get_values_for_key(!.Map, Key), Value, Others),
    ( if Others = [Latest | Older] then
        map.det_update(Key, group(Latest, Older), !Map)
    else
        map.delete(Key, !Map)
    ).

merge(MapA, MapB) = Result :-
    @MODULE@.merge(MapA, MapB, Result).

merge(MapA, MapB, map.union(join, MapA, MapB)).

:- func join(@GROUP@(V), @GROUP@(V)) = @GROUP@(V).

join(Front, Back) = Values :-
    @GROUP@.append(Front, Back, Values).

to_flat_assoc_list(Map) = Pairs :-
    @MODULE@.to_flat_assoc_list(Map, Pairs).

to_flat_assoc_list(Map, Pairs) :-
    map.foldr(prepend_pairs, Map, [], Pairs).

:- pred prepend_pairs(K::in, @GROUP@(V)::in,
    assoc_list(K, V)::in, assoc_list(K, V)::out) is det.

prepend_pairs(Key, Values, Pairs, Result) :-
    Result = list.map(func(V) = pair(Key, V), items(Values)) ++ Pairs.

from_flat_assoc_list(Pairs) = Map :-
    @MODULE@.from_flat_assoc_list(Pairs, Map).

from_flat_assoc_list(Pairs, Map) :-
    assoc_list.foldl(add, Pairs, map.init, Map).

from_corresponding_lists(Keys, Values) = Map :-
    @MODULE@.from_corresponding_lists(Keys, Values, Map).

from_corresponding_lists(Keys, Values, Map) :-
    list.foldl_corresponding(add, Keys, Values, map.init, Map).

from_corresponding_list_lists(Keys, List) = Map :-
    @MODULE@.from_corresponding_list_lists(Keys, List, Map).

from_corresponding_list_lists(Keys, Lists, Map) :-
    map.det_insert_from_corresponding_lists(Keys, Lists, map.init, Map).

values(Map) = Values :-
    @MODULE@.values(Map, Values).

values(Map, flatten(map.values(Map))).

:- func flatten(list(@GROUP@(V))) = list(V).

flatten(Groups) = list.condense(list.map(items, Groups)).

all_count(Map) = N :-
    @MODULE@.all_count(Map, N).

all_count(Map, Count) :-
    Count = map.foldl(func(_, Group, N) = N + length(items(Group)), Map, 0).

all_ucount(Map) = N :-
    @MODULE@.all_ucount(Map, N).

all_ucount(Map, uint.cast_from_int(all_count(Map))).

%---------------------------------------------------------------------------%
% What the plain map does as it is

init = map.init.

init(Map) :-
    map.init(Map).

is_empty(Map) :-
    map.is_empty(Map).

contains(Map, Key) :-
    map.contains(Map, Key).

search(Map, Key, Values) :-
    map.search(Map, Key, Values).

lookup(Map, Key) = map.lookup(Map, Key).

lookup(Map, Key, Values) :-
    map.lookup(Map, Key, Values).

delete(Map, Key) = map.delete(Map, Key).

delete(Key, !Map) :-
    map.delete(Key, !Map).

remove(Key, Values, !Map) :-
    map.remove(Key, Values, !Map).

det_remove(Key, Values, !Map) :-
    map.det_remove(Key, Values, !Map).

remove_smallest(Key, Values, !Map) :-
    map.remove_smallest(Key, Values, !Map).

select(Map, Set) = map.select(Map, Set).

select(MapA, Set, MapB) :-
    map.select(MapA, Set, MapB).

optimize(Map) = map.optimize(Map).

optimize(!Map) :-
    map.optimize(!Map).

to_assoc_list(Map) = map.to_assoc_list(Map).

to_assoc_list(Map, Pairs) :-
    map.to_assoc_list(Map, Pairs).

from_assoc_list(Pairs) = map.from_assoc_list(Pairs).

from_assoc_list(Pairs, Map) :-
    map.from_assoc_list(Pairs, Map).

from_sorted_assoc_list(Pairs) = map.from_sorted_assoc_list(Pairs).

from_sorted_assoc_list(Pairs, Map) :-
    map.from_sorted_assoc_list(Pairs, Map).

keys(Map) = map.keys(Map).

keys(Map, Keys) :-
    map.keys(Map, Keys).

sorted_keys(Map) = map.sorted_keys(Map).

sorted_keys(Map, Keys) :-
    map.sorted_keys(Map, Keys).

keys_as_set(Map) = map.keys_as_set(Map).

keys_as_set(Map, Set) :-
    map.keys_as_set(Map, Set).

count(Map) = map.count(Map).

count(Map, N) :-
    map.count(Map, N).

ucount(Map) = map.ucount(Map).

ucount(Map, N) :-
    map.ucount(Map, N).
