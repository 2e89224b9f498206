% Singly linked lists.
%
% Throughout, a name that starts with `det_' throws an exception where the name
% without it fails. Traversals go from left to right unless they say otherwise.

:- module list.
:- interface.

:- use_module pretty_printer.

    % No elements, or a first element and the rest.
:- type list(T)
    --->    []
    ;       [T | list(T)].

    % Lists whose elements have a given inst, and lists of a known shape.
:- inst list_skel(I) for list/1
    --->    []
    ;       [I | list_skel(I)].
:- inst list_skel == list_skel(free).
:- inst list(I) == list_skel(I).
:- inst empty_list for list/1
    --->    [].
:- inst non_empty_list for list/1
    --->    [ground | ground].

%---------------------------------------------------------------------------%
% Taking apart and putting together

    % Tests for the presence of elements.
:- pred is_empty(list(T)::in) is semidet.
:- pred is_non_empty(list(T)::in) is semidet.
:- pred is_not_empty(list(T)::in) is semidet.

    % The element of a list that has exactly one.
:- pred is_singleton(list(T)::in, T::out) is semidet.

    % The first element, and what follows it.
:- func head(list(T)) = T is semidet.
:- pred head(list(T)::in, T::out) is semidet.
:- func det_head(list(T)) = T.
:- pred det_head(list(T)::in, T::out) is det.
:- func tail(list(T)) = list(T) is semidet.
:- pred tail(list(T)::in, list(T)::out) is semidet.
:- func det_tail(list(T)) = list(T).
:- pred det_tail(list(T)::in, list(T)::out) is det.
:- pred det_head_tail(list(T)::in, T::out, list(T)::out) is det.

    % Puts an element in front.
:- func cons(T, list(T)) = list(T).
:- pred cons(T::in, list(T)::in, list(T)::out) is det.

    % The first list followed by the second.
:- pred append(list(T), list(T), list(T)).
:- mode append(di, di, uo) is det.
:- mode append(in, in, out) is det.
:- mode append(in, in, in) is semidet.
:- mode append(in, out, in) is semidet.
:- mode append(out, out, in) is multi.
:- func append(list(T), list(T)) = list(T).
:- func list(T) ++ list(T) = list(T).

    % remove_prefix(Prefix, List, Rest) holds when List is Prefix ++ Rest.
:- pred remove_prefix(list(T)::in, list(T)::in, list(T)::out) is semidet.

    % remove_suffix(List, Suffix, Rest) holds when List is Rest ++ Suffix.
:- pred remove_suffix(list(T)::in, list(T)::in, list(T)::out) is semidet.

    % The number of elements.
:- func length(list(T)) = int.
:- pred length(list(_T), int).
:- mode length(in, out) is det.
:- func ulength(list(T)) = uint.
:- pred ulength(list(_T)::in, uint::out) is det.

    % The lists are equally long. Stops at the end of the shortest.
:- pred same_length(list(T1), list(T2)).
:- mode same_length(in, in) is semidet.
:- pred same_length3(list(T1)::in, list(T2)::in, list(T3)::in) is semidet.

    % The elements in the opposite order.
:- pred reverse(list(T), list(T)).
:- mode reverse(in, out) is det.
:- mode reverse(out, in) is det.
:- func reverse(list(T)) = list(T).

    % The reverse of the first list, followed by the second.
:- pred reverse_prepend(list(T)::in, list(T)::in, list(T)::out) is det.
:- func reverse_prepend(list(T), list(T)) = list(T).

    % The integers from the first bound up to the second, both included.
:- func int .. int = list(int).

    % series(Start, Test, Next) is Start, Next(Start) and so on, up to but
    % without the first value that fails Test.
:- func series(T::in, pred(T)::in(pred(in) is semidet),
    (func(T) = T)::in(func(in) = out is det)) = (list(T)::out) is det.

    % So many copies of an element.
:- func duplicate(int, T) = list(T).
:- pred duplicate(int::in, T::in, list(T)::out) is det.

    % Joins the lists end to end.
:- func condense(list(list(T))) = list(T).
:- pred condense(list(list(T))::in, list(T)::out) is det.

    % Cuts a list into pieces of the given size. Only the last may be shorter.
:- func chunk(list(T), int) = list(list(T)).
:- pred chunk(list(T)::in, int::in, list(list(T))::out) is det.

    % Takes elements from the two lists in turn, then what is left of the
    % longer.
:- func zip(list(T), list(T)) = list(T).
:- pred zip(list(T)::in, list(T)::in, list(T)::out) is det.

    % Puts one separator, or several, into every gap between elements.
:- pred intersperse(T::in, list(T)::in, list(T)::out) is det.
:- pred intersperse_list(list(T)::in, list(T)::in, list(T)::out) is det.

    % As above, with the second argument for the final gap.
:- pred intersperse_list_last(list(T)::in, list(T)::in, list(T)::in,
    list(T)::out) is det.

    % Each ordering of the elements.
:- pred perm(list(T)::in, list(T)::out) is multi.

    % The list as a document for the pretty printer.
:- func list_to_doc(list(T)) = pretty_printer.doc.
:- pragma obsolete(func(list_to_doc/1), [pretty_printer.list_to_doc/1]).

%---------------------------------------------------------------------------%
% Searching

    % The element occurs in the list.
:- pred member(T, list(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is nondet.
:- pred contains(list(T)::in, T::in) is semidet.
:- pred nondet_member(list(T)::in, T::out) is nondet.

    % Each element, with the part of the list that starts at it.
:- pred member(T::out, list(T)::in, list(T)::out) is nondet.

    % The element occurs at this position, counted from zero.
:- pred member_index0(T, list(T), int).
:- mode member_index0(in, in, in) is semidet.
:- mode member_index0(in, in, out) is nondet.
:- mode member_index0(out, in, out) is nondet.

    % All positions of the element, ascending and counted from zero.
:- pred member_indexes0(T::in, list(T)::in, list(int)::out) is det.

    % The element at a position. The digit is the first element's position.
:- pred index0(list(T)::in, int::in, T::out) is semidet.
:- pred index1(list(T)::in, int::in, T::out) is semidet.
:- func det_index0(list(T), int) = T.
:- pred det_index0(list(T)::in, int::in, T::out) is det.
:- func det_index1(list(T), int) = T.
:- pred det_index1(list(T)::in, int::in, T::out) is det.

    % Where an element first occurs. The digit is the first element's position.
:- pred index0_of_first_occurrence(list(T)::in, T::in, int::out) is semidet.
:- pred index1_of_first_occurrence(list(T)::in, T::in, int::out) is semidet.
:- func det_index0_of_first_occurrence(list(T), T) = int.
:- func det_index1_of_first_occurrence(list(T), T) = int.

    % Where an element first occurs, counted from one. If it is absent, the
    % first fails and the second throws.
:- pred nth_member_search(list(T)::in, T::in, int::out) is semidet.
:- pred nth_member_lookup(list(T)::in, T::in, int::out) is det.

    % The final element.
:- pred last(list(T)::in, T::out) is semidet.
:- func det_last(list(T)) = T.
:- pred det_last(list(T)::in, T::out) is det.

    % The elements of the first list occur in the second, in order but perhaps
    % with gaps.
:- pred sublist(list(T)::in, list(T)::in) is semidet.

    % No two elements differ.
:- pred all_same(list(T)::in) is semidet.

%---------------------------------------------------------------------------%
% Inserting, deleting and replacing

    % insert(X, Short, Long) holds when Long is Short with X added anywhere.
:- pred insert(T, list(T), list(T)).
:- mode insert(in, in, in) is semidet.
:- mode insert(in, out, in) is nondet.
:- mode insert(out, out, in) is nondet.
:- mode insert(in, in, out) is multi.

    % delete(Long, X, Short) holds when Short is Long less any one X.
:- pred delete(list(T), T, list(T)).
:- mode delete(in, in, in) is semidet.
:- mode delete(in, in, out) is nondet.
:- mode delete(in, out, out) is nondet.
:- mode delete(out, in, in) is multi.

    % Drops the earliest occurrence of an element, which must have one.
:- pred delete_first(list(T)::in, T::in, list(T)::out) is semidet.

    % Drops every occurrence of an element.
:- func delete_all(list(T), T) = list(T).
:- pred delete_all(list(T), T, list(T)).
:- mode delete_all(di, in, uo) is det.
:- mode delete_all(in, in, out) is det.

    % Drops the element at a position, counted from one.
:- pred delete_nth(list(T)::in, int::in, list(T)::out) is semidet.

    % Drops from the first list whatever occurs in the second.
:- func delete_elems(list(T), list(T)) = list(T).
:- pred delete_elems(list(T)::in, list(T)::in, list(T)::out) is det.

    % replace(List, Old, New, Result) puts New for any one Old; the others do
    % so for the earliest and for each.
:- pred replace(list(T), T, T, list(T)).
:- mode replace(in, in, in, in) is semidet.
:- mode replace(in, in, in, out) is nondet.
:- pred replace_first(list(T)::in, T::in, T::in, list(T)::out) is semidet.
:- func replace_all(list(T), T, T) = list(T).
:- pred replace_all(list(T)::in, T::in, T::in, list(T)::out) is det.

    % Overwrites the element at a position, counted from one.
:- pred replace_nth(list(T)::in, int::in, T::in, list(T)::out) is semidet.
:- func det_replace_nth(list(T), int, T) = list(T).
:- pred det_replace_nth(list(T)::in, int::in, T::in, list(T)::out) is det.
:- pred replace_nth_element1(int::in, T::in, list(T)::in, list(T)::out)
    is semidet.
:- pred det_replace_nth_element1(int::in, T::in, list(T)::in, list(T)::out)
    is det.

    % Overwrites the element at a position, counted from zero.
:- pred replace_nth_element0(int::in, T::in, list(T)::in, list(T)::out)
    is semidet.
:- pred det_replace_nth_element0(int::in, T::in, list(T)::in, list(T)::out)
    is det.

    % Keeps only the earliest occurrence of each element.
:- func remove_dups(list(T)) = list(T).
:- pred remove_dups(list(T)::in, list(T)::out) is det.

    % Keeps only the first of each run of equal elements.
:- func remove_adjacent_dups(list(T)) = list(T).
:- pred remove_adjacent_dups(list(T)::in, list(T)::out) is det.
:- pred remove_adjacent_dups(comparison_pred(T)::in(comparison_pred),
    list(T)::in, list(T)::out) is det.

%---------------------------------------------------------------------------%
% Splitting

    % The first N elements, the others, or both. N must lie between zero and
    % the length.
:- pred split_list(int::in, list(T)::in, list(T)::out, list(T)::out) is semidet.
:- pred det_split_list(int::in, list(T)::in, list(T)::out, list(T)::out) is det.
:- pred take(int::in, list(T)::in, list(T)::out) is semidet.
:- pred det_take(int::in, list(T)::in, list(T)::out) is det.
:- pred drop(int::in, list(T)::in, list(T)::out) is semidet.
:- pred det_drop(int::in, list(T)::in, list(T)::out) is det.

    % As above, but N may exceed the length. Throws if it is negative.
:- pred split_upto(int::in, list(T)::in, list(T)::out, list(T)::out) is det.
:- func take_upto(int, list(T)) = list(T).
:- pred take_upto(int::in, list(T)::in, list(T)::out) is det.

    % All but the final element, and that element.
:- pred split_last(list(T)::in, list(T)::out, T::out) is semidet.
:- pred det_split_last(list(T)::in, list(T)::out, T::out) is det.

    % Splits before the first element that fails the test, and gives the front,
    % the back, or both.
:- pred take_while(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out,
    list(T)::out) is det.
:- func take_while(pred(T)::in(pred(in) is semidet), list(T)::in) =
    (list(T)::out) is det.
:- pred take_while(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out)
    is det.
:- func drop_while(pred(T)::in(pred(in) is semidet), list(T)::in) =
    (list(T)::out) is det.
:- pred drop_while(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out)
    is det.

    % Splits before the first element that passes the test.
:- pred take_while_not(pred(T)::in(pred(in) is semidet), list(T)::in,
    list(T)::out, list(T)::out) is det.
:- func take_while_not(pred(T)::in(pred(in) is semidet), list(T)::in) =
    (list(T)::out) is det.
:- pred take_while_not(pred(T)::in(pred(in) is semidet), list(T)::in,
    list(T)::out) is det.

%---------------------------------------------------------------------------%
% Sorted lists. Without an ordering argument, these use compare/3.

    % A stable sort, in O(n log n) time.
:- func sort(list(T)) = list(T).
:- pred sort(list(T)::in, list(T)::out) is det.
:- func sort(comparison_func(T), list(T)) = list(T).
:- pred sort(comparison_pred(T)::in(comparison_pred), list(T)::in, list(T)::out)
    is det.

    % Sorts, keeping the earliest of equal elements.
:- func sort_and_remove_dups(list(T)) = list(T).
:- pred sort_and_remove_dups(list(T)::in, list(T)::out) is det.
:- pred sort_and_remove_dups(comparison_pred(T)::in(comparison_pred),
    list(T)::in, list(T)::out) is det.

    % Merges sorted lists. Among equal elements, those of an earlier list come
    % first.
:- func merge(list(T), list(T)) = list(T).
:- pred merge(list(T)::in, list(T)::in, list(T)::out) is det.
:- func merge(comparison_func(T), list(T), list(T)) = list(T).
:- pred merge(comparison_pred(T)::in(comparison_pred), list(T)::in, list(T)::in,
    list(T)::out) is det.
:- func merge_lists(list(list(T))) = list(T).
:- pred merge_lists(list(list(T))::in, list(T)::out) is det.
:- func merge_lists(comparison_func(T), list(list(T))) = list(T).
:- pred merge_lists(comparison_pred(T)::in(comparison_pred), list(list(T))::in,
    list(T)::out) is det.

    % Merges strictly ascending lists into one. Of equal elements, that of the
    % earliest list stays.
:- func merge_and_remove_dups(list(T), list(T)) = list(T).
:- pred merge_and_remove_dups(list(T)::in, list(T)::in, list(T)::out) is det.
:- func merge_and_remove_dups(comparison_func(T), list(T), list(T)) = list(T).
:- pred merge_and_remove_dups(comparison_pred(T)::in(comparison_pred),
    list(T)::in, list(T)::in, list(T)::out) is det.
:- func merge_lists_and_remove_dups(list(list(T))) = list(T).
:- pred merge_lists_and_remove_dups(list(list(T))::in, list(T)::out) is det.
:- func merge_lists_and_remove_dups(comparison_func(T), list(list(T))) =
    list(T).
:- pred merge_lists_and_remove_dups(comparison_pred(T)::in(comparison_pred),
    list(list(T))::in, list(T)::out) is det.

    % The elements common to strictly ascending lists.
:- func intersect(list(T), list(T)) = list(T).
:- pred intersect(list(T)::in, list(T)::in, list(T)::out) is det.
:- func intersect_lists(list(list(T))) = list(T).
:- pred intersect_lists(list(list(T))::in, list(T)::out) is det.

%---------------------------------------------------------------------------%
% Tests and filters

    % The test succeeds, or fails, for some element, or for each.
:- pred any_true(pred(T)::in(pred(in) is semidet), list(T)::in) is semidet.
:- pred any_false(pred(T)::in(pred(in) is semidet), list(T)::in) is semidet.
:- pred all_true(pred(T)::in(pred(in) is semidet), list(T)::in) is semidet.
:- pred all_false(pred(T)::in(pred(in) is semidet), list(T)::in) is semidet.

    % The test succeeds, or fails, for each two elements at the same position.
    % Throws if the lengths differ.
:- pred all_true_corresponding(pred(T1, T2)::in(pred(in, in) is semidet),
    list(T1)::in, list(T2)::in) is semidet.
:- pred all_false_corresponding(pred(T1, T2)::in(pred(in, in) is semidet),
    list(T1)::in, list(T2)::in) is semidet.

    % The earliest element that passes the test.
:- pred find_first_match(pred(T)::in(pred(in) is semidet), list(T)::in, T::out)
    is semidet.

    % The position of that element, where the third argument is the position of
    % the head.
:- pred find_index_of_match(pred(T)::in(pred(in) is semidet), list(T)::in,
    int::in, int::out) is semidet.

    % The outputs of the earliest call that succeeds.
:- pred find_first_map(pred(T1, T2)::in(pred(in, out) is semidet), list(T1)::in,
    T2::out) is semidet.
:- pred find_first_map2(pred(T, A, B)::in(pred(in, out, out) is semidet),
    list(T)::in, A::out, B::out) is semidet.
:- pred find_first_map3(pred(T, A, B, C)::in(pred(in, out, out,
    out) is semidet), list(T)::in, A::out, B::out, C::out) is semidet.

    % The elements that pass the test and, with a fourth argument, those that
    % do not.
:- func filter(pred(T)::in(pred(in) is semidet), list(T)::in) = (list(T)::out)
    is det.
:- pred filter(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out)
    is det.
:- pred filter(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out,
    list(T)::out) is det.

    % The elements that fail the test.
:- func negated_filter(pred(T)::in(pred(in) is semidet), list(T)::in) =
    (list(T)::out) is det.
:- pred negated_filter(pred(T)::in(pred(in) is semidet), list(T)::in,
    list(T)::out) is det.

    % The results of the calls that succeed and, with a fourth argument, the
    % elements whose calls fail.
:- func filter_map((func(T1) = T2)::in((func(in) = out) is semidet),
    list(T1)::in) = (list(T2)::out) is det.
:- pred filter_map(pred(T1, T2)::in(pred(in, out) is semidet), list(T1)::in,
    list(T2)::out) is det.
:- pred filter_map(pred(T1, T2)::in(pred(in, out) is semidet), list(T1)::in,
    list(T2)::out, list(T1)::out) is det.

    % The results of the calls that succeed, over lists of one length taken in
    % step.
:- func filter_map_corresponding(func(A, B) = R, list(A), list(B)) = list(R).
:- mode filter_map_corresponding(in(func(in, in) = out is semidet), in, in) =
    out is det.
:- pred filter_map_corresponding(pred(A, B,
    R)::in(pred(in, in, out) is semidet), list(A)::in, list(B)::in,
    list(R)::out) is det.
:- func filter_map_corresponding3(func(A, B, C) = R, list(A), list(B),
    list(C)) = list(R).
:- mode filter_map_corresponding3(in(func(in, in, in) = out is semidet), in, in,
    in) = out is det.
:- pred filter_map_corresponding3(pred(A, B, C,
    R)::in(pred(in, in, in, out) is semidet), list(A)::in, list(B)::in,
    list(C)::in, list(R)::out) is det.

    % The results of the calls that succeed, each of which also updates the
    % accumulator.
:- pred filter_map_foldl(pred(T1, T2, A, A)::in(pred(in, out, in,
    out) is semidet), list(T1)::in, list(T2)::out, A::in, A::out) is det.

%---------------------------------------------------------------------------%
% Maps and folds

    % Transforms each element. The digit is the number of results.
:- func map(func(T1) = T2, list(T1)) = list(T2).
:- pred map(pred(T1, T2), list(T1), list(T2)).
:- mode map(in(pred(in, out) is det), in, out) is det.
:- mode map(in(pred(in, out) is cc_multi), in, out) is cc_multi.
:- mode map(in(pred(in, out) is semidet), in, out) is semidet.
:- mode map(in(pred(in, out) is multi), in, out) is multi.
:- mode map(in(pred(in, out) is nondet), in, out) is nondet.
:- mode map(in(pred(in, in) is semidet), in, in) is semidet.
:- pred map2(pred(A, B, C), list(A), list(B), list(C)).
:- mode map2(in(pred(in, out, out) is det), in, out, out) is det.
:- mode map2(in(pred(in, out, out) is cc_multi), in, out, out) is cc_multi.
:- mode map2(in(pred(in, out, out) is semidet), in, out, out) is semidet.
:- mode map2(in(pred(in, out, out) is multi), in, out, out) is multi.
:- mode map2(in(pred(in, out, out) is nondet), in, out, out) is nondet.
:- mode map2(in(pred(in, in, in) is semidet), in, in, in) is semidet.
:- pred map3(pred(A, B, C, D), list(A), list(B), list(C), list(D)).
:- mode map3(in(pred(in, out, out, out) is det), in, out, out, out) is det.
:- mode map3(in(pred(in, out, out, out) is cc_multi), in, out, out, out)
    is cc_multi.
:- mode map3(in(pred(in, out, out, out) is semidet), in, out, out, out)
    is semidet.
:- mode map3(in(pred(in, out, out, out) is multi), in, out, out, out) is multi.
:- mode map3(in(pred(in, out, out, out) is nondet), in, out, out, out)
    is nondet.
:- mode map3(in(pred(in, in, in, in) is semidet), in, in, in, in) is semidet.
:- pred map4(pred(A, B, C, D, E), list(A), list(B), list(C), list(D), list(E)).
:- mode map4(in(pred(in, out, out, out, out) is det), in, out, out, out, out)
    is det.
:- mode map4(in(pred(in, out, out, out, out) is cc_multi), in, out, out, out,
    out) is cc_multi.
:- mode map4(in(pred(in, out, out, out, out) is semidet), in, out, out, out,
    out) is semidet.
:- mode map4(in(pred(in, out, out, out, out) is multi), in, out, out, out, out)
    is multi.
:- mode map4(in(pred(in, out, out, out, out) is nondet), in, out, out, out, out)
    is nondet.
:- mode map4(in(pred(in, in, in, in, in) is semidet), in, in, in, in, in)
    is semidet.
:- pred map5(pred(A, B, C, D, E, F), list(A), list(B), list(C), list(D),
    list(E), list(F)).
:- mode map5(in(pred(in, out, out, out, out, out) is det), in, out, out, out,
    out, out) is det.
:- mode map5(in(pred(in, out, out, out, out, out) is cc_multi), in, out, out,
    out, out, out) is cc_multi.
:- mode map5(in(pred(in, out, out, out, out, out) is semidet), in, out, out,
    out, out, out) is semidet.
:- mode map5(in(pred(in, out, out, out, out, out) is multi), in, out, out, out,
    out, out) is multi.
:- mode map5(in(pred(in, out, out, out, out, out) is nondet), in, out, out, out,
    out, out) is nondet.
:- mode map5(in(pred(in, in, in, in, in, in) is semidet), in, in, in, in, in,
    in) is semidet.
:- pred map6(pred(A, B, C, D, E, F, G), list(A), list(B), list(C), list(D),
    list(E), list(F), list(G)).
:- mode map6(in(pred(in, out, out, out, out, out, out) is det), in, out, out,
    out, out, out, out) is det.
:- mode map6(in(pred(in, out, out, out, out, out, out) is cc_multi), in, out,
    out, out, out, out, out) is cc_multi.
:- mode map6(in(pred(in, out, out, out, out, out, out) is semidet), in, out,
    out, out, out, out, out) is semidet.
:- mode map6(in(pred(in, out, out, out, out, out, out) is multi), in, out, out,
    out, out, out, out) is multi.
:- mode map6(in(pred(in, out, out, out, out, out, out) is nondet), in, out, out,
    out, out, out, out) is nondet.
:- mode map6(in(pred(in, in, in, in, in, in, in) is semidet), in, in, in, in,
    in, in, in) is semidet.
:- pred map7(pred(A, B, C, D, E, F, G, H), list(A), list(B), list(C), list(D),
    list(E), list(F), list(G), list(H)).
:- mode map7(in(pred(in, out, out, out, out, out, out, out) is det), in, out,
    out, out, out, out, out, out) is det.
:- mode map7(in(pred(in, out, out, out, out, out, out, out) is cc_multi), in,
    out, out, out, out, out, out, out) is cc_multi.
:- mode map7(in(pred(in, out, out, out, out, out, out, out) is semidet), in,
    out, out, out, out, out, out, out) is semidet.
:- mode map7(in(pred(in, out, out, out, out, out, out, out) is multi), in, out,
    out, out, out, out, out, out) is multi.
:- mode map7(in(pred(in, out, out, out, out, out, out, out) is nondet), in, out,
    out, out, out, out, out, out) is nondet.
:- mode map7(in(pred(in, in, in, in, in, in, in, in) is semidet), in, in, in,
    in, in, in, in, in) is semidet.
:- pred map8(pred(A, B, C, D, E, F, G, H, I), list(A), list(B), list(C),
    list(D), list(E), list(F), list(G), list(H), list(I)).
:- mode map8(in(pred(in, out, out, out, out, out, out, out, out) is det), in,
    out, out, out, out, out, out, out, out) is det.
:- mode map8(in(pred(in, out, out, out, out, out, out, out, out) is cc_multi),
    in, out, out, out, out, out, out, out, out) is cc_multi.
:- mode map8(in(pred(in, out, out, out, out, out, out, out, out) is semidet),
    in, out, out, out, out, out, out, out, out) is semidet.
:- mode map8(in(pred(in, out, out, out, out, out, out, out, out) is multi), in,
    out, out, out, out, out, out, out, out) is multi.
:- mode map8(in(pred(in, out, out, out, out, out, out, out, out) is nondet), in,
    out, out, out, out, out, out, out, out) is nondet.
:- mode map8(in(pred(in, in, in, in, in, in, in, in, in) is semidet), in, in,
    in, in, in, in, in, in, in) is semidet.

    % Transforms the elements at each position of two or more lists. Throws if
    % the lengths differ.
:- func map_corresponding(func(A, B) = R, list(A), list(B)) = list(R).
:- pred map_corresponding(pred(A, B, R), list(A), list(B), list(R)).
:- mode map_corresponding(in(pred(in, in, out) is det), in, in, out) is det.
:- mode map_corresponding(in(pred(in, in, out) is semidet), in, in, out)
    is semidet.
:- func map_corresponding3(func(A, B, C) = R, list(A), list(B), list(C)) =
    list(R).
:- pred map_corresponding3(pred(A, B, C, R), list(A), list(B), list(C),
    list(R)).
:- mode map_corresponding3(in(pred(in, in, in, out) is det), in, in, in, out)
    is det.
:- mode map_corresponding3(in(pred(in, in, in, out) is semidet), in, in, in,
    out) is semidet.
:- func map_corresponding4(func(A, B, C, D) = R, list(A), list(B), list(C),
    list(D)) = list(R).
:- pred map_corresponding4(pred(A, B, C, D, R), list(A), list(B), list(C),
    list(D), list(R)).
:- mode map_corresponding4(in(pred(in, in, in, in, out) is det), in, in, in, in,
    out) is det.
:- mode map_corresponding4(in(pred(in, in, in, in, out) is semidet), in, in, in,
    in, out) is semidet.

    % Updates accumulators with each element. The digit is their number.
:- func foldl(func(L, A) = A, list(L), A) = A.
:- pred foldl(pred(L, A, A), list(L), A, A).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldl(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, mdi, muo) is nondet), in, mdi, muo) is nondet.
:- mode foldl(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- mode foldl(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- pred foldl2(pred(L, A, A, B, B), list(L), A, A, B, B).
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- mode foldl2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out)
    is nondet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is nondet), in, in, out, mdi, muo)
    is nondet.
:- mode foldl2(in(pred(in, in, out, in, out) is cc_multi), in, in, out, in, out)
    is cc_multi.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is cc_multi), in, in, out, mdi,
    muo) is cc_multi.
:- mode foldl2(in(pred(in, in, out, di, uo) is cc_multi), in, in, out, di, uo)
    is cc_multi.
:- mode foldl2(in(pred(in, di, uo, di, uo) is cc_multi), in, di, uo, di, uo)
    is cc_multi.
:- pred foldl3(pred(L, A, A, B, B, C, C), list(L), A, A, B, B, C, C).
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
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is nondet), in, in, out,
    in, out, in, out) is nondet.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is nondet), in, in, out,
    in, out, mdi, muo) is nondet.
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is cc_multi), in, in, out,
    in, out, in, out) is cc_multi.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is cc_multi), in, in, out,
    in, out, di, uo) is cc_multi.
:- pred foldl4(pred(L, A, A, B, B, C, C, D, D), list(L), A, A, B, B, C, C, D,
    D).
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out, in, out) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in, in,
    out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is det), in, in,
    out, in, out, in, out, di, uo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is cc_multi), in,
    in, out, in, out, in, out, in, out) is cc_multi.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is cc_multi), in,
    in, out, in, out, in, out, di, uo) is cc_multi.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet), in,
    in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, in, out, di, uo) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is nondet), in,
    in, out, in, out, in, out, in, out) is nondet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is nondet), in,
    in, out, in, out, in, out, mdi, muo) is nondet.
:- pred foldl5(pred(L, A, A, B, B, C, C, D, D, E, E), list(L), A, A, B, B, C, C,
    D, D, E, E).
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
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is nondet), in, in, out, in, out, in, out, in, out, in, out) is nondet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is nondet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is nondet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is cc_multi), in, in, out, in, out, in, out, in, out, in, out)
    is cc_multi.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, di,
    uo) is cc_multi), in, in, out, in, out, in, out, in, out, di, uo)
    is cc_multi.
:- pred foldl6(pred(L, A, A, B, B, C, C, D, D, E, E, F, F), list(L), A, A, B, B,
    C, C, D, D, E, E, F, F).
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
    out) is cc_multi), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is cc_multi.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is cc_multi), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is cc_multi.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, di, uo)
    is semidet.
:- mode foldl6(in(pred(in, in, out, in, out, in, out, in, out, in, out, in,
    out) is nondet), in, in, out, in, out, in, out, in, out, in, out, in, out)
    is nondet.
:- pred foldl7(pred(L, A, A, B, B, C, C, D, D, E, E, F, F, G, G), list(L), A, A,
    B, B, C, C, D, D, E, E, F, F, G, G).
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is det), in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is det.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is det), in, in, out, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is det.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    di, uo) is det), in, in, out, in, out, in, out, in, out, in, out, in, out,
    di, uo) is det.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is cc_multi), in, in, out, in, out, in, out, in, out, in, out, in,
    out, in, out) is cc_multi.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    di, uo) is cc_multi), in, in, out, in, out, in, out, in, out, in, out, in,
    out, di, uo) is cc_multi.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is semidet), in, in, out, in, out, in, out, in, out, in, out, in,
    out, in, out) is semidet.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    mdi, muo) is semidet), in, in, out, in, out, in, out, in, out, in, out, in,
    out, mdi, muo) is semidet.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    di, uo) is semidet), in, in, out, in, out, in, out, in, out, in, out, in,
    out, di, uo) is semidet.
:- mode foldl7(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is nondet), in, in, out, in, out, in, out, in, out, in, out, in,
    out, in, out) is nondet.
:- pred foldl8(pred(L, A, A, B, B, C, C, D, D, E, E, F, F, G, G, H, H), list(L),
    A, A, B, B, C, C, D, D, E, E, F, F, G, G, H, H).
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is det), in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, in, out) is det.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is det), in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, mdi, muo) is det.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is det), in, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out, di, uo) is det.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is cc_multi), in, in, out, in, out, in, out, in, out, in,
    out, in, out, in, out, in, out) is cc_multi.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is cc_multi), in, in, out, in, out, in, out, in, out, in,
    out, in, out, in, out, di, uo) is cc_multi.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is semidet), in, in, out, in, out, in, out, in, out, in,
    out, in, out, in, out, in, out) is semidet.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, mdi, muo) is semidet), in, in, out, in, out, in, out, in, out, in,
    out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, di, uo) is semidet), in, in, out, in, out, in, out, in, out, in,
    out, in, out, in, out, di, uo) is semidet.
:- mode foldl8(in(pred(in, in, out, in, out, in, out, in, out, in, out, in, out,
    in, out, in, out) is nondet), in, in, out, in, out, in, out, in, out, in,
    out, in, out, in, out, in, out) is nondet.

    % The same from right to left.
:- func foldr(func(L, A) = A, list(L), A) = A.
:- pred foldr(pred(L, A, A), list(L), A, A).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- mode foldr(in(pred(in, in, out) is multi), in, in, out) is multi.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, mdi, muo) is nondet), in, mdi, muo) is nondet.
:- mode foldr(in(pred(in, di, uo) is cc_multi), in, di, uo) is cc_multi.
:- mode foldr(in(pred(in, in, out) is cc_multi), in, in, out) is cc_multi.
:- pred foldr2(pred(L, A, A, B, B), list(L), A, A, B, B).
:- mode foldr2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldr2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldr2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.
:- mode foldr2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out)
    is nondet.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is nondet), in, in, out, mdi, muo)
    is nondet.
:- pred foldr3(pred(L, A, A, B, B, C, C), list(L), A, A, B, B, C, C).
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out, in,
    out, mdi, muo) is det.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out,
    in, out, in, out) is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in, out,
    in, out, mdi, muo) is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is nondet), in, in, out,
    in, out, in, out) is nondet.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is nondet), in, in, out,
    in, out, mdi, muo) is nondet.

    % A fold that also calls its second closure between neighbours.
:- pred gap_foldl(pred(L, A, A), pred(A, A), list(L), A, A).
:- mode gap_foldl(in(pred(in, di, uo) is det), in(pred(di, uo) is det), in, di,
    uo) is det.
:- mode gap_foldl(in(pred(in, in, out) is det), in(pred(in, out) is det), in,
    in, out) is det.

    % As above, but the third closure is called for the final gap.
:- pred last_gap_foldl(pred(L, A, A), pred(A, A), pred(A, A), list(L), A, A).
:- mode last_gap_foldl(in(pred(in, di, uo) is det), in(pred(di, uo) is det),
    in(pred(di, uo) is det), in, di, uo) is det.
:- mode last_gap_foldl(in(pred(in, in, out) is det), in(pred(in, out) is det),
    in(pred(in, out) is det), in, in, out) is det.

    % The same results as foldl. The chunk size bounds the stack where tail
    % calls take space; library code here has no such need.
:- pred chunk_foldl(int, pred(L, A, A), list(L), A, A).
:- mode chunk_foldl(in, in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode chunk_foldl(in, in(pred(in, in, out) is det), in, in, out) is det.
:- pred chunk_foldl2(int, pred(L, A, A, B, B), list(L), A, A, B, B).
:- mode chunk_foldl2(in, in(pred(in, di, uo, di, uo) is det), in, di, uo, di,
    uo) is det.
:- mode chunk_foldl2(in, in(pred(in, in, out, di, uo) is det), in, in, out, di,
    uo) is det.
:- mode chunk_foldl2(in, in(pred(in, in, out, in, out) is det), in, in, out, in,
    out) is det.
:- pred chunk_foldl3(int, pred(L, A, A, B, B, C, C), list(L), A, A, B, B, C, C).
:- mode chunk_foldl3(in, in(pred(in, in, out, di, uo, di, uo) is det), in, in,
    out, di, uo, di, uo) is det.
:- mode chunk_foldl3(in, in(pred(in, in, out, in, out, di, uo) is det), in, in,
    out, in, out, di, uo) is det.
:- mode chunk_foldl3(in, in(pred(in, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out) is det.
:- pred chunk_foldl4(int, pred(L, A, A, B, B, C, C, D, D), list(L), A, A, B, B,
    C, C, D, D).
:- mode chunk_foldl4(in, in(pred(in, in, out, in, out, di, uo, di, uo) is det),
    in, in, out, in, out, di, uo, di, uo) is det.
:- mode chunk_foldl4(in, in(pred(in, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, di, uo) is det.
:- mode chunk_foldl4(in,
    in(pred(in, in, out, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out, in, out) is det.

    % Folds over two or three lists in step. Throws if the lengths differ.
:- pred foldl_corresponding(pred(A, B, C, C), list(A), list(B), C, C).
:- mode foldl_corresponding(in(pred(in, in, in, out) is det), in, in, in, out)
    is det.
:- mode foldl_corresponding(in(pred(in, in, mdi, muo) is det), in, in, mdi, muo)
    is det.
:- mode foldl_corresponding(in(pred(in, in, di, uo) is det), in, in, di, uo)
    is det.
:- mode foldl_corresponding(in(pred(in, in, in, out) is semidet), in, in, in,
    out) is semidet.
:- mode foldl_corresponding(in(pred(in, in, mdi, muo) is semidet), in, in, mdi,
    muo) is semidet.
:- mode foldl_corresponding(in(pred(in, in, di, uo) is semidet), in, in, di, uo)
    is semidet.
:- mode foldl_corresponding(in(pred(in, in, in, out) is nondet), in, in, in,
    out) is nondet.
:- mode foldl_corresponding(in(pred(in, in, mdi, muo) is nondet), in, in, mdi,
    muo) is nondet.
:- mode foldl_corresponding(in(pred(in, in, in, out) is cc_multi), in, in, in,
    out) is cc_multi.
:- mode foldl_corresponding(in(pred(in, in, di, uo) is cc_multi), in, in, di,
    uo) is cc_multi.
:- func foldl_corresponding(func(A, B, C) = C, list(A), list(B), C) = C.
:- pred foldl2_corresponding(pred(A, B, C, C, D, D), list(A), list(B), C, C, D,
    D).
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is det), in, in,
    in, out, in, out) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, mdi, muo) is det), in, in,
    in, out, mdi, muo) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, di, uo) is det), in, in,
    in, out, di, uo) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is semidet), in,
    in, in, out, in, out) is semidet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, mdi, muo) is semidet), in,
    in, in, out, mdi, muo) is semidet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, di, uo) is semidet), in,
    in, in, out, di, uo) is semidet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is nondet), in,
    in, in, out, in, out) is nondet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, mdi, muo) is nondet), in,
    in, in, out, mdi, muo) is nondet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is cc_multi), in,
    in, in, out, in, out) is cc_multi.
:- mode foldl2_corresponding(in(pred(in, in, in, out, di, uo) is cc_multi), in,
    in, in, out, di, uo) is cc_multi.
:- pred foldl3_corresponding(pred(A, B, C, C, D, D, E, E), list(A), list(B), C,
    C, D, D, E, E).
:- mode foldl3_corresponding(in(pred(in, in, in, out, in, out, in, out) is det),
    in, in, in, out, in, out, in, out) is det.
:- mode foldl3_corresponding(in(pred(in, in, in, out, in, out, mdi,
    muo) is det), in, in, in, out, in, out, mdi, muo) is det.
:- mode foldl3_corresponding(in(pred(in, in, in, out, in, out, di, uo) is det),
    in, in, in, out, in, out, di, uo) is det.
:- mode foldl3_corresponding(in(pred(in, in, in, out, in, out, in,
    out) is semidet), in, in, in, out, in, out, in, out) is semidet.
:- mode foldl3_corresponding(in(pred(in, in, in, out, in, out, mdi,
    muo) is semidet), in, in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_corresponding(in(pred(in, in, in, out, in, out, di,
    uo) is semidet), in, in, in, out, in, out, di, uo) is semidet.
:- pred foldl4_corresponding(pred(A, B, C, C, D, D, E, E, F, F), list(A),
    list(B), C, C, D, D, E, E, F, F).
:- mode foldl4_corresponding(in(pred(in, in, in, out, in, out, in, out, in,
    out) is det), in, in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_corresponding(in(pred(in, in, in, out, in, out, in, out, mdi,
    muo) is det), in, in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_corresponding(in(pred(in, in, in, out, in, out, in, out, di,
    uo) is det), in, in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_corresponding(in(pred(in, in, in, out, in, out, in, out, in,
    out) is semidet), in, in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_corresponding(in(pred(in, in, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_corresponding(in(pred(in, in, in, out, in, out, in, out, di,
    uo) is semidet), in, in, in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl_corresponding3(pred(A, B, C, D, D), list(A), list(B), list(C), D,
    D).
:- mode foldl_corresponding3(in(pred(in, in, in, in, out) is det), in, in, in,
    in, out) is det.
:- mode foldl_corresponding3(in(pred(in, in, in, mdi, muo) is det), in, in, in,
    mdi, muo) is det.
:- mode foldl_corresponding3(in(pred(in, in, in, di, uo) is det), in, in, in,
    di, uo) is det.
:- mode foldl_corresponding3(in(pred(in, in, in, in, out) is semidet), in, in,
    in, in, out) is semidet.
:- mode foldl_corresponding3(in(pred(in, in, in, mdi, muo) is semidet), in, in,
    in, mdi, muo) is semidet.
:- mode foldl_corresponding3(in(pred(in, in, in, di, uo) is semidet), in, in,
    in, di, uo) is semidet.
:- pred foldl2_corresponding3(pred(A, B, C, D, D, E, E), list(A), list(B),
    list(C), D, D, E, E).
:- mode foldl2_corresponding3(in(pred(in, in, in, in, out, in, out) is det), in,
    in, in, in, out, in, out) is det.
:- mode foldl2_corresponding3(in(pred(in, in, in, in, out, mdi, muo) is det),
    in, in, in, in, out, mdi, muo) is det.
:- mode foldl2_corresponding3(in(pred(in, in, in, in, out, di, uo) is det), in,
    in, in, in, out, di, uo) is det.
:- mode foldl2_corresponding3(in(pred(in, in, in, in, out, in, out) is semidet),
    in, in, in, in, out, in, out) is semidet.
:- mode foldl2_corresponding3(in(pred(in, in, in, in, out, mdi,
    muo) is semidet), in, in, in, in, out, mdi, muo) is semidet.
:- mode foldl2_corresponding3(in(pred(in, in, in, in, out, di, uo) is semidet),
    in, in, in, in, out, di, uo) is semidet.
:- pred foldl3_corresponding3(pred(A, B, C, D, D, E, E, F, F), list(A), list(B),
    list(C), D, D, E, E, F, F).
:- mode foldl3_corresponding3(in(pred(in, in, in, in, out, in, out, in,
    out) is det), in, in, in, in, out, in, out, in, out) is det.
:- mode foldl3_corresponding3(in(pred(in, in, in, in, out, in, out, mdi,
    muo) is det), in, in, in, in, out, in, out, mdi, muo) is det.
:- mode foldl3_corresponding3(in(pred(in, in, in, in, out, in, out, di,
    uo) is det), in, in, in, in, out, in, out, di, uo) is det.
:- mode foldl3_corresponding3(in(pred(in, in, in, in, out, in, out, in,
    out) is semidet), in, in, in, in, out, in, out, in, out) is semidet.
:- mode foldl3_corresponding3(in(pred(in, in, in, in, out, in, out, mdi,
    muo) is semidet), in, in, in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_corresponding3(in(pred(in, in, in, in, out, in, out, di,
    uo) is semidet), in, in, in, in, out, in, out, di, uo) is semidet.
:- pred foldl4_corresponding3(pred(A, B, C, D, D, E, E, F, F, G, G), list(A),
    list(B), list(C), D, D, E, E, F, F, G, G).
:- mode foldl4_corresponding3(in(pred(in, in, in, in, out, in, out, in, out, in,
    out) is det), in, in, in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_corresponding3(in(pred(in, in, in, in, out, in, out, in, out,
    mdi, muo) is det), in, in, in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_corresponding3(in(pred(in, in, in, in, out, in, out, in, out, di,
    uo) is det), in, in, in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_corresponding3(in(pred(in, in, in, in, out, in, out, in, out, in,
    out) is semidet), in, in, in, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl4_corresponding3(in(pred(in, in, in, in, out, in, out, in, out,
    mdi, muo) is semidet), in, in, in, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl4_corresponding3(in(pred(in, in, in, in, out, in, out, in, out, di,
    uo) is semidet), in, in, in, in, out, in, out, in, out, di, uo) is semidet.

    % Maps and folds in one pass. The digits count results and accumulators.
:- pred map_foldl(pred(L, M, A, A), list(L), list(M), A, A).
:- mode map_foldl(in(pred(in, out, in, out) is det), in, out, in, out) is det.
:- mode map_foldl(in(pred(in, out, mdi, muo) is det), in, out, mdi, muo) is det.
:- mode map_foldl(in(pred(in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_foldl(in(pred(in, out, in, out) is semidet), in, out, in, out)
    is semidet.
:- mode map_foldl(in(pred(in, out, mdi, muo) is semidet), in, out, mdi, muo)
    is semidet.
:- mode map_foldl(in(pred(in, out, di, uo) is semidet), in, out, di, uo)
    is semidet.
:- mode map_foldl(in(pred(in, in, di, uo) is semidet), in, in, di, uo)
    is semidet.
:- mode map_foldl(in(pred(in, out, in, out) is nondet), in, out, in, out)
    is nondet.
:- mode map_foldl(in(pred(in, out, mdi, muo) is nondet), in, out, mdi, muo)
    is nondet.
:- mode map_foldl(in(pred(in, out, in, out) is cc_multi), in, out, in, out)
    is cc_multi.
:- mode map_foldl(in(pred(in, out, mdi, muo) is cc_multi), in, out, mdi, muo)
    is cc_multi.
:- mode map_foldl(in(pred(in, out, di, uo) is cc_multi), in, out, di, uo)
    is cc_multi.
:- pred map_foldl2(pred(L, M, A, A, B, B), list(L), list(M), A, A, B, B).
:- mode map_foldl2(in(pred(in, out, in, out, in, out) is det), in, out, in, out,
    in, out) is det.
:- mode map_foldl2(in(pred(in, out, in, out, mdi, muo) is det), in, out, in,
    out, mdi, muo) is det.
:- mode map_foldl2(in(pred(in, out, in, out, di, uo) is det), in, out, in, out,
    di, uo) is det.
:- mode map_foldl2(in(pred(in, out, in, out, in, out) is semidet), in, out, in,
    out, in, out) is semidet.
:- mode map_foldl2(in(pred(in, out, in, out, mdi, muo) is semidet), in, out, in,
    out, mdi, muo) is semidet.
:- mode map_foldl2(in(pred(in, out, in, out, di, uo) is semidet), in, out, in,
    out, di, uo) is semidet.
:- mode map_foldl2(in(pred(in, in, in, out, di, uo) is semidet), in, in, in,
    out, di, uo) is semidet.
:- mode map_foldl2(in(pred(in, out, in, out, in, out) is cc_multi), in, out, in,
    out, in, out) is cc_multi.
:- mode map_foldl2(in(pred(in, out, in, out, mdi, muo) is cc_multi), in, out,
    in, out, mdi, muo) is cc_multi.
:- mode map_foldl2(in(pred(in, out, in, out, di, uo) is cc_multi), in, out, in,
    out, di, uo) is cc_multi.
:- mode map_foldl2(in(pred(in, out, in, out, in, out) is nondet), in, out, in,
    out, in, out) is nondet.
:- pred map_foldl3(pred(L, M, A, A, B, B, C, C), list(L), list(M), A, A, B, B,
    C, C).
:- mode map_foldl3(in(pred(in, out, in, out, in, out, di, uo) is det), in, out,
    in, out, in, out, di, uo) is det.
:- mode map_foldl3(in(pred(in, out, in, out, in, out, in, out) is det), in, out,
    in, out, in, out, in, out) is det.
:- mode map_foldl3(in(pred(in, out, in, out, in, out, di, uo) is cc_multi), in,
    out, in, out, in, out, di, uo) is cc_multi.
:- mode map_foldl3(in(pred(in, out, in, out, in, out, in, out) is cc_multi), in,
    out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl3(in(pred(in, out, in, out, in, out, in, out) is semidet), in,
    out, in, out, in, out, in, out) is semidet.
:- mode map_foldl3(in(pred(in, out, in, out, in, out, in, out) is nondet), in,
    out, in, out, in, out, in, out) is nondet.
:- pred map_foldl4(pred(L, M, A, A, B, B, C, C, D, D), list(L), list(M), A, A,
    B, B, C, C, D, D).
:- mode map_foldl4(in(pred(in, out, in, out, in, out, in, out, di, uo) is det),
    in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl4(in(pred(in, out, in, out, in, out, in, out, in, out) is det),
    in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl4(in(pred(in, out, in, out, in, out, in, out, di,
    uo) is cc_multi), in, out, in, out, in, out, in, out, di, uo) is cc_multi.
:- mode map_foldl4(in(pred(in, out, in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out, in, out) is cc_multi.
:- mode map_foldl4(in(pred(in, out, in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode map_foldl4(in(pred(in, out, in, out, in, out, in, out, in,
    out) is nondet), in, out, in, out, in, out, in, out, in, out) is nondet.
:- pred map_foldl5(pred(L, M, A, A, B, B, C, C, D, D, E, E), list(L), list(M),
    A, A, B, B, C, C, D, D, E, E).
:- mode map_foldl5(in(pred(in, out, in, out, in, out, in, out, in, out, di,
    uo) is det), in, out, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode map_foldl5(in(pred(in, out, in, out, in, out, in, out, in, out, in,
    out) is det), in, out, in, out, in, out, in, out, in, out, in, out) is det.
:- mode map_foldl5(in(pred(in, out, in, out, in, out, in, out, in, out, di,
    uo) is cc_multi), in, out, in, out, in, out, in, out, in, out, di, uo)
    is cc_multi.
:- mode map_foldl5(in(pred(in, out, in, out, in, out, in, out, in, out, in,
    out) is cc_multi), in, out, in, out, in, out, in, out, in, out, in, out)
    is cc_multi.
:- mode map_foldl5(in(pred(in, out, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, out, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode map_foldl5(in(pred(in, out, in, out, in, out, in, out, in, out, in,
    out) is nondet), in, out, in, out, in, out, in, out, in, out, in, out)
    is nondet.
:- pred map_foldl6(pred(L, M, A, A, B, B, C, C, D, D, E, E, F, F), list(L),
    list(M), A, A, B, B, C, C, D, D, E, E, F, F).
:- mode map_foldl6(in(pred(in, out, in, out, in, out, in, out, in, out, in, out,
    di, uo) is det), in, out, in, out, in, out, in, out, in, out, in, out, di,
    uo) is det.
:- mode map_foldl6(in(pred(in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is det), in, out, in, out, in, out, in, out, in, out, in, out, in,
    out) is det.
:- mode map_foldl6(in(pred(in, out, in, out, in, out, in, out, in, out, in, out,
    di, uo) is cc_multi), in, out, in, out, in, out, in, out, in, out, in, out,
    di, uo) is cc_multi.
:- mode map_foldl6(in(pred(in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is cc_multi), in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is cc_multi.
:- mode map_foldl6(in(pred(in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is semidet), in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is semidet.
:- mode map_foldl6(in(pred(in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is nondet), in, out, in, out, in, out, in, out, in, out, in, out,
    in, out) is nondet.
:- pred map2_foldl(pred(L, M, N, A, A), list(L), list(M), list(N), A, A).
:- mode map2_foldl(in(pred(in, out, out, in, out) is det), in, out, out, in,
    out) is det.
:- mode map2_foldl(in(pred(in, out, out, mdi, muo) is det), in, out, out, mdi,
    muo) is det.
:- mode map2_foldl(in(pred(in, out, out, di, uo) is det), in, out, out, di, uo)
    is det.
:- mode map2_foldl(in(pred(in, out, out, in, out) is semidet), in, out, out, in,
    out) is semidet.
:- mode map2_foldl(in(pred(in, out, out, mdi, muo) is semidet), in, out, out,
    mdi, muo) is semidet.
:- mode map2_foldl(in(pred(in, out, out, di, uo) is semidet), in, out, out, di,
    uo) is semidet.
:- mode map2_foldl(in(pred(in, out, out, in, out) is nondet), in, out, out, in,
    out) is nondet.
:- mode map2_foldl(in(pred(in, out, out, mdi, muo) is nondet), in, out, out,
    mdi, muo) is nondet.
:- mode map2_foldl(in(pred(in, out, out, in, out) is cc_multi), in, out, out,
    in, out) is cc_multi.
:- mode map2_foldl(in(pred(in, out, out, di, uo) is cc_multi), in, out, out, di,
    uo) is cc_multi.
:- pred map2_foldl2(pred(L, M, N, A, A, B, B), list(L), list(M), list(N), A, A,
    B, B).
:- mode map2_foldl2(in(pred(in, out, out, in, out, di, uo) is det), in, out,
    out, in, out, di, uo) is det.
:- mode map2_foldl2(in(pred(in, out, out, in, out, in, out) is det), in, out,
    out, in, out, in, out) is det.
:- mode map2_foldl2(in(pred(in, out, out, in, out, di, uo) is cc_multi), in,
    out, out, in, out, di, uo) is cc_multi.
:- mode map2_foldl2(in(pred(in, out, out, in, out, in, out) is cc_multi), in,
    out, out, in, out, in, out) is cc_multi.
:- mode map2_foldl2(in(pred(in, out, out, in, out, in, out) is semidet), in,
    out, out, in, out, in, out) is semidet.
:- mode map2_foldl2(in(pred(in, out, out, in, out, in, out) is nondet), in, out,
    out, in, out, in, out) is nondet.
:- pred map2_foldl3(pred(L, M, N, A, A, B, B, C, C), list(L), list(M), list(N),
    A, A, B, B, C, C).
:- mode map2_foldl3(in(pred(in, out, out, in, out, in, out, in, out) is det),
    in, out, out, in, out, in, out, in, out) is det.
:- mode map2_foldl3(in(pred(in, out, out, in, out, in, out, di, uo) is det), in,
    out, out, in, out, in, out, di, uo) is det.
:- mode map2_foldl3(in(pred(in, out, out, in, out, in, out, in,
    out) is cc_multi), in, out, out, in, out, in, out, in, out) is cc_multi.
:- mode map2_foldl3(in(pred(in, out, out, in, out, in, out, di,
    uo) is cc_multi), in, out, out, in, out, in, out, di, uo) is cc_multi.
:- mode map2_foldl3(in(pred(in, out, out, in, out, in, out, in,
    out) is semidet), in, out, out, in, out, in, out, in, out) is semidet.
:- mode map2_foldl3(in(pred(in, out, out, in, out, in, out, in, out) is nondet),
    in, out, out, in, out, in, out, in, out) is nondet.
:- pred map2_foldl4(pred(L, M, N, A, A, B, B, C, C, D, D), list(L), list(M),
    list(N), A, A, B, B, C, C, D, D).
:- mode map2_foldl4(in(pred(in, out, out, in, out, in, out, in, out, in,
    out) is det), in, out, out, in, out, in, out, in, out, in, out) is det.
:- mode map2_foldl4(in(pred(in, out, out, in, out, in, out, in, out, di,
    uo) is det), in, out, out, in, out, in, out, in, out, di, uo) is det.
:- mode map2_foldl4(in(pred(in, out, out, in, out, in, out, in, out, in,
    out) is cc_multi), in, out, out, in, out, in, out, in, out, in, out)
    is cc_multi.
:- mode map2_foldl4(in(pred(in, out, out, in, out, in, out, in, out, di,
    uo) is cc_multi), in, out, out, in, out, in, out, in, out, di, uo)
    is cc_multi.
:- mode map2_foldl4(in(pred(in, out, out, in, out, in, out, in, out, in,
    out) is semidet), in, out, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode map2_foldl4(in(pred(in, out, out, in, out, in, out, in, out, in,
    out) is nondet), in, out, out, in, out, in, out, in, out, in, out)
    is nondet.
:- pred map3_foldl(pred(L, M, N, O, A, A), list(L), list(M), list(N), list(O),
    A, A).
:- mode map3_foldl(in(pred(in, out, out, out, in, out) is det), in, out, out,
    out, in, out) is det.
:- mode map3_foldl(in(pred(in, out, out, out, mdi, muo) is det), in, out, out,
    out, mdi, muo) is det.
:- mode map3_foldl(in(pred(in, out, out, out, di, uo) is det), in, out, out,
    out, di, uo) is det.
:- mode map3_foldl(in(pred(in, out, out, out, in, out) is semidet), in, out,
    out, out, in, out) is semidet.
:- mode map3_foldl(in(pred(in, out, out, out, mdi, muo) is semidet), in, out,
    out, out, mdi, muo) is semidet.
:- mode map3_foldl(in(pred(in, out, out, out, di, uo) is semidet), in, out, out,
    out, di, uo) is semidet.
:- mode map3_foldl(in(pred(in, out, out, out, in, out) is nondet), in, out, out,
    out, in, out) is nondet.
:- mode map3_foldl(in(pred(in, out, out, out, mdi, muo) is nondet), in, out,
    out, out, mdi, muo) is nondet.
:- mode map3_foldl(in(pred(in, out, out, out, in, out) is cc_multi), in, out,
    out, out, in, out) is cc_multi.
:- mode map3_foldl(in(pred(in, out, out, out, di, uo) is cc_multi), in, out,
    out, out, di, uo) is cc_multi.
:- pred map3_foldl2(pred(L, M, N, O, A, A, B, B), list(L), list(M), list(N),
    list(O), A, A, B, B).
:- mode map3_foldl2(in(pred(in, out, out, out, in, out, di, uo) is det), in,
    out, out, out, in, out, di, uo) is det.
:- mode map3_foldl2(in(pred(in, out, out, out, in, out, in, out) is det), in,
    out, out, out, in, out, in, out) is det.
:- mode map3_foldl2(in(pred(in, out, out, out, in, out, di, uo) is cc_multi),
    in, out, out, out, in, out, di, uo) is cc_multi.
:- mode map3_foldl2(in(pred(in, out, out, out, in, out, in, out) is cc_multi),
    in, out, out, out, in, out, in, out) is cc_multi.
:- mode map3_foldl2(in(pred(in, out, out, out, in, out, in, out) is semidet),
    in, out, out, out, in, out, in, out) is semidet.
:- mode map3_foldl2(in(pred(in, out, out, out, in, out, in, out) is nondet), in,
    out, out, out, in, out, in, out) is nondet.
:- pred map4_foldl(pred(L, M, N, O, P, A, A), list(L), list(M), list(N),
    list(O), list(P), A, A).
:- mode map4_foldl(in(pred(in, out, out, out, out, in, out) is det), in, out,
    out, out, out, in, out) is det.
:- mode map4_foldl(in(pred(in, out, out, out, out, mdi, muo) is det), in, out,
    out, out, out, mdi, muo) is det.
:- mode map4_foldl(in(pred(in, out, out, out, out, di, uo) is det), in, out,
    out, out, out, di, uo) is det.
:- mode map4_foldl(in(pred(in, out, out, out, out, in, out) is semidet), in,
    out, out, out, out, in, out) is semidet.
:- mode map4_foldl(in(pred(in, out, out, out, out, mdi, muo) is semidet), in,
    out, out, out, out, mdi, muo) is semidet.
:- mode map4_foldl(in(pred(in, out, out, out, out, di, uo) is semidet), in, out,
    out, out, out, di, uo) is semidet.
:- mode map4_foldl(in(pred(in, out, out, out, out, in, out) is nondet), in, out,
    out, out, out, in, out) is nondet.
:- mode map4_foldl(in(pred(in, out, out, out, out, mdi, muo) is nondet), in,
    out, out, out, out, mdi, muo) is nondet.
:- mode map4_foldl(in(pred(in, out, out, out, out, in, out) is cc_multi), in,
    out, out, out, out, in, out) is cc_multi.
:- mode map4_foldl(in(pred(in, out, out, out, out, di, uo) is cc_multi), in,
    out, out, out, out, di, uo) is cc_multi.

    % Maps and folds from right to left.
:- pred map_foldr(pred(L, M, A, A), list(L), list(M), A, A).
:- mode map_foldr(in(pred(in, out, in, out) is det), in, out, in, out) is det.
:- mode map_foldr(in(pred(in, out, mdi, muo) is det), in, out, mdi, muo) is det.
:- mode map_foldr(in(pred(in, out, di, uo) is det), in, out, di, uo) is det.
:- mode map_foldr(in(pred(in, out, in, out) is semidet), in, out, in, out)
    is semidet.
:- mode map_foldr(in(pred(in, out, mdi, muo) is semidet), in, out, mdi, muo)
    is semidet.
:- mode map_foldr(in(pred(in, out, di, uo) is semidet), in, out, di, uo)
    is semidet.
:- mode map_foldr(in(pred(in, in, di, uo) is semidet), in, in, di, uo)
    is semidet.

    % Maps and folds over two or three lists in step. Throws if the lengths
    % differ.
:- pred map_corresponding_foldl(pred(A, B, C, D, D), list(A), list(B), list(C),
    D, D).
:- mode map_corresponding_foldl(in(pred(in, in, out, in, out) is det), in, in,
    out, in, out) is det.
:- mode map_corresponding_foldl(in(pred(in, in, out, mdi, muo) is det), in, in,
    out, mdi, muo) is det.
:- mode map_corresponding_foldl(in(pred(in, in, out, di, uo) is det), in, in,
    out, di, uo) is det.
:- mode map_corresponding_foldl(in(pred(in, in, out, in, out) is semidet), in,
    in, out, in, out) is semidet.
:- mode map_corresponding_foldl(in(pred(in, in, out, mdi, muo) is semidet), in,
    in, out, mdi, muo) is semidet.
:- mode map_corresponding_foldl(in(pred(in, in, out, di, uo) is semidet), in,
    in, out, di, uo) is semidet.
:- pred map_corresponding_foldl2(pred(A, B, C, D, D, E, E), list(A), list(B),
    list(C), D, D, E, E).
:- mode map_corresponding_foldl2(in(pred(in, in, out, in, out, in, out) is det),
    in, in, out, in, out, in, out) is det.
:- mode map_corresponding_foldl2(in(pred(in, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, mdi, muo) is det.
:- mode map_corresponding_foldl2(in(pred(in, in, out, in, out, di, uo) is det),
    in, in, out, in, out, di, uo) is det.
:- mode map_corresponding_foldl2(in(pred(in, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out) is semidet.
:- mode map_corresponding_foldl2(in(pred(in, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, mdi, muo) is semidet.
:- mode map_corresponding_foldl2(in(pred(in, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, di, uo) is semidet.
:- pred map_corresponding_foldl3(pred(A, B, C, D, D, E, E, F, F), list(A),
    list(B), list(C), D, D, E, E, F, F).
:- mode map_corresponding_foldl3(in(pred(in, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out) is det.
:- mode map_corresponding_foldl3(in(pred(in, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, mdi, muo) is det.
:- mode map_corresponding_foldl3(in(pred(in, in, out, in, out, in, out, di,
    uo) is det), in, in, out, in, out, in, out, di, uo) is det.
:- mode map_corresponding_foldl3(in(pred(in, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out) is semidet.
:- mode map_corresponding_foldl3(in(pred(in, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode map_corresponding_foldl3(in(pred(in, in, out, in, out, in, out, di,
    uo) is semidet), in, in, out, in, out, in, out, di, uo) is semidet.
:- pred map_corresponding3_foldl(pred(A, B, C, D, E, E), list(A), list(B),
    list(C), list(D), E, E).
:- mode map_corresponding3_foldl(in(pred(in, in, in, out, in, out) is det), in,
    in, in, out, in, out) is det.
:- mode map_corresponding3_foldl(in(pred(in, in, in, out, mdi, muo) is det), in,
    in, in, out, mdi, muo) is det.
:- mode map_corresponding3_foldl(in(pred(in, in, in, out, di, uo) is det), in,
    in, in, out, di, uo) is det.
:- mode map_corresponding3_foldl(in(pred(in, in, in, out, in, out) is semidet),
    in, in, in, out, in, out) is semidet.
:- mode map_corresponding3_foldl(in(pred(in, in, in, out, mdi, muo) is semidet),
    in, in, in, out, mdi, muo) is semidet.
:- mode map_corresponding3_foldl(in(pred(in, in, in, out, di, uo) is semidet),
    in, in, in, out, di, uo) is semidet.

    % Names from earlier releases of Mercury.
:- pred takewhile(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out,
    list(T)::out) is det.
:- pragma obsolete(pred(takewhile/4), [take_while/4]).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module require.
:- use_module tree234.
:- use_module uint.

%---------------------------------------------------------------------------%
% Taking apart and putting together

is_empty([]).

is_non_empty([_ | _]).

is_not_empty([_ | _]).

is_singleton([Only], Only).

head(List) = Item :-
    head(List, Item).

head([First | _], First).

det_head([]) = unexpected($pred, "empty list").
det_head([First | _]) = First.

det_head([], _) :-
    unexpected($pred, "empty list").
det_head([First | _], First).

tail(List) = Result :-
    tail(List, Result).

tail([_ | Rest], Rest).

det_tail([]) = unexpected($pred, "empty list").
det_tail([_ | Rest]) = Rest.

det_tail([], _) :-
    unexpected($pred, "empty list").
det_tail([_ | Rest], Rest).

det_head_tail([], _, _) :-
    unexpected($pred, "empty list").
det_head_tail([First | Rest], First, Rest).

cons(Item, List) = Result :-
    cons(Item, List, Result).

cons(First, Rest, [First | Rest]).

append(ListA, ListB) = Result :-
    append(ListA, ListB, Result).

append([], Back, Back).
append([X | Front], Back, [X | Whole]) :-
    append(Front, Back, Whole).

Front ++ Back = Whole :-
    append(Front, Back, Whole).

remove_prefix(Prefix, List, Rest) :-
    append(Prefix, Rest, List).

remove_suffix(List, Suffix, Rest) :-
    split_list(length(List) - length(Suffix), List, Rest, End),
    End = Suffix.

length(List) = N :-
    length(List, N).

length(List, Length) :-
    add_length(List, 0, Length).

:- pred add_length(list(T)::in, int::in, int::out) is det.

add_length([], Total, Total).
add_length([_ | Rest], SoFar, Total) :-
    add_length(Rest, SoFar + 1, Total).

ulength(List) = N :-
    ulength(List, N).

ulength(List, uint.cast_from_int(length(List))).

same_length([], []).
same_length([_ | Xs], [_ | Ys]) :-
    same_length(Xs, Ys).

same_length3([], [], []).
same_length3([_ | Xs], [_ | Ys], [_ | Zs]) :-
    same_length3(Xs, Ys, Zs).

reverse(List) = Reversed :-
    reverse_prepend(List, [], Reversed).

:- pragma promise_equivalent_clauses(pred(reverse/2)).

reverse(List::in, Reversed::out) :-
    reverse_prepend(List, [], Reversed).
reverse(List::out, Reversed::in) :-
    reverse_prepend(Reversed, [], List).

reverse_prepend(ListA, ListB) = Result :-
    reverse_prepend(ListA, ListB, Result).

reverse_prepend([], Done, Done).
reverse_prepend([X | Xs], Done, Result) :-
    reverse_prepend(Xs, [X | Done], Result).

Low .. High = ( if Low > High then [] else count_down(High, Low, []) ).

    % Stops at Low without stepping past it, as Low may be the least int.
:- func count_down(int, int, list(int)) = list(int).

count_down(N, Low, Above) =
    ( if N = Low then [N | Above] else count_down(N - 1, Low, [N | Above]) ).

series(X, Test, Next) =
    ( if Test(X) then [X | series(Next(X), Test, Next)] else [] ).

duplicate(N, Item) = List :-
    duplicate(N, Item, List).

duplicate(Count, X, Copies) :-
    prepend_copies(Count, X, [], Copies).

:- pred prepend_copies(int::in, T::in, list(T)::in, list(T)::out) is det.

prepend_copies(Count, X, List, Result) :-
    ( if Count > 0 then
        prepend_copies(Count - 1, X, [X | List], Result)
    else
        Result = List
    ).

condense(List) = Result :-
    condense(List, Result).

condense([], []).
condense([List | Lists], Whole) :-
    (
        Lists = [],
        Whole = List
    ;
        Lists = [_ | _],
        condense(Lists, Back),
        append(List, Back, Whole)
    ).

chunk(List, N) = Result :-
    chunk(List, N, Result).

chunk([], _, []).
chunk(List @ [_ | _], Size, [Chunk | Chunks]) :-
    split_upto(max(Size, 1), List, Chunk, Rest),
    chunk(Rest, Size, Chunks).

zip(ListA, ListB) = Result :-
    zip(ListA, ListB, Result).

zip([], Others, Others).
zip([X | Xs], Others, [X | Zipped]) :-
    zip(Others, Xs, Zipped).

intersperse(Separator, List, Result) :-
    intersperse_list([Separator], List, Result).

intersperse_list(Separators, List, Result) :-
    intersperse_list_last(Separators, Separators, List, Result).

intersperse_list_last(_, _, [], []).
intersperse_list_last(Usual, Final, [X | Xs], [X | Result]) :-
    (
        Xs = [],
        Result = []
    ;
        Xs = [_ | More],
        intersperse_list_last(Usual, Final, Xs, Rest),
        Result = ( if More = [] then Final else Usual ) ++ Rest
    ).

perm([], []).
perm([First | Rest], Permuted) :-
    perm(Rest, PermutedRest),
    insert(First, PermutedRest, Permuted).

list_to_doc(List) = pretty_printer.list_to_doc(List).

%---------------------------------------------------------------------------%
% Searching

member(X, [First | Rest]) :-
    ( X = First
    ; member(X, Rest)
    ).

contains(List, X) :-
    member(X, List).

nondet_member(List, X) :-
    member(X, List).

member(X, List @ [First | Rest], Suffix) :-
    (
        X = First,
        Suffix = List
    ;
        member(X, Rest, Suffix)
    ).

member_index0(X, List, Index) :-
    member_from(X, List, 0, Index).

:- pred member_from(T, list(T), int, int).
:- mode member_from(in, in, in, in) is semidet.
:- mode member_from(in, in, in, out) is nondet.
:- mode member_from(out, in, in, out) is nondet.

member_from(X, [First | Rest], Here, Index) :-
    (
        Index = Here,
        X = First
    ;
        member_from(X, Rest, Here + 1, Index)
    ).

member_indexes0(X, List, indexes_from(X, List, 0)).

:- func indexes_from(T, list(T), int) = list(int).

indexes_from(_, [], _) = [].
indexes_from(X, [First | Rest], Here) =
    ( if X = First then
        [Here | indexes_from(X, Rest, Here + 1)]
    else
        indexes_from(X, Rest, Here + 1)
    ).

index0([First | Rest], Index, X) :-
    ( if Index = 0 then X = First else index0(Rest, Index - 1, X) ).

index1(List, Index, X) :-
    index0(List, Index - 1, X).

det_index0(List, N) = Item :-
    det_index0(List, N, Item).

det_index0(List, Index, X) :-
    ( if index0(List, Index, Found) then
        X = Found
    else
        unexpected($pred, "index out of range")
    ).

det_index1(List, N) = Item :-
    det_index1(List, N, Item).

det_index1(List, Index, X) :-
    det_index0(List, Index - 1, X).

index0_of_first_occurrence(List, X, Index) :-
    first_index_from(List, X, 0, Index).

index1_of_first_occurrence(List, X, Index) :-
    first_index_from(List, X, 1, Index).

:- pred first_index_from(list(T)::in, T::in, int::in, int::out) is semidet.

first_index_from([First | Rest], X, Here, Index) :-
    ( if X = First then
        Index = Here
    else
        first_index_from(Rest, X, Here + 1, Index)
    ).

det_index0_of_first_occurrence(List, X) =
    ( if first_index_from(List, X, 0, Index) then
        Index
    else
        unexpected($pred, "item not found")
    ).

det_index1_of_first_occurrence(List, X) =
    det_index0_of_first_occurrence(List, X) + 1.

nth_member_search(List, X, Index) :-
    first_index_from(List, X, 1, Index).

nth_member_lookup(List, X, det_index1_of_first_occurrence(List, X)).

last([First | Rest], Last) :-
    ( if Rest = [] then Last = First else last(Rest, Last) ).

det_last(List) = Item :-
    det_last(List, Item).

det_last(List, Last) :-
    ( if last(List, Found) then
        Last = Found
    else
        unexpected($pred, "empty list")
    ).

sublist([], _).
sublist(Wanted @ [X | Xs], [Y | Ys]) :-
    ( if X = Y then sublist(Xs, Ys) else sublist(Wanted, Ys) ).

all_same([]).
all_same([First | Rest]) :-
    all_true((pred(X::in) is semidet :- X = First), Rest).

%---------------------------------------------------------------------------%
% Inserting, deleting and replacing

insert(X, Short, Long) :-
    delete(Long, X, Short).

delete([X | Rest], X, Rest).
delete([Kept | Long], X, [Kept | Short]) :-
    delete(Long, X, Short).

delete_first([First | Rest], X, Result) :-
    ( if First = X then
        Result = Rest
    else
        delete_first(Rest, X, Others),
        Result = [First | Others]
    ).

delete_all(List, Item) = Result :-
    delete_all(List, Item, Result).

delete_all([], _, []).
delete_all([First | Rest], X, Result) :-
    ( if First = X then
        delete_all(Rest, X, Result)
    else
        delete_all(Rest, X, Others),
        Result = [First | Others]
    ).

delete_nth(List, Index, Front ++ Back) :-
    split_list(Index - 1, List, Front, [_ | Back]).

delete_elems(ListA, ListB) = Result :-
    delete_elems(ListA, ListB, Result).

delete_elems(List, Unwanted, Result) :-
    negated_filter(contains(Unwanted), List, Result).

replace([Old | Rest], Old, New, [New | Rest]).
replace([Kept | Rest], Old, New, [Kept | Result]) :-
    replace(Rest, Old, New, Result).

replace_first([First | Rest], Old, New, Result) :-
    ( if First = Old then
        Result = [New | Rest]
    else
        replace_first(Rest, Old, New, Others),
        Result = [First | Others]
    ).

replace_all(List, ItemA, ItemB) = Result :-
    replace_all(List, ItemA, ItemB, Result).

replace_all([], _, _, []).
replace_all([X | Xs], Old, New, [Y | Ys]) :-
    Y = ( if X = Old then New else X ),
    replace_all(Xs, Old, New, Ys).

replace_nth(List, Index, New, Result) :-
    replace_nth_element0(Index - 1, New, List, Result).

det_replace_nth(List, N, Item) = Result :-
    det_replace_nth(List, N, Item, Result).

det_replace_nth(List, Index, New, Result) :-
    ( if replace_nth(List, Index, New, Replaced) then
        Result = Replaced
    else if Index < 1 then
        unexpected($pred,
            "Cannot replace element whose index position is less than 1.")
    else
        unexpected($pred,
            "Cannot replace element past the end of the list.")
    ).

replace_nth_element1(Index, New, !List) :-
    replace_nth_element0(Index - 1, New, !List).

det_replace_nth_element1(Index, New, !List) :-
    det_replace_nth_element0(Index - 1, New, !List).

replace_nth_element0(Index, New, [First | Rest], Result) :-
    ( if Index = 0 then
        Result = [New | Rest]
    else
        replace_nth_element0(Index - 1, New, Rest, Others),
        Result = [First | Others]
    ).

det_replace_nth_element0(Index, New, List, Result) :-
    ( if replace_nth_element0(Index, New, List, Replaced) then
        Result = Replaced
    else
        unexpected($pred, "index out of range")
    ).

remove_dups(List) = Result :-
    remove_dups(List, Result).

remove_dups(List, Result) :-
    drop_seen(List, tree234.init, Result).

:- pred drop_seen(list(T)::in, tree234.tree234(T, int)::in, list(T)::out) is det.

drop_seen([], _, []).
drop_seen([X | Xs], Seen, Result) :-
    ( if tree234.insert(X, 0, Seen, NowSeen) then
        drop_seen(Xs, NowSeen, Others),
        Result = [X | Others]
    else
        drop_seen(Xs, Seen, Result)
    ).

remove_adjacent_dups(List) = Result :-
    remove_adjacent_dups(List, Result).

remove_adjacent_dups([], []).
remove_adjacent_dups([X | Xs], [X | Result]) :-
    remove_adjacent_dups(skip_run(X, Xs), Result).

:- func skip_run(T, list(T)) = list(T).

skip_run(X, List) = ( if List = [X | Rest] then skip_run(X, Rest) else List ).

remove_adjacent_dups(_, [], []).
remove_adjacent_dups(Order, [X | Xs], [X | Result]) :-
    drop_while((pred(Y::in) is semidet :- Order(X, Y, (=))), Xs, Rest),
    remove_adjacent_dups(Order, Rest, Result).

%---------------------------------------------------------------------------%
% Splitting

split_list(Count, List, Front, Back) :-
    ( if Count = 0 then
        Front = [],
        Back = List
    else
        Count > 0,
        List = [First | Rest],
        split_list(Count - 1, Rest, Others, Back),
        Front = [First | Others]
    ).

det_split_list(Count, List, Front, Back) :-
    ( if split_list(Count, List, Taken, Left) then
        Front = Taken,
        Back = Left
    else
        unexpected($pred, "index out of range")
    ).

take(Count, List, Front) :-
    split_list(Count, List, Front, _).

det_take(Count, List, Front) :-
    ( if take(Count, List, Taken) then
        Front = Taken
    else
        unexpected($pred, "index out of range")
    ).

drop(Count, List, Back) :-
    ( if Count = 0 then
        Back = List
    else
        Count > 0,
        List = [_ | Rest],
        drop(Count - 1, Rest, Back)
    ).

det_drop(Count, List, Back) :-
    ( if drop(Count, List, Left) then
        Back = Left
    else
        unexpected($pred, "index out of range")
    ).

split_upto(Count, List, Front, Back) :-
    ( if Count > 0, List = [First | Rest] then
        split_upto(Count - 1, Rest, Others, Back),
        Front = [First | Others]
    else if Count < 0 then
        unexpected($pred, "index is negative")
    else
        Front = [],
        Back = List
    ).

take_upto(N, List) = Result :-
    take_upto(N, List, Result).

take_upto(Count, List, Front) :-
    ( if Count < 0 then
        unexpected($pred, "index is negative")
    else
        split_upto(Count, List, Front, _)
    ).

split_last([First | Rest], Front, Last) :-
    ( if Rest = [] then
        Front = [],
        Last = First
    else
        split_last(Rest, Others, Last),
        Front = [First | Others]
    ).

det_split_last(List, Front, Last) :-
    ( if split_last(List, Others, Final) then
        Front = Others,
        Last = Final
    else
        unexpected($pred, "empty list")
    ).

take_while(Pred, List) = Result :-
    take_while(Pred, List, Result).

take_while(Test, List, Front) :-
    take_while(Test, List, Front, _).

take_while(Test, List, Front, Back) :-
    ( if List = [First | Rest], Test(First) then
        take_while(Test, Rest, Others, Back),
        Front = [First | Others]
    else
        Front = [],
        Back = List
    ).

take_while_not(Pred, List) = Result :-
    take_while_not(Pred, List, Result).

take_while_not(Test, List, Front) :-
    take_while_not(Test, List, Front, _).

take_while_not(Test, List, Front, Back) :-
    take_while((pred(X::in) is semidet :- not Test(X)), List, Front, Back).

drop_while(Pred, List) = Result :-
    drop_while(Pred, List, Result).

drop_while(Test, List, Back) :-
    ( if List = [First | Rest], Test(First) then
        drop_while(Test, Rest, Back)
    else
        Back = List
    ).

%---------------------------------------------------------------------------%
% Sorted lists
%
% Sorting and merging by compare/3 do not go through a closure, because sets
% and `solutions' spend their time there.

