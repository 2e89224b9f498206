:- module family.
:- interface.
:- type shared ---> shared.
:- typeclass closed(T).
:- implementation.
:- type kept ---> kept.
:- typeclass closed(T) where [].
:- module secret.
:- interface.
:- end_module secret.
