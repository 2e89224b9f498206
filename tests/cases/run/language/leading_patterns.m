% Patterns that make a switch, or narrow a variable, from less usual places.
:- module leading_patterns.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, int, list, maybe.

    % The result is an input, and a call comes first in the body.
:- func tagged(bool) = maybe(int).
:- mode tagged(out) = in is det.
tagged(Flag) = no :- choose(no, Flag).
tagged(Flag) = yes(_) :- choose(yes, Flag).

:- pred choose(bool::in, bool::out) is det.
choose(Flag, Flag).

    % Both branches of the if-then-else take the same term apart.
:- pred scaled(maybe(int)::in, int::in, int::out) is det.
scaled(Maybe, Sign, Result) :-
    (
        ( if Sign > 0 then Maybe = yes(Result) else Maybe = yes(N), Result = -N )
    ;
        Maybe = no,
        Result = 0
    ).

:- func first(list(T)::in(non_empty_list)) = (T::out) is det.
first([X | _]) = X.

:- pred leader(list(T)::in, T::out) is semidet.
leader(List @ [_ | _], X) :- X = first(List).

:- impure func noted(int) = maybe(int).
noted(N) = yes(N) :- impure impure_true.

main(!IO) :-
    promise_pure ( if impure yes(F0) = noted(8) then F = F0 else F = 0 ),
    tagged(A) = no,
    tagged(B) = yes(1),
    scaled(yes(4), 1, C),
    scaled(yes(4), -1, D),
    scaled(no, 1, E),
    print_line({A, B, C, D, E, F, ( if leader([7], X) then X else 0 )}, !IO).
