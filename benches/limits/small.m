% A small program, to time start-up.

:- module small.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module list, map, string.

main(!IO) :-
    Words = string.words("one two three"),
    Lengths = map.from_corresponding_lists(Words, list.map(string.length, Words)),
    io.format("%d\n", [i(map.lookup(Lengths, "three"))], !IO).
