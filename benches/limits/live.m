% Keeps as many megabytes alive as the size, while it replaces them twice over.

:- module live.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module array, int, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- func run(int) = int.
run(Size) = array.foldl((func(Block, Sum) = Sum + list.length(Block)), Blocks, 0) :-
    replace(3 * Size, array.init(Size, []), Blocks).

    % A list of 65,536 elements takes a megabyte.
:- pred replace(int::in, array(list(int))::array_di, array(list(int))::array_uo) is det.
replace(Left, !Blocks) :-
    ( if Left = 0 then
        true
    else
        array.set(Left mod array.size(!.Blocks), Left .. Left + 65535, !Blocks),
        replace(Left - 1, !Blocks)
    ).
