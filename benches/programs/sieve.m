% Arrays: the sieve of Eratosthenes up to 100,000, many times.

:- module sieve.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module array, bool, int, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- func run(int) = int.
run(Size) = int.fold_up((func(Round, Sum) = Sum + count_primes(100000 + Round)), 1, Size, 0).

:- func count_primes(int) = int.
count_primes(Limit) = count_from(2, Limit, array.init(Limit, yes), 0).

:- func count_from(int::in, int::in, array(bool)::array_di, int::in) = (int::out) is det.
count_from(Number, Limit, Prime0, Count) = Result :-
    ( if Number >= Limit then
        Result = Count
    else if array.lookup(Prime0, Number) = yes then
        strike(Number * 2, Number, Limit, Prime0, Prime),
        Result = count_from(Number + 1, Limit, Prime, Count + 1)
    else
        Result = count_from(Number + 1, Limit, Prime0, Count)
    ).

:- pred strike(int::in, int::in, int::in, array(bool)::array_di, array(bool)::array_uo) is det.
strike(Multiple, Step, Limit, !Prime) :-
    ( if Multiple < Limit then
        array.set(Multiple, no, !Prime),
        strike(Multiple + Step, Step, Limit, !Prime)
    else
        true
    ).
