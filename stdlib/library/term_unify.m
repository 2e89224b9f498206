% Unification of terms, with the occurs check.

:- module term_unify.
:- interface.

:- import_module list.
:- import_module term.

    % Extend the bindings so that two terms, or two lists of them, are equal.
:- pred unify_terms(term(T)::in, term(T)::in, substitution(T)::in,
    substitution(T)::out) is semidet.
:- pred unify_term_lists(list(term(T))::in, list(term(T))::in,
    substitution(T)::in, substitution(T)::out) is semidet.

    % The same without binding any of the listed variables.
:- pred unify_terms_dont_bind(term(T)::in, term(T)::in, list(var(T))::in,
    substitution(T)::in, substitution(T)::out) is semidet.
:- pred unify_term_lists_dont_bind(list(term(T))::in, list(term(T))::in,
    list(var(T))::in, substitution(T)::in, substitution(T)::out) is semidet.

    % The bindings that turn the first terms into the second.
:- pred first_term_list_subsumes_second(list(term(T))::in, list(term(T))::in,
    substitution(T)::out) is semidet.

:- implementation.

:- import_module map.
:- import_module term_subst.
:- import_module term_vars.

unify_terms(Left, Right, !Bindings) :-
    unify_terms_dont_bind(Left, Right, [], !Bindings).

unify_term_lists(Lefts, Rights, !Bindings) :-
    unify_term_lists_dont_bind(Lefts, Rights, [], !Bindings).

unify_terms_dont_bind(Left0, Right0, Fixed, !Bindings) :-
    Left = resolve(!.Bindings, Left0),
    Right = resolve(!.Bindings, Right0),
    ( if Left = variable(Var, _), Right = variable(Var, _) then
        true
    else if Left = variable(Var, _), not list.member(Var, Fixed) then
        bind(Var, Right, !Bindings)
    else if Right = variable(Var, _), not list.member(Var, Fixed) then
        bind(Var, Left, !Bindings)
    else
        Left = functor(Name, Lefts, _),
        Right = functor(Name, Rights, _),
        unify_term_lists_dont_bind(Lefts, Rights, Fixed, !Bindings)
    ).

unify_term_lists_dont_bind([], [], _, !Bindings).
unify_term_lists_dont_bind([Left | Lefts], [Right | Rights], Fixed,
        !Bindings) :-
    unify_terms_dont_bind(Left, Right, Fixed, !Bindings),
    unify_term_lists_dont_bind(Lefts, Rights, Fixed, !Bindings).

    % Follows bindings until the term is a functor or an unbound variable.
:- func resolve(substitution(T), term(T)) = term(T).

resolve(Bindings, Term) =
    ( if Term = variable(Var, _), map.search(Bindings, Var, Value) then
        resolve(Bindings, Value)
    else
        Term
    ).

:- pred bind(var(T)::in, term(T)::in, substitution(T)::in,
    substitution(T)::out) is semidet.

bind(Var, Value, !Bindings) :-
    not var_occurs_in_subst_term(Var, !.Bindings, Value),
    map.set(Var, Value, !Bindings).

first_term_list_subsumes_second(General, Specific, Bindings) :-
    Fixed = vars_in_terms(Specific),
    unify_term_lists_dont_bind(General, Specific, Fixed, map.init, Bindings).
