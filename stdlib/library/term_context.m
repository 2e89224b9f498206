% Places in source files.

:- module term_context.
:- interface.

    % A file name and a line number.
:- type term_context
    --->    context(
                context_filename :: string,
                context_linenumber :: int
            ).
:- func context_init(string, int) = term_context.

    % The context of a term that was not read from anywhere.
:- func dummy_context = term_context.
:- pred is_dummy_context(term_context::in) is semidet.

    % The two parts.
:- func context_file(term_context) = string.
:- func context_line(term_context) = int.

:- implementation.

context_init(File, Line) = context(File, Line).

dummy_context = context("", 0).

is_dummy_context(context("", 0)).

context_file(context(File, _)) = File.

context_line(context(_, Line)) = Line.
