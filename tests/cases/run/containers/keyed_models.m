% The containers that have keys or indices, against lists.

:- module keyed_models.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module assoc_list, bool, deconstruct, float, int, list, pair, steps, univ.
:- use_module bimap, bt_array, injection, kv_list, multi_map, one_or_more_map.
:- use_module psqueue, ra_list, rbtree, rtree, stack, version_bitmap.
:- use_module version_store.

main(!IO) :-
    agree("rbtree", rbtree_step, {rbtree.init, []}, !IO),
    agree("bimap", bimap_step, {bimap.init, []}, !IO),
    agree("injection", injection_step, {injection.init, []}, !IO),
    agree("multi-maps", multi_step, {multi_map.init, one_or_more_map.init, []}, !IO),
    agree("psqueue", psqueue_step, {psqueue.init, []}, !IO),
    agree("kv_list", kv_step, {kv_list.kv_nil, []}, !IO),
    ra_list.init(Empty),
    agree("indexed", indexed_step,
        {Empty, bt_array.make_empty_array(5), stack.init, []}, !IO),
    agree("version_bitmap", bitmap_step, {version_bitmap.init(0, no), []}, !IO),
    agree("version_store", store_step, {version_store.init, []}, !IO),
    agree("rtree", rtree_step, {rtree.init, []}, !IO).

:- type pairs == assoc_list(int, int).

:- func without_key(int, pairs) = pairs.

without_key(Key, Pairs) =
    list.filter((pred((K - _)::in) is semidet :- K \= Key), Pairs).

:- func without_value(int, pairs) = pairs.

without_value(Value, Pairs) =
    list.filter((pred((_ - V)::in) is semidet :- V \= Value), Pairs).

:- type tree == rbtree.rbtree(int, int).
:- pred rbtree_step(int::in, int::in, {tree, pairs}::in, {tree, pairs}::out)
    is semidet.

rbtree_step(Choice, X, {Old, Before}, {New, After}) :-
    ( if Choice < 4 then
        rbtree.set(X, Choice, Old, New),
        After = sort([X - Choice | without_key(X, Before)])
    else if Choice = 4, Before = [Key - Value | Rest] then
        rbtree.remove_smallest(Key, Value, Old, New),
        After = Rest
    else if Choice = 5, split_last(Before, Front, Key - Value) then
        rbtree.remove_largest(Key, Value, Old, New),
        After = Front
    else
        rbtree.delete(X, Old, New),
        After = without_key(X, Before)
    ),
    rbtree.to_assoc_list(New) = After,
    black_height(univ(New), "red", _),
    ( if find_first_match((pred((K - _)::in) is semidet :- K >= X), After, Next) then
        rbtree.upper_bound_search(New, X, fst(Next), snd(Next))
    else
        not rbtree.upper_bound_search(New, X, _, _)
    ).

:- pred black_height(univ::in, string::in, int::out) is semidet.

black_height(Tree, Parent, Height) :-
    deconstruct(univ_value(Tree), canonicalize, _, _, Fields),
    ( if Fields = [Paint, _, _, Left, Right] then
        functor(univ_value(Paint), canonicalize, Colour, _),
        black_height(Left, Colour, Below),
        black_height(Right, Colour, Below),
        ( if Colour = "red" then Parent = "black", Height = Below
        else Height = Below + 1 )
    else
        Height = 0
    ).

:- type bimap == bimap.bimap(int, int).
:- pred bimap_step(int::in, int::in, {bimap, pairs}::in, {bimap, pairs}::out)
    is semidet.

bimap_step(Choice, X, {Old, Before}, {New, After}) :-
    Value = (X * Choice) mod 31,
    ( if Choice < 6 then
        bimap.set(X, Value, Old, New),
        After = sort([X - Value | without_key(X, without_value(Value, Before))])
    else
        bimap.delete_value(Value, Old, New),
        After = without_value(Value, Before)
    ),
    bimap.to_assoc_list(New) = After,
    bimap.coordinates(New, sort(values(After))).

    % The model has every value that a key ever had, the latest first.
