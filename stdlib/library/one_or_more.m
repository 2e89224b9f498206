% Lists that cannot be empty. An operation does what the one of the same name
% in `list' does. It gives a plain list where its result could be empty.

:- module one_or_more.
:- interface.

:- import_module list.
:- use_module pretty_printer.

    % The first element, and the others.
:- type one_or_more(T)
    --->    one_or_more(T, list(T)).

    % Conversions. Given an empty list, the `det_' version throws and the other
    % fails.
:- func one_or_more_to_list(one_or_more(T)) = list(T).
:- mode one_or_more_to_list(di) = uo is det.
:- mode one_or_more_to_list(in) = out is det.
:- pred list_to_one_or_more(list(T)::in, one_or_more(T)::out) is semidet.
:- pred det_list_to_one_or_more(list(T)::in, one_or_more(T)::out) is det.

    % The element at either end, and the others.
:- func head(one_or_more(T)) = T.
:- func tail(one_or_more(T)) = list(T).
:- func last(one_or_more(T)) = T.
:- pred last(one_or_more(T)::in, T::out) is det.
:- pred split_last(one_or_more(T)::in, list(T)::out, T::out) is det.

    % Adding elements, and joining lists.
:- func cons(T, one_or_more(T)) = one_or_more(T).
:- pred cons(T::in, one_or_more(T)::in, one_or_more(T)::out) is det.
:- pred append(one_or_more(T), one_or_more(T), one_or_more(T)).
:- mode append(di, di, uo) is det.
:- mode append(in, in, out) is det.
:- mode append(in, in, in) is semidet.
:- func one_or_more(T) ++ one_or_more(T) = one_or_more(T).
:- pred append_one_or_more_list(one_or_more(T), list(T), one_or_more(T)).
:- mode append_one_or_more_list(di, di, uo) is det.
:- mode append_one_or_more_list(in, in, out) is det.
:- pred append_list_one_or_more(list(T), one_or_more(T), one_or_more(T)).
:- mode append_list_one_or_more(di, di, uo) is det.
:- mode append_list_one_or_more(in, in, out) is det.
:- func condense(list(one_or_more(T))) = list(T).
:- pred condense(list(one_or_more(T))::in, list(T)::out) is det.
:- func zip(one_or_more(T), one_or_more(T)) = one_or_more(T).
:- pred zip(one_or_more(T)::in, one_or_more(T)::in, one_or_more(T)::out) is det.

    % Counting elements.
:- func length(one_or_more(T)) = int.
:- pred length(one_or_more(T)::in, int::out) is det.
:- func ulength(one_or_more(T)) = uint.
:- pred ulength(one_or_more(T)::in, uint::out) is det.
:- pred same_length(one_or_more(T1)::in, one_or_more(T2)::in) is semidet.
:- pred same_length3(one_or_more(T1)::in, one_or_more(T2)::in,
    one_or_more(T3)::in) is semidet.

    % Tests for elements, and their enumeration.
:- pred member(T, one_or_more(T)).
:- mode member(in, in) is semidet.
:- mode member(out, in) is multi.
:- pred member_index0(T, one_or_more(T), int).
:- mode member_index0(in, in, in) is semidet.
:- mode member_index0(in, in, out) is nondet.
:- mode member_index0(out, in, out) is multi.
:- pred member_indexes0(T::in, one_or_more(T)::in, list(int)::out) is det.
:- pred contains(one_or_more(T)::in, T::in) is semidet.
:- pred nondet_member(one_or_more(T)::in, T::out) is multi.
:- pred sublist(one_or_more(T)::in, one_or_more(T)::in) is semidet.
:- pred all_same(one_or_more(T)::in) is semidet.

    % From positions to elements, and back.
:- pred index0(one_or_more(T)::in, int::in, T::out) is semidet.
:- pred index1(one_or_more(T)::in, int::in, T::out) is semidet.
:- func det_index0(one_or_more(T), int) = T.
:- pred det_index0(one_or_more(T)::in, int::in, T::out) is det.
:- func det_index1(one_or_more(T), int) = T.
:- pred det_index1(one_or_more(T)::in, int::in, T::out) is det.
:- pred index0_of_first_occurrence(one_or_more(T)::in, T::in, int::out)
    is semidet.
:- pred index1_of_first_occurrence(one_or_more(T)::in, T::in, int::out)
    is semidet.
:- func det_index0_of_first_occurrence(one_or_more(T), T) = int.
:- func det_index1_of_first_occurrence(one_or_more(T), T) = int.
:- pred nth_member_search(one_or_more(T)::in, T::in, int::out) is semidet.
:- pred nth_member_lookup(one_or_more(T)::in, T::in, int::out) is det.

    % The elements in the opposite order, or in each order.
:- func reverse(one_or_more(T)) = one_or_more(T).
:- pred reverse(one_or_more(T), one_or_more(T)).
:- mode reverse(in, out) is det.
:- mode reverse(out, in) is det.
:- pred perm(one_or_more(T)::in, one_or_more(T)::out) is multi.

    % Dropping and overwriting elements.
:- pred delete(one_or_more(T)::in, T::in, list(T)::out) is nondet.
:- pred delete_first(one_or_more(T)::in, T::in, list(T)::out) is semidet.
:- func delete_all(one_or_more(T), T) = list(T).
:- pred delete_all(one_or_more(T), T, list(T)).
:- mode delete_all(di, in, uo) is det.
:- mode delete_all(in, in, out) is det.
:- func delete_elems(one_or_more(T), list(T)) = list(T).
:- pred delete_elems(one_or_more(T)::in, list(T)::in, list(T)::out) is det.
:- pred replace(one_or_more(T), T, T, one_or_more(T)).
:- mode replace(in, in, in, in) is semidet.
:- mode replace(in, in, in, out) is nondet.
:- pred replace_first(one_or_more(T)::in, T::in, T::in, one_or_more(T)::out)
    is semidet.
:- func replace_all(one_or_more(T), T, T) = one_or_more(T).
:- pred replace_all(one_or_more(T)::in, T::in, T::in, one_or_more(T)::out)
    is det.
