% Version arrays have no order, so the calls in this table can be sorted only by their numbers.
:- module table_of_references.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, version_array.

main(!IO) :-
    Cells = map(func(N) = version_array.init(1, N), 1 .. 4),
    Sum = foldl(func(N, Total) = Total + weigh(det_index0(Cells, N mod 4), N * 37 mod 41), 1 .. 40, 0),
    io.print_line(Sum, !IO).

:- func weigh(version_array(int), int) = int.
:- pragma memo(func(weigh/2)).
weigh(Cell, N) = lookup(Cell, 0) * N.
