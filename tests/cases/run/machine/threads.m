% Threads take turns in a fixed order, and the run waits for all of them.

:- module threads.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module bool, exception, int, list, maybe, string, thread, thread.barrier.
:- import_module thread.channel, thread.future, thread.mvar.

:- mutable(name, string, "main", ground, [thread_local, attach_to_io_state]).

main(!IO) :-
    channel.init(Numbers, !IO),
    channel.duplicate(Numbers, Copy, !IO),
    mvar.init(Total, !IO),
    barrier.init(3, Barrier, !IO),
    spawn(produce(Numbers, Barrier), !IO),
    spawn(consume(Numbers, Total, Barrier), !IO),
    barrier.wait(Barrier, !IO),
    mvar.take(Total, Sum, !IO),
    channel.try_take(Copy, First, !IO),
    say(string({Sum, First}), !IO),

    spawn_native_joinable(square(7), init_thread_options, Spawned, !IO),
    ( if Spawned = ok(Thread) then
        join_thread(Thread, Joined, !IO),
        say(string(Joined), !IO)
    else
        say("no thread", !IO)
    ),
    Good = future((func) = length(1 .. 1000)),
    Bad = future((func) = throw("from a future") : int),
    try((pred(Value::out) is det :- Value = wait(Good) + wait(Bad)), Result),
    say(string({wait(Good), Result}), !IO),
    spawn((pred(!.S::di, !:S::uo) is cc_multi :- say("after main", !S)), !IO),
    say("the end", !IO).

:- pred say(string::in, io::di, io::uo) is det.
say(Text, !IO) :-
    get_name(Name, !IO),
    io.format("%s: %s\n", [s(Name), s(Text)], !IO).

:- pred produce(channel(int)::in, barrier::in, io::di, io::uo) is cc_multi.
produce(Numbers, Barrier, !IO) :-
    set_name("producer", !IO),
    foldl(send(Numbers), [3, 2, 1, 0], !IO),
    barrier.wait(Barrier, !IO).

:- pred send(channel(int)::in, int::in, io::di, io::uo) is det.
send(Numbers, Number, !IO) :-
    say(string(Number), !IO),
    channel.put(Numbers, Number, !IO),
    yield(!IO).

:- pred consume(channel(int)::in, mvar(int)::in, barrier::in, io::di, io::uo) is cc_multi.
consume(Numbers, Total, Barrier, !IO) :-
    set_name("consumer", !IO),
    add_up(Numbers, Sum, !IO),
    mvar.put(Total, Sum, !IO),
    barrier.wait(Barrier, !IO).

    % It waits with frames on its stack.
:- pred add_up(channel(int)::in, int::out, io::di, io::uo) is det.
add_up(Numbers, Sum, !IO) :-
    channel.take(Numbers, Number, !IO),
    say(string(Number), !IO),
    ( if Number = 0 then Sum = 0 else add_up(Numbers, Rest, !IO), Sum = Number + Rest ).

:- pred square(int::in, joinable_thread(int)::in, int::out, io::di, io::uo) is cc_multi.
square(Number, _, Number * Number, !IO).
