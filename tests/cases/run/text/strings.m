:- module strings.
:- interface.
:- import_module io.
:- pred main(io::di, io::uo) is det.
:- implementation.
:- import_module char, list, solutions, string, string.builder, stream, stream.string_writer, showing.

main(!IO) :-
    Text = "aé€😀",
    show("lengths", [string.length(Text), count_code_points(Text)] : list(int), !IO),
    Cut = between(Text, 2, 8),
    show("cut characters", map(char.to_int, to_char_list(Cut)) : list(int), !IO),
    show("backwards", map(char.to_int, to_rev_char_list(Cut)) : list(int), !IO),
    check_well_formedness(Cut, Formedness),
    show("cut", Formedness, !IO),
    show("ends", [left_by_code_point(Text, 2), right_by_code_point(Text, 2),
        between_code_points(Text, -5, 1), string.right(Text, 99), string.left(Text, -1)] : list(string), !IO),
    show("cuts", solutions(pred({A, B}::out) is multi :- nondet_append(A, B, "é!")) : list({string, string}), !IO),
    attempt("rest", (pred(R::out) is semidet :- string.append("a", R, Text)), !IO),
    attempt("utf-16", (pred(S::out) is semidet :-
        to_utf16_code_unit_list(Text, Units), from_utf16_code_unit_list(Units, S)), !IO),
    attempt("lone surrogate", (pred(S::out) is semidet :- from_utf16_code_unit_list([0xd800], S)), !IO),
    show("splits", [words(" a\vb  c"), split_at_char(',', ",a,"), split_at_string("aa", "xaaay"),
        split_into_lines("a\n\nb\n"), words_separator(is_digit, "1a22b")], !IO),
    show("changes", [replace_all("aé", "", "|"), det_set_char('e', 1, Text), strip("\t x \n"),
        pad_left("é", '.', 3), capitalize_first("élan"), chomp("x\n\n")], !IO),
    show("wrapped", word_wrap_separator("a bb extraordinary c", 6, "-"), !IO),
    print_line(format_table([right(["a", "ccc"]), left(["1", "22"])], "|"), !IO),
    show("numbers", [int_to_string_thousands(-1234567), int_to_base_string(-255, 16),
        uint_to_hex_string(255u), int_to_base_string_group(5, 2, 0, "_")], !IO),
    show("read", accepted(string.to_int, ["+5", "-", "9223372036854775808", "1_0", "-0"]), !IO),
    guard("null", ((func) = from_char_list([char.det_from_int(0)]) : string), !IO),
    some [!Built] (
        !:Built = builder.init,
        append_strings_sep(", ", ["x", "y"], !Built),
        string_writer.write(builder.handle, ['z'], !Built),
        show("built", to_string(!.Built), !IO)
    ).
