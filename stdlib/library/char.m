% Characters, which are Unicode code points. Letters, digits, case and white
% space mean those of ASCII throughout.

:- module char.
:- interface.

:- import_module enum.
:- import_module list.
:- import_module pretty_printer.

:- type char == character.

    % A character is numbered by its code.
:- instance enum(character).
:- instance uenum(character).

    % The code of a character. The reverse mode is from_int.
:- func to_int(char) = int.
:- pred to_int(char, int).
:- mode to_int(in, out) is det.
:- mode to_int(in, in) is semidet.
:- mode to_int(out, in) is semidet.
:- func to_uint(char) = uint.

    % The character with a code. A number outside Unicode fails, or throws.
:- pred from_int(int::in, char::out) is semidet.
:- func det_from_int(int) = char.
:- pred det_from_int(int::in, char::out) is det.
:- pred from_uint(uint::in, char::out) is semidet.
:- func det_from_uint(uint) = char.

    % The least and the greatest code.
:- func min_char_value = int.
:- pred min_char_value(int::out) is det.
:- func max_char_value = int.
:- pred max_char_value(int::out) is det.

    % Classes of ASCII characters. White space is the space and the codes 9 to
    % 13.
:- pred is_lower(char::in) is semidet.
:- pred is_upper(char::in) is semidet.
:- pred is_ascii(char::in) is semidet.
:- pred is_whitespace(char::in) is semidet.
:- pred is_alpha(char::in) is semidet.
:- pred is_alnum(char::in) is semidet.
:- pred is_alpha_or_underscore(char::in) is semidet.
:- pred is_alnum_or_underscore(char::in) is semidet.

    % A letter in the other case; any other character stays.
:- func to_lower(char) = char.
:- pred to_lower(char::in, char::out) is det.
:- func to_upper(char) = char.
:- pred to_upper(char::in, char::out) is det.

    % Relates a small letter to its capital.
:- pred lower_upper(char, char).
:- mode lower_upper(in, out) is semidet.
:- mode lower_upper(out, in) is semidet.

    % Whether a character is a digit; is_hex_digit/2 also gives its value.
    % Letters of either case stand for 10 to 35. A base outside 2 to 36 throws,
    % here and below.
:- pred is_digit(char::in) is semidet.
:- pred is_binary_digit(char::in) is semidet.
:- pred is_octal_digit(char::in) is semidet.
:- pred is_decimal_digit(char::in) is semidet.
:- pred is_hex_digit(char::in) is semidet.
:- pred is_hex_digit(char, int).
:- mode is_hex_digit(in, out) is semidet.
:- pred is_base_digit(int::in, char::in) is semidet.

    % The value of a digit. Any other character fails.
:- pred binary_digit_to_int(char::in, int::out) is semidet.
:- pred octal_digit_to_int(char::in, int::out) is semidet.
:- pred decimal_digit_to_int(char::in, int::out) is semidet.
:- pred hex_digit_to_int(char::in, int::out) is semidet.
:- pred base_digit_to_int(int::in, char::in, int::out) is semidet.

    % base_digit_to_int without the test of the base.
:- pred unsafe_base_digit_to_int(int::in, char::in, int::out) is semidet.

    % The value of a digit. Any other character throws.
:- func det_binary_digit_to_int(char) = int.
:- func det_octal_digit_to_int(char) = int.
:- func det_decimal_digit_to_int(char) = int.
:- func det_hex_digit_to_int(char) = int.
:- func det_base_digit_to_int(int, char) = int.

    % The digit with a value, as a capital from 10 on. It fails if the base has
    % none.
:- pred int_to_binary_digit(int::in, char::out) is semidet.
:- pred int_to_octal_digit(int::in, char::out) is semidet.
:- pred int_to_decimal_digit(int::in, char::out) is semidet.
:- pred int_to_hex_digit(int::in, char::out) is semidet.
:- pred base_int_to_digit(int::in, int::in, char::out) is semidet.
:- pred int_to_hex_char(int, char).
:- mode int_to_hex_char(in, out) is semidet.

    % The same, throwing in place of failing.
