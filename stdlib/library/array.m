% Arrays with constant-time reading and destructive update. Indices start at 0.
%
% The compiler does not check that an array is unique: after an update, the old
% array must not be used. A name with an extra `u' takes or gives `uint's.

:- module array.
:- interface.

:- use_module maybe.
:- use_module random.
:- import_module list.
:- use_module pretty_printer.

:- type array(T).

    % These insts and modes document how arrays are used; all mean `ground'.
:- inst array(I) == ground.
:- inst array == array(ground).
:- inst uniq_array(I) == array(I).
:- inst uniq_array == uniq_array(ground).
:- mode array_di == di(uniq_array).
:- mode array_uo == out(uniq_array).
:- mode array_ui == in(uniq_array).
:- inst mostly_uniq_array(I) == array(I).
:- inst mostly_uniq_array == mostly_uniq_array(ground).
:- mode array_mdi == mdi(mostly_uniq_array).
:- mode array_muo == out(mostly_uniq_array).
:- mode array_mui == in(mostly_uniq_array).

    % Thrown for a bad index, with a message that names the operation.
:- type index_out_of_bounds
    --->    index_out_of_bounds(string).

%---------------------------------------------------------------------------%
% Making arrays. A negative size throws.

    % An array of a size, with every element the same.
:- func init(int::in, T::in) = (array(T)::array_uo) is det.
:- pred init(int::in, T::in, array(T)::array_uo) is det.
:- func uinit(uint::in, T::in) = (array(T)::array_uo) is det.
:- pred uinit(uint::in, T::in, array(T)::array_uo) is det.

    % An array without elements.
:- func make_empty_array = (array(T)::array_uo) is det.
:- pred make_empty_array(array(T)::array_uo) is det.

    % An array of a size, each element computed from its index, in order.
:- func generate(int::in, (func(int) = T)::in) = (array(T)::array_uo) is det.
:- func ugenerate(uint::in, (func(uint) = T)::in) = (array(T)::array_uo)
    is det.

    % The same with an accumulator.
:- pred generate_foldl(int, pred(int, T, A, A), array(T), A, A).
:- mode generate_foldl(in, in(pred(in, out, in, out) is det), array_uo, in,
    out) is det.
:- mode generate_foldl(in, in(pred(in, out, mdi, muo) is det), array_uo, mdi,
    muo) is det.
:- mode generate_foldl(in, in(pred(in, out, di, uo) is det), array_uo, di, uo)
    is det.
:- mode generate_foldl(in, in(pred(in, out, in, out) is semidet), array_uo, in,
    out) is semidet.
:- mode generate_foldl(in, in(pred(in, out, mdi, muo) is semidet), array_uo,
    mdi, muo) is semidet.
:- mode generate_foldl(in, in(pred(in, out, di, uo) is semidet), array_uo, di,
    uo) is semidet.
:- pred ugenerate_foldl(uint, pred(uint, T, A, A), array(T), A, A).
:- mode ugenerate_foldl(in, in(pred(in, out, in, out) is det), array_uo, in,
    out) is det.
:- mode ugenerate_foldl(in, in(pred(in, out, mdi, muo) is det), array_uo, mdi,
    muo) is det.
:- mode ugenerate_foldl(in, in(pred(in, out, di, uo) is det), array_uo, di, uo)
    is det.
:- mode ugenerate_foldl(in, in(pred(in, out, in, out) is semidet), array_uo,
    in, out) is semidet.
:- mode ugenerate_foldl(in, in(pred(in, out, mdi, muo) is semidet), array_uo,
    mdi, muo) is semidet.
:- mode ugenerate_foldl(in, in(pred(in, out, di, uo) is semidet), array_uo, di,
    uo) is semidet.

    % The same with two.
:- pred generate_foldl2(int, pred(int, T, A, A, B, B), array(T), A, A, B, B).
:- mode generate_foldl2(in, in(pred(in, out, in, out, in, out) is det),
    array_uo, in, out, in, out) is det.
:- mode generate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is det),
    array_uo, mdi, muo, mdi, muo) is det.
:- mode generate_foldl2(in, in(pred(in, out, di, uo, di, uo) is det), array_uo,
    di, uo, di, uo) is det.
:- mode generate_foldl2(in, in(pred(in, out, in, out, in, out) is semidet),
    array_uo, in, out, in, out) is semidet.
:- mode generate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is semidet),
    array_uo, mdi, muo, mdi, muo) is semidet.
:- mode generate_foldl2(in, in(pred(in, out, di, uo, di, uo) is semidet),
    array_uo, di, uo, di, uo) is semidet.
:- pred ugenerate_foldl2(uint, pred(uint, T, A, A, B, B), array(T), A, A, B,
    B).
:- mode ugenerate_foldl2(in, in(pred(in, out, in, out, in, out) is det),
    array_uo, in, out, in, out) is det.
:- mode ugenerate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is det),
    array_uo, mdi, muo, mdi, muo) is det.
:- mode ugenerate_foldl2(in, in(pred(in, out, di, uo, di, uo) is det),
    array_uo, di, uo, di, uo) is det.
:- mode ugenerate_foldl2(in, in(pred(in, out, in, out, in, out) is semidet),
    array_uo, in, out, in, out) is semidet.
:- mode ugenerate_foldl2(in, in(pred(in, out, mdi, muo, mdi, muo) is semidet),
    array_uo, mdi, muo, mdi, muo) is semidet.
:- mode ugenerate_foldl2(in, in(pred(in, out, di, uo, di, uo) is semidet),
    array_uo, di, uo, di, uo) is semidet.

    % The elements of a list, in order and in reverse.
:- func from_list(list(T)::in) = (array(T)::array_uo) is det.
:- pred from_list(list(T)::in, array(T)::array_uo) is det.
:- func array(list(T)::in) = (array(T)::array_uo) is det.
:- func from_reverse_list(list(T)::in) = (array(T)::array_uo) is det.
:- pred from_reverse_list(list(T)::in, array(T)::array_uo) is det.

    % A new array with the elements of one array, and of two.
:- pred copy(array(T), array(T)).
:- mode copy(in, array_uo) is det.
:- func copy(array(T)) = array(T).
:- mode copy(in) = array_uo is det.
:- func append(array(T)::in, array(T)::in) = (array(T)::array_uo) is det.

%---------------------------------------------------------------------------%
% Reading

    % The element at an index. They throw if there is none.
:- func lookup(array(T), int) = T.
:- mode lookup(in, in) = out is det.
:- pred lookup(array(T), int, T).
:- mode lookup(in, in, out) is det.
:- func ulookup(array(T), uint) = T.
:- mode ulookup(in, in) = out is det.
:- pred ulookup(array(T), uint, T).
:- mode ulookup(in, in, out) is det.
:- func elem(int, array(T)) = T.
:- mode elem(in, in) = out is det.
:- func uelem(uint, array(T)) = T.
:- mode uelem(in, in) = out is det.

    % The same, but they fail.
:- pred semidet_lookup(array(T), int, T).
:- mode semidet_lookup(in, in, out) is semidet.
:- pred semidet_ulookup(array(T), uint, T).
:- mode semidet_ulookup(in, in, out) is semidet.

    % The same, but a bad index ends the program.
:- pred unsafe_lookup(array(T), int, T).
:- mode unsafe_lookup(in, in, out) is det.
:- pred unsafe_ulookup(array(T), uint, T).
:- mode unsafe_ulookup(in, in, out) is det.
:- func unsafe_elem(int, array(T)) = T.
:- mode unsafe_elem(in, in) = out is det.
:- func unsafe_uelem(uint, array(T)) = T.
:- mode unsafe_uelem(in, in) = out is det.

    % Each element in turn.
:- pred member(array(T)::in, T::out) is nondet.

    % The elements as a list.
:- func to_list(array(T)) = list(T).
:- mode to_list(in) = out is det.
:- pred to_list(array(T), list(T)).
:- mode to_list(in, out) is det.

    % The elements from one index to another, both included. Unless the range
    % is empty, both must be in bounds.
:- func fetch_items(array(T), int, int) = list(T).
:- mode fetch_items(in, in, in) = out is det.
:- pred fetch_items(array(T), int, int, list(T)).
:- mode fetch_items(in, in, in, out) is det.

%---------------------------------------------------------------------------%
% Updating

    % Replace the element at an index. They throw if there is none.
:- func set(array(T)::array_di, int::in, T::in) = (array(T)::array_uo) is det.
:- pred set(int::in, T::in, array(T)::array_di, array(T)::array_uo) is det.
:- func uset(array(T)::array_di, uint::in, T::in) = (array(T)::array_uo)
    is det.
:- pred uset(uint::in, T::in, array(T)::array_di, array(T)::array_uo) is det.
:- func 'elem :='(int, array(T), T) = array(T).
:- mode 'elem :='(in, array_di, in) = array_uo is det.
:- func 'uelem :='(uint, array(T), T) = array(T).
:- mode 'uelem :='(in, array_di, in) = array_uo is det.

    % The same, but they fail.
:- pred semidet_set(int::in, T::in, array(T)::array_di, array(T)::array_uo)
    is semidet.
:- pred semidet_uset(uint::in, T::in, array(T)::array_di, array(T)::array_uo)
    is semidet.

    % The same, but a bad index ends the program.
:- pred unsafe_set(int::in, T::in, array(T)::array_di, array(T)::array_uo)
    is det.
:- pred unsafe_uset(uint::in, T::in, array(T)::array_di, array(T)::array_uo)
    is det.
:- func 'unsafe_elem :='(int, array(T), T) = array(T).
:- mode 'unsafe_elem :='(in, array_di, in) = array_uo is det.
:- func 'unsafe_uelem :='(uint, array(T), T) = array(T).
:- mode 'unsafe_uelem :='(in, array_di, in) = array_uo is det.

    % Like `set' and `semidet_set', on a copy.
