% Balanced search trees with one to three keys in a node. Most programs use
% them through the module `map'. An operation on one key takes O(log n) time.

:- module tree234.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module maybe.
:- use_module pretty_printer.

    % Associates values with keys, which compare/3 orders.
:- type tree234(K, V).

    % A tree with no key, and a tree with one.
:- func init = tree234(K, V).
:- pred init(tree234(K, V)::uo) is det.
:- func singleton(K, V) = tree234(K, V).

    % Tests for the presence of keys.
:- pred is_empty(tree234(K, V)::in) is semidet.
:- pred is_non_empty(tree234(K, V)::in) is semidet.

    % The trees hold the same pairs. Unification also compares their shapes.
:- pred equal(tree234(K, V)::in, tree234(K, V)::in) is semidet.

    % The number of keys.
:- func count(tree234(K, V)) = int.
:- pred count(tree234(K, V)::in, int::out) is det.
:- func ucount(tree234(K, V)) = uint.
:- pred ucount(tree234(K, V)::in, uint::out) is det.

%---------------------------------------------------------------------------%
% Searching

    % Each pair, by ascending key.
:- pred member(tree234(K, V)::in, K::out, V::out) is nondet.

    % The value of a key. If it is absent, search fails and lookup throws.
:- pred search(tree234(K, V)::in, K::in, V::out) is semidet.
:- func lookup(tree234(K, V), K) = V.
:- pred lookup(tree234(K, V)::in, K::in, V::out) is det.

    % The pair with the greatest key not above the given one. If there is none,
    % search fails and lookup throws.
:- pred lower_bound_search(tree234(K, V)::in, K::in, K::out, V::out) is semidet.
:- pred lower_bound_lookup(tree234(K, V)::in, K::in, K::out, V::out) is det.

    % The same for the least key not below the given one.
:- pred upper_bound_search(tree234(K, V)::in, K::in, K::out, V::out) is semidet.
:- pred upper_bound_lookup(tree234(K, V)::in, K::in, K::out, V::out) is det.

    % The greatest key, and the least.
:- func max_key(tree234(K, V)) = K is semidet.
:- pred max_key(tree234(K, V)::in, K::out) is semidet.
:- func min_key(tree234(K, V)) = K is semidet.
:- pred min_key(tree234(K, V)::in, K::out) is semidet.

%---------------------------------------------------------------------------%
% Changing

    % Adds a pair. Fails if the key is present.
:- pred insert(K::in, V::in, tree234(K, V)::in, tree234(K, V)::out) is semidet.

    % Returns the key's value if it has one, and adds the pair otherwise.
:- pred search_insert(K::in, V::in, maybe(V)::out, tree234(K, V)::in,
    tree234(K, V)::out) is det.

    % Gives a key another value. Fails if it is absent.
:- pred update(K::in, V::in, tree234(K, V)::in, tree234(K, V)::out) is semidet.

    % Gives a key a value, whether it was present or not.
:- func set(tree234(K, V), K, V) = tree234(K, V).
:- pred set(K::in, V::in, tree234(K, V)::in, tree234(K, V)::out) is det.

    % Applies the closure to a key's value. Fails if it is absent.
:- pred transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    tree234(K, V)::in, tree234(K, V)::out) is semidet.

    % Drops a key, if it is present.
:- func delete(tree234(K, V), K) = tree234(K, V).
:- pred delete(K::in, tree234(K, V)::in, tree234(K, V)::out) is det.

    % Drops a key and returns its value. Fails if it is absent.
:- pred remove(K::in, V::out, tree234(K, V)::in, tree234(K, V)::out) is semidet.

    % Takes out the pair with the least key.
:- pred remove_smallest(K::out, V::out, tree234(K, V)::in, tree234(K, V)::out)
    is semidet.

%---------------------------------------------------------------------------%
% Converting

    % The contents, by ascending key.
:- func keys(tree234(K, V)) = list(K).
:- pred keys(tree234(K, V)::in, list(K)::out) is det.
:- func values(tree234(K, V)) = list(V).
:- pred values(tree234(K, V)::in, list(V)::out) is det.
:- pred keys_and_values(tree234(K, V)::in, list(K)::out, list(V)::out) is det.
:- func tree234_to_assoc_list(tree234(K, V)) = assoc_list(K, V).
:- pred tree234_to_assoc_list(tree234(K, V)::in, assoc_list(K, V)::out) is det.

    % The list is the tree's keys in ascending order.
:- pred sorted_keys_match(tree234(K, V)::in, list(K)::in) is semidet.

    % A tree of the pairs. Of two with one key, the later stays.
:- func assoc_list_to_tree234(assoc_list(K, V)) = tree234(K, V).
:- pred assoc_list_to_tree234(assoc_list(K, V)::in, tree234(K, V)::out) is det.

    % Builds a tree in linear time from strictly ascending, or descending,
    % keys.
:- pred from_sorted_assoc_list(assoc_list(K, V)::in, tree234(K, V)::out) is det.
:- pred from_rev_sorted_assoc_list(assoc_list(K, V)::in, tree234(K, V)::out)
    is det.

    % The tree as a document for the pretty printer.
:- func tree234_to_doc(tree234(K, V)) = pretty_printer.doc.
:- pragma obsolete(func(tree234_to_doc/1), [pretty_printer.tree234_to_doc/1]).

%---------------------------------------------------------------------------%
% Traversing. A digit in a name is the number of accumulators.

    % Updates accumulators with each pair, by ascending key.
:- func foldl(func(K, V, A) = A, tree234(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), tree234(K, V), A, A).
:- mode foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldl(in(pred(in, in, mdi, muo) is cc_multi), in, mdi, muo) is cc_multi.
:- pred foldl2(pred(K, V, A, A, B, B), tree234(K, V), A, A, B, B).
:- mode foldl2(in(pred(in, in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, di, uo, di, uo) is det), in, di, uo, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, in, out, in, out) is semidet), in, in, out, in,
    out) is semidet.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.
:- mode foldl2(in(pred(in, in, in, out, in, out) is cc_multi), in, in, out, in,
    out) is cc_multi.
:- mode foldl2(in(pred(in, in, in, out, mdi, muo) is cc_multi), in, in, out,
    mdi, muo) is cc_multi.
:- mode foldl2(in(pred(in, in, in, out, di, uo) is cc_multi), in, in, out, di,
    uo) is cc_multi.
:- mode foldl2(in(pred(in, in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo)
    is cc_multi.
:- pred foldl3(pred(K, V, A, A, B, B, C, C), tree234(K, V), A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is det), in, in, out,
    in, out, in, out) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, mdi, muo) is det), in, in, out,
    in, out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, di, uo) is det), in, in, out,
    in, out, di, uo) is det.
:- mode foldl3(in(pred(in, in, in, out, di, uo, di, uo) is det), in, in, out,
    di, uo, di, uo) is det.
:- mode foldl3(in(pred(in, in, di, uo, di, uo, di, uo) is det), in, di, uo, di,
    uo, di, uo) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is semidet), in, in,
    out, in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, mdi, muo) is semidet), in, in,
    out, in, out, mdi, muo) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, di, uo) is semidet), in, in,
    out, in, out, di, uo) is semidet.
:- pred foldl4(pred(K, V, A, A, B, B, C, C, D, D), tree234(K, V), A, A, B, B, C,
    C, D, D).
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, in, out) is det), in,
    in, out, in, out, in, out, in, out) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, di, uo) is det), in,
    in, out, in, out, in, out, di, uo) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, di, uo, di, uo) is det), in,
    in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4(in(pred(in, in, in, out, di, uo, di, uo, di, uo) is det), in, in,
    out, di, uo, di, uo, di, uo) is det.
:- mode foldl4(in(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det), in, di,
    uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, in, out) is semidet),
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(in(pred(in, in, in, out, in, out, in, out, di, uo) is semidet),
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(K, V, A, A, B, B, C, C, D, D, E, E), tree234(K, V), A, A, B,
    B, C, C, D, D, E, E).
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), tree234(K, V), A,
    A, B, B, C, C, D, D, E, E, F, F).
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is det.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is semidet.

    % The same without the keys.
:- pred foldl_values(pred(V, A, A), tree234(K, V), A, A).
:- mode foldl_values(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_values(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_values(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_values(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_values(in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldl_values(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl_values(in(pred(in, in, out) is cc_multi), in, in, out)
    is cc_multi.
:- mode foldl_values(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldl_values(in(pred(in, mdi, muo) is cc_multi), in, mdi, muo)
    is cc_multi.
:- pred foldl2_values(pred(V, A, A, B, B), tree234(K, V), A, A, B, B).
:- mode foldl2_values(in(pred(in, in, out, in, out) is det), in, in, out, in,
    out) is det.
:- mode foldl2_values(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldl2_values(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2_values(in(pred(in, in, out, in, out) is semidet), in, in, out,
    in, out) is semidet.
:- mode foldl2_values(in(pred(in, in, out, mdi, muo) is semidet), in, in, out,
    mdi, muo) is semidet.
:- mode foldl2_values(in(pred(in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.
:- mode foldl2_values(in(pred(in, in, out, in, out) is cc_multi), in, in, out,
    in, out) is cc_multi.
:- mode foldl2_values(in(pred(in, in, out, mdi, muo) is cc_multi), in, in, out,
    mdi, muo) is cc_multi.
:- mode foldl2_values(in(pred(in, in, out, di, uo) is cc_multi), in, in, out,
    di, uo) is cc_multi.
:- pred foldl3_values(pred(V, A, A, B, B, C, C), tree234(K, V), A, A, B, B, C,
    C).
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out) is det.
:- mode foldl3_values(in(pred(in, in, out, in, out, mdi, muo) is det), in, in,
    out, in, out, mdi, muo) is det.
:- mode foldl3_values(in(pred(in, in, out, in, out, di, uo) is det), in, in,
    out, in, out, di, uo) is det.
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3_values(in(pred(in, in, out, in, out, mdi, muo) is semidet), in,
    in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_values(in(pred(in, in, out, in, out, di, uo) is semidet), in, in,
    out, in, out, di, uo) is semidet.
:- mode foldl3_values(in(pred(in, in, out, in, out, in, out) is cc_multi), in,
    in, out, in, out, in, out) is cc_multi.
:- mode foldl3_values(in(pred(in, in, out, in, out, mdi, muo) is cc_multi), in,
    in, out, in, out, mdi, muo) is cc_multi.
:- mode foldl3_values(in(pred(in, in, out, in, out, di, uo) is cc_multi), in,
    in, out, in, out, di, uo) is cc_multi.
:- pred foldl4_values(pred(V, A, A, B, B, C, C, D, D), tree234(K, V), A, A, B,
    B, C, C, D, D).
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, in, out) is det),
    in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, mdi, muo) is det),
    in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, di, uo, di, uo) is det), in,
    in, out, in, out, di, uo, di, uo) is det.
:- mode foldl4_values(in(pred(in, in, out, di, uo, di, uo, di, uo) is det), in,
    in, out, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(in(pred(in, di, uo, di, uo, di, uo, di, uo) is det), in,
    di, uo, di, uo, di, uo, di, uo) is det.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_values(in(pred(in, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5_values(pred(V, A, A, B, B, C, C, D, D, E, E), tree234(K, V), A,
    A, B, B, C, C, D, D, E, E).
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl5_values(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6_values(pred(V, A, A, B, B, C, C, D, D, E, E, F, F),
    tree234(K, V), A, A, B, B, C, C, D, D, E, E, F, F).
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    di, uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    in, out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet.
:- mode foldl6_values(in(pred(in, in, out, in, out, in, out, in, out, in, out,
    di, uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet.

    % Updates accumulators with each pair, by descending key.
:- func foldr(func(K, V, A) = A, tree234(K, V), A) = A.
:- pred foldr(pred(K, V, A, A), tree234(K, V), A, A).
:- mode foldr(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldr(in(pred(in, in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldr(in(pred(in, in, mdi, muo) is cc_multi), in, mdi, muo) is cc_multi.
:- pred foldr2(pred(K, V, A, A, B, B), tree234(K, V), A, A, B, B).
:- mode foldr2(in(pred(in, in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldr2(in(pred(in, in, in, out, mdi, muo) is det), in, in, out, mdi,
    muo) is det.
:- mode foldr2(in(pred(in, in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, di, uo, di, uo) is det), in, di, uo, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, in, out, in, out) is semidet), in, in, out, in,
    out) is semidet.
:- mode foldr2(in(pred(in, in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldr2(in(pred(in, in, in, out, di, uo) is semidet), in, in, out, di,
    uo) is semidet.
:- pred foldr3(pred(K, V, A, A, B, B, C, C), tree234(K, V), A, A, B, B, C, C).
:- mode foldr3(in(pred(in, in, in, out, in, out, in, out) is det), in, in, out,
    in, out, in, out) is det.
:- mode foldr3(in(pred(in, in, in, out, in, out, mdi, muo) is det), in, in, out,
    in, out, mdi, muo) is det.
:- mode foldr3(in(pred(in, in, in, out, in, out, di, uo) is det), in, in, out,
    in, out, di, uo) is det.
:- mode foldr3(in(pred(in, in, in, out, di, uo, di, uo) is det), in, in, out,
    di, uo, di, uo) is det.
:- mode foldr3(in(pred(in, in, di, uo, di, uo, di, uo) is det), in, di, uo, di,
    uo, di, uo) is det.
:- mode foldr3(in(pred(in, in, in, out, in, out, in, out) is semidet), in, in,
    out, in, out, in, out) is semidet.
:- mode foldr3(in(pred(in, in, in, out, in, out, mdi, muo) is semidet), in, in,
    out, in, out, mdi, muo) is semidet.
:- mode foldr3(in(pred(in, in, in, out, in, out, di, uo) is semidet), in, in,
    out, in, out, di, uo) is semidet.
:- pred foldr4(pred(K, V, A, A, B, B, C, C, D, D), tree234(K, V), A, A, B, B, C,
    C, D, D).
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, in, out) is det), in,
    in, out, in, out, in, out, in, out) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, di, uo) is det), in,
    in, out, in, out, in, out, di, uo) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, di, uo, di, uo) is det), in,
    in, out, in, out, di, uo, di, uo) is det.
:- mode foldr4(in(pred(in, in, in, out, di, uo, di, uo, di, uo) is det), in, in,
    out, di, uo, di, uo, di, uo) is det.
:- mode foldr4(in(pred(in, in, di, uo, di, uo, di, uo, di, uo) is det), in, di,
    uo, di, uo, di, uo, di, uo) is det.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, in, out) is semidet),
    in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr4(in(pred(in, in, in, out, in, out, in, out, di, uo) is semidet),
    in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr5(pred(K, V, A, A, B, B, C, C, D, D, E, E), tree234(K, V), A, A, B,
    B, C, C, D, D, E, E).
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldr5(in(pred(in, in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr6(pred(K, V, A, A, B, B, C, C, D, D, E, E, F, F), tree234(K, V), A,
    A, B, B, C, C, D, D, E, E, F, F).
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is det.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldr6(in(pred(in, in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is semidet.

    % Transforms each value, with or without sight of its key.
:- func map_values(func(K, V) = W, tree234(K, V)) = tree234(K, W).
:- pred map_values(pred(K, V, W), tree234(K, V), tree234(K, W)).
:- mode map_values(in(pred(in, in, out) is det), in, out) is det.
:- mode map_values(in(pred(in, in, out) is semidet), in, out) is semidet.
:- func map_values_only(func(V) = W, tree234(K, V)) = tree234(K, W).
:- pred map_values_only(pred(V, W), tree234(K, V), tree234(K, W)).
:- mode map_values_only(in(pred(in, out) is det), in, out) is det.
:- mode map_values_only(in(pred(in, out) is semidet), in, out) is semidet.

    % The same, dropping the pairs for which the closure fails.
:- pred filter_map_values(pred(K, V, W)::in(pred(in, in, out) is semidet),
    tree234(K, V)::in, tree234(K, W)::out) is det.
:- pred filter_map_values_only(pred(V, W)::in(pred(in, out) is semidet),
    tree234(K, V)::in, tree234(K, W)::out) is det.

    % Transforms each value and updates accumulators, by ascending key.
:- pred map_foldl(pred(K, V, W, A, A), tree234(K, V), tree234(K, W), A, A).
:- mode map_foldl(in(pred(in, in, out, in, out) is det), in, out, in, out)
    is det.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is det), in, out, mdi, muo)
    is det.
:- mode map_foldl(in(pred(in, in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_foldl(in(pred(in, in, out, in, out) is semidet), in, out, in, out)
    is semidet.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is semidet), in, out, mdi, muo)
    is semidet.
:- mode map_foldl(in(pred(in, in, out, di, uo) is semidet), in, out, di, uo)
    is semidet.
:- mode map_foldl(in(pred(in, in, out, in, out) is cc_multi), in, out, in, out)
    is cc_multi.
:- mode map_foldl(in(pred(in, in, out, mdi, muo) is cc_multi), in, out, mdi,
    muo) is cc_multi.
:- mode map_foldl(in(pred(in, in, out, di, uo) is cc_multi), in, out, di, uo)
    is cc_multi.
:- pred map_foldl2(pred(K, V, W, A, A, B, B), tree234(K, V), tree234(K, W), A,
    A, B, B).
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is det), in, out, in,
    out, in, out) is det.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is det), in, out, in,
    out, mdi, muo) is det.
:- mode map_foldl2(in(pred(in, in, out, di, uo, di, uo) is det), in, out, di,
    uo, di, uo) is det.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is det), in, out, in,
    out, di, uo) is det.
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is semidet), in, out,
    in, out, in, out) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, out,
    in, out, mdi, muo) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is semidet), in, out,
    in, out, di, uo) is semidet.
:- mode map_foldl2(in(pred(in, in, out, in, out, in, out) is cc_multi), in, out,
    in, out, in, out) is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, mdi, muo) is cc_multi), in,
    out, in, out, mdi, muo) is cc_multi.
:- mode map_foldl2(in(pred(in, in, out, in, out, di, uo) is cc_multi), in, out,
    in, out, di, uo) is cc_multi.
:- pred map_foldl3(pred(K, V, W, A, A, B, B, C, C), tree234(K, V),
    tree234(K, W), A, A, B, B, C, C).
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is det), in,
    out, in, out, in, out, in, out) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in,
    out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl3(in(pred(in, in, out, di, uo, di, uo, di, uo) is det), in,
    out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, di, uo, di, uo) is det), in,
    out, in, out, di, uo, di, uo) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, di, uo) is det), in,
    out, in, out, in, out, di, uo) is det.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is semidet),
    in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, di, uo) is semidet),
    in, out, in, out, in, out, di, uo) is semidet.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, in, out) is cc_multi),
    in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, in, out, in, out, mdi,
    muo) is cc_multi), in, out, in, out, in, out, mdi, muo) is cc_multi.
:- mode map_foldl3(in(pred(in, in, out, di, uo, di, uo, di, uo) is cc_multi),
    in, out, di, uo, di, uo, di, uo) is cc_multi.
:- pred map_foldl4(pred(K, V, W, A, A, B, B, C, C, D, D), tree234(K, V),
    tree234(K, W), A, A, B, B, C, C, D, D).
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is det), in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, di, uo, di, uo, di,
    uo) is det), in, out, in, out, di, uo, di, uo, di, uo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, di, uo, di,
    uo) is det), in, out, in, out, in, out, di, uo, di, uo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is det), in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, out, in, out, in, out, in, out, di, uo) is semidet.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl4(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is cc_multi), in, out, in, out, in, out, in, out, mdi, muo)
    is cc_multi.
:- mode map_foldl4(in(pred(in, in, out, in, out, di, uo, di, uo, di,
    uo) is cc_multi), in, out, in, out, di, uo, di, uo, di, uo) is cc_multi.

    % The same without sight of the keys.
:- pred map_values_foldl(pred(V, W, A, A), tree234(K, V), tree234(K, W), A, A).
:- mode map_values_foldl(in(pred(in, out, in, out) is det), in, out, in, out)
    is det.
:- mode map_values_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo)
    is det.
:- mode map_values_foldl(in(pred(in, out, in, out) is semidet), in, out, in,
    out) is semidet.
:- mode map_values_foldl(in(pred(in, out, in, out) is cc_multi), in, out, in,
    out) is cc_multi.
:- mode map_values_foldl(in(pred(in, out, di, uo) is cc_multi), in, out, di, uo)
    is cc_multi.
:- pred map_values_foldl2(pred(V, W, A, A, B, B), tree234(K, V), tree234(K, W),
    A, A, B, B).
:- mode map_values_foldl2(in(pred(in, out, in, out, in, out) is det), in, out,
    in, out, in, out) is det.
:- mode map_values_foldl2(in(pred(in, out, in, out, di, uo) is det), in, out,
    in, out, di, uo) is det.
:- mode map_values_foldl2(in(pred(in, out, di, uo, di, uo) is det), in, out, di,
    uo, di, uo) is det.
:- mode map_values_foldl2(in(pred(in, out, in, out, in, out) is semidet), in,
    out, in, out, in, out) is semidet.
:- mode map_values_foldl2(in(pred(in, out, in, out, in, out) is cc_multi), in,
    out, in, out, in, out) is cc_multi.
:- mode map_values_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi), in,
    out, in, out, di, uo) is cc_multi.
:- pred map_values_foldl3(pred(V, W, A, A, B, B, C, C), tree234(K, V),
    tree234(K, W), A, A, B, B, C, C).
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in, out) is det),
    in, out, in, out, in, out, in, out) is det.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, di, uo) is det),
    in, out, in, out, in, out, di, uo) is det.
:- mode map_values_foldl3(in(pred(in, out, in, out, di, uo, di, uo) is det), in,
    out, in, out, di, uo, di, uo) is det.
:- mode map_values_foldl3(in(pred(in, out, di, uo, di, uo, di, uo) is det), in,
    out, di, uo, di, uo, di, uo) is det.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out) is semidet.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_values_foldl3(in(pred(in, out, in, out, in, out, di,
    uo) is cc_multi), in, out, in, out, in, out, di, uo) is cc_multi.
:- pred map_values_only_foldl(pred(V, W, A, A), tree234(K, V), tree234(K, W), A,
    A).
:- mode map_values_only_foldl(in(pred(in, out, in, out) is det), in, out, in,
    out) is det.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo)
    is det.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is semidet), in, out,
    in, out) is semidet.
:- mode map_values_only_foldl(in(pred(in, out, in, out) is cc_multi), in, out,
    in, out) is cc_multi.
:- mode map_values_only_foldl(in(pred(in, out, di, uo) is cc_multi), in, out,
    di, uo) is cc_multi.
:- pred map_values_only_foldl2(pred(V, W, A, A, B, B), tree234(K, V),
    tree234(K, W), A, A, B, B).
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is det), in,
    out, in, out, in, out) is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is det), in,
    out, in, out, di, uo) is det.
:- mode map_values_only_foldl2(in(pred(in, out, di, uo, di, uo) is det), in,
    out, di, uo, di, uo) is det.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is semidet),
    in, out, in, out, in, out) is semidet.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, in, out) is cc_multi),
    in, out, in, out, in, out) is cc_multi.
:- mode map_values_only_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi),
    in, out, in, out, di, uo) is cc_multi.
:- pred map_values_only_foldl3(pred(V, W, A, A, B, B, C, C), tree234(K, V),
    tree234(K, W), A, A, B, B, C, C).
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is det), in, out, in, out, in, out, in, out) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di,
    uo) is det), in, out, in, out, in, out, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, di, uo, di,
    uo) is det), in, out, in, out, di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, di, uo, di, uo, di, uo) is det),
    in, out, di, uo, di, uo, di, uo) is det.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out) is semidet.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_values_only_foldl3(in(pred(in, out, in, out, in, out, di,
    uo) is cc_multi), in, out, in, out, in, out, di, uo) is cc_multi.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module bool.
:- import_module int.
:- import_module pair.
:- import_module require.
:- use_module uint.

    % All leaves are equally deep, so the subtrees of a node are either all
    % empty or all not.
:- type tree234(K, V)
    --->    empty
    ;       two(K, V, tree234(K, V), tree234(K, V))
    ;       three(K, V, K, V, tree234(K, V), tree234(K, V), tree234(K, V))
    ;       four(K, V, K, V, K, V,
                tree234(K, V), tree234(K, V), tree234(K, V), tree234(K, V)).

init = Tree :-
    init(Tree).

init(empty).

singleton(Key, Value) = two(Key, Value, empty, empty).

is_empty(empty).

is_non_empty(Tree) :-
    not Tree = empty.

equal(TreeA, TreeB) :-
    prepend_pairs(TreeA, [], Pairs),
    prepend_pairs(TreeB, [], Pairs).

count(empty) = 0.
count(two(_, _, T0, T1)) = 1 + count(T0) + count(T1).
count(three(_, _, _, _, T0, T1, T2)) = 2 + count(T0) + count(T1) + count(T2).
count(four(_, _, _, _, _, _, T0, T1, T2, T3)) =
    3 + count(T0) + count(T1) + count(T2) + count(T3).

count(Tree, count(Tree)).

ucount(Tree) = N :-
    ucount(Tree, N).

ucount(Tree, uint.cast_from_int(count(Tree))).

%---------------------------------------------------------------------------%
% Searching

% Most pairs are in leaves, which need no calls.
member(two(K0, V0, T0, T1), Key, Value) :-
    ( if T0 = empty then
        Key = K0, Value = V0
    else
        ( member(T0, Key, Value)
        ; Key = K0, Value = V0
        ; member(T1, Key, Value)
        )
    ).
member(three(K0, V0, K1, V1, T0, T1, T2), Key, Value) :-
    ( if T0 = empty then
        ( Key = K0, Value = V0
        ; Key = K1, Value = V1
        )
    else
        ( member(T0, Key, Value)
        ; Key = K0, Value = V0
        ; member(T1, Key, Value)
        ; Key = K1, Value = V1
        ; member(T2, Key, Value)
        )
    ).
member(four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), Key, Value) :-
    ( if T0 = empty then
        ( Key = K0, Value = V0
        ; Key = K1, Value = V1
        ; Key = K2, Value = V2
        )
    else
        ( member(T0, Key, Value)
        ; Key = K0, Value = V0
        ; member(T1, Key, Value)
        ; Key = K1, Value = V1
        ; member(T2, Key, Value)
        ; Key = K2, Value = V2
        ; member(T3, Key, Value)
        )
    ).

search(Tree, Key, Value) :-
    (
        Tree = two(K0, V0, T0, T1),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            search(T0, Key, Value)
        ;
            Side0 = (=),
            Value = V0
        ;
            Side0 = (>),
            search(T1, Key, Value)
        )
    ;
        Tree = three(K0, V0, K1, V1, T0, T1, T2),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            search(T0, Key, Value)
        ;
            Side0 = (=),
            Value = V0
        ;
            Side0 = (>),
            compare(Side1, Key, K1),
            (
                Side1 = (<),
                search(T1, Key, Value)
            ;
                Side1 = (=),
                Value = V1
            ;
                Side1 = (>),
                search(T2, Key, Value)
            )
        )
    ;
        Tree = four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        compare(Side1, Key, K1),
        (
            Side1 = (<),
            compare(Side0, Key, K0),
            (
                Side0 = (<),
                search(T0, Key, Value)
            ;
                Side0 = (=),
                Value = V0
            ;
                Side0 = (>),
                search(T1, Key, Value)
            )
        ;
            Side1 = (=),
            Value = V1
        ;
            Side1 = (>),
            compare(Side2, Key, K2),
            (
                Side2 = (<),
                search(T2, Key, Value)
            ;
                Side2 = (=),
                Value = V2
            ;
                Side2 = (>),
                search(T3, Key, Value)
            )
        )
    ).

lookup(Tree, Key) = Value :-
    lookup(Tree, Key, Value).

lookup(Tree, Key, Value) :-
    ( if search(Tree, Key, Found) then
        Value = Found
    else
        report_lookup_error("tree234.lookup: key not found.", Key, Value)
    ).

lower_bound_search(Tree, Bound, Key, Value) :-
    binary_view(Tree, Here, HereValue, Left, Right),
    ( if compare((<), Bound, Here) then
        lower_bound_search(Left, Bound, Key, Value)
    else if lower_bound_search(Right, Bound, Nearer, NearerValue) then
        Key = Nearer,
        Value = NearerValue
    else
        Key = Here,
        Value = HereValue
    ).

lower_bound_lookup(Tree, Bound, Key, Value) :-
    ( if lower_bound_search(Tree, Bound, Found, FoundValue) then
        Key = Found,
        Value = FoundValue
    else
        report_lookup_error("tree234.lower_bound_lookup: key not found.",
            Bound, Value)
    ).

upper_bound_search(Tree, Bound, Key, Value) :-
    binary_view(Tree, Here, HereValue, Left, Right),
    ( if compare((>), Bound, Here) then
        upper_bound_search(Right, Bound, Key, Value)
    else if upper_bound_search(Left, Bound, Nearer, NearerValue) then
        Key = Nearer,
        Value = NearerValue
    else
        Key = Here,
        Value = HereValue
    ).

upper_bound_lookup(Tree, Bound, Key, Value) :-
    ( if upper_bound_search(Tree, Bound, Found, FoundValue) then
        Key = Found,
        Value = FoundValue
    else
        report_lookup_error("tree234.upper_bound_lookup: key not found.",
            Bound, Value)
    ).

max_key(Tree) = Key :-
    max_key(Tree, Key).

max_key(Tree, Key) :-
    binary_view(Tree, Here, _, _, Right),
    ( if Right = empty then Key = Here else max_key(Right, Key) ).

min_key(Tree) = Key :-
    min_key(Tree, Key).

min_key(Tree, Key) :-
    binary_view(Tree, Here, _, Left, _),
    ( if Left = empty then Key = Here else min_key(Left, Key) ).

    % One pair of the root, with what lies on either side. The sides are
    % ordered but may be out of balance, so they are only for reading.
:- pred binary_view(tree234(K, V)::in, K::out, V::out,
    tree234(K, V)::out, tree234(K, V)::out) is semidet.

binary_view(two(K0, V0, T0, T1), K0, V0, T0, T1).
binary_view(three(K0, V0, K1, V1, T0, T1, T2), K0, V0, T0, two(K1, V1, T1, T2)).
binary_view(four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), K1, V1,
    two(K0, V0, T0, T1), two(K2, V2, T2, T3)).

%---------------------------------------------------------------------------%
% Adding and updating

    % What to do when the key to be added is present.
:- type clash
    --->    overwrite
    ;       refuse.

:- inst overwrite for clash/0
    --->    overwrite.

insert(Key, Value, Tree, Result) :-
    add(refuse, Key, Value, split(Tree), Result).

search_insert(Key, Value, MaybeOld, !Tree) :-
    ( if search(!.Tree, Key, Old) then
        MaybeOld = yes(Old)
    else
        MaybeOld = no,
        set(Key, Value, !Tree)
    ).

set(Tree, Key, Value) = Result :-
    set(Key, Value, Tree, Result).

set(Key, Value, Tree, Result) :-
    add(overwrite, Key, Value, split(Tree), Result).

    % Turns a full root into three nodes, and leaves any other tree alone.
:- func split(tree234(K, V)) = tree234(K, V).
:- pragma inline(func(split/1)).

split(Tree) =
    ( if Tree = four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3) then
        two(K1, V1, two(K0, V0, T0, T1), two(K2, V2, T2, T3))
    else
        Tree
    ).

    % Never descends into a full node: its middle pair moves up first, and the
    % search resumes at the parent. So a leaf always has room, and a full node
    % is met only when it has just grown, with the key's place in a fresh half.
:- pred add(clash, K, V, tree234(K, V), tree234(K, V)).
:- mode add(in(overwrite), in, in, in, out) is det.
:- mode add(in, in, in, in, out) is semidet.

add(Clash, Key, Value, Tree, Result) :-
    (
        Tree = empty,
        Result = two(Key, Value, empty, empty)
    ;
        Tree = two(K0, V0, T0, T1),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            ( if T0 = empty then
                Result = three(Key, Value, K0, V0, empty, empty, empty)
            else if T0 = four(Ka, Va, Kb, Vb, Kc, Vc, Ta, Tb, Tc, Td) then
                Wider = three(Kb, Vb, K0, V0, two(Ka, Va, Ta, Tb),
                    two(Kc, Vc, Tc, Td), T1),
                add(Clash, Key, Value, Wider, Result)
            else
                add(Clash, Key, Value, T0, New),
                Result = two(K0, V0, New, T1)
            )
        ;
            Side0 = (=),
            Clash = overwrite,
            Result = two(Key, Value, T0, T1)
        ;
            Side0 = (>),
            ( if T1 = empty then
                Result = three(K0, V0, Key, Value, empty, empty, empty)
            else if T1 = four(Ka, Va, Kb, Vb, Kc, Vc, Ta, Tb, Tc, Td) then
                Wider = three(K0, V0, Kb, Vb, T0, two(Ka, Va, Ta, Tb),
                    two(Kc, Vc, Tc, Td)),
                add(Clash, Key, Value, Wider, Result)
            else
                add(Clash, Key, Value, T1, New),
                Result = two(K0, V0, T0, New)
            )
        )
    ;
        Tree = three(K0, V0, K1, V1, T0, T1, T2),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            ( if T0 = empty then
                Result = four(Key, Value, K0, V0, K1, V1, empty, empty, empty,
                    empty)
            else if T0 = four(Ka, Va, Kb, Vb, Kc, Vc, Ta, Tb, Tc, Td) then
                Wider = four(Kb, Vb, K0, V0, K1, V1, two(Ka, Va, Ta, Tb),
                    two(Kc, Vc, Tc, Td), T1, T2),
                add(Clash, Key, Value, Wider, Result)
            else
                add(Clash, Key, Value, T0, New),
                Result = three(K0, V0, K1, V1, New, T1, T2)
            )
        ;
            Side0 = (=),
            Clash = overwrite,
            Result = three(Key, Value, K1, V1, T0, T1, T2)
        ;
            Side0 = (>),
            compare(Side1, Key, K1),
            (
                Side1 = (<),
                ( if T1 = empty then
                    Result = four(K0, V0, Key, Value, K1, V1, empty, empty,
                        empty, empty)
                else if T1 = four(Ka, Va, Kb, Vb, Kc, Vc, Ta, Tb, Tc, Td) then
                    Wider = four(K0, V0, Kb, Vb, K1, V1, T0,
                        two(Ka, Va, Ta, Tb), two(Kc, Vc, Tc, Td), T2),
                    add(Clash, Key, Value, Wider, Result)
                else
                    add(Clash, Key, Value, T1, New),
                    Result = three(K0, V0, K1, V1, T0, New, T2)
                )
            ;
                Side1 = (=),
                Clash = overwrite,
                Result = three(K0, V0, Key, Value, T0, T1, T2)
            ;
                Side1 = (>),
                ( if T2 = empty then
                    Result = four(K0, V0, K1, V1, Key, Value, empty, empty,
                        empty, empty)
                else if T2 = four(Ka, Va, Kb, Vb, Kc, Vc, Ta, Tb, Tc, Td) then
                    Wider = four(K0, V0, K1, V1, Kb, Vb, T0, T1,
                        two(Ka, Va, Ta, Tb), two(Kc, Vc, Tc, Td)),
                    add(Clash, Key, Value, Wider, Result)
                else
                    add(Clash, Key, Value, T2, New),
                    Result = three(K0, V0, K1, V1, T0, T1, New)
                )
            )
        )
    ;
        Tree = four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        compare(Side1, Key, K1),
        (
            Side1 = (<),
            compare(Side0, Key, K0),
            (
                Side0 = (<),
                add(Clash, Key, Value, T0, New),
                Result = four(K0, V0, K1, V1, K2, V2, New, T1, T2, T3)
            ;
                Side0 = (=),
                Clash = overwrite,
                Result = four(Key, Value, K1, V1, K2, V2, T0, T1, T2, T3)
            ;
                Side0 = (>),
                add(Clash, Key, Value, T1, New),
                Result = four(K0, V0, K1, V1, K2, V2, T0, New, T2, T3)
            )
        ;
            Side1 = (=),
            Clash = overwrite,
            Result = four(K0, V0, Key, Value, K2, V2, T0, T1, T2, T3)
        ;
            Side1 = (>),
            compare(Side2, Key, K2),
            (
                Side2 = (<),
                add(Clash, Key, Value, T2, New),
                Result = four(K0, V0, K1, V1, K2, V2, T0, T1, New, T3)
            ;
                Side2 = (=),
                Clash = overwrite,
                Result = four(K0, V0, K1, V1, Key, Value, T0, T1, T2, T3)
            ;
                Side2 = (>),
                add(Clash, Key, Value, T3, New),
                Result = four(K0, V0, K1, V1, K2, V2, T0, T1, T2, New)
            )
        )
    ).

update(Key, Value, !Tree) :-
    transform_value((pred(_::in, New::out) is det :- New = Value), Key, !Tree).

transform_value(Pred, Key, Tree, Result) :-
    (
        Tree = two(K0, V0, T0, T1),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            transform_value(Pred, Key, T0, New),
            Result = two(K0, V0, New, T1)
        ;
            Side0 = (=),
            Pred(V0, Value),
            Result = two(Key, Value, T0, T1)
        ;
            Side0 = (>),
            transform_value(Pred, Key, T1, New),
            Result = two(K0, V0, T0, New)
        )
    ;
        Tree = three(K0, V0, K1, V1, T0, T1, T2),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            transform_value(Pred, Key, T0, New),
            Result = three(K0, V0, K1, V1, New, T1, T2)
        ;
            Side0 = (=),
            Pred(V0, Value),
            Result = three(Key, Value, K1, V1, T0, T1, T2)
        ;
            Side0 = (>),
            compare(Side1, Key, K1),
            (
                Side1 = (<),
                transform_value(Pred, Key, T1, New),
                Result = three(K0, V0, K1, V1, T0, New, T2)
            ;
                Side1 = (=),
                Pred(V1, Value),
                Result = three(K0, V0, Key, Value, T0, T1, T2)
            ;
                Side1 = (>),
                transform_value(Pred, Key, T2, New),
                Result = three(K0, V0, K1, V1, T0, T1, New)
            )
        )
    ;
        Tree = four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        compare(Side1, Key, K1),
        (
            Side1 = (<),
            compare(Side0, Key, K0),
            (
                Side0 = (<),
                transform_value(Pred, Key, T0, New),
                Result = four(K0, V0, K1, V1, K2, V2, New, T1, T2, T3)
            ;
                Side0 = (=),
                Pred(V0, Value),
                Result = four(Key, Value, K1, V1, K2, V2, T0, T1, T2, T3)
            ;
                Side0 = (>),
                transform_value(Pred, Key, T1, New),
                Result = four(K0, V0, K1, V1, K2, V2, T0, New, T2, T3)
            )
        ;
            Side1 = (=),
            Pred(V1, Value),
            Result = four(K0, V0, Key, Value, K2, V2, T0, T1, T2, T3)
        ;
            Side1 = (>),
            compare(Side2, Key, K2),
            (
                Side2 = (<),
                transform_value(Pred, Key, T2, New),
                Result = four(K0, V0, K1, V1, K2, V2, T0, T1, New, T3)
            ;
                Side2 = (=),
                Pred(V2, Value),
                Result = four(K0, V0, K1, V1, Key, Value, T0, T1, T2, T3)
            ;
                Side2 = (>),
                transform_value(Pred, Key, T3, New),
                Result = four(K0, V0, K1, V1, K2, V2, T0, T1, T2, New)
            )
        )
    ).

%---------------------------------------------------------------------------%
% Removing

delete(Tree, Key) = Result :-
    delete(Key, Tree, Result).

delete(Key, Tree, Result) :-
    ( if remove(Key, _, Tree, Smaller) then
        Result = Smaller
    else
        Result = Tree
    ).

remove(Key, Value, !Tree) :-
    extract(Key, Value, !Tree, _).

remove_smallest(Key, Value, !Tree) :-
    extract_least(Key, Value, !Tree, _).

    % Shrank says whether the result is one level lower than the tree was.
:- pred extract(K::in, V::out, tree234(K, V)::in, tree234(K, V)::out,
    bool::out) is semidet.

extract(Key, Value, Tree, Result, Shrank) :-
    (
        Tree = two(K0, V0, T0, T1),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            extract(Key, Value, T0, New, Low),
            settle(Low, 0, two(K0, V0, New, T1), Result, Shrank)
        ;
            Side0 = (=),
            Value = V0,
            ( if extract_least(K, V, T1, New, Low) then
                settle(Low, 1, two(K, V, T0, New), Result, Shrank)
            else
                Result = empty,
                Shrank = yes
            )
        ;
            Side0 = (>),
            extract(Key, Value, T1, New, Low),
            settle(Low, 1, two(K0, V0, T0, New), Result, Shrank)
        )
    ;
        Tree = three(K0, V0, K1, V1, T0, T1, T2),
        compare(Side0, Key, K0),
        (
            Side0 = (<),
            extract(Key, Value, T0, New, Low),
            settle(Low, 0, three(K0, V0, K1, V1, New, T1, T2), Result, Shrank)
        ;
            Side0 = (=),
            Value = V0,
            ( if extract_least(K, V, T1, New, Low) then
                settle(Low, 1, three(K, V, K1, V1, T0, New, T2), Result, Shrank)
            else
                Result = two(K1, V1, empty, empty),
                Shrank = no
            )
        ;
            Side0 = (>),
            compare(Side1, Key, K1),
            (
                Side1 = (<),
                extract(Key, Value, T1, New, Low),
                settle(Low, 1, three(K0, V0, K1, V1, T0, New, T2), Result,
                    Shrank)
            ;
                Side1 = (=),
                Value = V1,
                ( if extract_least(K, V, T2, New, Low) then
                    settle(Low, 2, three(K0, V0, K, V, T0, T1, New), Result,
                        Shrank)
                else
                    Result = two(K0, V0, empty, empty),
                    Shrank = no
                )
            ;
                Side1 = (>),
                extract(Key, Value, T2, New, Low),
                settle(Low, 2, three(K0, V0, K1, V1, T0, T1, New), Result,
                    Shrank)
            )
        )
    ;
        Tree = four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        compare(Side1, Key, K1),
        (
            Side1 = (<),
            compare(Side0, Key, K0),
            (
                Side0 = (<),
                extract(Key, Value, T0, New, Low),
                settle(Low, 0, four(K0, V0, K1, V1, K2, V2, New, T1, T2, T3),
                    Result, Shrank)
            ;
                Side0 = (=),
                Value = V0,
                ( if extract_least(K, V, T1, New, Low) then
                    settle(Low, 1, four(K, V, K1, V1, K2, V2, T0, New, T2, T3),
                        Result, Shrank)
                else
                    Result = three(K1, V1, K2, V2, empty, empty, empty),
                    Shrank = no
                )
            ;
                Side0 = (>),
                extract(Key, Value, T1, New, Low),
                settle(Low, 1, four(K0, V0, K1, V1, K2, V2, T0, New, T2, T3),
                    Result, Shrank)
            )
        ;
            Side1 = (=),
            Value = V1,
            ( if extract_least(K, V, T2, New, Low) then
                settle(Low, 2, four(K0, V0, K, V, K2, V2, T0, T1, New, T3),
                    Result, Shrank)
            else
                Result = three(K0, V0, K2, V2, empty, empty, empty),
                Shrank = no
            )
        ;
            Side1 = (>),
            compare(Side2, Key, K2),
            (
                Side2 = (<),
                extract(Key, Value, T2, New, Low),
                settle(Low, 2, four(K0, V0, K1, V1, K2, V2, T0, T1, New, T3),
                    Result, Shrank)
            ;
                Side2 = (=),
                Value = V2,
                ( if extract_least(K, V, T3, New, Low) then
                    settle(Low, 3, four(K0, V0, K1, V1, K, V, T0, T1, T2, New),
                        Result, Shrank)
                else
                    Result = three(K0, V0, K1, V1, empty, empty, empty),
                    Shrank = no
                )
            ;
                Side2 = (>),
                extract(Key, Value, T3, New, Low),
                settle(Low, 3, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, New),
                    Result, Shrank)
            )
        )
    ).

:- pred extract_least(K::out, V::out, tree234(K, V)::in, tree234(K, V)::out,
    bool::out) is semidet.

extract_least(Key, Value, two(K0, V0, T0, T1), Result, Shrank) :-
    ( if extract_least(K, V, T0, New, Low) then
        Key = K, Value = V,
        settle(Low, 0, two(K0, V0, New, T1), Result, Shrank)
    else
        Key = K0, Value = V0,
        Result = empty, Shrank = yes
    ).
extract_least(Key, Value, three(K0, V0, K1, V1, T0, T1, T2), Result, Shrank) :-
    ( if extract_least(K, V, T0, New, Low) then
        Key = K, Value = V,
        settle(Low, 0, three(K0, V0, K1, V1, New, T1, T2), Result, Shrank)
    else
        Key = K0, Value = V0,
        Result = two(K1, V1, empty, empty), Shrank = no
    ).
extract_least(Key, Value, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        Result, Shrank) :-
    ( if extract_least(K, V, T0, New, Low) then
        Key = K, Value = V,
        settle(Low, 0, four(K0, V0, K1, V1, K2, V2, New, T1, T2, T3),
            Result, Shrank)
    else
        Key = K0, Value = V0,
        Result = three(K1, V1, K2, V2, empty, empty, empty), Shrank = no
    ).

    % Restores the balance of a node whose subtree number Index has changed,
    % and is a level too low if the first argument says so.
:- pred settle(bool::in, int::in, tree234(K, V)::in, tree234(K, V)::out,
    bool::out) is det.
:- pragma inline(pred(settle/5)).

settle(no, _, Node, Node, no).
settle(yes, Index, Node, Result, Shrank) :-
    Result = rebalance(Index, Node),
    ( if Node = two(_, _, _, _), Result = three(_, _, _, _, _, _, _) then
        Shrank = yes
    else
        Shrank = no
    ).

:- func rebalance(int, tree234(K, V)) = tree234(K, V).

rebalance(_, empty) = empty.
rebalance(Index, two(K0, V0, T0, T1)) = mend(Index, T0, K0, V0, T1).
rebalance(Index, three(K0, V0, K1, V1, T0, T1, T2)) = Result :-
    ( if Index < 2 then
        Mended = mend(Index, T0, K0, V0, T1),
        ( if Mended = two(K, V, Left, Right) then
            Result = three(K, V, K1, V1, Left, Right, T2)
        else
            Result = two(K1, V1, Mended, T2)
        )
    else
        Mended = mend(1, T1, K1, V1, T2),
        ( if Mended = two(K, V, Left, Right) then
            Result = three(K0, V0, K, V, T0, Left, Right)
        else
            Result = two(K0, V0, T0, Mended)
        )
    ).
rebalance(Index, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3)) = Result :-
    ( if Index = 0 then
        Mended = mend(0, T0, K0, V0, T1),
        ( if Mended = two(K, V, Left, Right) then
            Result = four(K, V, K1, V1, K2, V2, Left, Right, T2, T3)
        else
            Result = three(K1, V1, K2, V2, Mended, T2, T3)
        )
    else if Index = 1 then
        Mended = mend(0, T1, K1, V1, T2),
        ( if Mended = two(K, V, Left, Right) then
            Result = four(K0, V0, K, V, K2, V2, T0, Left, Right, T3)
        else
            Result = three(K0, V0, K2, V2, T0, Mended, T3)
        )
    else
        Mended = mend(Index - 2, T2, K2, V2, T3),
        ( if Mended = two(K, V, Left, Right) then
            Result = four(K0, V0, K1, V1, K, V, T0, T1, Left, Right)
        else
            Result = three(K0, V0, K1, V1, T0, T1, Mended)
        )
    ).

    % Joins two siblings and the pair between them, where the left one (side 0)
    % or the right one is a level too low. The result is a `two' whose subtrees
    % replace the siblings, or a `three' that replaces them both.
:- func mend(int, tree234(K, V), K, V, tree234(K, V)) = tree234(K, V).

mend(Side, Left, Key, Value, Right) =
    ( if Side = 0 then
        borrow_from_right(Left, Key, Value, Right)
    else
        borrow_from_left(Left, Key, Value, Right)
    ).

:- func borrow_from_right(tree234(K, V), K, V, tree234(K, V)) = tree234(K, V).

borrow_from_right(_, _, _, empty) = unexpected($pred, "unbalanced tree").
borrow_from_right(Low, K, V, two(K0, V0, T0, T1)) =
    three(K, V, K0, V0, Low, T0, T1).
borrow_from_right(Low, K, V, three(K0, V0, K1, V1, T0, T1, T2)) =
    two(K0, V0, two(K, V, Low, T0), two(K1, V1, T1, T2)).
borrow_from_right(Low, K, V, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3)) =
    two(K0, V0, two(K, V, Low, T0), three(K1, V1, K2, V2, T1, T2, T3)).

:- func borrow_from_left(tree234(K, V), K, V, tree234(K, V)) = tree234(K, V).

borrow_from_left(empty, _, _, _) = unexpected($pred, "unbalanced tree").
borrow_from_left(two(K0, V0, T0, T1), K, V, Low) =
    three(K0, V0, K, V, T0, T1, Low).
borrow_from_left(three(K0, V0, K1, V1, T0, T1, T2), K, V, Low) =
    two(K1, V1, two(K0, V0, T0, T1), two(K, V, T2, Low)).
borrow_from_left(four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), K, V, Low) =
    two(K2, V2, three(K0, V0, K1, V1, T0, T1, T2), two(K, V, T3, Low)).

%---------------------------------------------------------------------------%
% Converting

keys(Tree) = Keys :-
    keys(Tree, Keys).

keys(Tree, Keys) :-
    foldr(prepend_key, Tree, [], Keys).

:- pred prepend_key(K::in, V::in, list(K)::in, list(K)::out) is det.

prepend_key(Key, _, Keys, [Key | Keys]).

values(Tree) = Values :-
    values(Tree, Values).

values(Tree, Values) :-
    foldr(prepend_value, Tree, [], Values).

:- pred prepend_value(K::in, V::in, list(V)::in, list(V)::out) is det.

prepend_value(_, Value, Values, [Value | Values]).

keys_and_values(Tree, keys(Tree), values(Tree)).

tree234_to_assoc_list(Tree) = Pairs :-
    tree234_to_assoc_list(Tree, Pairs).

tree234_to_assoc_list(Tree, Pairs) :-
    prepend_pairs(Tree, [], Pairs).

:- pred prepend_pairs(tree234(K, V)::in,
    assoc_list(K, V)::in, assoc_list(K, V)::out) is det.

prepend_pairs(empty, !Pairs).
prepend_pairs(two(K0, V0, T0, T1), !Pairs) :-
    prepend_pairs(T1, !Pairs),
    !:Pairs = [K0 - V0 | !.Pairs],
    prepend_pairs(T0, !Pairs).
prepend_pairs(three(K0, V0, K1, V1, T0, T1, T2), !Pairs) :-
    prepend_pairs(T2, !Pairs),
    !:Pairs = [K1 - V1 | !.Pairs],
    prepend_pairs(T1, !Pairs),
    !:Pairs = [K0 - V0 | !.Pairs],
    prepend_pairs(T0, !Pairs).
prepend_pairs(four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !Pairs) :-
    prepend_pairs(T3, !Pairs),
    !:Pairs = [K2 - V2 | !.Pairs],
    prepend_pairs(T2, !Pairs),
    !:Pairs = [K1 - V1 | !.Pairs],
    prepend_pairs(T1, !Pairs),
    !:Pairs = [K0 - V0 | !.Pairs],
    prepend_pairs(T0, !Pairs).

sorted_keys_match(Tree, Keys) :-
    foldl(expect_key, Tree, Keys, Unmatched),
    Unmatched = [].

:- pred expect_key(K::in, V::in, list(K)::in, list(K)::out) is semidet.

expect_key(Key, _, [Key | Keys], Keys).

assoc_list_to_tree234(Pairs) = Tree :-
    assoc_list_to_tree234(Pairs, Tree).

assoc_list_to_tree234(Pairs, Tree) :-
    assoc_list.foldl(tree234.set, Pairs, empty, Tree).

from_sorted_assoc_list(Pairs, Tree) :-
    Count = length(Pairs),
    build(Count, Count + 1, Tree, Pairs, _).

from_rev_sorted_assoc_list(Pairs, Tree) :-
    from_sorted_assoc_list(reverse(Pairs), Tree).

    % Makes a tree of the next Count pairs. Width is halved at each level, and
    % is the same for siblings, so that all leaves are equally deep. Each leaf
    % is then left with one to three pairs.
:- pred build(int::in, int::in, tree234(K, V)::out,
    assoc_list(K, V)::in, assoc_list(K, V)::out) is det.

build(Count, Width, Tree, !Pairs) :-
    ( if Count = 0 then
        Tree = empty
    else if Width >= 4 then
        LeftCount = (Count - 1) >> 1,
        build(LeftCount, Width >> 1, Left, !Pairs),
        next_pair(Key, Value, !Pairs),
        build(Count - 1 - LeftCount, Width >> 1, Right, !Pairs),
        Tree = two(Key, Value, Left, Right)
    else
        next_pair(K0, V0, !Pairs),
        ( if Count = 1 then
            Tree = two(K0, V0, empty, empty)
        else if Count = 2 then
            next_pair(K1, V1, !Pairs),
            Tree = three(K0, V0, K1, V1, empty, empty, empty)
        else
            next_pair(K1, V1, !Pairs),
            next_pair(K2, V2, !Pairs),
            Tree = four(K0, V0, K1, V1, K2, V2, empty, empty, empty, empty)
        )
    ).

:- pred next_pair(K::out, V::out, assoc_list(K, V)::in, assoc_list(K, V)::out)
    is det.

next_pair(Key, Value, Pairs, Rest) :-
    det_head_tail(Pairs, Key - Value, Rest).

tree234_to_doc(Tree) = pretty_printer.tree234_to_doc(Tree).

%---------------------------------------------------------------------------%
% Traversing
%
% Each fold spells out the three kinds of node. Going through `binary_view' or
% a list would be shorter, but would allocate at every node.

