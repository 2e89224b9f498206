% A function with modes of its own passes for `ground` if it takes every value all the same.
:- module passing_for_ground.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module bool, list.

:- inst sizer == (func(in(list(ground))) = out is det).

:- func size(list(int)::in(list(ground))) = (int::out) is det.
size(List) = list.length(List).

:- func apply_all(bool::in, list(func(list(int)) = int)::in(list(sizer)),
    list(func(list(int)) = int)::in) = (list(int)::out) is det.
apply_all(Choice, Sizers, Plain) = list.map(func(F) = F([7, 8]), Functions) :-
    ( Choice = yes, Functions = Sizers ; Choice = no, Functions = Plain ).

main(!IO) :-
    io.print_line(apply_all(yes, [size], []), !IO),
    io.print_line(apply_all(no, [], [size, list.det_head]), !IO).
