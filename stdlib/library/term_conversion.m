% Conversions between values of any type and terms.

:- module term_conversion.
:- interface.

:- import_module list.
:- import_module term.
:- import_module type_desc.
:- import_module univ.

:- type term_to_type_result(T, U)
    --->    ok(T)
    ;       error(term_to_type_error(U)).
:- type term_to_type_result(T) == term_to_type_result(T, generic).

    % A subterm that does not have the expected type, or a variable.
:- type term_to_type_error(T)
    --->    type_error(term(T), type_desc.type_desc, context,
                term_to_type_context)
    ;       mode_error(var(T), term_to_type_context).

    % The path from the root to a subterm: at each step the functor, the
    % argument's number from 1, and the functor's context.
:- type term_to_type_context == list(term_to_type_arg_context).
:- type term_to_type_arg_context
    --->    arg_context(const, int, context).

    % The value that a term denotes, or why there is none.
:- func try_term_to_type(term(U)) = term_to_type_result(T, U).
:- pred try_term_to_type(term(U)::in, term_to_type_result(T, U)::out) is det.

    % The same, but failing and throwing.
:- pred term_to_type(term(U)::in, T::out) is semidet.
:- func det_term_to_type(term(_)) = T.
:- pred det_term_to_type(term(_)::in, T::out) is det.

    % The term for a value, and for the value in a `univ'.
:- func type_to_term(T) = term(_).
:- pred type_to_term(T::in, term(_)::out) is det.
:- func univ_to_term(univ) = term(_).
:- pred univ_to_term(univ::in, term(_)::out) is det.

:- implementation.

:- import_module array.
:- import_module bitmap.
:- import_module char.
:- import_module construct.
:- import_module deconstruct.
:- import_module int.
:- import_module integer.
:- import_module require.
:- import_module string.
:- import_module term_context.
:- import_module version_array.
:- use_module private_builtin.
:- use_module term_int.

try_term_to_type(Term) = Result :-
    try_term_to_type(Term, Result).

try_term_to_type(Term, Result) :-
    Converted = convert(Term, type_of(Value), []),
    (
        Converted = ok(Univ),
        det_univ_to_type(Univ, Value),
        Result = ok(Value)
    ;
        Converted = error(Error),
        Result = error(Error)
    ).

term_to_type(Term, Value) :-
    try_term_to_type(Term, ok(Value)).

det_term_to_type(Term) = Value :-
    det_term_to_type(Term, Value).

det_term_to_type(Term, Value) :-
    try_term_to_type(Term, Result),
    (
        Result = ok(Value)
    ;
        Result = error(mode_error(_, _)),
        unexpected($pred, "the term is not ground")
    ;
        Result = error(type_error(_, _, _, _)),
        unexpected($pred, "the term is not a valid term for type `" ++
            type_name(type_of(Value)) ++ "'")
    ).

    % Path leads to the term, with the innermost step first.
:- func convert(term(U), type_desc, term_to_type_context) =
    term_to_type_result(univ, U).

convert(variable(Var, _), _, Path) = error(mode_error(Var, reverse(Path))).
convert(Term @ functor(Constant, Arguments, Context), Type, Path) = Result :-
    type_ctor_name_and_arity(type_ctor(Type), Module, TypeName, _),
    ( if from_literal(Module ++ "." ++ TypeName, Term, Value) then
        Result = ok(Value)
    else if
        Constant = atom(Name),
        shape(Type, Module, Name, length(Arguments), Types, Build)
    then
        Step = (func(Number) = [arg_context(Constant, Number, Context) | Path]),
        Converted = convert_all(Arguments, Types, Step, 1, []),
        ( Converted = ok(Values), Result = ok(Build(Values))
        ; Converted = error(Error), Result = error(Error)
        )
    else
        Result = error(type_error(Term, Type, Context, reverse(Path)))
    ).

:- func convert_all(list(term(U)), list(type_desc),
    func(int) = term_to_type_context, int, list(univ)) =
    term_to_type_result(list(univ), U).

convert_all(Terms, Types, Step, Number, Done) = Result :-
    ( if Terms = [Term | MoreTerms], Types = [Type | MoreTypes] then
        Converted = convert(Term, Type, Step(Number)),
        (
            Converted = ok(Value),
            Result = convert_all(MoreTerms, MoreTypes, Step, Number + 1,
                [Value | Done])
        ;
            Converted = error(Error),
            Result = error(Error)
        )
    else
        Result = ok(reverse(Done))
    ).

    % The argument types of a functor of a type, and how to apply it.
:- pred shape(type_desc::in, string::in, string::in, int::in,
    list(type_desc)::out, (func(list(univ)) = univ)::out) is semidet.

shape(Type, Module, Name, Arity, Types, Build) :-
    ( if Module = "array" ; Module = "version_array" then
        Name = Module,
        Arity = 1,
        type_args(Type) = [ElementType],
        has_type(Element, ElementType),
        is_list_of(Elements, Element),
        Types = [type_of(Elements)],
        Build = sequence(Module, ElementType)
    else
        find_functor(Type, Name, Arity, Number, Types),
        Build = (func(Values) =
            ( if construct(Type, Number, Values, Value) then Value
            else unexpected($pred, "cannot construct " ++ Name) ))
    ).

:- pred is_list_of(list(T)::unused, T::unused) is det.

is_list_of(_, _).

:- func sequence(string, type_desc, list(univ)) = univ.