filter_map_values(Pred, Tree, Result) :-
    Keep = (pred((Key - Old)::in, (Key - New)::out) is semidet :-
        Pred(Key, Old, New)),
    filter_map(Keep, tree234_to_assoc_list(Tree), Pairs),
    from_sorted_assoc_list(Pairs, Result).

filter_map_values_only(Pred, Tree, Result) :-
    Keep = (pred(_::in, Old::in, New::out) is semidet :- Pred(Old, New)),
    filter_map_values(Keep, Tree, Result).

foldl(Func, Tree, Acc) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    foldl(Pred, Tree, Acc, Result).

foldl(_, empty, !Acc).
foldl(Pred, two(K0, V0, T0, T1), !Acc) :-
    foldl(Pred, T0, !Acc),
    Pred(K0, V0, !Acc),
    foldl(Pred, T1, !Acc).
foldl(Pred, three(K0, V0, K1, V1, T0, T1, T2), !Acc) :-
    foldl(Pred, T0, !Acc),
    Pred(K0, V0, !Acc),
    foldl(Pred, T1, !Acc),
    Pred(K1, V1, !Acc),
    foldl(Pred, T2, !Acc).
foldl(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !Acc) :-
    foldl(Pred, T0, !Acc),
    Pred(K0, V0, !Acc),
    foldl(Pred, T1, !Acc),
    Pred(K1, V1, !Acc),
    foldl(Pred, T2, !Acc),
    Pred(K2, V2, !Acc),
    foldl(Pred, T3, !Acc).

