%! module hash_table ARRAY=array
%! module version_hash_table ARRAY=version_array
%! if hash_table
% Hash tables with destructive update: after a change, the old table must not
% be used. The caller supplies the hash function.
%! else
% Persistent hash tables, which are fastest when only the latest version is
% used. The caller supplies the hash function.
%! end

:- module @MODULE@.
:- interface.

:- import_module assoc_list.
%! if hash_table
:- import_module array.
%! end

:- type @MODULE@(K, V).

    % Gives equal hashes for equal keys.
:- type hash_pred(K) == (pred(K, int)).
:- inst hash_pred == (pred(in, out) is det).
%! if hash_table

:- inst hash_table for hash_table/2 == bound(ht(ground, ground, hash_pred,
    array)).
:- mode hash_table_ui == in(hash_table).
:- mode hash_table_di == di(hash_table).
:- mode hash_table_uo == out(hash_table).
%! end

    % init(Hash, N, Occupancy) is an empty table of 2^N buckets, which doubles
    % when it has more than Occupancy entries for each bucket. N and Occupancy
    % must be positive. `init_default' chooses them.
%! if hash_table
:- func init(hash_pred(K), int, float) = @MODULE@(K, V).
:- mode init(in(hash_pred), in, in) = hash_table_uo is det.
:- func init_default(hash_pred(K)) = @MODULE@(K, V).
:- mode init_default(in(hash_pred)) = hash_table_uo is det.
%! else
:- func init(hash_pred(K)::in(hash_pred), int::in, float::in) =
    (@MODULE@(K, V)::out) is det.
:- func init_default(hash_pred(K)::in(hash_pred)) = (@MODULE@(K,
    V)::out) is det.
%! end
%! if hash_table

    % The table's hash function.
:- func hash_pred(@MODULE@(K, V)) = hash_pred(K).
:- mode hash_pred(hash_table_ui) = out(hash_pred) is det.
%! else

    % The same, since threads are cooperative.
:- func unsafe_init(hash_pred(K)::in(hash_pred), int::in, float::in) =
    (@MODULE@(K, V)::out) is det.
:- func unsafe_init_default(hash_pred(K)::in(hash_pred)) =
    (@MODULE@(K, V)::out) is det.
%! end

    % The numbers of buckets and of entries.
%! if hash_table
:- func num_buckets(@MODULE@(K, V)) = int.
:- mode num_buckets(hash_table_ui) = out is det.
:- func num_occupants(@MODULE@(K, V)) = int.
:- mode num_occupants(hash_table_ui) = out is det.
%! else
:- func num_buckets(@MODULE@(K, V)) = int.
:- func num_occupants(@MODULE@(K, V)) = int.
%! end

    % A table that can be updated independently.
%! if hash_table
:- func copy(@MODULE@(K, V)) = @MODULE@(K, V).
:- mode copy(hash_table_ui) = hash_table_uo is det.
%! else
:- func copy(@MODULE@(K, V)) = @MODULE@(K, V).
%! end

    % Add an entry, or replace the value of an existing one.
%! if hash_table
:- func set(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- mode set(hash_table_di, in, in) = hash_table_uo is det.
:- pred set(K::in, V::in, @MODULE@(K, V)::hash_table_di, @MODULE@(K,
    V)::hash_table_uo) is det.
:- func 'elem :='(K, @MODULE@(K, V), V) = @MODULE@(K, V).
:- mode 'elem :='(in, hash_table_di, in) = hash_table_uo is det.
%! else
:- func set(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred set(K::in, V::in, @MODULE@(K, V)::in, @MODULE@(K,
    V)::out) is det.
:- func 'elem :='(K, @MODULE@(K, V), V) = @MODULE@(K, V).
%! end

    % Like `set', but they throw if the key is present, and if it is absent.
