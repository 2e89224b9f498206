:- module bitmap.
:- interface.
:- type bitmap ---> bitmap(int, int, int).
