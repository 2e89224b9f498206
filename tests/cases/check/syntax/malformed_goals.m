:- module malformed_goals.
:- interface.
:- type exported ---> exported.
:- implementation.
:- import_module int, io.

:- pred no_else(int::in) is det.
no_else(N) :- ( if N > 0 then true ).

:- pred no_arrow_else(int::in) is det.
no_arrow_else(N) :- ( N > 0 -> true ).

:- pred number is det.
number :- 42.

:- pred quantifier is det.
quantifier :- some [1] true.

:- pred lambda is det.
lambda :- _ = (pred(X::out) :- X = 1).

:- func too_large = int8.
too_large = 200i8.

:- func literal = string.
literal = $nothing.

:- pred tracing is det.
tracing :- trace [compile_time(sometimes), colour(red)] true.

:- pred trying(io::di, io::uo) is cc_multi.
trying(!IO) :- ( try [io(!IO)] io.nl(!IO) then true else true ).

:- pred marked is det.
marked :- impure ( true, true ).
