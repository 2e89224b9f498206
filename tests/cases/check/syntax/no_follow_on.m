:- module no_follow_on.
:- interface.
:- pred p(int::out) is det.
:- pred q(int::out) is det.
:- implementation.
p(X) :- X = (1.
q(X) :- p(X).
