% Taking apart values of any type.
%
% The functor of a number, character or string is its literal, that of a tuple
% is "{}", and that of an array is "<<array>>", with the elements as arguments.

:- module deconstruct.
:- interface.

:- import_module construct.
:- import_module list.
:- import_module maybe.
:- import_module univ.

    % What to do with a closure or a value with user-defined equality, whose
    % representation is not fixed by its meaning: throw, give a constant that
    % names only its type, or show the representation.
:- type noncanon_handling
    --->    do_not_allow
    ;       canonicalize
    ;       include_details_cc.

:- inst do_not_allow for noncanon_handling/0
    --->    do_not_allow.
:- inst canonicalize for noncanon_handling/0
    --->    canonicalize.
:- inst include_details_cc for noncanon_handling/0
    --->    include_details_cc.
:- inst canonicalize_or_do_not_allow for noncanon_handling/0
    --->    do_not_allow
    ;       canonicalize.
:- inst do_not_allow_or_include_details_cc for noncanon_handling/0
    --->    do_not_allow
    ;       include_details_cc.

    % The name and arity of the outermost functor.
:- pred functor(T, noncanon_handling, string, int).
:- mode functor(in, in(do_not_allow), out, out) is det.
:- mode functor(in, in(canonicalize), out, out) is det.
:- mode functor(in, in(include_details_cc), out, out) is cc_multi.
:- mode functor(in, in, out, out) is cc_multi.

    % Its number for `construct', and its arity. They fail unless the type is
    % a discriminated union, and the first throws if it is not canonical.
:- pred functor_number(T::in, functor_number_lex::out, int::out) is semidet.
:- pred functor_number_cc(T::in, functor_number_lex::out, int::out)
    is cc_nondet.

    % The argument at an index, counting from 0.
:- some [ArgT] pred arg(T, noncanon_handling, int, ArgT).
:- mode arg(in, in(do_not_allow), in, out) is semidet.
:- mode arg(in, in(canonicalize), in, out) is semidet.
:- mode arg(in, in(canonicalize_or_do_not_allow), in, out) is semidet.

:- type maybe_arg
    --->    some [T] arg(T)
    ;       no_arg.

    % The same with all details.
:- pred arg_cc(T::in, int::in, maybe_arg::out) is cc_multi.

    % The field with a name.
:- some [ArgT] pred named_arg(T, noncanon_handling, string, ArgT).
:- mode named_arg(in, in(do_not_allow), in, out) is semidet.
:- mode named_arg(in, in(canonicalize), in, out) is semidet.
:- mode named_arg(in, in(canonicalize_or_do_not_allow), in, out) is semidet.

    % The same with all details.
:- pred named_arg_cc(T::in, string::in, maybe_arg::out) is cc_multi.

    % Like `arg' and `named_arg', but they throw instead of failing.
:- some [ArgT] pred det_arg(T, noncanon_handling, int, ArgT).
:- mode det_arg(in, in(do_not_allow), in, out) is det.
:- mode det_arg(in, in(canonicalize), in, out) is det.
:- mode det_arg(in, in(include_details_cc), in, out) is cc_multi.
:- mode det_arg(in, in, in, out) is cc_multi.
:- some [ArgT] pred det_named_arg(T, noncanon_handling, string, ArgT).
:- mode det_named_arg(in, in(do_not_allow), in, out) is det.
:- mode det_named_arg(in, in(canonicalize), in, out) is det.
:- mode det_named_arg(in, in(include_details_cc), in, out) is cc_multi.
:- mode det_named_arg(in, in, in, out) is cc_multi.

    % The functor's name, its arity and all its arguments.
:- pred deconstruct(T, noncanon_handling, string, int, list(univ)).
:- mode deconstruct(in, in(do_not_allow), out, out, out) is det.
:- mode deconstruct(in, in(canonicalize), out, out, out) is det.
:- mode deconstruct(in, in(include_details_cc), out, out, out) is cc_multi.
:- mode deconstruct(in, in, out, out, out) is cc_multi.

    % The same with the functor's number, for a discriminated union.
:- pred deconstruct_du(T, noncanon_handling, functor_number_lex, int,
    list(univ)).
