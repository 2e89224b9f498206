% Priority queues, from which the pair with the least key comes out first.
% Inserting, removing and merging take O(log n) time.

:- module pqueue.
:- interface.

:- import_module assoc_list.

    % Key-value pairs. A key may occur several times.
:- type pqueue(K, V).

    % The queue with no pairs.
:- func init = pqueue(K, V).
:- pred init(pqueue(K, V)::out) is det.
:- pred is_empty(pqueue(K, V)::in) is semidet.

    % Reads the first pair, or takes it out. Fails on an empty queue.
:- pred peek(pqueue(K, V)::in, K::out, V::out) is semidet.
:- pred peek_key(pqueue(K, V)::in, K::out) is semidet.
:- pred peek_value(pqueue(K, V)::in, V::out) is semidet.
:- pred remove(K::out, V::out, pqueue(K, V)::in, pqueue(K, V)::out) is semidet.

    % The same, but an empty queue throws an exception.
:- pred det_peek(pqueue(K, V)::in, K::out, V::out) is det.
:- func det_peek_key(pqueue(K, V)) = K.
:- func det_peek_value(pqueue(K, V)) = V.
:- pred det_remove(K::out, V::out, pqueue(K, V)::in, pqueue(K, V)::out) is det.

    % Adds a pair.
:- func insert(pqueue(K, V), K, V) = pqueue(K, V).
:- pred insert(K::in, V::in, pqueue(K, V)::in, pqueue(K, V)::out) is det.

    % All the pairs of both queues.
:- func merge(pqueue(K, V), pqueue(K, V)) = pqueue(K, V).
:- pred merge(pqueue(K, V)::in, pqueue(K, V)::in, pqueue(K, V)::out) is det.

    % The pairs in the order in which they would come out.
:- func to_assoc_list(pqueue(K, V)) = assoc_list(K, V).
:- pred to_assoc_list(pqueue(K, V)::in, assoc_list(K, V)::out) is det.

    % A queue of the pairs.
:- func assoc_list_to_pqueue(assoc_list(K, V)) = pqueue(K, V).
:- pred assoc_list_to_pqueue(assoc_list(K, V)::in, pqueue(K, V)::out) is det.
:- func from_assoc_list(assoc_list(K, V)) = pqueue(K, V).

    % The number of pairs.
:- func length(pqueue(K, V)) = int.

    % Transforms each value.
:- pred map_values((func(V1) = V2)::in, pqueue(K, V1)::in, pqueue(K, V2)::out)
    is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module list.
:- import_module pair.
:- import_module require.

    % A leftist heap. The int is the length of the path down the right side,
    % which is never longer in the right subtree than in the left.
:- type pqueue(K, V)
    --->    empty
    ;       pqueue(int, K, V, pqueue(K, V), pqueue(K, V)).

init = Queue :-
    init(Queue).

init(empty).

is_empty(empty).

peek(pqueue(_, Key, Value, _, _), Key, Value).

peek_key(pqueue(_, Key, _, _, _), Key).

peek_value(pqueue(_, _, Value, _, _), Value).

det_peek(empty, _, _) :-
    unexpected($pred, "empty priority queue").
det_peek(pqueue(_, Key, Value, _, _), Key, Value).

det_peek_key(Queue) = Key :-
    det_peek(Queue, Key, _).

det_peek_value(Queue) = Value :-
    det_peek(Queue, _, Value).

remove(Key, Value, pqueue(_, Key, Value, Left, Right), meld(Left, Right)).

det_remove(_, _, empty, _) :-
    unexpected($pred, "empty priority queue").
det_remove(Key, Value, pqueue(_, Key, Value, Left, Right), meld(Left, Right)).

insert(Queue, Key, Value) = Result :-
    insert(Key, Value, Queue, Result).

insert(Key, Value, Queue, meld(Queue, pqueue(1, Key, Value, empty, empty))).

merge(QueueA, QueueB) = Result :-
    merge(QueueA, QueueB, Result).

merge(QueueA, QueueB, meld(QueueA, QueueB)).

:- func meld(pqueue(K, V), pqueue(K, V)) = pqueue(K, V).

meld(empty, B) = B.
meld(A @ pqueue(_, KeyA, ValueA, LeftA, RightA), B) = Queue :-
    (
        B = empty,
        Queue = A
    ;
        B = pqueue(_, KeyB, ValueB, LeftB, RightB),
        ( if compare((>), KeyA, KeyB) then
            Queue = node(KeyB, ValueB, LeftB, meld(A, RightB))
        else
            Queue = node(KeyA, ValueA, LeftA, meld(RightA, B))
        )
    ).

:- func node(K, V, pqueue(K, V), pqueue(K, V)) = pqueue(K, V).

node(Key, Value, A, B) =
    ( if rank(A) >= rank(B) then
        pqueue(rank(B) + 1, Key, Value, A, B)
    else
        pqueue(rank(A) + 1, Key, Value, B, A)
    ).

:- func rank(pqueue(K, V)) = int.

rank(empty) = 0.
rank(pqueue(Rank, _, _, _, _)) = Rank.

to_assoc_list(Queue) = Pairs :-
    to_assoc_list(Queue, Pairs).

to_assoc_list(empty, []).
to_assoc_list(pqueue(_, Key, Value, Left, Right), [Key - Value | Pairs]) :-
    to_assoc_list(meld(Left, Right), Pairs).

assoc_list_to_pqueue(Pairs) = Queue :-
    assoc_list_to_pqueue(Pairs, Queue).

assoc_list_to_pqueue(Pairs, Queue) :-
    assoc_list.foldl(pqueue.insert, Pairs, empty, Queue).

from_assoc_list(Pairs) = assoc_list_to_pqueue(Pairs).

length(empty) = 0.
length(pqueue(_, _, _, Left, Right)) = 1 + length(Left) + length(Right).

map_values(_, empty, empty).
map_values(Func, pqueue(Rank, Key, Value, Left, Right), Result) :-
    pqueue.map_values(Func, Left, NewLeft),
    pqueue.map_values(Func, Right, NewRight),
    Result = pqueue(Rank, Key, Func(Value), NewLeft, NewRight).
