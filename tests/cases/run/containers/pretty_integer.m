% The pretty printer shows an integer as io.write does.
:- module pretty_integer.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module integer, list, pretty_printer.

main(!IO) :-
    write_doc(format([integer(3)]), !IO),
    io.nl(!IO).
