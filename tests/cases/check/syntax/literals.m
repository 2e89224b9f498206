:- module literals.
:- interface.

:- implementation.
f(0b2).
f(0x1_).
f(1_.5).
f(1._5).
f(1_).
f(1.5_).
f(1e).
f(1i7).
f("\q").
f("\101").
f("\u12").
f("\ud800").
f("\0\").
f(“a”).
f( a).
# a comment
f.
f("never closed).
