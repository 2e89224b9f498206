% Persistent arrays. The latest version is read and updated in constant time.
% An older one is read in time that grows with the number of updates since, until
% it has been read often enough to be worth a copy. Updating it copies it too.
% Indices start at 0, and a bad one throws.

:- module version_array.
:- interface.

:- import_module list.
:- use_module pretty_printer.

:- type version_array(T).

    % Thrown for a bad index, with a message that names the operation.
:- type index_out_of_bounds
    --->    index_out_of_bounds(string).

    % The array without elements, and one of a size with all elements the same.
    % Threads are cooperative, so the `unsafe' names mean the same.
:- func empty = version_array(T).
:- func init(int, T) = version_array(T).
:- func uinit(uint, T) = version_array(T).
:- func unsafe_empty = version_array(T).
:- func unsafe_init(int, T) = version_array(T).
:- func unsafe_uinit(uint, T) = version_array(T).

    % The elements of a list, in order and in reverse.
:- func version_array(list(T)) = version_array(T).
:- func from_list(list(T)) = version_array(T).
:- func from_reverse_list(list(T)) = version_array(T).

    % The element at an index.
:- func lookup(version_array(T), int) = T.
:- pred lookup(version_array(T)::in, int::in, T::out) is det.
:- func ulookup(version_array(T), uint) = T.
:- pred ulookup(version_array(T)::in, uint::in, T::out) is det.
:- func elem(int, version_array(T)) = T.
:- func uelem(uint, version_array(T)) = T.

    % The version with one element replaced.
:- pred set(int::in, T::in, version_array(T)::in, version_array(T)::out)
    is det.
:- pred uset(uint::in, T::in, version_array(T)::in, version_array(T)::out)
    is det.
:- func 'elem :='(int, version_array(T), T) = version_array(T).
:- func 'uelem :='(uint, version_array(T), T) = version_array(T).

    % The number of elements, that less one, and whether it is zero.
:- func size(version_array(T)) = int.
:- func usize(version_array(T)) = uint.
:- func max(version_array(T)) = int.
:- pred is_empty(version_array(T)::in) is semidet.

    % A copy of another size, with the given value in any new places.
:- func resize(version_array(T), int, T) = version_array(T).
:- pred resize(int::in, T::in, version_array(T)::in, version_array(T)::out)
    is det.
:- func uresize(version_array(T), uint, T) = version_array(T).
:- pred uresize(uint::in, T::in, version_array(T)::in, version_array(T)::out)
    is det.

    % An equal array that is a latest version.
:- func copy(version_array(T)) = version_array(T).
:- func unsafe_rewind(version_array(T)) = version_array(T).
:- pred unsafe_rewind(version_array(T)::in, version_array(T)::out) is det.

    % The elements as a list.
:- func list(version_array(T)) = list(T).
:- func to_list(version_array(T)) = list(T).

    % Folds from the first element to the last.
:- func foldl(func(T, A) = A, version_array(T), A) = A.
:- pred foldl(pred(T, A, A), version_array(T), A, A).
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldl(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldl2(pred(T, A, A, B, B), version_array(T), A, A, B, B).
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldl2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldl2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.

    % Folds from the last element to the first.
:- func foldr(func(T, A) = A, version_array(T), A) = A.
:- pred foldr(pred(T, A, A), version_array(T), A, A).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, mdi, muo) is det), in, mdi, muo) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, mdi, muo) is semidet), in, mdi, muo) is semidet.
:- mode foldr(in(pred(in, di, uo) is semidet), in, di, uo) is semidet.
:- pred foldr2(pred(T, A, A, B, B), version_array(T), A, A, B, B).
:- mode foldr2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is det), in, in, out, mdi, muo)
    is det.
:- mode foldr2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldr2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldr2(in(pred(in, in, out, mdi, muo) is semidet), in, in, out, mdi,
    muo) is semidet.
:- mode foldr2(in(pred(in, in, out, di, uo) is semidet), in, in, out, di, uo)
    is semidet.

    % Whether a test holds for every element, and for none.
:- pred all_true(pred(T)::in(pred(in) is semidet), version_array(T)::in)
    is semidet.
:- pred all_false(pred(T)::in(pred(in) is semidet), version_array(T)::in)
    is semidet.

    % A document that shows the array.
:- func version_array_to_doc(version_array(T)) = pretty_printer.doc.
:- pragma obsolete(func(version_array_to_doc/1),
    [pretty_printer.version_array_to_doc/1]).

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module private_builtin.
:- import_module string.
:- use_module array.
:- use_module uint.

    % The machine reads and builds these two types too.
:- type version_array(T)
    --->    version(ref(content(T)))
    where equality is same_elements, comparison is compare_elements.

    % An older version differs from a newer one at a single index. The last
    % field counts the changes that reads of this version have walked past.
:- type content(T)
    --->    latest(array.array(T))
    ;       older(int, T, version_array(T), int).

:- pred same_elements(version_array(T)::in, version_array(T)::in) is semidet.

same_elements(Left, Right) :-
    unify(snapshot(Left), snapshot(Right)).

:- pred compare_elements(comparison_result::uo, version_array(T)::in,
    version_array(T)::in) is det.

compare_elements(Result, Left, Right) :-
    compare(Result, snapshot(Left), snapshot(Right)).

    % The elements in an array of their own, which later updates leave alone.
:- func snapshot(version_array(T)) = array.array(T).
:- pragma primitive(func(snapshot/1), "array.of_version").

:- semipure pred get_content(version_array(T)::in, content(T)::out) is det.
:- pragma primitive(pred(get_content/2), "reference.get").

:- impure pred set_content(version_array(T)::in, content(T)::in) is det.
:- pragma primitive(pred(set_content/2), "reference.set").

:- func holding(content(T)) = version_array(T).
:- pragma primitive(func(holding/1), "reference.new").

:- func from_array(array.array(T)) = version_array(T).

from_array(Array) = holding(latest(Array)).

:- pred check_index(array.array(T)::in, int::in, string::in) is det.

:- pragma inline(pred(check_index/3)).
check_index(Array, Index, Operation) :-
    ( if array.in_bounds(Array, Index) then
        true
    else
        out_of_bounds(array.max(Array), Index, Operation)
    ).

:- pred out_of_bounds(int::in, int::in, string::in) is erroneous.

out_of_bounds(Max, Index, Operation) :-
    throw(index_out_of_bounds("version_array." ++ Operation ++ ": index " ++
        int_to_string(Index) ++ " not in range [0, " ++ int_to_string(Max) ++
        "]")).

empty = from_list([]).
init(Size, Value) = from_array(array.init(Size, Value)).
uinit(Size, Value) = from_array(array.uinit(Size, Value)).

unsafe_empty = empty.
unsafe_init(Size, Value) = init(Size, Value).
unsafe_uinit(Size, Value) = uinit(Size, Value).

version_array(List) = from_list(List).
from_list(List) = from_array(array.from_list(List)).
from_reverse_list(List) = from_array(array.from_reverse_list(List)).

:- pragma promise_pure(func(lookup/2)).
lookup(Version, Index) = Element :-
    semipure get_content(Version, Content),
    (
        Content = latest(Array),
        check_index(Array, Index, "lookup"),
        array.unsafe_lookup(Array, Index, Element)
    ;
        Content = older(_, _, _, _),
        impure lookup_older(Version, Index, Version, 0, Element)
    ).

    % Here is so many Steps newer than Version, and has the same element.
:- impure pred lookup_older(version_array(T)::in, int::in, version_array(T)::in,
    int::in, T::out) is det.

lookup_older(Version, Index, Here, Steps, Element) :-
    semipure get_content(Here, Content),
    (
        Content = latest(Array),
        check_index(Array, Index, "lookup"),
        array.unsafe_lookup(Array, Index, Element),
        ( if Steps > 8 then
            impure charge(Version, Steps, array.size(Array))
        else
            true
        )
    ;
        Content = older(Changed, Old, Newer, _),
        ( if Index = Changed then
            Element = Old
        else
            impure lookup_older(Version, Index, Newer, Steps + 1, Element)
        )
    ).

    % Gives a version an array of its own, once walks to the latest one have
    % cost as much as a copy. Otherwise it would be quadratic to read one
    % generation of a grid while writing the next.
:- impure pred charge(version_array(T)::in, int::in, int::in) is det.

charge(Version, Steps, Size) :-
    semipure get_content(Version, Content),
    ( if Content = older(Index, Old, Newer, Walked), Walked < Size then
        impure set_content(Version, older(Index, Old, Newer, Walked + Steps))
    else
        impure set_content(Version, latest(snapshot(Version)))
    ).

lookup(Version, Index, lookup(Version, Index)).
ulookup(Version, Index) = lookup(Version, uint.cast_to_int(Index)).
ulookup(Version, Index, ulookup(Version, Index)).
elem(Index, Version) = lookup(Version, Index).
uelem(Index, Version) = ulookup(Version, Index).

:- pragma promise_pure(pred(set/4)).
set(Index, Value, Version, Updated) :-
    semipure get_content(Version, Content),
    (
        Content = latest(Array),
        check_index(Array, Index, "set"),
        array.unsafe_lookup(Array, Index, Old),
        array.unsafe_set(Index, Value, Array, Changed),
        Updated = from_array(Changed),
        impure set_content(Version, older(Index, Old, Updated, 0))
    ;
        Content = older(_, _, _, _),
        set(Index, Value, version_array.copy(Version), Updated)
    ).

uset(Index, Value, !Version) :-
    set(uint.cast_to_int(Index), Value, !Version).

'elem :='(Index, Version, Value) = Updated :-
    set(Index, Value, Version, Updated).
'uelem :='(Index, Version, Value) = Updated :-
    uset(Index, Value, Version, Updated).

:- pragma promise_pure(func(size/1)).
size(Version) = Size :-
    semipure get_content(Version, Content),
    ( Content = latest(Array), Size = array.size(Array)
    ; Content = older(_, _, Newer, _), Size = size(Newer)
    ).

usize(Version) = uint.cast_from_int(size(Version)).
max(Version) = size(Version) - 1.

is_empty(Version) :-
    size(Version) = 0.

resize(Version, Size, Value) =
    from_array(array.resize(snapshot(Version), Size, Value)).
resize(Size, Value, Version, resize(Version, Size, Value)).
uresize(Version, Size, Value) = resize(Version, uint.cast_to_int(Size), Value).
uresize(Size, Value, Version, uresize(Version, Size, Value)).

copy(Version) = from_array(snapshot(Version)).

:- pragma promise_pure(func(unsafe_rewind/1)).
unsafe_rewind(Version) = Rewound :-
    semipure get_content(Version, Content),
    (
        Content = latest(_),
        Rewound = Version
    ;
        Content = older(Index, Old, Newer, _),
        set(Index, Old, unsafe_rewind(Newer), Rewound)
    ).

unsafe_rewind(Version, unsafe_rewind(Version)).

list(Version) = to_list(Version).
to_list(Version) = array.to_list(snapshot(Version)).

foldl(Step, Version, Initial) = array.foldl(Step, snapshot(Version), Initial).

foldl(Step, Version, !A) :-
    array.foldl(Step, snapshot(Version), !A).

foldl2(Step, Version, !A, !B) :-
    array.foldl2(Step, snapshot(Version), !A, !B).

foldr(Step, Version, Initial) = array.foldr(Step, snapshot(Version), Initial).

foldr(Step, Version, !A) :-
    array.foldr(Step, snapshot(Version), !A).

foldr2(Step, Version, !A, !B) :-
    array.foldr2(Step, snapshot(Version), !A, !B).

all_true(Test, Version) :-
    array.all_true(Test, snapshot(Version)).

all_false(Test, Version) :-
    array.all_false(Test, snapshot(Version)).

version_array_to_doc(Version) = pretty_printer.version_array_to_doc(Version).
