% Input and output. Every operation threads the unique state of the world.
% A predicate that has forms with and without a stream uses the current stream
% in the second. One that has no result throws an io.error if it cannot work.

:- module io.
:- interface.

:- include_module call_system.
:- include_module environment.
:- include_module file.

:- import_module array.
:- import_module bitmap.
:- import_module bool.
:- import_module char.
:- import_module deconstruct.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- use_module stream.
:- import_module string.
:- import_module time.
:- import_module univ.

    % The state of the world.
:- type state.
:- type io == io.state.

:- type text_input_stream.
:- type text_output_stream.
:- type binary_input_stream.
:- type binary_output_stream.
:- type input_stream == text_input_stream.
:- type output_stream == text_output_stream.

    % What went wrong, and the system's number for it.
:- type error.
:- type system_error.

    % The results of operations that can go wrong.
:- type res
    --->    ok
    ;       error(io.error).
:- type res(T)
    --->    ok(T)
    ;       error(io.error).

    % The same, where an error comes with what was achieved before it.
:- type maybe_partial_res(T)
    --->    ok(T)
    ;       error(T, io.error).
:- type maybe_partial_res_2(T1, T2)
    --->    ok2(T1, T2)
    ;       error2(T1, T2, io.error).
:- inst maybe_partial_res(T) for maybe_partial_res/1
    --->    ok(T)
    ;       error(T, ground).

    % The results of reading, which can also meet the end of the stream.
:- type result
    --->    ok
    ;       eof
    ;       error(io.error).
:- type result(T)
    --->    ok(T)
    ;       eof
    ;       error(io.error).

    % `incomplete' has the bytes of a number that the end cut short.
:- type maybe_incomplete_result(T)
    --->    ok(T)
    ;       eof
    ;       incomplete(list(uint8))
    ;       error(io.error).

    % An error in a term has a message and a line number.
:- type read_result(T)
    --->    ok(T)
    ;       eof
    ;       error(string, int).

    % What a seek counts from: the start, the present offset, or the end.
:- type whence
    --->    set
    ;       cur
    ;       end.

    % A place in a string that is being parsed.
:- type posn
    --->    posn(
                posn_current_line_number        :: int,
                posn_offset_of_start_of_line    :: int,
                posn_current_offset             :: int
            ).

:- type access_type
    --->    read
    ;       write
    ;       execute.

:- type file_type
    --->    regular_file
    ;       directory
    ;       symbolic_link
    ;       named_pipe
    ;       socket
    ;       character_device
    ;       block_device
    ;       message_queue
    ;       semaphore
    ;       shared_memory
    ;       unknown.

:- type environment_var_map == map(string, string).

    % How a command ended: with a status, or by a signal.
:- type system_result
    --->    exited(int)
    ;       signalled(int).

    % Opens a file: to read it, to write it afresh, or to add to its end.
:- pred open_input(string::in, res(text_input_stream)::out, io::di, io::uo)
    is det.
:- pred open_binary_input(string::in, res(binary_input_stream)::out, io::di,
    io::uo) is det.
:- pred open_output(string::in, res(text_output_stream)::out, io::di, io::uo)
    is det.
:- pred open_binary_output(string::in, res(binary_output_stream)::out, io::di,
    io::uo) is det.
:- pred open_append(string::in, res(text_output_stream)::out, io::di, io::uo)
    is det.
:- pred open_binary_append(string::in, res(binary_output_stream)::out, io::di,
    io::uo) is det.

    % Closes a stream, after writing out its buffer.
:- pred close_input(text_input_stream::in, io::di, io::uo) is det.
:- pred close_binary_input(binary_input_stream::in, io::di, io::uo) is det.
:- pred close_output(text_output_stream::in, io::di, io::uo) is det.
:- pred close_binary_output(binary_output_stream::in, io::di, io::uo) is det.

    % The standard streams.
:- func stdin_stream = text_input_stream.
:- pred stdin_stream(text_input_stream::out, io::di, io::uo) is det.
:- pred stdin_binary_stream(binary_input_stream::out, io::di, io::uo) is det.
:- func stdout_stream = text_output_stream.
:- pred stdout_stream(text_output_stream::out, io::di, io::uo) is det.
:- pred stdout_binary_stream(binary_output_stream::out, io::di, io::uo) is det.
:- func stderr_stream = text_output_stream.
:- pred stderr_stream(text_output_stream::out, io::di, io::uo) is det.

    % The current streams.
:- pred input_stream(text_input_stream::out, io::di, io::uo) is det.
:- pred output_stream(text_output_stream::out, io::di, io::uo) is det.
:- pred binary_input_stream(binary_input_stream::out, io::di, io::uo) is det.
:- pred binary_output_stream(binary_output_stream::out, io::di, io::uo) is det.

    % set_input_stream(New, Old, !IO) and the others change a current stream.
:- pred set_input_stream(text_input_stream::in, text_input_stream::out, io::di,
    io::uo) is det.
:- pred set_binary_input_stream(binary_input_stream::in,
    binary_input_stream::out, io::di, io::uo) is det.
:- pred set_output_stream(text_output_stream::in, text_output_stream::out,
    io::di, io::uo) is det.
:- pred set_binary_output_stream(binary_output_stream::in,
    binary_output_stream::out, io::di, io::uo) is det.

    % A stream's file name, or a name such as "<standard input>".
:- pred input_stream_name(string::out, io::di, io::uo) is det.
:- pred input_stream_name(text_input_stream::in, string::out, io::di, io::uo)
    is det.
:- pred binary_input_stream_name(string::out, io::di, io::uo) is det.
:- pred binary_input_stream_name(binary_input_stream::in, string::out, io::di,
    io::uo) is det.
:- pred output_stream_name(string::out, io::di, io::uo) is det.
:- pred output_stream_name(text_output_stream::in, string::out, io::di, io::uo)
    is det.
:- pred binary_output_stream_name(string::out, io::di, io::uo) is det.
:- pred binary_output_stream_name(binary_output_stream::in, string::out,
    io::di, io::uo) is det.

    % The line that a text stream has come to, counted from 1.
:- pred get_line_number(int::out, io::di, io::uo) is det.
:- pred get_line_number(text_input_stream::in, int::out, io::di, io::uo)
    is det.
:- pred set_line_number(int::in, io::di, io::uo) is det.
:- pred set_line_number(text_input_stream::in, int::in, io::di, io::uo) is det.
:- pred get_output_line_number(int::out, io::di, io::uo) is det.
:- pred get_output_line_number(text_output_stream::in, int::out, io::di,
    io::uo) is det.
:- pred set_output_line_number(int::in, io::di, io::uo) is det.
:- pred set_output_line_number(text_output_stream::in, int::in, io::di, io::uo)
    is det.

    % Moves within a file, and forgets what was put back.
:- pred seek_binary_input(binary_input_stream::in, whence::in, int::in, io::di,
    io::uo) is det.
:- pred seek_binary_input64(binary_input_stream::in, whence::in, int64::in,
    io::di, io::uo) is det.
:- pred seek_binary_output(binary_output_stream::in, whence::in, int::in,
    io::di, io::uo) is det.
:- pred seek_binary_output64(binary_output_stream::in, whence::in, int64::in,
    io::di, io::uo) is det.

    % How many bytes of the file lie before the next one.
:- pred binary_input_stream_offset(binary_input_stream::in, int::out, io::di,
    io::uo) is det.
:- pred binary_input_stream_offset64(binary_input_stream::in, int64::out,
    io::di, io::uo) is det.
:- pred binary_output_stream_offset(binary_output_stream::in, int::out, io::di,
    io::uo) is det.
:- pred binary_output_stream_offset64(binary_output_stream::in, int64::out,
    io::di, io::uo) is det.

    % Reads one character, or one byte.
:- pred read_char(result(char)::out, io::di, io::uo) is det.
:- pred read_char(text_input_stream::in, result(char)::out, io::di, io::uo)
    is det.
:- pred read_byte(result(int)::out, io::di, io::uo) is det.
:- pred read_byte(binary_input_stream::in, result(int)::out, io::di, io::uo)
    is det.
:- pred read_binary_int8(result(int8)::out, io::di, io::uo) is det.
:- pred read_binary_int8(binary_input_stream::in, result(int8)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint8(result(uint8)::out, io::di, io::uo) is det.
:- pred read_binary_uint8(binary_input_stream::in, result(uint8)::out, io::di,
    io::uo) is det.

    % The same, with the value beside the result and not inside it.
:- pred read_char_unboxed(text_input_stream::in, result::out, char::out,
    io::di, io::uo) is det.
:- pred read_binary_int8_unboxed(binary_input_stream::in, result::out,
    int8::out, io::di, io::uo) is det.
:- pred read_binary_uint8_unboxed(binary_input_stream::in, result::out,
    uint8::out, io::di, io::uo) is det.

    % Makes this the next thing to be read. Any amount can be put back.
:- pred putback_char(char::in, io::di, io::uo) is det.
:- pred putback_char(text_input_stream::in, char::in, io::di, io::uo) is det.
:- pred putback_byte(int::in, io::di, io::uo) is det.
:- pred putback_byte(binary_input_stream::in, int::in, io::di, io::uo) is det.
:- pred putback_int8(int8::in, io::di, io::uo) is det.
:- pred putback_int8(binary_input_stream::in, int8::in, io::di, io::uo) is det.
:- pred putback_uint8(uint8::in, io::di, io::uo) is det.
:- pred putback_uint8(binary_input_stream::in, uint8::in, io::di, io::uo)
    is det.

    % Reads a number of several bytes: the least significant first, but for
    % `_be'.
:- pred read_binary_int16(maybe_incomplete_result(int16)::out, io::di, io::uo)
    is det.
:- pred read_binary_int16(binary_input_stream::in,
    maybe_incomplete_result(int16)::out, io::di, io::uo) is det.
:- pred read_binary_int16_le(maybe_incomplete_result(int16)::out, io::di,
    io::uo) is det.
:- pred read_binary_int16_le(binary_input_stream::in,
    maybe_incomplete_result(int16)::out, io::di, io::uo) is det.
:- pred read_binary_int16_be(maybe_incomplete_result(int16)::out, io::di,
    io::uo) is det.
:- pred read_binary_int16_be(binary_input_stream::in,
    maybe_incomplete_result(int16)::out, io::di, io::uo) is det.
