% Cooperative threads. One runs at a time, until it waits, yields or ends;
% then the one that has been ready longest goes on. So every run of a program
% has the same schedule, and the debugger can go back through it.
%
% The program ends when all its threads have. If all of them wait, it ends
% with an error that shows their stacks. An exception that a thread does not
% catch ends the whole program.

:- module thread.
:- interface.

:- import_module io.
:- import_module maybe.

:- include_module barrier.
:- include_module channel.
:- include_module closeable_channel.
:- include_module future.
:- include_module mvar.
:- include_module semaphore.

:- type thread.

    % A thread that ends with a value of type T.
:- type joinable_thread(T).

    % These always succeed.
:- pred can_spawn is semidet.
:- pred can_spawn_native is semidet.

    % Makes a thread that will call the closure, and goes on. The new thread
    % starts with the current streams and thread-local mutables of this one.
:- pred spawn(pred(io, io)::in(pred(di, uo) is cc_multi),
    io::di, io::uo) is cc_multi.
:- pred spawn(pred(thread, io, io)::in(pred(in, di, uo) is cc_multi),
    maybe_error(thread)::out, io::di, io::uo) is cc_multi.

    % Options have no effect, since stacks grow on demand.
:- type thread_options.
:- func init_thread_options = thread_options.
:- pred set_min_stack_size(uint::in, thread_options::in, thread_options::out)
    is det.

    % As spawn/4: no thread of the operating system is made.
:- pred spawn_native(pred(thread, io, io)::in(pred(in, di, uo) is cc_multi),
    maybe_error(thread)::out, io::di, io::uo) is cc_multi.
:- pred spawn_native(pred(thread, io, io)::in(pred(in, di, uo) is cc_multi),
    thread_options::in, maybe_error(thread)::out, io::di, io::uo) is cc_multi.

    % Makes a thread whose output join_thread will give.
:- pred spawn_native_joinable(
    pred(joinable_thread(T), T, io, io)::in(pred(in, out, di, uo) is cc_multi),
    thread_options::in, maybe_error(joinable_thread(T))::out, io::di, io::uo)
    is cc_multi.

    % Waits for the thread to end.
:- pred join_thread(joinable_thread(T)::in, maybe_error(T)::out,
    io::di, io::uo) is cc_multi.

    % Lets each thread that is ready have a turn.
:- pred yield(io::di, io::uo) is det.

    % Always yes(1).
:- pred num_processors(maybe(int)::out, io::di, io::uo) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module list.
:- import_module map.
:- import_module pair.
:- import_module private_builtin.
:- import_module queue.

    % Threads are numbered in the order of their making; main is 0.
:- type thread
    --->    thread(int).

:- type joinable_thread(T)
    --->    joinable_thread(slot(T)).

:- type thread_options
    --->    thread_options(uint).

can_spawn :- semidet_true.
can_spawn_native :- semidet_true.

spawn(Body, !IO) :-
    spawn((pred(_::in, !.S::di, !:S::uo) is cc_multi :- Body(!S)), _, !IO).

spawn(Body, Result, !IO) :-
    make_thread(Body, Thread, !IO),
    cc_multi_equal(ok(Thread), Result).

init_thread_options = thread_options(0u).

set_min_stack_size(Size, _, thread_options(Size)).

spawn_native(Body, Result, !IO) :-
    spawn(Body, Result, !IO).

spawn_native(Body, _, Result, !IO) :-
    spawn(Body, Result, !IO).

spawn_native_joinable(Body, _, Result, !IO) :-
    new_slot(Slot, !IO),
    make_thread(
        ( pred(_::in, !.S::di, !:S::uo) is cc_multi :-
            Body(joinable_thread(Slot), Output, !S),
            fill_slot(Slot, Output, !S)
        ), _, !IO),
    cc_multi_equal(ok(joinable_thread(Slot)), Result).

join_thread(joinable_thread(Slot), Result, !IO) :-
    await_slot(Slot, Output, !IO),
    cc_multi_equal(ok(Output), Result).

yield(!IO) :-
    get_ready(Ready, !IO),
    ( if queue.is_empty(Ready) then
        true
    else
        get_running(Running, !IO),
        make_ready(resume(Running), !IO),
        step_aside(!IO)
    ).

num_processors(yes(1), !IO).

%---------------------------------------------------------------------------%
% What the submodules are built from.

:- pred make_ref(T::in, ref(T)::out, io::di, io::uo) is det.
:- pragma primitive(pred(make_ref/4), "reference.new").

:- pred load(ref(T)::in, T::out, io::di, io::uo) is det.
:- pragma primitive(pred(load/4), "reference.get").

:- pred store(ref(T)::in, T::in, io::di, io::uo) is det.
:- pragma primitive(pred(store/4), "reference.set").

    % For the few operations whose callers have no I/O state.
