% Numbers from the operating system's source of randomness, fit for keys and
% for seeding other generators. Each is an I/O action, so a replay repeats it.

:- module random.system_rng.
:- interface.

:- import_module maybe.

:- type system_rng.

    % Always succeeds here.
:- pred have_system_rng is semidet.

    % Gets a handle, and gives it up.
:- pred open_system_rng(maybe_error(system_rng)::out, io::di, io::uo) is det.
:- pred close_system_rng(system_rng::in, io::di, io::uo) is det.

    % A random number. It throws if the handle is closed or the system fails.
:- pred generate_uint8(system_rng::in, uint8::out, io::di, io::uo) is det.
:- pred generate_uint16(system_rng::in, uint16::out, io::di, io::uo) is det.
:- pred generate_uint32(system_rng::in, uint32::out, io::di, io::uo) is det.
:- pred generate_uint64(system_rng::in, uint64::out, io::di, io::uo) is det.

    % The generator's state is the I/O state.
:- instance urandom(system_rng, io).

:- implementation.

:- import_module bool.
:- use_module uint16.

    % Whether it is still open.
:- type system_rng
    --->    system_rng(mutvar.mutvar(bool)).

:- pred entropy(int::out, uint64::out, io::di, io::uo) is det.
:- pragma primitive(pred(entropy/4), "io.entropy").

have_system_rng :- semidet_true.

:- pragma promise_pure(pred(open_system_rng/3)).
open_system_rng(maybe.ok(system_rng(Open)), !IO) :-
    impure mutvar.new_mutvar(yes, Open).

:- pragma promise_pure(pred(close_system_rng/3)).
close_system_rng(system_rng(Open), !IO) :- impure mutvar.set_mutvar(Open, no).

:- pred draw(system_rng::in, uint64::out, io::di, io::uo) is det.
:- pragma promise_pure(pred(draw/4)).
draw(system_rng(Open), Bits, !IO) :-
    impure mutvar.get_mutvar(Open, IsOpen),
    entropy(Status, Bits, !IO),
    ( if IsOpen = no then
        require.error("system RNG handle is not open")
    else if Status \= 0 then
        require.error("the system RNG cannot be read")
    else
        true
    ).

generate_uint8(Handle, uint64.cast_to_uint8(Bits), !IO) :-
    draw(Handle, Bits, !IO).
generate_uint16(Handle, uint16.cast_from_uint64(Bits), !IO) :-
    draw(Handle, Bits, !IO).
generate_uint32(Handle, uint32.cast_from_uint64(Bits), !IO) :-
    draw(Handle, Bits, !IO).
generate_uint64(Handle, Bits, !IO) :- draw(Handle, Bits, !IO).

:- instance urandom(system_rng, io) where [
    pred(generate_uint8/4) is random.system_rng.generate_uint8,
    pred(generate_uint16/4) is random.system_rng.generate_uint16,
    pred(generate_uint32/4) is random.system_rng.generate_uint32,
    pred(generate_uint64/4) is random.system_rng.generate_uint64
].
