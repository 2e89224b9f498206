% Types with a single value, for places that need a type but no information.

:- module unit.
:- interface.

    % The type whose only value is `unit'.
:- type unit
    --->    unit.

    % The same, with a parameter that serves only to carry a type.
:- type unit(T)
    --->    unit1.