:- impure pred without_io(pred(T, io, io)::in(pred(out, di, uo) is det),
    T::out) is det.

without_io(Action, Result) :-
    impure new_io_state(IO),
    Action(Result, IO, _).

    % The threads that wait for one thing. Another thread may get there before
    % one that is woken, so a waiter always looks again.
:- type room
    --->    room(ref(queue(member))).

:- pred new_room(room::out, io::di, io::uo) is det.

new_room(room(Sleepers), !IO) :-
    make_ref(queue.init, Sleepers, !IO).

:- pred sleep_in(room::in, io::di, io::uo) is det.

sleep_in(room(Sleepers), !IO) :-
    get_running(Running, !IO),
    load(Sleepers, Queue, !IO),
    store(Sleepers, queue.put(Queue, Running), !IO),
    step_aside(!IO).

:- pred wake_one(room::in, io::di, io::uo) is det.

wake_one(room(Sleepers), !IO) :-
    load(Sleepers, Queue, !IO),
    ( if queue.get(First, Queue, Rest) then
        store(Sleepers, Rest, !IO),
        make_ready(resume(First), !IO)
    else
        true
    ).

:- pred wake_all(room::in, io::di, io::uo) is det.

wake_all(Room @ room(Sleepers), !IO) :-
    load(Sleepers, Queue, !IO),
    ( if queue.is_empty(Queue) then
        true
    else
        wake_one(Room, !IO),
        wake_all(Room, !IO)
    ).

    % A place that gets its value once.
:- type slot(T)
    --->    slot(ref(maybe(T)), room).

:- pred new_slot(slot(T)::out, io::di, io::uo) is det.

new_slot(slot(Content, Room), !IO) :-
    make_ref(no, Content, !IO),
    new_room(Room, !IO).

:- pred fill_slot(slot(T)::in, T::in, io::di, io::uo) is det.

fill_slot(slot(Content, Room), Value, !IO) :-
    store(Content, yes(Value), !IO),
    wake_all(Room, !IO).

:- pred peek_slot(slot(T)::in, maybe(T)::out, io::di, io::uo) is det.

peek_slot(slot(Content, _), Maybe, !IO) :-
    load(Content, Maybe, !IO).

:- pred await_slot(slot(T)::in, T::out, io::di, io::uo) is det.

await_slot(Slot @ slot(Content, Room), Value, !IO) :-
    load(Content, Maybe, !IO),
    (
        Maybe = yes(Value)
    ;
        Maybe = no,
        sleep_in(Room, !IO),
        await_slot(Slot, Value, !IO)
    ).

%---------------------------------------------------------------------------%
% The scheduler.

    % What the machine stores of a thread while another runs.
:- type stacks
    --->    no_stacks
    ;       stacks(int, int).

    % A thread's number, and the place for its stacks.
:- type member == pair(int, ref(stacks)).

:- type turn
    --->    resume(member)
    ;       begin(member, body).

    % A function, since that keeps its mode inside a queue.
:- type body == (impure ((func) = int)).

:- mutable(main_thread, member, 0 - new_holder, ground,
    [constant]).
:- mutable(running, member, main_member, ground,
    [untrailed, attach_to_io_state]).
:- mutable(ready, queue(turn), queue.init, ground,
    [untrailed, attach_to_io_state]).
:- mutable(threads_made, int, 0, ground, [untrailed, attach_to_io_state]).
    % The threads that have not ended, but for main.
:- mutable(alive, map(int, ref(stacks)), map.init, ground,
    [untrailed, attach_to_io_state]).
    % Where main waits for the others to end.
:- mutable(last_room, maybe(room), no, ground, [untrailed, attach_to_io_state]).

:- func main_member = member.

main_member = Main :-
    get_main_thread(Main).

:- func new_holder = ref(stacks).

new_holder = Holder :-
    promise_pure impure new_ref(no_stacks, Holder).

    % Each of these first stores the running thread in its first argument.
:- pred resume_thread(ref(stacks)::in, ref(stacks)::in, io::di, io::uo) is det.
:- pragma primitive(pred(resume_thread/4), "thread.resume").

:- pred begin_thread(ref(stacks)::in, body::in, io::di, io::uo) is det.
:- pragma primitive(pred(begin_thread/4), "thread.begin").

:- pred report_deadlock(ref(stacks)::in, list(member)::in, io::di, io::uo)
    is det.
:- pragma primitive(pred(report_deadlock/4), "thread.deadlock").

:- pred make_ready(turn::in, io::di, io::uo) is det.

make_ready(Turn, !IO) :-
    get_ready(Ready, !IO),
    set_ready(queue.put(Ready, Turn), !IO).

:- pred make_thread(pred(thread, io, io)::in(pred(in, di, uo) is cc_multi),
    thread::out, io::di, io::uo) is det.