:- func det_int_to_binary_digit(int) = char.
:- func det_int_to_octal_digit(int) = char.
:- func det_int_to_decimal_digit(int) = char.
:- func det_int_to_hex_digit(int) = char.
:- func det_base_int_to_digit(int, int) = char.

    % The code units of a character. A surrogate has none, and fails.
:- pred to_utf8(char::in, list(int)::out) is semidet.
:- pred to_utf8_uint8(char::in, list(uint8)::out) is semidet.
:- pred to_utf16(char::in, list(int)::out) is semidet.
:- pred to_utf16_uint16(char::in, list(uint16)::out) is semidet.

    % The codes that UTF-16 uses in pairs: any, the first of a pair, the
    % second.
:- pred is_surrogate(char::in) is semidet.
:- pred is_leading_surrogate(char::in) is semidet.
:- pred is_trailing_surrogate(char::in) is semidet.

    % The 66 codes that Unicode promises never to assign.
:- pred is_noncharacter(char::in) is semidet.

    % Unicode's general categories Cc, Zs, Zl, Zp and Co.
:- pred is_control(char::in) is semidet.
:- pred is_space_separator(char::in) is semidet.
:- pred is_line_separator(char::in) is semidet.
:- pred is_paragraph_separator(char::in) is semidet.
:- pred is_private_use(char::in) is semidet.

    % The character as a document for the pretty printer.
:- func char_to_doc(char) = pretty_printer.doc.
:- pragma obsolete(func(char_to_doc/1), [pretty_printer.char_to_doc/1]).

    % A hash of the code.
:- func hash(char) = int.
:- pred hash(char::in, int::out) is det.

    % Older names of base_digit_to_int and base_int_to_digit in base 36.
:- pred digit_to_int(char::in, int::out) is semidet.
:- pred int_to_digit(int::in, char::out) is semidet.
:- func det_int_to_digit(int) = char.
:- pred det_int_to_digit(int::in, char::out) is det.
:- pragma obsolete(pred(digit_to_int/2), [base_digit_to_int/3]).
:- pragma obsolete(pred(int_to_digit/2), [base_int_to_digit/3]).
:- pragma obsolete(func(det_int_to_digit/1), [det_base_int_to_digit/2]).
:- pragma obsolete(pred(det_int_to_digit/2), [det_base_int_to_digit/2]).

:- implementation.

:- import_module int.
:- import_module require.

:- instance enum(character) where [
    (to_int(Char) = code(Char)),
    (from_int(Code, Char) :- char.from_int(Code, Char))
].

:- instance uenum(character) where [
    (to_uint(Char) = char.to_uint(Char)),
    (from_uint(Code, Char) :- char.from_uint(Code, Char))
].

:- func code(char) = int.
:- pragma primitive(func(code/1), "lower.cast").
:- func with_code(int) = char.
:- pragma primitive(func(with_code/1), "lower.cast").
:- func signed(uint) = int.
:- pragma primitive(func(signed/1), "lower.cast").
:- func byte(int) = uint8.
:- pragma primitive(func(byte/1), "int.zero_extend8").
:- func unit16(int) = uint16.
:- pragma primitive(func(unit16/1), "int.zero_extend16").
:- pred unsigned_at_most(int::in, int::in) is semidet.
:- pragma primitive(pred(unsigned_at_most/2), "uint.less_or_equal").

:- pragma primitive(func(to_int/1), "lower.cast").
:- pragma primitive(func(to_uint/1), "lower.cast").

:- pred within(char::in, int::in, int::in) is semidet.
:- pragma inline(pred(within/3)).
within(Char, First, Last) :- unsigned_at_most(code(Char) - First, Last - First).

:- pragma promise_equivalent_clauses(pred(to_int/2)).
to_int(Char::in, Code::out) :- Code = code(Char).
to_int(Char::in, Code::in) :- Code = code(Char).
to_int(Char::out, Code::in) :- char.from_int(Code, Char).

