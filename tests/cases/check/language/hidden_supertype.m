% An exported subtype needs its supertype's constructors in the interface.
:- module hidden_supertype.
:- interface.
:- type fruit.
:- type citrus =< fruit ---> lemon.
:- implementation.
:- type fruit ---> apple ; lemon.
