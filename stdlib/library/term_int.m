% Conversions between integer literals in terms and the integer types.

:- module term_int.
:- interface.

:- import_module term.

    % The value of an `int' literal in base 10.
:- pred decimal_term_to_int(term(T)::in, int::out) is semidet.

    % The value of a literal of the given type. They fail if it does not fit.
:- pred term_to_int(term(T)::in, int::out) is semidet.
:- pred term_to_int8(term(T)::in, int8::out) is semidet.
:- pred term_to_int16(term(T)::in, int16::out) is semidet.
:- pred term_to_int32(term(T)::in, int32::out) is semidet.
:- pred term_to_int64(term(T)::in, int64::out) is semidet.
:- pred term_to_uint(term(T)::in, uint::out) is semidet.
:- pred term_to_uint8(term(T)::in, uint8::out) is semidet.
:- pred term_to_uint16(term(T)::in, uint16::out) is semidet.
:- pred term_to_uint32(term(T)::in, uint32::out) is semidet.
:- pred term_to_uint64(term(T)::in, uint64::out) is semidet.

    % The literal in base 10 for a value.
:- func int_to_decimal_term(int, context) = term(T).
:- func int8_to_decimal_term(int8, context) = term(T).
:- func int16_to_decimal_term(int16, context) = term(T).
:- func int32_to_decimal_term(int32, context) = term(T).
:- func int64_to_decimal_term(int64, context) = term(T).
:- func uint_to_decimal_term(uint, context) = term(T).
:- func uint8_to_decimal_term(uint8, context) = term(T).
:- func uint16_to_decimal_term(uint16, context) = term(T).
:- func uint32_to_decimal_term(uint32, context) = term(T).
:- func uint64_to_decimal_term(uint64, context) = term(T).

:- implementation.

:- import_module integer.
:- import_module list.

:- func value(term(T), signedness, integer_size) = integer is semidet.

value(functor(integer(_, Value, Sign, Size), [], _), Sign, Size) = Value.

:- func literal(integer, signedness, integer_size, context) = term(T).

literal(Value, Sign, Size, Context) =
    functor(integer(base_10, Value, Sign, Size), [], Context).

decimal_term_to_int(Term, Number) :-
    Term = functor(integer(base_10, _, _, _), _, _),
    term_int.term_to_int(Term, Number).

term_to_int(Term, Number) :-
    integer.to_int(value(Term, signed, size_word), Number).
term_to_int8(Term, Number) :-
    integer.to_int8(value(Term, signed, size_8_bit), Number).
term_to_int16(Term, Number) :-
    integer.to_int16(value(Term, signed, size_16_bit), Number).
term_to_int32(Term, Number) :-
    integer.to_int32(value(Term, signed, size_32_bit), Number).
term_to_int64(Term, Number) :-
    integer.to_int64(value(Term, signed, size_64_bit), Number).
term_to_uint(Term, Number) :-
    integer.to_uint(value(Term, unsigned, size_word), Number).
term_to_uint8(Term, Number) :-
    integer.to_uint8(value(Term, unsigned, size_8_bit), Number).
term_to_uint16(Term, Number) :-
    integer.to_uint16(value(Term, unsigned, size_16_bit), Number).
term_to_uint32(Term, Number) :-
    integer.to_uint32(value(Term, unsigned, size_32_bit), Number).
term_to_uint64(Term, Number) :-
    integer.to_uint64(value(Term, unsigned, size_64_bit), Number).

int_to_decimal_term(Number, Context) =
    literal(integer.integer(Number), signed, size_word, Context).
int8_to_decimal_term(Number, Context) =
    literal(integer.from_int8(Number), signed, size_8_bit, Context).
int16_to_decimal_term(Number, Context) =
    literal(integer.from_int16(Number), signed, size_16_bit, Context).
int32_to_decimal_term(Number, Context) =
    literal(integer.from_int32(Number), signed, size_32_bit, Context).
int64_to_decimal_term(Number, Context) =
    literal(integer.from_int64(Number), signed, size_64_bit, Context).
uint_to_decimal_term(Number, Context) =
    literal(integer.from_uint(Number), unsigned, size_word, Context).
uint8_to_decimal_term(Number, Context) =
    literal(integer.from_uint8(Number), unsigned, size_8_bit, Context).
uint16_to_decimal_term(Number, Context) =
    literal(integer.from_uint16(Number), unsigned, size_16_bit, Context).
uint32_to_decimal_term(Number, Context) =
    literal(integer.from_uint32(Number), unsigned, size_32_bit, Context).
uint64_to_decimal_term(Number, Context) =
    literal(integer.from_uint64(Number), unsigned, size_64_bit, Context).
