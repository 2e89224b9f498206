% Goals that the reference manual calls errors.
:- module misused_goals.
:- interface.
:- import_module io.
:- type unused ---> unused(io).
:- implementation.
:- import_module exception.

:- pred twice(int::out) is det.
twice(X) :- some [Y, Y] (Y = 1, X = Y).

:- pred promised_twice(int::out) is det.
promised_twice(X) :- promise_equivalent_solutions [X, X] (X = 0 ; X = 1).

:- pred promised_input(int::in, int::out) is det.
promised_input(X, Y) :- promise_equivalent_solutions [X, Y] (Y = X ; Y = 1).

:- pred unannounced(io::di, io::uo) is cc_multi.
unannounced(!IO) :- ( try [] nl(!IO) then true catch_any _ -> true ).

:- impure pred use(int::in) is det.
use(_).

:- impure pred too_late is det.
too_late :- impure use(X), X = 1.

:- pred marked({int}::out) is det.
marked(X) :- impure X = {1}.

:- pred one_way(int, int).
:- mode one_way(in, out) is det.
:- mode one_way(out, in) is det.
:- pragma promise_equivalent_clauses(one_way/2).
one_way(X::in, X::out).

:- type loose ---> some_of(int) ; none where equality is alike.
:- pred alike(loose::in, loose::in) is semidet.
alike(_, _) :- semidet_true.

:- pred content(loose::in, int::out) is cc_nondet.
content(some_of(X), X).
