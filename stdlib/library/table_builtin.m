% Tabled evaluation. The compiler puts calls of these around the body of a
% tabled procedure. Programs should not call them.
%
% A table is searched with: the global that holds it, the procedure's name for
% messages, and its inputs as a tuple. An answer is its outputs as a tuple.

:- module table_builtin.
:- interface.

:- import_module io.
:- import_module unit.
:- use_module table_statistics.

    % A call's entry in its table, and a nondeterministic call being memoed.
:- type entry(V).
:- type recording(V).

    % `pragma memo' runs the body once for each distinct input. `begin' gives 1
    % if `known' has the answers. Otherwise the body runs, `succeeded' follows
    % each of its solutions, and `failed' follows its failure.
:- impure pred memo_begin(int::in, string::in, K::in, V::unused,
    entry(V)::out, int::out) is det.
:- semipure pred memo_known(entry(V)::in, V::out) is semidet.
:- impure pred memo_succeeded(entry(V)::in, V::in) is det.
:- impure pred memo_failed(entry(V)::in) is det.

:- impure pred memo_nondet_begin(int::in, string::in, K::in, V::unused,
    recording(V)::out, int::out) is det.
:- semipure pred memo_nondet_known(recording(V)::in, V::out) is nondet.
:- impure pred memo_nondet_succeeded(recording(V)::in, V::in) is nondet.
:- impure pred memo_nondet_failed(recording(V)::in) is det.

    % `pragma loop_check' throws if a call has the inputs of an ancestor. Its
    % steps are the same, but the body always runs.
:- impure pred loop_check_begin(int::in, string::in, K::in, V::unused,
    entry(unit)::out, int::out) is det.
