% Arrays of bits, updated in place. Bit 0 is the highest bit of byte 0. As with
% arrays, the modes cannot enforce uniqueness: do not use a bitmap again after
% passing it as bitmap_di. An index out of range throws bitmap_error, but in
% the `unsafe_' forms, whose result is then arbitrary.

:- module bitmap.
:- interface.

:- import_module bool.
:- import_module io.
:- import_module list.
:- use_module stream.

    % Bitmaps compare by their size, and then bit by bit.
:- type bitmap.

    % A range of the bits of a bitmap.
:- type slice.

:- inst bitmap == ground.
:- inst uniq_bitmap == bitmap.
:- mode bitmap_di == in(uniq_bitmap).
:- mode bitmap_uo == out(uniq_bitmap).
:- mode bitmap_ui == in(uniq_bitmap).

:- type bitmap_error
    --->    bitmap_error(string).

:- type bit_index == int.
:- type byte_index == int.
:- type num_bits == int.
:- type num_bytes == int.

    % Eight bits, and any number of them, at the low end of an int.
:- type byte == int.
:- type word == int.

    % So many bits, all set or all clear; by default clear.
:- func init(num_bits::in, bool::in) = (bitmap::bitmap_uo) is det.
:- func init(num_bits::in) = (bitmap::bitmap_uo) is det.

    % Whether the bitmap has this bit, or the whole of this byte.
:- pred in_range(bitmap, bit_index).
:- mode in_range(in, in) is semidet.
:- pred byte_in_range(bitmap, byte_index).
:- mode byte_in_range(in, in) is semidet.

    % The size, and whether it is zero.
:- func num_bits(bitmap) = num_bits.
:- mode num_bits(in) = out is det.
:- pred is_empty(bitmap).
:- mode is_empty(in) is semidet.

    % The size in bytes. A part of a byte fails, or throws.
:- func num_bytes(bitmap) = num_bytes.
:- mode num_bytes(in) = out is semidet.
:- pred num_bytes(bitmap, num_bytes).
:- mode num_bytes(in, out) is semidet.
:- func det_num_bytes(bitmap) = num_bytes.
:- mode det_num_bytes(in) = out is det.

    % 8.
:- func bits_per_byte = int.

    % Reading and writing one bit.
:- func get_bit(bitmap, bit_index) = bool.
:- mode get_bit(in, in) = out is det.
:- func bit(bit_index, bitmap) = bool.
:- mode bit(in, in) = out is det.
:- pred set_bit(bit_index, bool, bitmap, bitmap).
:- mode set_bit(in, in, bitmap_di, bitmap_uo) is det.
:- func 'bit :='(bit_index, bitmap, bool) = bitmap.
:- mode 'bit :='(in, bitmap_di, in) = bitmap_uo is det.
:- func unsafe_get_bit(bitmap, bit_index) = bool.
:- mode unsafe_get_bit(in, in) = out is det.
:- func unsafe_bit(bit_index, bitmap) = bool.
:- mode unsafe_bit(in, in) = out is det.
:- pred unsafe_set_bit(bit_index, bool, bitmap, bitmap).
:- mode unsafe_set_bit(in, in, bitmap_di, bitmap_uo) is det.
:- func 'unsafe_bit :='(bit_index, bitmap, bool) = bitmap.
:- mode 'unsafe_bit :='(in, bitmap_di, in) = bitmap_uo is det.

    % Reading and writing up to 64 bits, given by their start and number.
:- func get_bits(bitmap, bit_index, num_bits) = word.
:- mode get_bits(in, in, in) = out is det.
:- func bits(bit_index, num_bits, bitmap) = word.
:- mode bits(in, in, in) = out is det.
:- pred set_bits(bit_index, num_bits, word, bitmap, bitmap).
:- mode set_bits(in, in, in, bitmap_di, bitmap_uo) is det.
:- func 'bits :='(bit_index, num_bits, bitmap, word) = bitmap.
:- mode 'bits :='(in, in, bitmap_di, in) = bitmap_uo is det.
:- func unsafe_get_bits(bitmap, bit_index, num_bits) = word.
:- mode unsafe_get_bits(in, in, in) = out is det.
:- func unsafe_bits(bit_index, num_bits, bitmap) = word.
:- mode unsafe_bits(in, in, in) = out is det.
:- pred unsafe_set_bits(bit_index, num_bits, word, bitmap, bitmap).
:- mode unsafe_set_bits(in, in, in, bitmap_di, bitmap_uo) is det.
:- func 'unsafe_bits :='(bit_index, num_bits, bitmap, word) = bitmap.
:- mode 'unsafe_bits :='(in, in, bitmap_di, in) = bitmap_uo is det.

    % Reading and writing one byte.
:- func get_byte(bitmap, byte_index) = byte.
:- mode get_byte(in, in) = out is det.
:- func byte(byte_index, bitmap) = word.
:- mode byte(in, in) = out is det.
:- pred set_byte(byte_index, byte, bitmap, bitmap).
:- mode set_byte(in, in, bitmap_di, bitmap_uo) is det.
:- func 'byte :='(byte_index, bitmap, byte) = bitmap.
:- mode 'byte :='(in, bitmap_di, in) = bitmap_uo is det.
:- func unsafe_get_byte(bitmap, byte_index) = byte.
:- mode unsafe_get_byte(in, in) = out is det.
:- func unsafe_byte(byte_index, bitmap) = word.
:- mode unsafe_byte(in, in) = out is det.
:- pred unsafe_set_byte(byte_index, byte, bitmap, bitmap).
:- mode unsafe_set_byte(in, in, bitmap_di, bitmap_uo) is det.
:- func 'unsafe_byte :='(byte_index, bitmap, byte) = bitmap.
:- mode 'unsafe_byte :='(in, bitmap_di, in) = bitmap_uo is det.
:- func get_uint8(bitmap, byte_index) = uint8.
:- mode get_uint8(in, in) = out is det.
:- func unsafe_get_uint8(bitmap, byte_index) = uint8.
:- mode unsafe_get_uint8(in, in) = out is det.
:- pred set_uint8(byte_index::in, uint8::in, bitmap::bitmap_di,
    bitmap::bitmap_uo) is det.
:- pred unsafe_set_uint8(byte_index::in, uint8::in, bitmap::bitmap_di,
    bitmap::bitmap_uo) is det.

    % Changes one bit: to its opposite, to 1, or to 0.
:- func flip(bitmap, bit_index) = bitmap.
:- mode flip(bitmap_di, in) = bitmap_uo is det.
:- pred flip(bit_index, bitmap, bitmap).
:- mode flip(in, bitmap_di, bitmap_uo) is det.
:- func set(bitmap, bit_index) = bitmap.
:- mode set(bitmap_di, in) = bitmap_uo is det.
:- pred set(bit_index, bitmap, bitmap).
:- mode set(in, bitmap_di, bitmap_uo) is det.
:- func clear(bitmap, bit_index) = bitmap.
:- mode clear(bitmap_di, in) = bitmap_uo is det.
:- pred clear(bit_index, bitmap, bitmap).
:- mode clear(in, bitmap_di, bitmap_uo) is det.
:- func unsafe_flip(bitmap, bit_index) = bitmap.
:- mode unsafe_flip(bitmap_di, in) = bitmap_uo is det.
:- pred unsafe_flip(bit_index, bitmap, bitmap).
:- mode unsafe_flip(in, bitmap_di, bitmap_uo) is det.
:- func unsafe_set(bitmap, bit_index) = bitmap.
:- mode unsafe_set(bitmap_di, in) = bitmap_uo is det.
:- pred unsafe_set(bit_index, bitmap, bitmap).
:- mode unsafe_set(in, bitmap_di, bitmap_uo) is det.
:- func unsafe_clear(bitmap, bit_index) = bitmap.
:- mode unsafe_clear(bitmap_di, in) = bitmap_uo is det.
:- pred unsafe_clear(bit_index, bitmap, bitmap).
:- mode unsafe_clear(in, bitmap_di, bitmap_uo) is det.

    % Whether one bit is 1, or 0.
:- pred is_set(bitmap, bit_index).
:- mode is_set(in, in) is semidet.
:- pred unsafe_is_set(bitmap, bit_index).
:- mode unsafe_is_set(in, in) is semidet.
:- pred is_clear(bitmap, bit_index).
:- mode is_clear(in, in) is semidet.
:- pred unsafe_is_clear(bitmap, bit_index).
:- mode unsafe_is_clear(in, in) is semidet.

    % A bitmap that updates of the first leave alone.
:- func copy(bitmap) = bitmap.
:- mode copy(in) = bitmap_uo is det.

    % Changes the size; any new bits take the given value. The second cannot
    % grow.
:- func resize(bitmap, num_bits, bool) = bitmap.
:- mode resize(bitmap_di, in, in) = bitmap_uo is det.
:- func shrink_without_copying(bitmap, num_bits) = bitmap.
:- mode shrink_without_copying(bitmap_di, in) = bitmap_uo is det.

    % The range with this start and size, in bits or in bytes.
:- func slice(bitmap, bit_index, num_bits) = slice.
:- func byte_slice(bitmap, byte_index, num_bytes) = slice.

    % The parts of a slice. Those in bytes throw unless they are whole bytes.
:- func slice ^ slice_bitmap = bitmap.
:- func slice ^ slice_start_bit_index = bit_index.
:- func slice ^ slice_num_bits = num_bits.
:- func slice ^ slice_start_byte_index = byte_index.
:- func slice ^ slice_num_bytes = num_bytes.

    % Set operations on bitmaps of one size. The result replaces the last
    % argument.
:- func complement(bitmap) = bitmap.
:- mode complement(bitmap_di) = bitmap_uo is det.
:- func union(bitmap, bitmap) = bitmap.
:- mode union(in, bitmap_di) = bitmap_uo is det.
:- func intersect(bitmap, bitmap) = bitmap.
:- mode intersect(in, bitmap_di) = bitmap_uo is det.
:- func difference(bitmap, bitmap) = bitmap.
:- mode difference(in, bitmap_di) = bitmap_uo is det.
:- func xor(bitmap, bitmap) = bitmap.
:- mode xor(in, bitmap_di) = bitmap_uo is det.

    % The bits of all, one after another.
:- func append_list(list(bitmap)) = bitmap.
:- mode append_list(in) = bitmap_uo is det.

    % copy_bits(Source, From, Target, To, Count) overwrites part of Target.
:- func copy_bits(bitmap, bit_index, bitmap, bit_index, num_bits) = bitmap.
:- mode copy_bits(in, in, bitmap_di, in, in) = bitmap_uo is det.
:- func copy_bytes(bitmap, byte_index, bitmap, byte_index, num_bytes) = bitmap.
:- mode copy_bytes(in, in, bitmap_di, in, in) = bitmap_uo is det.

    % The same within one bitmap: (Bitmap, From, To, Count). The ranges may
    % overlap.
:- func copy_bits_in_bitmap(bitmap, bit_index, bit_index, num_bits) = bitmap.
:- mode copy_bits_in_bitmap(bitmap_di, in, in, in) = bitmap_uo is det.
:- func copy_bytes_in_bitmap(bitmap, byte_index, byte_index,
    num_bytes) = bitmap.
:- mode copy_bytes_in_bitmap(bitmap_di, in, in, in) = bitmap_uo is det.

    % A hash of the size and the bits.
:- func hash(bitmap) = int.
:- mode hash(in) = out is det.

    % The form "<12:A5F0>": the size, then the bytes in hexadecimal. Any other
    % text fails, or throws.
:- func to_string(bitmap) = string.
:- mode to_string(in) = out is det.
:- func from_string(string) = bitmap.
:- mode from_string(in) = bitmap_uo is semidet.
:- pred from_string(string, bitmap).
:- mode from_string(in, bitmap_uo) is semidet.
:- func det_from_string(string) = bitmap.
:- mode det_from_string(in) = bitmap_uo is det.

    % The bits as digits, with a point between bytes.
:- func to_byte_string(bitmap) = string.
:- mode to_byte_string(in) = out is det.

    % Fills a bitmap of whole bytes, or a range of its bytes, from a stream. It
    % gives the number of bytes read, which falls short at the end.
:- pred read_bitmap(bitmap::bitmap_di, bitmap::bitmap_uo, int::out,
    io.res::out, io::di, io::uo) is det.
:- pred read_bitmap(io.binary_input_stream::in, bitmap::bitmap_di,
    bitmap::bitmap_uo, int::out, io.res::out, io::di, io::uo) is det.
:- pred read_bitmap_range(byte_index::in, num_bytes::in, bitmap::bitmap_di,
    bitmap::bitmap_uo, num_bytes::out, io.res::out, io::di, io::uo) is det.
:- pred read_bitmap_range(io.binary_input_stream::in, byte_index::in,
    num_bytes::in, bitmap::bitmap_di, bitmap::bitmap_uo, num_bytes::out,
    io.res::out, io::di, io::uo) is det.

    % Writes a bitmap of whole bytes, or a range of its bytes.
:- pred write_bitmap(bitmap, io, io).
:- mode write_bitmap(in, di, uo) is det.
:- pred write_bitmap(io.binary_output_stream, bitmap, io, io).
:- mode write_bitmap(in, in, di, uo) is det.
:- pred write_bitmap_range(bitmap, int, int, io, io).
:- mode write_bitmap_range(in, in, in, di, uo) is det.
:- pred write_bitmap_range(io.binary_output_stream, bitmap, int, int, io, io).
:- mode write_bitmap_range(in, in, in, in, di, uo) is det.

    % Binary streams take and fill bitmaps.
:- instance stream.bulk_reader(binary_input_stream, int, bitmap, io, io.error).
:- instance stream.writer(binary_output_stream, bitmap, io).
:- instance stream.writer(binary_output_stream, bitmap.slice, io).

    % For `io': the bitmap of the bytes of a string, which need not be text.
