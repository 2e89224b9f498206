% Sets kept as balanced trees of intervals, for elements that come in runs.
% An operation on one element or interval takes time logarithmic in the number
% of intervals. Compare sets with `equal': unification also sees their shapes.

:- module diet.
:- interface.

:- import_module bool.
:- import_module enum.
:- import_module list.

    % A set of values of a `diet_element' type.
:- type diet(T).

    % Ordered values, each with a neighbour on either side.
:- typeclass diet_element(T) where [
    pred less_than(T::in, T::in) is semidet,
    func successor(T) = T,
    func predecessor(T) = T
].
:- instance diet_element(int).

    % The empty set, and tests for it.
:- func init = diet(T).
:- pred init(diet(T)::out) is det.
:- pred is_empty(diet(T)::in) is semidet.
:- pred is_non_empty(diet(T)::in) is semidet.

    % The set of exactly this element.
:- func make_singleton_set(T) = diet(T) <= diet_element(T).
:- pred is_singleton(diet(T)::in, T::out) is semidet <= diet_element(T).

    % Makes or adds the elements from one bound to the other. Bounds in the
    % wrong order throw an exception.
:- func make_interval_set(T, T) = diet(T) <= diet_element(T).
:- pred insert_interval(T::in, T::in, diet(T)::in, diet(T)::out) is det <=
    diet_element(T).

    % The element is in the set.
:- pred member(T, diet(T)) <= diet_element(T).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(diet(T)::in, T::in) is semidet <= diet_element(T).
:- pred nondet_member(diet(T)::in, T::out) is nondet <= diet_element(T).

    % Adds elements, ignoring any that are present.
:- func insert(diet(T), T) = diet(T) <= diet_element(T).
:- pred insert(T::in, diet(T)::in, diet(T)::out) is det <= diet_element(T).
:- func insert_list(diet(T), list(T)) = diet(T) <= diet_element(T).
:- pred insert_list(list(T)::in, diet(T)::in, diet(T)::out) is det <=
    diet_element(T).

    % Adds an element. Fails if it is present.
:- pred insert_new(T::in, diet(T)::in, diet(T)::out) is semidet <=
    diet_element(T).

    % Drops elements, ignoring any that are absent.
:- func delete(diet(T), T) = diet(T) <= diet_element(T).
:- pred delete(T::in, diet(T)::in, diet(T)::out) is det <= diet_element(T).
:- func delete_list(diet(T), list(T)) = diet(T) <= diet_element(T).
:- pred delete_list(list(T)::in, diet(T)::in, diet(T)::out) is det <=
    diet_element(T).

    % Drops elements. Fails if one is absent.
:- pred remove(T::in, diet(T)::in, diet(T)::out) is semidet <= diet_element(T).
:- pred remove_list(list(T)::in, diet(T)::in, diet(T)::out) is semidet <=
    diet_element(T).

    % Takes out the smallest element.
:- pred remove_least(T::out, diet(T)::in, diet(T)::out) is semidet <=
    diet_element(T).

    % The first set has the same elements as the second, none beyond them, or
    % all of them.
:- pred equal(diet(T)::in, diet(T)::in) is semidet <= diet_element(T).
:- pred subset(diet(T)::in, diet(T)::in) is semidet <= diet_element(T).
:- pred superset(diet(T)::in, diet(T)::in) is semidet <= diet_element(T).

    % What is in any of the sets, in all of them, or in the first alone.
:- func union(diet(T), diet(T)) = diet(T) <= diet_element(T).
:- pred union(diet(T)::in, diet(T)::in, diet(T)::out) is det <= diet_element(T).
:- func union_list(list(diet(T))) = diet(T) <= diet_element(T).
:- pred union_list(list(diet(T))::in, diet(T)::out) is det <= diet_element(T).
:- func intersect(diet(T), diet(T)) = diet(T) <= diet_element(T).
:- pred intersect(diet(T)::in, diet(T)::in, diet(T)::out) is det <=
    diet_element(T).
:- func intersect_list(list(diet(T))) = diet(T) <= diet_element(T).
:- pred intersect_list(list(diet(T))::in, diet(T)::out) is det <=
    diet_element(T).
