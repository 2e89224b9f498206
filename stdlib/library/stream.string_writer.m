% The writing predicates of `io', for any stream that takes strings.

:- module stream.string_writer.
:- interface.

:- import_module char.
:- import_module deconstruct.
:- import_module list.
:- import_module string.
:- import_module univ.

    % Writes a number or a character as text.
:- pred put_int(Stream::in, int::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int8(Stream::in, int8::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int16(Stream::in, int16::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int32(Stream::in, int32::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_int64(Stream::in, int64::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint(Stream::in, uint::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint8(Stream::in, uint8::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint16(Stream::in, uint16::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint32(Stream::in, uint32::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_uint64(Stream::in, uint64::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_float(Stream::in, float::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred put_char(Stream::in, char::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

    % Writes what string.format makes.
:- pred format(Stream::in, string::in, list(poly_type)::in, State::di,
    State::uo) is det <= stream.writer(Stream, string, State).
:- pragma format_call(pred(format/5), format_string_values(2, 3)).

    % Ends the line.
:- pred nl(Stream::in, State::di, State::uo) is det <= stream.writer(Stream,
    string, State).

    % Writes any value in Mercury's syntax, as io.write does.
:- pred write(Stream::in, T::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred write(Stream, deconstruct.noncanon_handling, T, State, State)
    <= stream.writer(Stream, string, State).
:- mode write(in, in(do_not_allow), in, di, uo) is det.
:- mode write(in, in(canonicalize), in, di, uo) is det.
:- mode write(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode write(in, in, in, di, uo) is cc_multi.
:- pred write_cc(Stream::in, T::in, State::di, State::uo) is cc_multi
    <= stream.writer(Stream, string, State).

    % Writes any value for people, as io.print does.
:- pred print(Stream::in, T::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).
:- pred print(Stream, deconstruct.noncanon_handling, T, State, State)
    <= stream.writer(Stream, string, State).
:- mode print(in, in(do_not_allow), in, di, uo) is det.
:- mode print(in, in(canonicalize), in, di, uo) is det.
:- mode print(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode print(in, in, in, di, uo) is cc_multi.
:- pred print_cc(Stream::in, T::in, State::di, State::uo) is cc_multi
    <= stream.writer(Stream, string, State).

    % Writes the value in a univ, without its type.
:- pred write_univ(Stream::in, univ::in, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

:- implementation.

write_univ(Stream, Univ, !State) :- write(Stream, univ_value(Univ), !State).

put_int(Stream, X, !State) :- put(Stream, int_to_string(X), !State).
put_int8(Stream, X, !State) :- put(Stream, int8_to_string(X), !State).
put_int16(Stream, X, !State) :- put(Stream, int16_to_string(X), !State).
put_int32(Stream, X, !State) :- put(Stream, int32_to_string(X), !State).
put_int64(Stream, X, !State) :- put(Stream, int64_to_string(X), !State).
put_uint(Stream, X, !State) :- put(Stream, uint_to_string(X), !State).
put_uint8(Stream, X, !State) :- put(Stream, uint8_to_string(X), !State).
put_uint16(Stream, X, !State) :- put(Stream, uint16_to_string(X), !State).
put_uint32(Stream, X, !State) :- put(Stream, uint32_to_string(X), !State).
put_uint64(Stream, X, !State) :- put(Stream, uint64_to_string(X), !State).
put_float(Stream, X, !State) :- put(Stream, float_to_string(X), !State).
put_char(Stream, X, !State) :- put(Stream, char_to_string(X), !State).

format(Stream, Template, Values, !State) :-
    put(Stream, string.format(Template, Values), !State).

nl(Stream, !State) :- put(Stream, "\n", !State).

write(Stream, Value, !State) :-
    put(Stream, private_builtin.write_to_string(Value), !State).
write(Stream, Handling, Value, !State) :-
    private_builtin.write_to_string_nc(Handling, Value, Text),
    put(Stream, Text, !State).
write_cc(Stream, Value, !State) :-
    write(Stream, include_details_cc, Value, !State).

print(Stream, Value, !State) :-
    put(Stream, private_builtin.print_to_string(Value), !State).
print(Stream, Handling, Value, !State) :-
    private_builtin.print_to_string_nc(Handling, Value, Text),
    put(Stream, Text, !State).
print_cc(Stream, Value, !State) :-
    print(Stream, include_details_cc, Value, !State).
