% Directed graphs. Each vertex gets a key when it is added, and edges join keys.

:- module digraph.
:- interface.

:- import_module assoc_list.
:- import_module enum.
:- import_module list.
:- import_module map.
:- import_module pair.
:- import_module set.
:- import_module sparse_bitset.

    % A graph whose vertices are values of T.
:- type digraph(T).

    % Stands for a vertex, in its own graph only.
:- type digraph_key(T).
:- instance uenum(digraph_key(T)).
:- type digraph_key_set(T) == sparse_bitset(digraph_key(T)).

    % The graph with no vertices.
:- func init = digraph(T).
:- pred init(digraph(T)::out) is det.

    % The key of a vertex, which is added if it is new.
:- pred add_vertex(T::in, digraph_key(T)::out, digraph(T)::in, digraph(T)::out)
    is det.

    % Adds edges between keys, ignoring any that are present.
:- func add_edge(digraph_key(T), digraph_key(T), digraph(T)) = digraph(T).
:- pred add_edge(digraph_key(T)::in, digraph_key(T)::in, digraph(T)::in,
    digraph(T)::out) is det.
:- func add_assoc_list(assoc_list(digraph_key(T), digraph_key(T)), digraph(T)) =
    digraph(T).
:- pred add_assoc_list(assoc_list(digraph_key(T), digraph_key(T))::in,
    digraph(T)::in, digraph(T)::out) is det.

    % Adds two vertices, where new, and an edge from the first to the second.
:- func add_vertices_and_edge(T, T, digraph(T)) = digraph(T).
:- pred add_vertices_and_edge(T::in, T::in, digraph(T)::in, digraph(T)::out)
    is det.
:- func add_vertex_pair(pair(T), digraph(T)) = digraph(T).
:- pred add_vertex_pair(pair(T)::in, digraph(T)::in, digraph(T)::out) is det.

    % Drops edges, ignoring any that are absent.
:- func delete_edge(digraph_key(T), digraph_key(T), digraph(T)) = digraph(T).
:- pred delete_edge(digraph_key(T)::in, digraph_key(T)::in, digraph(T)::in,
    digraph(T)::out) is det.
:- func delete_assoc_list(assoc_list(digraph_key(T), digraph_key(T)),
    digraph(T)) = digraph(T).
:- pred delete_assoc_list(assoc_list(digraph_key(T), digraph_key(T))::in,
    digraph(T)::in, digraph(T)::out) is det.

    % The key of a vertex. If it is absent, search_key fails and lookup_key
    % throws.
:- pred search_key(digraph(T)::in, T::in, digraph_key(T)::out) is semidet.
:- func lookup_key(digraph(T), T) = digraph_key(T).
:- pred lookup_key(digraph(T)::in, T::in, digraph_key(T)::out) is det.

    % The vertex of a key.
:- func lookup_vertex(digraph(T), digraph_key(T)) = T.
:- pred lookup_vertex(digraph(T)::in, digraph_key(T)::in, T::out) is det.

    % The keys to which edges lead from this one.
:- func lookup_from(digraph(T), digraph_key(T)) = set(digraph_key(T)).
:- pred lookup_from(digraph(T)::in, digraph_key(T)::in,
    set(digraph_key(T))::out) is det.
:- func lookup_key_set_from(digraph(T), digraph_key(T)) = digraph_key_set(T).
:- pred lookup_key_set_from(digraph(T)::in, digraph_key(T)::in,
    digraph_key_set(T)::out) is det.

    % The keys from which edges lead to this one.
:- func lookup_to(digraph(T), digraph_key(T)) = set(digraph_key(T)).
:- pred lookup_to(digraph(T)::in, digraph_key(T)::in, set(digraph_key(T))::out)
    is det.
:- func lookup_key_set_to(digraph(T), digraph_key(T)) = digraph_key_set(T).
:- pred lookup_key_set_to(digraph(T)::in, digraph_key(T)::in,
    digraph_key_set(T)::out) is det.

    % An edge leads from the first key to the second.
:- pred is_edge(digraph(T), digraph_key(T), digraph_key(T)).
:- mode is_edge(in, in, out) is nondet.
:- mode is_edge(in, in, in) is semidet.
:- pred is_edge_rev(digraph(T), digraph_key(T), digraph_key(T)).
:- mode is_edge_rev(in, out, in) is nondet.
:- mode is_edge_rev(in, in, in) is semidet.

    % All the vertices.
