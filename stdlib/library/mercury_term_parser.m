% Reading terms from streams, strings and tokens.
%
% Each reader has a variant `_with_op_table' that takes the operators to use
% in place of Mercury's. A file name only goes into the terms' contexts.

:- module mercury_term_parser.
:- interface.

:- import_module io.
:- import_module mercury_term_lexer.
:- import_module ops.
:- import_module term.
:- import_module varset.

    % The end of the input, a message with its line, or a term with its variables.
:- type read_term(T)
    --->    eof
    ;       error(string, int)
    ;       term(varset(T), term(T)).
:- type read_term == read_term(generic).

    % The next term of the current or a given stream.
:- pred read_term(read_term(T)::out, io::di, io::uo) is det.
:- pred read_term(io.text_input_stream::in, read_term(T)::out, io::di, io::uo)
    is det.
:- pred read_term_with_op_table(Ops::in, read_term(T)::out, io::di, io::uo)
    is det <= op_table(Ops).
:- pred read_term_with_op_table(io.text_input_stream::in, Ops::in,
    read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).

    % The same with a file name in place of the stream's own.
:- pred read_term_filename(string::in, read_term(T)::out, io::di, io::uo)
    is det.
:- pred read_term_filename(io.text_input_stream::in, string::in,
    read_term(T)::out, io::di, io::uo) is det.
:- pred read_term_filename_with_op_table(Ops::in, string::in,
    read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).
:- pred read_term_filename_with_op_table(io.text_input_stream::in, Ops::in,
    string::in, read_term(T)::out, io::di, io::uo) is det <= op_table(Ops).

    % Given a file name and a string, the place after its first term, and that.
:- pred read_term_from_string(string::in, string::in, posn::out,
    read_term(T)::out) is det.
:- pred read_term_from_string_with_op_table(Ops::in, string::in, string::in,
    posn::out, read_term(T)::out) is det <= op_table(Ops).

    % The same from a given place, reading only below a given offset.
:- pred read_term_from_substring(string::in, string::in, int::in, posn::in,
    posn::out, read_term(T)::out) is det.
:- pred read_term_from_substring_with_op_table(Ops::in, string::in, string::in,
    int::in, posn::in, posn::out, read_term(T)::out) is det <= op_table(Ops).

    % The same with each place in two parts.
:- pred read_term_from_linestr(string::in, string::in, int::in,
    line_context::in, line_context::out, line_posn::in, line_posn::out,
    read_term(T)::out) is det.
:- pred read_term_from_linestr_with_op_table(Ops::in, string::in, string::in,
    int::in, line_context::in, line_context::out, line_posn::in,
    line_posn::out, read_term(T)::out) is det <= op_table(Ops).

    % Given a file name and the tokens up to a full stop, their term.
:- pred parse_tokens(string::in, token_list::in, read_term(T)::out) is det.
:- pred parse_tokens_with_op_table(Ops::in, string::in, token_list::in,
    read_term(T)::out) is det <= op_table(Ops).

:- implementation.

:- import_module exception.
:- import_module float.
:- import_module integer.
:- import_module list.
:- import_module map.
:- import_module string.
:- import_module term_context.

read_term(Result, !IO) :-
    read_term_with_op_table(init_mercury_op_table, Result, !IO).
read_term(Stream, Result, !IO) :-
    read_term_with_op_table(Stream, init_mercury_op_table, Result, !IO).

read_term_with_op_table(Ops, Result, !IO) :-
    io.input_stream(Stream, !IO),
    read_term_with_op_table(Stream, Ops, Result, !IO).
read_term_with_op_table(Stream, Ops, Result, !IO) :-
    io.input_stream_name(Stream, File, !IO),
    read_term_filename_with_op_table(Stream, Ops, File, Result, !IO).

read_term_filename(File, Result, !IO) :-
    read_term_filename_with_op_table(init_mercury_op_table, File, Result, !IO).
read_term_filename(Stream, File, Result, !IO) :-
    read_term_filename_with_op_table(Stream, init_mercury_op_table, File,
        Result, !IO).

read_term_filename_with_op_table(Ops, File, Result, !IO) :-
    io.input_stream(Stream, !IO),
    read_term_filename_with_op_table(Stream, Ops, File, Result, !IO).
read_term_filename_with_op_table(Stream, Ops, File, Result, !IO) :-
    get_token_list(Stream, Tokens, !IO),
    parse_tokens_with_op_table(Ops, File, Tokens, Result).

read_term_from_string(File, String, End, Result) :-
    read_term_from_string_with_op_table(init_mercury_op_table, File, String,
        End, Result).

read_term_from_string_with_op_table(Ops, File, String, End, Result) :-
    read_term_from_substring_with_op_table(Ops, File, String, length(String),
        init_posn, End, Result).

read_term_from_substring(File, String, Limit, !Place, Result) :-
    read_term_from_substring_with_op_table(init_mercury_op_table, File, String,
        Limit, !Place, Result).

read_term_from_substring_with_op_table(Ops, File, String, Limit, !Place,
        Result) :-
    string_get_token_list_max(String, Limit, Tokens, !Place),
    parse_tokens_with_op_table(Ops, File, Tokens, Result).

read_term_from_linestr(File, String, Limit, !Line, !Place, Result) :-
    read_term_from_linestr_with_op_table(init_mercury_op_table, File, String,
        Limit, !Line, !Place, Result).

read_term_from_linestr_with_op_table(Ops, File, String, Limit, !Line, !Place,
        Result) :-
    linestr_get_token_list_max(String, Limit, Tokens, !Line, !Place),
    parse_tokens_with_op_table(Ops, File, Tokens, Result).

parse_tokens(File, Tokens, Result) :-
    parse_tokens_with_op_table(init_mercury_op_table, File, Tokens, Result).

parse_tokens_with_op_table(Ops, File, Tokens, Result) :-
    (
        Tokens = token_nil,
        Result = eof
    ;
        Tokens = token_cons(_, Line, _),
        ( if malformed_token(Tokens, Error) then
            Result = Error
        else
            Start = parser(Ops, File, Tokens, Line, varset.init, map.init),
            promise_equivalent_solutions [Result] parse_or_report(Start, Result)
        )
    ).

:- pred malformed_token(token_list::in, read_term(T)::out) is semidet.

malformed_token(token_cons(Token, Line, Rest), Error) :-
    ( if Token = error(Message) then
        Error = error("Syntax error: " ++ Message ++ ".", Line)
    else if Token = junk(_) then
        token_to_string(Token, Description),
        Error = error("Syntax error: " ++ Description ++ ".", Line)
    else if Token = io_error(_) then
        token_to_string(Token, Description),
        Error = error(Description, Line)
    else
        malformed_token(Rest, Error)
    ).

%---------------------------------------------------------------------------%
% Precedence climbing. A syntax error is thrown, and caught at the top.

:- type parser(Ops, T)
    --->    parser(
                table       :: Ops,
                file        :: string,
                tokens      :: token_list,
                last_line   :: int,
                variables   :: varset(T),
                by_name     :: map(string, var(T))
            ).

:- type syntax_error
    --->    syntax_error(string, int).

    % Between arguments a comma is no operator.
:- type place
    --->    anywhere
    ;       in_arguments.

:- pred parse_or_report(parser(Ops, T)::in, read_term(T)::out) is cc_multi
    <= op_table(Ops).

parse_or_report(Start, Result) :-
    ( try []
        ( whole_term(anywhere, Term, Start, AfterTerm),
          expect(end, "an operator, or `.'", AfterTerm, Finish) )
    then
        Result = term(Finish ^ variables, Term)
    catch syntax_error(Message, Line) ->
        Result = error(Message, Line)
    ).

