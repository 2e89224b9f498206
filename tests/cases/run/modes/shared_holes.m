% A hole may have a name, and be filled through any term that holds it.
:- module shared_holes.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list, solutions, string.

:- type request ---> measure(string, int) ; note(string).
:- inst request for request/0 ---> measure(ground, free) ; note(ground).
:- inst open for request/0 ---> measure(ground, free).
:- inst skeleton for list/1 ---> [] ; [free | skeleton].

main(!IO) :-
    serve(measure("four", Length)),
    io.print_line(Length, !IO),

    blanks(3, Numbers),
    io.print_line(count(Numbers), !IO),
    Same = Numbers,
    number(1, Same),
    io.print_line(Numbers, !IO),
    number(5, [Five, Six]),
    io.print_line(Five * Six, !IO),

    Left = {1, _},
    Right = {_, "one"},
    Left = Right,
    io.print_line([Left, Right], !IO),
    io.print_line(solutions(houses), !IO),
    io.print_line(solutions(agreeing), !IO),
    io.print_line(solutions(pred(N::out) is multi :- reread(measure("ab", _), N)), !IO).

% The input field is needed to compute the output field of the same term.
:- pred serve(request::(request >> ground)) is det.
serve(measure(Text, Length)) :- string.length(Text, Length).
serve(note(_)).

:- pred blanks(int::in, list(T)::out(skeleton)) is det.
blanks(N, List) :- ( if N = 0 then List = [] else blanks(N - 1, Rest), List = [_ | Rest] ).

:- func count(list(T)::in(skeleton)) = (int::out) is det.
count([]) = 0.
count([_ | Rest]) = 1 + count(Rest).

:- pred number(int::in, list(int)::(skeleton >> ground)) is det.
number(_, []).
number(N, [N | Rest]) :- number(N + 1, Rest).

:- pred houses(list({string, int})::out) is nondet.
houses(Houses) :-
    Houses = [{"red", _}, {_, 2}],
    ( Houses = [{_, 1}, {"blue", _}] ; Houses = [{_, 3}, {"green", 4}] ).

% A term with holes is compared with the parts of a whole one, and takes the rest from it.
:- pred agreeing(request::out) is nondet.
agreeing(Request) :-
    ask(Request),
    list.member(Request, [measure("b", 1), note("a"), measure("a", 2), note("b")]).

:- pred ask(request::out(request)) is multi.
ask(measure("a", _)).
ask(note("b")).

% Both branches start by taking the term apart, and read the field again once it is filled.
:- pred reread(request::(open >> ground), int::out) is multi.
reread(Request, N) :-
    ( Request = measure(_, _), serve(Request), Request = measure(_, N)
    ; Request = measure(_, _), serve(Request), Request = measure(_, M), N = -M
    ).
