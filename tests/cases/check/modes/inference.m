:- module inference.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int.

:- pred start(int::out) is det.
start(Result) :- double(_, Result).

double(Number, Number * 2).
