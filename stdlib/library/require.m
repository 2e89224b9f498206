% Throwing `software_error' exceptions.

:- module require.
:- interface.

    % Throws `software_error(Message)'.
:- pred error(string::in) is erroneous.
:- func func_error(string) = _ is erroneous.

    % The same with the message "Where: What".
:- pred error(string::in, string::in) is erroneous.
:- func func_error(string, string) = _ is erroneous.

    % For a missing feature. The arguments are the module, optionally the
    % procedure, and the feature.
:- func sorry(string, string) = _ is erroneous.
:- pred sorry(string::in, string::in) is erroneous.
:- func sorry(string, string, string) = _ is erroneous.
:- pred sorry(string::in, string::in, string::in) is erroneous.

    % For a state that should be impossible, with arguments as for `sorry'.
:- func unexpected(string, string) = _ is erroneous.
:- pred unexpected(string::in, string::in) is erroneous.
:- func unexpected(string, string, string) = _ is erroneous.
:- pred unexpected(string::in, string::in, string::in) is erroneous.

    % Calls `error' if the goal fails.
:- pred require((pred)::in((pred) is semidet), string::in) is det.

    % Call `unexpected' if the goal fails.
:- pred expect((pred)::in((pred) is semidet), string::in, string::in) is det.
:- pred expect((pred)::in((pred) is semidet), string::in, string::in,
    string::in) is det.

    % Call `unexpected' if the goal succeeds.
:- pred expect_not((pred)::in((pred) is semidet), string::in, string::in)
    is det.
:- pred expect_not((pred)::in((pred) is semidet), string::in, string::in,
    string::in) is det.

    % For a key that was not found. The message shows the key and its type,
    % and the type of the third argument if there is one.
:- pred report_lookup_error(string::in, K::in) is erroneous.
:- pred report_lookup_error(string::in, K::in, V::unused) is erroneous.

:- implementation.

:- import_module deconstruct.
:- import_module exception.
:- import_module string.
:- import_module type_desc.

error(Message) :-
    throw(software_error(Message)).

func_error(Message) = _ :-
    error(Message).

error(Where, What) :-
    error(Where ++ ": " ++ What).

func_error(Where, What) = _ :-
    error(Where, What).

sorry(Module, What) = _ :-
    sorry(Module, What).

sorry(Module, What) :-
    error(Module, "Sorry, not implemented: " ++ What).

sorry(Module, Procedure, What) = _ :-
    sorry(Module, Procedure, What).

sorry(Module, Procedure, What) :-
    sorry(Module ++ ": " ++ Procedure, What).

unexpected(Module, What) = _ :-
    unexpected(Module, What).

unexpected(Module, What) :-
    error(Module, "Unexpected: " ++ What).

unexpected(Module, Procedure, What) = _ :-
    unexpected(Module, Procedure, What).

unexpected(Module, Procedure, What) :-
    unexpected(Module ++ ": " ++ Procedure, What).

require(Goal, Message) :-
    ( if Goal then true else error(Message) ).

expect(Goal, Module, What) :-
    ( if Goal then true else unexpected(Module, What) ).

expect(Goal, Module, Procedure, What) :-
    ( if Goal then true else unexpected(Module, Procedure, What) ).

expect_not(Goal, Module, What) :-
    ( if Goal then unexpected(Module, What) else true ).

expect_not(Goal, Module, Procedure, What) :-
    ( if Goal then unexpected(Module, Procedure, What) else true ).

report_lookup_error(Message, Key) :-
    error(Message ++ describe_key(Key)).

report_lookup_error(Message, Key, Value) :-
    error(Message ++ describe_key(Key) ++
        "\n\tValue Type: " ++ type_name(type_of(Value))).

:- func describe_key(K) = string.

describe_key(Key) = "\n\tKey Type: " ++ type_name(type_of(Key)) ++ Detail :-
    functor(Key, canonicalize, Functor, Arity),
    ( if Arity = 0 then
        Detail = "\n\tKey Value: " ++ Functor
    else
        Detail = "\n\tKey Functor: " ++ Functor ++ "/" ++ int_to_string(Arity)
    ).
