:- module types.
:- interface.
:- type never_defined.
:- implementation.
:- type twice ---> a.
:- type twice ---> b.
:- type float ---> real.
:- type loop == {int, loop}.
:- type open ---> open(T).
:- type repeats ---> r(name :: int) ; r(name :: string).
:- type clash(T) ---> some [T] clash(T).
:- type unused ---> some [T] unused(int).
:- typeclass c(T) where [].
:- type constrained(T) ---> some [U] (constrained(T, U) => c(T)).
:- type brackets == [int].
:- type half == func(int).
:- type moded == {int::in}.
:- type number == 3.
:- type single ---> single where equality is same.
:- pred same(single::in, single::in) is semidet.
same(_, _) :- semidet_true.
:- type double(T) == {T, T}.
:- type large(T) == double(double(double(double(double(double(T)))))).
:- type huge == large(large(large(int))).
