% Writes values as XML: either as an instance of `xmlable' says, or with an
% element for each functor, in which case a DTD can be made too.

:- module term_to_xml.
:- interface.

:- import_module deconstruct.
:- import_module list.
:- import_module maybe.
:- import_module stream.
:- import_module type_desc.

%---------------------------------------------------------------------------%
% Documents that the program builds

    % Values that have a form as an XML element.
:- typeclass xmlable(T) where [
    func to_xml(T::in) = (xml::out(xml_doc)) is det
].

    % A part of a document, and one that can be the whole. All text but that of
    % `raw' and `entity' is escaped.
:- type xml
    --->    elem(element_name :: string, attributes :: list(attr),
                children :: list(xml))
    ;       data(string)
    ;       cdata(string)
    ;       comment(string)
    ;       entity(string)
    ;       raw(string).
:- inst xml_doc for xml/0
    --->    elem(ground, ground, ground).

    % An attribute's name and value.
:- type attr
    --->    attr(string, string).

    % An external DTD's public identifier, its address, or both.
:- type doctype
    --->    public(string)
    ;       public_system(string, string)
    ;       system(string).

    % Which DTD a document has. Only the `_general' predicates can embed one.
:- type maybe_dtd
    --->    embed_dtd
    ;       external_dtd(doctype)
    ;       no_dtd.
:- inst non_embedded_dtd for maybe_dtd/0
    --->    external_dtd(ground)
    ;       no_dtd.

    % The type and address of a document's stylesheet.
:- type maybe_stylesheet
    --->    with_stylesheet(stylesheet_type :: string,
                stylesheet_href :: string)
    ;       no_stylesheet.

    % Writes a value as a whole document.
:- pred write_xml_doc(Stream::in, T::in, State::di, State::uo) is det <=
    (xmlable(T), stream.writer(Stream, string, State)).
:- pred write_xml_doc_style_dtd(Stream::in, T::in, maybe_stylesheet::in,
    maybe_dtd::in(non_embedded_dtd), State::di, State::uo) is det <=
    (xmlable(T), stream.writer(Stream, string, State)).

    % Writes a document's first line, perhaps naming an encoding.
:- pred write_xml_header(Stream::in, maybe(string)::in, State::di, State::uo)
    is det <= stream.writer(Stream, string, State).

    % Writes a value as an element, indented by so many tabs.
:- pred write_xml_element(Stream::in, int::in, T::in, State::di, State::uo)
    is det <= (xmlable(T), stream.writer(Stream, string, State)).

%---------------------------------------------------------------------------%
% Documents with an element for each functor

    % How elements are named: after the functor, after its arity and type too,
    % or by the program.
:- type element_mapping
    --->    simple
    ;       unique
    ;       custom(element_pred).
:- inst element_mapping for element_mapping/0
    --->    simple
    ;       unique
    ;       custom(element_pred).

    % Chooses the element and the attributes for a functor of a type.
:- type element_pred == (pred(type_desc, maybe_functor_info, string,
    list(attr_from_source))).
:- inst element_pred == (pred(in, in, out, out) is det).
:- type maybe_functor_info
    --->    du_functor(functor_name :: string, functor_arity ::int)
    ;       non_du.

    % An attribute's name, and what it tells.
:- type attr_from_source
    --->    attr_from_source(attr_name :: string, attr_source :: attr_source).
:- type attr_source
    --->    functor
    ;       field_name
    ;       type_name
    ;       arity.

    % Whether a type has a DTD, or why not.
:- type dtd_generation_result
    --->    ok
    ;       multiple_functors_for_root
    ;       duplicate_elements(duplicate_element :: string,
                duplicate_types :: list(type_desc))
    ;       unsupported_dtd_type(type_desc)
    ;       type_not_ground(pseudo_type_desc).

    % Writes a value as a whole document, unless a DTD is to be embedded and
    % there is none. The `_cc' form shows the insides of noncanonical types.
:- pred write_xml_doc_general(Stream::in, T::in,
    element_mapping::in(element_mapping), maybe_stylesheet::in, maybe_dtd::in,
    dtd_generation_result::out, State::di, State::uo) is det <=
    stream.writer(Stream, string, State).
:- pred write_xml_doc_general_cc(Stream::in, T::in,
    element_mapping::in(element_mapping), maybe_stylesheet::in, maybe_dtd::in,
    dtd_generation_result::out, State::di, State::uo) is cc_multi <=
    stream.writer(Stream, string, State).

    % Writes a value as an element, indented by so many tabs.
:- pred write_xml_element_general(Stream, deconstruct.noncanon_handling,
    element_mapping, int, T, State, State) <= stream.writer(Stream, string,
    State).