:- pred replace_nth(one_or_more(T)::in, int::in, T::in, one_or_more(T)::out)
    is semidet.
:- func det_replace_nth(one_or_more(T), int, T) = one_or_more(T).
:- pred det_replace_nth(one_or_more(T)::in, int::in, T::in, one_or_more(T)::out)
    is det.
:- pred replace_nth_element1(int::in, T::in, one_or_more(T)::in,
    one_or_more(T)::out) is semidet.
:- pred det_replace_nth_element1(int::in, T::in, one_or_more(T)::in,
    one_or_more(T)::out) is det.
:- pred replace_nth_element0(int::in, T::in, one_or_more(T)::in,
    one_or_more(T)::out) is semidet.
:- pred det_replace_nth_element0(int::in, T::in, one_or_more(T)::in,
    one_or_more(T)::out) is det.
:- func remove_dups(one_or_more(T)) = one_or_more(T).
:- pred remove_dups(one_or_more(T)::in, one_or_more(T)::out) is det.
:- func remove_adjacent_dups(one_or_more(T)) = one_or_more(T).
:- pred remove_adjacent_dups(one_or_more(T)::in, one_or_more(T)::out) is det.
:- pred remove_adjacent_dups(comparison_pred(T)::in(comparison_pred),
    one_or_more(T)::in, one_or_more(T)::out) is det.

    % Sorting stably, and merging sorted lists.
:- func merge(one_or_more(T), one_or_more(T)) = one_or_more(T).
:- pred merge(one_or_more(T)::in, one_or_more(T)::in, one_or_more(T)::out)
    is det.
:- func merge(comparison_func(T), one_or_more(T), one_or_more(T)) =
    one_or_more(T).
:- pred merge(comparison_pred(T)::in(comparison_pred), one_or_more(T)::in,
    one_or_more(T)::in, one_or_more(T)::out) is det.
:- func merge_and_remove_dups(one_or_more(T), one_or_more(T)) = one_or_more(T).
:- pred merge_and_remove_dups(one_or_more(T)::in, one_or_more(T)::in,
    one_or_more(T)::out) is det.
:- func merge_and_remove_dups(comparison_func(T), one_or_more(T),
    one_or_more(T)) = one_or_more(T).
:- pred merge_and_remove_dups(comparison_pred(T)::in(comparison_pred),
    one_or_more(T)::in, one_or_more(T)::in, one_or_more(T)::out) is det.
:- func sort(one_or_more(T)) = one_or_more(T).
:- pred sort(one_or_more(T)::in, one_or_more(T)::out) is det.
:- func sort_and_remove_dups(one_or_more(T)) = one_or_more(T).
:- pred sort_and_remove_dups(one_or_more(T)::in, one_or_more(T)::out) is det.
:- func sort(comparison_func(T), one_or_more(T)) = one_or_more(T).
:- pred sort(comparison_pred(T)::in(comparison_pred), one_or_more(T)::in,
    one_or_more(T)::out) is det.
:- pred sort_and_remove_dups(comparison_pred(T)::in(comparison_pred),
    one_or_more(T)::in, one_or_more(T)::out) is det.

    % Cutting into pieces.
:- pred split_list(int::in, one_or_more(T)::in, list(T)::out, list(T)::out)
    is semidet.
:- pred det_split_list(int::in, one_or_more(T)::in, list(T)::out, list(T)::out)
    is det.
:- pred split_upto(int::in, one_or_more(T)::in, list(T)::out, list(T)::out)
    is det.
:- func chunk(one_or_more(T), int) = one_or_more(one_or_more(T)).
:- pred chunk(one_or_more(T)::in, int::in, one_or_more(one_or_more(T))::out)
    is det.

    % The list as a document for the pretty printer.
:- func one_or_more_to_doc(one_or_more(T)) = pretty_printer.doc.
:- pragma obsolete(func(one_or_more_to_doc/1),
    [pretty_printer.one_or_more_to_doc/1]).

    % Tests of all the elements, and the earliest one that passes.
:- pred any_true(pred(T)::in(pred(in) is semidet), one_or_more(T)::in)
    is semidet.
:- pred any_false(pred(T)::in(pred(in) is semidet), one_or_more(T)::in)
    is semidet.
:- pred all_true(pred(T)::in(pred(in) is semidet), one_or_more(T)::in)
    is semidet.
:- pred all_false(pred(T)::in(pred(in) is semidet), one_or_more(T)::in)
    is semidet.
:- pred all_true_corresponding(pred(T1, T2)::in(pred(in, in) is semidet),
    one_or_more(T1)::in, one_or_more(T2)::in) is semidet.
:- pred all_false_corresponding(pred(T1, T2)::in(pred(in, in) is semidet),
    one_or_more(T1)::in, one_or_more(T2)::in) is semidet.
:- pred find_first_match(pred(T)::in(pred(in) is semidet), one_or_more(T)::in,
    T::out) is semidet.
:- pred find_first_map(pred(T1, T2)::in(pred(in, out) is semidet),
    one_or_more(T1)::in, T2::out) is semidet.
:- pred find_first_map2(pred(T1, A, B)::in(pred(in, out, out) is semidet),
    one_or_more(T1)::in, A::out, B::out) is semidet.
:- pred find_first_map3(pred(T, A, B, C)::in(pred(in, out, out,
    out) is semidet), one_or_more(T)::in, A::out, B::out, C::out) is semidet.
:- pred find_index_of_match(pred(T), one_or_more(T), int, int).
:- mode find_index_of_match(in(pred(in) is semidet), in, in, out) is semidet.

    % Keeping the elements, or the results, of the calls that succeed or fail.
:- func filter(pred(T)::in(pred(in) is semidet), one_or_more(T)::in) =
    (list(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet), one_or_more(T)::in,
    list(T)::out) is det.
:- pred filter(pred(T)::in(pred(in) is semidet), one_or_more(T)::in,
    list(T)::out, list(T)::out) is det.