sort(List) = Result :-
    sort(List, Result).

sort(List, Sorted) :-
    sort_all(keep_duplicates, List, Sorted).

:- type duplicates
    --->    keep_duplicates
    ;       drop_duplicates.

    % Lists often come in order, and solutions in reverse order. For any other
    % list, the two tests soon fail.
:- pred sort_all(duplicates::in, list(T)::in, list(T)::out) is det.

sort_all(Duplicates, List, Sorted) :-
    ( if List = [First | Rest], not each_is((<), First, Rest) then
        ( if each_is((>), First, Rest) then
            Sorted = reverse(List)
        else
            sort_front(Duplicates, length(List), List, Sorted, _)
        )
    else
        Sorted = List
    ).

    % Whether each element stands in this relation to the next.
:- pred each_is(comparison_result::in, T::in, list(T)::in) is semidet.

each_is(_, _, []).
each_is(Relation, X, [Next | Rest]) :-
    compare(Relation, X, Next),
    each_is(Relation, Next, Rest).

    % Sorts the first Count elements, and returns the others untouched.
:- pred sort_front(duplicates::in, int::in, list(T)::in, list(T)::out,
    list(T)::out) is det.

sort_front(Duplicates, Count, List, Sorted, Rest) :-
    ( if Count > 2 then
        Half = Count >> 1,
        sort_front(Duplicates, Half, List, Left, Middle),
        sort_front(Duplicates, Count - Half, Middle, Right, Rest),
        ( Duplicates = keep_duplicates, merge(Left, Right, Sorted)
        ; Duplicates = drop_duplicates, merge_and_remove_dups(Left, Right, Sorted)
        )
    else if Count = 2, List = [X, Y | Others] then
        compare(Relation, X, Y),
        Sorted =
            ( if Relation = (>) then [Y, X]
            else if Relation = (=), Duplicates = drop_duplicates then [X]
            else [X, Y]
            ),
        Rest = Others
    else if List = [X | Others] then
        Sorted = [X],
        Rest = Others
    else
        Sorted = [],
        Rest = []
    ).

