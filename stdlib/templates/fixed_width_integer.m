%! module int BITS=64 MIN=-9223372036854775808 MAX=9223372036854775807 SUFFIX= signed word full
%! module uint BITS=64 MIN=0 MAX=18446744073709551615 SUFFIX=u unsigned word full
%! module int8 BITS=8 MIN=-128 MAX=127 SUFFIX=i8 OTHER=uint8 EXTEND=sign signed sized narrow
%! module int16 BITS=16 MIN=-32768 MAX=32767 SUFFIX=i16 OTHER=uint16 EXTEND=sign signed sized narrow
%! module int32 BITS=32 MIN=-2147483648 MAX=2147483647 SUFFIX=i32 OTHER=uint32 EXTEND=sign signed sized narrow
%! module int64 BITS=64 MIN=-9223372036854775808 MAX=9223372036854775807 SUFFIX=i64 OTHER=uint64 signed sized full
%! module uint8 BITS=8 MIN=0 MAX=255 SUFFIX=u8 OTHER=int8 EXTEND=zero unsigned sized narrow bitset
%! module uint16 BITS=16 MIN=0 MAX=65535 SUFFIX=u16 OTHER=int16 EXTEND=zero unsigned sized narrow bitset
%! module uint32 BITS=32 MIN=0 MAX=4294967295 SUFFIX=u32 OTHER=int32 EXTEND=zero unsigned sized narrow bitset
%! module uint64 BITS=64 MIN=0 MAX=18446744073709551615 SUFFIX=u64 OTHER=int64 unsigned sized full bitset
% Integers of @BITS@ bits, from @MIN@ to @MAX@.
% Arithmetic that overflows wraps around.

:- module @MODULE@.
:- interface.

%! if int
:- import_module array.
%! end
%! if word
:- import_module enum.
%! end
:- import_module pretty_printer.

%! if int
:- instance enum(int).
%! end
%! if word
:- instance uenum(@MODULE@).
%! end

    % Comparisons.
:- pred (@MODULE@::in) < (@MODULE@::in) is semidet.
:- pred (@MODULE@::in) > (@MODULE@::in) is semidet.
:- pred (@MODULE@::in) =< (@MODULE@::in) is semidet.
:- pred (@MODULE@::in) >= (@MODULE@::in) is semidet.

    % The larger and the smaller of two numbers.
:- func max(@MODULE@, @MODULE@) = @MODULE@.
:- func min(@MODULE@, @MODULE@) = @MODULE@.

    % clamp(Low, High, N) is the number from Low to High that is nearest to N.
    % It throws if High < Low.
:- func clamp(@MODULE@, @MODULE@, @MODULE@) = @MODULE@.

    % Addition and subtraction. Any two of the three numbers give the third.
:- func @MODULE@ + @MODULE@ = @MODULE@.
:- mode in + in = uo is det.
:- mode uo + in = in is det.
:- mode in + uo = in is det.
:- func @MODULE@ - @MODULE@ = @MODULE@.
:- mode in - in = uo is det.
:- mode uo - in = in is det.
:- mode in - uo = in is det.

    % Multiplication.
:- func (@MODULE@::in) * (@MODULE@::in) = (@MODULE@::uo) is det.

    % The same three with one mode each, to pass as arguments.
:- func plus(@MODULE@, @MODULE@) = @MODULE@.
:- func minus(@MODULE@, @MODULE@) = @MODULE@.
:- func times(@MODULE@, @MODULE@) = @MODULE@.

    % Division that rounds towards zero, and what it leaves over.
    % A zero divisor throws domain_error.
:- func (@MODULE@::in) // (@MODULE@::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) / (@MODULE@::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) rem (@MODULE@::in) = (@MODULE@::uo) is det.

    % Division that rounds down, and what it leaves over.
    % A zero divisor throws domain_error.
:- func (@MODULE@::in) div (@MODULE@::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) mod (@MODULE@::in) = (@MODULE@::uo) is det.

    % `//' and `rem' without the test of the divisor.
