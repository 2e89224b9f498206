% Values laid out by the two pretty printers, and written as XML.

:- module documents.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.

:- implementation.
:- import_module array, list, map, one_or_more, pair, pretty_printer, term_to_xml.
:- use_module pprint.

:- type shape
    --->    dot
    ;       label(text :: string, shape)
    ;       shape + shape
    ;       shape * shape.

:- type drawing ---> drawing(list(shape), array(int)).

main(!IO) :-
    Shape = (label("a <b>", dot) + dot) * label("\"c\"", dot * dot + dot),
    map.from_assoc_list([1 - 'x', 2 - '\n'], Map),
    Value = {Shape, Map, array([1.5]), one_or_more(1u8, [2u8]), 1 .. 12},
    list.foldl(show(Value), [pp_params(200, 9, linear(99)),
        pp_params(30, 9, linear(99)), pp_params(30, 2, linear(99)),
        pp_params(200, 9, linear(7)), pp_params(200, 9, triangular(6))], !IO),
    show(0, pp_params(10, 9, linear(99)), !IO),
    write_doc(indent("> ", [group([str("ab"), nl, str("cd")]), hard_nl,
        group([str("efghij"), nl, str("klmnop")])]), !IO),
    io.nl(!IO),
    io.print_line(pprint.to_string(30, pprint.to_doc(Value)), !IO),
    io.print_line(pprint.to_string(80, pprint.to_doc(3, Value)), !IO),
    Drawing = drawing([label("a <b> & 'c'", dot) + dot], array([7])),
    write_xml_doc_general(io.stdout_stream, Drawing, simple, no_stylesheet,
        embed_dtd, Result, !IO),
    io.print_line(Result, !IO),
    write_dtd(io.stdout_stream, {[1], ["a"]}, simple, Clash, !IO),
    io.print_line(Clash, !IO).

:- pred show(T::in, pp_params::in, io::di, io::uo) is det.

show(Value, Params, !IO) :-
    set_default_params(Params, !IO),
    write_doc_formatted(Value, !IO),
    io.nl(!IO).
