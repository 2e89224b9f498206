% A program for the debug adapter's tests, which find its lines by the comments on them.
% Its first argument chooses what it does.

:- module sample.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is cc_multi.                   % declaration

:- implementation.
:- import_module array, exception, int, list, solutions, string.

:- type point
    --->    point(x :: int, y :: int).

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    ( if Arguments = ["spin"] then
        io.write_string("spinning\n", !IO),
        spin(0, !IO)
    else if Arguments = ["stuck"] then
        idle(!IO)
    else if Arguments = ["throw"] then
        ( try [] outer(1, Caught) then true catch_any _ -> Caught = 2 ),
        outer(Caught, Never),
        io.print_line(Never, !IO)
    else if Arguments = ["deep"] then
        io.print_line(deep(0), !IO)
    else if Arguments = ["search"] then
        solutions(pair, Pairs),
        io.print_line(Pairs, !IO)
    else if Arguments = ["data"] then
        inspect(point(3, 4), 1 .. 2500, array.init(50000, 'z'), !IO)
    else if Arguments = ["echo" | Words] then
        echo(Words, !IO)
    else
        sums(!IO)
    ).

:- pred sums(io::di, io::uo) is det.

sums(!IO) :-                                                % sums
    io.write_string("before\n", !IO),
    First = total([1, 2, 3]),                               % first
    Second = total([First, 10]),                            % second
    io.format("%d %d\n", [i(First), i(Second)], !IO).       % print

:- func total(list(int)) = int.

total([]) = 0.
total([Head | Tail]) = Sum :-
    Rest = total(Tail),                                     % recursion
    Sum = Head + Rest.

:- pred spin(int::in, io::di, io::uo) is det.

spin(Count, !IO) :-
    int.fold_up(tick, 1, max_int, Count, Sum),
    io.print_line(Sum, !IO).

:- pred tick(int::in, int::in, int::out) is det.

tick(Number, Before, Before + Number).

    % A loop inside the library, which has no events.
:- pred idle(io::di, io::uo) is det.

idle(!IO) :-
    io.write_string("stuck\n", !IO),
    io.print_line(int.fold_up(int.plus, 1, max_int, 0), !IO).

:- pred outer(int::in, int::out) is det.

outer(Number, Result) :-
    inner(Number, Result).

:- pred inner(int::in, int::out) is det.

inner(Number, Result) :-
    ( if Number > 0 then
        throw(point(Number, Number))                        % throw
    else
        Result = 0
    ).

:- func deep(int) = int.

deep(Depth) = ( if Depth < 0 then 0 else 1 + deep(Depth + 1) ).

:- pred pair({int, int}::out) is multi.

pair({Left, Right}) :-
    digit(Left),                                            % left
    digit(Right).                                           % right

:- pred digit(int::out) is multi.

digit(1).
digit(2).

:- pred inspect(point::in, list(int)::in, array(character)::in, io::di, io::uo) is det.

inspect(Point, List, Array, !IO) :-
    io.print_line(Point ^ x + length(List) + size(Array), !IO).

:- pred echo(list(string)::in, io::di, io::uo) is det.

echo(Words, !IO) :-
    io.print_line(Words, !IO),
    io.read_line_as_string(Line, !IO),
    io.print_line(Line, !IO),
    io.write_string(io.stderr_stream, "no newline", !IO),
    io.set_exit_status(3, !IO).
