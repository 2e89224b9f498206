% A search: measure out 4 litres with two unmarked jugs that hold 5 and 3.
%
% `move` only says what is possible, one clause for each move. Backtracking
% tries them, and a growing limit on the plan's length finds a shortest plan.

:- module jugs.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module int, list, string.

:- type jugs
    --->    jugs(large :: int, small :: int).

:- type step
    --->    step(string, jugs).

main(!IO) :-
    ( if
        list.member(Limit, 1 .. 20),
        plan(Limit, jugs(0, 0), [], Steps)
    then
        list.foldl(write_step, Steps, !IO)
    else
        io.write_string("It cannot be done.\n", !IO)
    ).

    % At most Limit steps that end with 4 litres, and never return to a state.
:- pred plan(int::in, jugs::in, list(jugs)::in, list(step)::out) is nondet.

plan(_, Jugs, _, []) :-
    Jugs ^ large = 4.
plan(Limit, Jugs, Seen, [step(Action, Next) | Steps]) :-
    Limit > 0,
    move(Jugs, Action, Next),
    not list.member(Next, [Jugs | Seen]),
    plan(Limit - 1, Next, [Jugs | Seen], Steps).

:- pred move(jugs::in, string::out, jugs::out) is multi.

move(Jugs, "fill the large jug", Jugs ^ large := 5).
move(Jugs, "fill the small jug", Jugs ^ small := 3).
move(Jugs, "empty the large jug", Jugs ^ large := 0).
move(Jugs, "empty the small jug", Jugs ^ small := 0).
move(jugs(Large, Small), "pour large into small", Next) :-
    Amount = min(Large, 3 - Small),
    Next = jugs(Large - Amount, Small + Amount).
move(jugs(Large, Small), "pour small into large", Next) :-
    Amount = min(Small, 5 - Large),
    Next = jugs(Large + Amount, Small - Amount).

:- pred write_step(step::in, io::di, io::uo) is det.

write_step(step(Action, jugs(Large, Small)), !IO) :-
    io.format("%-22s %d %d\n", [s(Action), i(Large), i(Small)], !IO).
