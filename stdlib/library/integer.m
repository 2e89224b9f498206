% Whole numbers of any size. The operators mean what they do for int.

:- module integer.
:- interface.

:- type integer.

    % The numbers of these names.
:- func negative_one = integer.
:- func zero = integer.
:- func one = integer.
:- func two = integer.
:- func eight = integer.
:- func ten = integer.
:- func sixteen = integer.

    % Comparisons. `compare' puts integers in the same order.
:- pred '<'(integer::in, integer::in) is semidet.
:- pred '>'(integer::in, integer::in) is semidet.
:- pred '=<'(integer::in, integer::in) is semidet.
:- pred '>='(integer::in, integer::in) is semidet.
:- pred is_zero(integer::in) is semidet.

    % The magnitude.
:- func abs(integer) = integer.

    % Sum, difference and product; with one argument, the number itself and its
    % negation.
:- func '+'(integer) = integer.
:- func integer + integer = integer.
:- func '-'(integer) = integer.
:- func integer - integer = integer.
:- func integer * integer = integer.

    % Division that rounds towards zero, what it leaves over, and both at once.
    % A zero divisor throws.
:- func integer // integer = integer.
:- func integer rem integer = integer.
:- pred divide_with_rem(integer::in, integer::in, integer::out, integer::out)
    is det.

    % Division that rounds down, and what it leaves over. A zero divisor
    % throws.
:- func integer div integer = integer.
:- func integer mod integer = integer.

    % pow(Base, Exponent). A negative exponent throws domain_error.
:- func pow(integer, integer) = integer.

    % Multiplication and floored division by a power of two. A negative
    % distance shifts the other way.
:- func integer << int = integer.
:- func integer >> int = integer.

    % Not, and, or and exclusive or, on two's complement of endless width.
:- func \ integer = integer.
:- func integer /\ integer = integer.
:- func integer \/ integer = integer.
:- func integer `xor` integer = integer.

    % Conversions that fail if the number does not fit.
:- pred to_int(integer::in, int::out) is semidet.
:- pred to_int8(integer::in, int8::out) is semidet.
:- pred to_int16(integer::in, int16::out) is semidet.
:- pred to_int32(integer::in, int32::out) is semidet.
:- pred to_int64(integer::in, int64::out) is semidet.
:- pred to_uint(integer::in, uint::out) is semidet.
:- pred to_uint8(integer::in, uint8::out) is semidet.
:- pred to_uint16(integer::in, uint16::out) is semidet.
:- pred to_uint32(integer::in, uint32::out) is semidet.
:- pred to_uint64(integer::in, uint64::out) is semidet.

    % Conversions that throw if the number does not fit.
:- func det_to_int(integer) = int.
:- func det_to_uint(integer) = uint.
:- func det_to_int8(integer) = int8.
:- func det_to_uint8(integer) = uint8.
:- func det_to_int16(integer) = int16.
:- func det_to_uint16(integer) = uint16.
:- func det_to_int32(integer) = int32.
:- func det_to_uint32(integer) = uint32.
:- func det_to_int64(integer) = int64.
:- func det_to_uint64(integer) = uint64.

    % The nearest float, or an infinity.
:- func float(integer) = float.

    % The digits in base 10, or in a base from 2 to 36; any other base throws.
:- func to_string(integer) = string.
:- func to_base_string(integer, int) = string.

    % Conversions from the built-in types.
:- func integer(int) = integer.
:- func from_int8(int8) = integer.
:- func from_int16(int16) = integer.
:- func from_int32(int32) = integer.
:- func from_int64(int64) = integer.
:- func from_uint(uint) = integer.
:- func from_uint8(uint8) = integer.
:- func from_uint16(uint16) = integer.
:- func from_uint32(uint32) = integer.
:- func from_uint64(uint64) = integer.

    % Reads an optional sign and at least one digit. Any other text fails.
:- pred from_string(string::in, integer::out) is semidet.
:- pred from_base_string(int::in, string::in, integer::out) is semidet.

    % The same, throwing in place of failing.
:- func det_from_string(string) = integer.
:- func det_from_base_string(int, string) = integer.

    % Older forms of the predicates of these names.
:- func from_string(string) = integer is semidet.
:- func from_base_string(int, string) = integer is semidet.
:- pragma obsolete(func(from_string/1), [from_string/2]).
:- pragma obsolete(func(from_base_string/2), [from_base_string/3]).

    % Names from earlier releases of Mercury.
:- func int(integer) = int.
:- pragma obsolete(func(int/1), [det_to_int/1]).

:- implementation.

:- import_module exception.
:- use_module int.
:- use_module int8.
:- use_module int16.
:- use_module int32.
:- use_module int64.
:- use_module uint8.
:- use_module uint16.
:- use_module uint32.
:- import_module require.

    % A number that fits an int is `small'. Any other has its length in bytes
    % and its magnitude, most significant byte first; both are negated below
    % zero. So each number has one form, and the standard order is by value.
    % Only primitives look inside the strings, which hold no text.
:- type integer
    --->    negative(int, string)
    ;       small(int)
    ;       positive(int, string).

:- pragma primitive(func((+)/2), "integer.add").
:- pragma primitive(func((-)/2), "integer.subtract").
:- pragma primitive(func((*)/2), "integer.multiply").
:- pragma primitive(func((<<)/2), "integer.shift_left").
:- pragma primitive(func((/\)/2), "integer.and").
:- pragma primitive(func((\/)/2), "integer.or").
:- pragma primitive(func(xor/2), "integer.xor").
:- pragma primitive(pred((<)/2), "integer.less").
:- pragma primitive(func(float/1), "integer.to_float").
:- pragma primitive(pred(to_uint/2), "integer.to_uint").
:- pragma primitive(pred(to_uint64/2), "integer.to_uint").
:- pragma primitive(func(from_uint/1), "integer.from_uint").
:- pragma primitive(func(from_uint64/1), "integer.from_uint").
:- pragma primitive(pred(from_base_string/3), "integer.parse").

