% A variable that is quantified outside a negation cannot be bound inside it.
:- module negated_quantifier.
:- interface.
:- pred some_number_is_missing is semidet.
:- implementation.
:- import_module list.

some_number_is_missing :- some [N] (not member(N, [1]), not member(N, [2])).
