% Made actions.recording and actions.output. They hold its checksum, so it must never change.
% It performs every kind of action in version 1, through the library predicates that programs use.
:- module actions.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bitmap, bool, dir, io.call_system, io.environment, io.file, list, map, maybe.
:- import_module random, random.system_rng, require, string, time.

main(!IO) :-
    text_files(!IO),
    binary_files(!IO),
    names(!IO),
    process(!IO),
    clocks(!IO),
    io.set_exit_status(3, !IO),
    io.get_exit_status(Status, !IO),
    io.format("status %d\n", [i(Status)], !IO).

:- func value(io.res(T)) = T.
value(ok(Value)) = Value.
value(error(Error)) = func_error(error_message(Error)).

:- pred text_files(io::di, io::uo) is det.
text_files(!IO) :-
    open_output("text", Created, !IO),
    set_output_stream(value(Created), Standard, !IO),
    write_string("a word\nline\n", !IO), write_char('c', !IO), nl(!IO),
    write({1, "x"}, !IO), write_strings([".", "\n"], !IO), write_int(7, !IO),
    write_float(0.5, !IO), write_uint8(2u8, !IO), write_list([1, 2], ", ", write_int, !IO),
    print("p", !IO), write_line([a(1)], !IO), format("%s%5d\n", [s("f"), i(1)], !IO),
    flush_output(!IO),
    set_output_stream(Standard, _, !IO),
    output_stream(Current, !IO), output_stream_name(Current, Name, !IO),
    close_output(value(Created), !IO),
    open_append("text", Again, !IO), close_output(value(Again), !IO),
    open_input("text", Opened, !IO), In = value(Opened),
    read_char(In, Char, !IO), putback_char(In, 'b', !IO),
    read_word(In, Word, !IO), ignore_whitespace(In, _, !IO),
    read_line(In, Chars, !IO), read_line_as_string(In, Line, !IO), read_line(In, _, !IO),
    set_line_number(In, 40, !IO),
    read(In, Term : read_result({int, string}), !IO),
    get_line_number(In, Number, !IO),
    read_file_as_string(In, Rest, !IO),
    close_input(In, !IO),
    read_named_file_as_lines("text", Lines, !IO),
    print_line({Name, Char, Word, Chars, Line, Term, Number, Rest}, !IO),
    print_line(Lines, !IO).

:- type letter ---> a(int).

:- pred binary_files(io::di, io::uo) is det.
binary_files(!IO) :-
    open_binary_output("binary", Created, !IO), Out = value(Created),
    write_byte(Out, 1, !IO), write_binary_int32_be(Out, 258i32, !IO),
    bitmap.write_bitmap(Out, bitmap.init(16, yes), !IO),
    close_binary_output(Out, !IO),
    open_binary_input("binary", Opened, !IO), In = value(Opened),
    read_byte(In, Byte, !IO), putback_byte(In, 9, !IO),
    seek_binary_input(In, set, 1, !IO),
    read_binary_int32_be(In, Number, !IO),
    binary_input_stream_offset(In, Offset, !IO),
    read_binary_file_as_bitmap(In, Rest, !IO),
    close_binary_input(In, !IO),
    print_line({Byte, Number, Offset, Rest}, !IO).

:- pred names(io::di, io::uo) is det.
names(!IO) :-
    dir.make_directory("outer/inner", Made, !IO),
    io.file.rename_file("text", "outer/text", Renamed, !IO),
    io.file.make_symlink("text", "outer/link", _, !IO),
    io.file.read_symlink("outer/link", Target, !IO),
    io.file.check_file_accessibility("outer/link", [read], Access, !IO),
    io.file.file_type(no, "outer/link", Type, !IO),
    io.file.file_modification_time("binary", _, !IO),
    dir.recursive_foldl2(note, "outer", no, [], Walk, !IO),
    io.file.make_temp_file("outer", "made", ".txt", Temporary, !IO),
    dir.current_directory(_, !IO),
    io.file.remove_file("binary", _, !IO),
    io.file.remove_file_recursively("outer", Removed, !IO),
    open_input("outer", Missing, !IO),
    Found = ( if Missing = ok(_) then yes else no ),
    print_line({Made, Renamed, Target, Access, Type, Walk, Temporary, Removed, Found}, !IO).

:- pred note(string::in, string::in, file_type::in, bool::out,
    list(string)::in, list(string)::out, io::di, io::uo) is det.
note(_, Name, _, yes, Names, [Name | Names], !IO).

:- pred process(io::di, io::uo) is det.
process(!IO) :-
    progname("", Name, !IO),
    command_line_arguments(Arguments, !IO),
    io.environment.set_environment_var("CODE", "4", !IO),
    io.environment.get_environment_var("CODE", Code, !IO),
    io.environment.get_environment_var_map(Variables, !IO),
    io.call_system.call_system("exit $CODE", Status, !IO),
    print_line({Name, Arguments, Code, map.keys(Variables) : list(string), Status}, !IO).

:- pred clocks(io::di, io::uo) is det.
clocks(!IO) :-
    time(Now, !IO), localtime(Now, Local, !IO), mktime(Local, Again, !IO),
    clock(_, !IO), times(_, _, !IO),
    open_system_rng(Opened, !IO),
    (
        Opened = ok(Source),
        random.system_rng.generate_uint64(Source, Bits, !IO)
    ;
        Opened = error(_),
        Bits = 0u64
    ),
    print_line({Local ^ tm_sec, difftime(Now, Again), Bits}, !IO).
