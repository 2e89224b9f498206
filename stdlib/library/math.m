% Roots, logarithms and trigonometry on floats. An argument outside the domain
% of a function throws domain_error; the `unchecked_' form then gives NaN or
% an infinity.

:- module math.
:- interface.

:- type quadratic_roots
    --->    no_roots
    ;       one_root(float)
    ;       two_roots(float, float).

    % The two famous constants.
:- func pi = float.
:- func e = float.

    % Rounding to a whole float: up, down, to the nearest (a half goes up), and
    % towards zero.
:- func ceiling(float) = float.
:- func floor(float) = float.
:- func round(float) = float.
:- func truncate(float) = float.

    % The square root of a number that is not negative.
:- func sqrt(float) = float.
:- func unchecked_sqrt(float) = float.

    % solve_quadratic(A, B, C) finds each real X with A*X*X + B*X + C = 0. A
    % must not be zero.
:- func solve_quadratic(float, float, float) = quadratic_roots.

    % pow(Base, Exponent). The base must be positive, or zero with a positive
    % exponent.
:- func pow(float, float) = float.
:- func unchecked_pow(float, float) = float.

    % A power of e.
:- func exp(float) = float.

    % Logarithms of a positive number, to the bases e, 10 and 2.
:- func ln(float) = float.
:- func unchecked_ln(float) = float.
:- func log10(float) = float.
:- func unchecked_log10(float) = float.
:- func log2(float) = float.
:- func unchecked_log2(float) = float.

    % log(Base, X). Both must be positive, and the base must not be 1.
:- func log(float, float) = float.
:- func unchecked_log(float, float) = float.

    % Functions of an angle in radians.
:- func sin(float) = float.
:- func cos(float) = float.
:- func tan(float) = float.

    % Their inverses. The first two take a number from -1 to 1.
:- func asin(float) = float.
:- func unchecked_asin(float) = float.
:- func acos(float) = float.
:- func unchecked_acos(float) = float.
:- func atan(float) = float.

    % atan2(Y, X) is the angle of the point (X, Y), from -pi to pi.
:- func atan2(float, float) = float.

    % The hyperbolic functions.
:- func sinh(float) = float.
:- func cosh(float) = float.
:- func tanh(float) = float.

    % fma(X, Y, Z) is X * Y + Z, with a single rounding.
:- func fma(float, float, float) = float.

    % Whether fma works, as it always does here.
:- pred have_fma is semidet.

:- implementation.

:- import_module exception.
:- import_module float.

:- pragma primitive(func(ceiling/1), "math.ceil").
:- pragma primitive(func(floor/1), "math.floor").
:- pragma primitive(func(truncate/1), "math.trunc").
:- pragma primitive(func(unchecked_sqrt/1), "float.sqrt").
:- pragma primitive(func(unchecked_pow/2), "math.pow").
:- pragma primitive(func(exp/1), "math.exp").
:- pragma primitive(func(unchecked_ln/1), "math.ln").
:- pragma primitive(func(unchecked_log10/1), "math.log10").
:- pragma primitive(func(unchecked_log2/1), "math.log2").
:- pragma primitive(func(sin/1), "math.sin").
:- pragma primitive(func(cos/1), "math.cos").
:- pragma primitive(func(tan/1), "math.tan").
:- pragma primitive(func(unchecked_asin/1), "math.asin").
:- pragma primitive(func(unchecked_acos/1), "math.acos").
:- pragma primitive(func(atan/1), "math.atan").
:- pragma primitive(func(atan2/2), "math.atan2").
:- pragma primitive(func(sinh/1), "math.sinh").
:- pragma primitive(func(cosh/1), "math.cosh").
:- pragma primitive(func(tanh/1), "math.tanh").
:- pragma primitive(func(fma/3), "math.fma").

pi = 3.141592653589793.
e = 2.718281828459045.

% Adding a half first would itself round, just below a half and above 2^52.
round(X) = Below + ( if X - Below >= 0.5 then 1.0 else 0.0 ) :-
    Below = floor(X).

have_fma :- semidet_true.

:- func undefined(string::in) = (float::out) is erroneous.
:- pragma no_inline(func(undefined/1)).
undefined(Function) = throw(domain_error(Function)).

:- pragma inline(func(sqrt/1)).
sqrt(X) = ( if X < 0.0 then undefined("math.sqrt") else unchecked_sqrt(X) ).

solve_quadratic(A, B, C) = Roots :-
    Discriminant = B * B - 4.0 * A * C,
    ( if Discriminant < 0.0 then
        Roots = no_roots
    else if Discriminant = 0.0 then
        Roots = one_root(-0.5 * B / A)
    else
        % Terms of the same sign are added, so that no digits cancel.
        Root = unchecked_sqrt(Discriminant),
        Q = -0.5 * ( if B > 0.0 then B + Root else B - Root ),
        Roots = two_roots(Q / A, C / Q)
    ).

pow(Base, Exponent) =
    ( if ( Base < 0.0 ; Base = 0.0, Exponent =< 0.0 ) then
        undefined("math.pow")
    else
        unchecked_pow(Base, Exponent)
    ).

ln(X) = ( if X =< 0.0 then undefined("math.ln") else unchecked_ln(X) ).
log10(X) = ( if X =< 0.0 then undefined("math.log10") else unchecked_log10(X) ).
log2(X) = ( if X =< 0.0 then undefined("math.log2") else unchecked_log2(X) ).

log(Base, X) =
    ( if ( X =< 0.0 ; Base =< 0.0 ; Base = 1.0 ) then
        undefined("math.log")
    else
        unchecked_log(Base, X)
    ).

unchecked_log(Base, X) =
    unchecked_quotient(unchecked_ln(X), unchecked_ln(Base)).

asin(X) =
    ( if abs(X) > 1.0 then undefined("math.asin") else unchecked_asin(X) ).
acos(X) =
    ( if abs(X) > 1.0 then undefined("math.acos") else unchecked_acos(X) ).
