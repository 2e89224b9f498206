% Superclasses, constrained instances, functional dependencies and existential types.
:- module classes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, string.

:- typeclass named(T) where [ func name(T) = string ].
:- typeclass loud(T) <= named(T) where [].
:- typeclass holder(H, E) <= (H -> E) where [ func first(H) = E ].

:- instance named(int) where [ name(N) = from_int(N) ].
:- instance named(list(T)) <= named(T) where [ name(Items) = join_list("+", map(name, Items)) ].
:- instance loud(int) where [].
:- instance holder({A, B}, list(A)) where [ first({A, _}) = [A] ].

:- type thing ---> some [T] thing(value :: T, weight :: int) => named(T).

main(!IO) :-
    print_line(shout(7), !IO),
    print_line(name(first({[1, 2], 'x'})), !IO),
    Things = ['new thing'(1, 10), 'new thing'([[2], [3]], 20) ^ weight := 30],
    print_line(map((func(thing(Value, Weight)) = {name(Value), Weight}), Things), !IO),
    print_line(name(hidden), !IO).

:- func shout(T) = string <= loud(T).
shout(Value) = name(Value) ++ "!".

:- some [T] func hidden = T => named(T).
hidden = [4, 5].
