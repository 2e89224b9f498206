% Conjunctions run in the order of their data flow, and one clause serves several modes.
:- module reordering.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions.

main(!IO) :-
    io.print_line(Total, !IO),
    Total = Double + 1,
    Double = Base * 2,
    Base = 20,
    join([1], [2, 3], Whole),
    io.print_line(Whole, !IO),
    solutions((pred({Front, Back}::out) is multi :- join(Front, Back, Whole)), Splits),
    io.print_line(Splits, !IO),
    ( if join([1], [2, 3], [1, 2, 3]) then io.print_line("implied", !IO) else true ),
    ( if join([1], [2], [_]) then true else io.print_line("pattern", !IO) ),
    ( if twice(Same, Same) then io.print_line(Same, !IO) else true ),
    ( if all [X] (member(X, Whole) => X > 0) then io.print_line("all", !IO) else true ).

:- pred join(list(T), list(T), list(T)).
:- mode join(in, in, out) is det.
:- mode join(out, out, in) is multi.
join([], Back, Back).
join([Head | Front], Back, [Head | Whole]) :- join(Front, Back, Whole).

:- pred twice(int::out, int::out) is det.
twice(7, 7).
