% Varsets, renamings and substitutions.

:- module variables.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, map, mercury_term_parser, require, term, term_io.
:- import_module term_subst, term_unify, term_vars, varset.

main(!IO) :-
    parse("f(X, g(Y, X), _).", First, Pattern),
    parse("f(a, g(X, a), X).", Second, Unrenamed),
    varset.merge(First, Second, [Unrenamed], Merged, Instances),
    Vars = ensure_unique_names(varset.vars(Merged), "x", Merged),
    foldl(write_term_nl(Vars), [Pattern | Instances], !IO),
    io.write_line(vars_in_terms([Pattern | Instances]) : list(var), !IO),
    ( if
        first_term_list_subsumes_second([Pattern], Instances, Bindings),
        not first_term_list_subsumes_second(Instances, [Pattern], _)
    then
        term_subst.apply_rec_substitution_in_term(Bindings, Pattern, Bound),
        write_term_nl(Vars, Bound, !IO)
    else
        io.print_line("no subsumption", !IO)
    ),
    squash(Vars, vars_in_terms(Instances), Small, Renaming),
    term_subst.apply_renaming_in_terms(Renaming, Instances, Renamed),
    io.write_line(vars_in_terms(Renamed) : list(var), !IO),
    io.write_line(Small, !IO).

:- pred parse(string::in, varset::out, term::out) is det.
parse(Text, Vars, Term) :-
    ( if read_term_from_string("", Text, _, term(Vars0, Term0)) then
        Vars = Vars0,
        Term = Term0
    else
        error(Text)
    ).
