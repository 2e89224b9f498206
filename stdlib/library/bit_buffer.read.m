% Reads bits from a stream of bytes, or from a bitmap. A byte's highest bit
% comes first.

:- module bit_buffer.read.
:- interface.

:- import_module bitmap.
:- import_module bool.
:- import_module io.

    % A stream with its state, and the bits that were fetched from it but not
    % read yet. Use each version of a buffer only once.
:- type read_buffer(Stream, State, Error).
:- type read_buffer == read_buffer(error_stream, error_state,
    error_stream_error).
:- type io_read_buffer == read_buffer(io.binary_input_stream, io.state,
    io.error).
:- inst uniq_read_buffer == ground.
:- mode read_buffer_di == in(uniq_read_buffer).
:- mode read_buffer_ui == in(uniq_read_buffer).
:- mode read_buffer_uo == out(uniq_read_buffer).

    % A buffer that fetches so many bytes at a time, and eight at least.
:- func new(num_bytes, Stream, State) = read_buffer(Stream, State, Error) <=
    stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode new(in, in, di) = read_buffer_uo is det.

    % A buffer over a bitmap, or over so many of its bits from an index.
:- func new_bitmap_reader(bitmap, bit_index, num_bits) = read_buffer.
:- mode new_bitmap_reader(in, in, in) = read_buffer_uo is det.
:- func new_bitmap_reader(bitmap) = read_buffer.
:- mode new_bitmap_reader(in) = read_buffer_uo is det.

    % How many bits are fetched but not read, and how many remain of the
    % current byte.
:- func num_buffered_bits(read_buffer(_, _, _)) = num_bits.
:- mode num_buffered_bits(read_buffer_ui) = out is det.
:- func num_bits_to_byte_boundary(read_buffer(_, _, _)) = num_bits.
:- mode num_bits_to_byte_boundary(read_buffer_ui) = out is det.

    % Whether there is another bit, the end, or an error.
:- pred buffer_status(stream.result(Error), read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error)) <= stream.bulk_reader(Stream, byte_index,
    bitmap, State, Error).
:- mode buffer_status(out, read_buffer_di, read_buffer_uo) is det.

    % Reads one bit.
:- pred get_bit(stream.result(bool, Error), read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error)) <= stream.bulk_reader(Stream, byte_index,
    bitmap, State, Error).
:- mode get_bit(out, read_buffer_di, read_buffer_uo) is det.

    % Reads up to so many bits into a word from an index, where 0 is its
    % highest bit, and says how many there were.
:- pred get_bits(bit_index, num_bits, word, word, num_bits, stream.res(Error),
    read_buffer(Stream, State, Error), read_buffer(Stream, State, Error)) <=
    stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode get_bits(in, in, di, uo, out, out, read_buffer_di, read_buffer_uo)
    is det.

    % The same for a whole bitmap, or for so many of its bits from an index.
:- pred get_bitmap(bitmap, bitmap, num_bits, stream.res(Error),
    read_buffer(Stream, State, Error), read_buffer(Stream, State, Error)) <=
    stream.bulk_reader(Stream, byte_index, bitmap, State, Error).
:- mode get_bitmap(bitmap_di, bitmap_uo, out, out, read_buffer_di,
    read_buffer_uo) is det.
:- pred get_bitmap(bit_index, num_bits, bitmap, bitmap, num_bits,
    stream.res(Error), read_buffer(Stream, State, Error),
    read_buffer(Stream, State, Error)) <= stream.bulk_reader(Stream, byte_index,
    bitmap, State, Error).
:- mode get_bitmap(in, in, bitmap_di, bitmap_uo, out, out, read_buffer_di,
    read_buffer_uo) is det.

    % Gives back the stream and its state, and a bitmap with the index and
    % number of the bits not read.
:- pred finalize(read_buffer(Stream, State, Error), Stream, State, bitmap,
    bit_index, num_bits) <= stream.bulk_reader(Stream, byte_index, bitmap,
    State, Error).