:- func difference(diet(T), diet(T)) = diet(T) <= diet_element(T).
:- pred difference(diet(T)::in, diet(T)::in, diet(T)::out) is det <=
    diet_element(T).

    % The elements below a value, whether it is one itself, and those above it.
:- pred split(T::in, diet(T)::in, diet(T)::out, bool::out, diet(T)::out)
    is det <= diet_element(T).

    % The elements that pass the test and, with a fourth argument, those that
    % do not.
:- func filter(pred(T), diet(T)) = diet(T) <= diet_element(T).
:- mode filter(in(pred(in) is semidet), in) = out is det.
:- pred filter(pred(T), diet(T), diet(T), diet(T)) <= diet_element(T).
:- mode filter(in(pred(in) is semidet), in, out, out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet), diet(T)::in, diet(T)::out,
    diet(T)::out) is det <= diet_element(T).

    % Splits the second set into what the first has too, and the rest.
:- pred divide_by_set(diet(T)::in, diet(T)::in, diet(T)::out, diet(T)::out)
    is det <= diet_element(T).

    % The set of the given elements, or intervals.
:- func list_to_set(list(T)) = diet(T) <= diet_element(T).
:- pred list_to_set(list(T)::in, diet(T)::out) is det <= diet_element(T).
:- func from_list(list(T)) = diet(T) <= diet_element(T).
:- pred from_list(list(T)::in, diet(T)::out) is det <= diet_element(T).
:- func sorted_list_to_set(list(T)) = diet(T) <= diet_element(T).
:- pred sorted_list_to_set(list(T)::in, diet(T)::out) is det <= diet_element(T).
:- func from_sorted_list(list(T)) = diet(T) <= diet_element(T).
:- pred from_interval_list(list({T, T})::in, diet(T)::out) is det <=
    diet_element(T).

    % The elements, or the longest intervals of them, in order.
:- func to_sorted_list(diet(T)) = list(T) <= diet_element(T).
:- pred to_sorted_list(diet(T)::in, list(T)::out) is det <= diet_element(T).
:- pred to_sorted_interval_list(diet(T)::in, list({T, T})::out) is det <=
    diet_element(T).

    % The number of elements.
:- func count(diet(T)) = int <= enum(T).
:- func ucount(diet(T)) = uint <= uenum(T).

    % Each element passes the test.
:- pred all_true(pred(T)::in(pred(in) is semidet), diet(T)::in) is semidet <=
    diet_element(T).

    % Updates accumulators with each element, or with the bounds of each
    % interval: foldl ascends and foldr descends.