foldl2(_, empty, !A, !B).
foldl2(Pred, two(K0, V0, T0, T1), !A, !B) :-
    foldl2(Pred, T0, !A, !B),
    Pred(K0, V0, !A, !B),
    foldl2(Pred, T1, !A, !B).
foldl2(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B) :-
    foldl2(Pred, T0, !A, !B),
    Pred(K0, V0, !A, !B),
    foldl2(Pred, T1, !A, !B),
    Pred(K1, V1, !A, !B),
    foldl2(Pred, T2, !A, !B).
foldl2(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B) :-
    foldl2(Pred, T0, !A, !B),
    Pred(K0, V0, !A, !B),
    foldl2(Pred, T1, !A, !B),
    Pred(K1, V1, !A, !B),
    foldl2(Pred, T2, !A, !B),
    Pred(K2, V2, !A, !B),
    foldl2(Pred, T3, !A, !B).

foldl3(_, empty, !A, !B, !C).
foldl3(Pred, two(K0, V0, T0, T1), !A, !B, !C) :-
    foldl3(Pred, T0, !A, !B, !C),
    Pred(K0, V0, !A, !B, !C),
    foldl3(Pred, T1, !A, !B, !C).
foldl3(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C) :-
    foldl3(Pred, T0, !A, !B, !C),
    Pred(K0, V0, !A, !B, !C),
    foldl3(Pred, T1, !A, !B, !C),
    Pred(K1, V1, !A, !B, !C),
    foldl3(Pred, T2, !A, !B, !C).