:- func slow_set(array(T), int, T) = array(T).
:- mode slow_set(in, in, in) = array_uo is det.
:- pred slow_set(int, T, array(T), array(T)).
:- mode slow_set(in, in, in, array_uo) is det.
:- pred semidet_slow_set(int, T, array(T), array(T)).
:- mode semidet_slow_set(in, in, in, array_uo) is semidet.

    % Exchange two elements.
:- pred swap(int::in, int::in, array(T)::array_di, array(T)::array_uo) is det.
:- pred uswap(uint::in, uint::in, array(T)::array_di, array(T)::array_uo)
    is det.
:- pred unsafe_swap(int::in, int::in, array(T)::array_di, array(T)::array_uo)
    is det.
:- pred unsafe_uswap(uint::in, uint::in, array(T)::array_di,
    array(T)::array_uo) is det.

    % Change the size, filling any new places with the given value.
:- func resize(array(T)::array_di, int::in, T::in) = (array(T)::array_uo)
    is det.
:- pred resize(int::in, T::in, array(T)::array_di, array(T)::array_uo) is det.
:- func uresize(array(T)::array_di, uint::in, T::in) = (array(T)::array_uo)
    is det.
:- pred uresize(uint::in, T::in, array(T)::array_di, array(T)::array_uo)
    is det.

    % Reduce the size. They throw if the new size is greater.
:- func shrink(array(T)::array_di, int::in) = (array(T)::array_uo) is det.
:- pred shrink(int::in, array(T)::array_di, array(T)::array_uo) is det.
:- func ushrink(array(T)::array_di, uint::in) = (array(T)::array_uo) is det.
:- pred ushrink(uint::in, array(T)::array_di, array(T)::array_uo) is det.

    % Set all elements, or those of a non-empty range with both ends included.
:- pred fill(T::in, array(T)::array_di, array(T)::array_uo) is det.
:- pred fill_range(T::in, int::in, int::in, array(T)::array_di,
    array(T)::array_uo) is det.
:- pred fill_urange(T::in, uint::in, uint::in, array(T)::array_di,
    array(T)::array_uo) is det.

%---------------------------------------------------------------------------%
% Bounds

    % The least index, which is 0, and the size less one. `umax' and `ubounds'
    % throw for an empty array.
:- func min(array(_T)) = int.
:- mode min(in) = out is det.
:- pred min(array(_T), int).
:- mode min(in, out) is det.
:- func umin(array(_T)) = uint.
:- mode umin(in) = out is det.
:- pred umin(array(_T), uint).
:- mode umin(in, out) is det.
:- func max(array(_T)) = int.
:- mode max(in) = out is det.
:- pred max(array(_T), int).
:- mode max(in, out) is det.
:- func umax(array(_T)) = uint.
:- mode umax(in) = out is det.
:- pred umax(array(_T), uint).
:- mode umax(in, out) is det.
:- pred bounds(array(_T), int, int).
:- mode bounds(in, out, out) is det.
:- pred ubounds(array(_T), uint, uint).
:- mode ubounds(in, out, out) is det.

    % The same for an array that has elements: others make them fail or throw.
:- func semidet_least_index(array(T)) = int.
:- mode semidet_least_index(in) = out is semidet.
:- pred semidet_least_index(array(T), int).
:- mode semidet_least_index(in, out) is semidet.
:- func det_least_index(array(T)) = int.
:- mode det_least_index(in) = out is det.
:- func semidet_greatest_index(array(T)) = int.
:- mode semidet_greatest_index(in) = out is semidet.
:- pred semidet_greatest_index(array(T), int).
:- mode semidet_greatest_index(in, out) is semidet.
:- func det_greatest_index(array(T)) = int.
:- mode det_greatest_index(in) = out is det.

    % The number of elements.
:- func size(array(_T)) = int.
:- mode size(in) = out is det.
:- pred size(array(_T), int).
:- mode size(in, out) is det.
:- func usize(array(_T)) = uint.
:- mode usize(in) = out is det.
:- pred usize(array(_T), uint).
:- mode usize(in, out) is det.
:- pred is_empty(array(_T)).
:- mode is_empty(in) is semidet.

    % Whether there is an element at an index.
:- pred in_bounds(array(_T), int).
:- mode in_bounds(in, in) is semidet.
:- pred in_ubounds(array(_T), uint).
:- mode in_ubounds(in, in) is semidet.

%---------------------------------------------------------------------------%
% Ordering and searching

    % Sorts into the standard order.
:- func sort(array(T)::array_di) = (array(T)::array_uo) is det.

    % An index of a value in an array sorted by the standard or a given order.
:- pred binary_search(array(T)::array_ui, T::in, int::out) is semidet.
:- pred binary_search(comparison_func(T)::in, array(T)::array_ui, T::in,
    int::out) is semidet.

    % The same, or failing that the index of the greatest smaller element.
