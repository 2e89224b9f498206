:- module pragmas.
:- interface.

:- implementation.
:- pred p(int::out) is det.
p(1).
:- func p(int) = int.
p(X) = X.
:- pragma inline(pred(p/2)).
:- pragma consider_used(p/1).
:- pragma inline(pred(p/1)).
:- pragma no_inline(pred(p/1)).
:- pragma promise_pure(pred(p/1)).
:- pragma promise_semipure(pred(p/1)).
:- pragma primitive(pred(p/1), "int.add").
:- pragma memo(func(p/1), [specified([value])]).
:- pragma minimal_model(pred(p/1)).
:- pragma memo(pred(p/1)).
:- pragma type_spec(func(p/1), T = int).
:- pred unique(int::uo) is det.
:- pragma memo(unique/1).
unique(1).
:- pred never is failure.
:- pragma loop_check(never/0).
never :- fail.
:- pragma require_feature_set([trailing, speed]).
:- pragma foreign_enum("C", missing/0, []).
:- pred fact(int::in) is semidet.
:- pragma fact_table(fact/1, "no_such_file").
