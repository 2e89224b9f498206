:- module formats.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, list, string, showing.

main(!IO) :-
    io.format("[%5s] [%-5s] [%.2s] [%3c] 100%%\n", [s("é"), s("é"), s("é€x"), c('€')], !IO),
    io.format("[%*d] [%*d] [%.*f]\n", [i(4), i(7), i(-4), i(7), i(1), f(0.25)], !IO),
    io.format("%x %x %x %u %d %o\n", [i8(-1i8), i16(-1i16), i32(-1i32), i(-1), i64(-1i64), u8(8u8)], !IO),
    io.format("%u %u %u %#X\n", [u(1u), u16(2u16), u32(3u32), u64(255u64)], !IO),
    io.format("%010f %G %g %#.0e\n", [f(-infinity), f(1.0e-10), f(100000.0), f(5.0)], !IO),
    show("long", string.length(string.format("%.70000f", [f(0.5)])) : int, !IO),
    foldl(misuse, [{"%d", []}, {"%d", [s("x")]}, {"%s %y", [s("x")]}, {"", [i(1), i(2)]},
        {"%*d", [f(1.0)]}, {"50%", []}], !IO).

:- pred misuse({string, list(poly_type)}::in, io::di, io::uo) is det.
misuse({Template, Values}, !IO) :- guard(Template, ((func) = string.format(Template, Values) : string), !IO).
