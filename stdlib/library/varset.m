% Sets of term variables, each of which may have a name and a value.

:- module varset.
:- interface.

:- import_module assoc_list.
:- import_module list.
:- import_module map.
:- import_module maybe.
:- import_module set.
:- import_module term.

:- type varset(T).
:- type varset == varset(generic).

    % The set without variables.
:- func init = varset(T).
:- pred init(varset(T)::out) is det.
:- pred is_empty(varset(T)::in) is semidet.

    % A new variable: without a name, with one, with one that ends in its own
    % number, and perhaps with one.
:- pred new_var(var(T)::out, varset(T)::in, varset(T)::out) is det.
:- pred new_named_var(string::in, var(T)::out, varset(T)::in, varset(T)::out)
    is det.
:- pred new_uniquely_named_var(string::in, var(T)::out, varset(T)::in,
    varset(T)::out) is det.
:- pred new_maybe_named_var(maybe(string)::in, var(T)::out, varset(T)::in,
    varset(T)::out) is det.

    % Several new variables. Throws if their number is negative.
:- pred new_vars(int::in, list(var(T))::out, varset(T)::in, varset(T)::out)
    is det.

    % Forget the names and values of variables.
:- func delete_var(varset(T), var(T)) = varset(T).
:- pred delete_var(var(T)::in, varset(T)::in, varset(T)::out) is det.
:- func delete_vars(varset(T), list(var(T))) = varset(T).
:- pred delete_vars(list(var(T))::in, varset(T)::in, varset(T)::out) is det.
:- func delete_sorted_vars(varset(T), list(var(T))) = varset(T).
:- pred delete_sorted_vars(list(var(T))::in, varset(T)::in, varset(T)::out)
    is det.

    % All the variables.
:- func vars(varset(T)) = list(var(T)).
:- pred vars(varset(T)::in, list(var(T))::out) is det.

    % Give and take away a name.
:- func name_var(varset(T), var(T), string) = varset(T).
:- pred name_var(var(T)::in, string::in, varset(T)::in, varset(T)::out) is det.
:- func unname_var(varset(T), var(T)) = varset(T).
:- pred unname_var(var(T)::in, varset(T)::in, varset(T)::out) is det.

    % A variable's name. If it has none, its number after "V_" or a prefix.
:- func lookup_name(varset(T), var(T)) = string.
:- pred lookup_name(varset(T)::in, var(T)::in, string::out) is det.
:- func lookup_name(varset(T), var(T), string) = string.
:- pred lookup_name(varset(T)::in, var(T)::in, string::in, string::out) is det.
:- func lookup_name_default_prefix(varset(T), var(T), string) = string.
:- pred lookup_name_default_prefix(varset(T)::in, var(T)::in, string::in,
    string::out) is det.
:- pragma obsolete(func(lookup_name/3), [varset.lookup_name_default_prefix/3]).
:- pragma obsolete(pred(lookup_name/4), [varset.lookup_name_default_prefix/4]).

    % A variable's name, if it has one.
:- pred search_name(varset(T)::in, var(T)::in, string::out) is semidet.

    % Give values to variables, replacing any that they had.
:- func bind_var(varset(T), var(T), term(T)) = varset(T).
:- pred bind_var(var(T)::in, term(T)::in, varset(T)::in, varset(T)::out)
    is det.
:- func bind_vars(varset(T), substitution(T)) = varset(T).
:- pred bind_vars(substitution(T)::in, varset(T)::in, varset(T)::out) is det.

    % A variable's value, if it has one.
:- pred search_var(varset(T)::in, var(T)::in, term(T)::out) is semidet.

    % Read and replace all values at once.
:- func get_bindings(varset(T)) = substitution(T).
:- pred get_bindings(varset(T)::in, substitution(T)::out) is det.
:- func set_bindings(varset(T), substitution(T)) = varset(T).
:- pred set_bindings(substitution(T)::in, varset(T)::in, varset(T)::out)
    is det.
:- func lookup_vars(varset(T)) = substitution(T).
:- pred lookup_vars(varset(T)::in, substitution(T)::out) is det.
:- pragma obsolete(func(lookup_vars/1), [varset.get_bindings/1]).
:- pragma obsolete(pred(lookup_vars/2), [varset.get_bindings/2]).

    % Add to the first set a new variable for each one in the second, with and
    % without its name, and map the old variables to the new.
:- pred merge_renaming(varset(T)::in, varset(T)::in, varset(T)::out,
    renaming(T)::out) is det.
:- pred merge_renaming_without_names(varset(T)::in, varset(T)::in,
    varset(T)::out, renaming(T)::out) is det.

    % The same, applying the renaming to terms.
