% Each error names the variable that nothing binds, and not the temporaries in between.
:- module unbound.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int, list.

:- pred misspelt(list(int)::in, int::out) is det.
misspelt(Numbers, Total) :-
    Total = length(_Number : list(int)) + length(Numbers).

:- pred inside_a_term(int::out) is det.
inside_a_term(Count) :-
    length([1, Missing, 3], Count),
    Missing > 0.

:- pred only_aliased(int::out) is det.
only_aliased(Result) :-
    Result = Other,
    Other = Result.

:- pred hole_in_result(list(int)::out) is det.
hole_in_result([1, _Second]).

:- pred no_closure(int::out) is det.
no_closure(Result) :-
    call(_Closure, Result).

:- pred from_lambda(int::out) is det.
from_lambda(Result) :-
    Set = ((pred) is det :- Result = 1),
    Set.

:- pred backwards(int::out, int::in) is det.
backwards(Half, Whole) :- Whole = Half * 2.