sort(Order, List) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Order(X, Y)),
    sort(Pred, List, Result).

sort(Order, List, Sorted) :-
    sort_front_by(Order, length(List), List, Sorted, _).

:- pred sort_front_by(comparison_pred(T)::in(comparison_pred), int::in,
    list(T)::in, list(T)::out, list(T)::out) is det.

sort_front_by(Order, Count, List, Sorted, Rest) :-
    ( if Count = 2, List = [X, Y | Others] then
        Sorted = ( if Order(X, Y, (>)) then [Y, X] else [X, Y] ),
        Rest = Others
    else if Count > 1 then
        Half = Count >> 1,
        sort_front_by(Order, Half, List, Left, Middle),
        sort_front_by(Order, Count - Half, Middle, Right, Rest),
        merge(Order, Left, Right, Sorted)
    else
        split_upto(Count, List, Sorted, Rest)
    ).

sort_and_remove_dups(List) = Result :-
    sort_and_remove_dups(List, Result).

sort_and_remove_dups(List, Result) :-
    sort_all(drop_duplicates, List, Result).

sort_and_remove_dups(Order, List, Result) :-
    sort(Order, List, Sorted),
    remove_adjacent_dups(Order, Sorted, Result).

merge(ListA, ListB) = Result :-
    merge(ListA, ListB, Result).

