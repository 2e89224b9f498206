% Stores of variables of any types, whose old versions stay valid. The latest
% version is read and updated in O(1) time.

:- module version_store.
:- interface.

    % A store, and one of its variables. S keeps each variable to its own
    % store.
:- type version_store(S).
:- type mutvar(T, S).

    % A store with no variables.
:- some [S] func init = version_store(S).

    % A new variable, whose value is given, is made from the variable itself,
    % or is another's.
:- pred new_mutvar(T::in, mutvar(T, S)::out, version_store(S)::in,
    version_store(S)::out) is det.
:- pred new_cyclic_mutvar((func(mutvar(T, S)) = T)::in, mutvar(T, S)::out,
    version_store(S)::in, version_store(S)::out) is det.
:- pred copy_mutvar(mutvar(T, S)::in, mutvar(T, S)::out, version_store(S)::in,
    version_store(S)::out) is det.

    % A variable's value.
:- func lookup(version_store(S), mutvar(T, S)) = T.
:- func elem(mutvar(T, S), version_store(S)) = T.
:- pred get_mutvar(mutvar(T, S)::in, T::out, version_store(S)::in,
    version_store(S)::out) is det.

    % Changes a variable's value.
:- func set(version_store(S), mutvar(T, S), T) = version_store(S).
:- pred set_mutvar(mutvar(T, S)::in, T::in, version_store(S)::in,
    version_store(S)::out) is det.
:- func 'elem :='(mutvar(T, S), version_store(S), T) = version_store(S).

    % Makes this version the latest, at the cost of those made from it.
:- func unsafe_rewind(version_store(T)) = version_store(T).
:- pred unsafe_rewind(version_store(T)::in, version_store(T)::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module univ.
:- use_module version_array.

    % The number of variables, and their values, followed by spare room.
:- type version_store(S)
    --->    version_store(int, version_array.version_array(univ)).

:- type mutvar(T, S)
    --->    mutvar(int).

:- type brand
    --->    brand.

init = (version_store(0, version_array.empty) : version_store(brand)).

new_mutvar(Value, mutvar(Count), version_store(Count, Old), Store) :-
    ( if Count < version_array.size(Old) then
        version_array.set(Count, univ(Value), Old, New)
    else
        version_array.resize(2 * Count + 1, univ(Value), Old, New)
    ),
    Store = version_store(Count + 1, New).

new_cyclic_mutvar(Make, Variable, !Store) :-
    !.Store = version_store(Count, _),
    new_mutvar(Make(mutvar(Count)), Variable, !Store).

copy_mutvar(Original, Copy, !Store) :-
    new_mutvar(lookup(!.Store, Original), Copy, !Store).

lookup(version_store(_, Values), mutvar(Index)) = Value :-
    det_univ_to_type(version_array.lookup(Values, Index), Value).

elem(Variable, Store) = lookup(Store, Variable).

get_mutvar(Variable, lookup(Store, Variable), Store, Store).

set(version_store(Count, Old), mutvar(Index), Value) = Store :-
    version_array.set(Index, univ(Value), Old, New),
    Store = version_store(Count, New).

set_mutvar(Variable, Value, Store, set(Store, Variable, Value)).

'elem :='(Variable, Store, Value) = set(Store, Variable, Value).

unsafe_rewind(Store) = Result :-
    unsafe_rewind(Store, Result).

unsafe_rewind(version_store(Count, Values), Store) :-
    Store = version_store(Count, version_array.unsafe_rewind(Values)).
