% A type that holds a value of any type, together with that type.

:- module univ.
:- interface.

:- import_module type_desc.

:- type univ.

    % Wraps a value. Backwards it unwraps one, and fails if the types differ.
:- pred type_to_univ(T, univ).
:- mode type_to_univ(di, uo) is det.
:- mode type_to_univ(in, out) is det.
:- mode type_to_univ(out, in) is semidet.

    % The same with the arguments exchanged.
:- pred univ_to_type(univ, T).
:- mode univ_to_type(in, out) is semidet.
:- mode univ_to_type(out, in) is det.
:- mode univ_to_type(uo, di) is det.

    % The same as a function.
:- func univ(T) = univ.
:- mode univ(in) = out is det.
:- mode univ(di) = uo is det.
:- mode univ(out) = in is semidet.

    % Unwraps a value, and throws if the types differ.
:- pred det_univ_to_type(univ::in, T::out) is det.

    % The type of the wrapped value, and the value.
:- func univ_type(univ) = type_desc.
:- some [T] func univ_value(univ) = T.

:- implementation.

:- import_module require.
:- import_module string.

    % The machine reads and builds this constructor too.
:- type univ
    --->    some [T] univ_cons(T).

:- pragma promise_equivalent_clauses(pred(type_to_univ/2)).

type_to_univ(Value::di, Univ::uo) :-
    unsafe_promise_unique('new univ_cons'(Value), Univ).
type_to_univ(Value::in, Univ::out) :-
    Univ = 'new univ_cons'(Value).
type_to_univ(Value::out, Univ::in) :-
    Univ = univ_cons(Content),
    dynamic_cast(Content, Value).

univ_to_type(Univ, Value) :-
    type_to_univ(Value, Univ).

univ(Value) = Univ :-
    type_to_univ(Value, Univ).

det_univ_to_type(Univ, Value) :-
    ( if type_to_univ(Content, Univ) then
        Value = Content
    else
        error("det_univ_to_type: conversion failed\n" ++
            "\tUniv Type: " ++ type_name(univ_type(Univ)) ++ "\n" ++
            "\tObject Type: " ++ type_name(type_of(Value)))
    ).

univ_type(univ_cons(Value)) = type_of(Value).

univ_value(univ_cons(Value)) = Value.
