:- module never_succeeds.
:- interface.
:- type t ---> t.
:- implementation.

:- type colour ---> red ; green ; blue.
:- inst warm for colour/0 ---> red ; green.

:- pred name(colour::in(warm), string::out) is det.
name(red, "red").
name(green, "green").
name(blue, "blue").

:- pred quiet(colour::in(warm)) is semidet.
quiet(Colour) :-
    disable_warning [no_solution_disjunct] ( Colour = red ; Colour = blue ).
