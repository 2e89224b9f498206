% Maps kept as red-black trees. An operation on one key takes O(log n) time.
% Lists and traversals go by ascending key, but `foldr' descends.

:- module rbtree.
:- interface.

:- import_module assoc_list.
:- import_module list.

    % Values under keys, which compare/3 orders.
:- type rbtree(K, V).

    % The tree with no keys.
:- func init = rbtree(K, V).
:- pred init(rbtree(K, V)::uo) is det.
:- pred is_empty(rbtree(K, V)::in) is semidet.

    % The tree with one key.
:- func singleton(K, V) = rbtree(K, V).

    % Each key with its value.
:- pred member(rbtree(K, V)::in, K::out, V::out) is nondet.

    % A key's value. Fails if it is absent.
:- pred search(rbtree(K, V)::in, K::in, V::out) is semidet.

    % The same, but an absent key throws an exception.
:- func lookup(rbtree(K, V), K) = V.
:- pred lookup(rbtree(K, V)::in, K::in, V::out) is det.

    % The nearest key at or below the given one, or at or above it. Fails if
    % there is none.
:- pred lower_bound_search(rbtree(K, V)::in, K::in, K::out, V::out) is semidet.
:- pred upper_bound_search(rbtree(K, V)::in, K::in, K::out, V::out) is semidet.

    % The same, with an exception in place of failure.
:- pred lower_bound_lookup(rbtree(K, V)::in, K::in, K::out, V::out) is det.
:- pred upper_bound_lookup(rbtree(K, V)::in, K::in, K::out, V::out) is det.

    % Adds a key. Fails if it is present.
:- pred insert(K::in, V::in, rbtree(K, V)::in, rbtree(K, V)::out) is semidet.

    % Adds a pair even if its key is present. A search finds any one of a key's
    % values.
:- func insert_duplicate(rbtree(K, V), K, V) = rbtree(K, V).
:- pred insert_duplicate(K::in, V::in, rbtree(K, V)::in, rbtree(K, V)::out)
    is det.

    % Changes a key's value. Fails if it is absent.
:- pred update(K::in, V::in, rbtree(K, V)::in, rbtree(K, V)::out) is semidet.
:- pred transform_value(pred(V, V)::in(pred(in, out) is det), K::in,
    rbtree(K, V)::in, rbtree(K, V)::out) is semidet.

    % Gives a key a value, whether it was present or not.
:- func set(rbtree(K, V), K, V) = rbtree(K, V).
:- pred set(K::in, V::in, rbtree(K, V)::in, rbtree(K, V)::out) is det.

    % Drops a key, if present.
:- func delete(rbtree(K, V), K) = rbtree(K, V).
:- pred delete(K::in, rbtree(K, V)::in, rbtree(K, V)::out) is det.

    % Takes out the given key, the least or the greatest. Fails if there is
    % none.
:- pred remove(K::in, V::out, rbtree(K, V)::in, rbtree(K, V)::out) is semidet.
:- pred remove_smallest(K::out, V::out, rbtree(K, V)::in, rbtree(K, V)::out)
    is semidet.
:- pred remove_largest(K::out, V::out, rbtree(K, V)::in, rbtree(K, V)::out)
    is semidet.

    % The contents as a list.
:- func keys(rbtree(K, V)) = list(K).
:- pred keys(rbtree(K, V)::in, list(K)::out) is det.
:- func values(rbtree(K, V)) = list(V).
:- pred values(rbtree(K, V)::in, list(V)::out) is det.
:- func rbtree_to_assoc_list(rbtree(K, V)) = assoc_list(K, V).
:- pred rbtree_to_assoc_list(rbtree(K, V)::in, assoc_list(K, V)::out) is det.
:- func to_assoc_list(rbtree(K, V)) = assoc_list(K, V).

    % The tree of the pairs. A key's last value wins.
:- func assoc_list_to_rbtree(assoc_list(K, V)) = rbtree(K, V).
:- pred assoc_list_to_rbtree(assoc_list(K, V)::in, rbtree(K, V)::out) is det.
:- func from_assoc_list(assoc_list(K, V)) = rbtree(K, V).

    % The number of pairs.
:- func count(rbtree(K, V)) = int.
:- pred count(rbtree(K, V)::in, int::out) is det.
:- func ucount(rbtree(K, V)) = uint.
:- pred ucount(rbtree(K, V)::in, uint::out) is det.

    % Updates accumulators with each pair, or each value.
:- func foldl(func(K, V, A) = A, rbtree(K, V), A) = A.
:- pred foldl(pred(K, V, A, A), rbtree(K, V), A, A).
:- mode foldl(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(K, V, A, A, B, B), rbtree(K, V), A, A, B, B).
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
:- pred foldl3(pred(K, V, A, A, B, B, C, C), rbtree(K, V), A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is det), in, in, out,
    in, out, in, out) is det.
:- mode foldl3(in(pred(in, in, in, out, in, out, in, out) is semidet), in, in,
    out, in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, in, out, in, out, di, uo) is det), in, in, out,
    in, out, di, uo) is det.
:- mode foldl3(in(pred(in, in, in, out, di, uo, di, uo) is det), in, in, out,
    di, uo, di, uo) is det.
:- mode foldl3(in(pred(in, in, di, uo, di, uo, di, uo) is det), in, di, uo, di,
    uo, di, uo) is det.
:- pred foldl_values(pred(V, A, A), rbtree(K, V), A, A).
:- mode foldl_values(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_values(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_values(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_values(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl_values(in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldl_values(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2_values(pred(V, A, A, B, B), rbtree(K, V), A, A, B, B).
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
:- func foldr(func(K, V, A) = A, rbtree(K, V), A) = A.
:- pred foldr(pred(K, V, A, A), rbtree(K, V), A, A).
:- mode foldr(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldr2(pred(K, V, A, A, B, B), rbtree(K, V), A, A, B, B).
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
:- pred foldr_values(pred(V, A, A), rbtree(K, V), A, A).
:- mode foldr_values(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr_values(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr_values(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr_values(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr_values(in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldr_values(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.

    % Transforms each value.
:- func map_values(func(K, V1) = V2, rbtree(K, V1)) = rbtree(K, V2).
:- pred map_values(pred(K, V1, V2), rbtree(K, V1), rbtree(K, V2)).
:- mode map_values(in(pred(in, in, out) is det), in, out) is det.
:- mode map_values(in(pred(in, in, out) is semidet), in, out) is semidet.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module bool.
:- import_module int.
:- import_module pair.
:- import_module require.
:- use_module uint.

    % No red node has a red child, and all paths have as many black nodes.
:- type rbtree(K, V)
    --->    empty
    ;       node(colour, K, V, rbtree(K, V), rbtree(K, V)).

:- type colour
    --->    red
    ;       black.

init = Tree :-
    init(Tree).

init(empty).

is_empty(empty).

singleton(Key, Value) = node(black, Key, Value, empty, empty).

member(node(_, K, V, Left, Right), Key, Value) :-
    ( rbtree.member(Left, Key, Value)
    ; Key = K, Value = V
    ; rbtree.member(Right, Key, Value)
    ).

search(node(_, K, V, Left, Right), Key, Value) :-
    compare(Side, Key, K),
    ( Side = (<), rbtree.search(Left, Key, Value)
    ; Side = (=), Value = V
    ; Side = (>), rbtree.search(Right, Key, Value)
    ).

lookup(Tree, Key) = Value :-
    lookup(Tree, Key, Value).

lookup(Tree, Key, Value) :-
    ( if rbtree.search(Tree, Key, Found) then
        Value = Found
    else
        report_lookup_error("rbtree.lookup: Key not found", Key)
    ).

lower_bound_search(Tree, Wanted, Key, Value) :-
    nearest((<), Tree, Wanted, Key - Value).

upper_bound_search(Tree, Wanted, Key, Value) :-
    nearest((>), Tree, Wanted, Key - Value).

    % The pair nearest to a key, of those that are at it or on one side of it.
:- pred nearest(comparison_result::in, rbtree(K, V)::in, K::in, pair(K, V)::out)
    is semidet.

nearest(Allowed, node(_, K, V, Left, Right), Wanted, Pair) :-
    compare(Side, K, Wanted),
    Towards = ( if Side = (<) then Right else Left ),
    ( if Side \= (=), nearest(Allowed, Towards, Wanted, Nearer) then
        Pair = Nearer
    else
        ( Side = (=) ; Side = Allowed ),
        Pair = K - V
    ).

lower_bound_lookup(Tree, Wanted, Key, Value) :-
    ( if lower_bound_search(Tree, Wanted, K, V) then
        Key = K,
        Value = V
    else
        report_lookup_error("rbtree.lower_bound_lookup: Key not found", Wanted)
    ).

upper_bound_lookup(Tree, Wanted, Key, Value) :-
    ( if upper_bound_search(Tree, Wanted, K, V) then
        Key = K,
        Value = V
    else
        report_lookup_error("rbtree.upper_bound_lookup: Key not found", Wanted)
    ).

%---------------------------------------------------------------------------%
% Adding

insert(Key, Value, !Tree) :-
    not rbtree.search(!.Tree, Key, _),
    insert_duplicate(Key, Value, !Tree).

insert_duplicate(Tree, Key, Value) = Result :-
    insert_duplicate(Key, Value, Tree, Result).

insert_duplicate(Key, Value, Tree, blacken(add(Key, Value, Tree))).

:- func add(K, V, rbtree(K, V)) = rbtree(K, V).

add(Key, Value, empty) = node(red, Key, Value, empty, empty).
add(Key, Value, node(Colour, K, V, Left, Right)) =
    ( if compare((>), Key, K) then
        balance(Colour, K, V, Left, add(Key, Value, Right))
    else
        balance(Colour, K, V, add(Key, Value, Left), Right)
    ).

    % A node, rotated if it is black and has a red child with a red child.
:- func balance(colour, K, V, rbtree(K, V), rbtree(K, V)) = rbtree(K, V).

balance(red, K, V, Left, Right) = node(red, K, V, Left, Right).
balance(black, K, V, Left, Right) =
    ( if Left = node(red, K2, V2, node(red, K1, V1, A, B), C) then
        node(red, K2, V2, node(black, K1, V1, A, B), node(black, K, V, C, Right))
    else if Left = node(red, K1, V1, A, node(red, K2, V2, B, C)) then
        node(red, K2, V2, node(black, K1, V1, A, B), node(black, K, V, C, Right))
    else if Right = node(red, K2, V2, node(red, K1, V1, A, B), C) then
        node(red, K1, V1, node(black, K, V, Left, A), node(black, K2, V2, B, C))
    else if Right = node(red, K1, V1, A, node(red, K2, V2, B, C)) then
        node(red, K1, V1, node(black, K, V, Left, A), node(black, K2, V2, B, C))
    else
        node(black, K, V, Left, Right)
    ).

:- func blacken(rbtree(K, V)) = rbtree(K, V).

blacken(empty) = empty.
blacken(node(_, K, V, Left, Right)) = node(black, K, V, Left, Right).

update(Key, Value, !Tree) :-
    transform_value((pred(_::in, New::out) is det :- New = Value), Key, !Tree).

transform_value(Pred, Key, node(Colour, K, !.V, !.Left, !.Right), Tree) :-
    compare(Side, Key, K),
    ( Side = (<), transform_value(Pred, Key, !Left)
    ; Side = (=), Pred(!V)
    ; Side = (>), transform_value(Pred, Key, !Right)
    ),
    Tree = node(Colour, K, !.V, !.Left, !.Right).

set(Tree, Key, Value) = Result :-
    set(Key, Value, Tree, Result).

set(Key, Value, !Tree) :-
    ( if rbtree.update(Key, Value, !Tree) then
        true
    else
        insert_duplicate(Key, Value, !Tree)
    ).

%---------------------------------------------------------------------------%
% Removing. A bool says that a tree has lost a black node from every path.

delete(Tree, Key) = Result :-
    delete(Key, Tree, Result).

delete(Key, !Tree) :-
    ( if rbtree.remove(Key, _, !Tree) then true else true ).

remove(Key, Value, Tree, blacken(Result)) :-
    extract(key(Key), _, Value, Tree, Result, _).

remove_smallest(Key, Value, Tree, blacken(Result)) :-
    extract(least, Key, Value, Tree, Result, _).

remove_largest(Key, Value, Tree, blacken(Result)) :-
    extract(greatest, Key, Value, Tree, Result, _).

:- type target(K)
    --->    key(K)
    ;       least
    ;       greatest.

:- pred extract(target(K)::in, K::out, V::out, rbtree(K, V)::in,
    rbtree(K, V)::out, bool::out) is semidet.

extract(Target, Key, Value, node(Colour, K, V, Left, Right), Tree, Short) :-
    ( Target = key(Wanted), compare(Side, Wanted, K)
    ; Target = least, Side = ( if Left = empty then (=) else (<) )
    ; Target = greatest, Side = ( if Right = empty then (=) else (>) )
    ),
    (
        Side = (<),
        extract(Target, Key, Value, Left, New, Shrank),
        mend_left(Shrank, Colour, K, V, New, Right, Tree, Short)
    ;
        Side = (>),
        extract(Target, Key, Value, Right, New, Shrank),
        mend_right(Shrank, Colour, K, V, Left, New, Tree, Short)
    ;
        Side = (=),
        Key = K,
        Value = V,
        ( if extract(least, NextKey, NextValue, Right, New, Shrank) then
            mend_right(Shrank, Colour, NextKey, NextValue, Left, New, Tree, Short)
        else
            repay(Colour, Left, Tree, Short)
        )
    ).

    % Makes up for the loss of a node of this colour above a tree, if it can.
:- pred repay(colour::in, rbtree(K, V)::in, rbtree(K, V)::out, bool::out) is det.

repay(red, Tree, Tree, no).
repay(black, Tree, blacken(Tree), Short) :-
    Short = ( if Tree = node(red, _, _, _, _) then no else yes ).

:- pred mend_left(bool::in, colour::in, K::in, V::in, rbtree(K, V)::in,
    rbtree(K, V)::in, rbtree(K, V)::out, bool::out) is det.

mend_left(Shrank, Colour, K, V, Left, Right, Tree, Short) :-
    ( if Shrank = yes, Right = node(red, K1, V1, A, B) then
        mend_left(yes, red, K, V, Left, A, Lower, _),
        Tree = node(black, K1, V1, Lower, B),
        Short = no
    else if Shrank = yes, Right = node(black, K1, V1, A, B) then
        Even = balance(black, K, V, Left, node(red, K1, V1, A, B)),
        repay(Colour, Even, Tree, Short)
    else
        Tree = node(Colour, K, V, Left, Right),
        Short = no
    ).

:- pred mend_right(bool::in, colour::in, K::in, V::in, rbtree(K, V)::in,
    rbtree(K, V)::in, rbtree(K, V)::out, bool::out) is det.

mend_right(Shrank, Colour, K, V, Left, Right, Tree, Short) :-
    ( if Shrank = yes, Left = node(red, K1, V1, A, B) then
        mend_right(yes, red, K, V, B, Right, Lower, _),
        Tree = node(black, K1, V1, A, Lower),
        Short = no
    else if Shrank = yes, Left = node(black, K1, V1, A, B) then
        Even = balance(black, K, V, node(red, K1, V1, A, B), Right),
        repay(Colour, Even, Tree, Short)
    else
        Tree = node(Colour, K, V, Left, Right),
        Short = no
    ).

%---------------------------------------------------------------------------%
% Traversing

keys(Tree) = Keys :-
    keys(Tree, Keys).

keys(Tree, rbtree.foldr(func(Key, _, Keys) = [Key | Keys], Tree, [])).

values(Tree) = Values :-
    values(Tree, Values).

values(Tree, rbtree.foldr(func(_, Value, Rest) = [Value | Rest], Tree, [])).

rbtree_to_assoc_list(Tree) = Pairs :-
    rbtree_to_assoc_list(Tree, Pairs).

rbtree_to_assoc_list(Tree, Pairs) :-
    Pairs = rbtree.foldr(func(Key, Value, Rest) = [Key - Value | Rest], Tree, []).

to_assoc_list(Tree) = rbtree_to_assoc_list(Tree).

assoc_list_to_rbtree(Pairs) = Tree :-
    assoc_list_to_rbtree(Pairs, Tree).

assoc_list_to_rbtree(Pairs, Tree) :-
    assoc_list.foldl(rbtree.set, Pairs, empty, Tree).

from_assoc_list(Pairs) = assoc_list_to_rbtree(Pairs).

count(Tree) = N :-
    count(Tree, N).

count(Tree, rbtree.foldl(func(_, _, Count) = Count + 1, Tree, 0)).

ucount(Tree) = N :-
    ucount(Tree, N).

ucount(Tree, uint.cast_from_int(count(Tree))).

foldl(Func, Tree, Acc) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    foldl(Pred, Tree, Acc, Result).

foldl(_, empty, !Acc).
foldl(Pred, node(_, Key, Value, Left, Right), !Acc) :-
    rbtree.foldl(Pred, Left, !Acc),
    Pred(Key, Value, !Acc),
    rbtree.foldl(Pred, Right, !Acc).

foldl2(_, empty, !A, !B).
foldl2(Pred, node(_, Key, Value, Left, Right), !A, !B) :-
    rbtree.foldl2(Pred, Left, !A, !B),
    Pred(Key, Value, !A, !B),
    rbtree.foldl2(Pred, Right, !A, !B).

foldl3(_, empty, !A, !B, !C).
foldl3(Pred, node(_, Key, Value, Left, Right), !A, !B, !C) :-
    rbtree.foldl3(Pred, Left, !A, !B, !C),
    Pred(Key, Value, !A, !B, !C),
    rbtree.foldl3(Pred, Right, !A, !B, !C).

foldl_values(_, empty, !Acc).
foldl_values(Pred, node(_, _, Value, Left, Right), !Acc) :-
    rbtree.foldl_values(Pred, Left, !Acc),
    Pred(Value, !Acc),
    rbtree.foldl_values(Pred, Right, !Acc).

foldl2_values(_, empty, !A, !B).
foldl2_values(Pred, node(_, _, Value, Left, Right), !A, !B) :-
    rbtree.foldl2_values(Pred, Left, !A, !B),
    Pred(Value, !A, !B),
    rbtree.foldl2_values(Pred, Right, !A, !B).

foldr(Func, Tree, Acc) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    foldr(Pred, Tree, Acc, Result).

foldr(_, empty, !Acc).
foldr(Pred, node(_, Key, Value, Left, Right), !Acc) :-
    rbtree.foldr(Pred, Right, !Acc),
    Pred(Key, Value, !Acc),
    rbtree.foldr(Pred, Left, !Acc).

foldr2(_, empty, !A, !B).
foldr2(Pred, node(_, Key, Value, Left, Right), !A, !B) :-
    rbtree.foldr2(Pred, Right, !A, !B),
    Pred(Key, Value, !A, !B),
    rbtree.foldr2(Pred, Left, !A, !B).

foldr_values(_, empty, !Acc).
foldr_values(Pred, node(_, _, Value, Left, Right), !Acc) :-
    rbtree.foldr_values(Pred, Right, !Acc),
    Pred(Value, !Acc),
    rbtree.foldr_values(Pred, Left, !Acc).

map_values(Func, Tree) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    map_values(Pred, Tree, Result).

map_values(_, empty, empty).
map_values(Pred, node(Colour, Key, Value, Left, Right), Tree) :-
    rbtree.map_values(Pred, Left, NewLeft),
    Pred(Key, Value, NewValue),
    rbtree.map_values(Pred, Right, NewRight),
    Tree = node(Colour, Key, NewValue, NewLeft, NewRight).
