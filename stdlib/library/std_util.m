% Small higher-order helpers.

:- module std_util.
:- interface.

:- use_module maybe.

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

    % Names from earlier releases of Mercury.
:- pred maybe_pred(pred(T, U)::in(pred(in, out) is semidet), T::in,
    maybe.maybe(U)::out) is det.
:- pragma obsolete(pred(maybe_pred/3), [maybe.pred_to_maybe/1]).
:- func maybe_func((func(T) = U)::in(func(in) = out is semidet), T::in) =
    (maybe.maybe(U)::out) is det.
:- pragma obsolete(func(maybe_func/2), [maybe.func_to_maybe/1]).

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

% Names from earlier releases.
maybe_pred(Pred, X, ( if Pred(X, Y) then maybe.yes(Y) else maybe.no )).
maybe_func(Func, X) = ( if Y = Func(X) then maybe.yes(Y) else maybe.no ).
