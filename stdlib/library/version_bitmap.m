% Rows of bits whose old versions stay valid. The latest version is read and
% updated in O(1) time. An index outside the row throws an exception.

:- module version_bitmap.
:- interface.

:- import_module bool.

    % Bits, counted from 0.
:- type version_bitmap.

    % So many bits, all set or all clear.
:- func init(int, bool) = version_bitmap.

    % Changes the number of bits. New ones are set or clear, as given.
:- func resize(version_bitmap, int, bool) = version_bitmap.
:- pred resize(int::in, bool::in, version_bitmap::in, version_bitmap::out)
    is det.

    % The number of bits.
:- func num_bits(version_bitmap) = int.

    % Reads one bit.
:- pred get_bit(version_bitmap::in, int::in, bool::out) is det.
:- func bit(int, version_bitmap) = bool.
:- pred is_set(version_bitmap::in, int::in) is semidet.
:- pred is_clear(version_bitmap::in, int::in) is semidet.

    % Changes one bit.
:- pred set_bit(int::in, bool::in, version_bitmap::in, version_bitmap::out)
    is det.
:- func 'bit :='(int, version_bitmap, bool) = version_bitmap.
:- func set(version_bitmap, int) = version_bitmap.
:- pred set(int::in, version_bitmap::in, version_bitmap::out) is det.
:- func clear(version_bitmap, int) = version_bitmap.
:- pred clear(int::in, version_bitmap::in, version_bitmap::out) is det.
:- func flip(version_bitmap, int) = version_bitmap.
:- pred flip(int::in, version_bitmap::in, version_bitmap::out) is det.

    % The same bits, as a latest version.
:- func copy(version_bitmap) = version_bitmap.

    % Bitwise operations. Two operands must have as many bits.
:- func complement(version_bitmap) = version_bitmap.
:- func union(version_bitmap, version_bitmap) = version_bitmap.
:- func intersect(version_bitmap, version_bitmap) = version_bitmap.
:- func difference(version_bitmap, version_bitmap) = version_bitmap.
:- func xor(version_bitmap, version_bitmap) = version_bitmap.

    % Makes this version the latest, at the cost of those made from it.
:- func unsafe_rewind(version_bitmap) = version_bitmap.
:- pred unsafe_rewind(version_bitmap::in, version_bitmap::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module list.
:- import_module require.
:- use_module version_array.

    % The number of bits, and words of 64, in which all other bits are clear.
:- type version_bitmap
    --->    version_bitmap(int, version_array.version_array(int)).

    % The bitmap whose words, by their indices, are those given.
:- func from_words(int, func(int) = int) = version_bitmap.

from_words(Size, Word) =
    ( if Size < 0 then
        unexpected($pred, "negative size")
    else
        version_bitmap(Size, version_array.from_list(
            list.map(func(At) = Word(At) /\ used(Size, At), 0 .. (Size - 1) >> 6)))
    ).

    % Which bits of a word are among the first so many.
:- func used(int, int) = int.

used(Size, At) = Mask :-
    Count = max(0, Size - At * 64),
    Mask = ( if Count >= 64 then -1 else (1 << Count) - 1 ).

:- func word(version_bitmap, int) = int.

word(version_bitmap(Size, Words), At) =
    ( if At * 64 < Size then version_array.lookup(Words, At) else 0 ).

init(Size, Bit) = from_words(Size, func(_) = ( if Bit = yes then -1 else 0 )).

resize(Bitmap, N, Bool) = Result :-
    resize(N, Bool, Bitmap, Result).

resize(Size, Bit, Old, from_words(Size, Word)) :-
    Word = (func(At) =
        word(Old, At) \/ ( if Bit = yes then \ used(num_bits(Old), At) else 0 )).

num_bits(version_bitmap(Size, _)) = Size.

get_bit(Bitmap, Index, Bit) :-
    ( if 0 =< Index, Index < num_bits(Bitmap) then
        Word = word(Bitmap, Index >> 6),
        Bit = ( if (Word >> (Index /\ 63)) /\ 1 = 1 then yes else no )
    else
        unexpected($pred, "out of range")
    ).

bit(Index, Bitmap) = Bit :-
    get_bit(Bitmap, Index, Bit).

is_set(Bitmap, Index) :-
    get_bit(Bitmap, Index, yes).

is_clear(Bitmap, Index) :-
    get_bit(Bitmap, Index, no).

set_bit(Index, Bit, Bitmap @ version_bitmap(Size, Old), Result) :-
    ( if get_bit(Bitmap, Index, Bit) then
        Result = Bitmap
    else
        Word = int.xor(word(Bitmap, Index >> 6), 1 << (Index /\ 63)),
        version_array.set(Index >> 6, Word, Old, New),
        Result = version_bitmap(Size, New)
    ).

'bit :='(Index, Bitmap, Bit) = Result :-
    set_bit(Index, Bit, Bitmap, Result).

set(Bitmap, N) = Result :-
    set(N, Bitmap, Result).

set(Index, !Bitmap) :-
    set_bit(Index, yes, !Bitmap).

clear(Bitmap, N) = Result :-
    clear(N, Bitmap, Result).

clear(Index, !Bitmap) :-
    set_bit(Index, no, !Bitmap).

flip(Bitmap, N) = Result :-
    flip(N, Bitmap, Result).

flip(Index, !Bitmap) :-
    set_bit(Index, bool.not(bit(Index, !.Bitmap)), !Bitmap).

copy(version_bitmap(Size, Words)) =
    version_bitmap(Size, version_array.copy(Words)).

complement(Bitmap) = from_words(num_bits(Bitmap), func(At) = \ word(Bitmap, At)).

union(A, B) = combine(func(X, Y) = X \/ Y, A, B).

intersect(A, B) = combine(func(X, Y) = X /\ Y, A, B).

difference(A, B) = combine(func(X, Y) = X /\ \ Y, A, B).

xor(A, B) = combine(func(X, Y) = int.xor(X, Y), A, B).

:- func combine(func(int, int) = int, version_bitmap, version_bitmap) =
    version_bitmap.

combine(Operation, A, B) =
    ( if num_bits(A) = num_bits(B) then
        from_words(num_bits(A), func(At) = Operation(word(A, At), word(B, At)))
    else
        unexpected($pred, "version_bitmaps not the same size")
    ).

unsafe_rewind(Bitmap) = Result :-
    unsafe_rewind(Bitmap, Result).

unsafe_rewind(version_bitmap(Size, Words), Result) :-
    Result = version_bitmap(Size, version_array.unsafe_rewind(Words)).
