:- module terms.
:- interface.

:- implementation.
a :- p(X.
b :- p(X)).
c :- [X, Y).
d :- p (X).
e :- p(X)
    q(X).
f :- X != 1.
g :- X = Y = Z.
h :- X = type.
i :- p, !, q.
i :- p, !.
j :- ( if p, then q else r ).
k :- X = if p then 1 else 2.
l :- p().
m :- X `f Y.
n :- p,
:- pred o.
p :- q
r :- s.
t :- p(, a).
u :- true
