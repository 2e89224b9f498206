% Splitting text into Mercury's tokens.

:- module mercury_term_lexer.
:- interface.

:- import_module char.
:- import_module integer.
:- import_module io.

:- type token
    --->    name(string)
    ;       variable(string)
    ;       integer(integer_base, integer, signedness, integer_size)
    ;       float(float)
    ;       string(string)
    ;       implementation_defined(string)  % `$' and a name.
    ;       open                            % `(' after white space.
    ;       open_ct                         % `(' without any before it.
    ;       close
    ;       open_list
    ;       close_list
    ;       open_curly
    ;       close_curly
    ;       ht_sep                          % `|'
    ;       comma
    ;       end                             % The full stop.
    ;       junk(char)                      % No token starts with this.
    ;       error(string)                   % A malformed token.
    ;       io_error(io.error).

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

    % Tokens, each with its line number.
:- type token_context == int.
:- type token_list
    --->    token_cons(token, token_context, token_list)
    ;       token_nil.

    % The parts of an `io.posn': the line and its start, and the offset.
:- type line_context
    --->    line_context(
                line_context_current_line_number :: int,
                line_context_offset_of_start_of_line :: int
            ).
:- type line_posn
    --->    line_posn(
                line_posn_current_offset_in_file :: int
            ).
:- type offset == int.

    % The tokens up to and including the next full stop, or up to the end.
:- pred get_token_list(token_list::out, io::di, io::uo) is det.
:- pred get_token_list(io.text_input_stream::in, token_list::out, io::di,
    io::uo) is det.

    % The same from a string, which is read only below a given offset.
:- pred string_get_token_list_max(string::in, offset::in, token_list::out,
    posn::in, posn::out) is det.
:- pred linestr_get_token_list_max(string::in, offset::in, token_list::out,
    line_context::in, line_context::out, line_posn::in, line_posn::out) is det.

    % The same from a whole string.
:- pred string_get_token_list(string::in, token_list::out, posn::in, posn::out)
    is det.

    % Describes a token for a message.
:- pred token_to_string(token::in, string::out) is det.

:- implementation.

:- import_module bool.
:- import_module int.
:- import_module list.
:- import_module maybe.
:- import_module string.
:- use_module term_io.

    % A string, and the offset at which it counts as ending.
:- type text
    --->    text(string, offset).

    % What lies between two offsets.
:- type lexeme
    --->    token(token)
    ;       layout
    ;       line_directive(int).

    % The tokens so far, last first; the place; and whether layout came last.
:- type scan
    --->    scan(token_list, posn, bool).

get_token_list(Tokens, !IO) :-
    io.input_stream(Stream, !IO),
    get_token_list(Stream, Tokens, !IO).

get_token_list(Stream, Tokens, !IO) :-
    io.get_line_number(Stream, First, !IO),
    scan_stream(Stream, "", scan(token_nil, posn(First, 0, 0), yes), Scan, !IO),
    Scan = scan(Backwards, posn(Last, _, _), _),
    io.set_line_number(Stream, Last, !IO),
    Tokens = reverse_onto(Backwards, token_nil).

    % Nothing after the full stop may be read. So text comes in pieces that end
    % at a dot which might be one, and a lexeme that a piece cuts is carried over.
:- pred scan_stream(io.text_input_stream::in, string::in, scan::in, scan::out,
    io::di, io::uo) is det.

scan_stream(Stream, Carried, !Scan, !IO) :-
    read_to_dot(Stream, awaited(Carried), [], Characters, Stop, !IO),
    String = Carried ++ from_rev_char_list(Characters),
    IsLast = ( if Stop = ok then no else yes ),
    scan_text(text(String, length(String)), IsLast, !Scan),
    !.Scan = scan(Tokens, posn(Line, _, Offset), AfterLayout),
    ( if Stop = error(Error) then
        Failed = token_cons(io_error(Error), Line, Tokens),
        !:Scan = scan(Failed, posn(Line, 0, Offset), AfterLayout)
    else if Stop = ok, Tokens \= token_cons(end, _, _) then
        !:Scan = scan(Tokens, posn(Line, 0, 0), AfterLayout),
        scan_stream(Stream, between(String, Offset, length(String)), !Scan, !IO)
    else
        true
    ).

    % The character without which an unfinished comment or quotation cannot
    % end. Waiting for it saves scanning the lexeme again at each of its dots.
:- func awaited(string) = maybe(char).

awaited(Carried) =
    ( if string.prefix(Carried, "/*") then
        yes('/')
    else if string.prefix(Carried, "%") then
        yes('\n')
    else if string.index(Carried, 0, First), contains_char("'\"", First) then
        yes(First)
    else
        no
    ).

:- pred read_to_dot(io.text_input_stream::in, maybe(char)::in, list(char)::in,
    list(char)::out, io.result::out, io::di, io::uo) is det.

read_to_dot(Stream, Awaited, Earlier, Characters, Stop, !IO) :-
    io.read_char(Stream, Result, !IO),
    (
        Result = ok(Char),
        ( if Awaited = no, Earlier = ['.' | _], follows_full_stop(Char) then
            io.putback_char(Stream, Char, !IO),
            Characters = Earlier,
            Stop = ok
        else
            Still = ( if Awaited = yes(Char) then no else Awaited ),
            read_to_dot(Stream, Still, [Char | Earlier], Characters, Stop, !IO)
        )
    ;
        Result = eof,
        Characters = Earlier,
        Stop = eof
    ;
        Result = error(Error),
        Characters = Earlier,
        Stop = error(Error)
    ).

string_get_token_list(String, Tokens, !Place) :-
    string_get_token_list_max(String, length(String), Tokens, !Place).

string_get_token_list_max(String, Limit, Tokens, Start, End) :-
    Text = text(String, min(Limit, length(String))),
    scan_text(Text, yes, scan(token_nil, Start, yes), scan(Backwards, End, _)),
    Tokens = reverse_onto(Backwards, token_nil).

linestr_get_token_list_max(String, Limit, Tokens,
        line_context(Line0, LineStart0), line_context(Line, LineStart),
        line_posn(Offset0), line_posn(Offset)) :-
    string_get_token_list_max(String, Limit, Tokens,
        posn(Line0, LineStart0, Offset0), posn(Line, LineStart, Offset)).

:- func reverse_onto(token_list, token_list) = token_list.

reverse_onto(token_nil, Later) = Later.
reverse_onto(token_cons(Token, Line, Earlier), Later) =
    reverse_onto(Earlier, token_cons(Token, Line, Later)).

    % Unless IsLast, it stops before a lexeme that more text might prolong.
:- pred scan_text(text::in, bool::in, scan::in, scan::out) is det.

scan_text(Text @ text(_, Limit), IsLast, !Scan) :-
    !.Scan = scan(Tokens, Place @ posn(Line, _, Start), AfterLayout),
    ( if
        Tokens \= token_cons(end, _, _),
        next(Text, First, Start, AfterFirst),
        lexeme(Text, First, Start, Lexeme, AfterFirst, End),
        ( IsLast = yes ; End < Limit ; Lexeme = token(end) )
    then
        After = advance(Text, End, Place),
        (
            Lexeme = token(Found),
            Token = ( if Found = open, AfterLayout = no then open_ct else Found ),
            !:Scan = scan(token_cons(Token, Line, Tokens), After, no)
        ;
            Lexeme = layout,
            !:Scan = scan(Tokens, After, yes)
        ;
            Lexeme = line_directive(NewLine),
            !:Scan = scan(Tokens, posn(NewLine, End, End), yes)
        ),
        scan_text(Text, IsLast, !Scan)
    else
        true
    ).

:- func advance(text, offset, posn) = posn.

advance(Text, End, Place @ posn(Line, LineStart, Offset)) =
    ( if Offset < End, next(Text, Char, Offset, Next) then
        advance(Text, End,
            ( if Char = '\n' then posn(Line + 1, Next, Next)
            else posn(Line, LineStart, Next) ))
    else
        Place
    ).

%---------------------------------------------------------------------------%

:- pred next(text::in, char::out, offset::in, offset::out) is semidet.

next(text(String, Limit), Char, Offset, Next) :-
    Offset < Limit,
    string.index_next(String, Offset, Next, Char).

:- pred skip(text::in, pred(char)::in(pred(in) is semidet),
    offset::in, offset::out) is det.

skip(Text, Test, !Offset) :-
    ( if next(Text, Char, !Offset), Test(Char) then
        skip(Text, Test, !Offset)
    else
        true
    ).

:- func part(text, offset, offset) = string.

part(text(String, _), Start, End) = string.between(String, Start, End).

:- pred follows_full_stop(char::in) is semidet.

follows_full_stop(Char) :-
    ( is_whitespace(Char) ; Char = ('%') ).

:- pred is_graphic(char::in) is semidet.

is_graphic(Char) :-
    string.contains_char("!&*+-:<=>?@^~\\#$./", Char).

:- pred punctuation(char::in, token::out) is semidet.

punctuation('(', open).
punctuation(')', close).
punctuation('[', open_list).
punctuation(']', close_list).
punctuation('{', open_curly).
punctuation('}', close_curly).
punctuation('|', ht_sep).
punctuation(',', comma).
punctuation(';', name(";")).
punctuation('`', name("`")).

    % The lexeme whose first character, at Start, has been read.
:- pred lexeme(text::in, char::in, offset::in, lexeme::out,
    offset::in, offset::out) is det.

lexeme(Text, First, Start, Lexeme, !Offset) :-
    ( if is_whitespace(First) then
        Lexeme = layout
    else if First = ('%') then
        skip(Text, (pred(Char::in) is semidet :- Char \= '\n'), !Offset),
        Lexeme = layout
    else if First = ('/'), next(Text, '*', !Offset) then
        block_comment(Text, Lexeme, !Offset)
    else if First = ('#'), line_number(Text, Line, !Offset) then
        Lexeme = line_directive(Line)
    else
        token(Text, First, Start, Token, !Offset),
        Lexeme = token(Token)
    ).

:- pred block_comment(text::in, lexeme::out, offset::in, offset::out) is det.

block_comment(Text, Lexeme, !Offset) :-
    ( if next(Text, '*', !Offset), next(Text, '/', !Offset) then
        Lexeme = layout
    else if next(Text, _, !Offset) then
        block_comment(Text, Lexeme, !Offset)
    else
        Lexeme = token(error("unterminated '/*' comment"))
    ).

:- pred line_number(text::in, int::out, offset::in, offset::out) is semidet.

line_number(Text, Line, Start, End) :-
    skip(Text, is_digit, Start, AfterDigits),
    string.to_int(part(Text, Start, AfterDigits), Line),
    Line > 0,
    next(Text, '\n', AfterDigits, End).

:- pred token(text::in, char::in, offset::in, token::out,
    offset::in, offset::out) is det.

token(Text, First, Start, Token, !Offset) :-
    ( if is_lower(First) then
        skip(Text, is_alnum_or_underscore, !Offset),
        Token = name(part(Text, Start, !.Offset))
    else if is_alpha_or_underscore(First) then
        skip(Text, is_alnum_or_underscore, !Offset),
        Token = variable(part(Text, Start, !.Offset))
    else if is_digit(First) then
        number(Text, Token, Start, !:Offset)
    else if punctuation(First, Punctuation) then
        Token = Punctuation
    else if First = ('"') ; First = ('''') then
        quoted(Text, First, [], no, Token, !Offset)
    else if
        First = ('.'),
        not (next(Text, Second, !.Offset, _), not follows_full_stop(Second))
    then
        Token = end
    else if First = ('$'), next(Text, Second, !.Offset, _), is_lower(Second) then
        skip(Text, is_alnum_or_underscore, !Offset),
        Token = implementation_defined(part(Text, Start + 1, !.Offset))
    else if is_graphic(First), First \= ('#') then
        graphic(Text, Start, Token, !Offset)
    else
        Token = junk(First)
    ).

:- pred graphic(text::in, offset::in, token::out, offset::in, offset::out)
    is det.

graphic(Text, Start, name(Name), !Offset) :-
    skip(Text, is_graphic, !Offset),
    Symbols = part(Text, Start, !.Offset),
    ( if ( Symbols = "<<" ; Symbols = ">>" ), next(Text, 'u', !Offset) then
        Name = Symbols ++ "u"
    else
        Name = Symbols
    ).

%---------------------------------------------------------------------------%
% Quoted names and strings

    % After a fault it reads on to the closing quote, so that the rest of the
    % text is not taken for tokens.
:- pred quoted(text::in, char::in, list(char)::in, maybe(string)::in,
    token::out, offset::in, offset::out) is det.

quoted(Text, Quote, Earlier, Fault, Token, !Offset) :-
    ( if next(Text, Char, !Offset) then
        ( if Char = ('\\') then
            ( if escape(Text, Meant, !Offset) then
                quoted(Text, Quote, Meant ++ Earlier, Fault, Token, !Offset)
            else
                BadEscape = yes("invalid escape character"),
                quoted(Text, Quote, Earlier, BadEscape, Token, !Offset)
            )
        else if Char \= Quote then
            quoted(Text, Quote, [Char | Earlier], Fault, Token, !Offset)
        else if next(Text, Quote, !Offset) then
            quoted(Text, Quote, [Quote | Earlier], Fault, Token, !Offset)
        else if Fault = yes(Message) then
            Token = error(Message)
        else if semidet_from_rev_char_list(Earlier, Content) then
            Token = ( if Quote = ('"') then string(Content) else name(Content) )
        else
            Token = error("null character is illegal in strings and names")
        )
    else
        Token = error("unterminated quote")
    ).

    % The character, or none, that the text after a backslash stands for.
:- pred escape(text::in, list(char)::out, offset::in, offset::out) is semidet.

escape(Text, Meant, Start, End) :-
    next(Text, Letter, Start, After),
    ( if Letter = '\n' then
        Meant = [],
        End = After
    else if simple_escape(Letter, Char) then
        Meant = [Char],
        End = After
    else if Letter = 'u' ; Letter = 'U' then
        End = After + ( if Letter = 'u' then 4 else 8 ),
        skip(Text, is_hex_digit, After, AfterDigits),
        AfterDigits >= End,
        Meant = [code_point(16, part(Text, After, End))]
    else
        ( if Letter = 'x' then Radix = 16, Digits = After
        else Radix = 8, Digits = Start ),
        skip(Text, is_base_digit(Radix), Digits, AfterDigits),
        next(Text, '\\', AfterDigits, End),
        Meant = [code_point(Radix, part(Text, Digits, AfterDigits))]
    ).

:- func code_point(int, string) = char is semidet.

code_point(Radix, Digits) = Char :-
    string.base_string_to_int(Radix, Digits, Code),
    char.from_int(Code, Char),
    not is_surrogate(Char).

:- pred simple_escape(char::in, char::out) is semidet.

simple_escape('a', '\a').
simple_escape('b', '\b').
simple_escape('e', '\e').
simple_escape('f', '\f').
simple_escape('n', '\n').
simple_escape('r', '\r').
simple_escape('t', '\t').
simple_escape('v', '\v').
simple_escape('\\', '\\').
simple_escape('''', '''').
simple_escape('"', '"').
simple_escape('`', '`').

%---------------------------------------------------------------------------%
% Numbers

:- pred number(text::in, token::out, offset::in, offset::out) is det.

number(Text, Token, !Offset) :-
    ( if next(Text, '0', !Offset), next(Text, '''', !Offset) then
        ( if next(Text, Char, !Offset) then
            Token = integer(base_10, integer(to_int(Char)), signed, size_word)
        else
            Token = error("unterminated char code literal")
        )
    else if
        next(Text, '0', !Offset),
        next(Text, Letter, !Offset),
        radix_prefix(Letter, _, _, _, _)
    then
        prefixed_integer(Text, Letter, Token, !Offset)
    else
        decimal(Text, Token, !Offset)
    ).

:- pred radix_prefix(char::in, integer_base::out, int::out, string::out,
    string::out) is semidet.

radix_prefix('b', base_2, 2, "a", "binary").
radix_prefix('o', base_8, 8, "an", "octal").
radix_prefix('x', base_16, 16, "a", "hexadecimal").

    % Digits and underscores. Only the digits are given.
:- pred digits(text::in, int::in, string::out, offset::in, offset::out) is det.

digits(Text, Radix, Digits, Start, End) :-
    Test = (pred(Char::in) is semidet :- Char = '_' ; is_base_digit(Radix, Char)),
    skip(Text, Test, Start, End),
    Digits = string.replace_all(part(Text, Start, End), "_", "").

:- pred after_underscore(text::in, offset::in) is semidet.

after_underscore(Text, Offset) :-
    next(Text, '_', Offset - 1, _).

:- pred prefixed_integer(text::in, char::in, token::out,
    offset::in, offset::out) is det.

prefixed_integer(Text, Letter, Token, !Offset) :-
    ( if radix_prefix(Letter, Base, Radix, Article, Kind) then
        digits(Text, Radix, Digits, !Offset),
        ( if integer.from_base_string(Radix, Digits, Value) then
            Fault = Article ++ " " ++ Kind ++
                " literal cannot end with an underscore",
            suffix(Text, Base, Value, Fault, Token, !Offset)
        else
            Token = error("0" ++ char_to_string(Letter) ++
                " is not followed by " ++ Kind ++ " digits")
        )
    else
        Token = junk(Letter)
    ).

    % Fault is the message for an underscore that no suffix follows.
:- pred suffix(text::in, integer_base::in, integer::in, string::in, token::out,
    offset::in, offset::out) is det.

suffix(Text, Base, Value, Fault, Token, !Offset) :-
    ( if
        next(Text, Letter, !Offset),
        ( Letter = 'i', Signedness = signed
        ; Letter = 'u', Signedness = unsigned
        )
    then
        Start = !.Offset,
        skip(Text, is_digit, !Offset),
        ( if size(part(Text, Start, !.Offset), Size) then
            Token = integer(Base, Value, Signedness, Size)
        else
            Token = error("invalid integer size suffix")
        )
    else if after_underscore(Text, !.Offset) then
        Token = error(Fault)
    else
        Token = integer(Base, Value, signed, size_word)
    ).

:- pred size(string::in, integer_size::out) is semidet.

size("", size_word).
size("8", size_8_bit).
size("16", size_16_bit).
size("32", size_32_bit).
size("64", size_64_bit).

:- pred decimal(text::in, token::out, offset::in, offset::out) is det.

decimal(Text, Token, !Offset) :-
    digits(Text, 10, Whole, !Offset),
    ( if after_underscore(Text, !.Offset), next(Text, '.', !.Offset, _) then
        Token = error("an underscore should separate two digits; " ++
            "it should not appear just before a decimal point")
    else if next(Text, '.', !Offset), next(Text, '_', !Offset) then
        Token = error("underscore following decimal point")
    else if next(Text, '.', !Offset), at_digit(Text, !.Offset) then
        digits(Text, 10, Fraction, !Offset),
        exponent(Text, Whole ++ "." ++ Fraction, Token, !Offset)
    else if exponent_mark(Text, !.Offset, _) then
        exponent(Text, Whole, Token, !Offset)
    else
        Fault = "a decimal literal cannot end with an underscore",
        suffix(Text, base_10, det_from_string(Whole), Fault, Token, !Offset)
    ).

:- pred at_digit(text::in, offset::in) is semidet.

at_digit(Text, Offset) :-
    next(Text, Char, Offset, _),
    is_digit(Char).

:- pred exponent_mark(text::in, offset::in, offset::out) is semidet.

exponent_mark(Text, !Offset) :-
    next(Text, Letter, !Offset),
    to_lower(Letter) = 'e'.

:- pred exponent(text::in, string::in, token::out, offset::in, offset::out)
    is det.

exponent(Text, Mantissa, Token, !Offset) :-
    ( if exponent_mark(Text, !Offset) then
        ( if next(Text, Char, !Offset), ( Char = ('+') ; Char = ('-') ) then
            Sign = char_to_string(Char)
        else
            Sign = ""
        ),
        Start = !.Offset,
        digits(Text, 10, Digits, !Offset),
        ( if at_digit(Text, Start), not after_underscore(Text, !.Offset) then
            Token = float_token(Mantissa ++ "e" ++ Sign ++ Digits)
        else
            Token = error("unterminated exponent in float literal")
        )
    else if after_underscore(Text, !.Offset) then
        Token = error("fractional part of float terminated by underscore")
    else
        Token = float_token(Mantissa)
    ).

:- func float_token(string) = token.

float_token(Text) =
    ( if to_float(Text, Float) then float(Float)
    else error("invalid float token") ).

%---------------------------------------------------------------------------%

token_to_string(name(Name), "token '" ++ Name ++ "'").
token_to_string(variable(Name), "variable `" ++ Name ++ "'").
token_to_string(integer(_, Value, _, _),
    "integer `" ++ integer.to_string(Value) ++ "'").
token_to_string(float(Float), "float `" ++ float_to_string(Float) ++ "'").
token_to_string(string(String), "string " ++ term_io.quoted_string(String)).
token_to_string(implementation_defined(Name),
    "implementation-defined `$" ++ Name ++ "'").
token_to_string(open, "token ` ('").
token_to_string(open_ct, "token `('").
token_to_string(close, "token `)'").
token_to_string(open_list, "token `['").
token_to_string(close_list, "token `]'").
token_to_string(open_curly, "token `{'").
token_to_string(close_curly, "token `}'").
token_to_string(ht_sep, "token `|'").
token_to_string(comma, "token `,'").
token_to_string(end, "token `. '").
token_to_string(junk(Char),
    "illegal character " ++ term_io.quoted_char(Char)).
token_to_string(error(Message), "illegal token (" ++ Message ++ ")").
token_to_string(io_error(Error), "I/O error: " ++ io.error_message(Error)).
