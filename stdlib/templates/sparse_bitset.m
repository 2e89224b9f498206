%! module sparse_bitset listed
%! module fat_sparse_bitset listed
%! module fatter_sparse_bitset listed
%! module tree_bitset
%! if listed
% Sets of values that can be numbered, kept as sorted lists of 64-bit words.
%! else
% Sets of values that can be numbered, kept as binary tries of 64-bit words.
%! end
% They are compact and fast where the numbers cluster. Equal sets unify.
% "Order" below means that of the numbers.

:- module @MODULE@.
:- interface.

:- import_module enum.
:- import_module list.
:- use_module set.

    % A set of values of a `uenum' type.
:- type @MODULE@(T).

    % The empty set, and tests for it.
:- func init = @MODULE@(T).
:- pred is_empty(@MODULE@(T)::in) is semidet.
:- pred is_non_empty(@MODULE@(T)::in) is semidet.
%! if sparse_bitset fat_sparse_bitset fatter_sparse_bitset
:- pred init(@MODULE@(T)::out) is det.
%! end

    % The set of exactly this element.
:- func make_singleton_set(T) = @MODULE@(T) <= uenum(T).
:- pred is_singleton(@MODULE@(T)::in, T::out) is semidet <= uenum(T).
%! if sparse_bitset fat_sparse_bitset fatter_sparse_bitset
:- pred singleton_set(@MODULE@(T)::out, T::in) is det <= uenum(T).
%! end

    % The element is in the set.
:- pred member(T, @MODULE@(T)) <= uenum(T).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(@MODULE@(T)::in, T::in) is semidet <= uenum(T).
:- pred nondet_member(@MODULE@(T)::in, T::out) is nondet <= uenum(T).

    % Adds elements, ignoring any that are present.
:- func insert(@MODULE@(T), T) = @MODULE@(T) <= uenum(T).
:- pred insert(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is det <= uenum(T).
:- func insert_list(@MODULE@(T), list(T)) = @MODULE@(T) <= uenum(T).
:- pred insert_list(list(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det <=
    uenum(T).

    % Adds an element. Fails if it is present.
:- pred insert_new(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is semidet <=
    uenum(T).

    % Drops elements, ignoring any that are absent.
:- func delete(@MODULE@(T), T) = @MODULE@(T) <= uenum(T).
:- pred delete(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is det <= uenum(T).
:- func delete_list(@MODULE@(T), list(T)) = @MODULE@(T) <= uenum(T).
:- pred delete_list(list(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det <=
    uenum(T).

    % Drops elements. Fails if one is absent.
:- pred remove(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is semidet <= uenum(T).
:- pred remove_list(list(T)::in, @MODULE@(T)::in, @MODULE@(T)::out)
    is semidet <= uenum(T).

    % Drops the elements up to and including the given one, or those after it.
:- func remove_leq(@MODULE@(T), T) = @MODULE@(T) <= uenum(T).
:- pred remove_leq(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is det <= uenum(T).
:- func remove_gt(@MODULE@(T), T) = @MODULE@(T) <= uenum(T).
:- pred remove_gt(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is det <= uenum(T).

    % Takes out the first element.
:- pred remove_least(T::out, @MODULE@(T)::in, @MODULE@(T)::out) is semidet <=
    uenum(T).

    % The first set has the same elements as the second, none beyond them, or
    % all of them.
:- pred equal(@MODULE@(T)::in, @MODULE@(T)::in) is semidet.
:- pred subset(@MODULE@(T)::in, @MODULE@(T)::in) is semidet.
:- pred superset(@MODULE@(T)::in, @MODULE@(T)::in) is semidet.

    % What is in any of the sets, in all of them, or in the first alone.
:- func union(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).
:- pred union(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
:- func union_list(list(@MODULE@(T))) = @MODULE@(T).
:- pred union_list(list(@MODULE@(T))::in, @MODULE@(T)::out) is det.
:- func intersect(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).
:- pred intersect(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
:- func intersect_list(list(@MODULE@(T))) = @MODULE@(T).
:- pred intersect_list(list(@MODULE@(T))::in, @MODULE@(T)::out) is det.
:- func difference(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).
:- pred difference(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.

    % The elements that pass the test and, with a fourth argument, those that
    % do not.
:- func filter(pred(T), @MODULE@(T)) = @MODULE@(T) <= uenum(T).
:- mode filter(in(pred(in) is semidet), in) = out is det.
:- pred filter(pred(T), @MODULE@(T), @MODULE@(T), @MODULE@(T)) <= uenum(T).
:- mode filter(in(pred(in) is semidet), in, out, out) is det.
:- pred divide(pred(T)::in(pred(in) is semidet), @MODULE@(T)::in,
    @MODULE@(T)::out, @MODULE@(T)::out) is det <= uenum(T).

    % Splits the second set into what the first has too, and the rest.
:- pred divide_by_set(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out,
    @MODULE@(T)::out) is det <= uenum(T).

    % The set of the given elements.
:- func list_to_set(list(T)) = @MODULE@(T) <= uenum(T).
:- pred list_to_set(list(T)::in, @MODULE@(T)::out) is det <= uenum(T).
:- func from_list(list(T)) = @MODULE@(T) <= uenum(T).
:- func sorted_list_to_set(list(T)) = @MODULE@(T) <= uenum(T).
:- pred sorted_list_to_set(list(T)::in, @MODULE@(T)::out) is det <= uenum(T).
:- func from_sorted_list(list(T)) = @MODULE@(T) <= uenum(T).
:- func from_set(set.set(T)) = @MODULE@(T) <= uenum(T).

    % The elements, as a list in order or as a plain set.
:- func to_sorted_list(@MODULE@(T)) = list(T) <= uenum(T).
:- pred to_sorted_list(@MODULE@(T)::in, list(T)::out) is det <= uenum(T).
:- func to_set(@MODULE@(T)) = set.set(T) <= uenum(T).

    % The number of elements.
:- func count(@MODULE@(T)) = int <= uenum(T).
:- func ucount(@MODULE@(T)) = uint <= uenum(T).

    % Each element passes the test.
:- pred all_true(pred(T)::in(pred(in) is semidet), @MODULE@(T)::in)
    is semidet <= uenum(T).

    % Updates accumulators with each element: foldl ascends and foldr descends.
:- func foldl(func(T, A) = A, @MODULE@(T), A) = A <= uenum(T).
:- func foldr(func(T, A) = A, @MODULE@(T), A) = A <= uenum(T).
%! if sparse_bitset fat_sparse_bitset fatter_sparse_bitset
:- pred foldl(pred(T, A, A), @MODULE@(T), A, A) <= uenum(T).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldl2(pred(T, A, A, B, B), @MODULE@(T), A, A, B, B) <= uenum(T).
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
:- pred foldr(pred(T, A, A), @MODULE@(T), A, A) <= uenum(T).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldr(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldr2(pred(T, A, A, B, B), @MODULE@(T), A, A, B, B) <= uenum(T).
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
%! end
%! if tree_bitset
:- pred foldl(pred(T, A, A), @MODULE@(T), A, A) <= uenum(T).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, mdi, muo) is nondet), in, mdi, muo) is nondet.
:- mode foldl(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldl(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- pred foldl2(pred(T, A, A, B, B), @MODULE@(T), A, A, B, B) <= uenum(T).
:- mode foldl2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldl2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out)
    is nondet.
:- mode foldl2(in(pred(in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo)
    is cc_multi.
:- mode foldl2(in(pred(in, in, out, di, uo) is cc_multi), in, in, out, di, uo)
    is cc_multi.
:- mode foldl2(in(pred(in, in, out, in, out) is cc_multi), in, in, out, in, out)
    is cc_multi.
:- pred foldr(pred(T, A, A), @MODULE@(T), A, A) <= uenum(T).
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldr(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- pred foldr2(pred(T, A, A, B, B), @MODULE@(T), A, A, B, B) <= uenum(T).
:- mode foldr2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldr2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldr2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldr2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out)
    is nondet.
:- mode foldr2(in(pred(in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo)
    is cc_multi.
:- mode foldr2(in(pred(in, in, out, di, uo) is cc_multi), in, in, out, di, uo)
    is cc_multi.
:- mode foldr2(in(pred(in, in, out, in, out) is cc_multi), in, in, out, in, out)
    is cc_multi.
%! end

    % Names from earlier releases of Mercury.
:- pred empty(@MODULE@(T)::in) is semidet.
:- pragma obsolete(pred(empty/1), [is_empty/1]).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module uint.
:- use_module uint64.

:- type @MODULE@(T)
    --->    @MODULE@(words).

%---------------------------------------------------------------------------%
% The representation

%! if listed
    % Bit N of a word stands for its offset plus N. Offsets are multiples of 64
    % and ascend, and no word is zero.
:- type words
    --->    bitset_nil
    ;       bitset_cons(uint, uint, words).

:- func single(uint, uint) = words.

single(Offset, Bits) = word(Offset, Bits, bitset_nil).

:- pred first_word(words::in, uint::out, uint::out) is semidet.

first_word(bitset_cons(Offset, Bits, _), Offset, Bits).

:- func word(uint, uint, words) = words.

word(Offset, Bits, Rest) =
    ( if Bits = 0u then Rest else bitset_cons(Offset, Bits, Rest) ).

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

    % Applies a bitwise operation to the words at each offset. What only one
    % side has is either all kept or all dropped. Each recursive call is last,
    % or fills the last field, so that this runs as a loop.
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
            ( if Operation(1u, 0u) = 0u then
                Words = combine(Operation, RestA, B)
            else
                Words = bitset_cons(OffsetA, BitsA, combine(Operation, RestA, B))
            )
        else if OffsetA > OffsetB then
            ( if Operation(0u, 1u) = 0u then
                Words = combine(Operation, A, RestB)
            else
                Words = bitset_cons(OffsetB, BitsB, combine(Operation, A, RestB))
            )
        else if Bits = Operation(BitsA, BitsB), Bits \= 0u then
            Words = bitset_cons(OffsetA, Bits, combine(Operation, RestA, RestB))
        else
            Words = combine(Operation, RestA, RestB)
        )
    ).
%! else
    % Bit N of a word stands for its offset plus N. A fork covers twice its
    % span from its offset, one span to a side. No word or side is empty, so
    % there is one way to hold each set.
:- type words
    --->    bitset_nil
    ;       leaf(uint, uint)
    ;       fork(uint, uint, words, words).

:- func single(uint, uint) = words.

single(Offset, Bits) = ( if Bits = 0u then bitset_nil else leaf(Offset, Bits) ).

:- func join(uint, uint, words, words) = words.

join(Offset, Span, Low, High) =
    ( if Low = bitset_nil then
        High
    else if High = bitset_nil then
        Low
    else
        fork(Offset, Span, Low, High)
    ).

:- pred first_word(words::in, uint::out, uint::out) is semidet.

first_word(leaf(Offset, Bits), Offset, Bits).
first_word(fork(_, _, Low, _), Offset, Bits) :-
    first_word(Low, Offset, Bits).

:- func bits_at(uint, words) = uint.

bits_at(_, bitset_nil) = 0u.
bits_at(Wanted, leaf(Offset, Bits)) = ( if Offset = Wanted then Bits else 0u ).
bits_at(Wanted, fork(_, Span, Low, High)) =
    bits_at(Wanted, ( if Wanted /\ Span = 0u then Low else High )).

    % Splits within the word at an offset, whose masked bits go to the front.
:- pred cut(uint::in, uint::in, words::in, words::out, words::out) is det.

cut(_, _, bitset_nil, bitset_nil, bitset_nil).
cut(At, Mask, leaf(Offset, Bits), Before, After) :-
    Front = ( if Offset < At then \ 0u else if Offset = At then Mask else 0u ),
    Before = single(Offset, Bits /\ Front),
    After = single(Offset, Bits /\ \ Front).
cut(At, Mask, fork(Offset, Span, Low, High), Before, After) :-
    ( if At < Offset + Span then
        cut(At, Mask, Low, Before, Rest),
        After = join(Offset, Span, Rest, High)
    else
        cut(At, Mask, High, Rest, After),
        Before = join(Offset, Span, Low, Rest)
    ).

    % Applies a bitwise operation to the words at each offset. What faces an
    % empty side is either all kept or all dropped.
:- func combine(func(uint, uint) = uint, words, words) = words.

combine(Operation, A, B) = Words :-
    ( if A = leaf(Offset, BitsA), B = leaf(Offset, BitsB) then
        Words = single(Offset, Operation(BitsA, BitsB))
    else if extent(A, OffsetA, SpanA), extent(B, OffsetB, SpanB) then
        Span = highest_bit(xor(OffsetA, OffsetB) \/ SpanA \/ SpanB, 1),
        halves(Span, OffsetA, A, LowA, HighA),
        halves(Span, OffsetB, B, LowB, HighB),
        Words = join(OffsetA /\ \ (Span \/ (Span - 1u)), Span,
            combine(Operation, LowA, LowB), combine(Operation, HighA, HighB))
    else if A = bitset_nil then
        Words = ( if Operation(0u, 1u) = 0u then bitset_nil else B )
    else
        Words = ( if Operation(1u, 0u) = 0u then bitset_nil else A )
    ).

:- pred extent(words::in, uint::out, uint::out) is semidet.

extent(leaf(Offset, _), Offset, 0u).
extent(fork(Offset, Span, _, _), Offset, Span).

:- pred halves(uint::in, uint::in, words::in, words::out, words::out) is det.

halves(Span, Offset, Words, Low, High) :-
    ( if Words = fork(_, Span, OwnLow, OwnHigh) then
        Low = OwnLow,
        High = OwnHigh
    else if Offset /\ Span = 0u then
        Low = Words,
        High = bitset_nil
    else
        Low = bitset_nil,
        High = Words
    ).

    % Smears the highest bit that is set downwards, then drops the smear.
:- func highest_bit(uint, int) = uint.

highest_bit(Bits, Shift) =
    ( if Shift = 64 then
        Bits - (Bits >> 1)
    else
        highest_bit(Bits \/ (Bits >> Shift), Shift * 2)
    ).
%! end

%---------------------------------------------------------------------------%
% The operations

:- pred locate(uint::in, uint::out, uint::out) is det.

locate(Number, Number /\ \ 63u, 1u << cast_to_int(Number /\ 63u)).

init = @MODULE@(bitset_nil).

%! if listed
init(@MODULE@(bitset_nil)).

singleton_set(make_singleton_set(X), X).
%! end

is_empty(@MODULE@(bitset_nil)).

is_non_empty(@MODULE@(Words)) :-
    Words \= bitset_nil.

make_singleton_set(X) = @MODULE@(single(Offset, Bit)) :-
    locate(to_uint(X), Offset, Bit).

is_singleton(Set, X) :-
    remove_least(X, Set, @MODULE@(bitset_nil)).

:- pragma promise_equivalent_clauses(pred(member/2)).

member(X::in, Set::in) :-
    @MODULE@.contains(Set, X).
member(X::out, Set::in) :-
    @MODULE@.nondet_member(Set, X).

contains(@MODULE@(Words), X) :-
    locate(to_uint(X), Offset, Bit),
    not bits_at(Offset, Words) /\ Bit = 0u.

nondet_member(Set, X) :-
    remove_least(Least, Set, Rest),
    ( X = Least ; @MODULE@.nondet_member(Rest, X) ).

insert(Set, Item) = Result :-
    insert(Item, Set, Result).

insert(X, Set, union(Set, make_singleton_set(X))).

insert_list(Set, List) = Result :-
    insert_list(List, Set, Result).

insert_list(Xs, Set, union(Set, list_to_set(Xs))).

insert_new(X, Set, union(Set, make_singleton_set(X))) :-
    not @MODULE@.contains(Set, X).

delete(Set, Item) = Result :-
    delete(Item, Set, Result).

delete(X, Set, difference(Set, make_singleton_set(X))).

delete_list(Set, List) = Result :-
    delete_list(List, Set, Result).

delete_list(Xs, Set, difference(Set, list_to_set(Xs))).

remove(X, Set, difference(Set, make_singleton_set(X))) :-
    @MODULE@.contains(Set, X).

remove_list(Xs, Set, difference(Set, Unwanted)) :-
    list_to_set(Xs, Unwanted),
    subset(Unwanted, Set).

remove_leq(Set, Item) = Result :-
    remove_leq(Item, Set, Result).

remove_leq(X, @MODULE@(Words), @MODULE@(After)) :-
    locate(to_uint(X), Offset, Bit),
    cut(Offset, Bit \/ (Bit - 1u), Words, _, After).

remove_gt(Set, Item) = Result :-
    remove_gt(Item, Set, Result).

remove_gt(X, @MODULE@(Words), @MODULE@(Before)) :-
    locate(to_uint(X), Offset, Bit),
    cut(Offset, Bit \/ (Bit - 1u), Words, Before, _).

remove_least(X, @MODULE@(Words), @MODULE@(Others)) :-
    first_word(Words, Offset, Bits),
    Lowest = uint64.num_trailing_zeros(uint64.cast_from_uint(Bits)),
    X = det_from_uint(Offset + cast_from_int(Lowest)),
    cut(Offset, xor(Bits, Bits - 1u), Words, _, Others).

equal(Set, Set).

subset(SetA, SetB) :-
    difference(SetA, SetB, @MODULE@(bitset_nil)).

superset(SetA, SetB) :-
    subset(SetB, SetA).

union(SetA, SetB) = Result :-
    union(SetA, SetB, Result).

union(@MODULE@(A), @MODULE@(B), @MODULE@(Words)) :-
    Words = combine(func(X, Y) = X \/ Y, A, B).

intersect(SetA, SetB) = Result :-
    intersect(SetA, SetB, Result).

intersect(@MODULE@(A), @MODULE@(B), @MODULE@(Words)) :-
    Words = combine(func(X, Y) = X /\ Y, A, B).

difference(SetA, SetB) = Result :-
    difference(SetA, SetB, Result).

difference(@MODULE@(A), @MODULE@(B), @MODULE@(Words)) :-
    Words = combine(func(X, Y) = X /\ \ Y, A, B).

union_list(List) = Set :-
    union_list(List, Set).

    % Halves the list, so that a word is copied O(log n) times.
union_list([], @MODULE@(bitset_nil)).
union_list(Sets @ [First | Others], Set) :-
    ( if Others = [] then
        Set = First
    else
        det_split_list(length(Sets) >> 1, Sets, Front, Back),
        union(union_list(Front), union_list(Back), Set)
    ).

intersect_list(List) = Set :-
    intersect_list(List, Set).

intersect_list([], @MODULE@(bitset_nil)).
intersect_list([First | Others], Set) :-
    list.foldl(@MODULE@.intersect, Others, First, Set).

filter(Test, Set) = list_to_set(list.filter(Test, to_sorted_list(Set))).

filter(Test, Set, list_to_set(Passed), list_to_set(Failed)) :-
    list.filter(Test, to_sorted_list(Set), Passed, Failed).

divide(Test, Set, Passed, Failed) :-
    @MODULE@.filter(Test, Set, Passed, Failed).

divide_by_set(Divider, Set, Shared, difference(Set, Divider)) :-
    @MODULE@.intersect(Set, Divider, Shared).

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

count(@MODULE@(Words)) = add_ones(Words, 0).

ucount(Set) = cast_from_int(count(Set)).

:- func add_ones(words, int) = int.

add_ones(bitset_nil, Sum) = Sum.
%! if listed
add_ones(bitset_cons(_, Bits, Rest), Sum) = add_ones(Rest, Sum + ones(Bits)).
%! else
add_ones(leaf(_, Bits), Sum) = Sum + ones(Bits).
add_ones(fork(_, _, Low, High), Sum) = add_ones(High, add_ones(Low, Sum)).
%! end

:- func ones(uint) = int.

ones(Bits) = uint64.num_ones(uint64.cast_from_uint(Bits)).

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

% Names from earlier releases.
empty(Set) :-
    is_empty(Set).
