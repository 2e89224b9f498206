% Writing terms, and quoting names, strings and characters.
%
% Each text can be had as a string, written to the current or a given output
% stream, or sent to any `stream.writer'.

:- module term_io.
:- interface.

:- import_module char.
:- import_module io.
:- import_module ops.
:- import_module stream.
:- import_module term.
:- import_module varset.

    % A term, with Mercury's operators. A variable appears as its value in the
    % varset, or else as its name, or else as _0, _1 and so on.
:- func term_to_string(varset(T), term(T)) = string.
:- pred write_term(varset(T)::in, term(T)::in, io::di, io::uo) is det.
:- pred write_term(io.text_output_stream::in, varset(T)::in, term(T)::in,
    io::di, io::uo) is det.
:- pred format_term(Stream::in, varset(T)::in, term(T)::in, State::di,
    State::uo) is det <= stream.writer(Stream, string, State).

    % The same with a given operator table.
:- func term_with_op_table_to_string(OpTable, varset(T), term(T)) = string
    <= op_table(OpTable).
:- pred write_term_with_op_table(OpTable::in, varset(T)::in, term(T)::in,
    io::di, io::uo) is det <= op_table(OpTable).
:- pred write_term_with_op_table(io.text_output_stream::in, OpTable::in,
    varset(T)::in, term(T)::in, io::di, io::uo) is det <= op_table(OpTable).
:- pred format_term_with_op_table(Stream::in, OpTable::in, varset(T)::in,
    term(T)::in, State::di, State::uo) is det <= (op_table(OpTable),
    stream.writer(Stream, string, State)).

    % Those two, followed by a full stop and a newline.
:- func term_nl_to_string(varset(T), term(T)) = string.
:- pred write_term_nl(varset(T)::in, term(T)::in, io::di, io::uo) is det.
:- pred write_term_nl(io.text_output_stream::in, varset(T)::in, term(T)::in,
    io::di, io::uo) is det.
:- pred format_term_nl(Stream::in, varset(T)::in, term(T)::in, State::di,
    State::uo) is det <= stream.writer(Stream, string, State).
:- func term_nl_with_op_table_to_string(OpTable, varset(T), term(T)) = string
    <= op_table(OpTable).
:- pred write_term_nl_with_op_table(OpTable::in, varset(T)::in, term(T)::in,
    io::di, io::uo) is det <= op_table(OpTable).
:- pred write_term_nl_with_op_table(io.text_output_stream::in, OpTable::in,
    varset(T)::in, term(T)::in, io::di, io::uo) is det <= op_table(OpTable).
:- pred format_term_nl_with_op_table(Stream::in, OpTable::in, varset(T)::in,
    term(T)::in, State::di, State::uo) is det <= (op_table(OpTable),
    stream.writer(Stream, string, State)).

    % A variable, as it would appear in a term.
:- func variable_to_string(varset(T), var(T)) = string.
:- pred write_variable(varset(T)::in, var(T)::in, io::di, io::uo) is det.
:- pred write_variable(io.text_output_stream::in, varset(T)::in, var(T)::in,
    io::di, io::uo) is det.
:- pred format_variable(Stream::in, varset(T)::in, var(T)::in, State::di,
    State::uo) is det <= stream.writer(Stream, string, State).
:- func variable_with_op_table_to_string(OpTable, varset(T), var(T)) = string
    <= op_table(OpTable).
:- pred write_variable_with_op_table(OpTable::in, varset(T)::in, var(T)::in,
    io::di, io::uo) is det <= op_table(OpTable).
:- pred write_variable_with_op_table(io.text_output_stream::in, OpTable::in,
    varset(T)::in, var(T)::in, io::di, io::uo) is det <= op_table(OpTable).
:- pred format_variable_with_op_table(Stream::in, OpTable::in, varset(T)::in,
    var(T)::in, State::di, State::uo) is det <= (op_table(OpTable),
    stream.writer(Stream, string, State)).

    % A name or a literal.
:- func constant_to_string(const) = string.
:- pred write_constant(const::in, io::di, io::uo) is det.
:- pred write_constant(io.text_output_stream::in, const::in, io::di, io::uo)
    is det.
:- func format_constant(const) = string.
:- pred format_constant(Stream::in, const::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

    % A name, in quotes if it needs them.
:- func quoted_atom(string) = string.
:- pred quote_atom(string::in, io::di, io::uo) is det.
:- pred quote_atom(Stream::in, string::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred write_quoted_atom(string::in, io::di, io::uo) is det.
:- pred write_quoted_atom(io.text_output_stream::in, string::in, io::di,
    io::uo) is det.
:- pred format_quoted_atom(Stream::in, string::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

    % The same, also quoting a name made of symbols if other symbols may touch it.
:- type adjacent_to_graphic_token
    --->    maybe_adjacent_to_graphic_token
    ;       not_adjacent_to_graphic_token.
:- func quoted_atom_agt(string, adjacent_to_graphic_token) = string.
:- pred quote_atom_agt(string::in, adjacent_to_graphic_token::in, io::di,
    io::uo) is det.
:- pred quote_atom_agt(Stream::in, string::in, adjacent_to_graphic_token::in,
    State::di, State::uo) is det <= stream.writer(Stream, string, State).
:- pred write_quoted_atom_agt(string::in, adjacent_to_graphic_token::in,
    io::di, io::uo) is det.
:- pred write_quoted_atom_agt(io.text_output_stream::in, string::in,
    adjacent_to_graphic_token::in, io::di, io::uo) is det.
:- pred format_quoted_atom_agt(Stream::in, string::in,
    adjacent_to_graphic_token::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

    % A string with escapes, without quotes.
:- func escaped_string(string) = string.
:- pred write_escaped_string(string::in, io::di, io::uo) is det.
:- pred write_escaped_string(Stream::in, string::in, State::di, State::uo)
    is det <= stream.writer(Stream, string, State).
:- pred format_escaped_string(Stream::in, string::in, State::di, State::uo)
    is det <= stream.writer(Stream, string, State).

    % A string with escapes and quotes.
:- func quoted_string(string) = string.
:- pred quote_string(string::in, io::di, io::uo) is det.
:- pred quote_string(Stream::in, string::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred write_quoted_string(string::in, io::di, io::uo) is det.
:- pred write_quoted_string(io.text_output_stream::in, string::in, io::di,
    io::uo) is det.
:- pred format_quoted_string(Stream::in, string::in, State::di, State::uo)
    is det <= stream.writer(Stream, string, State).

    % A character, escaped if it needs to be, without quotes.
:- func escaped_char(char) = string.
:- func escaped_char_to_string(char) = string.
:- pred write_escaped_char(char::in, io::di, io::uo) is det.
:- pred write_escaped_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred format_escaped_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

    % The same as a relation.
:- pred string_is_escaped_char(char, string).
:- mode string_is_escaped_char(in, out) is det.
:- mode string_is_escaped_char(out, in) is semidet.

    % A character with escapes and quotes.
:- func quoted_char(char) = string.
:- func quoted_char_to_string(char) = string.
:- pred quote_char(char::in, io::di, io::uo) is det.
:- pred quote_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred write_quoted_char(char::in, io::di, io::uo) is det.
:- pred write_quoted_char(io.text_output_stream::in, char::in, io::di, io::uo)
    is det.
:- pred format_quoted_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

:- implementation.

:- import_module int.
:- import_module integer.
:- import_module list.
:- import_module string.
:- import_module term_context.
:- use_module private_builtin.

    % The pieces of text so far, last first; the varset, to which names are
    % added; and how many have been added.
:- type page(T)
    --->    page(
                pieces      :: list(string),
                variables   :: varset(T),
                invented    :: int
            ).

:- pred add(string::in, page(T)::in, page(T)::out) is det.

add(Text, Page, Page ^ pieces := [Text | Page ^ pieces]).

term_with_op_table_to_string(Ops, Vars, Term) = Text :-
    add_term(Ops, universal_priority(Ops), Term, page([], Vars, 0), Page),
    Text = append_list(reverse(Page ^ pieces)).

    % An operator whose priority is below Least needs parentheses.
:- pred add_term(Ops::in, priority::in, term(T)::in, page(T)::in, page(T)::out)
    is det <= op_table(Ops).

add_term(Ops, Least, variable(Var, _), !Page) :-
    Vars = !.Page ^ variables,
    ( if search_var(Vars, Var, Value) then
        add_term(Ops, Least, Value, !Page)
    else if search_name(Vars, Var, Name) then
        add(Name, !Page)
    else
        Name = "_" ++ int_to_string(!.Page ^ invented),
        !Page ^ invented := !.Page ^ invented + 1,
        !Page ^ variables := name_var(Vars, Var, Name),
        add(Name, !Page)
    ).
add_term(Ops, Least, functor(Constant, Arguments, _), !Page) :-
    ( if Constant = atom(Name), add_bracketed(Ops, Name, Arguments, !Page) then
        true
    else if
        Constant = atom(Name),
        lookup_op_infos(Ops, Name, Infos),
        add_operation(Ops, Least, Name, Infos, Arguments, !Page)
    then
        true
    else
        add(constant_text(Constant, maybe_adjacent_to_graphic_token), !Page),
        add_arguments(Ops, "(", Arguments, ")", !Page)
    ).

    % Lists, tuples and calls of variables. Fails for other terms.
:- pred add_bracketed(Ops::in, string::in, list(term(T))::in,
    page(T)::in, page(T)::out) is semidet <= op_table(Ops).

add_bracketed(Ops, "[|]", [Head, Tail], !Page) :-
    add("[", !Page),
    add_term(Ops, arg_priority(Ops), Head, !Page),
    add_tail(Ops, Tail, !Page).
add_bracketed(Ops, "{}", Arguments @ [First | Rest], !Page) :-
    (
        Rest = [],
        add("{ ", !Page),
        add_term(Ops, universal_priority(Ops), First, !Page),
        add(" }", !Page)
    ;
        Rest = [_ | _],
        add_arguments(Ops, "{", Arguments, "}", !Page)
    ).
add_bracketed(Ops, "", [Callee @ variable(_, _) | Arguments @ [_ | _]], !Page) :-
    add_term(Ops, tightest_op_priority(Ops), Callee, !Page),
    add_arguments(Ops, "(", Arguments, ")", !Page).

:- pred add_tail(Ops::in, term(T)::in, page(T)::in, page(T)::out) is det
    <= op_table(Ops).

add_tail(Ops, Tail, !Page) :-
    ( if Tail = variable(Var, _), search_var(!.Page ^ variables, Var, Value) then
        add_tail(Ops, Value, !Page)
    else if Tail = functor(atom("[|]"), [Head, Rest], _) then
        add(", ", !Page),
        add_term(Ops, arg_priority(Ops), Head, !Page),
        add_tail(Ops, Rest, !Page)
    else if Tail = functor(atom("[]"), [], _) then
        add("]", !Page)
    else
        add_arguments(Ops, " | ", [Tail], "]", !Page)
    ).

:- pred add_arguments(Ops::in, string::in, list(term(T))::in, string::in,
    page(T)::in, page(T)::out) is det <= op_table(Ops).

add_arguments(_, _, [], _, !Page).
add_arguments(Ops, Before, [First | Rest], Close, !Page) :-
    add(Before, !Page),
    add_term(Ops, arg_priority(Ops), First, !Page),
    ( Rest = [], add(Close, !Page)
    ; Rest = [_ | _], add_arguments(Ops, ", ", Rest, Close, !Page)
    ).

:- type part(T)
    --->    text(string)
    ;       operand(arg_prio_gt_or_ge, term(T)).

    % Fails unless the name is an operator with this many operands.
:- pred add_operation(Ops::in, priority::in, string::in, op_infos::in,
    list(term(T))::in, page(T)::in, page(T)::out) is semidet <= op_table(Ops).

add_operation(Ops, Least, Name, Infos, Arguments, !Page) :-
    ( if Arguments = [] then
        Least \= universal_priority(Ops),
        add("(" ++ quoted_atom(Name) ++ ")", !Page)
    else
        layout(Name, Infos, Arguments, Priority, Parts),
        ( if priority_lt(Priority, Least) then
            Enclosed = [text("(") | Parts] ++ [text(")")]
        else
            Enclosed = Parts
        ),
        list.foldl(add_part(Ops, Priority), Enclosed, !Page)
    ).

:- pred layout(string::in, op_infos::in, list(term(T))::in, priority::out,
    list(part(T))::out) is semidet.

layout(Name, Infos, [Only], Priority, Parts) :-
    ( if Infos ^ oi_prefix = pre(Prefix, Rule) then
        Priority = Prefix,
        Parts = [text(quoted_atom(Name) ++ " "), operand(Rule, Only)]
    else
        Infos ^ oi_postfix = post(Priority, Rule),
        Parts = [operand(Rule, Only), text(" " ++ quoted_atom(Name))]
    ).
layout(Name, Infos, [Left, Right], Priority, Parts) :-
    ( if Infos ^ oi_infix = in(Infix, First, Second) then
        Priority = Infix,
        Parts = [operand(First, Left), text(infix_text(Name, Right)),
            operand(Second, Right)]
    else
        Infos ^ oi_binary_prefix = bin_pre(Priority, First, Second),
        Parts = [text(quoted_atom(Name) ++ " "), operand(First, Left),
            text(" "), operand(Second, Right)]
    ).

    % A dot followed by a space would end the term, and one followed by a
    % digit could make a float.
:- func infix_text(string, term(T)) = string.

infix_text(Name, Right) =
    ( if Name = "," then
        ", "
    else if Name \= "." then
        " " ++ quoted_atom(Name) ++ " "
    else if Right = functor(Constant, _, _), Constant \= atom(_) then
        "'.'"
    else
        "."
    ).

:- pred add_part(Ops::in, priority::in, part(T)::in, page(T)::in, page(T)::out)
    is det <= op_table(Ops).

add_part(_, _, text(Text), !Page) :-
    add(Text, !Page).
add_part(Ops, Priority, operand(Rule, Term), !Page) :-
    add_term(Ops, min_priority_for_arg(Priority, Rule), Term, !Page).

:- func constant_text(const, adjacent_to_graphic_token) = string.

constant_text(atom(Name), Adjacency) = quoted_atom_agt(Name, Adjacency).
constant_text(string(String), _) = quoted_string(String).
constant_text(float(Float), _) = float_to_string(Float).
constant_text(implementation_defined(Name), _) = "$" ++ Name.
constant_text(integer(Base, Value, Signedness, Size), _) = Text :-
    radix(Base, Radix, Prefix),
    Sign = ( if Value < integer.zero then "-" else "" ),
    Digits = integer.to_base_string(integer.abs(Value), Radix),
    Text = Sign ++ Prefix ++ Digits ++ literal_suffix(Signedness, Size).

:- pred radix(integer_base::in, int::out, string::out) is det.

radix(base_2, 2, "0b").
radix(base_8, 8, "0o").
radix(base_10, 10, "").
radix(base_16, 16, "0x").

:- func literal_suffix(signedness, integer_size) = string.

literal_suffix(signed, Size) =
    ( if Size = size_word then "" else "i" ++ bits(Size) ).
literal_suffix(unsigned, Size) = "u" ++ bits(Size).

:- func bits(integer_size) = string.

bits(size_word) = "".
bits(size_8_bit) = "8".
bits(size_16_bit) = "16".
bits(size_32_bit) = "32".
bits(size_64_bit) = "64".

term_to_string(Vars, Term) =
    term_with_op_table_to_string(init_mercury_op_table, Vars, Term).

term_nl_to_string(Vars, Term) = term_to_string(Vars, Term) ++ ".\n".

term_nl_with_op_table_to_string(Ops, Vars, Term) =
    term_with_op_table_to_string(Ops, Vars, Term) ++ ".\n".

variable_to_string(Vars, Var) =
    term_to_string(Vars, variable(Var, dummy_context)).

variable_with_op_table_to_string(Ops, Vars, Var) =
    term_with_op_table_to_string(Ops, Vars, variable(Var, dummy_context)).

constant_to_string(Constant) =
    constant_text(Constant, not_adjacent_to_graphic_token).

format_constant(Constant) = constant_to_string(Constant).

:- pragma primitive(func(quoted_atom/1), "syntax.quote_atom").

:- func quoted_beside_graphic(string) = string.
:- pragma primitive(func(quoted_beside_graphic/1),
    "syntax.quote_atom_beside_graphic").

quoted_atom_agt(Name, not_adjacent_to_graphic_token) = quoted_atom(Name).
quoted_atom_agt(Name, maybe_adjacent_to_graphic_token) =
    quoted_beside_graphic(Name).

quoted_string(String) = private_builtin.write_to_string(String).
quoted_char(Char) = private_builtin.write_to_string(Char).
quoted_char_to_string(Char) = quoted_char(Char).

escaped_string(String) = unquoted(quoted_string(String)).
escaped_char(Char) = unquoted(quoted_char(Char)).
escaped_char_to_string(Char) = escaped_char(Char).

:- func unquoted(string) = string.

unquoted(Text) = string.between(Text, 1, string.length(Text) - 1).

:- pragma promise_equivalent_clauses(pred(string_is_escaped_char/2)).

string_is_escaped_char(Char::in, Text::out) :-
    Text = escaped_char(Char).
string_is_escaped_char(Char::out, Text::in) :-
    private_builtin.read_from_string("'" ++ Text ++ "'.", 1, Outcome),
    Outcome = private_builtin.read_value(Char),
    escaped_char(Char) = Text.

%---------------------------------------------------------------------------%
% The same texts, sent to streams.

write_term(Vars, Term, !IO) :-
    io.write_string(term_to_string(Vars, Term), !IO).
write_term(Stream, Vars, Term, !IO) :-
    io.write_string(Stream, term_to_string(Vars, Term), !IO).
format_term(Stream, Vars, Term, !State) :-
    stream.put(Stream, term_to_string(Vars, Term), !State).

write_term_with_op_table(Ops, Vars, Term, !IO) :-
    io.write_string(term_with_op_table_to_string(Ops, Vars, Term), !IO).
write_term_with_op_table(Stream, Ops, Vars, Term, !IO) :-
    io.write_string(Stream,
        term_with_op_table_to_string(Ops, Vars, Term), !IO).
format_term_with_op_table(Stream, Ops, Vars, Term, !State) :-
    stream.put(Stream, term_with_op_table_to_string(Ops, Vars, Term), !State).

write_term_nl(Vars, Term, !IO) :-
    io.write_string(term_nl_to_string(Vars, Term), !IO).
write_term_nl(Stream, Vars, Term, !IO) :-
    io.write_string(Stream, term_nl_to_string(Vars, Term), !IO).
format_term_nl(Stream, Vars, Term, !State) :-
    stream.put(Stream, term_nl_to_string(Vars, Term), !State).

write_term_nl_with_op_table(Ops, Vars, Term, !IO) :-
    io.write_string(term_nl_with_op_table_to_string(Ops, Vars, Term), !IO).
write_term_nl_with_op_table(Stream, Ops, Vars, Term, !IO) :-
    io.write_string(Stream,
        term_nl_with_op_table_to_string(Ops, Vars, Term), !IO).
format_term_nl_with_op_table(Stream, Ops, Vars, Term, !State) :-
    stream.put(Stream,
        term_nl_with_op_table_to_string(Ops, Vars, Term), !State).

write_variable(Vars, Var, !IO) :-
    io.write_string(variable_to_string(Vars, Var), !IO).
write_variable(Stream, Vars, Var, !IO) :-
    io.write_string(Stream, variable_to_string(Vars, Var), !IO).
format_variable(Stream, Vars, Var, !State) :-
    stream.put(Stream, variable_to_string(Vars, Var), !State).

write_variable_with_op_table(Ops, Vars, Var, !IO) :-
    io.write_string(variable_with_op_table_to_string(Ops, Vars, Var), !IO).
write_variable_with_op_table(Stream, Ops, Vars, Var, !IO) :-
    io.write_string(Stream,
        variable_with_op_table_to_string(Ops, Vars, Var), !IO).
format_variable_with_op_table(Stream, Ops, Vars, Var, !State) :-
    stream.put(Stream,
        variable_with_op_table_to_string(Ops, Vars, Var), !State).

write_constant(Constant, !IO) :-
    io.write_string(constant_to_string(Constant), !IO).
write_constant(Stream, Constant, !IO) :-
    io.write_string(Stream, constant_to_string(Constant), !IO).
format_constant(Stream, Constant, !State) :-
    stream.put(Stream, constant_to_string(Constant), !State).

quote_atom(Name, !IO) :-
    io.write_string(quoted_atom(Name), !IO).
write_quoted_atom(Name, !IO) :-
    io.write_string(quoted_atom(Name), !IO).
write_quoted_atom(Stream, Name, !IO) :-
    io.write_string(Stream, quoted_atom(Name), !IO).
quote_atom(Stream, Name, !State) :-
    stream.put(Stream, quoted_atom(Name), !State).
format_quoted_atom(Stream, Name, !State) :-
    stream.put(Stream, quoted_atom(Name), !State).

quote_atom_agt(Name, Adjacency, !IO) :-
    io.write_string(quoted_atom_agt(Name, Adjacency), !IO).
write_quoted_atom_agt(Name, Adjacency, !IO) :-
    io.write_string(quoted_atom_agt(Name, Adjacency), !IO).
write_quoted_atom_agt(Stream, Name, Adjacency, !IO) :-
    io.write_string(Stream, quoted_atom_agt(Name, Adjacency), !IO).
quote_atom_agt(Stream, Name, Adjacency, !State) :-
    stream.put(Stream, quoted_atom_agt(Name, Adjacency), !State).
format_quoted_atom_agt(Stream, Name, Adjacency, !State) :-
    stream.put(Stream, quoted_atom_agt(Name, Adjacency), !State).

quote_string(String, !IO) :-
    io.write_string(quoted_string(String), !IO).
write_quoted_string(String, !IO) :-
    io.write_string(quoted_string(String), !IO).
write_quoted_string(Stream, String, !IO) :-
    io.write_string(Stream, quoted_string(String), !IO).
quote_string(Stream, String, !State) :-
    stream.put(Stream, quoted_string(String), !State).
format_quoted_string(Stream, String, !State) :-
    stream.put(Stream, quoted_string(String), !State).

quote_char(Char, !IO) :-
    io.write_string(quoted_char(Char), !IO).
write_quoted_char(Char, !IO) :-
    io.write_string(quoted_char(Char), !IO).
write_quoted_char(Stream, Char, !IO) :-
    io.write_string(Stream, quoted_char(Char), !IO).
quote_char(Stream, Char, !State) :-
    stream.put(Stream, quoted_char(Char), !State).
format_quoted_char(Stream, Char, !State) :-
    stream.put(Stream, quoted_char(Char), !State).

write_escaped_string(String, !IO) :-
    io.write_string(escaped_string(String), !IO).
write_escaped_string(Stream, String, !State) :-
    stream.put(Stream, escaped_string(String), !State).
format_escaped_string(Stream, String, !State) :-
    stream.put(Stream, escaped_string(String), !State).

write_escaped_char(Char, !IO) :-
    io.write_string(escaped_char(Char), !IO).
write_escaped_char(Stream, Char, !State) :-
    stream.put(Stream, escaped_char(Char), !State).
format_escaped_char(Stream, Char, !State) :-
    stream.put(Stream, escaped_char(Char), !State).
