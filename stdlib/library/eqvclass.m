% Equivalence relations, kept as partitions of the elements seen so far.

:- module eqvclass.
:- interface.

:- import_module list.
:- import_module set.

    % Disjoint sets of elements.
:- type eqvclass(T).

    % Names one of those sets, until the relation next changes.
:- type partition_id.

    % The relation with no elements.
:- func init = eqvclass(T).
:- pred init(eqvclass(T)::out) is det.

    % The element is known, and lies in this partition.
:- pred is_member(eqvclass(T)::in, T::in) is semidet.
:- pred partition_id(eqvclass(T)::in, T::in, partition_id::out) is semidet.

    % Gives an element a partition of its own, unless it is known.
:- func ensure_element(eqvclass(T), T) = eqvclass(T).
:- pred ensure_element(T::in, eqvclass(T)::in, eqvclass(T)::out) is det.
:- pred ensure_element_partition_id(T::in, partition_id::out, eqvclass(T)::in,
    eqvclass(T)::out) is det.

    % The same, but throws if it is known.
:- func new_element(eqvclass(T), T) = eqvclass(T).
:- pred new_element(T::in, eqvclass(T)::in, eqvclass(T)::out) is det.

    % Joins the partitions of two elements, or of those at each position of two
    % lists, adding any that are new.
:- func ensure_equivalence(eqvclass(T), T, T) = eqvclass(T).
:- pred ensure_equivalence(T::in, T::in, eqvclass(T)::in, eqvclass(T)::out)
    is det.
:- func ensure_corresponding_equivalences(list(T), list(T), eqvclass(T)) =
    eqvclass(T).
:- pred ensure_corresponding_equivalences(list(T)::in, list(T)::in,
    eqvclass(T)::in, eqvclass(T)::out) is det.

    % The same, but throws if the two are equivalent already.
:- func new_equivalence(eqvclass(T), T, T) = eqvclass(T).
:- pred new_equivalence(T::in, T::in, eqvclass(T)::in, eqvclass(T)::out) is det.

    % The elements are all known, and in one partition.
:- pred same_eqvclass(eqvclass(T)::in, T::in, T::in) is semidet.
:- pred same_eqvclass_list(eqvclass(T)::in, list(T)::in) is semidet.

    % All the partitions.
:- func partition_set(eqvclass(T)) = set(set(T)).
:- pred partition_set(eqvclass(T)::in, set(set(T))::out) is det.
:- func partition_list(eqvclass(T)) = list(set(T)).
:- pred partition_list(eqvclass(T)::in, list(set(T))::out) is det.

    % The relation with these partitions. Throws if two overlap.
:- func partition_set_to_eqvclass(set(set(T))) = eqvclass(T).
:- pred partition_set_to_eqvclass(set(set(T))::in, eqvclass(T)::out) is det.
:- func partition_list_to_eqvclass(list(set(T))) = eqvclass(T).
:- pred partition_list_to_eqvclass(list(set(T))::in, eqvclass(T)::out) is det.

    % An element's partition, and the least element there. An unknown element
    % stands alone.
:- func get_equivalent_elements(eqvclass(T), T) = set(T).
:- func get_minimum_element(eqvclass(T), T) = T.

    % Forgets an element's whole partition.
:- func remove_equivalent_elements(eqvclass(T), T) = eqvclass(T).
:- pred remove_equivalent_elements(T::in, eqvclass(T)::in, eqvclass(T)::out)
    is det.

    % Splits each partition where the function's values differ.
:- func divide_equivalence_classes(func(T) = U, eqvclass(T)) = eqvclass(T).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module counter.
:- import_module int.
:- import_module require.
:- use_module map.
:- use_module multi_map.
:- use_module set_tree234.

:- type eqvclass(T)
    --->    eqvclass(
                supply      :: counter,
                members     :: map.map(partition_id, partition(T)),
                homes       :: map.map(T, partition_id)
            ).

:- type partition_id == int.

    % A small partition is a sorted list, and is written as a set is. A large
    % one is a tree, so that adding to it does not copy it.
