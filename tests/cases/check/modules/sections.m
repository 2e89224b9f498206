:- module sections.
:- interface.
:- import_module io.
:- pred p(io::di, io::uo) is det.
p(!IO).
:- typeclass c(T) where [].
:- instance c(int) where [].
:- mutable(m, int, 0, ground, [untrailed]).
:- initialise p/2.
:- pragma inline(p/2).
:- pred q(int).
:- type record ---> record(field :: int).
:- implementation.
:- mode q(in) is det.
q(_).
:- func field(record) = int.
