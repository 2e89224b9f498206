% Path names and directories. The operations on names drop repeated and
% trailing slashes.

:- module dir.
:- interface.

:- import_module bool.
:- import_module io.
:- import_module list.

    % Step(Directory, Name, Type, GoOn, !Acc, !IO) visits one entry.
:- type foldl_pred(T) == pred(string, string, io.file_type, bool, T, T, io, io).
:- inst foldl_pred == (pred(in, in, in, out, in, out, di, uo) is det).

    % How general_foldl2 walks.
:- type fold_params
    --->    fold_params(
                fp_subdirs  :: maybe_subdirs,
                fp_on_error :: on_error
            ).

:- type maybe_subdirs
    --->    do_not_enter_subdirs
    ;       enter_subdirs(maybe_follow_symlinks).

:- type maybe_follow_symlinks
    --->    do_not_follow_symlinks
    ;       follow_symlinks.

:- type on_error
    --->    on_error_stop
    ;       on_error_keep_going.

    % A path, what was being done to it, and what went wrong.
:- type file_error
    --->    file_error(string, file_operation, io.error).

:- type file_operation
    --->    file_open
    ;       file_close
    ;       file_get_id
    ;       file_get_type
    ;       file_check_accessibility
    ;       file_read_dir_entry.

    % The slash.
:- func directory_separator = character.
:- pred directory_separator(character::out) is det.
:- pred is_directory_separator(character).
:- mode is_directory_separator(in) is semidet.
:- mode is_directory_separator(out) is multi.

    % "." and "..".
:- func this_directory = string.
:- pred this_directory(string::out) is det.
:- func parent_directory = string.
:- pred parent_directory(string::out) is det.

    % split_name(Path, Directory, Name). It fails on the root, and on a path
    % with no directory in it.
:- pred split_name(string::in, string::out, string::out) is semidet.

    % The last part of a path. The root, "." and ".." have none: they fail, or
    % throw.
:- func basename(string) = string is semidet.
:- pred basename(string::in, string::out) is semidet.
:- func det_basename(string) = string.

    % All but the last part: "." for a bare name, and the root for the root.
:- func dirname(string) = string.
:- pred dirname(string::in, string::out) is det.

    % Whether a path is the root, and whether it starts there.
:- pred path_name_is_root_directory(string::in) is semidet.
:- pred path_name_is_absolute(string::in) is semidet.

    % The path of a name within a directory. An absolute name throws.
:- func string / string = string.
:- func make_path_name(string, string) = string.

    % The names, with slashes between them.
:- func relative_path_name_from_components(list(string)) = string.

    % The absolute path of the working directory.
:- pred current_directory(io.res(string)::out, io::di, io::uo) is det.

    % Makes a directory and those above it, as far as they are missing.
:- pred make_directory(string::in, io.res::out, io::di, io::uo) is det.

    % Makes one directory. Its parent must exist, and it must not.
