:- module dates.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module calendar, int, list, string, time, showing.

main(!IO) :-
    Leap = det_date_time_from_string("2000-02-29 23:59:59.5"),
    foldl(show_sum(Leap), ["P1Y", "-P2000Y1D", "PT0.5S", "P1M1DT25H", "P0D"], !IO),
    show("day", {day_of_week(Leap), julian_day_number(unix_epoch)}, !IO),
    print_line(duration_between(unix_epoch, Leap), !IO),
    print_line(fixed_duration_between(Leap, unix_epoch), !IO),
    show("refused", negated_filter((pred(Text::in) is semidet :- duration_from_string(Text, _)),
        ["P", "PT", "P1DT", "P1YM", "PT1.1234567S", "P1M1Y", "-PT1M"]) : list(string), !IO),
    Start = det_init_date_time(-401, january, 1, 0, 0, 0, 0),
    End = det_init_date_time(-396, january, 1, 0, 0, 0, 0),
    foldl_days(count_day(julian_day_number(Start)), Start, End, 0, Days),
    show("consecutive days", Days, !IO),
    Parts = gmtime(Now), time(Now, !IO),
    localtime(Now, Local, !IO), mktime(Local, Again, !IO),
    show("there and back", difftime(Again, Now), !IO),
    write_string(asctime(tm(70, 0, 1, 2, 3, 4, 0, 4, Parts ^ tm_dst)), !IO).

:- pred show_sum(date_time::in, string::in, io::di, io::uo) is det.
show_sum(Start, Text, !IO) :-
    Span = det_duration_from_string(Text),
    add_duration(Span, Start, End),
    print(Span, !IO), print(" gives ", !IO), print_line(End, !IO).

:- pred count_day(int::in, date_time::in, int::in, int::out) is det.
count_day(First, Date, Count, ( if julian_day_number(Date) = First + Count then Count + 1 else Count )).