:- type partition(T)
    --->    sol(list(T))
    ;       large(set_tree234.set_tree234(T)).

:- func from_sorted(list(T)) = partition(T).

from_sorted(Elements) =
    ( if length(Elements) =< 32 then
        sol(Elements)
    else
        large(set_tree234.from_sorted_list(Elements))
    ).

:- func elements(partition(T)) = list(T).

elements(sol(Elements)) = Elements.
elements(large(Tree)) = set_tree234.to_sorted_list(Tree).

:- func as_set(partition(T)) = set(T).

as_set(Partition) = set.from_sorted_list(elements(Partition)).

:- func size(partition(T)) = int.

size(sol(Elements)) = length(Elements).
size(large(Tree)) = set_tree234.count(Tree).

    % The new elements are sorted.
:- func extended(partition(T), list(T)) = partition(T).

extended(sol(Elements), New) = from_sorted(list.merge(Elements, New)).
extended(large(Tree), New) = large(set_tree234.insert_list(New, Tree)).

:- pred partition_of(eqvclass(T)::in, T::in, partition(T)::out) is semidet.

partition_of(Classes, X, map.lookup(Classes ^ members, Id)) :-
    partition_id(Classes, X, Id).

init = Classes :-
    init(Classes).

init(eqvclass(counter.init(0), map.init, map.init)).

is_member(Classes, X) :-
    map.contains(Classes ^ homes, X).

partition_id(Classes, X, Id) :-
    map.search(Classes ^ homes, X, Id).

ensure_element(Classes, Item) = Result :-
    ensure_element(Item, Classes, Result).

ensure_element(X, !Classes) :-
    ensure_element_partition_id(X, _, !Classes).

ensure_element_partition_id(X, Id, !Classes) :-
    ( if partition_id(!.Classes, X, Known) then
        Id = Known
    else
        add_partition(make_singleton_set(X), Id, !Classes)
    ).

new_element(Classes, Item) = Result :-
    new_element(Item, Classes, Result).

new_element(X, !Classes) :-
    ( if partition_id(!.Classes, X, _) then
        unexpected($pred, "new element is already in equivalence class")
    else
        add_partition(make_singleton_set(X), _, !Classes)
    ).

    % Throws if one of the elements is known.
:- pred add_partition(set(T)::in, partition_id::out,
    eqvclass(T)::in, eqvclass(T)::out) is det.

add_partition(Set, Id, eqvclass(Supply, Members, Homes), Result) :-
    allocate(Id, Supply, NewSupply),
    NewHomes = set.fold(func(X, Map) = map.det_insert(Map, X, Id), Set, Homes),
    map.set(Id, from_sorted(to_sorted_list(Set)), Members, NewMembers),
    Result = eqvclass(NewSupply, NewMembers, NewHomes).

ensure_equivalence(Classes, ItemA, ItemB) = Result :-
    ensure_equivalence(ItemA, ItemB, Classes, Result).

ensure_equivalence(X, Y, !Classes) :-
    ( if partition_id(!.Classes, X, _) then
        attach(Y, X, !Classes)
    else
        ensure_element(Y, !Classes),
        attach(X, Y, !Classes)
    ).

    % Makes X equivalent to an element that is known.
:- pred attach(T::in, T::in, eqvclass(T)::in, eqvclass(T)::out) is det.

attach(X, Known, !Classes) :-
    map.lookup(!.Classes ^ homes, Known, Home),
    ( if partition_id(!.Classes, X, Other) then
        ( if Other = Home then true else join(Other, Home, !Classes) )
    else
        move_into(Home, [X], !Classes)
    ).

    % The smaller partition moves, so an element moves O(log n) times in all.
:- pred join(partition_id::in, partition_id::in,
    eqvclass(T)::in, eqvclass(T)::out) is det.

