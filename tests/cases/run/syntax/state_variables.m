% Versions of a state through branches, conditions, negations and lambdas.
:- module state_variables.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- type tally ---> tally(seen :: int, inner :: inner).
:- type inner ---> inner(depth :: int).

main(!IO) :-
    some [!N] (
        !:N = 1,
        ( if bump_if_odd(!N) then true else !:N = 100 ),
        ( if bump_if_odd(!N) then true else !:N = !.N * 10 ),
        ( if not bump_if_odd(!N) then io.print_line(!.N, !IO) else true ),
        Scaled = list.map((func(X) = X * !.N), [1, 2]),
        list.foldl((pred(X::in, !.N::in, !:N::out) is det :- !:N = !.N + X), Scaled, !N),
        io.print_line(!.N, !IO)
    ),
    in_expression(Label, 7, Bumped),
    io.print_line({Label, Bumped}, !IO),
    visit(2, tally(0, inner(0)), Tally),
    io.print_line(Tally, !IO).

:- pred bump_if_odd(int::in, int::out) is semidet.
bump_if_odd(!N) :- odd(!.N), !:N = !.N + 1.

:- pred visit(int::in, tally::in, tally::out) is det.
visit(Steps, !Tally) :-
    ( if Steps = 0 then
        true
    else
        !Tally ^ seen := !.Tally ^ seen + 1,
        !Tally ^ inner ^ depth := !.Tally ^ inner ^ depth + Steps,
        visit(Steps - 1, !Tally)
    ).

:- pred in_expression(int::out, int::in, int::out) is det.
in_expression(Label, !N) :- Label = ( if bump_if_odd(!N) then 1 else 0 ).
