% Maps in which no two keys share a value, and which can be searched by value.
% A key's former values still lead back to it, until they are deleted.
%
% A name that starts with `det_' throws an exception where the name without it
% fails.

:- module injection.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.

    % A map from keys to values, and one from values to keys.
:- type injection(K, V).

    % The injection with no keys.
:- func init = injection(K, V).
:- pred init(injection(K, V)::out) is det.
:- pred is_empty(injection(K, V)::in) is semidet.

    % The injection with one key.
:- func singleton(K, V) = injection(K, V).

    % A key's value, or a value's key. Fails if there is none.
:- func forward_search(injection(K, V), K) = V is semidet.
:- pred forward_search(injection(K, V)::in, K::in, V::out) is semidet.
:- func reverse_search(injection(K, V), V) = K is semidet.
:- pred reverse_search(injection(K, V)::in, K::out, V::in) is semidet.

    % The value leads back to the key.
:- pred search(injection(K, V), K, V).
:- mode search(in, in, out) is cc_nondet.
:- mode search(in, out, in) is semidet.

    % The values of keys, or the keys of values, which must be present.
:- func lookup(injection(K, V), K) = V.
:- pred lookup(injection(K, V)::in, K::in, V::out) is det.
:- func reverse_lookup(injection(K, V), V) = K.
:- pred reverse_lookup(injection(K, V)::in, K::out, V::in) is det.
:- func apply_forward_map_to_list(injection(K, V), list(K)) = list(V).
:- pred apply_forward_map_to_list(injection(K, V)::in, list(K)::in,
    list(V)::out) is det.
:- func apply_reverse_map_to_list(injection(K, V), list(V)) = list(K).
:- pred apply_reverse_map_to_list(injection(K, V)::in, list(V)::in,
    list(K)::out) is det.

    % All the keys, or all the values, in order.
:- func keys(injection(K, V)) = list(K).
:- pred keys(injection(K, V)::in, list(K)::out) is det.
:- func values(injection(K, V)) = list(V).
:- pred values(injection(K, V)::in, list(V)::out) is det.

    % The key, or the value, is present.
:- pred contains_key(injection(K, V)::in, K::in) is semidet.
:- pred contains_value(injection(K, V)::in, V::in) is semidet.

    % Adds pairs whose keys and values must be new.
:- func insert(injection(K, V), K, V) = injection(K, V) is semidet.
:- pred insert(K::in, V::in, injection(K, V)::in, injection(K, V)::out)
    is semidet.
:- func det_insert(injection(K, V), K, V) = injection(K, V).
:- pred det_insert(K::in, V::in, injection(K, V)::in, injection(K, V)::out)
    is det.
:- func insert_from_assoc_list(assoc_list(K, V), injection(K, V)) = injection(K,
    V) is semidet.
:- pred insert_from_assoc_list(assoc_list(K, V)::in, injection(K, V)::in,
    injection(K, V)::out) is semidet.
:- func det_insert_from_assoc_list(assoc_list(K, V), injection(K, V)) =
    injection(K, V).
:- pred det_insert_from_assoc_list(assoc_list(K, V)::in, injection(K, V)::in,
    injection(K, V)::out) is det.
:- func insert_from_corresponding_lists(list(K), list(V), injection(K, V)) =
    injection(K, V) is semidet.
:- pred insert_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is semidet.
:- func det_insert_from_corresponding_lists(list(K), list(V), injection(K, V)) =
    injection(K, V).
:- pred det_insert_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is det.

    % Gives a key, which must be present, a value, which must be new.
:- func update(injection(K, V), K, V) = injection(K, V) is semidet.
:- pred update(K::in, V::in, injection(K, V)::in, injection(K, V)::out)
    is semidet.
:- func det_update(injection(K, V), K, V) = injection(K, V).
:- pred det_update(K::in, V::in, injection(K, V)::in, injection(K, V)::out)
    is det.

    % Gives keys, new or not, values that must lead to no other key.
:- func set(injection(K, V), K, V) = injection(K, V) is semidet.
:- pred set(K::in, V::in, injection(K, V)::in, injection(K, V)::out) is semidet.
:- func det_set(injection(K, V), K, V) = injection(K, V).
:- pred det_set(K::in, V::in, injection(K, V)::in, injection(K, V)::out) is det.
:- func set_from_assoc_list(assoc_list(K, V), injection(K, V)) = injection(K, V)
    is semidet.
:- pred set_from_assoc_list(assoc_list(K, V)::in, injection(K, V)::in,
    injection(K, V)::out) is semidet.
:- func det_set_from_assoc_list(assoc_list(K, V), injection(K, V)) =
    injection(K, V).
:- pred det_set_from_assoc_list(assoc_list(K, V)::in, injection(K, V)::in,
    injection(K, V)::out) is det.
:- func set_from_corresponding_lists(list(K), list(V), injection(K, V)) =
    injection(K, V) is semidet.
:- pred set_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is semidet.
:- func det_set_from_corresponding_lists(list(K), list(V), injection(K, V)) =
    injection(K, V).
:- pred det_set_from_corresponding_lists(list(K)::in, list(V)::in,
    injection(K, V)::in, injection(K, V)::out) is det.

    % Drops keys, if present, with all their values. Reads the whole injection.
:- func delete_key(injection(K, V), K) = injection(K, V).
:- pred delete_key(K::in, injection(K, V)::in, injection(K, V)::out) is det.
:- func delete_keys(injection(K, V), list(K)) = injection(K, V).
:- pred delete_keys(list(K)::in, injection(K, V)::in, injection(K, V)::out)
    is det.

    % Drops former values, if present. A key's current value throws an
    % exception.
:- func delete_value(injection(K, V), V) = injection(K, V).
:- pred delete_value(V::in, injection(K, V)::in, injection(K, V)::out) is det.
:- func delete_values(injection(K, V), list(V)) = injection(K, V).
:- pred delete_values(list(V)::in, injection(K, V)::in, injection(K, V)::out)
    is det.

    % All the pairs of both. They must share no key and no value.
:- func merge(injection(K, V), injection(K, V)) = injection(K, V).
:- pred merge(injection(K, V)::in, injection(K, V)::in, injection(K, V)::out)
    is det.

    % The same, but a shared key gets its value from the second.
:- func overlay(injection(K, V), injection(K, V)) = injection(K, V).
:- pred overlay(injection(K, V)::in, injection(K, V)::in, injection(K, V)::out)
    is det.

    % Transforms each key, or drops it if the call fails. Of keys that become
    % equal, the greatest keeps its value.
:- func map_keys(func(V, K) = L, injection(K, V)) = injection(L, V).
:- pred map_keys(pred(V, K, L)::in(pred(in, in, out) is det),
    injection(K, V)::in, injection(L, V)::out) is det.
:- pred filter_map_keys(pred(V, K, L)::in(pred(in, in, out) is semidet),
    injection(K, V)::in, injection(L, V)::out) is det.

    % Transforms each value. Values of different keys must stay different.
:- func map_values(func(K, V) = W, injection(K, V)) = injection(K, W).
:- pred map_values(pred(K, V, W)::in(pred(in, in, out) is det),
    injection(K, V)::in, injection(K, W)::out) is det.

    % The two maps.
:- func forward_map(injection(K, V)) = map(K, V).
:- pred forward_map(injection(K, V)::in, map(K, V)::out) is det.
:- func reverse_map(injection(K, V)) = map(V, K).
:- pred reverse_map(injection(K, V)::in, map(V, K)::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module pair.
:- import_module require.

:- type injection(K, V)
    --->    injection(map(K, V), map(V, K)).

init = Injection :-
    init(Injection).

init(injection(map.init, map.init)).

is_empty(injection(Forward, _)) :-
    map.is_empty(Forward).

singleton(Key, Value) =
    injection(map.singleton(Key, Value), map.singleton(Value, Key)).

forward_map(Injection) = Map :-
    forward_map(Injection, Map).

forward_map(injection(Forward, _), Forward).

reverse_map(Injection) = Map :-
    reverse_map(Injection, Map).

reverse_map(injection(_, Reverse), Reverse).

forward_search(Injection, Key) = Value :-
    forward_search(Injection, Key, Value).

forward_search(injection(Forward, _), Key, Value) :-
    map.search(Forward, Key, Value).

reverse_search(Injection, Value) = Key :-
    reverse_search(Injection, Key, Value).

reverse_search(injection(_, Reverse), Key, Value) :-
    map.search(Reverse, Value, Key).

:- pragma promise_equivalent_clauses(pred(search/3)).

search(Injection::in, Key::in, Value::out) :-
    forward_search(Injection, Key, Current),
    cc_multi_equal(Current, Value).
search(Injection::in, Key::out, Value::in) :-
    reverse_search(Injection, Key, Value).

lookup(Injection, Key) = Value :-
    lookup(Injection, Key, Value).

lookup(injection(Forward, _), Key, map.lookup(Forward, Key)).

reverse_lookup(Injection, Value) = Key :-
    reverse_lookup(Injection, Key, Value).

reverse_lookup(injection(_, Reverse), map.lookup(Reverse, Value), Value).

apply_forward_map_to_list(Injection, Keys) = Values :-
    apply_forward_map_to_list(Injection, Keys, Values).

apply_forward_map_to_list(injection(Forward, _), Keys, Values) :-
    map.apply_to_list(Keys, Forward, Values).

apply_reverse_map_to_list(Injection, Values) = Keys :-
    apply_reverse_map_to_list(Injection, Values, Keys).

apply_reverse_map_to_list(injection(_, Reverse), Values, Keys) :-
    map.apply_to_list(Values, Reverse, Keys).

keys(Injection) = Keys :-
    keys(Injection, Keys).

keys(injection(Forward, _), map.keys(Forward)).

values(Injection) = Values :-
    values(Injection, Values).

values(injection(_, Reverse), map.keys(Reverse)).

contains_key(injection(Forward, _), Key) :-
    map.contains(Forward, Key).

contains_value(injection(_, Reverse), Value) :-
    map.contains(Reverse, Value).

insert(Injection, Key, Value) = Result :-
    insert(Key, Value, Injection, Result).

insert(Key, Value, injection(!.Forward, !.Reverse), Result) :-
    map.insert(Key, Value, !Forward),
    map.insert(Value, Key, !Reverse),
    Result = injection(!.Forward, !.Reverse).

det_insert(Injection, Key, Value) = Result :-
    det_insert(Key, Value, Injection, Result).

det_insert(Key, Value, injection(!.Forward, !.Reverse), Result) :-
    map.det_insert(Key, Value, !Forward),
    map.det_insert(Value, Key, !Reverse),
    Result = injection(!.Forward, !.Reverse).

update(Injection, Key, Value) = Result :-
    update(Key, Value, Injection, Result).

update(Key, Value, injection(!.Forward, !.Reverse), Result) :-
    map.update(Key, Value, !Forward),
    map.insert(Value, Key, !Reverse),
    Result = injection(!.Forward, !.Reverse).

det_update(Injection, Key, Value) = Result :-
    det_update(Key, Value, Injection, Result).

det_update(Key, Value, injection(!.Forward, !.Reverse), Result) :-
    map.det_update(Key, Value, !Forward),
    map.det_insert(Value, Key, !Reverse),
    Result = injection(!.Forward, !.Reverse).

set(Injection, Key, Value) = Result :-
    set(Key, Value, Injection, Result).

set(Key, Value, injection(!.Forward, !.Reverse), Result) :-
    not ( map.search(!.Reverse, Value, Owner), Owner \= Key ),
    map.set(Key, Value, !Forward),
    map.set(Value, Key, !Reverse),
    Result = injection(!.Forward, !.Reverse).

det_set(Injection, Key, Value) = Result :-
    det_set(Key, Value, Injection, Result).

det_set(Key, Value, !Injection) :-
    ( if injection.set(Key, Value, !Injection) then
        true
    else
        error("injection.det_set: value is already associated with another key")
    ).

insert_from_assoc_list(Pairs, Injection) = Result :-
    insert_from_assoc_list(Pairs, Injection, Result).

insert_from_assoc_list(Pairs, !Injection) :-
    assoc_list.foldl(injection.insert, Pairs, !Injection).

insert_from_corresponding_lists(Keys, Values, Injection) = Result :-
    insert_from_corresponding_lists(Keys, Values, Injection, Result).

insert_from_corresponding_lists(Keys, Values, !Injection) :-
    list.foldl_corresponding(injection.insert, Keys, Values, !Injection).

det_insert_from_assoc_list(Pairs, Injection) = Result :-
    det_insert_from_assoc_list(Pairs, Injection, Result).

det_insert_from_assoc_list(Pairs, !Injection) :-
    assoc_list.foldl(injection.det_insert, Pairs, !Injection).

det_insert_from_corresponding_lists(Keys, Values, Injection) = Result :-
    det_insert_from_corresponding_lists(Keys, Values, Injection, Result).

det_insert_from_corresponding_lists(Keys, Values, !Injection) :-
    list.foldl_corresponding(injection.det_insert, Keys, Values, !Injection).

set_from_assoc_list(Pairs, Injection) = Result :-
    set_from_assoc_list(Pairs, Injection, Result).

set_from_assoc_list(Pairs, !Injection) :-
    assoc_list.foldl(injection.set, Pairs, !Injection).

set_from_corresponding_lists(Keys, Values, Injection) = Result :-
    set_from_corresponding_lists(Keys, Values, Injection, Result).

set_from_corresponding_lists(Keys, Values, !Injection) :-
    list.foldl_corresponding(injection.set, Keys, Values, !Injection).

det_set_from_assoc_list(Pairs, Injection) = Result :-
    det_set_from_assoc_list(Pairs, Injection, Result).

det_set_from_assoc_list(Pairs, !Injection) :-
    assoc_list.foldl(injection.det_set, Pairs, !Injection).

det_set_from_corresponding_lists(Keys, Values, Injection) = Result :-
    det_set_from_corresponding_lists(Keys, Values, Injection, Result).

det_set_from_corresponding_lists(Keys, Values, !Injection) :-
    list.foldl_corresponding(injection.det_set, Keys, Values, !Injection).

delete_key(Injection, Key) = Result :-
    delete_key(Key, Injection, Result).

delete_key(Key, !Injection) :-
    delete_keys([Key], !Injection).

delete_keys(Injection, Keys) = Result :-
    delete_keys(Keys, Injection, Result).

delete_keys(Keys, injection(!.Forward, !.Reverse), Result) :-
    map.delete_list(Keys, !Forward),
    drop_orphans(!.Forward, !Reverse),
    Result = injection(!.Forward, !.Reverse).

    % Drops the values whose keys are gone.
:- pred drop_orphans(map(K, V)::in, map(V, K)::in, map(V, K)::out) is det.

drop_orphans(Forward, Reverse, map.from_sorted_assoc_list(Kept)) :-
    HasKey = (pred((_ - Key)::in) is semidet :- map.contains(Forward, Key)),
    list.filter(HasKey, map.to_assoc_list(Reverse), Kept).

delete_value(Injection, Value) = Result :-
    delete_value(Value, Injection, Result).

delete_value(Value, injection(Forward, Reverse), Result) :-
    ( if map.search(Reverse, Value, Key), map.search(Forward, Key, Value) then
        error($pred, "value is associated with a key")
    else
        Result = injection(Forward, map.delete(Reverse, Value))
    ).

delete_values(Injection, Values) = Result :-
    delete_values(Values, Injection, Result).

delete_values(Values, !Injection) :-
    list.foldl(delete_value, Values, !Injection).

merge(InjectionA, InjectionB) = Result :-
    merge(InjectionA, InjectionB, Result).

merge(injection(ForwardA, ReverseA), injection(ForwardB, ReverseB), Result) :-
    map.merge(ForwardA, ForwardB, Forward),
    Result = injection(Forward, map.merge(ReverseA, ReverseB)).

overlay(InjectionA, InjectionB) = Result :-
    overlay(InjectionA, InjectionB, Result).

overlay(injection(ForwardA, ReverseA), injection(ForwardB, ReverseB), Result) :-
    map.overlay(ForwardA, ForwardB, Forward),
    Result = injection(Forward, map.merge(ReverseA, ReverseB)).

map_keys(Func, Injection) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    map_keys(Pred, Injection, Result).

map_keys(Pred, Injection, Result) :-
    Total = (pred(Value::in, Key::in, New::out) is semidet :-
        semidet_true, Pred(Value, Key, New)),
    filter_map_keys(Total, Injection, Result).

filter_map_keys(Pred, injection(Forward, Reverse), Result) :-
    Ahead = (pred((K - V)::in, (New - V)::out) is semidet :- Pred(V, K, New)),
    Back = (pred((V - K)::in, (V - New)::out) is semidet :- Pred(V, K, New)),
    list.filter_map(Ahead, map.to_assoc_list(Forward), Pairs),
    map.set_from_assoc_list(Pairs, map.init, NewForward),
    list.filter_map(Back, map.to_assoc_list(Reverse), Inverse),
    drop_orphans(NewForward, map.from_sorted_assoc_list(Inverse), NewReverse),
    Result = injection(NewForward, NewReverse).

map_values(Func, Injection) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    map_values(Pred, Injection, Result).

map_values(Pred, injection(Forward, Reverse), Result) :-
    map.map_values(Pred, Forward, NewForward),
    map.foldl(add_image(Pred), Reverse, map.init, NewReverse),
    Result = injection(NewForward, NewReverse).

:- pred add_image(pred(K, V, W)::in(pred(in, in, out) is det), V::in, K::in,
    map(W, K)::in, map(W, K)::out) is det.

add_image(Pred, Value, Key, !Reverse) :-
    Pred(Key, Value, Image),
    ( if map.search(!.Reverse, Image, Owner), Owner \= Key then
        error("injection.map_values: merged two values with different keys")
    else
        map.set(Image, Key, !Reverse)
    ).