merge([], Right, Right).
merge(Left @ [X | Xs], Right, Merged) :-
    (
        Right = [],
        Merged = Left
    ;
        Right = [Y | Ys],
        ( if compare((>), X, Y) then
            merge(Left, Ys, Rest),
            Merged = [Y | Rest]
        else
            merge(Xs, Right, Rest),
            Merged = [X | Rest]
        )
    ).

merge(Order, ListA, ListB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Order(X, Y)),
    merge(Pred, ListA, ListB, Result).

merge(_, [], Right, Right).
merge(Order, Left @ [X | Xs], Right, Merged) :-
    (
        Right = [],
        Merged = Left
    ;
        Right = [Y | Ys],
        ( if Order(X, Y, (>)) then
            merge(Order, Left, Ys, Rest),
            Merged = [Y | Rest]
        else
            merge(Order, Xs, Right, Rest),
            Merged = [X | Rest]
        )
    ).

merge_and_remove_dups(ListA, ListB) = Result :-
    merge_and_remove_dups(ListA, ListB, Result).

merge_and_remove_dups([], Right, Right).
merge_and_remove_dups(Left @ [X | Xs], Right, Merged) :-
    (
        Right = [],
        Merged = Left
    ;
        Right = [Y | Ys],
        compare(Relation, X, Y),
        (
            Relation = (<),
            merge_and_remove_dups(Xs, Right, Rest),
            Merged = [X | Rest]
        ;
            Relation = (=),
            merge_and_remove_dups(Left, Ys, Merged)
        ;
            Relation = (>),
            merge_and_remove_dups(Left, Ys, Rest),
            Merged = [Y | Rest]
        )
    ).

