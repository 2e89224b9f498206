% Exact fractions of integers of any size.

:- module rational.
:- interface.

:- import_module integer.

    % Equality is by value, but `compare' is not: use `<' for that order.
:- type rational.

    % The parts in lowest terms. The denominator is positive.
:- func numer(rational) = integer.
:- func denom(rational) = integer.

    % The numbers of these names.
:- func zero = rational.
:- func one = rational.

    % A whole number, or a numerator over a denominator. A zero denominator
    % throws.
:- func rational(int) = rational.
:- func rational(int, int) = rational.
:- func from_integer(integer) = rational.
:- func from_integers(integer, integer) = rational.

    % Comparisons.
:- pred '<'(rational::in, rational::in) is semidet.
:- pred '>'(rational::in, rational::in) is semidet.
:- pred '=<'(rational::in, rational::in) is semidet.
:- pred '>='(rational::in, rational::in) is semidet.

    % Sum, difference and product; with one argument, the number itself and its
    % negation.
:- func '+'(rational) = rational.
:- func rational + rational = rational.
:- func '-'(rational) = rational.
:- func rational - rational = rational.
:- func rational * rational = rational.

    % Division, and 1 divided by a number. A zero divisor throws.
:- func rational / rational = rational.
:- func reciprocal(rational) = rational.

    % The magnitude.
:- func abs(rational) = rational.

:- implementation.

:- import_module require.

:- type rational
    --->    r(integer, integer).

numer(r(Top, _)) = Top.
denom(r(_, Bottom)) = Bottom.
zero = rational(0).
one = rational(1).

rational(N) = from_integer(integer(N)).
rational(Top, Bottom) = from_integers(integer(Top), integer(Bottom)).
from_integer(N) = r(N, integer.one).

from_integers(Top, Bottom) = Fraction :-
    ( if is_zero(Bottom) then
        error("rational.rational_norm: division by zero")
    else
        Common = greatest_divisor(Top, Bottom),
        Divisor = ( if Bottom < integer.zero then -Common else Common ),
        Fraction = r(Top // Divisor, Bottom // Divisor)
    ).

:- func greatest_divisor(integer, integer) = integer.
:- pragma primitive(func(greatest_divisor/2), "integer.gcd").

r(A, B) < r(C, D) :- A * D < C * B.
r(A, B) > r(C, D) :- A * D > C * B.
r(A, B) =< r(C, D) :- A * D =< C * B.
r(A, B) >= r(C, D) :- A * D >= C * B.

+(Fraction) = Fraction.
-(r(A, B)) = r(-A, B).
r(A, B) + r(C, D) = from_integers(A * D + C * B, B * D).
r(A, B) - r(C, D) = from_integers(A * D - C * B, B * D).
r(A, B) * r(C, D) = from_integers(A * C, B * D).
r(A, B) / r(C, D) = from_integers(A * D, B * C).
reciprocal(r(A, B)) = from_integers(B, A).
abs(r(A, B)) = r(integer.abs(A), B).