foldl3(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C) :-
    foldl3(Pred, T0, !A, !B, !C),
    Pred(K0, V0, !A, !B, !C),
    foldl3(Pred, T1, !A, !B, !C),
    Pred(K1, V1, !A, !B, !C),
    foldl3(Pred, T2, !A, !B, !C),
    Pred(K2, V2, !A, !B, !C),
    foldl3(Pred, T3, !A, !B, !C).

foldl4(_, empty, !A, !B, !C, !D).
foldl4(Pred, two(K0, V0, T0, T1), !A, !B, !C, !D) :-
    foldl4(Pred, T0, !A, !B, !C, !D),
    Pred(K0, V0, !A, !B, !C, !D),
    foldl4(Pred, T1, !A, !B, !C, !D).
foldl4(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C, !D) :-
    foldl4(Pred, T0, !A, !B, !C, !D),
    Pred(K0, V0, !A, !B, !C, !D),
    foldl4(Pred, T1, !A, !B, !C, !D),
    Pred(K1, V1, !A, !B, !C, !D),
    foldl4(Pred, T2, !A, !B, !C, !D).
foldl4(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C, !D) :-
    foldl4(Pred, T0, !A, !B, !C, !D),
    Pred(K0, V0, !A, !B, !C, !D),
    foldl4(Pred, T1, !A, !B, !C, !D),
    Pred(K1, V1, !A, !B, !C, !D),
    foldl4(Pred, T2, !A, !B, !C, !D),
    Pred(K2, V2, !A, !B, !C, !D),
    foldl4(Pred, T3, !A, !B, !C, !D).

