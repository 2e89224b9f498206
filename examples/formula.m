% A parser: reads formulas of logic with grammar rules, and prints whether each
% is always true. Give formulas as arguments, such as "(p > q) & p > q".
%
% From the loosest to the tightest: > (implies), | (or), & (and), ~ (not).

:- module formula.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module char, list, set, string.

:- type formula
    --->    letter(char)
    ;       negation(formula)
    ;       both(formula, formula)
    ;       either(formula, formula).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    ( if Arguments = [] then
        Texts = ["(p > q) & p > q", "(p > q) > (q > p)", "p | ~"]
    else
        Texts = Arguments
    ),
    list.foldl(judge, Texts, !IO).

:- pred judge(string::in, io::di, io::uo) is cc_multi.

judge(Text, !IO) :-
    Characters = list.negated_filter(char.is_whitespace, to_char_list(Text)),
    ( if implication(Formula, Characters, []) then
        ( if
            subset_of(set.to_sorted_list(letters(Formula)), True),
            not holds(True, Formula)
        then
            Verdict = "fails when the true letters are {"
                ++ from_char_list(True) ++ "}"
        else
            Verdict = "always holds"
        )
    else
        Verdict = "is not a formula"
    ),
    io.format("%s  %s\n", [s(Text), s(Verdict)], !IO).

:- pred implication(formula::out, list(char)::in, list(char)::out) is semidet.

implication(Formula) -->
    disjunction(Left),
    ( if ['>'] then
        implication(Right),
        { Formula = either(negation(Left), Right) }
    else
        { Formula = Left }
    ).

:- pred disjunction(formula::out, list(char)::in, list(char)::out) is semidet.

disjunction(Formula) -->
    conjunction(Left),
    ( if ['|'] then
        disjunction(Right),
        { Formula = either(Left, Right) }
    else
        { Formula = Left }
    ).

:- pred conjunction(formula::out, list(char)::in, list(char)::out) is semidet.

conjunction(Formula) -->
    operand(Left),
    ( if ['&'] then
        conjunction(Right),
        { Formula = both(Left, Right) }
    else
        { Formula = Left }
    ).

:- pred operand(formula::out, list(char)::in, list(char)::out) is semidet.

operand(Formula) -->
    ( if ['~'] then
        operand(Inner),
        { Formula = negation(Inner) }
    else if ['('] then
        implication(Formula),
        [')']
    else
        [Letter],
        { char.is_alpha(Letter), Formula = letter(Letter) }
    ).

:- func letters(formula) = set(char).

letters(letter(Letter)) = set.make_singleton_set(Letter).
letters(negation(Inner)) = letters(Inner).
letters(both(Left, Right)) = set.union(letters(Left), letters(Right)).
letters(either(Left, Right)) = set.union(letters(Left), letters(Right)).

:- pred subset_of(list(T)::in, list(T)::out) is multi.

subset_of([], []).
subset_of([Item | Items], Subset) :-
    subset_of(Items, Rest),
    ( Subset = Rest ; Subset = [Item | Rest] ).

    % The formula is true when just these letters are.
:- pred holds(list(char)::in, formula::in) is semidet.

holds(True, letter(Letter)) :-
    list.member(Letter, True).
holds(True, negation(Inner)) :-
    not holds(True, Inner).
holds(True, both(Left, Right)) :-
    holds(True, Left),
    holds(True, Right).
holds(True, either(Left, Right)) :-
    ( holds(True, Left) ; holds(True, Right) ).