:- func vertices(digraph(T)) = set(T).
:- pred vertices(digraph(T)::in, set(T)::out) is det.

    % The graph has no cycle.
:- pred is_dag(digraph(T)::in) is semidet.

    % The edges as pairs of vertices, or of keys.
:- func to_assoc_list(digraph(T)) = assoc_list(T, T).
:- pred to_assoc_list(digraph(T)::in, assoc_list(T, T)::out) is det.
:- func to_key_assoc_list(digraph(T)) = assoc_list(digraph_key(T),
    digraph_key(T)).
:- pred to_key_assoc_list(digraph(T)::in, assoc_list(digraph_key(T),
    digraph_key(T))::out) is det.
:- func from_assoc_list(assoc_list(T, T)) = digraph(T).
:- pred from_assoc_list(assoc_list(T, T)::in, digraph(T)::out) is det.

    % All the keys, or those reachable from one. Cycles apart, a key comes
    % after those to which it leads.
:- func dfs(digraph(T)) = list(digraph_key(T)).
:- pred dfs(digraph(T)::in, list(digraph_key(T))::out) is det.
:- func dfs(digraph(T), digraph_key(T)) = list(digraph_key(T)).
:- pred dfs(digraph(T)::in, digraph_key(T)::in, list(digraph_key(T))::out)
    is det.

    % The same, keeping out of a set of visited keys, and adding to it.
:- pred dfs(digraph(T)::in, digraph_key(T)::in, digraph_key_set(T)::in,
    digraph_key_set(T)::out, list(digraph_key(T))::out) is det.

    % The reverse of what dfs gives.
:- func dfsrev(digraph(T), digraph_key(T)) = list(digraph_key(T)).
:- pred dfsrev(digraph(T)::in, digraph_key(T)::in, list(digraph_key(T))::out)
    is det.
:- func dfsrev(digraph(T)) = list(digraph_key(T)).
:- pred dfsrev(digraph(T)::in, list(digraph_key(T))::out) is det.
:- pred dfsrev(digraph(T)::in, digraph_key(T)::in, digraph_key_set(T)::in,
    digraph_key_set(T)::out, list(digraph_key(T))::out) is det.

    % The vertices at the ends of all paths from one, itself included.
:- pred reachable_vertices_from(digraph(T)::in, T::in, set(T)::out) is det.

    % The graph with each edge turned round.
:- func inverse(digraph(T)) = digraph(T).
:- pred inverse(digraph(T)::in, digraph(T)::out) is det.

    % Has an edge for each edge of the first graph followed by one of the
    % second.
:- func compose(digraph(T), digraph(T)) = digraph(T).
:- pred compose(digraph(T)::in, digraph(T)::in, digraph(T)::out) is det.

    % The connected components, and the strongly connected ones.
:- func components(digraph(T)) = set(set(digraph_key(T))).
:- pred components(digraph(T)::in, set(set(digraph_key(T)))::out) is det.
:- func cliques(digraph(T)) = set(set(digraph_key(T))).
:- pred cliques(digraph(T)::in, set(set(digraph_key(T)))::out) is det.

    % The graph of the strongly connected components, and where each key went.
:- func reduced(digraph(T)) = digraph(set(T)).
:- pred reduced(digraph(T)::in, digraph(set(T))::out) is det.
:- pred reduced(digraph(T)::in, digraph(set(T))::out,
    map(digraph_key(T), digraph_key(set(T)))::out) is det.

    % The vertices with each edge's source before its target, or after it.
    % Fails if there is a cycle.
:- pred return_vertices_in_from_to_order(digraph(T)::in, list(T)::out)
    is semidet.
:- pred return_vertices_in_to_from_order(digraph(T)::in, list(T)::out)
    is semidet.
:- pred tsort(digraph(T)::in, list(T)::out) is semidet.

    % The same for the strongly connected components, which always succeeds.
:- func return_sccs_in_from_to_order(digraph(T)) = list(set(T)).
:- func return_sccs_in_to_from_order(digraph(T)) = list(set(T)).
:- func atsort(digraph(T)) = list(set(T)).
:- pred atsort(digraph(T)::in, list(set(T))::out) is det.

    % The graph with the fewest added edges that has the named property.
