% A missing answer, through a negation and an else branch, and a denied diagnosis.
:- module missing_answer.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, solutions.

main(!IO) :-
    solutions(dry_route("home"), Places),
    io.print_line(Places, !IO).

:- pred dry_route(string::in, string::out) is nondet.
dry_route(From, To) :-
    road(From, To),
    not flooded(To).

:- pred road(string::in, string::out) is nondet.
road("home", "mill").
road("home", "ford").
road("home", "hill").

:- pred flooded(string::in) is semidet.
flooded(Place) :-
    ( if high(Place) then Place = "hill" else Place = "ford" ).

:- pred high(string::in) is semidet.
high("hill").
