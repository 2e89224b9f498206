% Values that another thread will supply.

:- module thread.future.
:- interface.

:- type future(T).

    % Makes a thread that evaluates the function.
:- func future((func) = T) = future(T).

    % Waits for the function's result, or throws what the function threw.
:- func wait(future(T)) = T.

    % A value that any thread can supply, once.
:- type future_io(T).

:- pred init(future_io(T)::uo, io::di, io::uo) is det.

    % Supplies the value.
:- pred signal(future_io(T)::in, T::in, io::di, io::uo) is det.

    % Waits for the value.
:- pred wait(future_io(T)::in, T::out, io::di, io::uo) is det.

:- implementation.

:- import_module exception.
:- import_module require.

:- type future(T)
    --->    future(slot(exception_result(T))).

:- type future_io(T)
    --->    future_io(slot(T)).

future(Function) = Future :-
    promise_pure impure without_io(evaluate_later(Function), Future).

:- pred evaluate_later(((func) = T)::in, future(T)::out, io::di, io::uo)
    is det.

evaluate_later(Function, future(Slot), !IO) :-
    new_slot(Slot, !IO),
    make_thread(
        ( pred(_::in, !.S::di, !:S::uo) is cc_multi :-
            try((pred(Value::out) is det :- Value = apply(Function)), Result),
            fill_slot(Slot, Result, !S)
        ), _, !IO).

wait(future(Slot)) = Value :-
    promise_pure impure without_io(await_slot(Slot), Result),
    ( Result = succeeded(Value)
    ; Result = exception(_), rethrow(Result)
    ; Result = failed, unexpected($pred, "a function failed")
    ).

init(unsafe_promise_unique(future_io(Slot)), !IO) :-
    new_slot(Slot, !IO).

signal(future_io(Slot), Value, !IO) :-
    fill_slot(Slot, Value, !IO).

wait(future_io(Slot), Value, !IO) :-
    await_slot(Slot, Value, !IO).
