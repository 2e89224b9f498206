% Two threads, which switch in the middle of their calls.

:- module workers.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module int, thread.

main(!IO) :-
    thread.spawn(worker(5), !IO),
    count_down(3, !IO).

:- pred worker(int::in, io::di, io::uo) is cc_multi.
worker(N, !IO) :- count_down(N, !IO).

:- pred count_down(int::in, io::di, io::uo) is det.
count_down(N, !IO) :-
    ( if N > 0 then
        thread.yield(!IO),
        count_down(N - 1, !IO),
        io.print_line(N, !IO)
    else
        true
    ).
