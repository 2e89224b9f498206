% Pseudo-random numbers. A generator is either an ordinary value, of the class
% `random', or fixed parameters with a unique state, of the class `urandom'.
% The submodules have generators of both kinds.

:- module random.
:- interface.

:- include_module sfc16.
:- include_module sfc32.
:- include_module sfc64.
:- include_module system_rng.

:- import_module array.
:- import_module io.
:- import_module list.

    % The methods give numbers in which every bit is as likely 0 as 1.
:- typeclass random(R) where [
    pred generate_uint8(uint8::out, R::in, R::out) is det,
    pred generate_uint16(uint16::out, R::in, R::out) is det,
    pred generate_uint32(uint32::out, R::in, R::out) is det,
    pred generate_uint64(uint64::out, R::in, R::out) is det
].

:- typeclass urandom(P, S) <= (P -> S) where [
    pred generate_uint8(P::in, uint8::out, S::di, S::uo) is det,
    pred generate_uint16(P::in, uint16::out, S::di, S::uo) is det,
    pred generate_uint32(P::in, uint32::out, S::di, S::uo) is det,
    pred generate_uint64(P::in, uint64::out, S::di, S::uo) is det
].

    % A unique state that can become two, which give the same numbers.
:- typeclass urandom_dup(S) where [
    pred urandom_dup(S::di, S::uo, S::uo) is det
].

    % The generators that the adaptors below make.
:- type urandom_params(R).
:- type urandom_state(R).
:- type shared_random(P, S).
:- type io_random(R).
:- type io_urandom(P, S).

    % One of the Count numbers from Start on, given as (Start, Count). It
    % throws unless Count is from 1 to 2^32 - 1.
:- pred uniform_int_in_range(int::in, int::in, int::out, R::in, R::out) is det
    <= random(R).
:- pred uniform_int_in_range(P::in, int::in, int::in, int::out, S::di, S::uo)
    is det <= urandom(P, S).
:- pred uniform_uint_in_range(uint::in, uint::in, uint::out, R::in, R::out)
    is det <= random(R).
:- pred uniform_uint_in_range(P::in, uint::in, uint::in, uint::out, S::di,
    S::uo) is det <= urandom(P, S).

    % A float from Start up to but not including Start + Width, given as
    % (Start, Width); or from 0 up to 1.
:- pred uniform_float_in_range(float::in, float::in, float::out, R::in, R::out)
    is det <= random(R).
:- pred uniform_float_in_range(P::in, float::in, float::in, float::out, S::di,
    S::uo) is det <= urandom(P, S).
:- pred uniform_float_in_01(float::out, R::in, R::out) is det <= random(R).
:- pred uniform_float_in_01(P::in, float::out, S::di, S::uo) is det
    <= urandom(P, S).

    % A float nearer to Middle than Distance, given as (Middle, Distance).
:- pred uniform_float_around_mid(float::in, float::in, float::out, R::in,
    R::out) is det <= random(R).
:- pred uniform_float_around_mid(P::in, float::in, float::in, float::out,
    S::di, S::uo) is det <= urandom(P, S).

    % Two independent samples of a normal distribution: with a given mean and
    % standard deviation, or with 0 and 1.
:- pred normal_floats(float::in, float::in, float::out, float::out, R::in,
    R::out) is det <= random(R).
:- pred normal_floats(float::out, float::out, R::in, R::out) is det
    <= random(R).
:- pred normal_floats(P::in, float::in, float::in, float::out, float::out,
    S::di, S::uo) is det <= urandom(P, S).
:- pred normal_floats(P::in, float::out, float::out, S::di, S::uo) is det
    <= urandom(P, S).

    % The elements in a random order.
:- pred shuffle_list(list(T)::in, list(T)::out, R::in, R::out) is det
    <= random(R).
:- pred shuffle_array(array(T)::array_di, array(T)::array_uo, R::in, R::out)
    is det <= random(R).
:- pred shuffle_list(P::in, list(T)::in, list(T)::out, S::di, S::uo) is det
    <= urandom(P, S).