:- pred merge(varset(T)::in, varset(T)::in, list(term(T))::in, varset(T)::out,
    list(term(T))::out) is det.
:- pred merge_without_names(varset(T)::in, varset(T)::in, list(term(T))::in,
    varset(T)::out, list(term(T))::out) is det.

    % For each name, a variable that has it.
:- func create_name_var_map(varset(T)) = map(string, var(T)).
:- pred create_name_var_map(varset(T)::in, map(string, var(T))::out) is det.

    % The variables that have names, with them.
:- func var_name_list(varset(T)) = assoc_list(var(T), string).
:- pred var_name_list(varset(T)::in, assoc_list(var(T), string)::out) is det.

    % Gives the listed variables distinct names, by appending a suffix.
:- func ensure_unique_names(list(var(T)), string, varset(T)) = varset(T).
:- pred ensure_unique_names(list(var(T))::in, string::in, varset(T)::in,
    varset(T)::out) is det.

    % Takes away the names of the form "V_" and a number.
:- pred undo_default_names(varset(T)::in, varset(T)::out) is det.

    % Forgets the names and values of all other variables.
:- func select(varset(T), set(var(T))) = varset(T).
:- pred select(set(var(T))::in, varset(T)::in, varset(T)::out) is det.

    % A set of only the listed variables, renumbered in their old order.
:- pred squash(varset(T)::in, list(var(T))::in, varset(T)::out,
    renaming(T)::out) is det.

    % The same set with another parameter.
:- func coerce(varset(T)) = varset(U).
:- pred coerce(varset(T)::in, varset(U)::out) is det.

:- implementation.

:- import_module char.
:- import_module int.
:- import_module pair.
:- import_module require.
:- import_module string.
:- use_module enum.
:- use_module private_builtin.
:- use_module term_subst.

:- type varset(T)
    --->    varset(
                supply  :: var_supply(T),
                names   :: map(var(T), string),
                values  :: substitution(T)
            ).

init = varset(init_var_supply, map.init, map.init).
init(varset.init).

is_empty(Set) :-
    Set ^ supply = init_var_supply.

new_var(Var, !Set) :-
    create_var(Var, !.Set ^ supply, Supply),
    !Set ^ supply := Supply.

new_named_var(Name, Var, !Set) :-
    new_var(Var, !Set),
    name_var(Var, Name, !Set).

new_uniquely_named_var(Name, Var, !Set) :-
    new_var(Var, !Set),
    name_var(Var, numbered(Name ++ "_", Var), !Set).

:- func numbered(string, var(T)) = string.

numbered(Prefix, Var) = Prefix ++ int_to_string(var_to_int(Var)).

new_maybe_named_var(no, Var, !Set) :-
    new_var(Var, !Set).
new_maybe_named_var(yes(Name), Var, !Set) :-
    new_named_var(Name, Var, !Set).

new_vars(Count, Vars, !Set) :-
    ( if Count < 0 then
        unexpected($pred, "invalid call")
    else
        list.map_foldl(new_maybe_named_var, duplicate(Count, no), Vars, !Set)
    ).

delete_var(Set, Var) = delete_vars(Set, [Var]).
delete_var(Var, Set, delete_vars(Set, [Var])).

delete_vars(varset(Supply, Names, Values), Vars) =
    varset(Supply, map.delete_list(Names, Vars), map.delete_list(Values, Vars)).
delete_vars(Vars, Set, delete_vars(Set, Vars)).

delete_sorted_vars(Set, Vars) = delete_vars(Set, Vars).
delete_sorted_vars(Vars, Set, delete_vars(Set, Vars)).

vars(Set) = list.map(enum.det_from_int, 1 .. var_to_int(Next) - 1) :-
    create_var(Next, Set ^ supply, _).

vars(Set, varset.vars(Set)).

name_var(Set, Var, Name) = Set ^ names := map.set(Set ^ names, Var, Name).
name_var(Var, Name, Set, name_var(Set, Var, Name)).

unname_var(Set, Var) = Set ^ names := map.delete(Set ^ names, Var).
unname_var(Var, Set, unname_var(Set, Var)).

lookup_name(Set, Var) = lookup_name_default_prefix(Set, Var, "V_").
lookup_name(Set, Var, lookup_name_default_prefix(Set, Var, "V_")).
lookup_name(Set, Var, Prefix) = lookup_name_default_prefix(Set, Var, Prefix).
lookup_name(Set, Var, Prefix, lookup_name_default_prefix(Set, Var, Prefix)).

lookup_name_default_prefix(Set, Var, Prefix) =
    ( if search_name(Set, Var, Name) then Name else numbered(Prefix, Var) ).
