% A module's mutables get their values before those of a module that imports it, whatever the
% order of the imports. A submodule may reuse the name of its parent's mutable.
:- module mutable_order.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module list, order_base, order_derived, mutable_order.inner.

:- mutable(word, string, "outer", ground, [constant]).

main(!IO) :-
    get_word(Word),
    print_line([Word, inner_word, base, derived], !IO).

:- module inner.
:- interface.
:- func inner_word = string.
:- implementation.
:- mutable(word, string, "inner", ground, [constant]).
inner_word = Word :- inner.get_word(Word).
:- end_module inner.
