:- module bitmaps.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bitmap, bool, list, showing.

main(!IO) :-
    some [!Bits] (
        !:Bits = init(76, no),
        set_bits(5, 64, -2, !Bits),
        flip(75, !Bits),
        show("across nine bytes", {to_string(!.Bits), get_bits(!.Bits, 5, 64), !.Bits ^ byte(0)}, !IO),
        !:Bits = copy_bits_in_bitmap(!.Bits, 0, 3, 70),
        show("overlapping copy", to_string(!.Bits), !IO)
    ),
    Ones = init(10, yes),
    show("spare bits", [complement(init(10)), resize(init(16, yes), 10, no)], !IO),
    ( if complement(init(10)) = Ones then print_line("equal", !IO) else true ),
    show("joined", to_byte_string(append_list([Ones, init(3), Ones])), !IO),
    show("difference", difference(Ones, det_from_string("<10:A5C0>")), !IO),
    show("read", filter_map(from_string, ["<0:>", "<9:FF>", "<4:FF>", "<4:GG>"]) : list(bitmap), !IO),
    guard("outside", ((func) = Ones ^ byte(1)), !IO).
