% Closures in variables, a line that only calls the library, and a type with its own equality.
:- module closures.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.
:- type parity ---> parity(int) where equality is same_parity.

main(!IO) :-
    Near = (pred(X::in, Y::out) is multi :- ( Y = X - 1 ; Y = X + 1 )),
    Half = (func(X::in) = (Y::out) is semidet :- X mod 2 = 0, Y = X / 2),
    Say = (pred(X::in, !.S::di, !:S::uo) is det :- io.write_line(X + 0, !S)),
    use(Near, Half, Say, int.even, !IO),
    io.write_string("done\n", !IO),
    ( if same(parity(1), parity(3)) then true else io.nl(!IO) ).

:- pred use(pred(T, T)::in(pred(in, out) is multi), (func(int) = int)::in(func(in) = out is semidet),
    pred(int, io, io)::in(pred(in, di, uo) is det), pred(int)::in(pred(in) is semidet),
    io::di, io::uo) is det.
use(_Near, _Half, Say, _Even, !IO) :- Say(1, !IO).

:- pred same(T::in, T::in) is semidet.
same(X, X).

:- pred same_parity(parity::in, parity::in) is semidet.
same_parity(A, B) :-
    promise_equivalent_solutions [Even] (
        A = parity(X), B = parity(Y), Even = (X - Y) mod 2
    ),
    Even = 0.