:- impure pred loop_check_succeeded(entry(unit)::in, V::in) is det.
:- impure pred loop_check_nondet_succeeded(entry(unit)::in, V::in) is multi.
:- impure pred loop_check_failed(entry(unit)::in) is det.

    % `pragma minimal_model': gives each answer of the least model once.
:- impure pred minimal_model(int::in, string::in, K::in,
    pred(V)::in(pred(out) is nondet), V::out) is nondet.

    % Empties the table in a global.
:- pred reset_table(int::in, io::di, io::uo) is det.

    % The look-ups in the table in a global: so far, and at the previous call.
:- pred statistics(int::in, table_statistics.proc_table_statistics::out,
    io::di, io::uo) is det.

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module list.
:- import_module maybe.
:- import_module private_builtin.
:- import_module require.
:- import_module string.
:- import_module type_desc.

    % A hash table of the machine's, from keys to references. A new entry
    % holds the word 0, which is the first constant of its type.
:- type table == ref(unit).

:- impure pred new_table(table::out) is det.
:- pragma primitive(pred(new_table/1), "table.new").

:- impure pred global_table(int::in, table::out) is det.
:- pragma primitive(pred(global_table/2), "table.global").

:- impure pred table_entry(table::in, type_desc::in, K::in, type_desc::in,
    ref(S)::out) is det.
:- pragma primitive(pred(table_entry/5), "table.entry").

:- impure pred find_call(int::in, K::in, ref(S)::out, S::out) is det.

:- pragma inline(pred(find_call/4)).
find_call(Global, Key, Entry, Status) :-
    impure global_table(Global, Table),
    impure table_entry(Table, type_of(Key), Key, type_of(Status), Entry),
    semipure get_ref(Entry, Status).

:- pragma promise_pure(pred(reset_table/3)).
reset_table(Global, !IO) :-
    impure set_global(Global, 0).

    % The words of a table: 0 and 2 count its entries and its hits, and 3 is
    % free to hold the last report.
:- semipure pred get_word(table::in, int::in, T::out) is det.
:- pragma primitive(pred(get_word/3), "place.get").

:- impure pred set_word(table::in, int::in, T::in) is det.
:- pragma primitive(pred(set_word/3), "place.set").

:- pragma promise_pure(pred(statistics/4)).
statistics(Global, table_statistics.proc_table_statistics(Calls, no), !IO) :-
    impure global_table(Global, Table),
    semipure get_word(Table, 0, Entries),
    semipure get_word(Table, 2, Hits),
    semipure get_word(Table, 3, Reported),
    Now = table_statistics.table_stats(Entries + Hits, Hits, []),
    ( Reported = yes(Before)
    ; Reported = no, Before = table_statistics.table_stats(0, 0, [])
    ),
    impure set_word(Table, 3, yes(Now)),
    Calls = table_statistics.table_stats_curr_prev(Now, Before).

:- pred report_loop(string::in) is erroneous.

report_loop(Name) :-
    error("detected infinite recursion in " ++ Name).

%---------------------------------------------------------------------------%
% Sets of answers.

    % The distinct answers of a call: the set of them, and the first and the
    % last link of their chain. A reader of the chain also sees the answers
    % that are added while it reads.
:- type answers(V)
    --->    answers(table, ref(link(V)), ref(ref(link(V)))).

:- type link(V)
    --->    end
    ;       link(V, ref(link(V))).

:- type presence
    --->    absent
    ;       present.

:- impure pred new_answers(answers(V)::out) is det.

new_answers(answers(Set, First, Last)) :-
    impure new_table(Set),
    impure new_ref(end, First),
    impure new_ref(First, Last).

    % Fails if the answer is known.
:- impure pred add_answer(answers(V)::in, V::in) is semidet.

add_answer(answers(Set, _, Last), Answer) :-
    impure table_entry(Set, type_of(Answer), Answer, type_of(Answer), Entry),
    semipure get_ref(Entry, Presence),
    Presence = absent,
    impure set_ref(Entry, present),
    impure new_ref(end, NewEnd),
    semipure get_ref(Last, OldEnd),
    impure set_ref(OldEnd, link(Answer, NewEnd)),
    impure set_ref(Last, NewEnd).

:- semipure pred chained_answer(ref(link(V))::in, V::out) is nondet.

chained_answer(Link, Answer) :-
    semipure get_ref(Link, Content),
    Content = link(First, Next),
    ( Answer = First
    ; semipure chained_answer(Next, Answer)
    ).

%---------------------------------------------------------------------------%
% Memoing and loop checking.

:- type status(V)
    --->    untried
    ;       active
    ;       no_answer
    ;       answer(V).

:- type entry(V) == ref(status(V)).

memo_begin(Global, Name, Key, _, Entry, Known) :-
    impure find_call(Global, Key, Entry, Status),
    ( if ( Status = answer(_) ; Status = no_answer ) then
        Known = 1
    else
        impure enter(Name, Entry, Status),
        Known = 0
    ).

memo_known(Entry, Answer) :-
    semipure get_ref(Entry, Status),
    Status = answer(Answer).

memo_succeeded(Entry, Answer) :-
    impure set_ref(Entry, answer(Answer)).

memo_failed(Entry) :-
    impure set_ref(Entry, no_answer).

:- impure pred enter(string::in, ref(status(V))::in, status(V)::in) is det.

enter(Name, Entry, Status) :-
    ( if Status = active then
        report_loop(Name)
    else
        impure set_ref(Entry, active)
    ).

:- type search(V)
    --->    not_begun
    ;       searching
    ;       suspended(ref(link(V)))     % It may have more answers than these.
    ;       exhausted(ref(link(V))).

:- type recording(V)
    --->    recording(ref(search(V)), answers(V))
    ;       recorded(ref(link(V))).

memo_nondet_begin(Global, Name, Key, _, Recording, Known) :-
    impure find_call(Global, Key, Entry, Search),
    (
        Search = not_begun,
        impure new_answers(Answers),
        impure set_ref(Entry, searching),
        Recording = recording(Entry, Answers),
        Known = 0
    ;
        Search = searching,
        report_loop(Name)
    ;
        Search = suspended(_),
        error("detected need for minimal model in " ++ Name)
    ;
        Search = exhausted(First),
        Recording = recorded(First),
        Known = 1
    ).

memo_nondet_known(recorded(First), Answer) :-
    semipure chained_answer(First, Answer).

memo_nondet_succeeded(recording(Entry, Answers), Answer) :-
    impure add_answer(Answers, Answer),
    Answers = answers(_, First, _),
    impure set_until_redo(Entry, suspended(First), searching).

memo_nondet_failed(recording(Entry, answers(_, First, _))) :-
    impure set_ref(Entry, exhausted(First)).
memo_nondet_failed(recorded(_)).

:- impure pred set_until_redo(ref(S)::in, S::in, S::in) is multi.

set_until_redo(Entry, Now, OnRedo) :-
    % With a plain `fail' the disjunction would be det, and never retried.
    ( impure set_ref(Entry, Now)
    ; impure set_ref(Entry, OnRedo), semidet_fail
    ).

loop_check_begin(Global, Name, Key, _, Entry, 0) :-
    impure find_call(Global, Key, Entry, Status),
    impure enter(Name, Entry, Status).

