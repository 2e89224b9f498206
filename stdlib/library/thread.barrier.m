% Points at which a number of threads wait for each other.

:- module thread.barrier.
:- interface.

:- import_module io.

:- type barrier.

    % A barrier for this many threads.
:- pred init(int::in, barrier::out, io::di, io::uo) is det.

    % Waits until all the threads have come here, or the barrier is released.
    % Throws if all of them already have.
:- pred wait(barrier::in, io::di, io::uo) is det.

    % Lets every thread pass, however few have come.
:- pred release(barrier::in, io::di, io::uo) is det.

:- implementation.

:- import_module require.

    % How many have yet to come, and why the waiting is over.
:- type barrier
    --->    barrier(ref(int), slot(opening)).

:- type opening
    --->    all_came
    ;       released.

init(Count, barrier(Missing, Gate), !IO) :-
    make_ref(Count, Missing, !IO),
    new_slot(Gate, !IO).

wait(barrier(Missing, Gate), !IO) :-
    load(Missing, Count, !IO),
    store(Missing, Count - 1, !IO),
    peek_slot(Gate, Opening, !IO),
    ( if Opening = yes(released) then
        true
    else if Count > 1 then
        await_slot(Gate, _, !IO)
    else if Count = 1 then
        fill_slot(Gate, all_came, !IO)
    else
        unexpected($pred, "more threads came than the barrier was made for")
    ).

release(barrier(_, Gate), !IO) :-
    fill_slot(Gate, released, !IO).
