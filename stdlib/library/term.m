% Terms as data: what the parser reads and `term_io' writes.
%
% The parameter T only keeps terms of different kinds apart.

:- module term.
:- interface.

:- import_module enum.
:- import_module integer.
:- import_module list.
:- import_module map.
:- import_module term_context.

    % A constant applied to arguments, or a variable, with where it was read.
:- type term(T)
    --->    functor(const, list(term(T)), term_context)
    ;       variable(var(T), term_context).
:- type term == term(generic).

    % A variable. Its name and value, if any, are kept in a `varset'.
:- type var(T).
:- type var == var(generic).

    % A name or a literal. `implementation_defined' is `$file' and its kin.
:- type const
    --->    atom(string)
    ;       integer(
                integer_base :: integer_base,
                integer_value :: integer,
                integer_signedness :: signedness,
                integer_size :: integer_size
            )
    ;       string(string)
    ;       float(float)
    ;       implementation_defined(string).

    % How an integer literal was written.
:- type integer_base
    --->    base_2
    ;       base_8
    ;       base_10
    ;       base_16.
:- type signedness
    --->    signed
    ;       unsigned.
:- type integer_size
    --->    size_word
    ;       size_8_bit
    ;       size_16_bit
    ;       size_32_bit
    ;       size_64_bit.

    % The parameter of terms that are of no particular kind.
:- type generic
    --->    generic.

    % A source of fresh variables: a new one, and its next variable.
:- type var_supply(T).
:- func init_var_supply = var_supply(T).
:- pred init_var_supply(var_supply(T)).
:- mode init_var_supply(out) is det.
:- mode init_var_supply(in) is semidet.
:- pred create_var(var(T)::out, var_supply(T)::in, var_supply(T)::out) is det.

    % Variables are numbered from 1, in the order of their creation.
:- instance enum(var(_)).
:- instance uenum(var(_)).
:- func var_to_int(var(T)) = int.
:- pred var_to_int(var(T)::in, int::out) is det.
:- func var_to_uint(var(T)) = uint.
:- pred var_to_uint(var(T)::in, uint::out) is det.

    % Maps from variables to variables, and to terms.
:- type renaming(T) == map(var(T), var(T)).
:- type renaming == renaming(generic).
:- type substitution(T) == map(var(T), term(T)).
:- type substitution == substitution(generic).

    % The same value with another parameter.
:- func coerce(term(T)) = term(U).
:- pred coerce(term(T)::in, term(U)::out) is det.
:- func coerce_var(var(T)) = var(U).
:- pred coerce_var(var(T)::in, var(U)::out) is det.
:- func coerce_var_supply(var_supply(T)) = var_supply(U).
:- pred coerce_var_supply(var_supply(T)::in, var_supply(U)::out) is det.

    % Where a term was read.
:- type context == term_context.
:- func get_term_context(term(T)) = term.context.

%---------------------------------------------------------------------------%
% Older names

    % Succeeds, and fixes the term's type.
:- pred generic_term(term::in) is det.

    % See `term_context'.
:- func context_init(string, int) = context.
:- pred context_init(string::in, int::in, context::out) is det.
:- func context_init = context.
:- pred context_init(context::out) is det.
:- func dummy_context_init = context.
:- pred is_dummy_context(context::in) is semidet.
:- func context_file(context) = string.
:- pred context_file(context::in, string::out) is det.
:- func context_line(context) = int.
:- pred context_line(context::in, int::out) is det.

    % See `term_int'.
