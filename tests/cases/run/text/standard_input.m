:- module standard_input.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, list, string, showing.

main(!IO) :-
    read_word(Word, !IO), show("word", Word, !IO),
    putback_char('€', !IO), putback_char('\n', !IO),
    read_line_as_string(First, !IO), read_line_as_string(Second, !IO),
    show("lines", [First, Second], !IO),
    get_line_number(Line, !IO), show("line number", Line, !IO),
    read(Term : read_result({string, char, float}), !IO), show("term", Term, !IO),
    read(Next : read_result(list(int)), !IO), show("on the same line", Next, !IO),
    read_file_as_string(Rest, !IO), show("rest", Rest, !IO),
    read_char(End, !IO), show("then", End, !IO),
    write_string("out ", !IO), write_string(stderr_stream, "error ", !IO), write_string("out\n", !IO),
    set_output_stream(stderr_stream, Old, !IO), set_output_stream(Old, Errors, !IO),
    ( if Errors = stderr_stream then write_line([Old, Errors], !IO) else true ),
    print_line(255u8, !IO),
    command_line_arguments(Arguments, !IO), show("arguments", Arguments, !IO),
    set_exit_status(3, !IO).
