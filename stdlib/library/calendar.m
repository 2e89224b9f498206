% Moments and durations on the Gregorian calendar, extended back without end,
% to the microsecond. A moment has no time zone.

:- module calendar.
:- interface.

:- import_module io.

    % The standard order of moments is their order in time.
:- type date_time.
:- type date == date_time.

    % A number of months, and a fixed time beside it. No two parts have
    % opposite signs. Every day has 86,400 seconds.
:- type duration.

    % The parts of a moment. The year before 1 is 0. A leap second is 60.
:- type year == int.
:- type day_of_month == int.
:- type hour == int.
:- type minute == int.
:- type second == int.
:- type microsecond == int.

    % The parts of a duration.
:- type years == int.
:- type months == int.
:- type days == int.
:- type hours == int.
:- type minutes == int.
:- type seconds == int.
:- type microseconds == int.

:- type month
    --->    january ; february ; march ; april ; may ; june
    ;       july ; august ; september ; october ; november ; december.

:- type day_of_week
    --->    monday ; tuesday ; wednesday ; thursday ; friday ; saturday
    ;       sunday.

    % The parts of a moment.
:- func year(date_time) = year.
:- func month(date_time) = month.
:- func day_of_month(date_time) = day_of_month.
:- func day_of_week(date_time) = day_of_week.
:- func hour(date_time) = hour.
:- func minute(date_time) = minute.
:- func second(date_time) = second.
:- func microsecond(date_time) = microsecond.
:- pred unpack_date_time(date_time::in, year::out, month::out,
    day_of_month::out, hour::out, minute::out, second::out, microsecond::out)
    is det.
:- pred unpack_date(date_time::in, year::out, month::out, day_of_month::out,
    hour::out, minute::out, second::out, microsecond::out) is det.
:- pragma obsolete(pred(unpack_date/8), [unpack_date_time/8]).

    % The months, numbered from 1. Any other number fails, or throws.
:- pred int_to_month(int, month).
:- mode int_to_month(in, out) is semidet.
:- mode int_to_month(out, in) is det.
:- func det_int_to_month(int) = month.
:- func month_to_int(month) = int.

    % The same from 0.
:- pred int0_to_month(int, month).
:- mode int0_to_month(in, out) is semidet.
:- mode int0_to_month(out, in) is det.
:- func det_int0_to_month(int) = month.
:- func month_to_int0(month) = int.

    % The length of a month, and whether February has 29 days.
:- func days_in_month(year, month) = int.
:- pred is_leap_year(year::in) is semidet.

    % The moment with these parts. One out of its range fails, or throws.
:- pred init_date_time(year::in, month::in, day_of_month::in, hour::in,
    minute::in, second::in, microsecond::in, date_time::out) is semidet.
:- pred init_date(year::in, month::in, day_of_month::in, hour::in, minute::in,
    second::in, microsecond::in, date_time::out) is semidet.
:- pragma obsolete(pred(init_date/8), [init_date_time/8]).
:- func det_init_date_time(year, month, day_of_month, hour, minute, second,
    microsecond) = date_time.
:- func det_init_date(year, month, day_of_month, hour, minute, second,
    microsecond) = date_time.
:- pragma obsolete(func(det_init_date/7), [det_init_date_time/7]).

    % The form "-0044-03-15 11:30:00.25". The sign and the up to six decimals
    % are optional, and the year has at least four digits. Any other text
    % fails, or throws.
:- pred date_time_from_string(string::in, date_time::out) is semidet.
:- pred date_from_string(string::in, date_time::out) is semidet.
:- pragma obsolete(pred(date_from_string/2), [date_time_from_string/2]).
:- func det_date_time_from_string(string) = date_time.
:- func det_date_from_string(string) = date_time.
:- pragma obsolete(func(det_date_from_string/1),
    [det_date_time_from_string/1]).
