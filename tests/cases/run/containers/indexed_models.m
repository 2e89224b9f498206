% Arrays, hash tables, non-empty lists and joins of unequal maps, against lists and maps.

:- module indexed_models.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module assoc_list, int, list, pair, steps.
:- use_module array, hash_table, map, one_or_more, version_array, version_hash_table.

main(!IO) :-
    agree("arrays", array_step, {array.array([0]), version_array.from_list([0]), [0]}, !IO),
    agree("hash tables", table_step, {version_hash_table.init(crowded, 1, 0.9), map.init}, !IO),
    agree("one_or_more", non_empty_step, [], !IO),
    agree("joins", join_step, [], !IO).

:- type arrays == {array.array(int), version_array.version_array(int), list(int)}.
:- pred array_step(int::in, int::in, arrays::in, arrays::out) is semidet.

array_step(Choice, X, {Array0, Version0, Model0}, {Array, Version, Model}) :-
    Size = length(Model0),
    Index = X mod Size,
    ( if Choice < 2 then
        array.resize(Size + 2, X, Array0, Array),
        version_array.resize(Size + 2, X, Version0, Version),
        Model = Model0 ++ [X, X]
    else if Choice = 2 then
        array.shrink(Index + 1, Array0, Array),
        version_array.resize(Index + 1, X, Version0, Version),
        det_take(Index + 1, Model0, Model)
    else if Choice = 3 then
        Array = array.sort(Array0),
        sort(Model0, Model),
        Version = version_array.from_list(Model)
    else
        array.set(Index, X, Array0, Array),
        version_array.set(Index, X, Version0, Version),
        det_replace_nth_element0(Index, X, Model0, Model)
    ),
    array.to_list(Array) = Model,
    array.foldr(cons, Array, []) = Model,
    version_array.to_list(Version) = Model,
    version_array.to_list(Version0) = Model0.

    % Few values, some negative, so that buckets are shared.
:- pred crowded(int::in, int::out) is det.

crowded(Key, Key mod 23 - 11).

:- type tables == {version_hash_table.version_hash_table(int, int), map.map(int, int)}.
:- pred table_step(int::in, int::in, tables::in, tables::out) is semidet.

table_step(Choice, X, {Version0, Model0}, {Version, Model}) :-
    Table0 = hash_table.from_assoc_list(crowded, 1, 0.9, map.to_assoc_list(Model0)),
    ( if Choice < 5 then
        hash_table.set(X, Choice, Table0, Table),
        version_hash_table.set(X, Choice, Version0, Version),
        map.set(X, Choice, Model0, Model)
    else
        hash_table.delete(X, Table0, Table),
        version_hash_table.delete(X, Version0, Version),
        map.delete(X, Model0, Model)
    ),
    map.to_assoc_list(Model, Pairs),
    sort(hash_table.to_assoc_list(Table), Pairs),
    hash_table.num_occupants(Table) = length(Pairs),
    all_true((pred((K - V)::in) is semidet :- hash_table.search(Table, K, V)), Pairs),
    sort(version_hash_table.to_assoc_list(Version), Pairs),
    sort(version_hash_table.to_assoc_list(Version0), map.to_assoc_list(Model0)).

:- pred is_list(one_or_more.one_or_more(T)::in, list(T)::in) is semidet.

is_list(Items, one_or_more.one_or_more_to_list(Items)).

:- pred non_empty_step(int::in, int::in, list(int)::in, list(int)::out) is semidet.

non_empty_step(Choice, X, Old, List) :-
    List = [X mod 5 | take_upto(Choice, Old)],
    one_or_more.list_to_one_or_more(List, Items),
    is_list(one_or_more.reverse(Items), reverse(List)),
    is_list(one_or_more.sort(Items), sort(List)),
    is_list(one_or_more.sort_and_remove_dups(Items), sort_and_remove_dups(List)),
    is_list(one_or_more.remove_dups(Items), remove_dups(List)),
    is_list(one_or_more.remove_adjacent_dups(Items), remove_adjacent_dups(List)),
    is_list(one_or_more.zip(Items, one_or_more.reverse(Items)), zip(List, reverse(List))),
    is_list(one_or_more.replace_all(Items, 1, 9), replace_all(List, 1, 9)),
    is_list(one_or_more.map(plus(X), Items), map(plus(X), List)),
    is_list(one_or_more.map(func(Chunk) = one_or_more.one_or_more_to_list(Chunk),
        one_or_more.chunk(Items, 3)), chunk(List, 3)),
    one_or_more.delete_all(Items, 2) = delete_all(List, 2) : list(int),
    one_or_more.filter(odd, Items) = filter(odd, List) : list(int),
    one_or_more.foldr(minus, Items, 0) = foldr(minus, List, 0) : int,
    one_or_more.split_last(Items, Front, Last),
    split_last(List, Front, Last).

    % Subtraction shows which operand was taken for the first.
:- pred join_step(int::in, int::in, list(int)::in, list(int)::out) is semidet.

join_step(Choice, X, Old, Keys) :-
    Keys = [X | take_upto(Choice, Old)],
    Small = map.from_corresponding_lists(Keys, map(times(3), Keys)),
    Large = map.from_corresponding_lists(0 .. X, 0 .. X),
    joins(Small, Large),
    joins(Large, Small).

:- pred joins(map.map(int, int)::in, map.map(int, int)::in) is semidet.

joins(Left, Right) :-
    Subtract = (pred((K - A)::in, (K2 - (A - B))::out) is semidet :- map.search(Right, K, B), K2 = K),
    filter_map(Subtract, map.to_assoc_list(Left), Shared),
    map.to_assoc_list(map.intersect(minus, Left, Right), Shared),
    map.set_from_assoc_list(Shared, map.overlay(Left, Right), All),
    map.equal(map.union(minus, Left, Right), All).