:- pred decimal_term_to_int(term(T)::in, int::out) is semidet.
:- pred term_to_int(term(T)::in, int::out) is semidet.
:- pred term_to_int8(term(T)::in, int8::out) is semidet.
:- pred term_to_int16(term(T)::in, int16::out) is semidet.
:- pred term_to_int32(term(T)::in, int32::out) is semidet.
:- pred term_to_int64(term(T)::in, int64::out) is semidet.
:- pred term_to_uint(term(T)::in, uint::out) is semidet.
:- pred term_to_uint8(term(T)::in, uint8::out) is semidet.
:- pred term_to_uint16(term(T)::in, uint16::out) is semidet.
:- pred term_to_uint32(term(T)::in, uint32::out) is semidet.
:- pred term_to_uint64(term(T)::in, uint64::out) is semidet.
:- func int_to_decimal_term(int, context) = term(T).
:- func int8_to_decimal_term(int8, context) = term(T).
:- func int16_to_decimal_term(int16, context) = term(T).
:- func int32_to_decimal_term(int32, context) = term(T).
:- func int64_to_decimal_term(int64, context) = term(T).
:- func uint_to_decimal_term(uint, context) = term(T).
:- func uint8_to_decimal_term(uint8, context) = term(T).
:- func uint16_to_decimal_term(uint16, context) = term(T).
:- func uint32_to_decimal_term(uint32, context) = term(T).
:- func uint64_to_decimal_term(uint64, context) = term(T).

    % See `term_subst'.
:- pred occurs(term(T)::in, var(T)::in, substitution(T)::in) is semidet.
:- pred occurs_list(list(term(T))::in, var(T)::in, substitution(T)::in)
    is semidet.
:- pred is_ground(term(T)::in) is semidet.
:- pred is_ground_in_bindings(term(T)::in, substitution(T)::in) is semidet.
:- pred rename_var_in_term(var(T)::in, var(T)::in, term(T)::in, term(T)::out)
    is det.
:- pred rename_var_in_terms(var(T)::in, var(T)::in, list(term(T))::in,
    list(term(T))::out) is det.
:- pred apply_renaming_in_var(renaming(T)::in, var(T)::in, var(T)::out) is det.
:- pred apply_renaming_in_vars(renaming(T)::in, list(var(T))::in,
    list(var(T))::out) is det.
:- pred apply_renaming_in_term(renaming(T)::in, term(T)::in, term(T)::out)
    is det.
:- pred apply_renaming_in_terms(renaming(T)::in, list(term(T))::in,
    list(term(T))::out) is det.
:- pred substitute_var_in_term(var(T)::in, term(T)::in, term(T)::in,
    term(T)::out) is det.
:- pred substitute_var_in_terms(var(T)::in, term(T)::in, list(term(T))::in,
    list(term(T))::out) is det.
:- pred substitute_corresponding_in_term(list(var(T))::in, list(term(T))::in,
    term(T)::in, term(T)::out) is det.
:- pred substitute_corresponding_in_terms(list(var(T))::in, list(term(T))::in,
    list(term(T))::in, list(term(T))::out) is det.
:- pred apply_substitution_in_term(substitution(T)::in, term(T)::in,
    term(T)::out) is det.
:- pred apply_substitution_in_terms(substitution(T)::in, list(term(T))::in,
    list(term(T))::out) is det.
:- pred apply_rec_substitution_in_term(substitution(T)::in, term(T)::in,
    term(T)::out) is det.
:- pred apply_rec_substitution_in_terms(substitution(T)::in, list(term(T))::in,
    list(term(T))::out) is det.
:- func term_list_to_var_list(list(term(T))) = list(var(T)).
:- pred term_list_to_var_list(list(term(T))::in, list(var(T))::out) is semidet.
:- func var_list_to_term_list(list(var(T))) = list(term(T)).
:- pred var_list_to_term_list(list(var(T))::in, list(term(T))::out) is det.

    % See `term_unify'.
:- pred unify_term(term(T)::in, term(T)::in, substitution(T)::in,
    substitution(T)::out) is semidet.
:- pred unify_term_list(list(term(T))::in, list(term(T))::in,
    substitution(T)::in, substitution(T)::out) is semidet.
:- pred unify_term_dont_bind(term(T)::in, term(T)::in, list(var(T))::in,
    substitution(T)::in, substitution(T)::out) is semidet.
:- pred unify_term_list_dont_bind(list(term(T))::in, list(term(T))::in,
    list(var(T))::in, substitution(T)::in, substitution(T)::out) is semidet.
