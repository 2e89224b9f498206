% Modes and determinisms are inferred through mutual recursion.
:- module inferred.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

main(!IO) :-
    ( if is_even([1, 2]) then say("even", !IO) else say("odd", !IO) ),
    count(Count, [1, 2, 3]),
    say(Count, !IO).

is_even([]).
is_even([_ | Rest]) :- is_odd(Rest).
is_odd([_ | Rest]) :- is_even(Rest).

count(0, []).
count(Count + 1, [_ | Rest]) :- count(Count, Rest).

say(Value, !IO) :- io.print_line(Value, !IO).
