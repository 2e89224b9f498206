% Measuring the processor time of parts of a program.

:- module benchmarking.
:- interface.

:- import_module bool.
:- import_module io.
:- import_module maybe.

    % benchmark_det(Work, Input, Output, Repeats, Milliseconds) does the work
    % so many times, and at least once.
:- pred benchmark_det(pred(T1, T2), T1, T2, int, int).
:- mode benchmark_det(in(pred(in, out) is det), in, out, in, out) is cc_multi.
:- mode benchmark_det(in(pred(in, out) is cc_multi), in, out, in, out)
    is cc_multi.
:- pred benchmark_func(func(T1) = T2, T1, T2, int, int).
:- mode benchmark_func(in(func(in) = out is det), in, out, in, out)
    is cc_multi.

    % The same for work that threads a unique state.
:- pred benchmark_det_io(pred(T1, T2, State, State), T1, T2, State, State, int,
    int).
:- mode benchmark_det_io(in(pred(in, out, di, uo) is det), in, out, di, uo, in,
    out) is cc_multi.

    % The same for work with several solutions, which it counts.
:- pred benchmark_nondet(pred(T1, T2), T1, int, int, int).
:- mode benchmark_nondet(in(pred(in, out) is nondet), in, out, in, out)
    is cc_multi.

    % Writes the processor time used, since the last report and in all, to a
    % stream or to standard error.
:- pred report_standard_stats(io.text_output_stream::in, io::di, io::uo)
    is det.
:- pred report_standard_stats(io::di, io::uo) is det.

    % vm keeps no such statistics: the reports say so, and the test fails.
:- pred report_full_memory_stats(io.text_output_stream::in, io::di, io::uo)
    is det.
:- pred report_full_memory_stats(io::di, io::uo) is det.
:- impure pred report_full_memory_stats is det.
:- pragma obsolete(pred(report_full_memory_stats/0),
    [benchmarking.report_full_memory_stats/3,
    benchmarking.report_full_memory_stats/4]).
:- pred report_tabling_statistics(io.text_output_stream::in, io::di, io::uo)
    is det.
:- pred report_tabling_statistics(io::di, io::uo) is det.
:- pred full_memory_stats_are_available is semidet.

    % Gives the report that is named "standard", "full_memory_stats" or
    % "tabling".
:- pred report_stats(io.text_output_stream::in, string::in, io::di, io::uo)
    is det.
:- pred report_stats(string::in, io::di, io::uo) is det.
:- impure pred report_stats is det.
:- pragma obsolete(pred(report_stats/0), [benchmarking.report_stats/3,
    benchmarking.report_stats/4]).

    % Controls for the profiling grades of Mercury's compiler. As in any other
    % grade, they do nothing.
:- pred report_memory_attribution(string::in, bool::in, io::di, io::uo) is det.
:- impure pred report_memory_attribution(string::in, bool::in) is det.
:- pred report_memory_attribution(string::in, io::di, io::uo) is det.
:- impure pred report_memory_attribution(string::in) is det.
:- pred turn_off_profiling(io::di, io::uo) is det.
:- pred turn_on_profiling(io::di, io::uo) is det.
:- impure pred turn_off_profiling is det.
:- impure pred turn_on_profiling is det.
:- pred turn_off_call_profiling(io::di, io::uo) is det.
:- pred turn_on_call_profiling(io::di, io::uo) is det.
:- impure pred turn_off_call_profiling is det.
:- impure pred turn_on_call_profiling is det.
:- pred turn_off_time_profiling(io::di, io::uo) is det.
:- pred turn_on_time_profiling(io::di, io::uo) is det.
:- impure pred turn_off_time_profiling is det.
:- impure pred turn_on_time_profiling is det.
:- pred turn_off_heap_profiling(io::di, io::uo) is det.
:- pred turn_on_heap_profiling(io::di, io::uo) is det.
:- impure pred turn_off_heap_profiling is det.
:- impure pred turn_on_heap_profiling is det.
:- pred log_threadscope_message(string::in, io::di, io::uo) is det.

    % A program cannot write its own trace counts in vm, so this gives a
    % message.
:- pred write_out_trace_counts(string::in, maybe(string)::out, io::di, io::uo)
    is det.

:- implementation.

:- import_module float.
:- import_module int.
:- import_module list.
:- import_module require.
:- use_module solutions.
:- import_module string.

:- impure pred process_times(int::out, int::out, int::out, int::out, int::out)
    is det.
:- pragma primitive(pred(process_times/5), "time.process_times").

    % User time, in milliseconds.
