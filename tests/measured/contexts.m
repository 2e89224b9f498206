% Reaches the same procedures in different contexts, by closures and by methods.

:- module contexts.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module array, int, list, string.

:- typeclass shape(T) where [ func area(T) = int ].

:- type square ---> square(int).
:- type oblong ---> oblong(int, int).
:- type figure ---> some [T] figure(T) => shape(T).

:- instance shape(square) where [ area(square(Side)) = double(Side) ].
:- instance shape(oblong) where [ area(oblong(Width, Height)) = Width * Height ].

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Depth = string.det_to_int(list.det_head(Arguments)),
    Figures = ['new figure'(square(2)), 'new figure'(oblong(1, 2)), 'new figure'(square(3))],
    io.print_line([
        few, many, areas(Figures), apply_all([double, int.abs, double], 1),
        list.length(list.map(list.map(double), [[1, 2], [3]])),
        ping(Depth), array.size(table(Depth))
    ], !IO).

:- func double(int) = int.
double(N) = 2 * N.

:- func few = int.
few = double(1).

:- func many = int.
many = double(1) + double(2)
    + double(3).

:- func areas(list(figure)) = int.
areas([]) = 0.
areas([figure(Shape) | Figures]) = area(Shape) + areas(Figures).

:- func apply_all(list(func(int) = int), int) = int.
apply_all([], N) = N.
apply_all([Function | Functions], N) = apply_all(Functions, Function(N)).

:- func ping(int) = int.
ping(N) = ( if N = 0 then few else 1 + pong(N) ).

:- func pong(int) = int.
pong(N) = 1 + ping(N - 1).

:- func table(int) = array(int).
table(Size) = array.init(Size, 0).
