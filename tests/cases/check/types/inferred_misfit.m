:- module inferred_misfit.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module string.

label = "a" ++ 1.
