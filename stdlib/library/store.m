% Mutable variables and references, kept pure by threading a unique store.

:- module store.
:- interface.

:- import_module io.

    % The types that can serve as a store. Each store has a type of its own,
    % so that a variable cannot be used with the wrong one.
:- typeclass store(T) where [].
:- type store(S).
:- instance store(io).
:- instance store(store(S)).

    % A new store.
:- some [S] pred init(store(S)::uo) is det.

    % A mutable variable of type T in the store S.
:- type generic_mutvar(T, S).
:- type io_mutvar(T) == generic_mutvar(T, io).
:- type store_mutvar(T, S) == generic_mutvar(T, store(S)).

    % A new variable, with a given value or with that of another variable.
:- pred new_mutvar(T::in, generic_mutvar(T, S)::out, S::di, S::uo) is det
    <= store(S).
:- pred copy_mutvar(generic_mutvar(T, S)::in, generic_mutvar(T, S)::out,
    S::di, S::uo) is det <= store(S).

    % Read and replace a variable's value.
:- pred get_mutvar(generic_mutvar(T, S)::in, T::out, S::di, S::uo) is det
    <= store(S).
:- pred set_mutvar(generic_mutvar(T, S)::in, T::in, S::di, S::uo) is det
    <= store(S).

    % A new variable whose first value is a function of the variable itself.
:- pred new_cyclic_mutvar((func(generic_mutvar(T, S)) = T)::in,
    generic_mutvar(T, S)::out, S::di, S::uo) is det <= store(S).

    % A place that holds a value of type T, perhaps inside another value.
:- type generic_ref(T, S).
:- type io_ref(T, S) == generic_ref(T, io).
:- type store_ref(T, S) == generic_ref(T, store(S)).

    % Moves a value into the store.
:- pred new_ref(T::di, generic_ref(T, S)::out, S::di, S::uo) is det
    <= store(S).

    % The name and arity of the value's functor.
:- pred ref_functor(generic_ref(T, S)::in, string::out, int::out,
    S::di, S::uo) is det <= store(S).

    % The place of an argument, counting from 0. They throw if there is no
    % such argument, or if it has another type.
:- pred arg_ref(generic_ref(T, S)::in, int::in, generic_ref(ArgT, S)::out,
    S::di, S::uo) is det <= store(S).
:- pred new_arg_ref(T::di, int::in, generic_ref(ArgT, S)::out,
    S::di, S::uo) is det <= store(S).

    % Overwrite the first place, with the value in the second or a given one.
:- pred set_ref(generic_ref(T, S)::in, generic_ref(T, S)::in,
    S::di, S::uo) is det <= store(S).
:- pred set_ref_value(generic_ref(T, S)::in, T::di, S::di, S::uo) is det
    <= store(S).

    % A deep copy of the value in a place.
:- pred copy_ref_value(generic_ref(T, S)::in, T::uo, S::di, S::uo) is det
    <= store(S).

    % The value itself, at the price of the store.
:- pred extract_ref_value(S::di, generic_ref(T, S)::in, T::out) is det
    <= store(S).

    % The same as `arg_ref' and `new_arg_ref', checks included.
:- pred unsafe_arg_ref(generic_ref(T, S)::in, int::in,
    generic_ref(ArgT, S)::out, S::di, S::uo) is det <= store(S).
:- pred unsafe_new_arg_ref(T::di, int::in, generic_ref(ArgT, S)::out,
    S::di, S::uo) is det <= store(S).

:- implementation.

:- import_module deconstruct.
:- import_module require.
:- import_module type_desc.
:- use_module private_builtin.

    % The data is in the variables. The store only orders their uses.
:- type store(S)
    --->    store(int).

:- instance store(io) where [].
:- instance store(store(S)) where [].

:- type some_store_type
    --->    some_store_type.

init(unsafe_promise_unique(store(0) : store(some_store_type))).

:- type generic_mutvar(T, S)
    --->    mutvar(private_builtin.ref(T)).

