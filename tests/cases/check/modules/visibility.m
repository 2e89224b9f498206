:- module visibility.
:- interface.
:- type a == bool.
:- type b == local.
:- type c == maybe(int).
:- implementation.
:- import_module bool, family.
:- use_module pair.
:- type local ---> local.
:- type d == pair(int, int).
:- type e == kept.
:- type shared ---> mine.
:- type f == shared.
:- type g == strng.
:- type h == bool(int).
:- type i == family.bool.
:- type bool.j ---> j.
:- type k__l ---> l.
:- instance closed(int) where [].