:- pred foldl_intervals(pred(T, T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldl_intervals(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl_intervals(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl_intervals(in(pred(in, in, in, out) is semidet), in, in, out)
    is semidet.
:- pred foldr_intervals(pred(T, T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldr_intervals(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldr_intervals(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldr_intervals(in(pred(in, in, in, out) is semidet), in, in, out)
    is semidet.
:- func foldl(func(T, A) = A, diet(T), A) = A <= diet_element(T).
:- pred foldl(pred(T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(T, A, A, B, B), diet(T), A, A, B, B) <= diet_element(T).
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
:- pred foldl3(pred(T, A, A, B, B, C, C), diet(T), A, A, B, B, C, C) <=
    diet_element(T).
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
:- pred foldl4(pred(T, A, A, B, B, C, C, D, D), diet(T), A, A, B, B, C, C, D,
    D) <= diet_element(T).
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out, in, out) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in, in,
    out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is det), in, in,
    out, in, out, in, out, di, uo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet), in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(T, A, A, B, B, C, C, D, D, E, E), diet(T), A, A, B, B, C, C,
    D, D, E, E) <= diet_element(T).
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in, out) is det),
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- func foldr(func(T, A) = A, diet(T), A) = A <= diet_element(T).
:- pred foldr(pred(T, A, A), diet(T), A, A) <= diet_element(T).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.

    % Names from earlier releases of Mercury.
:- pred empty(diet(T)::in) is semidet.
:- pragma obsolete(pred(empty/1), [is_empty/1]).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module require.
:- import_module uint.

    % An AVL tree: height, bounds, subtrees. No two intervals touch.
:- type diet(T)
    --->    empty
    ;       node(int, T, T, diet(T), diet(T)).

:- instance diet_element(int) where [
    (less_than(A, B) :- A < B),
    successor(N) = N + 1,
    predecessor(N) = N - 1
].

%---------------------------------------------------------------------------%
% Trees

:- func height(diet(T)) = int.

height(empty) = 0.
height(node(Height, _, _, _, _)) = Height.

:- func branch(diet(T), T, T, diet(T)) = diet(T).

branch(Left, Low, High, Right) =
    node(1 + int.max(height(Left), height(Right)), Low, High, Left, Right).

    % A branch whose sides differ in height by two at most.
:- func balance(diet(T), T, T, diet(T)) = diet(T).

balance(Left, Low, High, Right) =
    ( if Left = node(Height, L, H, A, B), Height > height(Right) + 1 then
        ( if B = node(Inner, BL, BH, B1, B2), Inner > height(A) then
            branch(branch(A, L, H, B1), BL, BH, branch(B2, Low, High, Right))
        else
            branch(A, L, H, branch(B, Low, High, Right))
        )
    else if Right = node(Height, L, H, A, B), Height > height(Left) + 1 then
        ( if A = node(Inner, AL, AH, A1, A2), Inner > height(B) then
            branch(branch(Left, Low, High, A1), AL, AH, branch(A2, L, H, B))
        else
            branch(branch(Left, Low, High, A), L, H, B)
        )
    else
        branch(Left, Low, High, Right)
    ).

    % A branch whose sides have any heights.
:- func join(diet(T), T, T, diet(T)) = diet(T).

join(Left, Low, High, Right) =
    ( if Left = node(Height, L, H, A, B), Height > height(Right) + 1 then
        balance(A, L, H, join(B, Low, High, Right))
    else if Right = node(Height, L, H, A, B), Height > height(Left) + 1 then
        balance(join(Left, Low, High, A), L, H, B)
    else
        branch(Left, Low, High, Right)
    ).

:- pred take_first(T::out, T::out, diet(T)::in, diet(T)::out) is semidet.

take_first(Low, High, node(_, L, H, Left, Right), Rest) :-
    {Low, High, Rest} =
        ( if take_first(First, Last, Left, Others) then
            {First, Last, balance(Others, L, H, Right)}
        else
            {L, H, Right}
        ).

:- pred take_last(T::out, T::out, diet(T)::in, diet(T)::out) is semidet.

take_last(Low, High, node(_, L, H, Left, Right), Rest) :-
    {Low, High, Rest} =
        ( if take_last(First, Last, Right, Others) then
            {First, Last, balance(Left, L, H, Others)}
        else
            {L, H, Left}
        ).

:- func below(T, diet(T)) = diet(T) <= diet_element(T).

below(_, empty) = empty.
below(X, node(_, Low, High, Left, Right)) =
    ( if less_than(High, X) then
        join(Left, Low, High, below(X, Right))
    else if less_than(Low, X) then
        join(Left, Low, predecessor(X), empty)
    else
        below(X, Left)
    ).

:- func above(T, diet(T)) = diet(T) <= diet_element(T).

above(_, empty) = empty.
above(X, node(_, Low, High, Left, Right)) =
    ( if less_than(X, Low) then
        join(above(X, Left), Low, High, Right)
    else if less_than(X, High) then
        join(empty, successor(X), High, Right)
    else
        above(X, Right)
    ).

    % There is no value between the first and the second, which is greater.
:- pred touches(T::in, T::in) is semidet <= diet_element(T).

touches(A, B) :-
    not less_than(successor(A), B).

insert_interval(!.Low, !.High, Set, Result) :-
    ( if less_than(!.High, !.Low) then
        unexpected($pred, "the upper bound is below the lower one")
    else
        Before = below(!.Low, Set),
        After = above(!.High, Set),
        ( if take_last(Start, End, Before, Earlier), touches(End, !.Low) then
            !:Low = Start,
            Left = Earlier
        else
            Left = Before
        ),
        ( if take_first(Next, Last, After, Later), touches(!.High, Next) then
            !:High = Last,
            Right = Later
        else
            Right = After
        ),
        Result = join(Left, !.Low, !.High, Right)
    ).

    % The elements of the first set are all below those of the second, and do
    % not touch them.
:- func concatenate(diet(T), diet(T)) = diet(T).

concatenate(Left, Right) =
    ( if take_first(Low, High, Right, Rest) then
        join(Left, Low, High, Rest)
    else
        Left
    ).

:- pred delete_interval(T::in, T::in, diet(T)::in, diet(T)::out) is det
    <= diet_element(T).

delete_interval(Low, High, Set, concatenate(below(Low, Set), above(High, Set))).

%---------------------------------------------------------------------------%
% Sets

init = Set :-
    init(Set).

init(empty).

is_empty(empty).

is_non_empty(node(_, _, _, _, _)).

make_singleton_set(X) = node(1, X, X, empty, empty).

is_singleton(node(_, X, High, empty, empty), X) :-
    not less_than(X, High).

make_interval_set(Low, High) = Set :-
    insert_interval(Low, High, empty, Set).

:- pragma promise_equivalent_clauses(pred(member/2)).

member(X::in, Set::in) :-
    diet.contains(Set, X).
member(X::out, Set::in) :-
    diet.nondet_member(Set, X).

contains(node(_, Low, High, Left, Right), X) :-
    ( if less_than(X, Low) then
        diet.contains(Left, X)
    else if less_than(High, X) then
        diet.contains(Right, X)
    else
        true
    ).

nondet_member(Set, X) :-
    remove_least(Least, Set, Rest),
    ( X = Least ; diet.nondet_member(Rest, X) ).

insert(Set, Item) = Result :-
    insert(Item, Set, Result).

insert(X, !Set) :-
    insert_interval(X, X, !Set).

insert_list(Set, List) = Result :-
    insert_list(List, Set, Result).

insert_list(Xs, !Set) :-
    list.foldl(diet.insert, Xs, !Set).

insert_new(X, !Set) :-
    not diet.contains(!.Set, X),
    insert_interval(X, X, !Set).

delete(Set, Item) = Result :-
    delete(Item, Set, Result).

delete(X, !Set) :-
    delete_interval(X, X, !Set).

delete_list(Set, List) = Result :-
    delete_list(List, Set, Result).

delete_list(Xs, !Set) :-
    list.foldl(diet.delete, Xs, !Set).

remove(X, !Set) :-
    diet.contains(!.Set, X),
    delete_interval(X, X, !Set).

remove_list(Xs, !Set) :-
    list.foldl(diet.remove, Xs, !Set).

remove_least(Low, Set, Result) :-
    take_first(Low, High, Set, Rest),
    ( if less_than(Low, High) then
        Result = join(empty, successor(Low), High, Rest)
    else
        Result = Rest
    ).

equal(SetA, SetB) :-
    subset(SetA, SetB),
    subset(SetB, SetA).

subset(SetA, SetB) :-
    difference(SetA, SetB, empty).

superset(SetA, SetB) :-
    subset(SetB, SetA).

union(SetA, SetB) = Result :-
    union(SetA, SetB, Result).

union(SetA, SetB, Set) :-
    ( if height(SetA) < height(SetB) then
        foldl_intervals(insert_interval, SetA, SetB, Set)
    else
        foldl_intervals(insert_interval, SetB, SetA, Set)
    ).

union_list(List) = Set :-
    union_list(List, Set).

union_list(Sets, Set) :-
    list.foldl(diet.union, Sets, empty, Set).

intersect(SetA, SetB) = Result :-
    intersect(SetA, SetB, Result).

intersect(SetA, SetB, Set) :-
    ( if height(SetB) < height(SetA) then
        intersect(SetB, SetA, Set)
    else
        difference(SetA, difference(SetA, SetB), Set)
    ).

intersect_list(List) = Set :-
    intersect_list(List, Set).

intersect_list([], empty).
intersect_list([First | Others], Set) :-
    list.foldl(diet.intersect, Others, First, Set).

difference(SetA, SetB) = Result :-
    difference(SetA, SetB, Result).

% Enters only those parts of the second set that the first has elements in.
difference(SetA, SetB, Set) :-
    ( if SetA \= empty, SetB = node(_, Low, High, Left, Right) then
        Set = concatenate(difference(below(Low, SetA), Left),
            difference(above(High, SetA), Right))
    else
        Set = SetA
    ).

split(X, Set, below(X, Set), Present, above(X, Set)) :-
    Present = ( if diet.contains(Set, X) then yes else no ).

filter(Test, Set) = list_to_set(list.filter(Test, to_sorted_list(Set))).

filter(Test, Set, Passed, difference(Set, Passed)) :-
    Passed = diet.filter(Test, Set).

divide(Test, Set, Passed, Failed) :-
    diet.filter(Test, Set, Passed, Failed).

divide_by_set(Divider, Set, difference(Set, Rest), Rest) :-
    difference(Set, Divider, Rest).

list_to_set(List) = Set :-
    list_to_set(List, Set).

list_to_set(List, Set) :-
    diet.insert_list(List, empty, Set).

from_list(List) = Set :-
    from_list(List, Set).

from_list(List, list_to_set(List)).

sorted_list_to_set(List) = Set :-
    sorted_list_to_set(List, Set).

sorted_list_to_set(List, list_to_set(List)).

from_sorted_list(List) = list_to_set(List).

from_interval_list(Intervals, Set) :-
    union_list(list.map(func({L, H}) = make_interval_set(L, H), Intervals), Set).

to_sorted_list(Set) = List :-
    to_sorted_list(Set, List).

to_sorted_list(Set, List) :-
    foldr_intervals(prepend_run, Set, [], List).

:- pred prepend_run(T::in, T::in, list(T)::in, list(T)::out) is det
    <= diet_element(T).

prepend_run(Low, High, Later, List) :-
    ( if less_than(Low, High) then
        prepend_run(Low, predecessor(High), [High | Later], List)
    else
        List = [Low | Later]
    ).

to_sorted_interval_list(Set, Intervals) :-
    Prepend = (pred(L::in, H::in, Rest::in, [{L, H} | Rest]::out) is det),
    foldr_intervals(Prepend, Set, [], Intervals).

count(empty) = 0.
count(node(_, Low, High, Left, Right)) =
    enum.to_int(High) - enum.to_int(Low) + 1 + count(Left) + count(Right).

ucount(empty) = 0u.
ucount(node(_, Low, High, Left, Right)) =
    enum.to_uint(High) - enum.to_uint(Low) + 1u + ucount(Left) + ucount(Right).

all_true(Test, Set) :-
    list.all_true(Test, to_sorted_list(Set)).

foldl_intervals(_, empty, !Acc).
foldl_intervals(Pred, node(_, Low, High, Left, Right), !Acc) :-
    foldl_intervals(Pred, Left, !Acc),
    Pred(Low, High, !Acc),
    foldl_intervals(Pred, Right, !Acc).

foldr_intervals(_, empty, !Acc).
foldr_intervals(Pred, node(_, Low, High, Left, Right), !Acc) :-
    foldr_intervals(Pred, Right, !Acc),
    Pred(Low, High, !Acc),
    foldr_intervals(Pred, Left, !Acc).

foldl(Func, Set, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    foldl(Pred, Set, Acc, Result).

foldl(Pred, Set, !Acc) :-
    list.foldl(Pred, to_sorted_list(Set), !Acc).

foldl2(Pred, Set, !A, !B) :-
    list.foldl2(Pred, to_sorted_list(Set), !A, !B).

foldl3(Pred, Set, !A, !B, !C) :-
    list.foldl3(Pred, to_sorted_list(Set), !A, !B, !C).

foldl4(Pred, Set, !A, !B, !C, !D) :-
    list.foldl4(Pred, to_sorted_list(Set), !A, !B, !C, !D).

foldl5(Pred, Set, !A, !B, !C, !D, !E) :-
    list.foldl5(Pred, to_sorted_list(Set), !A, !B, !C, !D, !E).

foldr(Func, Set, Acc) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    foldr(Pred, Set, Acc, Result).

foldr(Pred, Set, !Acc) :-
    list.foldl(Pred, reverse(to_sorted_list(Set)), !Acc).

% Names from earlier releases.
empty(Set) :-
    is_empty(Set).
