% A goal with no outputs succeeds once, and a committed choice takes its first solution.
:- module commits.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is cc_multi.
:- implementation.
:- import_module int, list, solutions.

main(!IO) :-
    unsorted_solutions((pred(X::out) is nondet :- has_even([2, 4, 6]), member(X, [7, 8])), Found),
    io.print_line(sort(Found) : list(int), !IO),
    ( if member(First, [1, 2, 3]), First > 1 then io.print_line(First, !IO) else true ),
    promise_equivalent_solutions [Square] ( ( Root = 3 ; Root = -3 ), Square = Root * Root ),
    io.print_line(Square, !IO),
    twin(Which),
    io.print_line(Which, !IO),
    solutions((pred(Name::out) is multi :- twin(Name)), Names),
    io.print_line(Names, !IO),
    ( io.print_line("first", !IO) ; io.print_line("second", !IO) ).

:- pred has_even(list(int)::in) is semidet.
has_even(Numbers) :- member(Number, Numbers), Number mod 2 = 0.

:- pred twin(string).
:- mode twin(out) is multi.
:- mode twin(out) is cc_multi.
twin("one").
twin("two").
