% Collecting and folding over all the solutions of a goal.

:- module solutions.
:- interface.

:- import_module bool.
:- import_module list.
:- import_module set.

    % The solutions in the standard order, without duplicates.
:- pred solutions(pred(T), list(T)).
:- mode solutions(in(pred(out) is multi), out(non_empty_list)) is det.
:- mode solutions(in(pred(out) is nondet), out) is det.
:- func solutions(pred(T)) = list(T).
:- mode solutions(in(pred(out) is multi)) = out(non_empty_list) is det.
:- mode solutions(in(pred(out) is nondet)) = out is det.

    % The same as a set.
:- func solutions_set(pred(T)) = set(T).
:- mode solutions_set(in(pred(out) is multi)) = out is det.
:- mode solutions_set(in(pred(out) is nondet)) = out is det.
:- pred solutions_set(pred(T), set(T)).
:- mode solutions_set(in(pred(out) is multi), out) is det.
:- mode solutions_set(in(pred(out) is nondet), out) is det.

    % The solutions in no promised order, with duplicates.
:- pred unsorted_solutions(pred(T), list(T)).
:- mode unsorted_solutions(in(pred(out) is multi), out(non_empty_list))
    is cc_multi.
:- mode unsorted_solutions(in(pred(out) is nondet), out) is cc_multi.

    % Folds over the sorted solutions.
:- func aggregate(pred(T), func(T, A) = A, A) = A.
:- mode aggregate(in(pred(out) is multi), in(func(in, in) = out is det), in) =
    out is det.
:- mode aggregate(in(pred(out) is nondet), in(func(in, in) = out is det), in) =
    out is det.
:- pred aggregate(pred(T), pred(T, A, A), A, A).
:- mode aggregate(in(pred(out) is multi), in(pred(in, in, out) is det), in,
    out) is det.
:- mode aggregate(in(pred(out) is multi), in(pred(in, di, uo) is det), di, uo)
    is det.
:- mode aggregate(in(pred(out) is nondet), in(pred(in, di, uo) is det), di, uo)
    is det.
:- mode aggregate(in(pred(out) is nondet), in(pred(in, in, out) is det), in,
    out) is det.

    % The same with two accumulators.
:- pred aggregate2(pred(T), pred(T, A, A, B, B), A, A, B, B).
:- mode aggregate2(in(pred(out) is multi), in(pred(in, in, out, in, out)
    is det), in, out, in, out) is det.
:- mode aggregate2(in(pred(out) is multi), in(pred(in, in, out, di, uo)
    is det), in, out, di, uo) is det.
:- mode aggregate2(in(pred(out) is nondet), in(pred(in, in, out, di, uo)
    is det), in, out, di, uo) is det.
:- mode aggregate2(in(pred(out) is nondet), in(pred(in, in, out, in, out)
    is det), in, out, in, out) is det.

    % Folds over each solution as it is found, without building a list.
:- pred unsorted_aggregate(pred(T), pred(T, A, A), A, A).
:- mode unsorted_aggregate(in(pred(out) is multi), in(pred(in, in, out)
    is det), in, out) is cc_multi.
:- mode unsorted_aggregate(in(pred(out) is multi), in(pred(in, in, out)
    is cc_multi), in, out) is cc_multi.
:- mode unsorted_aggregate(in(pred(out) is multi), in(pred(in, di, uo) is det),
    di, uo) is cc_multi.
:- mode unsorted_aggregate(in(pred(out) is multi), in(pred(in, di, uo)
    is cc_multi), di, uo) is cc_multi.
:- mode unsorted_aggregate(in(pred(muo) is multi), in(pred(mdi, di, uo)
    is det), di, uo) is cc_multi.
:- mode unsorted_aggregate(in(pred(out) is nondet), in(pred(in, di, uo)
    is det), di, uo) is cc_multi.
:- mode unsorted_aggregate(in(pred(out) is nondet), in(pred(in, di, uo)
    is cc_multi), di, uo) is cc_multi.
:- mode unsorted_aggregate(in(pred(out) is nondet), in(pred(in, in, out)
    is det), in, out) is cc_multi.
:- mode unsorted_aggregate(in(pred(out) is nondet), in(pred(in, in, out)
    is cc_multi), in, out) is cc_multi.
:- mode unsorted_aggregate(in(pred(muo) is nondet), in(pred(mdi, di, uo)
    is det), di, uo) is cc_multi.

    % The same with two accumulators.
