% Arrays, stores, version arrays and lazy values.

:- module mutable_data.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module array, array2d, exception, int, lazy, list, store, version_array.

:- type tree ---> tip ; fork(tree, int, tree).

main(!IO) :-
    Scrambled = array.generate(11, func(I) = (I * 7) mod 11),
    builtin.copy(Scrambled, Copy),
    Sorted = array.sort(Scrambled),
    io.write_line({Sorted, Copy : array(int)}, !IO),
    ( if approx_binary_search(array([1, 3, 5]), 4, At) then
        io.write_line(At, !IO)
    else
        true
    ),
    try((pred(X::out) is det :- array.lookup(Sorted, -1, X)), Outside),
    io.write_line(Outside, !IO),
    io.write_line(lists(array2d([[1, 2], [3, 4]]) ^ elem(1, 0) := 9), !IO),

    Old = version_array([1, 2, 3]),
    New = Old ^ elem(0) := 7,
    Branch = Old ^ elem(2) := 9,
    io.write_line([Old, New ^ elem(1) := 8, Branch, New], !IO),

    new_ref(unsafe_promise_unique(constant_tree) : tree, Root, !IO),
    arg_ref(Root, 0, Left : generic_ref(tree, io), !IO),
    arg_ref(Left, 1, Label, !IO),
    set_ref_value(Label, 5, !IO),
    copy_ref_value(Root, Changed, !IO),
    io.write_line({Changed, constant_tree}, !IO),

    Lazy = delay(((func) = 6 * 7 :- trace [io(!S)] io.print_line("forced", !S))),
    io.write_line(force(Lazy), !IO),
    io.write_line(ordering(Lazy, val(42)), !IO).

:- func constant_tree = tree.
constant_tree = fork(fork(tip, 1, tip), 2, tip).
