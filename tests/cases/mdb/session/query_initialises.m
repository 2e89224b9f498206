% A query may be the first to use a library module that has mutables.
:- module query_initialises.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.

main(!IO) :- io.print_line("done", !IO).