:- func unchecked_quotient(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- func unchecked_rem(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.

    % Whether 2 divides the number, or not.
:- pred even(@MODULE@::in) is semidet.
:- pred odd(@MODULE@::in) is semidet.

%! if signed
    % The number itself, and its negation.
:- func + (@MODULE@::in) = (@MODULE@::uo) is det.
:- func - (@MODULE@::in) = (@MODULE@::uo) is det.

    % The magnitude. That of the least number does not fit, so abs throws.
:- func abs(@MODULE@) = @MODULE@.
:- func unchecked_abs(@MODULE@) = @MODULE@.

    % The negated magnitude, which always fits.
:- func nabs(@MODULE@) = @MODULE@.

    % The least number of the type.
:- func min_@MODULE@ = @MODULE@.

%! end
    % The greatest number of the type.
:- func max_@MODULE@ = @MODULE@.

    % Shifts; one to the right keeps the sign. They throw domain_error unless
    % the distance is at least 0 and less than @BITS@.
:- func (@MODULE@::in) << (int::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) >> (int::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) <<u (uint::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) >>u (uint::in) = (@MODULE@::uo) is det.

    % The shifts without the test of the distance.
:- func unchecked_left_shift(@MODULE@::in, int::in) = (@MODULE@::uo) is det.
:- func unchecked_right_shift(@MODULE@::in, int::in) = (@MODULE@::uo) is det.
:- func unchecked_left_ushift(@MODULE@::in, uint::in) = (@MODULE@::uo) is det.
:- func unchecked_right_ushift(@MODULE@::in, uint::in) = (@MODULE@::uo) is det.

    % Not, and, or and exclusive or, bit by bit.
:- func \ (@MODULE@::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) /\ (@MODULE@::in) = (@MODULE@::uo) is det.
:- func (@MODULE@::in) \/ (@MODULE@::in) = (@MODULE@::uo) is det.
:- func xor(@MODULE@, @MODULE@) = @MODULE@.
:- mode xor(in, in) = uo is det.
:- mode xor(in, uo) = in is det.
:- mode xor(uo, in) = in is det.

    % The number as a document for the pretty printer.
:- func @MODULE@_to_doc(@MODULE@) = pretty_printer.doc.
:- pragma obsolete(func(@MODULE@_to_doc/1), [pretty_printer.@MODULE@_to_doc/1]).

%! if word
    % The width of the type: 64.
:- func bits_per_@MODULE@ = int.
:- func ubits_per_@MODULE@ = uint.

    % A hash in which every bit depends on every bit of the number.
:- func hash(@MODULE@) = int.
:- pred hash(@MODULE@::in, int::out) is det.

%! end
%! if int
    % The functions of the same names, as predicates.
:- pred abs(int::in, int::out) is det.
:- pred max(int::in, int::in, int::out) is det.
:- pred min(int::in, int::in, int::out) is det.
:- pred max_int(int::out) is det.
:- pred min_int(int::out) is det.
:- pred bits_per_int(int::out) is det.
:- pred ubits_per_int(uint::out) is det.

    % pow(Base, Exponent). A negative exponent throws domain_error.
:- func pow(int, int) = int.
:- pred pow(int::in, int::in, int::out) is det.

    % The binary logarithm, rounded up. It throws domain_error below 1.
:- func log2(int) = int.
:- pred log2(int::in, int::out) is det.

    % fold_up(Step, Low, High, !Acc) calls Step on Low, Low + 1, ... High.
:- func fold_up(func(int, T) = T, int, int, T) = T.
:- pred fold_up(pred(int, T, T), int, int, T, T).
:- mode fold_up(in(pred(in, in, out) is det), in, in, in, out) is det.
:- mode fold_up(in(pred(in, mdi, muo) is det), in, in, mdi, muo) is det.
:- mode fold_up(in(pred(in, di, uo) is det), in, in, di, uo) is det.
:- mode fold_up(in(pred(in, array_di, array_uo) is det), in, in, array_di,
    array_uo) is det.
:- mode fold_up(in(pred(in, in, out) is semidet), in, in, in, out) is semidet.
:- mode fold_up(in(pred(in, mdi, muo) is semidet), in, in, mdi,
    muo) is semidet.
:- mode fold_up(in(pred(in, di, uo) is semidet), in, in, di, uo) is semidet.
:- mode fold_up(in(pred(in, in, out) is nondet), in, in, in, out) is nondet.
:- mode fold_up(in(pred(in, mdi, muo) is nondet), in, in, mdi, muo) is nondet.
:- mode fold_up(in(pred(in, di, uo) is cc_multi), in, in, di, uo) is cc_multi.
:- mode fold_up(in(pred(in, in, out) is cc_multi), in, in, in,
    out) is cc_multi.

    % fold_up with two and with three accumulators.
:- pred fold_up2(pred(int, T, T, U, U), int, int, T, T, U, U).
:- mode fold_up2(in(pred(in, in, out, in, out) is det), in, in, in, out, in,
    out) is det.
:- mode fold_up2(in(pred(in, in, out, mdi, muo) is det), in, in, in, out, mdi,
    muo) is det.
:- mode fold_up2(in(pred(in, in, out, di, uo) is det), in, in, in, out, di,
    uo) is det.
:- mode fold_up2(in(pred(in, di, uo, di, uo) is det), in, in, di, uo, di,
    uo) is det.
:- mode fold_up2(in(pred(in, in, out, array_di, array_uo) is det), in, in, in,
    out, array_di, array_uo) is det.
:- mode fold_up2(in(pred(in, in, out, in, out) is semidet), in, in, in, out,
    in, out) is semidet.
:- mode fold_up2(in(pred(in, in, out, mdi, muo) is semidet), in, in, in, out,
    mdi, muo) is semidet.
:- mode fold_up2(in(pred(in, in, out, di, uo) is semidet), in, in, in, out, di,
    uo) is semidet.
:- mode fold_up2(in(pred(in, in, out, in, out) is nondet), in, in, in, out, in,
    out) is nondet.
:- mode fold_up2(in(pred(in, in, out, mdi, muo) is nondet), in, in, in, out,
    mdi, muo) is nondet.
:- pred fold_up3(pred(int, T, T, U, U, V, V), int, int, T, T, U, U, V, V).
:- mode fold_up3(in(pred(in, in, out, in, out, in, out) is det), in, in, in,
    out, in, out, in, out) is det.
:- mode fold_up3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, in,
    out, in, out, mdi, muo) is det.
:- mode fold_up3(in(pred(in, in, out, in, out, di, uo) is det), in, in, in,
    out, in, out, di, uo) is det.
:- mode fold_up3(in(pred(in, in, out, di, uo, di, uo) is det), in, in, in, out,
    di, uo, di, uo) is det.
:- mode fold_up3(in(pred(in, in, out, in, out, array_di, array_uo) is det), in,
    in, in, out, in, out, array_di, array_uo) is det.
:- mode fold_up3(in(pred(in, in, out, in, out, in, out) is semidet), in, in,
    in, out, in, out, in, out) is semidet.
:- mode fold_up3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode fold_up3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, in,
    out, in, out, di, uo) is semidet.
