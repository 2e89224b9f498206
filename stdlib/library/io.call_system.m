% Runs commands with /bin/sh, after writing out standard output.

:- module io.call_system.
:- interface.

    % Gives the command's exit status. Its death by a signal is an error.
:- pred call_system(string::in, io.res(int)::out, io::di, io::uo) is det.

    % Gives the status or the signal.
:- pred call_system_return_signal(string::in, io.res(system_result)::out,
    io::di, io::uo) is det.

    % Interprets a status as C's wait gives it.
:- func decode_system_command_exit_code(int) = io.res(io.system_result).

:- implementation.

:- import_module int.

:- pred run(string::in, int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(run/5), "io.call_system").

call_system(Command, Result, !IO) :-
    io.call_system.call_system_return_signal(Command, Ended, !IO),
    (
        Ended = ok(exited(Status)),
        Result = ok(Status)
    ;
        Ended = ok(signalled(Signal)),
        Result = error(make_io_error(
            "system command killed by signal number " ++ int_to_string(Signal)))
    ;
        Ended = error(Error),
        Result = error(Error)
    ).

call_system_return_signal(Command, Result, !IO) :-
    run(Command, Status, Code, !IO),
    ( if Status = 0 then
        Result = decode_system_command_exit_code(Code)
    else
        Result = error(failure("error invoking system command: ", Status))
    ).

decode_system_command_exit_code(Code) = Result :-
    Signal = Code /\ 0x7f,
    ( if Signal = 0 then
        Result = ok(exited((Code >> 8) /\ 0xff))
    else if Signal = 0x7f then
        Result = error(make_io_error("unknown result code from system command"))
    else
        Result = ok(signalled(Signal))
    ).
