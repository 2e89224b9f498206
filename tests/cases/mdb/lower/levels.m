% Only a call from deep code shows in a shallow module, and nothing inside it does.
:- module levels.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, levels_helper.

main(!IO) :- print_line(repeat(2, func(X) = X + 1, 0), !IO).
