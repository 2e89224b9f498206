:- module insts.
:- interface.

:- implementation.
:- type light ---> red ; green.
:- type other ---> other.
:- inst ground == free.
:- inst loop == loop.
:- mode circle == circle.
:- inst open == bound(f(I)).
:- inst twice ---> red ; red.
:- inst vague == pred(in).
:- inst wide ---> 256u8.
:- inst foreign ---> builtin.red.
:- inst blue for light/0 ---> blue.
:- inst stop for light/0 ---> red.
:- pred a(light::stop) is det.
:- pred b(other::in(stop)) is det.
:- pred c(string::in(bound(1))) is det.
:- pred d(pred(int)::in(pred(in, out) is det)) is det.
:- pred e(T::in(I =< ground), T::in(I =< unique)) is det.
:- pred f(T::in(I =< bound(f(I)))) is det.
:- pred g(int::in) is semidt.
a(_). b(_). c(_). d(_). e(_, _). f(_). g(_).
