% Explicit and implicit quantifiers, and the connectives that abbreviate negations.
:- module quantifiers.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, string.

main(!IO) :-
    Numbers = [2, 4, 6],
    ( if all [X] (member(X, Numbers) => even(X)) then print_line("all even", !IO) else true ),
    ( if some [X] (member(X, Numbers), X > 3) then print_line("one above 3", !IO) else true ),
    ( if (member(2, Numbers) <=> member(3, Numbers)) then true else print_line("differ", !IO) ),
    ( if (member(7, Numbers) <= member(8, Numbers)) then print_line("vacuous", !IO) else true ),
    % The two lambdas have a Local each, of different types.
    F = (func(A) = B :- Local = A + 1, B = Local),
    G = (func(A) = B :- Local = A ++ "!", B = Local),
    print_line({F(1), apply(G, "a")}, !IO),
    ( if Whole @ [First | _] = Numbers then print_line({First, Whole}, !IO) else true ),
    ( if Numbers = [] then Own = "text", print_line(Own, !IO) else Own = 1, print_line(Own, !IO) ),
    print_line({$module, $line, $file, $pred}, !IO).
