% What the predicate `table_statistics_for_...' of a tabled procedure reports.
%
% A table here is one hash table on all the inputs together. So only look-ups
% are counted: there are no steps for single arguments, and no answer table.

:- module table_statistics.
:- interface.

:- import_module io.
:- import_module list.
:- import_module maybe.

    % The figures for the calls, and perhaps for the answers.
:- type proc_table_statistics
    --->    proc_table_statistics(
                call_table_stats :: table_stats_curr_prev,
                maybe_answer_table_stats :: maybe(table_stats_curr_prev)
            ).

    % The figures now, and when they were last asked for.
:- type table_stats_curr_prev
    --->    table_stats_curr_prev(
                current_stats :: table_stats,
                stats_at_last_call :: table_stats
            ).

    % All look-ups, those that found an entry, and the figures of each step.
:- type table_stats
    --->    table_stats(
                num_lookups :: int,
                num_lookups_is_dupl :: int,
                step_statistics :: list(table_step_stats)
            ).

    % How a table with a step for each argument would describe those steps.
:- type table_step_kind
    --->    table_step_dummy
    ;       table_step_int
    ;       table_step_char
    ;       table_step_string
    ;       table_step_float
    ;       table_step_enum
    ;       table_step_foreign_enum
    ;       table_step_general
    ;       table_step_general_addr
    ;       table_step_general_poly
    ;       table_step_general_poly_addr
    ;       table_step_typeinfo
    ;       table_step_typeclassinfo
    ;       table_step_promise_implied
    ;       table_step_int8
    ;       table_step_uint8
    ;       table_step_int16
    ;       table_step_uint16
    ;       table_step_int32
    ;       table_step_uint32
    ;       table_step_int64
    ;       table_step_uint64.
:- type table_step_stats
    --->    table_step_stats(
                table_step_var_name :: string,
                table_step_num_lookups :: int,
                table_step_num_lookups_is_dupl :: int,
                table_step_detail :: table_step_stat_details
            ).
:- type table_step_stat_details
    --->    step_stats_none
    ;       step_stats_start(
                start_num_node_allocs :: int,
                start_num_node_bytes :: int
            )
    ;       step_stats_enum(
                enum_num_node_allocs :: int,
                enum_num_node_bytes :: int
            )
    ;       step_stats_hash(
                hash_num_table_allocs :: int,
                hash_num_table_bytes :: int,
                hash_num_link_chunk_allocs :: int,
                hash_num_link_chunk_bytes :: int,
                hash_num_num_key_compares_not_dupl :: int,
                hash_num_num_key_compares_dupl :: int,
                hash_num_resizes :: int,
                hash_resizes_num_old_entries :: int,
                hash_resizes_num_new_entries :: int
            )
    ;       step_stats_du(
                du_num_node_allocs :: int,
                du_num_node_bytes :: int,
                du_num_arg_lookups :: int,
                du_num_exist_lookups :: int,
                du_enum_num_node_allocs :: int,
                du_enum_num_node_bytes :: int,
                du_hash_num_table_allocs :: int,
                du_hash_num_table_bytes :: int,
                du_hash_num_link_chunk_allocs :: int,
                du_hash_num_link_chunk_bytes :: int,
                du_hash_num_num_key_compares_not_dupl :: int,
                du_hash_num_num_key_compares_dupl :: int,
                du_hash_num_resizes :: int,
                du_hash_resizes_num_old_entries :: int,
                du_hash_resizes_num_new_entries :: int
            )
    ;       step_stats_poly(
                poly_du_num_node_allocs :: int,
                poly_du_num_node_bytes :: int,
                poly_du_num_arg_lookups :: int,
                poly_du_num_exist_lookups :: int,
                poly_enum_num_node_allocs :: int,
                poly_enum_num_node_bytes :: int,
                poly_hash_num_table_allocs :: int,
                poly_hash_num_table_bytes :: int,
                poly_hash_num_link_chunk_allocs :: int,
                poly_hash_num_link_chunk_bytes :: int,
                poly_hash_num_num_key_compares_not_dupl :: int,
                poly_hash_num_num_key_compares_dupl :: int,
                poly_hash_num_resizes :: int,
                poly_hash_resizes_num_old_entries :: int,
                poly_hash_resizes_num_new_entries :: int
            ).

    % The first counts of look-ups less the second.
:- func table_stats_difference(table_stats, table_stats) = table_stats.

    % Writes the counts of look-ups.
:- pred write_table_stats(table_stats::in, io::di, io::uo) is det.
:- pred write_table_stats(io.text_output_stream::in, table_stats::in, io::di,
    io::uo) is det.

    % Figures that are all zero.
:- func dummy_proc_table_statistics = proc_table_statistics.

:- implementation.

:- import_module int.
:- import_module string.

table_stats_difference(table_stats(Later, LaterHits, _),
        table_stats(Earlier, EarlierHits, _)) =
    table_stats(Later - Earlier, LaterHits - EarlierHits, []).

write_table_stats(Stats, !IO) :-
    io.output_stream(Stream, !IO),
    write_table_stats(Stream, Stats, !IO).

write_table_stats(Stream, table_stats(Lookups, Hits, _), !IO) :-
    io.format(Stream, "number of lookups: %d\n", [i(Lookups)], !IO),
    io.format(Stream, "number of successful lookups: %d\n", [i(Hits)], !IO),
    io.format(Stream, "number of unsuccessful lookups: %d\n",
        [i(Lookups - Hits)], !IO).

dummy_proc_table_statistics = proc_table_statistics(Calls, no) :-
    Calls = table_stats_curr_prev(table_stats(0, 0, []), table_stats(0, 0, [])).
