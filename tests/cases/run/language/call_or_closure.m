% Where only a library closure makes a call ambiguous, the call is meant.
:- module call_or_closure.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, list, string.

main(!IO) :-
    print_line(length([1, 2]), !IO),
    print_line({reverse([1, 2]), map(char.to_upper, ['a']), map(string.to_upper, ["b"])}, !IO).