sequence(Module, ElementType, Arguments) = Value :-
    has_type(Element, ElementType),
    is_list_of(Elements, Element),
    det_univ_to_type(det_head(Arguments), Elements),
    ( if Module = "array" then
        Value = univ(array.array(Elements))
    else
        Value = univ(version_array.from_list(Elements))
    ).

:- pred from_literal(string::in, term(U)::in, univ::out) is semidet.

from_literal("builtin.character", functor(atom(Name), [], _), univ(Char)) :-
    string.first_char(Name, Char, "").
from_literal("builtin.string", functor(term.string(Text), [], _), univ(Text)).
from_literal("builtin.float", functor(float(Float), [], _), univ(Float)).
from_literal("bitmap.bitmap", functor(term.string(Text), [], _), univ(Bits)) :-
    bitmap.from_string(Text, Bits).
from_literal("integer.integer", functor(integer(_, N, _, _), [], _), univ(N)).
from_literal("builtin.int", Term, univ(N)) :- term_int.term_to_int(Term, N).
from_literal("builtin.int8", Term, univ(N)) :- term_int.term_to_int8(Term, N).
from_literal("builtin.int16", Term, univ(N)) :- term_int.term_to_int16(Term, N).
from_literal("builtin.int32", Term, univ(N)) :- term_int.term_to_int32(Term, N).
from_literal("builtin.int64", Term, univ(N)) :- term_int.term_to_int64(Term, N).
from_literal("builtin.uint", Term, univ(N)) :- term_int.term_to_uint(Term, N).
from_literal("builtin.uint8", Term, univ(N)) :- term_int.term_to_uint8(Term, N).
from_literal("builtin.uint16", Term, univ(N)) :-
    term_int.term_to_uint16(Term, N).
from_literal("builtin.uint32", Term, univ(N)) :-
    term_int.term_to_uint32(Term, N).
from_literal("builtin.uint64", Term, univ(N)) :-
    term_int.term_to_uint64(Term, N).

%---------------------------------------------------------------------------%

type_to_term(Value) = Term :-
    type_ctor_name_and_arity(type_ctor(type_of(Value)), Module, Name, _),
    ( if special_term(Module ++ "." ++ Name, Value, Special) then
        Term = Special
    else
        deconstruct(Value, canonicalize, Functor, _, Arguments),
        Term = compound(Functor, list.map(univ_to_term, Arguments))
    ).

type_to_term(Value, type_to_term(Value)).

univ_to_term(Univ) = type_to_term(univ_value(Univ)).
univ_to_term(Univ, univ_to_term(Univ)).

:- func compound(string, list(term(U))) = term(U).

compound(Name, Arguments) = functor(atom(Name), Arguments, dummy_context).

:- func constant(const) = term(U).

constant(Constant) = functor(Constant, [], dummy_context).

    % Each clause knows the value's type from its name, and so may cast it.
:- func cast(T1) = T2.

cast(Value) = private_builtin.unsafe_cast(Value).

:- pred special_term(string::in, T::in, term(U)::out) is semidet.

special_term("builtin.character", X, compound(char_to_string(cast(X)), [])).
special_term("builtin.string", X, constant(term.string(cast(X)))).
special_term("builtin.float", X, constant(float(cast(X)))).
special_term("bitmap.bitmap", X,
    constant(term.string(bitmap.to_string(cast(X))))).
special_term("integer.integer", X,
    constant(integer(base_10, cast(X), signed, size_word))).
special_term("builtin.int", X, signed_term(cast(X), size_word)).
special_term("builtin.int8", X, signed_term(cast(X), size_8_bit)).
special_term("builtin.int16", X, signed_term(cast(X), size_16_bit)).
special_term("builtin.int32", X, signed_term(cast(X), size_32_bit)).
special_term("builtin.int64", X, signed_term(cast(X), size_64_bit)).
special_term("builtin.uint", X, unsigned_term(cast(X), size_word)).
special_term("builtin.uint8", X, unsigned_term(cast(X), size_8_bit)).
special_term("builtin.uint16", X, unsigned_term(cast(X), size_16_bit)).
special_term("builtin.uint32", X, unsigned_term(cast(X), size_32_bit)).
special_term("builtin.uint64", X, unsigned_term(cast(X), size_64_bit)).
special_term("type_desc.type_desc", X,
    compound("type_info", [type_term(cast(X))])).
special_term("array.array", X, compound("array", [type_to_term(List)])) :-
    has_type(Element, det_head(type_args(type_of(X)))),
    is_list_of(List, Element),
    List = array.to_list(cast(X)).
special_term("version_array.version_array", X,
        compound("version_array", [type_to_term(List)])) :-
    has_type(Element, det_head(type_args(type_of(X)))),
    is_list_of(List, Element),
    List = version_array.to_list(cast(X)).

% The sized integers fill a whole word, as `int' or `uint' would.

:- func signed_term(int, integer_size) = term(U).

signed_term(N, Size) = constant(integer(base_10, integer(N), signed, Size)).

:- func unsigned_term(uint, integer_size) = term(U).

unsigned_term(N, Size) =
    constant(integer(base_10, integer.from_uint(N), unsigned, Size)).

:- func type_term(type_desc) = term(U).

type_term(Type) = compound(":", [compound(Qualifier, []), Applied]) :-
    type_ctor_name_and_arity(type_ctor(Type), Module, Name, _),
    Qualifier = ( if Module = "builtin" then Name else Module ),
    Applied = compound(Name, list.map(type_term, type_args(Type))).
