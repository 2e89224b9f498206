% Coercion up, down through an inst, and under a type parameter.
:- module subtypes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list.

:- type animal ---> cat ; dog ; fish(int).
:- type pet =< animal ---> cat ; fish(int).

main(!IO) :-
    Pets = [cat, fish(2)] : list(pet),
    print_line([dog | coerce(Pets)], !IO),
    Animal = fish(3) : animal,
    print_line(coerce(Animal) : pet, !IO).
