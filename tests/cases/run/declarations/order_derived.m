:- module order_derived.
:- interface.
:- func derived = string.
:- implementation.
:- import_module order_base, string.
:- mutable(text, string, base ++ " and more", ground, [constant]).
derived = Text :- get_text(Text).