lookup_name_default_prefix(Set, Var, Prefix,
    lookup_name_default_prefix(Set, Var, Prefix)).

search_name(Set, Var, Name) :-
    map.search(Set ^ names, Var, Name).

bind_var(Set, Var, Value) = Set ^ values := map.set(Set ^ values, Var, Value).
bind_var(Var, Value, Set, bind_var(Set, Var, Value)).

bind_vars(Set, Bindings) = Set ^ values := map.overlay(Set ^ values, Bindings).
bind_vars(Bindings, Set, bind_vars(Set, Bindings)).

search_var(Set, Var, Value) :-
    map.search(Set ^ values, Var, Value).

get_bindings(Set) = Set ^ values.
get_bindings(Set, Set ^ values).
lookup_vars(Set) = Set ^ values.
lookup_vars(Set, Set ^ values).

set_bindings(Set, Bindings) = Set ^ values := Bindings.
set_bindings(Bindings, Set, Set ^ values := Bindings).

merge_renaming(Set, Added, Merged, Renaming) :-
    import(varset.vars(Added), Added, Set, Merged, Renaming).

merge_renaming_without_names(Set, Added, Merged, Renaming) :-
    import(varset.vars(Added), varset.init, Set, Merged, Renaming).

    % Makes a new variable for each listed one, named as that is in Source.
:- pred import(list(var(T))::in, varset(T)::in, varset(T)::in, varset(T)::out,
    renaming(T)::out) is det.

import(Vars, Source, !Set, map.from_corresponding_lists(Vars, NewVars)) :-
    NameOf = (func(Var) = ( if search_name(Source, Var, N) then yes(N) else no )),
    list.map_foldl(new_maybe_named_var, list.map(NameOf, Vars), NewVars, !Set).

merge(Set, Added, Terms0, Merged, Terms) :-
    merge_renaming(Set, Added, Merged, Renaming),
    term_subst.apply_renaming_in_terms(Renaming, Terms0, Terms).

merge_without_names(Set, Added, Terms0, Merged, Terms) :-
    merge_renaming_without_names(Set, Added, Merged, Renaming),
    term_subst.apply_renaming_in_terms(Renaming, Terms0, Terms).

create_name_var_map(Set) = map.foldl(Note, Set ^ names, map.init) :-
    Note = (func(Var, Name, Index) = map.set(Index, Name, Var)).
create_name_var_map(Set, create_name_var_map(Set)).

var_name_list(Set) = map.to_assoc_list(Set ^ names).
var_name_list(Set, var_name_list(Set)).

ensure_unique_names(Vars, Suffix, Set0) = Set :-
    list.foldl2(name_uniquely(Suffix), Vars, map.init, _, Set0, Set).
ensure_unique_names(Vars, Suffix, Set, ensure_unique_names(Vars, Suffix, Set)).

:- pred name_uniquely(string::in, var(T)::in,
    map(string, var(T))::in, map(string, var(T))::out,
    varset(T)::in, varset(T)::out) is det.

name_uniquely(Suffix, Var, !Used, !Set) :-
    ( if search_name(!.Set, Var, Old) then
        Trial = ( if map.contains(!.Used, Old) then numbered(Old ++ "_", Var)
            else Old )
    else
        Trial = numbered("Var_", Var)
    ),
    Name = unused_name(!.Used, Trial, Suffix),
    map.set(Name, Var, !Used),
    name_var(Var, Name, !Set).

:- func unused_name(map(string, V), string, string) = string.

unused_name(Used, Name, Suffix) =
    ( if map.contains(Used, Name) then
        unused_name(Used, Name ++ (if Suffix = "" then "_" else Suffix), Suffix)
    else
        Name
    ).

undo_default_names(!Set) :-
    HasDefault = ( pred((Var - Name)::in, Var::out) is semidet :-
        string.remove_prefix("V_", Name, Digits),
        Digits \= "",
        string.all_match(char.is_digit, Digits)
    ),
    list.filter_map(HasDefault, var_name_list(!.Set), Vars),
    list.foldl(unname_var, Vars, !Set).

select(varset(Supply, Names, Values), Vars) =
    varset(Supply, map.select(Names, Vars), map.select(Values, Vars)).
select(Vars, Set, varset.select(Set, Vars)).

squash(Set, Vars, Squashed, Renaming) :-
    import(list.sort_and_remove_dups(Vars), Set, varset.init, Squashed, Renaming).

% No value has the parameter's type, so changing it changes no word.
varset.coerce(Set) = private_builtin.unsafe_cast(Set).
varset.coerce(Set, private_builtin.unsafe_cast(Set)).
