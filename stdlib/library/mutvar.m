% Impure references, whose updates survive backtracking.

:- module mutvar.
:- interface.

:- type mutvar(T).

    % A new reference to a value.
:- impure pred new_mutvar(T, mutvar(T)).
:- mode new_mutvar(in, out) is det.
:- mode new_mutvar(di, uo) is det.

    % A new reference that must be set before it is read.
:- impure pred new_mutvar0(mutvar(T)::uo) is det.

    % The current value. Throws if there is none.
:- impure pred get_mutvar(mutvar(T)::in, T::uo) is det.

    % Replaces the value.
:- impure pred set_mutvar(mutvar(T)::in, T::in) is det.

    % Lets go of the value.
:- impure pred clear_mutvar(mutvar(T)::in) is det.

:- implementation.

:- import_module maybe.
:- import_module private_builtin.
:- import_module require.

:- type mutvar(T)
    --->    mutvar(ref(maybe(T))).

new_mutvar(Value, unsafe_promise_unique(mutvar(Ref))) :-
    impure new_ref(yes(Value), Ref).

new_mutvar0(unsafe_promise_unique(mutvar(Ref))) :-
    impure new_ref(no, Ref).

get_mutvar(mutvar(Ref), Value) :-
    impure impure_true,
    semipure get_ref(Ref, Content),
    ( Content = yes(Current), unsafe_promise_unique(Current, Value)
    ; Content = no, unexpected($pred, "the mutvar has no value")
    ).

set_mutvar(mutvar(Ref), Value) :-
    impure set_ref(Ref, yes(Value)).

clear_mutvar(mutvar(Ref)) :-
    impure set_ref(Ref, no).
