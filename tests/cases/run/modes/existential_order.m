% `type_of` does not read its argument, but must still wait for the goal that binds its type.
:- module existential_order.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module type_desc.

:- type box ---> some [T] box(T).

main(!IO) :-
    describe(Name, 'new box'(1.5)),
    io.print_line(Name, !IO),
    io.print_line(type_name(type_of(Hidden)), !IO),
    hidden(Hidden).

:- pred describe(string::out, box::in) is det.
describe(type_name(type_of(Value)), box(Value)).

:- some [T] pred hidden(T::out) is det.
hidden("text").
