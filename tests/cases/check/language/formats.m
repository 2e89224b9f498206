% A known format must suit its values.
:- module formats.
:- interface.
:- import_module io.
:- type unused ---> unused(io).
:- implementation.
:- import_module list, string.

:- pred log(int::in, string::in, list(poly_type)::in, io::di, io::uo) is det.
:- pragma format_call(pred(log/5), format_string_values(2, 3)).
log(_, Template, Values, !IO) :- io.format(Template, Values, !IO).

:- pred report(int::in, poly_type::in, io::di, io::uo) is det.
report(N, Unknown, !IO) :-
    io.format("%*d%% %s\n", [i(3), i(N), s("fits")], !IO),
    io.format("%s\n", [Unknown], !IO),
    io.format(stdout_stream, "%s\n", [i(N)], !IO),
    write_string(string.format("%d and %d", [i(N)]), !IO),
    log(1, "none", [i(N)], !IO),
    M is N,
    print(M, !IO).
