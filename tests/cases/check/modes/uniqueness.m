:- module uniqueness.
:- interface.
:- type t ---> t.
:- implementation.
:- import_module io.

:- pred reuse(io::di, io::uo) is det.
reuse(IO0, IO) :-
    io.write_string("one", IO0, _IO1),
    io.write_string("two", IO0, IO).

:- pred shared(io::in, io::uo) is det.
shared(IO0, IO) :-
    io.nl(IO0, IO).

:- pred captured(io::di, io::uo) is det.
captured(IO0, IO) :-
    Print = (pred(Last::uo) is det :- io.nl(IO0, Last)),
    Print(IO).

:- pred same(string::in, string::uo) is det.
same(Text, Text).

:- pred borrowed(string::ui) is det.
borrowed(Text) :- consume(Text).

:- pred consume(string::di) is det.
consume(_).
