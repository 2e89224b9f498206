% Names that the library had in earlier releases, beside a name of the program.
:- module earlier_names.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module array, hash_table, int, list, maybe, set, std_util, string, term, term_int, varset.

:- type shape ---> empty ; full.

:- pred takewhile(pred(T)::in(pred(in) is semidet), list(T)::in, list(T)::out, list(T)::out) is det.
takewhile(_, List, [], List).

:- pred either(int::out) is cc_multi.
either(1).
either(1).

main(!IO) :-
    list.takewhile(odd, [1, 3, 4, 5], Odd, Rest),
    takewhile(odd, [1], Own, _),
    print_line({Odd, Rest, Own, empty}, !IO),
    print_line(( if set.non_empty(set([2, 1])), set.empty(set([] : list(int))) then "sets" else "" ), !IO),
    Table = hash_table.set(new_default(string_hash), "k", 7),
    print_line(hash_table.lookup(Table, "k") : int, !IO),
    print_line(bsearch(array([2, 4, 6]), 6, ordering) : maybe(int), !IO),
    maybe_pred(string.to_int, "12", Twelve),
    print_line({Twelve, promise_only_solution(either)}, !IO),
    foldl_substring(cons, "abcde", 1, 2, [], Letters),
    print_line(Letters, !IO),
    varset.new_var(Var, varset.init : varset, _),
    Nine = term.substitute(variable(Var, dummy_context_init), Var, term.type_to_term(9)),
    print_line(term.det_term_to_type(Nine) : int, !IO).