:- pred read_binary_uint16(maybe_incomplete_result(uint16)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint16(binary_input_stream::in,
    maybe_incomplete_result(uint16)::out, io::di, io::uo) is det.
:- pred read_binary_uint16_le(maybe_incomplete_result(uint16)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint16_le(binary_input_stream::in,
    maybe_incomplete_result(uint16)::out, io::di, io::uo) is det.
:- pred read_binary_uint16_be(maybe_incomplete_result(uint16)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint16_be(binary_input_stream::in,
    maybe_incomplete_result(uint16)::out, io::di, io::uo) is det.
:- pred read_binary_int32(maybe_incomplete_result(int32)::out, io::di, io::uo)
    is det.
:- pred read_binary_int32(binary_input_stream::in,
    maybe_incomplete_result(int32)::out, io::di, io::uo) is det.
:- pred read_binary_int32_le(maybe_incomplete_result(int32)::out, io::di,
    io::uo) is det.
:- pred read_binary_int32_le(binary_input_stream::in,
    maybe_incomplete_result(int32)::out, io::di, io::uo) is det.
:- pred read_binary_int32_be(maybe_incomplete_result(int32)::out, io::di,
    io::uo) is det.
:- pred read_binary_int32_be(binary_input_stream::in,
    maybe_incomplete_result(int32)::out, io::di, io::uo) is det.
:- pred read_binary_uint32(maybe_incomplete_result(uint32)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint32(binary_input_stream::in,
    maybe_incomplete_result(uint32)::out, io::di, io::uo) is det.
:- pred read_binary_uint32_le(maybe_incomplete_result(uint32)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint32_le(binary_input_stream::in,
    maybe_incomplete_result(uint32)::out, io::di, io::uo) is det.
:- pred read_binary_uint32_be(maybe_incomplete_result(uint32)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint32_be(binary_input_stream::in,
    maybe_incomplete_result(uint32)::out, io::di, io::uo) is det.
:- pred read_binary_int64(maybe_incomplete_result(int64)::out, io::di, io::uo)
    is det.
:- pred read_binary_int64(binary_input_stream::in,
    maybe_incomplete_result(int64)::out, io::di, io::uo) is det.
:- pred read_binary_int64_le(maybe_incomplete_result(int64)::out, io::di,
    io::uo) is det.
:- pred read_binary_int64_le(binary_input_stream::in,
    maybe_incomplete_result(int64)::out, io::di, io::uo) is det.
:- pred read_binary_int64_be(maybe_incomplete_result(int64)::out, io::di,
    io::uo) is det.
:- pred read_binary_int64_be(binary_input_stream::in,
    maybe_incomplete_result(int64)::out, io::di, io::uo) is det.
:- pred read_binary_uint64(maybe_incomplete_result(uint64)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint64(binary_input_stream::in,
    maybe_incomplete_result(uint64)::out, io::di, io::uo) is det.
:- pred read_binary_uint64_le(maybe_incomplete_result(uint64)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint64_le(binary_input_stream::in,
    maybe_incomplete_result(uint64)::out, io::di, io::uo) is det.
:- pred read_binary_uint64_be(maybe_incomplete_result(uint64)::out, io::di,
    io::uo) is det.
:- pred read_binary_uint64_be(binary_input_stream::in,
    maybe_incomplete_result(uint64)::out, io::di, io::uo) is det.

    % Writes a value as text.
:- pred write_string(string::in, io::di, io::uo) is det.
:- pred write_string(text_output_stream::in, string::in, io::di, io::uo)
    is det.
:- pred write_char(char::in, io::di, io::uo) is det.
:- pred write_char(text_output_stream::in, char::in, io::di, io::uo) is det.
:- pred write_int(int::in, io::di, io::uo) is det.
:- pred write_int(text_output_stream::in, int::in, io::di, io::uo) is det.
:- pred write_int8(int8::in, io::di, io::uo) is det.
:- pred write_int8(text_output_stream::in, int8::in, io::di, io::uo) is det.
:- pred write_int16(int16::in, io::di, io::uo) is det.
:- pred write_int16(text_output_stream::in, int16::in, io::di, io::uo) is det.
:- pred write_int32(int32::in, io::di, io::uo) is det.
:- pred write_int32(text_output_stream::in, int32::in, io::di, io::uo) is det.
:- pred write_int64(int64::in, io::di, io::uo) is det.
:- pred write_int64(text_output_stream::in, int64::in, io::di, io::uo) is det.
:- pred write_uint(uint::in, io::di, io::uo) is det.
:- pred write_uint(text_output_stream::in, uint::in, io::di, io::uo) is det.
:- pred write_uint8(uint8::in, io::di, io::uo) is det.
:- pred write_uint8(text_output_stream::in, uint8::in, io::di, io::uo) is det.
:- pred write_uint16(uint16::in, io::di, io::uo) is det.
:- pred write_uint16(text_output_stream::in, uint16::in, io::di, io::uo)
    is det.
:- pred write_uint32(uint32::in, io::di, io::uo) is det.
:- pred write_uint32(text_output_stream::in, uint32::in, io::di, io::uo)
    is det.
:- pred write_uint64(uint64::in, io::di, io::uo) is det.
:- pred write_uint64(text_output_stream::in, uint64::in, io::di, io::uo)
    is det.
:- pred write_float(float::in, io::di, io::uo) is det.
:- pred write_float(text_output_stream::in, float::in, io::di, io::uo) is det.

    % Ends the line.
:- pred nl(io::di, io::uo) is det.
:- pred nl(text_output_stream::in, io::di, io::uo) is det.

    % Writes one byte: of an int, the lowest.
:- pred write_byte(int::in, io::di, io::uo) is det.
:- pred write_byte(binary_output_stream::in, int::in, io::di, io::uo) is det.
:- pred write_binary_int8(int8::in, io::di, io::uo) is det.
:- pred write_binary_int8(binary_output_stream::in, int8::in, io::di, io::uo)
    is det.
:- pred write_binary_uint8(uint8::in, io::di, io::uo) is det.
:- pred write_binary_uint8(binary_output_stream::in, uint8::in, io::di, io::uo)
    is det.

    % Writes a number of several bytes: the least significant first, but for
    % `_be'.
:- pred write_binary_int16(int16::in, io::di, io::uo) is det.
:- pred write_binary_int16(binary_output_stream::in, int16::in, io::di, io::uo)
    is det.
:- pred write_binary_uint16(uint16::in, io::di, io::uo) is det.
:- pred write_binary_uint16(binary_output_stream::in, uint16::in, io::di,
    io::uo) is det.
:- pred write_binary_int16_le(int16::in, io::di, io::uo) is det.
:- pred write_binary_int16_le(binary_output_stream::in, int16::in, io::di,
    io::uo) is det.
:- pred write_binary_uint16_le(uint16::in, io::di, io::uo) is det.
:- pred write_binary_uint16_le(binary_output_stream::in, uint16::in, io::di,
    io::uo) is det.
:- pred write_binary_int16_be(int16::in, io::di, io::uo) is det.
:- pred write_binary_int16_be(binary_output_stream::in, int16::in, io::di,
    io::uo) is det.
:- pred write_binary_uint16_be(uint16::in, io::di, io::uo) is det.
:- pred write_binary_uint16_be(binary_output_stream::in, uint16::in, io::di,
    io::uo) is det.
:- pred write_binary_int32(int32::in, io::di, io::uo) is det.
:- pred write_binary_int32(binary_output_stream::in, int32::in, io::di, io::uo)
    is det.
:- pred write_binary_uint32(uint32::in, io::di, io::uo) is det.
:- pred write_binary_uint32(binary_output_stream::in, uint32::in, io::di,
    io::uo) is det.
:- pred write_binary_int32_le(int32::in, io::di, io::uo) is det.
:- pred write_binary_int32_le(binary_output_stream::in, int32::in, io::di,
    io::uo) is det.
:- pred write_binary_uint32_le(uint32::in, io::di, io::uo) is det.
:- pred write_binary_uint32_le(binary_output_stream::in, uint32::in, io::di,
    io::uo) is det.
:- pred write_binary_int32_be(int32::in, io::di, io::uo) is det.
:- pred write_binary_int32_be(binary_output_stream::in, int32::in, io::di,
    io::uo) is det.
:- pred write_binary_uint32_be(uint32::in, io::di, io::uo) is det.
:- pred write_binary_uint32_be(binary_output_stream::in, uint32::in, io::di,
    io::uo) is det.
:- pred write_binary_int64(int64::in, io::di, io::uo) is det.
:- pred write_binary_int64(binary_output_stream::in, int64::in, io::di, io::uo)
    is det.
:- pred write_binary_uint64(uint64::in, io::di, io::uo) is det.
:- pred write_binary_uint64(binary_output_stream::in, uint64::in, io::di,
    io::uo) is det.
:- pred write_binary_int64_le(int64::in, io::di, io::uo) is det.
:- pred write_binary_int64_le(binary_output_stream::in, int64::in, io::di,
    io::uo) is det.
:- pred write_binary_uint64_le(uint64::in, io::di, io::uo) is det.
:- pred write_binary_uint64_le(binary_output_stream::in, uint64::in, io::di,
    io::uo) is det.
:- pred write_binary_int64_be(int64::in, io::di, io::uo) is det.
:- pred write_binary_int64_be(binary_output_stream::in, int64::in, io::di,
    io::uo) is det.
:- pred write_binary_uint64_be(uint64::in, io::di, io::uo) is det.
:- pred write_binary_uint64_be(binary_output_stream::in, uint64::in, io::di,
    io::uo) is det.

    % Writes the bytes of a string.
:- pred write_binary_string_utf8(string::in, io::di, io::uo) is det.
:- pred write_binary_string_utf8(binary_output_stream::in, string::in, io::di,
    io::uo) is det.

    % Skips white space, and reads up to the next.
:- pred read_word(result(list(char))::out, io::di, io::uo) is det.
:- pred read_word(text_input_stream::in, result(list(char))::out, io::di,
    io::uo) is det.

    % Reads a line, with its newline if it has one.
:- pred read_line(result(list(char))::out, io::di, io::uo) is det.
:- pred read_line(text_input_stream::in, result(list(char))::out, io::di,
    io::uo) is det.
:- pred read_line_as_string(result(string)::out, io::di, io::uo) is det.
:- pred read_line_as_string(text_input_stream::in, result(string)::out, io::di,
    io::uo) is det.

    % Skips white space.
:- pred ignore_whitespace(result::out, io::di, io::uo) is det.
:- pred ignore_whitespace(text_input_stream::in, result::out, io::di, io::uo)
    is det.

    % Reads a term and its full stop, as a value of the type that the caller
    % needs.
:- pred read(read_result(T)::out, io::di, io::uo) is det.
:- pred read(text_input_stream::in, read_result(T)::out, io::di, io::uo)
    is det.

    % read_from_string(FileName, String, End, Result, !Place) reads such a term
    % from the string before the offset End. The first place is init_posn.
:- pred read_from_string(string::in, string::in, int::in, read_result(T)::out,
    posn::in, posn::out) is det.
:- func init_posn = posn.

    % Writes any value in Mercury's syntax. The handling says how to treat a
    % type that defines its own equality; `_cc' shows its representation.
:- pred write(T::in, io::di, io::uo) is det.
:- pred write(text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred write(text_output_stream, deconstruct.noncanon_handling, T, io, io).
:- mode write(in, in(do_not_allow), in, di, uo) is det.
:- mode write(in, in(canonicalize), in, di, uo) is det.
:- mode write(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode write(in, in, in, di, uo) is cc_multi.
:- pred write_cc(T::in, io::di, io::uo) is cc_multi.
:- pred write_cc(text_output_stream::in, T::in, io::di, io::uo) is cc_multi.

    % The same for people: a string, character, big integer or date comes
    % without quotes or constructors.
:- pred print(T::in, io::di, io::uo) is det.
:- pred print(text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred print(text_output_stream, deconstruct.noncanon_handling, T, io, io).
:- mode print(in, in(do_not_allow), in, di, uo) is det.
:- mode print(in, in(canonicalize), in, di, uo) is det.
:- mode print(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode print(in, in, in, di, uo) is cc_multi.
:- pred print_cc(T::in, io::di, io::uo) is cc_multi.

    % Writes or prints a value, and ends the line.
:- pred write_line(T::in, io::di, io::uo) is det.
:- pred write_line(text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred write_line(text_output_stream, deconstruct.noncanon_handling, T, io,
    io).
:- mode write_line(in, in(do_not_allow), in, di, uo) is det.
:- mode write_line(in, in(canonicalize), in, di, uo) is det.
:- mode write_line(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode write_line(in, in, in, di, uo) is cc_multi.
:- pred write_line_cc(T::in, io::di, io::uo) is cc_multi.
:- pred write_line_cc(text_output_stream::in, T::in, io::di, io::uo)
    is cc_multi.
:- pred print_line(T::in, io::di, io::uo) is det.
:- pred print_line(text_output_stream::in, T::in, io::di, io::uo) is det.
:- pred print_line(text_output_stream, deconstruct.noncanon_handling, T, io,
    io).
:- mode print_line(in, in(do_not_allow), in, di, uo) is det.
:- mode print_line(in, in(canonicalize), in, di, uo) is det.
:- mode print_line(in, in(include_details_cc), in, di, uo) is cc_multi.
:- mode print_line(in, in, in, di, uo) is cc_multi.
:- pred print_line_cc(T::in, io::di, io::uo) is cc_multi.

    % Stores any value in a binary stream, and reads it back.
:- pred write_binary(T::in, io::di, io::uo) is det.
:- pred write_binary(binary_output_stream::in, T::in, io::di, io::uo) is det.
:- pred read_binary(result(T)::out, io::di, io::uo) is det.
:- pred read_binary(binary_input_stream::in, result(T)::out, io::di, io::uo)
    is det.

    % Writes what string.format makes.
:- pred format(string::in, list(poly_type)::in, io::di, io::uo) is det.
:- pred format(text_output_stream::in, string::in, list(poly_type)::in, io::di,
    io::uo) is det.
:- pragma format_call(pred(format/4), format_string_values(1, 2)).
:- pragma format_call(pred(format/5), format_string_values(2, 3)).

    % Writes each element, with nothing between them.
:- pred write_strings(list(string)::in, io::di, io::uo) is det.
:- pred write_strings(text_output_stream::in, list(string)::in, io::di, io::uo)
    is det.
:- pred write_many(list(poly_type)::in, io::di, io::uo) is det.
:- pred write_many(text_output_stream::in, list(poly_type)::in, io::di, io::uo)
    is det.

    % Writes each string as a line that starts with the prefix.
:- pred write_prefixed_lines(string::in, list(string)::in, io::di, io::uo)
    is det.
:- pred write_prefixed_lines(text_output_stream::in, string::in,
    list(string)::in, io::di, io::uo) is det.

    % Calls a predicate on each element, and writes a separator between the
    % calls. A given stream is the current one meanwhile.
:- pred write_list(list(T), string, pred(T, io, io), io, io).
:- mode write_list(in, in, in(pred(in, di, uo) is det), di, uo) is det.
:- mode write_list(in, in, in(pred(in, di, uo) is cc_multi), di, uo)
    is cc_multi.
:- pred write_list(text_output_stream, list(T), string, pred(T, io, io), io,
    io).
:- mode write_list(in, in, in, in(pred(in, di, uo) is det), di, uo) is det.
:- mode write_list(in, in, in, in(pred(in, di, uo) is cc_multi), di, uo)
    is cc_multi.
:- pred write_array(array(T), string, pred(T, io, io), io, io).
:- mode write_array(in, in, in(pred(in, di, uo) is det), di, uo) is det.
:- mode write_array(in, in, in(pred(in, di, uo) is cc_multi), di, uo)
    is cc_multi.
:- pred write_array(text_output_stream, array(T), string, pred(T, io, io), io,
    io).
:- mode write_array(in, in, in, in(pred(in, di, uo) is det), di, uo) is det.
:- mode write_array(in, in, in, in(pred(in, di, uo) is cc_multi), di, uo)
    is cc_multi.

    % Writes out what a stream has buffered.
:- pred flush_output(io::di, io::uo) is det.
:- pred flush_output(text_output_stream::in, io::di, io::uo) is det.
:- pred flush_binary_output(io::di, io::uo) is det.
:- pred flush_binary_output(binary_output_stream::in, io::di, io::uo) is det.

    % Opens, reads and closes a file. Lines come without their newlines. For
    % `_wf', here and below, ill-formed UTF-8 is an error.
:- pred read_named_file_as_string(string::in, res(string)::out, io::di, io::uo)
    is det.
:- pred read_named_file_as_string_wf(string::in, res(string)::out, io::di,
    io::uo) is det.
:- pred read_named_file_as_lines(string::in, res(list(string))::out, io::di,
    io::uo) is det.
:- pred read_named_file_as_lines_wf(string::in, res(list(string))::out, io::di,
    io::uo) is det.

    % Reads all that is left of a text stream. In a string, a null character is
    % an error.
:- pred read_file(maybe_partial_res(list(char))::out, io::di, io::uo) is det.
:- pred read_file(text_input_stream::in, maybe_partial_res(list(char))::out,
    io::di, io::uo) is det.
:- pred read_file_as_string(maybe_partial_res(string)::out, io::di, io::uo)
    is det.
:- pred read_file_as_string(text_input_stream::in,
    maybe_partial_res(string)::out, io::di, io::uo) is det.
:- pred read_file_as_string_wf(maybe_partial_res(string)::out, io::di, io::uo)
    is det.
:- pred read_file_as_string_wf(text_input_stream::in,
    maybe_partial_res(string)::out, io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units(maybe_partial_res_2(string,
    int)::out, io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units(text_input_stream::in,
    maybe_partial_res_2(string, int)::out, io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units_wf(maybe_partial_res_2(string,
    int)::out, io::di, io::uo) is det.
:- pred read_file_as_string_and_num_code_units_wf(text_input_stream::in,
    maybe_partial_res_2(string, int)::out, io::di, io::uo) is det.

    % Reads all that is left of a binary stream.
:- pred read_binary_file(result(list(int))::out, io::di, io::uo) is det.
:- pred read_binary_file(binary_input_stream::in, result(list(int))::out,
    io::di, io::uo) is det.
:- pred read_binary_file_as_bitmap(res(bitmap)::out, io::di, io::uo) is det.
:- pred read_binary_file_as_bitmap(binary_input_stream::in, res(bitmap)::out,
    io::di, io::uo) is det.

    % progname(Default, Name, !IO): how the program was invoked, with or
    % without its directory.
:- pred progname(string::in, string::out, io::di, io::uo) is det.
:- pred progname_base(string::in, string::out, io::di, io::uo) is det.

    % The arguments after the program's name.
:- pred command_line_arguments(list(string)::out, io::di, io::uo) is det.

    % The status that the process will end with; at first 0.
:- pred get_exit_status(int::out, io::di, io::uo) is det.
:- pred set_exit_status(int::in, io::di, io::uo) is det.

    % An error that is only a message.
:- func make_io_error(string) = io.error.

    % An error whose message is a prefix and then the system's text. No system
    % that vm runs on has Windows errors, so the second throws.
:- pred make_io_error_from_system_error(system_error::in, string::in,
    io.error::out, io::di, io::uo) is det.
:- pred make_io_error_from_windows_error(system_error::in, string::in,
    io.error::out, io::di, io::uo) is det.

    % The message of an error.
:- func error_message(io.error) = string.
:- pred error_message(io.error::in, string::out) is det.

    % The system's number for an error, if it has one of this kind. All are
    % errno values.
:- pred get_system_error(io.error::in, system_error::out) is semidet.
:- pred get_errno_error(io.error::in, system_error::out) is semidet.
:- pred get_windows_error(io.error::in, system_error::out) is semidet.
:- pred get_exception_object_error(io.error::in, system_error::out) is semidet.

    % The name of that number, such as "ENOENT".
:- pred get_system_error_name(io.error::in, string::out) is semidet.

    % Whether the number is zero.
:- pred system_error_is_success(system_error::in) is semidet.

    % The streams of this module work with the classes of `stream'.
:- instance stream.error(io.error).
:- instance stream.stream(text_input_stream, io).
:- instance stream.input(text_input_stream, io).
:- instance stream.line_oriented(text_input_stream, io).
:- instance stream.reader(text_input_stream, char, io, io.error).
:- instance stream.reader(text_input_stream, line, io, io.error).
:- instance stream.reader(text_input_stream, text_file, io, io.error).
:- instance stream.unboxed_reader(text_input_stream, char, io, io.error).
:- instance stream.putback(text_input_stream, char, io, io.error).
:- instance stream.stream(binary_input_stream, io).
:- instance stream.input(binary_input_stream, io).
:- instance stream.seekable(binary_input_stream, io).
:- instance stream.reader(binary_input_stream, int, io, io.error).
:- instance stream.reader(binary_input_stream, int8, io, io.error).
:- instance stream.reader(binary_input_stream, uint8, io, io.error).
:- instance stream.unboxed_reader(binary_input_stream, int8, io, io.error).
:- instance stream.unboxed_reader(binary_input_stream, uint8, io, io.error).
:- instance stream.putback(binary_input_stream, int, io, io.error).
:- instance stream.putback(binary_input_stream, int8, io, io.error).
:- instance stream.putback(binary_input_stream, uint8, io, io.error).
:- instance stream.stream(text_output_stream, io).
:- instance stream.output(text_output_stream, io).
:- instance stream.line_oriented(text_output_stream, io).
:- instance stream.writer(text_output_stream, char, io).
:- instance stream.writer(text_output_stream, float, io).
:- instance stream.writer(text_output_stream, int, io).
:- instance stream.writer(text_output_stream, int8, io).
:- instance stream.writer(text_output_stream, int16, io).
:- instance stream.writer(text_output_stream, int32, io).
:- instance stream.writer(text_output_stream, int64, io).
:- instance stream.writer(text_output_stream, uint, io).
:- instance stream.writer(text_output_stream, uint8, io).
:- instance stream.writer(text_output_stream, uint16, io).
:- instance stream.writer(text_output_stream, uint32, io).
:- instance stream.writer(text_output_stream, uint64, io).
:- instance stream.writer(text_output_stream, string, io).
:- instance stream.writer(text_output_stream, univ, io).
:- instance stream.stream(binary_output_stream, io).
:- instance stream.output(binary_output_stream, io).
:- instance stream.seekable(binary_output_stream, io).
:- instance stream.writer(binary_output_stream, byte, io).
:- instance stream.writer(binary_output_stream, int8, io).
:- instance stream.writer(binary_output_stream, uint8, io).

    % Older forms of the folds in `stream'.
:- pred input_stream_foldl(pred(char, T, T), T, maybe_partial_res(T), io, io).
:- mode input_stream_foldl(in(pred(in, in, out) is det), in, out, di, uo)
    is det.
:- mode input_stream_foldl(in(pred(in, in, out) is cc_multi), in, out, di, uo)
    is cc_multi.
:- pragma obsolete(pred(input_stream_foldl/5), [stream.input_stream_fold/6]).
:- pred input_stream_foldl(text_input_stream, pred(char, T, T), T,
    maybe_partial_res(T), io, io).
:- mode input_stream_foldl(in, in(pred(in, in, out) is det), in, out, di, uo)
    is det.
:- mode input_stream_foldl(in, in(pred(in, in, out) is cc_multi), in, out, di,
    uo) is cc_multi.
:- pragma obsolete(pred(input_stream_foldl/6), [stream.input_stream_fold/6]).
:- pred input_stream_foldl_io(pred(char, io, io), res, io, io).
:- mode input_stream_foldl_io(in(pred(in, di, uo) is det), out, di, uo) is det.
:- mode input_stream_foldl_io(in(pred(in, di, uo) is cc_multi), out, di, uo)
    is cc_multi.
:- pragma obsolete(pred(input_stream_foldl_io/4),
    [stream.input_stream_fold_state/5]).
:- pred input_stream_foldl_io(text_input_stream, pred(char, io, io), res, io,
    io).
:- mode input_stream_foldl_io(in, in(pred(in, di, uo) is det), out, di, uo)
    is det.
:- mode input_stream_foldl_io(in, in(pred(in, di, uo) is cc_multi), out, di,
    uo) is cc_multi.
:- pragma obsolete(pred(input_stream_foldl_io/5),
    [stream.input_stream_fold_state/5]).
:- pred input_stream_foldl2_io(pred(char, T, T, io, io), T,
    maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io(in(pred(in, in, out, di, uo) is det), in, out,
    di, uo) is det.
:- mode input_stream_foldl2_io(in(pred(in, in, out, di, uo) is cc_multi), in,
    out, di, uo) is cc_multi.
:- pragma obsolete(pred(input_stream_foldl2_io/5),
    [stream.input_stream_fold_state/6]).
:- pred input_stream_foldl2_io(text_input_stream, pred(char, T, T, io, io), T,
    maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io(in, in(pred(in, in, out, di, uo) is det), in,
    out, di, uo) is det.
:- mode input_stream_foldl2_io(in, in(pred(in, in, out, di, uo) is cc_multi),
    in, out, di, uo) is cc_multi.
:- pragma obsolete(pred(input_stream_foldl2_io/6),
    [stream.input_stream_fold_state/6]).
:- pred input_stream_foldl2_io_maybe_stop(pred(char, bool, T, T, io, io), T,
    maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io_maybe_stop(in(pred(in, out, in, out, di, uo)
    is det), in, out, di, uo) is det.
:- mode input_stream_foldl2_io_maybe_stop(in(pred(in, out, in, out, di, uo)
    is cc_multi), in, out, di, uo) is cc_multi.
:- pragma obsolete(pred(input_stream_foldl2_io_maybe_stop/5),
    [stream.input_stream_fold2_state_maybe_stop/6]).
:- pred input_stream_foldl2_io_maybe_stop(text_input_stream, pred(char, bool,
    T, T, io, io), T, maybe_partial_res(T), io, io).
:- mode input_stream_foldl2_io_maybe_stop(in, in(pred(in, out, in, out, di, uo)
    is det), in, out, di, uo) is det.
:- mode input_stream_foldl2_io_maybe_stop(in, in(pred(in, out, in, out, di, uo)
    is cc_multi), in, out, di, uo) is cc_multi.
:- pragma obsolete(pred(input_stream_foldl2_io_maybe_stop/6),
    [stream.input_stream_fold2_state_maybe_stop/6]).
:- pred binary_input_stream_foldl(pred(int, T, T), T, maybe_partial_res(T), io,
    io).
:- mode binary_input_stream_foldl(in(pred(in, in, out) is det), in, out, di,
    uo) is det.
:- mode binary_input_stream_foldl(in(pred(in, in, out) is cc_multi), in, out,
    di, uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl/5),
    [stream.input_stream_fold/6]).
:- pred binary_input_stream_foldl(binary_input_stream, pred(int, T, T), T,
    maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl(in, in(pred(in, in, out) is det), in, out,
    di, uo) is det.
:- mode binary_input_stream_foldl(in, in(pred(in, in, out) is cc_multi), in,
    out, di, uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl/6),
    [stream.input_stream_fold/6]).
:- pred binary_input_stream_foldl_io(pred(int, io, io), res, io, io).
:- mode binary_input_stream_foldl_io(in(pred(in, di, uo) is det), out, di, uo)
    is det.
:- mode binary_input_stream_foldl_io(in(pred(in, di, uo) is cc_multi), out, di,
    uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl_io/4),
    [stream.input_stream_fold_state/6]).
:- pred binary_input_stream_foldl_io(binary_input_stream, pred(int, io, io),
    res, io, io).
:- mode binary_input_stream_foldl_io(in, in(pred(in, di, uo) is det), out, di,
    uo) is det.
:- mode binary_input_stream_foldl_io(in, in(pred(in, di, uo) is cc_multi), out,
    di, uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl_io/5),
    [stream.input_stream_fold_state/6]).
:- pred binary_input_stream_foldl2_io(pred(int, T, T, io, io), T,
    maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io(in(pred(in, in, out, di, uo) is det), in,
    out, di, uo) is det.
:- mode binary_input_stream_foldl2_io(in(pred(in, in, out, di, uo)
    is cc_multi), in, out, di, uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl2_io/5),
    [stream.input_stream_fold2_state/6]).
:- pred binary_input_stream_foldl2_io(binary_input_stream, pred(int, T, T, io,
    io), T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io(in, in(pred(in, in, out, di, uo) is det),
    in, out, di, uo) is det.
:- mode binary_input_stream_foldl2_io(in, in(pred(in, in, out, di, uo)
    is cc_multi), in, out, di, uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl2_io/6),
    [stream.input_stream_fold2_state/6]).
:- pred binary_input_stream_foldl2_io_maybe_stop(pred(int, bool, T, T, io, io),
    T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io_maybe_stop(in(pred(in, out, in, out, di,
    uo) is det), in, out, di, uo) is det.
:- mode binary_input_stream_foldl2_io_maybe_stop(in(pred(in, out, in, out, di,
    uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl2_io_maybe_stop/5),
    [stream.input_stream_fold2_state_maybe_stop/6]).
:- pred binary_input_stream_foldl2_io_maybe_stop(binary_input_stream, pred(int,
    bool, T, T, io, io), T, maybe_partial_res(T), io, io).
:- mode binary_input_stream_foldl2_io_maybe_stop(in, in(pred(in, out, in, out,
    di, uo) is det), in, out, di, uo) is det.
:- mode binary_input_stream_foldl2_io_maybe_stop(in, in(pred(in, out, in, out,
    di, uo) is cc_multi), in, out, di, uo) is cc_multi.
:- pragma obsolete(pred(binary_input_stream_foldl2_io_maybe_stop/6),
    [stream.input_stream_fold2_state_maybe_stop/6]).

    % One value of the program's own, kept with the world. A mutable serves
    % better.
:- pred get_globals(univ::out, io::di, io::uo) is det.
:- pred set_globals(univ::in, io::di, io::uo) is det.
:- pragma obsolete(pred(get_globals/3)).
:- pragma obsolete(pred(set_globals/3)).
:- pred update_globals(pred(univ, univ)::in(pred(in, out) is det), io::di,
    io::uo) is det.
:- pragma obsolete(pred(update_globals/3)).

    % Older names of predicates in `bitmap'.
:- pred read_bitmap(bitmap::bitmap_di, bitmap::bitmap_uo, int::out, res::out,
    io::di, io::uo) is det.
:- pred read_bitmap(binary_input_stream::in, bitmap::bitmap_di,
    bitmap::bitmap_uo, int::out, res::out, io::di, io::uo) is det.
:- pragma obsolete(pred(read_bitmap/6), [bitmap.read_bitmap/6]).
:- pragma obsolete(pred(read_bitmap/7), [bitmap.read_bitmap/7]).
:- pred read_bitmap(byte_index::in, num_bytes::in, bitmap::bitmap_di,
    bitmap::bitmap_uo, num_bytes::out, res::out, io::di, io::uo) is det.
:- pred read_bitmap(binary_input_stream::in, byte_index::in, num_bytes::in,
    bitmap::bitmap_di, bitmap::bitmap_uo, num_bytes::out, res::out, io::di,
    io::uo) is det.
:- pragma obsolete(pred(read_bitmap/8), [bitmap.read_bitmap_range/8]).
:- pragma obsolete(pred(read_bitmap/9), [bitmap.read_bitmap_range/9]).
:- pred write_bitmap(bitmap, io, io).
:- mode write_bitmap(in, di, uo) is det.
:- pred write_bitmap(binary_output_stream, bitmap, io, io).
:- mode write_bitmap(in, in, di, uo) is det.
:- pragma obsolete(pred(write_bitmap/3), [bitmap.write_bitmap/3]).
:- pragma obsolete(pred(write_bitmap/4), [bitmap.write_bitmap/4]).
:- pred write_bitmap(bitmap, int, int, io, io).
:- mode write_bitmap(in, in, in, di, uo) is det.
:- pred write_bitmap(binary_output_stream, bitmap, int, int, io, io).
:- mode write_bitmap(in, in, in, in, di, uo) is det.
:- pragma obsolete(pred(write_bitmap/5), [bitmap.write_bitmap_range/5]).
:- pragma obsolete(pred(write_bitmap/6), [bitmap.write_bitmap_range/6]).

    % Older names of the predicates in `io.file'.
:- pred remove_file(string::in, res::out, io::di, io::uo) is det.
:- pragma obsolete(pred(remove_file/4), [io.file.remove_file/4]).
:- pred remove_file_recursively(string::in, res::out, io::di, io::uo) is det.
:- pragma obsolete(pred(remove_file_recursively/4),
    [io.file.remove_file_recursively/4]).
:- pred rename_file(string::in, string::in, res::out, io::di, io::uo) is det.
:- pragma obsolete(pred(rename_file/5), [io.file.rename_file/5]).
:- pred have_symlinks is semidet.
:- pragma obsolete(pred(have_symlinks/0), [io.file.have_symlinks/0]).
:- pred make_symlink(string::in, string::in, res::out, io::di, io::uo) is det.
:- pragma obsolete(pred(make_symlink/5), [io.file.make_symlink/5]).
:- pred read_symlink(string::in, res(string)::out, io::di, io::uo) is det.
:- pragma obsolete(pred(read_symlink/4), [io.file.read_symlink/4]).
:- pred check_file_accessibility(string::in, list(access_type)::in, res::out,
    io::di, io::uo) is det.
:- pragma obsolete(pred(check_file_accessibility/5),
    [io.file.check_file_accessibility/5]).
:- pred file_type(bool::in, string::in, res(file_type)::out, io::di, io::uo)
    is det.
:- pragma obsolete(pred(file_type/5), [io.file.file_type/5]).
:- pred file_modification_time(string::in, res(time_t)::out, io::di, io::uo)
    is det.
:- pragma obsolete(pred(file_modification_time/4),
    [io.file.file_modification_time/4]).
:- pred make_temp_file(res(string)::out, io::di, io::uo) is det.
:- pragma obsolete(pred(make_temp_file/3), [io.file.make_temp_file/3]).
:- pred make_temp_file(string::in, string::in, string::in, res(string)::out,
    io::di, io::uo) is det.
:- pragma obsolete(pred(make_temp_file/6), [io.file.make_temp_file/6]).
:- pred make_temp_directory(res(string)::out, io::di, io::uo) is det.
:- pragma obsolete(pred(make_temp_directory/3),
    [io.file.make_temp_directory/3]).
:- pred make_temp_directory(string::in, string::in, string::in,
    res(string)::out, io::di, io::uo) is det.
:- pragma obsolete(pred(make_temp_directory/6),
    [io.file.make_temp_directory/6]).
:- pred have_make_temp_directory is semidet.
:- pragma obsolete(pred(have_make_temp_directory/0),
    [io.file.have_make_temp_directory/0]).
:- pred get_temp_directory(string::out, io::di, io::uo) is det.
:- pragma obsolete(pred(get_temp_directory/3), [io.file.get_temp_directory/3]).

    % Older names of the predicates in `io.environment'.
:- pred get_environment_var(string::in, maybe(string)::out, io::di, io::uo)
    is det.
:- pragma obsolete(pred(get_environment_var/4),
    [io.environment.get_environment_var/4]).
:- pred set_environment_var(string::in, string::in, res::out, io::di, io::uo)
    is det.
:- pragma obsolete(pred(set_environment_var/5),
    [io.environment.set_environment_var/5]).
:- pred set_environment_var(string::in, string::in, io::di, io::uo) is det.
:- pragma obsolete(pred(set_environment_var/4),
    [io.environment.set_environment_var/4]).
:- pred have_set_environment_var is semidet.
:- pragma obsolete(pred(have_set_environment_var/0),
    [io.environment.have_set_environment_var/0]).
:- pred get_environment_var_map(environment_var_map::out, io::di, io::uo)
    is det.
:- pragma obsolete(pred(get_environment_var_map/3),
    [io.environment.get_environment_var_map/3]).

    % Older names of the predicates in `io.call_system'.
:- pred call_system(string::in, res(int)::out, io::di, io::uo) is det.
:- pragma obsolete(pred(call_system/4), [io.call_system.call_system/4]).
:- pred call_system_return_signal(string::in, res(system_result)::out, io::di,
    io::uo) is det.
:- pragma obsolete(pred(call_system_return_signal/4),
    [io.call_system.call_system_return_signal/4]).

    % Older names of predicates in `benchmarking'.
:- pred report_stats(text_output_stream::in, string::in, io::di, io::uo)
    is det.
:- pred report_stats(string::in, io::di, io::uo) is det.
:- pragma obsolete(pred(report_stats/4), [benchmarking.report_stats/4]).
:- pragma obsolete(pred(report_stats/3), [benchmarking.report_stats/3]).
:- pred report_standard_stats(text_output_stream::in, io::di, io::uo) is det.
:- pred report_standard_stats(io::di, io::uo) is det.
:- pragma obsolete(pred(report_standard_stats/3),
    [benchmarking.report_standard_stats/3]).
:- pragma obsolete(pred(report_standard_stats/2),
    [benchmarking.report_standard_stats/2]).
:- pred report_full_memory_stats(text_output_stream::in, io::di, io::uo)
    is det.
:- pred report_full_memory_stats(io::di, io::uo) is det.
:- pragma obsolete(pred(report_full_memory_stats/3),
    [benchmarking.report_full_memory_stats/3]).
:- pragma obsolete(pred(report_full_memory_stats/2),
    [benchmarking.report_full_memory_stats/2]).
:- pred report_tabling_statistics(text_output_stream::in, io::di, io::uo)
    is det.
:- pred report_tabling_statistics(io::di, io::uo) is det.
:- pragma obsolete(pred(report_tabling_statistics/3),
    [benchmarking.report_tabling_statistics/3]).
:- pragma obsolete(pred(report_tabling_statistics/2),
    [benchmarking.report_tabling_statistics/2]).

    % Older names of predicates in `prolog'.
:- pred see(string::in, io.res::out, io::di, io::uo) is det.
:- pred see_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell(string::in, io.res::out, io::di, io::uo) is det.
:- pred tell_binary(string::in, io.res::out, io::di, io::uo) is det.
:- pred seen(io::di, io::uo) is det.
:- pred seen_binary(io::di, io::uo) is det.
:- pred told(io::di, io::uo) is det.
:- pred told_binary(io::di, io::uo) is det.
:- pragma obsolete(pred(see/4), [prolog.see/4]).
:- pragma obsolete(pred(see_binary/4), [prolog.see_binary/4]).
:- pragma obsolete(pred(tell/4), [prolog.tell/4]).
:- pragma obsolete(pred(tell_binary/4), [prolog.tell_binary/4]).
:- pragma obsolete(pred(seen/2), [prolog.seen/2]).
:- pragma obsolete(pred(seen_binary/2), [prolog.seen_binary/2]).
:- pragma obsolete(pred(told/2), [prolog.told/2]).
:- pragma obsolete(pred(told_binary/2), [prolog.told_binary/2]).

    % Older forms: report_standard_stats, and a make_temp_file that throws.
:- pred report_stats(io::di, io::uo) is det.
:- pred make_temp(string::out, io::di, io::uo) is det.
:- pragma obsolete(pred(report_stats/2),
    [benchmarking.report_standard_stats/2]).
:- pragma obsolete(pred(make_temp/3), [io.file.make_temp_file/3]).

    % For `bitmap': reads so many bytes, or fewer at the end of the stream.
    % The string holds them as they come, and need not be text.
:- pred read_raw_bytes(binary_input_stream::in, int::in, res(string)::out,
    io::di, io::uo) is det.

:- implementation.

:- use_module benchmarking.
:- import_module exception.
:- import_module int.
:- use_module io.call_system.
:- use_module io.environment.
:- use_module io.file.
:- use_module prolog.
:- import_module require.

    % No code ever makes this word, or looks at it.
:- type state
    --->    state(int).

%---------------------------------------------------------------------------%
% Errors. Each primitive gives a status: 0 for success, -1 at the end of a
% stream, and otherwise an errno value.

:- type error
    --->    io_error_string(string)
    ;       io_error_errno(string, system_error).

:- type system_error
    --->    errno(int).

:- func system_text(int) = string.
:- pragma primitive(func(system_text/1), "io.error_message").
:- func system_name(int) = string.
:- pragma primitive(func(system_name/1), "io.error_name").

:- func failure(string, int) = io.error.
failure(Prefix, Status) =
    io_error_errno(Prefix ++ system_text(Status), errno(Status)).

make_io_error(Message) = io_error_string(Message).
make_io_error_from_system_error(errno(Status), Prefix, Error, !IO) :-
    Error = failure(Prefix, Status).
make_io_error_from_windows_error(_, _, _, !IO) :-
    unexpected($pred, "this system has no Windows errors").

error_message(io_error_string(Message)) = Message.
error_message(io_error_errno(Message, _)) = Message.
error_message(Error, io.error_message(Error)).

get_system_error(io_error_errno(_, Number), Number).
get_errno_error(io_error_errno(_, Number), Number).
get_windows_error(_, errno(0)) :- semidet_fail.
get_exception_object_error(_, errno(0)) :- semidet_fail.
get_system_error_name(io_error_errno(_, errno(Status)), system_name(Status)).
system_error_is_success(errno(0)).

:- pred check(string::in, int::in, io::di, io::uo) is det.
:- pragma inline(pred(check/4)).
check(Prefix, Status, !IO) :-
    ( if Status = 0 then true else give_up(Prefix, Status) ).

:- pred give_up(string::in, int::in) is erroneous.
:- pragma no_inline(pred(give_up/2)).
give_up(Prefix, Status) :- throw(failure(Prefix, Status)).

:- pred check_written(int::in, io::di, io::uo) is det.
:- pragma inline(pred(check_written/3)).
check_written(Status, !IO) :-
    check("error writing to output file: ", Status, !IO).

:- func outcome(string, int) = io.res.
outcome(Prefix, Status) =
    ( if Status = 0 then ok else error(failure(Prefix, Status)) ).

:- func outcome(string, int, T) = io.res(T).
outcome(Prefix, Status, Value) =
    ( if Status = 0 then ok(Value) else error(failure(Prefix, Status)) ).

:- func read_failure(int) = io.error.
read_failure(Status) = failure("read failed: ", Status).

:- func reading(int) = io.result.
reading(Status) =
    ( if Status = 0 then ok
    else if Status = -1 then eof
    else error(read_failure(Status))
    ).

:- func reading(int, T) = io.result(T).
reading(Status, Value) =
    ( if Status = 0 then ok(Value)
    else if Status = -1 then eof
    else error(read_failure(Status))
    ).

%---------------------------------------------------------------------------%
% Streams. A stream is the term that Mercury prints for it. Primitives take a
% handle: 0 to 2 for the standard streams, 3 on for files, and a negative
% number for each of the four current streams.

:- type text_input_stream
    --->    stream(int, stream_mode, stream_content, stream_source).
:- type text_output_stream
    --->    stream(int, stream_mode, stream_content, stream_source).
:- type binary_input_stream
    --->    stream(int, stream_mode, stream_content, stream_source).
:- type binary_output_stream
    --->    stream(int, stream_mode, stream_content, stream_source).

    % The layout that those four share.
:- type description
    --->    description(int, stream_mode, stream_content, stream_source).

:- type stream_mode
    --->    input
    ;       output
    ;       append.

:- type stream_content
    --->    text
    ;       binary
    ;       preopen.

:- type stream_source
    --->    file(string)
    ;       stdin
    ;       stdout
    ;       stderr.

:- type handle == int.

:- func describe(Stream) = description.
:- pragma primitive(func(describe/1), "lower.cast").
:- func described(description) = Stream.
:- pragma primitive(func(described/1), "lower.cast").

:- func handle(Stream) = handle.
handle(Stream) = Handle :-
    describe(Stream) = description(Number, _, _, Source),
    ( Source = stdin, Handle = 0
    ; Source = stdout, Handle = 1
    ; Source = stderr, Handle = 2
    ; Source = file(_), Handle = Number + 3
    ).

:- func text_in = handle.
:- func text_out = handle.
:- func binary_in = handle.
:- func binary_out = handle.
text_in = -1.
text_out = -2.
binary_in = -3.
binary_out = -4.

stdin_stream = stream(0, input, preopen, stdin).
stdout_stream = stream(1, output, preopen, stdout).
stderr_stream = stream(1, output, preopen, stderr).
stdin_stream(stdin_stream, !IO).
stdout_stream(stdout_stream, !IO).
stderr_stream(stderr_stream, !IO).
stdin_binary_stream(stream(0, input, binary, stdin), !IO).
stdout_binary_stream(stream(1, output, binary, stdout), !IO).

:- pred open_file(string::in, stream_mode::in, int::out, handle::out,
    io::di, io::uo) is det.
:- pragma primitive(pred(open_file/6), "io.open").
:- pred close_file(handle::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(close_file/4), "io.close").
:- pred get_current(handle::in, int::out, handle::out, io::di, io::uo) is det.
:- pragma primitive(pred(get_current/5), "io.current_stream").
:- pred set_current(handle::in, handle::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(set_current/5), "io.set_current_stream").
:- pred name_of(handle::in, int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(name_of/5), "io.stream_name").
:- pred line_of(handle::in, int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(line_of/5), "io.line_number").
:- pred set_line_of(handle::in, int::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(set_line_of/5), "io.set_line_number").
:- pred move(handle::in, whence::in, int::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(move/6), "io.seek").
:- pred offset_of(handle::in, int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(offset_of/5), "io.offset").

open_input(Name, Result, !IO) :- open(Name, input, text, Result, !IO).
open_output(Name, Result, !IO) :- open(Name, output, text, Result, !IO).
open_append(Name, Result, !IO) :- open(Name, append, text, Result, !IO).
open_binary_input(Name, Result, !IO) :- open(Name, input, binary, Result, !IO).
open_binary_output(Name, Result, !IO) :-
    open(Name, output, binary, Result, !IO).
open_binary_append(Name, Result, !IO) :-
    open(Name, append, binary, Result, !IO).

:- pred open(string::in, stream_mode::in, stream_content::in,
    io.res(Stream)::out, io::di, io::uo) is det.
open(Name, Mode, Content, outcome(Prefix, Status, Stream), !IO) :-
    open_file(Name, Mode, Status, Handle, !IO),
    ( Mode = input, Direction = input, Prefix = "can't open input file: "
    ; Mode = output, Direction = output, Prefix = "can't open output file: "
    ; Mode = append, Direction = output, Prefix = "can't append to file: "
    ),
    Stream = described(description(Handle - 3, Direction, Content, file(Name))).

:- pred close(handle::in, io::di, io::uo) is det.
close(Handle, !IO) :-
    close_file(Handle, Status, !IO),
    check("error closing file: ", Status, !IO).

:- pred current(handle::in, stream_mode::in, stream_content::in,
    description::out, io::di, io::uo) is det.
current(Role, Direction, Content, Description, !IO) :-
    get_current(Role, _, Handle, !IO),
    ( if Handle >= 3 then
        name_of(Handle, _, Name, !IO),
        Description = description(Handle - 3, Direction, Content, file(Name))
    else
        Description = description(min(1, Handle), Direction,
            ( if Content = text then preopen else Content ),
            ( if Handle = 0 then stdin
            else if Handle = 1 then stdout
            else stderr
            ))
    ).

input_stream(Stream, !IO) :-
    current(text_in, input, text, Description, !IO),
    Stream = described(Description).
set_input_stream(New, Old, !IO) :-
    input_stream(Old, !IO),
    set_current(text_in, handle(New), _, !IO).
input_stream_name(Name, !IO) :- name_of(text_in, _, Name, !IO).
input_stream_name(Stream, Name, !IO) :- name_of(handle(Stream), _, Name, !IO).
close_input(Stream, !IO) :- close(handle(Stream), !IO).

output_stream(Stream, !IO) :-
    current(text_out, output, text, Description, !IO),
    Stream = described(Description).
set_output_stream(New, Old, !IO) :-
    output_stream(Old, !IO),
    set_current(text_out, handle(New), _, !IO).
output_stream_name(Name, !IO) :- name_of(text_out, _, Name, !IO).
output_stream_name(Stream, Name, !IO) :- name_of(handle(Stream), _, Name, !IO).
close_output(Stream, !IO) :- close(handle(Stream), !IO).

binary_input_stream(Stream, !IO) :-
    current(binary_in, input, binary, Description, !IO),
    Stream = described(Description).
set_binary_input_stream(New, Old, !IO) :-
    binary_input_stream(Old, !IO),
    set_current(binary_in, handle(New), _, !IO).
binary_input_stream_name(Name, !IO) :- name_of(binary_in, _, Name, !IO).
binary_input_stream_name(Stream, Name, !IO) :-
    name_of(handle(Stream), _, Name, !IO).
close_binary_input(Stream, !IO) :- close(handle(Stream), !IO).

binary_output_stream(Stream, !IO) :-
    current(binary_out, output, binary, Description, !IO),
    Stream = described(Description).
set_binary_output_stream(New, Old, !IO) :-
    binary_output_stream(Old, !IO),
    set_current(binary_out, handle(New), _, !IO).
binary_output_stream_name(Name, !IO) :- name_of(binary_out, _, Name, !IO).
binary_output_stream_name(Stream, Name, !IO) :-
    name_of(handle(Stream), _, Name, !IO).
close_binary_output(Stream, !IO) :- close(handle(Stream), !IO).

get_line_number(Line, !IO) :- line_of(text_in, _, Line, !IO).
get_line_number(Stream, Line, !IO) :- line_of(handle(Stream), _, Line, !IO).
set_line_number(Line, !IO) :- set_line_of(text_in, Line, _, !IO).
set_line_number(Stream, Line, !IO) :-
    set_line_of(handle(Stream), Line, _, !IO).
get_output_line_number(Line, !IO) :- line_of(text_out, _, Line, !IO).
get_output_line_number(Stream, Line, !IO) :-
    line_of(handle(Stream), _, Line, !IO).
set_output_line_number(Line, !IO) :- set_line_of(text_out, Line, _, !IO).
set_output_line_number(Stream, Line, !IO) :-
    set_line_of(handle(Stream), Line, _, !IO).

seek_binary_input(Stream, Whence, Distance, !IO) :-
    seek(handle(Stream), Whence, Distance, !IO).
seek_binary_output(Stream, Whence, Distance, !IO) :-
    seek(handle(Stream), Whence, Distance, !IO).
seek_binary_input64(Stream, Whence, Distance, !IO) :-
    seek(handle(Stream), Whence, bits(Distance), !IO).
seek_binary_output64(Stream, Whence, Distance, !IO) :-
    seek(handle(Stream), Whence, bits(Distance), !IO).

:- pred seek(handle::in, whence::in, int::in, io::di, io::uo) is det.
seek(Handle, Whence, Distance, !IO) :-
    move(Handle, Whence, Distance, Status, !IO),
    check("error seeking in file: ", Status, !IO).

binary_input_stream_offset(Stream, Offset, !IO) :-
    offset(handle(Stream), Offset, !IO).
binary_output_stream_offset(Stream, Offset, !IO) :-
    offset(handle(Stream), Offset, !IO).
binary_input_stream_offset64(Stream, to_int64(Offset), !IO) :-
    offset(handle(Stream), Offset, !IO).
binary_output_stream_offset64(Stream, to_int64(Offset), !IO) :-
    offset(handle(Stream), Offset, !IO).

:- pred offset(handle::in, int::out, io::di, io::uo) is det.
offset(Handle, Offset, !IO) :-
    offset_of(Handle, Status, Offset, !IO),
    check("error getting file offset: ", Status, !IO).

%---------------------------------------------------------------------------%
% Writing text.

:- pred send_string(handle::in, string::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(send_string/5), "io.write_string").
:- pred send_char(handle::in, char::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(send_char/5), "io.write_char").
:- pred send_int(handle::in, int::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(send_int/5), "io.write_int").
:- pred send_buffer(handle::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(send_buffer/4), "io.flush").

:- pred put(handle::in, string::in, io::di, io::uo) is det.
put(Handle, String, !IO) :-
    send_string(Handle, String, Status, !IO),
    check_written(Status, !IO).

:- pred put_char(handle::in, char::in, io::di, io::uo) is det.
put_char(Handle, Char, !IO) :-
    send_char(Handle, Char, Status, !IO),
    check_written(Status, !IO).

:- pred put_int(handle::in, int::in, io::di, io::uo) is det.
put_int(Handle, N, !IO) :-
    send_int(Handle, N, Status, !IO),
    check_written(Status, !IO).

:- pred flush(handle::in, io::di, io::uo) is det.
flush(Handle, !IO) :-
    send_buffer(Handle, Status, !IO),
    check("error flushing output: ", Status, !IO).

write_string(String, !IO) :- put(text_out, String, !IO).
write_string(Stream, String, !IO) :- put(handle(Stream), String, !IO).
write_char(Char, !IO) :- put_char(text_out, Char, !IO).
write_char(Stream, Char, !IO) :- put_char(handle(Stream), Char, !IO).
write_int(N, !IO) :- put_int(text_out, N, !IO).
write_int(Stream, N, !IO) :- put_int(handle(Stream), N, !IO).
nl(!IO) :- put(text_out, "\n", !IO).
nl(Stream, !IO) :- put(handle(Stream), "\n", !IO).
write_uint(N, !IO) :- put(text_out, uint_to_string(N), !IO).
write_uint(Stream, N, !IO) :- put(handle(Stream), uint_to_string(N), !IO).
write_int8(N, !IO) :- put(text_out, int8_to_string(N), !IO).
write_int8(Stream, N, !IO) :- put(handle(Stream), int8_to_string(N), !IO).
write_uint8(N, !IO) :- put(text_out, uint8_to_string(N), !IO).
write_uint8(Stream, N, !IO) :- put(handle(Stream), uint8_to_string(N), !IO).
write_int16(N, !IO) :- put(text_out, int16_to_string(N), !IO).
write_int16(Stream, N, !IO) :- put(handle(Stream), int16_to_string(N), !IO).
write_uint16(N, !IO) :- put(text_out, uint16_to_string(N), !IO).
write_uint16(Stream, N, !IO) :- put(handle(Stream), uint16_to_string(N), !IO).
write_int32(N, !IO) :- put(text_out, int32_to_string(N), !IO).
write_int32(Stream, N, !IO) :- put(handle(Stream), int32_to_string(N), !IO).
write_uint32(N, !IO) :- put(text_out, uint32_to_string(N), !IO).
write_uint32(Stream, N, !IO) :- put(handle(Stream), uint32_to_string(N), !IO).
write_int64(N, !IO) :- put(text_out, int64_to_string(N), !IO).
write_int64(Stream, N, !IO) :- put(handle(Stream), int64_to_string(N), !IO).
write_uint64(N, !IO) :- put(text_out, uint64_to_string(N), !IO).
write_uint64(Stream, N, !IO) :- put(handle(Stream), uint64_to_string(N), !IO).
write_float(N, !IO) :- put(text_out, float_to_string(N), !IO).
write_float(Stream, N, !IO) :- put(handle(Stream), float_to_string(N), !IO).

format(Template, Values, !IO) :-
    put(text_out, string.format(Template, Values), !IO).
format(Stream, Template, Values, !IO) :-
    put(handle(Stream), string.format(Template, Values), !IO).
write_strings(Strings, !IO) :- put(text_out, string.append_list(Strings), !IO).
write_strings(Stream, Strings, !IO) :-
    put(handle(Stream), string.append_list(Strings), !IO).
write_many(Values, !IO) :- put(text_out, many(Values), !IO).
write_many(Stream, Values, !IO) :- put(handle(Stream), many(Values), !IO).
write_prefixed_lines(Prefix, Lines, !IO) :-
    put(text_out, prefixed(Prefix, Lines), !IO).
write_prefixed_lines(Stream, Prefix, Lines, !IO) :-
    put(handle(Stream), prefixed(Prefix, Lines), !IO).
flush_output(!IO) :- flush(text_out, !IO).
flush_output(Stream, !IO) :- flush(handle(Stream), !IO).
flush_binary_output(!IO) :- flush(binary_out, !IO).
flush_binary_output(Stream, !IO) :- flush(handle(Stream), !IO).

:- func many(list(poly_type)) = string.
many(Values) = string.append_list(list.map(plain_text, Values)).

:- func plain_text(poly_type) = string.
plain_text(s(String)) = String.
plain_text(c(Char)) = from_char(Char).
plain_text(f(X)) = float_to_string(X).
plain_text(i(N)) = int_to_string(N).
plain_text(u(N)) = uint_to_string(N).
plain_text(i8(N)) = int8_to_string(N).
plain_text(u8(N)) = uint8_to_string(N).
plain_text(i16(N)) = int16_to_string(N).
plain_text(u16(N)) = uint16_to_string(N).
plain_text(i32(N)) = int32_to_string(N).
plain_text(u32(N)) = uint32_to_string(N).
plain_text(i64(N)) = int64_to_string(N).
plain_text(u64(N)) = uint64_to_string(N).

:- func prefixed(string, list(string)) = string.
prefixed(Prefix, Lines) =
    string.append_list(list.map((func(Line) = Prefix ++ Line ++ "\n"), Lines)).

print(Value, !IO) :-
    put(text_out, private_builtin.print_to_string(Value), !IO).
print(Stream, Value, !IO) :-
    put(handle(Stream), private_builtin.print_to_string(Value), !IO).
print(Stream, Handling, Value, !IO) :-
    private_builtin.print_to_string_nc(Handling, Value, Text),
    write_string(Stream, Text, !IO).
print_cc(Value, !IO) :-
    output_stream(Stream, !IO),
    print(Stream, include_details_cc, Value, !IO).

print_line(Value, !IO) :-
    put(text_out, private_builtin.print_to_string(Value) ++ "\n", !IO).
print_line(Stream, Value, !IO) :-
    put(handle(Stream), private_builtin.print_to_string(Value) ++ "\n", !IO).
print_line(Stream, Handling, Value, !IO) :-
    private_builtin.print_to_string_nc(Handling, Value, Text),
    write_string(Stream, Text ++ "\n", !IO).
print_line_cc(Value, !IO) :-
    output_stream(Stream, !IO),
    print_line(Stream, include_details_cc, Value, !IO).

write(Value, !IO) :-
    put(text_out, private_builtin.write_to_string(Value), !IO).
write(Stream, Value, !IO) :-
    put(handle(Stream), private_builtin.write_to_string(Value), !IO).
write(Stream, Handling, Value, !IO) :-
    private_builtin.write_to_string_nc(Handling, Value, Text),
    write_string(Stream, Text, !IO).
write_cc(Value, !IO) :-
    output_stream(Stream, !IO),
    write(Stream, include_details_cc, Value, !IO).
write_cc(Stream, Value, !IO) :-
    write(Stream, include_details_cc, Value, !IO).

write_line(Value, !IO) :-
    put(text_out, private_builtin.write_to_string(Value) ++ "\n", !IO).
write_line(Stream, Value, !IO) :-
    put(handle(Stream), private_builtin.write_to_string(Value) ++ "\n", !IO).
write_line(Stream, Handling, Value, !IO) :-
    private_builtin.write_to_string_nc(Handling, Value, Text),
    write_string(Stream, Text ++ "\n", !IO).
write_line_cc(Value, !IO) :-
    output_stream(Stream, !IO),
    write_line(Stream, include_details_cc, Value, !IO).
write_line_cc(Stream, Value, !IO) :-
    write_line(Stream, include_details_cc, Value, !IO).

write_list([], _, _, !IO).
write_list([Element | Elements], Separator, Write, !IO) :-
    Write(Element, !IO),
    (
        Elements = []
    ;
        Elements = [_ | _],
        write_string(Separator, !IO),
        write_list(Elements, Separator, Write, !IO)
    ).

% An exception is passed on, so the try goal's choice of it cannot show.
write_list(Stream, Elements, Separator, Write, !IO) :-
    set_output_stream(Stream, Old, !IO),
    promise_equivalent_solutions [Result, !:IO]
        try_io(write_elements(Elements, Separator, Write), Result, !IO),
    set_output_stream(Old, _, !IO),
    ( if Result = exception(_) then rethrow(Result) else true ).

:- pred write_elements(list(T), string, pred(T, io, io), {}, io, io).
:- mode write_elements(in, in, in(pred(in, di, uo) is det), out, di, uo) is det.
:- mode write_elements(in, in, in(pred(in, di, uo) is cc_multi), out, di, uo)
    is cc_multi.
write_elements(Elements, Separator, Write, {}, !IO) :-
    write_list(Elements, Separator, Write, !IO).

write_array(Array, Separator, Write, !IO) :-
    write_list(array.to_list(Array), Separator, Write, !IO).
write_array(Stream, Array, Separator, Write, !IO) :-
    write_list(Stream, array.to_list(Array), Separator, Write, !IO).

%---------------------------------------------------------------------------%
% Reading text.

:- pred fetch_char(handle::in, int::out, char::out, io::di, io::uo) is det.
:- pragma primitive(pred(fetch_char/5), "io.read_char").
:- pred fetch_line(handle::in, int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(fetch_line/5), "io.read_line").
:- pred fetch_rest(handle::in, int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(fetch_rest/5), "io.read_rest").
:- pred fetch_term(handle::in, int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(fetch_term/5), "io.read_term").
:- pred return_char(handle::in, char::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(return_char/5), "io.put_back_char").
:- func term_end(string, int, int) = int.
:- pragma primitive(func(term_end/3), "string.term_end").

read_char(Result, !IO) :- get_char(text_in, Result, !IO).
read_char(Stream, Result, !IO) :- get_char(handle(Stream), Result, !IO).
putback_char(Char, !IO) :- unget_char(text_in, Char, !IO).
putback_char(Stream, Char, !IO) :- unget_char(handle(Stream), Char, !IO).
read_word(Result, !IO) :- get_word(text_in, Result, !IO).
read_word(Stream, Result, !IO) :- get_word(handle(Stream), Result, !IO).
ignore_whitespace(Result, !IO) :- skip_space(text_in, Result, !IO).
ignore_whitespace(Stream, Result, !IO) :-
    skip_space(handle(Stream), Result, !IO).
read_line(Result, !IO) :- get_line_chars(text_in, Result, !IO).
read_line(Stream, Result, !IO) :- get_line_chars(handle(Stream), Result, !IO).
read_line_as_string(Result, !IO) :- get_line_string(text_in, Result, !IO).
read_line_as_string(Stream, Result, !IO) :-
    get_line_string(handle(Stream), Result, !IO).

:- pred get_char(handle::in, io.result(char)::out, io::di, io::uo) is det.
get_char(Handle, reading(Status, Char), !IO) :-
    fetch_char(Handle, Status, Char, !IO).

read_char_unboxed(Stream, reading(Status), Char, !IO) :-
    fetch_char(handle(Stream), Status, Char, !IO).

:- pred unget_char(handle::in, char::in, io::di, io::uo) is det.
unget_char(Handle, Char, !IO) :-
    return_char(Handle, Char, Status, !IO),
    check("failed to put back character: ", Status, !IO).

    % Reads the characters that are white space, or those that are not, and
    % stops before the first of the other kind or with a status that is not 0.
:- pred get_run(handle::in, bool::in, int::out, list(char)::out,
    io::di, io::uo) is det.
get_run(Handle, OfSpace, Status, Chars, !IO) :-
    fetch_char(Handle, Fetched, Char, !IO),
    ( if Fetched \= 0 then
        Status = Fetched,
        Chars = []
    else if ( if is_whitespace(Char) then OfSpace = yes else OfSpace = no ) then
        get_run(Handle, OfSpace, Status, Others, !IO),
        Chars = [Char | Others]
    else
        return_char(Handle, Char, Status, !IO),
        Chars = []
    ).

:- pred skip_space(handle::in, io.result::out, io::di, io::uo) is det.
skip_space(Handle, reading(Status), !IO) :-
    get_run(Handle, yes, Status, _, !IO).

:- pred get_word(handle::in, io.result(list(char))::out, io::di, io::uo) is det.
get_word(Handle, Result, !IO) :-
    get_run(Handle, yes, Skipped, _, !IO),
    ( if Skipped = 0 then
        get_run(Handle, no, Status, Word, !IO),
        Result = reading(max(0, Status), Word)
    else
        Result = reading(Skipped, [])
    ).

:- pred get_line_chars(handle::in, io.result(list(char))::out,
    io::di, io::uo) is det.
get_line_chars(Handle, reading(Status, to_char_list(Line)), !IO) :-
    fetch_line(Handle, Status, Line, !IO).

:- pred get_line_string(handle::in, io.result(string)::out,
    io::di, io::uo) is det.
get_line_string(Handle, Result, !IO) :-
    fetch_line(Handle, Status, Line, !IO),
    ( if find_first_char(Line, to_char(0), Null) then
        % Reading stops just after the null character.
        to_code_unit_list(between(Line, Null + 1, string.length(Line)), Unread),
        list.foldr(unget_byte(Handle), Unread, !IO),
        Result = error(null_error)
    else
        Result = reading(Status, Line)
    ).

:- func to_char(int) = char.
:- pragma primitive(func(to_char/1), "lower.cast").

:- func null_error = io.error.
null_error = io_error_string("null character in input").

read_file(Result, !IO) :- get_rest_chars(text_in, Result, !IO).
read_file(Stream, Result, !IO) :- get_rest_chars(handle(Stream), Result, !IO).
read_file_as_string(Result, !IO) :- get_rest(text_in, no, Result, !IO).
read_file_as_string(Stream, Result, !IO) :-
    get_rest(handle(Stream), no, Result, !IO).
read_file_as_string_wf(Result, !IO) :- get_rest(text_in, yes, Result, !IO).
read_file_as_string_wf(Stream, Result, !IO) :-
    get_rest(handle(Stream), yes, Result, !IO).
read_file_as_string_and_num_code_units(with_length(Result), !IO) :-
    get_rest(text_in, no, Result, !IO).
read_file_as_string_and_num_code_units(Stream, with_length(Result), !IO) :-
    get_rest(handle(Stream), no, Result, !IO).
read_file_as_string_and_num_code_units_wf(with_length(Result), !IO) :-
    get_rest(text_in, yes, Result, !IO).
read_file_as_string_and_num_code_units_wf(Stream, with_length(Result), !IO) :-
    get_rest(handle(Stream), yes, Result, !IO).

:- pred get_rest_chars(handle::in, maybe_partial_res(list(char))::out,
    io::di, io::uo) is det.
get_rest_chars(Handle, Result, !IO) :-
    fetch_rest(Handle, Status, Text, !IO),
    Chars = to_char_list(Text),
    Result =
        ( if Status = 0 then
            ok(Chars)
        else
            error(Chars, read_failure(Status))
        ).

:- pred get_rest(handle::in, bool::in, maybe_partial_res(string)::out,
    io::di, io::uo) is det.
get_rest(Handle, MustBeWellFormed, Result, !IO) :-
    fetch_rest(Handle, Status, Text, !IO),
    ( if Status \= 0 then
        Result = error(Text, read_failure(Status))
    else if contains_char(Text, to_char(0)) then
        Result = error("", null_error)
    else if MustBeWellFormed =
            yes, check_well_formedness(Text, ill_formed(At)) then
        Result = error(Text, io_error_string(
            "the input is not well-formed UTF-8 at offset " ++
                int_to_string(At)))
    else
        Result = ok(Text)
    ).

:- func with_length(maybe_partial_res(string)) = maybe_partial_res_2(string,
    int).
with_length(ok(Text)) = ok2(Text, string.length(Text)).
with_length(error(Text, Error)) = error2(Text, string.length(Text), Error).

read_named_file_as_string(Name, Result, !IO) :- get_file(Name, no, Result, !IO).
read_named_file_as_string_wf(Name, Result, !IO) :-
    get_file(Name, yes, Result, !IO).
read_named_file_as_lines(Name, as_lines(Result), !IO) :-
    get_file(Name, no, Result, !IO).
read_named_file_as_lines_wf(Name, as_lines(Result), !IO) :-
    get_file(Name, yes, Result, !IO).

:- pred get_file(string::in, bool::in, io.res(string)::out, io::di, io::uo)
    is det.
get_file(Name, MustBeWellFormed, Result, !IO) :-
    open_input(Name, Opened, !IO),
    (
        Opened = ok(Stream),
        get_rest(handle(Stream), MustBeWellFormed, Read, !IO),
        close_input(Stream, !IO),
        ( Read = ok(Text), Result = ok(Text)
        ; Read = error(_, Error), Result = error(Error)
        )
    ;
        Opened = error(Error),
        Result = error(Error)
    ).

:- func as_lines(io.res(string)) = io.res(list(string)).
as_lines(ok(Text)) = ok(split_into_lines(Text)).
as_lines(error(Error)) = error(Error).

read(Result, !IO) :- get_term($pred, text_in, Result, !IO).
read(Stream, Result, !IO) :- get_term($pred, handle(Stream), Result, !IO).

:- pred get_term(string::in, handle::in, read_result(T)::out, io::di, io::uo)
    is det.
get_term(Caller, Handle, Result, !IO) :-
    line_of(Handle, _, Line, !IO),
    fetch_term(Handle, Status, Text, !IO),
    ( if Status = 0 then
        Result = parsed(Caller, Text, Line)
    else
        Result = error(io.error_message(read_failure(Status)), Line)
    ).

:- func parsed(string, string, int) = read_result(T).
parsed(Caller, Text, FirstLine) = Result :-
    private_builtin.read_from_string(Caller, Text, FirstLine, Outcome),
    (
        Outcome = private_builtin.read_value(Value), Result = ok(Value)
    ;
        Outcome = private_builtin.read_nothing, Result = eof
    ;
        Outcome = private_builtin.read_error(Message, Line),
        Result = error(Message, Line)
    ).

init_posn = posn(1, 0, 0).

read_from_string(_FileName, String, Limit, parsed($pred, Text, Line0),
        posn(Line0, LineStart0, Start), posn(Line, LineStart, End)) :-
    End = term_end(String, Start, Limit),
    Text = between(String, Start, End),
    Line = Line0 + list.length(split_at_char('\n', Text)) - 1,
    ( if find_last_char(Text, '\n', Newline) then
        LineStart = Start + Newline + 1
    else
        LineStart = LineStart0
    ).

%---------------------------------------------------------------------------%
% Binary streams.

:- type byte_order
    --->    little
    ;       big.

:- pred fetch_byte(handle::in, int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(fetch_byte/5), "io.read_byte").
:- pred fetch_bytes(handle::in, int::in, int::out, string::out,
    io::di, io::uo) is det.
:- pragma primitive(pred(fetch_bytes/6), "io.read_bytes").
:- pred return_byte(handle::in, int::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(return_byte/5), "io.put_back_byte").
:- pred send_bytes(handle::in, int::in, int::in, int::out, io::di, io::uo)
    is det.
:- pragma primitive(pred(send_bytes/6), "io.write_bytes").
:- func reverse_bytes(int) = int.
:- pragma primitive(func(reverse_bytes/1), "int.reverse_bytes").

    % The word of an integer of any size.
:- func bits(Number) = int.
:- pragma primitive(func(bits/1), "lower.cast").

:- func to_int8(int) = int8.
:- pragma primitive(func(to_int8/1), "int.sign_extend8").
:- func to_uint8(int) = uint8.
:- pragma primitive(func(to_uint8/1), "int.zero_extend8").
:- func to_int16(int) = int16.
:- pragma primitive(func(to_int16/1), "int.sign_extend16").
:- func to_uint16(int) = uint16.
:- pragma primitive(func(to_uint16/1), "int.zero_extend16").
:- func to_int32(int) = int32.
:- pragma primitive(func(to_int32/1), "int.sign_extend32").
:- func to_uint32(int) = uint32.
:- pragma primitive(func(to_uint32/1), "int.zero_extend32").
:- func to_int64(int) = int64.
:- pragma primitive(func(to_int64/1), "lower.cast").
:- func to_uint64(int) = uint64.
:- pragma primitive(func(to_uint64/1), "lower.cast").

read_byte(reading(Status, Byte), !IO) :-
    fetch_byte(binary_in, Status, Byte, !IO).
read_byte(Stream, reading(Status, Byte), !IO) :-
    fetch_byte(handle(Stream), Status, Byte, !IO).
read_binary_int8(reading(Status, to_int8(Byte)), !IO) :-
    fetch_byte(binary_in, Status, Byte, !IO).
read_binary_int8(Stream, reading(Status, to_int8(Byte)), !IO) :-
    fetch_byte(handle(Stream), Status, Byte, !IO).
read_binary_uint8(reading(Status, to_uint8(Byte)), !IO) :-
    fetch_byte(binary_in, Status, Byte, !IO).
read_binary_uint8(Stream, reading(Status, to_uint8(Byte)), !IO) :-
    fetch_byte(handle(Stream), Status, Byte, !IO).
read_binary_int8_unboxed(Stream, reading(Status), to_int8(Byte), !IO) :-
    fetch_byte(handle(Stream), Status, Byte, !IO).
read_binary_uint8_unboxed(Stream, reading(Status), to_uint8(Byte), !IO) :-
    fetch_byte(handle(Stream), Status, Byte, !IO).

putback_byte(Byte, !IO) :- unget_byte(binary_in, Byte, !IO).
putback_byte(Stream, Byte, !IO) :- unget_byte(handle(Stream), Byte, !IO).
putback_int8(Byte, !IO) :- unget_byte(binary_in, bits(Byte), !IO).
putback_int8(Stream, Byte, !IO) :- unget_byte(handle(Stream), bits(Byte), !IO).
putback_uint8(Byte, !IO) :- unget_byte(binary_in, bits(Byte), !IO).
putback_uint8(Stream, Byte, !IO) :-
    unget_byte(handle(Stream), bits(Byte), !IO).

:- pred unget_byte(handle::in, int::in, io::di, io::uo) is det.
unget_byte(Handle, Byte, !IO) :-
    return_byte(Handle, Byte, Status, !IO),
    check("failed to put back byte: ", Status, !IO).

read_binary_int16(Result, !IO) :-
    get_number(binary_in, 2, little, to_int16, Result, !IO).
read_binary_int16(Stream, Result, !IO) :-
    get_number(handle(Stream), 2, little, to_int16, Result, !IO).
read_binary_int16_le(Result, !IO) :-
    get_number(binary_in, 2, little, to_int16, Result, !IO).
read_binary_int16_le(Stream, Result, !IO) :-
    get_number(handle(Stream), 2, little, to_int16, Result, !IO).
read_binary_int16_be(Result, !IO) :-
    get_number(binary_in, 2, big, to_int16, Result, !IO).
read_binary_int16_be(Stream, Result, !IO) :-
    get_number(handle(Stream), 2, big, to_int16, Result, !IO).
read_binary_uint16(Result, !IO) :-
    get_number(binary_in, 2, little, to_uint16, Result, !IO).
read_binary_uint16(Stream, Result, !IO) :-
    get_number(handle(Stream), 2, little, to_uint16, Result, !IO).
read_binary_uint16_le(Result, !IO) :-
    get_number(binary_in, 2, little, to_uint16, Result, !IO).
read_binary_uint16_le(Stream, Result, !IO) :-
    get_number(handle(Stream), 2, little, to_uint16, Result, !IO).
read_binary_uint16_be(Result, !IO) :-
    get_number(binary_in, 2, big, to_uint16, Result, !IO).
read_binary_uint16_be(Stream, Result, !IO) :-
    get_number(handle(Stream), 2, big, to_uint16, Result, !IO).
read_binary_int32(Result, !IO) :-
    get_number(binary_in, 4, little, to_int32, Result, !IO).
read_binary_int32(Stream, Result, !IO) :-
    get_number(handle(Stream), 4, little, to_int32, Result, !IO).
read_binary_int32_le(Result, !IO) :-
    get_number(binary_in, 4, little, to_int32, Result, !IO).
read_binary_int32_le(Stream, Result, !IO) :-
    get_number(handle(Stream), 4, little, to_int32, Result, !IO).
read_binary_int32_be(Result, !IO) :-
    get_number(binary_in, 4, big, to_int32, Result, !IO).
read_binary_int32_be(Stream, Result, !IO) :-
    get_number(handle(Stream), 4, big, to_int32, Result, !IO).
read_binary_uint32(Result, !IO) :-
    get_number(binary_in, 4, little, to_uint32, Result, !IO).
read_binary_uint32(Stream, Result, !IO) :-
    get_number(handle(Stream), 4, little, to_uint32, Result, !IO).
read_binary_uint32_le(Result, !IO) :-
    get_number(binary_in, 4, little, to_uint32, Result, !IO).
read_binary_uint32_le(Stream, Result, !IO) :-
    get_number(handle(Stream), 4, little, to_uint32, Result, !IO).
read_binary_uint32_be(Result, !IO) :-
    get_number(binary_in, 4, big, to_uint32, Result, !IO).
read_binary_uint32_be(Stream, Result, !IO) :-
    get_number(handle(Stream), 4, big, to_uint32, Result, !IO).
read_binary_int64(Result, !IO) :-
    get_number(binary_in, 8, little, to_int64, Result, !IO).
read_binary_int64(Stream, Result, !IO) :-
    get_number(handle(Stream), 8, little, to_int64, Result, !IO).
read_binary_int64_le(Result, !IO) :-
    get_number(binary_in, 8, little, to_int64, Result, !IO).
read_binary_int64_le(Stream, Result, !IO) :-
    get_number(handle(Stream), 8, little, to_int64, Result, !IO).
read_binary_int64_be(Result, !IO) :-
    get_number(binary_in, 8, big, to_int64, Result, !IO).
read_binary_int64_be(Stream, Result, !IO) :-
    get_number(handle(Stream), 8, big, to_int64, Result, !IO).
read_binary_uint64(Result, !IO) :-
    get_number(binary_in, 8, little, to_uint64, Result, !IO).
read_binary_uint64(Stream, Result, !IO) :-
    get_number(handle(Stream), 8, little, to_uint64, Result, !IO).
read_binary_uint64_le(Result, !IO) :-
    get_number(binary_in, 8, little, to_uint64, Result, !IO).
read_binary_uint64_le(Stream, Result, !IO) :-
    get_number(handle(Stream), 8, little, to_uint64, Result, !IO).
read_binary_uint64_be(Result, !IO) :-
    get_number(binary_in, 8, big, to_uint64, Result, !IO).
read_binary_uint64_be(Stream, Result, !IO) :-
    get_number(handle(Stream), 8, big, to_uint64, Result, !IO).

:- pred get_number(handle::in, int::in, byte_order::in, (func(int) = T)::in,
    maybe_incomplete_result(T)::out, io::di, io::uo) is det.
get_number(Handle, Size, Order, Narrow, Result, !IO) :-
    fetch_bytes(Handle, Size, Status, Raw, !IO),
    to_code_unit_list(Raw, Bytes),
    ( if Status \= 0 then
        Result = error(read_failure(Status))
    else if Bytes = [] then
        Result = eof
    else if string.length(Raw) < Size then
        Result = incomplete(list.map(to_uint8, Bytes))
    else
        HighFirst = ( if Order = big then Bytes else list.reverse(Bytes) ),
        Result = ok(Narrow(list.foldl((func(Byte, N) = N * 256 + Byte),
            HighFirst, 0)))
    ).

write_byte(N, !IO) :- put_number(binary_out, 1, little, N, !IO).
write_byte(Stream, N, !IO) :- put_number(handle(Stream), 1, little, N, !IO).
write_binary_int8(N, !IO) :- put_number(binary_out, 1, little, bits(N), !IO).
write_binary_int8(Stream, N, !IO) :-
    put_number(handle(Stream), 1, little, bits(N), !IO).
write_binary_uint8(N, !IO) :- put_number(binary_out, 1, little, bits(N), !IO).
write_binary_uint8(Stream, N, !IO) :-
    put_number(handle(Stream), 1, little, bits(N), !IO).
write_binary_int16(N, !IO) :- put_number(binary_out, 2, little, bits(N), !IO).
write_binary_int16(Stream, N, !IO) :-
    put_number(handle(Stream), 2, little, bits(N), !IO).
write_binary_int16_le(N, !IO) :-
    put_number(binary_out, 2, little, bits(N), !IO).
write_binary_int16_le(Stream, N, !IO) :-
    put_number(handle(Stream), 2, little, bits(N), !IO).
write_binary_int16_be(N, !IO) :- put_number(binary_out, 2, big, bits(N), !IO).
write_binary_int16_be(Stream, N, !IO) :-
    put_number(handle(Stream), 2, big, bits(N), !IO).
write_binary_uint16(N, !IO) :- put_number(binary_out, 2, little, bits(N), !IO).
write_binary_uint16(Stream, N, !IO) :-
    put_number(handle(Stream), 2, little, bits(N), !IO).
write_binary_uint16_le(N, !IO) :-
    put_number(binary_out, 2, little, bits(N), !IO).
write_binary_uint16_le(Stream, N, !IO) :-
    put_number(handle(Stream), 2, little, bits(N), !IO).
write_binary_uint16_be(N, !IO) :- put_number(binary_out, 2, big, bits(N), !IO).
write_binary_uint16_be(Stream, N, !IO) :-
    put_number(handle(Stream), 2, big, bits(N), !IO).
write_binary_int32(N, !IO) :- put_number(binary_out, 4, little, bits(N), !IO).
write_binary_int32(Stream, N, !IO) :-
    put_number(handle(Stream), 4, little, bits(N), !IO).
write_binary_int32_le(N, !IO) :-
    put_number(binary_out, 4, little, bits(N), !IO).
write_binary_int32_le(Stream, N, !IO) :-
    put_number(handle(Stream), 4, little, bits(N), !IO).
write_binary_int32_be(N, !IO) :- put_number(binary_out, 4, big, bits(N), !IO).
write_binary_int32_be(Stream, N, !IO) :-
    put_number(handle(Stream), 4, big, bits(N), !IO).
write_binary_uint32(N, !IO) :- put_number(binary_out, 4, little, bits(N), !IO).
write_binary_uint32(Stream, N, !IO) :-
    put_number(handle(Stream), 4, little, bits(N), !IO).
write_binary_uint32_le(N, !IO) :-
    put_number(binary_out, 4, little, bits(N), !IO).
write_binary_uint32_le(Stream, N, !IO) :-
    put_number(handle(Stream), 4, little, bits(N), !IO).
write_binary_uint32_be(N, !IO) :- put_number(binary_out, 4, big, bits(N), !IO).
write_binary_uint32_be(Stream, N, !IO) :-
    put_number(handle(Stream), 4, big, bits(N), !IO).
write_binary_int64(N, !IO) :- put_number(binary_out, 8, little, bits(N), !IO).
write_binary_int64(Stream, N, !IO) :-
    put_number(handle(Stream), 8, little, bits(N), !IO).
write_binary_int64_le(N, !IO) :-
    put_number(binary_out, 8, little, bits(N), !IO).
write_binary_int64_le(Stream, N, !IO) :-
    put_number(handle(Stream), 8, little, bits(N), !IO).
write_binary_int64_be(N, !IO) :- put_number(binary_out, 8, big, bits(N), !IO).
write_binary_int64_be(Stream, N, !IO) :-
    put_number(handle(Stream), 8, big, bits(N), !IO).
write_binary_uint64(N, !IO) :- put_number(binary_out, 8, little, bits(N), !IO).
write_binary_uint64(Stream, N, !IO) :-
    put_number(handle(Stream), 8, little, bits(N), !IO).
write_binary_uint64_le(N, !IO) :-
    put_number(binary_out, 8, little, bits(N), !IO).
write_binary_uint64_le(Stream, N, !IO) :-
    put_number(handle(Stream), 8, little, bits(N), !IO).
write_binary_uint64_be(N, !IO) :- put_number(binary_out, 8, big, bits(N), !IO).
write_binary_uint64_be(Stream, N, !IO) :-
    put_number(handle(Stream), 8, big, bits(N), !IO).

:- pred put_number(handle::in, int::in, byte_order::in, int::in,
    io::di, io::uo) is det.
put_number(Handle, Size, Order, Bits, !IO) :-
    (
        Order = little,
        LowFirst = Bits
    ;
        Order = big,
        LowFirst = unchecked_right_shift(reverse_bytes(Bits), 64 - 8 * Size)
    ),
    send_bytes(Handle, LowFirst, Size, Status, !IO),
    check_written(Status, !IO).

write_binary_string_utf8(String, !IO) :- put(binary_out, String, !IO).
write_binary_string_utf8(Stream, String, !IO) :-
    put(handle(Stream), String, !IO).
write_binary(Value, !IO) :-
    put(binary_out, string.string(Value) ++ ".\n", !IO).
write_binary(Stream, Value, !IO) :-
    put(handle(Stream), string.string(Value) ++ ".\n", !IO).
read_binary(Result, !IO) :- get_stored(binary_in, Result, !IO).
read_binary(Stream, Result, !IO) :- get_stored(handle(Stream), Result, !IO).

:- pred get_stored(handle::in, io.result(T)::out, io::di, io::uo) is det.
get_stored(Handle, Result, !IO) :-
    get_term("predicate `io.read'/4", Handle, Read, !IO),
    (
        Read = ok(Value),
        % The newline after the full stop belongs to the value.
        fetch_byte(Handle, _, _, !IO),
        Result = ok(Value)
    ;
        Read = eof,
        Result = eof
    ;
        Read = error(Message, _),
        Result = error(io_error_string(Message))
    ).

read_raw_bytes(Stream, Count, outcome("read failed: ", Status, Raw), !IO) :-
    fetch_bytes(handle(Stream), Count, Status, Raw, !IO).

read_binary_file(Result, !IO) :-
    binary_input_stream(Stream, !IO),
    io.read_binary_file(Stream, Result, !IO).
read_binary_file(Stream, reading(Status, Bytes), !IO) :-
    fetch_rest(handle(Stream), Status, Raw, !IO),
    to_code_unit_list(Raw, Bytes).

read_binary_file_as_bitmap(Result, !IO) :-
    binary_input_stream(Stream, !IO),
    io.read_binary_file_as_bitmap(Stream, Result, !IO).
read_binary_file_as_bitmap(Stream, Result, !IO) :-
    fetch_rest(handle(Stream), Status, Raw, !IO),
    Result = outcome("read failed: ", Status, bitmap.from_raw_bytes(Raw)).

%---------------------------------------------------------------------------%
% The process.

:- pred program_name(int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(program_name/4), "io.program_name").
:- pred arguments(int::out, list(string)::out, io::di, io::uo) is det.
:- pragma primitive(pred(arguments/4), "io.arguments").
:- pred exit_status(int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(exit_status/4), "io.exit_status").
:- pred change_exit_status(int::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(change_exit_status/4), "io.set_exit_status").

progname(Default, ( if Name = "" then Default else Name ), !IO) :-
    program_name(_, Name, !IO).
progname_base(Default, list.det_last(split_at_char('/', Name)), !IO) :-
    progname(Default, Name, !IO).
command_line_arguments(Arguments, !IO) :- arguments(_, Arguments, !IO).
get_exit_status(Status, !IO) :- exit_status(_, Status, !IO).
set_exit_status(Status, !IO) :- change_exit_status(Status, _, !IO).

    % The global that holds the user's value. It is `no' until it is set.
    % A mutable would cost every program the time to compile it.
:- func user_value_global = int.
user_value_global = -7.

:- pred load_user_value(int::in, maybe(univ)::out, io::di, io::uo) is det.
:- pragma primitive(pred(load_user_value/4), "global.get").
:- pred store_user_value(int::in, maybe(univ)::in, io::di, io::uo) is det.
:- pragma primitive(pred(store_user_value/4), "global.set").

get_globals(Value, !IO) :- current_globals(Value, !IO).
set_globals(Value, !IO) :-
    store_user_value(user_value_global, yes(Value), !IO).
update_globals(Update, !IO) :-
    current_globals(Old, !IO),
    Update(Old, New),
    set_globals(New, !IO).

:- pred current_globals(univ::out, io::di, io::uo) is det.
current_globals(( if Set = yes(Value) then Value else univ("<globals>") ),
        !IO) :-
    load_user_value(user_value_global, Set, !IO).

%---------------------------------------------------------------------------%
% The classes of `stream'.

:- instance stream.error(io.error) where [
    func(error_message/1) is io.error_message
].

:- instance stream.stream(text_input_stream, io) where [
    pred(name/4) is input_stream_name
].
:- instance stream.input(text_input_stream, io) where [].
:- instance stream.line_oriented(text_input_stream, io) where [
    pred(get_line/4) is get_line_number,
    pred(set_line/4) is set_line_number
].
:- instance stream.reader(text_input_stream, char, io, io.error) where [
    (get(Stream, for_stream(Result), !IO) :-
        read_char(Stream, Result, !IO))
].
:- instance stream.unboxed_reader(text_input_stream, char, io, io.error) where [
    (unboxed_get(Stream, unit_for_stream(Result), Unit, !IO) :-
        read_char_unboxed(Stream, Result, Unit, !IO))
].
:- instance stream.putback(text_input_stream, char, io, io.error) where [
    pred(unget/4) is putback_char
].

:- instance stream.stream(text_output_stream, io) where [
    pred(name/4) is output_stream_name
].
:- instance stream.output(text_output_stream, io) where [
    pred(flush/3) is flush_output
].
:- instance stream.line_oriented(text_output_stream, io) where [
    pred(get_line/4) is get_output_line_number,
    pred(set_line/4) is set_output_line_number
].
:- instance stream.writer(text_output_stream, char, io) where [
    pred(put/4) is write_char
].
:- instance stream.writer(text_output_stream, float, io) where [
    pred(put/4) is write_float
].
:- instance stream.writer(text_output_stream, int, io) where [
    pred(put/4) is write_int
].
:- instance stream.writer(text_output_stream, uint, io) where [
    pred(put/4) is write_uint
].
:- instance stream.writer(text_output_stream, int8, io) where [
    pred(put/4) is write_int8
].
:- instance stream.writer(text_output_stream, uint8, io) where [
    pred(put/4) is write_uint8
].
:- instance stream.writer(text_output_stream, int16, io) where [
    pred(put/4) is write_int16
].
:- instance stream.writer(text_output_stream, uint16, io) where [
    pred(put/4) is write_uint16
].
:- instance stream.writer(text_output_stream, int32, io) where [
    pred(put/4) is write_int32
].
:- instance stream.writer(text_output_stream, uint32, io) where [
    pred(put/4) is write_uint32
].
:- instance stream.writer(text_output_stream, int64, io) where [
    pred(put/4) is write_int64
].
:- instance stream.writer(text_output_stream, uint64, io) where [
    pred(put/4) is write_uint64
].
:- instance stream.writer(text_output_stream, string, io) where [
    pred(put/4) is write_string
].
:- instance stream.writer(text_output_stream, univ, io) where [
    (put(Stream, Univ, !IO) :- io.write(Stream, univ_value(Univ), !IO))
].

:- instance stream.stream(binary_input_stream, io) where [
    pred(name/4) is binary_input_stream_name
].
:- instance stream.input(binary_input_stream, io) where [].
:- instance stream.seekable(binary_input_stream, io) where [
    (seek(Stream, Whence, Distance, !IO) :-
        seek_binary_input(Stream, whence(Whence), Distance, !IO)),
    (seek64(Stream, Whence, Distance, !IO) :-
        seek_binary_input64(Stream, whence(Whence), Distance, !IO))
].
:- instance stream.reader(binary_input_stream, int, io, io.error) where [
    (get(Stream, for_stream(Result), !IO) :-
        read_byte(Stream, Result, !IO))
].
:- instance stream.putback(binary_input_stream, int, io, io.error) where [
    pred(unget/4) is putback_byte
].
:- instance stream.reader(binary_input_stream, int8, io, io.error) where [
    (get(Stream, for_stream(Result), !IO) :-
        read_binary_int8(Stream, Result, !IO))
].
:- instance stream.unboxed_reader(binary_input_stream, int8, io,
    io.error) where [
    (unboxed_get(Stream, unit_for_stream(Result), Unit, !IO) :-
        read_binary_int8_unboxed(Stream, Result, Unit, !IO))
].
:- instance stream.putback(binary_input_stream, int8, io, io.error) where [
    pred(unget/4) is putback_int8
].
:- instance stream.reader(binary_input_stream, uint8, io, io.error) where [
    (get(Stream, for_stream(Result), !IO) :-
        read_binary_uint8(Stream, Result, !IO))
].
:- instance stream.unboxed_reader(binary_input_stream, uint8, io,
    io.error) where [
    (unboxed_get(Stream, unit_for_stream(Result), Unit, !IO) :-
        read_binary_uint8_unboxed(Stream, Result, Unit, !IO))
].
:- instance stream.putback(binary_input_stream, uint8, io, io.error) where [
    pred(unget/4) is putback_uint8
].

:- instance stream.stream(binary_output_stream, io) where [
    pred(name/4) is binary_output_stream_name
].
:- instance stream.output(binary_output_stream, io) where [
    pred(flush/3) is flush_binary_output
].
:- instance stream.seekable(binary_output_stream, io) where [
    (seek(Stream, Whence, Distance, !IO) :-
        seek_binary_output(Stream, whence(Whence), Distance, !IO)),
    (seek64(Stream, Whence, Distance, !IO) :-
        seek_binary_output64(Stream, whence(Whence), Distance, !IO))
].
:- instance stream.writer(binary_output_stream, byte, io) where [
    pred(put/4) is write_byte
].
:- instance stream.writer(binary_output_stream, int8, io) where [
    pred(put/4) is write_binary_int8
].
:- instance stream.writer(binary_output_stream, uint8, io) where [
    pred(put/4) is write_binary_uint8
].

:- instance stream.reader(text_input_stream, line, io, io.error) where [
    (get(Stream, Result, !IO) :-
        read_line_as_string(Stream, Read, !IO),
        ( Read = ok(Line), Result = stream.ok(line(Line))
        ; Read = eof, Result = stream.eof
        ; Read = error(Error), Result = stream.error(Error)
        ))
].
:- instance stream.reader(text_input_stream, text_file, io, io.error) where [
    (get(Stream, Result, !IO) :-
        read_file_as_string(Stream, Read, !IO),
        (
            Read = ok(Text),
            Result =
                ( if Text = "" then stream.eof else stream.ok(text_file(Text)) )
        ;
            Read = error(_, Error),
            Result = stream.error(Error)
        ))
].

:- func for_stream(io.result(T)) = stream.result(T, io.error).
for_stream(ok(Value)) = stream.ok(Value).
for_stream(eof) = stream.eof.
for_stream(error(Error)) = stream.error(Error).

:- func unit_for_stream(io.result) = stream.result(io.error).
unit_for_stream(ok) = stream.ok.
unit_for_stream(eof) = stream.eof.
unit_for_stream(error(Error)) = stream.error(Error).

:- func whence(stream.whence) = io.whence.
whence(stream.set) = set.
whence(stream.cur) = cur.
whence(stream.end) = end.

:- func partial(stream.maybe_partial_res(T, io.error)) = maybe_partial_res(T).
partial(stream.ok(Value)) = ok(Value).
partial(stream.error(Value, Error)) = error(Value, Error).

:- func plain(stream.res(io.error)) = io.res.
plain(stream.ok) = ok.
plain(stream.error(Error)) = error(Error).

%---------------------------------------------------------------------------%
% Older names.

report_stats(!IO) :- benchmarking.report_standard_stats(!IO).

make_temp(Name, !IO) :-
    io.file.make_temp_file(Result, !IO),
    ( Result = ok(Name) ; Result = error(Error), throw(Error) ).

input_stream_foldl(Step, Acc, partial(Result), !IO) :-
    input_stream(Stream, !IO),
    stream.input_stream_fold(Stream, Step, Acc, Result, !IO).
input_stream_foldl(Stream, Step, Acc, partial(Result), !IO) :-
    stream.input_stream_fold(Stream, Step, Acc, Result, !IO).
input_stream_foldl_io(Step, plain(Result), !IO) :-
    input_stream(Stream, !IO),
    stream.input_stream_fold_state(Stream, Step, Result, !IO).
input_stream_foldl_io(Stream, Step, plain(Result), !IO) :-
    stream.input_stream_fold_state(Stream, Step, Result, !IO).
input_stream_foldl2_io(Step, Acc, partial(Result), !IO) :-
    input_stream(Stream, !IO),
    stream.input_stream_fold2_state(Stream, Step, Acc, Result, !IO).
input_stream_foldl2_io(Stream, Step, Acc, partial(Result), !IO) :-
    stream.input_stream_fold2_state(Stream, Step, Acc, Result, !IO).
input_stream_foldl2_io_maybe_stop(Step, Acc, partial(Result), !IO) :-
    input_stream(Stream, !IO),
    stream.input_stream_fold2_state_maybe_stop(Stream, Step, Acc, Result, !IO).
input_stream_foldl2_io_maybe_stop(Stream, Step, Acc, partial(Result), !IO) :-
    stream.input_stream_fold2_state_maybe_stop(Stream, Step, Acc, Result, !IO).
binary_input_stream_foldl(Step, Acc, partial(Result), !IO) :-
    binary_input_stream(Stream, !IO),
    stream.input_stream_fold(Stream, Step, Acc, Result, !IO).
binary_input_stream_foldl(Stream, Step, Acc, partial(Result), !IO) :-
    stream.input_stream_fold(Stream, Step, Acc, Result, !IO).
binary_input_stream_foldl_io(Step, plain(Result), !IO) :-
    binary_input_stream(Stream, !IO),
    stream.input_stream_fold_state(Stream, Step, Result, !IO).
binary_input_stream_foldl_io(Stream, Step, plain(Result), !IO) :-
    stream.input_stream_fold_state(Stream, Step, Result, !IO).
binary_input_stream_foldl2_io(Step, Acc, partial(Result), !IO) :-
    binary_input_stream(Stream, !IO),
    stream.input_stream_fold2_state(Stream, Step, Acc, Result, !IO).
binary_input_stream_foldl2_io(Stream, Step, Acc, partial(Result), !IO) :-
    stream.input_stream_fold2_state(Stream, Step, Acc, Result, !IO).
binary_input_stream_foldl2_io_maybe_stop(Step, Acc, partial(Result), !IO) :-
    binary_input_stream(Stream, !IO),
    stream.input_stream_fold2_state_maybe_stop(Stream, Step, Acc, Result, !IO).
binary_input_stream_foldl2_io_maybe_stop(Stream, Step, Acc, partial(Result),
        !IO) :-
    stream.input_stream_fold2_state_maybe_stop(Stream, Step, Acc, Result, !IO).

remove_file(Name, Result, !IO) :- io.file.remove_file(Name, Result, !IO).
remove_file_recursively(Name, Result, !IO) :-
    io.file.remove_file_recursively(Name, Result, !IO).
rename_file(Old, New, Result, !IO) :-
    io.file.rename_file(Old, New, Result, !IO).
have_symlinks :- io.file.have_symlinks.
make_symlink(Target, Link, Result, !IO) :-
    io.file.make_symlink(Target, Link, Result, !IO).
read_symlink(Link, Result, !IO) :- io.file.read_symlink(Link, Result, !IO).
check_file_accessibility(Name, Wanted, Result, !IO) :-
    io.file.check_file_accessibility(Name, Wanted, Result, !IO).
file_type(Follow, Name, Result, !IO) :-
    io.file.file_type(Follow, Name, Result, !IO).
file_modification_time(Name, Result, !IO) :-
    io.file.file_modification_time(Name, Result, !IO).
make_temp_file(Result, !IO) :- io.file.make_temp_file(Result, !IO).
make_temp_file(Directory, Prefix, Suffix, Result, !IO) :-
    io.file.make_temp_file(Directory, Prefix, Suffix, Result, !IO).
make_temp_directory(Result, !IO) :- io.file.make_temp_directory(Result, !IO).
make_temp_directory(Directory, Prefix, Suffix, Result, !IO) :-
    io.file.make_temp_directory(Directory, Prefix, Suffix, Result, !IO).
have_make_temp_directory :- io.file.have_make_temp_directory.
get_temp_directory(Name, !IO) :- io.file.get_temp_directory(Name, !IO).
get_environment_var(Name, Value, !IO) :-
    io.environment.get_environment_var(Name, Value, !IO).
set_environment_var(Name, Value, Result, !IO) :-
    io.environment.set_environment_var(Name, Value, Result, !IO).
set_environment_var(Name, Value, !IO) :-
    io.environment.set_environment_var(Name, Value, !IO).
have_set_environment_var :- io.environment.have_set_environment_var.
get_environment_var_map(Map, !IO) :-
    io.environment.get_environment_var_map(Map, !IO).
call_system(Command, Result, !IO) :-
    io.call_system.call_system(Command, Result, !IO).
call_system_return_signal(Command, Result, !IO) :-
    io.call_system.call_system_return_signal(Command, Result, !IO).
report_stats(Selector, !IO) :- benchmarking.report_stats(Selector, !IO).
report_stats(Stream, Selector, !IO) :-
    benchmarking.report_stats(Stream, Selector, !IO).
report_standard_stats(!IO) :- benchmarking.report_standard_stats(!IO).
report_standard_stats(Stream, !IO) :-
    benchmarking.report_standard_stats(Stream, !IO).
report_full_memory_stats(!IO) :- benchmarking.report_full_memory_stats(!IO).
report_full_memory_stats(Stream, !IO) :-
    benchmarking.report_full_memory_stats(Stream, !IO).
report_tabling_statistics(!IO) :- benchmarking.report_tabling_statistics(!IO).
report_tabling_statistics(Stream, !IO) :-
    benchmarking.report_tabling_statistics(Stream, !IO).
see(Name, Result, !IO) :- prolog.see(Name, Result, !IO).
seen(!IO) :- prolog.seen(!IO).
tell(Name, Result, !IO) :- prolog.tell(Name, Result, !IO).
told(!IO) :- prolog.told(!IO).
see_binary(Name, Result, !IO) :- prolog.see_binary(Name, Result, !IO).
seen_binary(!IO) :- prolog.seen_binary(!IO).
tell_binary(Name, Result, !IO) :- prolog.tell_binary(Name, Result, !IO).
told_binary(!IO) :- prolog.told_binary(!IO).
read_bitmap(!Bitmap, Count, Result, !IO) :-
    bitmap.read_bitmap(!Bitmap, Count, Result, !IO).
read_bitmap(Stream, !Bitmap, Count, Result, !IO) :-
    bitmap.read_bitmap(Stream, !Bitmap, Count, Result, !IO).
write_bitmap(Bitmap, !IO) :- bitmap.write_bitmap(Bitmap, !IO).
write_bitmap(Stream, Bitmap, !IO) :- bitmap.write_bitmap(Stream, Bitmap, !IO).
read_bitmap(Start, Wanted, !Bitmap, Count, Result, !IO) :-
    bitmap.read_bitmap_range(Start, Wanted, !Bitmap, Count, Result, !IO).
write_bitmap(Bitmap, Start, Count, !IO) :-
    bitmap.write_bitmap_range(Bitmap, Start, Count, !IO).
read_bitmap(Stream, Start, Wanted, !Bitmap, Count, Result, !IO) :-
    bitmap.read_bitmap_range(Stream, Start, Wanted, !Bitmap, Count, Result,
        !IO).
write_bitmap(Stream, Bitmap, Start, Count, !IO) :-
    bitmap.write_bitmap_range(Stream, Bitmap, Start, Count, !IO).