:- type injection == injection.injection(int, int).
:- pred injection_step(int::in, int::in, {injection, pairs}::in,
    {injection, pairs}::out) is semidet.

injection_step(Choice, X, {Old, Before}, {New, After}) :-
    Key = X mod 7,
    Value = X // 3,
    ( if Choice = 0 then
        injection.delete_key(Key, Old, New),
        After = without_key(Key, Before)
    else if list.member(Owner - Value, Before), Owner \= Key then
        not injection.set(Key, Value, Old, _),
        New = Old,
        After = Before
    else
        injection.set(Key, Value, Old, New),
        After = [Key - Value | without_value(Value, Before)]
    ),
    injection.values(New, sort(values(After))),
    all_true((pred((K - V)::in) is semidet :-
        injection.reverse_lookup(New, V) = K,
        search(After, K, injection.lookup(New, K))), After).

:- type multis ==
    {multi_map.multi_map(int, int), one_or_more_map.one_or_more_map(int, int), pairs}.
:- pred multi_step(int::in, int::in, multis::in, multis::out) is semidet.

multi_step(Choice, X, {!.Multi, !.More, Before}, {!:Multi, !:More, After}) :-
    Key = X mod 5,
    Value = X mod 3,
    ( if Choice < 3 then
        multi_map.add(Key, Value, !Multi),
        one_or_more_map.add(Key, Value, !More),
        After = [Key - Value | Before]
    else
        multi_map.delete(Key, Value, !Multi),
        one_or_more_map.delete(Key, Value, !More),
        After = delete_all(Before, Key - Value)
    ),
    ByKey = sort(func(A - _, B - _) = ordering(A, B), After),
    multi_map.to_flat_assoc_list(!.Multi) = ByKey,
    one_or_more_map.to_flat_assoc_list(!.More) = ByKey,
    multi_map.keys(!.Multi, sort_and_remove_dups(keys(After))).

:- type psqueue == psqueue.psqueue(int, int).
:- pred psqueue_step(int::in, int::in, {psqueue, pairs}::in, {psqueue, pairs}::out)
    is semidet.

psqueue_step(Choice, X, {Old, Before}, {New, After}) :-
    Priority = Choice * 100 + X,
    ( if Choice < 2, Before = [Least - Key | Rest] then
        psqueue.remove_least(Least, Key, Old, New),
        After = Rest
    else
        ( if list.member(X, values(Before)) then
            psqueue.adjust(func(_) = Priority, X, Old, New)
        else
            psqueue.insert(Priority, X, Old, New)
        ),
        After = sort([Priority - X | without_value(X, Before)])
    ),
    psqueue.to_assoc_list(New) = After.

:- type kv == kv_list.kv_list(int, int).
:- pred kv_step(int::in, int::in, {kv, pairs}::in, {kv, pairs}::out) is semidet.

