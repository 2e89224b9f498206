% Closures inside terms, whose modes a query must find out.
:- module query_closures.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- type box(T) ---> box(int, T).
:- inst partial == (func(in) = out is semidet).
:- inst box(I) for box/1 ---> box(ground, I).

main(!IO) :-
    Half = (func(X::in) = (Y::out) is semidet :- X mod 2 = 0, Y = X / 2),
    Near = (pred(X::in, Y::out) is multi :- ( Y = X - 1 ; Y = X + 1 )),
    Plain = duplicate(5000, plus(1)),
    stop(box(1, Half), {Near, "near"}, copies(2, Half), copies(5000, Half), Plain, !IO).

:- func copies(int::in, (func(int) = int)::in(partial)) = (list(func(int) = int)::out(list(partial))) is det.
copies(N, F) = ( if N = 0 then [] else [F | copies(N - 1, F)] ).

:- pred stop(box(func(int) = int)::in(box(partial)), {pred(int, int), string}::in,
    list(func(int) = int)::in(list(partial)), list(func(int) = int)::in(list(partial)),
    list(func(int) = int)::in, io::di, io::uo) is det.
stop(Box, Pair, Few, Many, Plain, !IO) :-
    ( if Box = box(1, _), Pair = {_, "near"}, Few = [_ | _], Many = [_ | _], Plain = [_ | _]
    then io.write_string("done\n", !IO) else true ).
