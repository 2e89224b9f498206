% A procedure with only foreign code is harmless until it is called.
:- module foreign_only.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception.

:- func answer = int.
:- pragma foreign_proc("C", answer = (N::out), [promise_pure], "N = 42;").

:- func twice(int) = {int, int}.
:- pragma foreign_proc("C", twice(X::in) = (Y::out), [promise_pure], "Y = X;").
twice(X) = {X, X}.

main(!IO) :-
    print_line(twice(1), !IO),
    ( try [] N = answer
    then print_line(N, !IO)
    catch software_error(Message) -> print_line(Message, !IO)
    ).
