% A term whose fields are filled later, and conditions on literals spelt in other ways.
:- module partial_terms.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list.

:- type form ---> form(int, float, string, list(form)).

main(!IO) :-
    Form = form(255, _, _, _),
    fill(Form),
    io.print_line(Form, !IO).

:- pred fill(form::(bound(form(ground, free, free, free)) >> ground)) is det.
fill(Form) :- Form = form(_, 1.5, "say \"a\"", []).