%! if hash_table
:- func det_insert(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- mode det_insert(hash_table_di, in, in) = hash_table_uo is det.
:- pred det_insert(K::in, V::in, @MODULE@(K, V)::hash_table_di, @MODULE@(K,
    V)::hash_table_uo) is det.
:- func det_update(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- mode det_update(hash_table_di, in, in) = hash_table_uo is det.
:- pred det_update(K::in, V::in, @MODULE@(K, V)::hash_table_di, @MODULE@(K,
    V)::hash_table_uo) is det.
%! else
:- func det_insert(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred det_insert(K::in, V::in, @MODULE@(K, V)::in,
    @MODULE@(K, V)::out) is det.
:- func det_update(@MODULE@(K, V), K, V) = @MODULE@(K, V).
:- pred det_update(K::in, V::in, @MODULE@(K, V)::in,
    @MODULE@(K, V)::out) is det.
%! end

    % Removes a key if it is present.
%! if hash_table
:- func delete(@MODULE@(K, V), K) = @MODULE@(K, V).
:- mode delete(hash_table_di, in) = hash_table_uo is det.
:- pred delete(K::in, @MODULE@(K, V)::hash_table_di, @MODULE@(K,
    V)::hash_table_uo) is det.
%! else
:- func delete(@MODULE@(K, V), K) = @MODULE@(K, V).
:- pred delete(K::in, @MODULE@(K, V)::in, @MODULE@(K,
    V)::out) is det.
%! end

    % The value of a key. `search' fails if there is none, and the rest throw.
%! if hash_table
:- func search(@MODULE@(K, V), K) = V.
:- mode search(hash_table_ui, in) = out is semidet.
:- pred search(@MODULE@(K, V), K, V).
:- mode search(hash_table_ui, in, out) is semidet.
:- func lookup(@MODULE@(K, V), K) = V.
:- mode lookup(hash_table_ui, in) = out is det.
:- pred lookup(@MODULE@(K, V), K, V).
:- mode lookup(hash_table_ui, in, out) is det.
:- func elem(K, @MODULE@(K, V)) = V.
:- mode elem(in, hash_table_ui) = out is det.
%! else
:- func search(@MODULE@(K, V), K) = V is semidet.
:- pred search(@MODULE@(K, V)::in, K::in, V::out) is semidet.
:- func lookup(@MODULE@(K, V), K) = V.
:- pred lookup(@MODULE@(K, V)::in, K::in, V::out) is det.
:- func elem(K, @MODULE@(K, V)) = V.
%! end

    % Conversions. `from_assoc_list' starts as `init' or `init_default' does.
%! if hash_table
:- func to_assoc_list(@MODULE@(K, V)) = assoc_list(K, V).
:- mode to_assoc_list(hash_table_ui) = out is det.
:- func from_assoc_list(hash_pred(K), int, float, assoc_list(K, V)) =
    @MODULE@(K, V).
:- mode from_assoc_list(in(hash_pred), in, in, in) = hash_table_uo is det.
:- func from_assoc_list(hash_pred(K)::in(hash_pred), assoc_list(K, V)::in) =
    (@MODULE@(K, V)::hash_table_uo) is det.
%! else
:- func to_assoc_list(@MODULE@(K, V)) = assoc_list(K, V).
:- func from_assoc_list(hash_pred(K)::in(hash_pred), int::in, float::in,
    assoc_list(K, V)::in) = (@MODULE@(K, V)::out) is det.
:- func from_assoc_list(hash_pred(K)::in(hash_pred), assoc_list(K, V)::in) =
    (@MODULE@(K, V)::out) is det.
%! end

    % Folds over the entries, in the order of their buckets.
%! if hash_table
:- func fold(func(K, V, T) = T, @MODULE@(K, V), T) = T.
:- mode fold(in(func(in, in, in) = out is det), hash_table_ui, in) = out
    is det.
:- mode fold(in(func(in, in, di) = uo is det), hash_table_ui, di) = uo is det.
:- pred fold(pred(K, V, A, A), @MODULE@(K, V), A, A).
:- mode fold(in(pred(in, in, in, out) is det), hash_table_ui, in, out) is det.
:- mode fold(in(pred(in, in, mdi, muo) is det), hash_table_ui, mdi, muo)
    is det.
:- mode fold(in(pred(in, in, di, uo) is det), hash_table_ui, di, uo) is det.
:- mode fold(in(pred(in, in, in, out) is semidet), hash_table_ui, in, out)
    is semidet.
:- mode fold(in(pred(in, in, mdi, muo) is semidet), hash_table_ui, mdi, muo)
    is semidet.
:- mode fold(in(pred(in, in, di, uo) is semidet), hash_table_ui, di, uo)
    is semidet.
:- pred fold2(pred(K, V, A, A, B, B), @MODULE@(K, V), A, A, B, B).
:- mode fold2(in(pred(in, in, in, out, in, out) is det), hash_table_ui, in,
    out, in, out) is det.
:- mode fold2(in(pred(in, in, in, out, mdi, muo) is det), hash_table_ui, in,
    out, mdi, muo) is det.
:- mode fold2(in(pred(in, in, in, out, di, uo) is det), hash_table_ui, in, out,
    di, uo) is det.
:- mode fold2(in(pred(in, in, in, out, in, out) is semidet), hash_table_ui, in,
    out, in, out) is semidet.
:- mode fold2(in(pred(in, in, in, out, mdi, muo) is semidet), hash_table_ui,
    in, out, mdi, muo) is semidet.
:- mode fold2(in(pred(in, in, in, out, di, uo) is semidet), hash_table_ui, in,
    out, di, uo) is semidet.
:- pred fold3(pred(K, V, A, A, B, B, C, C), @MODULE@(K, V), A, A, B, B, C,
    C).
:- mode fold3(in(pred(in, in, in, out, in, out, in, out) is det),
    hash_table_ui, in, out, in, out, in, out) is det.
:- mode fold3(in(pred(in, in, in, out, in, out, mdi, muo) is det),
    hash_table_ui, in, out, in, out, mdi, muo) is det.
:- mode fold3(in(pred(in, in, in, out, in, out, di, uo) is det), hash_table_ui,
    in, out, in, out, di, uo) is det.
:- mode fold3(in(pred(in, in, in, out, in, out, in, out) is semidet),
    hash_table_ui, in, out, in, out, in, out) is semidet.
:- mode fold3(in(pred(in, in, in, out, in, out, mdi, muo) is semidet),
    hash_table_ui, in, out, in, out, mdi, muo) is semidet.
:- mode fold3(in(pred(in, in, in, out, in, out, di, uo) is semidet),
    hash_table_ui, in, out, in, out, di, uo) is semidet.
%! else
:- func fold(func(K, V, A) = A, @MODULE@(K, V), A) = A.
:- pred fold(pred(K, V, A, A), @MODULE@(K, V), A, A).
:- mode fold(in(pred(in, in, in, out) is det), in, in, out) is det.
:- mode fold(in(pred(in, in, mdi, muo) is det), in, mdi, muo) is det.
:- mode fold(in(pred(in, in, di, uo) is det), in, di, uo) is det.
:- mode fold(in(pred(in, in, in, out) is semidet), in, in, out) is semidet.
:- mode fold(in(pred(in, in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode fold(in(pred(in, in, di, uo) is semidet), in, di, uo) is semidet.

    % Whether the tables have the same entries. This is their equality.
:- pred equal(@MODULE@(K, V)::in, @MODULE@(K, V)::in)
    is semidet.
%! end

    % Names from earlier releases of Mercury.
:- pred int_hash(int::in, int::out) is det.
:- pragma obsolete(pred(int_hash/2), [int.hash/2]).
:- pred uint_hash(uint::in, int::out) is det.
:- pragma obsolete(pred(uint_hash/2), [uint.hash/2]).
:- pred float_hash(float::in, int::out) is det.
:- pragma obsolete(pred(float_hash/2), [float.hash/2]).
:- pred char_hash(character::in, int::out) is det.
:- pragma obsolete(pred(char_hash/2), [char.hash/2]).
:- pred string_hash(string::in, int::out) is det.
:- pragma obsolete(pred(string_hash/2), [string.hash/2]).
:- pred generic_hash(T::in, int::out) is det.
:- pragma obsolete(pred(generic_hash/2)).
%! if hash_table
:- func new(hash_pred(K)::in(hash_pred), int::in, float::in) = (hash_table(K,
    V)::hash_table_uo) is det.
:- pragma obsolete(func(new/3), [init/3]).
:- func new_default(hash_pred(K)::in(hash_pred)) = (hash_table(K, V)::hash_table_uo) is det.
:- pragma obsolete(func(new_default/1), [init_default/1]).
%! end

:- implementation.

:- use_module char.
:- use_module private_builtin.
:- use_module string.
:- use_module uint.
:- import_module float.
:- import_module int.
:- import_module list.
:- import_module pair.
:- import_module require.
%! if version_hash_table
:- import_module version_array.
%! end

    % The number of entries, the number at which the table grows, the hash
    % function, and a power of two of buckets.
:- type @MODULE@(K, V)
%! if hash_table
    --->    ht(int, int, hash_pred(K), buckets(K, V)).
%! else
    --->    ht(int, int, hash_pred(K), buckets(K, V))
    where equality is version_hash_table.equal.
%! end

:- type buckets(K, V) == @ARRAY@(bucket(K, V)).

    % Each entry keeps its key's hash, so that few keys are compared and none
    % is hashed twice.
:- type bucket(K, V)
    --->    no_entry
    ;       entry(int, K, V, bucket(K, V)).

:- func callable(hash_pred(K)::in) = (hash_pred(K)::out(hash_pred)) is det.
:- pragma primitive(func(callable/1), "lower.cast").

:- pred parts(@MODULE@(K, V)::in, int::out, int::out,
    hash_pred(K)::out(hash_pred), buckets(K, V)::out) is det.

:- pragma inline(pred(parts/5)).
parts(Table, Count, Limit, callable(Hash), Buckets) :-
%! if hash_table
    Table = ht(Count, Limit, Hash, Buckets).
%! else
    promise_equivalent_solutions [Count, Limit, Hash, Buckets]
        Table = ht(Count, Limit, Hash, Buckets).
%! end

init(Hash, N, Occupancy) = ht(0, Limit, Hash, Buckets) :-
    ( if N =< 0 then
        error("@MODULE@.init: N =< 0")
    else if N >= bits_per_int - 1 then
        error("@MODULE@.init: N >= int.bits_per_int")
    else if Occupancy =< 0.0 then
        error("@MODULE@.init: MaxOccupancy =< 0.0")
    else
        Buckets = @ARRAY@.init(1 << N, no_entry),
        Limit = ceiling_to_int(float(1 << N) * Occupancy)
    ).

init_default(Hash) = @MODULE@.init(Hash, 7, 0.9).

%! if hash_table
hash_pred(ht(_, _, Hash, _)) = Hash.
%! else
unsafe_init(Hash, N, Occupancy) = @MODULE@.init(Hash, N, Occupancy).

unsafe_init_default(Hash) = init_default(Hash).
%! end

num_buckets(Table) = size(Buckets) :-
    parts(Table, _, _, _, Buckets).

num_occupants(Table) = Count :-
    parts(Table, Count, _, _, _).

%! if hash_table
copy(Table) = ht(Count, Limit, Hash, array.map(copy_entries, Buckets)) :-
    parts(Table, Count, Limit, Hash, Buckets).

    % Entries are overwritten, so two tables cannot share them.
:- func copy_entries(bucket(K, V)) = bucket(K, V).

copy_entries(no_entry) = no_entry.
copy_entries(entry(Code, Key, Value, Rest)) =
    entry(Code, Key, Value, copy_entries(Rest)).
%! else
copy(Table) = ht(Count, Limit, Hash, version_array.copy(Buckets)) :-
    parts(Table, Count, Limit, Hash, Buckets).
%! end

:- func slot(buckets(K, V), int) = int.

slot(Buckets, Code) = Code /\ (size(Buckets) - 1).

:- pred find(bucket(K, V)::in, int::in, K::in, V::out) is semidet.

find(entry(EntryCode, EntryKey, EntryValue, Rest), Code, Key, Value) :-
    ( if EntryCode = Code, EntryKey = Key then
        Value = EntryValue
    else
        find(Rest, Code, Key, Value)
    ).

    % Fails if the key is absent.
:- pred remove(int::in, K::in, bucket(K, V)::in, bucket(K, V)::out) is semidet.

remove(Code, Key, entry(EntryCode, EntryKey, Value, Rest), Bucket) :-
    ( if EntryCode = Code, EntryKey = Key then
        Bucket = Rest
    else
        remove(Code, Key, Rest, Others),
        Bucket = entry(EntryCode, EntryKey, Value, Others)
    ).

set(Table0, Key, Value) = Table :-
    @MODULE@.set(Key, Value, Table0, Table).

%! if hash_table
:- pragma promise_pure(pred((@MODULE@.set)/4)).
%! end
set(Key, Value, Table0, Table) :-
    parts(Table0, Count0, Limit, Hash, Buckets0),
    Hash(Key, Code),
    Slot = slot(Buckets0, Code),
    Bucket = @ARRAY@.lookup(Buckets0, Slot),
%! if hash_table
    ( if impure overwrite(Bucket, Code, Key, Value) then
        Buckets = Buckets0,
%! else
    ( if remove(Code, Key, Bucket, Others) then
        @ARRAY@.set(Slot, entry(Code, Key, Value, Others), Buckets0, Buckets),
%! end
        Count = Count0
    else
        @ARRAY@.set(Slot, entry(Code, Key, Value, Bucket), Buckets0, Buckets),
        Count = Count0 + 1
    ),
    ( if Count > Limit then
        Table = ht(Count, Limit * 2, Hash, doubled(Buckets))
    else
        Table = ht(Count, Limit, Hash, Buckets)
    ).

%! if hash_table
    % Fails if the key is absent. A new entry for each update would scatter
    % the table over the heap. Were this inlined, a new entry might be known to
    % be constant, and become data that must not change.
:- impure pred overwrite(bucket(K, V)::in, int::in, K::in, V::in) is semidet.
:- pragma no_inline(pred(overwrite/4)).

overwrite(Entry, Code, Key, Value) :-
    Entry = entry(EntryCode, EntryKey, _, Rest),
    ( if EntryCode = Code, EntryKey = Key then
        impure set_field(Entry, 2, Value)
    else
        impure overwrite(Rest, Code, Key, Value)
    ).

:- impure pred set_field(bucket(K, V)::in, int::in, V::in) is det.
:- pragma primitive(pred(set_field/3), "place.set").

%! end
:- func doubled(buckets(K, V)) = buckets(K, V).

doubled(Old) =
    spread_from(0, Old, @ARRAY@.init(size(Old) * 2, no_entry)).

:- func spread_from(int, buckets(K, V), buckets(K, V)) = buckets(K, V).
%! if hash_table
:- mode spread_from(in, in, array_di) = array_uo is det.
%! end

spread_from(Slot, Old, Before) = After :-
    ( if Slot < size(Old) then
        spread(@ARRAY@.lookup(Old, Slot), Before, Between),
        After = spread_from(Slot + 1, Old, Between)
    else
        After = Before
    ).

%! if hash_table
:- pred spread(bucket(K, V)::in, buckets(K, V)::array_di,
    buckets(K, V)::array_uo) is det.
%! else
:- pred spread(bucket(K, V)::in, buckets(K, V)::in, buckets(K, V)::out) is det.
%! end

spread(no_entry, !Buckets).
spread(entry(Code, Key, Value, Rest), !Buckets) :-
    Slot = slot(!.Buckets, Code),
    Others = @ARRAY@.lookup(!.Buckets, Slot),
    @ARRAY@.set(Slot, entry(Code, Key, Value, Others), !Buckets),
    spread(Rest, !Buckets).

'elem :='(Key, Table, Value) = @MODULE@.set(Table, Key, Value).

det_insert(Table0, Key, Value) = Table :-
    @MODULE@.det_insert(Key, Value, Table0, Table).

det_insert(Key, Value, !Table) :-
    ( if @MODULE@.search(!.Table, Key, _) then
        error($pred, "key already present")
    else
        @MODULE@.set(Key, Value, !Table)
    ).

det_update(Table0, Key, Value) = Table :-
    @MODULE@.det_update(Key, Value, Table0, Table).

det_update(Key, Value, !Table) :-
    ( if @MODULE@.search(!.Table, Key, _) then
        @MODULE@.set(Key, Value, !Table)
    else
        error($pred, "key not found")
    ).

delete(Table0, Key) = Table :-
    @MODULE@.delete(Key, Table0, Table).

delete(Key, !Table) :-
    parts(!.Table, Count, Limit, Hash, Buckets0),
    Hash(Key, Code),
    Slot = slot(Buckets0, Code),
    ( if remove(Code, Key, @ARRAY@.lookup(Buckets0, Slot), Others) then
        @ARRAY@.set(Slot, Others, Buckets0, Buckets),
        !:Table = ht(Count - 1, Limit, Hash, Buckets)
    else
        true
    ).

search(Table, Key) = Value :-
    @MODULE@.search(Table, Key, Value).

search(Table, Key, Value) :-
    parts(Table, _, _, Hash, Buckets),
    Hash(Key, Code),
    find(@ARRAY@.lookup(Buckets, slot(Buckets, Code)), Code, Key, Value).

lookup(Table, Key) = Value :-
    ( if @MODULE@.search(Table, Key, Found) then
        Value = Found
    else
        error($pred, "key not found")
    ).

lookup(Table, Key, @MODULE@.lookup(Table, Key)).

elem(Key, Table) = @MODULE@.lookup(Table, Key).

    % The folds go in the order of the buckets, and `to_assoc_list' against it.
:- func entries(@MODULE@(K, V)) = assoc_list(K, V).

entries(Table) = reverse(entries_backwards(Table)).

to_assoc_list(Table) = entries_backwards(Table).

:- func entries_backwards(@MODULE@(K, V)) = assoc_list(K, V).

entries_backwards(Table) = Entries :-
    parts(Table, _, _, _, Buckets),
    @ARRAY@.foldl(push_entries, Buckets, [], Entries).

:- pred push_entries(bucket(K, V)::in, assoc_list(K, V)::in,
    assoc_list(K, V)::out) is det.

push_entries(no_entry, !Entries).
push_entries(entry(_, Key, Value, Rest), Earlier, Entries) :-
    push_entries(Rest, [Key - Value | Earlier], Entries).

from_assoc_list(Hash, N, Occupancy, Entries) = Table :-
    set_all(Entries, @MODULE@.init(Hash, N, Occupancy), Table).

from_assoc_list(Hash, Entries) = Table :-
    set_all(Entries, init_default(Hash), Table).

%! if hash_table
:- pred set_all(assoc_list(K, V)::in, hash_table(K, V)::hash_table_di,
    hash_table(K, V)::hash_table_uo) is det.
%! else
:- pred set_all(assoc_list(K, V)::in, version_hash_table(K, V)::in,
    version_hash_table(K, V)::out) is det.
%! end

set_all([], !Table).
set_all([Key - Value | Rest], !Table) :-
    @MODULE@.set(Key, Value, !Table),
    set_all(Rest, !Table).

fold(Step, Table, Initial) = unsafe_promise_unique(Final) :-
    Apply = ( pred(Key::in, Value::in, Before::in, After::out) is det :-
        After = Step(Key, Value, unsafe_promise_unique(Before))
    ),
    assoc_list.foldl(Apply, entries(Table), Initial, Final).

fold(Step, Table, !A) :-
    assoc_list.foldl(Step, entries(Table), !A).

%! if hash_table
fold2(Step, Table, !A, !B) :-
    assoc_list.foldl2(Step, entries(Table), !A, !B).

fold3(Step, Table, !A, !B, !C) :-
    assoc_list.foldl3(Step, entries(Table), !A, !B, !C).

%! else
equal(Left, Right) :-
    num_occupants(Left) = num_occupants(Right),
    not (
        list.member(Key - Value, entries(Left)),
        not version_hash_table.search(Right, Key, Value)
    ).
%! end

% Names from earlier releases.
int_hash(Key, Hash) :-
    int.hash(Key, Hash).
uint_hash(Key, Hash) :-
    uint.hash(Key, Hash).
float_hash(Key, Hash) :-
    float.hash(Key, Hash).
char_hash(Key, Hash) :-
    char.hash(Key, Hash).
string_hash(Key, Hash) :-
    string.hash(Key, Hash).
generic_hash(Key, private_builtin.generic_hash(Key)).
%! if hash_table
new(Hash, Bits, Occupancy) = init(Hash, Bits, Occupancy).
new_default(Hash) = init_default(Hash).
%! end
