% Runaway recursion names its procedure and the flag, after the output so far.

:- module runaway.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int.

main(!IO) :-
    io.write_string("before\n", !IO),
    io.write_int(climb(0), !IO).

:- func climb(int) = int.
climb(Step) = ( if Step < 0 then 0 else climb(Step + 1) * 2 - 1 ).
