% Asking for a garbage collection. Programs never need to.

:- module gc.
:- interface.

:- import_module io.

    % Collect all garbage now.
:- pred garbage_collect(io::di, io::uo) is det.
:- impure pred garbage_collect is det.

:- implementation.

:- pragma primitive(pred(garbage_collect/2), "heap.collect").
:- pragma primitive(pred(garbage_collect/0), "heap.collect").
