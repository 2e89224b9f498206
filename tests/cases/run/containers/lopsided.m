% Many small steps beside one large container, checked by their results.

:- module lopsided.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, string.
:- use_module bag, diet, eqvclass, set, set_tree234, sparse_bitset, tree_bitset.

main(!IO) :-
    command_line_arguments(Arguments, !IO),
    Size = ( if Arguments = [Text] then det_to_int(Text) else 300 ),
    Numbers = 1 .. Size,
    classes(Numbers, !IO),

    AddBag = (func(N, Bag) = bag.union(bag.from_list([N, 1]), Bag)),
    Bags = foldl(AddBag, Numbers, bag.init),
    print_line({bag.count(Bags) - 2 * Size, bag.count_value(Bags, 1) - Size}, !IO),

    Evens = diet.from_list(map(times(2), Numbers)),
    Near = (func(N) = diet.count(
        diet.intersect(diet.make_interval_set(2 * N - 2, 2 * N), Evens))),
    print_line(foldl(plus, map(Near, Numbers), 0) - 2 * Size, !IO),
    Left = foldl(drop_previous, Numbers, set_tree234.from_list([0 | Numbers])),
    print_line(set_tree234.count(Left), !IO),

    Spread = map((func(N) = N * 37), Numbers),
    print_line({sparse_bitset.count(sparse_bitset.from_list(Spread)) - Size,
        tree_bitset.count(tree_bitset.from_list([min_int | Spread])) - Size}, !IO).

    % Joins pairs, and then each pair to all before it: one class by remainder.
:- pred classes(list(int)::in, io::di, io::uo) is det.

classes(Numbers, !IO) :-
    Join = (func(N, Old) = eqvclass.ensure_equivalence(
        eqvclass.ensure_equivalence(Old, N, -N), N, N mod 3)),
    Classes = foldl(Join, Numbers, eqvclass.init),
    Size = length(Numbers),
    Least = (func(N) = eqvclass.get_minimum_element(Classes, N) + Size),
    print_line(sort_and_remove_dups(map(Least, Numbers)), !IO),
    Ones = set.from_list(filter((pred(N::in) is semidet :- abs(N) mod 3 = 1),
        -Size .. Size)),
    ( if eqvclass.get_equivalent_elements(Classes, 1) = Ones then
        print_line("the class of 1 is whole", !IO)
    else
        print_line("the class of 1 is wrong", !IO)
    ),
    Rest = eqvclass.remove_equivalent_elements(Classes, 1),
    print_line(length(eqvclass.partition_list(Rest)) : int, !IO),
    print_line(foldl((func(Set, Sum) = Sum + set.count(Set)),
        eqvclass.partition_list(Rest), set.count(Ones)) - 2 * Size, !IO).

:- func drop_previous(int, set_tree234.set_tree234(int)) = set_tree234.set_tree234(int).

drop_previous(N, Set) =
    ( if some [X] (set_tree234.member(X, Set), X < N) then
        set_tree234.delete(N - 1, Set)
    else
        Set
    ).