:- pragma promise_pure(pred(new_mutvar/4)).
new_mutvar(Value, mutvar(Ref), !Store) :-
    impure private_builtin.new_ref(Value, Ref).

copy_mutvar(Old, New, !Store) :-
    get_mutvar(Old, Value, !Store),
    new_mutvar(Value, New, !Store).

:- pragma promise_pure(pred(get_mutvar/4)).
get_mutvar(mutvar(Ref), Value, !Store) :-
    semipure private_builtin.get_ref(Ref, Value).

:- pragma promise_pure(pred(set_mutvar/4)).
set_mutvar(mutvar(Ref), Value, !Store) :-
    impure private_builtin.set_ref(Ref, Value).

new_cyclic_mutvar(Function, Variable, !Store) :-
    new_mutvar(private_builtin.unsafe_cast(0), Variable, !Store),
    set_mutvar(Variable, Function(Variable), !Store).

    % An object, and the index of a word in it.
:- type generic_ref(T, S)
    --->    place(object, int).

:- type object == private_builtin.ref(int).

:- semipure pred get_word(object::in, int::in, T::out) is det.
:- pragma primitive(pred(get_word/3), "place.get").

:- impure pred set_word(object::in, int::in, T::in) is det.
:- pragma primitive(pred(set_word/3), "place.set").

:- impure pred place_of_argument(type_desc::in, object::in, int::in, int::in,
    object::out, int::out, type_desc::out) is semidet.
:- pragma primitive(pred(place_of_argument/7), "place.of_argument").

:- pred get_value(generic_ref(T, S)::in, T::out, S::di, S::uo) is det.

:- pragma promise_pure(pred(get_value/4)).
get_value(place(Object, Index), Value, !Store) :-
    semipure get_word(Object, Index, Value).

:- pragma promise_pure(pred(new_ref/4)).
new_ref(Value, place(private_builtin.unsafe_cast(Cell), 0), !Store) :-
    impure private_builtin.new_ref(Value, Cell).

ref_functor(Ref, Name, Arity, !Store) :-
    get_value(Ref, Value, !Store),
    functor(Value, canonicalize, Name, Arity).

:- func content_type(generic_ref(T, S)::unused) = (type_desc::out) is det.

content_type(_ : generic_ref(T, S)) = type_of(_ : T).

:- pragma promise_pure(pred(arg_ref/5)).
arg_ref(Ref, Number, ArgRef, !Store) :-
    Ref = place(Object, Index),
    ( if
        impure place_of_argument(content_type(Ref), Object, Index, Number,
            ArgObject, ArgIndex, ArgType)
    then
        ArgRef = place(ArgObject, ArgIndex),
        ( if ArgType = content_type(ArgRef) then
            true
        else
            error("store.arg_ref: argument has wrong type")
        )
    else
        error("store.arg_ref: argument number out of range")
    ).

new_arg_ref(Value, Number, ArgRef, !Store) :-
    new_ref(Value, Ref, !Store),
    arg_ref(Ref, Number, ArgRef, !Store).

set_ref(Ref, Source, !Store) :-
    get_value(Source, Value, !Store),
    set_ref_value(Ref, unsafe_promise_unique(Value), !Store).

:- pragma promise_pure(pred(set_ref_value/4)).
set_ref_value(place(Object, Index), Value, !Store) :-
    impure set_word(Object, Index, Value).

copy_ref_value(Ref, Copy, !Store) :-
    get_value(Ref, Value, !Store),
    copy(Value, Copy).

extract_ref_value(Store, Ref, Value) :-
    get_value(Ref, Value, Store, _).

unsafe_arg_ref(Ref, Number, ArgRef, !Store) :-
    arg_ref(Ref, Number, ArgRef, !Store).

unsafe_new_arg_ref(Value, Number, ArgRef, !Store) :-
    new_arg_ref(Value, Number, ArgRef, !Store).
