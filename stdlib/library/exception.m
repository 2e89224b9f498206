% Throwing and catching exceptions. Any value can be thrown.

:- module exception.
:- interface.

:- import_module io.
:- import_module list.
:- import_module maybe.
:- import_module store.
:- import_module univ.

    % What `require.error' throws.
:- type software_error
    --->    software_error(string).

    % An argument lay outside the domain of the named operation.
:- type domain_error
    --->    domain_error(string).

    % Unwinds to the nearest handler.
:- func throw(T) = _ is erroneous.
:- pred throw(T::in) is erroneous.

    % Throws again what `try' has caught.
:- pred rethrow(exception_result(T)).
:- mode rethrow(in(bound(exception(ground)))) is erroneous.
:- func rethrow(exception_result(T)) = _.
:- mode rethrow(in(bound(exception(ground)))) = out is erroneous.

    % How a goal ended.
:- type exception_result(T)
    --->    succeeded(T)
    ;       failed
    ;       exception(univ).

:- inst cannot_fail for exception_result/1
    --->    succeeded(ground)
    ;       exception(ground).

    % Calls a goal once, and says how it ended.
:- pred try(pred(T), exception_result(T)).
:- mode try(in(pred(out) is det), out(cannot_fail)) is cc_multi.
:- mode try(in(pred(out) is semidet), out) is cc_multi.
:- mode try(in(pred(out) is cc_multi), out(cannot_fail)) is cc_multi.
:- mode try(in(pred(out) is cc_nondet), out) is cc_multi.

    % The same for a goal that does I/O. What it did before a throw stays done.
:- pred try_io(pred(T, io, io), exception_result(T), io, io).
:- mode try_io(in(pred(out, di, uo) is det), out(cannot_fail), di, uo)
    is cc_multi.
:- mode try_io(in(pred(out, di, uo) is cc_multi), out(cannot_fail), di, uo)
    is cc_multi.

    % The same for a goal that updates a store.
:- pred try_store(pred(T, store(S), store(S)), exception_result(T),
    store(S), store(S)).
:- mode try_store(in(pred(out, di, uo) is det), out(cannot_fail), di, uo)
    is cc_multi.
:- mode try_store(in(pred(out, di, uo) is cc_multi), out(cannot_fail), di, uo)
    is cc_multi.

    % The solutions that a goal gives until it fails or throws, and the
    % exception if it throws.
:- pred try_all(pred(T), maybe(univ), list(T)).
:- mode try_all(in(pred(out) is det), out, out(nil_or_singleton_list))
    is cc_multi.
:- mode try_all(in(pred(out) is semidet), out, out(nil_or_singleton_list))
    is cc_multi.
:- mode try_all(in(pred(out) is multi), out, out) is cc_multi.
:- mode try_all(in(pred(out) is nondet), out, out) is cc_multi.

:- inst [] for list/1
    --->    [].
:- inst nil_or_singleton_list for list/1
    --->    []
    ;       [ground].

    % Folds over each solution as it is found, and last over the exception if
    % the goal throws one.
:- pred incremental_try_all(pred(T), pred(exception_result(T), A, A), A, A).
:- mode incremental_try_all(in(pred(out) is nondet),
    in(pred(in, di, uo) is det), di, uo) is cc_multi.
:- mode incremental_try_all(in(pred(out) is nondet),
    in(pred(in, in, out) is det), in, out) is cc_multi.

    % finally(Goal, Result, Cleanup, CleanupResult, !IO) calls Cleanup after
    % Goal even if Goal throws, and then lets the exception go on.
:- pred finally(pred(T, io, io), T, pred(io.res, io, io), io.res, io, io).
:- mode finally(in(pred(out, di, uo) is det), out,
    in(pred(out, di, uo) is det), out, di, uo) is det.
:- mode finally(in(pred(out, di, uo) is cc_multi), out,
    in(pred(out, di, uo) is cc_multi), out, di, uo) is cc_multi.

    % The stacks grow on demand, so this exception is never thrown.
:- type near_stack_limits
    --->    near_stack_limits.
