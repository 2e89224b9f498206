% Both kinds of hash table follow a map through a random history.

:- module hash_tables.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module hash_table, int, list, map, version_hash_table.

main(!IO) :-
    play(1500, 1, map.init, Model, hash_table.init(weak_hash, 1, 0.8), Table,
        version_hash_table.init(weak_hash, 1, 0.8), Version),
    Expected = map.to_assoc_list(Model),
    Later = version_hash_table.set(Version, -1, 0),
    report(sort(hash_table.to_assoc_list(Table)), Expected, !IO),
    report(sort(version_hash_table.to_assoc_list(Version)), Expected, !IO),
    report(hash_table.num_occupants(Table), length(Expected), !IO),
    report(version_hash_table.delete(Later, -1), Version, !IO),
    report(Later, Version, !IO).

:- pred report(T::in, T::in, io::di, io::uo) is det.
report(X, Y, !IO) :-
    io.print_line(( if X = Y then "same" else "different" ), !IO).

:- pred weak_hash(int::in, int::out) is det.
weak_hash(Key, -(Key / 3)).

:- pred play(int::in, int::in, map(int, int)::in, map(int, int)::out,
    hash_table(int, int)::hash_table_di, hash_table(int, int)::hash_table_uo,
    version_hash_table(int, int)::in, version_hash_table(int, int)::out) is det.
play(Steps, Seed, !Model, !Table, !Version) :-
    ( if Steps = 0 then
        true
    else
        Key = Seed mod 200,
        ( if Seed mod 3 = 0 then
            map.delete(Key, !Model),
            hash_table.delete(Key, !Table),
            version_hash_table.delete(Key, !Version)
        else
            map.set(Key, Steps, !Model),
            hash_table.set(Key, Steps, !Table),
            version_hash_table.set(Key, Steps, !Version)
        ),
        play(Steps - 1, (Seed * 48271) mod 2147483647,
            !Model, !Table, !Version)
    ).
