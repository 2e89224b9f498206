:- module older_names.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, float, int, list, prolog, random, string, showing.

main(!IO) :-
    N is 6 * 7,
    X is 0.5 + 1.0,
    show("is", {N, X}, !IO),
    string.substring("mercury", 1, 3, Part),
    show("substring", Part, !IO),
    attempt("digit", digit_to_int('z'), !IO),
    tell("kept", Told, !IO), write_string("told\n", !IO), told(!IO),
    io.see("kept", Seen, !IO), read_line_as_string(Line, !IO), io.seen(!IO),
    io.remove_file("kept", Removed, !IO),
    show("file", {Told, Seen, Line, Removed}, !IO),
    random.init(1, Supply), random.permutation([1, 2, 3], Order, Supply, _),
    show("permutation", sort(Order) : list(int), !IO).
