% Calls whose arguments are closures, or hide their types. `hidden_types_good.m` is the reference.
:- module hidden_types.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, pair, string, univ, version_array.
:- typeclass sized(T) where [func size(T) = int].
:- instance sized(list(T)) where [size(List) = length(List)].
:- type box ---> some [T] (box(int, T) => sized(T)).

main(!IO) :- io.write_line(all_of_it(3), !IO).

:- func all_of_it(int) = {int, list(int), string, int, list(int)}.
all_of_it(N) = {Size, Kept, Text, Last, Mapped} :-
    Size = open('new box'(N, [-1 - "a"])),
    Text = show(univ({N, 1.5, univ(negate)})),
    keep((pred(X::in) is semidet :- X < N), [5], Kept),
    Last = first(version_array([N, 4])),
    Mapped = each(twice(func(X) = X + length(Kept) + N), [1, 2]).

:- func open(box) = int.
open(box(N, Item)) = N + size(Item).

:- func show(univ) = string.
show(Univ) = string(univ_value(Univ)).

:- func negate(int) = int.
negate(N) = -N.

:- func first(version_array(T)) = T.
first(Array) = lookup(Array, 0).

:- pred keep(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out) is det.
keep(Test, List, filter(Test, List)).

:- func twice(func(T) = T, T) = T.
twice(F, X) = F(F(X)).

:- func each(func(T) = U, list(T)) = list(U).
each(_, []) = [].
each(F, [X | Xs]) = each(F, Xs) ++ [F(X)].
