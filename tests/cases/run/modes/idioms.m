% Idioms of real programs whose modes or determinism take some care to see.
:- module idioms.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module array, bool, char, exception, int, list, map, maybe, pair, solutions, store, string.

:- type settings ---> settings(name :: string, verbose :: bool).
:- type handler ---> handler(pred(int, int)).
:- inst handler for handler/0 ---> handler(pred(in, out) is det).
:- mutable(current, handler, handler(double), handler, [untrailed, attach_to_io_state]).

main(!IO) :-
    io.print_line(level(settings("a", yes)), !IO),
    ( if sign(Sign, ['-', '1'], _) then io.print_line(Sign, !IO) else true ),
    Set = (pred(Index::in, Old::in, New::out) is det :- array.set(Index, Index, Old, New)),
    list.foldl(Set, [1, 2], array.init(3, 0), Array0),
    clear([2], Array0, Array1),
    array.set(0, 9, Array1, Array),
    io.print_line(array.lookup(Array1, 0) : int, !IO),
    io.print_line(array.to_list(Array) : list(int), !IO),
    get_current(handler(Handler), !IO),
    Handler(21, Answer),
    io.print_line(Answer, !IO),
    try(double(2), Result),
    ( Result = succeeded(Four), io.print_line(Four, !IO) ; Result = exception(_), rethrow(Result) ),
    list.foldl(list.foldl(add), [[1, 2], [3]], 0, Sum),
    io.print_line(Sum, !IO),
    Table = map.from_assoc_list(["k" - yes(1)]),
    ( if map.search(Table, "k", yes(_)) then io.print_line("found", !IO) else true ),
    some [!Store] (
        store.init(!:Store),
        store.new_mutvar(5, Cell, !Store),
        store.get_mutvar(Cell, Five, !.Store, _)
    ),
    ( if io.print_line(Five, !IO), Five > 0 then true else throw("unreachable") ),
    order(Order, {1, 2}, {1, 3}),
    io.print_line(Order, !IO).

:- func level(settings) = int.
level(Settings) = Level :-
    ( Settings ^ verbose = yes, Level = 1 ; Settings ^ verbose = no, Level = 0 ).

:- pred sign(int::out, list(char)::in, list(char)::out) is semidet.
sign(1) --> ['+'].
sign(-1) --> ['-'].

:- pred clear(list(int)::in, array(int)::in, array(int)::out) is det.
clear([], !Array).
clear([Index | Indexes], !Array) :-
    array.set(Index, 0, !Array),
    clear(Indexes, !Array).

:- pred double(int::in, int::out) is det.
double(Number, Number * 2).

:- pred add(int::in, int::in, int::out) is det.
add(Number, Sum, Sum + Number).

:- pred order(comparison_result::uo, {int, int}::in, {int, int}::in) is det.
order(Order, {A, B}, {C, D}) :-
    compare(First, A, C),
    ( First = (=), compare(Order, B, D)
    ; ( First = (<) ; First = (>) ), Order = First
    ).