join(IdA, IdB, !Classes) :-
    map.lookup(!.Classes ^ members, IdA, PartitionA),
    map.lookup(!.Classes ^ members, IdB, PartitionB),
    ( if size(PartitionA) > size(PartitionB) then
        join(IdB, IdA, !Classes)
    else
        !Classes ^ members := map.delete(!.Classes ^ members, IdA),
        move_into(IdB, elements(PartitionA), !Classes)
    ).

:- pred move_into(partition_id::in, list(T)::in,
    eqvclass(T)::in, eqvclass(T)::out) is det.

move_into(Id, Sorted, eqvclass(Supply, Members, Homes), Result) :-
    map.set(Id, extended(map.lookup(Members, Id), Sorted), Members, NewMembers),
    NewHomes = list.foldl(func(X, Map) = map.set(Map, X, Id), Sorted, Homes),
    Result = eqvclass(Supply, NewMembers, NewHomes).

ensure_corresponding_equivalences(ListA, ListB, Classes) = Result :-
    ensure_corresponding_equivalences(ListA, ListB, Classes, Result).

ensure_corresponding_equivalences(Xs, Ys, !Classes) :-
    foldl_corresponding(ensure_equivalence, Xs, Ys, !Classes).

new_equivalence(Classes, ItemA, ItemB) = Result :-
    new_equivalence(ItemA, ItemB, Classes, Result).

new_equivalence(X, Y, !Classes) :-
    ( if same_eqvclass(!.Classes, X, Y) then
        unexpected($pred, "the two elements are already equivalent")
    else
        ensure_equivalence(X, Y, !Classes)
    ).

same_eqvclass(Classes, X, Y) :-
    partition_id(Classes, X, Id),
    partition_id(Classes, Y, Id).

same_eqvclass_list(Classes, Xs) :-
    list.map(partition_id(Classes), Xs, Ids),
    all_same(Ids).

partition_set(Classes) = Set :-
    partition_set(Classes, Set).

partition_set(Classes, list_to_set(partition_list(Classes))).

partition_list(Classes) = List :-
    partition_list(Classes, List).

partition_list(Classes, list.map(as_set, map.values(Classes ^ members))).

partition_set_to_eqvclass(Set) = Classes :-
    partition_set_to_eqvclass(Set, Classes).

partition_set_to_eqvclass(Sets, Classes) :-
    partition_list_to_eqvclass(to_sorted_list(Sets), Classes).

partition_list_to_eqvclass(List) = Classes :-
    partition_list_to_eqvclass(List, Classes).

partition_list_to_eqvclass(Sets, Classes) :-
    Add = (pred(Set::in, Before::in, After::out) is det :-
        add_partition(Set, _, Before, After)),
    list.filter(set.is_non_empty, Sets, Inhabited),
    list.foldl(Add, Inhabited, eqvclass.init, Classes).

get_equivalent_elements(Classes, X) =
    ( if partition_of(Classes, X, Partition) then
        as_set(Partition)
    else
        make_singleton_set(X)
    ).

get_minimum_element(Classes, X) =
    ( if
        partition_of(Classes, X, Partition),
        (
            Partition = sol([Least | _])
        ;
            Partition = large(Tree),
            set_tree234.remove_least(Least, Tree, _)
        )
    then
        Least
    else
        X
    ).

remove_equivalent_elements(Classes, Item) = Result :-
    remove_equivalent_elements(Item, Classes, Result).

remove_equivalent_elements(X, Classes, Result) :-
    Classes = eqvclass(Supply, Members, Homes),
    ( if partition_id(Classes, X, Id) then
        map.det_remove(Id, Partition, Members, NewMembers),
        map.delete_list(elements(Partition), Homes, NewHomes),
        Result = eqvclass(Supply, NewMembers, NewHomes)
    else
        Result = Classes
    ).

divide_equivalence_classes(Func, Classes) = Divided :-
    Place = (func(X, Id, Parts) = multi_map.add(Parts, {Id, Func(X)}, X)),
    Lists = map.values(map.foldl(Place, Classes ^ homes, multi_map.init)),
    partition_list_to_eqvclass(list.map(from_list, Lists), Divided).