:- pred approx_binary_search(array(T)::array_ui, T::in, int::out) is semidet.
:- pred approx_binary_search(comparison_func(T)::in, array(T)::array_ui, T::in,
    int::out) is semidet.

    % The standard order on arrays: by size, and then by elements.
:- func array_compare(array(T)::in, array(T)::in) = (comparison_result::uo)
    is det.

%---------------------------------------------------------------------------%
% Traversals

    % Whether a test holds for every element, and for none.
:- pred all_true(pred(T), array(T)).
:- mode all_true(in(pred(in) is semidet), in) is semidet.
:- pred all_false(pred(T), array(T)).
:- mode all_false(in(pred(in) is semidet), in) is semidet.

    % A new array of the results for each element.
:- func map(func(T1) = T2, array(T1)) = array(T2).
:- mode map(in(func(in) = out is det), in) = array_uo is det.
:- pred map(pred(T1, T2), array(T1), array(T2)).
:- mode map(in(pred(in, out) is det), in, array_uo) is det.

    % Folds from the first element to the last, with one to five accumulators.
:- func foldl(func(T1, T2) = T2, array(T1), T2) = T2.
:- mode foldl(in(func(in, in) = out is det), in, in) = out is det.
:- mode foldl(in(func(in, di) = uo is det), in, di) = uo is det.
:- pred foldl(pred(T1, T2, T2), array(T1), T2, T2).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(T1, T2, T2, T3, T3), array(T1), T2, T2, T3, T3).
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
:- pred foldl3(pred(T1, T2, T2, T3, T3, T4, T4), array(T1), T2, T2, T3, T3, T4,
    T4).
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out,
    in, out, mdi, muo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode foldl3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out,
    in, out, in, out) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in,
    out, in, out, mdi, muo) is semidet.
:- mode foldl3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.
:- pred foldl4(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), array(T1), T2, T2, T3,
    T3, T4, T4, T5, T5).
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out, in, out) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is det), in, in,
    out, in, out, in, out, di, uo) is det.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4(in(pred(in, in, out, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred foldl5(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6), array(T1), T2,
    T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in, out)
    is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, in, out)
    is semidet), in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet), in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl5(in(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.

    % Folds from the last element to the first.
:- func foldr(func(T1, T2) = T2, array(T1), T2) = T2.
:- mode foldr(in(func(in, in) = out is det), in, in) = out is det.
:- mode foldr(in(func(in, di) = uo is det), in, di) = uo is det.
:- pred foldr(pred(T1, T2, T2), array(T1), T2, T2).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldr2(pred(T1, T2, T2, T3, T3), array(T1), T2, T2, T3, T3).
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
:- pred foldr3(pred(T1, T2, T2, T3, T3, T4, T4), array(T1), T2, T2, T3, T3, T4,
    T4).
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is det), in, in, out, in,
    out, in, out) is det.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is det), in, in, out,
    in, out, mdi, muo) is det.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is det), in, in, out, in,
    out, di, uo) is det.
:- mode foldr3(in(pred(in, in, out, in, out, in, out) is semidet), in, in, out,
    in, out, in, out) is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, mdi, muo) is semidet), in, in,
    out, in, out, mdi, muo) is semidet.
:- mode foldr3(in(pred(in, in, out, in, out, di, uo) is semidet), in, in, out,
    in, out, di, uo) is semidet.
:- pred foldr4(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), array(T1), T2, T2, T3,
    T3, T4, T4, T5, T5).
