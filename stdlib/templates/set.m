%! module set listed
%! module set_ordlist listed
%! module set_tree234
%! module set_ctree234
%! module set_bbbtree unique
%! module set_unordlist unique
%! if listed
% Finite sets, kept as sorted lists. Equal sets unify. An operation on one
% element takes linear time, and so does one on two sets.
%! end
%! if set_unordlist
% Finite sets, kept as lists in no order, perhaps with repeats. Inserting takes
% O(1) time. Compare sets with `equal': unification also sees their order.
%! end
%! if set_tree234 set_ctree234 set_bbbtree
% Finite sets, kept as balanced trees. An operation on one element takes
% O(log n) time. Compare sets with `equal': unification also sees their shapes.
%! end
%
% Lists and traversals go in ascending order. A name that starts with `det_'
% throws an exception where the name without it fails.

:- module @MODULE@.
:- interface.

:- import_module bool.
:- import_module list.
%! if set_tree234
:- use_module set.
%! end

    % Distinct elements, which compare/3 orders.
:- type @MODULE@(T).

    % The empty set.
:- func init = @MODULE@(T).
%! if set set_ordlist set_bbbtree set_unordlist
:- pred init(@MODULE@(T)::uo) is det.
%! end

    % The set of exactly this element.
:- func make_singleton_set(T) = @MODULE@(T).
:- pred is_singleton(@MODULE@(T)::in, T::out) is semidet.
%! if set set_ordlist set_tree234 set_ctree234
:- pred singleton_set(T, @MODULE@(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(out, in) is semidet.
%! end
%! if set_bbbtree set_unordlist
:- pred singleton_set(T, @MODULE@(T)).
:- mode singleton_set(in, out) is det.
:- mode singleton_set(in, in) is semidet.
:- mode singleton_set(out, in) is semidet.
%! end

    % Tests for the presence of elements.
:- pred is_empty(@MODULE@(T)::in) is semidet.
:- pred is_non_empty(@MODULE@(T)::in) is semidet.

    % The number of elements.
:- func count(@MODULE@(T)) = int.
:- func ucount(@MODULE@(T)) = uint.
%! if set set_ordlist set_bbbtree set_unordlist
:- pred count(@MODULE@(T)::in, int::out) is det.
:- pred ucount(@MODULE@(T)::in, uint::out) is det.
%! end

%! if set_ctree234
    % The depth of each leaf of the tree. All are the same.
:- pred verify_depths(@MODULE@(T)::in, list(int)::out) is det.
%! end

%---------------------------------------------------------------------------%
% Single elements

    % The element is in the set.
:- pred member(T, @MODULE@(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(@MODULE@(T)::in, T::in) is semidet.
:- pred nondet_member(@MODULE@(T)::in, T::out) is nondet.
%! if set set_ordlist set_bbbtree set_unordlist
:- pred is_member(T::in, @MODULE@(T)::in, bool::out) is det.
%! end
%! if set_tree234 set_ctree234
:- func is_member(@MODULE@(T), T) = bool.
:- pred is_member(@MODULE@(T)::in, T::in, bool::out) is det.
%! end
%! if set_ctree234
:- pred one_member(@MODULE@(T)::in, T::out) is nondet.
:- pragma obsolete(pred(one_member/2), [set_ctree234.nondet_member/2]).
%! end

%! if set_bbbtree
    % The elements at the two ends of the order.
:- pred least(@MODULE@(T), T).
:- mode least(in, out) is semidet.
:- mode least(in, in) is semidet.
:- pred largest(@MODULE@(T), T).
:- mode largest(in, out) is semidet.
:- mode largest(in, in) is semidet.
:- pred remove_largest(T::out, @MODULE@(T)::in, @MODULE@(T)::out) is semidet.
%! end

    % Adds elements, ignoring any that are present.
:- pred insert_list(list(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
%! if set set_ordlist set_bbbtree set_unordlist
:- func insert(@MODULE@(T), T) = @MODULE@(T).
:- func insert_list(@MODULE@(T), list(T)) = @MODULE@(T).
%! end
%! if set set_ordlist set_tree234 set_ctree234
:- pred insert(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
%! end
%! if set_bbbtree set_unordlist
:- pred insert(T, @MODULE@(T), @MODULE@(T)).
:- mode insert(di, di, uo) is det.
:- mode insert(in, in, out) is det.
%! end
%! if set_tree234 set_ctree234
:- func insert(T, @MODULE@(T)) = @MODULE@(T).
:- func insert_list(list(T), @MODULE@(T)) = @MODULE@(T).
%! end

    % Adds an element. Fails if it is present.
:- pred insert_new(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is semidet.

    % Drops elements, ignoring any that are absent.
:- pred delete_list(list(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
%! if set set_ordlist set_bbbtree set_unordlist
:- func delete(@MODULE@(T), T) = @MODULE@(T).
:- func delete_list(@MODULE@(T), list(T)) = @MODULE@(T).
%! end
%! if set set_ordlist set_tree234 set_ctree234
:- pred delete(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
%! end
%! if set_bbbtree set_unordlist
:- pred delete(T, @MODULE@(T), @MODULE@(T)).
:- mode delete(in, di, uo) is det.
:- mode delete(in, in, out) is det.
%! end
%! if set_tree234 set_ctree234
:- func delete(T, @MODULE@(T)) = @MODULE@(T).
:- func delete_list(list(T), @MODULE@(T)) = @MODULE@(T).
%! end

    % Drops elements, each of which must be present when its turn comes.
:- pred remove(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is semidet.
:- pred det_remove(T::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
:- pred remove_list(list(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is semidet.
:- pred det_remove_list(list(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.

    % Takes out the smallest element.
:- pred remove_least(T::out, @MODULE@(T)::in, @MODULE@(T)::out) is semidet.

%---------------------------------------------------------------------------%
% Several sets

    % The first set has the same elements as the second, none beyond them, or
    % all of them.
:- pred equal(@MODULE@(T)::in, @MODULE@(T)::in) is semidet.
:- pred subset(@MODULE@(T)::in, @MODULE@(T)::in) is semidet.
:- pred superset(@MODULE@(T)::in, @MODULE@(T)::in) is semidet.

    % What is in any of the sets.
:- func union(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).
:- pred union(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
:- func union_list(list(@MODULE@(T))) = @MODULE@(T).
:- func power_union(@MODULE@(@MODULE@(T))) = @MODULE@(T).
:- pred power_union(@MODULE@(@MODULE@(T))::in, @MODULE@(T)::out) is det.
%! if set_ordlist set_tree234 set_ctree234
:- pred union_list(list(@MODULE@(T))::in, @MODULE@(T)::out) is det.
%! end

    % What is in all of the sets, or nothing if no set is given.
:- func intersect(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).
:- func intersect_list(list(@MODULE@(T))) = @MODULE@(T).
:- func power_intersect(@MODULE@(@MODULE@(T))) = @MODULE@(T).
:- pred power_intersect(@MODULE@(@MODULE@(T))::in, @MODULE@(T)::out) is det.
%! if set set_tree234 set_ctree234 set_bbbtree set_unordlist
:- pred intersect(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.
%! end
%! if set_ordlist set_tree234
:- pred intersect_list(list(@MODULE@(T))::in, @MODULE@(T)::out) is det.
%! end
%! if set_ordlist
:- pred intersect(@MODULE@(T), @MODULE@(T), @MODULE@(T)).
:- mode intersect(in, in, out) is det.
:- mode intersect(in, in, in) is semidet.
%! end

    % What is in the first set but not in the second.
:- func difference(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).
:- pred difference(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out) is det.

%! if set set_ordlist set_tree234 set_ctree234
    % What is in both sets, in the first alone, and in the second alone.
:- pred intersection_and_differences(@MODULE@(T)::in, @MODULE@(T)::in,
    @MODULE@(T)::out, @MODULE@(T)::out, @MODULE@(T)::out) is det.
%! end

%! if set set_ordlist set_tree234 set_ctree234
    % Splits the second set into what the first has too, and the rest.
:- pred divide_by_set(@MODULE@(T)::in, @MODULE@(T)::in, @MODULE@(T)::out,
    @MODULE@(T)::out) is det.
%! end

%---------------------------------------------------------------------------%
% Converting

    % The set of a list's elements.
:- func list_to_set(list(T)) = @MODULE@(T).
:- func from_list(list(T)) = @MODULE@(T).
%! if set set_ordlist set_tree234 set_bbbtree set_unordlist
:- pred list_to_set(list(T)::in, @MODULE@(T)::out) is det.
%! end
%! if set_tree234
:- pred from_list(list(T)::in, @MODULE@(T)::out) is det.
%! end

    % The same in linear time, for a list that is ascending, or descending.
    % Repeats are dropped.
:- func sorted_list_to_set(list(T)) = @MODULE@(T).
:- func from_sorted_list(list(T)) = @MODULE@(T).
:- func rev_sorted_list_to_set(list(T)) = @MODULE@(T).
%! if set set_ordlist set_tree234 set_bbbtree set_unordlist
:- pred sorted_list_to_set(list(T)::in, @MODULE@(T)::out) is det.
:- pred rev_sorted_list_to_set(list(T)::in, @MODULE@(T)::out) is det.
%! end
%! if set_bbbtree

    % The same, given the length of the list. A wrong one throws an exception.
:- pred sorted_list_to_set_len(list(T)::in, @MODULE@(T)::out, int::in) is det.
:- pred rev_sorted_list_to_set_len(list(T)::in, @MODULE@(T)::out, int::in)
    is det.
%! end

    % The elements as a list.
:- func to_sorted_list(@MODULE@(T)) = list(T).
%! if set set_ordlist set_tree234 set_unordlist
:- pred to_sorted_list(@MODULE@(T)::in, list(T)::out) is det.
%! end
%! if set_bbbtree
:- pred to_sorted_list(@MODULE@(T), list(T)).
:- mode to_sorted_list(di, uo) is det.
:- mode to_sorted_list(in, out) is det.
%! end

%! if set_tree234
    % Conversions from and to the module `set'.