:- func negated_filter(pred(T)::in(pred(in) is semidet), one_or_more(T)::in) =
    (list(T)::out) is det.
:- pred negated_filter(pred(T)::in(pred(in) is semidet), one_or_more(T)::in,
    list(T)::out) is det.
:- func filter_map(func(T1) = T2, one_or_more(T1)) = list(T2).
:- mode filter_map(in(func(in) = out is semidet), in) = out is det.
:- pred filter_map(pred(T1, T2)::in(pred(in, out) is semidet),
    one_or_more(T1)::in, list(T2)::out) is det.
:- pred filter_map(pred(T1, T2)::in(pred(in, out) is semidet),
    one_or_more(T1)::in, list(T2)::out, list(T1)::out) is det.
:- func filter_map_corresponding((func(A, B) = R)::in(func(in,
    in) = out is semidet), one_or_more(A)::in, one_or_more(B)::in) =
    (list(R)::out) is det.
:- pred filter_map_corresponding(pred(A, B,
    R)::in(pred(in, in, out) is semidet), one_or_more(A)::in,
    one_or_more(B)::in, list(R)::out) is det.
:- func filter_map_corresponding3((func(A, B, C) = R)::in(func(in, in,
    in) = out is semidet), one_or_more(A)::in, one_or_more(B)::in,
    one_or_more(C)::in) = (list(R)::out) is det.
:- pred filter_map_corresponding3(pred(A, B, C,
    R)::in(pred(in, in, in, out) is semidet), one_or_more(A)::in,
    one_or_more(B)::in, one_or_more(C)::in, list(R)::out) is det.
:- pred filter_map_foldl(pred(T1, T2, A, A)::in(pred(in, out, in,
    out) is semidet), one_or_more(T1)::in, list(T2)::out, A::in, A::out) is det.

    % Transforming each element, or those at each position of several lists.
:- func map(func(T1) = T2, one_or_more(T1)) = one_or_more(T2).
:- pred map(pred(T1, T2), one_or_more(T1), one_or_more(T2)).
:- mode map(in(pred(in, out) is det), in, out) is det.
:- mode map(in(pred(in, out) is cc_multi), in, out) is cc_multi.
:- mode map(in(pred(in, out) is semidet), in, out) is semidet.
:- mode map(in(pred(in, out) is multi), in, out) is multi.
:- mode map(in(pred(in, out) is nondet), in, out) is nondet.
:- mode map(in(pred(in, in) is semidet), in, in) is semidet.
:- pred map2(pred(A, B, C), one_or_more(A), one_or_more(B), one_or_more(C)).
:- mode map2(in(pred(in, out, out) is det), in, out, out) is det.
:- mode map2(in(pred(in, out, out) is cc_multi), in, out, out) is cc_multi.
:- mode map2(in(pred(in, out, out) is semidet), in, out, out) is semidet.
:- mode map2(in(pred(in, out, out) is multi), in, out, out) is multi.
:- mode map2(in(pred(in, out, out) is nondet), in, out, out) is nondet.
:- mode map2(in(pred(in, in, in) is semidet), in, in, in) is semidet.
:- pred map3(pred(A, B, C, D), one_or_more(A), one_or_more(B), one_or_more(C),
    one_or_more(D)).
:- mode map3(in(pred(in, out, out, out) is det), in, out, out, out) is det.
:- mode map3(in(pred(in, out, out, out) is cc_multi), in, out, out, out)
    is cc_multi.
:- mode map3(in(pred(in, out, out, out) is semidet), in, out, out, out)
    is semidet.
:- mode map3(in(pred(in, out, out, out) is multi), in, out, out, out) is multi.
:- mode map3(in(pred(in, out, out, out) is nondet), in, out, out, out)
    is nondet.
:- mode map3(in(pred(in, in, in, in) is semidet), in, in, in, in) is semidet.
:- pred map4(pred(A, B, C, D, E), one_or_more(A), one_or_more(B),
    one_or_more(C), one_or_more(D), one_or_more(E)).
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
:- pred map5(pred(A, B, C, D, E, F), one_or_more(A), one_or_more(B),
    one_or_more(C), one_or_more(D), one_or_more(E), one_or_more(F)).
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
:- pred map6(pred(A, B, C, D, E, F, G), one_or_more(A), one_or_more(B),
    one_or_more(C), one_or_more(D), one_or_more(E), one_or_more(F),
    one_or_more(G)).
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
:- pred map7(pred(A, B, C, D, E, F, G, H), one_or_more(A), one_or_more(B),
    one_or_more(C), one_or_more(D), one_or_more(E), one_or_more(F),
    one_or_more(G), one_or_more(H)).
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
:- pred map8(pred(A, B, C, D, E, F, G, H, I), one_or_more(A), one_or_more(B),
    one_or_more(C), one_or_more(D), one_or_more(E), one_or_more(F),
    one_or_more(G), one_or_more(H), one_or_more(I)).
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
:- func map_corresponding(func(A, B) = R, one_or_more(A), one_or_more(B)) =
    one_or_more(R).
:- pred map_corresponding(pred(A, B, R), one_or_more(A), one_or_more(B),
    one_or_more(R)).
:- mode map_corresponding(in(pred(in, in, out) is det), in, in, out) is det.
:- mode map_corresponding(in(pred(in, in, out) is semidet), in, in, out)
    is semidet.
:- func map_corresponding3(func(A, B, C) = R, one_or_more(A), one_or_more(B),
    one_or_more(C)) = one_or_more(R).
:- pred map_corresponding3(pred(A, B, C, R), one_or_more(A), one_or_more(B),
    one_or_more(C), one_or_more(R)).
:- mode map_corresponding3(in(pred(in, in, in, out) is det), in, in, in, out)
    is det.
:- mode map_corresponding3(in(pred(in, in, in, out) is semidet), in, in, in,
    out) is semidet.

    % Updating accumulators with each element.
