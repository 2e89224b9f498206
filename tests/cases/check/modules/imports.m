:- module imports.
:- interface.

:- implementation.
:- import_module lsit, nowhere, backjump, misnamed.
:- import_module imports.
:- import_module bool, bool.
:- import_module string.builder.
:- import_module family, family.secret, family.stranger.
:- include_module part, part.
:- type no_follow_on == list(int).
