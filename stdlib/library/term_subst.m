% Renaming the variables of terms, and replacing them with terms.

:- module term_subst.
:- interface.

:- import_module list.
:- import_module term.

    % Whether an unbound variable occurs once the bindings are followed.
:- pred var_occurs_in_subst_term(var(T)::in, substitution(T)::in, term(T)::in)
    is semidet.
:- pred var_occurs_in_subst_terms(var(T)::in, substitution(T)::in,
    list(term(T))::in) is semidet.

    % Whether there are no variables, or none once the bindings are followed.
:- pred term_is_ground(term(T)::in) is semidet.
:- pred term_is_ground_in_bindings(term(T)::in, substitution(T)::in)
    is semidet.

    % Replace the first variable with the second.
:- pred rename_var_in_term(var(T)::in, var(T)::in, term(T)::in, term(T)::out)
    is det.
:- pred rename_var_in_terms(var(T)::in, var(T)::in, list(term(T))::in,
    list(term(T))::out) is det.

    % Replace the variables that a renaming maps.
:- pred apply_renaming_in_var(renaming(T)::in, var(T)::in, var(T)::out) is det.
:- pred apply_renaming_in_vars(renaming(T)::in, list(var(T))::in,
    list(var(T))::out) is det.
:- pred apply_renaming_in_term(renaming(T)::in, term(T)::in, term(T)::out)
    is det.
:- pred apply_renaming_in_terms(renaming(T)::in, list(term(T))::in,
    list(term(T))::out) is det.

    % Replace a variable with a term.
:- pred substitute_var_in_term(var(T)::in, term(T)::in, term(T)::in,
    term(T)::out) is det.
:- pred substitute_var_in_terms(var(T)::in, term(T)::in, list(term(T))::in,
    list(term(T))::out) is det.

    % Replace each variable of a list with the term at the same position.
:- pred substitute_corresponding_in_term(list(var(T))::in, list(term(T))::in,
    term(T)::in, term(T)::out) is det.
:- pred substitute_corresponding_in_terms(list(var(T))::in, list(term(T))::in,
    list(term(T))::in, list(term(T))::out) is det.

    % Replace the variables that a substitution maps, once.
:- pred apply_substitution_in_term(substitution(T)::in, term(T)::in,
    term(T)::out) is det.
:- pred apply_substitution_in_terms(substitution(T)::in, list(term(T))::in,
    list(term(T))::out) is det.

    % The same, but also within the replacements, until none is left.
:- pred apply_rec_substitution_in_term(substitution(T)::in, term(T)::in,
    term(T)::out) is det.
:- pred apply_rec_substitution_in_terms(substitution(T)::in, list(term(T))::in,
    list(term(T))::out) is det.

    % The variables that the terms are. If one is no variable, the function
    % throws and the predicate fails.
:- func term_list_to_var_list(list(term(T))) = list(var(T)).
:- pred term_list_to_var_list(list(term(T))::in, list(var(T))::out) is semidet.

    % The variables as terms.
:- func var_list_to_term_list(list(var(T))) = list(term(T)).
:- pred var_list_to_term_list(list(var(T))::in, list(term(T))::out) is det.

:- implementation.

:- import_module map.
:- import_module require.
:- import_module term_context.
:- import_module term_vars.

    % Each unbound variable that the terms reach through the bindings.
:- pred free_var(list(term(T))::in, substitution(T)::in, var(T)::out)
    is nondet.

free_var(Terms, Bindings, Free) :-
    terms_contain_var(Terms, Var),
    ( if map.search(Bindings, Var, Value) then
        free_var([Value], Bindings, Free)
    else
        Free = Var
    ).

var_occurs_in_subst_term(Var, Bindings, Term) :-
    free_var([Term], Bindings, Var).

var_occurs_in_subst_terms(Var, Bindings, Terms) :-
    free_var(Terms, Bindings, Var).

term_is_ground(Term) :-
    not term_contains_var(Term, _).

term_is_ground_in_bindings(Term, Bindings) :-
    not free_var([Term], Bindings, _).

rename_var_in_term(Old, New, !Term) :-
    term_subst.apply_renaming_in_term(map.singleton(Old, New), !Term).

rename_var_in_terms(Old, New, !Terms) :-
    term_subst.apply_renaming_in_terms(map.singleton(Old, New), !Terms).

apply_renaming_in_var(Renaming, !Var) :-
    ( if map.search(Renaming, !.Var, New) then !:Var = New else true ).

apply_renaming_in_vars(Renaming, !Vars) :-
    list.map(term_subst.apply_renaming_in_var(Renaming), !Vars).

apply_renaming_in_term(Renaming, variable(Old, Place), variable(New, Place)) :-
    term_subst.apply_renaming_in_var(Renaming, Old, New).
apply_renaming_in_term(Renaming, functor(Name, Old, Place),
        functor(Name, New, Place)) :-
    term_subst.apply_renaming_in_terms(Renaming, Old, New).

apply_renaming_in_terms(Renaming, !Terms) :-
    list.map(term_subst.apply_renaming_in_term(Renaming), !Terms).

substitute_var_in_term(Var, Value, !Term) :-
    term_subst.apply_substitution_in_term(map.singleton(Var, Value), !Term).

substitute_var_in_terms(Var, Value, !Terms) :-
    term_subst.apply_substitution_in_terms(map.singleton(Var, Value), !Terms).

substitute_corresponding_in_term(Vars, Values, !Term) :-
    Bindings = map.from_corresponding_lists(Vars, Values),
    term_subst.apply_substitution_in_term(Bindings, !Term).

substitute_corresponding_in_terms(Vars, Values, !Terms) :-
    Bindings = map.from_corresponding_lists(Vars, Values),
    term_subst.apply_substitution_in_terms(Bindings, !Terms).

apply_substitution_in_term(Bindings, !Term) :-
    (
        !.Term = variable(Var, _),
        ( if map.search(Bindings, Var, Value) then !:Term = Value else true )
    ;
        !.Term = functor(Name, Old, Place),
        term_subst.apply_substitution_in_terms(Bindings, Old, New),
        !:Term = functor(Name, New, Place)
    ).

apply_substitution_in_terms(Bindings, !Terms) :-
    list.map(term_subst.apply_substitution_in_term(Bindings), !Terms).

apply_rec_substitution_in_term(Bindings, !Term) :-
    (
        !.Term = variable(Var, _),
        ( if map.search(Bindings, Var, Value) then
            term_subst.apply_rec_substitution_in_term(Bindings, Value, !:Term)
        else
            true
        )
    ;
        !.Term = functor(Name, Old, Place),
        term_subst.apply_rec_substitution_in_terms(Bindings, Old, New),
        !:Term = functor(Name, New, Place)
    ).

apply_rec_substitution_in_terms(Bindings, !Terms) :-
    list.map(term_subst.apply_rec_substitution_in_term(Bindings), !Terms).

term_list_to_var_list(Terms) = Vars :-
    ( if term_subst.term_list_to_var_list(Terms, Found) then
        Vars = Found
    else
        unexpected($pred, "not all vars")
    ).

term_list_to_var_list([], []).
term_list_to_var_list([variable(Var, _) | Terms], [Var | Vars]) :-
    term_subst.term_list_to_var_list(Terms, Vars).

var_list_to_term_list(Vars) =
    list.map(func(Var) = variable(Var, dummy_context), Vars).

var_list_to_term_list(Vars, term_subst.var_list_to_term_list(Vars)).