:- pred list_subsumes(list(term(T))::in, list(term(T))::in,
    substitution(T)::out) is semidet.

    % See `term_vars'.
:- func vars(term(T)) = list(var(T)).
:- pred vars(term(T)::in, list(var(T))::out) is det.
:- func vars_2(term(T), list(var(T))) = list(var(T)).
:- pred vars_2(term(T)::in, list(var(T))::in, list(var(T))::out) is det.
:- func vars_list(list(term(T))) = list(var(T)).
:- pred vars_list(list(term(T))::in, list(var(T))::out) is det.
:- pred contains_var(term(T), var(T)).
:- mode contains_var(in, in) is semidet.
:- mode contains_var(in, out) is nondet.
:- pred contains_var_list(list(term(T)), var(T)).
:- mode contains_var_list(in, in) is semidet.
:- mode contains_var_list(in, out) is nondet.

:- pragma obsolete(pred(generic_term/1)).
:- pragma obsolete(func(context_init/2), [term_context.context_init/2]).
:- pragma obsolete(pred(context_init/3), [term_context.context_init/2]).
:- pragma obsolete(func(dummy_context_init/0), [term_context.dummy_context/0]).
:- pragma obsolete(func(context_init/0), [term_context.dummy_context/0]).
:- pragma obsolete(pred(context_init/1), [term_context.dummy_context/0]).
:- pragma obsolete(pred(is_dummy_context/1),
    [term_context.is_dummy_context/1]).
:- pragma obsolete(func(context_file/1), [term_context.context_file/1]).
:- pragma obsolete(pred(context_file/2), [term_context.context_file/1]).
:- pragma obsolete(func(context_line/1), [term_context.context_line/1]).
:- pragma obsolete(pred(context_line/2), [term_context.context_line/1]).
:- pragma obsolete(pred(decimal_term_to_int/2),
    [term_int.decimal_term_to_int/2]).
:- pragma obsolete(pred(term_to_int/2), [term_int.term_to_int/2]).
:- pragma obsolete(pred(term_to_int8/2), [term_int.term_to_int8/2]).
:- pragma obsolete(pred(term_to_int16/2), [term_int.term_to_int16/2]).
:- pragma obsolete(pred(term_to_int32/2), [term_int.term_to_int32/2]).
:- pragma obsolete(pred(term_to_int64/2), [term_int.term_to_int64/2]).
:- pragma obsolete(pred(term_to_uint/2), [term_int.term_to_uint/2]).
:- pragma obsolete(pred(term_to_uint8/2), [term_int.term_to_uint8/2]).
:- pragma obsolete(pred(term_to_uint16/2), [term_int.term_to_uint16/2]).
:- pragma obsolete(pred(term_to_uint32/2), [term_int.term_to_uint32/2]).
:- pragma obsolete(pred(term_to_uint64/2), [term_int.term_to_uint64/2]).
:- pragma obsolete(func(int_to_decimal_term/2),
    [term_int.int_to_decimal_term/2]).
:- pragma obsolete(func(int8_to_decimal_term/2),
    [term_int.int8_to_decimal_term/2]).
:- pragma obsolete(func(int16_to_decimal_term/2),
    [term_int.int16_to_decimal_term/2]).
:- pragma obsolete(func(int32_to_decimal_term/2),
    [term_int.int32_to_decimal_term/2]).
:- pragma obsolete(func(int64_to_decimal_term/2),
    [term_int.int64_to_decimal_term/2]).
:- pragma obsolete(func(uint_to_decimal_term/2),
    [term_int.uint_to_decimal_term/2]).
:- pragma obsolete(func(uint8_to_decimal_term/2),
    [term_int.uint8_to_decimal_term/2]).
:- pragma obsolete(func(uint16_to_decimal_term/2),
    [term_int.uint16_to_decimal_term/2]).
:- pragma obsolete(func(uint32_to_decimal_term/2),
    [term_int.uint32_to_decimal_term/2]).
:- pragma obsolete(func(uint64_to_decimal_term/2),
    [term_int.uint64_to_decimal_term/2]).
:- pragma obsolete(pred(occurs/3), [term_subst.var_occurs_in_subst_term/3]).
:- pragma obsolete(pred(occurs_list/3),
    [term_subst.var_occurs_in_subst_terms/3]).
:- pragma obsolete(pred(is_ground/1), [term_subst.term_is_ground/1]).
:- pragma obsolete(pred(is_ground_in_bindings/2),
    [term_subst.term_is_ground_in_bindings/2]).
:- pragma obsolete(pred(rename_var_in_term/4),
    [term_subst.rename_var_in_term/4]).
:- pragma obsolete(pred(rename_var_in_terms/4),
    [term_subst.rename_var_in_terms/4]).
:- pragma obsolete(pred(apply_renaming_in_var/3),
    [term_subst.apply_renaming_in_var/3]).
:- pragma obsolete(pred(apply_renaming_in_vars/3),
    [term_subst.apply_renaming_in_vars/3]).
:- pragma obsolete(pred(apply_renaming_in_term/3),
    [term_subst.apply_renaming_in_term/3]).
:- pragma obsolete(pred(apply_renaming_in_terms/3),
    [term_subst.apply_renaming_in_terms/3]).
:- pragma obsolete(pred(substitute_var_in_term/4),
    [term_subst.substitute_var_in_term/4]).
:- pragma obsolete(pred(substitute_var_in_terms/4),
    [term_subst.substitute_var_in_terms/4]).
:- pragma obsolete(pred(substitute_corresponding_in_term/4),
    [term_subst.substitute_corresponding_in_term/4]).
:- pragma obsolete(pred(substitute_corresponding_in_terms/4),
    [term_subst.substitute_corresponding_in_terms/4]).
:- pragma obsolete(pred(apply_substitution_in_term/3),
    [term_subst.apply_substitution_in_term/3]).
:- pragma obsolete(pred(apply_substitution_in_terms/3),
    [term_subst.apply_substitution_in_terms/3]).
:- pragma obsolete(pred(apply_rec_substitution_in_term/3),
    [term_subst.apply_rec_substitution_in_term/3]).
:- pragma obsolete(pred(apply_rec_substitution_in_terms/3),
    [term_subst.apply_rec_substitution_in_terms/3]).
:- pragma obsolete(func(term_list_to_var_list/1),
    [term_subst.term_list_to_var_list/1]).
:- pragma obsolete(pred(term_list_to_var_list/2),
    [term_subst.term_list_to_var_list/2]).
:- pragma obsolete(func(var_list_to_term_list/1),
    [term_subst.var_list_to_term_list/1]).
:- pragma obsolete(pred(var_list_to_term_list/2),
    [term_subst.var_list_to_term_list/2]).
:- pragma obsolete(pred(unify_term/4), [term_unify.unify_terms/4]).
:- pragma obsolete(pred(unify_term_list/4), [term_unify.unify_term_lists/4]).
:- pragma obsolete(pred(unify_term_dont_bind/5),
    [term_unify.unify_terms_dont_bind/5]).
:- pragma obsolete(pred(unify_term_list_dont_bind/5),
    [term_unify.unify_term_lists_dont_bind/5]).
:- pragma obsolete(pred(list_subsumes/3),
    [term_unify.first_term_list_subsumes_second/3]).
:- pragma obsolete(func(vars/1), [term_vars.vars_in_term/1]).
:- pragma obsolete(pred(vars/2), [term_vars.vars_in_term/2]).
:- pragma obsolete(func(vars_2/2), [term_vars.vars_in_term_acc/3]).
:- pragma obsolete(pred(vars_2/3), [term_vars.vars_in_term_acc/3]).
:- pragma obsolete(func(vars_list/1), [term_vars.vars_in_terms/1]).
:- pragma obsolete(pred(vars_list/2), [term_vars.vars_in_terms/2]).
:- pragma obsolete(pred(contains_var/2), [term_vars.term_contains_var/2]).
:- pragma obsolete(pred(contains_var_list/2), [term_vars.terms_contain_var/2]).

    % Names from earlier releases of Mercury.
:- func var_id(var(T)) = int.
:- pragma obsolete(func(var_id/1), [var_to_int/1]).
:- func rename(term(T), var(T), var(T)) = term(T).
:- pragma obsolete(func(rename/3), [term_subst.rename_var_in_term/4]).
:- pred rename(term(T)::in, var(T)::in, var(T)::in, term(T)::out) is det.
:- pragma obsolete(pred(rename/4), [term_subst.rename_var_in_term/4]).
:- func substitute(term(T), var(T), term(T)) = term(T).
:- pragma obsolete(func(substitute/3), [term_subst.substitute_var_in_term/4]).
:- pred substitute(term(T)::in, var(T)::in, term(T)::in, term(T)::out) is det.
:- pragma obsolete(pred(substitute/4), [term_subst.substitute_var_in_term/4]).
:- func substitute_corresponding(list(var(T)), list(term(T)), term(T)) =
    term(T).
:- pragma obsolete(func(substitute_corresponding/3),
    [term_subst.substitute_corresponding_in_term/4]).
:- pred substitute_corresponding(list(var(T))::in, list(term(T))::in,
    term(T)::in, term(T)::out) is det.
:- pragma obsolete(pred(substitute_corresponding/4),
    [term_subst.substitute_corresponding_in_term/4]).
:- func apply_renaming(term(T), renaming(T)) = term(T).
:- pragma obsolete(func(apply_renaming/2),
    [term_subst.apply_renaming_in_term/3]).
:- pred apply_renaming(term(T)::in, renaming(T)::in, term(T)::out) is det.
:- pragma obsolete(pred(apply_renaming/3),
    [term_subst.apply_renaming_in_term/3]).
:- func apply_substitution(term(T), substitution(T)) = term(T).
:- pragma obsolete(func(apply_substitution/2),
    [term_subst.apply_substitution_in_term/3]).
:- pred apply_substitution(term(T)::in, substitution(T)::in, term(T)::out) is
    det.
:- pragma obsolete(pred(apply_substitution/3),
    [term_subst.apply_substitution_in_term/3]).
:- func apply_rec_substitution(term(T), substitution(T)) = term(T).
:- pragma obsolete(func(apply_rec_substitution/2),
    [term_subst.apply_rec_substitution_in_term/3]).
:- pred apply_rec_substitution(term(T)::in, substitution(T)::in, term(T)::out)
    is det.
:- pragma obsolete(pred(apply_rec_substitution/3),
    [term_subst.apply_rec_substitution_in_term/3]).
:- func rename_list(list(term(T)), var(T), var(T)) = list(term(T)).
:- pragma obsolete(func(rename_list/3), [term_subst.rename_var_in_terms/4]).
:- pred rename_list(list(term(T))::in, var(T)::in, var(T)::in,
    list(term(T))::out) is det.
:- pragma obsolete(pred(rename_list/4), [term_subst.rename_var_in_terms/4]).
:- func substitute_list(list(term(T)), var(T), term(T)) = list(term(T)).
:- pragma obsolete(func(substitute_list/3),
    [term_subst.substitute_var_in_terms/4]).
:- pred substitute_list(list(term(T))::in, var(T)::in, term(T)::in,
    list(term(T))::out) is det.
:- pragma obsolete(pred(substitute_list/4),
    [term_subst.substitute_var_in_terms/4]).
:- func substitute_corresponding_list(list(var(T)), list(term(T)),
    list(term(T))) = list(term(T)).
:- pragma obsolete(func(substitute_corresponding_list/3),
    [term_subst.substitute_corresponding_in_terms/4]).
:- pred substitute_corresponding_list(list(var(T))::in, list(term(T))::in,
    list(term(T))::in, list(term(T))::out) is det.
:- pragma obsolete(pred(substitute_corresponding_list/4),
    [term_subst.substitute_corresponding_in_terms/4]).
:- func apply_renaming_to_list(list(term(T)), renaming(T)) = list(term(T)).
:- pragma obsolete(func(apply_renaming_to_list/2),
    [term_subst.apply_renaming_in_terms/3]).
:- pred apply_renaming_to_list(list(term(T))::in, renaming(T)::in,
    list(term(T))::out) is det.
:- pragma obsolete(pred(apply_renaming_to_list/3),
    [term_subst.apply_renaming_in_terms/3]).
:- func apply_substitution_to_list(list(term(T)), substitution(T)) =
    list(term(T)).
:- pragma obsolete(func(apply_substitution_to_list/2),
    [term_subst.apply_substitution_in_terms/3]).
:- pred apply_substitution_to_list(list(term(T))::in, substitution(T)::in,
    list(term(T))::out) is det.
:- pragma obsolete(pred(apply_substitution_to_list/3),
    [term_subst.apply_substitution_in_terms/3]).
:- func apply_rec_substitution_to_list(list(term(T)), substitution(T)) =
    list(term(T)).
:- pragma obsolete(func(apply_rec_substitution_to_list/2),
    [term_subst.apply_rec_substitution_in_terms/3]).
:- pred apply_rec_substitution_to_list(list(term(T))::in, substitution(T)::in,
    list(term(T))::out) is det.
:- pragma obsolete(pred(apply_rec_substitution_to_list/3),
    [term_subst.apply_rec_substitution_in_terms/3]).
:- pred term_to_type(term(U)::in, T::out) is semidet.
:- pragma obsolete(pred(term_to_type/2), [term_conversion.term_to_type/2]).
:- func det_term_to_type(term(U)) = T.
:- pragma obsolete(func(det_term_to_type/1),
    [term_conversion.det_term_to_type/1]).
:- pred det_term_to_type(term(U)::in, T::out) is det.
:- pragma obsolete(pred(det_term_to_type/2),
    [term_conversion.det_term_to_type/2]).
:- func type_to_term(T) = term(U).
:- pragma obsolete(func(type_to_term/1), [term_conversion.type_to_term/1]).
:- pred type_to_term(T::in, term(U)::out) is det.
:- pragma obsolete(pred(type_to_term/2), [term_conversion.type_to_term/2]).

:- implementation.

:- use_module term_conversion.
:- import_module int.
:- use_module private_builtin.
:- use_module term_int.
:- use_module term_subst.
:- use_module term_unify.
:- use_module term_vars.
:- use_module uint.

:- type var(T)
    --->    var(int).

    % How many variables it has given.
:- type var_supply(T)
    --->    var_supply(int).

init_var_supply = var_supply(0).
init_var_supply(var_supply(0)).

create_var(var(Count + 1), var_supply(Count), var_supply(Count + 1)).

:- instance enum(var(_)) where [
    to_int(Var) = var_to_int(Var),
    from_int(Number, var(Number))
].

:- instance uenum(var(_)) where [
    to_uint(Var) = var_to_uint(Var),
    from_uint(Number, var(uint.cast_to_int(Number)))
].

var_to_int(var(Number)) = Number.
var_to_int(var(Number), Number).
var_to_uint(var(Number)) = uint.cast_from_int(Number).
var_to_uint(Var, var_to_uint(Var)).

% No value has the parameter's type, so changing it changes no word.
term.coerce(Term) = private_builtin.unsafe_cast(Term).
term.coerce(Term, private_builtin.unsafe_cast(Term)).
coerce_var(var(Number)) = var(Number).
coerce_var(var(Number), var(Number)).
coerce_var_supply(var_supply(Count)) = var_supply(Count).
coerce_var_supply(var_supply(Count), var_supply(Count)).

get_term_context(functor(_, _, Context)) = Context.
get_term_context(variable(_, Context)) = Context.

%---------------------------------------------------------------------------%

generic_term(_).

context_init = dummy_context.
context_init(dummy_context).
context_init(File, Line) = context(File, Line).
context_init(File, Line, context(File, Line)).
context_file(context(File, _)) = File.
context_file(context(File, _), File).
context_line(context(_, Line)) = Line.
context_line(context(_, Line), Line).

occurs(Term, Var, Bindings) :-
    term_subst.var_occurs_in_subst_term(Var, Bindings, Term).
occurs_list(Terms, Var, Bindings) :-
    term_subst.var_occurs_in_subst_terms(Var, Bindings, Terms).

vars_2(Term, Later) = term_vars.vars_in_term(Term) ++ Later.
vars_2(Term, !Vars) :-
    term_vars.vars_in_term_acc(Term, !Vars).

dummy_context_init = term_context.dummy_context.
is_dummy_context(Context) :-
    term_context.is_dummy_context(Context).
decimal_term_to_int(Term, Number) :-
    term_int.decimal_term_to_int(Term, Number).
term_to_int(Term, Number) :-
    term_int.term_to_int(Term, Number).
term_to_int8(Term, Number) :-
    term_int.term_to_int8(Term, Number).
term_to_int16(Term, Number) :-
    term_int.term_to_int16(Term, Number).
term_to_int32(Term, Number) :-
    term_int.term_to_int32(Term, Number).
term_to_int64(Term, Number) :-
    term_int.term_to_int64(Term, Number).
term_to_uint(Term, Number) :-
    term_int.term_to_uint(Term, Number).
term_to_uint8(Term, Number) :-
    term_int.term_to_uint8(Term, Number).
term_to_uint16(Term, Number) :-
    term_int.term_to_uint16(Term, Number).
term_to_uint32(Term, Number) :-
    term_int.term_to_uint32(Term, Number).
term_to_uint64(Term, Number) :-
    term_int.term_to_uint64(Term, Number).
int_to_decimal_term(Number, Context) =
    term_int.int_to_decimal_term(Number, Context).
int8_to_decimal_term(Number, Context) =
    term_int.int8_to_decimal_term(Number, Context).
int16_to_decimal_term(Number, Context) =
    term_int.int16_to_decimal_term(Number, Context).
int32_to_decimal_term(Number, Context) =
    term_int.int32_to_decimal_term(Number, Context).
int64_to_decimal_term(Number, Context) =
    term_int.int64_to_decimal_term(Number, Context).
uint_to_decimal_term(Number, Context) =
    term_int.uint_to_decimal_term(Number, Context).
uint8_to_decimal_term(Number, Context) =
    term_int.uint8_to_decimal_term(Number, Context).
uint16_to_decimal_term(Number, Context) =
    term_int.uint16_to_decimal_term(Number, Context).
uint32_to_decimal_term(Number, Context) =
    term_int.uint32_to_decimal_term(Number, Context).
uint64_to_decimal_term(Number, Context) =
    term_int.uint64_to_decimal_term(Number, Context).
is_ground(Term) :-
    term_subst.term_is_ground(Term).
is_ground_in_bindings(Term, Bindings) :-
    term_subst.term_is_ground_in_bindings(Term, Bindings).
rename_var_in_term(Old, New, !Term) :-
    term_subst.rename_var_in_term(Old, New, !Term).
rename_var_in_terms(Old, New, !Terms) :-
    term_subst.rename_var_in_terms(Old, New, !Terms).
apply_renaming_in_var(OldToNew, !Var) :-
    term_subst.apply_renaming_in_var(OldToNew, !Var).
apply_renaming_in_vars(OldToNew, !Vars) :-
    term_subst.apply_renaming_in_vars(OldToNew, !Vars).
apply_renaming_in_term(OldToNew, !Term) :-
    term_subst.apply_renaming_in_term(OldToNew, !Term).
apply_renaming_in_terms(OldToNew, !Terms) :-
    term_subst.apply_renaming_in_terms(OldToNew, !Terms).
substitute_var_in_term(Var, Value, !Term) :-
    term_subst.substitute_var_in_term(Var, Value, !Term).
substitute_var_in_terms(Var, Term, !Terms) :-
    term_subst.substitute_var_in_terms(Var, Term, !Terms).
substitute_corresponding_in_term(Vars, Terms, !Term) :-
    term_subst.substitute_corresponding_in_term(Vars, Terms, !Term).
substitute_corresponding_in_terms(Vars, Values, !Terms) :-
    term_subst.substitute_corresponding_in_terms(Vars, Values, !Terms).
apply_substitution_in_term(Bindings, !Term) :-
    term_subst.apply_substitution_in_term(Bindings, !Term).
apply_substitution_in_terms(Bindings, !Terms) :-
    term_subst.apply_substitution_in_terms(Bindings, !Terms).
apply_rec_substitution_in_term(Bindings, !Term) :-
    term_subst.apply_rec_substitution_in_term(Bindings, !Term).
apply_rec_substitution_in_terms(Bindings, !Terms) :-
    term_subst.apply_rec_substitution_in_terms(Bindings, !Terms).
term_list_to_var_list(Terms) = term_subst.term_list_to_var_list(Terms).
term_list_to_var_list(Terms, Vars) :-
    term_subst.term_list_to_var_list(Terms, Vars).
var_list_to_term_list(Vars) = term_subst.var_list_to_term_list(Vars).
var_list_to_term_list(Vars, term_subst.var_list_to_term_list(Vars)).
unify_term(Left, Right, !Bindings) :-
    term_unify.unify_terms(Left, Right, !Bindings).
unify_term_list(Lefts, Rights, !Bindings) :-
    term_unify.unify_term_lists(Lefts, Rights, !Bindings).
unify_term_dont_bind(Left, Right, Fixed, !Bindings) :-
    term_unify.unify_terms_dont_bind(Left, Right, Fixed, !Bindings).
unify_term_list_dont_bind(Lefts, Rights, Fixed, !Bindings) :-
    term_unify.unify_term_lists_dont_bind(Lefts, Rights, Fixed, !Bindings).
list_subsumes(Lefts, Rights, Bindings) :-
    term_unify.first_term_list_subsumes_second(Lefts, Rights, Bindings).
vars(Term) = term_vars.vars_in_term(Term).
vars(Term, term_vars.vars_in_term(Term)).
vars_list(Terms) = term_vars.vars_in_terms(Terms).
vars_list(Terms, term_vars.vars_in_terms(Terms)).
contains_var(Term, Var) :-
    term_vars.term_contains_var(Term, Var).
contains_var_list(Terms, Var) :-
    term_vars.terms_contain_var(Terms, Var).

% Names from earlier releases.
var_id(Var) = var_to_int(Var).
rename(Term, From, To) = Result :-
    term_subst.rename_var_in_term(From, To, Term, Result).
rename(Term, From, To, rename(Term, From, To)).
substitute(Term, Var, Value) = Result :-
    term_subst.substitute_var_in_term(Var, Value, Term, Result).
substitute(Term, Var, Value, substitute(Term, Var, Value)).
substitute_corresponding(Vars, Values, Term) = Result :-
    term_subst.substitute_corresponding_in_term(Vars, Values, Term, Result).
substitute_corresponding(Vars, Values, Term, substitute_corresponding(Vars,
    Values, Term)).
apply_renaming(Term, Map) = Result :-
    term_subst.apply_renaming_in_term(Map, Term, Result).
apply_renaming(Term, Map, apply_renaming(Term, Map)).
apply_substitution(Term, Map) = Result :-
    term_subst.apply_substitution_in_term(Map, Term, Result).
apply_substitution(Term, Map, apply_substitution(Term, Map)).
apply_rec_substitution(Term, Map) = Result :-
    term_subst.apply_rec_substitution_in_term(Map, Term, Result).
apply_rec_substitution(Term, Map, apply_rec_substitution(Term, Map)).
rename_list(Terms, From, To) = Result :-
    term_subst.rename_var_in_terms(From, To, Terms, Result).
rename_list(Terms, From, To, rename_list(Terms, From, To)).
substitute_list(Terms, Var, Value) = Result :-
    term_subst.substitute_var_in_terms(Var, Value, Terms, Result).
substitute_list(Terms, Var, Value, substitute_list(Terms, Var, Value)).
substitute_corresponding_list(Vars, Values, Terms) = Result :-
    term_subst.substitute_corresponding_in_terms(Vars, Values, Terms, Result).
substitute_corresponding_list(Vars, Values, Terms,
    substitute_corresponding_list(Vars, Values, Terms)).
apply_renaming_to_list(Terms, Map) = Result :-
    term_subst.apply_renaming_in_terms(Map, Terms, Result).
apply_renaming_to_list(Terms, Map, apply_renaming_to_list(Terms, Map)).
apply_substitution_to_list(Terms, Map) = Result :-
    term_subst.apply_substitution_in_terms(Map, Terms, Result).
apply_substitution_to_list(Terms, Map, apply_substitution_to_list(Terms, Map)).
apply_rec_substitution_to_list(Terms, Map) = Result :-
    term_subst.apply_rec_substitution_in_terms(Map, Terms, Result).
apply_rec_substitution_to_list(Terms, Map, apply_rec_substitution_to_list(Terms,
    Map)).
term_to_type(Term, Value) :-
    term_conversion.term_to_type(Term, Value).
det_term_to_type(X) = term_conversion.det_term_to_type(X).
det_term_to_type(X, term_conversion.det_term_to_type(X)).
type_to_term(X) = term_conversion.type_to_term(X).
type_to_term(X, term_conversion.type_to_term(X)).
