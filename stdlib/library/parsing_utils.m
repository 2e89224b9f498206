% Parts for recursive-descent parsers of strings. A parser is called as
% Parser(Source, Result, !Position), and fails if the text there does not
% match. Parsers of tokens also skip the white space after them.

:- module parsing_utils.
:- interface.

:- import_module char.
:- import_module list.
:- import_module maybe.
:- import_module unit.

    % The text being parsed, and a position in it.
:- type src.
:- type ps.

:- type parser(T) == pred(src, T, ps, ps).
:- inst parser == (pred(in, out, in, out) is semidet).

    % A parser that also threads a value of its own.
:- type parser_with_state(T, S) == pred(src, T, S, S, ps, ps).
:- inst parser_with_state == (pred(in, out, in, out, in, out) is semidet).

    % Decides what white space is: it may take in comments, for one.
:- type skip_whitespace_pred == parser(unit).

    % An error is placed at the furthest point that the parser reached.
:- type parse_result(T)
    --->    ok(T)
    ;       error(
                error_message   :: maybe(string),
                error_line      :: int,
                error_col       :: int
            ).

    % Where the lines of a source start.
:- type line_numbers.

    % Runs a parser from the start of a string. By default, `whitespace' does
    % the skipping.
:- pred parse(string::in, skip_whitespace_pred::in(parser),
    parser(T)::in(parser), parse_result(T)::out) is cc_multi.
:- pred parse(string::in, parser(T)::in(parser), parse_result(T)::out)
    is cc_multi.

    % A source and its start, to call a parser on directly.
:- pred new_src_and_ps(string::in, skip_whitespace_pred::in(parser), src::out,
    ps::out) is det.
:- pred new_src_and_ps(string::in, src::out, ps::out) is det.

    % What a source was made of, and the length of its text.
:- pred input_string(src::in, string::out, int::out) is det.
:- pred get_skip_whitespace_pred(src::in, skip_whitespace_pred::out(parser))
    is det.

    % The number of bytes before a position.
:- pred current_offset(src::in, int::out, ps::in, ps::out) is det.

    % The text from one offset up to another. It fails if that is not a range
    % of the text.
:- pred input_substring(src::in, int::in, int::in, string::out) is semidet.

    % Turns offsets into lines and columns, both counted from 1.
:- func src_to_line_numbers(src) = line_numbers.
:- pred offset_to_line_number_and_position(line_numbers::in, int::in, int::out,
    int::out) is det.

    % Any one character. The second leaves the place of a later error where it
    % was.
:- pred next_char(src::in, char::out, ps::in, ps::out) is semidet.
:- pred next_char_no_progress(src::in, char::out, ps::in, ps::out) is semidet.

    % One of the characters of a string.
:- pred char_in_class(string::in, src::in, char::out, ps::in, ps::out)
    is semidet.

    % Just this token.
:- pred punct(string::in, src::in, unit::out, ps::in, ps::out) is semidet.

    % keyword(WordChars, Word): the word, with none of those characters after
    % it. ikeyword ignores ASCII case.
:- pred keyword(string::in, string::in, src::in, unit::out, ps::in, ps::out)
    is semidet.
:- pred ikeyword(string::in, string::in, src::in, unit::out, ps::in, ps::out)
    is semidet.

    % identifier(FirstChars, OtherChars): the longest such name.
:- pred identifier(string::in, string::in, src::in, string::out, ps::in,
    ps::out) is semidet.

    % Any amount of white space; the rest of the line with its newline.
:- pred whitespace(src::in, unit::out, ps::in, ps::out) is semidet.
:- pred skip_to_eol(src::in, unit::out, ps::in, ps::out) is semidet.

    % The end of the text.
:- pred eof(src::in, unit::out, ps::in, ps::out) is semidet.

    % Digits with an optional minus sign, which are not the start of a float.
    % One too large for an int fails.
:- pred int_literal_as_string(src::in, string::out, ps::in, ps::out)
    is semidet.
:- pred int_literal(src::in, int::out, ps::in, ps::out) is semidet.

    % Digits with an optional minus sign, a point, digits, and an optional
    % exponent.
:- pred float_literal_as_string(src::in, string::out, ps::in, ps::out)
    is semidet.
:- pred float_literal(src::in, float::out, ps::in, ps::out) is semidet.

    % The text between two of this quote. A backslash protects the next
    % character, and stays in the result.
:- pred string_literal(char::in, src::in, string::out, ps::in, ps::out)
    is semidet.

    % The results of running a parser at most once, as often as it matches, and
    % at least once.
:- pred optional(parser(T)::in(parser), src::in, maybe(T)::out, ps::in,
    ps::out) is semidet.
:- pred optional(parser_with_state(T, S)::in(parser_with_state), src::in,
    maybe(T)::out, S::in, S::out, ps::in, ps::out) is semidet.
:- pred zero_or_more(parser(T)::in(parser), src::in, list(T)::out, ps::in,
    ps::out) is semidet.
:- pred zero_or_more(parser_with_state(T, S)::in(parser_with_state), src::in,
    list(T)::out, S::in, S::out, ps::in, ps::out) is semidet.
:- pred one_or_more(parser(T)::in(parser), src::in, list(T)::out, ps::in,
    ps::out) is semidet.
:- pred one_or_more(parser_with_state(T, S)::in(parser_with_state), src::in,
    list(T)::out, S::in, S::out, ps::in, ps::out) is semidet.

    % brackets(Open, Close, Parser): what the parser finds between two tokens.
:- pred brackets(string::in, string::in, parser(T)::in(parser), src::in,
    T::out, ps::in, ps::out) is semidet.
:- pred brackets(string::in, string::in, parser_with_state(T,
    S)::in(parser_with_state), src::in, T::out, S::in, S::out, ps::in, ps::out)
    is semidet.

    % Any number of matches, with a token between them; for the second, a
    % comma.
:- pred separated_list(string::in, parser(T)::in(parser), src::in,
    list(T)::out, ps::in, ps::out) is semidet.
:- pred separated_list(string::in, parser_with_state(T,
    S)::in(parser_with_state), src::in, list(T)::out, S::in, S::out, ps::in,
    ps::out) is semidet.
:- pred comma_separated_list(parser(T)::in(parser), src::in, list(T)::out,
    ps::in, ps::out) is semidet.
:- pred comma_separated_list(parser_with_state(T, S)::in(parser_with_state),
    src::in, list(T)::out, S::in, S::out, ps::in, ps::out) is semidet.

    % Fails, and leaves a message that `parse' reports unless the parser gets
    % further. It is placed at the position, or at a given offset.
