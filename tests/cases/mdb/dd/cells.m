% Two calls that look alike, but for the contents of a mutable cell.
:- module cells.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, store.

main(!IO) :- io.write_line(count, !IO).

:- func count = int.
count = Count :-
    some [!Store] (
        store.init(!:Store),
        new_mutvar(0, Cell, !Store),
        bump(Cell, !Store),
        bump(Cell, !Store),
        get_mutvar(Cell, Count, !.Store, _)
    ).

:- pred bump(store_mutvar(int, S)::in, store(S)::di, store(S)::uo) is det.
bump(Cell, !Store) :-
    get_mutvar(Cell, Old, !Store),
    set_mutvar(Cell, Old * Old + 1, !Store).
