% Every kind of set against a sorted list.

:- module set_models.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, steps.
:- use_module diet, fat_sparse_bitset, fatter_sparse_bitset, ranges, set.
:- use_module set_bbbtree, set_ctree234, set_ordlist, set_tree234, set_unordlist.
:- use_module sparse_bitset, tree_bitset.

main(!IO) :-
    check("set", set.list_to_set,
        set.to_sorted_list, set.count, set.contains,
        set.union, set.intersect, set.difference, !IO),
    check("set_ordlist", set_ordlist.list_to_set,
        set_ordlist.to_sorted_list, set_ordlist.count, set_ordlist.contains,
        set_ordlist.union, set_ordlist.intersect, set_ordlist.difference, !IO),
    check("set_tree234", set_tree234.list_to_set,
        set_tree234.to_sorted_list, set_tree234.count, set_tree234.contains,
        set_tree234.union, set_tree234.intersect, set_tree234.difference, !IO),
    check("set_ctree234", set_ctree234.list_to_set,
        set_ctree234.to_sorted_list, set_ctree234.count, set_ctree234.contains,
        set_ctree234.union, set_ctree234.intersect, set_ctree234.difference, !IO),
    check("set_bbbtree", set_bbbtree.list_to_set,
        set_bbbtree.to_sorted_list, set_bbbtree.count, set_bbbtree.contains,
        set_bbbtree.union, set_bbbtree.intersect, set_bbbtree.difference, !IO),
    check("set_unordlist", set_unordlist.list_to_set,
        set_unordlist.to_sorted_list, set_unordlist.count, set_unordlist.contains,
        set_unordlist.union, set_unordlist.intersect, set_unordlist.difference, !IO),
    check("sparse_bitset", sparse_bitset.list_to_set,
        sparse_bitset.to_sorted_list, sparse_bitset.count, sparse_bitset.contains,
        sparse_bitset.union, sparse_bitset.intersect, sparse_bitset.difference, !IO),
    check("fat_sparse_bitset", fat_sparse_bitset.list_to_set,
        fat_sparse_bitset.to_sorted_list, fat_sparse_bitset.count, fat_sparse_bitset.contains,
        fat_sparse_bitset.union, fat_sparse_bitset.intersect, fat_sparse_bitset.difference, !IO),
    check("fatter_sparse_bitset", fatter_sparse_bitset.list_to_set,
        fatter_sparse_bitset.to_sorted_list, fatter_sparse_bitset.count, fatter_sparse_bitset.contains,
        fatter_sparse_bitset.union, fatter_sparse_bitset.intersect, fatter_sparse_bitset.difference, !IO),
    check("tree_bitset", tree_bitset.list_to_set,
        tree_bitset.to_sorted_list, tree_bitset.count, tree_bitset.contains,
        tree_bitset.union, tree_bitset.intersect, tree_bitset.difference, !IO),
    check("diet", diet.list_to_set,
        diet.to_sorted_list, diet.count, diet.contains,
        diet.union, diet.intersect, diet.difference, !IO),
    check("ranges", ranges.from_list,
        ranges.to_sorted_list, ranges.count, ranges.contains,
        ranges.union, ranges.intersect, ranges.difference, !IO),
    agree("cuts", cut_step, [], !IO).

:- pred check(string::in, (func(list(int)) = S)::in, (func(S) = list(int))::in,
    (func(S) = int)::in, pred(S, int)::in(pred(in, in) is semidet),
    (func(S, S) = S)::in, (func(S, S) = S)::in, (func(S, S) = S)::in,
    io::di, io::uo) is det.

check(Name, From, To, Count, Contains, Union, Intersect, Difference, !IO) :-
    Step = (pred(Choice::in, X::in, {Old, Before}::in, {New, After}::out)
            is semidet :-
        Xs = [X * X, X mod 30, X mod 30 + 1, X * X],
        ( if Choice < 3 then
            New = Union(Old, From(Xs)),
            After = sort_and_remove_dups(Xs ++ Before)
        else if Choice < 7 then
            New = Difference(Old, From(Xs)),
            After = delete_elems(Before, Xs)
        else
            Kept = filter((pred(Y::in) is semidet :- Y mod 7 \= X mod 7), Before),
            New = Intersect(From([9999 | Kept]), Old),
            After = Kept
        ),
        To(New) = After,
        Count(New) = length(After),
        ( if member(X, After) then Contains(New, X) else not Contains(New, X) )
    ),
    agree(Name, Step, {From([]), []}, !IO).

    % Also shows that a bitset has one form, however it was made.
:- pred cut_step(int::in, int::in, list(int)::in, list(int)::out) is semidet.

cut_step(Choice, X, Old, Model) :-
    Model = sort_and_remove_dups([X * X * Choice | take_upto(8, Old)]),
    filter((pred(Y::in) is semidet :- Y =< X), Model, Low, High),
    Tree = tree_bitset.list_to_set(Model),
    tree_bitset.remove_gt(Tree, X) = tree_bitset.list_to_set(Low),
    tree_bitset.remove_leq(Tree, X) = tree_bitset.list_to_set(High),
    Sparse = sparse_bitset.list_to_set(Model),
    sparse_bitset.remove_gt(Sparse, X) = sparse_bitset.list_to_set(Low),
    sparse_bitset.remove_leq(Sparse, X) = sparse_bitset.list_to_set(High),
    diet.split(X, diet.list_to_set(Model), _, _, Above),
    diet.to_sorted_list(Above) = High,
    set_ctree234.verify_depths(set_ctree234.list_to_set(Model), Depths),
    all_same(Depths),
    length(Depths) = length(Model) + 1.
