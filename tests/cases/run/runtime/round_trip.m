% Seeded random values survive io.write and io.read, and term_io and the term
% parser.

:- module round_trip.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, float, int, list, mercury_term_parser, string.
:- import_module term, term_conversion, term_io, varset.

:- type tree
    --->    number(int)
    ;       real(float)
    ;       text(string, char)
    ;       items(list(tree))
    ;       both({tree, tree})
    ;       tree - tree
    ;       tree ** tree
    ;       (tree, tree)
    ;       (tree :- tree)
    ;       (\+ tree)
    ;       all(tree, tree)
    ;       (*)
    ;       'not plain'.

main(!IO) :-
    map_foldl(grow, duplicate(150, 5), Trees, 1, _),
    io.write_line(negated_filter(survives_io, Trees) : list(tree), !IO),
    io.write_line(negated_filter(survives_terms, Trees) : list(tree), !IO),
    io.write_line(length(sort_and_remove_dups(Trees)) : int, !IO).

:- pred survives_io(tree::in) is semidet.
survives_io(Tree) :-
    Text = string.string(Tree) ++ " .",
    io.read_from_string("", Text, length(Text), ok(Tree), init_posn, _).

:- pred survives_terms(tree::in) is semidet.
survives_terms(Tree) :-
    Text = term_to_string(varset.init, type_to_term(Tree) : term) ++ " .",
    read_term_from_string("", Text, _, term(_, Term : term)),
    term_to_type(Term, Tree).

:- pred draw(int::in, int::out, int::in, int::out) is det.
draw(Limit, Seed mod Limit, Seed, (Seed * 48271) mod 2147483647).

:- pred grow(int::in, tree::out, int::in, int::out) is det.
grow(Depth, Tree, !Seed) :-
    draw(6, Choice, !Seed),
    ( if Depth = 0 ; Choice = 0 then
        draw(2000, N, !Seed),
        Char = det_from_int(1 + N mod 300),
        Trees = [number(N - 1000), real(float(N - 1000) / 7.0e9),
            text(char_to_string(Char), Char), (*), 'not plain', items([])]
    else
        grow(Depth - 1, A, !Seed),
        grow(Depth - 1, B, !Seed),
        Trees = [items([A, B]), both({A, B}), A - B, A ** B, (A, B),
            (A :- B), (\+ A), all(number(1), B)]
    ),
    draw(length(Trees), Index, !Seed),
    Tree = det_index0(Trees, Index).
