% Priority search queues: each key has one priority, and pairs can be found
% both by key and by least priority, in O(log n) time. Equal priorities come
% out by ascending key.
%
% A name that starts with `det_' throws an exception where the name without it
% fails.

:- module psqueue.
:- interface.

:- import_module assoc_list.

    % Distinct keys, each with a priority.
:- type psqueue(P, K).

    % A queue with no key, or with one.
:- func init = psqueue(P, K).
:- pred init(psqueue(P, K)::out) is det.
:- pred is_empty(psqueue(P, K)::in) is semidet.
:- func singleton(P, K) = psqueue(P, K).
:- pred singleton(P::in, K::in, psqueue(P, K)::out) is det.

    % Adds a key, which must be new.
:- pred insert(P::in, K::in, psqueue(P, K)::in, psqueue(P, K)::out) is semidet.
:- func det_insert(psqueue(P, K), P, K) = psqueue(P, K).
:- pred det_insert(P::in, K::in, psqueue(P, K)::in, psqueue(P, K)::out) is det.

    % Reads the pair of least priority, or takes it out.
:- pred peek(psqueue(P, K)::in, P::out, K::out) is semidet.
:- pred det_peek(psqueue(P, K)::in, P::out, K::out) is det.
:- pred remove_least(P::out, K::out, psqueue(P, K)::in, psqueue(P, K)::out)
    is semidet.
:- pred det_remove_least(P::out, K::out, psqueue(P, K)::in, psqueue(P, K)::out)
    is det.

    % Takes out a key, which must be present, and returns its priority.
:- pred remove(P::out, K::in, psqueue(P, K)::in, psqueue(P, K)::out) is semidet.
:- pred det_remove(P::out, K::in, psqueue(P, K)::in, psqueue(P, K)::out) is det.

    % Applies the function to a key's priority. Fails if it is absent.
:- pred adjust((func(P) = P)::in, K::in, psqueue(P, K)::in, psqueue(P, K)::out)
    is semidet.

    % The priority of a key. If it is absent, search fails and lookup throws.
:- pred search(psqueue(P, K)::in, K::in, P::out) is semidet.
:- func lookup(psqueue(P, K), K) = P.
:- pred lookup(psqueue(P, K)::in, K::in, P::out) is det.

    % The pairs in the order in which they would come out.
:- func to_assoc_list(psqueue(P, K)) = assoc_list(P, K).
:- pred to_assoc_list(psqueue(P, K)::in, assoc_list(P, K)::out) is det.

    % A queue of the pairs. Throws if a key occurs twice.
:- func from_assoc_list(assoc_list(P, K)) = psqueue(P, K).
:- pred from_assoc_list(assoc_list(P, K)::in, psqueue(P, K)::out) is det.

    % The pairs whose priority does not exceed the given one, by ascending key.
:- func at_most(psqueue(P, K), P) = assoc_list(P, K).
:- pred at_most(psqueue(P, K)::in, P::in, assoc_list(P, K)::out) is det.

    % The number of keys.
:- func size(psqueue(P, K)) = int.
:- pred size(psqueue(P, K)::in, int::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module list.
:- import_module pair.
:- import_module require.
:- import_module unit.
:- use_module map.

    % The number of keys, and the same pairs in two orders.
:- type psqueue(P, K)
    --->    psqueue(int, map.map(K, P), map.map(pair(P, K), unit)).

init = Queue :-
    init(Queue).

init(psqueue(0, map.init, map.init)).

is_empty(psqueue(0, _, _)).

singleton(Priority, Key) = Queue :-
    singleton(Priority, Key, Queue).

singleton(Priority, Key, Queue) :-
    det_insert(Priority, Key, init, Queue).

insert(Priority, Key, psqueue(Size, ByKey, ByPriority), Result) :-
    map.insert(Key, Priority, ByKey, NewByKey),
    map.set(Priority - Key, unit, ByPriority, NewByPriority),
    Result = psqueue(Size + 1, NewByKey, NewByPriority).

det_insert(Queue, Priority, Key) = Result :-
    det_insert(Priority, Key, Queue, Result).

det_insert(Priority, Key, Queue, Result) :-
    ( if insert(Priority, Key, Queue, Larger) then
        Result = Larger
    else
        unexpected($pred, "key being inserted is already present")
    ).

peek(psqueue(_, _, ByPriority), Priority, Key) :-
    map.min_key(ByPriority, Priority - Key).

det_peek(Queue, Priority, Key) :-
    ( if peek(Queue, Least, Found) then
        Priority = Least,
        Key = Found
    else
        unexpected($pred, "priority search queue is empty")
    ).

remove_least(Priority, Key, !Queue) :-
    peek(!.Queue, _, Key),
    psqueue.remove(Priority, Key, !Queue).

det_remove_least(Priority, Key, !Queue) :-
    det_peek(!.Queue, _, Key),
    det_remove(Priority, Key, !Queue).

remove(Priority, Key, psqueue(Size, ByKey, ByPriority), Result) :-
    map.remove(Key, Priority, ByKey, NewByKey),
    map.delete(Priority - Key, ByPriority, NewByPriority),
    Result = psqueue(Size - 1, NewByKey, NewByPriority).

det_remove(Priority, Key, Queue, Result) :-
    ( if psqueue.remove(Found, Key, Queue, Smaller) then
        Priority = Found,
        Result = Smaller
    else
        unexpected($pred, "element not found")
    ).

adjust(Func, Key, !Queue) :-
    psqueue.remove(Priority, Key, !Queue),
    insert(Func(Priority), Key, !Queue).

search(psqueue(_, ByKey, _), Key, Priority) :-
    map.search(ByKey, Key, Priority).

lookup(Queue, Key) = Priority :-
    lookup(Queue, Key, Priority).

lookup(Queue, Key, Priority) :-
    ( if psqueue.search(Queue, Key, Found) then
        Priority = Found
    else
        unexpected($pred, "key not found")
    ).

to_assoc_list(Queue) = Pairs :-
    to_assoc_list(Queue, Pairs).

to_assoc_list(psqueue(_, _, ByPriority), map.keys(ByPriority)).

from_assoc_list(Pairs) = Queue :-
    from_assoc_list(Pairs, Queue).

from_assoc_list(Pairs, Queue) :-
    assoc_list.foldl(det_insert, Pairs, init, Queue).

at_most(Queue, Priority) = Pairs :-
    at_most(Queue, Priority, Pairs).

at_most(psqueue(_, _, ByPriority), Limit, Pairs) :-
    take_up_to(Limit, ByPriority, Swapped),
    Pairs = reverse_members(sort(Swapped)).

:- pred take_up_to(P::in, map.map(pair(P, K), unit)::in, assoc_list(K, P)::out)
    is det.

take_up_to(Limit, ByPriority, Pairs) :-
    ( if
        map.remove_smallest(Priority - Key, _, ByPriority, Rest),
        not compare((>), Priority, Limit)
    then
        take_up_to(Limit, Rest, Others),
        Pairs = [Key - Priority | Others]
    else
        Pairs = []
    ).

size(Queue) = N :-
    size(Queue, N).

size(psqueue(Size, _, _), Size).
