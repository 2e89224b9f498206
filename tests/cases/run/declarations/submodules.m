% Nested and separate submodules see their parent's private names; others see what they export.
:- module submodules.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
    :- module nested.
    :- interface.
    :- func name = string.
    :- end_module nested.
:- implementation.
:- include_module separate.
:- import_module string, submodules.nested.
:- use_module submodules.separate.

:- func secret = string.
secret = "secret ".

    :- module nested.
    :- implementation.
    name = secret ++ "nested".
    :- end_module submodules.nested.

main(!IO) :-
    io.print_line(name, !IO),
    io.print_line(separate.name, !IO).