:- pred unsorted_aggregate2(pred(T), pred(T, A, A, B, B), A, A, B, B).
:- mode unsorted_aggregate2(in(pred(out) is multi), in(pred(in, in, out, in,
    out) is det), in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(in(pred(out) is multi), in(pred(in, in, out, in,
    out) is cc_multi), in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(in(pred(out) is multi), in(pred(in, in, out, di,
    uo) is det), in, out, di, uo) is cc_multi.
:- mode unsorted_aggregate2(in(pred(out) is multi), in(pred(in, in, out, di,
    uo) is cc_multi), in, out, di, uo) is cc_multi.
:- mode unsorted_aggregate2(in(pred(out) is nondet), in(pred(in, in, out, in,
    out) is det), in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(in(pred(out) is nondet), in(pred(in, in, out, in,
    out) is cc_multi), in, out, in, out) is cc_multi.
:- mode unsorted_aggregate2(in(pred(out) is nondet), in(pred(in, in, out, di,
    uo) is det), in, out, di, uo) is cc_multi.
:- mode unsorted_aggregate2(in(pred(out) is nondet), in(pred(in, in, out, di,
    uo) is cc_multi), in, out, di, uo) is cc_multi.

    % Like `unsorted_aggregate', but stops as soon as a step answers `no'.
:- pred do_while(pred(T), pred(T, bool, T2, T2), T2, T2).
:- mode do_while(in(pred(out) is multi), in(pred(in, out, in, out) is det), in,
    out) is cc_multi.
:- mode do_while(in(pred(out) is multi), in(pred(in, out, di, uo) is det), di,
    uo) is cc_multi.
:- mode do_while(in(pred(out) is multi), in(pred(in, out, di, uo) is cc_multi),
    di, uo) is cc_multi.
:- mode do_while(in(pred(out) is nondet), in(pred(in, out, in, out) is det),
    in, out) is cc_multi.
:- mode do_while(in(pred(out) is nondet), in(pred(in, out, di, uo) is det), di,
    uo) is cc_multi.
:- mode do_while(in(pred(out) is nondet), in(pred(in, out, di, uo)
    is cc_multi), di, uo) is cc_multi.

:- implementation.

:- import_module private_builtin.

% Results outlive backtracking in references. The modes of each predicate differ
% only in what the compiler may assume, and not in how a closure is called, so
% these casts reduce them all to one.

:- func generator(P::in) = (P::out(pred(out) is nondet)) is det.
:- pragma primitive(func(generator/1), "lower.cast").

:- func step(P::in) = (P::out(pred(in, in, out) is det)) is det.
:- pragma primitive(func(step/1), "lower.cast").

:- func step2(P::in) = (P::out(pred(in, in, out, in, out) is det)) is det.
:- pragma primitive(func(step2/1), "lower.cast").

:- func filter_step(P::in) = (P::out(pred(in, out, in, out) is det)) is det.
:- pragma primitive(func(filter_step/1), "lower.cast").

:- func non_empty(list(T)::in) = (list(T)::out(non_empty_list)) is det.
:- pragma primitive(func(non_empty/1), "lower.cast").

    % The solutions, the last one first.
:- func collect(pred(T)::in(pred(out) is nondet)) = (list(T)::out) is det.

:- pragma promise_pure(func(collect/1)).
collect(Goal) = Solutions :-
    impure new_ref([], Found),
    (
        Goal(Solution),
        semipure get_ref(Found, Earlier),
        impure set_ref(Found, [Solution | Earlier]),
        fail
    ;
        semipure get_ref(Found, Solutions)
    ).

:- pragma promise_equivalent_clauses(pred(solutions/2)).

solutions(Goal::in(pred(out) is multi), Solutions::out(non_empty_list)) :-
    Solutions = non_empty(sort_and_remove_dups(collect(generator(Goal)))).
solutions(Goal::in(pred(out) is nondet), Solutions::out) :-
    Solutions = sort_and_remove_dups(collect(Goal)).

solutions(Goal) = Solutions :-
    solutions(Goal, Solutions).

solutions_set(Goal) = list_to_set(collect(generator(Goal))).

solutions_set(Goal, solutions_set(Goal)).

:- pragma promise_equivalent_clauses(pred(unsorted_solutions/2)).

unsorted_solutions(Goal::in(pred(out) is multi),
        Solutions::out(non_empty_list)) :-
    cc_multi_equal(collect(generator(Goal)), Found),
    Solutions = non_empty(Found).
unsorted_solutions(Goal::in(pred(out) is nondet), Solutions::out) :-
    cc_multi_equal(collect(Goal), Solutions).

aggregate(Goal, Step, Initial) = foldl(Step, solutions(Goal), Initial).

aggregate(Goal, Step, !A) :-
    foldl(Step, solutions(Goal), !A).

aggregate2(Goal, Step, !A, !B) :-
    foldl2(Step, solutions(Goal), !A, !B).

:- pragma promise_pure(pred(unsorted_aggregate/4)).
unsorted_aggregate(Goal, Step, Initial, Final) :-
    impure new_ref(Initial, State),
    (
        call(generator(Goal), Solution),
        semipure get_ref(State, Before),
        call(step(Step), Solution, Before, After),
        impure set_ref(State, After),
        fail
    ;
        semipure get_ref(State, Last)
    ),
    cc_multi_equal(unsafe_promise_unique(Last), Final).

unsorted_aggregate2(Goal, Step, A0, A, B0, B) :-
    Both = both(step2(Step)),
    unsorted_aggregate(generator(Goal), Both, {A0, B0}, {A, LastB}),
    unsafe_promise_unique(LastB, B).

:- pred both(pred(T, A, A, B, B)::in(pred(in, in, out, in, out) is det),
    T::in, {A, B}::in, {A, B}::out) is det.

both(Step, Solution, {A0, B0}, {A, B}) :-
    Step(Solution, A0, A, B0, B).

:- pragma promise_pure(pred(do_while/4)).
do_while(Goal, Step, Initial, Final) :-
    impure new_ref(Initial, State),
    ( if
        some [Solution, Before, More, After] (
            call(generator(Goal), Solution),
            semipure get_ref(State, Before),
            call(filter_step(Step), Solution, More, Before, After),
            impure set_ref(State, After),
            More = no
        )
    then
        true
    else
        true
    ),
    semipure get_ref(State, Last),
    cc_multi_equal(unsafe_promise_unique(Last), Final).
