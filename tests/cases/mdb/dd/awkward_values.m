% Values that have no plain literal, as arguments for a reference and in XML.
:- module awkward_values.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, list, type_desc, univ, version_array.
:- type test ---> test(pred(int::in) is semidet).
:- type note ---> note(text :: string, marks :: list(character)).

main(!IO) :- io.write_line(count, !IO).

:- func count = int.
count = length([
    one(note("a \"b\"\n<c>", ['\t'])),
    one([infinity, -infinity]),
    one(univ(('+') : character)),
    one(type_of([1])),
    one(test(even)),
    one(version_array([1, 2]))
]).

:- func one(T) = int.
one(_) = 1.
