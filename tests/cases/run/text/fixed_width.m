:- module fixed_width.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, int8, int16, int32, int64, list, solutions, uint, uint8, uint16, uint32, uint64, showing.

main(!IO) :-
    show("rounding", [-7 // 2, -7 rem 2, -7 div 2, -7 mod 2, 7 div -2, 7 mod -2], !IO),
    show("wrapping", {int.max_int + 1, int.min_int // -1, 0u - 1u, 127i8 + 1i8, 3u8 * 100u8}, !IO),
    show("least over -1", {-128i8 // -1i8, -128i8 div -1i8, -128i8 rem -1i8}, !IO),
    show("unsigned order", {max(1u64, max_uint64), max_uint >> 63, max_uint // 2u}, !IO),
    show("shifts", {-8 >> 1, 1i16 << 15, 0x81u8 << 1, -1i32 >>u 31u, \ 0u16}, !IO),
    X + 3 = 10, 10 - Y = 3, xor(5, Z) = 1,
    show("backwards", [X, Y, Z], !IO),
    show("powers", [pow(2, 62), pow(-3, 3), pow(0, 0), log2(1), log2(8), log2(9)] : list(int), !IO),
    show("counts", [num_ones(-1i8), num_zeros(5u16), num_leading_zeros(0u32),
        num_leading_zeros(1i16), num_trailing_zeros(0i8), num_trailing_zeros(8u64)], !IO),
    show("reversals", {reverse_bits(1i8), reverse_bits(6u8), reverse_bytes(0x0180i16),
        reverse_bytes(1u32)}, !IO),
    show("rotations", {rotate_left(0x81u8, 1u), rotate_right(1u16, 1u),
        rotate_left(5u64, 0u), unchecked_rotate_left(1u32, 33u)}, !IO),
    show("bits", {set_bit(0u8, 7u), clear_bit(255u16, 0u), flip_bit(2u32, 1u)}, !IO),
    show("bytes", {int16.from_bytes_be(0xffu8, 0xfeu8), uint32.from_bytes_le(1u8, 2u8, 0u8, 0u8)}, !IO),
    attempt("128 as int8", int8.from_int(128), !IO),
    attempt("-1 as uint64", uint64.from_int(-1), !IO),
    attempt("top uint64 as int", uint64.to_int(max_uint64), !IO),
    show("folds", {fold_up(list.cons, 1, 3, []) : list(int), fold_down(list.cons, 1, 3, []) : list(int)}, !IO),
    show("range at the top", solutions(nondet_int_in_range(int.max_int - 1, int.max_int)) : list(int), !IO),
    guard("by zero", ((func) = 1 // (X - 7)), !IO),
    guard("far shift", ((func) = 1u8 << 8), !IO),
    guard("abs", ((func) = abs(min_int16)), !IO).
