:- module unknown_type.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module type_desc.

:- some [T] pred hidden(type_desc::in, T::out) is det.
hidden(_, "text").

:- pred circular is det.
circular :- hidden(type_of(Value), Value).
