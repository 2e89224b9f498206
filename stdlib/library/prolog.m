% Some of Prolog's built-in predicates, to ease the porting of programs.

:- module prolog.
:- interface.

:- import_module io.
:- import_module list.
:- import_module pair.
:- import_module univ.

    % The name of a constructor, and its arguments.
:- type univ_result == pair(string, list(univ)).

    % Other names for `='.
:- pred T =:= T.
:- mode in =:= in is semidet.
:- pred T == T.
:- mode in == in is semidet.

    % Other names for `\='.
:- pred T =\= T.
:- mode in =\= in is semidet.
:- pred T \== T.
:- mode in \== in is semidet.

    % Takes a value apart.
:- pred T =.. univ_result.
:- mode in =.. out is det.

    % An argument of a value, counted from 1. A missing one fails, or throws.
:- pred arg(int::in, T::in, univ::out) is semidet.
:- pred det_arg(int::in, T::in, univ::out) is det.

    % Opens a file, for input or for output, and makes it the current stream.
:- pred see(string::in, io.res::out, io::di, io::uo) is det.
:- pred see_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell_binary(string::in, io.res::out, io::di, io::uo) is det.

    % Closes the current stream, and makes the standard one current again.
:- pred seen(io::di, io::uo) is det.
:- pred seen_binary(io::di, io::uo) is det.
:- pred told(io::di, io::uo) is det.
:- pred told_binary(io::di, io::uo) is det.

:- implementation.

:- use_module deconstruct.
:- import_module int.
:- import_module require.

A =:= B :- A = B.
A == B :- A = B.
A =\= B :- A \= B.
A \== B :- A \= B.

Value =.. Name - Arguments :-
    deconstruct.deconstruct(Value, deconstruct.canonicalize, Name, _,
        Arguments).

arg(Number, Value, Argument) :-
    Value =.. _ - Arguments,
    list.index1(Arguments, Number, Argument).

det_arg(Number, Value, Argument) :-
    ( if arg(Number, Value, Found) then
        Argument = Found
    else
        unexpected($pred, "argument out of range")
    ).

see(Name, Result, !IO) :-
    switch_to(open_input(Name), set_input_stream, Result, !IO).
see_binary(Name, Result, !IO) :-
    switch_to(open_binary_input(Name), set_binary_input_stream, Result, !IO).
tell(Name, Result, !IO) :-
    switch_to(open_output(Name), set_output_stream, Result, !IO).
tell_binary(Name, Result, !IO) :-
    switch_to(open_binary_output(Name), set_binary_output_stream, Result, !IO).

:- pred switch_to(pred(io.res(S), io, io)::in(pred(out, di, uo) is det),
    pred(S, S, io, io)::in(pred(in, out, di, uo) is det), io.res::out,
    io::di, io::uo) is det.
switch_to(Open, MakeCurrent, Result, !IO) :-
    Open(Opened, !IO),
    ( Opened = ok(Stream), MakeCurrent(Stream, _, !IO), Result = ok
    ; Opened = error(Error), Result = error(Error)
    ).

seen(!IO) :-
    set_input_stream(stdin_stream, Finished, !IO),
    close_input(Finished, !IO).
told(!IO) :-
    set_output_stream(stdout_stream, Finished, !IO),
    close_output(Finished, !IO).
seen_binary(!IO) :-
    stdin_binary_stream(Standard, !IO),
    set_binary_input_stream(Standard, Finished, !IO),
    close_binary_input(Finished, !IO).
told_binary(!IO) :-
    stdout_binary_stream(Standard, !IO),
    set_binary_output_stream(Standard, Finished, !IO),
    close_binary_output(Finished, !IO).