:- func date_time_to_string(date_time) = string.
:- func date_to_string(date_time) = string.
:- pragma obsolete(func(date_to_string/1), [date_time_to_string/1]).

    % Now, to the second: in the local zone, or in UTC.
:- pred current_local_time(date_time::out, io::di, io::uo) is det.
:- pred current_utc_time(date_time::out, io::di, io::uo) is det.

    % What to add to UTC to get the local time, at present.
:- pred local_time_offset(duration::out, io::di, io::uo) is det.

    % The astronomers' count of days, at noon of this one.
:- func julian_day_number(date_time) = int.

    % The start of 1970.
:- func unix_epoch = date_time.

    % Whether two moments fall on one day.
:- pred same_date(date_time::in, date_time::in) is semidet.

    % The sum of so many years, months, days, hours, minutes, seconds and
    % microseconds. Opposite signs throw.
:- func init_duration(years, months, days, hours, minutes, seconds,
    microseconds) = duration.

    % The parts of a duration, each as small as carrying allows. Days never
    % carry into months.
:- func years(duration) = years.
:- func months(duration) = months.
:- func days(duration) = days.
:- func hours(duration) = hours.
:- func minutes(duration) = minutes.
:- func seconds(duration) = seconds.
:- func microseconds(duration) = microseconds.
:- pred unpack_duration(duration::in, years::out, months::out, days::out,
    hours::out, minutes::out, seconds::out, microseconds::out) is det.

    % No time, and the same time in the other direction.
:- func zero_duration = duration.
:- func negate(duration) = duration.

    % ISO 8601's form, "-P1Y2M3DT4H5M6.7S". The sign and any but one of the
    % parts may be left out. Any other text fails, or throws.
:- pred duration_from_string(string::in, duration::out) is semidet.
:- func det_duration_from_string(string) = duration.
:- func duration_to_string(duration) = string.

    % Adds the months first, stopping at the last day of a shorter month, and
    % then the rest.
:- pred add_duration(duration::in, date_time::in, date_time::out) is det.

    % Whether the first is no longer than the second, from whichever day they
    % start. A month and 30 days fail both ways.
:- pred duration_leq(duration::in, duration::in) is semidet.

    % What to add to the first moment to reach the second, with as many months
    % as fit.
:- func duration_between(date_time, date_time) = duration.
:- func duration(date_time, date_time) = duration.
:- pragma obsolete(func(duration/2), [duration_between/2]).

    % The same with no months.
:- func fixed_duration_between(date_time, date_time) = duration.
:- func day_duration(date_time, date_time) = duration.
:- pragma obsolete(func(day_duration/2), [fixed_duration_between/2]).

    % Calls a step on the first moment, and on the same time of each later day
    % up to the second.
:- pred foldl_days(pred(date_time, A, A), date_time, date_time, A, A).
:- mode foldl_days(in(pred(in, in, out) is det), in, in, in, out) is det.
:- mode foldl_days(in(pred(in, mdi, muo) is det), in, in, mdi, muo) is det.
:- mode foldl_days(in(pred(in, di, uo) is det), in, in, di, uo) is det.
:- mode foldl_days(in(pred(in, in, out) is semidet), in, in, in, out)
    is semidet.
:- mode foldl_days(in(pred(in, mdi, muo) is semidet), in, in, mdi, muo)
    is semidet.
:- mode foldl_days(in(pred(in, di, uo) is semidet), in, in, di, uo) is semidet.
:- pred foldl2_days(pred(date_time, A, A, B, B), date_time, date_time, A, A, B,
    B).
:- mode foldl2_days(in(pred(in, in, out, in, out) is det), in, in, in, out, in,
    out) is det.
:- mode foldl2_days(in(pred(in, in, out, mdi, muo) is det), in, in, in, out,
    mdi, muo) is det.
:- mode foldl2_days(in(pred(in, in, out, di, uo) is det), in, in, in, out, di,
    uo) is det.
:- mode foldl2_days(in(pred(in, in, out, in, out) is semidet), in, in, in, out,
    in, out) is semidet.
