% Well-moded code that a simpler analysis would refuse.
:- module corners.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, int, list.

:- type point ---> point(x :: int, y :: int).
:- type signal ---> go ; wait ; stop.
:- inst some(I) for list/1 ---> [I | list(I)].

main(!IO) :-
    Origin ^ x = 1,
    Moved ^ x = Origin ^ y,
    Origin ^ y = 2,
    Moved ^ y = 3,
    io.print_line({Origin, Moved}, !IO),
    same({go}, {go}),
    run(answer(_), !IO),
    with_bits(rotate, Bits),
    io.print_line(Bits, !IO),
    ( try [] Value = 6 * 7 then true ),
    io.print_line(Value, !IO),
    ( if next(wait, _) then true else io.print_line("no next", !IO) ),
    io.write_int(label(go), !IO), io.nl(!IO).

:- pred same({signal}::in(bound({bound(go)})), {signal}::in(bound({bound(go)}))) is det.
same(Both, Both).

:- pred answer(int::out, io::di, io::uo) is det.
answer(42, !IO) :- io.print_line("answered", !IO).

:- pred run(pred(io, io)::in(pred(di, uo) is det), io::di, io::uo) is det.
run(Action, !IO) :- Action(!IO).

:- pred rotate(list(int)::in(some(I)), list(int)::out(some(I))) is det.
rotate([Only], [Only]).
rotate([First, Second | Rest], [Second, First | Rest]).

:- inst bits == some(bound(0 ; 1)).
:- pred with_bits(pred(list(int), list(int))::in(pred(in(bits), out(bits)) is det), list(int)::out) is det.
with_bits(Change, Bits) :- Change([0, 1], Bits).

:- pred next(signal::in, signal::out) is semidet.
next(Signal, Next) :-
    require_complete_switch [Signal]
    ( Signal = go, Next = wait ; Signal = wait, fail ; Signal = stop, Next = go ).

% A call in the head does not hide the switch.
:- pred label(int::out, signal::in) is det.
label(abs(-1), go).
label(abs(-2), wait).
label(abs(-3), stop).

:- func label(signal) = int.
label(Signal) = Label :- label(Label, Signal).
