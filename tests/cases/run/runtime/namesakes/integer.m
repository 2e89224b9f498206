:- module integer.
:- interface.
:- type integer ---> zero ; next(integer).
