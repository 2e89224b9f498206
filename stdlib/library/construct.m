% Listing the constructors of a type, and building values from them.
% Whatever can fail here does so for a type that is no discriminated union.

:- module construct.
:- interface.

:- import_module list.
:- import_module maybe.
:- import_module type_desc.
:- import_module univ.

    % A constructor's position, from 0: in its type's declaration, and when
    % the constructors are sorted by name and arity.
:- type functor_number_ordinal == int.
:- type functor_number_lex == int.

    % How many constructors the type has.
:- func num_functors(type_desc) = int is semidet.
:- pred num_functors(type_desc::in, int::out) is semidet.
:- func det_num_functors(type_desc) = int.

    % A constructor's name, arity and argument types.
:- pred get_functor(type_desc::in, functor_number_lex::in, string::out,
    int::out, list(pseudo_type_desc)::out) is semidet.

    % The same with the name of each field that has one.
:- pred get_functor_with_names(type_desc::in, functor_number_lex::in,
    string::out, int::out, list(pseudo_type_desc)::out,
    list(maybe(string))::out) is semidet.

    % Conversions between the two numberings.
:- func get_functor_ordinal(type_desc, functor_number_lex) =
    functor_number_ordinal is semidet.
:- pred get_functor_ordinal(type_desc::in, functor_number_lex::in,
    functor_number_ordinal::out) is semidet.
:- func get_functor_lex(type_desc, functor_number_ordinal) =
    functor_number_lex is semidet.
:- pred get_functor_lex(type_desc::in, functor_number_ordinal::in,
    functor_number_lex::out) is semidet.

    % The number and argument types of the constructor with a name and arity.
:- pred find_functor(type_desc::in, string::in, int::in,
    functor_number_lex::out, list(type_desc)::out) is semidet.

    % Applies a constructor. Fails unless the arguments have the right number
    % and types, and for a constructor with existential types.
:- func construct(type_desc, functor_number_lex, list(univ)) = univ is semidet.
:- pred construct(type_desc::in, functor_number_lex::in, list(univ)::in,
    univ::out) is semidet.

    % The tuple of these values.
:- func construct_tuple(list(univ)) = univ.

:- implementation.

:- import_module int.
:- import_module require.

num_functors(Type) = Count :-
    num_functors(Type, Count).

:- pragma primitive(pred(num_functors/2), "type.functor_count").

det_num_functors(Type) = Count :-
    ( if num_functors(Type, Found) then
        Count = Found
    else
        unexpected($pred, "type does not have functors")
    ).

get_functor(Type, Number, Name, Arity, Types) :-
    get_functor_with_names(Type, Number, Name, Arity, Types, _).

get_functor_with_names(Type, Number, Name, length(Types), Types, Names) :-
    describe(Type, get_functor_ordinal(Type, Number), Name, Types, Fields),
    Names = map(func(F) = ( if F = "" then no else yes(F) ), Fields).

:- pred describe(type_desc::in, functor_number_ordinal::in, string::out,
    list(pseudo_type_desc)::out, list(string)::out) is semidet.
:- pragma primitive(pred(describe/5), "type.functor").

:- pragma primitive(func(get_functor_ordinal/2), "type.functor_ordinal").
:- pragma primitive(pred(get_functor_ordinal/3), "type.functor_ordinal").
:- pragma primitive(func(get_functor_lex/2), "type.functor_number").
:- pragma primitive(pred(get_functor_lex/3), "type.functor_number").

find_functor(Type, Name, Arity, Number, Types) :-
    search(Type, {Name, Arity}, 0, num_functors(Type), Number, PseudoTypes),
    map(ground_pseudo_type_desc_to_type_desc, PseudoTypes, Types).

    % A binary search among the numbers from Low up to, but without, High.
:- pred search(type_desc::in, {string, int}::in, int::in, int::in,
    functor_number_lex::out, list(pseudo_type_desc)::out) is semidet.

search(Type, Wanted, Low, High, Number, Types) :-
    Low < High,
    Middle = (Low + High) / 2,
    get_functor(Type, Middle, Name, Arity, MiddleTypes),
    compare(Order, Wanted, {Name, Arity}),
    ( Order = (=), Number = Middle, Types = MiddleTypes
    ; Order = (<), search(Type, Wanted, Low, Middle, Number, Types)
    ; Order = (>), search(Type, Wanted, Middle + 1, High, Number, Types)
    ).

construct(Type, Number, Arguments) = Value :-
    construct(Type, Number, Arguments, Value).

construct(Type, Number, Arguments, Value) :-
    build(Type, get_functor_ordinal(Type, Number), Arguments, Value).

:- pred build(type_desc::in, functor_number_ordinal::in, list(univ)::in,
    univ::out) is semidet.
:- pragma primitive(pred(build/4), "value.construct").

:- pragma primitive(func(construct_tuple/1), "value.construct_tuple").