:- func foldl(func(L, A) = A, one_or_more(L), A) = A.
:- pred foldl(pred(L, A, A), one_or_more(L), A, A).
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
:- pred foldl2(pred(L, A, A, Z, Z), one_or_more(L), A, A, Z, Z).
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
:- pred foldl3(pred(L, A, A, B, B, C, C), one_or_more(L), A, A, B, B, C, C).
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
:- pred foldl4(pred(L, A, A, B, B, C, C, D, D), one_or_more(L), A, A, B, B, C,
    C, D, D).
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
:- pred foldl5(pred(L, A, A, B, B, C, C, D, D, E, E), one_or_more(L), A, A, B,
    B, C, C, D, D, E, E).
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
:- pred foldl6(pred(L, A, A, B, B, C, C, D, D, E, E, F, F), one_or_more(L), A,
    A, B, B, C, C, D, D, E, E, F, F).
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
:- func foldr(func(L, A) = A, one_or_more(L), A) = A.
:- pred foldr(pred(L, A, A), one_or_more(L), A, A).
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
:- pred foldr2(pred(L, A, A, B, B), one_or_more(L), A, A, B, B).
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
:- pred foldr3(pred(L, A, A, B, B, C, C), one_or_more(L), A, A, B, B, C, C).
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
:- pred foldl_corresponding(pred(A, B, C, C), one_or_more(A), one_or_more(B), C,
    C).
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
:- func foldl_corresponding(func(A, B, C) = C, one_or_more(A), one_or_more(B),
    C) = C.
:- pred foldl2_corresponding(pred(A, B, C, C, D, D), one_or_more(A),
    one_or_more(B), C, C, D, D).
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
:- pred foldl3_corresponding(pred(A, B, C, C, D, D, E, E), one_or_more(A),
    one_or_more(B), C, C, D, D, E, E).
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
:- pred foldl_corresponding3(pred(A, B, C, D, D), one_or_more(A),
    one_or_more(B), one_or_more(C), D, D).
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
:- pred foldl2_corresponding3(pred(A, B, C, D, D, E, E), one_or_more(A),
    one_or_more(B), one_or_more(C), D, D, E, E).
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
:- pred foldl3_corresponding3(pred(A, B, C, D, D, E, E, F, F), one_or_more(A),
    one_or_more(B), one_or_more(C), D, D, E, E, F, F).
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
:- pred foldl4_corresponding3(pred(A, B, C, D, D, E, E, F, F, G, G),
    one_or_more(A), one_or_more(B), one_or_more(C), D, D, E, E, F, F, G, G).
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

    % Transforming elements and updating accumulators in one pass.
:- pred map_foldl(pred(L, M, A, A), one_or_more(L), one_or_more(M), A, A).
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
:- pred map_foldl2(pred(L, M, A, A, B, B), one_or_more(L), one_or_more(M), A, A,
    B, B).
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
:- pred map_foldl3(pred(L, M, A, A, B, B, C, C), one_or_more(L), one_or_more(M),
    A, A, B, B, C, C).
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
:- pred map_foldl4(pred(L, M, A, A, B, B, C, C, D, D), one_or_more(L),
    one_or_more(M), A, A, B, B, C, C, D, D).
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
:- pred map_foldl5(pred(L, M, A, A, B, B, C, C, D, D, E, E), one_or_more(L),
    one_or_more(M), A, A, B, B, C, C, D, D, E, E).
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
:- pred map_foldl6(pred(L, M, A, A, B, B, C, C, D, D, E, E, F, F),
    one_or_more(L), one_or_more(M), A, A, B, B, C, C, D, D, E, E, F, F).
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
:- pred map2_foldl(pred(L, M, N, A, A), one_or_more(L), one_or_more(M),
    one_or_more(N), A, A).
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
:- pred map2_foldl2(pred(L, M, N, A, A, B, B), one_or_more(L), one_or_more(M),
    one_or_more(N), A, A, B, B).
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
:- pred map2_foldl3(pred(L, M, N, A, A, B, B, C, C), one_or_more(L),
    one_or_more(M), one_or_more(N), A, A, B, B, C, C).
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
:- pred map2_foldl4(pred(L, M, N, A, A, B, B, C, C, D, D), one_or_more(L),
    one_or_more(M), one_or_more(N), A, A, B, B, C, C, D, D).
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
:- pred map3_foldl(pred(L, M, N, O, A, A), one_or_more(L), one_or_more(M),
    one_or_more(N), one_or_more(O), A, A).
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
:- pred map3_foldl2(pred(L, M, N, O, A, A, B, B), one_or_more(L),
    one_or_more(M), one_or_more(N), one_or_more(O), A, A, B, B).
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
:- pred map4_foldl(pred(L, M, N, O, P, A, A), one_or_more(L), one_or_more(M),
    one_or_more(N), one_or_more(O), one_or_more(P), A, A).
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
:- pred map_foldr(pred(L, M, A, A), one_or_more(L), one_or_more(M), A, A).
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
:- pred map_corresponding_foldl(pred(A, B, C, D, D), one_or_more(A),
    one_or_more(B), one_or_more(C), D, D).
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
:- pred map_corresponding_foldl2(pred(A, B, C, D, D, E, E), one_or_more(A),
    one_or_more(B), one_or_more(C), D, D, E, E).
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
:- pred map_corresponding_foldl3(pred(A, B, C, D, D, E, E, F, F),
    one_or_more(A), one_or_more(B), one_or_more(C), D, D, E, E, F, F).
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
:- pred map_corresponding3_foldl(pred(A, B, C, D, E, E), one_or_more(A),
    one_or_more(B), one_or_more(C), one_or_more(D), E, E).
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

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module require.

:- func as_list(one_or_more(T)) = list(T).

as_list(one_or_more(Head, Tail)) = [Head | Tail].

    % For the results of operations that never make a list empty.
:- func of_list(list(T)) = one_or_more(T).

of_list(List) = Items :-
    det_list_to_one_or_more(List, Items).

one_or_more_to_list(one_or_more(Head, Tail)) = [Head | Tail].

list_to_one_or_more([Head | Tail], one_or_more(Head, Tail)).

det_list_to_one_or_more([], _) :-
    unexpected($pred, "empty list").
