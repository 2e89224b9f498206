% Two equal terms of a hundred cells, with 2^100 paths each.
:- module shared_parts.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.
:- type tree ---> tip ; fork(tree, tree).

main(!IO) :- look({doubled(100, tip), 1}, {doubled(100, tip), 2}, !IO).

:- func doubled(int, tree) = tree.
doubled(N, Tree) = ( if N = 0 then Tree else doubled(N - 1, fork(Tree, Tree)) ).

:- pred look(T::in, T::in, io::di, io::uo) is det.
look(_Left, _Right, !IO).
