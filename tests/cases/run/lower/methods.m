% Method calls that are resolved early, through tables, and from existential values.
:- module methods.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, pair, string.

:- typeclass sized(T) where [
    func size(T) = int,
    pred tag(T::in, U::in, string::out) is det,
    some [V] func inside(T) = V
].
:- typeclass convert(A, B) <= (A -> B) where [ func convert(A) = B ].

:- instance sized(int) where [
    size(_) = 1,
    tag(N, U, string(N) ++ "/" ++ string(U)),
    inside(N) = float_like(N)
].
:- instance sized(list(T)) <= sized(T) where [
    size(Xs) = foldl(func(X, N) = N + size(X), Xs, 0),
    tag(_, U, "list/" ++ string(U)),
    inside(Xs) = Xs
].
:- instance sized(pair(A, B)) <= (sized(A), sized(B)) where [
    size(A - B) = size(A) + size(B),
    (tag(A - _, U, Text) :- tag(A, {U, U}, Text)),
    inside(_ - B) = B
].
:- instance convert(int, string) where [ func(convert/1) is int_to_string ].

:- type float_like ---> float_like(int).
:- type box ---> some [T] box(T) => sized(T).

    % The type grows with each call, so no number of variants can cover it.
:- func nested(int, T) = int <= sized(T).
nested(N, X) = ( if N = 0 then size(X) else nested(N - 1, [X, X]) ).

:- pred show(box::in, io::di, io::uo) is det.
show(box(X), !IO) :-
    tag(X, 'c', Text),
    print_line({size(X), Text, inside(X)}, !IO).

main(!IO) :-
    foldl(show, ['new box'(7), 'new box'([[1, 2], [3]]), 'new box'(1 - [2, 3])], !IO),
    print_line(map(size, [[1], [2, 3]]), !IO),
    print_line(nested(12, 0), !IO),
    print_line(convert(42) : string, !IO).
