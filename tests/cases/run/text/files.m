:- module files.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bitmap, bool, dir, exception, io.call_system, io.environment, io.file, list, require, string, showing.

main(!IO) :-
    io.file.make_temp_directory(Made, !IO),
    Root = value(Made),
    make_directory(Root / "a" / "b", Nested, !IO), show("directories", Nested, !IO),
    text(Root / "a" / "text", !IO),
    binary(Root / "binary", !IO),
    io.file.make_symlink("..", Root / "a" / "up", _, !IO),
    recursive_foldl2(note, Root, yes, [], Walk, !IO), show("walk", Walk, !IO),
    io.environment.set_environment_var("GREETING", "from the shell", !IO),
    io.call_system.call_system("echo $GREETING; exit 4", Status, !IO), show("status", Status, !IO),
    io.file.remove_file_recursively(Root, Removed, !IO), show("removed", Removed, !IO),
    open_input(Root, Missing, !IO),
    ( if Missing = error(Error), get_system_error_name(Error, Name) then
        show(Name, error_message(Error) : string, !IO)
    else
        true
    ),
    show("names", [dirname("/a//b/"), dirname("a"), dirname("/"), det_basename("a/b/"), "/" / "x"], !IO),
    show("braces", expand_braces("a{b,{c,d}e}f"), !IO).

:- func value(io.res(T)) = T.
value(ok(Value)) = Value.
value(error(Error)) = func_error(error_message(Error)).

:- pred note(string::in, string::in, file_type::in, bool::out, list(string)::in, list(string)::out,
    io::di, io::uo) is det.
note(_, Name, _, yes, Names, Names ++ [Name], !IO).

:- pred text(string::in, io::di, io::uo) is det.
text(Name, !IO) :-
    open_output(Name, Opened, !IO),
    write_list(value(Opened), [1, 2], "\n", write_int, !IO),
    close_output(value(Opened), !IO),
    open_append(Name, Again, !IO),
    set_output_stream(value(Again), Standard, !IO),
    write_string("+\n", !IO),
    set_output_stream(Standard, Current, !IO),
    ( if Current = value(Again), Standard = stdout_stream then print_line("same streams", !IO) else true ),
    close_output(Current, !IO),
    read_named_file_as_lines(Name, Lines, !IO), show("lines", Lines, !IO),
    promise_equivalent_solutions [Late, !:IO]
        try_io((pred(0::out, !.S::di, !:S::uo) is det :- nl(Current, !S)), Late, !IO),
    ( if Late = exception(_) then print_line("a closed stream throws", !IO) else true ).

:- pred binary(string::in, io::di, io::uo) is det.
binary(Name, !IO) :-
    open_binary_output(Name, Opened, !IO), Out = value(Opened),
    write_binary_int16_be(Out, -2i16, !IO),
    write_binary(Out, {"x", [1]}, !IO),
    write_binary_uint32_le(Out, 0x0a000102u32, !IO),
    close_binary_output(Out, !IO),
    open_binary_input(Name, Reopened, !IO), In = value(Reopened),
    read_binary_int16_be(In, Number, !IO), show("number", Number, !IO),
    putback_byte(In, 7, !IO),
    binary_input_stream_offset(In, Offset, !IO), show("offset", Offset, !IO),
    seek_binary_input(In, cur, 1, !IO),
    read_binary(In, Value : io.result({string, list(int)}), !IO), show("value", Value, !IO),
    read_binary_uint64(In, Short, !IO), show("short", Short, !IO),
    seek_binary_input(In, end, -4, !IO),
    read_binary_file_as_bitmap(In, Tail, !IO), show("tail", Tail, !IO),
    close_binary_input(In, !IO).
