% Values that are computed when first needed, and then remembered.

:- module lazy.
:- interface.

:- type lazy(T).

    % A value that is already known, and one that a function will give.
:- func val(T) = lazy(T).
:- func delay((func) = T) = lazy(T).

    % The value, which is computed now unless it has been before.
:- func force(lazy(T)) = T.

    % The value if it has been computed.
:- impure pred read_if_val(lazy(T)::in, T::out) is semidet.

    % Equality and order on lazy values. They force both.
:- pred equal_values(lazy(T)::in, lazy(T)::in) is semidet.
:- pred compare_values(comparison_result::uo, lazy(T)::in, lazy(T)::in) is det.

:- implementation.

:- import_module private_builtin.

:- type lazy(T)
    --->    lazy(ref(state(T)))
    where equality is equal_values, comparison is compare_values.

:- type state(T)
    --->    value(T)
    ;       closure((func) = T).

val(Value) = starting_as(value(Value)).

delay(Function) = starting_as(closure(Function)).

:- func starting_as(state(T)) = lazy(T).

:- pragma promise_pure(func(starting_as/1)).
starting_as(State) = lazy(Ref) :-
    impure new_ref(State, Ref).

:- func reference(lazy(T)) = ref(state(T)).

reference(Lazy) = Ref :-
    promise_equivalent_solutions [Ref] Lazy = lazy(Ref).

:- pragma promise_pure(func(force/1)).
force(Lazy) = Value :-
    semipure get_ref(reference(Lazy), State),
    (
        State = value(Value)
    ;
        State = closure(Function),
        Value = apply(Function),
        impure set_ref(reference(Lazy), value(Value))
    ).

read_if_val(Lazy, Value) :-
    impure impure_true,
    semipure get_ref(reference(Lazy), State),
    State = value(Value).

equal_values(Left, Right) :-
    unify(force(Left), force(Right)).

compare_values(Result, Left, Right) :-
    compare(Result, force(Left), force(Right)).
