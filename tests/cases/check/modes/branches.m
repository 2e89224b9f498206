:- module branches.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int.

:- pred sign(int::in, string::out) is det.
sign(Number, Text) :-
    ( if Number < 0 then
        Text = "negative"
    else
        true
    ).

:- pred positive(int::in, int::out) is semidet.
positive(Number, Number) :- Number > 0.

:- pred in_condition(int::in, int::out) is det.
in_condition(Number, Result) :-
    ( if positive(Number, Result) then true else Result = 0 ).

:- pred in_negation(int::out) is semidet.
in_negation(Result) :-
    not positive(1, Result).

:- pred in_trace(int::out) is det.
in_trace(Result) :-
    trace [run_time(env("VERBOSE"))] Result = 1.

:- pred quantified is semidet.
quantified :- all [Number] ( positive(1, Number), Number > 0 ).