:- mode write_xml_element_general(in, in(do_not_allow), in(element_mapping), in,
    in, di, uo) is det.
:- mode write_xml_element_general(in, in(canonicalize), in(element_mapping), in,
    in, di, uo) is det.
:- mode write_xml_element_general(in, in(include_details_cc),
    in(element_mapping), in, in, di, uo) is cc_multi.
:- mode write_xml_element_general(in, in, in(element_mapping), in, in, di, uo)
    is cc_multi.

    % Whether the type has a DTD under the mapping.
:- func can_generate_dtd(element_mapping::in(element_mapping), type_desc::in) =
    (dtd_generation_result::out) is det.

    % Writes the DTD of a value's type, or of a type, if it has one.
:- pred write_dtd(Stream::in, T::unused, element_mapping::in(element_mapping),
    dtd_generation_result::out, State::di, State::uo) is det <=
    stream.writer(Stream, string, State).
:- pred write_dtd_from_type(Stream::in, type_desc::in,
    element_mapping::in(element_mapping), dtd_generation_result::out, State::di,
    State::uo) is det <= stream.writer(Stream, string, State).

%---------------------------------------------------------------------------%

:- implementation.

:- import_module bool.
:- import_module char.
:- import_module construct.
:- import_module int.
:- import_module map.
:- import_module pair.
:- import_module string.
:- import_module univ.

%---------------------------------------------------------------------------%
% Writing

write_xml_doc(Stream, Value, !State) :-
    write_xml_doc_style_dtd(Stream, Value, no_stylesheet, no_dtd, !State).

write_xml_doc_style_dtd(Stream, Value, Stylesheet, Dtd, !State) :-
    put_document(Stream, Stylesheet, Dtd, "", to_xml(Value), !State).

write_xml_header(Stream, Encoding, !State) :-
    Given = ( if Encoding = yes(Name) then [attr("encoding", Name)] else [] ),
    Attributes = attribute_text([attr("version", "1.0") | Given]),
    put(Stream, "<?xml" ++ Attributes ++ "?>\n", !State).

write_xml_element(Stream, Depth, Value, !State) :-
    put_xml(Stream, yes, Depth, to_xml(Value), !State).

