% A program's own types are ordinary, even with the names of types that the machine knows.
:- module namesakes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module array, bitmap, calendar, integer, list, rational, string, type_desc, univ.
:- import_module version_array.

main(!IO) :-
    io.print_line(bitmap(1, 2, 3), !IO),
    io.print_line(long, !IO),
    io.print_line(next(integer.zero), !IO),
    io.print_line({row(1, 2), version("a")}, !IO),
    copy(bitmap(4, 5, 6), Copy),
    io.print_line(Copy, !IO),
    % This is the library's integer.integer.
    Numerator = univ(numer(rational(7))),
    io.print_line(type_name(univ_type(Numerator)), !IO),
    ( if Numerator = univ(Own : integer) then
        io.print_line(Own, !IO)
    else
        io.print_line("another type", !IO)
    ).
