% Generic operations keep the invariants of the values that they make.
:- module invariants.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bitmap, construct, int, integer, list, rational, string.
:- import_module type_desc, univ.

main(!IO) :-
    ( if construct(type_of(bitmap.init(0)), 0, [univ(999), univ("")]) = _ then
        io.print_line("forged a bitmap", !IO)
    else
        io.print_line("no bitmap from its parts", !IO)
    ),
    Large = -integer.pow(integer(7), integer(500)),
    Text = string.string(Large) ++ ".",
    io.read_from_string("text", Text, length(Text), Read, posn(1, 0, 0), _),
    io.print_line(( if Read = ok(Large) then "read back" else "changed" ), !IO),
    io.print_line(denom(from_integers(Large * integer(6), integer(-28))), !IO).
