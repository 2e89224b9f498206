% Hash tables: counts pseudo-random words.

:- module hashing.
:- interface.
:- import_module io.

:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module hash_table, int, list, string.

main(!IO) :-
    io.command_line_arguments(Arguments, !IO),
    Size = string.det_to_int(list.det_head(Arguments)),
    io.print_line(run(Size), !IO).

:- func run(int) = int.
run(Size) = Sum :-
    count(Size, 1, hash_table.init_default(hash_word), Counts),
    Sum = hash_table.fold(
        (func(Word, Count, Sum0) = Sum0 + string.length(Word) * Count * Count), Counts, 0).

:- pred hash_word(string::in, int::out) is det.
hash_word(Word, string.hash(Word)).

:- pred count(int::in, int::in,
    hash_table(string, int)::hash_table_di, hash_table(string, int)::hash_table_uo) is det.
count(Left, Seed, !Counts) :-
    ( if Left = 0 then
        true
    else
        Word = "w" ++ string.int_to_string(Seed mod 20000),
        ( if hash_table.search(!.Counts, Word, Old) then New = Old + 1 else New = 1 ),
        hash_table.set(Word, New, !Counts),
        count(Left - 1, (Seed * 16807) mod 2147483647, !Counts)
    ).
