% Two values together, written `First - Second'.

:- module pair.
:- interface.

    % A pair. With one parameter, both sides are alike.
:- type pair(T1, T2)
    --->    (T1 - T2).
:- type pair(T) == pair(T, T).
:- inst pair(I1, I2) for pair/2
    --->    (I1 - I2).
:- inst pair(I) == pair(I, I).

    % The left side.
:- func fst(pair(T1, T2)) = T1.
:- pred fst(pair(T1, T2)::in, T1::out) is det.

    % The right side.
:- func snd(pair(T1, T2)) = T2.
:- pred snd(pair(T1, T2)::in, T2::out) is det.

    % The constructor, as a function.
:- func pair(T1, T2) = pair(T1, T2).

%---------------------------------------------------------------------------%

:- implementation.

fst(Pair) = Item :-
    fst(Pair, Item).

fst(First - _, First).

snd(Pair) = Item :-
    snd(Pair, Item).

snd(_ - Second, Second).

pair(First, Second) = First - Second.
