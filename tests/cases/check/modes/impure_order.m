:- module impure_order.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int.

:- impure pred log(int::in) is det.
log(_) :- impure impure_true.

:- pred one(int::out) is det.
one(1).

:- pred show(int::in) is det.
show(_).

:- impure pred too_early is det.
too_early :-
    impure log(Number),
    one(Number).

:- impure pred held_back is det.
held_back :-
    show(Number),
    impure log(0),
    one(Number).
