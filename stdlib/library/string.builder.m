% Builds a string piece by piece, in time linear in its length. With `handle'
% as its stream, the state works with the predicates of stream.string_writer.

:- module string.builder.
:- interface.

:- import_module char.
:- import_module list.
:- use_module stream.

:- type handle
    --->    handle.

:- type state.

    % A builder of the empty string.
:- func init = (string.builder.state::uo) is det.

    % Adds to the end.
:- pred append_char(char::in, string.builder.state::di,
    string.builder.state::uo) is det.
:- pred append_string(string::in, string.builder.state::di,
    string.builder.state::uo) is det.
:- pred append_strings(list(string)::in, string.builder.state::di,
    string.builder.state::uo) is det.

    % Adds the strings, with the first argument between them.
:- pred append_strings_sep(string::in, list(string)::in,
    string.builder.state::di, string.builder.state::uo) is det.

    % Adds what string.format makes.
:- pred format(string::in, list(poly_type)::in, string.builder.state::di,
    string.builder.state::uo) is det.

    % How many characters there are so far, and whether that is within a bound.
:- func total_num_code_points(string.builder.state) = int.
:- pred total_num_code_points_is_at_most(string.builder.state::in, int::in)
    is semidet.

    % All that was added.
:- func to_string(string.builder.state::in) = (string::uo) is det.

    % A builder is a stream of strings and of characters.
:- instance stream.stream(string.builder.handle, string.builder.state).
:- instance stream.output(string.builder.handle, string.builder.state).
:- instance stream.writer(string.builder.handle, string, string.builder.state).
:- instance stream.writer(string.builder.handle, char, string.builder.state).

:- implementation.

:- import_module int.

    % How many more pieces the block being built will take, its pieces, and the
    % finished blocks, both latest first. A piece costs several words beside its
    % text, so short ones are joined before the collector has to keep them.
:- type state
    --->    state(int, list(string), list(string)).

:- func pieces_per_block = int.
pieces_per_block = 256.

init = unsafe_promise_unique(state(pieces_per_block, [], [])).

append_string(String, state(Room, Pieces, Blocks), unsafe_promise_unique(State)) :-
    ( if Room > 0 then
        State = state(Room - 1, [String | Pieces], Blocks)
    else
        State = state(pieces_per_block - 1, [String], [joined(Pieces) | Blocks])
    ).

:- func joined(list(string)::in) = (string::uo) is det.
joined(LatestFirst) = append_list(list.reverse(LatestFirst)).

append_char(Char, !State) :- append_string(char_to_string(Char), !State).
append_strings(Strings, !State) :- append_string(append_list(Strings), !State).
append_strings_sep(Separator, Strings, !State) :-
    append_string(join_list(Separator, Strings), !State).
format(Template, Values, !State) :-
    append_string(string.format(Template, Values), !State).

total_num_code_points(state(_, Pieces, Blocks)) =
    list.foldl((func(Piece, Sum) = Sum + count_code_points(Piece)),
        Pieces ++ Blocks, 0).

total_num_code_points_is_at_most(state(_, Pieces, Blocks), Bound) :-
    fit(Pieces, Bound, Room),
    fit(Blocks, Room, _).

:- pred fit(list(string)::in, int::in, int::out) is semidet.
fit(Pieces, !Room) :-
    !.Room >= 0,
    ( if Pieces = [Piece | Older] then
        fit(Older, !.Room - count_code_points(Piece), !:Room)
    else
        true
    ).

to_string(state(_, Pieces, Blocks)) = joined(Pieces ++ Blocks).

:- instance stream.stream(string.builder.handle, string.builder.state) where [
    name(_, "<<string builder stream>>", !State)
].
:- instance stream.output(string.builder.handle, string.builder.state) where [
    flush(_, !State)
].
:- instance stream.writer(string.builder.handle, string, string.builder.state)
    where [
    (put(_, String, !State) :- append_string(String, !State))
].
:- instance stream.writer(string.builder.handle, char, string.builder.state)
    where [
    (put(_, Char, !State) :- append_char(Char, !State))
].
