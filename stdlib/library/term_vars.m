% The variables of terms, from left to right, with repetitions.

:- module term_vars.
:- interface.

:- import_module list.
:- import_module term.

    % Those of a term.
:- func vars_in_term(term(T)) = list(var(T)).
:- pred vars_in_term(term(T)::in, list(var(T))::out) is det.

    % Those of a term, put in front of a list.
:- pred vars_in_term_acc(term(T)::in, list(var(T))::in, list(var(T))::out)
    is det.

    % Those of several terms.
:- func vars_in_terms(list(term(T))) = list(var(T)).
:- pred vars_in_terms(list(term(T))::in, list(var(T))::out) is det.

    % Whether a variable occurs, or each occurrence in turn.
:- pred term_contains_var(term(T), var(T)).
:- mode term_contains_var(in, in) is semidet.
:- mode term_contains_var(in, out) is nondet.
:- pred terms_contain_var(list(term(T)), var(T)).
:- mode terms_contain_var(in, in) is semidet.
:- mode terms_contain_var(in, out) is nondet.

:- implementation.

vars_in_term(Term) = vars_in_terms([Term]).
vars_in_term(Term, vars_in_terms([Term])).

vars_in_term_acc(variable(Var, _), Later, [Var | Later]).
vars_in_term_acc(functor(_, Arguments, _), !Vars) :-
    foldr(vars_in_term_acc, Arguments, !Vars).

vars_in_terms(Terms) = Vars :-
    foldr(vars_in_term_acc, Terms, [], Vars).
vars_in_terms(Terms, vars_in_terms(Terms)).

term_contains_var(variable(Var, _), Var).
term_contains_var(functor(_, Arguments, _), Var) :-
    terms_contain_var(Arguments, Var).

terms_contain_var([Term | Terms], Var) :-
    ( term_contains_var(Term, Var)
    ; terms_contain_var(Terms, Var)
    ).
