% Knowing the functors of two values tells nothing, if their type has its own equality.
:- module own_equality.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, maybe.

:- type bag ---> empty ; items(list(int)) where equality is same_items.

:- pred same_items(bag::in, bag::in) is semidet.
same_items(A, B) :- items_of(A) = items_of(B).

:- func items_of(bag) = list(int).
items_of(Bag) = Items :-
    promise_equivalent_solutions [Items]
        ( Bag = empty, Items = [] ; Bag = items(Any), Items = list.sort(Any) ).

main(!IO) :-
    A = empty,
    B = items([]),
    io.print_line(( if A = B then "equal" else "different" ), !IO),
    C = yes(A),
    D = yes(B),
    io.print_line(( if C = D then "equal" else "different" ), !IO).