:- pred shuffle_array(P::in, array(T)::array_di, array(T)::array_uo, S::di,
    S::uo) is det <= urandom(P, S).

    % A generator of one kind as one of the other. The second copies the state
    % for every number.
:- pred make_urandom(R::in, urandom_params(R)::out, urandom_state(R)::uo)
    is det.
:- func make_shared_random(P::in, S::di) = (shared_random(P, S)::out) is det.

    % A generator of either kind as one whose state is the I/O state.
:- pred make_io_random(R::in, io_random(R)::out, io::di, io::uo) is det
    <= random(R).
:- pred make_io_urandom(P::in, S::di, io_urandom(P, S)::out, io::di, io::uo)
    is det <= urandom(P, S).

    % What the adaptors' generators are.
:- instance urandom(urandom_params(R), urandom_state(R)) <= random(R).
:- instance urandom_dup(urandom_state(R)) <= random(R).
:- instance random(shared_random(P, S)) <= (urandom(P, S), urandom_dup(S)).
:- instance urandom(io_random(R), io) <= random(R).
:- instance urandom(io_urandom(P, S), io) <= urandom(P, S).

    % The generator of older programs: small, and of poor quality.
    % init takes a seed; random/3 gives 0 to randmax, which is one less than
    % randcount; random(Start, Count, N, !Supply) gives a number in a range.
:- type supply.

:- pred init(int::in, supply::uo) is det.
:- pred random(int, supply, supply).
:- mode random(out, mdi, muo) is det.
:- mode random(out, in, out) is det.
:- pred random(int, int, int, supply, supply).
:- mode random(in, in, out, mdi, muo) is det.
:- mode random(in, in, out, in, out) is det.
:- pred randmax(int, supply, supply).
:- mode randmax(out, mdi, muo) is det.
:- mode randmax(out, in, out) is det.
:- pred randcount(int, supply, supply).
:- mode randcount(out, mdi, muo) is det.
:- mode randcount(out, in, out) is det.
:- pred permutation(list(T), list(T), supply, supply).
:- mode permutation(in, out, mdi, muo) is det.
:- mode permutation(in, out, in, out) is det.
:- pragma obsolete(pred(init/2)).
:- pragma obsolete(pred(random/3)).
:- pragma obsolete(pred(random/5)).
:- pragma obsolete(pred(randmax/3)).
:- pragma obsolete(pred(randcount/3)).
:- pragma obsolete(pred(permutation/4)).

:- implementation.

:- import_module float.
:- import_module int.
:- use_module math.
:- use_module mutvar.
:- use_module require.
:- use_module uint.
:- use_module uint32.
:- use_module uint64.

% Each distribution is written once, for unique generators.

uniform_int_in_range(P, Start, Count, N, !S) :-
    ( if Count < 1 ; Count > 0xffffffff then
        require.unexpected($pred, "invalid range")
    else
        generate_uint32(P, Bits, !S),
        % Each result has this many values of the bits, and the rest are
        % redrawn.
        Share = 0xffffffff // Count,
        Offset = uint32.cast_to_int(Bits) // Share,
        ( if Offset < Count then
            N = Start + Offset
        else
            uniform_int_in_range(P, Start, Count, N, !S)
        )
    ).

uniform_uint_in_range(P, Start, Count, uint.cast_from_int(N), !S) :-
    uniform_int_in_range(P, uint.cast_to_int(Start), uint.cast_to_int(Count),
        N, !S).

uniform_float_in_01(P, float.cast_from_uint64(Top) / 9007199254740992.0, !S) :-
    generate_uint64(P, Bits, !S),
    Top = uint64.unchecked_right_shift(Bits, 11).

uniform_float_in_range(P, Start, Width, Start + Width * Share, !S) :-
    uniform_float_in_01(P, Share, !S).

uniform_float_around_mid(P, Middle, Distance, X, !S) :-
    uniform_float_in_01(P, Share, !S),
    ( if Share = 0.0 then
        uniform_float_around_mid(P, Middle, Distance, X, !S)
    else
        X = Middle + Distance * (2.0 * Share - 1.0)
    ).

normal_floats(P, Mean, Deviation, Mean + Deviation * U, Mean + Deviation * V,
        !S) :-
    normal_floats(P, U, V, !S).

