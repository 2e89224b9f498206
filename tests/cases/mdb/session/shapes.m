:- module shapes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, int, list, pair, string.

:- type shape
    --->    box(width :: int, height :: int)
    ;       label(text :: string, mark :: char)
    ;       group(name :: string, parts :: list(shape)).

:- typeclass sized(T) where [func area(T) = int].
:- instance sized(shape) where [func(area/1) is shape_area].

main(!IO) :-
    Scene = group("<scene>", [box(2, 3), label("a & b", '!'),
        group("inner", [box(4, 5), box(6, 7), group("deep", [box(1, 1)])])]),
    Grown = grow(2, Scene),
    Areas = list.map(area, [Scene, Grown]),
    show({Areas, "areas" - 2}, !IO).

:- func grow(int, shape) = shape.

grow(Factor, box(Width, Height)) = box(Width * Factor, Height).
grow(_, Label @ label(_, _)) = Label.
grow(Factor, group(Name, Parts)) = group(Name, grow_all(Factor, Parts)).

:- func grow_all(int, list(shape)) = list(shape).

grow_all(_, []) = [].
grow_all(Factor, [Part | Parts]) = [grow(Factor, Part) | grow_all(Factor, Parts)].

:- func shape_area(shape) = int.

shape_area(box(Width, Height)) = Width * Height.
shape_area(label(Text, _)) = string.length(Text).
shape_area(group(_, Parts)) = list.foldl(plus, list.map(shape_area, Parts), 0).

:- pred show(T::in, io::di, io::uo) is det.

show(Thing, !IO) :-
    io.write_line(Thing, !IO).
