% Last-in, first-out stacks.

:- module stack.
:- interface.

:- import_module list.

    % A stack.
:- type stack(T).

    % The empty stack.
:- func init = stack(T).
:- pred init(stack(T)::out) is det.

    % The stack has no elements.
:- pred is_empty(stack(T)::in) is semidet.

    % Never succeeds, as a stack has no size limit.
:- pred is_full(stack(T)::in) is semidet.

    % Adds on top. The last element of a list ends up highest.
:- func push(stack(T), T) = stack(T).
:- pred push(T::in, stack(T)::in, stack(T)::out) is det.
:- func push_list(stack(T), list(T)) = stack(T).
:- pred push_list(list(T)::in, stack(T)::in, stack(T)::out) is det.

    % Reads the top element, or takes it off. Fails on an empty stack.
:- pred top(stack(T)::in, T::out) is semidet.
:- pred pop(T::out, stack(T)::in, stack(T)::out) is semidet.

    % The same, but an empty stack throws an exception.
:- func det_top(stack(T)) = T.
:- pred det_top(stack(T)::in, T::out) is det.
:- pred det_pop(T::out, stack(T)::in, stack(T)::out) is det.

    % The number of elements.
:- func depth(stack(T)) = int.
:- pred depth(stack(T)::in, int::out) is det.

    % The elements from the top down.
:- func to_list(stack(T)) = list(T).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module require.

:- type stack(T)
    --->    stack(list(T)).

init = Stack :-
    init(Stack).

init(stack([])).

is_empty(stack([])).

is_full(_) :-
    semidet_fail.

push(Stack, Item) = Result :-
    push(Item, Stack, Result).

push(X, stack(Items), stack([X | Items])).

push_list(Stack, List) = Result :-
    push_list(List, Stack, Result).

push_list(Xs, stack(Items), stack(reverse_prepend(Xs, Items))).

top(stack([X | _]), X).

pop(X, stack([X | Items]), stack(Items)).

det_top(Stack) = Item :-
    det_top(Stack, Item).

det_top(Stack, X) :-
    ( if top(Stack, Top) then
        X = Top
    else
        unexpected($pred, "top of empty stack")
    ).

det_pop(X, Stack, Result) :-
    ( if pop(Top, Stack, Rest) then
        X = Top,
        Result = Rest
    else
        unexpected($pred, "pop from empty stack")
    ).

depth(Stack) = N :-
    depth(Stack, N).

depth(stack(Items), length(Items)).

to_list(stack(Items)) = Items.