normal_floats(P, Radius * math.cos(Angle), Radius * math.sin(Angle), !S) :-
    uniform_float_in_01(P, Share, !S),
    uniform_float_in_range(P, 0.0, 2.0 * math.pi, Angle, !S),
    Radius = math.sqrt(-2.0 * math.ln(1.0 - Share)).

shuffle_list(P, List, array.to_list(Shuffled), !S) :-
    shuffle_array(P, array.from_list(List), Shuffled, !S).

shuffle_array(P, !Array, !S) :-
    shuffle_first(P, array.size(!.Array), !Array, !S).

:- pred shuffle_first(P::in, int::in, array(T)::array_di, array(T)::array_uo,
    S::di, S::uo) is det <= urandom(P, S).
shuffle_first(P, Count, !Array, !S) :-
    ( if Count > 1 then
        uniform_int_in_range(P, 0, Count, Chosen, !S),
        array.swap(Chosen, Count - 1, !Array),
        shuffle_first(P, Count - 1, !Array, !S)
    else
        true
    ).

uniform_int_in_range(Start, Count, N, R0, R) :-
    make_urandom(R0, P, S),
    uniform_int_in_range(P, Start, Count, N, S, urandom_state(R)).
uniform_uint_in_range(Start, Count, N, R0, R) :-
    make_urandom(R0, P, S),
    uniform_uint_in_range(P, Start, Count, N, S, urandom_state(R)).
uniform_float_in_01(X, R0, R) :-
    make_urandom(R0, P, S),
    uniform_float_in_01(P, X, S, urandom_state(R)).
uniform_float_in_range(Start, Width, X, R0, R) :-
    make_urandom(R0, P, S),
    uniform_float_in_range(P, Start, Width, X, S, urandom_state(R)).
uniform_float_around_mid(Middle, Distance, X, R0, R) :-
    make_urandom(R0, P, S),
    uniform_float_around_mid(P, Middle, Distance, X, S, urandom_state(R)).
normal_floats(Mean, Deviation, U, V, R0, R) :-
    make_urandom(R0, P, S),
    normal_floats(P, Mean, Deviation, U, V, S, urandom_state(R)).
normal_floats(U, V, R0, R) :-
    make_urandom(R0, P, S),
    normal_floats(P, U, V, S, urandom_state(R)).
shuffle_list(List, Shuffled, R0, R) :-
    make_urandom(R0, P, S),
    shuffle_list(P, List, Shuffled, S, urandom_state(R)).
shuffle_array(Array, Shuffled, R0, R) :-
    make_urandom(R0, P, S),
    shuffle_array(P, Array, Shuffled, S, urandom_state(R)).

%---------------------------------------------------------------------------%
% Adaptors.

:- type urandom_params(R)
    --->    urandom_params.
:- type urandom_state(R)
    --->    urandom_state(R).

make_urandom(R, urandom_params, unsafe_promise_unique(urandom_state(R))).

:- instance urandom(urandom_params(R), urandom_state(R)) <= random(R) where [
    (generate_uint8(_, N, !S) :- advance(random.generate_uint8, N, !S)),
    (generate_uint16(_, N, !S) :- advance(random.generate_uint16, N, !S)),
    (generate_uint32(_, N, !S) :- advance(random.generate_uint32, N, !S)),
    (generate_uint64(_, N, !S) :- advance(random.generate_uint64, N, !S))
].

:- instance urandom_dup(urandom_state(R)) <= random(R) where [
    (urandom_dup(S, A, B) :- share(S, A, B))
].

    % Two states that are each unique, because nothing in them is updated.
:- pred share(S::in, S::uo, S::uo) is det.
share(S, unsafe_promise_unique(S), unsafe_promise_unique(S)).

:- pred advance(pred(N, R, R)::in(pred(out, in, out) is det), N::out,
    urandom_state(R)::di, urandom_state(R)::uo) is det.
advance(Generate, N, urandom_state(R0),
        unsafe_promise_unique(urandom_state(R))) :-
    Generate(N, R0, R).

:- type shared_random(P, S)
    --->    shared_random(P, S).

make_shared_random(P, S) = shared_random(P, S).

