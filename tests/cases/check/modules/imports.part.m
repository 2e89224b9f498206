:- module imports.part.
:- interface.
:- type t ---> t.
