% Types and values taken apart and put together at run time.

:- module reflection.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module construct, deconstruct, list, maybe, type_desc, univ.

:- type shape(T)
    --->    square(side :: T)
    ;       dot
    ;       some [U] labelled(list(U), at :: T).

main(!IO) :-
    Type = type_of(square(1)),
    foldl(describe(Type), 0 .. 3, !IO),
    ( if
        find_functor(Type, "square", 1, Number, _),
        not construct(Type, Number, [univ("wrong")], _),
        construct(Type, Number, [univ(5)], Square)
    then
        io.write_line(Square, !IO)
    else
        io.print_line("not built", !IO)
    ),
    io.write_line(construct_tuple([univ(1), univ("a")]), !IO),
    Labelled = 'new labelled'(['a'], 2.5),
    deconstruct(Labelled, canonicalize, Name, Arity, Arguments),
    io.write_line({Name, Arity, Arguments}, !IO),
    det_named_arg(Labelled, canonicalize, "at", At),
    io.write_line(At, !IO),
    io.write_line(det_make_type(type_ctor(Type), [type_of({"", 'c'})]), !IO).

:- pred describe(type_desc::in, int::in, io::di, io::uo) is det.
describe(Type, Number, !IO) :-
    ( if
        get_functor_with_names(Type, Number, Name, Arity, Types, Fields),
        get_functor_ordinal(Type, Number, Ordinal)
    then
        Ground = length(filter(pseudo_type_desc_is_ground, Types)) : int,
        io.write_line({Name, Arity, Ordinal, Ground, Fields}, !IO)
    else
        io.print_line("no more", !IO)
    ).
