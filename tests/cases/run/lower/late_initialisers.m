% Only the library's own code names the module whose mutables this needs.
:- module late_initialisers.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module thread, thread.semaphore.

main(!IO) :-
    semaphore.init(1, Semaphore, !IO),
    semaphore.wait(Semaphore, !IO),
    semaphore.signal(Semaphore, !IO),
    io.print_line("passed", !IO).