:- func symmetric_closure(digraph(T)) = digraph(T).
:- func sc(digraph(T)) = digraph(T).
:- pred sc(digraph(T)::in, digraph(T)::out) is det.
:- func transitive_closure(digraph(T)) = digraph(T).
:- func tc(digraph(T)) = digraph(T).
:- pred tc(digraph(T)::in, digraph(T)::out) is det.
:- func reflexive_transitive_closure(digraph(T)) = digraph(T).
:- func rtc(digraph(T)) = digraph(T).
:- pred rtc(digraph(T)::in, digraph(T)::out) is det.

    % Calls the first closure on each vertex, and then the second on the edges
    % that leave it.
:- pred traverse(digraph(T), pred(T, A, A), pred(T, T, A, A), A, A).
:- mode traverse(in, in(pred(in, di, uo) is det),
    in(pred(in, in, di, uo) is det), di, uo) is det.
:- mode traverse(in, in(pred(in, in, out) is det),
    in(pred(in, in, in, out) is det), in, out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- import_module require.
:- import_module uint.
:- use_module bimap.
:- use_module set_tree234.

:- type digraph_key(T)
    --->    digraph_key(uint).

:- instance uenum(digraph_key(T)) where [
    to_uint(digraph_key(Number)) = Number,
    from_uint(Number, digraph_key(Number))
    ].

:- type key_tree(T) == set_tree234.set_tree234(digraph_key(T)).

    % The neighbours of each key in one direction. A key with none may be absent.
:- type edges(T) == map(digraph_key(T), key_tree(T)).

:- type digraph(T)
    --->    digraph(
                next_number :: uint,
                key_table   :: bimap.bimap(T, digraph_key(T)),
                outgoing    :: edges(T),
                incoming    :: edges(T)
            ).

%---------------------------------------------------------------------------%
% Building

init = Graph :-
    init(Graph).

init(digraph(0u, bimap.init, map.init, map.init)).

add_vertex(Vertex, Key, Graph @ digraph(Next, Table, Out, In), Result) :-
    ( if search_key(Graph, Vertex, Known) then
        Key = Known,
        Result = Graph
    else
        Key = digraph_key(Next),
        Result = digraph(Next + 1u, bimap.det_insert(Table, Vertex, Key), Out, In)
    ).

add_edge(KeyA, KeyB, Graph) = Result :-
    add_edge(KeyA, KeyB, Graph, Result).

add_edge(From, To, digraph(Next, Table, Out, In), Result) :-
    map.set(From, set_tree234.insert(To, neighbours(Out, From)), Out, NewOut),
    map.set(To, set_tree234.insert(From, neighbours(In, To)), In, NewIn),
    Result = digraph(Next, Table, NewOut, NewIn).

delete_edge(KeyA, KeyB, Graph) = Result :-
    delete_edge(KeyA, KeyB, Graph, Result).

delete_edge(From, To, digraph(Next, Table, Out, In), Result) :-
    map.set(From, set_tree234.delete(To, neighbours(Out, From)), Out, NewOut),
    map.set(To, set_tree234.delete(From, neighbours(In, To)), In, NewIn),
    Result = digraph(Next, Table, NewOut, NewIn).

add_assoc_list(Pairs, Graph) = Result :-
    add_assoc_list(Pairs, Graph, Result).

add_assoc_list(Edges, !Graph) :-
    assoc_list.foldl(add_edge, Edges, !Graph).

delete_assoc_list(Pairs, Graph) = Result :-
    delete_assoc_list(Pairs, Graph, Result).

delete_assoc_list(Edges, !Graph) :-
    assoc_list.foldl(delete_edge, Edges, !Graph).

add_vertices_and_edge(ItemA, ItemB, Graph) = Result :-
    add_vertices_and_edge(ItemA, ItemB, Graph, Result).

add_vertices_and_edge(From, To, !Graph) :-
    add_vertex(From, FromKey, !Graph),
    add_vertex(To, ToKey, !Graph),
    add_edge(FromKey, ToKey, !Graph).

add_vertex_pair(Pair, Graph) = Result :-
    add_vertex_pair(Pair, Graph, Result).

add_vertex_pair(From - To, !Graph) :-
    add_vertices_and_edge(From, To, !Graph).

from_assoc_list(Pairs) = Graph :-
    from_assoc_list(Pairs, Graph).

from_assoc_list(Edges, Graph) :-
    assoc_list.foldl(add_vertices_and_edge, Edges, digraph.init, Graph).

%---------------------------------------------------------------------------%
% Reading

:- func neighbours(edges(T), digraph_key(T)) = key_tree(T).

neighbours(Edges, Key) =
    ( if map.search(Edges, Key, Keys) then Keys else set_tree234.init ).

:- func successors(digraph(T), digraph_key(T)) = list(digraph_key(T)).

successors(Graph, Key) =
    set_tree234.to_sorted_list(neighbours(Graph ^ outgoing, Key)).

:- func all_keys(digraph(T)) = list(digraph_key(T)).

all_keys(Graph) = bimap.coordinates(Graph ^ key_table).

:- func vertex_list(digraph(T), list(digraph_key(T))) = list(T).

vertex_list(Graph, Keys) =
    bimap.apply_reverse_map_to_list(Graph ^ key_table, Keys).

search_key(Graph, Vertex, Key) :-
    bimap.forward_search(Graph ^ key_table, Vertex, Key).

lookup_key(Graph, Item) = Key :-
    lookup_key(Graph, Item, Key).

lookup_key(Graph, Vertex, Key) :-
    ( if search_key(Graph, Vertex, Found) then
        Key = Found
    else
        unexpected($pred, "search for key failed")
    ).

lookup_vertex(Graph, Key) = Item :-
    lookup_vertex(Graph, Key, Item).

lookup_vertex(Graph, Key, Vertex) :-
    ( if bimap.reverse_search(Graph ^ key_table, Found, Key) then
        Vertex = Found
    else
        unexpected($pred, "search for vertex failed")
    ).

lookup_from(Graph, Key) = Set :-
    lookup_from(Graph, Key, Set).

lookup_from(Graph, Key, set.sorted_list_to_set(successors(Graph, Key))).

lookup_key_set_from(Graph, Key) = Keys :-
    lookup_key_set_from(Graph, Key, Keys).

lookup_key_set_from(Graph, Key, Keys) :-
    sparse_bitset.sorted_list_to_set(successors(Graph, Key), Keys).

lookup_to(Graph, Key) = Set :-
    lookup_to(Graph, Key, Set).

lookup_to(Graph, Key, lookup_from(inverse(Graph), Key)).

lookup_key_set_to(Graph, Key) = Keys :-
    lookup_key_set_to(Graph, Key, Keys).

lookup_key_set_to(Graph, Key, lookup_key_set_from(inverse(Graph), Key)).

is_edge(Graph, From, To) :-
    set_tree234.member(To, neighbours(Graph ^ outgoing, From)).

is_edge_rev(Graph, From, To) :-
    set_tree234.member(From, neighbours(Graph ^ incoming, To)).

vertices(Graph) = Set :-
    vertices(Graph, Set).

vertices(Graph, set.sorted_list_to_set(bimap.ordinates(Graph ^ key_table))).

to_key_assoc_list(Graph) = Pairs :-
    to_key_assoc_list(Graph, Pairs).

to_key_assoc_list(Graph, condense(list.map(edges_from(Graph), all_keys(Graph)))).

:- func edges_from(digraph(T), digraph_key(T)) = assoc_list(digraph_key(T)).

edges_from(Graph, From) =
    list.map(func(To) = pair(From, To), successors(Graph, From)).

to_assoc_list(Graph) = Pairs :-
    to_assoc_list(Graph, Pairs).

to_assoc_list(Graph, list.map(ToVertices, to_key_assoc_list(Graph))) :-
    ToVertices = (func(From - To) =
        pair(lookup_vertex(Graph, From), lookup_vertex(Graph, To))).

traverse(Graph, OnVertex, OnEdge, !Acc) :-
    traverse_keys(all_keys(Graph), Graph, OnVertex, OnEdge, !Acc).

:- pred traverse_keys(list(digraph_key(T)), digraph(T), pred(T, A, A),
    pred(T, T, A, A), A, A).
:- mode traverse_keys(in, in, in(pred(in, di, uo) is det),
    in(pred(in, in, di, uo) is det), di, uo) is det.
:- mode traverse_keys(in, in, in(pred(in, in, out) is det),
    in(pred(in, in, in, out) is det), in, out) is det.

traverse_keys([], _, _, _, !Acc).
traverse_keys([Key | Keys], Graph, OnVertex, OnEdge, !Acc) :-
    lookup_vertex(Graph, Key, Vertex),
    OnVertex(Vertex, !Acc),
    Targets = vertex_list(Graph, successors(Graph, Key)),
    Sources = duplicate(length(Targets), Vertex),
    foldl_corresponding(OnEdge, Sources, Targets, !Acc),
    traverse_keys(Keys, Graph, OnVertex, OnEdge, !Acc).

%---------------------------------------------------------------------------%
% Searching depth first

    % Puts each key that is newly reached, and is not in Barred, in front of
    % the keys to which it leads.
:- pred visit(digraph(T)::in, digraph_key_set(T)::in, digraph_key(T)::in,
    key_tree(T)::in, key_tree(T)::out,
    list(digraph_key(T))::in, list(digraph_key(T))::out) is det.

visit(Graph, Barred, Key, !Seen, !Order) :-
    ( if
        not sparse_bitset.contains(Barred, Key),
        set_tree234.insert_new(Key, !Seen)
    then
        list.foldl2(visit(Graph, Barred), successors(Graph, Key), !Seen, !Order),
        !:Order = [Key | !.Order]
    else
        true
    ).

:- func reached(digraph(T), list(digraph_key(T))) = list(digraph_key(T)).

reached(Graph, Starts) = Order :-
    list.foldl2(visit(Graph, sparse_bitset.init), Starts,
        set_tree234.init, _, [], Order).

dfsrev(Graph) = List :-
    dfsrev(Graph, List).

dfsrev(Graph, reached(Graph, all_keys(Graph))).

dfsrev(Graph, Key) = List :-
    dfsrev(Graph, Key, List).

dfsrev(Graph, Key, reached(Graph, [Key])).

dfsrev(Graph, Key, !Visited, Order) :-
    visit(Graph, !.Visited, Key, set_tree234.init, _, [], Order),
    sparse_bitset.insert_list(Order, !Visited).

dfs(Graph) = List :-
    dfs(Graph, List).

dfs(Graph, reverse(reached(Graph, all_keys(Graph)))).

dfs(Graph, Key) = List :-
    dfs(Graph, Key, List).

dfs(Graph, Key, reverse(reached(Graph, [Key]))).

dfs(Graph, Key, !Visited, reverse(Order)) :-
    dfsrev(Graph, Key, !Visited, Order).

reachable_vertices_from(Graph, Vertex, Vertices) :-
    Keys = reached(Graph, [lookup_key(Graph, Vertex)]),
    set.list_to_set(vertex_list(Graph, Keys), Vertices).

    % What each start reaches that no earlier one did, without empty groups.
:- func groups(digraph(T), list(digraph_key(T)), key_tree(T)) =
    list(list(digraph_key(T))).

groups(_, [], _) = [].
groups(Graph, [Start | Starts], Seen) = Groups :-
    visit(Graph, sparse_bitset.init, Start, Seen, NowSeen, [], Group),
    Later = groups(Graph, Starts, NowSeen),
    Groups = ( if Group = [] then Later else [Group | Later] ).

    % Kosaraju's algorithm. Sources come before their targets.
:- func strong_components(digraph(T)) = list(list(digraph_key(T))).

strong_components(Graph) =
    groups(inverse(Graph), reached(Graph, all_keys(Graph)), set_tree234.init).

:- func to_sets(list(list(U))) = list(set(U)).

to_sets(Lists) = list.map(set.from_list, Lists).

components(Graph) = Set :-
    components(Graph, Set).

components(Graph, set.from_list(to_sets(Groups))) :-
    Groups = groups(symmetric_closure(Graph), all_keys(Graph), set_tree234.init).

cliques(Graph) = Set :-
    cliques(Graph, Set).

cliques(Graph, set.from_list(to_sets(strong_components(Graph)))).

%---------------------------------------------------------------------------%
% Sorting topologically

is_dag(Graph) :-
    tsort(Graph, _).

tsort(Graph, vertex_list(Graph, Keys)) :-
    Acyclic = (pred([Key]::in, Key::out) is semidet :-
        not is_edge(Graph, Key, Key)),
    list.map(Acyclic, strong_components(Graph), Keys).

return_vertices_in_from_to_order(Graph, Vertices) :-
    tsort(Graph, Vertices).

return_vertices_in_to_from_order(Graph, reverse(Vertices)) :-
    tsort(Graph, Vertices).

atsort(Graph) = List :-
    atsort(Graph, List).

atsort(Graph, to_sets(list.map(vertex_list(Graph), strong_components(Graph)))).

return_sccs_in_from_to_order(Graph) = atsort(Graph).

return_sccs_in_to_from_order(Graph) = reverse(atsort(Graph)).

%---------------------------------------------------------------------------%
% Deriving graphs

inverse(Graph) = Result :-
    inverse(Graph, Result).

inverse(digraph(Next, Table, Out, In), digraph(Next, Table, In, Out)).

compose(GraphA, GraphB) = Result :-
    compose(GraphA, GraphB, Result).

compose(First, Second, Composed) :-
    assoc_list.foldl(extend_edge(Second), digraph.to_assoc_list(First),
        digraph.init, Composed).

:- pred extend_edge(digraph(T)::in, T::in, T::in,
    digraph(T)::in, digraph(T)::out) is det.

extend_edge(Second, From, Middle, !Graph) :-
    ( if search_key(Second, Middle, Key) then
        Targets = vertex_list(Second, successors(Second, Key)),
        list.foldl(add_vertices_and_edge(From), Targets, !Graph)
    else
        true
    ).

reduced(Graph) = Result :-
    reduced(Graph, Result).

reduced(Graph, Reduced) :-
    reduced(Graph, Reduced, _).

reduced(Graph, Reduced, Homes) :-
    list.foldl2(add_component(Graph), strong_components(Graph),
        digraph.init, Vertices, map.init, Homes),
    assoc_list.foldl(add_crossing(Homes), to_key_assoc_list(Graph),
        Vertices, Reduced).

:- type homes(T) == map(digraph_key(T), digraph_key(set(T))).

:- pred add_component(digraph(T)::in, list(digraph_key(T))::in,
    digraph(set(T))::in, digraph(set(T))::out, homes(T)::in, homes(T)::out)
    is det.

add_component(Graph, Keys, !Reduced, !Homes) :-
    add_vertex(set.from_list(vertex_list(Graph, Keys)), Home, !Reduced),
    map.set_from_corresponding_lists(Keys, duplicate(length(Keys), Home), !Homes).

:- pred add_crossing(homes(T)::in, digraph_key(T)::in, digraph_key(T)::in,
    digraph(set(T))::in, digraph(set(T))::out) is det.

add_crossing(Homes, From, To, !Reduced) :-
    map.lookup(Homes, From, FromHome),
    map.lookup(Homes, To, ToHome),
    ( if FromHome = ToHome then true else add_edge(FromHome, ToHome, !Reduced) ).

symmetric_closure(digraph(Next, Table, Out, In)) =
        digraph(Next, Table, Both, Both) :-
    Both = map.union(set_tree234.union, Out, In).

sc(Graph) = Result :-
    sc(Graph, Result).

sc(Graph, symmetric_closure(Graph)).

transitive_closure(Graph) = Closure :-
    list.foldl(close_component(Graph), strong_components(Graph), Graph, Closure).

    % The keys of one component all reach the same keys, so one search serves.
:- pred close_component(digraph(T)::in, list(digraph_key(T))::in,
    digraph(T)::in, digraph(T)::out) is det.

close_component(Graph, Keys, !Closure) :-
    Targets = reached(Graph, successors(Graph, det_head(Keys))),
    Connect = (pred(From::in, Before::in, After::out) is det :-
        list.foldl(add_edge(From), Targets, Before, After)),
    list.foldl(Connect, Keys, !Closure).

tc(Graph) = Result :-
    tc(Graph, Result).

tc(Graph, transitive_closure(Graph)).

reflexive_transitive_closure(Graph) = Closure :-
    Keys = all_keys(Graph),
    foldl_corresponding(add_edge, Keys, Keys, transitive_closure(Graph), Closure).

rtc(Graph) = Result :-
    rtc(Graph, Result).

rtc(Graph, reflexive_transitive_closure(Graph)).
