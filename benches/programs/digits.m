% Big integers: the sum of the first digits of e, from its series.

:- module digits.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module char, int, integer, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- func run(int) = int.
run(Size) = string.foldl(add_digit, integer.to_string(Scaled), 0) :-
    Scaled = terms(1, integer.pow(integer(10), integer(Size)), integer.zero).

    % Adds up Term / (N * (N + 1) * ...) until the terms vanish.
:- func terms(int, integer, integer) = integer.
terms(N, Term, Sum) =
    ( if integer.is_zero(Term) then Sum else terms(N + 1, Term // integer(N), Sum + Term) ).

:- func add_digit(char, int) = int.
add_digit(Digit, Sum) = Sum + char.det_decimal_digit_to_int(Digit).
