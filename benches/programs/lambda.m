% Symbolic work: an interpreter for a small functional language runs a Fibonacci function.

:- module lambda.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, require, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- type expression
    --->    literal(int)
    ;       variable(int)
    ;       plus(expression, expression)
    ;       if_less(expression, expression, expression, expression)
    ;       function(expression)
    ;       call_with(expression, expression).

:- type value
    --->    number(int)
    ;       closure(expression, list(value)).

    % In a function's body, variable 0 is its argument and variable 1 is the function itself.
:- func run(int) = int.
run(Size) = as_int(evaluate(call_with(function(Body), literal(Size)), [])) :-
    Body = if_less(variable(0), literal(2), variable(0), plus(recur(-1), recur(-2))).

:- func recur(int) = expression.
recur(Step) = call_with(variable(1), plus(variable(0), literal(Step))).

:- func evaluate(expression, list(value)) = value.
evaluate(literal(Number), _) = number(Number).
evaluate(variable(Index), Scope) = list.det_index0(Scope, Index).
evaluate(plus(Left, Right), Scope) =
    number(as_int(evaluate(Left, Scope)) + as_int(evaluate(Right, Scope))).
evaluate(if_less(Left, Right, Then, Else), Scope) =
    ( if as_int(evaluate(Left, Scope)) < as_int(evaluate(Right, Scope)) then
        evaluate(Then, Scope)
    else
        evaluate(Else, Scope)
    ).
evaluate(function(Body), Scope) = closure(Body, Scope).
evaluate(call_with(Function, Argument), Scope) = Result :-
    Callee = evaluate(Function, Scope),
    ( if Callee = closure(Body, Outer) then
        Result = evaluate(Body, [evaluate(Argument, Scope), Callee | Outer])
    else
        error("not a function")
    ).

:- func as_int(value) = int.
as_int(Value) = ( if Value = number(Number) then Number else func_error("not a number") ).
