% How far apart two sequences are, counting deletions, insertions, replacements
% and swaps of neighbours. One comparison takes O(m * n) time.

:- module edit_distance.
:- interface.

:- import_module char.
:- import_module list.

    % What each kind of edit costs. A replacement's cost may depend on the two
    % items.
:- type edit_params(T)
    --->    edit_params(cost_of_delete :: uint, cost_of_insert :: uint,
                cost_of_replace :: (func(T, T) = uint),
                cost_of_transpose :: uint).

    % The least cost of turning the first sequence into the second.
:- pred find_edit_distance(edit_params(T)::in, list(T)::in, list(T)::in,
    uint::out) is det.

    % The least distance from the source to a target, and the targets at that
    % distance, in order. There must be a target.
:- pred find_closest_seqs(edit_params(T)::in, list(T)::in, list(list(T))::in,
    uint::out, list(T)::out, list(list(T))::out) is det.
:- pred find_closest_strings(edit_params(char)::in, string::in,
    list(string)::in, uint::out, string::out, list(string)::out) is det.

    % The same among the targets within a given distance. Fails if there is
    % none.
:- pred find_best_close_enough_seqs(edit_params(T)::in, list(T)::in,
    list(list(T))::in, uint::in, uint::out, list(T)::out, list(list(T))::out)
    is semidet.
:- pred find_best_close_enough_strings(edit_params(char)::in, string::in,
    list(string)::in, uint::in, uint::out, string::out, list(string)::out)
    is semidet.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module require.
:- import_module string.
:- import_module uint.

find_edit_distance(Params, Source, Target, Distance) :-
    ( if distance_within(Params, max_uint, Source, Target, Found) then
        Distance = Found
    else
        unexpected($pred, "the distance is too large")
    ).

:- pred distance_within(edit_params(T)::in, uint::in, list(T)::in, list(T)::in,
    uint::out) is semidet.

distance_within(Params, Limit, Source, Target, Distance) :-
    Insert = (pred(_::in, New::out, Old::in, New::out) is det :-
        New = Old + Params ^ cost_of_insert),
    list.map_foldl(Insert, Target, Costs, 0u, _),
    Row = rows(Params, Limit, Source, Target, no_row, [0u | Costs]),
    list.last(Row, Distance),
    Distance =< Limit.

    % The latest item of the source, and the row from before it. A row has the
    % distances from a prefix of the source to each prefix of the target.
:- type earlier(T)
    --->    no_row
    ;       earlier(T, list(uint)).

    % The last row. Fails once no later one can come within the limit.
:- func rows(edit_params(T), uint, list(T), list(T), earlier(T), list(uint)) =
    list(uint) is semidet.

rows(_, _, [], _, _, Row) = Row.
rows(Params, Limit, [X | Xs], Target, Earlier, Above) = Last :-
    Above = [Corner | _],
    Start = Corner + Params ^ cost_of_delete,
    Swaps = swaps(X, Target, Earlier),
    Row = [Start | cells(Params, X, Target, Above, Start, Swaps)],
    list.any_true((pred(Cost::in) is semidet :- Cost =< Limit), Row ++ Above),
    Last = rows(Params, Limit, Xs, Target, earlier(X, Above), Row).

    % For each item of the target, the cost before a swap that ends there, if
    % one can.
:- func swaps(T, list(T), earlier(T)) = list(list(uint)).

swaps(_, _, no_row) = [].
swaps(X, Target, earlier(Previous, Row)) =
    [[] | later_swaps(Previous, X, Target, Row)].

:- func later_swaps(T, T, list(T), list(uint)) = list(list(uint)).

later_swaps(Previous, X, Target, Row) =
    ( if Target = [A | Rest @ [B | _]], Row = [Cost | Costs] then
        [( if A = X, B = Previous then [Cost] else [] ) |
            later_swaps(Previous, X, Rest, Costs)]
    else
        []
    ).

:- func cells(edit_params(T), T, list(T), list(uint), uint, list(list(uint))) =
    list(uint).

cells(Params, X, Target, Above, Left, Swaps) = Cells :-
    ( if Target = [Y | Ys], Above = [Diagonal | Rest @ [Up | _]] then
        Params = edit_params(Delete, Insert, Replace, Transpose),
        Change = ( if X = Y then 0u else Replace(X, Y) ),
        Plain = min(Diagonal + Change, min(Up + Delete, Left + Insert)),
        ( if Swaps = [[Before] | _] then
            Cell = min(Plain, Before + Transpose)
        else
            Cell = Plain
        ),
        Later = ( if Swaps = [_ | Others] then Others else [] ),
        Cells = [Cell | cells(Params, X, Ys, Rest, Cell, Later)]
    else
        Cells = []
    ).

find_closest_seqs(Params, Source, Targets, Distance, First, Others) :-
    ( if closest(Params, Source, Targets, max_uint, Best, [], [Head | Tail]) then
        Distance = Best,
        First = Head,
        Others = Tail
    else
        unexpected($pred, "there are no targets")
    ).

find_best_close_enough_seqs(Params, Source, Targets, Limit, Distance, First,
        Others) :-
    closest(Params, Source, Targets, Limit, Distance, [], [First | Others]).

    % The targets found so far are at exactly the limit, the latest first.
:- pred closest(edit_params(T)::in, list(T)::in, list(list(T))::in,
    uint::in, uint::out, list(list(T))::in, list(list(T))::out) is det.

closest(_, _, [], !Limit, Found, reverse(Found)).
closest(Params, Source, [Target | Targets], !Limit, !Found) :-
    ( if distance_within(Params, !.Limit, Source, Target, Distance) then
        !:Found = [Target | ( if Distance = !.Limit then !.Found else [] )],
        !:Limit = Distance
    else
        true
    ),
    closest(Params, Source, Targets, !Limit, !Found).

find_closest_strings(Params, Source, Targets, Distance, First, Others) :-
    find_closest_seqs(Params, to_char_list(Source),
        list.map(to_char_list, Targets), Distance, Head, Tail),
    First = from_char_list(Head),
    Others = list.map(from_char_list, Tail).

find_best_close_enough_strings(Params, Source, Targets, Limit, Distance, First,
        Others) :-
    find_best_close_enough_seqs(Params, to_char_list(Source),
        list.map(to_char_list, Targets), Limit, Distance, Head, Tail),
    First = from_char_list(Head),
    Others = list.map(from_char_list, Tail).