:- func from_raw_bytes(string) = bitmap.

:- implementation.

:- import_module char.
:- import_module exception.
:- import_module int.
:- import_module string.

    % The string is storage that the primitives update. Its spare bits are
    % always zero, so that the standard equality and order are right.
:- type bitmap
    --->    bitmap(size :: num_bits, storage :: string).

:- type slice
    --->    slice_ctor(bitmap, bit_index, num_bits).

:- type operation
    --->    either
    ;       both
    ;       first_only
    ;       just_one
    ;       not_second.

:- func allocate(num_bits) = string.
:- pragma primitive(func(allocate/1), "bitmap.new").
:- func load(string, bit_index, num_bits) = word.
:- pragma primitive(func(load/3), "bitmap.get").
:- func store(string, bit_index, num_bits, word) = string.
:- pragma primitive(func(store/4), "bitmap.set").
:- func fill(string, bit_index, num_bits, word) = string.
:- pragma primitive(func(fill/4), "bitmap.fill").
:- func transfer(string, bit_index, string, bit_index, num_bits) = string.
:- pragma primitive(func(transfer/5), "bitmap.copy").
:- func combine(operation, string, string, num_bits) = string.
:- pragma primitive(func(combine/4), "bitmap.combine").
:- func raw_bytes(string, byte_index, num_bytes) = string.
:- pragma primitive(func(raw_bytes/3), "bitmap.bytes").
:- pragma primitive(func(to_string/1), "bitmap.to_string").
:- func word(Small) = word.
:- pragma primitive(func(word/1), "lower.cast").
:- func narrow(word) = uint8.
:- pragma primitive(func(narrow/1), "int.zero_extend8").

