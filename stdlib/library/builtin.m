% The types, modes and predicates that every module sees without an import.

:- module builtin.
:- interface.

    % An address in foreign code. Nothing in this implementation makes one.
:- type c_pointer.

    % Other names for the insts of values that may no longer be used.
:- inst dead == clobbered.
:- inst mostly_dead == mostly_clobbered.

    % An argument that is neither read nor bound.
:- mode unused == free >> free.

    % Inputs and outputs. `input' and `output' are older spellings.
:- mode in == ground >> ground.
:- mode out == free >> ground.
:- mode input == ground >> ground.
:- mode output == free >> ground.

    % The same for a given inst, and inputs that the call uses up.
:- mode in(Inst) == Inst >> Inst.
:- mode out(Inst) == free >> Inst.
:- mode di(Inst) == Inst >> clobbered.
:- mode mdi(Inst) == Inst >> mostly_clobbered.

    % Unique output, unique input and destructive input.
:- mode uo == free >> unique.
:- mode ui == unique >> unique.
:- mode di == unique >> clobbered.

    % The same for values that backtracking may bring back.
:- mode muo == free >> mostly_unique.
:- mode mui == mostly_unique >> mostly_unique.
:- mode mdi == mostly_unique >> mostly_clobbered.

    % Input and output for solver types.
:- mode ia == any >> any.
:- mode oa == free >> any.

    % A deep copy, which may therefore be updated destructively.
:- pred copy(T, T).
:- mode copy(ui, uo) is det.
:- mode copy(in, uo) is det.

    % The same value, which the caller promises is referred to nowhere else.
:- func unsafe_promise_unique(T::in) = (T::uo) is det.
:- pred unsafe_promise_unique(T::in, T::uo) is det.

    % Never succeeds.
:- pred false is failure.

    % The same value, which the caller promises is ground.
:- func unsafe_cast_any_to_ground(T::ia) = (T::out) is det.

    % Equality as a predicate that can be passed around.
:- pred unify(T::in, T::in) is semidet.

    % The type and inst of a predicate named by `where equality is'.
:- type unify(T) == pred(T, T).
:- inst unify == (pred(in, in) is semidet).

    % How the first of two values stands to the second.
:- type comparison_result
    --->    (=)
    ;       (<)
    ;       (>).

    % Compares by the standard order: constructors in the order of their
    % declaration, and then arguments from left to right.
:- pred compare(comparison_result, T, T).
:- mode compare(uo, in, in) is det.
:- mode compare(uo, ui, ui) is det.
:- mode compare(uo, ui, in) is det.
:- mode compare(uo, in, ui) is det.

    % The type and inst of a predicate named by `where comparison is'.
