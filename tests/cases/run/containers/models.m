% The commonest containers against sorted or plain lists.

:- module models.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module assoc_list, bag, cord, int, list, map, pair, pqueue, queue.
:- import_module steps.

main(!IO) :-
    agree("map", map_step, {map.init, []}, !IO),
    agree("sequences", sequence_step, {queue.init, cord.empty, []}, !IO),
    agree("multisets", multiset_step, {bag.init, pqueue.init, []}, !IO),
    ( if list.all_true(builds_balanced, 0 .. 70) then
        io.write_string("sorted input: ok\n", !IO)
    else
        io.write_string("sorted input: differs\n", !IO)
    ).

:- type maps == {map(int, int), assoc_list(int, int)}.
:- pred map_step(int::in, int::in, maps::in, maps::out) is semidet.

map_step(Choice, X, {Map0, Model0}, {Map, Model}) :-
    list.negated_filter((pred((Key - _)::in) is semidet :- Key = X), Model0, Others),
    ( if Choice < 5 then
        map.set(X, Choice, Map0, Map),
        list.sort([X - Choice | Others], Model)
    else
        map.delete(X, Map0, Map),
        Model = Others
    ),
    map.to_assoc_list(Map, Model),
    list.all_true((pred((K - V)::in) is semidet :- map.search(Map, K, V)), Model).

:- type sequences == {queue(int), cord(int), list(int)}.
:- pred sequence_step(int::in, int::in, sequences::in, sequences::out) is semidet.

sequence_step(Choice, X, {Queue0, Cord0, Model0}, {Queue, Cord, Model}) :-
    ( if Choice = 0, Model0 = [First | Rest] then
        queue.get(First, Queue0, Queue),
        cord.head_tail(Cord0, First, Cord),
        Model = Rest
    else if Choice = 1, list.split_last(Model0, Front, Last) then
        queue.get_from_back(Last, Queue0, Queue),
        cord.split_last(Cord0, Cord, Last),
        Model = Front
    else if Choice < 5 then
        queue.put_on_front(X, Queue0, Queue),
        cord.cons(X, Cord0, Cord),
        Model = [X | Model0]
    else
        queue.put(X, Queue0, Queue),
        cord.snoc(X, Cord0, Cord),
        list.append(Model0, [X], Model)
    ),
    queue.to_list(Queue) = Model,
    cord.to_list(Cord) = Model.

:- type multisets == {bag(int), pqueue(int, int), list(int)}.
:- pred multiset_step(int::in, int::in, multisets::in, multisets::out) is semidet.

multiset_step(Choice, X, {Bag0, Heap0, Model0}, {Bag, Heap, Model}) :-
    ( if Choice < 3, Model0 = [Least | Rest] then
        bag.remove_smallest(Least, Bag0, Bag),
        pqueue.remove(Least, Least, Heap0, Heap),
        Model = Rest
    else
        bag.insert(X, Bag0, Bag),
        pqueue.insert(X, X, Heap0, Heap),
        list.merge([X], Model0, Model)
    ),
    bag.to_list(Bag) = Model,
    pqueue.length(Heap) = list.length(Model).

    % Removal loses keys, or throws, if the leaves are not equally deep.
:- pred builds_balanced(int::in) is semidet.

builds_balanced(Size) :-
    Keys = 1 .. Size,
    map.from_sorted_assoc_list(assoc_list.from_corresponding_lists(Keys, Keys), Map),
    Remove = (pred(K::in, Before::in, After::out) is semidet :-
        map.remove(K, K, Before, After)),
    list.foldl(Remove, Keys, Map, Emptied),
    map.is_empty(Emptied).