:- mode fold_up3(in(pred(in, in, out, in, out, in, out) is nondet), in, in, in,
    out, in, out, in, out) is nondet.
:- mode fold_up3(in(pred(in, in, out, in, out, mdi, muo) is nondet), in, in,
    in, out, in, out, mdi, muo) is nondet.

    % fold_down(Step, Low, High, !Acc) calls Step on High, High - 1, ... Low.
:- func fold_down(func(int, T) = T, int, int, T) = T.
:- pred fold_down(pred(int, T, T), int, int, T, T).
:- mode fold_down(in(pred(in, in, out) is det), in, in, in, out) is det.
:- mode fold_down(in(pred(in, mdi, muo) is det), in, in, mdi, muo) is det.
:- mode fold_down(in(pred(in, di, uo) is det), in, in, di, uo) is det.
:- mode fold_down(in(pred(in, array_di, array_uo) is det), in, in, array_di,
    array_uo) is det.
:- mode fold_down(in(pred(in, in, out) is semidet), in, in, in,
    out) is semidet.
:- mode fold_down(in(pred(in, mdi, muo) is semidet), in, in, mdi,
    muo) is semidet.
:- mode fold_down(in(pred(in, di, uo) is semidet), in, in, di, uo) is semidet.
:- mode fold_down(in(pred(in, in, out) is nondet), in, in, in, out) is nondet.
:- mode fold_down(in(pred(in, mdi, muo) is nondet), in, in, mdi,
    muo) is nondet.
:- mode fold_down(in(pred(in, in, out) is cc_multi), in, in, in,
    out) is cc_multi.
:- mode fold_down(in(pred(in, di, uo) is cc_multi), in, in, di,
    uo) is cc_multi.

    % fold_down with two and with three accumulators.
:- pred fold_down2(pred(int, T, T, U, U), int, int, T, T, U, U).
:- mode fold_down2(in(pred(in, in, out, in, out) is det), in, in, in, out, in,
    out) is det.
:- mode fold_down2(in(pred(in, in, out, mdi, muo) is det), in, in, in, out,
    mdi, muo) is det.
:- mode fold_down2(in(pred(in, in, out, di, uo) is det), in, in, in, out, di,
    uo) is det.
:- mode fold_down2(in(pred(in, di, uo, di, uo) is det), in, in, di, uo, di,
    uo) is det.
:- mode fold_down2(in(pred(in, in, out, array_di, array_uo) is det), in, in,
    in, out, array_di, array_uo) is det.
:- mode fold_down2(in(pred(in, in, out, in, out) is semidet), in, in, in, out,
    in, out) is semidet.
:- mode fold_down2(in(pred(in, in, out, di, uo) is semidet), in, in, in, out,
    di, uo) is semidet.
:- mode fold_down2(in(pred(in, in, out, in, out) is nondet), in, in, in, out,
    in, out) is nondet.
:- mode fold_down2(in(pred(in, in, out, mdi, muo) is nondet), in, in, in, out,
    mdi, muo) is nondet.
:- pred fold_down3(pred(int, T, T, U, U, V, V), int, int, T, T, U, U, V, V).
:- mode fold_down3(in(pred(in, in, out, in, out, in, out) is det), in, in, in,
    out, in, out, in, out) is det.
:- mode fold_down3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, in,
    out, in, out, mdi, muo) is det.
:- mode fold_down3(in(pred(in, in, out, in, out, di, uo) is det), in, in, in,
    out, in, out, di, uo) is det.
:- mode fold_down3(in(pred(in, in, out, di, uo, di, uo) is det), in, in, in,
    out, di, uo, di, uo) is det.
:- mode fold_down3(in(pred(in, in, out, in, out, array_di, array_uo) is det),
    in, in, in, out, in, out, array_di, array_uo) is det.
:- mode fold_down3(in(pred(in, in, out, in, out, in, out) is semidet), in, in,
    in, out, in, out, in, out) is semidet.
:- mode fold_down3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in,
    in, out, in, out, mdi, muo) is semidet.
:- mode fold_down3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in,
    in, out, in, out, di, uo) is semidet.
:- mode fold_down3(in(pred(in, in, out, in, out, in, out) is nondet), in, in,
    in, out, in, out, in, out) is nondet.
:- mode fold_down3(in(pred(in, in, out, in, out, mdi, muo) is nondet), in, in,
    in, out, in, out, mdi, muo) is nondet.

    % nondet_int_in_range(Low, High, N) gives Low, Low + 1, ... High.
:- pred nondet_int_in_range(int::in, int::in, int::out) is nondet.

    % all_true_in_range(Test, Low, High): no number in the range fails Test.
:- pred all_true_in_range(pred(int)::in(pred(in) is semidet), int::in, int::in)
    is semidet.

    % Prolog's way to write an equation, kept for older programs.
:- pred is(int::out, int::in) is det.
:- pragma obsolete(pred((is)/2)).

    % The older form of float.float.
