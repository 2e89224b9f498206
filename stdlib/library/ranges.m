% Sets of integers, kept as sorted lists of intervals. Equal sets unify.
% No set can hold min_int: giving it as an element throws an exception.

:- module ranges.
:- interface.

:- import_module list.
:- import_module set.

    % A set of integers.
:- type ranges.

    % No integer, all that a set can hold, just one, or those between two
    % bounds inclusive.
:- func empty = ranges.
:- func universe = ranges.
:- func make_singleton_set(int) = ranges.
:- func range(int, int) = ranges.

    % Tests for the presence of elements.
:- pred is_empty(ranges::in) is semidet.
:- pred is_non_empty(ranges::in) is semidet.

    % The set is exactly one interval, or exactly one integer.
:- pred is_contiguous(ranges::in, int::out, int::out) is semidet.
:- pred is_singleton(ranges::in, int::out) is semidet.

    % The integer is in the set.
:- pred member(int::in, ranges::in) is semidet.
:- pred contains(ranges::in, int::in) is semidet.
:- pred nondet_member(ranges::in, int::out) is nondet.

    % The bounds of each interval, in ascending order.
:- pred nondet_range_member(ranges::in, int::out, int::out) is nondet.
:- pred range_member(int::out, int::out, ranges::in) is nondet.
:- pragma obsolete(pred(range_member/3), [nondet_range_member/3]).

    % The bounds of the interval in which the integer lies.
:- pred search_range(int::in, ranges::in, int::out, int::out) is semidet.

    % Adds or drops integers.
:- func insert(int, ranges) = ranges.
:- pred insert(int::in, ranges::in, ranges::out) is det.
:- func insert_list(list(int), ranges) = ranges.
:- pred insert_list(list(int)::in, ranges::in, ranges::out) is det.
:- func delete(int, ranges) = ranges.
:- pred delete(int::in, ranges::in, ranges::out) is det.
:- func delete_list(list(int), ranges) = ranges.
:- pred delete_list(list(int)::in, ranges::in, ranges::out) is det.

    % All of the first set is in the second, or none of it.
:- pred subset(ranges::in, ranges::in) is semidet.
:- pred disjoint(ranges::in, ranges::in) is semidet.

    % Compares sets as their sorted lists would compare.
:- pred compare_lex(comparison_result::uo, ranges::in, ranges::in) is det.

    % What is in either set, in both, or in the first alone.
:- func union(ranges, ranges) = ranges.
:- pred union(ranges::in, ranges::in, ranges::out) is det.
:- func intersect(ranges, ranges) = ranges.
:- pred intersect(ranges::in, ranges::in, ranges::out) is det.
:- func intersection(ranges, ranges) = ranges.
:- pragma obsolete(func(intersection/2), [intersect/2]).
:- func difference(ranges, ranges) = ranges.
:- pred difference(ranges::in, ranges::in, ranges::out) is det.

    % The bounds of the lowest interval, and the set without it.
:- pred split(ranges::in, int::out, int::out, ranges::out) is semidet.

    % Moves up from an integer to the nearest that is not in the set, and keeps
    % the elements above that.
:- pred prune_to_next_non_member(ranges::in, ranges::out, int::in, int::out)
    is det.

    % The same downwards.
:- pred prune_to_prev_non_member(ranges::in, ranges::out, int::in, int::out)
    is det.

    % Conversions from and to collections of integers.
:- func list_to_ranges(list(int)) = ranges.
:- pred list_to_ranges(list(int)::in, ranges::out) is det.
:- func from_list(list(int)) = ranges.
:- func set_to_ranges(set(int)) = ranges.
:- pred set_to_ranges(set(int)::in, ranges::out) is det.
:- func from_set(set(int)) = ranges.
:- func to_sorted_list(ranges) = list(int).

    % The number of integers.
:- func count(ranges) = int.
:- func ucount(ranges) = uint.
:- func size(ranges) = int.

    % The middle element, or the lower of two. Throws on an empty set.