det_list_to_one_or_more([Head | Tail], one_or_more(Head, Tail)).

head(one_or_more(Head, _)) = Head.

tail(one_or_more(_, Tail)) = Tail.

last(Items) = Item :-
    one_or_more.last(Items, Item).

last(Items, det_last(as_list(Items))).

split_last(Items, Front, Last) :-
    det_split_last(as_list(Items), Front, Last).

cons(Item, Items) = Result :-
    one_or_more.cons(Item, Items, Result).

cons(X, Items, one_or_more(X, as_list(Items))).

append(Front, one_or_more(Y, Ys), Whole) :-
    append_one_or_more_list(Front, [Y | Ys], Whole).

Front ++ Back = Whole :-
    append_one_or_more_list(Front, as_list(Back), Whole).

append_one_or_more_list(one_or_more(X, Xs), Back, one_or_more(X, Tail)) :-
    list.append(Xs, Back, Tail).

append_list_one_or_more([], Back, Back).
append_list_one_or_more([X | Xs], one_or_more(Y, Ys), one_or_more(X, Tail)) :-
    list.append(Xs, [Y | Ys], Tail).

condense(List) = Result :-
    one_or_more.condense(List, Result).

condense(Lists, list.condense(list.map(as_list, Lists))).

chunk(Items, N) = Result :-
    one_or_more.chunk(Items, N, Result).

chunk(Items, Size, of_list(list.map(of_list, Chunks))) :-
    list.chunk(as_list(Items), Size, Chunks).

member(X, one_or_more(Head, Tail)) :-
    ( X = Head
    ; list.member(X, Tail)
    ).

nondet_member(Items, X) :-
    one_or_more.member(X, Items).

member_index0(X, one_or_more(Head, Tail), Index) :-
    (
        X = Head,
        Index = 0
    ;
        list.member_index0(X, Tail, InTail),
        Index = InTail + 1
    ).

:- pragma promise_equivalent_clauses(pred(reverse/2)).

reverse(Items) = Result :-
    one_or_more.reverse(Items, Result).

reverse(Items::in, Reversed::out) :-
    Reversed = of_list(list.reverse(as_list(Items))).
reverse(Items::out, Reversed::in) :-
    Items = of_list(list.reverse(as_list(Reversed))).

delete_all(Items, Item) = List :-
    one_or_more.delete_all(Items, Item, List).

delete_all(one_or_more(Head, Tail), X, Result) :-
    list.delete_all([Head | Tail], X, Result).

replace(one_or_more(X, Xs), Old, New, one_or_more(Y, Ys)) :-
    list.replace([X | Xs], Old, New, [Y | Ys]).

one_or_more_to_doc(Items) = pretty_printer.one_or_more_to_doc(Items).

map(Func, one_or_more(X, Xs)) = one_or_more(Func(X), list.map(Func, Xs)).

map(Pred, one_or_more(X, Xs), one_or_more(Y, Ys)) :-
    Pred(X, Y),
    list.map(Pred, Xs, Ys).

map2(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s)) :-
    Pred(X, Y1, Y2),
    list.map2(Pred, Xs, Y1s, Y2s).

map3(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s)) :-
    Pred(X, Y1, Y2, Y3),
    list.map3(Pred, Xs, Y1s, Y2s, Y3s).

map4(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s), one_or_more(Y4, Y4s)) :-
    Pred(X, Y1, Y2, Y3, Y4),
    list.map4(Pred, Xs, Y1s, Y2s, Y3s, Y4s).

map5(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s), one_or_more(Y4, Y4s), one_or_more(Y5, Y5s)) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5),
    list.map5(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s).

map6(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s), one_or_more(Y4, Y4s), one_or_more(Y5, Y5s),
        one_or_more(Y6, Y6s)) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5, Y6),
    list.map6(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s, Y6s).

map7(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s), one_or_more(Y4, Y4s), one_or_more(Y5, Y5s),
        one_or_more(Y6, Y6s), one_or_more(Y7, Y7s)) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5, Y6, Y7),
    list.map7(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s, Y6s, Y7s).

map8(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s), one_or_more(Y4, Y4s), one_or_more(Y5, Y5s),
        one_or_more(Y6, Y6s), one_or_more(Y7, Y7s), one_or_more(Y8, Y8s)) :-
    Pred(X, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8),
    list.map8(Pred, Xs, Y1s, Y2s, Y3s, Y4s, Y5s, Y6s, Y7s, Y8s).

map_corresponding(Func, ItemsA, ItemsB) = Result :-
    Pred = (pred(X::in, Y::in, R::out) is det :- R = Func(X, Y)),
    one_or_more.map_corresponding(Pred, ItemsA, ItemsB, Result).

map_corresponding(Pred, one_or_more(X1, X1s), one_or_more(X2, X2s),
        one_or_more(Y, Ys)) :-
    Pred(X1, X2, Y),
    list.map_corresponding(Pred, X1s, X2s, Ys).

map_corresponding3(Func, ItemsA, ItemsB, ItemsC) = Result :-
    Pred = (pred(X::in, Y::in, Z::in, R::out) is det :- R = Func(X, Y, Z)),
    one_or_more.map_corresponding3(Pred, ItemsA, ItemsB, ItemsC, Result).

map_corresponding3(Pred, one_or_more(X1, X1s), one_or_more(X2, X2s),
        one_or_more(X3, X3s), one_or_more(Y, Ys)) :-
    Pred(X1, X2, X3, Y),
    list.map_corresponding3(Pred, X1s, X2s, X3s, Ys).

map_foldl(Pred, one_or_more(X, Xs), one_or_more(Y, Ys), !Acc) :-
    Pred(X, Y, !Acc),
    list.map_foldl(Pred, Xs, Ys, !Acc).

map_foldl2(Pred, one_or_more(X, Xs), one_or_more(Y, Ys), !A, !B) :-
    Pred(X, Y, !A, !B),
    list.map_foldl2(Pred, Xs, Ys, !A, !B).

