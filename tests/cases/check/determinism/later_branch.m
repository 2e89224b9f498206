:- module later_branch.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module int, io, require.

% The third branch needs the state that the first destroys, though the second does not.
:- pred choose(int::in, int::out, io::di, io::uo) is cc_multi.
choose(N, Choice, !IO) :-
    ( io.nl(!IO), N > 5, Choice = 1
    ; N > 3, error("too small")
    ; Choice = 3
    ).
