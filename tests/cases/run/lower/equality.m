% Equality and order agree whether the type is known when compiling or only when running.
:- module equality.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, list, string, univ.

:- type shape ---> dot ; circle(float) ; line ; box(int, string) ; group(list(shape)).
:- type plain =< shape ---> box(int, string) ; line.
:- type many ---> a(int) ; b(int) ; c(int) ; d(int) ; e(int) ; f(int) ; g(int)
    ; h(int) ; i(int) ; j(int, int) ; none.
:- type name ---> name(string) where comparison is compare_names.
:- type digit ---> digit(int) where equality is same_digit.

:- pred compare_names(comparison_result::uo, name::in, name::in) is det.
compare_names(Order, A, B) :-
    promise_equivalent_solutions [Order] (
        A = name(X), B = name(Y), compare(Order, to_lower(X) : string, to_lower(Y))
    ).

:- pred same_digit(digit::in, digit::in) is semidet.
same_digit(A, B) :-
    promise_equivalent_solutions [X, Y] ( A = digit(X), B = digit(Y) ),
    X mod 10 = Y mod 10.

:- pred both(T::in, T::in, io::di, io::uo) is det.
both(X, Y, !IO) :-
    compare(Known, X, Y),
    compare(Hidden, univ(X), univ(Y)),
    print_line({Known, Hidden, ( if X = Y then "same" else "different" )}, !IO).

main(!IO) :-
    both(dot, line : shape, !IO),
    both(line, circle(1.0), !IO),
    both(group([box(1, "a"), dot]), group([box(1, "b")]), !IO),
    both(group([circle(2.0)]), group([circle(1.0 + 1.0)]), !IO),
    both(box(1, "a") : plain, line, !IO),
    both(j(1, 2), i(5), !IO),
    both(j(1, 2), j(1, 3), !IO),
    both(none, h(1), !IO),
    both(18446744073709551615u, 1u, !IO),
    both({-1i8, 'a'}, {1i8, 'a'}, !IO),
    both([name("Ada")], [name("ADA")], !IO),
    print_line(coerce(box(2, "x") : plain) : shape, !IO),
    ( if unify([digit(13)], [digit(3)]), not unify(univ(digit(1)), univ(digit(2))) then
        print_line("digits", !IO)
    else
        print_line("wrong", !IO)
    ).