:- pred fail_with_message(string::in, src::in, T::out, ps::in, ps::out)
    is semidet.
:- pred fail_with_message(string::in, int::in, src::in, T::out, ps::in,
    ps::out) is semidet.

:- implementation.

:- import_module array.
:- import_module int.
:- import_module mutvar.
:- import_module string.

    % The two cells outlive failure. They never affect whether a parser
    % succeeds, and only `parse', which is cc_multi, shows them.
:- type src
    --->    src(
                text        :: string,
                skip        :: skip_whitespace_pred,
                furthest    :: mutvar(int),
                complaint   :: mutvar(maybe(complaint))
            ).

    % A message and its offset. It counts until parsing gets further than that.
:- type complaint
    --->    complaint(string, int).

:- type ps == int.
:- type line_numbers == array(int).

parse(Text, Parser, Result) :- parse(Text, whitespace, Parser, Result).

:- pragma promise_pure(pred(parse/4)).
parse(Text, Skip, Parser, Result) :-
    new_src_and_ps(Text, Skip, Source, Start),
    ( if Parser(Source, Value, Start, _) then
        Outcome = ok(Value)
    else
        impure get_mutvar(Source ^ furthest, Offset),
        impure get_mutvar(Source ^ complaint, Latest),
        Message =
            ( if Latest = yes(complaint(Words, Offset)) then
                yes(Words)
            else
                no
            ),
        offset_to_line_number_and_position(src_to_line_numbers(Source), Offset,
            Line, Column),
        Outcome = error(Message, Line, Column)
    ),
    cc_multi_equal(Outcome, Result).

new_src_and_ps(Text, Source, Start) :-
    new_src_and_ps(Text, whitespace, Source, Start).

:- pragma promise_pure(pred(new_src_and_ps/4)).
new_src_and_ps(Text, Skip, src(Text, Skip, Furthest, Complaint), 0) :-
    impure new_mutvar(0, Furthest),
    impure new_mutvar(no, Complaint).

input_string(Source, Source ^ text, string.length(Source ^ text)).
current_offset(_, Offset, Offset, Offset).

get_skip_whitespace_pred(Source, as_parser(Source ^ skip)).

    % Only a parser is ever stored in a source.
:- func as_parser(skip_whitespace_pred::in)
    = (skip_whitespace_pred::out(parser)) is det.
:- pragma primitive(func(as_parser/1), "lower.cast").

input_substring(Source, Start, End, between(Source ^ text, Start, End)) :-
    0 =< Start, Start =< End, End =< string.length(Source ^ text).

src_to_line_numbers(Source) = array.from_list(line_starts(Source ^ text, 0)).

:- func line_starts(string, int) = list(int).
line_starts(Text, Start) = [Start | Later] :-
    ( if find_first_char_start(Text, '\n', Start, Newline) then
        Later = line_starts(Text, Newline + 1)
    else
        Later = []
    ).

offset_to_line_number_and_position(Starts, Offset, Index + 1, Column) :-
    Index = ( if approx_binary_search(Starts, Offset, At) then At else 0 ),
    Column = Offset - array.lookup(Starts, Index) + 1.

    % Notes that parsing has come this far.
:- pred reach(src::in, ps::in, ps::out) is det.
:- pragma promise_pure(pred(reach/3)).
reach(Source, Offset, Offset) :-
    impure get_mutvar(Source ^ furthest, Furthest),
    impure set_mutvar(Source ^ furthest, max(Offset, Furthest)).

fail_with_message(Message, Source, Value, !PS) :-
    fail_with_message(Message, !.PS, Source, Value, !PS).

:- pragma promise_pure(pred(fail_with_message/6)).
fail_with_message(Message, Offset, Source, Value, !PS) :-
    impure set_mutvar(Source ^ furthest, Offset),
    impure set_mutvar(Source ^ complaint, yes(complaint(Message, Offset))),
    list.index0([], 0, Value).

next_char(Source, Char, !PS) :-
    reach(Source, !PS),
    next_char_no_progress(Source, Char, !PS).

next_char_no_progress(Source, Char, !PS) :-
    index_next(Source ^ text, !PS, Char).

char_in_class(Class, Source, Char, !PS) :-
    next_char(Source, Char, !PS),
    contains_char(Class, Char).

eof(Source, unit, !PS) :- !.PS >= string.length(Source ^ text).

:- pred skip_while(pred(char)::in(pred(in)
    is semidet), src::in, ps::in, ps::out) is det.
skip_while(Test, Source, !PS) :-
    ( if next_char(Source, Char, !PS), Test(Char) then
        skip_while(Test, Source, !PS)
    else
        true
    ).

whitespace(Source, unit, !PS) :-
    skip_while(char.is_whitespace, Source, !PS),
    semidet_true.

skip_to_eol(Source, unit, !PS) :-
    skip_while((pred(Char::in) is semidet :- Char \= '\n'), Source, !PS),
    next_char(Source, _, !PS).

    % Gives the text since Start, and skips what follows it.
:- pred end_token(src::in, ps::in, string::out, ps::in, ps::out) is semidet.
end_token(Source, Start, between(Source ^ text, Start, End), End, After) :-
    skip_space(Source, End, After).

:- pred skip_space(src::in, ps::in, ps::out) is semidet.
skip_space(Source, !PS) :-
    get_skip_whitespace_pred(Source, Skip),
    Skip(Source, _, !PS).

punct(Token, Source, unit, !PS) :-
    reach(Source, !PS),
    compare_substrings((=), Source ^ text, !.PS, Token, 0,
        string.length(Token)),
    skip_space(Source, !.PS + string.length(Token), !:PS).

keyword(WordChars, Word, Source, unit, !PS) :-
    whole_word(WordChars, string.length(Word), Source, Found, !PS),
    Found = Word,
    skip_space(Source, !PS).

ikeyword(WordChars, Word, Source, unit, !PS) :-
    whole_word(WordChars, string.length(Word), Source, Found, !PS),
    compare_ignore_case_ascii((=), Found, Word),
    skip_space(Source, !PS).

:- pred whole_word(string::in, int::in, src::in, string::out, ps::in, ps::out)
    is semidet.
whole_word(WordChars, Length, Source, Word, !PS) :-
    reach(Source, !PS),
    input_substring(Source, !.PS, !.PS + Length, Word),
    !:PS = !.PS + Length,
    not ( next_char_no_progress(Source, Next, !.PS, _),
        contains_char(WordChars, Next) ).

identifier(FirstChars, OtherChars, Source, Name, !PS) :-
    Start = !.PS,
    char_in_class(FirstChars, Source, _, !PS),
    skip_while(contains_char(OtherChars), Source, !PS),
    end_token(Source, Start, Name, !PS).

    % An optional sign from a class, and at least one digit.
:- pred digits(string::in, src::in, ps::in, ps::out) is semidet.
digits(Signs, Source, !PS) :-
    ( if char_in_class(Signs, Source, _, !PS) then true else true ),
    char_in_class("0123456789", Source, _, !PS),
    skip_while(char.is_digit, Source, !PS).

:- pred decimals(src::in, ps::in, ps::out) is semidet.
decimals(Source, !PS) :- next_char(Source, '.', !PS), digits("", Source, !PS).

int_literal_as_string(Source, Text, !PS) :-
    Start = !.PS,
    digits("-", Source, !PS),
    not decimals(Source, !.PS, _),
    end_token(Source, Start, Text, !PS).

float_literal_as_string(Source, Text, !PS) :-
    Start = !.PS,
    digits("-", Source, !PS),
    decimals(Source, !PS),
    ( if char_in_class("eE", Source, _, !PS) then
        digits("-+", Source, !PS)
    else
        true
    ),
    end_token(Source, Start, Text, !PS).

int_literal(Source, N, !PS) :-
    int_literal_as_string(Source, Text, !PS),
    string.to_int(Text, N).

float_literal(Source, X, !PS) :-
    float_literal_as_string(Source, Text, !PS),
    string.to_float(Text, X).

string_literal(Quote, Source, between(Source ^ text, Start, End), !PS) :-
    next_char(Source, Quote, !PS),
    Start = !.PS,
    closing_quote(Quote, Source, End, !PS),
    skip_space(Source, !PS).

:- pred closing_quote(char::in, src::in, int::out, ps::in, ps::out) is semidet.
closing_quote(Quote, Source, Offset, !PS) :-
    Here = !.PS,
    next_char(Source, Char, !PS),
    ( if Char = Quote then
        Offset = Here
    else
        ( if Char = ('\\') then next_char(Source, _, !PS) else true ),
        closing_quote(Quote, Source, Offset, !PS)
    ).

% Each combinator is written once, for parsers with a state.

:- pred stateless(parser(T)::in(parser), src::in, T::out, unit::in, unit::out,
    ps::in, ps::out) is semidet.
stateless(Parser, Source, Value, !Unit, !PS) :- Parser(Source, Value, !PS).

optional(Parser, Source, Result, !PS) :-
    optional(stateless(Parser), Source, Result, unit, _, !PS).
zero_or_more(Parser, Source, Values, !PS) :-
    zero_or_more(stateless(Parser), Source, Values, unit, _, !PS).
one_or_more(Parser, Source, Values, !PS) :-
    one_or_more(stateless(Parser), Source, Values, unit, _, !PS).
brackets(Open, Close, Parser, Source, Value, !PS) :-
    brackets(Open, Close, stateless(Parser), Source, Value, unit, _, !PS).
separated_list(Separator, Parser, Source, Values, !PS) :-
    separated_list(Separator, stateless(Parser), Source, Values, unit, _, !PS).
comma_separated_list(Parser, Source, Values, !PS) :-
    separated_list(",", Parser, Source, Values, !PS).

optional(Parser, Source, Result, !S, !PS) :-
    ( if Parser(Source, Value, !S, !PS) then
        Result = yes(Value)
    else
        Result = no
    ),
    semidet_true.

zero_or_more(Parser, Source, Values, !S, !PS) :-
    repeated(Parser, Source, Values, !S, !PS),
    semidet_true.

:- pred repeated(parser_with_state(T, S)::in(parser_with_state), src::in,
    list(T)::out, S::in, S::out, ps::in, ps::out) is det.
repeated(Parser, Source, Values, !S, !PS) :-
    ( if Parser(Source, Value, !S, !PS) then
        repeated(Parser, Source, Others, !S, !PS),
        Values = [Value | Others]
    else
        Values = []
    ).

one_or_more(Parser, Source, [Value | Others], !S, !PS) :-
    Parser(Source, Value, !S, !PS),
    repeated(Parser, Source, Others, !S, !PS).

brackets(Open, Close, Parser, Source, Value, !S, !PS) :-
    punct(Open, Source, _, !PS),
    Parser(Source, Value, !S, !PS),
    punct(Close, Source, _, !PS).

separated_list(Separator, Parser, Source, Values, !S, !PS) :-
    ( if Parser(Source, Value, !S, !PS) then
        zero_or_more(after(Separator, Parser), Source, Others, !S, !PS),
        Values = [Value | Others]
    else
        Values = []
    ).

:- pred after(string::in, parser_with_state(T, S)::in(parser_with_state),
    src::in,
    T::out, S::in, S::out, ps::in, ps::out) is semidet.
after(Token, Parser, Source, Value, !S, !PS) :-
    punct(Token, Source, _, !PS),
    Parser(Source, Value, !S, !PS).

comma_separated_list(Parser, Source, Values, !S, !PS) :-
    separated_list(",", Parser, Source, Values, !S, !PS).