foldl5(_, empty, !A, !B, !C, !D, !E).
foldl5(Pred, two(K0, V0, T0, T1), !A, !B, !C, !D, !E) :-
    foldl5(Pred, T0, !A, !B, !C, !D, !E),
    Pred(K0, V0, !A, !B, !C, !D, !E),
    foldl5(Pred, T1, !A, !B, !C, !D, !E).
foldl5(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C, !D, !E) :-
    foldl5(Pred, T0, !A, !B, !C, !D, !E),
    Pred(K0, V0, !A, !B, !C, !D, !E),
    foldl5(Pred, T1, !A, !B, !C, !D, !E),
    Pred(K1, V1, !A, !B, !C, !D, !E),
    foldl5(Pred, T2, !A, !B, !C, !D, !E).
foldl5(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C, !D,
        !E) :-
    foldl5(Pred, T0, !A, !B, !C, !D, !E),
    Pred(K0, V0, !A, !B, !C, !D, !E),
    foldl5(Pred, T1, !A, !B, !C, !D, !E),
    Pred(K1, V1, !A, !B, !C, !D, !E),
    foldl5(Pred, T2, !A, !B, !C, !D, !E),
    Pred(K2, V2, !A, !B, !C, !D, !E),
    foldl5(Pred, T3, !A, !B, !C, !D, !E).

