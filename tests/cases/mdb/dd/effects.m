% Questions show their I/O actions, and arrays as they were at the time.
:- module effects.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module array, int.

main(!IO) :-
    Counts0 = array.init(2, 0),
    count(1, Counts0, Counts1, !IO),
    count(1, Counts1, Counts, !IO),
    io.print_line(Counts, !IO).

:- pred count(int::in, array(int)::array_di, array(int)::array_uo, io::di, io::uo) is det.
count(Index, !Counts, !IO) :-
    io.write_string("<counting>\n", !IO),
    array.set(Index, !.Counts ^ elem(Index) + 1, !Counts).
