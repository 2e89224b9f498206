% Memo tables: the number of ways to write a number as a sum.

:- module memo.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- func run(int) = int.
run(Size) = partitions(Size, Size).

:- func partitions(int, int) = int.
:- pragma memo(func(partitions/2)).
partitions(Total, Largest) =
    ( if Total = 0 then
        1
    else if ( Total < 0 ; Largest = 0 ) then
        0
    else
        (partitions(Total - Largest, Largest) + partitions(Total, Largest - 1)) mod 1000000007
    ).
