% A list and a stack that are far larger than anything that should be printed.
:- module huge.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

main(!IO) :-
    io.write_line(down(1000000, 1 .. 10000000), !IO).

:- func down(int, list(int)) = int.

down(Depth, Numbers) = ( if Depth = 0 then bottom(Numbers) else 1 + down(Depth - 1, Numbers) ).

:- func bottom(list(int)) = int.

bottom(Numbers) = list.length(Numbers).
