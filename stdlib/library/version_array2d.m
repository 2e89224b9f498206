% Persistent two-dimensional arrays, with the costs of `version_array'. Rows
% and columns count from 0, and a bad index throws.

:- module version_array2d.
:- interface.

:- import_module list.

:- type version_array2d(T).

    % The array with these rows, which must be equally long.
:- func version_array2d(list(list(T))) = version_array2d(T).

    % init(Rows, Columns, Value) has the value everywhere.
:- func init(int, int, T) = version_array2d(T).
:- func uinit(uint, uint, T) = version_array2d(T).

    % The numbers of rows and of columns.
:- pred bounds(version_array2d(T)::in, int::out, int::out) is det.
:- pred ubounds(version_array2d(T)::in, uint::out, uint::out) is det.

    % Whether there is an element at a row and column.
:- pred in_bounds(version_array2d(T)::in, int::in, int::in) is semidet.
:- pred in_ubounds(version_array2d(T)::in, uint::in, uint::in) is semidet.

    % The element at a row and column.
:- pred lookup(version_array2d(T)::in, int::in, int::in, T::out) is det.
:- pred ulookup(version_array2d(T)::in, uint::in, uint::in, T::out) is det.
:- func elem(int, int, version_array2d(T)) = T.
:- func uelem(uint, uint, version_array2d(T)) = T.

    % The version with one element replaced.
:- pred set(int::in, int::in, T::in, version_array2d(T)::in,
    version_array2d(T)::out) is det.
:- pred uset(uint::in, uint::in, T::in, version_array2d(T)::in,
    version_array2d(T)::out) is det.
:- func 'elem :='(int, int, version_array2d(T), T) = version_array2d(T).
:- func 'uelem :='(uint, uint, version_array2d(T), T) = version_array2d(T).

    % The rows.
:- func lists(version_array2d(T)) = list(list(T)).

    % An equal array that is a latest version.
:- func copy(version_array2d(T)) = version_array2d(T).
:- func unsafe_rewind(version_array2d(T)) = version_array2d(T).

    % A copy with other bounds, and the given value in any new places.
:- func resize(version_array2d(T), int, int, T) = version_array2d(T).
:- func uresize(version_array2d(T), uint, uint, T) = version_array2d(T).

:- implementation.

:- import_module exception.
:- import_module int.
:- import_module require.
:- import_module string.
:- use_module uint.
:- use_module version_array.

    % The numbers of rows and columns, and the elements row by row.
:- type version_array2d(T)
    --->    version_array2d(int, int, version_array.version_array(T)).

:- func signed(uint) = int.

signed(Number) = uint.cast_to_int(Number).

version_array2d(Rows) = version_array2d(length(Rows), Columns, Elements) :-
    Columns = ( if Rows = [First | _] then list.length(First) else 0 ),
    ( if list.member(Row, Rows), list.length(Row) \= Columns then
        error($pred, "non-rectangular list of lists")
    else
        Elements = version_array.from_list(condense(Rows))
    ).

init(Rows, Columns, Value) =
    ( if Rows < 0 ; Columns < 0 then
        func_error($pred, "bounds must be non-negative")
    else if Rows > 0, Columns > max_int / Rows then
        func_error($pred, "bounds are too large")
    else
        version_array2d(Rows, Columns, version_array.init(Rows * Columns, Value))
    ).

uinit(Rows, Columns, Value) = init(signed(Rows), signed(Columns), Value).

bounds(version_array2d(Rows, Columns, _), Rows, Columns).

ubounds(version_array2d(Rows, Columns, _), uint.cast_from_int(Rows),
    uint.cast_from_int(Columns)).

in_bounds(version_array2d(Rows, Columns, _), Row, Column) :-
    0 =< Row, Row < Rows,
    0 =< Column, Column < Columns.

in_ubounds(Array, Row, Column) :-
    in_bounds(Array, signed(Row), signed(Column)).

:- pred check_index(string::in, string::in, int::in, int::in) is det.

check_index(Operation, Axis, Index, Size) :-
    ( if 0 =< Index, Index < Size then
        true
    else
        throw(version_array.index_out_of_bounds(string.format(
            "version_array2d.%s: %s index %d not in range [0, %d]",
            [s(Operation), s(Axis), i(Index), i(Size - 1)])))
    ).

:- func position(string, version_array2d(T), int, int) = int.

position(Operation, version_array2d(Rows, Columns, _), Row, Column) = Index :-
    check_index(Operation, "row", Row, Rows),
    check_index(Operation, "column", Column, Columns),
    Index = Row * Columns + Column.

:- func get(string, version_array2d(T), int, int) = T.

get(Operation, Array @ version_array2d(_, _, Elements), Row, Column) =
    version_array.lookup(Elements, position(Operation, Array, Row, Column)).

:- func put(string, version_array2d(T), int, int, T) = version_array2d(T).

put(Operation, Array, Row, Column, Value) = Updated :-
    Array = version_array2d(Rows, Columns, Old),
    version_array.set(position(Operation, Array, Row, Column), Value, Old, New),
    Updated = version_array2d(Rows, Columns, New).

lookup(Array, Row, Column, elem(Row, Column, Array)).
ulookup(Array, Row, Column, uelem(Row, Column, Array)).
elem(Row, Column, Array) = get("lookup", Array, Row, Column).
uelem(Row, Column, Array) = get("ulookup", Array, signed(Row), signed(Column)).

set(Row, Column, Value, Array, Array ^ elem(Row, Column) := Value).
uset(Row, Column, Value, Array, Array ^ uelem(Row, Column) := Value).
'elem :='(Row, Column, Array, Value) = put("set", Array, Row, Column, Value).
'uelem :='(Row, Column, Array, Value) =
    put("uset", Array, signed(Row), signed(Column), Value).

lists(version_array2d(Rows, Columns, Elements)) =
    ( if Columns = 0 then
        duplicate(Rows, [])
    else
        chunk(version_array.to_list(Elements), Columns)
    ).

copy(version_array2d(Rows, Columns, Elements)) =
    version_array2d(Rows, Columns, version_array.copy(Elements)).

unsafe_rewind(version_array2d(Rows, Columns, Elements)) =
    version_array2d(Rows, Columns, version_array.unsafe_rewind(Elements)).

resize(Array, Rows, Columns, Value) = Resized :-
    bounds(Array, OldRows, OldColumns),
    Source = version_array2d.copy(Array),
    CopyRow = (func(Row, Before) = int.fold_up(copy_element(Source, Row),
        0, min(Columns, OldColumns) - 1, Before)),
    Resized = int.fold_up(CopyRow, 0, min(Rows, OldRows) - 1,
        init(Rows, Columns, Value)).

:- func copy_element(version_array2d(T), int, int, version_array2d(T)) =
    version_array2d(T).

copy_element(Source, Row, Column, Target) =
    Target ^ elem(Row, Column) := Source ^ elem(Row, Column).

uresize(Array, Rows, Columns, Value) =
    resize(Array, signed(Rows), signed(Columns), Value).