:- pred make_single_directory(string::in, io.res::out, io::di, io::uo) is det.

    % Visits the entries of a directory in the order of their names, until the
    % step gives `no'.
:- pred foldl2(foldl_pred(T)::in(foldl_pred), string::in, T::in,
    io.maybe_partial_res(T)::out, io::di, io::uo) is det.

    % Also visits the contents of each directory, right after the directory
    % itself. The flag says whether to follow links; a cycle of them is entered
    % once.
:- pred recursive_foldl2(foldl_pred(T)::in(foldl_pred), string::in, bool::in,
    T::in, io.maybe_partial_res(T)::out, io::di, io::uo) is det.

    % The general walk, which gives the errors that it met.
:- pred general_foldl2(fold_params::in, foldl_pred(T)::in(foldl_pred),
    string::in, T::in, T::out, list(file_error)::out, io::di, io::uo) is det.

    % The strings that a shell makes of "a{b,c}d": "abd" and "acd". Braces
    % nest, and throw if they do not match.
:- func expand_braces(string) = list(string).

:- implementation.

:- import_module char.
:- import_module int.
:- use_module io.file.
:- import_module require.
:- import_module string.

directory_separator = ('/').
directory_separator('/').
is_directory_separator('/').
this_directory = ".".
this_directory(".").
parent_directory = "..".
parent_directory("..").

:- func tidy(string) = string.
tidy(Path) = Root ++ join_list("/", words_separator(unify('/'), Path)) :-
    Root = ( if path_name_is_absolute(Path) then "/" else "" ).

path_name_is_absolute(Path) :- string.prefix(Path, "/").
path_name_is_root_directory(Path) :- tidy(Path) = "/".

split_name(Path, Directory, Name) :-
    Tidy = tidy(Path),
    Tidy \= "/",
    find_last_char(Tidy, '/', Slash),
    Directory = string.left(Tidy, max(1, Slash)),
    string.split(Tidy, Slash + 1, _, Name).

basename(Path) = Name :- basename(Path, Name).
basename(Path, Name) :-
    Tidy = tidy(Path),
    not list.member(Tidy, ["/", ".", ".."]),
    Name = ( if split_name(Tidy, _, Last) then Last else Tidy ).

det_basename(Path) =
    ( if basename(Path, Name) then
        Name
    else
        unexpected($pred, "given directory is root directory")
    ).

dirname(Path, dirname(Path)).
dirname(Path) =
    ( if split_name(Path, Directory, _) then Directory
    else if path_name_is_absolute(Path) then "/"
    else "."
    ).

Directory / Name = make_path_name(Directory, Name).

make_path_name(Directory, Name) =
    ( if path_name_is_absolute(Name) then
        unexpected($pred, "second argument is absolute")
    else if Directory = "" then
        tidy(Name)
    else
        string.remove_suffix_if_present("/", tidy(Directory)) ++ "/" ++
            tidy(Name)
    ).

relative_path_name_from_components(Names) = join_list("/", Names).

:- pred working_directory(int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(working_directory/4), "file.current_directory").
:- pred create(string::in, bool::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(create/5), "file.make_directory").
:- pred entries(string::in, int::out, list(string)::out, io::di, io::uo) is det.
:- pragma primitive(pred(entries/5), "file.read_directory").
:- pred examine(string::in, bool::in, int::out, file_type::out, int::out,
    int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(examine/9), "file.status").
:- func errno(int) = io.system_error.
:- pragma primitive(func(errno/1), "lower.cast").

current_directory(Result, !IO) :-
    working_directory(Status, Path, !IO),
    make_io_error_from_system_error(errno(Status),
        "dir.current_directory failed: ", Error, !IO),
    Result = ( if Status = 0 then ok(Path) else error(Error) ).

make_directory(Path, Result, !IO) :- make(Path, yes, Result, !IO).
make_single_directory(Path, Result, !IO) :- make(Path, no, Result, !IO).

:- pred make(string::in, bool::in, io.res::out, io::di, io::uo) is det.
make(Path, WithParents, Result, !IO) :-
    create(Path, WithParents, Status, !IO),
    make_io_error_from_system_error(errno(Status),
        "cannot create directory: ", Error, !IO),
    Result = ( if Status = 0 then ok else error(Error) ).

foldl2(Step, Directory, Acc, Result, !IO) :-
    fold_to_first_error(do_not_enter_subdirs, Step, Directory, Acc, Result,
        !IO).

recursive_foldl2(Step, Directory, FollowLinks, Acc, Result, !IO) :-
    Links =
        ( if FollowLinks = yes then
            follow_symlinks
        else
            do_not_follow_symlinks
        ),
    fold_to_first_error(enter_subdirs(Links), Step, Directory, Acc, Result,
        !IO).

:- pred fold_to_first_error(maybe_subdirs::in, foldl_pred(T)::in(foldl_pred),
    string::in, T::in, io.maybe_partial_res(T)::out, io::di, io::uo) is det.
fold_to_first_error(Subdirs, Step, Directory, Acc0, Result, !IO) :-
    general_foldl2(fold_params(Subdirs, on_error_stop), Step, Directory,
        Acc0, Acc, Errors, !IO),
    ( Errors = [], Result = ok(Acc)
    ; Errors = [file_error(_, _, Error) | _], Result = error(Acc, Error)
    ).

    % What is left to do, the next thing first. A directory is known by its
    % device and inode, and each task has those of the directories above it.
:- type task
    --->    list_directory(string, list({int, int}))
    ;       visit(string, string, list({int, int})).

general_foldl2(Params, Step, Directory, !Acc, Errors, !IO) :-
    walk(Params, Step, [list_directory(tidy(Directory), [])], !Acc, Errors,
        !IO).

:- pred walk(fold_params::in, foldl_pred(T)::in(foldl_pred), list(task)::in,
    T::in, T::out, list(file_error)::out, io::di, io::uo) is det.
walk(_, _, [], !Acc, [], !IO).
walk(Params, Step, [Task | Later], !Acc, Errors, !IO) :-
    (
        Task = list_directory(Path, Above),
        Operation = file_open,
        Prefix = "cannot open directory " ++ Path ++ ": ",
        examine(Path, yes, _, _, _, Device, Inode, !IO),
        entries(Path, Status, Names, !IO),
        Visit = (func(Entry) = visit(Path, Entry, [{Device, Inode} | Above])),
        ( if list.member({Device, Inode}, Above) then
            Tasks = Later
        else
            Tasks = list.map(Visit, Names) ++ Later
        )
    ;
        Task = visit(Directory, Name, Above),
        Operation = file_get_type,
        Prefix = "can't find file type: ",
        Path = Directory / Name,
        examine(Path, no, Status, Type, _, _, _, !IO),
        ( if Status = 0 then
            Step(Directory, Name, Type, GoOn, !Acc, !IO),
            descent(Params ^ fp_subdirs, Path, Above, Inner, !IO),
            Tasks = ( if GoOn = yes then Inner ++ Later else [] )
        else
            Tasks = Later
        )
    ),
    ( if Status = 0 then
        walk(Params, Step, Tasks, !Acc, Errors, !IO)
    else
        make_io_error_from_system_error(errno(Status), Prefix, Error, !IO),
        Left = ( if Params ^ fp_on_error = on_error_stop then [] else Tasks ),
        walk(Params, Step, Left, !Acc, Others, !IO),
        Errors = [file_error(Path, Operation, Error) | Others]
    ).

:- pred descent(maybe_subdirs::in, string::in, list({int, int})::in,
    list(task)::out, io::di, io::uo) is det.
descent(do_not_enter_subdirs, _, _, [], !IO).
descent(enter_subdirs(Links), Path, Above, Tasks, !IO) :-
    io.file.file_type(( if Links = follow_symlinks then yes else no ), Path,
        Type, !IO),
    Tasks =
        ( if Type = ok(directory) then [list_directory(Path, Above)] else [] ).

expand_braces(Pattern) = Strings :-
    sequence(no, [""], Strings, to_char_list(Pattern), Rest),
    ( if Rest = [] then
        true
    else
        unexpected($pred, "`}' without matching `{'")
    ).

    % Extends each prefix, up to a closing brace or, within braces, a comma.
:- pred sequence(bool::in, list(string)::in, list(string)::out,
    list(char)::in, list(char)::out) is det.
sequence(InBraces, Prefixes, Strings, !Chars) :-
    ( if
        !.Chars = [Char | !:Chars],
        Char \= ('}'),
        not ( Char = (','), InBraces = yes )
    then
        ( if Char = ('{') then
            alternatives(Endings, !Chars)
        else
            Endings = [from_char(Char)]
        ),
        Extend = (func(Prefix) = list.map(add_prefix(Prefix), Endings)),
        sequence(InBraces, list.condense(list.map(Extend, Prefixes)), Strings,
            !Chars)
    else
        Strings = Prefixes
    ).

:- pred alternatives(list(string)::out, list(char)::in, list(char)::out) is det.
alternatives(Strings, !Chars) :-
    sequence(yes, [""], First, !Chars),
    ( if !.Chars = [(',') | !:Chars] then
        alternatives(Others, !Chars),
        Strings = First ++ Others
    else if !.Chars = [_ | !:Chars] then
        Strings = First
    else
        unexpected($pred, "`{' without matching `}'")
    ).
