:- module can_fail.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int, list, maybe.

:- type colour ---> red ; green ; blue ; mixed(colour, colour).

:- func name(colour) = string.
name(red) = "red".
name(green) = "green".

:- pred first(list(int)::in, int::out) is det.
first([Head | _], Head).

:- pred digit(int::in, string::out) is det.
digit(Number, Text) :-
    ( Number = 0, Text = "zero"
    ; Number = 1, Text = "one"
    ).

:- pred several(int::in, int::in) is det.
several(One, Other) :-
    One > 0,
    One = Other,
    not Other = 3,
    length([One], 1).

:- func nested(maybe(maybe(int))) = int.
nested(no) = 0.
nested(yes(yes(Number))) = Number.

:- func lambda = (func(int) = int).
lambda = (func(Number) = Number :- Number > 0).

:- pred assignments(int::in, int::out) is det.
assignments(Number, Number) :-
    Number = Number + 1,
    Number = abs(Number).