foldl6(_, empty, !A, !B, !C, !D, !E, !F).
foldl6(Pred, two(K0, V0, T0, T1), !A, !B, !C, !D, !E, !F) :-
    foldl6(Pred, T0, !A, !B, !C, !D, !E, !F),
    Pred(K0, V0, !A, !B, !C, !D, !E, !F),
    foldl6(Pred, T1, !A, !B, !C, !D, !E, !F).
foldl6(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C, !D, !E, !F) :-
    foldl6(Pred, T0, !A, !B, !C, !D, !E, !F),
    Pred(K0, V0, !A, !B, !C, !D, !E, !F),
    foldl6(Pred, T1, !A, !B, !C, !D, !E, !F),
    Pred(K1, V1, !A, !B, !C, !D, !E, !F),
    foldl6(Pred, T2, !A, !B, !C, !D, !E, !F).
foldl6(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C, !D, !E,
        !F) :-
    foldl6(Pred, T0, !A, !B, !C, !D, !E, !F),
    Pred(K0, V0, !A, !B, !C, !D, !E, !F),
    foldl6(Pred, T1, !A, !B, !C, !D, !E, !F),
    Pred(K1, V1, !A, !B, !C, !D, !E, !F),
    foldl6(Pred, T2, !A, !B, !C, !D, !E, !F),
    Pred(K2, V2, !A, !B, !C, !D, !E, !F),
    foldl6(Pred, T3, !A, !B, !C, !D, !E, !F).

foldl_values(_, empty, !Acc).
foldl_values(Pred, two(_, V0, T0, T1), !Acc) :-
    foldl_values(Pred, T0, !Acc),
    Pred(V0, !Acc),
    foldl_values(Pred, T1, !Acc).
foldl_values(Pred, three(_, V0, _, V1, T0, T1, T2), !Acc) :-
    foldl_values(Pred, T0, !Acc),
    Pred(V0, !Acc),
    foldl_values(Pred, T1, !Acc),
    Pred(V1, !Acc),
    foldl_values(Pred, T2, !Acc).
foldl_values(Pred, four(_, V0, _, V1, _, V2, T0, T1, T2, T3), !Acc) :-
    foldl_values(Pred, T0, !Acc),
    Pred(V0, !Acc),
    foldl_values(Pred, T1, !Acc),
    Pred(V1, !Acc),
    foldl_values(Pred, T2, !Acc),
    Pred(V2, !Acc),
    foldl_values(Pred, T3, !Acc).

foldl2_values(_, empty, !A, !B).
foldl2_values(Pred, two(_, V0, T0, T1), !A, !B) :-
    foldl2_values(Pred, T0, !A, !B),
    Pred(V0, !A, !B),
    foldl2_values(Pred, T1, !A, !B).
foldl2_values(Pred, three(_, V0, _, V1, T0, T1, T2), !A, !B) :-
    foldl2_values(Pred, T0, !A, !B),
    Pred(V0, !A, !B),
    foldl2_values(Pred, T1, !A, !B),
    Pred(V1, !A, !B),
    foldl2_values(Pred, T2, !A, !B).
foldl2_values(Pred, four(_, V0, _, V1, _, V2, T0, T1, T2, T3), !A, !B) :-
    foldl2_values(Pred, T0, !A, !B),
    Pred(V0, !A, !B),
    foldl2_values(Pred, T1, !A, !B),
    Pred(V1, !A, !B),
    foldl2_values(Pred, T2, !A, !B),
    Pred(V2, !A, !B),
    foldl2_values(Pred, T3, !A, !B).

foldl3_values(_, empty, !A, !B, !C).
foldl3_values(Pred, two(_, V0, T0, T1), !A, !B, !C) :-
    foldl3_values(Pred, T0, !A, !B, !C),
    Pred(V0, !A, !B, !C),
    foldl3_values(Pred, T1, !A, !B, !C).
foldl3_values(Pred, three(_, V0, _, V1, T0, T1, T2), !A, !B, !C) :-
    foldl3_values(Pred, T0, !A, !B, !C),
    Pred(V0, !A, !B, !C),
    foldl3_values(Pred, T1, !A, !B, !C),
    Pred(V1, !A, !B, !C),
    foldl3_values(Pred, T2, !A, !B, !C).
foldl3_values(Pred, four(_, V0, _, V1, _, V2, T0, T1, T2, T3), !A, !B, !C) :-
    foldl3_values(Pred, T0, !A, !B, !C),
    Pred(V0, !A, !B, !C),
    foldl3_values(Pred, T1, !A, !B, !C),
    Pred(V1, !A, !B, !C),
    foldl3_values(Pred, T2, !A, !B, !C),
    Pred(V2, !A, !B, !C),
    foldl3_values(Pred, T3, !A, !B, !C).

foldl4_values(_, empty, !A, !B, !C, !D).
foldl4_values(Pred, two(_, V0, T0, T1), !A, !B, !C, !D) :-
    foldl4_values(Pred, T0, !A, !B, !C, !D),
    Pred(V0, !A, !B, !C, !D),
    foldl4_values(Pred, T1, !A, !B, !C, !D).
foldl4_values(Pred, three(_, V0, _, V1, T0, T1, T2), !A, !B, !C, !D) :-
    foldl4_values(Pred, T0, !A, !B, !C, !D),
    Pred(V0, !A, !B, !C, !D),
    foldl4_values(Pred, T1, !A, !B, !C, !D),
    Pred(V1, !A, !B, !C, !D),
    foldl4_values(Pred, T2, !A, !B, !C, !D).
