% Overwriting a value in a hash table changes no other table.

:- module overwritten.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module hash_table, int, list.

:- pred collide(int::in, int::out) is det.
collide(Key, Key mod 2).

:- func fresh = (hash_table(int, list(int))::hash_table_uo) is det.
fresh = from_assoc_list(collide, []) ^ elem(1) := [1].

:- pred show(hash_table(int, list(int))::hash_table_ui, io::di, io::uo) is det.
show(Table, !IO) :- print_line(sort(to_assoc_list(Table)), !IO).

main(!IO) :-
    First = set(set(fresh, 3, [3]), 5, [5]),
    Copy = hash_table.copy(First),
    show(set(set(First, 1, 1 .. 3), 3, []), !IO),
    show(det_update(Copy, 5, [0]), !IO),
    show(fresh, !IO).
