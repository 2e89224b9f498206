% Association lists that keep each key and value in the list's own cell.
% A key is sought from the front, and its first pair is the one that counts.

:- module kv_list.
:- interface.

:- import_module assoc_list.
:- import_module list.

    % Key-value pairs, in any order.
:- type kv_list(K, V)
    --->    kv_nil
    ;       kv_cons(K, V, kv_list(K, V)).

    % Pairs up two lists, which must be as long as each other.
:- func from_corresponding_lists(list(K), list(V)) = kv_list(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in, kv_list(K, V)::out)
    is det.

    % Conversions from and to association lists.
:- func assoc_list_to_kv_list(assoc_list(K, V)) = kv_list(K, V).
:- func kv_list_to_assoc_list(kv_list(K, V)) = assoc_list(K, V).

    % Swaps each key with its value.
:- func reverse_members(kv_list(K, V)) = kv_list(V, K).
:- pred reverse_members(kv_list(K, V)::in, kv_list(V, K)::out) is det.

    % The keys, the values, or both, in order.
:- func keys(kv_list(K, V)) = list(K).
:- pred keys(kv_list(K, V)::in, list(K)::out) is det.
:- func values(kv_list(K, V)) = list(V).
:- pred values(kv_list(K, V)::in, list(V)::out) is det.
:- pred keys_and_values(kv_list(K, V)::in, list(K)::out, list(V)::out) is det.

    % A key's value. Fails if it is absent.
:- pred search(kv_list(K, V)::in, K::in, V::out) is semidet.
:- func elem(K, kv_list(K, V)) = V is semidet.

    % The same, but an absent key throws an exception.
:- pred lookup(kv_list(K, V)::in, K::in, V::out) is det.
:- func det_elem(K, kv_list(K, V)) = V is det.

    % Replaces a key's value. Fails if it is absent.
:- pred update(K::in, V::in, kv_list(K, V)::in, kv_list(K, V)::out) is semidet.

    % Takes out a key and its value. Fails if it is absent.
:- pred remove(kv_list(K, V)::in, K::in, V::out, kv_list(K, V)::out) is semidet.
:- pred svremove(K::in, V::out, kv_list(K, V)::in, kv_list(K, V)::out)
    is semidet.

    % Transforms each key, or each value.
:- func map_keys_only(func(K) = L, kv_list(K, V)) = kv_list(L, V).
:- pred map_keys_only(pred(K, L)::in(pred(in, out) is det), kv_list(K, V)::in,
    kv_list(L, V)::out) is det.
:- func map_values_only(func(V) = W, kv_list(K, V)) = kv_list(K, W).
:- pred map_values_only(pred(V, W)::in(pred(in, out) is det), kv_list(K, V)::in,
    kv_list(K, W)::out) is det.
:- func map_values(func(K, V) = W, kv_list(K, V)) = kv_list(K, W).
:- pred map_values(pred(K, V, W)::in(pred(in, in, out) is det),
    kv_list(K, V)::in, kv_list(K, W)::out) is det.

    % The pairs whose keys pass the test, those that do not, or both.
:- func filter(pred(K)::in(pred(in) is semidet), kv_list(K, V)::in) =
    (kv_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet), kv_list(K, V)::in,
    kv_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet), kv_list(K, V)::in,
    kv_list(K, V)::out, kv_list(K, V)::out) is det.
:- func negated_filter(pred(K)::in(pred(in) is semidet), kv_list(K, V)::in) =
    (kv_list(K, V)::out) is det.
:- pred negated_filter(pred(K)::in(pred(in) is semidet), kv_list(K, V)::in,
    kv_list(K, V)::out) is det.

    % Merges two lists that are sorted by key.
:- func merge(kv_list(K, V), kv_list(K, V)) = kv_list(K, V).
:- pred merge(kv_list(K, V)::in, kv_list(K, V)::in, kv_list(K, V)::out) is det.

    % Updates accumulators with each pair, key or value, from the front.
