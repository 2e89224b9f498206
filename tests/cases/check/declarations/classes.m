:- module classes.
:- interface.
:- typeclass never_defined(T).
:- typeclass differs(T) <= shown(T).
:- typeclass shown(T) where [func show(T) = string].
:- implementation.
:- typeclass differs(T) where [].
:- typeclass circular(T) <= circular(T) where [].
:- typeclass loose(T) <= shown(U) where [].
:- typeclass methods(T) where [
    pred no_mode(T),
    pred no_determinism(T::in),
    func unrelated = int,
    some [T] pred hides(T::out) is det
].
show(_) = "".
:- pred ambiguous is det <= shown(T).
ambiguous.
:- some [T] pred backwards(T::in) is det <= shown(T).
:- pragma external_pred(backwards/1).
:- pred forwards(T::in) is det => shown(T).
:- pragma external_pred(forwards/1).
