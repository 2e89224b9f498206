:- module warnings.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module int.

:- pred singletons(int::in, int::in, int::out) is det.
singletons(Used, Unused, Result) :-
    ( if Used > 0 then Step = 1, Result = 1 else Step = 2, Result = Step ),
    disable_warning [singleton_vars] Excused = 1.

:- pred old is det.
:- pragma obsolete(pred(old/0), [new/0]).
old.

:- pred new is det.
new :- old.
