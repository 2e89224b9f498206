% Recursion as deep as the size, which allocates on the way down and on the way up.

:- module deep.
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
run(Size) = list.det_head(descend(Size, [0])).

:- func descend(int, list(int)) = list(int).
descend(Depth, Items) =
    ( if Depth = 0 then
        Items
    else
        [list.det_head(descend(Depth - 1, [list.det_head(Items) + 1])) + 1]
    ).