map_foldl3(Pred, one_or_more(X, Xs), one_or_more(Y, Ys), !A, !B, !C) :-
    Pred(X, Y, !A, !B, !C),
    list.map_foldl3(Pred, Xs, Ys, !A, !B, !C).

map_foldl4(Pred, one_or_more(X, Xs), one_or_more(Y, Ys), !A, !B, !C, !D) :-
    Pred(X, Y, !A, !B, !C, !D),
    list.map_foldl4(Pred, Xs, Ys, !A, !B, !C, !D).

map_foldl5(Pred, one_or_more(X, Xs), one_or_more(Y, Ys), !A, !B, !C, !D, !E) :-
    Pred(X, Y, !A, !B, !C, !D, !E),
    list.map_foldl5(Pred, Xs, Ys, !A, !B, !C, !D, !E).

map_foldl6(Pred, one_or_more(X, Xs), one_or_more(Y, Ys), !A, !B, !C, !D, !E,
        !F) :-
    Pred(X, Y, !A, !B, !C, !D, !E, !F),
    list.map_foldl6(Pred, Xs, Ys, !A, !B, !C, !D, !E, !F).

map2_foldl(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        !Acc) :-
    Pred(X, Y1, Y2, !Acc),
    list.map2_foldl(Pred, Xs, Y1s, Y2s, !Acc).

map2_foldl2(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s),
        one_or_more(Y2, Y2s), !A, !B) :-
    Pred(X, Y1, Y2, !A, !B),
    list.map2_foldl2(Pred, Xs, Y1s, Y2s, !A, !B).

map2_foldl3(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s),
        one_or_more(Y2, Y2s), !A, !B, !C) :-
    Pred(X, Y1, Y2, !A, !B, !C),
    list.map2_foldl3(Pred, Xs, Y1s, Y2s, !A, !B, !C).

map2_foldl4(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s),
        one_or_more(Y2, Y2s), !A, !B, !C, !D) :-
    Pred(X, Y1, Y2, !A, !B, !C, !D),
    list.map2_foldl4(Pred, Xs, Y1s, Y2s, !A, !B, !C, !D).

map3_foldl(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s), !Acc) :-
    Pred(X, Y1, Y2, Y3, !Acc),
    list.map3_foldl(Pred, Xs, Y1s, Y2s, Y3s, !Acc).

map3_foldl2(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s),
        one_or_more(Y2, Y2s), one_or_more(Y3, Y3s), !A, !B) :-
    Pred(X, Y1, Y2, Y3, !A, !B),
    list.map3_foldl2(Pred, Xs, Y1s, Y2s, Y3s, !A, !B).

map4_foldl(Pred, one_or_more(X, Xs), one_or_more(Y1, Y1s), one_or_more(Y2, Y2s),
        one_or_more(Y3, Y3s), one_or_more(Y4, Y4s), !Acc) :-
    Pred(X, Y1, Y2, Y3, Y4, !Acc),
    list.map4_foldl(Pred, Xs, Y1s, Y2s, Y3s, Y4s, !Acc).

map_foldr(Pred, one_or_more(X, Xs), one_or_more(Y, Ys), !Acc) :-
    list.map_foldr(Pred, Xs, Ys, !Acc),
    Pred(X, Y, !Acc).

map_corresponding_foldl(Pred, one_or_more(X1, X1s), one_or_more(X2, X2s),
        one_or_more(Y, Ys), !Acc) :-
    Pred(X1, X2, Y, !Acc),
    list.map_corresponding_foldl(Pred, X1s, X2s, Ys, !Acc).

map_corresponding_foldl2(Pred, one_or_more(X1, X1s), one_or_more(X2, X2s),
        one_or_more(Y, Ys), !A, !B) :-
    Pred(X1, X2, Y, !A, !B),
    list.map_corresponding_foldl2(Pred, X1s, X2s, Ys, !A, !B).

map_corresponding_foldl3(Pred, one_or_more(X1, X1s), one_or_more(X2, X2s),
        one_or_more(Y, Ys), !A, !B, !C) :-
    Pred(X1, X2, Y, !A, !B, !C),
    list.map_corresponding_foldl3(Pred, X1s, X2s, Ys, !A, !B, !C).

map_corresponding3_foldl(Pred, one_or_more(X1, X1s), one_or_more(X2, X2s),
        one_or_more(X3, X3s), one_or_more(Y, Ys), !Acc) :-
    Pred(X1, X2, X3, Y, !Acc),
    list.map_corresponding3_foldl(Pred, X1s, X2s, X3s, Ys, !Acc).

