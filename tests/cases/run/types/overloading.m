% Names that only their types tell apart, some of them not until a later goal.
:- module overloading.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, float, int, list, maybe, string.

:- type light ---> red ; green.
:- type fruit ---> red ; yellow.
:- type box(T) ---> box(content :: T, label :: string).

main(!IO) :-
    Sum = (func(A, B) = A + B * B - A),
    print_line(Sum(1.0, 3.0), !IO),
    Colours = [red, red, yellow],
    print_line(Colours, !IO),
    Answer = no,
    print_line(bool.not(Answer) : bool, !IO),
    print_line(length("four") + length([1]), !IO),
    print_line((box(1, "b") ^ content := "text"), !IO),
    print_line(list.map(maybe_is_light, [yes(red), no]), !IO).

:- func maybe_is_light(maybe(light)) = bool.
maybe_is_light(yes(_)) = yes.
maybe_is_light(no) = no.