:- impure pred throw_if_near_stack_limits is det.

    % Reports an exception on standard error, as if nothing had caught it.
:- pred report_uncaught_exception(univ::in, io::di, io::uo) is det.

:- implementation.

:- import_module private_builtin.
:- import_module unit.

throw(Exception) = _ :-
    throw(Exception).

throw(Exception) :-
    rethrow_exception(univ(Exception)).

rethrow(exception(Exception)) :-
    rethrow_exception(Exception).

rethrow(Result) = _ :-
    rethrow(Result).

:- pragma promise_equivalent_clauses(pred((try)/2)).

try(Goal::in(pred(out) is det), Result::out(cannot_fail)) :-
    try_succeeding(Goal, Result).
try(Goal::in(pred(out) is semidet), Result::out) :-
    try_fallible(Goal, Result).
try(Goal::in(pred(out) is cc_multi), Result::out(cannot_fail)) :-
    try_succeeding(Goal, Result).
try(Goal::in(pred(out) is cc_nondet), Result::out) :-
    try_fallible(Goal, Result).

:- pred try_succeeding(pred(T), exception_result(T)).
:- mode try_succeeding(in(pred(out) is det), out(cannot_fail)) is cc_multi.
:- mode try_succeeding(in(pred(out) is cc_multi), out(cannot_fail))
    is cc_multi.

try_succeeding(Goal, Result) :-
    ( try []
        Goal(Value)
    then
        Result = succeeded(Value)
    catch_any Exception ->
        Result = exception(univ(Exception))
    ).

:- pred try_fallible(pred(T), exception_result(T)).
:- mode try_fallible(in(pred(out) is semidet), out) is cc_multi.
:- mode try_fallible(in(pred(out) is cc_nondet), out) is cc_multi.

try_fallible(Goal, Result) :-
    ( try []
        Goal(Value)
    then
        Result = succeeded(Value)
    else
        Result = failed
    catch_any Exception ->
        Result = exception(univ(Exception))
    ).

try_io(Goal, Result, !IO) :-
    ( try [io(!IO)]
        Goal(Value, !IO)
    then
        Result = succeeded(Value)
    catch_any Exception ->
        Result = exception(univ(Exception))
    ).

    % A store is a word that nobody reads, like the I/O state.
:- pragma promise_pure(pred(try_store/4)).
try_store(Goal, Result, Store0, Store) :-
    impure new_io_state(IO0),
    try_io(with_store(Goal), Outcome, IO0, IO),
    impure drop_io_state(IO),
    (
        Outcome = succeeded(_),
        Result = Outcome
    ;
        % The exception may point into the store, which can still change.
        Outcome = exception(Exception),
        copy(Exception, Copy),
        Result = exception(Copy)
    ),
    Store = Store0.

:- pred with_store(pred(T, store(S), store(S)), T, io, io).
:- mode with_store(in(pred(out, di, uo) is det), out, di, uo) is det.
:- mode with_store(in(pred(out, di, uo) is cc_multi), out, di, uo) is cc_multi.

with_store(Goal, Value, IO0, IO) :-
    Goal(Value, unsafe_promise_unique(unsafe_cast(IO0)), Store),
    IO = unsafe_promise_unique(unsafe_cast(Store)).

:- pragma promise_equivalent_clauses(pred(try_all/3)).

try_all(Goal::in(pred(out) is det), Exception::out,
        Solutions::out(nil_or_singleton_list)) :-
    try(Goal, Result),
    split_result(Result, Exception, Solutions).
try_all(Goal::in(pred(out) is semidet), Exception::out,
        Solutions::out(nil_or_singleton_list)) :-
    try(Goal, Result),
    split_result(Result, Exception, Solutions).
try_all(Goal::in(pred(out) is multi), Exception::out, Solutions::out) :-
    try_all_of((pred(Value::out) is nondet :- Goal(Value)),
        Exception, Solutions).
try_all(Goal::in(pred(out) is nondet), Exception::out, Solutions::out) :-
    try_all_of(Goal, Exception, Solutions).

:- pred split_result(exception_result(T)::in, maybe(univ)::out,
    list(T)::out(nil_or_singleton_list)) is det.

