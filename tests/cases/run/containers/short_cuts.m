% Operations that take a short cut for some sizes or orders, on both sides of
% each boundary. Every line counts the disagreements with a plainer method.

:- module short_cuts.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module int, list, pair, solutions, string.
:- use_module array2d, map, set, string.builder, version_array.

main(!IO) :-
    report("sorting", sorts, solutions(word(6)), !IO),
    report("sets", finds_and_inserts, 0 .. 26, !IO),
    report("builder", builds, [0, 1, 255, 256, 257, 512, 513, 1000], !IO),
    report("old versions", keeps_versions, [1, 9, 10, 11, 40], !IO),
    report("grid bounds", bounded, [min_int, -1, 0, 1, 2, 3, max_int], !IO),
    Map = map.from_corresponding_lists(1 .. 60, 1 .. 60),
    unsorted_solutions((pred(K::out) is nondet :- map.member(Map, K, K)), Keys),
    report("members", unify(reverse(1 .. 60)), [Keys], !IO).

:- pred report(string::in, pred(T)::in(pred(in) is semidet), list(T)::in,
    io::di, io::uo) is det.

report(Name, Test, Inputs, !IO) :-
    Wrong = length(negated_filter(Test, Inputs)),
    format("%s: %d wrong of %d\n", [s(Name), i(Wrong), i(length(Inputs))], !IO).

    % Only the first field counts, so the second shows which equal one was kept.
:- type keyed
    --->    keyed(int, int)
    where equality is same_key, comparison is compare_keys.

:- func fields(keyed) = pair(int).

fields(Keyed) = Key - Place :-
    promise_equivalent_solutions [Key, Place] Keyed = keyed(Key, Place).

:- pred same_key(keyed::in, keyed::in) is semidet.

same_key(A, B) :-
    fst(fields(A)) = fst(fields(B)).

:- pred compare_keys(comparison_result::uo, keyed::in, keyed::in) is det.

compare_keys(Result, A, B) :-
    compare(Result, fst(fields(A)), fst(fields(B))).

:- pred word(int::in, list(int)::out) is multi.

word(_, []).
word(Most, [Key | Keys]) :-
    Most > 0,
    member(Key, [1, 2, 3]),
    word(Most - 1, Keys).

:- pred sorts(list(int)::in) is semidet.

sorts(Keys) :-
    List = map_corresponding(func(K, N) = keyed(K, N), Keys, 1 .. length(Keys)),
    Groups = map(func(K) = filter(same_key(keyed(K, 0)), List), [1, 2, 3]),
    Stable = map(fields, condense(Groups)),
    map(fields, sort(List)) = Stable,
    map(fields, sort(ordering, List)) = Stable,
    map(fields, sort_and_remove_dups(List)) =
        map(fields, condense(map(take_upto(1), Groups))).

:- pred finds_and_inserts(int::in) is semidet.

finds_and_inserts(Size) :-
    Evens = map(times(2), 1 .. Size),
    Set = set.from_list(Evens),
    all [X] (
        member(X, 0 .. 2 * Size + 2)
    => (
        ( set.contains(Set, X) <=> member(X, Evens) ),
        set.to_sorted_list(set.insert(Set, X)) = merge_and_remove_dups([X], Evens)
    )).

:- pred builds(int::in) is semidet.

builds(Count) :-
    Pieces = map(func(N) = from_int(N) ++ "é", 1 .. Count),
    foldl(string.builder.append_string, Pieces, string.builder.init, State),
    Whole = append_list(Pieces),
    Length = count_code_points(Whole),
    string.builder.to_string(State) = Whole,
    string.builder.total_num_code_points(State) = Length,
    string.builder.total_num_code_points_is_at_most(State, Length),
    not string.builder.total_num_code_points_is_at_most(State, Length - 1).

    % Reads the middle version until it has a copy, and then updates that.
:- pred keeps_versions(int::in) is semidet.

keeps_versions(Size) :-
    First = version_array.init(Size + 1, 0),
    Middle = version_array.'elem :='(0, First, 1),
    Last = fold_up(add_next(Middle), 1, Size, Middle),
    version_array.to_list(Last) = [1 | 1 .. Size],
    Branch = version_array.'elem :='(Size, Middle, -1),
    elements(Branch) = [1 | duplicate(Size - 1, 0)] ++ [-1],
    elements(Middle) = [1 | duplicate(Size, 0)],
    elements(First) = duplicate(Size + 1, 0),
    elements(Last) = [1 | 1 .. Size].

:- type versions == version_array.version_array(int).

:- func add_next(versions, int, versions) = versions.

add_next(Old, Index, New) =
    version_array.'elem :='(Index, New, version_array.lookup(Old, Index) + Index).

:- func elements(versions) = list(int).

elements(Version) =
    map(version_array.lookup(Version), 0 .. version_array.max(Version)).

:- pred bounded(int::in) is semidet.

bounded(Index) :-
    Grid = array2d.init(2, 3, 0),
    ( array2d.in_bounds(Grid, Index, 0) <=> member(Index, [0, 1]) ),
    ( array2d.in_bounds(Grid, 0, Index) <=> member(Index, [0, 1, 2]) ).
