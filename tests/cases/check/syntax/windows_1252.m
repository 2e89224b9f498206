:- module windows_1252.
:- interface.
% café
:- type t ---> t.