:- func median(ranges) = int.

    % The elements at the two ends.
:- pred least(ranges::in, int::out) is semidet.
:- pred greatest(ranges::in, int::out) is semidet.

    % The least element above the given integer.
:- pred next(ranges::in, int::in, int::out) is semidet.

    % The elements within inclusive bounds.
:- func restrict_min(int, ranges) = ranges.
:- pred restrict_min(int::in, ranges::in, ranges::out) is det.
:- func restrict_max(int, ranges) = ranges.
:- pred restrict_max(int::in, ranges::in, ranges::out) is det.
:- func restrict_range(int, int, ranges) = ranges.
:- pred restrict_range(int::in, int::in, ranges::in, ranges::out) is det.

    % Each element negated, added to a constant, or multiplied by it.
:- func negate(ranges) = ranges.
:- func shift(ranges, int) = ranges.
:- func dilation(ranges, int) = ranges.

    % The sums of an element of each set.
:- func plus(ranges, ranges) = ranges.

    % The quotients of the elements that the constant divides exactly. Zero
    % gives the set of zero.
:- func contraction(ranges, int) = ranges.

    % Updates accumulators with each integer: foldl ascends and foldr descends.
:- pred foldl(pred(int, A, A), ranges, A, A).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(int, A, A, B, B), ranges, A, A, B, B).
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
:- pred foldl3(pred(int, A, A, B, B, C, C), ranges, A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out, in,
    out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.
:- pred foldr(pred(int, A, A), ranges, A, A).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.

    % The same with the bounds of each interval.
:- pred range_foldl(pred(int, int, A, A), ranges, A, A).
:- mode range_foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode range_foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode range_foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode range_foldl(in(pred(in, in, in, out) is semidet), in, in, out)
    is semidet.
:- mode range_foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode range_foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- pred range_foldl2(pred(int, int, A, A, B, B), ranges, A, A, B, B).
:- mode range_foldl2(in(pred(in, in, in, out, in, out) is det), in, in, out, in,
    out) is det.
:- mode range_foldl2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out,
    mdi, muo) is det.
:- mode range_foldl2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di,
    uo) is det.
:- mode range_foldl2(in(pred(in, in, in, out, in, out) is semidet), in, in, out,
    in, out) is semidet.
:- mode range_foldl2(in(pred(in, in, in, out, mdi, muo) is semidet), in, in,
    out, mdi, muo) is semidet.
:- mode range_foldl2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out,
    di, uo) is semidet.
