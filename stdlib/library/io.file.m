% Operations on files by their names.

:- module io.file.
:- interface.

:- import_module time.

    % Removes a file, a symbolic link or an empty directory.
:- pred remove_file(string::in, io.res::out, io::di, io::uo) is det.

    % Also removes a directory with all that is in it. It follows no links.
:- pred remove_file_recursively(string::in, io.res::out, io::di, io::uo)
    is det.

    % rename_file(Old, New, Result, !IO) replaces any file called New.
:- pred rename_file(string::in, string::in, io.res::out, io::di, io::uo)
    is det.

    % make_symlink(Target, Link, Result, !IO) makes a link; read_symlink gives
    % its target.
:- pred make_symlink(string::in, string::in, io.res::out, io::di, io::uo)
    is det.
:- pred read_symlink(string::in, io.res(string)::out, io::di, io::uo) is det.

    % Both always succeed here.
:- pred have_symlinks is semidet.
:- pred have_make_temp_directory is semidet.

    % Whether this process may do all these things with the file.
:- pred check_file_accessibility(string::in, list(access_type)::in,
    io.res::out, io::di, io::uo) is det.

    % file_type(FollowLinks, Name, Result, !IO).
:- pred file_type(bool::in, string::in, io.res(file_type)::out, io::di, io::uo)
    is det.

    % When the contents last changed.
:- pred file_modification_time(string::in, io.res(time_t)::out, io::di, io::uo)
    is det.

    % Makes a new private file or directory and gives its name. The longer
    % forms take the directory, a prefix of which five bytes count, and a
    % suffix. Removing it is up to the caller.
:- pred make_temp_file(io.res(string)::out, io::di, io::uo) is det.
:- pred make_temp_file(string::in, string::in, string::in, io.res(string)::out,
    io::di, io::uo) is det.
:- pred make_temp_directory(io.res(string)::out, io::di, io::uo) is det.
:- pred make_temp_directory(string::in, string::in, string::in,
    io.res(string)::out, io::di, io::uo) is det.

    % The value of TMPDIR, or else /tmp.
:- pred get_temp_directory(string::out, io::di, io::uo) is det.

:- implementation.

:- import_module int.
:- use_module io.environment.

:- pred remove(string::in, bool::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(remove/5), "file.remove").
:- pred rename(string::in, string::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(rename/5), "file.rename").
:- pred link(string::in, string::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(link/5), "file.make_symlink").
:- pred target(string::in, int::out, string::out, io::di, io::uo) is det.
:- pragma primitive(pred(target/5), "file.read_symlink").
:- pred access(string::in, int::in, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(access/5), "file.check_access").
:- pred status(string::in, bool::in, int::out, file_type::out, time_t::out,
    int::out, int::out, io::di, io::uo) is det.
:- pragma primitive(pred(status/9), "file.status").
:- pred create(string::in, string::in, bool::in, int::out, string::out,
    io::di, io::uo) is det.
:- pragma primitive(pred(create/7), "file.make_temporary").

remove_file(Name, outcome("remove failed: ", Status), !IO) :-
    remove(Name, no, Status, !IO).
remove_file_recursively(Name, outcome("remove failed: ", Status), !IO) :-
    remove(Name, yes, Status, !IO).
rename_file(Old, New, outcome("rename failed: ", Status), !IO) :-
    rename(Old, New, Status, !IO).

have_symlinks :- semidet_true.
have_make_temp_directory :- semidet_true.

make_symlink(Target, Link, outcome("io.make_symlink failed: ", Status), !IO) :-
    link(Target, Link, Status, !IO).
read_symlink(Link, outcome("io.read_symlink failed: ", Status, Target), !IO) :-
    target(Link, Status, Target, !IO).

check_file_accessibility(Name, Wanted, Result, !IO) :-
    access(Name, list.foldl(add_access, Wanted, 0), Status, !IO),
    Result = outcome("file not accessible: ", Status).

:- func add_access(access_type, int) = int.
add_access(read, Bits) = Bits \/ 4.
add_access(write, Bits) = Bits \/ 2.
add_access(execute, Bits) = Bits \/ 1.

file_type(FollowLinks, Name, Result, !IO) :-
    status(Name, FollowLinks, Status, Type, _, _, _, !IO),
    Result = outcome("can't find file type: ", Status, Type).

file_modification_time(Name, Result, !IO) :-
    status(Name, yes, Status, _, Time, _, _, !IO),
    Result = outcome("can't get file modification time: ", Status, Time).

make_temp_file(Result, !IO) :-
    io.file.get_temp_directory(Directory, !IO),
    make_temporary(no, Directory, "mtmp", "", Result, !IO).
make_temp_file(Directory, Prefix, Suffix, Result, !IO) :-
    make_temporary(no, Directory, Prefix, Suffix, Result, !IO).
make_temp_directory(Result, !IO) :-
    io.file.get_temp_directory(Directory, !IO),
    make_temporary(yes, Directory, "mtmp", "", Result, !IO).
make_temp_directory(Directory, Prefix, Suffix, Result, !IO) :-
    make_temporary(yes, Directory, Prefix, Suffix, Result, !IO).

:- pred make_temporary(bool::in, string::in, string::in, string::in,
    io.res(string)::out, io::di, io::uo) is det.
make_temporary(IsDirectory, Parent, Prefix, Suffix, Result, !IO) :-
    Start = Parent ++ "/" ++ string.left(Prefix, 5),
    create(Start, Suffix, IsDirectory, Status, Name, !IO),
    Kind = ( if IsDirectory = yes then "directory" else "file" ),
    Result = outcome("error creating temporary " ++ Kind ++ ": ", Status, Name).

get_temp_directory(Directory, !IO) :-
    io.environment.get_environment_var("TMPDIR", Value, !IO),
    Directory = ( if Value = yes(Name), Name \= "" then Name else "/tmp" ).
