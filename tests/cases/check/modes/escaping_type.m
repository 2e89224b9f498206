:- module escaping_type.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module list, string.

:- type box ---> empty ; some [T] box(T).

:- func from_a_branch(box) = string.
from_a_branch(Box) = string(List) :- ( if Box = box(X) then List = [X] else List = [] ).

:- some [T] pred from_a_clause(box::in, list(T)::out) is det.
from_a_clause(box(X), [X]).
from_a_clause(empty, []).

:- pred from_a_lambda(box::in, box::in) is semidet.
from_a_lambda(A, B) :-
    Open = (pred(box(X)::in, X::out) is semidet),
    Open(A, Same),
    Open(B, Same).

:- some [T] pred hide(int::in, T::out) is det.
hide(N, [N]).

:- func from_a_closure = string.
from_a_closure = string(Hidden) :- Closure = hide(1), Closure(Hidden).
