% An exception that passes through, a call that should never have been made, and zooming.
:- module thrown.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list.

main(!IO) :-
    try(report([4, 0]), Result),
    io.print_line(Result, !IO).

:- pred report(list(int)::in, int::out) is det.
report(Sizes, Share) :-
    Smallest = smallest(Sizes),
    Share = share(100, Smallest).

:- func smallest(list(int)) = int.
smallest(Sizes) = list.foldl(int.min, Sizes, max_int).

:- func share(int, int) = int.
share(Total, Parts) = ( if Parts = 0 then throw("no parts") else Total / Parts ).
