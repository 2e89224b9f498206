:- module structure.
:- type early ---> early.
:- interface.
    :- module inner.
    :- interface.
    :- implementation.
    :- end_module inner.
:- implementation.
    :- module inner.
    :- end_module outer.
    :- module other.hidden.
    :- implementation.
    :- end_module hidden.
:- end_module structure.
:- module unended.
:- interface.
