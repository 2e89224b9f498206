% Boxes that hold one value or none, for handing values between threads.

:- module thread.mvar.
:- interface.

:- import_module bool.
:- import_module io.
:- import_module maybe.

:- type mvar(T).

    % A box that is empty, or that holds the given value.
:- pred init(mvar(T)::out, io::di, io::uo) is det.
:- pred init(T::in, mvar(T)::out, io::di, io::uo) is det.
:- impure func impure_init = (mvar(T)::uo) is det.
:- impure func impure_init(T) = mvar(T).

    % Waits until the box is full, and empties it.
    % Where one of these would wait, its try_ form yields and gives `no'.
:- pred take(mvar(T)::in, T::out, io::di, io::uo) is det.
:- pred try_take(mvar(T)::in, maybe(T)::out, io::di, io::uo) is det.

    % Waits until the box is empty, and fills it.
:- pred put(mvar(T)::in, T::in, io::di, io::uo) is det.
:- pred try_put(mvar(T)::in, T::in, bool::out, io::di, io::uo) is det.

    % Waits until the box is full, and leaves the value in it.
:- pred read(mvar(T)::in, T::out, io::di, io::uo) is det.
:- pred try_read(mvar(T)::in, maybe(T)::out, io::di, io::uo) is det.

:- implementation.

:- type mvar(T)
    --->    mvar(
                content     :: ref(maybe(T)),
                until_full  :: room,
                until_empty :: room
            ).

:- pred new_mvar(maybe(T)::in, mvar(T)::out, io::di, io::uo) is det.

new_mvar(Maybe, mvar(Content, UntilFull, UntilEmpty), !IO) :-
    make_ref(Maybe, Content, !IO),
    new_room(UntilFull, !IO),
    new_room(UntilEmpty, !IO).

init(Box, !IO) :-
    new_mvar(no, Box, !IO).

init(Value, Box, !IO) :-
    new_mvar(yes(Value), Box, !IO).

impure_init = unsafe_promise_unique(Box) :-
    impure without_io(new_mvar(no), Box).

impure_init(Value) = Box :-
    impure without_io(new_mvar(yes(Value)), Box).

take(Box, Value, !IO) :-
    await_value(Box, Value, !IO),
    set_content(Box, no, !IO).

try_take(Box, Maybe, !IO) :-
    try_read(Box, Maybe, !IO),
    ( if Maybe = yes(_) then set_content(Box, no, !IO) else true ).

put(Box, Value, !IO) :-
    load(Box ^ content, Maybe, !IO),
    ( if Maybe = yes(_) then
        sleep_in(Box ^ until_empty, !IO),
        mvar.put(Box, Value, !IO)
    else
        set_content(Box, yes(Value), !IO)
    ).

try_put(Box, Value, Succeeded, !IO) :-
    load(Box ^ content, Maybe, !IO),
    ( if Maybe = yes(_) then
        yield(!IO),
        Succeeded = no
    else
        set_content(Box, yes(Value), !IO),
        Succeeded = yes
    ).

    % The box stays full, so the next waiter may have its turn too.
read(Box, Value, !IO) :-
    await_value(Box, Value, !IO),
    wake_one(Box ^ until_full, !IO).

try_read(Box, Maybe, !IO) :-
    load(Box ^ content, Maybe, !IO),
    ( if Maybe = yes(_) then true else yield(!IO) ).

:- pred await_value(mvar(T)::in, T::out, io::di, io::uo) is det.

await_value(Box, Value, !IO) :-
    load(Box ^ content, Maybe, !IO),
    (
        Maybe = yes(Value)
    ;
        Maybe = no,
        sleep_in(Box ^ until_full, !IO),
        await_value(Box, Value, !IO)
    ).

:- pred set_content(mvar(T)::in, maybe(T)::in, io::di, io::uo) is det.

set_content(Box, Maybe, !IO) :-
    store(Box ^ content, Maybe, !IO),
    ( if Maybe = yes(_) then
        wake_one(Box ^ until_full, !IO)
    else
        wake_one(Box ^ until_empty, !IO)
    ).
