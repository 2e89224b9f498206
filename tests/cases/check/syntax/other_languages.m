% Habits from other languages get one error each, which says what to write.
:- module other_languages.
:- interface.
:- pred small(int::in) is semidet.
:- pred large(int::in, int::in) is semidet.
:- pred even(int::in) is semidet.
:- func step(int) = int.
:- implementation.
:- import_module int.

small(N) :- N <= 2.
large(N, M) :- N => M + 1.
even(N) :- N > 0, if N mod 2 = 0 then true.
step(N) = F(N, 1, 2) :- F = (func(X::in, in, out) = (X::out) is det --> []).
twice(N) = N * 2.