:- pred put_document(Stream::in, maybe_stylesheet::in, maybe_dtd::in, string::in,
    xml::in(xml_doc), State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

put_document(Stream, Stylesheet, Dtd, Embedded, Root @ elem(Name, _, _), !State) :-
    write_xml_header(Stream, no, !State),
    (
        Stylesheet = no_stylesheet
    ;
        Stylesheet = with_stylesheet(Type, Address),
        Link = attribute_text([attr("type", Type), attr("href", Address)]),
        put(Stream, "<?xml-stylesheet" ++ Link ++ "?>\n", !State)
    ),
    (
        Dtd = no_dtd
    ;
        Dtd = embed_dtd,
        put(Stream, Embedded ++ "\n", !State)
    ;
        Dtd = external_dtd(Doctype),
        put(Stream, "<!DOCTYPE " ++ Name ++ external_id(Doctype) ++ ">\n", !State)
    ),
    put_xml(Stream, yes, 0, Root, !State).

:- func external_id(doctype) = string.

external_id(public(Id)) = " PUBLIC " ++ literal(Id).
external_id(public_system(Id, Address)) =
    " PUBLIC " ++ literal(Id) ++ " " ++ literal(Address).
external_id(system(Address)) = " SYSTEM " ++ literal(Address).

    % Entities are not expanded in an identifier, so it is escaped as a URL.
:- func literal(string) = string.

literal(Text) = "\"" ++ replace_all(Text, "\"", "%22") ++ "\"".

    % The bool says whether the part gets lines of its own. Among text it does
    % not, since that would change the text.
:- pred put_xml(Stream::in, bool::in, int::in, xml::in, State::di, State::uo)
    is det <= stream.writer(Stream, string, State).

put_xml(Stream, OwnLines, Depth, Xml, !State) :-
    Tabs = duplicate_char('\t', Depth),
    ( if OwnLines = yes then put(Stream, Tabs, !State) else true ),
    (
        Xml = elem(Name, Attributes, Children),
        Start = "<" ++ Name ++ attribute_text(Attributes),
        ( if Children = [] then
            Last = Start ++ " />"
        else if any_true(is_text, Children) then
            put(Stream, Start ++ ">", !State),
            list.foldl(put_xml(Stream, no, Depth + 1), Children, !State),
            Last = "</" ++ Name ++ ">"
        else
            put(Stream, Start ++ ">\n", !State),
            list.foldl(put_xml(Stream, yes, Depth + 1), Children, !State),
            Last = Tabs ++ "</" ++ Name ++ ">"
        )
    ;
        Xml = data(Text),
        Last = escape(Text)
    ;
        Xml = cdata(Text),
        Last = "<![CDATA[" ++ replace_all(Text, "]]>", "]]]]><![CDATA[>") ++ "]]>"
    ;
        Xml = comment(Text),
        Last = "<!-- " ++ replace_all(Text, "--", " - ") ++ " -->"
    ;
        Xml = entity(Name),
        Last = "&" ++ Name ++ ";"
    ;
        Xml = raw(Last)
    ),
    put(Stream, ( if OwnLines = yes then Last ++ "\n" else Last ), !State).

:- pred is_text(xml::in) is semidet.

is_text(data(_)).
is_text(entity(_)).
is_text(raw(_)).

:- func attribute_text(list(attr)) = string.

attribute_text(Attributes) = append_list(list.map(Show, Attributes)) :-
    Show = (func(attr(Name, Text)) = " " ++ Name ++ "=\"" ++ escape(Text) ++ "\"").

:- func escape(string) = string.

escape(Text) = list.foldl(func(Old - New, S) = replace_all(S, Old, New),
    ["&" - "&amp;", "<" - "&lt;", ">" - "&gt;", "'" - "&apos;", "\"" - "&quot;"],
    Text).

%---------------------------------------------------------------------------%
% From functors to elements

write_xml_doc_general(Stream, Value, Mapping, Stylesheet, Dtd, Result, !State) :-
    put_general(Stream, canonicalize, Value, Mapping, Stylesheet, Dtd, Result,
        !State).

write_xml_doc_general_cc(Stream, Value, Mapping, Stylesheet, Dtd, Result,
        !State) :-
    cc_multi_equal(include_details_cc, Handling),
    put_general(Stream, Handling, Value, Mapping, Stylesheet, Dtd, Result, !State).

:- pred put_general(Stream::in, noncanon_handling::in, T::in,
    element_mapping::in(element_mapping), maybe_stylesheet::in, maybe_dtd::in,
    dtd_generation_result::out, State::di, State::uo) is det
    <= stream.writer(Stream, string, State).

put_general(Stream, Handling, Value, Mapping, Stylesheet, Dtd, Result, !State) :-
    ( if Dtd = embed_dtd then
        make_dtd(Mapping, type_of(Value), Result, Text)
    else
        Result = ok,
        Text = ""
    ),
    ( if Result = ok then
        Root = value_xml(Handling, Mapping, no, univ(Value)),
        put_document(Stream, Stylesheet, Dtd, Text, Root, !State)
    else
        true
    ).

:- pragma no_determinism_warning(pred(write_xml_element_general/7)).

write_xml_element_general(Stream, Handling, Mapping, Depth, Value, !State) :-
    Xml = value_xml(Handling, Mapping, no, univ(Value)),
    put_xml(Stream, yes, Depth, Xml, !State).

:- func value_xml(noncanon_handling::in, element_mapping::in(element_mapping),
    maybe(string)::in, univ::in) = (xml::out(xml_doc)) is det.

value_xml(Handling, Mapping, Field, Univ) = elem(Element, Attributes, Children) :-
    Type = univ_type(Univ),
    promise_equivalent_solutions [Name, Arity, Args]
        deconstruct(univ_value(Univ), Handling, Name, Arity, Args),
    Info = ( if is_union(Type) then du_functor(Name, Arity) else non_du ),
    choose(Mapping, Type, Info, Element, Sources),
    Fill = (pred(attr_from_source(Key, Source)::in, attr(Key, Text)::out)
            is semidet :-
        ( Source = functor, Text = Name
        ; Source = field_name, Field = yes(Text)
        ; Source = type_name, Text = type_name(Type)
        ; Source = arity, Text = int_to_string(Arity)
        )),
    list.filter_map(Fill, Sources, Attributes),
    ( if primitive_element(Type, _) then
        Children = [data(primitive_text(Univ))]
    else
        Child = (func(Label, Arg) = value_xml(Handling, Mapping, Label, Arg)),
        Children = map_corresponding(Child, field_names(Type, Name, Arity), Args)
    ).

:- func primitive_text(univ) = string.

primitive_text(Univ) =
    ( if univ_to_type(Univ, Text) then
        Text
    else if univ_to_type(Univ, Char) then
        char_to_string(Char)
    else if primitive_element(univ_type(Univ), "Float") then
        string(univ_value(Univ))
    else
        det_head(words_separator(is_alpha, string(univ_value(Univ))))
    ).

:- type constructor
    --->    constructor(string, list(pseudo_type_desc), list(maybe(string))).

:- pred is_union(type_desc::in) is semidet.

is_union(Type) :-
    num_functors(Type, _).

:- func constructors(type_desc) = list(constructor).

constructors(Type) = Constructors :-
    Get = (pred(Number::in, constructor(Name, Types, Fields)::out) is semidet :-
        get_functor_with_names(Type, Number, Name, _, Types, Fields)),
    Count = ( if num_functors(Type, Some) then Some else 0 ),
    list.filter_map(Get, 0 .. Count - 1, Constructors).

:- func field_names(type_desc, string, int) = list(maybe(string)).

field_names(Type, Name, Arity) = Names :-
    Match = (pred(constructor(Own, _, Fields)::in, Fields::out) is semidet :-
        Own = Name,
        length(Fields) = Arity),
    ( if find_first_map(Match, constructors(Type), Found) then
        Names = Found
    else
        Names = duplicate(Arity, no)
    ).

:- pred choose(element_mapping::in(element_mapping), type_desc::in,
    maybe_functor_info::in, string::out, list(attr_from_source)::out) is det.

choose(custom(Pred), Type, Info, Element, Sources) :-
    Pred(Type, Info, Element, Sources).
choose(Mapping, Type, Info, Element, Sources) :-
    ( Mapping = simple ; Mapping = unique ),
    Field = attr_from_source("field", field_name),
    Typed = attr_from_source("type", type_name),
    ( if primitive_element(Type, Primitive) then
        Element = Primitive,
        Sources = [Typed, Field]
    else
        (
            Info = du_functor(Name, Arity),
            Plain = functor_element(Name),
            Suffix = "--" ++ int_to_string(Arity)
        ;
            Info = non_du,
            Plain = ( if array_of(Type, _) then "Array" else "Unknown" ),
            Suffix = ""
        ),
        Unique = Plain ++ Suffix ++ "--" ++ mangle(type_name(Type)),
        Element = ( if Mapping = simple then Plain else Unique ),
        Sources = [attr_from_source("functor", functor), Field, Typed,
            attr_from_source("arity", arity)]
    ).

:- pred array_of(type_desc::in, type_desc::out) is semidet.

array_of(Type, Item) :-
    type_ctor_and_args(Type, Constructor, [Item]),
    type_ctor_name_and_arity(Constructor, "array", "array", _).

:- pred primitive_element(type_desc::in, string::out) is semidet.

primitive_element(Type, Element) :-
    type_ctor_name_and_arity(type_ctor(Type), "builtin", Name, 0),
    ( if remove_prefix("uint", Name, Bits) then
        Element = "UInt" ++ Bits
    else if Name = "character" then
        Element = "Char"
    else
        ( Name = "string" ; Name = "float" ; prefix(Name, "int") ),
        Element = capitalize_first(Name)
    ).

:- func functor_element(string) = string.

functor_element(Name) =
    ( if Name = "[|]" then "List"
    else if Name = "[]" then "Nil"
    else if Name = "{}" then "Tuple"
    else mangle(Name)
    ).

    % A valid name that is none of the capitalised ones above.
:- func mangle(string) = string.

mangle(Name) = Prefix ++ append_list(list.map(Encode, to_char_list(Name))) :-
    Prefix = ( if index(Name, 0, First), is_lower(First) then "" else "Tag_" ),
    Encode = (func(Char) =
        ( if is_alnum_or_underscore(Char) then
            char_to_string(Char)
        else
            "-" ++ int_to_string(char.to_int(Char))
        )).

%---------------------------------------------------------------------------%
% DTDs

can_generate_dtd(Mapping, Type) = Result :-
    make_dtd(Mapping, Type, Result, _).

write_dtd(Stream, Value, Mapping, Result, !State) :-
    write_dtd_from_type(Stream, type_of(Value), Mapping, Result, !State).

write_dtd_from_type(Stream, Type, Mapping, Result, !State) :-
    make_dtd(Mapping, Type, Result, Text),
    put(Stream, Text, !State).

    % The text is empty unless the result is `ok'.
:- pred make_dtd(element_mapping::in(element_mapping), type_desc::in,
    dtd_generation_result::out, string::out) is det.

make_dtd(Mapping, Type, Result, Text) :-
    ( if elements(Mapping, Type) = [Root] then
        declare(Mapping, [type_desc_to_pseudo_type_desc(Type)], map.init, Result,
            Rules),
        Whole = append_list(["<!DOCTYPE ", Root, " [\n\n" | Rules]) ++ "]>",
        Text = ( if Result = ok then Whole else "" )
    else
        Result = multiple_functors_for_root,
        Text = ""
    ).

    % Each functor of a type, with the types of its arguments.
:- func shapes(type_desc) = list(pair(maybe_functor_info, list(pseudo_type_desc))).

shapes(Type) =
    ( if is_union(Type) then
        list.map(func(constructor(Name, Types, _)) =
            du_functor(Name, length(Types)) - Types, constructors(Type))
    else if array_of(Type, Item) then
        [non_du - [type_desc_to_pseudo_type_desc(Item)]]
    else
        [non_du - []]
    ).

:- func elements(element_mapping::in(element_mapping), type_desc::in) =
    (list(string)::out) is det.

elements(Mapping, Type) = list.map(Name, shapes(Type)) :-
    Name = (func(Info - _) = Element :- choose(Mapping, Type, Info, Element, _)).

    % The rules for the types and all that they can hold. Owners has the type
    % of each element that is declared already.
:- pred declare(element_mapping::in(element_mapping), list(pseudo_type_desc)::in,
    map(string, type_desc)::in, dtd_generation_result::out, list(string)::out)
    is det.

declare(_, [], _, ok, []).
declare(Mapping, [Pseudo | Others], Owners, Result, Rules) :-
    ( if ground_pseudo_type_desc_to_type_desc(Pseudo, Type) then
        Elements = elements(Mapping, Type),
        ( if map.member(Owners, _, Type) then
            declare(Mapping, Others, Owners, Result, Rules)
        else if
            not ( is_union(Type) ; array_of(Type, _) ; primitive_element(Type, _) )
        then
            Result = unsupported_dtd_type(Type),
            Rules = []
        else
            list.foldl2(claim(Type), Elements, Owners, NewOwners, ok, Claimed),
            ( if Claimed = ok then
                Held = condense(list.map(snd, shapes(Type))),
                declare(Mapping, Held ++ Others, NewOwners, Result, Later),
                Heading = "<!-- Elements for functors of type \"" ++
                    replace_all(type_name(Type), "--", " - ") ++ "\" -->\n\n",
                Rule = (func(Shape) = rule_text(Mapping, Type, Shape)),
                Rules = [Heading | list.map(Rule, shapes(Type))] ++ Later
            else
                Result = Claimed,
                Rules = []
            )
        )
    else
        Result = type_not_ground(Pseudo),
        Rules = []
    ).

:- pred claim(type_desc::in, string::in,
    map(string, type_desc)::in, map(string, type_desc)::out,
    dtd_generation_result::in, dtd_generation_result::out) is det.

claim(Type, Element, !Owners, !Result) :-
    ( if map.search(!.Owners, Element, Owner) then
        !:Result = duplicate_elements(Element, [Type, Owner])
    else
        map.set(Element, Type, !Owners)
    ).

:- func rule_text(element_mapping::in(element_mapping), type_desc::in,
    pair(maybe_functor_info, list(pseudo_type_desc))::in) = (string::out) is det.

rule_text(Mapping, Type, Info - Types) = Text :-
    choose(Mapping, Type, Info, Element, Sources),
    Choice = (func(Pseudo) =
        ( if ground_pseudo_type_desc_to_type_desc(Pseudo, Held) then
            "(" ++ join_list("|", elements(Mapping, Held)) ++ ")"
        else
            "ANY"
        )),
    ( if primitive_element(Type, _) then
        Content = "(#PCDATA)"
    else if Types = [] then
        Content = "EMPTY"
    else
        Repeat = ( if Info = non_du then "*" else "" ),
        Content = "(" ++ join_list(",", list.map(Choice, Types)) ++ ")" ++ Repeat
    ),
    Attribute = (func(attr_from_source(Key, Source)) =
        "<!ATTLIST " ++ Element ++ " " ++ Key ++ " CDATA " ++
            ( if fixed_value(Type, Info, Source, Value) then
                "#FIXED \"" ++ escape(Value) ++ "\">\n"
            else
                "#IMPLIED>\n"
            )),
    Text = "<!ELEMENT " ++ Element ++ " " ++ Content ++ ">\n" ++
        append_list(list.map(Attribute, Sources)) ++ "\n".

:- pred fixed_value(type_desc::in, maybe_functor_info::in, attr_source::in,
    string::out) is semidet.

fixed_value(Type, _, type_name, type_name(Type)).
fixed_value(_, du_functor(Name, _), functor, Name).
fixed_value(_, du_functor(_, Arity), arity, int_to_string(Arity)).