:- mode finalize(read_buffer_di, out, uo, bitmap_uo, out, out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module list.
:- import_module require.
:- import_module string.

:- type read_buffer(Stream, State, Error)
    --->    read_buffer(
                fetched :: bitmap,
                position :: bit_index,
                limit :: bit_index,
                outlook :: stream.result(Error),    % `ok' if more may come.
                source :: Stream,
                source_state :: State
            ).

new(Bytes, Stream, State) =
    read_buffer(bitmap.init(max(Bytes, 8) * 8), 0, 0, ok, Stream, State).

new_bitmap_reader(Bitmap) = new_bitmap_reader(Bitmap, 0, num_bits(Bitmap)).

new_bitmap_reader(Bitmap, Start, Count) = Buffer :-
    check_range("new_bitmap_reader", Bitmap, Start, Count),
    Buffer =
        read_buffer(Bitmap, Start, Start + Count, eof, error_stream, error_state).

:- pred check_range(string::in, bitmap::in, bit_index::in, num_bits::in) is det.

check_range(Caller, Bitmap, Start, Count) :-
    ( if Count < 0 then
        throw(bitmap_error(string.format(
            "bit_buffer.read.%s: negative number of bits: %d.",
            [s(Caller), i(Count)])))
    else if ( Start < 0 ; Count > num_bits(Bitmap) - Start ) then
        throw(bitmap_error(string.format(
            "bit_buffer.read.%s: %d bits starting at bit %d " ++
                "is out of bounds [0, %d).",
            [s(Caller), i(Count), i(Start), i(num_bits(Bitmap))])))
    else
        true
    ).

num_buffered_bits(Buffer) = Buffer ^ limit - Buffer ^ position.

num_bits_to_byte_boundary(Buffer) = (-(Buffer ^ position)) /\ 7.

buffer_status(Status, !Buffer) :-
    ( if !.Buffer = read_buffer(Old, At, At, ok, Stream, OldState) then
        Wanted = det_num_bytes(Old),
        stream.bulk_get(Stream, 0, Wanted, Old, New, Count, Result,
            unsafe_promise_unique(OldState), State),
        ( Result = ok, Outlook = ( if Count < Wanted then eof else ok )
        ; Result = error(Error), Outlook = error(Error)
        ),
        !:Buffer = read_buffer(New, 0, Count * 8, Outlook, Stream, State)
    else
        true
    ),
    Status = ( if num_buffered_bits(!.Buffer) > 0 then ok else !.Buffer ^ outlook ).

get_bit(Result, !Buffer) :-
    buffer_status(Status, !Buffer),
    (
        Status = ok,
        Result = ok(bitmap.get_bit(!.Buffer ^ fetched, !.Buffer ^ position)),
        !Buffer ^ position := !.Buffer ^ position + 1
    ;
        Status = eof,
        Result = eof
    ;
        Status = error(Error),
        Result = error(Error)
    ).

get_bits(Index, Count, Old, New, Read, Result, !Buffer) :-
    ( if Count < 0 then
        unexpected($pred, "negative number of bits")
    else if ( Index < 0 ; Index + Count > bits_per_int ) then
        unexpected($pred, "invalid number of bits")
    else
        bitmap.set_bits(0, bits_per_int, Old, bitmap.init(bits_per_int), Word),
        transfer(Index, Count, Word, Filled, Read, Result, !Buffer),
        New = unsafe_promise_unique(bitmap.get_bits(Filled, 0, bits_per_int))
    ).

get_bitmap(!Bitmap, Read, Result, !Buffer) :-
    transfer(0, num_bits(!.Bitmap), !Bitmap, Read, Result, !Buffer).

get_bitmap(Index, Count, !Bitmap, Read, Result, !Buffer) :-
    check_range("get_bitmap", !.Bitmap, Index, Count),
    transfer(Index, Count, !Bitmap, Read, Result, !Buffer).

:- pred transfer(bit_index::in, num_bits::in, bitmap::bitmap_di, bitmap::bitmap_uo,
    num_bits::out, stream.res(Error)::out, read_buffer(Stream, State, Error)::in,
    read_buffer(Stream, State, Error)::out) is det
    <= stream.bulk_reader(Stream, byte_index, bitmap, State, Error).

transfer(Index, Count, !Bitmap, Read, Result, !Buffer) :-
    ( if Count > 0 then
        buffer_status(Status, !Buffer)
    else if !.Buffer = read_buffer(_, At, At, error(Known), _, _) then
        % An error is reported by the read that takes the last bit before it.
        Status = error(Known)
    else
        Status = eof
    ),
    (
        Status = ok,
        Step = min(Count, num_buffered_bits(!.Buffer)),
        From = !.Buffer ^ position,
        !:Bitmap = copy_bits(!.Buffer ^ fetched, From, !.Bitmap, Index, Step),
        !Buffer ^ position := From + Step,
        transfer(Index + Step, Count - Step, !Bitmap, More, Result, !Buffer),
        Read = Step + More
    ;
        Status = eof,
        Read = 0,
        Result = ok
    ;
        Status = error(Error),
        Read = 0,
        Result = error(Error)
    ).

finalize(read_buffer(Bitmap, At, Limit, _, Stream, State), Stream,
    unsafe_promise_unique(State), Bitmap, At, Limit - At).
