:- module constraints.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module list.

:- typeclass named(T) where [ func name(T) = string ].
:- typeclass loud(T) <= named(T) where [].
:- instance named(list(T)) <= named(T) where [ name(_) = "list" ].
:- instance loud(float) where [].

:- func no_instance = string.
no_instance = name([1]).

:- func undeclared(T) = string.
undeclared(Value) = name(Value).

:- func undecided = string.
undecided = name([]).

:- some [T] func promised = T => named(T).
promised = 'c'.
