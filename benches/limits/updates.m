% Does nothing but update an array of a million elements, as many times over as the size.

:- module updates.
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
run(Size) = array.lookup(Counts, 0) :-
    passes(Size, array.init(1000000, 0), Counts).

:- pred passes(int::in, array(int)::array_di, array(int)::array_uo) is det.
passes(Left, !Counts) :-
    ( if Left = 0 then
        true
    else
        pass(0, !Counts),
        passes(Left - 1, !Counts)
    ).

:- pred pass(int::in, array(int)::array_di, array(int)::array_uo) is det.
pass(Index, !Counts) :-
    ( if Index < array.size(!.Counts) then
        array.set(Index, array.lookup(!.Counts, Index) + 1, !Counts),
        pass(Index + 1, !Counts)
    else
        true
    ).
