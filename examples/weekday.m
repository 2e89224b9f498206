% Prints a date's day of the week, with a bug planted for `vm mdice` to find.
% `vm run weekday.m 2024 3 1` rightly says Friday, but `vm run weekday.m 1900 3 1`
% should say Thursday.

:- module weekday.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    ( if list.map(string.to_int, Arguments, [Year, Month, Day]) then
        io.print_line(name(day_number(Year, Month, Day) mod 7), !IO)
    else
        usage(!IO)
    ).

:- pred usage(io::di, io::uo) is det.

usage(!IO) :-
    io.print_line("usage: weekday YEAR MONTH DAY", !IO),
    io.set_exit_status(2, !IO).

    % The first of January of the year 1 is day 1.
:- func day_number(int, int, int) = int.

day_number(Year, Month, Day) = 365 * Past + LeapDays + Months + Day :-
    Past = Year - 1,
    LeapDays = Past / 4 - Past / 100 + Past / 400,
    Months = days_before(Year, Month).

:- func days_before(int, int) = int.

days_before(Year, Month) =
    ( if Month =< 1 then
        0
    else
        days_before(Year, Month - 1) + days_in(Year, Month - 1)
    ).

:- func days_in(int, int) = int.

days_in(Year, Month) =
    ( if Month = 2 then
        february(Year)
    else if list.member(Month, [4, 6, 9, 11]) then
        30
    else
        31
    ).

:- func february(int) = int.

february(Year) =
    ( if Year mod 400 = 0 then
        29
    else if Year mod 100 = 0 then
        29
    else if Year mod 4 = 0 then
        29
    else
        28
    ).

:- func name(int) = string.

name(Number) = list.det_index0(["Sunday", "Monday", "Tuesday", "Wednesday",
    "Thursday", "Friday", "Saturday"], Number).
