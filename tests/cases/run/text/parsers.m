:- module parsers.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, maybe, parsing_utils, showing.

:- type value ---> number(int) ; real(float) ; text(string) ; name(string) ; row(list(value)).

main(!IO) :-
    foldl(run, ["[1, -2.5e1, 'it\\'s', [nil_, []]]", "[1,\n 2 3]", "[1, NIL]"], !IO).

:- pred run(string::in, io::di, io::uo) is det.
run(Text, !IO) :-
    promise_equivalent_solutions [Result] parse(Text, value, Result),
    show(Text, Result, !IO).

:- pred value(src::in, value::out, ps::in, ps::out) is semidet.
value(Source, Value, !PS) :-
    ( if int_literal(Source, N, !PS) then Value = number(N)
    else if float_literal(Source, X, !PS) then Value = real(X)
    else if string_literal('\'', Source, S, !PS) then Value = text(S)
    else if ikeyword("_", "nil", Source, _, !.PS, _) then fail_with_message("no nil", Source, Value, !PS)
    else if identifier("n", "il_", Source, Name, !PS) then Value = name(Name)
    else brackets("[", "]", comma_separated_list(value), Source, Values, !PS), Value = row(Values)
    ).
