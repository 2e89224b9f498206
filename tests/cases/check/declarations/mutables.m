:- module mutables.
:- interface.

:- implementation.
:- mutable(a, int, 0, ground, []).
:- mutable(b, int, 0, ground, [untrailed]).
:- mutable(b, int, 1, ground, [untrailed]).
:- mutable(c, T, 0, ground, [untrailed]).
:- mutable(d, int, 0, unique, [untrailed]).
:- initialise missing/2.
:- pred pure is det.
pure.
:- finalise pure/0.