:- func foldl(func(K, V, A) = A, kv_list(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), kv_list(K, V), A, A).
:- mode foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, in, out) is nondet), in, in, out) is nondet.
:- func foldl_keys(func(K, A) = A, kv_list(K, V), A) = A.
:- pred foldl_keys(pred(K, A, A), kv_list(K, V), A, A).
:- mode foldl_keys(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_keys(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_keys(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_keys(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_keys(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl_keys(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl_keys(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldl_keys(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- func foldl_values(func(V, A) = A, kv_list(K, V), A) = A.
:- pred foldl_values(pred(V, A, A), kv_list(K, V), A, A).
:- mode foldl_values(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_values(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_values(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_values(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_values(in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldl_values(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl_values(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldl_values(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- pred foldl2(pred(K, V, A, A, B, B), kv_list(K, V), A, A, B, B).
:- mode foldl2(in(pred(in, in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, in, out, in, out) is semidet), in, in, out, in,
    out) is semidet.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is semidet), in,in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.
:- mode foldl2(in(pred(in, in, in, out, in, out) is nondet), in, in, out, in,
    out) is nondet.
:- pred foldl2_values(pred(V, A, A, B, B), kv_list(K, V), A, A, B, B).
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
:- mode foldl2_values(in(pred(in, in, out, in, out) is multi), in, in, out, in,
    out) is multi.
:- mode foldl2_values(in(pred(in, in, out, in, out) is nondet), in, in, out, in,
    out) is nondet.
:- pred foldl3(pred(K, V, A, A, B, B, C, C), kv_list(K, V), A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is det), in, in, out,
    in, out, in, out) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, mdi, muo) is det), in, in, out,
    in, out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, di, uo) is det), in, in, out,
    in, out, di, uo) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is semidet), in, in,
    out, in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, mdi, muo) is semidet), in, in,
    out, in, out, mdi, muo) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, di, uo) is semidet), in, in,
    out, in, out, di, uo) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is nondet), in, in,
    out, in, out, in, out) is nondet.
:- pred foldl3_values(pred(V, A, A, B, B, C, C), kv_list(K, V), A, A, B, B, C,
    C).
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
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is multi), in, in,
    out, in, out, in, out) is multi.
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is nondet), in, in,
    out, in, out, in, out) is nondet.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module pair.
:- import_module require.

assoc_list_to_kv_list([]) = kv_nil.
assoc_list_to_kv_list([Key - Value | Pairs]) =
    kv_cons(Key, Value, assoc_list_to_kv_list(Pairs)).

kv_list_to_assoc_list(kv_nil) = [].
kv_list_to_assoc_list(kv_cons(Key, Value, Rest)) =
    [Key - Value | kv_list_to_assoc_list(Rest)].

search(kv_cons(K, V, Rest), Key, Value) :-
    ( if K = Key then Value = V else kv_list.search(Rest, Key, Value) ).

elem(Key, Pairs) = Value :-
    kv_list.search(Pairs, Key, Value).

lookup(Pairs, Key, Value) :-
    ( if kv_list.search(Pairs, Key, Found) then
        Value = Found
    else
        report_lookup_error("kv_list.lookup: key not found", Key)
    ).

det_elem(Key, Pairs) = Value :-
    kv_list.lookup(Pairs, Key, Value).

update(Key, Value, kv_cons(K, V, Rest), Result) :-
    ( if K = Key then
        Result = kv_cons(K, Value, Rest)
    else
        kv_list.update(Key, Value, Rest, Others),
        Result = kv_cons(K, V, Others)
    ).

remove(kv_cons(K, V, Rest), Key, Value, Result) :-
    ( if K = Key then
        Value = V,
        Result = Rest
    else
        kv_list.remove(Rest, Key, Value, Others),
        Result = kv_cons(K, V, Others)
    ).

svremove(Key, Value, Pairs, Result) :-
    kv_list.remove(Pairs, Key, Value, Result).

foldl(Func, Pairs, Acc) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    foldl(Pred, Pairs, Acc, Result).

foldl(_, kv_nil, !Acc).
foldl(Pred, kv_cons(Key, Value, Rest), !Acc) :-
    Pred(Key, Value, !Acc),
    kv_list.foldl(Pred, Rest, !Acc).

