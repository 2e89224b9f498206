% Command lines, good and bad.

:- module options.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module bool, char, getopt, io.file, list, map, maybe, string.

:- type option ---> loud ; count ; name ; path ; best ; from.

main(!IO) :-
    list.foldl(show, [
        "-lc3 a --name=x=y - -I p -Iq -- -l",
        "-l -l- --count -4 -Ip --no-path --name n --no-name",
        "--best", "-z", "--count", "--count=x", "-c 99999999999999999999",
        "--loud=yes", "--no-count", "-l --best -z"
    ], !IO),
    io.file.make_temp_file(Made, !IO),
    ( if Made = ok(File) then
        list.foldl(show_file(File), ["-c\n7 -l", "-l stray", "--from " ++ File], !IO),
        io.file.remove_file(File, _, !IO),
        process_options(ops, ["--from", File], _, Result),
        report(File, Result, !IO)
    else
        io.print_line(Made, !IO)
    ).

:- pred show(string::in, io::di, io::uo) is det.

show(Line, !IO) :-
    process_options(ops, words(Line), Others, Result),
    io.format("%s\n  %s ", [s(Line), s(string(Others))], !IO),
    report("FILE", Result, !IO).

:- pred show_file(string::in, string::in, io::di, io::uo) is det.

show_file(File, Text, !IO) :-
    io.open_output(File, Opened, !IO),
    ( if Opened = ok(Stream) then
        io.write_string(Stream, Text, !IO),
        io.close_output(Stream, !IO)
    else
        io.print_line(Opened, !IO)
    ),
    process_options_io(ops, ["--from", File], _, Result, !IO),
    report(File, Result, !IO).

:- pred report(string::in, maybe_option_table_se(option)::in, io::di, io::uo) is det.

report(_, ok(Table), !IO) :-
    take_upto(4, map.values(Table), Values),
    io.write_line(Values, !IO).
report(File, error(Error), !IO) :-
    replace_all(option_error_to_string(Error), File, "FILE", Message),
    io.print_line(Message, !IO).

:- func ops = (option_ops(option)::out(option_ops)) is det.

ops = option_ops_multi(short, long, default, handle).

:- pred short(char::in, option::out) is semidet.

short('l', loud).
short('c', count).
short('I', path).

:- pred long(string::in, option::out) is semidet.

long("loud", loud).
long("count", count).
long("name", name).
long("path", path).
long("best", best).
long("from", from).

:- pred default(option::out, option_data::out) is multi.

default(loud, bool(no)).
default(count, int(0)).
default(name, maybe_string(no)).
default(path, accumulating([])).
default(best, special).
default(from, file_special).

:- pred handle(option::in, special_data::in, option_table(option)::in,
    maybe_option_table(option)::out) is semidet.

handle(best, none, Table, Result) :-
    ( if lookup_bool_option(Table, loud, yes) then
        Result = error("too loud to be best")
    else
        Result = ok(map.set(Table, count, int(9)))
    ).
