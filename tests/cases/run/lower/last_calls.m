% Loops of many shapes, each of which must run in constant stack space.
:- module last_calls.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module int, list, string.

:- pred ping(int::in, int::in, int::out, io::di, io::uo) is det.
:- pred pong(int::in, int::in, int::out, io::di, io::uo) is det.
ping(N, !Sum, !IO) :-
    ( if N = 0 then true else write_string("", !IO), pong(N - 1, !.Sum + N, !:Sum, !IO) ).
pong(N, !Sum, !IO) :-
    ( if N = 0 then write_string("", !IO) else ping(N - 1, !Sum, !IO) ).

:- pred through(pred(int, io, io)::in(pred(in, di, uo) is det), int::in, io::di, io::uo) is det.
:- pragma no_inline(pred(through/4)).
through(Next, N, !IO) :- Next(N, !IO).

:- pred bounce(int::in, io::di, io::uo) is det.
bounce(N, !IO) :- ( if N = 0 then true else through(bounce, N - 1, !IO) ).

:- type step ---> step(pred(int::in, step::in, io::di, io::uo) is det).
:- pred stored(int::in, step::in, io::di, io::uo) is det.
stored(N, Step @ step(Next), !IO) :- ( if N = 0 then true else Next(N - 1, Step, !IO) ).

:- typeclass runner(T) where [ pred run(T::in, int::in, io::di, io::uo) is det ].
:- type any ---> some [T] any(T) => runner(T).
:- instance runner(int) where [
    (run(_, N, !IO) :- ( if N = 0 then true else wrap(N) = any(X), run(X, N - 1, !IO) ))
].
:- func wrap(int) = any.
:- pragma no_inline(func(wrap/1)).
wrap(N) = 'new any'(N).

:- some [T] pred hidden(int::in, T::out) is det.
hidden(N, X) :- X = count(N, 0).

:- func count(int, int) = int.
count(N, Total) = Result :-
    ( if N = 0 then Result = Total else Next = count(N - 1, Total + 1), Result = Next ).

:- pred reaches(int::in) is semidet.
reaches(N) :- ( N = 0 ; N > 0, reaches(N - 1) ).

:- pred choose(int::in, int::out, io::di, io::uo) is cc_multi.
choose(N, Last, !IO) :-
    ( Step = 1 ; Step = 2 ),
    ( if N =< 0 then Last = N else choose(N - Step, Last, !IO) ).

:- type wrapped ---> wrapped(int).
:- pred unwrap(int::in, wrapped::out) is det.
unwrap(N, wrapped(X)) :- ( if N = 0 then X = 7 else unwrap(N - 1, wrapped(X)) ).

main(!IO) :-
    command_line_arguments(Arguments, !IO),
    N = ( if Arguments = [Text] then det_to_int(Text) else 100 ),
    ping(N, 0, Sum, !IO),
    ping(N, 0, _, !IO),
    bounce(N, !IO),
    stored(N, step(stored), !IO),
    run(0, N, !IO),
    hidden(N, Hidden),
    choose(N, Last, !IO),
    unwrap(N, Wrapped),
    Kept = filter(even, map(plus(1), 1 .. N)),
    ( if reaches(N), Kept ++ [0] \= Kept then
        print_line({Sum, Hidden, Last, Wrapped, length(Kept) : int}, !IO)
    else
        print_line("wrong", !IO)
    ).
