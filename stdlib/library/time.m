% Clocks, and times of day as C has them. `calendar' has dates and durations.

:- module time.
:- interface.

:- import_module io.
:- import_module maybe.

    % A number of ticks: of clocks_per_sec from `clock', and of clk_tck from
    % `times'.
:- type clock_t.

    % Processor time: user, system, and the same for finished children.
:- type tms
    --->    tms(clock_t, clock_t, clock_t, clock_t).

    % A moment, to the second.
:- type time_t.

    % A moment in parts. Years count from 1900. Months, days of the year and
    % days of the week count from 0, which is January, its first, and Sunday.
:- type tm
    --->    tm(
                tm_year :: int,
                tm_mon  :: int,
                tm_mday :: int,
                tm_hour :: int,
                tm_min  :: int,
                tm_sec  :: int,
                tm_yday :: int,
                tm_wday :: int,
                tm_dst  :: maybe(dst)
            ).

:- type dst
    --->    standard_time
    ;       daylight_time.

    % Thrown when the system cannot tell or convert a time.
:- type time_error
    --->    time_error(string).

    % The processor time that the process has used.
:- pred clock(clock_t::out, io::di, io::uo) is det.

    % Its processor times, and the real time since some fixed moment.
:- pred times(tms::out, clock_t::out, io::di, io::uo) is det.

    % The ticks in a second, for those two.
:- func clocks_per_sec = int.
:- func clk_tck = int.

    % The number of ticks.
:- func clock_t_to_int(clock_t) = int.
:- pragma obsolete(func(clock_t_to_int/1), [clock_t_to_int64/1]).
:- func clock_t_to_int64(clock_t) = int64.

    % Now.
:- pred time(time_t::out, io::di, io::uo) is det.

    % The seconds from the second moment to the first.
:- func difftime(time_t, time_t) = float.

    % A moment in parts: in the local time zone, or in UTC.
:- pred localtime(time_t::in, tm::out, io::di, io::uo) is det.
:- func gmtime(time_t) = tm.

    % The moment with these local parts, which may be out of their ranges. The
    % days of the year and of the week are ignored.
:- pred mktime(tm::in, time_t::out, io::di, io::uo) is det.

    % The form "Thu Jan  1 00:00:00 1970", with a newline.
:- func asctime(tm) = string.

    % Names from earlier releases of Mercury.
:- func localtime(time_t) = tm.
:- pragma obsolete(func(localtime/1), [localtime/4]).
:- func mktime(tm) = time_t.
:- pragma obsolete(func(mktime/1), [mktime/4]).
:- func ctime(time_t) = string.
:- pragma obsolete(func(ctime/1), [asctime/1]).

:- implementation.

:- use_module private_builtin.
:- import_module exception.
:- import_module float.
:- import_module int.
:- import_module list.
:- import_module string.

:- type clock_t
    --->    clock_t(int).

:- type time_t
    --->    time_t(int).

% Clock primitives count microseconds. Each gives first a status, 0 or an errno.
:- pred now(int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(now/4), "time.now").
:- pred process_times(int::out, int::out, int::out, int::out, int::out,
    io::di, io::uo) is det.
:- pragma primitive(pred(process_times/7), "time.process_times").
:- pred to_local(int::in, int::out, list(int)::out, io::di, io::uo) is det.
:- pragma primitive(pred(to_local/5), "time.to_local").
:- pred from_local(list(int)::in, int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(from_local/5), "time.from_local").
:- pred to_universal(int::in, list(int)::out) is semidet.
:- pragma primitive(pred(to_universal/2), "time.to_universal").
:- pragma primitive(func(clock_t_to_int64/1), "lower.cast").

:- func provided(int, string, T) = T.
provided(Status, Complaint, Value) =
    ( if Status = 0 then Value else throw(time_error(Complaint)) ).

clocks_per_sec = 1000000.
clk_tck = 100.
clock_t_to_int(clock_t(Ticks)) = Ticks.

clock(provided(Status, "can't get clock value", clock_t(User + System)), !IO) :-
    process_times(Status, User, System, _, _, !IO).

times(provided(Status, "can't get times value", Used), ticks(Now), !IO) :-
    process_times(Status, User, System, ChildUser, ChildSystem, !IO),
    Used = tms(ticks(User), ticks(System), ticks(ChildUser),
        ticks(ChildSystem)),
    now(_, Now, !IO).

:- func ticks(int) = clock_t.
ticks(Microseconds) = clock_t(Microseconds // (1000000 // clk_tck)).

time(provided(Status, "can't get time value", time_t(Now // 1000000)), !IO) :-
    now(Status, Now, !IO).

difftime(time_t(Later), time_t(Earlier)) = float(Later) - float(Earlier).

localtime(time_t(Seconds), in_parts(( if Status = 0 then Fields else [] )),
        !IO) :-
    to_local(Seconds, Status, Fields, !IO).

gmtime(time_t(Seconds)) =
    in_parts(( if to_universal(Seconds, Fields) then Fields else [] )).

:- func in_parts(list(int)) = tm.
in_parts(Fields) =
    ( if
        Fields = [Year, Month, Day, Hour, Minute, Second, OfYear, OfWeek, Dst]
    then
        tm(Year, Month, Day, Hour, Minute, Second, OfYear, OfWeek,
            ( if Dst < 0 then no
            else if Dst = 0 then yes(standard_time)
            else yes(daylight_time)
            ))
    else
        throw(time_error("the time is out of range"))
    ).

mktime(tm(Year, Month, Day, Hour, Minute, Second, _, _, Dst), Time, !IO) :-
    ( Dst = no, Flag = -1
    ; Dst = yes(standard_time), Flag = 0
    ; Dst = yes(daylight_time), Flag = 1
    ),
    from_local([Year, Month, Day, Hour, Minute, Second, 0, 0, Flag],
        Status, Seconds, !IO),
    Time = provided(Status, "cannot convert to calendar time", time_t(Seconds)).

asctime(tm(Year, Month, Day, Hour, Minute, Second, _, OfWeek, _)) =
    string.format("%s %s%3d %.2d:%.2d:%.2d %d\n", [
        s(abbreviation("SunMonTueWedThuFriSat", OfWeek)),
        s(abbreviation("JanFebMarAprMayJunJulAugSepOctNovDec", Month)),
        i(Day), i(Hour), i(Minute), i(Second), i(1900 + Year)]).

:- func abbreviation(string, int) = string.
abbreviation(Names, Index) = ( if Name = "" then "???" else Name ) :-
    Name = string.between(Names, 3 * Index, 3 * Index + 3).

% Names from earlier releases.
localtime(Time) = Parts :-
    promise_pure (
        impure private_builtin.new_io_state(IO),
        localtime(Time, Parts, IO, _)
    ).
mktime(Parts) = Time :-
    promise_pure (
        impure private_builtin.new_io_state(IO),
        mktime(Parts, Time, IO, _)
    ).
ctime(Time) = asctime(localtime(Time)).
