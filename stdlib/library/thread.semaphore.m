% Counting semaphores.

:- module thread.semaphore.
:- interface.

:- import_module bool.
:- import_module io.

:- type semaphore.

    % A semaphore with the given count, or with 0.
:- pred init(int::in, semaphore::uo, io::di, io::uo) is det.
:- pred init(semaphore::uo, io::di, io::uo) is det.
:- impure func impure_init(int::in) = (semaphore::uo) is det.

    % Adds one to the count.
:- pred signal(semaphore::in, io::di, io::uo) is det.

    % Waits until the count is positive, and takes one from it.
:- pred wait(semaphore::in, io::di, io::uo) is det.

    % As wait, but if the count is not positive it yields, and gives `no'.
:- pred try_wait(semaphore::in, bool::out, io::di, io::uo) is det.

:- implementation.

:- type semaphore
    --->    semaphore(ref(int), room).

init(Count, unsafe_promise_unique(Semaphore), !IO) :-
    new_semaphore(Count, Semaphore, !IO).

init(Semaphore, !IO) :-
    semaphore.init(0, Semaphore, !IO).

impure_init(Count) = unsafe_promise_unique(Semaphore) :-
    impure without_io(new_semaphore(Count), Semaphore).

:- pred new_semaphore(int::in, semaphore::out, io::di, io::uo) is det.

new_semaphore(Count, semaphore(Counter, Room), !IO) :-
    make_ref(Count, Counter, !IO),
    new_room(Room, !IO).

signal(semaphore(Counter, Room), !IO) :-
    load(Counter, Count, !IO),
    store(Counter, Count + 1, !IO),
    wake_one(Room, !IO).

wait(Semaphore @ semaphore(Counter, Room), !IO) :-
    load(Counter, Count, !IO),
    ( if Count > 0 then
        store(Counter, Count - 1, !IO)
    else
        sleep_in(Room, !IO),
        semaphore.wait(Semaphore, !IO)
    ).

try_wait(semaphore(Counter, _), Succeeded, !IO) :-
    load(Counter, Count, !IO),
    ( if Count > 0 then
        store(Counter, Count - 1, !IO),
        Succeeded = yes
    else
        yield(!IO),
        Succeeded = no
    ).
