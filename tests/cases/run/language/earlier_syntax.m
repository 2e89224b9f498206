% Forms that earlier releases of Mercury accepted.
:- module earlier_syntax.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, integer, list, string, earlier_syntax.inner.

:- func coerce(int) = string.
coerce(N) = "#" ++ from_int(N).

:- pred unreached(int::in) is det.
:- external(unreached/1).

:- func double(int) = int.
:- pragma foreign_proc("Erlang", double(X::in) = (Y::out), [promise_pure], "Y = 2 * X").
double(X) = 2 * X.

main -->
    { A is double(3), B is 1.5 * 2.0, C is integer(3) * integer(4), D is "a" ++ "b" },
    io__print_line({A, B, integer__to_string(C), D, coerce(1), primes}).

:- module inner.
:- interface.
    % Only the parent's implementation imports `list'.
:- func primes = list(int).
:- implementation.
primes = [2, 3].
:- end_module inner.
