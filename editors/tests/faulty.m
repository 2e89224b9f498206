% A module with one error, for the tests that parse diagnostics.

:- module faulty.
:- interface.
:- type t == missing.
