% Small higher-order helpers.

:- module std_util.
:- interface.

    % compose(F, G, X) is F(G(X)).
:- func compose(func(T2) = T3, func(T1) = T2, T1) = T3.

    % converse(F, X, Y) is F(Y, X).
:- func converse(func(T1, T2) = T3, T2, T1) = T3.

    % pow(F, N, X) applies F to X, N times. It throws if N is negative.
:- func pow(func(T) = T, int, T) = T.

    % Its argument.
:- func id(T) = T.

    % Succeed when the given predicate fails.
:- pred isnt(pred(T)::in(pred(in) is semidet), T::in) is semidet.
:- pred negate((pred)::in((pred) is semidet)) is semidet.

:- implementation.

:- import_module int.
:- import_module require.

compose(Outer, Inner, X) = Outer(Inner(X)).

converse(Function, X, Y) = Function(Y, X).

pow(Function, Times, X) =
    ( if Times > 0 then
        std_util.pow(Function, Times - 1, Function(X))
    else if Times = 0 then
        X
    else
        func_error($pred, "N is negative")
    ).

id(X) = X.

isnt(Test, X) :-
    not Test(X).

negate(Goal) :-
    not Goal.