foldl4_values(Pred, four(_, V0, _, V1, _, V2, T0, T1, T2, T3), !A, !B, !C,
        !D) :-
    foldl4_values(Pred, T0, !A, !B, !C, !D),
    Pred(V0, !A, !B, !C, !D),
    foldl4_values(Pred, T1, !A, !B, !C, !D),
    Pred(V1, !A, !B, !C, !D),
    foldl4_values(Pred, T2, !A, !B, !C, !D),
    Pred(V2, !A, !B, !C, !D),
    foldl4_values(Pred, T3, !A, !B, !C, !D).

foldl5_values(_, empty, !A, !B, !C, !D, !E).
foldl5_values(Pred, two(_, V0, T0, T1), !A, !B, !C, !D, !E) :-
    foldl5_values(Pred, T0, !A, !B, !C, !D, !E),
    Pred(V0, !A, !B, !C, !D, !E),
    foldl5_values(Pred, T1, !A, !B, !C, !D, !E).
foldl5_values(Pred, three(_, V0, _, V1, T0, T1, T2), !A, !B, !C, !D, !E) :-
    foldl5_values(Pred, T0, !A, !B, !C, !D, !E),
    Pred(V0, !A, !B, !C, !D, !E),
    foldl5_values(Pred, T1, !A, !B, !C, !D, !E),
    Pred(V1, !A, !B, !C, !D, !E),
    foldl5_values(Pred, T2, !A, !B, !C, !D, !E).
foldl5_values(Pred, four(_, V0, _, V1, _, V2, T0, T1, T2, T3), !A, !B, !C, !D,
        !E) :-
    foldl5_values(Pred, T0, !A, !B, !C, !D, !E),
    Pred(V0, !A, !B, !C, !D, !E),
    foldl5_values(Pred, T1, !A, !B, !C, !D, !E),
    Pred(V1, !A, !B, !C, !D, !E),
    foldl5_values(Pred, T2, !A, !B, !C, !D, !E),
    Pred(V2, !A, !B, !C, !D, !E),
    foldl5_values(Pred, T3, !A, !B, !C, !D, !E).

foldl6_values(_, empty, !A, !B, !C, !D, !E, !F).
foldl6_values(Pred, two(_, V0, T0, T1), !A, !B, !C, !D, !E, !F) :-
    foldl6_values(Pred, T0, !A, !B, !C, !D, !E, !F),
    Pred(V0, !A, !B, !C, !D, !E, !F),
    foldl6_values(Pred, T1, !A, !B, !C, !D, !E, !F).
foldl6_values(Pred, three(_, V0, _, V1, T0, T1, T2), !A, !B, !C, !D, !E, !F) :-
    foldl6_values(Pred, T0, !A, !B, !C, !D, !E, !F),
    Pred(V0, !A, !B, !C, !D, !E, !F),
    foldl6_values(Pred, T1, !A, !B, !C, !D, !E, !F),
    Pred(V1, !A, !B, !C, !D, !E, !F),
    foldl6_values(Pred, T2, !A, !B, !C, !D, !E, !F).
foldl6_values(Pred, four(_, V0, _, V1, _, V2, T0, T1, T2, T3), !A, !B, !C, !D,
        !E, !F) :-
    foldl6_values(Pred, T0, !A, !B, !C, !D, !E, !F),
    Pred(V0, !A, !B, !C, !D, !E, !F),
    foldl6_values(Pred, T1, !A, !B, !C, !D, !E, !F),
    Pred(V1, !A, !B, !C, !D, !E, !F),
    foldl6_values(Pred, T2, !A, !B, !C, !D, !E, !F),
    Pred(V2, !A, !B, !C, !D, !E, !F),
    foldl6_values(Pred, T3, !A, !B, !C, !D, !E, !F).

foldr(Func, Tree, Acc) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    foldr(Pred, Tree, Acc, Result).

foldr(_, empty, !Acc).
foldr(Pred, two(K0, V0, T0, T1), !Acc) :-
    foldr(Pred, T1, !Acc),
    Pred(K0, V0, !Acc),
    foldr(Pred, T0, !Acc).
foldr(Pred, three(K0, V0, K1, V1, T0, T1, T2), !Acc) :-
    foldr(Pred, T2, !Acc),
    Pred(K1, V1, !Acc),
    foldr(Pred, T1, !Acc),
    Pred(K0, V0, !Acc),
    foldr(Pred, T0, !Acc).
foldr(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !Acc) :-
    foldr(Pred, T3, !Acc),
    Pred(K2, V2, !Acc),
    foldr(Pred, T2, !Acc),
    Pred(K1, V1, !Acc),
    foldr(Pred, T1, !Acc),
    Pred(K0, V0, !Acc),
    foldr(Pred, T0, !Acc).

foldr2(_, empty, !A, !B).
foldr2(Pred, two(K0, V0, T0, T1), !A, !B) :-
    foldr2(Pred, T1, !A, !B),
    Pred(K0, V0, !A, !B),
    foldr2(Pred, T0, !A, !B).
foldr2(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B) :-
    foldr2(Pred, T2, !A, !B),
    Pred(K1, V1, !A, !B),
    foldr2(Pred, T1, !A, !B),
    Pred(K0, V0, !A, !B),
    foldr2(Pred, T0, !A, !B).
foldr2(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B) :-
    foldr2(Pred, T3, !A, !B),
    Pred(K2, V2, !A, !B),
    foldr2(Pred, T2, !A, !B),
    Pred(K1, V1, !A, !B),
    foldr2(Pred, T1, !A, !B),
    Pred(K0, V0, !A, !B),
    foldr2(Pred, T0, !A, !B).

foldr3(_, empty, !A, !B, !C).
foldr3(Pred, two(K0, V0, T0, T1), !A, !B, !C) :-
    foldr3(Pred, T1, !A, !B, !C),
    Pred(K0, V0, !A, !B, !C),
    foldr3(Pred, T0, !A, !B, !C).
foldr3(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C) :-
    foldr3(Pred, T2, !A, !B, !C),
    Pred(K1, V1, !A, !B, !C),
    foldr3(Pred, T1, !A, !B, !C),
    Pred(K0, V0, !A, !B, !C),
    foldr3(Pred, T0, !A, !B, !C).
foldr3(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C) :-
    foldr3(Pred, T3, !A, !B, !C),
    Pred(K2, V2, !A, !B, !C),
    foldr3(Pred, T2, !A, !B, !C),
    Pred(K1, V1, !A, !B, !C),
    foldr3(Pred, T1, !A, !B, !C),
    Pred(K0, V0, !A, !B, !C),
    foldr3(Pred, T0, !A, !B, !C).

foldr4(_, empty, !A, !B, !C, !D).
foldr4(Pred, two(K0, V0, T0, T1), !A, !B, !C, !D) :-
    foldr4(Pred, T1, !A, !B, !C, !D),
    Pred(K0, V0, !A, !B, !C, !D),
    foldr4(Pred, T0, !A, !B, !C, !D).
foldr4(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C, !D) :-
    foldr4(Pred, T2, !A, !B, !C, !D),
    Pred(K1, V1, !A, !B, !C, !D),
    foldr4(Pred, T1, !A, !B, !C, !D),
    Pred(K0, V0, !A, !B, !C, !D),
    foldr4(Pred, T0, !A, !B, !C, !D).
foldr4(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C, !D) :-
    foldr4(Pred, T3, !A, !B, !C, !D),
    Pred(K2, V2, !A, !B, !C, !D),
    foldr4(Pred, T2, !A, !B, !C, !D),
    Pred(K1, V1, !A, !B, !C, !D),
    foldr4(Pred, T1, !A, !B, !C, !D),
    Pred(K0, V0, !A, !B, !C, !D),
    foldr4(Pred, T0, !A, !B, !C, !D).

foldr5(_, empty, !A, !B, !C, !D, !E).
foldr5(Pred, two(K0, V0, T0, T1), !A, !B, !C, !D, !E) :-
    foldr5(Pred, T1, !A, !B, !C, !D, !E),
    Pred(K0, V0, !A, !B, !C, !D, !E),
    foldr5(Pred, T0, !A, !B, !C, !D, !E).
foldr5(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C, !D, !E) :-
    foldr5(Pred, T2, !A, !B, !C, !D, !E),
    Pred(K1, V1, !A, !B, !C, !D, !E),
    foldr5(Pred, T1, !A, !B, !C, !D, !E),
    Pred(K0, V0, !A, !B, !C, !D, !E),
    foldr5(Pred, T0, !A, !B, !C, !D, !E).
foldr5(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C, !D,
        !E) :-
    foldr5(Pred, T3, !A, !B, !C, !D, !E),
    Pred(K2, V2, !A, !B, !C, !D, !E),
    foldr5(Pred, T2, !A, !B, !C, !D, !E),
    Pred(K1, V1, !A, !B, !C, !D, !E),
    foldr5(Pred, T1, !A, !B, !C, !D, !E),
    Pred(K0, V0, !A, !B, !C, !D, !E),
    foldr5(Pred, T0, !A, !B, !C, !D, !E).

foldr6(_, empty, !A, !B, !C, !D, !E, !F).
foldr6(Pred, two(K0, V0, T0, T1), !A, !B, !C, !D, !E, !F) :-
    foldr6(Pred, T1, !A, !B, !C, !D, !E, !F),
    Pred(K0, V0, !A, !B, !C, !D, !E, !F),
    foldr6(Pred, T0, !A, !B, !C, !D, !E, !F).
foldr6(Pred, three(K0, V0, K1, V1, T0, T1, T2), !A, !B, !C, !D, !E, !F) :-
    foldr6(Pred, T2, !A, !B, !C, !D, !E, !F),
    Pred(K1, V1, !A, !B, !C, !D, !E, !F),
    foldr6(Pred, T1, !A, !B, !C, !D, !E, !F),
    Pred(K0, V0, !A, !B, !C, !D, !E, !F),
    foldr6(Pred, T0, !A, !B, !C, !D, !E, !F).
foldr6(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3), !A, !B, !C, !D, !E,
        !F) :-
    foldr6(Pred, T3, !A, !B, !C, !D, !E, !F),
    Pred(K2, V2, !A, !B, !C, !D, !E, !F),
    foldr6(Pred, T2, !A, !B, !C, !D, !E, !F),
    Pred(K1, V1, !A, !B, !C, !D, !E, !F),
    foldr6(Pred, T1, !A, !B, !C, !D, !E, !F),
    Pred(K0, V0, !A, !B, !C, !D, !E, !F),
    foldr6(Pred, T0, !A, !B, !C, !D, !E, !F).

map_values(Func, Tree) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    map_values(Pred, Tree, Result).

map_values(_, empty, empty).
map_values(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1)) :-
    map_values(Pred, T0, U0),
    Pred(K0, V0, W0),
    map_values(Pred, T1, U1).
map_values(Pred, three(K0, V0, K1, V1, T0, T1, T2), three(K0, W0, K1, W1, U0,
        U1, U2)) :-
    map_values(Pred, T0, U0),
    Pred(K0, V0, W0),
    map_values(Pred, T1, U1),
    Pred(K1, V1, W1),
    map_values(Pred, T2, U2).
