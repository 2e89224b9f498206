:- module unknown_names.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module int, io, list.

:- type point ---> point(x :: int, y :: int).

:- pred lacks_state(io::di, io::uo) is det.
lacks_state(!IO) :- io.write_string("hello").

:- pred function_as_goal is semidet.
function_as_goal :- int.abs(1).

:- func misspelt(list(int)) = int.
misspelt(Numbers) = lenght(Numbers).

:- func not_imported(string) = string.
not_imported(Text) = to_upper(Text).

:- func too_few = point.
too_few = point(1).

:- func no_field(point) = point.
no_field(Point) = Point ^ z := 1.

:- pred habits(int::in) is semidet.
habits(N) :- N == 1, (!).
