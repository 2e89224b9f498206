% The smallest program. A module is named after its file, and exports `main`.
%
% Only what is imported can be used: arithmetic needs `int`, `[...]` needs
% `list`, and `io.format` needs `list` and `string`.

:- module hello.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.

main(!IO) :-
    io.write_string("Hello, world.\n", !IO).
