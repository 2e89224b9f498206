% Writes bits to a stream of bytes, or collects them in a bitmap. A byte's
% highest bit comes first.

:- module bit_buffer.write.
:- interface.

:- import_module bool.
:- import_module io.

    % A stream with its state, and the bits that are not sent to it yet. Use
    % each version of a buffer only once.
:- type write_buffer(Stream, State).
:- type write_buffer == write_buffer(error_stream, error_state).
:- type io_write_buffer == write_buffer(io.binary_output_stream, io.state).
:- inst uniq_write_buffer == ground.
:- mode write_buffer_di == in(uniq_write_buffer).
:- mode write_buffer_ui == in(uniq_write_buffer).
:- mode write_buffer_uo == out(uniq_write_buffer).

    % A buffer that sends so many bytes at a time, and eight at least.
:- func new(num_bytes, Stream, State) = write_buffer(Stream, State) <=
    stream.writer(Stream, byte_index, State).
:- mode new(in, in, di) = write_buffer_uo is det.

    % A buffer that keeps what is written, and the bitmap of all that.
:- func new_bitmap_builder(num_bytes) = write_buffer.
:- mode new_bitmap_builder(in) = out is det.
:- func finalize_to_bitmap(write_buffer) = bitmap.
:- mode finalize_to_bitmap(write_buffer_di) = bitmap_uo is det.

    % How many bits are not sent yet, and how many would complete the current
    % byte.
:- func num_buffered_bits(write_buffer(_, _)) = num_bits.
:- mode num_buffered_bits(write_buffer_ui) = out is det.
:- func num_bits_to_byte_boundary(write_buffer(_, _)) = num_bits.
:- mode num_bits_to_byte_boundary(write_buffer_ui) = out is det.

    % Writes a bit, so many of a word's lowest bits, or its lowest eight.
:- pred put_bit(bool, write_buffer(Stream, State),
    write_buffer(Stream, State)) <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bit(in, write_buffer_di, write_buffer_uo) is det.
:- pred put_bits(word, num_bits, write_buffer(Stream, State),
    write_buffer(Stream, State)) <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bits(in, in, write_buffer_di, write_buffer_uo) is det.
:- pred put_byte(word, write_buffer(Stream, State),
    write_buffer(Stream, State)) <= stream.writer(Stream, bitmap.slice, State).
:- mode put_byte(in, write_buffer_di, write_buffer_uo) is det.

    % Writes a bitmap, or so many of its bits from an index.
:- pred put_bitmap(bitmap, write_buffer(Stream, State),
    write_buffer(Stream, State)) <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bitmap(bitmap_ui, write_buffer_di, write_buffer_uo) is det.
:- pred put_bitmap(bitmap, bit_index, num_bits, write_buffer(Stream, State),
    write_buffer(Stream, State)) <= stream.writer(Stream, bitmap.slice, State).
:- mode put_bitmap(bitmap_ui, in, in, write_buffer_di, write_buffer_uo) is det.

    % Sends the whole bytes.
:- pred flush(write_buffer(Stream, State), write_buffer(Stream, State)) <=
    stream.writer(Stream, bitmap.slice, State).
:- mode flush(write_buffer_di, write_buffer_uo) is det.

    % Completes the last byte with zeros, sends it all, and gives back the
    % stream and its state.
:- pred finalize(write_buffer(Stream, State), Stream, State) <=
    stream.writer(Stream, bitmap.slice, State).
:- mode finalize(write_buffer_di, out, uo) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module list.
:- import_module maybe.

:- type write_buffer(Stream, State)
    --->    write_buffer(
                pending :: bitmap,              % Never full between calls.
                position :: bit_index,
                kept :: maybe(list(bitmap)),    % A builder's, the latest first.
                sink :: Stream,
                sink_state :: State
            ).

new(Bytes, Stream, State) =
    write_buffer(bitmap.init(max(Bytes, 8) * 8), 0, no, Stream, State).

new_bitmap_builder(Bytes) = write_buffer(bitmap.init(max(Bytes, 8) * 8), 0,
    yes([]), error_stream, error_state).

num_buffered_bits(Buffer) = Buffer ^ position.

num_bits_to_byte_boundary(Buffer) = (-(Buffer ^ position)) /\ 7.

put_bit(Bit, !Buffer) :-
    put_bits(( if Bit = yes then 1 else 0 ), 1, !Buffer).

put_byte(Byte, !Buffer) :-
    put_bits(Byte, 8, !Buffer).

put_bits(Word, Count, !Buffer) :-
    bitmap.set_bits(0, Count, Word, bitmap.init(Count), Bitmap),
    put_bitmap(Bitmap, !Buffer).

put_bitmap(Bitmap, !Buffer) :-
    put_bitmap(Bitmap, 0, num_bits(Bitmap), !Buffer).

put_bitmap(Bitmap, Index, Count, !Buffer) :-
    At = !.Buffer ^ position,
    Room = num_bits(!.Buffer ^ pending) - At,
    Step = min(Count, Room),
    !Buffer ^ pending := copy_bits(Bitmap, Index, !.Buffer ^ pending, At, Step),
    !Buffer ^ position := At + Step,
    ( if Step = Room then
        bit_buffer.write.flush(!Buffer),
        put_bitmap(Bitmap, Index + Step, Count - Step, !Buffer)
    else
        true
    ).

flush(write_buffer(Old, At, !.Kept, Stream, !.State), Buffer) :-
    Whole = At /\ \ 7,
    Bytes = prefix(Old, Whole),
    (
        !.Kept = yes(Earlier),
        !:Kept = yes([Bytes | Earlier])
    ;
        !.Kept = no,
        stream.put(Stream, bitmap.slice(Bytes, 0, Whole),
            unsafe_promise_unique(!.State), !:State)
    ),
    New = copy_bits_in_bitmap(Old, Whole, 0, At - Whole),
    Buffer = write_buffer(New, At - Whole, !.Kept, Stream, !.State).

:- func prefix(bitmap, num_bits) = bitmap.

prefix(Bitmap, Count) = copy_bits(Bitmap, 0, bitmap.init(Count), 0, Count).

finalize(!.Buffer, Stream, unsafe_promise_unique(State)) :-
    put_bits(0, num_bits_to_byte_boundary(!.Buffer), !Buffer),
    bit_buffer.write.flush(!Buffer),
    !.Buffer = write_buffer(_, _, _, Stream, State).

finalize_to_bitmap(write_buffer(Pending, At, Kept, _, _)) = Bitmap :-
    Earlier = maybe_default([], Kept),
    Bitmap = bitmap.append_list(reverse([prefix(Pending, At) | Earlier])).