merge_and_remove_dups(Order, ListA, ListB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Order(X, Y)),
    merge_and_remove_dups(Pred, ListA, ListB, Result).

merge_and_remove_dups(Order, Left, Right, Result) :-
    merge(Order, Left, Right, Merged),
    remove_adjacent_dups(Order, Merged, Result).

merge_lists(List) = Result :-
    merge_lists(List, Result).

merge_lists(Lists, Merged) :-
    combine_lists((func(Xs, Ys) = Zs :- merge(Xs, Ys, Zs)), Lists, Merged).

merge_lists(Order, List) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Order(X, Y)),
    merge_lists(Pred, List, Result).

merge_lists(Order, Lists, Merged) :-
    combine_lists((func(Xs, Ys) = Zs :- merge(Order, Xs, Ys, Zs)), Lists, Merged).

merge_lists_and_remove_dups(List) = Result :-
    merge_lists_and_remove_dups(List, Result).

merge_lists_and_remove_dups(Lists, Merged) :-
    combine_lists((func(Xs, Ys) = Zs :- merge_and_remove_dups(Xs, Ys, Zs)),
        Lists, Merged).

merge_lists_and_remove_dups(Order, List) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Order(X, Y)),
    merge_lists_and_remove_dups(Pred, List, Result).

merge_lists_and_remove_dups(Order, Lists, Result) :-
    merge_lists(Order, Lists, Merged),
    remove_adjacent_dups(Order, Merged, Result).

    % Combines neighbours in rounds, so that an element takes part in a
    % logarithmic number of combinations.
