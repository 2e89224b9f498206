% A grammar rule's `if' needs no `else', and a scope that disables no warning changes nothing.
:- module optional_parts.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int.

:- pragma require_switch_arms_in_type_order(pred(show/3)).
:- pred show(int::in, io::di, io::uo) is det.
show(N) --> ( if { N > 1 } then print_line(N) ), print_line("shown").

main(!IO) :-
    disable_warnings [] ( N = 2 ),
    disable_warnings [] show(N, !IO),
    disable_warning [non_tail_recursive_calls] show(1, !IO).
