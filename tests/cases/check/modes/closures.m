:- module closures.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int, list.

:- pred apply_plain(pred(int)::in) is semidet.
apply_plain(Test) :- Test(1).

:- pred pass_plain(pred(int)::in, list(int)::out) is det.
pass_plain(Test, Kept) :- keep(Test, Kept).

:- pred keep(pred(int)::in(pred(in) is semidet), list(int)::out) is det.
keep(Test, list.filter(Test, [1, 2])).

:- pred wrong_determinism(list(int)::out) is det.
wrong_determinism(Kept) :- keep((pred(_::in) is det), Kept).

:- pred digit(int).
:- mode digit(in) is semidet.
:- mode digit(out) is multi.
digit(0).
digit(1).

:- pred several_modes(list(int)::out) is det.
several_modes(Kept) :- keep(digit, Kept).

:- pred successor(int, int).
:- mode successor(out, in) is det.
:- mode successor(out, in(bound(0))) is det.
successor(Number + 1, Number).

:- pred curried_output(list(int)::out) is det.
curried_output(Kept) :- keep(successor(1), Kept).

:- pred undeclared(int::in).
undeclared(1).

:- pred no_determinism(list(int)::out) is det.
no_determinism(Kept) :- keep(undeclared, Kept).

:- func half(int::in) = (int::out) is semidet.
half(Number) = Number / 2 :- Number mod 2 = 0.

:- pred forget((func(int) = int)::out) is det.
forget(half).

:- pred compare_closures((func(int) = int)::in) is semidet.
compare_closures(Function) :- Function = (func(Number) = Number).

:- type job ---> job(pred(int::in) is semidet).
:- func job = job.
job = job(pred(_::in) is det).

:- func only_one(int::in(bound(1))) = (int::out) is det.
only_one(1) = 2.

:- func choosy = (func(int) = int).
choosy = only_one.
