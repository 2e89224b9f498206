%! module getopt
%! module getopt_io
% Reads options from a command line.
%
% Short options may share an argument (`-ab'), and take a value from the rest
% of it or from the next one. A long option's value follows `=' or is the next
% argument. `-x-' and `--no-name' negate. Options and other arguments may be
% mixed, and `--' ends the options.

:- module @MODULE@.
:- interface.

:- import_module bool.
:- import_module char.
:- import_module io.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module set.

    % The option that a character, or a name, stands for.
:- type short_option(OptionType) == (pred(char, OptionType)).
:- inst short_option == (pred(in, out) is semidet).
:- type long_option(OptionType) == (pred(string, OptionType)).
:- inst long_option == (pred(in, out) is semidet).

    % Every option with its default, whose constructor also gives the option's
    % kind.
:- type option_default_value(OptionType) == (pred(OptionType, option_data)).
:- type option_default_value_map(OptionType) == map(OptionType, option_data).
:- inst option_default_value_nondet == (pred(out, out) is nondet).
:- inst option_default_value_multi == (pred(out, out) is multi).

    % Carries out a special option by changing the table.
:- type special_handler(OptionType) == (pred(OptionType, special_data,
    option_table(OptionType), maybe_option_table(OptionType))).
:- inst special_handler == (pred(in, in, in, out) is semidet).

    % The names and defaults of the options, and perhaps a handler.
:- type option_ops(OptionType)
    --->    option_ops(short_option(OptionType), long_option(OptionType),
                option_default_value(OptionType))
    ;       option_ops(short_option(OptionType), long_option(OptionType),
                option_default_value(OptionType), special_handler(OptionType))
    ;       option_ops_multi(short_option(OptionType), long_option(OptionType),
                option_default_value(OptionType))
    ;       option_ops_multi(short_option(OptionType), long_option(OptionType),
                option_default_value(OptionType), special_handler(OptionType))
    ;       option_ops_default_map(short_option(OptionType),
                long_option(OptionType), option_default_value_map(OptionType))
    ;       option_ops_default_map(short_option(OptionType),
                long_option(OptionType), option_default_value_map(OptionType),
                special_handler(OptionType)).
:- inst option_ops for option_ops/1
    --->    option_ops(short_option, long_option, option_default_value_nondet)
    ;       option_ops(short_option, long_option, option_default_value_nondet,
                special_handler)
    ;       option_ops_multi(short_option, long_option,
                option_default_value_multi)
    ;       option_ops_multi(short_option, long_option,
                option_default_value_multi, special_handler)
    ;       option_ops_default_map(short_option, long_option, ground)
    ;       option_ops_default_map(short_option, long_option, ground,
                special_handler).

    % A handler that also says which options it set.
:- type special_handler_track(OptionType) == (pred(OptionType, special_data,
    option_table(OptionType), maybe_option_table(OptionType), set(OptionType))).
:- inst special_handler_track == (pred(in, in, in, out, out) is semidet).

    % The names of the options, and such a handler.
:- type option_ops_track(OptionType)
    --->    option_ops_track(short_option(OptionType), long_option(OptionType),
                special_handler_track(OptionType)).
:- inst option_ops_track for option_ops_track/1
    --->    option_ops_track(short_option, long_option, special_handler_track).

    % A handler that also updates the caller's data.
:- type user_data_handler(OptionType, UserDataType) ==
    (pred(OptionType, special_data, option_table(OptionType),
    maybe_option_table(OptionType), UserDataType, UserDataType)).
:- inst user_data_handler == (pred(in, in, in, out, in, out) is semidet).

    % The names of the options, and such a handler.
:- type option_ops_userdata(OptionType, UserDataType)
    --->    option_ops_userdata(short_option(OptionType),
                long_option(OptionType), user_data_handler(OptionType,
                UserDataType)).
:- inst option_ops_userdata for option_ops_userdata/2
    --->    option_ops_userdata(short_option, long_option, user_data_handler).

    % An option's kind and value. Each use of an accumulating option adds a
    % string. Special ones go to the handler, but a file_special one names a
    % file of more options.
:- type option_data
    --->    bool(bool)
    ;       int(int)
    ;       string(string)
    ;       maybe_int(maybe(int))
    ;       maybe_string(maybe(string))
    ;       accumulating(list(string))
    ;       special
    ;       bool_special
    ;       int_special
    ;       string_special
    ;       maybe_string_special
    ;       file_special.

    % The value that came with a special option.
:- type special_data
    --->    none
    ;       bool(bool)
    ;       int(int)
    ;       string(string)
    ;       maybe_string(maybe(string)).

    % The value of each option.
:- type option_table(OptionType) == map(OptionType, option_data).

    % A table, or else a message or a structured error.
:- type maybe_option_table(OptionType)
    --->    ok(option_table(OptionType))
    ;       error(string).
:- type maybe_option_table_se(OptionType)
    --->    ok(option_table(OptionType))
    ;       error(option_error(OptionType)).

    % An unknown name, or an option with its spelling and its fault.
:- type option_error(OptionType)
    --->    unrecognized_option(string)
    ;       option_error(OptionType, string, option_error_reason).

    % What can be wrong with a known option.
:- type option_error_reason
    --->    unknown_type
    ;       requires_argument
    ;       does_not_allow_argument(string)
    ;       cannot_negate
    ;       special_handler_failed
    ;       special_handler_missing
    ;       special_handler_error(string)
    ;       requires_int_argument(string)
    ;       int_argument_out_of_range(string)
    ;       file_special_but_no_io(string)
    ;       file_special_cannot_open(string, io.error)
    ;       file_special_cannot_read(string, io.error)
    ;       file_special_contains_non_option_args(string)
    ;       file_special_circular_inclusion(string).

    % Applies the arguments to the defaults. It gives back the arguments that
    % are not options, preceded in the longer form by those that are. Only the
    % `_io' predicates can read files of options.
:- pred process_options(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out, maybe_option_table_se(OptionType)::out)
    is det.
:- pred process_options(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out, list(string)::out,
    maybe_option_table_se(OptionType)::out) is det.
:- pred process_options_io(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out, maybe_option_table_se(OptionType)::out,
    io::di, io::uo) is det.
:- pred process_options_io(option_ops(OptionType)::in(option_ops),
    list(string)::in, list(string)::out, list(string)::out,
    maybe_option_table_se(OptionType)::out, io::di, io::uo) is det.

    % The same from a given table, also saying which options were set.
:- pred process_options_track(
    option_ops_track(OptionType)::in(option_ops_track), list(string)::in,
    list(string)::out, list(string)::out, option_table(OptionType)::in,
    maybe_option_table_se(OptionType)::out, set(OptionType)::out) is det.
:- pred process_options_track_io(
    option_ops_track(OptionType)::in(option_ops_track), list(string)::in,
    list(string)::out, list(string)::out, option_table(OptionType)::in,
    maybe_option_table_se(OptionType)::out, set(OptionType)::out,
    io::di, io::uo) is det.

    % The same, with data for the handler to update. After an error, the table
    % shows the options before it.
:- pred process_options_userdata(option_ops_userdata(OptionType,
    UserDataType)::in(option_ops_userdata), list(string)::in, list(string)::out,
    list(string)::out, maybe(option_error(OptionType))::out,
    set(OptionType)::out, option_table(OptionType)::in,
    option_table(OptionType)::out, UserDataType::in, UserDataType::out) is det.
:- pred process_options_userdata_io(option_ops_userdata(OptionType,
    UserDataType)::in(option_ops_userdata), list(string)::in, list(string)::out,
    list(string)::out, maybe(option_error(OptionType))::out,
    set(OptionType)::out, option_table(OptionType)::in,
    option_table(OptionType)::out, UserDataType::in, UserDataType::out, io::di,
    io::uo) is det.

    % The table of defaults.
:- pred init_option_table(pred(OptionType, option_data)::in(pred(out,
    out) is nondet), option_table(OptionType)::out) is det.
:- pred init_option_table_multi(pred(OptionType, option_data)::in(pred(out,
    out) is multi), option_table(OptionType)::out) is det.

    % One use of an option: which, how it was spelled, and with what value.
:- type option_value(OptionType)
    --->    ov_bool(OptionType, string, bool)
    ;       ov_int(OptionType, string, int)
    ;       ov_string(OptionType, string, string)
    ;       ov_maybe_int(OptionType, string, maybe(int))
    ;       ov_maybe_string(OptionType, string, maybe(string))
    ;       ov_accumulating(OptionType, string, string)
    ;       ov_accumulating_reset(OptionType, string)
    ;       ov_special(OptionType, string)
    ;       ov_bool_special(OptionType, string, bool)
    ;       ov_int_special(OptionType, string, int)
    ;       ov_string_special(OptionType, string, string)
    ;       ov_maybe_string_special(OptionType, string, maybe(string))
    ;       ov_file_special(OptionType, string, string).

    % The first error, if any.
:- type maybe_option_error(OptionType)
    --->    no_option_error
    ;       found_option_error(option_error(OptionType)).

    % Finds the uses of options without applying them, and sorts the arguments
    % into options and others. `recognize_all_options' goes on after an error.
:- pred recognize_options(short_option(OptionType)::in(short_option),
    long_option(OptionType)::in(long_option), option_table(OptionType)::in,
    list(string)::in, maybe_option_error(OptionType)::out,
    list(option_value(OptionType))::out, list(string)::out, list(string)::out)
    is det.
:- pred recognize_all_options(short_option(OptionType)::in(short_option),
    long_option(OptionType)::in(long_option), option_table(OptionType)::in,
    list(string)::in, list(option_error(OptionType))::out,
    list(option_value(OptionType))::out, list(string)::out, list(string)::out)
    is det.
:- pred record_arguments(short_option(OptionType)::in(short_option),
    long_option(OptionType)::in(long_option), option_table(OptionType)::in,
    list(string)::in, list(string)::out, list(string)::out,
    maybe_option_error(OptionType)::out, list(option_value(OptionType))::out)
    is det.
:- pragma obsolete(pred(record_arguments/8), [recognize_options/8]).

    % A use of an option that names no file of options.
:- inst non_file_special for option_value/1
    --->    ov_bool(ground, ground, ground)
    ;       ov_int(ground, ground, ground)
    ;       ov_string(ground, ground, ground)
    ;       ov_maybe_int(ground, ground, ground)
    ;       ov_maybe_string(ground, ground, ground)
    ;       ov_accumulating(ground, ground, ground)
    ;       ov_accumulating_reset(ground, ground)
    ;       ov_special(ground, ground)
    ;       ov_bool_special(ground, ground, ground)
    ;       ov_int_special(ground, ground, ground)
    ;       ov_string_special(ground, ground, ground)
    ;       ov_maybe_string_special(ground, ground, ground).

    % Replaces each use of a file_special option by the options among its
    % file's words.
:- pred expand_file_specials(short_option(OptionType)::in(short_option),
    long_option(OptionType)::in(long_option), option_table(OptionType)::in,
    list(option_value(OptionType))::in, maybe_option_error(OptionType)::out,
    list(option_value(OptionType))::out(list_skel(non_file_special)), io::di,
    io::uo) is det.

    % An option's value. Throws an exception unless the table has one of this
    % kind.
:- func lookup_bool_option(option_table(Option), Option) = bool.
:- pred lookup_bool_option(option_table(Option)::in, Option::in, bool::out)
    is det.
:- func lookup_int_option(option_table(Option), Option) = int.
:- pred lookup_int_option(option_table(Option)::in, Option::in, int::out)
    is det.
:- func lookup_string_option(option_table(Option), Option) = string.
:- pred lookup_string_option(option_table(Option)::in, Option::in, string::out)
    is det.
:- func lookup_maybe_int_option(option_table(Option), Option) = maybe(int).
:- pred lookup_maybe_int_option(option_table(Option)::in, Option::in,
    maybe(int)::out) is det.
:- func lookup_maybe_string_option(option_table(Option), Option) =
    maybe(string).
:- pred lookup_maybe_string_option(option_table(Option)::in, Option::in,
    maybe(string)::out) is det.
:- func lookup_accumulating_option(option_table(Option), Option) = list(string).
:- pred lookup_accumulating_option(option_table(Option)::in, Option::in,
    list(string)::out) is det.

    % Turns an error into a message for the user.
:- func option_error_to_string(option_error(OptionType)) = string.
:- func convert_to_maybe_option_table(maybe_option_table_se(OptionType)) =
    maybe_option_table(OptionType).

%! if getopt
    % Names from earlier releases of Mercury.
:- pred process_options_se(option_ops(Option)::in(option_ops), list(string)::in,
    list(string)::out, maybe_option_table_se(Option)::out) is det.
:- pragma obsolete(pred(process_options_se/4), [process_options/4]).
:- pred process_options_se(option_ops(Option)::in(option_ops), list(string)::in,
    list(string)::out, list(string)::out, maybe_option_table_se(Option)::out) is
    det.
:- pragma obsolete(pred(process_options_se/5), [process_options/5]).
%! end

%! if getopt_io
    % Names from earlier releases of Mercury.
:- pred process_options(option_ops(Option)::in(option_ops), list(string)::in,
    list(string)::out, maybe_option_table(Option)::out, io::di, io::uo) is det.
:- pragma obsolete(pred(process_options/6), [process_options_io/6]).
:- pred process_options(option_ops(Option)::in(option_ops), list(string)::in,
    list(string)::out, list(string)::out, maybe_option_table(Option)::out,
    io::di, io::uo) is det.
:- pragma obsolete(pred(process_options/7), [process_options_io/7]).
%! end

%---------------------------------------------------------------------------%

:- implementation.

:- import_module int.
:- import_module pair.
:- import_module require.
:- import_module solutions.
:- import_module string.

%---------------------------------------------------------------------------%
% Processing

:- type handler(Option, Data)
    --->    no_handler
    ;       plain(special_handler(Option))
    ;       tracking(special_handler_track(Option))
    ;       with_data(user_data_handler(Option, Data)).

:- inst handler for handler/2
    --->    no_handler
    ;       plain(special_handler)
    ;       tracking(special_handler_track)
    ;       with_data(user_data_handler).

    % The table, the options that were set, and the caller's data.
:- type progress(Option, Data)
    --->    progress(option_table(Option), set(Option), Data).

:- pred unpack(option_ops(Option)::in(option_ops),
    option_names(Option)::out(option_names), option_table(Option)::out,
    handler(Option, {})::out(handler)) is det.

unpack(option_ops(Short, Long, Defaults), names(Short, Long), Table, no_handler) :-
    init_option_table(Defaults, Table).
unpack(option_ops(Short, Long, Defaults, Handler), names(Short, Long), Table,
        plain(Handler)) :-
    init_option_table(Defaults, Table).
unpack(option_ops_multi(Short, Long, Defaults), names(Short, Long), Table,
        no_handler) :-
    init_option_table_multi(Defaults, Table).
unpack(option_ops_multi(Short, Long, Defaults, Handler), names(Short, Long),
        Table, plain(Handler)) :-
    init_option_table_multi(Defaults, Table).
unpack(option_ops_default_map(Short, Long, Table), names(Short, Long), Table,
    no_handler).
unpack(option_ops_default_map(Short, Long, Table, Handler), names(Short, Long),
    Table, plain(Handler)).

init_option_table(Defaults, map.from_assoc_list(Pairs)) :-
    solutions((pred((Option - Data)::out) is nondet :- Defaults(Option, Data)),
        Pairs).

init_option_table_multi(Defaults, map.from_assoc_list(Pairs)) :-
    solutions((pred((Option - Data)::out) is multi :- Defaults(Option, Data)),
        Pairs).

process_options(Ops, Args, Others, Result) :-
    process_options(Ops, Args, _, Others, Result).

process_options(Ops, Args, Used, Others, outcome(Error, Table)) :-
    unpack(Ops, Names, Defaults, Handler),
    process(Names, Handler, Args, Used, Others, Error,
        progress(Defaults, set.init, {}), progress(Table, _, _)).

process_options_io(Ops, Args, Others, Result, !IO) :-
    process_options_io(Ops, Args, _, Others, Result, !IO).

process_options_io(Ops, Args, Used, Others, outcome(Error, Table), !IO) :-
    unpack(Ops, Names, Defaults, Handler),
    process_io(Names, Handler, Args, Used, Others, Error,
        progress(Defaults, set.init, {}), progress(Table, _, _), !IO).

process_options_track(option_ops_track(Short, Long, Handler), Args, Used, Others,
        Start, outcome(Error, Table), Set) :-
    process(names(Short, Long), tracking(Handler), Args, Used, Others, Error,
        progress(Start, set.init, {}), progress(Table, Set, _)).

process_options_track_io(option_ops_track(Short, Long, Handler), Args, Used,
        Others, Start, outcome(Error, Table), Set, !IO) :-
    process_io(names(Short, Long), tracking(Handler), Args, Used, Others, Error,
        progress(Start, set.init, {}), progress(Table, Set, _), !IO).

process_options_userdata(option_ops_userdata(Short, Long, Handler), Args, Used,
        Others, Error, Set, Start, Table, OldData, NewData) :-
    process(names(Short, Long), with_data(Handler), Args, Used, Others, Error,
        progress(Start, set.init, OldData), progress(Table, Set, NewData)).

process_options_userdata_io(option_ops_userdata(Short, Long, Handler), Args, Used,
        Others, Error, Set, Start, Table, OldData, NewData, !IO) :-
    process_io(names(Short, Long), with_data(Handler), Args, Used, Others, Error,
        progress(Start, set.init, OldData), progress(Table, Set, NewData), !IO).

:- func outcome(maybe(option_error(Option)), option_table(Option)) =
    maybe_option_table_se(Option).

outcome(no, Table) = ok(Table).
outcome(yes(Error), _) = error(Error).

:- pred process(option_names(Option)::in(option_names),
    handler(Option, Data)::in(handler), list(string)::in, list(string)::out,
    list(string)::out, maybe(option_error(Option))::out,
    progress(Option, Data)::in, progress(Option, Data)::out) is det.

process(names(Short, Long), Handler, Args, Used, Others, Error, !Progress) :-
    !.Progress = progress(Table, _, _),
    recognize_options(Short, Long, Table, Args, Late, Values, Used, Others),
    apply_all(Handler, Values, Late, Error, !Progress).

:- pred process_io(option_names(Option)::in(option_names),
    handler(Option, Data)::in(handler), list(string)::in, list(string)::out,
    list(string)::out, maybe(option_error(Option))::out,
    progress(Option, Data)::in, progress(Option, Data)::out, io::di, io::uo)
    is det.

process_io(names(Short, Long), Handler, Args, Used, Others, Error, !Progress,
        !IO) :-
    !.Progress = progress(Table, _, _),
    recognize_options(Short, Long, Table, Args, InArgs, Values, Used, Others),
    expand_file_specials(Short, Long, Table, Values, InFiles, Expanded, !IO),
    Late = ( if InFiles = no_option_error then InArgs else InFiles ),
    apply_all(Handler, Expanded, Late, Error, !Progress).

    % Late is what went wrong after the last value, so an error in one of the
    % values comes before it.
:- pred apply_all(handler(Option, Data)::in(handler),
    list(option_value(Option))::in, maybe_option_error(Option)::in,
    maybe(option_error(Option))::out,
    progress(Option, Data)::in, progress(Option, Data)::out) is det.

apply_all(_, [], Late, Error, !Progress) :-
    Error = ( if Late = found_option_error(Found) then yes(Found) else no ).
apply_all(Handler, [Value | Values], Late, Error, !Progress) :-
    !.Progress = progress(Table, Set, Data),
    effect(Table, Value, Option, Spelling, Effect),
    (
        Effect = store(New),
        Result = ok(
            progress(map.set(Table, Option, New), set.insert(Set, Option), Data))
    ;
        Effect = handle(Special),
        Result = handled(Handler, Option, Special, !.Progress)
    ;
        Effect = include(File),
        Result = error(file_special_but_no_io(File))
    ),
    (
        Result = ok(!:Progress),
        apply_all(Handler, Values, Late, Error, !Progress)
    ;
        Result = error(Reason),
        Error = yes(option_error(Option, Spelling, Reason))
    ).

:- type effect
    --->    store(option_data)
    ;       handle(special_data)
    ;       include(string).

:- pred effect(option_table(Option)::in, option_value(Option)::in, Option::out,
    string::out, effect::out) is det.

effect(_, ov_bool(O, S, X), O, S, store(bool(X))).
effect(_, ov_int(O, S, X), O, S, store(int(X))).
effect(_, ov_string(O, S, X), O, S, store(string(X))).
effect(_, ov_maybe_int(O, S, X), O, S, store(maybe_int(X))).
effect(_, ov_maybe_string(O, S, X), O, S, store(maybe_string(X))).
effect(Table, ov_accumulating(O, S, X), O, S, store(accumulating(Xs))) :-
    Xs = lookup_accumulating_option(Table, O) ++ [X].
effect(_, ov_accumulating_reset(O, S), O, S, store(accumulating([]))).
effect(_, ov_special(O, S), O, S, handle(none)).
effect(_, ov_bool_special(O, S, X), O, S, handle(bool(X))).
effect(_, ov_int_special(O, S, X), O, S, handle(int(X))).
effect(_, ov_string_special(O, S, X), O, S, handle(string(X))).
effect(_, ov_maybe_string_special(O, S, X), O, S, handle(maybe_string(X))).
effect(_, ov_file_special(O, S, X), O, S, include(X)).

:- func handled(handler(Option, Data)::in(handler), Option::in, special_data::in,
    progress(Option, Data)::in) =
    (maybe_error(progress(Option, Data), option_error_reason)::out) is det.

handled(Handler, Option, Special, progress(Table, Set, Data)) = Result :-
    ( if
        (
            Handler = plain(Plain),
            Plain(Option, Special, Table, Reply),
            Also = set.init,
            NewData = Data
        ;
            Handler = tracking(Tracking),
            Tracking(Option, Special, Table, Reply, Also),
            NewData = Data
        ;
            Handler = with_data(WithData),
            WithData(Option, Special, Table, Reply, Data, NewData),
            Also = set.init
        )
    then
        (
            Reply = ok(NewTable),
            NewSet = set.insert(set.union(Set, Also), Option),
            Result = ok(progress(NewTable, NewSet, NewData))
        ;
            Reply = error(Message),
            Result = error(special_handler_error(Message))
        )
    else if Handler = no_handler then
        Result = error(special_handler_missing)
    else
        Result = error(special_handler_failed)
    ).

%---------------------------------------------------------------------------%
% Recognizing

:- type option_names(Option)
    --->    names(short_option(Option), long_option(Option)).

:- inst option_names for option_names/1
    --->    names(short_option, long_option).

    % What a command line is made of. An argument with options in it comes
    % before what they turn out to be.
:- type finding(Option)
    --->    option_argument(string)
    ;       other_argument(string)
    ;       found(option_value(Option))
    ;       fault(option_error(Option)).

recognize_options(Short, Long, Table, Args, Error, Values, Used, Others) :-
    Findings = scan(names(Short, Long), Table, Args),
    take_while((pred(X::in) is semidet :- X \= fault(_)), Findings, Good, Rest),
    sort_out(Good, _, Values, Used, Others),
    ( if Rest = [fault(First) | _] then
        Error = found_option_error(First)
    else
        Error = no_option_error
    ).

recognize_all_options(Short, Long, Table, Args, Errors, Values, Used, Others) :-
    sort_out(scan(names(Short, Long), Table, Args), Errors, Values, Used, Others).

record_arguments(Short, Long, Table, Args, Others, Used, Error, Values) :-
    recognize_options(Short, Long, Table, Args, Error, Values, Used, Others).

:- pred sort_out(list(finding(Option))::in, list(option_error(Option))::out,
    list(option_value(Option))::out, list(string)::out, list(string)::out)
    is det.

sort_out([], [], [], [], []).
sort_out([Finding | Findings], !:Errors, !:Values, !:Used, !:Others) :-
    sort_out(Findings, !:Errors, !:Values, !:Used, !:Others),
    ( Finding = fault(Error), cons(Error, !Errors)
    ; Finding = found(Value), cons(Value, !Values)
    ; Finding = option_argument(Arg), cons(Arg, !Used)
    ; Finding = other_argument(Arg), cons(Arg, !Others)
    ).

:- func scan(option_names(Option)::in(option_names), option_table(Option)::in,
    list(string)::in) = (list(finding(Option))::out) is det.

scan(_, _, []) = [].
scan(Names @ names(Short, Long), Table, [Arg | Args]) = Findings :-
    ( if Arg = "--" then
        Findings = list.map(func(Other) = other_argument(Other), Args)
    else if to_char_list(Arg) = ['-', Char | Chars] then
        ( if Char = ('-') then
            scan_long(Long, Table, from_char_list(Chars), Own, Args, Rest)
        else if Chars = ['-'], Short(Char, Option) then
            Own = [negated(Table, Option, Arg)],
            Rest = Args
        else
            scan_short(Short, Table, [Char | Chars], Own, Args, Rest)
        ),
        Findings = [option_argument(Arg) | Own] ++ scan(Names, Table, Rest)
    else
        Findings = [other_argument(Arg) | scan(Names, Table, Args)]
    ).

:- pred scan_long(long_option(Option)::in(long_option), option_table(Option)::in,
    string::in, list(finding(Option))::out, list(string)::in, list(string)::out)
    is det.

scan_long(Long, Table, Text, Findings, !Args) :-
    ( if sub_string_search(Text, "=", At) then
        Name = left(Text, At),
        Attached = yes(between(Text, At + 1, length(Text)))
    else
        Name = Text,
        Attached = no
    ),
    ( if remove_prefix("no-", Text, Positive), Long(Positive, Option) then
        Findings = [negated(Table, Option, "--" ++ Text)]
    else if Long(Name, Option) then
        use(Table, Option, "--" ++ Name, Attached, Findings, !Args)
    else
        Findings = [fault(unrecognized_option("--" ++ Name))]
    ).

:- pred scan_short(short_option(Option)::in(short_option),
    option_table(Option)::in, list(char)::in, list(finding(Option))::out,
    list(string)::in, list(string)::out) is det.

scan_short(_, _, [], [], !Args).
scan_short(Short, Table, [Char | Chars], Findings, !Args) :-
    Spelling = from_char_list(['-', Char]),
    ( if Short(Char, Option) then
        ( if Chars = [_ | _], takes_value(Table, Option) then
            Attached = yes(from_char_list(Chars)),
            use(Table, Option, Spelling, Attached, Findings, !Args)
        else
            use(Table, Option, Spelling, no, First, !Args),
            scan_short(Short, Table, Chars, Others, !Args),
            Findings = First ++ Others
        )
    else
        Findings = [fault(unrecognized_option(Spelling))]
    ).

:- pred takes_value(option_table(Option)::in, Option::in) is semidet.

takes_value(Table, Option) :-
    map.search(Table, Option, Kind),
    not as_flag(Kind, Option, "", _).

    % An option in its positive form, which may take the next argument.
:- pred use(option_table(Option)::in, Option::in, string::in, maybe(string)::in,
    list(finding(Option))::out, list(string)::in, list(string)::out) is det.

use(Table, Option, Spelling, Attached, Findings, !Args) :-
    Fault = (func(Reason) = [fault(option_error(Option, Spelling, Reason))]),
    ( if map.search(Table, Option, Kind) then
        ( if as_flag(Kind, Option, Spelling, Value) then
            ( Attached = no, Findings = [found(Value)]
            ; Attached = yes(Text), Findings = Fault(does_not_allow_argument(Text))
            )
        else if Attached = yes(Text) then
            Findings = [with_value(Kind, Option, Spelling, Text)]
        else if !.Args = [Text | !:Args] then
            Findings =
                [option_argument(Text), with_value(Kind, Option, Spelling, Text)]
        else
            Findings = Fault(requires_argument)
        )
    else
        Findings = Fault(unknown_type)
    ).

:- pred as_flag(option_data::in, Option::in, string::in,
    option_value(Option)::out) is semidet.

as_flag(bool(_), O, S, ov_bool(O, S, yes)).
as_flag(bool_special, O, S, ov_bool_special(O, S, yes)).
as_flag(special, O, S, ov_special(O, S)).

:- func with_value(option_data, Option, string, string) = finding(Option).

with_value(Kind, Option, Spelling, Text) =
    ( if as_text(Kind, Option, Spelling, Text, Value) then
        found(Value)
    else if to_int(Text, N), as_number(Kind, Option, Spelling, N, Value) then
        found(Value)
    else if is_numeral(Text) then
        fault(option_error(Option, Spelling, int_argument_out_of_range(Text)))
    else
        fault(option_error(Option, Spelling, requires_int_argument(Text)))
    ).

:- pred is_numeral(string::in) is semidet.

is_numeral(Text) :-
    first_char(Text, First, Rest),
    is_all_digits(Rest),
    ( is_digit(First) ; Rest \= "", ( First = ('-') ; First = ('+') ) ).

:- pred as_text(option_data::in, Option::in, string::in, string::in,
    option_value(Option)::out) is semidet.

as_text(string(_), O, S, X, ov_string(O, S, X)).
as_text(maybe_string(_), O, S, X, ov_maybe_string(O, S, yes(X))).
as_text(accumulating(_), O, S, X, ov_accumulating(O, S, X)).
as_text(string_special, O, S, X, ov_string_special(O, S, X)).
as_text(maybe_string_special, O, S, X, ov_maybe_string_special(O, S, yes(X))).
as_text(file_special, O, S, X, ov_file_special(O, S, X)).

:- pred as_number(option_data::in, Option::in, string::in, int::in,
    option_value(Option)::out) is semidet.

as_number(int(_), O, S, X, ov_int(O, S, X)).
as_number(maybe_int(_), O, S, X, ov_maybe_int(O, S, yes(X))).
as_number(int_special, O, S, X, ov_int_special(O, S, X)).

:- func negated(option_table(Option), Option, string) = finding(Option).

negated(Table, Option, Spelling) =
    ( if map.search(Table, Option, Kind) then
        ( if as_negation(Kind, Option, Spelling, Value) then
            found(Value)
        else
            fault(option_error(Option, Spelling, cannot_negate))
        )
    else
        fault(option_error(Option, Spelling, unknown_type))
    ).

:- pred as_negation(option_data::in, Option::in, string::in,
    option_value(Option)::out) is semidet.

as_negation(bool(_), O, S, ov_bool(O, S, no)).
as_negation(maybe_int(_), O, S, ov_maybe_int(O, S, no)).
as_negation(maybe_string(_), O, S, ov_maybe_string(O, S, no)).
as_negation(accumulating(_), O, S, ov_accumulating_reset(O, S)).
as_negation(bool_special, O, S, ov_bool_special(O, S, no)).
as_negation(maybe_string_special, O, S, ov_maybe_string_special(O, S, no)).

%---------------------------------------------------------------------------%
% Files of options

expand_file_specials(Short, Long, Table, Values, Error, Expanded, !IO) :-
    expand(names(Short, Long), Table, [], Values, Error, All, !IO),
    Expanded = without_files(All).

    % Nothing is dropped: this shows the mode checker what `expand' ensures.
:- func without_files(list(option_value(Option))::in) =
    (list(option_value(Option))::out(list_skel(non_file_special))) is det.

without_files([]) = [].
without_files([Value | Values]) = Result :-
    (
        Value = ov_file_special(_, _, _),
        Result = without_files(Values)
    ;
        ( Value = ov_bool(_, _, _)
        ; Value = ov_int(_, _, _)
        ; Value = ov_string(_, _, _)
        ; Value = ov_maybe_int(_, _, _)
        ; Value = ov_maybe_string(_, _, _)
        ; Value = ov_accumulating(_, _, _)
        ; Value = ov_accumulating_reset(_, _)
        ; Value = ov_special(_, _)
        ; Value = ov_bool_special(_, _, _)
        ; Value = ov_int_special(_, _, _)
        ; Value = ov_string_special(_, _, _)
        ; Value = ov_maybe_string_special(_, _, _)
        ),
        Result = [Value | without_files(Values)]
    ).

    % Open lists the files being read. It stops at the first error.
:- pred expand(option_names(Option)::in(option_names), option_table(Option)::in,
    list(string)::in, list(option_value(Option))::in,
    maybe_option_error(Option)::out, list(option_value(Option))::out,
    io::di, io::uo) is det.

expand(_, _, _, [], no_option_error, [], !IO).
expand(Names, Table, Open, [Value | Values], Error, Expanded, !IO) :-
    ( if Value = ov_file_special(Option, Spelling, File) then
        Blame = (func(Reason) =
            found_option_error(option_error(Option, Spelling, Reason))),
        expand_file(Names, Table, Open, File, Blame, Early, First, !IO)
    else
        Early = no_option_error,
        First = [Value]
    ),
    ( if Early = no_option_error then
        expand(Names, Table, Open, Values, Error, Others, !IO),
        Expanded = First ++ Others
    else
        Error = Early,
        Expanded = First
    ).

:- pred expand_file(option_names(Option)::in(option_names),
    option_table(Option)::in, list(string)::in, string::in,
    (func(option_error_reason) = maybe_option_error(Option))::in,
    maybe_option_error(Option)::out, list(option_value(Option))::out,
    io::di, io::uo) is det.

expand_file(Names @ names(Short, Long), Table, Open, File, Blame, Error, Expanded,
        !IO) :-
    read_words(Open, File, Read, !IO),
    (
        Read = error(Reason),
        Error = Blame(Reason),
        Expanded = []
    ;
        Read = ok(Words),
        recognize_options(Short, Long, Table, Words, Late, Values, _, Others),
        expand(Names, Table, [File | Open], Values, Early, Expanded, !IO),
        ( if Early = found_option_error(_) then
            Error = Early
        else if Late = no_option_error, Others = [_ | _] then
            Error = Blame(file_special_contains_non_option_args(File))
        else
            Error = Late
        )
    ).

:- pred read_words(list(string)::in, string::in,
    maybe_error(list(string), option_error_reason)::out, io::di, io::uo) is det.

read_words(Open, File, Result, !IO) :-
    ( if list.member(File, Open) then
        Result = error(file_special_circular_inclusion(File))
    else
        io.open_input(File, Opened, !IO),
        (
            Opened = error(Why),
            Result = error(file_special_cannot_open(File, Why))
        ;
            Opened = ok(Stream),
            io.read_file_as_string(Stream, Read, !IO),
            io.close_input(Stream, !IO),
            (
                Read = ok(Text),
                Result = ok(words(Text))
            ;
                Read = error(_, Why),
                Result = error(file_special_cannot_read(File, Why))
            )
        )
    ).

%---------------------------------------------------------------------------%
% Results

lookup_bool_option(Table, Option) = Bool :-
    lookup_bool_option(Table, Option, Bool).

lookup_bool_option(Table, Option, Value) :-
    ( if map.search(Table, Option, bool(Found)) then
        Value = Found
    else
        error("Expected bool option and didn't get one.")
    ).

lookup_int_option(Table, Option) = N :-
    lookup_int_option(Table, Option, N).

lookup_int_option(Table, Option, Value) :-
    ( if map.search(Table, Option, int(Found)) then
        Value = Found
    else
        error("Expected int option and didn't get one.")
    ).

lookup_string_option(Table, Option) = String :-
    lookup_string_option(Table, Option, String).

lookup_string_option(Table, Option, Value) :-
    ( if map.search(Table, Option, string(Found)) then
        Value = Found
    else
        error("Expected string option and didn't get one.")
    ).

lookup_maybe_int_option(Table, Option) = Maybe :-
    lookup_maybe_int_option(Table, Option, Maybe).

lookup_maybe_int_option(Table, Option, Value) :-
    ( if map.search(Table, Option, maybe_int(Found)) then
        Value = Found
    else
        error("Expected maybe_int option and didn't get one.")
    ).

lookup_maybe_string_option(Table, Option) = Maybe :-
    lookup_maybe_string_option(Table, Option, Maybe).

lookup_maybe_string_option(Table, Option, Value) :-
    ( if map.search(Table, Option, maybe_string(Found)) then
        Value = Found
    else
        error("Expected maybe_string option and didn't get one.")
    ).

lookup_accumulating_option(Table, Option) = List :-
    lookup_accumulating_option(Table, Option, List).

lookup_accumulating_option(Table, Option, Value) :-
    ( if map.search(Table, Option, accumulating(Found)) then
        Value = Found
    else
        error("Expected accumulating option and didn't get one.")
    ).

convert_to_maybe_option_table(ok(Table)) = ok(Table).
convert_to_maybe_option_table(error(Error)) = error(option_error_to_string(Error)).

option_error_to_string(unrecognized_option(Spelling)) =
    "unrecognized option `" ++ Spelling ++ "'".
option_error_to_string(option_error(_, Spelling, Reason)) =
    complaint("option `" ++ Spelling ++ "'", Reason).

:- func complaint(string, option_error_reason) = string.

complaint(Option, unknown_type) = "unknown type for " ++ Option.
complaint(Option, requires_argument) = Option ++ " needs an argument".
complaint(Option, does_not_allow_argument(_)) =
    Option ++ " does not allow an argument".
complaint(Option, cannot_negate) = "cannot negate " ++ Option ++
    " -- only boolean, maybe and accumulating options can be negated".
complaint(Option, special_handler_failed) =
    "the handler of " ++ Option ++ " failed".
complaint(Option, special_handler_missing) = Option ++ " has no handler".
complaint(_, special_handler_error(Message)) = Message.
complaint(Option, requires_int_argument(Text)) = Option ++
    " requires an integer argument; `" ++ Text ++ "' is not an integer".
complaint(Option, int_argument_out_of_range(Text)) =
    "the argument `" ++ Text ++ "' of " ++ Option ++ " is out of range".
complaint(Option, file_special_but_no_io(File)) =
    Option ++ " cannot read `" ++ File ++ "' without the I/O state".
complaint(_, file_special_cannot_open(File, Error)) =
    "cannot open " ++ File ++ ": " ++ io.error_message(Error).
complaint(_, file_special_cannot_read(File, Error)) =
    "cannot read " ++ File ++ ": " ++ io.error_message(Error).
complaint(_, file_special_contains_non_option_args(File)) =
    File ++ " contains non-option arguments".
complaint(_, file_special_circular_inclusion(File)) =
    File ++ " includes itself, directly or indirectly".

%! if getopt
% Names from earlier releases.
process_options_se(Ops, Args, Others, Result) :-
    process_options(Ops, Args, Others, Result).
process_options_se(Ops, Args, Options, Others, Result) :-
    process_options(Ops, Args, Options, Others, Result).
%! end

%! if getopt_io
% Names from earlier releases.
process_options(Ops, Args, Others, Result, !IO) :-
    process_options(Ops, Args, _, Others, Result, !IO).
process_options(Ops, Args, Options, Others, Result, !IO) :-
    process_options_io(Ops, Args, Options, Others, Outcome, !IO),
    Result = convert_to_maybe_option_table(Outcome).
%! end
