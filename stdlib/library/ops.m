% Operator tables, for reading and writing terms.

:- module ops.
:- interface.

    % All the ways in which one name is an operator.
:- type op_infos
    --->    op_infos(
                oi_infix :: maybe_op_info_infix,
                oi_binary_prefix :: maybe_op_info_binary_prefix,
                oi_prefix :: maybe_op_info_prefix,
                oi_postfix :: maybe_op_info_postfix
            ).

    % Each way has a priority, and a rule for each operand.
:- type maybe_op_info_infix
    --->    no_in
    ;       in(priority, arg_prio_gt_or_ge, arg_prio_gt_or_ge).
:- type maybe_op_info_binary_prefix
    --->    no_bin_pre
    ;       bin_pre(priority, arg_prio_gt_or_ge, arg_prio_gt_or_ge).
:- type maybe_op_info_prefix
    --->    no_pre
    ;       pre(priority, arg_prio_gt_or_ge).
:- type maybe_op_info_postfix
    --->    no_post
    ;       post(priority, arg_prio_gt_or_ge).

    % An operand binds more tightly than its operator, or at least as tightly.
:- type arg_prio_gt_or_ge
    --->    arg_gt
    ;       arg_ge.

    % From 1 to 1500, where a higher one binds more tightly. Priority 0 stands
    % for a place that accepts any term.
:- type priority
    --->    prio(uint).

    % The least priority of an operand of an operator.
:- func min_priority_for_arg(priority, arg_prio_gt_or_ge) = priority.

    % One step looser, and one step tighter.
:- func decrement_priority(priority) = priority.
:- func increment_priority(priority) = priority.

    % Comparisons.
:- pred priority_lt(priority::in, priority::in) is semidet.
:- pred priority_le(priority::in, priority::in) is semidet.
:- pred priority_gt(priority::in, priority::in) is semidet.
:- pred priority_ge(priority::in, priority::in) is semidet.

