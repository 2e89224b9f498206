% Pragmas that only advise a compiler are still checked.
:- module advice.
:- interface.
:- import_module io.
:- type unused ---> unused(io).
:- implementation.
:- import_module list.

:- pred p(T::in) is det.
p(_).
:- some [T] pred q(T::out) is det.
q(1).

:- pragma type_spec(list.reverse/1, T = int).
:- pragma type_spec(absent/1, T = int).
:- pragma type_spec(q/1, T = int).
:- pragma format_call(pred(p/1), format_string_values(1, 2)).
