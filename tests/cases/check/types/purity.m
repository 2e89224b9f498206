:- module purity.
:- interface.
:- type exported ---> exported.
:- implementation.

:- mutable(count, int, 0, ground, [untrailed]).

:- impure pred unmarked is det.
unmarked :- set_count(1).

:- pred undeclared is det.
undeclared :- impure set_count(1).

:- pred in_lambda is det.
in_lambda :- _ = ((pred) is det :- impure set_count(1)).

:- semipure pred overmarked(int::out) is det.
overmarked(N) :- promise_semipure ( impure get_count(N) ).

:- pred by_mode(int).
:- mode by_mode(in) is semidet.
:- mode by_mode(out) is det.
by_mode(1::in).
by_mode(2::out).
