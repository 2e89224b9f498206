% Queues of any length between threads.

:- module thread.channel.
:- interface.

:- import_module io.
:- import_module maybe.

:- type channel(T).

    % An empty channel.
:- pred init(channel(T)::out, io::di, io::uo) is det.

    % Adds an item at the back.
:- pred put(channel(T)::in, T::in, io::di, io::uo) is det.

    % Waits until there is an item, and removes the one at the front.
:- pred take(channel(T)::in, T::out, io::di, io::uo) is det.

    % As take, but if there is no item it yields, and gives `no'.
:- pred try_take(channel(T)::in, maybe(T)::out, io::di, io::uo) is det.

    % A channel that starts empty. From now on, whatever is put in one of the
    % two can be taken from each.
:- pred duplicate(channel(T)::in, channel(T)::out, io::di, io::uo)
    is det.

    % Adds an item at the front.
:- pred untake(channel(T)::in, T::in, io::di, io::uo) is det.
:- pragma obsolete(pred(untake/4)).

:- implementation.

    % The items are a chain of slots, which ends in an empty one. Duplicates
    % share the back, and each has its own front.
:- type channel(T)
    --->    channel(
                front   :: ref(slot(link(T))),
                back    :: ref(slot(link(T)))
            ).

:- type link(T)
    --->    link(T, slot(link(T))).

init(channel(Front, Back), !IO) :-
    new_slot(End, !IO),
    make_ref(End, Front, !IO),
    make_ref(End, Back, !IO).

put(channel(_, Back), Item, !IO) :-
    load(Back, End, !IO),
    new_slot(NewEnd, !IO),
    store(Back, NewEnd, !IO),
    fill_slot(End, link(Item, NewEnd), !IO).

take(Channel @ channel(Front, _), Item, !IO) :-
    take_at_once(Channel, Maybe, !IO),
    (
        Maybe = yes(Item)
    ;
        Maybe = no,
        load(Front, slot(_, Room), !IO),
        sleep_in(Room, !IO),
        channel.take(Channel, Item, !IO)
    ).

try_take(Channel, Maybe, !IO) :-
    take_at_once(Channel, Maybe, !IO),
    ( if Maybe = yes(_) then true else yield(!IO) ).

:- pred take_at_once(channel(T)::in, maybe(T)::out, io::di, io::uo) is det.

take_at_once(channel(Front, _), Maybe, !IO) :-
    load(Front, First, !IO),
    peek_slot(First, Content, !IO),
    ( if Content = yes(link(Item, Next)) then
        store(Front, Next, !IO),
        Maybe = yes(Item)
    else
        Maybe = no
    ).

duplicate(channel(_, Back), channel(Front, Back), !IO) :-
    load(Back, End, !IO),
    make_ref(End, Front, !IO).

untake(channel(Front, _), Item, !IO) :-
    load(Front, First @ slot(_, Room), !IO),
    new_slot(NewFirst, !IO),
    fill_slot(NewFirst, link(Item, First), !IO),
    store(Front, NewFirst, !IO),
    wake_all(Room, !IO).
