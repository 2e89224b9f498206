% Every clause has its own error.
:- module results.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int.

:- type shape ---> circle(int) ; square(int) ; point.
:- inst round for shape/0 ---> circle(ground) ; point.

:- pred area(shape::in, int::out) is det.
area(circle(Radius), Area) :- _Aera = 3 * Radius * Radius, ignore(Area).
area(square(Side), Side * Side).
area(point, _).

:- pred ignore(int::unused) is det.
ignore(_).

:- func round_shape = (shape::out(round)) is det.
round_shape = square(1).

:- pred lambda(int::out) is det.
lambda(Result) :-
    Produce = (pred(_Value::out) is det :- true),
    Produce(Result).

:- func one_branch(int::in) = (shape::out(round)) is det.
one_branch(Size) = Shape :-
    ( if Size = 0 then Shape = point else Shape = square(Size) ).

:- func size(shape) = int.
size(Shape) = Size :- ( Shape = circle(Size) ; Shape = square(Size) ; Shape = point ).
