% Line-by-line I/O: writes a file in the current directory, reads it back and adds up its fields.

:- module lines.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, require, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.open_output("lines.txt", Opened, !IO),
    ( if Opened = ok(Output) then
        int.fold_up(write_item(Output), 1, Size, !IO),
        io.close_output(Output, !IO)
    else
        error("cannot write lines.txt")
    ),
    io.open_input("lines.txt", Reopened, !IO),
    ( if Reopened = ok(Input) then
        read_lines(Input, 0, Sum, !IO),
        io.close_input(Input, !IO),
        io.print_line(Sum, !IO)
    else
        error("cannot read lines.txt")
    ).

:- pred write_item(io.text_output_stream::in, int::in, io::di, io::uo) is det.
write_item(Output, Number, !IO) :-
    io.format(Output, "item,%d,%s,%d\n", [i(Number), s("some text"), i(Number mod 97)], !IO).

:- pred read_lines(io.text_input_stream::in, int::in, int::out, io::di, io::uo) is det.
read_lines(Input, !Sum, !IO) :-
    io.read_line_as_string(Input, Result, !IO),
    ( if Result = ok(Line) then
        list.foldl(add_field, string.split_at_char(',', string.chomp(Line)), !Sum),
        read_lines(Input, !Sum, !IO)
    else
        true
    ).

:- pred add_field(string::in, int::in, int::out) is det.
add_field(Field, Sum, Sum + Value) :-
    ( if string.to_int(Field, Number) then Value = Number else Value = string.length(Field) ).
