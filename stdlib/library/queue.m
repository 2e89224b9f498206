% First-in, first-out queues. Putting and getting take amortised constant time.

:- module queue.
:- interface.

:- import_module list.

    % A queue. Compare queues with `equal', not by unification.
:- type queue(T).

    % The empty queue.
:- func init = queue(T).
:- pred init(queue(T)::out) is det.

    % The queues have the same elements in the same order.
:- pred equal(queue(T)::in, queue(T)::in) is semidet.

    % The queue has no elements.
:- pred is_empty(queue(T)::in) is semidet.

    % Never succeeds, as a queue has no size limit.
:- pred is_full(queue(T)::in) is semidet.

    % Adds at the back.
:- func put(queue(T), T) = queue(T).
:- pred put(T::in, queue(T)::in, queue(T)::out) is det.
:- func put_list(queue(T), list(T)) = queue(T).
:- pred put_list(list(T)::in, queue(T)::in, queue(T)::out) is det.

    % Adds at the front. A list keeps its order.
:- func put_on_front(queue(T), T) = queue(T).
:- pred put_on_front(T::in, queue(T)::in, queue(T)::out) is det.
:- func put_list_on_front(queue(T), list(T)) = queue(T).
:- pred put_list_on_front(list(T)::in, queue(T)::in, queue(T)::out) is det.

    % The element at the front.
:- pred first(queue(T)::in, T::out) is semidet.

    % Takes out the element at the front, or at the back.
:- pred get(T::out, queue(T)::in, queue(T)::out) is semidet.
:- pred get_from_back(T::out, queue(T)::in, queue(T)::out) is semidet.

    % The number of elements.
:- func length(queue(T)) = int.
:- pred length(queue(T)::in, int::out) is det.

    % Conversions, where the head of the list is the front of the queue.
:- func list_to_queue(list(T)) = queue(T).
:- pred list_to_queue(list(T)::in, queue(T)::out) is det.
:- func from_list(list(T)) = queue(T).
:- func to_list(queue(T)) = list(T).

    % Drops every occurrence of an element.
:- func delete_all(queue(T), T) = queue(T).
:- pred delete_all(T::in, queue(T)::in, queue(T)::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.

    % The back, newest first, and the front, oldest first. The front is empty
    % only if the back is, so that `first' never has to reverse.
:- type queue(T)
    --->    queue(list(T), list(T)).

:- func make(list(T), list(T)) = queue(T).

make(Back, Front) =
    ( if Front = [] then queue([], reverse(Back)) else queue(Back, Front) ).

init = Queue :-
    init(Queue).

init(queue([], [])).

equal(QueueA, QueueB) :-
    to_list(QueueA) = to_list(QueueB).

is_empty(queue(_, [])).

is_full(_) :-
    semidet_fail.

put(Queue, Item) = Result :-
    put(Item, Queue, Result).

put(X, queue(Back, Front), make([X | Back], Front)).

put_list(Queue, List) = Result :-
    put_list(List, Queue, Result).

put_list(Xs, queue(Back, Front), make(reverse_prepend(Xs, Back), Front)).

put_on_front(Queue, Item) = Result :-
    put_on_front(Item, Queue, Result).

put_on_front(X, queue(Back, Front), queue(Back, [X | Front])).

put_list_on_front(Queue, List) = Result :-
    put_list_on_front(List, Queue, Result).

put_list_on_front(Xs, queue(Back, Front), queue(Back, Xs ++ Front)).

first(queue(_, [X | _]), X).

get(X, queue(Back, [X | Front]), make(Back, Front)).

get_from_back(X, queue(Back, Front), Queue) :-
    ( if Back = [Last | Others] then
        X = Last,
        Queue = queue(Others, Front)
    else
        % Moving all of the front would make taking from alternate ends
        % quadratic, so the nearer half stays.
        split_upto(list.length(Front) >> 1, Front, Kept, Moved),
        [X | NewBack] = reverse(Moved),
        Queue = queue(NewBack, Kept)
    ).

length(Queue) = N :-
    length(Queue, N).

length(queue(Back, Front), list.length(Back) + list.length(Front)).

list_to_queue(List) = Queue :-
    list_to_queue(List, Queue).

list_to_queue(List, queue([], List)).

from_list(List) = queue([], List).

to_list(queue(Back, Front)) = Front ++ reverse(Back).

delete_all(Queue, Item) = Result :-
    delete_all(Item, Queue, Result).

delete_all(X, Queue, queue([], list.delete_all(to_list(Queue), X))).
