:- module mismatches.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module float, int, list, string.

:- func argument = int.
argument = string.length(12).

:- pred named(string::in, int::out) is det.
named(Text, Count) :- list.length(Text, Count).

:- func result(int) = string.
result(N) = N.

:- func element = list(float).
element = [1.0, 2].

:- func mixed(int, float) = float.
mixed(N, F) = N + F.

:- func rigid(T) = T.
rigid(_) = "text".

:- pred circular is semidet.
circular :- X = [X].

:- func partial(list(int)) = int.
partial(Numbers) = list.foldl(int.plus, Numbers).

:- pred closure(pred(int)::in(pred(in) is semidet)) is semidet.
closure(Test) :- Test(1, 2).

:- func annotated = int.
annotated = 1 : string.
