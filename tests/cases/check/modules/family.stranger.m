:- module family.stranger.
:- interface.
:- type t ---> t.