:- type compare(T) == pred(comparison_result, T, T).
:- inst compare == (pred(uo, in, in) is det).

    % `compare' as a function.
:- func ordering(T, T) = comparison_result.

    % Inequalities in the standard order.
:- pred (T::in) @< (T::in) is semidet.
:- pred (T::in) @=< (T::in) is semidet.
:- pred (T::in) @> (T::in) is semidet.
:- pred (T::in) @>= (T::in) is semidet.

    % A total order given as a predicate.
:- type comparison_pred(T) == pred(T, T, comparison_result).
:- inst comparison_pred(I) == (pred(in(I), in(I), out) is det).
:- inst comparison_pred == comparison_pred(ground).

    % A total order given as a function.
:- type comparison_func(T) == (func(T, T) = comparison_result).
:- inst comparison_func(I) == (func(in(I), in(I)) = out is det).
:- inst comparison_func == comparison_func(ground).

    % Succeed and fail, while counting as semidet.
:- pred semidet_succeed is semidet.
:- pred semidet_fail is semidet.
:- pred semidet_true is semidet.
:- pred semidet_false is semidet.

    % Unifies its arguments, while counting as cc_multi.
:- pred cc_multi_equal(T, T).
:- mode cc_multi_equal(di, uo) is cc_multi.
:- mode cc_multi_equal(in, out) is cc_multi.

    % Succeed, while counting as impure and as semipure.
:- impure pred impure_true is det.
:- semipure pred semipure_true is det.

    % Unifies its arguments if they have the same type, and otherwise fails.
:- pred dynamic_cast(T1::in, T2::out) is semidet.

    % Compares representations, ignoring user-defined comparison. It also
    % accepts closures.
:- pred compare_representation(comparison_result::uo, T::in, T::in)
    is cc_multi.

    % Names from earlier releases of Mercury.
:- func promise_only_solution(pred(T)) = T.
:- mode promise_only_solution(pred(out) is cc_multi) = out is det.
:- mode promise_only_solution(pred(uo) is cc_multi) = uo is det.
:- mode promise_only_solution(pred(out) is cc_nondet) = out is semidet.
:- mode promise_only_solution(pred(uo) is cc_nondet) = uo is semidet.
:- pragma obsolete(func(promise_only_solution/1)).
:- pred promise_only_solution_io(pred(T, State, State)::in(pred(out, di, uo) is
    cc_multi), T::out, State::di, State::uo) is det.
:- pragma obsolete(pred(promise_only_solution_io/4)).

:- implementation.

:- use_module private_builtin.
:- use_module type_desc.

:- type c_pointer
    --->    c_pointer(uint).

copy(Value, Copy) :-
    Copy = copy_value(type_desc.type_of(Value), Value).

:- func copy_value(type_desc.type_desc::in, T::in) = (T::uo) is det.
:- pragma primitive(func(copy_value/2), "generic.copy").

:- pragma primitive(func(unsafe_promise_unique/1), "lower.cast").
:- pragma primitive(pred(unsafe_promise_unique/2), "lower.cast").
:- pragma primitive(func(unsafe_cast_any_to_ground/1), "lower.cast").

false :-
    fail.

% The machine compares as far as it can. It hands back the pairs that remain
% when it meets a type that needs a call of Mercury code.

:- type pairs
    --->    done
    ;       some [T] pair(T, T, pairs).

:- pred start_unify(type_desc.type_desc::in, T::in, T::in,
    comparison_result::uo, pairs::out) is det.
:- pragma primitive(pred(start_unify/5), "generic.unify").

:- pred resume_unify(pairs::in, comparison_result::uo, pairs::out) is det.
:- pragma primitive(pred(resume_unify/3), "generic.resume_unify").

:- pred start_compare(type_desc.type_desc::in, T::in, T::in,
    comparison_result::uo, pairs::out) is det.
:- pragma primitive(pred(start_compare/5), "generic.compare").

:- pred resume_compare(pairs::in, comparison_result::uo, pairs::out) is det.
:- pragma primitive(pred(resume_compare/3), "generic.resume_compare").

:- pred has_user_equality(type_desc.type_desc::in) is semidet.
:- pragma primitive(pred(has_user_equality/1), "type.has_user_equality").

:- pred user_unify(T::in, T::in) is semidet.
:- pragma primitive(pred(user_unify/2), "lower.user_unify").

:- pred user_compare(comparison_result::uo, T::in, T::in) is det.
:- pragma primitive(pred(user_compare/3), "lower.user_compare").

:- pragma inline(pred(unify/2)).
unify(X, Y) :-
    start_unify(type_desc.type_of(X), X, Y, Result, Pairs),
    Result = (=),
    ( if Pairs = done then true else unify_pairs(Pairs) ).

:- pred unify_pairs(pairs::in) is semidet.

unify_pairs(done).
unify_pairs(pair(X, Y, Rest)) :-
    Type = type_desc.type_of(X),
    ( if has_user_equality(Type) then
        user_unify(X, Y)
    else
        refuse("unify", Type)
    ),
    resume_unify(Rest, Result, Pairs),
    Result = (=),
    unify_pairs(Pairs).

:- pragma inline(pred(compare/3)).
compare(Result, X, Y) :-
    start_compare(type_desc.type_of(X), X, Y, ResultSoFar, Pairs),
    ( if Pairs = done then
        Result = ResultSoFar
    else
        compare_pairs(Pairs, ResultSoFar, Result)
    ).

:- pred compare_pairs(pairs::in, comparison_result::di, comparison_result::uo)
    is det.

compare_pairs(done, Result, Result).
compare_pairs(pair(X, Y, Rest), _, Result) :-
    Type = type_desc.type_of(X),
    ( if has_user_equality(Type) then
        user_compare(First, X, Y)
    else
        refuse("compare", Type)
    ),
    ( if First = (=) then
        resume_compare(Rest, ResultSoFar, Pairs),
        compare_pairs(Pairs, ResultSoFar, Result)
    else
        Result = First
    ).

:- pred refuse(string::in, type_desc.type_desc::in) is erroneous.

refuse(Action, Type) :-
    private_builtin.runtime_error(private_builtin.join(
        private_builtin.join("attempt to ", Action),
        private_builtin.join(" values of type ", type_desc.type_name(Type)))).

ordering(X, Y) = Result :-
    compare(Result, X, Y).

X @< Y :-
    compare(Result, X, Y),
    Result = (<).
X @=< Y :-
    not X @> Y.
X @> Y :-
    compare(Result, X, Y),
    Result = (>).
X @>= Y :-
    not X @< Y.

:- pred same_word(int::in, int::in) is semidet.
:- pragma primitive(pred(same_word/2), "int.equal").

semidet_succeed :-
    same_word(0, 0).
semidet_fail :-
    same_word(0, 1).
semidet_true :-
    semidet_succeed.
semidet_false :-
    semidet_fail.

cc_multi_equal(X, Y) :-
    ( Y = X
    ; Y = X
    ).

impure_true :-
    impure private_builtin.set_global(-1, 0).

semipure_true :-
    semipure private_builtin.get_global(-1, _ : int).

dynamic_cast(X, Y) :-
    private_builtin.same_descriptor(type_desc.type_of(X), type_desc.type_of(Y)),
    Y = private_builtin.unsafe_cast(X).

compare_representation(Result, X, Y) :-
    compare_by_representation(type_desc.type_of(X), X, Y, Order),
    cc_multi_equal(Order, Result).

:- pred compare_by_representation(type_desc.type_desc::in, T::in, T::in,
    comparison_result::uo) is det.
:- pragma primitive(pred(compare_by_representation/4),
    "generic.compare_representation").

% Names from earlier releases.
promise_only_solution(Pred) = Result :-
    promise_equivalent_solutions [Result] Pred(Result).
promise_only_solution_io(Pred, Result, !State) :-
    promise_equivalent_solutions [Result, !:State] Pred(Result, !State).
