% A search with a set and a priority queue: the cheapest paths across a square of weights.

:- module paths.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module int, list, pqueue, set_tree234, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- type place ---> place(int, int).

:- func run(int) = int.
run(Size) = visit(Size, pqueue.insert(pqueue.init, 0, place(0, 0)), set_tree234.init, 0).

:- func visit(int, pqueue(int, place), set_tree234(place), int) = int.
visit(Size, Queue0, Seen, Sum) = Result :-
    ( if pqueue.remove(Cost, Place, Queue0, Queue1) then
        ( if set_tree234.contains(Seen, Place) then
            Result = visit(Size, Queue1, Seen, Sum)
        else
            Place = place(X, Y),
            Near = [place(X + 1, Y), place(X - 1, Y), place(X, Y + 1), place(X, Y - 1)],
            list.foldl(offer(Size, Cost), Near, Queue1, Queue),
            Result = visit(Size, Queue, set_tree234.insert(Place, Seen), Sum + Cost)
        )
    else
        Result = Sum
    ).

:- pred offer(int::in, int::in, place::in, pqueue(int, place)::in, pqueue(int, place)::out) is det.
offer(Size, Cost, Place @ place(X, Y), !Queue) :-
    ( if X >= 0, X < Size, Y >= 0, Y < Size then
        pqueue.insert(Cost + 1 + (X * 31 + Y * Y * 17) mod 9, Place, !Queue)
    else
        true
    ).
