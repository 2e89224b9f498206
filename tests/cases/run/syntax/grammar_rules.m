% Every kind of leaf of a grammar rule.
:- module grammar_rules.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, int, list, string, solutions.

:- type counts ---> counts(evens :: int, odds :: int).

main(!IO) :-
    solutions((pred({N, from_char_list(Rest) : string}::out) is nondet :- digits(0, N, to_char_list("12x"), Rest)), Parses),
    io.print_line(Parses, !IO),
    list.foldl(count, [1, 2, 3], counts(0, 0), Counts),
    io.print_line(Counts, !IO),
    Greet = (pred(Name::in, di, uo) is det --> io.write_string("hello "), io.print_line(Name)),
    Greet("grammar", !IO),
    ( if swap([1, 2, 3], Swapped) then io.print_line(Swapped, !IO) else true ).

:- pred digits(int::in, int::out, list(char)::in, list(char)::out) is nondet.
digits(Before, N) -->
    [Char], { decimal_digit_to_int(Char, Digit), Next = Before * 10 + Digit },
    ( [], { N = Next } ; not ['x'], digits(Next, N) ).

:- pred count(int::in, counts::in, counts::out) is det.
count(N) -->
    ( if { even(N) } then Old =^ evens, ^ evens := Old + 1 else Old =^ odds, ^ odds := Old + 1 ).

:- pred swap(list(int)::in, list(int)::out) is semidet.
swap --> [A, B], =(Rest), :=([B, A | Rest]).