:- typeclass op_table(Table) where [
        % How a name binds as each kind of operator.
    pred lookup_infix_op(Table::in, string::in, priority::out,
        arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet,
    pred lookup_prefix_op(Table::in, string::in, priority::out,
        arg_prio_gt_or_ge::out) is semidet,
    pred lookup_binary_prefix_op(Table::in, string::in, priority::out,
        arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet,
    pred lookup_postfix_op(Table::in, string::in, priority::out,
        arg_prio_gt_or_ge::out) is semidet,

        % Whether it is any kind of operator, and all kinds at once.
    pred is_op(Table::in, string::in) is semidet,
    pred lookup_op_infos(Table::in, string::in, op_infos::out) is semidet,

        % How a name between backquotes binds, if that is allowed.
    pred lookup_operator_term(Table::in, priority::out,
        arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet,

        % The priority that accepts any term, and the range of the operators'.
    func universal_priority(Table) = priority,
    func loosest_op_priority(Table) = priority,
    func tightest_op_priority(Table) = priority,

        % The priority of the comma, and the least one of an argument.
    func comma_priority(Table) = priority,
    func arg_priority(Table) = priority
].

    % Mercury's own operators.
:- type mercury_op_table.
:- type table == mercury_op_table.
:- instance op_table(mercury_op_table).
:- func init_mercury_op_table = (ops.mercury_op_table::uo) is det.

    % The methods of that table.
:- pred mercury_op_table_search_infix_op(string::in, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet.
:- pred mercury_op_table_search_prefix_op(string::in, priority::out,
    arg_prio_gt_or_ge::out) is semidet.
:- pred mercury_op_table_search_binary_prefix_op(string::in, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet.
:- pred mercury_op_table_search_postfix_op(string::in, priority::out,
    arg_prio_gt_or_ge::out) is semidet.
:- pred mercury_op_table_is_op(string::in) is semidet.
:- pred mercury_op_table_search_op_infos(string::in, op_infos::out) is semidet.
:- pred mercury_op_table_lookup_operator_term(priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is det.
:- func mercury_op_table_universal_priority = priority.
:- func mercury_op_table_loosest_op_priority = priority.
:- func mercury_op_table_tightest_op_priority = priority.
:- func mercury_op_table_comma_priority = priority.
:- func mercury_op_table_arg_priority = priority.

    % One kind of operator, out of all that a name is.
:- pred op_infos_infix_op(op_infos::in, priority::out, arg_prio_gt_or_ge::out,
    arg_prio_gt_or_ge::out) is semidet.
:- pred op_infos_prefix_op(op_infos::in, priority::out, arg_prio_gt_or_ge::out)
    is semidet.
:- pred op_infos_binary_prefix_op(op_infos::in, priority::out,
    arg_prio_gt_or_ge::out, arg_prio_gt_or_ge::out) is semidet.
:- pred op_infos_postfix_op(op_infos::in, priority::out,
    arg_prio_gt_or_ge::out) is semidet.

:- implementation.

:- import_module uint.

min_priority_for_arg(Priority, arg_ge) = Priority.
min_priority_for_arg(Priority, arg_gt) = increment_priority(Priority).

decrement_priority(prio(Level)) = prio(max(Level, 1u) - 1u).
increment_priority(prio(Level)) = prio(Level + 1u).

priority_lt(prio(Left), prio(Right)) :- Left < Right.
priority_le(prio(Left), prio(Right)) :- Left =< Right.
priority_gt(prio(Left), prio(Right)) :- Left > Right.
priority_ge(prio(Left), prio(Right)) :- Left >= Right.

:- type mercury_op_table
    --->    mercury_op_table.

:- instance op_table(mercury_op_table) where [
    ( lookup_infix_op(_, Name, Priority, Left, Right) :-
        mercury_op_table_search_infix_op(Name, Priority, Left, Right) ),
    ( lookup_prefix_op(_, Name, Priority, Operand) :-
        mercury_op_table_search_prefix_op(Name, Priority, Operand) ),
    ( lookup_binary_prefix_op(_, Name, Priority, Left, Right) :-
        mercury_op_table_search_binary_prefix_op(Name, Priority, Left, Right) ),
    ( lookup_postfix_op(_, Name, Priority, Operand) :-
        mercury_op_table_search_postfix_op(Name, Priority, Operand) ),
    ( is_op(_, Name) :-
        mercury_op_table_is_op(Name) ),
    ( lookup_op_infos(_, Name, Infos) :-
        mercury_op_table_search_op_infos(Name, Infos) ),
    ( lookup_operator_term(_, Priority, Left, Right) :-
        mercury_op_table_lookup_operator_term(Priority, Left, Right) ),
    universal_priority(_) = mercury_op_table_universal_priority,
    loosest_op_priority(_) = mercury_op_table_loosest_op_priority,
    tightest_op_priority(_) = mercury_op_table_tightest_op_priority,
    comma_priority(_) = mercury_op_table_comma_priority,
    arg_priority(_) = mercury_op_table_arg_priority
].

init_mercury_op_table = mercury_op_table.

% The table is the one with which the compiler reads source files.
:- pragma primitive(pred(mercury_op_table_search_infix_op/4), "syntax.infix").
:- pragma primitive(pred(mercury_op_table_search_prefix_op/3), "syntax.prefix").
:- pragma primitive(pred(mercury_op_table_search_binary_prefix_op/4),
    "syntax.binary_prefix").

% Mercury has no postfix operator.
mercury_op_table_search_postfix_op(_, _, _) :-
    fail.

mercury_op_table_is_op(Name) :-
    mercury_op_table_search_op_infos(Name, _).

mercury_op_table_search_op_infos(Name, Infos) :-
    Infos = op_infos(
        ( if mercury_op_table_search_infix_op(Name, P1, Left1, Right1)
        then in(P1, Left1, Right1) else no_in ),
        ( if mercury_op_table_search_binary_prefix_op(Name, P2, Left2, Right2)
        then bin_pre(P2, Left2, Right2) else no_bin_pre ),
        ( if mercury_op_table_search_prefix_op(Name, P3, Operand3)
        then pre(P3, Operand3) else no_pre ),
        no_post
    ),
    Infos \= op_infos(no_in, no_bin_pre, no_pre, no_post).

mercury_op_table_lookup_operator_term(prio(1380u), arg_ge, arg_gt).

mercury_op_table_universal_priority = prio(0u).
mercury_op_table_loosest_op_priority = prio(1u).
mercury_op_table_tightest_op_priority = prio(1500u).
mercury_op_table_comma_priority = prio(500u).
mercury_op_table_arg_priority = prio(501u).

op_infos_infix_op(Infos, Priority, Left, Right) :-
    Infos ^ oi_infix = in(Priority, Left, Right).

op_infos_prefix_op(Infos, Priority, Operand) :-
    Infos ^ oi_prefix = pre(Priority, Operand).

op_infos_binary_prefix_op(Infos, Priority, Left, Right) :-
    Infos ^ oi_binary_prefix = bin_pre(Priority, Left, Right).

op_infos_postfix_op(Infos, Priority, Operand) :-
    Infos ^ oi_postfix = post(Priority, Operand).
