:- module array.
:- interface.
:- type array(T) ---> row(T, T).
