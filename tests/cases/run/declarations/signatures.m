% Declarations that take their types and modes from elsewhere.
:- module signatures.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- type step(T) == pred(T, T).
:- inst step == (pred(in, out) is det).
:- pred add(int::in) `with_type` step(int) `with_inst` step.
add(N, X, X + N).

:- type action == (pred(int::in, int::out) is det).
:- func apply_to_one(action) = int.
apply_to_one(Action) = Result :- Action(1, Result).

:- type point ---> point(x :: int).
:- func point ^ x = int.

:- pred square(int::in, int::out) is semidet.
:- pragma fact_table(square/2, "squares.facts").

main(!IO) :-
    io.print_line(apply_to_one(add(2)), !IO),
    io.print_line(list.map(x, [point(4)]), !IO),
    io.print_line(( if square(3, Square) then Square else 0 ), !IO).
