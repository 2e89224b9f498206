:- module shared_holes.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module list.

:- type tree ---> leaf ; node(tree, tree).
:- type job ---> job(int, pred(int::out) is det).
:- inst skeleton for list/1 ---> [] ; [free | skeleton].
:- inst half for tree/0 ---> node(ground, free).

:- pred only_reads(list(int)::in(skeleton)) is det.
only_reads([]).
only_reads([1 | _]).

:- pred copies(list(int)::in(skeleton), list(int)::out(skeleton)) is det.
copies(List, List).

:- pred recursive(list(int)::(skeleton >> ground), list(int)::in) is semidet.
recursive(List, List).

:- pred circular(tree::(half >> ground)) is det.
circular(Tree) :- Tree = node(_, Tree).

:- pred fill_both(tree::(half >> ground), tree::(half >> ground)) is det.
fill_both(node(_, leaf), node(_, node(leaf, leaf))).

:- pred twice(tree::(half >> ground)) is det.
twice(Tree) :- Same = Tree, fill_both(Tree, Same).

:- pred wrong_closure(job::(bound(job(ground, free)) >> ground)) is det.
wrong_closure(job(_, (pred(1::in) is semidet))).
