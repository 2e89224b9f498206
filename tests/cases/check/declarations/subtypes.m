:- module subtypes.
:- interface.

:- implementation.
:- typeclass c(T) where [].
:- type base ---> a ; b(int) ; some [T] c(T) ; d(pred(int::in) is det).
:- type adds =< base ---> z.
:- type reorders =< base ---> b(int) ; a.
:- type widens =< base ---> b(string).
:- type fixes =< base ---> c(int).
:- type constrains =< base ---> some [T] (c(T) => c(T)).
:- type remodes =< base ---> d(pred(int::out) is det).
:- type of_int =< int ---> one.
:- type itself =< itself ---> itself.
:- type own =< base ---> b(int) where equality is unify.