foldl_keys(Func, Pairs, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    foldl_keys(Pred, Pairs, Acc, Result).

foldl_keys(_, kv_nil, !Acc).
foldl_keys(Pred, kv_cons(Key, _, Rest), !Acc) :-
    Pred(Key, !Acc),
    kv_list.foldl_keys(Pred, Rest, !Acc).

foldl_values(Func, Pairs, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    foldl_values(Pred, Pairs, Acc, Result).

foldl_values(_, kv_nil, !Acc).
foldl_values(Pred, kv_cons(_, Value, Rest), !Acc) :-
    Pred(Value, !Acc),
    kv_list.foldl_values(Pred, Rest, !Acc).

foldl2(_, kv_nil, !A, !B).
foldl2(Pred, kv_cons(Key, Value, Rest), !A, !B) :-
    Pred(Key, Value, !A, !B),
    kv_list.foldl2(Pred, Rest, !A, !B).

foldl2_values(_, kv_nil, !A, !B).
foldl2_values(Pred, kv_cons(_, Value, Rest), !A, !B) :-
    Pred(Value, !A, !B),
    kv_list.foldl2_values(Pred, Rest, !A, !B).

foldl3(_, kv_nil, !A, !B, !C).
foldl3(Pred, kv_cons(Key, Value, Rest), !A, !B, !C) :-
    Pred(Key, Value, !A, !B, !C),
    kv_list.foldl3(Pred, Rest, !A, !B, !C).

foldl3_values(_, kv_nil, !A, !B, !C).
foldl3_values(Pred, kv_cons(_, Value, Rest), !A, !B, !C) :-
    Pred(Value, !A, !B, !C),
    kv_list.foldl3_values(Pred, Rest, !A, !B, !C).

%---------------------------------------------------------------------------%
% Operations on whole lists, which association lists do as well

from_corresponding_lists(Keys, Values) = Pairs :-
    from_corresponding_lists(Keys, Values, Pairs).

from_corresponding_lists(Keys, Values, assoc_list_to_kv_list(Pairs)) :-
    assoc_list.from_corresponding_lists(Keys, Values, Pairs).

reverse_members(Pairs) = Result :-
    reverse_members(Pairs, Result).

reverse_members(PairsA, assoc_list_to_kv_list(PairsB)) :-
    assoc_list.reverse_members(kv_list_to_assoc_list(PairsA), PairsB).

keys(Pairs) = Keys :-
    keys(Pairs, Keys).

keys(Pairs, Keys) :-
    assoc_list.keys(kv_list_to_assoc_list(Pairs), Keys).

values(Pairs) = Values :-
    values(Pairs, Values).

values(Pairs, Values) :-
    assoc_list.values(kv_list_to_assoc_list(Pairs), Values).

keys_and_values(Pairs, Keys, Values) :-
    assoc_list.keys_and_values(kv_list_to_assoc_list(Pairs), Keys, Values).

map_keys_only(Func, Pairs) = Result :-
    Pred = (pred(X::in, R::out) is det :- R = Func(X)),
    map_keys_only(Pred, Pairs, Result).

map_keys_only(Pred, PairsA, assoc_list_to_kv_list(PairsB)) :-
    assoc_list.map_keys_only(Pred, kv_list_to_assoc_list(PairsA), PairsB).

map_values_only(Func, Pairs) = Result :-
    Pred = (pred(X::in, R::out) is det :- R = Func(X)),
    map_values_only(Pred, Pairs, Result).

map_values_only(Pred, PairsA, assoc_list_to_kv_list(PairsB)) :-
    assoc_list.map_values_only(Pred, kv_list_to_assoc_list(PairsA), PairsB).

map_values(Func, Pairs) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    map_values(Pred, Pairs, Result).

map_values(Pred, PairsA, assoc_list_to_kv_list(PairsB)) :-
    assoc_list.map_values(Pred, kv_list_to_assoc_list(PairsA), PairsB).

filter(Pred, Pairs) = Result :-
    filter(Pred, Pairs, Result).

filter(Pred, PairsA, assoc_list_to_kv_list(PairsB)) :-
    assoc_list.filter(Pred, kv_list_to_assoc_list(PairsA), PairsB).

negated_filter(Pred, Pairs) = Result :-
    negated_filter(Pred, Pairs, Result).

negated_filter(Pred, PairsA, assoc_list_to_kv_list(PairsB)) :-
    assoc_list.negated_filter(Pred, kv_list_to_assoc_list(PairsA), PairsB).

filter(Pred, PairsA, assoc_list_to_kv_list(PairsB),
        assoc_list_to_kv_list(PairsC)) :-
    assoc_list.filter(Pred, kv_list_to_assoc_list(PairsA), PairsB, PairsC).

merge(PairsA, PairsB) = Result :-
    merge(PairsA, PairsB, Result).

merge(PairsA, PairsB, assoc_list_to_kv_list(PairsC)) :-
    assoc_list.merge(kv_list_to_assoc_list(PairsA),
        kv_list_to_assoc_list(PairsB), PairsC).
