%! module random.sfc16 BITS=16 RIGHT=5 LEFT=3 TURN=6 WARM_UP=10 STATE=random.sfc16.random DI=in UO=out
%! module random.sfc32 BITS=32 RIGHT=9 LEFT=3 TURN=21 WARM_UP=15 STATE=ustate DI=di UO=uo unique
%! module random.sfc64 BITS=64 RIGHT=11 LEFT=3 TURN=24 WARM_UP=18 STATE=ustate DI=di UO=uo unique
% Chris Doty-Humphrey's Small Fast Counting generator, with words of @BITS@
% bits.
% It is not fit for cryptography. The numbers for a seed are the same in every
% run, but need not be those of another implementation of Mercury.

:- module @MODULE@.
:- interface.

%! if unique
:- type params.
:- type ustate.

:- instance urandom(params, ustate).
:- instance urandom_dup(ustate).

    % A generator with a fixed seed, and one with a given seed.
:- pred init(params::out, ustate::uo) is det.
:- pred seed(uint@BITS@::in, uint@BITS@::in, uint@BITS@::in,
    params::out, ustate::uo) is det.

    % Makes two states that give the same numbers.
:- pred urandom_dup(ustate::di, ustate::uo, ustate::uo) is det.

    % The next number of a size.
:- pred generate_uint8(params::in, uint8::out, ustate::di, ustate::uo) is det.
:- pred generate_uint16(params::in, uint16::out, ustate::di, ustate::uo) is det.
:- pred generate_uint32(params::in, uint32::out, ustate::di, ustate::uo) is det.
:- pred generate_uint64(params::in, uint64::out, ustate::di, ustate::uo) is det.

    % The same without the parameters, which hold nothing.
:- pred generate_uint8(uint8::out, ustate::di, ustate::uo) is det.
:- pred generate_uint16(uint16::out, ustate::di, ustate::uo) is det.
:- pred generate_uint32(uint32::out, ustate::di, ustate::uo) is det.
:- pred generate_uint64(uint64::out, ustate::di, ustate::uo) is det.
%! else
:- type random.

:- instance random(random).

    % A generator with a fixed seed, and one with a given seed.
:- func init = random.
:- func seed(uint64) = random.

    % The next number of a size.
:- pred generate_uint8(uint8::out, random::in, random::out) is det.
:- pred generate_uint16(uint16::out, random::in, random::out) is det.
:- pred generate_uint32(uint32::out, random::in, random::out) is det.
:- pred generate_uint64(uint64::out, random::in, random::out) is det.
%! end

:- implementation.

:- import_module uint16.
:- import_module uint32.
:- import_module uint64.

:- type word == uint@BITS@.

    % Three words that mix, and a counter that rules out short cycles.
:- type words
    --->    words(word, word, word, word).

:- pred step(word::out, words::in, words::out) is det.
step(Output, words(A, B, C, Counter),
        words(NextA, NextB, NextC, Counter + 1u@BITS@)) :-
    Output = A + B + Counter,
    NextA = B `xor` (B >> @RIGHT@),
    NextB = C + (C << @LEFT@),
    NextC = rotate_left(C, @TURN@u) + Output.

:- func seeded(word, word, word) = words.
seeded(A, B, C) = int.fold_up((func(_, Old) = New :- step(_, Old, New)),
    1, @WARM_UP@, words(A, B, C, 1u@BITS@)).

:- func widen(word) = uint64.
:- pragma primitive(func(widen/1), "lower.cast").

    % At least so many random bits, at the low end.
:- pred bits(int::in, uint64::out, words::in, words::out) is det.
bits(Count, Bits, !Words) :-
    step(Low, !Words),
    ( if Count > @BITS@ then
        bits(Count - @BITS@, High, !Words),
        Bits = widen(Low) \/ unchecked_left_shift(High, @BITS@)
    else
        Bits = widen(Low)
    ).

:- pred draw(int::in, uint64::out, @STATE@::@DI@, @STATE@::@UO@) is det.
draw(Count, Bits, state(Old), unsafe_promise_unique(state(New))) :-
    bits(Count, Bits, Old, New).

generate_uint8(uint64.cast_to_uint8(Bits), !State) :- draw(8, Bits, !State).
generate_uint16(uint16.cast_from_uint64(Bits), !State) :-
    draw(16, Bits, !State).
generate_uint32(uint32.cast_from_uint64(Bits), !State) :-
    draw(32, Bits, !State).
generate_uint64(Bits, !State) :- draw(64, Bits, !State).

%! if unique
:- type params
    --->    params.
:- type ustate
    --->    state(words).

init(Params, State) :- seed(1u@BITS@, 2u@BITS@, 3u@BITS@, Params, State).
seed(A, B, C, params, unsafe_promise_unique(state(seeded(A, B, C)))).

urandom_dup(State, A, B) :- share(State, A, B).

generate_uint8(_, N, !State) :- @MODULE@.generate_uint8(N, !State).
generate_uint16(_, N, !State) :- @MODULE@.generate_uint16(N, !State).
generate_uint32(_, N, !State) :- @MODULE@.generate_uint32(N, !State).
generate_uint64(_, N, !State) :- @MODULE@.generate_uint64(N, !State).

:- instance urandom(params, ustate) where [
    pred(generate_uint8/4) is @MODULE@.generate_uint8,
    pred(generate_uint16/4) is @MODULE@.generate_uint16,
    pred(generate_uint32/4) is @MODULE@.generate_uint32,
    pred(generate_uint64/4) is @MODULE@.generate_uint64
].

:- instance urandom_dup(ustate) where [
    pred(urandom_dup/3) is share
].
%! else
:- type random
    --->    state(words).

init = seed(0x0001_0002_0003u64).

seed(Seed) = state(seeded(quarter(Seed, 0) + quarter(Seed, 3),
    quarter(Seed, 1), quarter(Seed, 2))).

:- func quarter(uint64, int) = word.
quarter(Seed, Index) = uint16.cast_from_uint64(Seed >> (16 * Index)).

:- instance random(random) where [
    pred(generate_uint8/3) is @MODULE@.generate_uint8,
    pred(generate_uint16/3) is @MODULE@.generate_uint16,
    pred(generate_uint32/3) is @MODULE@.generate_uint32,
    pred(generate_uint64/3) is @MODULE@.generate_uint64
].
%! end
