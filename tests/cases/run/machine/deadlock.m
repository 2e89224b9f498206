% A deadlock ends the run with the stack of each thread.

:- module deadlock.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module thread, thread.semaphore.

main(!IO) :-
    semaphore.init(First, !IO),
    semaphore.init(Second, !IO),
    spawn(exchange(First, Second), !IO),
    exchange(Second, First, !IO),
    io.write_string("not reached\n", !IO).

:- pred exchange(semaphore::in, semaphore::in, io::di, io::uo) is cc_multi.
exchange(Awaited, Signalled, !IO) :-
    io.write_string("waiting\n", !IO),
    semaphore.wait(Awaited, !IO),
    semaphore.signal(Signalled, !IO).
