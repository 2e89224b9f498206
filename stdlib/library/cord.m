% Sequences that can be joined, and extended at either end, in constant time.

:- module cord.
:- interface.

:- import_module list.

    % A sequence. Compare cords with `equal', since unification also sees how
    % they were put together.
:- type cord(T).

    % A cord of no elements, of one, or of those of a list.
:- func init = cord(T).
:- func empty = cord(T).
:- func singleton(T) = cord(T).
:- func from_list(list(T)) = cord(T).

    % Adds at the front.
:- func cons(T, cord(T)) = cord(T).
:- pred cons(T::in, cord(T)::in, cord(T)::out) is det.
:- func cons_list(list(T), cord(T)) = cord(T).
:- pred cons_list(list(T)::in, cord(T)::in, cord(T)::out) is det.

    % Adds at the back.
:- func snoc(cord(T), T) = cord(T).
:- pred snoc(T::in, cord(T)::in, cord(T)::out) is det.
:- func snoc_list(cord(T), list(T)) = cord(T).
:- pred snoc_list(list(T)::in, cord(T)::in, cord(T)::out) is det.

    % The first cord followed by the second.
:- func cord(T) ++ cord(T) = cord(T).

    % Joins cords end to end.
:- func cord_list_to_cord(list(cord(T))) = cord(T).
:- func cord_list_to_list(list(cord(T))) = list(T).
:- func condense(cord(cord(T))) = cord(T).

    % The same, starting from the last cord of the list.
:- func rev_cord_list_to_cord(list(cord(T))) = cord(T).
:- func rev_cord_list_to_list(list(cord(T))) = list(T).

    % Tests for the presence of elements.
:- pred is_empty(cord(T)::in) is semidet.
:- pred is_non_empty(cord(T)::in) is semidet.

    % The element of a cord that has exactly one.
:- pred is_singleton(cord(T)::in, T::out) is semidet.

    % The first element, and the others. Taking a whole cord apart this way
    % takes linear time.
:- pred head(cord(T)::in, T::out) is semidet.
:- pred get_first(cord(T)::in, T::out) is semidet.
:- pred head_tail(cord(T)::in, T::out, cord(T)::out) is semidet.

    % The same at the other end.
:- pred get_last(cord(T)::in, T::out) is semidet.
:- pred split_last(cord(T)::in, cord(T)::out, T::out) is semidet.

    % The number of elements.
:- func length(cord(T)) = int.
:- func ulength(cord(T)) = uint.

    % Each element in turn.
:- pred member(T::out, cord(T)::in) is nondet.

    % The cords have the same elements in the same order.
:- pred equal(cord(T)::in, cord(T)::in) is semidet.

    % The elements from first to last, or from last to first.
:- func list(cord(T)) = list(T).
:- func to_list(cord(T)) = list(T).
:- func rev_list(cord(T)) = list(T).
:- func to_rev_list(cord(T)) = list(T).

    % The earliest element that passes the test.
:- pred find_first_match(pred(T)::in(pred(in) is semidet), cord(T)::in, T::out)
    is semidet.

    % The elements that pass the test and, with a fourth argument, those that
    % do not.
:- pred filter(pred(T)::in(pred(in) is semidet), cord(T)::in, cord(T)::out)
    is det.
:- pred filter(pred(T)::in(pred(in) is semidet), cord(T)::in, cord(T)::out,
    cord(T)::out) is det.

    % Transforms each element.
:- func map(func(T) = U, cord(T)) = cord(U).
:- pred map_pred(pred(T, U)::in(pred(in, out) is det), cord(T)::in,
    cord(U)::out) is det.

    % Updates accumulators with each element, from first to last.
:- func foldl(func(T, A) = A, cord(T), A) = A.
:- pred foldl_pred(pred(T, A, A), cord(T), A, A).
:- mode foldl_pred(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_pred(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_pred(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_pred(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_pred(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl_pred(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(T, A, A, B, B), cord(T), A, A, B, B).
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- pred foldl3(pred(T, A, A, B, B, C, C), cord(T), A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out, in,
    out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out,
    in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in, out,
    in, out, mdi, muo) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.

    % The same from last to first.
:- func foldr(func(T, A) = A, cord(T), A) = A.
:- pred foldr_pred(pred(T, A, A), cord(T), A, A).
:- mode foldr_pred(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr_pred(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr_pred(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr_pred(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr_pred(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr_pred(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldr2(pred(T, A, A, B, B), cord(T), A, A, B, B).
:- mode foldr2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldr2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldr2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- pred foldr3(pred(T, A, A, B, B, C, C), cord(T), A, A, B, B, C, C).
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out, in,
    out, mdi, muo) is det.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out,
    in, out, in, out) is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in, out,
    in, out, mdi, muo) is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.

    % Transforms each element and updates accumulators, from first to last.
:- pred map_foldl(pred(T1, T2, A, A), cord(T1), cord(T2), A, A).
:- mode map_foldl(in(pred(in, out, in, out) is det), in, out, in, out) is det.
:- mode map_foldl(in(pred(in, out, mdi, muo) is det), in, out, mdi, muo) is det.
:- mode map_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_foldl(in(pred(in, out, in, out) is semidet), in, out, in, out)
    is semidet.
:- mode map_foldl(in(pred(in, out, mdi, muo) is semidet), in, out, mdi, muo)
    is semidet.
:- mode map_foldl(in(pred(in, out, di, uo) is semidet), in, out, di, uo)
    is semidet.
:- pred map_foldl2(pred(T1, T2, A, A, B, B)::in(pred(in, out, in, out, in,
    out) is det), cord(T1)::in, cord(T2)::out, A::in, A::out, B::in, B::out)
    is det.
:- pred map_foldl3(pred(T1, T2, A, A, B, B, C, C)::in(pred(in, out, in, out, in,
    out, in, out) is det), cord(T1)::in, cord(T2)::out, A::in, A::out, B::in,
    B::out, C::in, C::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- type cord(T)
    --->    empty_cord
    ;       nonempty_cord(cord_node(T)).

:- type cord_node(T)
    --->    unit_node(T)
    ;       list_node(T, list(T))
    ;       branch_node(cord_node(T), cord_node(T)).

%---------------------------------------------------------------------------%
% Putting together

init = empty_cord.

empty = empty_cord.

singleton(X) = nonempty_cord(list_node(X, [])).

from_list([]) = empty_cord.
from_list([X | Xs]) = nonempty_cord(list_node(X, Xs)).

cons(Item, Cord) = Result :-
    cons(Item, Cord, Result).

cons(X, empty_cord, nonempty_cord(list_node(X, []))).
cons(X, nonempty_cord(Node), nonempty_cord(Longer)) :-
    ( Node = unit_node(Y), Longer = list_node(X, [Y])
    ; Node = list_node(Y, Ys), Longer = list_node(X, [Y | Ys])
    ; Node = branch_node(_, _), Longer = branch_node(unit_node(X), Node)
    ).

cons_list(List, Cord) = Result :-
    cons_list(List, Cord, Result).

cons_list(List, Cord, from_list(List) ++ Cord).

snoc(Cord, Item) = Result :-
    snoc(Item, Cord, Result).

snoc(X, Cord, Cord ++ singleton(X)).

snoc_list(Cord, List) = Result :-
    snoc_list(List, Cord, Result).

snoc_list(List, Cord, Cord ++ from_list(List)).

empty_cord ++ Back = Back.
nonempty_cord(Left) ++ Back =
    ( if Back = nonempty_cord(Right) then
        nonempty_cord(branch_node(Left, Right))
    else
        nonempty_cord(Left)
    ).

cord_list_to_cord(Cords) = rev_cord_list_to_cord(reverse(Cords)).

rev_cord_list_to_cord(Cords) =
    list.foldl((func(Front, Back) = Front ++ Back), Cords, empty_cord).

cord_list_to_list(Cords) = to_list(cord_list_to_cord(Cords)).

rev_cord_list_to_list(Cords) = to_list(rev_cord_list_to_cord(Cords)).

condense(Cords) = cord_list_to_cord(to_list(Cords)).

%---------------------------------------------------------------------------%
% Taking apart

is_empty(empty_cord).

is_non_empty(nonempty_cord(_)).

is_singleton(nonempty_cord(Node), X) :-
    ( Node = unit_node(X)
    ; Node = list_node(X, [])
    ).

head(Cord, First) :-
    get_first(Cord, First).

get_first(nonempty_cord(Node), first_of(Node)).

:- func first_of(cord_node(T)) = T.

first_of(unit_node(X)) = X.
first_of(list_node(X, _)) = X.
first_of(branch_node(Left, _)) = first_of(Left).

get_last(nonempty_cord(Node), last_of(Node)).

:- func last_of(cord_node(T)) = T.

last_of(unit_node(X)) = X.
last_of(list_node(X, Xs)) = det_last([X | Xs]).
last_of(branch_node(_, Right)) = last_of(Right).

head_tail(nonempty_cord(Node), First, Rest) :-
    take_first(Node, empty_cord, First, Rest).

    % What is passed on the way down is joined leaning to the right, so the
    % next call need not come the same way.
:- pred take_first(cord_node(T)::in, cord(T)::in, T::out, cord(T)::out) is det.

take_first(unit_node(X), Back, X, Back).
take_first(list_node(X, Xs), Back, X, from_list(Xs) ++ Back).
take_first(branch_node(Left, Right), Back, First, Rest) :-
    take_first(Left, nonempty_cord(Right) ++ Back, First, Rest).

split_last(nonempty_cord(Node), Rest, Last) :-
    take_last(Node, empty_cord, Rest, Last).

:- pred take_last(cord_node(T)::in, cord(T)::in, cord(T)::out, T::out) is det.

take_last(unit_node(X), Front, Front, X).
take_last(list_node(X, Xs), Front, Rest, Last) :-
    Node = list.foldl(func(Y, Left) = branch_node(Left, unit_node(Y)),
        Xs, unit_node(X)),
    take_last(Node, Front, Rest, Last).
take_last(branch_node(Left, Right), Front, Rest, Last) :-
    take_last(Right, Front ++ nonempty_cord(Left), Rest, Last).

to_list(empty_cord) = [].
to_list(nonempty_cord(Node)) = prepend_node(Node, []).

:- func prepend_node(cord_node(T), list(T)) = list(T).

prepend_node(unit_node(X), Back) = [X | Back].
prepend_node(list_node(X, Xs), Back) =
    ( if Back = [] then [X | Xs] else [X | append(Xs, Back)] ).
prepend_node(branch_node(Left, Right), Back) =
    prepend_node(Left, prepend_node(Right, Back)).

list(Cord) = to_list(Cord).

to_rev_list(Cord) = reverse(to_list(Cord)).

rev_list(Cord) = to_rev_list(Cord).

%---------------------------------------------------------------------------%
% Through lists

length(Cord) = list.length(to_list(Cord)).

ulength(Cord) = list.ulength(to_list(Cord)).

member(X, Cord) :-
    list.member(X, to_list(Cord)).

equal(CordA, CordB) :-
    to_list(CordA) = to_list(CordB).

find_first_match(Test, Cord, Match) :-
    list.find_first_match(Test, to_list(Cord), Match).

filter(Test, Cord, from_list(Passed)) :-
    list.filter(Test, to_list(Cord), Passed).

filter(Test, Cord, from_list(Passed), from_list(Failed)) :-
    list.filter(Test, to_list(Cord), Passed, Failed).

map(Func, Cord) = from_list(list.map(Func, to_list(Cord))).

map_pred(Pred, Cord, from_list(Results)) :-
    list.map(Pred, to_list(Cord), Results).

foldl(Func, Cord, Acc) = list.foldl(Func, to_list(Cord), Acc).

foldr(Func, Cord, Acc) = list.foldl(Func, to_rev_list(Cord), Acc).

foldl_pred(Pred, Cord, !Acc) :-
    list.foldl(Pred, to_list(Cord), !Acc).

foldl2(Pred, Cord, !A, !B) :-
    list.foldl2(Pred, to_list(Cord), !A, !B).

foldl3(Pred, Cord, !A, !B, !C) :-
    list.foldl3(Pred, to_list(Cord), !A, !B, !C).

foldr_pred(Pred, Cord, !Acc) :-
    list.foldl(Pred, to_rev_list(Cord), !Acc).

foldr2(Pred, Cord, !A, !B) :-
    list.foldl2(Pred, to_rev_list(Cord), !A, !B).

foldr3(Pred, Cord, !A, !B, !C) :-
    list.foldl3(Pred, to_rev_list(Cord), !A, !B, !C).

map_foldl(Pred, Cord, from_list(Results), !Acc) :-
    list.map_foldl(Pred, to_list(Cord), Results, !Acc).

map_foldl2(Pred, Cord, from_list(Results), !A, !B) :-
    list.map_foldl2(Pred, to_list(Cord), Results, !A, !B).

map_foldl3(Pred, Cord, from_list(Results), !A, !B, !C) :-
    list.map_foldl3(Pred, to_list(Cord), Results, !A, !B, !C).