:- pred to_float(int::in, float::out) is det.
:- pragma obsolete(pred(to_float/2), [float.float/1]).
%! else
    % Conversions from and to int that keep the low bits, whatever they mean.
:- func cast_from_int(int) = @MODULE@.
:- func cast_to_int(@MODULE@) = int.

%! if int64
    % Conversion from int, which always fits.
:- func from_int(int) = int64.
%! else
    % Conversion from int. A number that does not fit fails, or throws.
:- pred from_int(int::in, @MODULE@::out) is semidet.
:- func det_from_int(int) = @MODULE@.
%! end
%! end

%! if int8 int16 int32 uint8 uint16
    % Conversion to int, which always fits.
:- func to_int(@MODULE@) = int.
%! end
%! if int64 uint32 uint64
    % Conversion to int. A number that does not fit fails, or throws.
:- pred to_int(@MODULE@::in, int::out) is semidet.
:- func det_to_int(@MODULE@) = int.
%! end

%! if uint8 uint16 uint32
    % Conversion from uint. A number that does not fit fails, or throws.
:- pred from_uint(uint::in, @MODULE@::out) is semidet.
:- func det_from_uint(uint) = @MODULE@.
%! end
%! if int32
    % Conversion from int64. A number that does not fit fails, or throws.
:- pred from_int64(int64::in, int32::out) is semidet.
:- func det_from_int64(int64) = int32.
%! end

%! if sized
    % Conversions that keep the low bits, whatever they mean.
:- func cast_from_@OTHER@(@OTHER@) = @MODULE@.
%! if int32
:- func cast_from_int8(int8) = int32.
:- func cast_to_int8(int32) = int8.
:- func cast_from_int16(int16) = int32.
:- func cast_to_int16(int32) = int16.
:- func cast_from_int64(int64) = int32.
:- func cast_to_int64(int32) = int64.
%! end
%! if uint8
:- func cast_from_uint(uint) = uint8.
:- func cast_to_uint(uint8) = uint.
%! end
%! if uint16
:- func cast_from_uint(uint) = uint16.
:- func cast_to_uint(uint16) = uint.
:- func cast_from_uint8(uint8) = uint16.
:- func cast_to_uint8(uint16) = uint8.
:- func cast_from_uint64(uint64) = uint16.
:- func cast_to_uint64(uint16) = uint64.
%! end
%! if uint32
:- func cast_from_uint(uint) = uint32.
:- func cast_to_uint(uint32) = uint.
:- func cast_from_uint8(uint8) = uint32.
:- func cast_to_uint8(uint32) = uint8.
:- func cast_from_uint16(uint16) = uint32.
:- func cast_to_uint16(uint32) = uint16.
:- func cast_from_uint64(uint64) = uint32.
:- func cast_to_uint64(uint32) = uint64.
%! end
%! if uint64
:- func cast_from_uint(uint) = uint64.
:- func cast_to_uint(uint64) = uint.
:- func cast_from_uint8(uint8) = uint64.
:- func cast_to_uint8(uint64) = uint8.
%! end

%! if int16 uint16
    % The number made of these bytes: least significant first (le) or last (be).
:- func from_bytes_le(uint8, uint8) = @MODULE@.
:- func from_bytes_be(uint8, uint8) = @MODULE@.
%! end
%! if int32 uint32
    % The number made of these bytes: least significant first (le) or last (be).
:- func from_bytes_le(uint8, uint8, uint8, uint8) = @MODULE@.
:- func from_bytes_be(uint8, uint8, uint8, uint8) = @MODULE@.
%! end
%! if int64 uint64
    % The number made of these bytes: least significant first (le) or last (be).
:- func from_bytes_le(uint8, uint8, uint8, uint8, uint8, uint8, uint8, uint8)
    = @MODULE@.
:- func from_bytes_be(uint8, uint8, uint8, uint8, uint8, uint8, uint8, uint8)
    = @MODULE@.
%! end

    % How many of the @BITS@ bits are ones, zeros, zeros above the highest one,
    % and zeros below the lowest one.
:- func num_ones(@MODULE@) = int.
:- func num_zeros(@MODULE@) = int.
:- func num_leading_zeros(@MODULE@) = int.
:- func num_trailing_zeros(@MODULE@) = int.

    % The number with its bits in the opposite order.
:- func reverse_bits(@MODULE@) = @MODULE@.
%! if int16 int32 int64 uint16 uint32 uint64

    % The number with its bytes in the opposite order.
:- func reverse_bytes(@MODULE@) = @MODULE@.
%! end
%! end

%! if bitset
    % Rotations. They throw domain_error unless the distance is below @BITS@.
:- func rotate_left(@MODULE@, uint) = @MODULE@.
:- func rotate_right(@MODULE@, uint) = @MODULE@.

    % Rotations that take any distance.
:- func unchecked_rotate_left(@MODULE@, uint) = @MODULE@.
:- func unchecked_rotate_right(@MODULE@, uint) = @MODULE@.

    % Changes and tests of one bit; bit 0 is the least significant.
    % They throw domain_error unless the index is below @BITS@.
:- func set_bit(@MODULE@, uint) = @MODULE@.
:- func clear_bit(@MODULE@, uint) = @MODULE@.
:- func flip_bit(@MODULE@, uint) = @MODULE@.
:- pred bit_is_set(@MODULE@::in, uint::in) is semidet.
:- pred bit_is_clear(@MODULE@::in, uint::in) is semidet.

    % The same without the test of the index.