kv_step(Choice, X, {Old, Before}, {New, After}) :-
    ( if search(Before, X // 4, Value) then
        kv_list.svremove(X // 4, Value, Old, New),
        After = without_key(X // 4, Before)
    else
        New = kv_list.merge(Old, kv_list.kv_cons(X // 4, Choice, kv_list.kv_nil)),
        After = sort([X // 4 - Choice | Before])
    ),
    kv_list.kv_list_to_assoc_list(New) = After.

    % The array has the model's items backwards, from index 5.
:- type indexed ==
    {ra_list.ra_list(int), bt_array.bt_array(int), stack.stack(int), list(int)}.
:- pred indexed_step(int::in, int::in, indexed::in, indexed::out) is semidet.

indexed_step(Choice, X, {!.List, !.Array, !.Stack, Before},
        {!:List, !:Array, !:Stack, After}) :-
    Last = 4 + length(Before),
    ( if Choice < 3, Before = [_ | Rest] then
        ra_list.drop(1, !List),
        bt_array.shrink(5, Last - 1, !Array),
        stack.pop(_, !Stack),
        After = Rest
    else if Choice < 5, replace_nth(Before, X mod 16 + 1, X, Changed) then
        ra_list.update(X mod 16, X, !List),
        !Array ^ bt_array.elem(Last - X mod 16) := X,
        After = Changed
    else
        ra_list.cons(X, !List),
        bt_array.resize(5, Last + 1, X, !Array),
        stack.push(X, !Stack),
        After = [X | Before]
    ),
    ra_list.ra_list_to_list(!.List, After),
    bt_array.to_list(!.Array, reverse(After)),
    stack.depth(!.Stack, length(After)),
    ( if index0(After, X // 4, Item) then
        ra_list.index0(!.List, X // 4, Item)
    else
        not ra_list.index0(!.List, X // 4, _)
    ).

:- type bits == {version_bitmap.version_bitmap, list(bool)}.
:- pred bitmap_step(int::in, int::in, bits::in, bits::out) is semidet.

bitmap_step(Choice, X, {Old, Before}, {New, After}) :-
    ( if Choice = 0 then
        New = version_bitmap.complement(Old),
        After = map(func(B) = bool.not(B), Before)
    else if Choice < 7, index0(Before, X, Bit) then
        version_bitmap.flip(X, Old, New),
        replace_nth(Before, X + 1, bool.not(Bit), After)
    else
        version_bitmap.resize(X, yes, Old, New),
        After = take_upto(X, Before ++ duplicate(X, yes))
    ),
    Bits = (func(Bitmap) = map(func(At) = version_bitmap.bit(At, Bitmap),
        0 .. version_bitmap.num_bits(Bitmap) - 1)),
    Bits(New) = After,
    Bits(Old) = Before.

:- type store(S) ==
    {version_store.version_store(S), assoc_list(version_store.mutvar(int, S), int)}.
:- pred store_step(int::in, int::in, store(S)::in, store(S)::out) is semidet.

store_step(Choice, X, {Old, Before}, {New, After}) :-
    ( if Choice > 0, index0(Before, X // 4, Variable - _) then
        version_store.set_mutvar(Variable, X, Old, New),
        update(Variable, X, Before, After)
    else
        version_store.new_mutvar(X, Variable, Old, New),
        After = [Variable - X | Before]
    ),
    all_true(holds(New), take_upto(25, After)),
    all_true(holds(Old), take_upto(25, Before)).

:- pred holds(version_store.version_store(S)::in,
    pair(version_store.mutvar(int, S), int)::in) is semidet.

holds(Store, Variable - version_store.lookup(Store, Variable)).

:- type boxes == {rtree.rtree(rtree.box, int), list(int)}.
:- pred rtree_step(int::in, int::in, boxes::in, boxes::out) is semidet.

rtree_step(Choice, X, {Old, Before}, {New, After}) :-
    ( if delete_first(Before, X, Rest) then
        rtree.delete(box(X), X, Old, New),
        After = Rest
    else
        rtree.insert(box(X), X, Old, New),
        After = sort([X | Before])
    ),
    Query = box(X + Choice),
    filter((pred(Y::in) is semidet :- rtree.intersects(box(Y), Query)), After,
        sort(rtree.search_intersects(New, Query))),
    Bottom = (pred(rtree.box(_, _, Y, _)::in, Y::out) is semidet :- Y >= 0.0),
    Row = (pred(Y::in, float(Y // 10)::out) is semidet :- Y >= 0),
    ( if After = [Least | _] then
        rtree.search_first(Bottom, Row, New, 99.0, _, float(Least // 10))
    else
        rtree.is_empty(New)
    ).

:- func box(int) = rtree.box.

box(X) = rtree.box(float(X mod 10), float(X mod 10) + 1.5,
    float(X // 10), float(X // 10) + 1.5).
