% Type classes: grows and measures a list of shapes of types that only the run knows.

:- module classes.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- typeclass shape(T) where [
    func area(T) = int,
    func grow(int, T) = T
].

:- type square ---> square(int).
:- type oblong ---> oblong(int, int).
:- type both(A, B) ---> both(A, B).
:- type any_shape ---> some [T] (any_shape(T) => shape(T)).

:- instance shape(square) where [
    area(square(Side)) = Side * Side,
    grow(Step, square(Side)) = square(Side + Step)
].

:- instance shape(oblong) where [
    area(oblong(Width, Height)) = Width * Height,
    grow(Step, oblong(Width, Height)) = oblong(Width + Step, Height)
].

:- instance shape(both(A, B)) <= (shape(A), shape(B)) where [
    area(both(First, Second)) = area(First) + area(Second),
    grow(Step, both(First, Second)) = both(grow(Step, First), grow(Step, Second))
].

:- func run(int) = int.
run(Size) = int.fold_up(measure_all(list.map(make, 1 .. 300)), 1, Size, 0).

:- func make(int) = any_shape.
make(Number) =
    ( if Number mod 3 = 0 then
        'new any_shape'(square(Number))
    else if Number mod 3 = 1 then
        'new any_shape'(oblong(Number, 2))
    else
        'new any_shape'(both(square(Number), oblong(3, Number)))
    ).

:- func measure_all(list(any_shape), int, int) = int.
measure_all([], _, Sum) = Sum.
measure_all([any_shape(Shape) | Shapes], Step, Sum) =
    measure_all(Shapes, Step, Sum + area(grow(Step, Shape))).
