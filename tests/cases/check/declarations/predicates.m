:- module predicates.
:- interface.
:- import_module io.
:- pred main(io::di, int::out) is det.
:- pred no_determinism(int::in).
:- implementation.
main(_, 1).
no_determinism(_).
:- pred no_clauses is det.
:- pred no_mode(int).
no_mode(_).
:- pred twice is det.
:- pred twice is det.
twice.
undeclared(1).
:- pred arity(io::di, io::uo) is det.
arity(_, !IO).
:- pred greeting is det.
greeting.
greetng.
:- mode lonely(in) is det.
:- pred combined(int::in) is det.
:- mode combined(out) is det.
combined(1).
:- pred same(int).
:- mode same(in) is det.
:- mode same(in) is semidet.
same(_::out).
:- pred backtracks(io::di, io::uo) is semidet.
backtracks(!IO) :- semidet_true.
:- some [T] pred unused(int::out) is det.
unused(1).
