:- module limits.
:- interface.
:- implementation.
:- mode wide(I) == in(bound(f(I, I, I, I, I, I, I, I))).
:- mode wider(I) == wide(bound(f(I, I, I, I, I, I, I, I))).
:- mode widest(I) == wider(bound(f(I, I, I, I, I, I, I, I))).
:- mode vast == widest(pred(widest(ground)) is det).
:- import_module a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.a.
:- pred fact(int::in) is semidet.
:- pragma fact_table(fact/1, "limits.facts").