:- func from_set(set.set(T)) = @MODULE@(T).
:- func to_set(@MODULE@(T)) = set.set(T).
%! end

%---------------------------------------------------------------------------%
% Traversing

    % Each element passes the test.
:- pred all_true(pred(T)::in(pred(in) is semidet), @MODULE@(T)::in) is semidet.

    % The elements that pass the test and, with a fourth argument, those that
    % do not.
:- pred filter(pred(T1), @MODULE@(T1), @MODULE@(T1)).
:- mode filter(in(pred(in) is semidet), in, out) is det.
:- pred filter(pred(T1), @MODULE@(T1), @MODULE@(T1), @MODULE@(T1)).
:- mode filter(in(pred(in) is semidet), in, out, out) is det.
%! if set set_ordlist set_tree234 set_ctree234 set_unordlist
:- pred divide(pred(T)::in(pred(in) is semidet), @MODULE@(T)::in,
    @MODULE@(T)::out, @MODULE@(T)::out) is det.
%! end
%! if set set_ordlist set_tree234
:- func filter(pred(T1), @MODULE@(T1)) = @MODULE@(T1).
:- mode filter(in(pred(in) is semidet), in) = out is det.
%! end

    % The results of the calls that succeed.
:- func filter_map(func(T1) = T2, @MODULE@(T1)) = @MODULE@(T2).
:- mode filter_map(in(func(in) = out is semidet), in) = out is det.
%! if set set_ordlist set_tree234 set_ctree234
:- pred filter_map(pred(T1, T2), @MODULE@(T1), @MODULE@(T2)).
:- mode filter_map(in(pred(in, out) is semidet), in, out) is det.
%! end

    % The results of transforming each element.
