% Each of these is det only if its disjunction is seen to be a complete switch.
:- module switches.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, maybe, solutions.

:- type colour ---> red ; green ; blue ; grey(int).
:- type primary =< colour ---> red ; green ; blue.
:- inst warm for colour/0 ---> red ; green.

main(!IO) :-
    Colours = [red, green, blue, grey(5)],
    io.print_line(map(aliased, Colours), !IO),
    io.print_line(map(grouped, Colours), !IO),
    io.print_line(map(nested, Colours), !IO),
    io.print_line(map(deep, [[], [no], [yes(1)], [no, no], [yes(2), no]]), !IO),
    io.print_line({warm(green), primary(blue), both(red, no)}, !IO),
    io.print_line(map(by_length, [[], [1], [1, 2], [1, 2, 3]]), !IO),
    solutions(overlapping(green), Names),
    io.print_line(Names, !IO).

:- func aliased(colour) = int.
aliased(Colour) = Number :-
    ( Colour = red, Number = 1
    ; Other = Colour, Other = green, Number = 2
    ; Number = 3, Colour = blue
    ; some [Shade] ( Colour = grey(Shade), Number = Shade )
    ).

:- func grouped(colour) = string.
grouped(Colour) = Text :-
    ( ( Colour = red ; Colour = grey(_) ), Text = "odd"
    ; ( Colour = green ; Colour = blue ), Text = "even"
    ).

:- func nested(colour) = list(int).
nested(Colour) = Numbers :-
    ( Colour = red, Numbers = []
    ; ( Colour = green, Number = 1 ; Colour = blue, Number = 2 ; Colour = grey(Number) ),
      Numbers = [Number]
    ).

:- func deep(list(maybe(int))) = int.
deep([]) = -1.
deep([no]) = 0.
deep([yes(Number)]) = Number.
deep([_, _ | _]) = 99.

:- func warm(colour::in(warm)) = (int::out) is det.
warm(red) = 1.
warm(green) = 2.

:- func primary(primary) = int.
primary(Primary) = Number :-
    Colour = coerce(Primary) : colour,
    ( Colour = red, Number = 1 ; Colour = green, Number = 2 ; Colour = blue, Number = 3 ).

:- func both(colour::in(warm), maybe(int)::in) = (int::out) is det.
both(red, no) = 1.
both(green, no) = 2.
both(red, yes(_)) = 3.
both(green, yes(_)) = 4.

:- pred overlapping(colour::in(warm), string::out) is multi.
overlapping(Colour, Name) :-
    ( ( Colour = red ; Colour = green ), Name = "warm"
    ; Colour = green, Name = "green"
    ).

:- func by_length(list(int)) = string.
by_length(Numbers) = Text :-
    ( ( Numbers = [], Word = "none" ; Numbers = [_], Word = "one" ; Numbers = [_, _], Word = "two" ),
      Text = Word
    ; Numbers = [_, _, _ | _], Text = "many"
    ).