:- pred range_foldr(pred(int, int, A, A), ranges, A, A).
:- mode range_foldr(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode range_foldr(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode range_foldr(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode range_foldr(in(pred(in, in, in, out) is semidet), in, in, out)
    is semidet.
:- mode range_foldr(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode range_foldr(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module require.
:- use_module uint.

    % Each interval excludes its first bound and includes its second. The
    % intervals ascend, are not empty, and do not touch.
:- type ranges
    --->    nil
    ;       range(int, int, ranges).

empty = nil.

universe = range(min_int, max_int, nil).

make_singleton_set(X) =
    ( if X = min_int then
        func_error($pred, "cannot represent min_int")
    else
        range(X - 1, X, nil)
    ).

range(Low, High) =
    ( if Low = min_int then
        func_error($pred, "cannot represent min_int")
    else
        interval(Low - 1, High, nil)
    ).

    % Puts an interval, unless it is empty, before those that lie above it.
:- func interval(int, int, ranges) = ranges.

interval(Below, High, Rest) =
    ( if Below < High then range(Below, High, Rest) else Rest ).

%---------------------------------------------------------------------------%
% Tests and searches

is_empty(nil).

is_non_empty(range(_, _, _)).

is_contiguous(range(Below, High, nil), Below + 1, High).

is_singleton(Set, X) :-
    is_contiguous(Set, X, High),
    X = High.

member(X, Set) :-
    search_range(X, Set, _, _).

contains(Set, X) :-
    search_range(X, Set, _, _).

nondet_member(Set, X) :-
    nondet_range_member(Set, Low, High),
    nondet_int_in_range(Low, High, X).

nondet_range_member(range(Below, Top, Rest), Low, High) :-
    ( Low = Below + 1, High = Top
    ; nondet_range_member(Rest, Low, High)
    ).

range_member(Low, High, Set) :-
    nondet_range_member(Set, Low, High).

search_range(X, range(Below, Top, Rest), Low, High) :-
    ( if X > Top then
        search_range(X, Rest, Low, High)
    else
        X > Below,
        Low = Below + 1,
        High = Top
    ).

subset(SetA, SetB) :-
    ranges.difference(SetA, SetB, nil).

disjoint(SetA, SetB) :-
    ranges.intersect(SetA, SetB, nil).

compare_lex(Relation, SetA, SetB) :-
    ( if
        SetA = range(BelowA, HighA, RestA),
        SetB = range(BelowB, HighB, RestB)
    then
        ( if BelowA = BelowB then
            Shared = min(HighA, HighB),
            compare_lex(Relation,
                interval(Shared, HighA, RestA), interval(Shared, HighB, RestB))
        else
            compare(Relation, BelowA, BelowB)
        )
    else
        % One set has run out, and `nil' comes before any interval.
        compare(Relation, SetA, SetB)
    ).

split(range(Below, High, Rest), Below + 1, High, Rest).

least(range(Below, _, _), Below + 1).

greatest(range(_, High, Rest), X) :-
    ( if Rest = nil then X = High else greatest(Rest, X) ).

next(Set, After, X) :-
    least(above(After, Set), X).

count(nil) = 0.
count(range(Below, High, Rest)) = High - Below + ranges.count(Rest).

ucount(Set) = uint.cast_from_int(ranges.count(Set)).

size(Set) = ranges.count(Set).

median(Set) = Median :-
    % The size may exceed max_int, so it is halved as an unsigned number.
    Middle = uint.unchecked_right_shift(uint.cast_from_int(size(Set) - 1), 1),
    ( if element_at(uint.cast_to_int(Middle), Set, X) then
        Median = X
    else
        error($pred, "empty set")
    ).

:- pred element_at(int::in, ranges::in, int::out) is semidet.

element_at(Index, range(Below, High, Rest), X) :-
    % A width that overflows is negative, and greater than any index.
    Width = High - Below,
    ( if Width > 0, Index >= Width then
        element_at(Index - Width, Rest, X)
    else
        X = Below + 1 + Index
    ).

%---------------------------------------------------------------------------%
% Combining

insert(N, Set) = Result :-
    ranges.insert(N, Set, Result).

insert(X, Set, ranges.union(ranges.make_singleton_set(X), Set)).

insert_list(List, Set) = Result :-
    ranges.insert_list(List, Set, Result).

insert_list(Xs, Set, ranges.union(list_to_ranges(Xs), Set)).

delete(N, Set) = Result :-
    ranges.delete(N, Set, Result).

delete(X, Set, ranges.difference(Set, ranges.make_singleton_set(X))).

delete_list(List, Set) = Result :-
    ranges.delete_list(List, Set, Result).

delete_list(Xs, Set, ranges.difference(Set, list_to_ranges(Xs))).

union(SetA, SetB) = Result :-
    ranges.union(SetA, SetB, Result).

union(SetA, SetB, Set) :-
    ( if SetA = range(BelowA, HighA, RestA), SetB = range(BelowB, _, _) then
        ( if BelowA =< BelowB then
            ranges.union(RestA, SetB, Rest),
            Set = absorb(BelowA, HighA, Rest)
        else
            ranges.union(SetB, SetA, Set)
        )
    else
        Set = ( if SetA = nil then SetB else SetA )
    ).

    % Adds an interval that starts no later than any in the set.
:- func absorb(int, int, ranges) = ranges.

absorb(Below, High, Set) =
    ( if Set = range(NextBelow, NextHigh, Rest), NextBelow =< High then
        absorb(Below, max(High, NextHigh), Rest)
    else
        range(Below, High, Set)
    ).

intersect(SetA, SetB) = Result :-
    ranges.intersect(SetA, SetB, Result).

intersect(SetA, SetB, Set) :-
    ( if
        SetA = range(BelowA, HighA, RestA),
        SetB = range(BelowB, HighB, RestB)
    then
        ( if HighA < HighB then
            ranges.intersect(RestA, SetB, Rest)
        else
            ranges.intersect(SetA, RestB, Rest)
        ),
        Set = interval(max(BelowA, BelowB), min(HighA, HighB), Rest)
    else
        Set = nil
    ).

intersection(SetA, SetB) = ranges.intersect(SetA, SetB).

difference(SetA, SetB) = Result :-
    ranges.difference(SetA, SetB, Result).

difference(SetA, SetB, ranges.intersect(SetA, gaps(min_int, SetB))).

    % The integers above a bound that are not in the set.
:- func gaps(int, ranges) = ranges.

gaps(After, nil) = interval(After, max_int, nil).
gaps(After, range(Below, High, Rest)) = interval(After, Below, gaps(High, Rest)).

:- func above(int, ranges) = ranges.

above(_, nil) = nil.
above(Bound, range(Below, High, Rest)) =
    ( if High > Bound then
        range(max(Below, Bound), High, Rest)
    else
        above(Bound, Rest)
    ).

restrict_min(N, Set) = Result :-
    ranges.restrict_min(N, Set, Result).

restrict_min(Min, Set, ( if Min = min_int then Set else above(Min - 1, Set) )).

restrict_max(N, Set) = Result :-
    ranges.restrict_max(N, Set, Result).

restrict_max(Max, Set, ranges.intersect(Set, interval(min_int, Max, nil))).

restrict_range(Min, Max, Set) = Result :-
    ranges.restrict_range(Min, Max, Set, Result).

restrict_range(Min, Max, Set, restrict_max(Max, restrict_min(Min, Set))).

prune_to_next_non_member(Set, Above, Start, X) :-
    ( if search_range(Start, Set, _, High) then
        X = High + 1,
        Above = above(High, Set)
    else
        X = Start,
        Above = above(Start, Set)
    ).

prune_to_prev_non_member(Set, restrict_max(X, Set), Start, X) :-
    X = ( if search_range(Start, Set, Low, _) then Low - 1 else Start ).

%---------------------------------------------------------------------------%
% Converting and transforming

list_to_ranges(List) = Set :-
    ranges.list_to_ranges(List, Set).

list_to_ranges(List, Set) :-
    Singletons = list.map(func(X) = ranges.make_singleton_set(X), List),
    Set = union_all(Singletons).

    % Halves the list, so that an interval is copied O(log n) times.
:- func union_all(list(ranges)) = ranges.

union_all([]) = nil.
union_all(Sets @ [First | Others]) = Set :-
    ( if Others = [] then
        Set = First
    else
        det_split_list(length(Sets) // 2, Sets, Front, Back),
        ranges.union(union_all(Front), union_all(Back), Set)
    ).

from_list(List) = list_to_ranges(List).

set_to_ranges(Set) = Result :-
    ranges.set_to_ranges(Set, Result).

set_to_ranges(Set, list_to_ranges(set.to_sorted_list(Set))).

from_set(Set) = set_to_ranges(Set).

to_sorted_list(nil) = [].
to_sorted_list(range(Below, High, Rest)) =
    ((Below + 1) .. High) ++ ranges.to_sorted_list(Rest).

negate(Set) = prepend_negated(Set, nil).

:- func prepend_negated(ranges, ranges) = ranges.

prepend_negated(nil, Done) = Done.
prepend_negated(range(Below, High, Rest), Done) =
    prepend_negated(Rest, range(-High - 1, -(Below + 1), Done)).

shift(nil, _) = nil.
shift(range(Below, High, Rest), Offset) =
    range(Below + Offset, High + Offset, shift(Rest, Offset)).

plus(SetA, SetB) = union_all(widened_copies(SetA, SetB)).

    % For each interval of the first set, its sum with the second set.
:- func widened_copies(ranges, ranges) = list(ranges).

widened_copies(nil, _) = [].
widened_copies(range(Below, High, Rest), Set) =
    [widen(Set, Below + 1, High) | widened_copies(Rest, Set)].

:- func widen(ranges, int, int) = ranges.

widen(nil, _, _) = nil.
widen(range(Below, High, Rest), Least, Most) =
    absorb(Below + Least, High + Most, widen(Rest, Least, Most)).

dilation(Set, Factor) =
    ( if ( Factor = 1 ; Set = nil ) then
        Set
    else if Factor = -1 then
        negate(Set)
    else if Factor = 0 then
        range(-1, 0, nil)
    else
        list_to_ranges(list.map(func(X) = X * Factor, ranges.to_sorted_list(Set)))
    ).

contraction(Set, Divisor) =
    ( if Divisor > 0 then
        divide_by(Set, Divisor)
    else if Divisor < 0 then
        negate(divide_by(Set, -Divisor))
    else
        dilation(Set, 0)
    ).

:- func divide_by(ranges, int) = ranges.

divide_by(nil, _) = nil.
divide_by(range(Below, High, Rest), Divisor) = Set :-
    Others = divide_by(Rest, Divisor),
    ( if Below div Divisor < High div Divisor then
        Set = absorb(Below div Divisor, High div Divisor, Others)
    else
        Set = Others
    ).

%---------------------------------------------------------------------------%
% Traversing

foldl(_, nil, !Acc).
foldl(Pred, range(Below, High, Rest), !Acc) :-
    Pred(Below + 1, !Acc),
    ranges.foldl(Pred, interval(Below + 1, High, Rest), !Acc).

foldl2(_, nil, !A, !B).
foldl2(Pred, range(Below, High, Rest), !A, !B) :-
    Pred(Below + 1, !A, !B),
    ranges.foldl2(Pred, interval(Below + 1, High, Rest), !A, !B).

foldl3(_, nil, !A, !B, !C).
foldl3(Pred, range(Below, High, Rest), !A, !B, !C) :-
    Pred(Below + 1, !A, !B, !C),
    ranges.foldl3(Pred, interval(Below + 1, High, Rest), !A, !B, !C).

foldr(Pred, Set, !Acc) :-
    fold_negated(Pred, negate(Set), !Acc).

:- pred fold_negated(pred(int, A, A), ranges, A, A).
:- mode fold_negated(in(pred(in, in, out) is det), in, in, out) is det.
:- mode fold_negated(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode fold_negated(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode fold_negated(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode fold_negated(in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode fold_negated(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.

fold_negated(_, nil, !Acc).
fold_negated(Pred, range(Below, High, Rest), !Acc) :-
    Pred(-(Below + 1), !Acc),
    fold_negated(Pred, interval(Below + 1, High, Rest), !Acc).

range_foldl(_, nil, !Acc).
range_foldl(Pred, range(Below, High, Rest), !Acc) :-
    Pred(Below + 1, High, !Acc),
    range_foldl(Pred, Rest, !Acc).

range_foldl2(_, nil, !A, !B).
range_foldl2(Pred, range(Below, High, Rest), !A, !B) :-
    Pred(Below + 1, High, !A, !B),
    range_foldl2(Pred, Rest, !A, !B).

range_foldr(_, nil, !Acc).
range_foldr(Pred, range(Below, High, Rest), !Acc) :-
    range_foldr(Pred, Rest, !Acc),
    Pred(Below + 1, High, !Acc).
