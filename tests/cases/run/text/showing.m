% Prints labelled results, with failures and exceptions among them.
:- module showing.
:- interface.
:- import_module io, list.

:- pred show(string::in, T::in, io::di, io::uo) is det.
:- pred attempt(string::in, pred(T)::in(pred(out) is semidet), io::di, io::uo) is det.
:- pred guard(string::in, ((func) = T)::in, io::di, io::uo) is det.


    % The results for the inputs on which the conversion succeeds.
:- func accepted(pred(A, B)::in(pred(in, out) is semidet), list(A)::in) = (list(B)::out) is det.

:- implementation.
:- import_module exception, string, univ.

show(Label, Value, !IO) :- io.write_string(Label ++ ": " ++ string(Value) ++ "\n", !IO).

accepted(Convert, Inputs) = Outputs :- filter_map(Convert, Inputs, Outputs).

attempt(Label, Goal, !IO) :-
    ( if Goal(Value) then show(Label, Value, !IO) else io.write_string(Label ++ " fails\n", !IO) ).

guard(Label, Work, !IO) :-
    promise_equivalent_solutions [Result] try((pred(X::out) is det :- X = apply(Work)), Result),
    ( Result = succeeded(Value), show(Label, Value, !IO)
    ; Result = exception(Thrown), show(Label ++ " throws", univ_value(Thrown), !IO)
    ).
