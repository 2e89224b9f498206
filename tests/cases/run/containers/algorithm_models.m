% Graphs, partitions, edits and bit buffers against their definitions.

:- module algorithm_models.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module assoc_list, edit_seq, int, list, pair, set, steps.
:- use_module bit_buffer, bit_buffer.read, bit_buffer.write, digraph.
:- use_module edit_distance, eqvclass, stream, uint.

main(!IO) :-
    agree("digraph", graph_step, [], !IO),
    agree("eqvclass", partition_step, [], !IO),
    agree("edits", edit_step, {[], []}, !IO),
    agree("bit_buffer", bits_step, [], !IO).

:- func closure(assoc_list(int, int)) = assoc_list(int, int).

closure(Edges) = ( if More = Edges then Edges else closure(More) ) :-
    Onward = (func(A - B) =
        list.filter_map(func(C - D) = A - D is semidet :- B = C, Edges)),
    More = sort_and_remove_dups(condense([Edges | list.map(Onward, Edges)])).

:- pred graph_step(int::in, int::in,
    assoc_list(int, int)::in, assoc_list(int, int)::out) is semidet.

graph_step(Choice, X, Old, Edges) :-
    Edges = [(Choice mod 6) - (X mod 6) | take_upto(4, Old)],
    Paths = closure(Edges),
    Graph = digraph.from_assoc_list(Edges),
    sort(digraph.to_assoc_list(digraph.tc(Graph))) = Paths,
    Cliques = digraph.atsort(Graph),
    Place = (func(Vertex) = length(take_while_not(Has, Cliques)) :-
        Has = (pred(Clique::in) is semidet :- set.contains(Clique, Vertex))),
    list.all_true((pred((A - B)::in) is semidet :-
        ( if list.member(B - A, Paths) then Place(A) = Place(B)
        else Place(A) < Place(B) )), Edges),
    ( if list.member(V - V, Paths) then
        not digraph.is_dag(Graph)
    else
        digraph.is_dag(Graph)
    ).

:- pred partition_step(int::in, int::in,
    assoc_list(int, int)::in, assoc_list(int, int)::out) is semidet.

partition_step(Choice, X, Old, Edges) :-
    Edges = [Choice - (X mod 8) | take_upto(2, Old)],
    Paths = closure(Edges ++ reverse_members(Edges)),
    assoc_list.foldl(eqvclass.ensure_equivalence, Edges, eqvclass.init, Classes),
    Same = (pred(Y::in) is semidet :- eqvclass.same_eqvclass(Classes, Choice, Y)),
    Joined = (pred(Y::in) is semidet :- list.member(Choice - Y, Paths)),
    list.filter(Same, 0 .. 7, list.filter(Joined, 0 .. 7)).

    % Deleting costs 2, inserting 3, replacing 4, and swapping as given.
:- func distance(int, list(int), list(int)) = int.

distance(Swap, As, Bs) =
    ( if As = [A | RestA], Bs = [B | RestB] then
        list.foldl(func(P, Q) = min(P, Q), [
            2 + distance(Swap, RestA, Bs),
            3 + distance(Swap, As, RestB),
            ( if RestA = [B | C], RestB = [A | D] then
                Swap + distance(Swap, C, D) else 99 )
        ], ( if A = B then 0 else 4 ) + distance(Swap, RestA, RestB))
    else
        2 * length(As) + 3 * length(Bs)
    ).

:- pred edit_step(int::in, int::in, {list(int), list(int)}::in,
    {list(int), list(int)}::out) is semidet.

edit_step(Choice, X, {OldA, OldB}, {As, Bs}) :-
    As = take_upto(X mod 4, [Choice mod 3 | OldA]),
    Bs = take_upto(3, [X mod 3 | OldB]),
    Costs = edit_distance.edit_params(2u, 3u, func(_, _) = 4u, 1u),
    edit_distance.find_edit_distance(Costs, As, Bs, Distance),
    uint.cast_to_int(Distance) = distance(1, As, Bs),
    find_shortest_edit_seq(edit_params(2u, 3u, 4u), As, Bs, Edits),
    Price = (func(Edit, Sum) = Sum +
        ( if Edit = delete(_) then 2 else if Edit = insert(_, _) then 3 else 4 )),
    list.foldl(Price, Edits, 0) = distance(99, As, Bs),
    find_diff_seq(As, Edits, Diff),
    Side = (func(Items, Mark) = list.filter_map(
        (func(Item) = Y is semidet :-
            ( Item = unchanged(Y) ; Item = deleted(Y) ; Item = inserted(Y) ),
            Item \= Mark(Y)), Items)),
    Side(Diff, func(Y) = inserted(Y)) = As,
    Side(Diff, func(Y) = deleted(Y)) = Bs,
    find_change_hunks(1u, Diff, Hunks),
    list.all_true((pred(change_hunk(_, _, Start, Length, Part)::in) is semidet :-
        drop(uint.cast_to_int(Start) - 1, Bs, Tail),
        take(uint.cast_to_int(Length), Tail, Side(Part, func(Y) = deleted(Y)))),
        Hunks).

:- pred bits_step(int::in, int::in,
    assoc_list(int, int)::in, assoc_list(int, int)::out) is semidet.

bits_step(Choice, X, Old, Fields) :-
    Width = Choice * 8 + X mod 8,
    Fields = [((X * 48271 * 48271 * 48271) /\ \ (-1 << Width)) - Width |
        take_upto(3, Old)],
    assoc_list.foldl(bit_buffer.write.put_bits, Fields,
        bit_buffer.write.new_bitmap_builder(8), Written),
    Bitmap = bit_buffer.write.finalize_to_bitmap(Written),
    Read = (pred(Word::in, Count::in, !.Buffer::in, !:Buffer::out) is semidet :-
        bit_buffer.read.get_bits(64 - Count, Count, 0, Word, Count, stream.ok,
            !Buffer)),
    assoc_list.foldl(Read, Fields, bit_buffer.read.new_bitmap_reader(Bitmap), Rest),
    bit_buffer.read.buffer_status(stream.eof, Rest, _).