loop_check_succeeded(Entry, _) :-
    impure set_ref(Entry, untried).

loop_check_nondet_succeeded(Entry, _) :-
    impure set_until_redo(Entry, untried, active).

loop_check_failed(Entry) :-
    impure set_ref(Entry, untried).

%---------------------------------------------------------------------------%
% Minimal models.
%
% A call runs its body to exhaustion before it returns any answer, and a
% recursive call only reads the answers found so far. Calls that depend on each
% other form a component, found as in Tarjan's algorithm. Its oldest call, the
% leader, runs the component again until a round finds nothing new.

:- type subgoal(V)
    --->    unseen
    ;       subgoal(ref(progress), answers(V)).

:- type progress
    --->    stale           % Its body must be run.
    ;       open(int)       % Run in this round, as the call with this number.
    ;       complete.

    % The globals of the evaluation: how many calls have been numbered, the
    % least number of an open call that the current one has read, how many
    % answers have been found, and the open calls, newest first.
:- func calls_global = int.
:- func oldest_read_global = int.
:- func answers_global = int.
:- func open_calls_global = int.

calls_global = -2.
oldest_read_global = -3.
answers_global = -4.
open_calls_global = -5.

minimal_model(Global, _, Key, Body, Answer) :-
    impure find_call(Global, Key, Entry, Subgoal),
    (
        Subgoal = subgoal(Progress, Answers)
    ;
        Subgoal = unseen,
        impure new_ref(stale, Progress),
        impure new_answers(Answers),
        impure set_ref(Entry, subgoal(Progress, Answers))
    ),
    semipure get_ref(Progress, State),
    ( State = stale, impure evaluate(Progress, Answers, Body)
    ; State = open(Number), impure note_read(Number)
    ; State = complete
    ),
    Answers = answers(_, First, _),
    semipure chained_answer(First, Answer).

:- impure pred note_read(int::in) is det.

note_read(Number) :-
    semipure get_global(oldest_read_global, Oldest),
    impure set_global(oldest_read_global, min(Oldest, Number) : int).

:- impure pred increment(int::in, int::out) is det.

increment(Global, Count) :-
    semipure get_global(Global, Previous),
    Count = Previous + 1,
    impure set_global(Global, Count).

:- impure pred evaluate(ref(progress)::in, answers(V)::in,
    pred(V)::in(pred(out) is nondet)) is det.

evaluate(Progress, Answers, Body) :-
    impure increment(calls_global, Number),
    impure set_ref(Progress, open(Number)),
    semipure get_global(open_calls_global, Open),
    impure set_global(open_calls_global, [Progress | Open]),
    semipure get_global(oldest_read_global, CallersOldest),
    impure run_rounds(Number, Answers, Body, Oldest),
    ( if Oldest >= Number then impure close_from(Number, complete) else true ),
    impure set_global(oldest_read_global, min(CallersOldest, Oldest) : int).

:- impure pred run_rounds(int::in, answers(V)::in,
    pred(V)::in(pred(out) is nondet), int::out) is det.

run_rounds(Number, Answers, Body, Oldest) :-
    semipure get_global(answers_global, Before : int),
    impure set_global(oldest_read_global, max_int : int),
    promise_equivalent_solutions [Result] try(run_body(Answers, Body), Result),
    ( if Result = exception(Exception) then
        impure close_from(Number, stale),
        rethrow_exception(Exception)
    else
        true
    ),
    semipure get_global(answers_global, After),
    semipure get_global(oldest_read_global, Read),
    ( if Read = Number, After \= Before then
        impure close_from(Number + 1, stale),
        impure run_rounds(Number, Answers, Body, Oldest)
    else
        Oldest = Read
    ).

:- pred run_body(answers(V)::in, pred(V)::in(pred(out) is nondet), unit::out)
    is det.

:- pragma promise_pure(pred(run_body/3)).
run_body(Answers, Body, unit) :-
    (
        Body(Answer),
        impure add_answer(Answers, Answer),
        impure increment(answers_global, _),
        fail
    ;
        true
    ).

    % Gives a new state to the open calls whose number is at least Least.
:- impure pred close_from(int::in, progress::in) is det.

close_from(Least, State) :-
    semipure get_global(open_calls_global, Open),
    ( if
        Open = [Progress | Older],
        semipure get_ref(Progress, Current),
        Current = open(Number),
        Number >= Least
    then
        impure set_ref(Progress, State),
        impure set_global(open_calls_global, Older),
        impure close_from(Least, State)
    else
        true
    ).
