% Types as values.

:- module type_desc.
:- interface.

:- import_module list.

    % A type without variables, such as `list(int)'.
:- type type_desc.

    % A type that may have variables.
:- type pseudo_type_desc.

    % A type constructor, such as `list/1'.
:- type type_ctor_desc.

    % The outermost level of a type that may have variables. Equal numbers
    % mean the same variable.
:- type pseudo_type_rep
    --->    bound(type_ctor_desc, list(pseudo_type_desc))
    ;       univ_tvar(int)
    ;       exist_tvar(int).

    % Whether the type has no variables.
:- pred pseudo_type_desc_is_ground(pseudo_type_desc::in) is semidet.

:- func pseudo_type_desc_to_rep(pseudo_type_desc) = pseudo_type_rep.

    % Conversions. Those to `type_desc' fail or throw if there is a variable.
:- func type_desc_to_pseudo_type_desc(type_desc) = pseudo_type_desc.
:- func ground_pseudo_type_desc_to_type_desc(pseudo_type_desc) = type_desc
    is semidet.
:- pred ground_pseudo_type_desc_to_type_desc(pseudo_type_desc::in,
    type_desc::out) is semidet.
:- func det_ground_pseudo_type_desc_to_type_desc(pseudo_type_desc) = type_desc.

    % The type of the argument, whose value is not needed.
:- func type_of(T::unused) = (type_desc::out) is det.

    % Gives the first argument the type that the second describes.
:- some [T] pred has_type(T::unused, type_desc::in) is det.

    % Gives both arguments the same type.
:- pred same_type(T::unused, T::unused) is det.

    % The type as text, with equivalences expanded and names qualified, except
    % for those of module `builtin'.
:- func type_name(type_desc) = string.

    % The outermost constructor of a type, and its arguments.
:- pred type_ctor_and_args(type_desc::in, type_ctor_desc::out,
    list(type_desc)::out) is det.
:- func type_ctor(type_desc) = type_ctor_desc.
:- func type_args(type_desc) = list(type_desc).

    % The same for a type that may have variables. They fail for a variable.
:- pred pseudo_type_ctor_and_args(pseudo_type_desc::in, type_ctor_desc::out,
    list(pseudo_type_desc)::out) is semidet.
:- func pseudo_type_ctor(pseudo_type_desc) = type_ctor_desc is semidet.
:- pred pseudo_type_ctor(pseudo_type_desc::in, type_ctor_desc::out) is semidet.
:- func pseudo_type_args(pseudo_type_desc) = list(pseudo_type_desc) is semidet.
:- pred pseudo_type_args(pseudo_type_desc::in, list(pseudo_type_desc)::out)
    is semidet.

    % A type constructor's unqualified name, its module and its arity.
:- func type_ctor_name(type_ctor_desc) = string.
:- func type_ctor_module_name(type_ctor_desc) = string.
:- func type_ctor_arity(type_ctor_desc) = int.

    % All three, the module first.
:- pred type_ctor_name_and_arity(type_ctor_desc::in, string::out, string::out,
    int::out) is det.

    % Applies a type constructor, and fails if the arity is wrong. Backwards it
    % takes a type apart.
:- func make_type(type_ctor_desc, list(type_desc)) = type_desc.
:- mode make_type(in, in) = out is semidet.
:- mode make_type(out, out) = in is cc_multi.
:- pred make_type(type_ctor_desc, list(type_desc), type_desc).
:- mode make_type(in, in, out) is semidet.
:- mode make_type(out, out, in) is cc_multi.

    % Applies a type constructor, and throws if the arity is wrong.
:- func det_make_type(type_ctor_desc, list(type_desc)) = type_desc.

:- implementation.

:- import_module require.
:- import_module string.

    % The machine has its own definitions of these two. A word is a number in
    % one of its tables, and the order of those numbers must not show.
:- type type_desc
    --->    type_desc(int)
    where equality is same_number, comparison is compare_by_name.

:- type type_ctor_desc
    --->    type_ctor_desc(int)
    where equality is same_number, comparison is compare_by_name.

:- pred same_number(T::in, T::in) is semidet.
:- pragma primitive(pred(same_number/2), "int.equal").