:- func unchecked_set_bit(@MODULE@, uint) = @MODULE@.
:- func unchecked_clear_bit(@MODULE@, uint) = @MODULE@.
:- func unchecked_flip_bit(@MODULE@, uint) = @MODULE@.
:- pred unchecked_bit_is_set(@MODULE@::in, uint::in) is semidet.
:- pred unchecked_bit_is_clear(@MODULE@::in, uint::in) is semidet.
%! end

:- implementation.

:- import_module exception.
:- import_module require.
%! if sized
:- use_module int.
%! end

% A value fills a machine word, extended by its sign or by zeros. Each
% operation works on the whole word, and `wrap' then restores the extension.

%! if narrow
:- func wrap(@MODULE@::di) = (@MODULE@::uo) is det.
:- pragma primitive(func(wrap/1), "int.@EXTEND@_extend@BITS@").
%! else
:- func wrap(@MODULE@::di) = (@MODULE@::uo) is det.
:- pragma inline(func(wrap/1)).
wrap(N) = N.
%! end

:- func add(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- pragma primitive(func(add/2), "int.add").
:- func subtract(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- pragma primitive(func(subtract/2), "int.subtract").
:- func multiply(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- pragma primitive(func(multiply/2), "int.multiply").
:- func quotient(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- func floored_quotient(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- func floored_remainder(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- func complement(@MODULE@::in) = (@MODULE@::uo) is det.
:- pragma primitive(func(complement/1), "int.complement").
:- func exclusive_or(@MODULE@::in, @MODULE@::in) = (@MODULE@::uo) is det.
:- pragma primitive(func(exclusive_or/2), "int.xor").
:- func shift_left(@MODULE@::in, int::in) = (@MODULE@::uo) is det.
:- pragma primitive(func(shift_left/2), "int.shift_left").
:- func signed(uint) = int.
:- pragma primitive(func(signed/1), "lower.cast").

    % Compares without sign, so that one test rejects negative numbers too.
:- pred below(int::in, int::in) is semidet.
:- pragma primitive(pred(below/2), "uint.less").

:- pragma primitive(func((/\)/2), "int.and").
:- pragma primitive(func((\/)/2), "int.or").
%! if signed
:- pragma primitive(pred((<)/2), "int.less").
:- pragma primitive(pred((=<)/2), "int.less_or_equal").
:- pragma primitive(func(quotient/2), "int.quotient").
:- pragma primitive(func(unchecked_rem/2), "int.remainder").
:- pragma primitive(func(floored_quotient/2), "int.div").
:- pragma primitive(func(floored_remainder/2), "int.mod").
:- pragma primitive(func(unchecked_right_shift/2), "int.shift_right").
%! else
:- pragma primitive(pred((<)/2), "uint.less").
:- pragma primitive(pred((=<)/2), "uint.less_or_equal").
:- pragma primitive(func(quotient/2), "uint.quotient").
:- pragma primitive(func(unchecked_rem/2), "uint.remainder").
:- pragma primitive(func(floored_quotient/2), "uint.quotient").
:- pragma primitive(func(floored_remainder/2), "uint.remainder").
:- pragma primitive(func(unchecked_right_shift/2), "uint.shift_right").
%! end

    % Out of line, to keep the checked operations small.
:- pred outside_domain(string::in) is erroneous.
:- pragma no_inline(pred(outside_domain/1)).
outside_domain(Message) :- throw(domain_error(Message)).

:- pred require_divisor(@MODULE@::in, string::in) is det.
:- pragma inline(pred(require_divisor/2)).
require_divisor(Divisor, Message) :-
    ( if Divisor = 0@SUFFIX@ then outside_domain(Message) else true ).

:- pred require_bit_index(int::in, string::in) is det.
:- pragma inline(pred(require_bit_index/2)).
require_bit_index(Index, Message) :-
    ( if below(Index, @BITS@) then true else outside_domain(Message) ).

A > B :- B < A.
A >= B :- B =< A.

max(A, B) = ( if A < B then B else A ).
min(A, B) = ( if B < A then B else A ).

clamp(Low, High, N) =
    ( if High < Low then
        unexpected($pred, "Max < Min")
    else
        max(Low, min(High, N))
    ).

:- pragma promise_equivalent_clauses(func((+)/2)).
(A::in) + (B::in) = (Sum::uo) :- Sum = wrap(add(A, B)).
(A::uo) + (B::in) = (Sum::in) :- A = wrap(subtract(Sum, B)).
(A::in) + (B::uo) = (Sum::in) :- B = wrap(subtract(Sum, A)).

:- pragma promise_equivalent_clauses(func((-)/2)).
(A::in) - (B::in) = (Rest::uo) :- Rest = wrap(subtract(A, B)).
(A::uo) - (B::in) = (Rest::in) :- A = wrap(add(Rest, B)).
(A::in) - (B::uo) = (Rest::in) :- B = wrap(subtract(A, Rest)).

A * B = wrap(multiply(A, B)).

plus(A, B) = wrap(add(A, B)).
minus(A, B) = wrap(subtract(A, B)).
times(A, B) = wrap(multiply(A, B)).

:- pragma inline(func((//)/2)).
A // B = unchecked_quotient(A, B) :-
    require_divisor(B, "@MODULE@.'//': division by zero").

:- pragma inline(func((/)/2)).
A / B = A // B.

:- pragma inline(func((rem)/2)).
A rem B = unchecked_rem(A, B) :-
    require_divisor(B, "@MODULE@.rem: division by zero").

:- pragma inline(func((div)/2)).
A div B = wrap(floored_quotient(A, B)) :-
    require_divisor(B, "@MODULE@.'//': division by zero").

:- pragma inline(func((mod)/2)).
A mod B = floored_remainder(A, B) :-
    require_divisor(B, "@MODULE@.'//': division by zero").

unchecked_quotient(A, B) = wrap(quotient(A, B)).

even(N) :- N /\ 1@SUFFIX@ = 0@SUFFIX@.
odd(N) :- N /\ 1@SUFFIX@ = 1@SUFFIX@.

%! if signed
+(N) = add(N, 0@SUFFIX@).
-(N) = wrap(subtract(0@SUFFIX@, N)).

abs(N) = Magnitude :-
    ( if N = min_@MODULE@ then
        error("@MODULE@.abs: abs(min_@MODULE@) would overflow")
    else
        Magnitude = unchecked_abs(N)
    ).

unchecked_abs(N) = ( if N < 0@SUFFIX@ then -N else N ).
nabs(N) = ( if N < 0@SUFFIX@ then N else -N ).

min_@MODULE@ = @MIN@@SUFFIX@.
%! end
max_@MODULE@ = @MAX@@SUFFIX@.

:- pragma inline(func((<<)/2)).
N << Distance = unchecked_left_shift(N, Distance) :-
    require_bit_index(Distance,
        "@MODULE@.(<<): second operand is out of range").

:- pragma inline(func((>>)/2)).
N >> Distance = unchecked_right_shift(N, Distance) :-
    require_bit_index(Distance,
        "@MODULE@.(>>): second operand is out of range").

N <<u Distance = unchecked_left_ushift(N, Distance) :-
    require_bit_index(signed(Distance),
        "@MODULE@.(<<u): second operand is out of range").

N >>u Distance = unchecked_right_ushift(N, Distance) :-
    require_bit_index(signed(Distance),
        "@MODULE@.(>>u): second operand is out of range").

unchecked_left_shift(N, Distance) = wrap(shift_left(N, Distance)).
unchecked_left_ushift(N, Distance) = wrap(shift_left(N, signed(Distance))).
unchecked_right_ushift(N, Distance) =
    unchecked_right_shift(N, signed(Distance)).

\ N = wrap(complement(N)).

:- pragma promise_equivalent_clauses(func(xor/2)).
xor(A::in, B::in) = (C::uo) :- C = exclusive_or(A, B).
xor(A::in, B::uo) = (C::in) :- B = exclusive_or(A, C).
xor(A::uo, B::in) = (C::in) :- A = exclusive_or(B, C).

@MODULE@_to_doc(N) = pretty_printer.@MODULE@_to_doc(N).

%! if word
bits_per_@MODULE@ = 64.
ubits_per_@MODULE@ = 64u.

:- pragma primitive(func(hash/1), "int.hash").
hash(N, hash(N)).
%! end

%! if uint
:- instance uenum(uint) where [
    (to_uint(N) = N),
    (from_uint(N, N) :- semidet_true)
].
%! end

%! if int
:- instance enum(int) where [
    (to_int(N) = N),
    (from_int(N, N) :- semidet_true)
].

    % Counts 0, -1, 1, -2..., so that small magnitudes get small numbers.
:- instance uenum(int) where [
    (to_uint(N) = unsigned((N << 1) `xor` (N >> 63))),
    (from_uint(Code, N) :-
        N = ((signed(Code) >> 1) /\ max_int) `xor` -(signed(Code) /\ 1),
        semidet_true)
].

:- func unsigned(int) = uint.
:- pragma primitive(func(unsigned/1), "lower.cast").
:- func leading_zeros(int) = int.
:- pragma primitive(func(leading_zeros/1), "int.leading_zeros").

abs(N, abs(N)).
max(A, B, max(A, B)).
min(A, B, min(A, B)).
max_int(max_int).
min_int(min_int).
bits_per_int(bits_per_int).
ubits_per_int(ubits_per_int).

pow(Base, Exponent) = Power :-
    ( if Exponent < 0 then
        outside_domain("int.pow: negative base")
    else
        Power = times_power(1, Base, Exponent)
    ).
pow(Base, Exponent, pow(Base, Exponent)).

:- func times_power(int, int, int) = int.
times_power(Factor, Base, Exponent) =
    ( if Exponent = 0 then
        Factor
    else
        times_power(( if odd(Exponent) then Factor * Base else Factor ),
            Base * Base, unchecked_right_shift(Exponent, 1))
    ).

log2(N) = Logarithm :-
    ( if N > 0 then
        Logarithm = 64 - leading_zeros(N - 1)
    else
        outside_domain("int.log2: taking logarithm of a non-positive number")
    ).
log2(N, log2(N)).

fold_up(Step, Low, High, Acc) =
    ( if Low =< High then
        fold_up(Step, Low + 1, High, Step(Low, Acc))
    else
        Acc
    ).

fold_up(Step, Low, High, !Acc) :-
    ( if Low =< High then
        Step(Low, !Acc),
        fold_up(Step, Low + 1, High, !Acc)
    else
        true
    ).

fold_up2(Step, Low, High, !A, !B) :-
    ( if Low =< High then
        Step(Low, !A, !B),
        fold_up2(Step, Low + 1, High, !A, !B)
    else
        true
    ).

fold_up3(Step, Low, High, !A, !B, !C) :-
    ( if Low =< High then
        Step(Low, !A, !B, !C),
        fold_up3(Step, Low + 1, High, !A, !B, !C)
    else
        true
    ).

fold_down(Step, Low, High, Acc) =
    ( if Low =< High then
        fold_down(Step, Low, High - 1, Step(High, Acc))
    else
        Acc
    ).

fold_down(Step, Low, High, !Acc) :-
    ( if Low =< High then
        Step(High, !Acc),
        fold_down(Step, Low, High - 1, !Acc)
    else
        true
    ).

fold_down2(Step, Low, High, !A, !B) :-
    ( if Low =< High then
        Step(High, !A, !B),
        fold_down2(Step, Low, High - 1, !A, !B)
    else
        true
    ).

fold_down3(Step, Low, High, !A, !B, !C) :-
    ( if Low =< High then
        Step(High, !A, !B, !C),
        fold_down3(Step, Low, High - 1, !A, !B, !C)
    else
        true
    ).

nondet_int_in_range(Low, High, N) :-
    Low =< High,
    (
        N = Low
    ;
        Low < High,
        nondet_int_in_range(Low + 1, High, N)
    ).

all_true_in_range(Test, Low, High) :-
    ( if Low =< High then
        Test(Low),
        all_true_in_range(Test, Low + 1, High)
    else
        true
    ).

is(N, N).

:- pragma primitive(pred(to_float/2), "int.to_float").
%! else
%! if narrow
:- pragma primitive(func(cast_from_int/1), "int.@EXTEND@_extend@BITS@").
%! else
:- pragma primitive(func(cast_from_int/1), "lower.cast").
%! end
:- pragma primitive(func(cast_to_int/1), "lower.cast").

%! if int64
from_int(N) = cast_from_int(N).
%! else
from_int(Int, N) :-
    N = cast_from_int(Int),
%! if narrow
    cast_to_int(N) = Int.
%! else
    N =< 0x7fff_ffff_ffff_ffff@SUFFIX@.
%! end

det_from_int(Int) = N :-
    ( if from_int(Int, Converted) then
        N = Converted
    else
        error("@MODULE@.det_from_int: cannot convert int to @MODULE@")
    ).
%! end
%! end

%! if int8 int16 int32 uint8 uint16
to_int(N) = cast_to_int(N).
%! end
%! if int64 uint32 uint64
to_int(N, cast_to_int(N)) :-
%! if uint64
    N =< 0x7fff_ffff_ffff_ffffu64.
%! else
    semidet_true.
%! end

det_to_int(N) =
    ( if to_int(N, Int) then
        Int
    else
        func_error("@MODULE@.det_to_int: cannot convert @MODULE@ to int")
    ).
%! end

%! if uint8 uint16 uint32
from_uint(Uint, N) :- from_int(signed(Uint), N).

det_from_uint(Uint) =
    ( if from_uint(Uint, N) then
        N
    else
        func_error("@MODULE@.det_from_uint: cannot convert uint to @MODULE@")
    ).
%! end
%! if int32
from_int64(Wide, N) :-
    N = cast_from_int64(Wide),
    cast_to_int64(N) = Wide.

det_from_int64(Wide) =
    ( if from_int64(Wide, N) then
        N
    else
        func_error("int32.det_from_int64: cannot convert int64 to int32")
    ).
%! end

%! if sized
%! if narrow
:- pragma primitive(func(cast_from_@OTHER@/1), "int.@EXTEND@_extend@BITS@").
%! else
:- pragma primitive(func(cast_from_@OTHER@/1), "lower.cast").
%! end
%! if int32
:- pragma primitive(func(cast_from_int8/1), "int.sign_extend32").
:- pragma primitive(func(cast_to_int8/1), "int.sign_extend8").
:- pragma primitive(func(cast_from_int16/1), "int.sign_extend32").
:- pragma primitive(func(cast_to_int16/1), "int.sign_extend16").
:- pragma primitive(func(cast_from_int64/1), "int.sign_extend32").
:- pragma primitive(func(cast_to_int64/1), "lower.cast").
%! end
%! if uint8
:- pragma primitive(func(cast_from_uint/1), "int.zero_extend8").
:- pragma primitive(func(cast_to_uint/1), "lower.cast").
%! end
%! if uint16
:- pragma primitive(func(cast_from_uint/1), "int.zero_extend16").
:- pragma primitive(func(cast_to_uint/1), "lower.cast").
:- pragma primitive(func(cast_from_uint8/1), "int.zero_extend16").
:- pragma primitive(func(cast_to_uint8/1), "int.zero_extend8").
:- pragma primitive(func(cast_from_uint64/1), "int.zero_extend16").
:- pragma primitive(func(cast_to_uint64/1), "lower.cast").
%! end
%! if uint32
:- pragma primitive(func(cast_from_uint/1), "int.zero_extend32").
:- pragma primitive(func(cast_to_uint/1), "lower.cast").
:- pragma primitive(func(cast_from_uint8/1), "int.zero_extend32").
:- pragma primitive(func(cast_to_uint8/1), "int.zero_extend8").
:- pragma primitive(func(cast_from_uint16/1), "int.zero_extend32").
:- pragma primitive(func(cast_to_uint16/1), "int.zero_extend16").
:- pragma primitive(func(cast_from_uint64/1), "int.zero_extend32").
:- pragma primitive(func(cast_to_uint64/1), "lower.cast").
%! end
%! if uint64
:- pragma primitive(func(cast_from_uint/1), "lower.cast").
:- pragma primitive(func(cast_to_uint/1), "lower.cast").
:- pragma primitive(func(cast_from_uint8/1), "lower.cast").
:- pragma primitive(func(cast_to_uint8/1), "int.zero_extend8").
%! end

%! if int16 int32 int64 uint16 uint32 uint64
:- func byte(uint8) = @MODULE@.
:- pragma primitive(func(byte/1), "lower.cast").

    % Shifts one more byte in at the low end.
:- func push(@MODULE@, uint8) = @MODULE@.
push(N, Byte) = unchecked_left_shift(N, 8) \/ byte(Byte).

:- func reverse_word_bytes(@MODULE@) = @MODULE@.
:- pragma primitive(func(reverse_word_bytes/1), "int.reverse_bytes").
reverse_bytes(N) =
    unchecked_right_shift(reverse_word_bytes(N), int.minus(64, @BITS@)).
%! end
%! if int16 uint16
from_bytes_be(A, B) = push(byte(A), B).
from_bytes_le(A, B) = from_bytes_be(B, A).
%! end
%! if int32 uint32
from_bytes_be(A, B, C, D) = push(push(push(byte(A), B), C), D).
from_bytes_le(A, B, C, D) = from_bytes_be(D, C, B, A).
%! end
%! if int64 uint64
from_bytes_be(A, B, C, D, E, F, G, H) =
        push(push(push(push(High, E), F), G), H) :-
    High = push(push(push(byte(A), B), C), D).
from_bytes_le(A, B, C, D, E, F, G, H) = from_bytes_be(H, G, F, E, D, C, B, A).
%! end

:- func reverse_word_bits(@MODULE@) = @MODULE@.
:- pragma primitive(func(reverse_word_bits/1), "int.reverse_bits").
reverse_bits(N) =
    unchecked_right_shift(reverse_word_bits(N), int.minus(64, @BITS@)).

:- func word_ones(@MODULE@) = int.
:- pragma primitive(func(word_ones/1), "int.count_ones").
:- func word_leading_zeros(@MODULE@) = int.
:- pragma primitive(func(word_leading_zeros/1), "int.leading_zeros").
:- func word_trailing_zeros(@MODULE@) = int.
:- pragma primitive(func(word_trailing_zeros/1), "int.trailing_zeros").

    % The bits at the top of a word, with zeros in place of the extension.
:- func at_top(@MODULE@) = @MODULE@.
at_top(N) = shift_left(N, int.minus(64, @BITS@)).

num_ones(N) = word_ones(at_top(N)).
num_zeros(N) = int.minus(@BITS@, num_ones(N)).
num_leading_zeros(N) = int.min(@BITS@, word_leading_zeros(at_top(N))).
num_trailing_zeros(N) = int.min(@BITS@, word_trailing_zeros(N)).
%! end

%! if bitset
rotate_left(N, Distance) = unchecked_rotate_left(N, Distance) :-
    require_bit_index(signed(Distance),
        "@MODULE@.rotate_left: rotate amount exceeds the width").

rotate_right(N, Distance) = unchecked_rotate_right(N, Distance) :-
    require_bit_index(signed(Distance),
        "@MODULE@.rotate_right: rotate amount exceeds the width").

unchecked_rotate_left(N, Distance) = rotated(N, signed(Distance)).
unchecked_rotate_right(N, Distance) =
    rotated(N, int.minus(0, signed(Distance))).

:- func rotated(@MODULE@, int) = @MODULE@.
rotated(N, Left) =
    unchecked_left_shift(N, int.'mod'(Left, @BITS@)) \/
    unchecked_right_shift(N, int.'mod'(int.minus(0, Left), @BITS@)).

:- func bit(uint) = @MODULE@.
bit(Index) = unchecked_left_ushift(1@SUFFIX@, Index).

:- func checked(uint, string) = uint.
checked(Index, Message) = Index :- require_bit_index(signed(Index), Message).

set_bit(N, Index) = unchecked_set_bit(N,
    checked(Index, "@MODULE@.set_bit: bit index exceeds the width")).
clear_bit(N, Index) = unchecked_clear_bit(N,
    checked(Index, "@MODULE@.clear_bit: bit index exceeds the width")).
flip_bit(N, Index) = unchecked_flip_bit(N,
    checked(Index, "@MODULE@.flip_bit: bit index exceeds the width")).
bit_is_set(N, Index) :- unchecked_bit_is_set(N,
    checked(Index, "@MODULE@.bit_is_set: bit index exceeds the width")).
bit_is_clear(N, Index) :- unchecked_bit_is_clear(N,
    checked(Index, "@MODULE@.bit_is_clear: bit index exceeds the width")).

unchecked_set_bit(N, Index) = N \/ bit(Index).
unchecked_clear_bit(N, Index) = N /\ \ bit(Index).
unchecked_flip_bit(N, Index) = exclusive_or(N, bit(Index)).
unchecked_bit_is_set(N, Index) :- N /\ bit(Index) \= 0@SUFFIX@.
unchecked_bit_is_clear(N, Index) :- N /\ bit(Index) = 0@SUFFIX@.
%! end
