:- module levels_helper.
:- interface.
:- func repeat(int, func(T) = T, T) = T.
:- implementation.
:- import_module int.

repeat(N, F, X) = ( if N = 0 then X else repeat(N - 1, F, F(X)) ).
