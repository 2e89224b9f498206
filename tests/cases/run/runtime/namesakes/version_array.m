:- module version_array.
:- interface.
:- type version_array(T) ---> version(T).
