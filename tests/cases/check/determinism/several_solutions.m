:- module several_solutions.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int, list.

:- pred factorial(int::in, int::out) is det.
factorial(0, 1).
factorial(Number, Number * Rest) :-
    factorial(Number - 1, Rest).

:- pred larger(int::in, int::in, int::out) is semidet.
larger(One, Other, Larger) :-
    ( One >= Other, Larger = One
    ; One < Other, Larger = Other
    ).

:- pred any(list(int)::in, int::out) is semidet.
any(Numbers, Number) :- member(Number, Numbers).

:- pred never is erroneous.
never.

:- func choice(int::in) = (int::out) is multi.
choice(Number) = Number.
choice(Number) = -Number.
