:- module program.
:- interface.
:- type stack.
:- func empty = stack.
:- implementation.
:- import_module int, list, maybe.

:- type stack ---> stack(list(int)).
:- mutable(base, int, 100, ground, [untrailed, constant]).

empty = stack([]).

    % The product of the numbers up to this one.
:- func fact(int) = int.
fact(N) = ( if N =< 1 then 1 else N * fact(N - 1) ).
