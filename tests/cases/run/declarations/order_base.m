:- module order_base.
:- interface.
:- func base = string.
:- implementation.
:- mutable(text, string, "base", ground, [constant]).
base = Text :- get_text(Text).
