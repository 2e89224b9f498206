:- module forgotten_modes.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module bool, list, std_util.

:- func head(list(int)::in(non_empty_list)) = (int::out) is det.
head([Head | _]) = Head.

:- func narrow((func(list(int)) = int)::in(func(in(non_empty_list)) = out is det))
    = ((func(list(int)) = int)::out) is det.
narrow(Function) = Function.

:- func run(pred(int)::in(pred(out) is det)) = (int::out) is det.
run(Closure) = Result :- Closure(Result).

:- func takes_a_closure = (func(pred(int)) = int).
takes_a_closure = id(run).

:- func merged(bool, list(func(list(int)) = int)) = int.
merged(Choice, Plain) = Result :-
    ( Choice = yes, Functions = [head] ; Choice = no, Functions = Plain ),
    ( if Functions = [Function | _] then Result = Function([]) else Result = 0 ).
