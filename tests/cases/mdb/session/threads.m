% Each thread counts its depths from 1, so a depth alone does not name a call.
:- module threads.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module int, thread, thread.mvar.

main(!IO) :-
    mvar.init(Box, !IO),
    thread.spawn(produce(Box), !IO),
    consume(Box, Result, !IO),
    io.write_line(Result, !IO).

:- pred produce(mvar(int)::in, io::di, io::uo) is cc_multi.
produce(Box, !IO) :-
    thread.yield(!IO),
    ( N = double(2) ; N = 0 ),
    mvar.put(Box, N, !IO).

:- pred consume(mvar(int)::in, int::out, io::di, io::uo) is det.
consume(Box, double(N), !IO) :-
    mvar.take(Box, N, !IO).

:- func double(int) = int.
double(N) = N + N.
