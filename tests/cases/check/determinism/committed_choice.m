:- module committed_choice.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int.

:- pred pick(int::out) is cc_multi.
pick(1).
pick(2).

:- pred in_det(int::out) is det.
in_det(Number) :- pick(Number).

:- pred before_test(int::out) is cc_nondet.
before_test(Number) :-
    pick(Number),
    Number > 1.

:- type bag ---> bag(int) where equality is same_bag.
:- pred same_bag(bag::in, bag::in) is semidet.
same_bag(_, _) :- semidet_true.

:- func contents(bag) = int.
contents(bag(Number)) = Number.

:- pred unlisted(int::out, int::out) is det.
unlisted(One, Other) :-
    promise_equivalent_solutions [One] ( pick(One), pick(Other) ).

:- pred stray(int::out) is det.
stray(Number) :- arbitrary [Number] pick(Number).

:- pred overlap(int::out) is det.
overlap(Number) :-
    promise_equivalent_solution_sets [Number] ( arbitrary [Number] pick(Number) ).
