% Sets of values that can be numbered, kept as sorted lists of 64-bit words.
% They are compact and fast where the numbers cluster. Equal sets unify.
% "Order" below means that of the numbers.

:- module sparse_bitset.
:- interface.

:- import_module enum.
:- import_module list.
:- use_module set.

    % A set of values of a `uenum' type.
:- type sparse_bitset(T).

    % The empty set, and tests for it.
:- func init = sparse_bitset(T).
:- pred init(sparse_bitset(T)::out) is det.
:- pred is_empty(sparse_bitset(T)::in) is semidet.
:- pred is_non_empty(sparse_bitset(T)::in) is semidet.

    % The set of exactly this element.
:- pred singleton_set(sparse_bitset(T)::out, T::in) is det <= uenum(T).
:- func make_singleton_set(T) = sparse_bitset(T) <= uenum(T).
:- pred is_singleton(sparse_bitset(T)::in, T::out) is semidet <= uenum(T).

    % The element is in the set.
:- pred member(T, sparse_bitset(T)) <= uenum(T).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(sparse_bitset(T)::in, T::in) is semidet <= uenum(T).
:- pred nondet_member(sparse_bitset(T)::in, T::out) is nondet <= uenum(T).

    % Adds elements, ignoring any that are present.
:- func insert(sparse_bitset(T), T) = sparse_bitset(T) <= uenum(T).
:- pred insert(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out) is det <=
    uenum(T).
:- func insert_list(sparse_bitset(T), list(T)) = sparse_bitset(T) <= uenum(T).
:- pred insert_list(list(T)::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= uenum(T).

    % Adds an element. Fails if it is present.
:- pred insert_new(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is semidet <= uenum(T).

    % Drops elements, ignoring any that are absent.
:- func delete(sparse_bitset(T), T) = sparse_bitset(T) <= uenum(T).
:- pred delete(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out) is det <=
    uenum(T).
:- func delete_list(sparse_bitset(T), list(T)) = sparse_bitset(T) <= uenum(T).
:- pred delete_list(list(T)::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det <= uenum(T).

    % Drops elements. Fails if one is absent.
:- pred remove(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out) is semidet <=
    uenum(T).
:- pred remove_list(list(T)::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is semidet <= uenum(T).

    % Drops the elements up to and including the given one, or those after it.
:- func remove_leq(sparse_bitset(T), T) = sparse_bitset(T) <= uenum(T).
:- pred remove_leq(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out) is det <=
    uenum(T).
:- func remove_gt(sparse_bitset(T), T) = sparse_bitset(T) <= uenum(T).
:- pred remove_gt(T::in, sparse_bitset(T)::in, sparse_bitset(T)::out) is det <=
    uenum(T).

    % Takes out the first element.
:- pred remove_least(T::out, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is semidet <= uenum(T).

    % The first set has the same elements as the second, none beyond them, or
    % all of them.
:- pred equal(sparse_bitset(T)::in, sparse_bitset(T)::in) is semidet.
:- pred subset(sparse_bitset(T)::in, sparse_bitset(T)::in) is semidet.
:- pred superset(sparse_bitset(T)::in, sparse_bitset(T)::in) is semidet.

    % What is in any of the sets, in all of them, or in the first alone.
:- func union(sparse_bitset(T), sparse_bitset(T)) = sparse_bitset(T).
:- pred union(sparse_bitset(T)::in, sparse_bitset(T)::in, sparse_bitset(T)::out)
    is det.
:- func union_list(list(sparse_bitset(T))) = sparse_bitset(T).
:- pred union_list(list(sparse_bitset(T))::in, sparse_bitset(T)::out) is det.
:- func intersect(sparse_bitset(T), sparse_bitset(T)) = sparse_bitset(T).
:- pred intersect(sparse_bitset(T)::in, sparse_bitset(T)::in,
    sparse_bitset(T)::out) is det.
:- func intersect_list(list(sparse_bitset(T))) = sparse_bitset(T).
:- pred intersect_list(list(sparse_bitset(T))::in, sparse_bitset(T)::out)
    is det.
:- func difference(sparse_bitset(T), sparse_bitset(T)) = sparse_bitset(T).
:- pred difference(sparse_bitset(T)::in, sparse_bitset(T)::in,
    sparse_bitset(T)::out) is det.

    % The elements that pass the test and, with a fourth argument, those that
    % do not.
:- func filter(pred(T), sparse_bitset(T)) = sparse_bitset(T) <= uenum(T).
:- mode filter(in(pred(in) is semidet), in) = out is det.
:- pred filter(pred(T), sparse_bitset(T), sparse_bitset(T), sparse_bitset(T)) <=
    uenum(T).
:- mode filter(in(pred(in) is semidet), in, out, out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet), sparse_bitset(T)::in,
    sparse_bitset(T)::out, sparse_bitset(T)::out) is det <= uenum(T).

    % Splits the second set into what the first has too, and the rest.
:- pred divide_by_set(sparse_bitset(T)::in, sparse_bitset(T)::in,
    sparse_bitset(T)::out, sparse_bitset(T)::out) is det <= uenum(T).

    % The set of the given elements.
:- func list_to_set(list(T)) = sparse_bitset(T) <= uenum(T).
:- pred list_to_set(list(T)::in, sparse_bitset(T)::out) is det <= uenum(T).
:- func from_list(list(T)) = sparse_bitset(T) <= uenum(T).
:- func sorted_list_to_set(list(T)) = sparse_bitset(T) <= uenum(T).
:- pred sorted_list_to_set(list(T)::in, sparse_bitset(T)::out) is det <=
    uenum(T).
:- func from_sorted_list(list(T)) = sparse_bitset(T) <= uenum(T).
:- func from_set(set.set(T)) = sparse_bitset(T) <= uenum(T).

    % The elements, as a list in order or as a plain set.
:- func to_sorted_list(sparse_bitset(T)) = list(T) <= uenum(T).
:- pred to_sorted_list(sparse_bitset(T)::in, list(T)::out) is det <= uenum(T).
:- func to_set(sparse_bitset(T)) = set.set(T) <= uenum(T).

    % The number of elements.
:- func count(sparse_bitset(T)) = int <= uenum(T).
:- func ucount(sparse_bitset(T)) = uint <= uenum(T).

    % Each element passes the test.
:- pred all_true(pred(T)::in(pred(in) is semidet), sparse_bitset(T)::in)
    is semidet <= uenum(T).

    % Updates accumulators with each element: foldl ascends and foldr descends.
:- func foldl(func(T, A) = A, sparse_bitset(T), A) = A <= uenum(T).
:- pred foldl(pred(T, A, A), sparse_bitset(T), A, A) <= uenum(T).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldl2(pred(T, A, A, B, B), sparse_bitset(T), A, A, B, B) <= uenum(T).
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- mode foldl2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out)
    is nondet.
:- mode foldl2(in(pred(in, in, out, in, out) is cc_multi), in, in, out, in, out)
    is cc_multi.
:- mode foldl2(in(pred(in, in, out, di, uo) is cc_multi), in, in, out, di, uo)
    is cc_multi.
:- mode foldl2(in(pred(in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo)
    is cc_multi.
:- func foldr(func(T, A) = A, sparse_bitset(T), A) = A <= uenum(T).
:- pred foldr(pred(T, A, A), sparse_bitset(T), A, A) <= uenum(T).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldr(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldr2(pred(T, A, A, B, B), sparse_bitset(T), A, A, B, B) <= uenum(T).
:- mode foldr2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldr2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldr2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldr2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldr2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- mode foldr2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out)
    is nondet.
:- mode foldr2(in(pred(in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo)
    is cc_multi.
:- mode foldr2(in(pred(in, in, out, di, uo) is cc_multi), in, in, out, di, uo)
    is cc_multi.
:- mode foldr2(in(pred(in, in, out, in, out) is cc_multi), in, in, out, in, out)
    is cc_multi.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module uint.

:- type sparse_bitset(T)
    --->    sparse_bitset(words).

    % Bit N of a word stands for its offset plus N. Offsets are multiples of 64
    % and ascend, and no word is zero.
:- type words
    --->    bitset_nil
    ;       bitset_cons(uint, uint, words).

:- func word(uint, uint, words) = words.

word(Offset, Bits, Rest) =
    ( if Bits = 0u then Rest else bitset_cons(Offset, Bits, Rest) ).

:- pred locate(uint::in, uint::out, uint::out) is det.

locate(Number, Number /\ \ 63u, 1u << cast_to_int(Number /\ 63u)).

init = Set :-
    init(Set).

init(sparse_bitset(bitset_nil)).

is_empty(sparse_bitset(bitset_nil)).

is_non_empty(sparse_bitset(bitset_cons(_, _, _))).

singleton_set(make_singleton_set(X), X).

make_singleton_set(X) = sparse_bitset(bitset_cons(Offset, Bit, bitset_nil)) :-
    locate(to_uint(X), Offset, Bit).

is_singleton(Set, X) :-
    remove_least(X, Set, sparse_bitset(bitset_nil)).

:- pragma promise_equivalent_clauses(pred(member/2)).

member(X::in, Set::in) :-
    sparse_bitset.contains(Set, X).
member(X::out, Set::in) :-
    sparse_bitset.nondet_member(Set, X).

contains(sparse_bitset(Words), X) :-
    locate(to_uint(X), Offset, Bit),
    not bits_at(Offset, Words) /\ Bit = 0u.

:- func bits_at(uint, words) = uint.

bits_at(_, bitset_nil) = 0u.
bits_at(Wanted, bitset_cons(Offset, Bits, Rest)) =
    ( if Offset < Wanted then
        bits_at(Wanted, Rest)
    else if Offset = Wanted then
        Bits
    else
        0u
    ).

nondet_member(Set, X) :-
    list.member(X, to_sorted_list(Set)).

insert(Set, Item) = Result :-
    insert(Item, Set, Result).

insert(X, Set, union(Set, make_singleton_set(X))).

insert_list(Set, List) = Result :-
    insert_list(List, Set, Result).

insert_list(Xs, Set, union(Set, list_to_set(Xs))).

insert_new(X, Set, union(Set, make_singleton_set(X))) :-
    not sparse_bitset.contains(Set, X).

delete(Set, Item) = Result :-
    delete(Item, Set, Result).

delete(X, Set, difference(Set, make_singleton_set(X))).

delete_list(Set, List) = Result :-
    delete_list(List, Set, Result).

delete_list(Xs, Set, difference(Set, list_to_set(Xs))).

remove(X, Set, difference(Set, make_singleton_set(X))) :-
    sparse_bitset.contains(Set, X).

remove_list(Xs, Set, difference(Set, Unwanted)) :-
    list_to_set(Xs, Unwanted),
    subset(Unwanted, Set).

remove_leq(Set, Item) = Result :-
    remove_leq(Item, Set, Result).

remove_leq(X, sparse_bitset(Words), sparse_bitset(After)) :-
    locate(to_uint(X), Offset, Bit),
    cut(Offset, Bit \/ (Bit - 1u), Words, _, After).

remove_gt(Set, Item) = Result :-
    remove_gt(Item, Set, Result).

remove_gt(X, sparse_bitset(Words), sparse_bitset(Before)) :-
    locate(to_uint(X), Offset, Bit),
    cut(Offset, Bit \/ (Bit - 1u), Words, Before, _).

    % Splits within the word at an offset, whose masked bits go to the front.
:- pred cut(uint::in, uint::in, words::in, words::out, words::out) is det.

cut(At, Mask, Words, Before, After) :-
    ( if Words = bitset_cons(Offset, Bits, Rest), Offset < At then
        cut(At, Mask, Rest, Others, After),
        Before = bitset_cons(Offset, Bits, Others)
    else if Words = bitset_cons(At, Bits, Rest) then
        Before = word(At, Bits /\ Mask, bitset_nil),
        After = word(At, Bits /\ \ Mask, Rest)
    else
        Before = bitset_nil,
        After = Words
    ).

remove_least(X, sparse_bitset(bitset_cons(Offset, Bits, Rest)), Others) :-
    X = det_from_uint(Offset + lowest_bit(Bits, 32, 0u)),
    Others = sparse_bitset(word(Offset, Bits /\ (Bits - 1u), Rest)).

    % A binary search for the lowest bit that is set, within twice Width bits.
:- func lowest_bit(uint, int, uint) = uint.

lowest_bit(Bits, Width, Skipped) =
    ( if Width = 0 then
        Skipped
    else if Bits /\ ((1u << Width) - 1u) = 0u then
        lowest_bit(Bits >> Width, Width >> 1, Skipped + cast_from_int(Width))
    else
        lowest_bit(Bits, Width >> 1, Skipped)
    ).

equal(Set, Set).

subset(SetA, SetB) :-
    difference(SetA, SetB, sparse_bitset(bitset_nil)).

superset(SetA, SetB) :-
    subset(SetB, SetA).

union(SetA, SetB) = Result :-
    union(SetA, SetB, Result).

union(sparse_bitset(A), sparse_bitset(B), sparse_bitset(Words)) :-
    Words = combine(func(X, Y) = X \/ Y, A, B).

intersect(SetA, SetB) = Result :-
    intersect(SetA, SetB, Result).

intersect(sparse_bitset(A), sparse_bitset(B), sparse_bitset(Words)) :-
    Words = combine(func(X, Y) = X /\ Y, A, B).

difference(SetA, SetB) = Result :-
    difference(SetA, SetB, Result).

difference(sparse_bitset(A), sparse_bitset(B), sparse_bitset(Words)) :-
    Words = combine(func(X, Y) = X /\ \ Y, A, B).

    % Applies a bitwise operation to the words at each offset. When one side
    % runs out, the other is either all kept or all dropped.
:- func combine(func(uint, uint) = uint, words, words) = words.

combine(Operation, bitset_nil, B) =
    ( if Operation(0u, 1u) = 0u then bitset_nil else B ).
combine(Operation, A @ bitset_cons(OffsetA, BitsA, RestA), B) = Words :-
    (
        B = bitset_nil,
        Words = ( if Operation(1u, 0u) = 0u then bitset_nil else A )
    ;
        B = bitset_cons(OffsetB, BitsB, RestB),
        ( if OffsetA < OffsetB then
            Rest = combine(Operation, RestA, B),
            Words = word(OffsetA, Operation(BitsA, 0u), Rest)
        else if OffsetA > OffsetB then
            Rest = combine(Operation, A, RestB),
            Words = word(OffsetB, Operation(0u, BitsB), Rest)
        else
            Rest = combine(Operation, RestA, RestB),
            Words = word(OffsetA, Operation(BitsA, BitsB), Rest)
        )
    ).

union_list(List) = Set :-
    union_list(List, Set).

    % Halves the list, so that a word is copied O(log n) times.
union_list([], sparse_bitset(bitset_nil)).
union_list(Sets @ [First | Others], Set) :-
    ( if Others = [] then
        Set = First
    else
        det_split_list(length(Sets) >> 1, Sets, Front, Back),
        union(union_list(Front), union_list(Back), Set)
    ).

intersect_list(List) = Set :-
    intersect_list(List, Set).

intersect_list([], sparse_bitset(bitset_nil)).
intersect_list([First | Others], Set) :-
    list.foldl(sparse_bitset.intersect, Others, First, Set).

filter(Test, Set) = list_to_set(list.filter(Test, to_sorted_list(Set))).

filter(Test, Set, list_to_set(Passed), list_to_set(Failed)) :-
    list.filter(Test, to_sorted_list(Set), Passed, Failed).

divide(Test, Set, Passed, Failed) :-
    sparse_bitset.filter(Test, Set, Passed, Failed).

divide_by_set(Divider, Set, Shared, difference(Set, Divider)) :-
    sparse_bitset.intersect(Set, Divider, Shared).

list_to_set(List) = Set :-
    list_to_set(List, Set).

list_to_set(List, Set) :-
    union_list(list.map(func(X) = make_singleton_set(X), List), Set).

from_list(List) = list_to_set(List).

sorted_list_to_set(List) = Set :-
    sorted_list_to_set(List, Set).

sorted_list_to_set(List, list_to_set(List)).

from_sorted_list(List) = list_to_set(List).

from_set(Set) = list_to_set(set.to_sorted_list(Set)).

to_sorted_list(Set) = List :-
    to_sorted_list(Set, List).

to_sorted_list(Set, List) :-
    ( if remove_least(X, Set, Rest) then
        to_sorted_list(Rest, Xs),
        List = [X | Xs]
    else
        List = []
    ).

to_set(Set) = set.list_to_set(to_sorted_list(Set)).

count(Set) = length(to_sorted_list(Set)).

ucount(Set) = ulength(to_sorted_list(Set)).

all_true(Test, Set) :-
    list.all_true(Test, to_sorted_list(Set)).

foldl(Func, Set, Acc) = list.foldl(Func, to_sorted_list(Set), Acc).

foldr(Func, Set, Acc) = list.foldr(Func, to_sorted_list(Set), Acc).

foldl(Pred, Set, !Acc) :-
    list.foldl(Pred, to_sorted_list(Set), !Acc).

foldl2(Pred, Set, !A, !B) :-
    list.foldl2(Pred, to_sorted_list(Set), !A, !B).

foldr(Pred, Set, !Acc) :-
    list.foldl(Pred, reverse(to_sorted_list(Set)), !Acc).

foldr2(Pred, Set, !A, !B) :-
    list.foldl2(Pred, reverse(to_sorted_list(Set)), !A, !B).
