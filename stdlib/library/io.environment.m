% The environment variables of the program, which the commands that it runs
% inherit.

:- module io.environment.
:- interface.

:- import_module maybe.

    % The value of a variable, if it is set.
:- pred get_environment_var(string::in, maybe(string)::out, io::di, io::uo)
    is det.

    % Sets a variable. An empty name, or one with `=' in it, is an error, which
    % the shorter form throws.
:- pred set_environment_var(string::in, string::in, io.res::out, io::di,
    io::uo) is det.
:- pred set_environment_var(string::in, string::in, io::di, io::uo) is det.

    % Always succeeds here.
:- pred have_set_environment_var is semidet.

    % Every variable, by its name.
:- pred get_environment_var_map(environment_var_map::out, io::di, io::uo)
    is det.

:- implementation.

:- pred variable(string::in, int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(variable/5), "io.variable").
:- pred set_variable(string::in, string::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(set_variable/5), "io.set_variable").
:- pred variables(int::out, list(string)::out, io::di, io::uo) is det.
:- pragma primitive(pred(variables/4), "io.variables").

get_environment_var(Name, ( if Status = 0 then yes(Value) else no ), !IO) :-
    variable(Name, Status, Value, !IO).

set_environment_var(Name, Value, outcome(cannot_set(Name), Status), !IO) :-
    set_variable(Name, Value, Status, !IO).
set_environment_var(Name, Value, !IO) :-
    set_variable(Name, Value, Status, !IO),
    check(cannot_set(Name), Status, !IO).

:- func cannot_set(string) = string.
cannot_set(Name) = "could not set environment variable `" ++ Name ++ "': ".

have_set_environment_var :- semidet_true.

get_environment_var_map(in_pairs(NamesAndValues), !IO) :-
    variables(_, NamesAndValues, !IO).

:- func in_pairs(list(string)) = environment_var_map.
in_pairs(Strings) =
    ( if Strings = [Name, Value | Others] then
        map.set(in_pairs(Others), Name, Value)
    else
        map.init
    ).
