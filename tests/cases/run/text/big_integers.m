:- module big_integers.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, integer, list, rational, showing.

main(!IO) :-
    Big = integer.pow(two, integer(64)),
    Edge = integer(min_int),
    print_all([Big * Big, Big - Big + integer.one, -Edge, Edge - integer.one, Edge // negative_one], !IO),
    print_all([-Big div ten, -Big mod ten, -Big // ten, -Big rem ten], !IO),
    print_all([-Big >> 70, Big >> -1, \ Big, -Big /\ (Big * Big - integer.one)], !IO),
    print_all(sort([Big, -Big, integer.zero, -(Big * Big), Big + integer.one, -Big - integer.one, Edge]), !IO),
    show("one form for each value", count(sort_and_remove_dups([ten, Big * ten // Big])), !IO),
    show("in base 36", to_base_string(-Big, 36), !IO),
    attempt("as uint64", to_uint64(Big - integer.one), !IO),
    attempt("too large", to_uint64(Big), !IO),
    print_all(accepted(from_string, ["+12", "-0", "--1", "1_000", "", "18446744073709551616"]), !IO),
    Sum = rational(1, 6) + rational(1, -2),
    print_all([numer(Sum), denom(Sum)], !IO).

:- func count(list(T)) = int.
count(List) = length(List).

:- pred print_all(list(integer)::in, io::di, io::uo) is det.
print_all(Numbers, !IO) :- write_list(Numbers, " ", print, !IO), nl(!IO).