:- pred combine_lists((func(list(T), list(T)) = list(T))::in, list(list(T))::in,
    list(T)::out) is det.

combine_lists(Combine, Lists, Result) :-
    ( if Lists = [_, _ | _] then
        combine_lists(Combine, combine_neighbours(Combine, Lists), Result)
    else
        condense(Lists, Result)
    ).

:- func combine_neighbours(func(T, T) = T, list(T)) = list(T).

combine_neighbours(Combine, List) =
    ( if List = [X, Y | Rest] then
        [Combine(X, Y) | combine_neighbours(Combine, Rest)]
    else
        List
    ).

intersect(ListA, ListB) = Result :-
    intersect(ListA, ListB, Result).

intersect(Left, Right, Common) :-
    ( if Left = [X | Xs], Right = [Y | Ys] then
        compare(Relation, X, Y),
        (
            Relation = (<),
            intersect(Xs, Right, Common)
        ;
            Relation = (=),
            intersect(Xs, Ys, Rest),
            Common = [X | Rest]
        ;
            Relation = (>),
            intersect(Left, Ys, Common)
        )
    else
        Common = []
    ).

intersect_lists(List) = Result :-
    intersect_lists(List, Result).

intersect_lists(Lists, Common) :-
    combine_lists((func(Xs, Ys) = Zs :- intersect(Xs, Ys, Zs)), Lists, Common).

