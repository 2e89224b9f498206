% The events of methods, lambdas, table hits and tests of equality.
:- module introduced.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- type box(T) ---> box(T, T).
:- typeclass first(T) where [ func first(T) = T ].
:- instance first(box(T)) where [ first(box(X, _)) = box(X, X) ].

:- func square(int) = int.
:- pragma memo(func(square/1)).
square(N) = Result :- Result = N * N.

:- pred differ(T::in, T::in) is semidet.
differ(X, Y) :- not X = Y.

main(!IO) :-
    Box = first(box("a", "b")),
    F = (func(N) = square(N) + 1),
    Squares = [F(2), F(2)],
    ( if differ(Box, Box) then true else print_line(Squares, !IO) ).