:- mode foldl2_days(in(pred(in, in, out, mdi, muo) is semidet), in, in, in,
    out, mdi, muo) is semidet.
:- mode foldl2_days(in(pred(in, in, out, di, uo) is semidet), in, in, in, out,
    di, uo) is semidet.
:- pred foldl3_days(pred(date_time, A, A, B, B, C, C), date_time, date_time, A,
    A, B, B, C, C).
:- mode foldl3_days(in(pred(in, in, out, in, out, in, out) is det), in, in, in,
    out, in, out, in, out) is det.
:- mode foldl3_days(in(pred(in, in, out, in, out, mdi, muo) is det), in, in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3_days(in(pred(in, in, out, in, out, di, uo) is det), in, in, in,
    out, in, out, di, uo) is det.
:- mode foldl3_days(in(pred(in, in, out, in, out, in, out) is semidet), in, in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3_days(in(pred(in, in, out, in, out, mdi, muo) is semidet), in,
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_days(in(pred(in, in, out, in, out, di, uo) is semidet), in, in,
    in, out, in, out, di, uo) is semidet.

:- implementation.

:- import_module char.
:- import_module int.
:- import_module list.
:- import_module require.
:- import_module string.
:- import_module time.

% The primitives that write these two rely on the order of the fields.
:- type date_time
    --->    date_time(year, int, day_of_month, hour, minute, second,
        microsecond).
:- type duration
    --->    duration(months, days, seconds, microseconds).

:- pragma primitive(func(date_time_to_string/1), "calendar.date_to_string").
:- pragma primitive(func(date_to_string/1), "calendar.date_to_string").
:- pragma primitive(func(duration_to_string/1), "calendar.duration_to_string").

year(date_time(Year, _, _, _, _, _, _)) = Year.
month(date_time(_, Month, _, _, _, _, _)) = det_int_to_month(Month).
day_of_month(date_time(_, _, Day, _, _, _, _)) = Day.
hour(date_time(_, _, _, Hour, _, _, _)) = Hour.
minute(date_time(_, _, _, _, Minute, _, _)) = Minute.
second(date_time(_, _, _, _, _, Second, _)) = Second.
microsecond(date_time(_, _, _, _, _, _, Microsecond)) = Microsecond.

day_of_week(Date) = list.det_index0(
    [monday, tuesday, wednesday, thursday, friday, saturday, sunday],
    julian_day_number(Date) mod 7).

unpack_date_time(Date, year(Date), month(Date), day_of_month(Date), hour(Date),
    minute(Date), second(Date), microsecond(Date)).
unpack_date(Date, Year, Month, Day, Hour, Minute, Second, Microsecond) :-
    unpack_date_time(Date, Year, Month, Day, Hour, Minute, Second, Microsecond).

:- func month_index(month) = int.
:- pragma primitive(func(month_index/1), "lower.cast").
:- func indexed_month(int) = month.
:- pragma primitive(func(indexed_month/1), "lower.cast").

month_to_int0(Month) = month_index(Month).
month_to_int(Month) = month_index(Month) + 1.

:- pragma promise_equivalent_clauses(pred(int0_to_month/2)).
int0_to_month(Index::in, Month::out) :-
    within(0, 11, Index),
    Month = indexed_month(Index).
int0_to_month(Index::out, Month::in) :-
    Index = month_index(Month).

int_to_month(Number, Month) :- int0_to_month(Number - 1, Month).

det_int0_to_month(Index) =
    ( if int0_to_month(Index, Month) then
        Month
    else
        unexpected($pred, "no such month")
    ).
det_int_to_month(Number) =
    ( if int_to_month(Number, Month) then
        Month
    else
        unexpected($pred, "no such month")
    ).

:- pred within(int::in, int::in, int::in) is semidet.
within(Low, High, N) :- Low =< N, N =< High.

is_leap_year(Year) :- Year rem 4 = 0, ( Year rem 100 \= 0 ; Year rem 400 = 0 ).

days_in_month(Year, Month) =
    ( if Month = february then ( if is_leap_year(Year) then 29 else 28 )
    else if list.member(Month, [april, june, september, november]) then 30
    else 31
    ).

init_date_time(Year, Month, Day, Hour, Minute, Second, Microsecond, Date) :-
    within(1, days_in_month(Year, Month), Day),
    within(0, 23, Hour),
    within(0, 59, Minute),
    within(0, 60, Second),
    within(0, 999999, Microsecond),
    Date = date_time(Year, month_to_int(Month), Day, Hour, Minute, Second,
        Microsecond).
init_date(Year, Month, Day, Hour, Minute, Second, Microsecond, Date) :-
    init_date_time(Year, Month, Day, Hour, Minute, Second, Microsecond, Date).

det_init_date_time(Year, Month, Day, Hour, Minute, Second, Microsecond) =
    ( if init_date_time(Year, Month, Day, Hour, Minute, Second, Microsecond,
            Date) then
        Date
    else
        unexpected($pred, "invalid date_time")
    ).
det_init_date(Year, Month, Day, Hour, Minute, Second, Microsecond) =
    det_init_date_time(Year, Month, Day, Hour, Minute, Second, Microsecond).

unix_epoch = date_time(1970, 1, 1, 0, 0, 0, 0).

same_date(date_time(Year, Month, Day, _, _, _, _),
    date_time(Year, Month, Day, _, _, _, _)).

%---------------------------------------------------------------------------%
% Counting days. Years are taken to start in March, so that a leap day is the
% last of its year, and each five months from there have 153 days.

:- func march_first(year) = int.
march_first(Year) =
    1721120 + 365 * Year + Year div 4 - Year div 100 + Year div 400.

:- func days_before_month(int) = int.
days_before_month(SinceMarch) = (153 * SinceMarch + 2) // 5.

julian_day_number(date_time(Year, Month, Day, _, _, _, _)) =
    march_first(Year + (Month - 3) div 12) +
        days_before_month((Month - 3) mod 12) + Day - 1.

:- func microseconds_per_day = int.
microseconds_per_day = 86400000000.

:- func time_of_day(date_time) = microseconds.
time_of_day(date_time(_, _, _, Hour, Minute, Second, Microsecond)) =
    ((Hour * 60 + Minute) * 60 + Second) * 1000000 + Microsecond.

    % The moment that lies any time from the start of a Julian day.
:- func moment(int, microseconds) = date_time.
moment(StartDay, Elapsed) = Date :-
    Day = StartDay + Elapsed div microseconds_per_day,
    Time = Elapsed mod microseconds_per_day,
    Estimate = ((Day - march_first(0) + 2) * 400) div 146097,
    Year = ( if march_first(Estimate) > Day then Estimate - 1 else Estimate ),
    OfYear = Day - march_first(Year),
    SinceMarch = (5 * OfYear + 2) // 153,
    Seconds = Time // 1000000,
    Date = date_time(Year + (SinceMarch + 2) // 12, (SinceMarch + 2) mod 12 + 1,
        OfYear - days_before_month(SinceMarch) + 1,
        Seconds // 3600, (Seconds // 60) rem 60, Seconds rem 60,
            Time rem 1000000).

current_local_time(from_parts(Parts), !IO) :-
    time(Now, !IO),
    localtime(Now, Parts, !IO).
current_utc_time(from_parts(gmtime(Now)), !IO) :-
    time(Now, !IO).

local_time_offset(duration_between(from_parts(gmtime(Now)), from_parts(Local)),
        !IO) :-
    time(Now, !IO),
    localtime(Now, Local, !IO).

:- func from_parts(tm) = date_time.
from_parts(tm(Year, Month, Day, Hour, Minute, Second, _, _, _)) =
    date_time(1900 + Year, Month + 1, Day, Hour, Minute, Second, 0).

%---------------------------------------------------------------------------%
% Durations.

init_duration(Years, Months, Days, Hours, Minutes, Seconds, Microseconds) =
        Duration :-
    Parts = [Years, Months, Days, Hours, Minutes, Seconds, Microseconds],
    ( if list.member(A, Parts), A < 0, list.member(B, Parts), B > 0 then
        unexpected($pred, "some components negative and some positive")
    else
        % Whole days leave each unit first, so that no product overflows.
        Whole = Days + Hours // 24 + Minutes // 1440 + Seconds // 86400,
        Rest = (Hours rem 24) * 3600 + (Minutes rem 1440) * 60 +
            Seconds rem 86400 +
            Microseconds // 1000000,
        Duration = duration(12 * Years + Months, Whole + Rest // 86400,
            Rest rem 86400, Microseconds rem 1000000)
    ).

years(duration(Months, _, _, _)) = Months // 12.
months(duration(Months, _, _, _)) = Months rem 12.
days(duration(_, Days, _, _)) = Days.
hours(duration(_, _, Seconds, _)) = Seconds // 3600.
minutes(duration(_, _, Seconds, _)) = (Seconds // 60) rem 60.
seconds(duration(_, _, Seconds, _)) = Seconds rem 60.
microseconds(duration(_, _, _, Microseconds)) = Microseconds.

unpack_duration(Span, years(Span), months(Span), days(Span), hours(Span),
    minutes(Span), seconds(Span), microseconds(Span)).

zero_duration = duration(0, 0, 0, 0).
negate(duration(Months, Days, Seconds, Microseconds)) =
    duration(-Months, -Days, -Seconds, -Microseconds).

add_duration(duration(Months, Days, Seconds, Microseconds), Start, End) :-
    End = moment(julian_day_number(months_later(Start, Months)) + Days,
        time_of_day(Start) + Seconds * 1000000 + Microseconds).

:- func months_later(date_time, months) = date_time.
months_later(date_time(Year0, Month0, Day, Hour, Minute, Second, Microsecond),
        Months) =
        date_time(Year, Index + 1, min(Day, Last), Hour, Minute, Second,
                Microsecond) :-
    Year = Year0 + (Month0 - 1 + Months) div 12,
    Index = (Month0 - 1 + Months) mod 12,
    Last = days_in_month(Year, indexed_month(Index)).

% XML Schema's four days, which between them start the longest and the shortest
% runs of months.
duration_leq(A, B) :-
    not (
        list.member({Year, Month},
            [{1696, 9}, {1697, 2}, {1903, 3}, {1903, 7}]),
        Start = date_time(Year, Month, 1, 0, 0, 0, 0),
        add_duration(A, Start, EndA),
        add_duration(B, Start, EndB),
        compare((>), EndA, EndB)
    ).

fixed_duration_between(Start, End) = init_duration(0, 0, Days, 0, 0, 0, Time) :-
    DayGap = julian_day_number(End) - julian_day_number(Start),
    TimeGap = time_of_day(End) - time_of_day(Start),
    Borrowed =
        ( if DayGap > 0, TimeGap < 0 then 1
        else if DayGap < 0, TimeGap > 0 then -1
        else 0
        ),
    Days = DayGap - Borrowed,
    Time = TimeGap + Borrowed * microseconds_per_day.
day_duration(Start, End) = fixed_duration_between(Start, End).

duration_between(Start, End) = duration(Months, Days, Seconds, Microseconds) :-
    Gap = 12 * (year(End) - year(Start)) + month_index(month(End)) -
        month_index(month(Start)),
    compare(Order, months_later(Start, Gap), End),
    Months =
        ( if Gap > 0, Order = (>) then Gap - 1
        else if Gap < 0, Order = (<) then Gap + 1
        else Gap
        ),
    fixed_duration_between(months_later(Start, Months), End) =
        duration(_, Days, Seconds, Microseconds).
duration(Start, End) = duration_between(Start, End).

:- func next_day(date_time) = date_time.
next_day(Date) = Next :- add_duration(duration(0, 1, 0, 0), Date, Next).

foldl_days(Step, First, Last, !A) :-
    ( if compare((>), First, Last) then
        true
    else
        Step(First, !A),
        foldl_days(Step, next_day(First), Last, !A)
    ).

foldl2_days(Step, First, Last, !A, !B) :-
    ( if compare((>), First, Last) then
        true
    else
        Step(First, !A, !B),
        foldl2_days(Step, next_day(First), Last, !A, !B)
    ).

foldl3_days(Step, First, Last, !A, !B, !C) :-
    ( if compare((>), First, Last) then
        true
    else
        Step(First, !A, !B, !C),
        foldl3_days(Step, next_day(First), Last, !A, !B, !C)
    ).

%---------------------------------------------------------------------------%
% Reading.

date_time_from_string(Text, Date) :- read_date(Date, to_char_list(Text), []).
date_from_string(Text, Date) :- date_time_from_string(Text, Date).

det_date_time_from_string(Text) =
    ( if date_time_from_string(Text, Date) then
        Date
    else
        unexpected($pred, "invalid date_time: " ++ Text)
    ).
det_date_from_string(Text) = det_date_time_from_string(Text).

duration_from_string(Text, Span) :- read_duration(Span, to_char_list(Text), []).

det_duration_from_string(Text) =
    ( if duration_from_string(Text, Span) then
        Span
    else
        unexpected($pred, "invalid duration: " ++ Text)
    ).

:- pred read_date(date_time::out, list(char)::in, list(char)::out) is semidet.
read_date(Date) -->
    sign(Sign), number(Year, Digits), { Digits >= 4 },
    ['-'], number(MonthNumber, 2), ['-'], number(Day, 2),
    [' '], number(Hour, 2), [':'], number(Minute, 2), [':'], number(Second, 2),
    fraction(Microsecond),
    { int_to_month(MonthNumber, Month) },
    { init_date_time(Sign * Year, Month, Day, Hour, Minute, Second,
        Microsecond, Date) }.

:- pred read_duration(duration::out, list(char)::in, list(char)::out)
    is semidet.
read_duration(Span) -->
    sign(Sign), ['P'], =([_ | _]),
    part('Y', Years), part('M', Months), part('D', Days),
    ( if ['T'], =([_ | _]) then
        part('H', Hours), part('M', Minutes),
        ( if number(Whole, _), fraction(Fraction), ['S'] then
            { Seconds = Whole, Microseconds = Fraction }
        else
            { Seconds = 0, Microseconds = 0 }
        )
    else
        { Hours = 0, Minutes = 0, Seconds = 0, Microseconds = 0 }
    ),
    {
        Years =< (max_int - Months) // 12,
        Length = init_duration(Years, Months, Days, Hours, Minutes, Seconds,
            Microseconds),
        days(Length) >= 0,
        Span = ( if Sign < 0 then negate(Length) else Length )
    }.

:- pred part(char::in, int::out, list(char)::in, list(char)::out) is det.
part(Letter, Count) -->
    ( if number(Given, _), [Letter] then { Count = Given } else { Count = 0 } ).

:- pred sign(int::out, list(char)::in, list(char)::out) is det.
sign(Sign) --> ( if ['-'] then { Sign = -1 } else { Sign = 1 } ).

    % At least one digit, and how many there are.
:- pred number(int::out, int::out, list(char)::in, list(char)::out) is semidet.
number(Value, list.length(Digits), Chars, Rest) :-
    list.take_while(char.is_digit, Chars, Digits, Rest),
    string.to_int(from_char_list(Digits), Value).

:- pred fraction(microseconds::out, list(char)::in, list(char)::out) is semidet.
fraction(Microseconds) -->
    ( if ['.'] then
        number(Value, Digits),
        { Digits =< 6, Microseconds = Value * pow(10, 6 - Digits) }
    else
        { Microseconds = 0 }
    ).