:- pred compare_by_name(comparison_result::uo, T::in, T::in) is det.

compare_by_name(Result, X, Y) :-
    promise_equivalent_solutions [Result] compare_representation(Result, X, Y).

    % A variable is a type without a module, whose name is its number.
:- type pseudo_type_desc
    --->    pseudo_type_desc(type_desc).

pseudo_type_desc_is_ground(Pseudo) :-
    pseudo_type_args(Pseudo, Arguments),
    all_true(pseudo_type_desc_is_ground, Arguments).

pseudo_type_desc_to_rep(Pseudo) = Rep :-
    ( if pseudo_type_ctor_and_args(Pseudo, Constructor, Arguments) then
        Rep = bound(Constructor, Arguments)
    else
        Pseudo = pseudo_type_desc(Variable),
        Rep = exist_tvar(det_to_int(type_ctor_name(type_ctor(Variable))))
    ).

type_desc_to_pseudo_type_desc(Type) = pseudo_type_desc(Type).

ground_pseudo_type_desc_to_type_desc(Pseudo) = Type :-
    ground_pseudo_type_desc_to_type_desc(Pseudo, Type).

ground_pseudo_type_desc_to_type_desc(Pseudo, Type) :-
    pseudo_type_desc_is_ground(Pseudo),
    Pseudo = pseudo_type_desc(Type).

det_ground_pseudo_type_desc_to_type_desc(Pseudo) = Type :-
    ( if ground_pseudo_type_desc_to_type_desc(Pseudo, Ground) then
        Type = Ground
    else
        error($pred, "not ground")
    ).

:- pragma primitive(func(type_of/1), "lower.type_of").
:- pragma primitive(pred(has_type/2), "lower.has_type").

same_type(_, _).

:- pragma primitive(func(type_name/1), "type.name").

type_ctor_and_args(Type, type_ctor(Type), type_args(Type)).

:- pragma primitive(func(type_ctor/1), "type.constructor").
:- pragma primitive(func(type_args/1), "type.arguments").

pseudo_type_ctor_and_args(pseudo_type_desc(Type), Constructor, Arguments) :-
    Constructor = type_ctor(Type),
    type_ctor_module_name(Constructor) \= "",
    Arguments = map(type_desc_to_pseudo_type_desc, type_args(Type)).

pseudo_type_ctor(Pseudo) = Constructor :-
    pseudo_type_ctor(Pseudo, Constructor).

pseudo_type_ctor(Pseudo, Constructor) :-
    pseudo_type_ctor_and_args(Pseudo, Constructor, _).

pseudo_type_args(Pseudo) = Arguments :-
    pseudo_type_args(Pseudo, Arguments).

pseudo_type_args(Pseudo, Arguments) :-
    pseudo_type_ctor_and_args(Pseudo, _, Arguments).

type_ctor_name(Constructor) = Name :-
    type_ctor_name_and_arity(Constructor, _, Name, _).

type_ctor_module_name(Constructor) = Module :-
    type_ctor_name_and_arity(Constructor, Module, _, _).

type_ctor_arity(Constructor) = Arity :-
    type_ctor_name_and_arity(Constructor, _, _, Arity).

:- pragma primitive(pred(type_ctor_name_and_arity/4), "type.constructor_name").

make_type(Constructor, Arguments) = Type :-
    make_type(Constructor, Arguments, Type).

:- pragma promise_equivalent_clauses(pred(make_type/3)).

make_type(Constructor::in, Arguments::in, Type::out) :-
    apply_constructor(Constructor, Arguments, Type).
make_type(Constructor::out, Arguments::out, Type::in) :-
    cc_multi_equal(type_ctor(Type), Constructor),
    Arguments = type_args(Type).

:- pred apply_constructor(type_ctor_desc::in, list(type_desc)::in,
    type_desc::out) is semidet.
:- pragma primitive(pred(apply_constructor/3), "type.make").

det_make_type(Constructor, Arguments) = Type :-
    ( if apply_constructor(Constructor, Arguments, Applied) then
        Type = Applied
    else
        error($pred, "make_type/2 failed (wrong arity)")
    ).
