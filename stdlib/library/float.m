% IEEE 754 numbers of double precision. The module `math' has roots,
% logarithms and trigonometry.

:- module float.
:- interface.

:- import_module pretty_printer.

    % Sum, difference and product; with one argument, the number itself and its
    % negation.
:- func (float::in) + (float::in) = (float::uo) is det.
:- func + (float::in) = (float::uo) is det.
:- func (float::in) - (float::in) = (float::uo) is det.
:- func - (float::in) = (float::uo) is det.
:- func (float::in) * (float::in) = (float::uo) is det.

    % Division. A zero divisor throws domain_error.
:- func (float::in) / (float::in) = (float::uo) is det.

    % Division in which a zero divisor gives an infinity or NaN.
:- func unchecked_quotient(float::in, float::in) = (float::uo) is det.

    % Comparisons. Each fails if an argument is NaN.
:- pred (float::in) < (float::in) is semidet.
:- pred (float::in) =< (float::in) is semidet.
:- pred (float::in) >= (float::in) is semidet.
:- pred (float::in) > (float::in) is semidet.

    % The float nearest to an integer.
:- func float(int) = float.
:- func from_int8(int8) = float.
:- func from_int16(int16) = float.
:- func from_uint8(uint8) = float.
:- func from_uint16(uint16) = float.
:- func cast_from_int32(int32) = float.
:- func cast_from_int64(int64) = float.
:- func cast_from_uint32(uint32) = float.
:- func cast_from_uint64(uint64) = float.

    % Rounding to an int: up, down, to the nearest (a half goes up), and
    % towards zero.
:- func ceiling_to_int(float) = int.
:- func floor_to_int(float) = int.
:- func round_to_int(float) = int.
:- func truncate_to_int(float) = int.

    % The magnitude.
:- func abs(float) = float.

    % With two arguments, the larger and the smaller. With none, the greatest
    % finite float and the least positive one of full precision.
:- func max(float, float) = float.
:- func max = float.
:- func min(float, float) = float.
:- func min = float.

    % A float to a whole power. Zero to a negative power throws domain_error.
:- func pow(float, int) = float.

    % A hash that is never negative.
:- func hash(float) = int.
:- pred hash(float::in, int::out) is det.

    % Tests of the kind of a float.
:- pred is_infinite(float::in) is semidet.
:- pred is_inf(float::in) is semidet.
:- pred is_nan(float::in) is semidet.
:- pred is_nan_or_infinite(float::in) is semidet.
:- pred is_nan_or_inf(float::in) is semidet.
:- pred is_finite(float::in) is semidet.
:- pred is_zero(float::in) is semidet.

    % A value above every finite float.
:- func infinity = float.

    % The gap between 1.0 and the next float.
:- func epsilon = float.

    % The parameters of the format, as C's float.h has them.
:- func radix = int.
:- func mantissa_digits = int.
:- func min_exponent = int.
:- func max_exponent = int.

    % The number as a document for the pretty printer.
:- func float_to_doc(float) = doc.
:- pragma obsolete(func(float_to_doc/1), [pretty_printer.float_to_doc/1]).

    % Prolog's way to write an equation, kept for older programs.
:- pred is(float::out, float::in) is det.
:- pragma obsolete(pred((is)/2)).

:- implementation.

:- import_module exception.
:- use_module int.
:- use_module math.

:- pragma primitive(func((+)/2), "float.add").
:- pragma primitive(func((-)/2), "float.subtract").
:- pragma primitive(func((*)/2), "float.multiply").
:- pragma primitive(func((-)/1), "float.negate").
:- pragma primitive(func(unchecked_quotient/2), "float.divide").
:- pragma primitive(pred((<)/2), "float.less").
:- pragma primitive(pred((=<)/2), "float.less_or_equal").
:- pragma primitive(func(abs/1), "float.abs").
:- pragma primitive(func(float/1), "int.to_float").
:- pragma primitive(func(from_int8/1), "int.to_float").
:- pragma primitive(func(from_int16/1), "int.to_float").
:- pragma primitive(func(cast_from_int32/1), "int.to_float").
:- pragma primitive(func(cast_from_int64/1), "int.to_float").
:- pragma primitive(func(from_uint8/1), "uint.to_float").
:- pragma primitive(func(from_uint16/1), "uint.to_float").
:- pragma primitive(func(cast_from_uint32/1), "uint.to_float").
:- pragma primitive(func(cast_from_uint64/1), "uint.to_float").
:- pragma primitive(func(truncate_to_int/1), "float.truncate_to_int").

:- func floor(float) = float.
:- pragma primitive(func(floor/1), "math.floor").
:- func bits(float) = int.
:- pragma primitive(func(bits/1), "lower.cast").

+(X) = X * 1.0.

:- pragma inline(func((/)/2)).
X / Y = unchecked_quotient(X, Y) :-
    ( if Y = 0.0 then outside_domain("float.'/': division by zero") else true ).

:- pred outside_domain(string::in) is erroneous.
:- pragma no_inline(pred(outside_domain/1)).
outside_domain(Message) :- throw(domain_error(Message)).

X > Y :- Y < X.
X >= Y :- Y =< X.

ceiling_to_int(X) = truncate_to_int(-floor(-X)).
floor_to_int(X) = truncate_to_int(floor(X)).
round_to_int(X) = truncate_to_int(math.round(X)).

max(X, Y) = ( if X >= Y then X else Y ).
min(X, Y) = ( if X =< Y then X else Y ).

pow(Base, Exponent) = Power :-
    ( if int.'>='(Exponent, 0) then
        Power = times_power(1.0, Base, Exponent)
    else if Base = 0.0 then
        outside_domain("float.pow: zero base")
    else
        Power = unchecked_quotient(1.0, times_power(1.0, Base, Exponent))
    ).

    % Ignores the sign of the exponent.
:- func times_power(float, float, int) = float.
times_power(Factor, Base, Exponent) =
    ( if Exponent = 0 then
        Factor
    else
        times_power(( if int.odd(Exponent) then Factor * Base else Factor ),
            Base * Base, int.unchecked_quotient(Exponent, 2))
    ).

% Adding zero turns -0.0 into 0.0, to which it is equal.
hash(X) = int.'/\\'(int.hash(bits(X + 0.0)), int.max_int).
hash(X, hash(X)).

is_infinite(X) :- abs(X) > max.
is_inf(X) :- is_infinite(X).
is_nan(X) :- not X =< X.
is_nan_or_infinite(X) :- not is_finite(X).
is_nan_or_inf(X) :- not is_finite(X).
is_finite(X) :- abs(X) =< max.
is_zero(X) :- abs(X) =< 0.0.

max = 1.7976931348623157e308.
min = 2.2250738585072014e-308.
infinity = unchecked_quotient(1.0, 0.0).
epsilon = 2.220446049250313e-16.
radix = 2.
mantissa_digits = 53.
min_exponent = -1021.
max_exponent = 1024.

float_to_doc(X) = pretty_printer.float_to_doc(X).

is(X, X).