%---------------------------------------------------------------------------%
% Tests and filters

any_true(Test, List) :-
    not all_false(Test, List).

any_false(Test, List) :-
    not all_true(Test, List).

all_true(_, []).
all_true(Test, [X | Xs]) :-
    Test(X),
    all_true(Test, Xs).

all_false(_, []).
all_false(Test, [X | Xs]) :-
    not Test(X),
    all_false(Test, Xs).

all_true_corresponding(Pred, List1, List2) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2),
        all_true_corresponding(Pred, X1s, X2s)
    else if List1 = [], List2 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

all_false_corresponding(Test, Xs, Ys) :-
    all_true_corresponding((pred(X::in, Y::in) is semidet :- not Test(X, Y)),
        Xs, Ys).

find_first_match(Test, [X | Xs], Match) :-
    ( if Test(X) then Match = X else find_first_match(Test, Xs, Match) ).

find_index_of_match(Test, [X | Xs], Here, Index) :-
    ( if Test(X) then
        Index = Here
    else
        find_index_of_match(Test, Xs, Here + 1, Index)
    ).

find_first_map(Pred, [X | Xs], Result) :-
    ( if Pred(X, Y) then Result = Y else find_first_map(Pred, Xs, Result) ).

find_first_map2(Pred, List, A, B) :-
    find_first_map((pred(X::in, {P, Q}::out) is semidet :- Pred(X, P, Q)),
        List, {A, B}).

find_first_map3(Pred, List, A, B, C) :-
    find_first_map((pred(X::in, {P, Q, R}::out) is semidet :- Pred(X, P, Q, R)),
        List, {A, B, C}).

filter(Pred, List) = Result :-
    filter(Pred, List, Result).

filter(_, [], []).
filter(Test, [X | Xs], Passed) :-
    ( if Test(X) then
        filter(Test, Xs, Rest),
        Passed = [X | Rest]
    else
        filter(Test, Xs, Passed)
    ).

filter(_, [], [], []).
filter(Test, [X | Xs], Passed, Failed) :-
    ( if Test(X) then
        filter(Test, Xs, Rest, Failed),
        Passed = [X | Rest]
    else
        filter(Test, Xs, Passed, Rest),
        Failed = [X | Rest]
    ).

negated_filter(Pred, List) = Result :-
    negated_filter(Pred, List, Result).

negated_filter(Test, List, Failed) :-
    filter((pred(X::in) is semidet :- not Test(X)), List, Failed).

filter_map(Func, List) = Result :-
    Pred = (pred(X::in, R::out) is semidet :- R = Func(X)),
    filter_map(Pred, List, Result).

filter_map(_, [], []).
filter_map(Pred, [X | Xs], Results) :-
    ( if Pred(X, Y) then
        filter_map(Pred, Xs, Ys),
        Results = [Y | Ys]
    else
        filter_map(Pred, Xs, Results)
    ).

filter_map(_, [], [], []).
filter_map(Pred, [X | Xs], Results, Failed) :-
    ( if Pred(X, Y) then
        filter_map(Pred, Xs, Ys, Failed),
        Results = [Y | Ys]
    else
        filter_map(Pred, Xs, Results, Rest),
        Failed = [X | Rest]
    ).

filter_map_corresponding(Func, ListA, ListB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is semidet :- R = Func(X, Y)),
    filter_map_corresponding(Pred, ListA, ListB, Result).

filter_map_corresponding(Pred, List1, List2, Results) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        ( if Pred(X1, X2, Y) then
            filter_map_corresponding(Pred, X1s, X2s, Ys),
            Results = [Y | Ys]
        else
            filter_map_corresponding(Pred, X1s, X2s, Results)
        )
    else if List1 = [], List2 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

filter_map_corresponding3(Func, ListA, ListB, ListC) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is semidet :- R = Func(X, Y, Z)),
    filter_map_corresponding3(Pred, ListA, ListB, ListC, Result).

filter_map_corresponding3(Pred, List1, List2, List3, Results) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s]
    then
        ( if Pred(X1, X2, X3, Y) then
            filter_map_corresponding3(Pred, X1s, X2s, X3s, Ys),
            Results = [Y | Ys]
        else
            filter_map_corresponding3(Pred, X1s, X2s, X3s, Results)
        )
    else if List1 = [], List2 = [], List3 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

filter_map_foldl(_, [], [], !Acc).
filter_map_foldl(Pred, [X | Xs], Results, Acc0, Acc) :-
    ( if Pred(X, Y, Acc0, Acc1) then
        filter_map_foldl(Pred, Xs, Ys, Acc1, Acc),
        Results = [Y | Ys]
    else
        filter_map_foldl(Pred, Xs, Results, Acc0, Acc)
    ).

%---------------------------------------------------------------------------%
% Maps and folds

map(_, []) = [].
map(Func, [X | Xs]) = [Y | Ys] :-
    Y = Func(X),
    Ys = map(Func, Xs).

foldl(_, [], Acc) = Acc.
foldl(Func, [X | Xs], Acc) = foldl(Func, Xs, Func(X, Acc)).

foldr(_, [], Acc) = Acc.
foldr(Func, [X | Xs], Acc) = Func(X, foldr(Func, Xs, Acc)).

gap_foldl(Pred, Gap, List, !Acc) :-
    last_gap_foldl(Pred, Gap, Gap, List, !Acc).

last_gap_foldl(_, _, _, [], !Acc).
last_gap_foldl(Pred, Gap, FinalGap, [X | Xs], !Acc) :-
    Pred(X, !Acc),
    (
        Xs = []
    ;
        Xs = [_ | More],
        ( if More = [] then FinalGap(!Acc) else Gap(!Acc) )
    ),
    last_gap_foldl(Pred, Gap, FinalGap, Xs, !Acc).

chunk_foldl(_, Pred, List, !Acc) :-
    foldl(Pred, List, !Acc).

chunk_foldl2(_, Pred, List, !A, !B) :-
    foldl2(Pred, List, !A, !B).

chunk_foldl3(_, _, [], !A, !B, !C).
chunk_foldl3(Size, Pred, [X | Xs], !A, !B, !C) :-
    Pred(X, !A, !B, !C),
    chunk_foldl3(Size, Pred, Xs, !A, !B, !C).

