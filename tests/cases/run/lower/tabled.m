% Tabled procedures of each determinism, with polymorphic and absent arguments.
:- module tabled.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions, string.

:- func fib(int) = int.
:- pragma memo(func(fib/1)).
fib(N) = ( if N < 2 then N else fib(N - 1) + fib(N - 2) ).

:- pred is_even(int::in) is semidet.
:- pragma memo(pred(is_even/1)).
is_even(N) :- ( if N = 0 then true else not is_even(N - 1) ).

:- pred shown(T::in, string::out, int::out) is det.
:- pragma memo(pred(shown/3)).
shown(X, Text, length(Text)) :- Text = string(X).

:- pred path(int::in, int::out) is nondet.
:- pragma minimal_model(pred(path/2)).
path(A, B) :- path(A, C), edge(C, B).
path(A, B) :- edge(A, B).

:- pred edge(int::in, int::out) is semidet.
edge(1, 2).
edge(2, 3).
edge(3, 1).

    % The second argument is no part of the key, so its first value stays.
:- func first_seen(int, string) = string.
:- pragma memo(func(first_seen/2), [specified([value, promise_implied, output])]).
first_seen(_, Text) = Text.

main(!IO) :-
    foldl(print_line, map_corresponding(first_seen, [1, 2, 1], ["a", "b", "c"]), !IO),
    print_line(fib(80), !IO),
    print_line(filter(is_even, 1 .. 6) : list(int), !IO),
    shown(97, A, M),
    shown('a', B, N),
    print_line({A, M, B, N}, !IO),
    solutions(path(1), Found),
    print_line(Found, !IO).
