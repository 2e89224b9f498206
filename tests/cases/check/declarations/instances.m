:- module instances.
:- interface.
:- typeclass shown(T) where [func show(T) = string].
:- type box(T) ---> box(T).
:- instance shown(box(T)).
:- implementation.
:- instance shown(box(T)) <= shown(T) where [show(_) = ""].
:- instance shown(int) where [].
:- instance shown(int) where [show(_) = ""].
:- instance shown(string) where [shew(_) = ""].
:- instance shown(uint) where [show(_, _)].
:- instance shown(int8) where [show(_) = "", func(show/1) is show].
:- instance shown(box(int)) where [].
:- typeclass maps(A, B) <= (A -> B) where [].
:- instance maps(int, int) where [].
:- instance maps(int, string) where [].
:- instance maps(string, box(T)) where [].
:- typeclass empty(T) where [].
:- type same(T) == T.
:- instance empty(same(T)) where [].
:- typeclass other(T) where [].
:- instance other(float).
