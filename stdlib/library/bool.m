% Truth values as data.

:- module bool.
:- interface.

:- import_module enum.
:- import_module list.

    % `yes' and `no', since `true' and `fail' are goals.
:- type bool
    --->    no
    ;       yes.

    % `no' is 0 and `yes' is 1.
:- instance enum(bool).

    % The logical connectives.
:- func not(bool) = bool.
:- pred not(bool::in, bool::out) is det.
:- func or(bool, bool) = bool.
:- pred or(bool::in, bool::in, bool::out) is det.
:- func xor(bool, bool) = bool.
:- func and(bool, bool) = bool.
:- pred and(bool::in, bool::in, bool::out) is det.

    % Whether some element is `yes'.
:- func or_list(list(bool)) = bool.
:- pred or_list(list(bool)::in, bool::out) is det.

    % Whether no element is `no'.
:- func and_list(list(bool)) = bool.
:- pred and_list(list(bool)::in, bool::out) is det.

    % Whether the closure succeeds.
:- func pred_to_bool((pred)::in((pred) is semidet)) = (bool::out) is det.

%---------------------------------------------------------------------------%

:- implementation.

:- instance enum(bool) where [
    func(to_int/1) is bool_to_int,
    pred(from_int/2) is int_to_bool
    ].

:- func bool_to_int(bool) = int.

bool_to_int(no) = 0.
bool_to_int(yes) = 1.

:- pred int_to_bool(int::in, bool::out) is semidet.

int_to_bool(0, no).
int_to_bool(1, yes).

not(Bool) = Result :-
    not(Bool, Result).

not(no, yes).
not(yes, no).

or(BoolA, BoolB) = Result :-
    or(BoolA, BoolB, Result).

or(no, Other, Other).
or(yes, _, yes).

xor(A, B) = ( if A = B then no else yes ).

and(BoolA, BoolB) = Result :-
    and(BoolA, BoolB, Result).

and(no, _, no).
and(yes, Other, Other).

or_list(List) = Bool :-
    or_list(List, Bool).

or_list(Bools, ( if member(yes, Bools) then yes else no )).

and_list(List) = Bool :-
    and_list(List, Bool).

and_list(Bools, ( if member(no, Bools) then no else yes )).

pred_to_bool(Test) = ( if call(Test) then yes else no ).
