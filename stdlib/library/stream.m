% Type classes for streams of any kind. A stream is a handle, whose type
% decides the type of a unique state that the operations thread.

:- module stream.
:- interface.

:- include_module string_writer.

:- import_module bool.
:- import_module char.
:- import_module list.

:- type name == string.

    % The results of reading, without and with a value.
:- type result(Error)
    --->    ok
    ;       eof
    ;       error(Error).
:- type result(T, Error)
    --->    ok(T)
    ;       eof
    ;       error(Error).

    % The results of operations for which the end is nothing special.
:- type res(Error)
    --->    ok
    ;       error(Error).
:- type res(T, Error)
    --->    ok(T)
    ;       error(Error).

    % An error comes with what was achieved before it.
:- type maybe_partial_res(T, Error)
    --->    ok(T)
    ;       error(T, Error).

    % What a seek counts from: the start, the present offset, or the end.
:- type whence
    --->    set
    ;       cur
    ;       end.

    % A store that is filled in place, though these modes cannot say so.
:- mode bulk_get_di == in.
:- mode bulk_get_uo == out.

    % An error that can be put into words.
:- typeclass error(Error) where [
    func error_message(Error) = string
].

    % Every stream has a name to use in messages.
:- typeclass stream(Stream, State) <= (Stream -> State) where [
    pred name(Stream::in, name::out, State::di, State::uo) is det
].

    % A source. It can be a reader of several kinds of unit.
:- typeclass input(Stream, State) <= stream(Stream, State) where [].

    % `get' waits for the next unit. After an end or an error, so is the rest.
:- typeclass reader(Stream, Unit, State, Error)
    <= (input(Stream, State), error(Error), (Stream, Unit -> Error)) where [
    pred get(Stream::in, result(Unit, Error)::out, State::di, State::uo) is det
].

    % A reader whose unit comes beside the result, and means nothing unless
    % that is `ok'.
:- typeclass unboxed_reader(Stream, Unit, State, Error)
    <= (input(Stream, State), error(Error), (Stream, Unit -> Error)) where [
    pred unboxed_get(Stream::in, result(Error)::out, Unit::out,
        State::di, State::uo) is det
].

    % bulk_get(Stream, Start, Wanted, !Store, Count, Result, !State) fills part
    % of a store. Count falls short only at the end or after an error.
:- typeclass bulk_reader(Stream, Index, Store, State, Error)
    <= (input(Stream, State), error(Error), (Stream, Index, Store -> Error))
    where [
    pred bulk_get(Stream::in, Index::in, int::in,
        Store::bulk_get_di, Store::bulk_get_uo, int::out, res(Error)::out,
        State::di, State::uo) is det
].

    % A sink, which reports errors by throwing. `flush' empties any buffer.
:- typeclass output(Stream, State) <= stream(Stream, State) where [
    pred flush(Stream::in, State::di, State::uo) is det
].

    % A sink that takes this kind of unit.
:- typeclass writer(Stream, Unit, State) <= output(Stream, State) where [
    pred put(Stream::in, Unit::in, State::di, State::uo) is det
].

    % Both a source and a sink.
:- typeclass duplex(Stream, State)
    <= (input(Stream, State), output(Stream, State)) where [].

    % A reader that takes back at least one unit, to give it again.
:- typeclass putback(Stream, Unit, State, Error)
    <= reader(Stream, Unit, State, Error) where [
    pred unget(Stream::in, Unit::in, State::di, State::uo) is det
].

    % One that takes back any number.
:- typeclass unbounded_putback(Stream, Unit, State, Error)
    <= putback(Stream, Unit, State, Error) where [].

    % A stream in which one can move, by a distance in bytes.
:- typeclass seekable(Stream, State) <= stream(Stream, State) where [
    pred seek(Stream::in, whence::in, int::in, State::di, State::uo) is det,
    pred seek64(Stream::in, whence::in, int64::in, State::di, State::uo) is det
].

    % A stream that counts its lines.
:- typeclass line_oriented(Stream, State) <= stream(Stream, State) where [
    pred get_line(Stream::in, int::out, State::di, State::uo) is det,
    pred set_line(Stream::in, int::in, State::di, State::uo) is det
].

    % Calls a step on every unit that is left. The step threads an accumulator,
    % the state, or both.
:- pred input_stream_fold(Stream, pred(Unit, T, T), T, maybe_partial_res(T,
    Error), State, State) <= reader(Stream, Unit, State, Error).
:- mode input_stream_fold(in, in(pred(in, in, out) is det), in, out, di, uo)
    is det.
:- mode input_stream_fold(in, in(pred(in, in, out) is cc_multi), in, out, di,
    uo) is cc_multi.
:- pred input_stream_fold_state(Stream, pred(Unit, State, State), res(Error),
    State, State) <= reader(Stream, Unit, State, Error).
:- mode input_stream_fold_state(in, in(pred(in, di, uo) is det), out, di, uo)
    is det.
:- mode input_stream_fold_state(in, in(pred(in, di, uo) is cc_multi), out, di,
    uo) is cc_multi.
:- pred input_stream_fold2_state(Stream, pred(Unit, T, T, State, State), T,
    maybe_partial_res(T, Error), State, State) <= reader(Stream, Unit, State,
    Error).
:- mode input_stream_fold2_state(in, in(pred(in, in, out, di, uo) is det), in,
    out, di, uo) is det.
:- mode input_stream_fold2_state(in, in(pred(in, in, out, di, uo) is cc_multi),
    in, out, di, uo) is cc_multi.

    % The same, ending early when the step gives `no'.