:- pred take(token::out, parser(Ops, T)::in, parser(Ops, T)::out) is semidet.

take(Token, !P) :-
    !.P ^ tokens = token_cons(Token, Line, Rest),
    !P ^ tokens := Rest,
    !P ^ last_line := Line.

    % The context of the token last taken.
:- func here(parser(Ops, T)) = term_context.

here(P) = context(P ^ file, P ^ last_line).

:- pred expect(token::in, string::in, parser(Ops, T)::in, parser(Ops, T)::out)
    is det.

expect(Token, Wanted, !P) :-
    ( if take(Token, !P) then true else complain("expected " ++ Wanted, !.P) ).

    % Blames the next token.
:- pred complain(string::in, parser(Ops, T)::in) is erroneous.

complain(Fault, P) :-
    ( if P ^ tokens = token_cons(Token, TokenLine, _) then
        token_to_string(Token, Place),
        Line = TokenLine
    else
        Place = "end-of-file",
        Line = P ^ last_line
    ),
    throw(syntax_error("Syntax error at " ++ Place ++ ": " ++ Fault ++ ".", Line)).

:- pred whole_term(place::in, term(T)::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is det <= op_table(Ops).

whole_term(Place, Term, !P) :-
    term(Place, universal_priority(!.P ^ table), Term, !P).

    % A term whose operators have at least the priority Least.
:- pred term(place::in, priority::in, term(T)::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is det <= op_table(Ops).

term(Place, Least, Term, !P) :-
    left_term(Place, Least, Left, Priority, !P),
    rest_of_term(Place, Least, Left, Priority, Term, !P).

:- pred left_term(place::in, priority::in, term(T)::out, priority::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is det <= op_table(Ops).

left_term(Place, Least, Term, Priority, !P) :-
    Ops = !.P ^ table,
    Tightest = increment_priority(tightest_op_priority(Ops)),
    ( if take(name("-"), !P), take(Token, !P), negated(Token, Constant) then
        Term = functor(Constant, [], here(!.P)),
        Priority = Tightest
    else if
        take(name(Name), !P),
        prefix_operator(Ops, Name, Own, Rules),
        priority_ge(Own, Least),
        starts_operand(Ops, !.P ^ tokens)
    then
        Context = here(!.P),
        Leasts = list.map(min_priority_for_arg(Own), Rules),
        list.map_foldl(term(Place), Leasts, Operands, !P),
        Term = functor(atom(Name), Operands, Context),
        Priority = Own
    else
        simple_term(Simple, !P),
        applications(Simple, Term, !P),
        Priority = Tightest
    ).

:- pred negated(token::in, const::out) is semidet.

negated(integer(Base, Value, signed, Size),
    integer(term_base(Base), -Value, signed, term_size(Size))).
negated(float(Float), float(-Float)).

:- pred prefix_operator(Ops::in, string::in, priority::out,
    list(arg_prio_gt_or_ge)::out) is semidet <= op_table(Ops).

prefix_operator(Ops, Name, Priority, Rules) :-
    ( if lookup_binary_prefix_op(Ops, Name, Binary, First, Second) then
        Priority = Binary,
        Rules = [First, Second]
    else
        lookup_prefix_op(Ops, Name, Priority, Only),
        Rules = [Only]
    ).

    % Otherwise the prefix operator before these tokens is a plain name.
:- pred starts_operand(Ops::in, token_list::in) is semidet <= op_table(Ops).

starts_operand(Ops, token_cons(Token, _, Rest)) :-
    ( if Token = name(Name) then
        ( Rest = token_cons(open_ct, _, _)
        ; prefix_operator(Ops, Name, _, _)
        ; not lookup_infix_op(Ops, Name, _, _, _)
        )
    else
        not list.member(Token,
            [open_ct, close, close_list, close_curly, ht_sep, comma, end])
    ).

:- pred rest_of_term(place::in, priority::in, term(T)::in, priority::in,
    term(T)::out, parser(Ops, T)::in, parser(Ops, T)::out) is det
    <= op_table(Ops).

rest_of_term(Place, Least, Left, LeftPriority, Term, !P) :-
    ( if
        infix_operator(Place, Operator, Priority, First, Second, !P),
        fits(Least, LeftPriority, Priority, First)
    then
        term(Place, min_priority_for_arg(Priority, Second), Right, !P),
        Combined = add_arguments(Operator, [Left, Right]),
        rest_of_term(Place, Least, Combined, Priority, Term, !P)
    else if
        take(name(Name), !P),
        lookup_postfix_op(!.P ^ table, Name, Priority, Only),
        fits(Least, LeftPriority, Priority, Only)
    then
        Combined = functor(atom(Name), [Left], here(!.P)),
        rest_of_term(Place, Least, Combined, Priority, Term, !P)
    else
        Term = Left
    ).

:- pred fits(priority::in, priority::in, priority::in, arg_prio_gt_or_ge::in)
    is semidet.

fits(Least, LeftPriority, Priority, Rule) :-
    priority_ge(Priority, Least),
    priority_ge(LeftPriority, min_priority_for_arg(Priority, Rule)).

:- pred infix_operator(place::in, term(T)::out, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is semidet <= op_table(Ops).

infix_operator(Place, Operator, Priority, First, Second, !P) :-
    take(Token, !P),
    ( if Token = name("`") then
        lookup_operator_term(!.P ^ table, Priority, First, Second),
        backquoted(Operator, !P)
    else
        ( Token = name(Name)
        ; Token = comma, Place = anywhere, Name = ","
        ; Token = ht_sep, Place = anywhere, Name = "|"
        ),
        lookup_infix_op(!.P ^ table, Name, Priority, First, Second),
        Operator = functor(atom(Name), [], here(!.P))
    ).

    % A variable or a qualified name, and the closing backquote.
:- pred backquoted(term(T)::out, parser(Ops, T)::in, parser(Ops, T)::out)
    is det <= op_table(Ops).

backquoted(Operator, !P) :-
    simple_term(First, !P),
    qualifiers(First, Operator, !P),
    expect(name("`"), "a closing backquote", !P).

:- pred qualifiers(term(T)::in, term(T)::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is det.

qualifiers(Module, Term, !P) :-
    ( if take(name("."), !P), take(name(Name), !P) then
        Inner = functor(atom(Name), [], here(!.P)),
        qualifiers(functor(atom("."), [Module, Inner], here(!.P)), Term, !P)
    else
        Term = Module
    ).

:- func add_arguments(term(T), list(term(T))) = term(T).

add_arguments(Operator, Arguments) =
    ( if Operator = functor(Name, [], Context) then
        functor(Name, Arguments, Context)
    else if Operator = functor(atom("."), [Module, Inner], Context) then
        functor(atom("."), [Module, add_arguments(Inner, Arguments)], Context)
    else
        application(Operator, Arguments)
    ).

:- func application(term(T), list(term(T))) = term(T).

application(Callee, Arguments) =
    functor(atom(""), [Callee | Arguments], get_term_context(Callee)).

:- pred applications(term(T)::in, term(T)::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is det <= op_table(Ops).

applications(Callee, Term, !P) :-
    ( if optional_arguments(Arguments, !P) then
        applications(application(Callee, Arguments), Term, !P)
    else
        Term = Callee
    ).

:- pred optional_arguments(list(term(T))::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is semidet <= op_table(Ops).

optional_arguments(Arguments, !P) :-
    take(open_ct, !P),
    arguments(Arguments, !P),
    expect(close, "`,', `)', or operator", !P).

:- pred arguments(list(term(T))::out, parser(Ops, T)::in, parser(Ops, T)::out)
    is det <= op_table(Ops).

arguments([First | Rest], !P) :-
    whole_term(in_arguments, First, !P),
    ( if take(comma, !P) then arguments(Rest, !P) else Rest = [] ).

:- pred simple_term(term(T)::out, parser(Ops, T)::in, parser(Ops, T)::out)
    is det <= op_table(Ops).

simple_term(Term, !P) :-
    ( if take(Token, !P), term_from(Token, here(!.P), Found, !P) then
        Term = Found
    else
        complain("unexpected token at start of (sub)term", !.P)
    ).

    % The term that starts with this token, if any can.
:- pred term_from(token::in, term_context::in, term(T)::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is semidet <= op_table(Ops).

term_from(name(Name), Context, Term, !P) :-
    named_term(Name, Context, Term, !P).
term_from(variable(Name), Context, variable(Var, Context), !P) :-
    variable_named(Name, Var, !P).
term_from(integer(Base, Value, Signedness, Size), Context, Term, !P) :-
    Sign = ( if Signedness = signed then signed else unsigned ),
    Literal = term.integer(term_base(Base), Value, Sign, term_size(Size)),
    Term = functor(Literal, [], Context).
term_from(float(Float), Context, functor(float(Float), [], Context), !P).
term_from(mercury_term_lexer.string(Text), Context,
        functor(term.string(Text), [], Context), !P).
term_from(implementation_defined(Name), Context,
        functor(implementation_defined(Name), [], Context), !P).
term_from(Token, _, Term, !P) :-
    ( Token = open ; Token = open_ct ),
    whole_term(anywhere, Term, !P),
    expect(close, "`)' or operator", !P).
term_from(open_list, Context, Term, !P) :-
    ( if take(close_list, !P) then
        named_term("[]", Context, Term, !P)
    else
        list_body(Term, !P)
    ).
term_from(open_curly, Context, Term, !P) :-
    ( if take(close_curly, !P) then
        named_term("{}", Context, Term, !P)
    else
        arguments(Arguments, !P),
        expect(close_curly, "`,', `}', or operator", !P),
        Term = functor(atom("{}"), Arguments, Context)
    ).

:- pred named_term(string::in, term_context::in, term(T)::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is det <= op_table(Ops).

named_term(Name, Context, functor(atom(Name), Arguments, Context), !P) :-
    ( if optional_arguments(Found, !P) then
        Arguments = Found
    else
        Arguments = []
    ).

:- pred list_body(term(T)::out, parser(Ops, T)::in, parser(Ops, T)::out)
    is det <= op_table(Ops).

list_body(List, !P) :-
    arguments(Elements, !P),
    ( if take(ht_sep, !P) then
        whole_term(in_arguments, Tail, !P),
        expect(close_list, "`]' or operator", !P)
    else
        expect(close_list, "`,', `|', `]', or operator", !P),
        Tail = functor(atom("[]"), [], here(!.P))
    ),
    Cons = (func(H, T) = functor(atom("[|]"), [H, T], get_term_context(H))),
    List = list.foldr(Cons, Elements, Tail).

:- pred variable_named(string::in, var(T)::out,
    parser(Ops, T)::in, parser(Ops, T)::out) is det.

variable_named(Name, Var, !P) :-
    ( if map.search(!.P ^ by_name, Name, Known) then
        Var = Known
    else if Name = "_" then
        new_var(Var, !.P ^ variables, Variables),
        !P ^ variables := Variables
    else
        new_named_var(Name, Var, !.P ^ variables, Variables),
        !P ^ variables := Variables,
        !P ^ by_name := map.set(!.P ^ by_name, Name, Var)
    ).

:- func term_base(mercury_term_lexer.integer_base) = term.integer_base.

term_base(base_2) = base_2.
term_base(base_8) = base_8.
term_base(base_10) = base_10.
term_base(base_16) = base_16.

:- func term_size(mercury_term_lexer.integer_size) = term.integer_size.

term_size(size_word) = size_word.
term_size(size_8_bit) = size_8_bit.
term_size(size_16_bit) = size_16_bit.
term_size(size_32_bit) = size_32_bit.
term_size(size_64_bit) = size_64_bit.
