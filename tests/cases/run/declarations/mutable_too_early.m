% An initial value that needs a later mutable throws, and does not read an empty slot.
:- module mutable_too_early.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module string.

:- mutable(early, string, late ++ "!", ground, [constant]).
:- mutable(late, string, "late", ground, [constant]).

:- func late = string.
late = Text :- get_late(Text).

main(!IO) :-
    get_early(Text),
    print_line(Text, !IO).
