% Terms are read from a stream, unified, converted and written.

:- module terms.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, list, map, maybe, mercury_term_parser, term, term_conversion, term_io, term_subst, term_unify, varset.

main(!IO) :-
    read_term(Result : read_term, !IO),
    (
        Result = eof
    ;
        Result = error(Message, Line),
        io.write_line({Line, Message}, !IO),
        main(!IO)
    ;
        Result = term(Vars, Term),
        handle(Vars, Term, !IO),
        main(!IO)
    ).

:- pred handle(varset::in, term::in, io::di, io::uo) is det.
handle(Vars, Term, !IO) :-
    ( if Term = functor(atom("="), [Left, Right], _) then
        ( if unify_terms(Left, Right, map.init, Bindings) then
            write_term_nl(set_bindings(Vars, Bindings), Left, !IO)
        else
            io.print_line("no unifier", !IO)
        )
    else if term_to_type(Term, Value : list({maybe(int8), char})) then
        io.write_line(Value, !IO),
        write_term_nl(Vars, type_to_term(Value), !IO)
    else
        io.write(get_term_context(Term), !IO),
        io.write_string(" ", !IO),
        write_term_nl(Vars, Term, !IO)
    ).
