% The options of pragmas and mutables must agree with each other.
:- module advice_syntax.
:- interface.
:- import_module io.
:- type unused ---> unused(io).
:- implementation.
:- pragma type_spec(p/1, (T = int, T = float)).
:- pragma type_spec(p/1, T = {T}).
:- pragma require_tail_recursion(p/1, [warn, error]).
:- mutable(m, int, 0, ground, [untrailed, foreign_name("C", "a"), foreign_name("C", "b")]).