:- instance random(shared_random(P, S))
    <= (urandom(P, S), urandom_dup(S)) where [
    (generate_uint8(N, !R) :- advance_copy(random.generate_uint8, N, !R)),
    (generate_uint16(N, !R) :- advance_copy(random.generate_uint16, N, !R)),
    (generate_uint32(N, !R) :- advance_copy(random.generate_uint32, N, !R)),
    (generate_uint64(N, !R) :- advance_copy(random.generate_uint64, N, !R))
].

:- pred advance_copy(pred(P, N, S, S)::in(pred(in, out, di, uo) is det), N::out,
    shared_random(P, S)::in, shared_random(P, S)::out) is det <= urandom_dup(S).
advance_copy(Generate, N, shared_random(P, Shared), shared_random(P, S)) :-
    urandom_dup(unsafe_promise_unique(Shared), _, Copy),
    Generate(P, N, Copy, S).

:- type io_random(R)
    --->    io_random(io_urandom(urandom_params(R), urandom_state(R))).
:- type io_urandom(P, S)
    --->    io_urandom(P, mutvar.mutvar(S)).

make_io_random(R, io_random(Attached), !IO) :-
    make_urandom(R, P, S),
    make_io_urandom(P, S, Attached, !IO).

:- pragma promise_pure(pred(make_io_urandom/5)).
make_io_urandom(P, S, io_urandom(P, Cell), !IO) :-
    impure mutvar.new_mutvar(S, Cell).

:- instance urandom(io_random(R), io) <= random(R) where [
    (generate_uint8(io_random(G), N, !IO) :- random.generate_uint8(G, N, !IO)),
    (generate_uint16(io_random(G), N, !IO) :-
        random.generate_uint16(G, N, !IO)),
    (generate_uint32(io_random(G), N, !IO) :-
        random.generate_uint32(G, N, !IO)),
    (generate_uint64(io_random(G), N, !IO) :- random.generate_uint64(G, N, !IO))
].

:- instance urandom(io_urandom(P, S), io) <= urandom(P, S) where [
    (generate_uint8(G, N, !IO) :-
        advance_cell(random.generate_uint8, G, N, !IO)),
    (generate_uint16(G, N, !IO) :-
        advance_cell(random.generate_uint16, G, N, !IO)),
    (generate_uint32(G, N, !IO) :-
        advance_cell(random.generate_uint32, G, N, !IO)),
    (generate_uint64(G, N, !IO) :-
        advance_cell(random.generate_uint64, G, N, !IO))
].

:- pred advance_cell(pred(P, N, S, S)::in(pred(in, out, di, uo) is det),
    io_urandom(P, S)::in, N::out, io::di, io::uo) is det.
:- pragma promise_pure(pred(advance_cell/5)).
advance_cell(Generate, io_urandom(P, Cell), N, !IO) :-
    impure mutvar.get_mutvar(Cell, S0),
    Generate(P, N, unsafe_promise_unique(S0), S),
    impure mutvar.set_mutvar(Cell, S).

%---------------------------------------------------------------------------%
% The older generator, which is linear congruential.

:- type supply
    --->    rs(int).

:- func period = int.
period = 233280.

init(Seed, rs(Seed + 0)).

random(N, Old, New) :- draw(N, Old, Next), unsafe_promise_unique(Next, New).

:- pred draw(int::out, supply::in, supply::out) is det.
draw(N, rs(Last), rs(N)) :- N = (Last * 9301 + 49297) mod period.

random(Start, Count, Start + Count * N // period, Old, New) :-
    draw(N, Old, Next),
    unsafe_promise_unique(Next, New).

randmax(period - 1, !Supply).
randcount(period, !Supply).

permutation(List, list.map((func({_, Element}) = Element), Sorted), Old, New) :-
    list.map_foldl(
        (pred(Element::in, {Key, Element}::out, S0::in, S::out) is det :-
            draw(Key, S0, S)),
        List, Keyed, Old, Next),
    list.sort((pred({A, _}::in, {B, _}::in, Order::out) is det :-
        compare(Order, A, B)),
        Keyed, Sorted),
    unsafe_promise_unique(Next, New).
