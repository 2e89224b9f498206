% Leaves procedures by every port. The comments work out the counts that the tests expect.

:- module ports.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module exception, int, list, solutions.

main(!IO) :-
    io.print_line(fib(10), !IO),
    io.print_line(list.length(upto(1, 100)) : int, !IO),
    io.print_line(( if is_even(7) then "even" else "odd" ), !IO),
    solutions(between(1, 4), All),
    io.print_line(All, !IO),
    io.print_line(( if pick([5, 6, 7, 8], X), X > 6 then X else 0 ), !IO),
    ( try [] sink(3) then true catch_any Thrown -> io.print_line(Thrown, !IO) ),
    try(guarded, Result),
    io.print_line(Result, !IO),
    sink(2).

    % C(n) = 1 + C(n - 1) + C(n - 2), so C(10) = 177 calls, of which 89 are leaves.
:- func fib(int) = int.
fib(N) = ( if N < 2 then N else fib(N - 1) + fib(N - 2) ).

    % 101 calls, and 100 cells of two words.
:- func upto(int, int) = list(int).
upto(Low, High) = ( if Low > High then [] else [Low | upto(Low + 1, High)] ).

    % Even gets 7, 5, 3 and 1, and odd gets 6, 4, 2 and 0. All fail.
:- pred is_even(int::in) is semidet.
is_even(N) :- ( if N = 0 then true else is_odd(N - 1) ).

:- pred is_odd(int::in) is semidet.
is_odd(N) :- N > 0, is_even(N - 1).

    % Five calls, which all fail in the end. They have 4, 3, 2, 1 and 0 solutions.
:- pred between(int::in, int::in, int::out) is nondet.
between(Low, High, X) :- Low =< High, ( X = Low ; between(Low + 1, High, X) ).

    % The answer 8 comes first and is kept. Five calls, of which the last fails and four exit.
:- pred pick(list(int)::in, int::out) is nondet.
pick([Head | Tail], X) :- ( pick(Tail, X) ; X = Head ).

    % 4 calls from main's `try`, 2 from `guarded` and 3 uncaught: 9 calls that all throw.
:- pred sink(int::in) is det.
sink(N) :- ( if N = 0 then throw("bottom") else sink(N - 1) ).

:- pred guarded(int::out) is det.
guarded(1) :- sink(1).

:- func unused(int) = int.
unused(N) = N + 1.
