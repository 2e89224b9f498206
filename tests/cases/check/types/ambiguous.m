:- module ambiguous.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module bool, io, maybe.

:- pred show(io::di, io::uo) is det.
show(!IO) :-
    io.write(no, !IO).