split_result(succeeded(Value), no, [Value]).
split_result(failed, no, []).
split_result(exception(Exception), yes(Exception), []).

:- pred try_all_of(pred(T)::in(pred(out) is nondet), maybe(univ)::out,
    list(T)::out) is cc_multi.

try_all_of(Goal, Exception, Solutions) :-
    incremental_try_all(Goal, note_result, {no, []}, {Exception, Found}),
    Solutions = reverse(Found).

:- pred note_result(exception_result(T)::in, {maybe(univ), list(T)}::in,
    {maybe(univ), list(T)}::out) is det.

note_result(Result, {_, Earlier}, {Exception, Found ++ Earlier}) :-
    split_result(Result, Exception, Found).

    % The handler also encloses the calls of Step, whose exceptions it must
    % pass on. So it notes which of the two is running.
:- type running
    --->    generator
    ;       accumulator.

:- pragma promise_pure(pred(incremental_try_all/4)).
incremental_try_all(Goal, Step, Initial, Final) :-
    impure new_ref(Initial, State),
    impure new_ref(generator, Running),
    try(feed_all(Goal, Step, State, Running), Result),
    semipure get_ref(Running, Thrower),
    semipure get_ref(State, Latest),
    (
        Result = succeeded(_),
        unsafe_promise_unique(Latest, Final)
    ;
        Result = exception(Exception),
        ( if Thrower = accumulator then
            rethrow_exception(Exception)
        else
            Step(exception(Exception), unsafe_promise_unique(Latest), Final)
        )
    ).

:- pred feed_all(pred(T), pred(exception_result(T), A, A), ref(A),
    ref(running), unit).
:- mode feed_all(in(pred(out) is nondet), in(pred(in, di, uo) is det),
    in, in, out) is det.
:- mode feed_all(in(pred(out) is nondet), in(pred(in, in, out) is det),
    in, in, out) is det.

:- pragma promise_pure(pred(feed_all/5)).
feed_all(Goal, Step, State, Running, unit) :-
    (
        Goal(Value),
        impure set_ref(Running, accumulator),
        semipure get_ref(State, Before),
        Step(succeeded(Value), unsafe_promise_unique(Before), After),
        impure set_ref(State, After),
        impure set_ref(Running, generator),
        fail
    ;
        true
    ).

:- pragma promise_equivalent_clauses(pred(finally/6)).

finally(Goal::in(pred(out, di, uo) is det), Value::out,
        Cleanup::in(pred(out, di, uo) is det), Cleaned::out,
        IO0::di, IO::uo) :-
    promise_equivalent_solutions [Value, Cleaned, IO]
        clean_up_after(Goal, Value, Cleanup, Cleaned, IO0, IO).
finally(Goal::in(pred(out, di, uo) is cc_multi), Value::out,
        Cleanup::in(pred(out, di, uo) is cc_multi), Cleaned::out,
        IO0::di, IO::uo) :-
    clean_up_after(Goal, Value, Cleanup, Cleaned, IO0, IO).

:- pred clean_up_after(pred(T, io, io), T, pred(io.res, io, io), io.res,
    io, io).
:- mode clean_up_after(in(pred(out, di, uo) is det), out,
    in(pred(out, di, uo) is det), out, di, uo) is cc_multi.
:- mode clean_up_after(in(pred(out, di, uo) is cc_multi), out,
    in(pred(out, di, uo) is cc_multi), out, di, uo) is cc_multi.

clean_up_after(Goal, Value, Cleanup, Cleaned, !IO) :-
    try_io(Goal, Result, !IO),
    Cleanup(Cleaned, !IO),
    (
        Result = succeeded(Value)
    ;
        Result = exception(Exception),
        rethrow_exception(Exception)
    ).

report_uncaught_exception(Exception, !IO) :-
    io.flush_output(io.stdout_stream, !IO),
    io.write_string(io.stderr_stream, uncaught_report(Exception), !IO).

:- func uncaught_report(univ) = string.
:- pragma primitive(func(uncaught_report/1), "generic.uncaught_report").

throw_if_near_stack_limits :-
    impure impure_true.
