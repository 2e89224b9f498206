% Collecting solutions, and catching exceptions on the way.

:- module all_solutions.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module bool, exception, int, list, solutions, string.

main(!IO) :-
    solutions((pred(X::out) is nondet :- member(X, [3, 1, 3, 2])), Sorted),
    io.write_line(Sorted, !IO),
    Nested = (pred(Ys::out) is nondet :-
        up_to(3, X), Ys = solutions(up_to(X))),
    io.write_line(solutions(Nested) : list(list(int)), !IO),
    unsorted_aggregate(up_to(3), io.write_line, !IO),
    Sum = (pred(X::in, More::out, A::in, (A + X)::out) is det :-
        More = ( if X < 4 then yes else no )),
    do_while(up_to(1000), Sum, 0, Total),
    io.write_line(Total, !IO),
    io.write_line(length(solutions(up_to(5000))) : int, !IO),
    Risky = (pred(X::out) is nondet :-
        up_to(5, X), ( if X = 3 then throw("three") else true )),
    try_all(Risky, Thrown, Found),
    io.write_line({Thrown, Found}, !IO),
    incremental_try_all(Risky, io.write_line, !IO),
    Body = (pred(0::out, !.S::di, !:S::uo) is det :-
        io.print_line("body", !S), ( if semidet_true then throw(1) else true )),
    Cleanup = (pred(ok::out, !.S::di, !:S::uo) is det :-
        io.print_line("cleanup", !S)),
    try_io((pred(R::out, !.S::di, !:S::uo) is det :-
        finally(Body, R, Cleanup, _, !S)), Result, !IO),
    io.write_line(Result, !IO).

:- pred up_to(int::in, int::out) is nondet.
up_to(Last, N) :-
    nondet_int_in_range(1, Last, N).
