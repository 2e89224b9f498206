% Impure references and stores keep their contents across backtracking and
% collections, and a chain of old versions stays readable.

:- module references.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module gc, int, list, mutvar, store, version_array, version_array2d.

:- type ring(S) ---> ring(int, store_mutvar(ring(S), S)).

:- pragma promise_pure(pred(main/2)).
main(!IO) :-
    impure mutvar.new_mutvar([], Seen),
    (
        member(N, [1, 2, 3]),
        impure mutvar.get_mutvar(Seen, Earlier),
        impure mutvar.set_mutvar(Seen, [N * N | Earlier]),
        impure garbage_collect,
        fail
    ;
        impure mutvar.get_mutvar(Seen, All)
    ),
    io.write_line(All, !IO),
    some [!Store] (
        store.init(!:Store),
        new_cyclic_mutvar(func(Self) = ring(7, Self), Ring, !Store),
        store.get_mutvar(Ring, ring(_, Next), !Store),
        store.get_mutvar(Next, ring(Label, _), !.Store, _)
    ),
    io.write_line({Label, ( if Next = Ring then "closed" else "open" )}, !IO),
    Zeros = version_array.init(3, 0),
    Last = foldl(func(I, A) = A ^ elem(I mod 3) := I, 1 .. 3000, Zeros),
    garbage_collect(!IO),
    io.write_line({Zeros, Last}, !IO),
    Grid = version_array2d([[1, 2], [3, 4]]),
    io.write_line(lists(resize(Grid ^ elem(1, 0) := 9, 3, 1, 0)), !IO).
