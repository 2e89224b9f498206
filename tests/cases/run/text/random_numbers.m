:- module random_numbers.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module float, int, list, maybe, random, random.sfc16, random.sfc32, random.sfc64, random.system_rng, showing.

main(!IO) :-
    sfc64.seed(1u64, 2u64, 3u64, P, S0),
    random.urandom_dup(S0, S1, Twin),
    rolls(P, 600, Rolls, S1, _), rolls(P, 600, TwinRolls, Twin, _),
    show("faces", sort_and_remove_dups(Rolls) : list(int), !IO),
    ( if Rolls = TwinRolls then print_line("a duplicate repeats", !IO) else true ),
    sfc32.init(P32, S32), make_io_urandom(P32, S32, Attached, !IO),
    rolls(Attached, 600, Others, !IO),
    ( if Sum = foldl(plus, Others, 0), 1900 < Sum, Sum < 2300 then print_line("fair", !IO) else true ),
    shuffle_list(1 .. 20, Shuffled, sfc16.seed(9u64), Next),
    ( if Shuffled \= 1 .. 20, sort(Shuffled) = 1 .. 20 then print_line("shuffled", !IO) else true ),
    uniform_float_in_range(2.0, 0.5, X, Next, _),
    ( if 2.0 =< X, X < 2.5 then print_line("in range", !IO) else true ),
    open_system_rng(Opened, !IO),
    (
        Opened = ok(System),
        rolls(System, 600, Real, !IO),
        show("system faces", sort_and_remove_dups(Real) : list(int), !IO),
        close_system_rng(System, !IO)
    ;
        Opened = error(Message), print_line(Message, !IO)
    ).

:- pred rolls(P::in, int::in, list(int)::out, S::di, S::uo) is det <= urandom(P, S).
rolls(P, Count, Rolls, !S) :-
    ( if Count = 0 then
        Rolls = []
    else
        uniform_int_in_range(P, 1, 6, Roll, !S),
        rolls(P, Count - 1, Others, !S),
        Rolls = [Roll | Others]
    ).
