:- module state_variables.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module int, list.

:- pred out_of_scope(int::out) is det.
out_of_scope(!.N + 1 - M) :- M = !.Other.

:- pred in_lambda(int::in, int::out) is det.
in_lambda(!N) :- list.foldl((pred(X::in, A::in, A::out) is det :- !:N = X), [1], 0, _).

:- func one_value(int) = int.
one_value(!.N) = M :- M = !N.

:- pred in_lambda_head is det.
in_lambda_head :- _ = (pred(!N) is det :- true).

:- pred twice(int::in, int::out) is det.
twice(!N) :- !:N = ( if int.max(0, !N) then 1 else 2 ).