:- mode deconstruct_du(in, in(do_not_allow), out, out, out) is semidet.
:- mode deconstruct_du(in, in(include_details_cc), out, out, out) is cc_nondet.
:- mode deconstruct_du(in, in, out, out, out) is cc_nondet.

    % Like `deconstruct', but fails at once if the arity is above a limit.
:- pred limited_deconstruct(T, noncanon_handling, int, string, int,
    list(univ)).
:- mode limited_deconstruct(in, in(do_not_allow), in, out, out, out)
    is semidet.
:- mode limited_deconstruct(in, in(canonicalize), in, out, out, out)
    is semidet.

    % The same with all details.
:- pred limited_deconstruct_cc(T::in, int::in,
    maybe({string, int, list(univ)})::out) is cc_multi.

:- implementation.

:- import_module int.
:- import_module require.
:- import_module string.
:- import_module type_desc.

% The primitives always show all details.

:- pred full_functor(type_desc::in, T::in, string::out, int::out) is det.
:- pragma primitive(pred(full_functor/4), "value.functor").

:- pred ordinal(type_desc::in, T::in, functor_number_ordinal::out) is semidet.
:- pragma primitive(pred(ordinal/3), "value.ordinal").

:- pred argument(type_desc::in, T::in, int::in, univ::out) is semidet.
:- pragma primitive(pred(argument/4), "value.argument").

:- func arguments(type_desc, T) = list(univ).
:- pragma primitive(func(arguments/2), "value.arguments").

:- pred field_index(type_desc::in, T::in, string::in, int::out) is semidet.
:- pragma primitive(pred(field_index/4), "value.field_index").

:- pred canonical_functor(type_desc::in, string::out) is semidet.
:- pragma primitive(pred(canonical_functor/2), "type.canonical_functor").

    % Succeeds, with the functor that stands for the value, if its insides are
    % to be hidden.
:- pred is_hidden(T::in, noncanon_handling::in, string::out) is semidet.

is_hidden(Value, Handling, Functor) :-
    Handling \= include_details_cc,
    canonical_functor(type_of(Value), Functor),
    ( if Handling = do_not_allow then
        error("attempt to deconstruct noncanonical term " ++ Functor)
    else
        true
    ).

:- pred name_and_arity(T::in, noncanon_handling::in, string::out, int::out)
    is det.

name_and_arity(Value, Handling, Name, Arity) :-
    ( if is_hidden(Value, Handling, Functor) then
        Name = Functor,
        Arity = 0
    else
        full_functor(type_of(Value), Value, Name, Arity)
    ).

functor(Value, Handling, Name, Arity) :-
    name_and_arity(Value, Handling, Name, Arity).

:- pred number_and_arity(T::in, noncanon_handling::in,
    functor_number_lex::out, int::out) is semidet.

number_and_arity(Value, Handling, Number, Arity) :-
    Type = type_of(Value),
    ordinal(Type, Value, Ordinal),
    not is_hidden(Value, Handling, _),
    get_functor_lex(Type, Ordinal, Number),
    full_functor(Type, Value, _, Arity).

functor_number(Value, Number, Arity) :-
    number_and_arity(Value, do_not_allow, Number, Arity).

functor_number_cc(Value, Number, Arity) :-
    number_and_arity(Value, include_details_cc, Found, Arity),
    cc_multi_equal(Found, Number).

:- pred indexed(T::in, noncanon_handling::in, int::in, univ::out) is semidet.

indexed(Value, Handling, Index, Argument) :-
    not is_hidden(Value, Handling, _),
    argument(type_of(Value), Value, Index, Argument).

:- pred named(T::in, noncanon_handling::in, string::in, univ::out) is semidet.

named(Value, Handling, Name, Argument) :-
    not is_hidden(Value, Handling, _),
    field_index(type_of(Value), Value, Name, Index),
    argument(type_of(Value), Value, Index, Argument).

arg(Value, Handling, Index, univ_value(Argument)) :-
    indexed(Value, Handling, Index, Argument).

arg_cc(Value, Index, Result) :-
    ( if indexed(Value, include_details_cc, Index, Argument) then
        cc_multi_equal('new arg'(univ_value(Argument)), Result)
    else
        Result = no_arg
    ).

named_arg(Value, Handling, Name, univ_value(Argument)) :-
    named(Value, Handling, Name, Argument).

named_arg_cc(Value, Name, Result) :-
    ( if named(Value, include_details_cc, Name, Argument) then
        cc_multi_equal('new arg'(univ_value(Argument)), Result)
    else
        Result = no_arg
    ).

det_arg(Value, Handling, Index, univ_value(Argument)) :-
    ( if indexed(Value, Handling, Index, Found) then
        Argument = Found
    else
        unexpected($pred, "argument number out of range")
    ).

det_named_arg(Value, Handling, Name, univ_value(Argument)) :-
    ( if named(Value, Handling, Name, Found) then
        Argument = Found
    else
        unexpected($pred, "no argument with that name")
    ).

deconstruct(Value, Handling, Name, Arity, Arguments) :-
    name_and_arity(Value, Handling, Name, Arity),
    Arguments = visible_arguments(Value, Arity).

:- func visible_arguments(T, int) = list(univ).

visible_arguments(Value, Arity) =
    ( if Arity = 0 then [] else arguments(type_of(Value), Value) ).

deconstruct_du(Value, Handling, Number, Arity, Arguments) :-
    number_and_arity(Value, Handling, Number, Arity),
    Arguments = visible_arguments(Value, Arity).

limited_deconstruct(Value, Handling, Limit, Name, Arity, Arguments) :-
    name_and_arity(Value, Handling, Name, Arity),
    Arity =< Limit,
    Arguments = visible_arguments(Value, Arity).

limited_deconstruct_cc(Value, Limit, Result) :-
    name_and_arity(Value, include_details_cc, Name, Arity),
    ( if Arity =< Limit then
        Parts = {Name, Arity, visible_arguments(Value, Arity)},
        cc_multi_equal(yes(Parts), Result)
    else
        Result = no
    ).
