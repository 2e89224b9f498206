% Lists of key-value pairs. Where a key occurs twice, the earlier pair counts.

:- module assoc_list.
:- interface.

:- import_module list.
:- import_module pair.

    % A list of `Key - Value' pairs.
:- type assoc_list(K, V) == list(pair(K, V)).
:- type assoc_list(T) == list(pair(T, T)).
:- inst assoc_list(I1, I2) == list(pair(I1, I2)).
:- inst assoc_list(I) == list(pair(I, I)).

    % Pairs keys with values by position. If the lengths differ, the first
    % throws and the second fails.
:- func from_corresponding_lists(list(K), list(V)) = assoc_list(K, V).
:- pred from_corresponding_lists(list(K)::in, list(V)::in,
    assoc_list(K, V)::out) is det.
:- pred maybe_from_corresponding_lists(list(K)::in, list(V)::in,
    assoc_list(K, V)::out) is semidet.

    % Exchanges keys and values.
:- func reverse_members(assoc_list(K, V)) = assoc_list(V, K).
:- pred reverse_members(assoc_list(K, V)::in, assoc_list(V, K)::out) is det.

    % The sides of the pairs, in the list's order.
:- func keys(assoc_list(K, V)) = list(K).
:- pred keys(assoc_list(K, V)::in, list(K)::out) is det.
:- func values(assoc_list(K, V)) = list(V).
:- pred values(assoc_list(K, V)::in, list(V)::out) is det.
:- pred keys_and_values(assoc_list(K, V)::in, list(K)::out, list(V)::out)
    is det.

    % The value of a key. Fails if it is absent.
:- pred search(assoc_list(K, V)::in, K::in, V::out) is semidet.
:- func elem(K, assoc_list(K, V)) = V is semidet.

    % The value of a key. Throws if it is absent.
:- pred lookup(assoc_list(K, V)::in, K::in, V::out) is det.
:- func det_elem(K, assoc_list(K, V)) = V is det.

    % Gives a key another value. Fails if it is absent.
:- pred update(K::in, V::in, assoc_list(K, V)::in, assoc_list(K, V)::out)
    is semidet.

    % Takes out a key's pair and returns the value. Fails if it is absent.
:- pred remove(assoc_list(K, V)::in, K::in, V::out, assoc_list(K, V)::out)
    is semidet.
:- pred svremove(K::in, V::out, assoc_list(K, V)::in, assoc_list(K, V)::out)
    is semidet.

    % Transforms one side of each pair. Only map_values shows both sides to its
    % closure.
:- func map_keys_only(func(K) = L, assoc_list(K, V)) = assoc_list(L, V).
:- pred map_keys_only(pred(K, L)::in(pred(in, out) is det),
    assoc_list(K, V)::in, assoc_list(L, V)::out) is det.
:- func map_values_only(func(V) = W, assoc_list(K, V)) = assoc_list(K, W).
:- pred map_values_only(pred(V, W)::in(pred(in, out) is det),
    assoc_list(K, V)::in, assoc_list(K, W)::out) is det.
:- func map_values(func(K, V) = W, assoc_list(K, V)) = assoc_list(K, W).
:- pred map_values(pred(K, V, W)::in(pred(in, in, out) is det),
    assoc_list(K, V)::in, assoc_list(K, W)::out) is det.

    % The pairs whose keys pass the test and, with a fourth argument, the
    % others.
:- func filter(pred(K)::in(pred(in) is semidet), assoc_list(K, V)::in) =
    (assoc_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet), assoc_list(K, V)::in,
    assoc_list(K, V)::out) is det.
:- pred filter(pred(K)::in(pred(in) is semidet), assoc_list(K, V)::in,
    assoc_list(K, V)::out, assoc_list(K, V)::out) is det.

    % The pairs whose keys fail the test.
:- func negated_filter(pred(K)::in(pred(in) is semidet), assoc_list(K, V)::in) =
    (assoc_list(K, V)::out) is det.
:- pred negated_filter(pred(K)::in(pred(in) is semidet), assoc_list(K, V)::in,
    assoc_list(K, V)::out) is det.

    % Merges two lists that are sorted by key.
:- func merge(assoc_list(K, V), assoc_list(K, V)) = assoc_list(K, V).
:- pred merge(assoc_list(K, V)::in, assoc_list(K, V)::in, assoc_list(K, V)::out)
    is det.

    % The pairs that are in both lists, whose keys must be strictly ascending.
:- func common_subset(assoc_list(K, V), assoc_list(K, V)) = assoc_list(K, V).

    % Updates accumulators with each key and value, from left to right.
:- pred foldl(pred(K, V, A, A), assoc_list(K, V), A, A).
:- mode foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, in, out) is nondet), in, in, out) is nondet.
:- pred foldl2(pred(K, V, A, A, B, B), assoc_list(K, V), A, A, B, B).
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
:- mode foldl2(in(pred(in, in, in, out, in, out) is nondet), in, in, out, in,
    out) is nondet.
:- pred foldl3(pred(K, V, A, A, B, B, C, C), assoc_list(K, V), A, A, B, B, C,
    C).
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

    % The same with just the keys, or just the values.
:- func foldl_keys(func(K, A) = A, assoc_list(K, V), A) = A.
:- pred foldl_keys(pred(K, A, A), assoc_list(K, V), A, A).
:- mode foldl_keys(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_keys(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_keys(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_keys(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_keys(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl_keys(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl_keys(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldl_keys(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- func foldl_values(func(V, A) = A, assoc_list(K, V), A) = A.
:- pred foldl_values(pred(V, A, A), assoc_list(K, V), A, A).
:- mode foldl_values(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_values(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_values(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_values(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_values(in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldl_values(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl_values(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldl_values(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- pred foldl2_values(pred(V, A, A, B, B), assoc_list(K, V), A, A, B, B).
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
:- pred foldl3_values(pred(V, A, A, B, B, C, C), assoc_list(K, V), A, A, B, B,
    C, C).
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

:- import_module require.
:- use_module string.
:- use_module type_desc.

from_corresponding_lists(Keys, Values) = Pairs :-
    assoc_list.from_corresponding_lists(Keys, Values, Pairs).

from_corresponding_lists(Keys, Values, Pairs) :-
    ( if maybe_from_corresponding_lists(Keys, Values, Zipped) then
        Pairs = Zipped
    else
        unexpected($pred, string.append_list([
            "lists have different lengths.",
            "\n\tKey list type: ",
            type_desc.type_name(type_desc.type_of(Keys)),
            "\n\tKey list length: ", string.int_to_string(length(Keys)),
            "\n\tValue list type: ",
            type_desc.type_name(type_desc.type_of(Values)),
            "\n\tValue list length: ", string.int_to_string(length(Values))]))
    ).

maybe_from_corresponding_lists([], [], []).
maybe_from_corresponding_lists([Key | Keys], [Value | Values],
        [Key - Value | Pairs]) :-
    maybe_from_corresponding_lists(Keys, Values, Pairs).

reverse_members(Pairs) = Result :-
    assoc_list.reverse_members(Pairs, Result).

reverse_members(Pairs, map((func(Key - Value) = Value - Key), Pairs)).

keys(Pairs) = Keys :-
    assoc_list.keys(Pairs, Keys).

keys([], []).
keys([Key - _ | Pairs], [Key | Keys]) :-
    keys(Pairs, Keys).

values(Pairs) = Values :-
    assoc_list.values(Pairs, Values).

values([], []).
values([_ - Value | Pairs], [Value | Values]) :-
    values(Pairs, Values).

keys_and_values(Pairs, keys(Pairs), values(Pairs)).

search([Here - Found | Pairs], Key, Value) :-
    ( if Here = Key then Value = Found else search(Pairs, Key, Value) ).

elem(Key, Pairs) = Value :-
    search(Pairs, Key, Value).

lookup(Pairs, Key, Value) :-
    ( if search(Pairs, Key, Found) then
        Value = Found
    else
        report_lookup_error("assoc_list.lookup: key not found", Key, Value)
    ).

det_elem(Key, Pairs) = Value :-
    lookup(Pairs, Key, Value).

update(Key, Value, [Pair | Pairs], Result) :-
    ( if Pair = Key - _ then
        Result = [Key - Value | Pairs]
    else
        update(Key, Value, Pairs, Rest),
        Result = [Pair | Rest]
    ).

remove(Pairs, Key, Value, Result) :-
    svremove(Key, Value, Pairs, Result).

svremove(Key, Value, [Pair | Pairs], Result) :-
    ( if Pair = Key - Found then
        Value = Found,
        Result = Pairs
    else
        svremove(Key, Value, Pairs, Rest),
        Result = [Pair | Rest]
    ).

map_keys_only(Func, Pairs) = Result :-
    Pred = (pred(X::in, R::out) is det :- R = Func(X)),
    assoc_list.map_keys_only(Pred, Pairs, Result).

map_keys_only(Pred, Pairs, Result) :-
    Result = map((func(Old - Value) = New - Value :- Pred(Old, New)), Pairs).

map_values_only(Func, Pairs) = Result :-
    Pred = (pred(X::in, R::out) is det :- R = Func(X)),
    assoc_list.map_values_only(Pred, Pairs, Result).

map_values_only(Pred, Pairs, Result) :-
    Result = map((func(Key - Old) = Key - New :- Pred(Old, New)), Pairs).

map_values(Func, Pairs) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    assoc_list.map_values(Pred, Pairs, Result).

map_values(Pred, Pairs, Result) :-
    Result = map((func(Key - Old) = Key - New :- Pred(Key, Old, New)), Pairs).

filter(Test, Pairs) = list.filter(key_passes(Test), Pairs).

filter(Test, Pairs, Passed) :-
    list.filter(key_passes(Test), Pairs, Passed).

filter(Test, Pairs, Passed, Failed) :-
    list.filter(key_passes(Test), Pairs, Passed, Failed).

negated_filter(Test, Pairs) = list.negated_filter(key_passes(Test), Pairs).

negated_filter(Test, Pairs, Failed) :-
    list.negated_filter(key_passes(Test), Pairs, Failed).

:- pred key_passes(pred(K)::in(pred(in) is semidet), pair(K, V)::in) is semidet.

key_passes(Test, Key - _) :-
    Test(Key).

merge(Left, Right) = Merged :-
    list.merge(compare_keys, Left, Right, Merged).

merge(Left, Right, Merged) :-
    list.merge(compare_keys, Left, Right, Merged).

:- pred compare_keys(pair(K, V)::in, pair(K, V)::in, comparison_result::out)
    is det.

compare_keys(A - _, B - _, Relation) :-
    compare(Relation, A, B).

common_subset(Left, Right) = Common :-
    ( if Left = [X | Xs], Right = [Y | Ys] then
        compare_keys(X, Y, Relation),
        ( if Relation = (<) then
            Common = common_subset(Xs, Right)
        else if X = Y then
            Common = [X | common_subset(Xs, Ys)]
        else
            Common = common_subset(Left, Ys)
        )
    else
        Common = []
    ).

foldl(_, [], !Acc).
foldl(Pred, [Key - Value | Pairs], !Acc) :-
    Pred(Key, Value, !Acc),
    assoc_list.foldl(Pred, Pairs, !Acc).

foldl_keys(Func, Pairs, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    assoc_list.foldl_keys(Pred, Pairs, Acc, Result).

foldl_keys(_, [], !Acc).
foldl_keys(Pred, [Key - _ | Pairs], !Acc) :-
    Pred(Key, !Acc),
    foldl_keys(Pred, Pairs, !Acc).

foldl_values(Func, Pairs, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    assoc_list.foldl_values(Pred, Pairs, Acc, Result).

foldl_values(_, [], !Acc).
foldl_values(Pred, [_ - Value | Pairs], !Acc) :-
    Pred(Value, !Acc),
    foldl_values(Pred, Pairs, !Acc).

foldl2(_, [], !A, !B).
foldl2(Pred, [Key - Value | Pairs], !A, !B) :-
    Pred(Key, Value, !A, !B),
    assoc_list.foldl2(Pred, Pairs, !A, !B).

foldl2_values(_, [], !A, !B).
foldl2_values(Pred, [_ - Value | Pairs], !A, !B) :-
    Pred(Value, !A, !B),
    foldl2_values(Pred, Pairs, !A, !B).

foldl3(_, [], !A, !B, !C).
foldl3(Pred, [Key - Value | Pairs], !A, !B, !C) :-
    Pred(Key, Value, !A, !B, !C),
    assoc_list.foldl3(Pred, Pairs, !A, !B, !C).

foldl3_values(_, [], !A, !B, !C).
foldl3_values(Pred, [_ - Value | Pairs], !A, !B, !C) :-
    Pred(Value, !A, !B, !C),
    foldl3_values(Pred, Pairs, !A, !B, !C).
