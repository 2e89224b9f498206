:- module line_directives.
:- interface.

:- implementation.
:- pragma source_file("grammar.y").
#40
% line 40
:- type t == missing.
