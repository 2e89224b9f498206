:- module other.
:- interface.
