% Does everything that going back has to undo or replay: backtracking, exceptions, an array,
% a mutable, a memo table, and files.
:- module effects.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module array, exception, int, list, solutions, string.

:- mutable(visits, int, 0, ground, [untrailed, attach_to_io_state]).

main(!IO) :-
    io.open_input("effects.txt", Opened, !IO),
    ( if Opened = ok(Input) then
        tally(Input, array.init(4, 0), Counts, !IO),
        io.close_input(Input, !IO),
        note(string(Counts), !IO)
    else
        note("no input", !IO)
    ).

:- pred tally(io.text_input_stream::in, array(int)::array_di, array(int)::array_uo,
    io::di, io::uo) is cc_multi.

tally(Input, !Counts, !IO) :-
    io.read_line_as_string(Input, Read, !IO),
    ( if Read = ok(Line) then
        try(score(string.strip(Line)), Result),
        ( if Result = succeeded(Score) then
            Bucket = Score mod 4,
            array.lookup(!.Counts, Bucket, Old),
            array.set(Bucket, Old + 1, !Counts)
        else
            note("bad " ++ string.strip(Line), !IO)
        ),
        get_visits(Visits, !IO),
        set_visits(Visits + 1, !IO),
        tally(Input, !Counts, !IO)
    else
        true
    ).

:- pred score(string::in, int::out) is det.

score(Text, Score) :-
    ( if string.to_int(Text, Number) then
        solutions(divisor(Number), Divisors),
        Score = list.length(Divisors) + ways(Number)
    else
        throw(Text)
    ).

:- pred divisor(int::in, int::out) is nondet.

divisor(Number, Divisor) :-
    between(1, Number, Divisor),
    not Number mod Divisor > 0.

:- pred between(int::in, int::in, int::out) is nondet.

between(Low, High, Value) :-
    Low =< High,
    ( Value = Low ; between(Low + 1, High, Value) ).

:- func ways(int) = int.
:- pragma memo(func(ways/1)).

ways(Steps) = ( if Steps < 2 then 1 else ways(Steps - 1) + ways(Steps - 2) ).

:- pred note(string::in, io::di, io::uo) is det.

note(Text, !IO) :-
    io.write_string("note: " ++ Text ++ "\n", !IO),
    io.open_append("effects.log", Opened, !IO),
    ( if Opened = ok(Log) then
        io.write_string(Log, Text ++ "\n", !IO),
        io.close_output(Log, !IO)
    else
        true
    ).