from_int(Code, with_code(Code)) :- unsigned_at_most(Code, 0x10ffff).
from_uint(Code, Char) :- char.from_int(signed(Code), Char).

det_from_int(Code) = Char :- det_from_int(Code, Char).
det_from_int(Code, Char) :-
    ( if char.from_int(Code, Found) then
        Char = Found
    else
        unexpected($pred, "conversion failed")
    ).

det_from_uint(Code) =
    ( if char.from_uint(Code, Char) then
        Char
    else
        unexpected($pred, "conversion failed")
    ).

min_char_value = 0.
min_char_value(min_char_value).
max_char_value = 0x10ffff.
max_char_value(max_char_value).

is_lower(Char) :- within(Char, 0'a, 0'z).
is_upper(Char) :- within(Char, 0'A, 0'Z).
is_ascii(Char) :- code(Char) < 0x80.
is_whitespace(Char) :- ( Char = ' ' ; within(Char, 9, 13) ).
is_alpha(Char) :- is_lower(with_code(code(Char) \/ 0x20)).
is_alnum(Char) :- ( is_alpha(Char) ; is_digit(Char) ).
is_alpha_or_underscore(Char) :- ( is_alpha(Char) ; Char = '_' ).
is_alnum_or_underscore(Char) :- ( is_alnum(Char) ; Char = '_' ).

to_lower(Char) = ( if lower_upper(Lower, Char) then Lower else Char ).
to_lower(Char, to_lower(Char)).
to_upper(Char) = ( if lower_upper(Char, Upper) then Upper else Char ).
to_upper(Char, to_upper(Char)).

:- pragma promise_equivalent_clauses(pred(lower_upper/2)).
lower_upper(Lower::in, Upper::out) :-
    is_lower(Lower),
    Upper = with_code(code(Lower) - 0x20).
lower_upper(Lower::out, Upper::in) :-
    is_upper(Upper),
    Lower = with_code(code(Upper) + 0x20).

is_digit(Char) :- within(Char, 0'0, 0'9).
is_binary_digit(Char) :- within(Char, 0'0, 0'1).
is_octal_digit(Char) :- within(Char, 0'0, 0'7).
is_decimal_digit(Char) :- is_digit(Char).
is_hex_digit(Char) :- hex_digit_to_int(Char, _).
is_hex_digit(Char, Value) :- hex_digit_to_int(Char, Value).
is_base_digit(Base, Char) :- base_digit_to_int(Base, Char, _).

:- func valid_base(int, string) = int.
valid_base(Base, Caller) =
    ( if 2 =< Base, Base =< 36 then
        Base
    else
        unexpected(Caller, "the base is not in the range 2 to 36")
    ).

