% A closure keeps its modes through inst variables, recursive insts and fields.
:- module higher_order_insts.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- inst test == (pred(in) is semidet).
:- inst tests(I) for list/1 ---> [] ; [I | tests(I)].
:- type job ---> job(pred(io::di, io::uo) is det).

main(!IO) :-
    backwards([is_above(1), is_above(5), (pred(X::in) is semidet :- X < 4)], [], Tests),
    run(Tests, 3, !IO),
    foldl((pred(job(Job)::in, !.S::di, !:S::uo) is det :- Job(!S)), [job(print_line(1)), job(print_line(2))], !IO),
    Functions = reverse([plus(1), times(2)]),
    io.print_line(map(func(Function) = Function(10), Functions), !IO).

:- pred is_above(int::in, int::in) is semidet.
is_above(Limit, Number) :- Number > Limit.

:- pred backwards(list(T)::in(tests(I)), list(T)::in(tests(I)), list(T)::out(tests(I))) is det.
backwards([], Done, Done).
backwards([Head | Tail], Done, Result) :- backwards(Tail, [Head | Done], Result).

:- pred run(list(pred(int))::in(tests(test)), int::in, io::di, io::uo) is det.
run([], _, !IO).
run([Test | Tests], Number, !IO) :-
    io.print_line(( if Test(Number) then "holds" else "fails" ), !IO),
    run(Tests, Number, !IO).
