% Two-dimensional arrays with destructive update. Rows and columns count from 0.

:- module array2d.
:- interface.

:- import_module array.
:- import_module list.

:- type array2d(T).

:- inst array2d for array2d/1
    --->    array2d(ground, ground, array).
:- mode array2d_di == di(array2d).
:- mode array2d_ui == in(array2d).
:- mode array2d_uo == out(array2d).

    % init(Rows, Columns, Value) has the value everywhere.
:- func init(int, int, T) = array2d(T).
:- mode init(in, in, in) = array2d_uo is det.

    % The array with these rows, which must be equally long.
:- func array2d(list(list(T))) = array2d(T).
:- mode array2d(in) = array2d_uo is det.
:- func from_lists(list(list(T))) = array2d(T).
:- mode from_lists(in) = array2d_uo is det.

    % from_array(Rows, Columns, Array) takes the elements row by row. There
    % must be exactly enough.
:- func from_array(int, int, array(T)) = array2d(T).
:- mode from_array(in, in, array_di) = array2d_uo is det.

    % Whether there are no elements.
:- pred is_empty(array2d(T)).
:- mode is_empty(in) is semidet.

    % The numbers of rows and of columns.
:- pred bounds(array2d(T), int, int).
:- mode bounds(in, out, out) is det.

    % Whether there is an element at a row and column.
:- pred in_bounds(array2d(T), int, int).
:- mode in_bounds(in, in, in) is semidet.

    % The element at a row and column. They throw if there is none.
:- func lookup(array2d(T), int, int) = T.
:- mode lookup(in, in, in) = out is det.
:- pred lookup(array2d(T), int, int, T).
:- mode lookup(in, in, in, out) is det.
:- func elem(int, int, array2d(T)) = T.

    % The same, without checking each index.
:- func unsafe_lookup(array2d(T), int, int) = T.
:- mode unsafe_lookup(in, in, in) = out is det.
:- pred unsafe_lookup(array2d(T), int, int, T).
:- mode unsafe_lookup(in, in, in, out) is det.
:- func unsafe_elem(int, int, array2d(T)) = T.
:- mode unsafe_elem(in, in, in) = out is det.

    % Replace the element at a row and column. They throw if there is none.
:- pred set(int, int, T, array2d(T), array2d(T)).
:- mode set(in, in, in, array2d_di, array2d_uo) is det.
:- func 'elem :='(int, int, array2d(T), T) = array2d(T).
:- mode 'elem :='(in, in, array2d_di, in) = array2d_uo is det.

    % The same, without checking each index.
:- pred unsafe_set(int, int, T, array2d(T), array2d(T)).
:- mode unsafe_set(in, in, in, array2d_di, array2d_uo) is det.
:- func 'unsafe_elem :='(int, int, array2d(T), T) = array2d(T).
:- mode 'unsafe_elem :='(in, in, array2d_di, in) = array2d_uo is det.

    % The rows.
:- func lists(array2d(T)) = list(list(T)).
:- mode lists(in) = out is det.

    % Sets every element.
:- pred fill(T::in, array2d(T)::array2d_di, array2d(T)::array2d_uo) is det.

:- implementation.

:- import_module int.
:- import_module require.
:- import_module uint.

    % The numbers of rows and columns, and the elements row by row.
:- type array2d(T)
    --->    array2d(int, int, array(T)).

init(Rows, Columns, Value) =
    ( if Rows < 0 ; Columns < 0 then
        func_error($pred, "bounds must be non-negative")
    else
        array2d(Rows, Columns, array.init(area(Rows, Columns), Value))
    ).

    % A product that would overflow becomes a size that no array has.
:- func area(int, int) = int.

area(Rows, Columns) =
    ( if Rows > 0, Columns > max_int / Rows then max_int else Rows * Columns ).

array2d(Rows) = Array :-
    Columns = ( if Rows = [First | _] then length(First) else 0 ),
    ( if list.member(Row, Rows), length(Row) \= Columns then
        error($pred, "non-rectangular list of lists")
    else
        Array = array2d(length(Rows), Columns, from_list(condense(Rows)))
    ).

from_lists(Rows) = array2d(Rows).

from_array(Rows, Columns, Elements) =
    ( if Rows < 0 ; Columns < 0 then
        func_error($pred, "bounds must be non-negative")
    else if size(Elements) < area(Rows, Columns) then
        func_error($pred, "too few elements")
    else if size(Elements) > area(Rows, Columns) then
        func_error($pred, "too many elements")
    else
        array2d(Rows, Columns, Elements)
    ).

is_empty(array2d(_, _, Elements)) :-
    array.is_empty(Elements).

bounds(array2d(Rows, Columns, _), Rows, Columns).

:- pragma inline(pred(in_bounds/3)).
in_bounds(array2d(Rows, Columns, _), Row, Column) :-
    % A negative index becomes larger than any size.
    cast_from_int(Row) < cast_from_int(Rows),
    cast_from_int(Column) < cast_from_int(Columns).

lookup(Array, Row, Column) = Element :-
    ( if in_bounds(Array, Row, Column) then
        Element = unsafe_lookup(Array, Row, Column)
    else
        error($pred, "indices out of bounds")
    ).

lookup(Array, Row, Column, lookup(Array, Row, Column)).

elem(Row, Column, Array) = lookup(Array, Row, Column).

unsafe_lookup(array2d(_, Columns, Elements), Row, Column) =
    array.unsafe_elem(Row * Columns + Column, Elements).

unsafe_lookup(Array, Row, Column, unsafe_lookup(Array, Row, Column)).

unsafe_elem(Row, Column, Array) = unsafe_lookup(Array, Row, Column).

set(Row, Column, Value, !Array) :-
    ( if in_bounds(!.Array, Row, Column) then
        unsafe_set(Row, Column, Value, !Array)
    else
        error($pred, "indices out of bounds")
    ).

'elem :='(Row, Column, Array0, Value) = Array :-
    set(Row, Column, Value, Array0, Array).

unsafe_set(Row, Column, Value, array2d(Rows, Columns, Elements0),
        array2d(Rows, Columns, Elements)) :-
    array.unsafe_set(Row * Columns + Column, Value, Elements0, Elements).

'unsafe_elem :='(Row, Column, Array0, Value) = Array :-
    unsafe_set(Row, Column, Value, Array0, Array).

lists(array2d(Rows, Columns, Elements)) = list.map(Row, 0 .. Rows - 1) :-
    Row = (func(N) = fetch_items(Elements, N * Columns, (N + 1) * Columns - 1)).

fill(Value, array2d(Rows, Columns, Elements0),
        array2d(Rows, Columns, Elements)) :-
    array.fill(Value, Elements0, Elements).