binary_digit_to_int(Char, code(Char) - 0'0) :- is_binary_digit(Char).
octal_digit_to_int(Char, code(Char) - 0'0) :- is_octal_digit(Char).
decimal_digit_to_int(Char, code(Char) - 0'0) :- is_digit(Char).
hex_digit_to_int(Char, Value) :- unsafe_base_digit_to_int(16, Char, Value).
base_digit_to_int(Base, Char, Value) :-
    unsafe_base_digit_to_int(valid_base(Base, $pred), Char, Value).

unsafe_base_digit_to_int(Base, Char, Value) :-
    ( if is_digit(Char) then
        Value = code(Char) - 0'0
    else
        is_alpha(Char),
        Value = (code(Char) \/ 0x20) - 0'a + 10
    ),
    Value < Base.

:- func digit_value(int, char, string) = int.
digit_value(Base, Char, Caller) =
    ( if base_digit_to_int(Base, Char, Value) then
        Value
    else
        unexpected(Caller, "the character is not a digit")
    ).

det_binary_digit_to_int(Char) = digit_value(2, Char, $pred).
det_octal_digit_to_int(Char) = digit_value(8, Char, $pred).
det_decimal_digit_to_int(Char) = digit_value(10, Char, $pred).
det_hex_digit_to_int(Char) = digit_value(16, Char, $pred).
det_base_digit_to_int(Base, Char) = digit_value(Base, Char, $pred).

int_to_binary_digit(Value, Char) :- base_int_to_digit(2, Value, Char).
int_to_octal_digit(Value, Char) :- base_int_to_digit(8, Value, Char).
int_to_decimal_digit(Value, Char) :- base_int_to_digit(10, Value, Char).
int_to_hex_digit(Value, Char) :- base_int_to_digit(16, Value, Char).
int_to_hex_char(Value, Char) :- base_int_to_digit(16, Value, Char).

base_int_to_digit(Base, Value, Char) :-
    unsigned_at_most(Value, valid_base(Base, $pred) - 1),
    Char = with_code(( if Value < 10 then 0'0 else 0'A - 10 ) + Value).

:- func digit(int, int, string) = char.
digit(Base, Value, Caller) =
    ( if base_int_to_digit(Base, Value, Char) then
        Char
    else
        unexpected(Caller, "no digit has this value")
    ).

det_int_to_binary_digit(Value) = digit(2, Value, $pred).
det_int_to_octal_digit(Value) = digit(8, Value, $pred).
det_int_to_decimal_digit(Value) = digit(10, Value, $pred).
det_int_to_hex_digit(Value) = digit(16, Value, $pred).
det_base_int_to_digit(Base, Value) = digit(Base, Value, $pred).

digit_to_int(Char, Value) :- unsafe_base_digit_to_int(36, Char, Value).
int_to_digit(Value, Char) :- base_int_to_digit(36, Value, Char).
det_int_to_digit(Value) = digit(36, Value, $pred).
det_int_to_digit(Value, digit(36, Value, $pred)).

to_utf8(Char, Units) :-
    not is_surrogate(Char),
    Code = code(Char),
    ( if Code < 0x80 then
        Units = [Code]
    else if Code < 0x800 then
        Units = [0xc0 + (Code >> 6), trailing(Code, 0)]
    else if Code < 0x10000 then
        Units = [0xe0 + (Code >> 12), trailing(Code, 6), trailing(Code, 0)]
    else
        Units = [0xf0 + (Code >> 18),
            trailing(Code, 12), trailing(Code, 6), trailing(Code, 0)]
    ).

    % The byte that carries the six bits of the code from this one up.
:- func trailing(int, int) = int.
trailing(Code, LowestBit) = 0x80 + ((Code >> LowestBit) /\ 0x3f).

to_utf8_uint8(Char, list.map(byte, Units)) :- to_utf8(Char, Units).

to_utf16(Char, Units) :-
    not is_surrogate(Char),
    Beyond = code(Char) - 0x10000,
    ( if Beyond < 0 then
        Units = [code(Char)]
    else
        Units = [0xd800 + (Beyond >> 10), 0xdc00 + (Beyond /\ 0x3ff)]
    ).

to_utf16_uint16(Char, list.map(unit16, Units)) :- to_utf16(Char, Units).

is_surrogate(Char) :- within(Char, 0xd800, 0xdfff).
is_leading_surrogate(Char) :- within(Char, 0xd800, 0xdbff).
is_trailing_surrogate(Char) :- within(Char, 0xdc00, 0xdfff).

is_noncharacter(Char) :-
    ( within(Char, 0xfdd0, 0xfdef) ; code(Char) /\ 0xfffe = 0xfffe ).

is_control(Char) :- ( code(Char) < 0x20 ; within(Char, 0x7f, 0x9f) ).

is_space_separator(Char) :-
    ( within(Char, 0x2000, 0x200a)
    ; list.member(code(Char), [0x20, 0xa0, 0x1680, 0x202f, 0x205f, 0x3000])
    ).

is_line_separator(Char) :- code(Char) = 0x2028.
is_paragraph_separator(Char) :- code(Char) = 0x2029.

is_private_use(Char) :-
    ( within(Char, 0xe000, 0xf8ff)
    ; code(Char) >= 0xf0000, not is_noncharacter(Char)
    ).

char_to_doc(Char) = pretty_printer.char_to_doc(Char).

hash(Char) = int.hash(code(Char)).
hash(Char, char.hash(Char)).
