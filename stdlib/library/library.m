% What a program can ask about the system that runs it.

:- module library.
:- interface.

    % The release of Mercury. This library follows the development version,
    % whose name is "DEV".
:- func mercury_version = string.

    % What the program is compiled for.
:- func architecture = string.

    % Both of the above.
:- pred version(string::out, string::out) is det.

    % A distributor's name for the release. There is none.
:- func package_version = string.

%---------------------------------------------------------------------------%

:- implementation.

mercury_version = "DEV".

architecture = "vm-bytecode".

version(mercury_version, architecture).

package_version = "".
