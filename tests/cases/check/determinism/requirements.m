:- module requirements.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module exception, int.

:- type colour ---> red ; green ; blue.

:- pred complete(colour::in) is semidet.
complete(Colour) :-
    require_complete_switch [Colour] ( Colour = red ; Colour = green ).

:- pred no_switch(colour::in) is semidet.
no_switch(Colour) :-
    require_complete_switch [Colour] ( Colour = red ; semidet_true ).

:- pred arms(colour::in, int::in) is semidet.
arms(Colour, Number) :-
    require_switch_arms_det [Colour] ( Colour = red ; Colour = green, Number > 0 ).

:- pred required(int::in) is semidet.
required(Number) :- require_det Number > 0.

:- pred tighter(int::out) is semidet.
tighter(Number) :- require_semidet Number = 1.

:- pred traced(int::in) is det.
traced(Number) :- trace [run_time(env("VERBOSE"))] Number > 0.

:- pred parallel(int::in) is semidet.
parallel(Number) :- Number > 0 & Number < 9.

:- pred no_else(int::in) is cc_multi.
no_else(Number) :- ( try [] Number > 0 then true catch_any _ -> true ).
