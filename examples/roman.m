% Writes numbers as Roman numerals, with a bug planted for `dd` to find.
% 1994 should be MCMXCIV. To find out why it is not: `vm mdb roman.m`, then
% `break numeral`, `continue`, `finish` and `dd`.

:- module roman.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

main(!IO) :-
    io.print_line(numeral(1994), !IO).

:- func numeral(int) = string.

numeral(Number) =
    repeat("M", Number / 1000)
    ++ digit((Number / 100) mod 10, "C", "D", "M")
    ++ digit((Number / 10) mod 10, "X", "L", "C")
    ++ digit(Number mod 10, "I", "V", "X").

    % One decimal digit, given the letters for one, five and ten in its place.
:- func digit(int, string, string, string) = string.

digit(Digit, One, Five, Ten) =
    ( if Digit = 9 then
        One ++ Ten
    else if Digit >= 5 then
        Five ++ repeat(One, Digit - 5)
    else if Digit = 4 then
        Five ++ One
    else
        repeat(One, Digit)
    ).

:- func repeat(string, int) = string.

repeat(Letter, Count) = string.append_list(list.duplicate(Count, Letter)).