:- mode foldr4(in(pred(in, in, out, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out, in, out) is det.
:- mode foldr4(in(pred(in, in, out, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr4(in(pred(in, in, out, in, out, in, out, di, uo) is det), in, in,
    out, in, out, in, out, di, uo) is det.
:- mode foldr4(in(pred(in, in, out, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out, in, out) is semidet.
:- mode foldr4(in(pred(in, in, out, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr4(in(pred(in, in, out, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, in, out, di, uo) is semidet.
:- pred foldr5(pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6), array(T1), T2,
    T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode foldr5(in(pred(in, in, out, in, out, in, out, in, out, in, out)
    is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldr5(in(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr5(in(pred(in, in, out, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldr5(in(pred(in, in, out, in, out, in, out, in, out, in, out)
    is semidet), in, in, out, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr5(in(pred(in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet), in, in, out, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr5(in(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.

    % Folds over two arrays in step. They throw if the sizes differ.
:- pred foldl_corresponding(pred(T1, T2, T3, T3), array(T1), array(T2), T3,
    T3).
:- mode foldl_corresponding(in(pred(in, in, in, out) is det), in, in, in, out)
    is det.
:- mode foldl_corresponding(in(pred(in, in, mdi, muo) is det), in, in, mdi,
    muo) is det.
:- mode foldl_corresponding(in(pred(in, in, di, uo) is det), in, in, di, uo)
    is det.
:- mode foldl_corresponding(in(pred(in, in, in, out) is semidet), in, in, in,
    out) is semidet.
:- mode foldl_corresponding(in(pred(in, in, mdi, muo) is semidet), in, in, mdi,
    muo) is semidet.
:- mode foldl_corresponding(in(pred(in, in, di, uo) is semidet), in, in, di,
    uo) is semidet.
:- pred foldl2_corresponding(pred(T1, T2, T3, T3, T4, T4), array(T1),
    array(T2), T3, T3, T4, T4).
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is det), in, in,
    in, out, in, out) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, mdi, muo) is det), in,
    in, in, out, mdi, muo) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, di, uo) is det), in, in,
    in, out, di, uo) is det.
:- mode foldl2_corresponding(in(pred(in, in, in, out, in, out) is semidet), in,
    in, in, out, in, out) is semidet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, mdi, muo) is semidet),
    in, in, in, out, mdi, muo) is semidet.
:- mode foldl2_corresponding(in(pred(in, in, in, out, di, uo) is semidet), in,
    in, in, out, di, uo) is semidet.

    % Maps and folds at once, over one array and over two of the same size.
:- pred map_foldl(pred(T1, T2, T3, T3), array(T1), array(T2), T3, T3).
:- mode map_foldl(in(pred(in, out, in, out) is det), in, array_uo, in, out)
    is det.
:- mode map_foldl(in(pred(in, out, mdi, muo) is det), in, array_uo, mdi, muo)
    is det.
:- mode map_foldl(in(pred(in, out, di, uo) is det), in, array_uo, di, uo)
    is det.
:- mode map_foldl(in(pred(in, out, in, out) is semidet), in, array_uo, in, out)
    is semidet.
:- pred map_corresponding_foldl(pred(T1, T2, T3, T4, T4), array(T1), array(T2),
    array(T3), T4, T4).
:- mode map_corresponding_foldl(in(pred(in, in, out, in, out) is det), in, in,
    array_uo, in, out) is det.
:- mode map_corresponding_foldl(in(pred(in, in, out, mdi, muo) is det), in, in,
    array_uo, mdi, muo) is det.
:- mode map_corresponding_foldl(in(pred(in, in, out, di, uo) is det), in, in,
    array_uo, di, uo) is det.
:- mode map_corresponding_foldl(in(pred(in, in, out, in, out) is semidet), in,
    in, array_uo, in, out) is semidet.
:- mode map_corresponding_foldl(in(pred(in, in, out, mdi, muo) is semidet), in,
    in, array_uo, mdi, muo) is semidet.
:- mode map_corresponding_foldl(in(pred(in, in, out, di, uo) is semidet), in,
    in, array_uo, di, uo) is semidet.

    % A document that shows the array.
:- func array_to_doc(array(T)::array_ui) = (pretty_printer.doc::out) is det.
:- pragma obsolete(func(array_to_doc/1), [pretty_printer.array_to_doc/1]).

    % Names from earlier releases of Mercury.
:- func least_index(array(T)) = int.
:- pragma obsolete(func(least_index/1), [min/1]).
:- func greatest_index(array(T)) = int.
:- pragma obsolete(func(greatest_index/1), [max/1]).
:- func bsearch(array(T), T, comparison_func(T)) = maybe.maybe(int).
:- pragma obsolete(func(bsearch/3), [binary_search/4]).
:- pred bsearch(array(T)::in, T::in, comparison_pred(T)::in(comparison_pred),
    maybe.maybe(int)::out) is det.
:- pragma obsolete(pred(bsearch/4), [binary_search/4]).
:- pred random_permutation(array(T)::array_di, array(T)::array_uo,
    random.supply::mdi, random.supply::muo) is det.
:- pragma obsolete(pred(random_permutation/4), [random.shuffle_array/4]).

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module require.
:- import_module string.
:- use_module private_builtin.

    % The machine has its own definition. This one only keeps the compiler from
    % comparing arrays as words.
:- type array(T)
    --->    array_cell(c_pointer)
    where equality is same_elements, comparison is compare_elements.

:- pred same_elements(array(T)::in, array(T)::in) is semidet.

same_elements(Left, Right) :-
    unify(sized_list(Left), sized_list(Right)).

:- pred compare_elements(comparison_result::uo, array(T)::in, array(T)::in)
    is det.

compare_elements(Result, Left, Right) :-
    compare(Result, sized_list(Left), sized_list(Right)).

:- func sized_list(array(T)) = {int, list(T)}.

sized_list(Array) = {size(Array), to_list(Array)}.

:- func get(array(T), int) = T.
:- pragma primitive(func(get/2), "array.lookup").

:- func put(array(T), int, T) = array(T).
:- pragma primitive(func(put/3), "array.set").

:- func filled(int, T) = array(T).
:- pragma primitive(func(filled/2), "array.init").

:- func resized(int, T, array(T)) = array(T).
:- pragma primitive(func(resized/3), "array.resize").

    % The elements from the first index up to, but without, the second.
:- func slice(array(T), int, int) = array(T).
:- pragma primitive(func(slice/3), "array.slice").
:- func listed(array(T), int, int) = list(T).
:- pragma primitive(func(listed/3), "array.to_list").

:- func signed(uint) = int.
:- pragma primitive(func(signed/1), "lower.cast").
:- func unsigned(int) = uint.
:- pragma primitive(func(unsigned/1), "lower.cast").

    % A negative index counts as a huge one, so one test does for both bounds.
:- pred below(int::in, int::in) is semidet.
:- pragma primitive(pred(below/2), "uint.less").

:- pred check_index(array(T)::in, int::in, string::in) is det.

:- pragma inline(pred(check_index/3)).
check_index(Array, Index, Operation) :-
    ( if below(Index, size(Array)) then
        true
    else
        out_of_bounds(size(Array), Index, Operation)
    ).

:- pred out_of_bounds(int::in, int::in, string::in) is erroneous.

:- pragma no_inline(pred(out_of_bounds/3)).
out_of_bounds(Size, Index, Operation) :-
    throw(index_out_of_bounds(Operation ++ ": index " ++ int_to_string(Index) ++
        " not in range [0, " ++ int_to_string(Size - 1) ++ "]")).

    % An array whose elements must all be set before it is given out.
:- func blank(string, int) = array(T).

blank(Where, Size) =
    ( if Size < 0 then
        unexpected(Where, "negative size")
    else
        filled(Size, private_builtin.unsafe_cast(0))
    ).

%---------------------------------------------------------------------------%

init(Size, Value) = Array :-
    init(Size, Value, Array).

init(Size, Value, Array) :-
    ( if Size < 0 then
        unexpected($pred, "negative size")
    else
        Array = filled(Size, Value)
    ).

uinit(Size, Value) = init(signed(Size), Value).
uinit(Size, Value, uinit(Size, Value)).

make_empty_array = from_list([]).
make_empty_array(from_list([])).

generate(Size, Element) = generate_from(0, Element, blank($pred, Size)).

ugenerate(Size, Element) =
    generate(signed(Size), func(Index) = Element(unsigned(Index))).

:- func generate_from(int, func(int) = T, array(T)) = array(T).

generate_from(Index, Element, Array) =
    ( if Index < size(Array) then
        generate_from(Index + 1, Element, put(Array, Index, Element(Index)))
    else
        Array
    ).

generate_foldl(Size, Step, Array, !A) :-
    generate_foldl_from(0, Step, blank($pred, Size), Array, !A).

ugenerate_foldl(Size, Step, Array, !A) :-
    generate_foldl_from(0, Step, blank($pred, signed(Size)), Array, !A).

    % I is `int' or `uint'.
:- pred generate_foldl_from(int, pred(I, T, A, A), array(T), array(T), A, A).
:- mode generate_foldl_from(in, in(pred(in, out, in, out) is det), array_di,
    array_uo, in, out) is det.
:- mode generate_foldl_from(in, in(pred(in, out, mdi, muo) is det), array_di,
    array_uo, mdi, muo) is det.
:- mode generate_foldl_from(in, in(pred(in, out, di, uo) is det), array_di,
    array_uo, di, uo) is det.
:- mode generate_foldl_from(in, in(pred(in, out, in, out) is semidet),
    array_di, array_uo, in, out) is semidet.
:- mode generate_foldl_from(in, in(pred(in, out, mdi, muo) is semidet),
    array_di, array_uo, mdi, muo) is semidet.
:- mode generate_foldl_from(in, in(pred(in, out, di, uo) is semidet), array_di,
    array_uo, di, uo) is semidet.

generate_foldl_from(Index, Step, !Array, !A) :-
    ( if Index < size(!.Array) then
        Step(private_builtin.unsafe_cast(Index), Element, !A),
        !:Array = put(!.Array, Index, Element),
        generate_foldl_from(Index + 1, Step, !Array, !A)
    else
        true
    ).

generate_foldl2(Size, Step, Array, !A, !B) :-
    generate_foldl2_from(0, Step, blank($pred, Size), Array, !A, !B).

ugenerate_foldl2(Size, Step, Array, !A, !B) :-
    generate_foldl2_from(0, Step, blank($pred, signed(Size)), Array, !A, !B).

:- pred generate_foldl2_from(int, pred(I, T, A, A, B, B), array(T), array(T),
    A, A, B, B).
:- mode generate_foldl2_from(in, in(pred(in, out, in, out, in, out) is det),
    array_di, array_uo, in, out, in, out) is det.
:- mode generate_foldl2_from(in, in(pred(in, out, mdi, muo, mdi, muo) is det),
    array_di, array_uo, mdi, muo, mdi, muo) is det.
:- mode generate_foldl2_from(in, in(pred(in, out, di, uo, di, uo) is det),
    array_di, array_uo, di, uo, di, uo) is det.
:- mode generate_foldl2_from(in, in(pred(in, out, in, out, in, out)
    is semidet), array_di, array_uo, in, out, in, out) is semidet.
:- mode generate_foldl2_from(in, in(pred(in, out, mdi, muo, mdi, muo)
    is semidet), array_di, array_uo, mdi, muo, mdi, muo) is semidet.
:- mode generate_foldl2_from(in, in(pred(in, out, di, uo, di, uo) is semidet),
    array_di, array_uo, di, uo, di, uo) is semidet.

generate_foldl2_from(Index, Step, !Array, !A, !B) :-
    ( if Index < size(!.Array) then
        Step(private_builtin.unsafe_cast(Index), Element, !A, !B),
        !:Array = put(!.Array, Index, Element),
        generate_foldl2_from(Index + 1, Step, !Array, !A, !B)
    else
        true
    ).

:- pragma primitive(func(from_list/1), "array.from_list").
from_list(List, from_list(List)).

array(List) = from_list(List).

from_reverse_list(List) = from_list(reverse(List)).
from_reverse_list(List, from_reverse_list(List)).

copy(Array) = slice(Array, 0, size(Array)).
copy(Array, array.copy(Array)).

:- pragma primitive(func(append/2), "array.append").

%---------------------------------------------------------------------------%

:- pragma inline(func(lookup/2)).
lookup(Array, Index) = Element :-
    check_index(Array, Index, "array.lookup"),
    Element = get(Array, Index).

:- pragma inline(pred(lookup/3)).
lookup(Array, Index, lookup(Array, Index)).

ulookup(Array, Index) = lookup(Array, signed(Index)).
ulookup(Array, Index, lookup(Array, signed(Index))).

:- pragma inline(func(elem/2)).
elem(Index, Array) = lookup(Array, Index).
uelem(Index, Array) = lookup(Array, signed(Index)).

semidet_lookup(Array, Index, Element) :-
    ( if in_bounds(Array, Index) then Element = get(Array, Index) else fail ).

semidet_ulookup(Array, Index, Element) :-
    semidet_lookup(Array, signed(Index), Element).

unsafe_lookup(Array, Index, get(Array, Index)).
unsafe_ulookup(Array, Index, get(Array, signed(Index))).
unsafe_elem(Index, Array) = get(Array, Index).
unsafe_uelem(Index, Array) = get(Array, signed(Index)).

member(Array, Element) :-
    nondet_int_in_range(0, max(Array), Index),
    Element = get(Array, Index).

to_list(Array) = listed(Array, 0, size(Array)).
to_list(Array, to_list(Array)).

fetch_items(Array, Low, High) = Items :-
    ( if High < Low then
        Items = []
    else
        check_index(Array, Low, "second argument of fetch_items"),
        check_index(Array, High, "third argument of fetch_items"),
        Items = listed(Array, Low, High + 1)
    ).

fetch_items(Array, Low, High, fetch_items(Array, Low, High)).

%---------------------------------------------------------------------------%

:- pragma inline(func(set/3)).
set(Array0, Index, Value) = Array :-
    check_index(Array0, Index, "array.set"),
    Array = put(Array0, Index, Value).

:- pragma inline(pred(set/4)).
set(Index, Value, Array, set(Array, Index, Value)).

uset(Array, Index, Value) = set(Array, signed(Index), Value).
uset(Index, Value, Array, set(Array, signed(Index), Value)).

:- pragma inline(func('elem :='/3)).
'elem :='(Index, Array, Value) = set(Array, Index, Value).
'uelem :='(Index, Array, Value) = set(Array, signed(Index), Value).

semidet_set(Index, Value, Array0, Array) :-
    ( if in_bounds(Array0, Index) then
        Array = put(Array0, Index, Value)
    else
        fail
    ).

semidet_uset(Index, Value, !Array) :-
    semidet_set(signed(Index), Value, !Array).

unsafe_set(Index, Value, Array, put(Array, Index, Value)).
unsafe_uset(Index, Value, Array, put(Array, signed(Index), Value)).
'unsafe_elem :='(Index, Array, Value) = put(Array, Index, Value).
'unsafe_uelem :='(Index, Array, Value) = put(Array, signed(Index), Value).

slow_set(Array, Index, Value) = set(array.copy(Array), Index, Value).
slow_set(Index, Value, Array, slow_set(Array, Index, Value)).

semidet_slow_set(Index, Value, !Array) :-
    in_bounds(!.Array, Index),
    slow_set(Index, Value, !Array).

swap(I, J, !Array) :-
    check_index(!.Array, I, "first argument of array.swap"),
    check_index(!.Array, J, "second argument of array.swap"),
    unsafe_swap(I, J, !Array).

uswap(I, J, !Array) :-
    swap(signed(I), signed(J), !Array).

unsafe_swap(I, J, !Array) :-
    AtI = get(!.Array, I),
    AtJ = get(!.Array, J),
    !:Array = put(put(!.Array, I, AtJ), J, AtI).

unsafe_uswap(I, J, !Array) :-
    unsafe_swap(signed(I), signed(J), !Array).

resize(Array0, Size, Value) = Array :-
    resize(Size, Value, Array0, Array).

resize(Size, Value, !Array) :-
    ( if Size < 0 then
        unexpected($pred, "cannot resize to a negative size")
    else if Size = size(!.Array) then
        true
    else
        !:Array = resized(Size, Value, !.Array)
    ).

uresize(Array, Size, Value) = resize(Array, signed(Size), Value).
uresize(Size, Value, Array, resize(Array, signed(Size), Value)).

shrink(Array0, Size) = Array :-
    shrink(Size, Array0, Array).

shrink(Size, !Array) :-
    ( if Size < 0 then
        unexpected($pred, "cannot shrink to a negative size")
    else if Size > size(!.Array) then
        unexpected($pred, "cannot shrink to a larger size")
    else if Size = size(!.Array) then
        true
    else
        !:Array = slice(!.Array, 0, Size)
    ).

ushrink(Array, Size) = shrink(Array, signed(Size)).
ushrink(Size, Array, shrink(Array, signed(Size))).

fill(Value, Array, fill_up_to(Array, 0, max(Array), Value)).

fill_range(Value, Low, High, !Array) :-
    ( if Low > High then unexpected($pred, "empty range") else true ),
    check_index(!.Array, Low, "second argument of fill_range"),
    check_index(!.Array, High, "third argument of fill_range"),
    !:Array = fill_up_to(!.Array, Low, High, Value).

fill_urange(Value, Low, High, !Array) :-
    fill_range(Value, signed(Low), signed(High), !Array).

:- func fill_up_to(array(T), int, int, T) = array(T).

fill_up_to(Array, Index, Last, Value) =
    ( if Index > Last then
        Array
    else
        fill_up_to(put(Array, Index, Value), Index + 1, Last, Value)
    ).

%---------------------------------------------------------------------------%

min(_) = 0.
min(_, 0).
umin(_) = 0u.
umin(_, 0u).

max(Array) = size(Array) - 1.
max(Array, max(Array)).
umax(Array) = unsigned(det_greatest_index(Array)).
umax(Array, umax(Array)).

bounds(Array, 0, max(Array)).
ubounds(Array, 0u, umax(Array)).

semidet_least_index(Array) = 0 :-
    size(Array) > 0.
semidet_least_index(Array, semidet_least_index(Array)).

det_least_index(Array) =
    ( if size(Array) > 0 then 0 else unexpected($pred, "empty array") ).

semidet_greatest_index(Array) = max(Array) :-
    size(Array) > 0.
semidet_greatest_index(Array, semidet_greatest_index(Array)).

det_greatest_index(Array) =
    ( if size(Array) > 0 then max(Array) else unexpected($pred, "empty array") ).

:- pragma primitive(func(size/1), "array.size").
size(Array, size(Array)).
usize(Array) = unsigned(size(Array)).
usize(Array, usize(Array)).

is_empty(Array) :-
    size(Array) = 0.

in_bounds(Array, Index) :-
    below(Index, size(Array)).

in_ubounds(Array, Index) :-
    in_bounds(Array, signed(Index)).

%---------------------------------------------------------------------------%

sort(Array) = sort_into(array.copy(Array), Array, 0, size(Array)).

    % A merge sort of the range from Low up to High, which both arrays hold at
    % first. It leaves the result in Target, and uses Spare as scratch space.
:- func sort_into(array(T), array(T), int, int) = array(T).

sort_into(Spare, Target, Low, High) = Sorted :-
    ( if High - Low < 2 then
        Sorted = Target
    else
        Middle = (Low + High) >> 1,
        Halves = sort_into(Target, sort_into(Target, Spare, Low, Middle),
            Middle, High),
        Sorted = merge_into(Halves, Low, Middle, Middle, High, Target, Low)
    ).

:- func merge_into(array(T), int, int, int, int, array(T), int) = array(T).

merge_into(From, Left, LeftEnd, Right, RightEnd, Target, Next) =
    ( if
        Left < LeftEnd,
        not (Right < RightEnd, get(From, Right) @< get(From, Left))
    then
        merge_into(From, Left + 1, LeftEnd, Right, RightEnd,
            put(Target, Next, get(From, Left)), Next + 1)
    else if Right < RightEnd then
        merge_into(From, Left, LeftEnd, Right + 1, RightEnd,
            put(Target, Next, get(From, Right)), Next + 1)
    else
        Target
    ).

binary_search(Array, Wanted, Index) :-
    binary_search(ordering, Array, Wanted, Index).

binary_search(Order, Array, Wanted, Index) :-
    approx_binary_search(Order, Array, Wanted, Index),
    Order(get(Array, Index), Wanted) = (=).

approx_binary_search(Array, Wanted, Index) :-
    approx_binary_search(ordering, Array, Wanted, Index).

approx_binary_search(Order, Array, Wanted, Index) :-
    Index = bisect(Order, Array, Wanted, 0, max(Array)),
    Index >= 0.

    % The elements before Low are smaller than Wanted, those after High greater.
:- func bisect(comparison_func(T), array(T), T, int, int) = int.

bisect(Order, Array, Wanted, Low, High) = Index :-
    ( if Low > High then
        Index = High
    else
        Middle = (Low + High) >> 1,
        Result = Order(get(Array, Middle), Wanted),
        ( Result = (=), Index = Middle
        ; Result = (<), Index = bisect(Order, Array, Wanted, Middle + 1, High)
        ; Result = (>), Index = bisect(Order, Array, Wanted, Low, Middle - 1)
        )
    ).

array_compare(Left, Right) = Result :-
    compare_elements(Result, Left, Right).

%---------------------------------------------------------------------------%

all_true(Test, Array) :-
    not (array.member(Array, Element), not Test(Element)).

all_false(Test, Array) :-
    not (array.member(Array, Element), Test(Element)).

map(Function, Array) =
    generate(size(Array), func(Index) = Function(get(Array, Index))).

map(Step, Array, Mapped) :-
    Mapped = array.map((func(X) = Y :- Step(X, Y)), Array).

foldl(Step, Array, Initial) = Final :-
    foldl_from(0, apply_step(Step), Array, Initial, Last),
    unsafe_promise_unique(Last, Final).

foldr(Step, Array, Initial) = Final :-
    foldr_from(max(Array), apply_step(Step), Array, Initial, Last),
    unsafe_promise_unique(Last, Final).

:- pred apply_step(func(T, A) = A, T, A, A).
:- mode apply_step(in(func(in, in) = out is det), in, in, out) is det.
:- mode apply_step(in(func(in, di) = uo is det), in, in, out) is det.

apply_step(Step, Element, Before, Step(Element, unsafe_promise_unique(Before))).

foldl(Step, Array, !A) :-
    foldl_from(0, Step, Array, !A).

:- pred foldl_from(int, pred(T1, T2, T2), array(T1), T2, T2).
:- mode foldl_from(in, in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl_from(in, in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl_from(in, in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl_from(in, in(pred(in, in, out) is semidet), in, in, out)
    is semidet.
:- mode foldl_from(in, in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldl_from(in, in(pred(in, di, uo) is semidet), in, di, uo) is semidet.

foldl_from(Index, Step, Array, !A) :-
    ( if Index < size(Array) then
        Step(get(Array, Index), !A),
        foldl_from(Index + 1, Step, Array, !A)
    else
        true
    ).

foldl2(Step, Array, !A, !B) :-
    foldl2_from(0, Step, Array, !A, !B).

:- pred foldl2_from(int, pred(T1, T2, T2, T3, T3), array(T1), T2, T2, T3, T3).
:- mode foldl2_from(in, in(pred(in, in, out, in, out) is det), in, in, out, in,
    out) is det.
:- mode foldl2_from(in, in(pred(in, in, out, mdi, muo) is det), in, in, out,
    mdi, muo) is det.
:- mode foldl2_from(in, in(pred(in, in, out, di, uo) is det), in, in, out, di,
    uo) is det.
:- mode foldl2_from(in, in(pred(in, in, out, in, out) is semidet), in, in, out,
    in, out) is semidet.
:- mode foldl2_from(in, in(pred(in, in, out, mdi, muo) is semidet), in, in,
    out, mdi, muo) is semidet.
:- mode foldl2_from(in, in(pred(in, in, out, di, uo) is semidet), in, in, out,
    di, uo) is semidet.

foldl2_from(Index, Step, Array, !A, !B) :-
    ( if Index < size(Array) then
        Step(get(Array, Index), !A, !B),
        foldl2_from(Index + 1, Step, Array, !A, !B)
    else
        true
    ).

foldl3(Step, Array, !A, !B, !C) :-
    foldl3_from(0, Step, Array, !A, !B, !C).

:- pred foldl3_from(int, pred(T1, T2, T2, T3, T3, T4, T4), array(T1), T2, T2,
    T3, T3, T4, T4).
:- mode foldl3_from(in, in(pred(in, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out) is det.
:- mode foldl3_from(in, in(pred(in, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, mdi, muo) is det.
:- mode foldl3_from(in, in(pred(in, in, out, in, out, di, uo) is det), in, in,
    out, in, out, di, uo) is det.
:- mode foldl3_from(in, in(pred(in, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out) is semidet.
:- mode foldl3_from(in, in(pred(in, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldl3_from(in, in(pred(in, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, di, uo) is semidet.

foldl3_from(Index, Step, Array, !A, !B, !C) :-
    ( if Index < size(Array) then
        Step(get(Array, Index), !A, !B, !C),
        foldl3_from(Index + 1, Step, Array, !A, !B, !C)
    else
        true
    ).

foldl4(Step, Array, !A, !B, !C, !D) :-
    foldl4_from(0, Step, Array, !A, !B, !C, !D).

:- pred foldl4_from(int, pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), array(T1),
    T2, T2, T3, T3, T4, T4, T5, T5).
:- mode foldl4_from(in, in(pred(in, in, out, in, out, in, out, in, out)
    is det), in, in, out, in, out, in, out, in, out) is det.
:- mode foldl4_from(in, in(pred(in, in, out, in, out, in, out, mdi, muo)
    is det), in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl4_from(in, in(pred(in, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldl4_from(in, in(pred(in, in, out, in, out, in, out, in, out)
    is semidet), in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldl4_from(in, in(pred(in, in, out, in, out, in, out, mdi, muo)
    is semidet), in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldl4_from(in, in(pred(in, in, out, in, out, in, out, di, uo)
    is semidet), in, in, out, in, out, in, out, di, uo) is semidet.

foldl4_from(Index, Step, Array, !A, !B, !C, !D) :-
    ( if Index < size(Array) then
        Step(get(Array, Index), !A, !B, !C, !D),
        foldl4_from(Index + 1, Step, Array, !A, !B, !C, !D)
    else
        true
    ).

foldl5(Step, Array, !A, !B, !C, !D, !E) :-
    foldl5_from(0, Step, Array, !A, !B, !C, !D, !E).

:- pred foldl5_from(int, pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    array(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode foldl5_from(in, in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldl5_from(in, in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldl5_from(in, in(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldl5_from(in, in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldl5_from(in, in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldl5_from(in, in(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.

foldl5_from(Index, Step, Array, !A, !B, !C, !D, !E) :-
    ( if Index < size(Array) then
        Step(get(Array, Index), !A, !B, !C, !D, !E),
        foldl5_from(Index + 1, Step, Array, !A, !B, !C, !D, !E)
    else
        true
    ).

foldr(Step, Array, !A) :-
    foldr_from(max(Array), Step, Array, !A).

:- pred foldr_from(int, pred(T1, T2, T2), array(T1), T2, T2).
:- mode foldr_from(in, in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr_from(in, in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr_from(in, in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr_from(in, in(pred(in, in, out) is semidet), in, in, out)
    is semidet.
:- mode foldr_from(in, in(pred(in, mdi, muo) is semidet), in, mdi, muo)
    is semidet.
:- mode foldr_from(in, in(pred(in, di, uo) is semidet), in, di, uo) is semidet.

foldr_from(Index, Step, Array, !A) :-
    ( if Index >= 0 then
        Step(get(Array, Index), !A),
        foldr_from(Index - 1, Step, Array, !A)
    else
        true
    ).

foldr2(Step, Array, !A, !B) :-
    foldr2_from(max(Array), Step, Array, !A, !B).

:- pred foldr2_from(int, pred(T1, T2, T2, T3, T3), array(T1), T2, T2, T3, T3).
:- mode foldr2_from(in, in(pred(in, in, out, in, out) is det), in, in, out, in,
    out) is det.
:- mode foldr2_from(in, in(pred(in, in, out, mdi, muo) is det), in, in, out,
    mdi, muo) is det.
:- mode foldr2_from(in, in(pred(in, in, out, di, uo) is det), in, in, out, di,
    uo) is det.
:- mode foldr2_from(in, in(pred(in, in, out, in, out) is semidet), in, in, out,
    in, out) is semidet.
:- mode foldr2_from(in, in(pred(in, in, out, mdi, muo) is semidet), in, in,
    out, mdi, muo) is semidet.
:- mode foldr2_from(in, in(pred(in, in, out, di, uo) is semidet), in, in, out,
    di, uo) is semidet.

foldr2_from(Index, Step, Array, !A, !B) :-
    ( if Index >= 0 then
        Step(get(Array, Index), !A, !B),
        foldr2_from(Index - 1, Step, Array, !A, !B)
    else
        true
    ).

foldr3(Step, Array, !A, !B, !C) :-
    foldr3_from(max(Array), Step, Array, !A, !B, !C).

:- pred foldr3_from(int, pred(T1, T2, T2, T3, T3, T4, T4), array(T1), T2, T2,
    T3, T3, T4, T4).
:- mode foldr3_from(in, in(pred(in, in, out, in, out, in, out) is det), in, in,
    out, in, out, in, out) is det.
:- mode foldr3_from(in, in(pred(in, in, out, in, out, mdi, muo) is det), in,
    in, out, in, out, mdi, muo) is det.
:- mode foldr3_from(in, in(pred(in, in, out, in, out, di, uo) is det), in, in,
    out, in, out, di, uo) is det.
:- mode foldr3_from(in, in(pred(in, in, out, in, out, in, out) is semidet), in,
    in, out, in, out, in, out) is semidet.
:- mode foldr3_from(in, in(pred(in, in, out, in, out, mdi, muo) is semidet),
    in, in, out, in, out, mdi, muo) is semidet.
:- mode foldr3_from(in, in(pred(in, in, out, in, out, di, uo) is semidet), in,
    in, out, in, out, di, uo) is semidet.

foldr3_from(Index, Step, Array, !A, !B, !C) :-
    ( if Index >= 0 then
        Step(get(Array, Index), !A, !B, !C),
        foldr3_from(Index - 1, Step, Array, !A, !B, !C)
    else
        true
    ).

foldr4(Step, Array, !A, !B, !C, !D) :-
    foldr4_from(max(Array), Step, Array, !A, !B, !C, !D).

:- pred foldr4_from(int, pred(T1, T2, T2, T3, T3, T4, T4, T5, T5), array(T1),
    T2, T2, T3, T3, T4, T4, T5, T5).
:- mode foldr4_from(in, in(pred(in, in, out, in, out, in, out, in, out)
    is det), in, in, out, in, out, in, out, in, out) is det.
:- mode foldr4_from(in, in(pred(in, in, out, in, out, in, out, mdi, muo)
    is det), in, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr4_from(in, in(pred(in, in, out, in, out, in, out, di, uo) is det),
    in, in, out, in, out, in, out, di, uo) is det.
:- mode foldr4_from(in, in(pred(in, in, out, in, out, in, out, in, out)
    is semidet), in, in, out, in, out, in, out, in, out) is semidet.
:- mode foldr4_from(in, in(pred(in, in, out, in, out, in, out, mdi, muo)
    is semidet), in, in, out, in, out, in, out, mdi, muo) is semidet.
:- mode foldr4_from(in, in(pred(in, in, out, in, out, in, out, di, uo)
    is semidet), in, in, out, in, out, in, out, di, uo) is semidet.

foldr4_from(Index, Step, Array, !A, !B, !C, !D) :-
    ( if Index >= 0 then
        Step(get(Array, Index), !A, !B, !C, !D),
        foldr4_from(Index - 1, Step, Array, !A, !B, !C, !D)
    else
        true
    ).

foldr5(Step, Array, !A, !B, !C, !D, !E) :-
    foldr5_from(max(Array), Step, Array, !A, !B, !C, !D, !E).

:- pred foldr5_from(int, pred(T1, T2, T2, T3, T3, T4, T4, T5, T5, T6, T6),
    array(T1), T2, T2, T3, T3, T4, T4, T5, T5, T6, T6).
:- mode foldr5_from(in, in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is det), in, in, out, in, out, in, out, in, out, in, out) is det.
:- mode foldr5_from(in, in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is det), in, in, out, in, out, in, out, in, out, mdi, muo) is det.
:- mode foldr5_from(in, in(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is det), in, in, out, in, out, in, out, in, out, di, uo) is det.
:- mode foldr5_from(in, in(pred(in, in, out, in, out, in, out, in, out, in,
    out) is semidet), in, in, out, in, out, in, out, in, out, in, out)
    is semidet.
:- mode foldr5_from(in, in(pred(in, in, out, in, out, in, out, in, out, mdi,
    muo) is semidet), in, in, out, in, out, in, out, in, out, mdi, muo)
    is semidet.
:- mode foldr5_from(in, in(pred(in, in, out, in, out, in, out, in, out, di, uo)
    is semidet), in, in, out, in, out, in, out, in, out, di, uo) is semidet.

foldr5_from(Index, Step, Array, !A, !B, !C, !D, !E) :-
    ( if Index >= 0 then
        Step(get(Array, Index), !A, !B, !C, !D, !E),
        foldr5_from(Index - 1, Step, Array, !A, !B, !C, !D, !E)
    else
        true
    ).

:- pred check_sizes(string::in, array(T1)::in, array(T2)::in) is det.

check_sizes(Where, Left, Right) :-
    ( if size(Left) = size(Right) : int then
        true
    else
        unexpected(Where, "mismatched array sizes")
    ).

foldl_corresponding(Step, Left, Right, !A) :-
    check_sizes($pred, Left, Right),
    foldl_pairs_from(0, Step, Left, Right, !A).

:- pred foldl_pairs_from(int, pred(T1, T2, T3, T3), array(T1), array(T2), T3,
    T3).
:- mode foldl_pairs_from(in, in(pred(in, in, in, out) is det), in, in, in, out)
    is det.
:- mode foldl_pairs_from(in, in(pred(in, in, mdi, muo) is det), in, in, mdi,
    muo) is det.
:- mode foldl_pairs_from(in, in(pred(in, in, di, uo) is det), in, in, di, uo)
    is det.
:- mode foldl_pairs_from(in, in(pred(in, in, in, out) is semidet), in, in, in,
    out) is semidet.
:- mode foldl_pairs_from(in, in(pred(in, in, mdi, muo) is semidet), in, in,
    mdi, muo) is semidet.
:- mode foldl_pairs_from(in, in(pred(in, in, di, uo) is semidet), in, in, di,
    uo) is semidet.

foldl_pairs_from(Index, Step, Left, Right, !A) :-
    ( if Index < size(Left) then
        Step(get(Left, Index), get(Right, Index), !A),
        foldl_pairs_from(Index + 1, Step, Left, Right, !A)
    else
        true
    ).

foldl2_corresponding(Step, Left, Right, !A, !B) :-
    check_sizes($pred, Left, Right),
    foldl2_pairs_from(0, Step, Left, Right, !A, !B).

:- pred foldl2_pairs_from(int, pred(T1, T2, T3, T3, T4, T4), array(T1),
    array(T2), T3, T3, T4, T4).
:- mode foldl2_pairs_from(in, in(pred(in, in, in, out, in, out) is det), in,
    in, in, out, in, out) is det.
:- mode foldl2_pairs_from(in, in(pred(in, in, in, out, mdi, muo) is det), in,
    in, in, out, mdi, muo) is det.
:- mode foldl2_pairs_from(in, in(pred(in, in, in, out, di, uo) is det), in, in,
    in, out, di, uo) is det.
:- mode foldl2_pairs_from(in, in(pred(in, in, in, out, in, out) is semidet),
    in, in, in, out, in, out) is semidet.
:- mode foldl2_pairs_from(in, in(pred(in, in, in, out, mdi, muo) is semidet),
    in, in, in, out, mdi, muo) is semidet.
:- mode foldl2_pairs_from(in, in(pred(in, in, in, out, di, uo) is semidet), in,
    in, in, out, di, uo) is semidet.

foldl2_pairs_from(Index, Step, Left, Right, !A, !B) :-
    ( if Index < size(Left) then
        Step(get(Left, Index), get(Right, Index), !A, !B),
        foldl2_pairs_from(Index + 1, Step, Left, Right, !A, !B)
    else
        true
    ).

map_foldl(Step, Array, Mapped, !A) :-
    map_foldl_from(0, Step, Array, blank($pred, size(Array)), Mapped, !A).

:- pred map_foldl_from(int, pred(T1, T2, T3, T3), array(T1), array(T2),
    array(T2), T3, T3).
:- mode map_foldl_from(in, in(pred(in, out, in, out) is det), in, array_di,
    array_uo, in, out) is det.
:- mode map_foldl_from(in, in(pred(in, out, mdi, muo) is det), in, array_di,
    array_uo, mdi, muo) is det.
:- mode map_foldl_from(in, in(pred(in, out, di, uo) is det), in, array_di,
    array_uo, di, uo) is det.
:- mode map_foldl_from(in, in(pred(in, out, in, out) is semidet), in, array_di,
    array_uo, in, out) is semidet.

map_foldl_from(Index, Step, Array, !Mapped, !A) :-
    ( if Index < size(Array) then
        Step(get(Array, Index), Element, !A),
        !:Mapped = put(!.Mapped, Index, Element),
        map_foldl_from(Index + 1, Step, Array, !Mapped, !A)
    else
        true
    ).

map_corresponding_foldl(Step, Left, Right, Mapped, !A) :-
    check_sizes($pred, Left, Right),
    map_pairs_from(0, Step, Left, Right, blank($pred, size(Left)), Mapped, !A).

:- pred map_pairs_from(int, pred(T1, T2, T3, T4, T4), array(T1), array(T2),
    array(T3), array(T3), T4, T4).
:- mode map_pairs_from(in, in(pred(in, in, out, in, out) is det), in, in,
    array_di, array_uo, in, out) is det.
:- mode map_pairs_from(in, in(pred(in, in, out, mdi, muo) is det), in, in,
    array_di, array_uo, mdi, muo) is det.
:- mode map_pairs_from(in, in(pred(in, in, out, di, uo) is det), in, in,
    array_di, array_uo, di, uo) is det.
:- mode map_pairs_from(in, in(pred(in, in, out, in, out) is semidet), in, in,
    array_di, array_uo, in, out) is semidet.
:- mode map_pairs_from(in, in(pred(in, in, out, mdi, muo) is semidet), in, in,
    array_di, array_uo, mdi, muo) is semidet.
:- mode map_pairs_from(in, in(pred(in, in, out, di, uo) is semidet), in, in,
    array_di, array_uo, di, uo) is semidet.

map_pairs_from(Index, Step, Left, Right, !Mapped, !A) :-
    ( if Index < size(Left) then
        Step(get(Left, Index), get(Right, Index), Element, !A),
        !:Mapped = put(!.Mapped, Index, Element),
        map_pairs_from(Index + 1, Step, Left, Right, !Mapped, !A)
    else
        true
    ).

array_to_doc(Array) = pretty_printer.array_to_doc(Array).

% Names from earlier releases.
least_index(Array) = array.min(Array).
greatest_index(Array) = array.max(Array).
bsearch(Array, Wanted, Order) =
    ( if binary_search(Order, Array, Wanted, Index) then
        maybe.yes(Index)
    else
        maybe.no
    ).
bsearch(Array, Wanted, Compare, Found) :-
    Order = (func(A, B) = Result :- Compare(A, B, Result)),
    Found = bsearch(Array, Wanted, Order).
random_permutation(Array, array.from_list(Shuffled), !Supply) :-
    random.permutation(array.to_list(Array), Shuffled, !Supply).
