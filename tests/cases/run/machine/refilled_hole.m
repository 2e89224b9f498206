% Backtracking fills one hole again and again, long after its cell has become old.

:- module refilled_hole.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module int, list.

:- type box ---> box(int, list(int)).
:- inst open ---> box(ground, free).

% The recursion leaves the new list far above the frames that run afterwards.
:- pred fill(int::in, int::in, box::(open >> ground)) is det.
fill(Depth, First, Box) :-
    ( if Depth = 0 then
        Box = box(_, First .. First + 20)
    else
        fill(Depth - 1, First, Box),
        churn(0)
    ).

:- pred churn(int::in) is det.
:- pragma no_inline(pred(churn/1)).
churn(Rounds) :-
    ( if Rounds > 0, length(-30 .. Rounds) > 0 then churn(Rounds - 1) else true ).

:- pred is_ever_wrong(box::(open >> ground)) is semidet.
:- pragma no_inline(pred(is_ever_wrong/1)).
is_ever_wrong(Box) :-
    promise_equivalent_solutions [] (
        nondet_int_in_range(1, 5, First),
        fill(200, First, Box),
        churn(20),
        is_wrong(Box, First)
    ).

:- pred is_wrong(box::in, int::in) is semidet.
:- pragma no_inline(pred(is_wrong/2)).
is_wrong(box(_, Items), First) :- Items \= First .. First + 20.

main(!IO) :-
    print_line(( if is_ever_wrong(box(1, _)) then "corrupt" else "intact" ), !IO).
