% Deep stacks that rise and fall, through library frames, choices, a throw and a second thread.

:- module tides.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.

:- implementation.
:- import_module array, exception, int, list, thread.

main(!IO) :-
    spawn((pred(!.S::di, !:S::uo) is cc_multi :- tide(7, 60000, _, !S)), !IO),
    tide(1, 180000, First, !IO),
    tide(2, 100000, Second, !IO),
    print_line({First, Second}, !IO).

:- pred tide(int::in, int::in, int::out, io::di, io::uo) is det.
tide(Seed, Depth, Result, !IO) :-
    rise(Depth, [Seed], array.init(4, Seed), Counts, Sum, !IO),
    Result = Sum + array.foldl((func(Count, Total) = Count + Total), Counts, 0).

:- pred rise(int::in, list(int)::in, array(int)::array_di, array(int)::array_uo, int::out,
    io::di, io::uo) is det.
rise(Depth, Trail, !Counts, Sum, !IO) :-
    array.set(Depth mod 4, array.lookup(!.Counts, Depth mod 4) + Depth, !Counts),
    ( if Depth = 0 then
        yield(!IO),
        Sum = crest(length(Trail))
    else
        rise(Depth - 1, [Depth | Trail], !Counts, Below, !IO),
        Sum = (Below * 3 + det_head(Trail)) mod 1000003
    ).

:- func crest(int) = int.
crest(Height) = Folded + Found + Caught :-
    Folded = foldr((func(Item, Total) = (Total * 5 + Item) mod 1000003), 1 .. Height, 0),
    Found = ( if dive(Height // 4, Reached), Reached > 10 then 1 else 0 ),
    promise_equivalent_solutions [Caught]
        ( try [] Landed = fall(Height // 2) then Caught = Landed catch Bottom -> Caught = Bottom ).

:- pred dive(int::in, int::out) is multi.
dive(Depth, Reached) :-
    ( Depth > 0, dive(Depth - 1, Deeper), Deeper > 1000000, Reached = Deeper + 1
    ; Reached = Depth
    ).

:- func fall(int) = int.
fall(Height) = ( if Height = 0 then throw(42) else fall(Height - 1) + 1 ).
