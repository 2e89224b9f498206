% Undeclared predicates: polymorphic, mutually recursive and constrained.
:- module inferred.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- typeclass sized(T) where [ func size(T) = int ].
:- instance sized(int) where [ size(N) = N ].

main(!IO) :-
    evens([1, 2, 3], Numbers),
    evens(["a", "b"], Words),
    print_line({Numbers, Words, twice(21)}, !IO).

evens([], []).
evens([X | Xs], [X | Ys]) :- odds(Xs, Ys).

odds([], []).
odds([_ | Xs], Ys) :- evens(Xs, Ys).

twice(X) = 2 * size(X).