make_thread(Work, thread(Number), !IO) :-
    get_threads_made(Made, !IO),
    Number = Made + 1,
    set_threads_made(Number, !IO),
    make_ref(no_stacks, Holder, !IO),
    get_alive(Alive, !IO),
    set_alive(map.det_insert(Alive, Number, Holder), !IO),
    get_locals(Locals, !IO),
    Body =
        ( impure (func) = Nothing :-
            impure without_io(live(Work, Number, Locals), Nothing)
        ),
    make_ready(begin(Number - Holder, Body), !IO).

    % The whole life of a thread. Nothing resumes it after its last step.
:- pred live(pred(thread, io, io)::in(pred(in, di, uo) is cc_multi), int::in,
    locals::in, int::out, io::di, io::uo) is det.

live(Work, Number, Locals, 0, !IO) :-
    set_locals(Locals, !IO),
    promise_equivalent_solutions [!:IO] Work(thread(Number), !IO),
    get_alive(Alive0, !IO),
    Alive = map.delete(Alive0, Number),
    set_alive(Alive, !IO),
    get_last_room(LastRoom, !IO),
    ( if LastRoom = yes(Room), map.is_empty(Alive) then
        wake_all(Room, !IO)
    else
        true
    ),
    step_aside(!IO).

    % Gives the next turn to a thread that is ready, and returns when this one
    % gets a turn again.
:- pred step_aside(io::di, io::uo) is det.
:- pragma no_inline(pred(step_aside/2)).

step_aside(!IO) :-
    get_running(_ - Holder, !IO),
    get_locals(Locals, !IO),
    get_ready(Ready, !IO),
    ( if queue.get(Turn, Ready, Rest) then
        set_ready(Rest, !IO),
        (
            Turn = resume(Next @ (_ - NextHolder)),
            set_running(Next, !IO),
            resume_thread(Holder, NextHolder, !IO)
        ;
            Turn = begin(Next, Body),
            set_running(Next, !IO),
            begin_thread(Holder, Body, !IO)
        )
    else
        get_alive(Alive, !IO),
        report_deadlock(Holder, [main_member | map.to_assoc_list(Alive)], !IO)
    ),
    set_locals(Locals, !IO).

    % The REPL calls this after a goal that was cut short, perhaps in another
    % thread: its next goal is the main thread's again.
:- pred abandon_others(io::di, io::uo) is det.

abandon_others(!IO) :-
    set_running(main_member, !IO),
    set_ready(queue.init, !IO),
    set_alive(map.init, !IO).

:- finalise wait_for_others/2.
:- pred wait_for_others(io::di, io::uo) is det.

wait_for_others(!IO) :-
    get_alive(Alive, !IO),
    ( if map.is_empty(Alive) then
        true
    else
        new_room(Room, !IO),
        set_last_room(yes(Room), !IO),
        sleep_in(Room, !IO)
    ).

%---------------------------------------------------------------------------%
% What each thread has its own copy of.

    % The words are of any type, and are only ever copied.
:- type locals
    --->    locals(
                io.text_input_stream,
                io.text_output_stream,
                io.binary_input_stream,
                io.binary_output_stream,
                list(pair(int, int))
            ).

    % The global that lists the globals of the thread-local mutables.
:- func thread_locals_global = int.

thread_locals_global = -6.

:- pred load_global(int::in, T::out, io::di, io::uo) is det.
:- pragma primitive(pred(load_global/4), "global.get").

:- pred store_global(int::in, T::in, io::di, io::uo) is det.
:- pragma primitive(pred(store_global/4), "global.set").

:- pred get_locals(locals::out, io::di, io::uo) is det.

get_locals(locals(In, Out, BinaryIn, BinaryOut, Mutables), !IO) :-
    io.input_stream(In, !IO),
    io.output_stream(Out, !IO),
    io.binary_input_stream(BinaryIn, !IO),
    io.binary_output_stream(BinaryOut, !IO),
    load_global(thread_locals_global, Globals : list(int), !IO),
    list.map_foldl(
        ( pred(Global::in, (Global - Word)::out, !.S::di, !:S::uo) is det :-
            load_global(Global, Word, !S)
        ), Globals, Mutables, !IO).

:- pred set_locals(locals::in, io::di, io::uo) is det.

set_locals(locals(In, Out, BinaryIn, BinaryOut, Mutables), !IO) :-
    io.set_input_stream(In, _, !IO),
    io.set_output_stream(Out, _, !IO),
    io.set_binary_input_stream(BinaryIn, _, !IO),
    io.set_binary_output_stream(BinaryOut, _, !IO),
    list.foldl(
        ( pred((Global - Word)::in, !.S::di, !:S::uo) is det :-
            store_global(Global, Word, !S)
        ), Mutables, !IO).