map_values(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3)) :-
    map_values(Pred, T0, U0),
    Pred(K0, V0, W0),
    map_values(Pred, T1, U1),
    Pred(K1, V1, W1),
    map_values(Pred, T2, U2),
    Pred(K2, V2, W2),
    map_values(Pred, T3, U3).

map_values_only(Func, Tree) = Result :-
    Pred = (pred(X::in, R::out) is det :- R = Func(X)),
    map_values_only(Pred, Tree, Result).

map_values_only(_, empty, empty).
map_values_only(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1)) :-
    map_values_only(Pred, T0, U0),
    Pred(V0, W0),
    map_values_only(Pred, T1, U1).
map_values_only(Pred, three(K0, V0, K1, V1, T0, T1, T2),
        three(K0, W0, K1, W1, U0, U1, U2)) :-
    map_values_only(Pred, T0, U0),
    Pred(V0, W0),
    map_values_only(Pred, T1, U1),
    Pred(V1, W1),
    map_values_only(Pred, T2, U2).
map_values_only(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3)) :-
    map_values_only(Pred, T0, U0),
    Pred(V0, W0),
    map_values_only(Pred, T1, U1),
    Pred(V1, W1),
    map_values_only(Pred, T2, U2),
    Pred(V2, W2),
    map_values_only(Pred, T3, U3).

map_foldl(_, empty, empty, !Acc).
map_foldl(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1), !Acc) :-
    map_foldl(Pred, T0, U0, !Acc),
    Pred(K0, V0, W0, !Acc),
    map_foldl(Pred, T1, U1, !Acc).
map_foldl(Pred, three(K0, V0, K1, V1, T0, T1, T2), three(K0, W0, K1, W1, U0, U1,
        U2), !Acc) :-
    map_foldl(Pred, T0, U0, !Acc),
    Pred(K0, V0, W0, !Acc),
    map_foldl(Pred, T1, U1, !Acc),
    Pred(K1, V1, W1, !Acc),
    map_foldl(Pred, T2, U2, !Acc).
map_foldl(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3), !Acc) :-
    map_foldl(Pred, T0, U0, !Acc),
    Pred(K0, V0, W0, !Acc),
    map_foldl(Pred, T1, U1, !Acc),
    Pred(K1, V1, W1, !Acc),
    map_foldl(Pred, T2, U2, !Acc),
    Pred(K2, V2, W2, !Acc),
    map_foldl(Pred, T3, U3, !Acc).

map_foldl2(_, empty, empty, !A, !B).
map_foldl2(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1), !A, !B) :-
    map_foldl2(Pred, T0, U0, !A, !B),
    Pred(K0, V0, W0, !A, !B),
    map_foldl2(Pred, T1, U1, !A, !B).
map_foldl2(Pred, three(K0, V0, K1, V1, T0, T1, T2), three(K0, W0, K1, W1, U0,
        U1, U2), !A, !B) :-
    map_foldl2(Pred, T0, U0, !A, !B),
    Pred(K0, V0, W0, !A, !B),
    map_foldl2(Pred, T1, U1, !A, !B),
    Pred(K1, V1, W1, !A, !B),
    map_foldl2(Pred, T2, U2, !A, !B).
map_foldl2(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3), !A, !B) :-
    map_foldl2(Pred, T0, U0, !A, !B),
    Pred(K0, V0, W0, !A, !B),
    map_foldl2(Pred, T1, U1, !A, !B),
    Pred(K1, V1, W1, !A, !B),
    map_foldl2(Pred, T2, U2, !A, !B),
    Pred(K2, V2, W2, !A, !B),
    map_foldl2(Pred, T3, U3, !A, !B).

map_foldl3(_, empty, empty, !A, !B, !C).
map_foldl3(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1), !A, !B, !C) :-
    map_foldl3(Pred, T0, U0, !A, !B, !C),
    Pred(K0, V0, W0, !A, !B, !C),
    map_foldl3(Pred, T1, U1, !A, !B, !C).
map_foldl3(Pred, three(K0, V0, K1, V1, T0, T1, T2), three(K0, W0, K1, W1, U0,
        U1, U2), !A, !B, !C) :-
    map_foldl3(Pred, T0, U0, !A, !B, !C),
    Pred(K0, V0, W0, !A, !B, !C),
    map_foldl3(Pred, T1, U1, !A, !B, !C),
    Pred(K1, V1, W1, !A, !B, !C),
    map_foldl3(Pred, T2, U2, !A, !B, !C).
map_foldl3(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3), !A, !B, !C) :-
    map_foldl3(Pred, T0, U0, !A, !B, !C),
    Pred(K0, V0, W0, !A, !B, !C),
    map_foldl3(Pred, T1, U1, !A, !B, !C),
    Pred(K1, V1, W1, !A, !B, !C),
    map_foldl3(Pred, T2, U2, !A, !B, !C),
    Pred(K2, V2, W2, !A, !B, !C),
    map_foldl3(Pred, T3, U3, !A, !B, !C).

map_foldl4(_, empty, empty, !A, !B, !C, !D).
map_foldl4(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1), !A, !B, !C, !D) :-
    map_foldl4(Pred, T0, U0, !A, !B, !C, !D),
    Pred(K0, V0, W0, !A, !B, !C, !D),
    map_foldl4(Pred, T1, U1, !A, !B, !C, !D).
map_foldl4(Pred, three(K0, V0, K1, V1, T0, T1, T2), three(K0, W0, K1, W1, U0,
        U1, U2), !A, !B, !C, !D) :-
    map_foldl4(Pred, T0, U0, !A, !B, !C, !D),
    Pred(K0, V0, W0, !A, !B, !C, !D),
    map_foldl4(Pred, T1, U1, !A, !B, !C, !D),
    Pred(K1, V1, W1, !A, !B, !C, !D),
    map_foldl4(Pred, T2, U2, !A, !B, !C, !D).
map_foldl4(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3), !A, !B, !C, !D) :-
    map_foldl4(Pred, T0, U0, !A, !B, !C, !D),
    Pred(K0, V0, W0, !A, !B, !C, !D),
    map_foldl4(Pred, T1, U1, !A, !B, !C, !D),
    Pred(K1, V1, W1, !A, !B, !C, !D),
    map_foldl4(Pred, T2, U2, !A, !B, !C, !D),
    Pred(K2, V2, W2, !A, !B, !C, !D),
    map_foldl4(Pred, T3, U3, !A, !B, !C, !D).

map_values_only_foldl(_, empty, empty, !Acc).
map_values_only_foldl(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1), !Acc) :-
    map_values_only_foldl(Pred, T0, U0, !Acc),
    Pred(V0, W0, !Acc),
    map_values_only_foldl(Pred, T1, U1, !Acc).
map_values_only_foldl(Pred, three(K0, V0, K1, V1, T0, T1, T2),
        three(K0, W0, K1, W1, U0, U1, U2), !Acc) :-
    map_values_only_foldl(Pred, T0, U0, !Acc),
    Pred(V0, W0, !Acc),
    map_values_only_foldl(Pred, T1, U1, !Acc),
    Pred(V1, W1, !Acc),
    map_values_only_foldl(Pred, T2, U2, !Acc).
map_values_only_foldl(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3), !Acc) :-
    map_values_only_foldl(Pred, T0, U0, !Acc),
    Pred(V0, W0, !Acc),
    map_values_only_foldl(Pred, T1, U1, !Acc),
    Pred(V1, W1, !Acc),
    map_values_only_foldl(Pred, T2, U2, !Acc),
    Pred(V2, W2, !Acc),
    map_values_only_foldl(Pred, T3, U3, !Acc).

map_values_only_foldl2(_, empty, empty, !A, !B).
map_values_only_foldl2(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1), !A,
        !B) :-
    map_values_only_foldl2(Pred, T0, U0, !A, !B),
    Pred(V0, W0, !A, !B),
    map_values_only_foldl2(Pred, T1, U1, !A, !B).
map_values_only_foldl2(Pred, three(K0, V0, K1, V1, T0, T1, T2),
        three(K0, W0, K1, W1, U0, U1, U2), !A, !B) :-
    map_values_only_foldl2(Pred, T0, U0, !A, !B),
    Pred(V0, W0, !A, !B),
    map_values_only_foldl2(Pred, T1, U1, !A, !B),
    Pred(V1, W1, !A, !B),
    map_values_only_foldl2(Pred, T2, U2, !A, !B).
map_values_only_foldl2(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3), !A, !B) :-
    map_values_only_foldl2(Pred, T0, U0, !A, !B),
    Pred(V0, W0, !A, !B),
    map_values_only_foldl2(Pred, T1, U1, !A, !B),
    Pred(V1, W1, !A, !B),
    map_values_only_foldl2(Pred, T2, U2, !A, !B),
    Pred(V2, W2, !A, !B),
    map_values_only_foldl2(Pred, T3, U3, !A, !B).

map_values_only_foldl3(_, empty, empty, !A, !B, !C).
map_values_only_foldl3(Pred, two(K0, V0, T0, T1), two(K0, W0, U0, U1), !A, !B,
        !C) :-
    map_values_only_foldl3(Pred, T0, U0, !A, !B, !C),
    Pred(V0, W0, !A, !B, !C),
    map_values_only_foldl3(Pred, T1, U1, !A, !B, !C).
map_values_only_foldl3(Pred, three(K0, V0, K1, V1, T0, T1, T2),
        three(K0, W0, K1, W1, U0, U1, U2), !A, !B, !C) :-
    map_values_only_foldl3(Pred, T0, U0, !A, !B, !C),
    Pred(V0, W0, !A, !B, !C),
    map_values_only_foldl3(Pred, T1, U1, !A, !B, !C),
    Pred(V1, W1, !A, !B, !C),
    map_values_only_foldl3(Pred, T2, U2, !A, !B, !C).
map_values_only_foldl3(Pred, four(K0, V0, K1, V1, K2, V2, T0, T1, T2, T3),
        four(K0, W0, K1, W1, K2, W2, U0, U1, U2, U3), !A, !B, !C) :-
    map_values_only_foldl3(Pred, T0, U0, !A, !B, !C),
    Pred(V0, W0, !A, !B, !C),
    map_values_only_foldl3(Pred, T1, U1, !A, !B, !C),
    Pred(V1, W1, !A, !B, !C),
    map_values_only_foldl3(Pred, T2, U2, !A, !B, !C),
    Pred(V2, W2, !A, !B, !C),
    map_values_only_foldl3(Pred, T3, U3, !A, !B, !C).

map_values_foldl(Pred, TreeA, TreeB, !Acc) :-
    map_values_only_foldl(Pred, TreeA, TreeB, !Acc).

map_values_foldl2(Pred, TreeA, TreeB, !AccA, !AccB) :-
    map_values_only_foldl2(Pred, TreeA, TreeB, !AccA, !AccB).

map_values_foldl3(Pred, TreeA, TreeB, !AccA, !AccB, !AccC) :-
    map_values_only_foldl3(Pred, TreeA, TreeB, !AccA, !AccB, !AccC).