:- func quotient(integer, integer) = integer.
:- pragma primitive(func(quotient/2), "integer.quotient").
:- func remainder(integer, integer) = integer.
:- pragma primitive(func(remainder/2), "integer.remainder").
:- func floored_quotient(integer, integer) = integer.
:- pragma primitive(func(floored_quotient/2), "integer.div").
:- func floored_remainder(integer, integer) = integer.
:- pragma primitive(func(floored_remainder/2), "integer.mod").
:- func power(integer, integer) = integer.
:- pragma primitive(func(power/2), "integer.pow").
:- func digits(integer, int) = string.
:- pragma primitive(func(digits/2), "integer.to_string").

negative_one = small(-1).
zero = small(0).
one = small(1).
two = small(2).
eight = small(8).
ten = small(10).
sixteen = small(16).

A > B :- B < A.
A =< B :- not B < A.
A >= B :- not A < B.
is_zero(small(0)).

abs(N) = ( if N < zero then -N else N ).
+(N) = N.
-(N) = zero - N.

:- func divisor(integer) = integer.
divisor(N) =
    ( if is_zero(N) then
        throw(domain_error("integer.big_quot_rem: division by zero"))
    else
        N
    ).

A // B = quotient(A, divisor(B)).
A rem B = remainder(A, divisor(B)).
A div B = floored_quotient(A, divisor(B)).
A mod B = floored_remainder(A, divisor(B)).

divide_with_rem(A, B, Quotient, A - Quotient * B) :- Quotient = A // B.

pow(Base, Exponent) =
    ( if Exponent < zero then
        throw(domain_error("integer.pow: negative exponent"))
    else
        power(Base, Exponent)
    ).

N >> Distance = N << int.minus(0, int.max(Distance, int.minus(0, int.max_int))).

\ N = negative_one - N.

to_string(N) = digits(N, 10).

to_base_string(N, Base) =
    ( if int.'=<'(2, Base), int.'=<'(Base, 36) then
        digits(N, Base)
    else
        unexpected($pred, "invalid base")
    ).

from_string(Text, N) :- from_base_string(10, Text, N).
from_string(Text) = N :- from_base_string(10, Text, N).
from_base_string(Base, Text) = N :- from_base_string(Base, Text, N).

det_from_string(Text) =
    ( if from_string(Text, N) then N else failed($pred) ).
det_from_base_string(Base, Text) =
    ( if from_base_string(Base, Text, N) then N else failed($pred) ).

:- func failed(string::in) = (T::out) is erroneous.
failed(Caller) = unexpected(Caller, "conversion failed").

:- func too_large(string::in) = (T::out) is erroneous.
too_large(Caller) = throw(domain_error(Caller)).

integer(Int) = small(Int).
to_int(small(Int), Int).

det_to_int(N) =
    ( if to_int(N, X) then
        X
    else
        too_large("integer.det_to_int: domain error")
    ).
det_to_uint(N) =
    ( if to_uint(N, X) then
        X
    else
        too_large("integer.det_to_uint: domain error")
    ).
det_to_int8(N) =
    ( if to_int8(N, X) then
        X
    else
        too_large("integer.det_to_int8: domain error")
    ).
det_to_uint8(N) =
    ( if to_uint8(N, X) then
        X
    else
        too_large("integer.det_to_uint8: domain error")
    ).
det_to_int16(N) =
    ( if to_int16(N, X) then
        X
    else
        too_large("integer.det_to_int16: domain error")
    ).
det_to_uint16(N) =
    ( if to_uint16(N, X) then
        X
    else
        too_large("integer.det_to_uint16: domain error")
    ).
det_to_int32(N) =
    ( if to_int32(N, X) then
        X
    else
        too_large("integer.det_to_int32: domain error")
    ).
det_to_uint32(N) =
    ( if to_uint32(N, X) then
        X
    else
        too_large("integer.det_to_uint32: domain error")
    ).
det_to_int64(N) =
    ( if to_int64(N, X) then
        X
    else
        too_large("integer.det_to_int64: domain error")
    ).
det_to_uint64(N) =
    ( if to_uint64(N, X) then
        X
    else
        too_large("integer.det_to_uint64: domain error")
    ).

% The sized integers.

from_int8(X) = small(int8.cast_to_int(X)).

to_int8(small(Int), X) :-
    int8.from_int(Int, X).

from_uint8(X) = small(uint8.cast_to_int(X)).

to_uint8(small(Int), X) :-
    uint8.from_int(Int, X).

from_int16(X) = small(int16.cast_to_int(X)).

to_int16(small(Int), X) :-
    int16.from_int(Int, X).

from_uint16(X) = small(uint16.cast_to_int(X)).

to_uint16(small(Int), X) :-
    uint16.from_int(Int, X).

from_int32(X) = small(int32.cast_to_int(X)).

to_int32(small(Int), X) :-
    int32.from_int(Int, X).

from_uint32(X) = small(uint32.cast_to_int(X)).

to_uint32(small(Int), X) :-
    uint32.from_int(Int, X).

from_int64(X) = small(int64.cast_to_int(X)).

to_int64(small(Int), int64.from_int(Int)).

% Names from earlier releases.
int(Integer) = det_to_int(Integer).
