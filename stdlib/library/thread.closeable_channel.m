% Queues between threads whose writer can say that no more will come.

:- module thread.closeable_channel.
:- interface.

:- import_module bool.
:- import_module io.

:- type closeable_channel(T).

    % An empty channel that is open.
:- pred init(closeable_channel(T)::out, io::di, io::uo) is det.

    % Adds an item at the back, or gives `no' if the channel is closed.
:- pred put(closeable_channel(T)::in, T::in, bool::out, io::di, io::uo)
    is det.

    % Refuses further items. Those already in it can still be taken.
:- pred close(closeable_channel(T)::in, io::di, io::uo) is det.

:- type take_result(T)
    --->    ok(T)
    ;       closed.

    % Waits until there is an item to remove, or the channel is closed.
:- pred take(closeable_channel(T)::in, take_result(T)::out, io::di, io::uo)
    is det.

:- type try_take_result(T)
    --->    ok(T)
    ;       closed
    ;       would_block.

    % As take, but where that would wait, it yields and gives `would_block'.
:- pred try_take(closeable_channel(T)::in, try_take_result(T)::out,
    io::di, io::uo) is det.

:- implementation.

:- type closeable_channel(T)
    --->    closeable_channel(
                items       :: ref(queue(T)),
                is_open     :: ref(bool),
                takers      :: room
            ).

init(closeable_channel(Items, IsOpen, Takers), !IO) :-
    make_ref(queue.init, Items, !IO),
    make_ref(yes, IsOpen, !IO),
    new_room(Takers, !IO).

put(Channel, Item, IsOpen, !IO) :-
    load(Channel ^ is_open, IsOpen, !IO),
    ( if IsOpen = yes then
        load(Channel ^ items, Items, !IO),
        store(Channel ^ items, queue.put(Items, Item), !IO),
        wake_one(Channel ^ takers, !IO)
    else
        true
    ).

close(Channel, !IO) :-
    store(Channel ^ is_open, no, !IO),
    wake_all(Channel ^ takers, !IO).

take(Channel, Result, !IO) :-
    take_at_once(Channel, Attempt, !IO),
    (
        Attempt = ok(Item),
        Result = ok(Item)
    ;
        Attempt = closed,
        Result = closed
    ;
        Attempt = would_block,
        sleep_in(Channel ^ takers, !IO),
        closeable_channel.take(Channel, Result, !IO)
    ).

try_take(Channel, Result, !IO) :-
    take_at_once(Channel, Result, !IO),
    ( if Result = would_block then yield(!IO) else true ).

:- pred take_at_once(closeable_channel(T)::in, try_take_result(T)::out,
    io::di, io::uo) is det.

take_at_once(Channel, Result, !IO) :-
    load(Channel ^ items, Items, !IO),
    load(Channel ^ is_open, IsOpen, !IO),
    ( if queue.get(Item, Items, Rest) then
        store(Channel ^ items, Rest, !IO),
        Result = ok(Item)
    else if IsOpen = yes then
        Result = would_block
    else
        Result = closed
    ).
