:- module submodules.separate.
:- interface.
:- func name = string.
:- implementation.
name = secret ++ "separate".
