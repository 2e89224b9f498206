% Mutables get their values in turn with `initialise` declarations, and `finalise` runs last.
:- module start_and_end.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- mutable(base, int, 20, ground, [constant]).
:- mutable(count, int, 1, ground, [thread_local, attach_to_io_state]).
:- initialise bump/0.
:- mutable(step, pred(int, int), (pred(X::in, Y::out) is det :- Y = X * 2), (pred(in, out) is det),
    [untrailed, attach_to_io_state]).
:- finalise report/2.

:- impure pred bump is det.
bump :-
    get_base(Base),
    semipure get_count(Count),
    impure set_count(Count + Base).

:- pred report(io::di, io::uo) is det.
report(!IO) :-
    get_count(Count, !IO),
    io.print_line(Count, !IO).

main(!IO) :-
    report(!IO),
    get_step(Step, !IO),
    get_count(Count, !IO),
    Step(Count, Next),
    set_count(Next, !IO).
