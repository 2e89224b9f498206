% Drives a container and its model through seeded random steps.

:- module steps.
:- interface.
:- import_module io.

    % A step gets a choice below 8 and a number below 90. It fails if the
    % container and the model then disagree.
:- pred agree(string::in,
    pred(int, int, S, S)::in(pred(in, in, in, out) is semidet), S::in,
    io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

agree(Name, Step, Start, !IO) :-
    Left = run(Step, 250, 2024, Start),
    ( if Left = 0 then
        io.format("%s: ok\n", [s(Name)], !IO)
    else
        io.format("%s: differs with %d steps left\n", [s(Name), i(Left)], !IO)
    ).

:- func run(pred(int, int, S, S)::in(pred(in, in, in, out) is semidet), int::in,
    int::in, S::in) = (int::out) is det.

run(Step, Left, Seed, State) = Result :-
    Next = (Seed * 48271) mod 2147483647,
    ( if Left > 0, Step(Next mod 8, (Next // 8) mod 90, State, NewState) then
        Result = run(Step, Left - 1, Next, NewState)
    else
        Result = Left
    ).
