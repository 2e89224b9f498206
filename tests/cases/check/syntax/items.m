:- module items.
:- interface.
:- pred main is det.
:- implementation.
main :- true.
    true, true.
    X = 1.
    io.nl(!IO).
Greet(Name) :- true.
?- main.
:- dynamic(p/1).
:- import_module "io".
:- type colour = red.
:- type pair(T, T) ---> pair(T).
:- type t ---> t(int) where equality is a, equality is b.
:- type u ---> u(int) where size is 3.
:- solver type s.
:- inst i == pred(in) is det.
:- inst j.
:- pred p(int::in, int) is det.
:- pred q(int) is det.
:- func f(int).
:- pred r `with_inst` i.
:- mode r `with_inst` i is det.
:- mode r(in) <= c(T).
:- typeclass c where [].
:- typeclass d(T) <= (T -> U) where [].
:- typeclass e(T) where [type t].
:- instance e(int) where [m/1 is p].
:- mutable(m, int, 0).
:- mutable(m, int, 0, ground, [fast]).
:- mutable(m, int, 0, ground, [constant, attach_to_io_state]).
:- pragma unroll(main/0).
:- pragma inline(main/0, always).
:- pragma inline(main).
:- pragma loop_check(main/0, [size_limit(3)]).
:- pragma foreign_decl("Fortran", "").