chunk_foldl4(_, _, [], !A, !B, !C, !D).
chunk_foldl4(Size, Pred, [X | Xs], !A, !B, !C, !D) :-
    Pred(X, !A, !B, !C, !D),
    chunk_foldl4(Size, Pred, Xs, !A, !B, !C, !D).

map(_, [], []).
map(Pred, [X | Xs], [Y | Ys]) :-
    Pred(X, Y),
    map(Pred, Xs, Ys).

map2(_, [], [], []).
map2(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s]) :-
    Pred(X, Y1, Y2),
    map2(Pred, Xs, Y1s, Y2s).

map3(_, [], [], [], []).
map3(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s]) :-
    Pred(X, Y1, Y2, Y3),
    map3(Pred, Xs, Y1s, Y2s, Y3s).

map4(_, [], [], [], [], []).
map4(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], [Y4 | Y4s]) :-
    Pred(X, Y1, Y2, Y3, Y4),
    map4(Pred, Xs, Y1s, Y2s, Y3s, Y4s).

map5(_, [], [], [], [], [], []).
map5(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], [Y4 | Y4s],
        [Y5 | Y5s]) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5),
    map5(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s).

map6(_, [], [], [], [], [], [], []).
map6(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], [Y4 | Y4s], [Y5 | Y5s],
        [Y6 | Y6s]) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5, Y6),
    map6(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s, Y6s).

map7(_, [], [], [], [], [], [], [], []).
map7(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], [Y4 | Y4s], [Y5 | Y5s],
        [Y6 | Y6s], [Y7 | Y7s]) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5, Y6, Y7),
    map7(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s, Y6s, Y7s).

map8(_, [], [], [], [], [], [], [], [], []).
map8(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], [Y4 | Y4s], [Y5 | Y5s],
        [Y6 | Y6s], [Y7 | Y7s], [Y8 | Y8s]) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8),
    map8(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s, Y6s, Y7s, Y8s).

map_corresponding(Func, ListA, ListB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    map_corresponding(Pred, ListA, ListB, Result).

map_corresponding(Pred, List1, List2, Results) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, Y),
        map_corresponding(Pred, X1s, X2s, Ys),
        Results = [Y | Ys]
    else if List1 = [], List2 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

map_corresponding3(Func, ListA, ListB, ListC) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    map_corresponding3(Pred, ListA, ListB, ListC, Result).

map_corresponding3(Pred, List1, List2, List3, Results) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s]
    then
        Pred(X1, X2, X3, Y),
        map_corresponding3(Pred, X1s, X2s, X3s, Ys),
        Results = [Y | Ys]
    else if List1 = [], List2 = [], List3 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

map_corresponding4(Func, ListA, ListB, ListC, ListD) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, W::in, R::out) is det :- R = Func(X, Y, Z,
        W)),
    map_corresponding4(Pred, ListA, ListB, ListC, ListD, Result).

map_corresponding4(Pred, List1, List2, List3, List4, Results) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s],
        List4 = [X4 | X4s]
    then
        Pred(X1, X2, X3, X4, Y),
        map_corresponding4(Pred, X1s, X2s, X3s, X4s, Ys),
        Results = [Y | Ys]
    else if List1 = [], List2 = [], List3 = [], List4 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl(_, [], !Acc).
foldl(Pred, [X | Xs], !Acc) :-
    Pred(X, !Acc),
    foldl(Pred, Xs, !Acc).

foldl2(_, [], !A, !B).
foldl2(Pred, [X | Xs], !A, !B) :-
    Pred(X, !A, !B),
    foldl2(Pred, Xs, !A, !B).

foldl3(_, [], !A, !B, !C).
foldl3(Pred, [X | Xs], !A, !B, !C) :-
    Pred(X, !A, !B, !C),
    foldl3(Pred, Xs, !A, !B, !C).

foldl4(_, [], !A, !B, !C, !D).
foldl4(Pred, [X | Xs], !A, !B, !C, !D) :-
    Pred(X, !A, !B, !C, !D),
    foldl4(Pred, Xs, !A, !B, !C, !D).

foldl5(_, [], !A, !B, !C, !D, !E).
foldl5(Pred, [X | Xs], !A, !B, !C, !D, !E) :-
    Pred(X, !A, !B, !C, !D, !E),
    foldl5(Pred, Xs, !A, !B, !C, !D, !E).

foldl6(_, [], !A, !B, !C, !D, !E, !F).
foldl6(Pred, [X | Xs], !A, !B, !C, !D, !E, !F) :-
    Pred(X, !A, !B, !C, !D, !E, !F),
    foldl6(Pred, Xs, !A, !B, !C, !D, !E, !F).

foldl7(_, [], !A, !B, !C, !D, !E, !F, !G).
foldl7(Pred, [X | Xs], !A, !B, !C, !D, !E, !F, !G) :-
    Pred(X, !A, !B, !C, !D, !E, !F, !G),
    foldl7(Pred, Xs, !A, !B, !C, !D, !E, !F, !G).

foldl8(_, [], !A, !B, !C, !D, !E, !F, !G, !H).
foldl8(Pred, [X | Xs], !A, !B, !C, !D, !E, !F, !G, !H) :-
    Pred(X, !A, !B, !C, !D, !E, !F, !G, !H),
    foldl8(Pred, Xs, !A, !B, !C, !D, !E, !F, !G, !H).

foldr(_, [], !Acc).
foldr(Pred, [X | Xs], !Acc) :-
    foldr(Pred, Xs, !Acc),
    Pred(X, !Acc).

foldr2(_, [], !A, !B).
foldr2(Pred, [X | Xs], !A, !B) :-
    foldr2(Pred, Xs, !A, !B),
    Pred(X, !A, !B).

foldr3(_, [], !A, !B, !C).
foldr3(Pred, [X | Xs], !A, !B, !C) :-
    foldr3(Pred, Xs, !A, !B, !C),
    Pred(X, !A, !B, !C).

foldl_corresponding(Func, ListA, ListB, C) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    foldl_corresponding(Pred, ListA, ListB, C, Result).

foldl_corresponding(Pred, List1, List2, !Acc) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, !Acc),
        foldl_corresponding(Pred, X1s, X2s, !Acc)
    else if List1 = [], List2 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl2_corresponding(Pred, List1, List2, !A, !B) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, !A, !B),
        foldl2_corresponding(Pred, X1s, X2s, !A, !B)
    else if List1 = [], List2 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl3_corresponding(Pred, List1, List2, !A, !B, !C) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, !A, !B, !C),
        foldl3_corresponding(Pred, X1s, X2s, !A, !B, !C)
    else if List1 = [], List2 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl4_corresponding(Pred, List1, List2, !A, !B, !C, !D) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, !A, !B, !C, !D),
        foldl4_corresponding(Pred, X1s, X2s, !A, !B, !C, !D)
    else if List1 = [], List2 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl_corresponding3(Pred, List1, List2, List3, !Acc) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s]
    then
        Pred(X1, X2, X3, !Acc),
        foldl_corresponding3(Pred, X1s, X2s, X3s, !Acc)
    else if List1 = [], List2 = [], List3 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl2_corresponding3(Pred, List1, List2, List3, !A, !B) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s]
    then
        Pred(X1, X2, X3, !A, !B),
        foldl2_corresponding3(Pred, X1s, X2s, X3s, !A, !B)
    else if List1 = [], List2 = [], List3 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl3_corresponding3(Pred, List1, List2, List3, !A, !B, !C) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s]
    then
        Pred(X1, X2, X3, !A, !B, !C),
        foldl3_corresponding3(Pred, X1s, X2s, X3s, !A, !B, !C)
    else if List1 = [], List2 = [], List3 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

foldl4_corresponding3(Pred, List1, List2, List3, !A, !B, !C, !D) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s]
    then
        Pred(X1, X2, X3, !A, !B, !C, !D),
        foldl4_corresponding3(Pred, X1s, X2s, X3s, !A, !B, !C, !D)
    else if List1 = [], List2 = [], List3 = [] then
        true
    else
        unexpected($pred, "mismatched list lengths")
    ).

map_foldl(_, [], [], !Acc).
map_foldl(Pred, [X | Xs], [Y | Ys], !Acc) :-
    Pred(X, Y, !Acc),
    map_foldl(Pred, Xs, Ys, !Acc).

map_foldl2(_, [], [], !A, !B).
map_foldl2(Pred, [X | Xs], [Y | Ys], !A, !B) :-
    Pred(X, Y, !A, !B),
    map_foldl2(Pred, Xs, Ys, !A, !B).

map_foldl3(_, [], [], !A, !B, !C).
map_foldl3(Pred, [X | Xs], [Y | Ys], !A, !B, !C) :-
    Pred(X, Y, !A, !B, !C),
    map_foldl3(Pred, Xs, Ys, !A, !B, !C).

map_foldl4(_, [], [], !A, !B, !C, !D).
map_foldl4(Pred, [X | Xs], [Y | Ys], !A, !B, !C, !D) :-
    Pred(X, Y, !A, !B, !C, !D),
    map_foldl4(Pred, Xs, Ys, !A, !B, !C, !D).

map_foldl5(_, [], [], !A, !B, !C, !D, !E).
map_foldl5(Pred, [X | Xs], [Y | Ys], !A, !B, !C, !D, !E) :-
    Pred(X, Y, !A, !B, !C, !D, !E),
    map_foldl5(Pred, Xs, Ys, !A, !B, !C, !D, !E).

map_foldl6(_, [], [], !A, !B, !C, !D, !E, !F).
map_foldl6(Pred, [X | Xs], [Y | Ys], !A, !B, !C, !D, !E, !F) :-
    Pred(X, Y, !A, !B, !C, !D, !E, !F),
    map_foldl6(Pred, Xs, Ys, !A, !B, !C, !D, !E, !F).

map2_foldl(_, [], [], [], !Acc).
map2_foldl(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], !Acc) :-
    Pred(X, Y1, Y2, !Acc),
    map2_foldl(Pred, Xs, Y1s, Y2s, !Acc).

map2_foldl2(_, [], [], [], !A, !B).
map2_foldl2(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], !A, !B) :-
    Pred(X, Y1, Y2, !A, !B),
    map2_foldl2(Pred, Xs, Y1s, Y2s, !A, !B).

map2_foldl3(_, [], [], [], !A, !B, !C).
map2_foldl3(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], !A, !B, !C) :-
    Pred(X, Y1, Y2, !A, !B, !C),
    map2_foldl3(Pred, Xs, Y1s, Y2s, !A, !B, !C).

map2_foldl4(_, [], [], [], !A, !B, !C, !D).
map2_foldl4(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], !A, !B, !C, !D) :-
    Pred(X, Y1, Y2, !A, !B, !C, !D),
    map2_foldl4(Pred, Xs, Y1s, Y2s, !A, !B, !C, !D).

map3_foldl(_, [], [], [], [], !Acc).
map3_foldl(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], !Acc) :-
    Pred(X, Y1, Y2, Y3, !Acc),
    map3_foldl(Pred, Xs, Y1s, Y2s, Y3s, !Acc).

map3_foldl2(_, [], [], [], [], !A, !B).
map3_foldl2(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], !A, !B) :-
    Pred(X, Y1, Y2, Y3, !A, !B),
    map3_foldl2(Pred, Xs, Y1s, Y2s, Y3s, !A, !B).

map4_foldl(_, [], [], [], [], [], !Acc).
map4_foldl(Pred, [X | Xs], [Y1 | Y1s], [Y2 | Y2s], [Y3 | Y3s], [Y4 | Y4s],
        !Acc) :-
    Pred(X, Y1, Y2, Y3, Y4, !Acc),
    map4_foldl(Pred, Xs, Y1s, Y2s, Y3s, Y4s, !Acc).

map_foldr(_, [], [], !Acc).
map_foldr(Pred, [X | Xs], [Y | Ys], !Acc) :-
    map_foldr(Pred, Xs, Ys, !Acc),
    Pred(X, Y, !Acc).

map_corresponding_foldl(Pred, List1, List2, Results, !Acc) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, Y, !Acc),
        map_corresponding_foldl(Pred, X1s, X2s, Ys, !Acc),
        Results = [Y | Ys]
    else if List1 = [], List2 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

map_corresponding_foldl2(Pred, List1, List2, Results, !A, !B) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, Y, !A, !B),
        map_corresponding_foldl2(Pred, X1s, X2s, Ys, !A, !B),
        Results = [Y | Ys]
    else if List1 = [], List2 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

map_corresponding_foldl3(Pred, List1, List2, Results, !A, !B, !C) :-
    ( if List1 = [X1 | X1s], List2 = [X2 | X2s] then
        Pred(X1, X2, Y, !A, !B, !C),
        map_corresponding_foldl3(Pred, X1s, X2s, Ys, !A, !B, !C),
        Results = [Y | Ys]
    else if List1 = [], List2 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

map_corresponding3_foldl(Pred, List1, List2, List3, Results, !Acc) :-
    ( if
        List1 = [X1 | X1s],
        List2 = [X2 | X2s],
        List3 = [X3 | X3s]
    then
        Pred(X1, X2, X3, Y, !Acc),
        map_corresponding3_foldl(Pred, X1s, X2s, X3s, Ys, !Acc),
        Results = [Y | Ys]
    else if List1 = [], List2 = [], List3 = [] then
        Results = []
    else
        unexpected($pred, "mismatched list lengths")
    ).

% Names from earlier releases.
takewhile(Test, List, Front, Back) :-
    take_while(Test, List, Front, Back).