:- impure pred used(int::out) is det.
used(Microseconds // 1000) :- impure process_times(_, Microseconds, _, _, _).

    % Holds on to a result, so that the work for it cannot be dropped.
:- impure pred keep(T::in) is det.
keep(Value) :- impure private_builtin.new_ref(Value, _).

:- pragma promise_pure(pred(benchmark_det/5)).
benchmark_det(Work, Input, Output, Repeats, End - Start) :-
    impure used(Start),
    impure repeat(Work, Input, Output, Repeats),
    impure used(End).

:- impure pred repeat(pred(A, B), A, B, int).
:- mode repeat(in(pred(in, out) is det), in, out, in) is det.
:- mode repeat(in(pred(in, out) is cc_multi), in, out, in) is cc_multi.
repeat(Work, Input, Output, Repeats) :-
    Work(Input, Result),
    impure keep(Result),
    ( if Repeats > 1 then
        impure repeat(Work, Input, Output, Repeats - 1)
    else
        Output = Result
    ).

benchmark_func(Work, Input, Output, Repeats, Time) :-
    benchmark_det((pred(X::in, Y::out) is det :-
        Y = Work(X)), Input, Output, Repeats, Time).

benchmark_nondet(Work, Input, Count, Repeats, Time) :-
    benchmark_det(count_solutions(Work), Input, Count, Repeats, Time).

:- pred count_solutions(pred(A, B)::in(pred(in, out) is nondet), A::in,
    int::out)
    is cc_multi.
count_solutions(Work, Input, Count) :-
    solutions.unsorted_aggregate((pred(Output::out) is nondet :-
        Work(Input, Output)),
        (pred(_::in, Seen::in, (Seen + 1)::out) is det), 0, Count).

:- pragma promise_pure(pred(benchmark_det_io/7)).
benchmark_det_io(Work, Input, Output, !State, Repeats, End - Start) :-
    impure used(Start),
    impure repeat_with_state(Work, Input, Output, Repeats, !State),
    impure used(End).

:- impure pred repeat_with_state(pred(A, B, S, S)::in(pred(in, out, di, uo)
    is det),
    A::in, B::out, int::in, S::di, S::uo) is det.
repeat_with_state(Work, Input, Output, Repeats, !State) :-
    Work(Input, Result, !State),
    impure keep(Result),
    ( if Repeats > 1 then
        impure repeat_with_state(Work, Input, Output, Repeats - 1, !State)
    else
        Output = Result
    ).

:- mutable(last_report, int, 0, ground, [untrailed]).

:- pragma promise_pure(pred(report_standard_stats/3)).
report_standard_stats(Stream, !IO) :-
    impure used(Now),
    semipure get_last_report(Before),
    impure set_last_report(Now),
    io.format(Stream, "[Time: +%.3fs, %.3fs]\n",
        [f(float(Now - Before) / 1000.0), f(float(Now) / 1000.0)], !IO).

report_full_memory_stats(Stream, !IO) :-
    io.write_string(Stream, "\nMemory profiling is not enabled.\n", !IO).
report_tabling_statistics(Stream, !IO) :-
    io.write_string(Stream, "Tabling statistics are not enabled.\n", !IO).
full_memory_stats_are_available :- semidet_fail.

report_stats(Stream, Selector, !IO) :-
    ( if Selector = "standard" then
        benchmarking.report_standard_stats(Stream, !IO)
    else if Selector = "full_memory_stats" then
        benchmarking.report_full_memory_stats(Stream, !IO)
    else if Selector = "tabling" then
        benchmarking.report_tabling_statistics(Stream, !IO)
    else
        unexpected($pred, "selector `" ++ Selector ++ "' not understood")
    ).

report_stats(Selector, !IO) :-
    benchmarking.report_stats(stderr_stream, Selector, !IO).
report_standard_stats(!IO) :- benchmarking.report_stats("standard", !IO).
report_full_memory_stats(!IO) :-
    benchmarking.report_stats("full_memory_stats", !IO).
report_tabling_statistics(!IO) :- benchmarking.report_stats("tabling", !IO).

report_stats :-
    impure impure_true,
    trace [io(!IO)] benchmarking.report_standard_stats(!IO).
report_full_memory_stats :-
    impure impure_true,
    trace [io(!IO)] benchmarking.report_full_memory_stats(!IO).

write_out_trace_counts(_, yes("trace counting is not turned on"), !IO).

log_threadscope_message(_, !IO).
report_memory_attribution(_, !IO).
report_memory_attribution(_, _, !IO).
report_memory_attribution(_) :- impure impure_true.
report_memory_attribution(_, _) :- impure impure_true.
turn_off_profiling(!IO).
turn_off_profiling :- impure impure_true.
turn_on_profiling(!IO).
turn_on_profiling :- impure impure_true.
turn_off_call_profiling(!IO).
turn_off_call_profiling :- impure impure_true.
turn_on_call_profiling(!IO).
turn_on_call_profiling :- impure impure_true.
turn_off_time_profiling(!IO).
turn_off_time_profiling :- impure impure_true.
turn_on_time_profiling(!IO).
turn_on_time_profiling :- impure impure_true.
turn_off_heap_profiling(!IO).
turn_off_heap_profiling :- impure impure_true.
turn_on_heap_profiling(!IO).
turn_on_heap_profiling :- impure impure_true.