%---------------------------------------------------------------------------%
% What `list' does as it is

length(Items) = list.length(as_list(Items)).

length(Items, N) :-
    list.length(as_list(Items), N).

ulength(Items) = list.ulength(as_list(Items)).

ulength(Items, N) :-
    list.ulength(as_list(Items), N).

same_length(ItemsA, ItemsB) :-
    list.same_length(as_list(ItemsA), as_list(ItemsB)).

same_length3(ItemsA, ItemsB, ItemsC) :-
    list.same_length3(as_list(ItemsA), as_list(ItemsB), as_list(ItemsC)).

member_indexes0(Item, Items, List) :-
    list.member_indexes0(Item, as_list(Items), List).

contains(Items, Item) :-
    list.contains(as_list(Items), Item).

index0(Items, N, Item) :-
    list.index0(as_list(Items), N, Item).

index1(Items, N, Item) :-
    list.index1(as_list(Items), N, Item).

det_index0(Items, N) = list.det_index0(as_list(Items), N).

det_index0(Items, N, Item) :-
    list.det_index0(as_list(Items), N, Item).

det_index1(Items, N) = list.det_index1(as_list(Items), N).

det_index1(Items, N, Item) :-
    list.det_index1(as_list(Items), N, Item).

nth_member_search(Items, Item, N) :-
    list.nth_member_search(as_list(Items), Item, N).

nth_member_lookup(Items, Item, N) :-
    list.nth_member_lookup(as_list(Items), Item, N).

index0_of_first_occurrence(Items, Item, N) :-
    list.index0_of_first_occurrence(as_list(Items), Item, N).

index1_of_first_occurrence(Items, Item, N) :-
    list.index1_of_first_occurrence(as_list(Items), Item, N).

det_index0_of_first_occurrence(Items, Item) =
    list.det_index0_of_first_occurrence(as_list(Items), Item).

det_index1_of_first_occurrence(Items, Item) =
    list.det_index1_of_first_occurrence(as_list(Items), Item).

delete(Items, Item, List) :-
    list.delete(as_list(Items), Item, List).

delete_first(Items, Item, List) :-
    list.delete_first(as_list(Items), Item, List).

delete_elems(Items, List) = list.delete_elems(as_list(Items), List).

delete_elems(Items, !List) :-
    list.delete_elems(as_list(Items), !List).

sublist(ItemsA, ItemsB) :-
    list.sublist(as_list(ItemsA), as_list(ItemsB)).

replace_first(ItemsA, ItemA, ItemB, of_list(Result)) :-
    list.replace_first(as_list(ItemsA), ItemA, ItemB, Result).

replace_all(Items, ItemA, ItemB) = of_list(list.replace_all(as_list(Items),
    ItemA, ItemB)).

replace_all(ItemsA, ItemA, ItemB, of_list(Result)) :-
    list.replace_all(as_list(ItemsA), ItemA, ItemB, Result).

replace_nth(ItemsA, N, Item, of_list(Result)) :-
    list.replace_nth(as_list(ItemsA), N, Item, Result).

det_replace_nth(Items, N, Item) = of_list(list.det_replace_nth(as_list(Items),
    N, Item)).

det_replace_nth(ItemsA, N, Item, of_list(Result)) :-
    list.det_replace_nth(as_list(ItemsA), N, Item, Result).

replace_nth_element1(N, Item, Items, of_list(Result)) :-
    list.replace_nth_element1(N, Item, as_list(Items), Result).

det_replace_nth_element1(N, Item, Items, of_list(Result)) :-
    list.det_replace_nth_element1(N, Item, as_list(Items), Result).

replace_nth_element0(N, Item, Items, of_list(Result)) :-
    list.replace_nth_element0(N, Item, as_list(Items), Result).

det_replace_nth_element0(N, Item, Items, of_list(Result)) :-
    list.det_replace_nth_element0(N, Item, as_list(Items), Result).

remove_dups(Items) = of_list(list.remove_dups(as_list(Items))).

remove_dups(Items, of_list(Result)) :-
    list.remove_dups(as_list(Items), Result).

remove_adjacent_dups(Items) =
    of_list(list.remove_adjacent_dups(as_list(Items))).

remove_adjacent_dups(Items, of_list(Result)) :-
    list.remove_adjacent_dups(as_list(Items), Result).

remove_adjacent_dups(Order, Items, of_list(Result)) :-
    list.remove_adjacent_dups(Order, as_list(Items), Result).

merge(ItemsA, ItemsB) = of_list(list.merge(as_list(ItemsA), as_list(ItemsB))).

merge(ItemsA, ItemsB, of_list(Result)) :-
    list.merge(as_list(ItemsA), as_list(ItemsB), Result).

merge(Order, ItemsA, ItemsB) = of_list(list.merge(Order, as_list(ItemsA),
    as_list(ItemsB))).

merge(Order, ItemsA, ItemsB, of_list(Result)) :-
    list.merge(Order, as_list(ItemsA), as_list(ItemsB), Result).

merge_and_remove_dups(ItemsA, ItemsB) =
    of_list(list.merge_and_remove_dups(as_list(ItemsA), as_list(ItemsB))).

merge_and_remove_dups(ItemsA, ItemsB, of_list(Result)) :-
    list.merge_and_remove_dups(as_list(ItemsA), as_list(ItemsB), Result).

merge_and_remove_dups(Order, ItemsA, ItemsB) =
    of_list(list.merge_and_remove_dups(Order, as_list(ItemsA),
    as_list(ItemsB))).

merge_and_remove_dups(Order, ItemsA, ItemsB, of_list(Result)) :-
    list.merge_and_remove_dups(Order, as_list(ItemsA), as_list(ItemsB), Result).

sort(Items) = of_list(list.sort(as_list(Items))).

sort(Items, of_list(Result)) :-
    list.sort(as_list(Items), Result).

sort_and_remove_dups(Items) =
    of_list(list.sort_and_remove_dups(as_list(Items))).

sort_and_remove_dups(Items, of_list(Result)) :-
    list.sort_and_remove_dups(as_list(Items), Result).

sort(Order, Items) = of_list(list.sort(Order, as_list(Items))).

sort(Order, Items, of_list(Result)) :-
    list.sort(Order, as_list(Items), Result).

sort_and_remove_dups(Order, Items, of_list(Result)) :-
    list.sort_and_remove_dups(Order, as_list(Items), Result).

split_list(N, Items, ListA, ListB) :-
    list.split_list(N, as_list(Items), ListA, ListB).

det_split_list(N, Items, ListA, ListB) :-
    list.det_split_list(N, as_list(Items), ListA, ListB).

split_upto(N, Items, ListA, ListB) :-
    list.split_upto(N, as_list(Items), ListA, ListB).

all_same(Items) :-
    list.all_same(as_list(Items)).

zip(ItemsA, ItemsB) = of_list(list.zip(as_list(ItemsA), as_list(ItemsB))).

zip(ItemsA, ItemsB, of_list(Result)) :-
    list.zip(as_list(ItemsA), as_list(ItemsB), Result).

perm(Items, of_list(Result)) :-
    list.perm(as_list(Items), Result).

find_first_match(Pred, Items, Item) :-
    list.find_first_match(Pred, as_list(Items), Item).

any_true(Pred, Items) :-
    list.any_true(Pred, as_list(Items)).

any_false(Pred, Items) :-
    list.any_false(Pred, as_list(Items)).

all_true(Pred, Items) :-
    list.all_true(Pred, as_list(Items)).

all_false(Pred, Items) :-
    list.all_false(Pred, as_list(Items)).

all_true_corresponding(Pred, ItemsA, ItemsB) :-
    list.all_true_corresponding(Pred, as_list(ItemsA), as_list(ItemsB)).

all_false_corresponding(Pred, ItemsA, ItemsB) :-
    list.all_false_corresponding(Pred, as_list(ItemsA), as_list(ItemsB)).

filter(Pred, Items) = list.filter(Pred, as_list(Items)).

filter(Pred, Items, List) :-
    list.filter(Pred, as_list(Items), List).

filter(Pred, Items, ListA, ListB) :-
    list.filter(Pred, as_list(Items), ListA, ListB).

negated_filter(Pred, Items) = list.negated_filter(Pred, as_list(Items)).

negated_filter(Pred, Items, List) :-
    list.negated_filter(Pred, as_list(Items), List).

filter_map(Func, Items) = list.filter_map(Func, as_list(Items)).

filter_map(Pred, Items, List) :-
    list.filter_map(Pred, as_list(Items), List).

filter_map(Pred, Items, ListA, ListB) :-
    list.filter_map(Pred, as_list(Items), ListA, ListB).

find_first_map(Pred, Items, Item) :-
    list.find_first_map(Pred, as_list(Items), Item).

find_first_map2(Pred, Items, Acc, B) :-
    list.find_first_map2(Pred, as_list(Items), Acc, B).

find_first_map3(Pred, Items, Acc, B, C) :-
    list.find_first_map3(Pred, as_list(Items), Acc, B, C).

find_index_of_match(Pred, Items, !N) :-
    list.find_index_of_match(Pred, as_list(Items), !N).

filter_map_corresponding(Func, ItemsA, ItemsB) =
    list.filter_map_corresponding(Func, as_list(ItemsA), as_list(ItemsB)).

filter_map_corresponding(Pred, ItemsA, ItemsB, List) :-
    list.filter_map_corresponding(Pred, as_list(ItemsA), as_list(ItemsB), List).

filter_map_corresponding3(Func, ItemsA, ItemsB, ItemsC) =
    list.filter_map_corresponding3(Func, as_list(ItemsA), as_list(ItemsB),
    as_list(ItemsC)).

filter_map_corresponding3(Pred, ItemsA, ItemsB, ItemsC, List) :-
    list.filter_map_corresponding3(Pred, as_list(ItemsA), as_list(ItemsB),
        as_list(ItemsC), List).

foldl(Func, Items, Acc) = list.foldl(Func, as_list(Items), Acc).

foldl(Pred, Items, !Acc) :-
    list.foldl(Pred, as_list(Items), !Acc).

foldl2(Pred, Items, !Acc, !Z) :-
    list.foldl2(Pred, as_list(Items), !Acc, !Z).

foldl3(Pred, Items, !AccA, !AccB, !AccC) :-
    list.foldl3(Pred, as_list(Items), !AccA, !AccB, !AccC).

foldl4(Pred, Items, !AccA, !AccB, !AccC, !AccD) :-
    list.foldl4(Pred, as_list(Items), !AccA, !AccB, !AccC, !AccD).

foldl5(Pred, Items, !AccA, !AccB, !AccC, !AccD, !AccE) :-
    list.foldl5(Pred, as_list(Items), !AccA, !AccB, !AccC, !AccD, !AccE).

foldl6(Pred, Items, !AccA, !AccB, !AccC, !AccD, !AccE, !AccF) :-
    list.foldl6(Pred, as_list(Items), !AccA, !AccB, !AccC, !AccD, !AccE, !AccF).

foldr(Func, Items, Acc) = list.foldr(Func, as_list(Items), Acc).

foldr(Pred, Items, !Acc) :-
    list.foldr(Pred, as_list(Items), !Acc).

foldr2(Pred, Items, !AccA, !AccB) :-
    list.foldr2(Pred, as_list(Items), !AccA, !AccB).

foldr3(Pred, Items, !AccA, !AccB, !AccC) :-
    list.foldr3(Pred, as_list(Items), !AccA, !AccB, !AccC).

foldl_corresponding(Pred, ItemsA, ItemsB, !Acc) :-
    list.foldl_corresponding(Pred, as_list(ItemsA), as_list(ItemsB), !Acc).

foldl_corresponding(Func, ItemsA, ItemsB, C) = list.foldl_corresponding(Func,
    as_list(ItemsA), as_list(ItemsB), C).

foldl2_corresponding(Pred, ItemsA, ItemsB, !AccA, !AccB) :-
    list.foldl2_corresponding(Pred, as_list(ItemsA), as_list(ItemsB), !AccA,
        !AccB).

foldl3_corresponding(Pred, ItemsA, ItemsB, !AccA, !AccB, !AccC) :-
    list.foldl3_corresponding(Pred, as_list(ItemsA), as_list(ItemsB), !AccA,
        !AccB, !AccC).

foldl_corresponding3(Pred, ItemsA, ItemsB, ItemsC, !Acc) :-
    list.foldl_corresponding3(Pred, as_list(ItemsA), as_list(ItemsB),
        as_list(ItemsC), !Acc).

foldl2_corresponding3(Pred, ItemsA, ItemsB, ItemsC, !AccA, !AccB) :-
    list.foldl2_corresponding3(Pred, as_list(ItemsA), as_list(ItemsB),
        as_list(ItemsC), !AccA, !AccB).

foldl3_corresponding3(Pred, ItemsA, ItemsB, ItemsC, !AccA, !AccB, !AccC) :-
    list.foldl3_corresponding3(Pred, as_list(ItemsA), as_list(ItemsB),
        as_list(ItemsC), !AccA, !AccB, !AccC).

foldl4_corresponding3(Pred, ItemsA, ItemsB, ItemsC, !AccA, !AccB, !AccC,
        !AccD) :-
    list.foldl4_corresponding3(Pred, as_list(ItemsA), as_list(ItemsB),
        as_list(ItemsC), !AccA, !AccB, !AccC, !AccD).

filter_map_foldl(Pred, Items, List, !Acc) :-
    list.filter_map_foldl(Pred, as_list(Items), List, !Acc).
