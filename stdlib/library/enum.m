% Classes of types whose values can be numbered.

:- module enum.
:- interface.

    % Each value has its own int. `from_int' undoes `to_int', and fails on
    % a number that stands for no value.
:- typeclass enum(T) where [
    func to_int(T) = int,
    pred from_int(int::in, T::out) is semidet
    ].

    % The same with unsigned numbers.
:- typeclass uenum(T) where [
    func to_uint(T) = uint,
    pred from_uint(uint::in, T::out) is semidet
    ].

    % The method `from_int' as a function, for older programs.
:- func from_int(int) = T is semidet <= enum(T).
:- pragma obsolete(func(from_int/1)).

    % The value with this number. Throws if there is none.
:- func det_from_int(int) = T <= enum(T).
:- func det_from_uint(uint) = T <= uenum(T).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module require.

from_int(Number) = Value :-
    from_int(Number, Value).

det_from_int(Number) =
    ( if from_int(Number, Value) then
        Value
    else
        unexpected($pred, "from_int failed")
    ).

det_from_uint(Number) =
    ( if from_uint(Number, Value) then
        Value
    else
        unexpected($pred, "from_uint failed")
    ).
