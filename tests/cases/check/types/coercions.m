:- module coercions.
:- interface.
:- type exported ---> exported.
:- implementation.

:- type animal ---> cat ; dog.
:- type plant ---> fern.

:- func unrelated(animal) = plant.
unrelated(Animal) = coerce(Animal).

:- pred undecided(animal::in) is det.
undecided(Animal) :- _ = coerce(Animal).
