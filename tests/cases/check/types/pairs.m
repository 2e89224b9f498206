% Without the module `pair', a minus sign can only subtract.

:- module pairs.
:- interface.
:- import_module map.

:- func squares = map(int, int).
:- func named = int.
:- func mixed = int.

:- implementation.
:- import_module int, list.

squares = map.from_assoc_list([2 - 4]).
named = 1 - "one".
mixed = 1 - 2.0.