:- pred input_stream_fold2_state_maybe_stop(Stream, pred(Unit, bool, T, T,
    State, State), T, maybe_partial_res(T, Error), State, State)
    <= reader(Stream, Unit, State, Error).
:- mode input_stream_fold2_state_maybe_stop(in, in(pred(in, out, in, out, di,
    uo) is det), in, out, di, uo) is det.
:- mode input_stream_fold2_state_maybe_stop(in, in(pred(in, out, in, out, di,
    uo) is cc_multi), in, out, di, uo) is cc_multi.

    % Skips white space.
:- pred ignore_whitespace(Stream::in, result(Error)::out, State::di, State::uo)
    is det <= putback(Stream, char, State, Error).

    % put_list(Stream, Write, Separate, List, !State) writes the elements, and
    % separates each from the next.
:- pred put_list(Stream, pred(Stream, T, State, State), pred(Stream, State,
    State), list(T), State, State) <= output(Stream, State).
:- mode put_list(in, in(pred(in, in, di, uo) is det), in(pred(in, di, uo)
    is det), in, di, uo) is det.
:- mode put_list(in, in(pred(in, in, di, uo) is cc_multi), in(pred(in, di, uo)
    is cc_multi), in, di, uo) is cc_multi.
:- mode put_list(in, in(pred(in, in, di, uo) is cc_multi), in(pred(in, di, uo)
    is det), in, di, uo) is cc_multi.

:- implementation.

input_stream_fold(Stream, Step, Acc0, Result, !State) :-
    get(Stream, Next, !State),
    (
        Next = ok(Unit),
        Step(Unit, Acc0, Acc),
        input_stream_fold(Stream, Step, Acc, Result, !State)
    ;
        Next = eof, Result = ok(Acc0)
    ;
        Next = error(Error), Result = error(Acc0, Error)
    ).

input_stream_fold_state(Stream, Step, Result, !State) :-
    get(Stream, Next, !State),
    (
        Next = ok(Unit),
        Step(Unit, !State),
        input_stream_fold_state(Stream, Step, Result, !State)
    ;
        Next = eof, Result = ok
    ;
        Next = error(Error), Result = error(Error)
    ).

input_stream_fold2_state(Stream, Step, Acc0, Result, !State) :-
    get(Stream, Next, !State),
    (
        Next = ok(Unit),
        Step(Unit, Acc0, Acc, !State),
        input_stream_fold2_state(Stream, Step, Acc, Result, !State)
    ;
        Next = eof, Result = ok(Acc0)
    ;
        Next = error(Error), Result = error(Acc0, Error)
    ).

input_stream_fold2_state_maybe_stop(Stream, Step, Acc0, Result, !State) :-
    get(Stream, Next, !State),
    (
        Next = ok(Unit),
        Step(Unit, GoOn, Acc0, Acc, !State),
        (
            GoOn = yes,
            input_stream_fold2_state_maybe_stop(Stream, Step, Acc, Result,
                !State)
        ;
            GoOn = no, Result = ok(Acc)
        )
    ;
        Next = eof, Result = ok(Acc0)
    ;
        Next = error(Error), Result = error(Acc0, Error)
    ).

ignore_whitespace(Stream, Result, !State) :-
    get(Stream, Next, !State),
    (
        Next = ok(Char),
        ( if char.is_whitespace(Char) then
            ignore_whitespace(Stream, Result, !State)
        else
            unget(Stream, Char, !State),
            Result = ok
        )
    ;
        Next = eof, Result = eof
    ;
        Next = error(Error), Result = error(Error)
    ).

put_list(_, _, _, [], !State).
put_list(Stream, Write, Separate, [Element | Elements], !State) :-
    Write(Stream, Element, !State),
    (
        Elements = []
    ;
        Elements = [_ | _],
        Separate(Stream, !State),
        put_list(Stream, Write, Separate, Elements, !State)
    ).