:- func map(func(T1) = T2, @MODULE@(T1)) = @MODULE@(T2).
%! if set_tree234 set_ctree234
:- pred map(pred(T1, T2)::in(pred(in, out) is det), @MODULE@(T1)::in,
    @MODULE@(T2)::out) is det.
%! end
%! if set
:- pred map(pred(T1, T2), @MODULE@(T1), @MODULE@(T2)).
:- mode map(in(pred(in, out) is det), in, out) is det.
:- mode map(in(pred(in, out) is cc_multi), in, out) is cc_multi.
:- mode map(in(pred(in, out) is semidet), in, out) is semidet.
:- mode map(in(pred(in, out) is multi), in, out) is multi.
:- mode map(in(pred(in, out) is nondet), in, out) is nondet.
%! end

%! if set
    % The one or two results of transforming each element, while updating an
    % accumulator.
:- pred map_fold(pred(S, T, A, A), @MODULE@(S), @MODULE@(T), A, A).
:- mode map_fold(in(pred(in, out, in, out) is det), in, out, in, out) is det.
:- mode map_fold(in(pred(in, out, mdi, muo) is det), in, out, mdi, muo) is det.
:- mode map_fold(in(pred(in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_fold(in(pred(in, out, in, out) is semidet), in, out, in, out)
    is semidet.
:- mode map_fold(in(pred(in, out, mdi, muo) is semidet), in, out, mdi, muo)
    is semidet.
:- mode map_fold(in(pred(in, out, di, uo) is semidet), in, out, di, uo)
    is semidet.
:- pred map2_fold(pred(S, T, U, A, A), @MODULE@(S), @MODULE@(T), @MODULE@(U), A,
    A).
:- mode map2_fold(in(pred(in, out, out, in, out) is det), in, out, out, in, out)
    is det.
:- mode map2_fold(in(pred(in, out, out, mdi, muo) is det), in, out, out, mdi,
    muo) is det.
:- mode map2_fold(in(pred(in, out, out, di, uo) is det), in, out, out, di, uo)
    is det.
:- mode map2_fold(in(pred(in, out, out, in, out) is semidet), in, out, out, in,
    out) is semidet.
:- mode map2_fold(in(pred(in, out, out, mdi, muo) is semidet), in, out, out,
    mdi, muo) is semidet.
:- mode map2_fold(in(pred(in, out, out, di, uo) is semidet), in, out, out, di,
    uo) is semidet.
%! end

    % Updates accumulators with each element. The digit is their number.
:- func fold(func(T, A) = A, @MODULE@(T), A) = A.
:- pred fold(pred(T, A, A), @MODULE@(T), A, A).
:- mode fold(in(pred(in, in, out) is det), in, in, out) is det.
:- mode fold(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode fold(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode fold(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode fold(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode fold(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred fold2(pred(T, A, A, B, B), @MODULE@(T), A, A, B, B).
:- mode fold2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode fold2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode fold2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo) is det.
:- mode fold2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode fold2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi, muo)
    is semidet.
:- mode fold2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- pred fold3(pred(T, A, A, B, B, C, C), @MODULE@(T), A, A, B, B, C, C).
:- mode fold3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode fold3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out, in,
    out, mdi, muo) is det.
:- mode fold3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode fold3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out,
    in, out, in, out) is semidet.
:- mode fold3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in, out,
    in, out, mdi, muo) is semidet.
:- mode fold3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.
:- pred fold4(pred(T, A, A, B, B, C, C, D, D), @MODULE@(T), A, A, B, B, C, C, D,
    D).
:- mode fold4(in(pred(in, in, out, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out, in, out) is det.
:- mode fold4(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in, in,
    out, in, out, in, out, mdi, muo) is det.
:- mode fold4(in(pred(in, in, out, in, out, in, out, di, uo) is det), in, in,
    out, in, out, in, out, di, uo) is det.
:- mode fold4(in(pred(in, in, out, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode fold4(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet), in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode fold4(in(pred(in, in, out, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred fold5(pred(T, A, A, B, B, C, C, D, D, E, E), @MODULE@(T), A, A, B, B, C,
    C, D, D, E, E).
:- mode fold5(in(pred(in, in, out, in, out, in, out, in, out, in, out) is det),
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode fold5(in(pred(in, in, out, in, out, in, out, in, out, mdi, muo) is det),
    in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode fold5(in(pred(in, in, out, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode fold5(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode fold5(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode fold5(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred fold6(pred(T, A, A, B, B, C, C, D, D, E, E, F, F), @MODULE@(T), A, A, B,
    B, C, C, D, D, E, E, F, F).
:- mode fold6(in(pred(in, in, out, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode fold6(in(pred(in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is det.
:- mode fold6(in(pred(in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode fold6(in(pred(in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode fold6(in(pred(in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode fold6(in(pred(in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is semidet.
%! if set set_ordlist set_tree234
:- func foldl(func(T, A) = A, @MODULE@(T), A) = A.
:- pred foldl(pred(T, A, A), @MODULE@(T), A, A).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(T, A, A, B, B), @MODULE@(T), A, A, B, B).
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- pred foldl3(pred(T, A, A, B, B, C, C), @MODULE@(T), A, A, B, B, C, C).
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out, in,
    out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out,
    in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in, out,
    in, out, mdi, muo) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.
:- pred foldl4(pred(T, A, A, B, B, C, C, D, D), @MODULE@(T), A, A, B, B, C, C,
    D, D).
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out, in, out) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in, in,
    out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is det), in, in,
    out, in, out, in, out, di, uo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet), in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(T, A, A, B, B, C, C, D, D, E, E), @MODULE@(T), A, A, B, B,
    C, C, D, D, E, E).
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in, out) is det),
    in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl6(pred(T, A, A, B, B, C, C, D, D, E, E, F, F), @MODULE@(T), A, A,
    B, B, C, C, D, D, E, E, F, F).
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is det.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is det.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is det.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is semidet.
%! end

    % Names from earlier releases of Mercury.
:- pred empty(@MODULE@(T)::in) is semidet.
:- pragma obsolete(pred(empty/1), [is_empty/1]).
:- pred non_empty(@MODULE@(T)::in) is semidet.
:- pragma obsolete(pred(non_empty/1), [is_non_empty/1]).
%! if set
:- func set(list(T)) = set(T).
:- pragma obsolete(func(set/1), [list_to_set/1]).
%! end

%---------------------------------------------------------------------------%

:- implementation.

:- import_module require.
:- use_module uint.

%! if listed
%---------------------------------------------------------------------------%
% The representation: a strictly ascending list

%! if set
:- use_module set_ordlist.

:- type set(T) == set_ordlist.set_ordlist(T).
%! else
:- type set_ordlist(T)
    --->    sol(list(T)).
%! end

:- func items(@MODULE@(T)) = list(T).
:- func of_items(list(T)) = @MODULE@(T).

%! if set
% The constructor belongs to `set_ordlist'. It is the only one, and has one
% argument, so a set and its list are the same word.
:- pragma primitive(func(items/1), "lower.cast").
:- pragma primitive(func(of_items/1), "lower.cast").
%! else
items(sol(Items)) = Items.

of_items(Items) = sol(Items).
%! end

:- func size(@MODULE@(T)) = int.

size(Set) = length(items(Set)).

contains(Set, X) :-
    occurs(X, skip_lesser(X, items(Set))).

    % Drops elements that are less than X, eight for each comparison.
:- func skip_lesser(T, list(T)) = list(T).

skip_lesser(X, Items) =
    ( if Items = [_, _, _, _, _, _, _, Last | Rest], compare((>), X, Last) then
        skip_lesser(X, Rest)
    else
        Items
    ).

:- pred occurs(T::in, list(T)::in) is semidet.

occurs(X, [First | Rest]) :-
    compare(Side, X, First),
    ( if Side = (>) then occurs(X, Rest) else Side = (=) ).

insert_new(X, Set, of_items(Items)) :-
    add_far_item(X, items(Set), Items).

    % Copies elements that are less than X, four for each comparison.
:- pred add_far_item(T::in, list(T)::in, list(T)::out) is semidet.

add_far_item(X, Items, Result) :-
    ( if Items = [A, B, C, D | Rest], compare((>), X, D) then
        add_far_item(X, Rest, Others),
        Result = [A, B, C, D | Others]
    else
        add_item(X, Items, Result)
    ).

:- pred add_item(T::in, list(T)::in, list(T)::out) is semidet.

add_item(X, [], [X]).
add_item(X, Items @ [First | Rest], Result) :-
    compare(Side, X, First),
    (
        Side = (<),
        Result = [X | Items]
    ;
        Side = (>),
        add_item(X, Rest, Others),
        Result = [First | Others]
    ).

remove(X, Set, of_items(Items)) :-
    drop_item(X, items(Set), Items).

:- pred drop_item(T::in, list(T)::in, list(T)::out) is semidet.

drop_item(X, [First | Rest], Result) :-
    compare(Side, X, First),
    (
        Side = (=),
        Result = Rest
    ;
        Side = (>),
        drop_item(X, Rest, Others),
        Result = [First | Others]
    ).

remove_least(Least, Set, of_items(Rest)) :-
    items(Set) = [Least | Rest].

is_empty(Set) :-
    items(Set) = [].

subset(SetA, SetB) :-
    list.sublist(items(SetA), items(SetB)).

:- func either(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

either(SetA, SetB) = of_items(merge_and_remove_dups(items(SetA), items(SetB))).

:- func both(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

both(SetA, SetB) = of_items(list.intersect(items(SetA), items(SetB))).
%! end
%! if set_unordlist
%---------------------------------------------------------------------------%
% The representation: any list

:- type set_unordlist(T)
    --->    sul(list(T)).

:- func items(@MODULE@(T)) = list(T).

items(sul(Items)) = sort_and_remove_dups(Items).

:- func of_items(list(T)) = @MODULE@(T).

of_items(Items) = sul(Items).

:- func size(@MODULE@(T)) = int.

size(Set) = length(items(Set)).

contains(sul(Items), X) :-
    list.member(X, Items).

insert_new(X, sul(Items), sul([X | Items])) :-
    not list.member(X, Items).

remove(X, sul(Items), sul(Others)) :-
    list.member(X, Items),
    list.delete_all(Items, X, Others).

remove_least(Least, Set, sul(Rest)) :-
    items(Set) = [Least | Rest].

is_empty(sul([])).

subset(SetA, SetB) :-
    list.sublist(items(SetA), items(SetB)).

:- func either(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

either(sul(ItemsA), sul(ItemsB)) = sul(ItemsB ++ ItemsA).

:- func both(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

both(SetA, SetB) = sul(list.intersect(items(SetA), items(SetB))).
%! end
%! if listed set_unordlist

:- func without(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

without(SetA, SetB) = of_items(subtract(items(SetA), items(SetB))).

:- func subtract(list(T), list(T)) = list(T).

subtract(Left, Right) = Result :-
    ( if Left = [X | Xs], Right = [Y | Ys] then
        compare(Side, X, Y),
        ( Side = (<), Result = [X | subtract(Xs, Right)]
        ; Side = (=), Result = subtract(Xs, Ys)
        ; Side = (>), Result = subtract(Left, Ys)
        )
    else
        Result = Left
    ).
%! else
%---------------------------------------------------------------------------%
% The representation: the keys of a 2-3-4 tree, and their number

:- import_module int.
:- import_module pair.
:- import_module unit.
:- use_module tree234.

:- type @MODULE@(T)
    --->    @MODULE@(size :: int, tree :: tree234.tree234(T, unit)).

:- func items(@MODULE@(T)) = list(T).

items(Set) = tree234.keys(Set ^ tree).

:- func of_items(list(T)) = @MODULE@(T).

of_items(Items) = @MODULE@(length(Items), Tree) :-
    tree234.from_sorted_assoc_list(list.map(func(X) = X - unit, Items), Tree).

contains(Set, X) :-
    tree234.search(Set ^ tree, X, _).

insert_new(X, @MODULE@(Size, Tree), @MODULE@(Size + 1, Result)) :-
    tree234.insert(X, unit, Tree, Result).

remove(X, @MODULE@(Size, Tree), @MODULE@(Size - 1, Result)) :-
    tree234.remove(X, _, Tree, Result).

remove_least(Least, @MODULE@(Size, Tree), @MODULE@(Size - 1, Result)) :-
    tree234.remove_smallest(Least, _, Tree, Result).

is_empty(@MODULE@(0, _)).

subset(SetA, SetB) :-
    size(SetA) =< size(SetB),
    list.all_true(@MODULE@.contains(SetB), items(SetA)).

    % This and the next two walk the smaller set only.
:- func either(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

either(SetA, SetB) =
    ( if size(SetA) < size(SetB) then
        either(SetB, SetA)
    else
        list.foldl(with_item, items(SetB), SetA)
    ).

:- func both(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

both(SetA, SetB) =
    ( if size(SetB) < size(SetA) then
        both(SetB, SetA)
    else
        of_items(list.filter(@MODULE@.contains(SetB), items(SetA)))
    ).

:- func without(@MODULE@(T), @MODULE@(T)) = @MODULE@(T).

without(SetA, SetB) =
    ( if size(SetB) < size(SetA) then
        list.foldl(without_item, items(SetB), SetA)
    else
        of_items(negated_filter(@MODULE@.contains(SetB), items(SetA)))
    ).
%! end

%! if set_ctree234
verify_depths(Set, leaf_depths(0, univ.univ(Set ^ tree))).

:- use_module deconstruct.
:- use_module univ.

    % The tree's type is abstract here, so its nodes are seen by reflection.
:- func leaf_depths(int, univ.univ) = list(int).

leaf_depths(Depth, Node) = Depths :-
    deconstruct.deconstruct(univ.univ_value(Node), deconstruct.canonicalize,
        _, Arity, Fields),
    det_drop(Arity / 3 * 2, Fields, Subtrees),
    ( if Subtrees = [] then
        Depths = [Depth]
    else
        Depths = condense(list.map(leaf_depths(Depth + 1), Subtrees))
    ).

one_member(Set, X) :-
    @MODULE@.nondet_member(Set, X).
%! end

%---------------------------------------------------------------------------%
% Single elements

init = of_items([]).

%! if listed unique
init(unsafe_promise_unique(of_items([]))).
%! end

:- pragma promise_equivalent_clauses(pred(singleton_set/2)).

singleton_set(X::in, Set::out) :-
    Set = of_items([X]).
singleton_set(X::out, Set::in) :-
    @MODULE@.is_singleton(Set, X).
%! if unique
singleton_set(X::in, Set::in) :-
    @MODULE@.is_singleton(Set, X).
%! end

make_singleton_set(X) = of_items([X]).

is_singleton(Set, X) :-
    remove_least(X, Set, Rest),
    @MODULE@.is_empty(Rest).

is_non_empty(Set) :-
    not @MODULE@.is_empty(Set).

count(Set) = size(Set).

ucount(Set) = uint.cast_from_int(size(Set)).

%! if listed unique
count(Set, size(Set)).

ucount(Set, uint.cast_from_int(size(Set))).
%! end

:- pragma promise_equivalent_clauses(pred(member/2)).

member(X::in, Set::in) :-
    @MODULE@.contains(Set, X).
member(X::out, Set::in) :-
    @MODULE@.nondet_member(Set, X).

nondet_member(Set, X) :-
%! if listed set_unordlist
    list.member(X, items(Set)).
%! else
    tree234.member(Set ^ tree, X, _).
%! end

%! if set_tree234 set_ctree234
is_member(Set, Item) = Bool :-
    is_member(Set, Item, Bool).

is_member(Set, X, ( if @MODULE@.contains(Set, X) then yes else no )).
%! else
is_member(X, Set, ( if @MODULE@.contains(Set, X) then yes else no )).
%! end

%! if set_bbbtree
least(Set, X) :-
    tree234.min_key(Set ^ tree, X).

largest(Set, X) :-
    tree234.max_key(Set ^ tree, X).

remove_largest(X, !Set) :-
    largest(!.Set, X),
    remove(X, !Set).
%! end

%! if set set_ordlist set_bbbtree set_unordlist
insert(Set, Item) = Result :-
    insert(Item, Set, Result).
%! end

%! if set_tree234 set_ctree234
insert(Item, Set) = Result :-
    insert(Item, Set, Result).
%! end

%! if unique
insert(X, Set, unsafe_promise_unique(with_item(X, Set))).
%! else
insert(X, Set, with_item(X, Set)).
%! end

:- func with_item(T, @MODULE@(T)) = @MODULE@(T).

%! if set_unordlist
with_item(X, sul(Items)) = sul([X | Items]).
%! else
with_item(X, Set) = ( if insert_new(X, Set, Larger) then Larger else Set ).
%! end

%! if set set_ordlist set_bbbtree set_unordlist
insert_list(Set, List) = Result :-
    insert_list(List, Set, Result).
%! end

%! if set_tree234 set_ctree234
insert_list(List, Set) = Result :-
    insert_list(List, Set, Result).
%! end

insert_list(Xs, Set, either(Set, list_to_set(Xs))).

%! if set set_ordlist set_bbbtree set_unordlist
delete(Set, Item) = Result :-
    delete(Item, Set, Result).
%! end

%! if set_tree234 set_ctree234
delete(Item, Set) = Result :-
    delete(Item, Set, Result).
%! end

%! if unique
delete(X, Set, unsafe_promise_unique(without_item(X, Set))).
%! else
delete(X, Set, without_item(X, Set)).
%! end

:- func without_item(T, @MODULE@(T)) = @MODULE@(T).

without_item(X, Set) = ( if remove(X, Set, Smaller) then Smaller else Set ).

%! if set set_ordlist set_bbbtree set_unordlist
delete_list(Set, List) = Result :-
    delete_list(List, Set, Result).
%! end

%! if set_tree234 set_ctree234
delete_list(List, Set) = Result :-
    delete_list(List, Set, Result).
%! end

delete_list(Xs, Set, without(Set, list_to_set(Xs))).

remove_list(Xs, Set, without(Set, Unwanted)) :-
    Unwanted = list_to_set(Xs),
    size(Unwanted) = length(Xs),
    subset(Unwanted, Set).

det_remove(X, Set, Result) :-
    ( if remove(X, Set, Smaller) then
        Result = Smaller
    else
        unexpected($pred, "remove failed")
    ).

det_remove_list(Xs, Set, Result) :-
    ( if remove_list(Xs, Set, Smaller) then
        Result = Smaller
    else
        unexpected($pred, "remove_list failed")
    ).

%---------------------------------------------------------------------------%
% Several sets

equal(SetA, SetB) :-
%! if set_tree234 set_ctree234 set_bbbtree
    size(SetA) = size(SetB),
%! end
    items(SetA) = items(SetB).

superset(SetA, SetB) :-
    subset(SetB, SetA).

union(SetA, SetB) = Result :-
    union(SetA, SetB, Result).

union(SetA, SetB, either(SetA, SetB)).

union_list(Sets) = of_items(merge_lists_and_remove_dups(list.map(items, Sets))).

power_union(Set) = Result :-
    power_union(Set, Result).

power_union(Sets, union_list(items(Sets))).

intersect(SetA, SetB) = Result :-
    intersect(SetA, SetB, Result).

intersect(SetA, SetB, both(SetA, SetB)).

intersect_list([]) = of_items([]).
intersect_list([Set | Sets]) = list.foldl(both, Sets, Set).

power_intersect(Set) = Result :-
    power_intersect(Set, Result).

power_intersect(Sets, intersect_list(items(Sets))).

%! if set_ordlist set_tree234 set_ctree234
union_list(Sets, union_list(Sets)).
%! end

%! if set_ordlist set_tree234
intersect_list(Sets, intersect_list(Sets)).
%! end

difference(SetA, SetB) = Result :-
    difference(SetA, SetB, Result).

difference(SetA, SetB, without(SetA, SetB)).

%! if listed set_tree234 set_ctree234
intersection_and_differences(SetA, SetB,
    both(SetA, SetB), without(SetA, SetB), without(SetB, SetA)).

divide_by_set(Divider, Set, both(Set, Divider), without(Set, Divider)).
%! end

%---------------------------------------------------------------------------%
% Converting

list_to_set(List) = of_items(sort_and_remove_dups(List)).

from_list(List) = list_to_set(List).

sorted_list_to_set(List) = of_items(remove_adjacent_dups(List)).

from_sorted_list(List) = sorted_list_to_set(List).

rev_sorted_list_to_set(List) = sorted_list_to_set(reverse(List)).

to_sorted_list(Set) = items(Set).

%! if listed unique set_tree234
list_to_set(List, list_to_set(List)).

sorted_list_to_set(List, sorted_list_to_set(List)).

rev_sorted_list_to_set(List, rev_sorted_list_to_set(List)).
%! end

%! if listed set_tree234 set_unordlist
to_sorted_list(Set, items(Set)).
%! end

%! if set_bbbtree
to_sorted_list(Set, unsafe_promise_unique(items(Set))).

sorted_list_to_set_len(List, Set, Length) :-
    ( if length(List, Length) then
        Set = sorted_list_to_set(List)
    else
        unexpected($pred, "the list has another length")
    ).

rev_sorted_list_to_set_len(List, Set, Length) :-
    sorted_list_to_set_len(reverse(List), Set, Length).
%! end

%! if set_tree234
from_list(List, list_to_set(List)).

from_set(Set) = of_items(set.to_sorted_list(Set)).

to_set(Set) = set.sorted_list_to_set(items(Set)).
%! end

%---------------------------------------------------------------------------%
% Traversing

all_true(Test, Set) :-
    list.all_true(Test, items(Set)).

%! if set set_ordlist set_tree234
filter(Pred, Set) = Result :-
    filter(Pred, Set, Result).
%! end

filter(Test, Set, of_items(Passed)) :-
    list.filter(Test, items(Set), Passed).

filter(Test, Set, of_items(Passed), of_items(Failed)) :-
    list.filter(Test, items(Set), Passed, Failed).

filter_map(Func, Set) = list_to_set(list.filter_map(Func, items(Set))).

map(Func, Set) = list_to_set(list.map(Func, items(Set))).

%! if listed set_tree234 set_ctree234 set_unordlist
divide(Test, Set, Passed, Failed) :-
    @MODULE@.filter(Test, Set, Passed, Failed).
%! end

%! if listed set_tree234 set_ctree234
filter_map(Pred, Set, list_to_set(Results)) :-
    list.filter_map(Pred, items(Set), Results).
%! end

%! if set set_tree234 set_ctree234
map(Pred, Set, list_to_set(Results)) :-
    list.map(Pred, items(Set), Results).
%! end

%! if set
map_fold(Pred, Set, list_to_set(Results), !Acc) :-
    list.map_foldl(Pred, items(Set), Results, !Acc).

map2_fold(Pred, Set, list_to_set(Firsts), list_to_set(Seconds), !Acc) :-
    list.map2_foldl(Pred, items(Set), Firsts, Seconds, !Acc).
%! end

fold(Func, Set, Acc) = list.foldl(Func, items(Set), Acc).

fold(Pred, Set, !Acc) :-
    list.foldl(Pred, items(Set), !Acc).

fold2(Pred, Set, !A, !B) :-
    list.foldl2(Pred, items(Set), !A, !B).

fold3(Pred, Set, !A, !B, !C) :-
    list.foldl3(Pred, items(Set), !A, !B, !C).

fold4(Pred, Set, !A, !B, !C, !D) :-
    list.foldl4(Pred, items(Set), !A, !B, !C, !D).

fold5(Pred, Set, !A, !B, !C, !D, !E) :-
    list.foldl5(Pred, items(Set), !A, !B, !C, !D, !E).

fold6(Pred, Set, !A, !B, !C, !D, !E, !F) :-
    list.foldl6(Pred, items(Set), !A, !B, !C, !D, !E, !F).

%! if listed set_tree234
foldl(Func, Set, Acc) = list.foldl(Func, items(Set), Acc).

foldl(Pred, Set, !Acc) :-
    list.foldl(Pred, items(Set), !Acc).

foldl2(Pred, Set, !A, !B) :-
    list.foldl2(Pred, items(Set), !A, !B).

foldl3(Pred, Set, !A, !B, !C) :-
    list.foldl3(Pred, items(Set), !A, !B, !C).

foldl4(Pred, Set, !A, !B, !C, !D) :-
    list.foldl4(Pred, items(Set), !A, !B, !C, !D).

foldl5(Pred, Set, !A, !B, !C, !D, !E) :-
    list.foldl5(Pred, items(Set), !A, !B, !C, !D, !E).

foldl6(Pred, Set, !A, !B, !C, !D, !E, !F) :-
    list.foldl6(Pred, items(Set), !A, !B, !C, !D, !E, !F).
%! end

% Names from earlier releases.
empty(Set) :-
    is_empty(Set).
non_empty(Set) :-
    is_non_empty(Set).
%! if set
set(List) = list_to_set(List).
%! end
