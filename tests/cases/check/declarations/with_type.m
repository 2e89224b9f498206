:- module with_type.
:- interface.

:- implementation.
:- pred a `with_type` int.
:- pred b `with_type` pred(int) `with_inst` (pred(in, out) is det).
:- pred c(int).
:- mode c `with_inst` ground.
b(_).
