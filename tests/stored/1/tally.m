% Made the files beside it. They hold its checksum and its lines, so it must never change.
:- module tally.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, io.environment, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    io.environment.get_environment_var("GREETING", Greeting, !IO),
    io.read_line_as_string(Line, !IO),
    io.read_char(Char, !IO),
    io.open_output("words.txt", Opened, !IO),
    ( if Opened = ok(Stream) then
        io.format(Stream, "%d letters\n", [i(letters(Arguments))], !IO),
        io.close_output(Stream, !IO)
    else
        true
    ),
    io.read_named_file_as_string("words.txt", Text, !IO),
    io.print_line({Arguments, Greeting, Line, Char, Text}, !IO).

:- func letters(list(string)) = int.
letters([]) = 0.
letters([Word | Words]) = length(Word) + letters(Words).
