% Strings and parsing: prints a formula, splits it into tokens, parses it and evaluates it.

:- module parse.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module char, int, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- type token
    --->    number(int)
    ;       symbol(char).

:- func run(int) = int.
run(Size) = int.fold_up(round, 1, Size, 0).

:- func round(int, int) = int.
round(Seed, Sum) = (Sum + Value + string.length(Text)) mod 1000003 :-
    Text = formula(8, Seed),
    ( if sum(Parsed, tokens(Text, 0), []) then Value = Parsed else Value = 0 ).

:- func formula(int, int) = string.
formula(Depth, Seed) =
    ( if Depth = 0 then
        string.int_to_string(Seed mod 1000)
    else
        "(" ++ formula(Depth - 1, Seed * 7 + 1) ++
        ( if Seed mod 3 = 0 then " * " else " + " ) ++
        formula(Depth - 1, Seed * 5 + 2) ++ ")"
    ).

:- func tokens(string, int) = list(token).
tokens(Text, Index) = Tokens :-
    ( if string.index_next(Text, Index, Next, Char) then
        ( if char.is_digit(Char) then
            digits(Text, Index, End, 0, Number),
            Tokens = [number(Number) | tokens(Text, End)]
        else if Char = ' ' then
            Tokens = tokens(Text, Next)
        else
            Tokens = [symbol(Char) | tokens(Text, Next)]
        )
    else
        Tokens = []
    ).

:- pred digits(string::in, int::in, int::out, int::in, int::out) is det.
digits(Text, Index, End, !Number) :-
    ( if
        string.index_next(Text, Index, Next, Char),
        char.decimal_digit_to_int(Char, Digit)
    then
        !:Number = !.Number * 10 + Digit,
        digits(Text, Next, End, !Number)
    else
        End = Index
    ).

:- pred sum(int::out, list(token)::in, list(token)::out) is semidet.
sum(Value) -->
    product(Left),
    ( if [symbol('+')] then
        sum(Right),
        { Value = (Left + Right) mod 1000003 }
    else
        { Value = Left }
    ).

:- pred product(int::out, list(token)::in, list(token)::out) is semidet.
product(Value) -->
    factor(Left),
    ( if [symbol('*')] then
        product(Right),
        { Value = (Left * Right) mod 1000003 }
    else
        { Value = Left }
    ).

:- pred factor(int::out, list(token)::in, list(token)::out) is semidet.
factor(Value) -->
    [Token],
    (
        { Token = number(Value) }
    ;
        { Token = symbol('(') },
        sum(Value),
        [symbol(')')]
    ).
