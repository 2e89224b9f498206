% Each branch of a try goal, with and without the I/O state.
:- module try_goals.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list.

main(!IO) :-
    attempt(0, !IO), attempt(1, !IO), attempt(2, !IO), attempt(3, !IO), attempt(4, !IO),
    ( try [io(!IO)] (
        ( try [io(!IO)] ( print_line("inner", !IO), throw(1.5) ) then true catch "text" -> true )
    ) then
        true
    catch Number ->
        print_line(Number : float, !IO)
    ).

:- pred attempt(int::in, io::di, io::uo) is cc_multi.
attempt(N, !IO) :-
    ( try [] risky(N, Result)
    then print_line(Result, !IO)
    else print_line("failed", !IO)
    catch "text" -> print_line("caught the text", !IO)
    catch [First | _] -> print_line(First + 1, !IO)
    catch_any Other -> print_line({Other}, !IO)
    ).

:- pred risky(int::in, string::out) is semidet.
risky(0, "fine").
risky(2, _) :- throw("text").
risky(3, _) :- throw([41]).
risky(4, _) :- throw("other text").
