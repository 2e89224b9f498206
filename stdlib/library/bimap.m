% One-to-one maps, which can be searched by key and by value.
%
% A name that starts with `det_' throws an exception where the name without it
% fails.

:- module bimap.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.
:- import_module maybe.

    % Pairs in which no key and no value occurs twice.
:- type bimap(K, V).

    % A bimap with no pair, or with one.
:- func init = bimap(K, V).
:- pred init(bimap(K, V)::out) is det.
:- func singleton(K, V) = bimap(K, V).
:- pred is_empty(bimap(K, V)::in) is semidet.

    % The bimaps hold the same pairs. Unification also compares how they were
    % built.
:- pred equal(bimap(K, V)::in, bimap(K, V)::in) is semidet.

    % The number of pairs.
:- func count(bimap(K, V)) = int.

    % The value of a key, or the key of a value. Fails if there is none.
:- pred search(bimap(K, V), K, V).
:- mode search(in, in, out) is semidet.
:- mode search(in, out, in) is semidet.
:- func forward_search(bimap(K, V), K) = V is semidet.
:- pred forward_search(bimap(K, V)::in, K::in, V::out) is semidet.
:- func reverse_search(bimap(K, V), V) = K is semidet.
:- pred reverse_search(bimap(K, V)::in, K::out, V::in) is semidet.

    % The same for one or for a list, but throws if there is none.
:- func lookup(bimap(K, V), K) = V.
:- pred lookup(bimap(K, V)::in, K::in, V::out) is det.
:- func reverse_lookup(bimap(K, V), V) = K.
:- pred reverse_lookup(bimap(K, V)::in, K::out, V::in) is det.
:- func apply_forward_map_to_list(bimap(K, V), list(K)) = list(V).
:- pred apply_forward_map_to_list(bimap(K, V)::in, list(K)::in, list(V)::out)
    is det.
:- func apply_reverse_map_to_list(bimap(K, V), list(V)) = list(K).
:- pred apply_reverse_map_to_list(bimap(K, V)::in, list(V)::in, list(K)::out)
    is det.

    % The key, or the value, is present.
:- pred contains_key(bimap(K, V)::in, K::in) is semidet.
:- pred contains_value(bimap(K, V)::in, V::in) is semidet.

    % The keys, and the values, each in their own ascending order.
:- func ordinates(bimap(K, V)) = list(K).
:- pred ordinates(bimap(K, V)::in, list(K)::out) is det.
:- func coordinates(bimap(K, V)) = list(V).
:- pred coordinates(bimap(K, V)::in, list(V)::out) is det.

    % Adds pairs, whose keys and values must all be new.
:- func insert(bimap(K, V), K, V) = bimap(K, V) is semidet.
:- pred insert(K::in, V::in, bimap(K, V)::in, bimap(K, V)::out) is semidet.
:- func det_insert(bimap(K, V), K, V) = bimap(K, V).
:- pred det_insert(K::in, V::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func insert_from_assoc_list(assoc_list(K, V), bimap(K, V)) = bimap(K, V)
    is semidet.
:- pred insert_from_assoc_list(assoc_list(K, V)::in, bimap(K, V)::in,
    bimap(K, V)::out) is semidet.
:- func det_insert_from_assoc_list(assoc_list(K, V), bimap(K, V)) = bimap(K, V).
:- pred det_insert_from_assoc_list(assoc_list(K, V)::in, bimap(K, V)::in,
    bimap(K, V)::out) is det.
:- func det_insert_from_corresponding_lists(list(K), list(V), bimap(K, V)) =
    bimap(K, V).
:- pred det_insert_from_corresponding_lists(list(K)::in, list(V)::in,
    bimap(K, V)::in, bimap(K, V)::out) is det.

    % Returns the key's value if it has one, and adds the pair otherwise.
    % Throws if another key then has that value.
:- pred search_insert(K::in, V::in, maybe(V)::out, bimap(K, V)::in,
    bimap(K, V)::out) is det.

    % Adds pairs, dropping any that have the same key or the same value.
:- func set(bimap(K, V), K, V) = bimap(K, V).
:- pred set(K::in, V::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func set_from_assoc_list(assoc_list(K, V), bimap(K, V)) = bimap(K, V).
:- pred set_from_assoc_list(assoc_list(K, V)::in, bimap(K, V)::in,
    bimap(K, V)::out) is det.
:- func set_from_corresponding_lists(list(K), list(V), bimap(K, V)) = bimap(K,
    V).
:- pred set_from_corresponding_lists(list(K)::in, list(V)::in, bimap(K, V)::in,
    bimap(K, V)::out) is det.

    % Drops the pairs that have these keys, or these values.
:- func delete_key(bimap(K, V), K) = bimap(K, V).
:- pred delete_key(K::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func delete_value(bimap(K, V), V) = bimap(K, V).
:- pred delete_value(V::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func delete_keys(bimap(K, V), list(K)) = bimap(K, V).
:- pred delete_keys(list(K)::in, bimap(K, V)::in, bimap(K, V)::out) is det.
:- func delete_values(bimap(K, V), list(V)) = bimap(K, V).
:- pred delete_values(list(V)::in, bimap(K, V)::in, bimap(K, V)::out) is det.

    % The pairs of both, where the second wins on shared keys. Throws if the
    % result is not one-to-one.
:- func overlay(bimap(K, V), bimap(K, V)) = bimap(K, V).
:- pred overlay(bimap(K, V)::in, bimap(K, V)::in, bimap(K, V)::out) is det.

    % The pairs, by ascending key.
:- func to_assoc_list(bimap(K, V)) = assoc_list(K, V).
:- pred to_assoc_list(bimap(K, V)::in, assoc_list(K, V)::out) is det.

    % A bimap of the pairs, which must be one-to-one. Two lists must be equally
    % long.
:- func from_assoc_list(assoc_list(K, V)) = bimap(K, V) is semidet.
:- pred from_assoc_list(assoc_list(K, V)::in, bimap(K, V)::out) is semidet.
:- func det_from_assoc_list(assoc_list(K, V)) = bimap(K, V).
:- pred det_from_assoc_list(assoc_list(K, V)::in, bimap(K, V)::out) is det.
:- func from_corresponding_lists(list(K), list(V)) = bimap(K, V) is semidet.
:- pred from_corresponding_lists(list(K)::in, list(V)::in, bimap(K, V)::out)
    is semidet.
:- func det_from_corresponding_lists(list(K), list(V)) = bimap(K, V).
:- pred det_from_corresponding_lists(list(K)::in, list(V)::in, bimap(K, V)::out)
    is det.

    % Transforms one side of each pair. Throws if the result is not one-to-one.
:- func map_keys(func(V, K) = L, bimap(K, V)) = bimap(L, V).
:- pred map_keys(pred(V, K, L)::in(pred(in, in, out) is det), bimap(K, V)::in,
    bimap(L, V)::out) is det.
:- func map_values(func(K, V) = W, bimap(K, V)) = bimap(K, W).
:- pred map_values(pred(K, V, W)::in(pred(in, in, out) is det), bimap(K, V)::in,
    bimap(K, W)::out) is det.

    % Updates accumulators with each pair, by ascending key.
:- func foldl(func(K, V, A) = A, bimap(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), bimap(K, V), A, A).
:- mode foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(K, V, A, A, B, B), bimap(K, V), A, A, B, B).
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
:- pred foldl3(pred(K, V, A, A, B, B, C, C), bimap(K, V), A, A, B, B, C, C).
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

    % The pairs as a plain map, in either direction.
:- func forward_map(bimap(K, V)) = map(K, V).
:- func reverse_map(bimap(K, V)) = map(V, K).

%---------------------------------------------------------------------------%

:- implementation.

:- type bimap(K, V)
    --->    bimap(map(K, V), map(V, K)).

forward_map(bimap(Forward, _)) = Forward.

reverse_map(bimap(_, Reverse)) = Reverse.

init = Bimap :-
    bimap.init(Bimap).

init(bimap(Forward, Reverse)) :-
    map.init(Forward),
    map.init(Reverse).

singleton(Key, Value) =
    bimap(map.singleton(Key, Value), map.singleton(Value, Key)).

is_empty(bimap(Forward, _)) :-
    map.is_empty(Forward).

equal(bimap(ForwardA, _), bimap(ForwardB, _)) :-
    map.equal(ForwardA, ForwardB).

count(bimap(Forward, _)) = map.count(Forward).

:- pragma promise_equivalent_clauses(pred(search/3)).

search(Bimap::in, Key::in, Value::out) :-
    forward_search(Bimap, Key, Value).
search(Bimap::in, Key::out, Value::in) :-
    reverse_search(Bimap, Key, Value).

forward_search(Bimap, Key) = Value :-
    bimap.forward_search(Bimap, Key, Value).

forward_search(bimap(Forward, _), Key, Value) :-
    map.search(Forward, Key, Value).

reverse_search(bimap(_, Reverse), Value) = map.search(Reverse, Value).

reverse_search(bimap(_, Reverse), Key, Value) :-
    map.search(Reverse, Value, Key).

lookup(Bimap, Key) = Value :-
    bimap.lookup(Bimap, Key, Value).

lookup(bimap(Forward, _), Key, map.lookup(Forward, Key)).

reverse_lookup(bimap(_, Reverse), Value) = map.lookup(Reverse, Value).

reverse_lookup(bimap(_, Reverse), map.lookup(Reverse, Value), Value).

apply_forward_map_to_list(Bimap, Keys) = Values :-
    bimap.apply_forward_map_to_list(Bimap, Keys, Values).

apply_forward_map_to_list(bimap(Forward, _), Keys, Values) :-
    map.apply_to_list(Keys, Forward, Values).

apply_reverse_map_to_list(Bimap, Values) = Keys :-
    bimap.apply_reverse_map_to_list(Bimap, Values, Keys).

apply_reverse_map_to_list(bimap(_, Reverse), Values, Keys) :-
    map.apply_to_list(Values, Reverse, Keys).

contains_key(bimap(Forward, _), Key) :-
    map.contains(Forward, Key).

contains_value(bimap(_, Reverse), Value) :-
    map.contains(Reverse, Value).

ordinates(Bimap) = Keys :-
    bimap.ordinates(Bimap, Keys).

ordinates(bimap(Forward, _), map.keys(Forward)).

coordinates(Bimap) = Values :-
    bimap.coordinates(Bimap, Values).

coordinates(bimap(_, Reverse), map.keys(Reverse)).

insert(Bimap, Key, Value) = Result :-
    bimap.insert(Key, Value, Bimap, Result).

insert(Key, Value, bimap(Forward, Reverse), bimap(NewForward, NewReverse)) :-
    map.insert(Key, Value, Forward, NewForward),
    map.insert(Value, Key, Reverse, NewReverse).

det_insert(Bimap, Key, Value) = Result :-
    bimap.det_insert(Key, Value, Bimap, Result).

det_insert(Key, Value, bimap(Forward, Reverse), bimap(NewForward, NewReverse)) :-
    map.det_insert(Key, Value, Forward, NewForward),
    map.det_insert(Value, Key, Reverse, NewReverse).

insert_from_assoc_list(Pairs, Bimap) = Result :-
    bimap.insert_from_assoc_list(Pairs, Bimap, Result).

insert_from_assoc_list(Pairs, !Bimap) :-
    assoc_list.foldl(bimap.insert, Pairs, !Bimap).

det_insert_from_assoc_list(Pairs, Bimap) = Result :-
    bimap.det_insert_from_assoc_list(Pairs, Bimap, Result).

det_insert_from_assoc_list(Pairs, !Bimap) :-
    assoc_list.foldl(bimap.det_insert, Pairs, !Bimap).

det_insert_from_corresponding_lists(Keys, Values, Bimap) = Result :-
    bimap.det_insert_from_corresponding_lists(Keys, Values, Bimap, Result).

det_insert_from_corresponding_lists(Keys, Values, !Bimap) :-
    list.foldl_corresponding(bimap.det_insert, Keys, Values, !Bimap).

search_insert(Key, Value, MaybeOld, !Bimap) :-
    ( if forward_search(!.Bimap, Key, Old) then
        MaybeOld = yes(Old)
    else
        MaybeOld = no,
        bimap.det_insert(Key, Value, !Bimap)
    ).

set(Bimap, Key, Value) = Result :-
    bimap.set(Key, Value, Bimap, Result).

set(Key, Value, !Bimap) :-
    delete_key(Key, !Bimap),
    delete_value(Value, !Bimap),
    bimap.det_insert(Key, Value, !Bimap).

set_from_assoc_list(Pairs, Bimap) = Result :-
    bimap.set_from_assoc_list(Pairs, Bimap, Result).

set_from_assoc_list(Pairs, !Bimap) :-
    assoc_list.foldl(bimap.set, Pairs, !Bimap).

set_from_corresponding_lists(Keys, Values, Bimap) = Result :-
    bimap.set_from_corresponding_lists(Keys, Values, Bimap, Result).

set_from_corresponding_lists(Keys, Values, !Bimap) :-
    list.foldl_corresponding(bimap.set, Keys, Values, !Bimap).

delete_key(Bimap, Key) = Result :-
    bimap.delete_key(Key, Bimap, Result).

delete_key(Key, Bimap @ bimap(Forward, Reverse), Result) :-
    ( if map.remove(Key, Value, Forward, NewForward) then
        Result = bimap(NewForward, map.delete(Reverse, Value))
    else
        Result = Bimap
    ).

delete_value(Bimap, Value) = Result :-
    bimap.delete_value(Value, Bimap, Result).

delete_value(Value, !Bimap) :-
    ( if reverse_search(!.Bimap, Key, Value) then
        delete_key(Key, !Bimap)
    else
        true
    ).

delete_keys(Bimap, Keys) = Result :-
    bimap.delete_keys(Keys, Bimap, Result).

delete_keys(Keys, !Bimap) :-
    list.foldl(delete_key, Keys, !Bimap).

delete_values(Bimap, Values) = Result :-
    bimap.delete_values(Values, Bimap, Result).

delete_values(Values, !Bimap) :-
    list.foldl(delete_value, Values, !Bimap).

overlay(BimapA, BimapB) = Result :-
    bimap.overlay(BimapA, BimapB, Result).

overlay(bimap(ForwardA, _), bimap(ForwardB, _), Bimap) :-
    Bimap = from_forward_map(map.overlay(ForwardA, ForwardB)).

:- func from_forward_map(map(K, V)) = bimap(K, V).

from_forward_map(Forward) = bimap(Forward, Reverse) :-
    Invert = (func(Key, Value, Map) = map.det_insert(Map, Value, Key)),
    Reverse = map.foldl(Invert, Forward, map.init).

to_assoc_list(Bimap) = Pairs :-
    bimap.to_assoc_list(Bimap, Pairs).

to_assoc_list(bimap(Forward, _), map.to_assoc_list(Forward)).

from_assoc_list(Pairs) = Bimap :-
    bimap.from_assoc_list(Pairs, Bimap).

from_assoc_list(Pairs, Bimap) :-
    insert_from_assoc_list(Pairs, bimap.init, Bimap).

det_from_assoc_list(Pairs) = Bimap :-
    bimap.det_from_assoc_list(Pairs, Bimap).

det_from_assoc_list(Pairs, Bimap) :-
    bimap.det_insert_from_assoc_list(Pairs, bimap.init, Bimap).

from_corresponding_lists(Keys, Values) = Bimap :-
    bimap.from_corresponding_lists(Keys, Values, Bimap).

from_corresponding_lists(Keys, Values, Bimap) :-
    maybe_from_corresponding_lists(Keys, Values, Pairs),
    bimap.from_assoc_list(Pairs, Bimap).

det_from_corresponding_lists(Keys, Values) = Bimap :-
    bimap.det_from_corresponding_lists(Keys, Values, Bimap).

det_from_corresponding_lists(Keys, Values, Bimap) :-
    bimap.det_insert_from_corresponding_lists(Keys, Values, bimap.init, Bimap).

map_keys(Func, Bimap) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    bimap.map_keys(Pred, Bimap, Result).

map_keys(Pred, bimap(_, Reverse), bimap(NewForward, NewReverse)) :-
    map.map_values(Pred, Reverse, Mapped),
    from_forward_map(Mapped) = bimap(NewReverse, NewForward).

map_values(Func, Bimap) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    bimap.map_values(Pred, Bimap, Result).

map_values(Pred, bimap(Forward, _), from_forward_map(Mapped)) :-
    map.map_values(Pred, Forward, Mapped).

foldl(Func, bimap(Forward, _), Acc) = map.foldl(Func, Forward, Acc).

foldl(Pred, bimap(Forward, _), !Acc) :-
    map.foldl(Pred, Forward, !Acc).

foldl2(Pred, bimap(Forward, _), !A, !B) :-
    map.foldl2(Pred, Forward, !A, !B).

foldl3(Pred, bimap(Forward, _), !A, !B, !C) :-
    map.foldl3(Pred, Forward, !A, !B, !C).