:- func complain(string::in, string::in) = (T::out) is erroneous.
complain(Caller, Problem) =
    throw(bitmap_error("bitmap." ++ Caller ++ ": " ++ Problem)).

    % Each of these gives its index back, or throws.
:- func checked_bit(string, bitmap, bit_index) = bit_index.
checked_bit(Caller, Bitmap, Index) =
    ( if in_range(Bitmap, Index) then
        Index
    else
        outside(Caller, "bit index " ++ from_int(Index), Bitmap ^ size)
    ).

:- func checked_byte(string, bitmap, byte_index) = byte_index.
checked_byte(Caller, Bitmap, Index) =
    ( if byte_in_range(Bitmap, Index) then
        Index
    else
        outside(Caller, "byte index " ++ from_int(Index), Bitmap ^ size // 8)
    ).

:- func checked_range(string, string, int, int, int) = int.
checked_range(Caller, Unit, Size, Start, Count) =
    ( if Count < 0 then
        complain(Caller,
            format("negative number of %ss: %d.", [s(Unit), i(Count)]))
    else if 0 =< Start, Start =< Size - Count then
        Start
    else
        outside(Caller, format("%d %ss starting at %s %d",
            [i(Count), s(Unit), s(Unit), i(Start)]), Size)
    ).

:- func checked_bits(string, bitmap, bit_index, num_bits) = bit_index.
checked_bits(Caller, Bitmap, Start, Count) =
    checked_range(Caller, "bit", Bitmap ^ size, Start, Count).

:- func checked_bytes(string, bitmap, byte_index, num_bytes) = byte_index.
checked_bytes(Caller, Bitmap, Start, Count) =
    checked_range(Caller, "byte", Bitmap ^ size // 8, Start, Count).

:- func checked_word(string, bitmap, bit_index, num_bits) = bit_index.
checked_word(Caller, Bitmap, Start, Count) =
    ( if 0 =< Count, Count =< 64 then
        checked_bits(Caller, Bitmap, Start, Count)
    else
        complain(Caller,
            "number of bits must be between 0 and `int.bits_per_int'.")
    ).

:- func outside(string::in, string::in, int::in) = (int::out) is erroneous.
outside(Caller, What, Size) =
    complain(Caller,
        format("%s is out of bounds [0, %d).", [s(What), i(Size)])).

:- func whole_bytes(string, num_bits) = num_bytes.
whole_bytes(Caller, Bits) =
    ( if Bits rem 8 = 0 then
        Bits // 8
    else
        complain(Caller, "not a whole number of bytes")
    ).

init(Size) = init(Size, no).
init(Size, Value) =
    ( if Size < 0 then
        complain("init", "negative size")
    else
        bitmap(Size, fill(allocate(Size), 0, Size, -word(Value)))
    ).

from_raw_bytes(Raw) = bitmap(Size, transfer(Raw, 0, allocate(Size), 0, Size)) :-
    Size = 8 * string.length(Raw).

in_range(Bitmap, Index) :- 0 =< Index, Index < Bitmap ^ size.
byte_in_range(Bitmap, Index) :- 0 =< Index, Index < Bitmap ^ size // 8.
num_bits(Bitmap) = Bitmap ^ size.
is_empty(bitmap(0, _)).
num_bytes(bitmap(Size, _), Size // 8) :- Size rem 8 = 0.
num_bytes(Bitmap) = Count :- num_bytes(Bitmap, Count).
det_num_bytes(Bitmap) = whole_bytes("det_num_bytes", Bitmap ^ size).
bits_per_byte = 8.

unsafe_get_bits(Bitmap, Start, Count) = load(Bitmap ^ storage, Start, Count).
unsafe_set_bits(Start, Count, Word, bitmap(Size, Storage),
    bitmap(Size, store(Storage, Start, Count, Word))).
unsafe_bits(Start, Count, Bitmap) = unsafe_get_bits(Bitmap, Start, Count).
'unsafe_bits :='(Start, Count, Old, Word) = New :-
    unsafe_set_bits(Start, Count, Word, Old, New).
get_bits(Bitmap, Start, Count) =
    unsafe_get_bits(Bitmap, checked_word("get_bits", Bitmap, Start, Count),
        Count).
bits(Start, Count, Bitmap) =
    unsafe_get_bits(Bitmap, checked_word("bits", Bitmap, Start, Count), Count).
set_bits(Start, Count, Word, Old, New) :-
    unsafe_set_bits(checked_word("set_bits", Old, Start, Count), Count, Word,
        Old, New).
'bits :='(Start, Count, Old, Word) =
    'unsafe_bits :='(checked_word("'bits :='", Old, Start, Count), Count, Old,
        Word).

unsafe_get_bit(Bitmap, Index) =
    ( if unsafe_is_set(Bitmap, Index) then yes else no ).
unsafe_set_bit(Index, Value, !Bitmap) :-
    unsafe_set_bits(Index, 1, word(Value), !Bitmap).
unsafe_bit(Index, Bitmap) = unsafe_get_bit(Bitmap, Index).
'unsafe_bit :='(Index, Old, Value) = New :-
    unsafe_set_bit(Index, Value, Old, New).
get_bit(Bitmap, Index) =
    unsafe_get_bit(Bitmap, checked_bit("get_bit", Bitmap, Index)).
bit(Index, Bitmap) = unsafe_get_bit(Bitmap, checked_bit("bit", Bitmap, Index)).
set_bit(Index, Value, Old, New) :-
    unsafe_set_bit(checked_bit("set_bit", Old, Index), Value, Old, New).
'bit :='(Index, Old, Value) =
    'unsafe_bit :='(checked_bit("'bit :='", Old, Index), Old, Value).

unsafe_get_byte(Bitmap, Index) = unsafe_get_bits(Bitmap, 8 * Index, 8).
unsafe_set_byte(Index, Byte, !Bitmap) :-
    unsafe_set_bits(8 * Index, 8, Byte, !Bitmap).
unsafe_byte(Index, Bitmap) = unsafe_get_byte(Bitmap, Index).
'unsafe_byte :='(Index, Old, Byte) = New :-
    unsafe_set_byte(Index, Byte, Old, New).
get_byte(Bitmap, Index) =
    unsafe_get_byte(Bitmap, checked_byte("get_byte", Bitmap, Index)).
byte(Index, Bitmap) =
    unsafe_get_byte(Bitmap, checked_byte("byte", Bitmap, Index)).
set_byte(Index, Byte, Old, New) :-
    unsafe_set_byte(checked_byte("set_byte", Old, Index), Byte, Old, New).
'byte :='(Index, Old, Byte) =
    'unsafe_byte :='(checked_byte("'byte :='", Old, Index), Old, Byte).

unsafe_get_uint8(Bitmap, Index) = narrow(unsafe_get_byte(Bitmap, Index)).
unsafe_set_uint8(Index, Byte, !Bitmap) :-
    unsafe_set_byte(Index, word(Byte), !Bitmap).
get_uint8(Bitmap, Index) =
    unsafe_get_uint8(Bitmap, checked_byte("get_uint8", Bitmap, Index)).
set_uint8(Index, Byte, Old, New) :-
    unsafe_set_uint8(checked_byte("set_uint8", Old, Index), Byte, Old, New).

unsafe_is_set(Bitmap, Index) :- unsafe_get_bits(Bitmap, Index, 1) = 1.
unsafe_is_clear(Bitmap, Index) :- unsafe_get_bits(Bitmap, Index, 1) = 0.
is_set(Bitmap, Index) :-
    unsafe_is_set(Bitmap, checked_bit("is_set", Bitmap, Index)).
is_clear(Bitmap, Index) :-
    unsafe_is_clear(Bitmap, checked_bit("is_clear", Bitmap, Index)).

unsafe_set(Bitmap, Index) = 'unsafe_bits :='(Index, 1, Bitmap, 1).
unsafe_clear(Bitmap, Index) = 'unsafe_bits :='(Index, 1, Bitmap, 0).
unsafe_flip(Bitmap, Index) =
    'unsafe_bits :='(Index, 1, Bitmap, \ unsafe_get_bits(Bitmap, Index, 1)).
set(Bitmap, Index) = unsafe_set(Bitmap, checked_bit("set", Bitmap, Index)).
clear(Bitmap, Index) =
    unsafe_clear(Bitmap, checked_bit("clear", Bitmap, Index)).
flip(Bitmap, Index) = unsafe_flip(Bitmap, checked_bit("flip", Bitmap, Index)).

unsafe_set(Index, Bitmap, unsafe_set(Bitmap, Index)).
unsafe_clear(Index, Bitmap, unsafe_clear(Bitmap, Index)).
unsafe_flip(Index, Bitmap, unsafe_flip(Bitmap, Index)).
set(Index, Bitmap, bitmap.set(Bitmap, Index)).
clear(Index, Bitmap, clear(Bitmap, Index)).
flip(Index, Bitmap, flip(Bitmap, Index)).

copy(Bitmap) = resize(Bitmap, Bitmap ^ size, no).

resize(Old, Size, Value) =
    copy_bits(Old, 0, init(max(0, Size), Value), 0, clamp(0, Old ^ size, Size)).

shrink_without_copying(Old, Size) =
    resize(Old, checked_bits("shrink_without_copying", Old, 0, Size) + Size,
        no).

slice(Bitmap, Start, Count) =
    slice_ctor(Bitmap, checked_bits("slice", Bitmap, Start, Count), Count).
byte_slice(Bitmap, Start, Count) =
    slice_ctor(Bitmap, 8 * checked_bytes("byte_slice", Bitmap, Start, Count),
        8 * Count).

slice_bitmap(slice_ctor(Bitmap, _, _)) = Bitmap.
slice_start_bit_index(slice_ctor(_, Start, _)) = Start.
slice_num_bits(slice_ctor(_, _, Count)) = Count.
slice_start_byte_index(slice_ctor(_, Start, _)) =
    whole_bytes("slice_start_byte_index", Start).
slice_num_bytes(slice_ctor(_, _, Count)) =
    whole_bytes("slice_num_bytes", Count).

complement(Bitmap) = combined("complement", not_second, Bitmap, Bitmap).
union(A, B) = combined("union", either, A, B).
intersect(A, B) = combined("intersect", both, A, B).
difference(A, B) = combined("difference", first_only, A, B).
xor(A, B) = combined("xor", just_one, A, B).

:- func combined(string, operation, bitmap, bitmap) = bitmap.
combined(Caller, Operation, bitmap(SizeA, A), bitmap(Size, B)) =
    ( if SizeA = Size then
        bitmap(Size, combine(Operation, A, B, Size))
    else
        complain(Caller, "bitmaps not the same size")
    ).

append_list(Parts) = Whole :-
    Size = list.foldl((func(Part, Sum) = Sum + Part ^ size), Parts, 0),
    list.foldl2(place, Parts, 0, _, bitmap.init(Size), Whole).

:- pred place(bitmap::in, bit_index::in, bit_index::out,
    bitmap::bitmap_di, bitmap::bitmap_uo) is det.
place(Part, Start, Start + Part ^ size,
    Whole, copy_bits(Part, 0, Whole, Start, Part ^ size)).

copy_bits(Source, From, Target, To, Count) =
    bitmap(Target ^ size, transfer(
        Source ^ storage,
            checked_bits("copy_bits (source)", Source, From, Count),
        Target ^ storage,
            checked_bits("copy_bits (destination)", Target, To, Count),
        Count)).

copy_bytes(Source, From, Target, To, Count) =
    copy_bits(
        Source, 8 * checked_bytes("copy_bytes (source)", Source, From, Count),
        Target, 8 * checked_bytes("copy_bytes (destination)", Target, To,
            Count),
        8 * Count).

copy_bits_in_bitmap(Bitmap, From, To, Count) =
    copy_bits(Bitmap, From, Bitmap, To, Count).
copy_bytes_in_bitmap(Bitmap, From, To, Count) =
    copy_bytes(Bitmap, From, Bitmap, To, Count).

hash(bitmap(Size, Storage)) =
    Size + string.hash(raw_bytes(Storage, 0, (Size + 7) // 8)).

from_string(Text) = Bitmap :- from_string(Text, Bitmap).
from_string(Text, Bitmap) :-
    string.remove_prefix("<", Text, Opened),
    string.remove_suffix(Opened, ">", Inside),
    split_at_char(':', Inside) = [Digits, Hexadecimal],
    is_all_digits(Digits),
    string.to_int(Digits, Size),
    Length = string.length(Hexadecimal),
    Size =< 4 * Length,
    Length = 2 * ((Size + 7) // 8),
    string.foldl2(store_digit, Hexadecimal, 0, _, bitmap.init(4 * Length),
        Padded),
    Bitmap = resize(Padded, Size, no).

:- pred store_digit(char::in, bit_index::in, bit_index::out,
    bitmap::in, bitmap::out) is semidet.
store_digit(Digit, Start, Start + 4, !Bitmap) :-
    hex_digit_to_int(Digit, Value),
    unsafe_set_bits(Start, 4, Value, !Bitmap).

det_from_string(Text) =
    ( if from_string(Text, Bitmap) then
        Bitmap
    else
        complain("det_from_string", "not the form of a bitmap: " ++ Text)
    ).

to_byte_string(Bitmap) =
        join_list(".", list.map(binary_digits(Bitmap), Bytes)) :-
    Bytes = 0 .. (Bitmap ^ size + 7) // 8 - 1.

:- func binary_digits(bitmap, byte_index) = string.
binary_digits(Bitmap, Index) = string.left(Digits, Bitmap ^ size - 8 * Index) :-
    Digits = pad_left(int_to_base_string(unsafe_get_byte(Bitmap, Index), 2),
        '0', 8).

read_bitmap(!Bitmap, Count, Result, !IO) :-
    binary_input_stream(Stream, !IO),
    bitmap.read_bitmap(Stream, !Bitmap, Count, Result, !IO).
read_bitmap(Stream, !Bitmap, Count, Result, !IO) :-
    Wanted = whole_bytes("read_bitmap", !.Bitmap ^ size),
    read_bitmap_range(Stream, 0, Wanted, !Bitmap, Count, Result, !IO).

read_bitmap_range(Start, Wanted, !Bitmap, Count, Result, !IO) :-
    binary_input_stream(Stream, !IO),
    read_bitmap_range(Stream, Start, Wanted, !Bitmap, Count, Result, !IO).
read_bitmap_range(Stream, Start, Wanted, !Bitmap, Count, Result, !IO) :-
    To = checked_bytes("read_bitmap_range", !.Bitmap, Start, Wanted),
    read_raw_bytes(Stream, Wanted, Read, !IO),
    (
        Read = ok(Raw),
        Count = string.length(Raw),
        !:Bitmap = copy_bytes(bitmap(8 * Count, Raw), 0, !.Bitmap, To, Count),
        Result = ok
    ;
        Read = error(Error),
        Count = 0,
        Result = error(Error)
    ).

write_bitmap(Bitmap, !IO) :-
    binary_output_stream(Stream, !IO),
    bitmap.write_bitmap(Stream, Bitmap, !IO).
write_bitmap(Stream, Bitmap, !IO) :-
    Count = whole_bytes("write_bitmap", Bitmap ^ size),
    write_bitmap_range(Stream, Bitmap, 0, Count, !IO).

write_bitmap_range(Bitmap, Start, Count, !IO) :-
    binary_output_stream(Stream, !IO),
    write_bitmap_range(Stream, Bitmap, Start, Count, !IO).
write_bitmap_range(Stream, Bitmap, Start, Count, !IO) :-
    From = checked_bytes("write_bitmap_range", Bitmap, Start, Count),
    write_binary_string_utf8(Stream, raw_bytes(Bitmap ^ storage, From, Count),
        !IO).

:- instance stream.bulk_reader(binary_input_stream, int, bitmap, io, io.error)
    where [
    (bulk_get(Stream, Start, Wanted, !Bitmap, Count, Result, !IO) :-
        read_bitmap_range(Stream, Start, Wanted, !Bitmap, Count, Read, !IO),
        ( Read = ok, Result = stream.ok
        ; Read = error(Error), Result = stream.error(Error)
        ))
].
:- instance stream.writer(binary_output_stream, bitmap, io) where [
    pred(put/4) is bitmap.write_bitmap
].
:- instance stream.writer(binary_output_stream, bitmap.slice, io) where [
    (put(Stream, Slice, !IO) :-
        write_bitmap_range(Stream, slice_bitmap(Slice),
            slice_start_byte_index(Slice), slice_num_bytes(Slice), !IO))
].
