:- module calendar.
:- interface.
:- type duration ---> short ; long.
