% What compiled code and the rest of the library need from the machine.
% Programs should not call any of it.

:- module private_builtin.
:- interface.

:- use_module deconstruct.
:- use_module io.
:- use_module type_desc.
:- use_module univ.

    % The standard order on strings.
:- pred compare_string(comparison_result::uo, string::in, string::in) is det.

    % Equality and order on integers, under Mercury's names for them.
:- pred builtin_unify_int(int::in, int::in) is semidet.
:- pred builtin_compare_int(comparison_result::uo, int::in, int::in) is det.

    % The same word at another type.
:- func unsafe_cast(T1) = T2.
:- pred unsafe_type_cast(T1::in, T2::out) is det.

    % Whether two descriptors describe the same type.
:- pred same_descriptor(type_desc.type_desc::in, type_desc.type_desc::in)
    is semidet.

    % A hash, never negative, that is equal for equal representations.
:- func generic_hash(T) = int.

    % Appends strings, for the modules that `string' itself rests on.
:- func join(string, string) = string.

    % Throws a `software_error' with this message.
:- pred runtime_error(string::in) is erroneous.

    % Make and discard an I/O state, for `trace' and `try' goals.
:- impure pred new_io_state(io.state::uo) is det.
:- impure pred drop_io_state(io.state::di) is det.

    % Whether an environment variable is set, for `trace' goals.
:- semipure pred trace_environment_is_set(string::in) is semidet.

    % The parts of a `try' goal: `catch', `catch_any', and neither.
:- pred exception_matches(univ.univ::in, T::out) is semidet.
:- some [T] pred exception_value(univ.univ::in, T::out) is det.
:- pred rethrow_exception(univ.univ::in) is erroneous.

    % Numbered global variables, which hold mutables. The library keeps its
    % own under negative numbers. One that was never set is the word 0.
:- semipure pred get_global(int::in, T::out) is det.
:- impure pred set_global(int::in, T::in) is det.

    % A cell whose content can be replaced. Backtracking does not restore it.
:- type ref(T).
:- impure pred new_ref(T::in, ref(T)::out) is det.
:- semipure pred get_ref(ref(T)::in, T::out) is det.
:- impure pred set_ref(ref(T)::in, T::in) is det.

    % The text that `io.write' gives for a value.
:- func write_to_string(T) = string.
:- pred write_to_string_nc(deconstruct.noncanon_handling::in, T::in,
    string::out) is det.

    % The text that `io.print' gives: as above, but a string or character is
    % bare, and a `univ' is its content.
:- func print_to_string(T) = string.
:- pred print_to_string_nc(deconstruct.noncanon_handling::in, T::in,
    string::out) is det.

    % A value, no term at all, or a message and its line number.
:- type read_outcome(T)
    --->    read_value(T)
    ;       read_nothing
    ;       read_error(string, int).

    % Reads the first term of a text that starts on the given line.
:- pred read_from_string(string::in, int::in, read_outcome(T)::out) is det.

    % The same, given first the name of the caller, for messages.
:- pred read_from_string(string::in, string::in, int::in, read_outcome(T)::out)
    is det.

:- implementation.

:- use_module bool.
:- use_module exception.
:- use_module io.environment.
:- use_module maybe.
:- use_module string.

:- pragma primitive(pred(compare_string/3), "generic.compare_strings").

builtin_unify_int(X, X).

builtin_compare_int(Result, X, Y) :-
    compare(Result, X, Y).

:- pragma primitive(func(unsafe_cast/1), "lower.cast").
:- pragma primitive(pred(unsafe_type_cast/2), "lower.cast").
:- pragma primitive(pred(same_descriptor/2), "int.equal").

generic_hash(Value) = hash(type_desc.type_of(Value), Value).

:- func hash(type_desc.type_desc, T) = int.
:- pragma primitive(func(hash/2), "generic.hash").

join(Front, Back) = string.append(Front, Back).

runtime_error(Message) :-
    exception.throw(exception.software_error(Message)).

new_io_state(IO) :-
    impure impure_true,
    unsafe_promise_unique(unsafe_cast(0), IO).

drop_io_state(_) :-
    impure impure_true.

trace_environment_is_set(Name) :-
    promise_semipure (
        impure new_io_state(IO0),
        io.environment.get_environment_var(Name, Value, IO0, IO),
        impure drop_io_state(IO)
    ),
    Value = maybe.yes(_).

exception_matches(Exception, Value) :-
    univ.univ_to_type(Exception, Value).

exception_value(Exception, univ.univ_value(Exception)).

:- pragma primitive(pred(rethrow_exception/1), "lower.throw").

:- pragma primitive(pred(get_global/2), "global.get").
:- pragma primitive(pred(set_global/2), "global.set").

    % The machine has its own definition. This one only tells the compiler
    % that equality is identity, and that there is no order.
:- type ref(T)
    --->    ref(c_pointer)
    where equality is same_ref.

:- pred same_ref(ref(T)::in, ref(T)::in) is semidet.
:- pragma primitive(pred(same_ref/2), "int.equal").

:- pragma primitive(pred(new_ref/2), "reference.new").
:- pragma primitive(pred(get_ref/2), "reference.get").
:- pragma primitive(pred(set_ref/2), "reference.set").

write_to_string(Value) = Text :-
    ( if dynamic_cast(Value, Int) then
        Text = string.int_to_string(Int)
    else
        write(type_desc.type_of(Value), Value, deconstruct.canonicalize, Text, _)
    ).

write_to_string_nc(Handling, Value, Text) :-
    write(type_desc.type_of(Value), Value, Handling, Text, HidesDetail),
    ( if Handling = deconstruct.do_not_allow, HidesDetail = bool.yes then
        runtime_error(join("attempt to write a noncanonical term: ", Text))
    else
        true
    ).

:- pred write(type_desc.type_desc::in, T::in,
    deconstruct.noncanon_handling::in, string::out, bool.bool::out) is det.
:- pragma primitive(pred(write/5), "generic.write").

print_to_string(Value) = Text :-
    print_to_string_nc(deconstruct.canonicalize, Value, Text).

print_to_string_nc(Handling, Value, Text) :-
    ( if dynamic_cast(Value, String) then
        Text = String
    else if dynamic_cast(Value, Int) then
        Text = string.int_to_string(Int)
    else if dynamic_cast(Value, Char) then
        Text = string.char_to_string(Char)
    else if dynamic_cast(Value, Univ) then
        print_other(Handling, univ.univ_value(Univ), Text)
    else
        print_other(Handling, Value, Text)
    ).

:- pred print_other(deconstruct.noncanon_handling::in, T::in, string::out)
    is det.

print_other(Handling, Value, Text) :-
    ( if printed_form(type_desc.type_of(Value), Value, Form) then
        Text = Form
    else
        write_to_string_nc(Handling, Value, Text)
    ).

    % Succeeds for big integers, dates and durations.
:- pred printed_form(type_desc.type_desc::in, T::in, string::out) is semidet.
:- pragma primitive(pred(printed_form/3), "text.printed_form").

read_from_string(Text, Line, Outcome) :-
    read_from_string("predicate `io.read'/3", Text, Line, Outcome).

read_from_string(Caller, Text, Line, Outcome) :-
    read(type_desc.type_of(Outcome), Caller, Text, Line, Outcome).

:- pred read(type_desc.type_desc::in, string::in, string::in, int::in,
    read_outcome(T)::out) is det.
:- pragma primitive(pred(read/5), "generic.read").
