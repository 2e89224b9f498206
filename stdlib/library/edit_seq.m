% The cheapest edits that turn one sequence into another, and their display as
% a unified diff. Finding them takes O(m * n) time.

:- module edit_seq.
:- interface.

:- import_module list.

    % Edits in order. Each names a position in the original sequence, counted
    % from 1; an insertion goes after it.
:- type edit_seq(T) == list(edit(T)).
:- type edit(T)
    --->    delete(uint)
    ;       insert(uint, T)
    ;       replace(uint, T).

    % What each kind of edit costs.
:- type edit_params
    --->    edit_params(cost_of_delete :: uint, cost_of_insert :: uint,
                cost_of_replace :: uint).

    % The cheapest edits from the first sequence to the second.
:- pred find_shortest_edit_seq(edit_params::in, list(T)::in, list(T)::in,
    edit_seq(T)::out) is det.

    % The items of both sequences, each with its fate.
:- type diff_seq(T) == list(diff(T)).
:- type diff(T)
    --->    unchanged(T)
    ;       deleted(T)
    ;       inserted(T).

    % Shows edits on the sequence that they start from. In each run of changes,
    % the deletions come first.
:- pred find_diff_seq(list(T)::in, edit_seq(T)::in, diff_seq(T)::out) is det.

    % A part of a diff, with its start and length in each sequence.
:- type change_hunk(T)
    --->    change_hunk(ch_seq_a_start :: uint, ch_seq_a_length :: uint,
                ch_seq_b_start :: uint, ch_seq_b_length :: uint,
                ch_diff :: diff_seq(T)).

    % The changed parts of a diff, each with up to so many unchanged items on
    % either side. That number must not be zero.
:- pred find_change_hunks(uint::in, diff_seq(T)::in, list(change_hunk(T))::out)
    is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module require.
:- import_module uint.

    % The cost of some edits, and those edits, the latest first.
:- type route(T)
    --->    route(cost :: uint, edits :: list(edit(T))).

:- func extend(route(T), uint, edit(T)) = route(T).

extend(route(Cost, Edits), Price, Edit) = route(Cost + Price, [Edit | Edits]).

:- func cheaper(route(T), route(T)) = route(T).

cheaper(A, B) = ( if A ^ cost =< B ^ cost then A else B ).

find_shortest_edit_seq(Params, Source, Target, reverse(Edits)) :-
    Insert = (pred(Y::in, New::out, Old::in, New::out) is det :-
        New = extend(Old, Params ^ cost_of_insert, insert(0u, Y))),
    list.map_foldl(Insert, Target, Routes, route(0u, []), _),
    list.foldl2(next_row(Params, Target), Source, 1u, _,
        [route(0u, []) | Routes], Row),
    det_last(Row, route(_, Edits)).

    % A row has the best routes from a prefix of the source to each prefix of
    % the target.
:- pred next_row(edit_params::in, list(T)::in, T::in, uint::in, uint::out,
    list(route(T))::in, list(route(T))::out) is det.

next_row(Params, Target, X, At, At + 1u, Above, [Start | Cells]) :-
    Start = extend(det_head(Above), Params ^ cost_of_delete, delete(At)),
    Cells = cells(Params, At, X, Target, Above, Start).

:- func cells(edit_params, uint, T, list(T), list(route(T)), route(T)) =
    list(route(T)).

cells(Params, At, X, Target, Above, Left) = Cells :-
    ( if Target = [Y | Ys], Above = [Diagonal | Rest @ [Up | _]] then
        Params = edit_params(Delete, Insert, Replace),
        ( if X = Y then
            Cell = Diagonal
        else
            Cell = cheaper(extend(Left, Insert, insert(At, Y)),
                cheaper(extend(Up, Delete, delete(At)),
                    extend(Diagonal, Replace, replace(At, Y))))
        ),
        Cells = [Cell | cells(Params, At, X, Ys, Rest, Cell)]
    else
        Cells = []
    ).

find_diff_seq(Source, Edits, diff(1u, Source, Edits, [])).

    % Insertions wait, the latest first, until their run of changes ends.
:- func diff(uint, list(T), edit_seq(T), diff_seq(T)) = diff_seq(T).

diff(At, Source, Edits, Waiting) =
    ( if Edits = [insert(After, Y) | Rest], After < At then
        diff(At, Source, Rest, [inserted(Y) | Waiting])
    else if Source = [X | Xs] then
        ( if Edits = [delete(At) | Rest] then
            [deleted(X) | diff(At + 1u, Xs, Rest, Waiting)]
        else if Edits = [replace(At, Y) | Rest] then
            [deleted(X) | diff(At + 1u, Xs, Rest, [inserted(Y) | Waiting])]
        else
            reverse(Waiting) ++ [unchanged(X) | diff(At + 1u, Xs, Edits, [])]
        )
    else
        reverse(Waiting)
    ).

find_change_hunks(Context, Diff, Hunks) :-
    ( if Context = 0u then
        unexpected($pred, "A context size must be strictly positive.")
    else
        Hunks = hunks(Context, 1u, 1u, Diff)
    ).

:- func hunks(uint, uint, uint, diff_seq(T)) = list(change_hunk(T)).

hunks(Context, AtA, AtB, Diff) = Hunks :-
    take_while(is_unchanged, Diff, Same, Changed),
    ( if Changed = [] then
        Hunks = []
    else
        Skipped = ulength(Same) - min(Context, ulength(Same)),
        det_drop(cast_to_int(Skipped), Same, Lead),
        hunk_body(Context, Changed, Body, Rest),
        Items = Lead ++ Body,
        IsNew = (pred(inserted(_)::in) is semidet),
        IsOld = (pred(deleted(_)::in) is semidet),
        LengthA = ulength(negated_filter(IsNew, Items)),
        LengthB = ulength(negated_filter(IsOld, Items)),
        StartA = AtA + Skipped,
        StartB = AtB + Skipped,
        Hunks = [change_hunk(StartA, LengthA, StartB, LengthB, Items) |
            hunks(Context, StartA + LengthA, StartB + LengthB, Rest)]
    ).

    % Changes with the short gaps between them, and the context after them.
:- pred hunk_body(uint::in, diff_seq(T)::in, diff_seq(T)::out, diff_seq(T)::out)
    is det.

hunk_body(Context, Diff, Changes ++ Tail, Rest) :-
    take_while_not(is_unchanged, Diff, Changes, After),
    take_while(is_unchanged, After, Gap, Later),
    ( if Later = [_ | _], ulength(Gap) =< 2u * Context then
        hunk_body(Context, Later, More, Rest),
        Tail = Gap ++ More
    else
        split_upto(cast_to_int(Context), After, Tail, Rest)
    ).

:- pred is_unchanged(diff(T)::in) is semidet.

is_unchanged(unchanged(_)).
