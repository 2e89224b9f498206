:- module damaged_encoding.
:- interface.
% café
