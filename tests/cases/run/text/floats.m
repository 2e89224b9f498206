:- module floats.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, list, math, string, showing.

main(!IO) :-
    show("written", [0.1 + 0.2, 1.0e15, 1.0e14, 1.0e-5, -0.0, float.max, infinity], !IO),
    show("to int", [ceiling_to_int(-1.5), floor_to_int(-1.5), round_to_int(-1.5),
        round_to_int(2.5), truncate_to_int(-1.9)], !IO),
    show("powers", [float.pow(-2.0, 3), float.pow(2.0, -2), float.pow(0.0, 0), sqrt(6.25)], !IO),
    show("roots", [solve_quadratic(1.0, -3.0, 2.0), solve_quadratic(1.0, 2.0, 1.0),
        solve_quadratic(1.0, 0.0, 1.0)], !IO),
    Odd = infinity - infinity,
    show("finite", filter(is_finite, [1.0, Odd, infinity]) : list(float), !IO),
    show("nan", filter(is_nan, [1.0, Odd, infinity]) : list(float), !IO),
    show("read", accepted(to_float, ["1e3", "-.5", "1 ", "1e999", ""]), !IO),
    guard("ln", ((func) = ln(0.0)), !IO),
    guard("by zero", ((func) = 1.0 / 0.0), !IO).
