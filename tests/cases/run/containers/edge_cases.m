% What the interfaces say about unusual arguments.

:- module edge_cases.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module exception, float, int, list, math, string.
:- use_module bag, hash_table, integer, mercury_term_lexer, parsing_utils, rtree.
:- use_module pair, set, set_bbbtree, set_ordlist, set_tree234.

main(!IO) :-
    Repeats = [1, 1, 2, 3, 3],
    print_line(set.to_sorted_list(set.sorted_list_to_set(Repeats)), !IO),
    print_line(set_ordlist.count(set_ordlist.from_sorted_list(Repeats)) : int, !IO),
    print_line(set_tree234.count(set_tree234.sorted_list_to_set(Repeats)), !IO),
    set_bbbtree.rev_sorted_list_to_set(reverse(Repeats), Tree),
    print_line(set_bbbtree.to_sorted_list(Tree), !IO),
    list.foldl(with_length, [1, 2, 3], !IO),

    Halves = [0.49999999999999994, 0.5, -0.5, -0.5000000000000001, 2.5, -2.5,
        4503599627370497.0, -4503599627370497.0],
    print_line(map(round_to_int, Halves), !IO),
    print_line(map(round, [infinity, -infinity | Halves]), !IO),

    A = bag.from_list([1, 1, 2]),
    B = bag.from_list([1, 2, 2, 3]),
    print_line(map(bag.to_list, [bag.union(A, B), bag.least_upper_bound(A, B),
        bag.intersect(A, B)]), !IO),

    Near = rtree.box3d(0.0, 1.0, 0.0, 2.0, 0.0, 3.0),
    Far = rtree.box3d(0.0, 1.0, 0.0, 2.0, 4.0, 5.0),
    Both = rtree.bounding_region(Near, Far),
    print_line({Both, rtree.size(Both)}, !IO),
    print_line(filter(rtree.intersects(Near), [Far, Both]), !IO),
    print_line(filter(rtree.contains(Far), [Near, Both]), !IO),

    Fits = (pred(N::in, X::out) is semidet :- integer.to_int8(integer.integer(N), X)),
    filter_map(Fits, [-129, -128, 127, 128], Bytes),
    print_line(Bytes, !IO),

    parsing_utils.new_src_and_ps("ab\n\ncd", Source, _),
    Place = (func(Offset) = {Line, Column} :-
        parsing_utils.offset_to_line_number_and_position(
            parsing_utils.src_to_line_numbers(Source), Offset, Line, Column)),
    print_line(map(Place, [0, 2, 3, 4, 6]), !IO),

    Table = hash_table.from_assoc_list(hash_table.generic_hash,
        map((func(N) = pair.pair({N, [from_int(N)]}, N)), 1 .. 200)),
    print_line(hash_table.lookup(Table, {150, ["150"]}) : int, !IO),

    % The input has full stops inside comments and quotes.
    read_clauses(!IO).

:- pred with_length(int::in, io::di, io::uo) is cc_multi.

with_length(Length, !IO) :-
    try((pred(set_bbbtree.count(Set)::out) is det :-
        set_bbbtree.sorted_list_to_set_len([1, 2], Set, Length)), Result),
    print_line(Result : exception_result(int), !IO).

:- pred read_clauses(io::di, io::uo) is det.

read_clauses(!IO) :-
    mercury_term_lexer.get_token_list(Tokens, !IO),
    ( if Tokens = mercury_term_lexer.token_nil then
        true
    else
        print_line(join_list(", ", describe(Tokens)), !IO),
        read_clauses(!IO)
    ).

:- func describe(mercury_term_lexer.token_list) = list(string).

describe(mercury_term_lexer.token_nil) = [].
describe(mercury_term_lexer.token_cons(Token, Line, Rest)) =
        [from_int(Line) ++ " " ++ Text | describe(Rest)] :-
    mercury_term_lexer.token_to_string(Token, Text).
