% The two zeros are equal, as literals, in patterns and in switches.
:- module signed_zero.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, float, list, string.

:- pred named(float::in, string::out) is semidet.
named(-1.5, "below").
named(0.0, "zero").
named(1.5, "above").

:- pred is_zero_pattern(float::in) is semidet.
is_zero_pattern(-0.0).

main(!IO) :-
    Zeros = map(det_to_float, ["0.0", "-0.0"]),
    filter_map(named, Zeros, Names),
    filter(is_zero_pattern, Zeros, Matched),
    print_line({Names, Matched, ( if named(-0.0, Name) then Name else "" )}, !IO),
    print_line(( if 0.0 = -0.0, X = -0.0, X = 0.0 then X else 1.0 ), !IO).
