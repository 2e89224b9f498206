:- module partial_term.
:- interface.
:- type t ---> t.
:- implementation.

:- type box ---> box(int).
:- inst empty for box/0 ---> box(free).

:- pred fill(box::(empty >> ground)) is det.
fill(box(1)).
