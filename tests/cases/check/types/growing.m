:- module growing.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module list.

wrap([X]) :- wrap(X).
