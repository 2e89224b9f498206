% Strings, which are UTF-8 bytes. Lengths and offsets count bytes ("code
% units") unless a name speaks of code points, and indexing takes constant
% time. Input and cutting can leave ill-formed sequences in a string; each of
% their bytes then reads as one U+FFFD. Putting the null character or a
% surrogate into a string throws. The `unsafe_' forms are safe here, but their
% result outside the string is arbitrary.

:- module string.
:- interface.

:- include_module builder.

:- import_module assoc_list.
:- import_module char.
:- import_module deconstruct.
:- import_module list.
:- import_module maybe.
:- use_module ops.
:- use_module pretty_printer.

    % Units that a stream can be read in: a line with its newline, and all
    % that is left.
:- type line
    --->    line(string).
:- type text_file
    --->    text_file(string).

:- type string_encoding
    --->    utf8
    ;       utf16.

    % Whether a U+FFFD stands for an ill-formed byte, and which.
:- type maybe_replaced
    --->    not_replaced
    ;       replaced_code_unit(uint8).

    % The number is the offset of the first ill-formed byte.
:- type well_or_ill_formed
    --->    well_formed
    ;       ill_formed(int).

    % A string, or its part from one offset up to another.
:- type string_piece
    --->    string(string)
    ;       substring(string, int, int).

    % The cells of a column, by the side that they keep to.
:- type justified_column
    --->    left(list(string))
    ;       right(list(string)).

    % A value for `format'.
:- type poly_type
    --->    f(float)
    ;       i(int)
    ;       i8(int8)
    ;       i16(int16)
    ;       i32(int32)
    ;       i64(int64)
    ;       u(uint)
    ;       u8(uint8)
    ;       u16(uint16)
    ;       u32(uint32)
    ;       u64(uint64)
    ;       s(string)
    ;       c(char).

    % Always utf8.
:- func internal_string_encoding = string_encoding.

    % The characters, first to last or last to first.
:- func to_char_list(string) = list(char).
:- pred to_char_list(string::in, list(char)::out) is det.
:- func to_rev_char_list(string) = list(char).
:- pred to_rev_char_list(string::in, list(char)::out) is det.

    % The string of these characters, given first to last or last to first.
:- func from_char_list(list(char)::in) = (string::uo) is det.
:- pred from_char_list(list(char)::in, string::uo) is det.
:- func from_rev_char_list(list(char)::in) = (string::uo) is det.
:- pred from_rev_char_list(list(char)::in, string::uo) is det.

    % The same, failing on a character that no string may hold.
:- pred semidet_from_char_list(list(char)::in, string::uo) is semidet.
:- pred semidet_from_rev_char_list(list(char)::in, string::uo) is semidet.

    % The units of an encoding. For UTF-16, an ill-formed string throws.
:- pred to_code_unit_list(string::in, list(int)::out) is det.
:- pred to_utf8_code_unit_list(string::in, list(int)::out) is det.
:- pred to_utf16_code_unit_list(string::in, list(int)::out) is det.

    % The string with these units. Each fails on a zero or a unit out of range,
    % and on an ill-formed sequence unless its name allows one.
:- pred from_code_unit_list(list(int)::in, string::uo) is semidet.
:- pred from_code_unit_list_allow_ill_formed(list(int)::in, string::uo)
    is semidet.
:- pred from_utf8_code_unit_list(list(int)::in, string::uo) is semidet.
:- pred from_utf16_code_unit_list(list(int)::in, string::uo) is semidet.

    % A character repeated; no times at all if the count is negative.
:- func duplicate_char(char::in, int::in) = (string::uo) is det.
:- pred duplicate_char(char::in, int::in, string::uo) is det.

    % The character that starts at an offset. Outside the string, index fails,
    % and det_index and elem throw.
:- pred index(string::in, int::in, char::uo) is semidet.
:- func det_index(string, int) = char.
:- pred det_index(string::in, int::in, char::uo) is det.
:- func string ^ elem(int) = char.
:- func unsafe_index(string, int) = char.
:- pred unsafe_index(string::in, int::in, char::uo) is det.
:- func string ^ unsafe_elem(int) = char.

    % index_next(String, Offset, Next, Char): Char lies from Offset up to Next.
    % It fails at the end.
:- pred index_next(string::in, int::in, int::out, char::uo) is semidet.
:- pred unsafe_index_next(string::in, int::in, int::out, char::uo) is semidet.

    % prev_index(String, Offset, Previous, Char): Char lies from Previous up to
    % Offset. It fails at the start.
:- pred prev_index(string::in, int::in, int::out, char::uo) is semidet.
:- pred unsafe_prev_index(string::in, int::in, int::out, char::uo) is semidet.

    % The same steps, also telling a real U+FFFD from an ill-formed byte.
:- pred index_next_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.
:- pred unsafe_index_next_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.
:- pred prev_index_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.
:- pred unsafe_prev_index_repl(string::in, int::in, int::out, char::uo,
    maybe_replaced::out) is semidet.

    % The byte at an offset.
:- pred unsafe_index_code_unit(string::in, int::in, int::out) is det.

    % A copy with the character at an offset replaced. Outside the string,
    % set_char fails and det_set_char throws.
:- pred set_char(char, int, string, string).
:- mode set_char(in, in, in, out) is semidet.
:- func det_set_char(char, int, string) = string.
:- pred det_set_char(char, int, string, string).
:- mode det_set_char(in, in, in, out) is det.
:- func unsafe_set_char(char, int, string) = string.
:- mode unsafe_set_char(in, in, in) = out is det.
:- pred unsafe_set_char(char, int, string, string).
:- mode unsafe_set_char(in, in, in, out) is det.

    % The number of bytes.
:- func length(string::in) = (int::uo) is det.
:- pred length(string, int).
:- mode length(in, uo) is det.
:- mode length(ui, uo) is det.
:- func count_code_units(string) = int.
:- pred count_code_units(string::in, int::out) is det.
:- func count_utf8_code_units(string) = int.

    % The number of characters.
:- func count_code_points(string) = int.
:- pred count_code_points(string::in, int::out) is det.
:- func count_codepoints(string) = int.
:- pred count_codepoints(string::in, int::out) is det.
:- pragma obsolete(func(count_codepoints/1), [count_code_points/1]).
:- pragma obsolete(pred(count_codepoints/2), [count_code_points/2]).

    % code_point_offset(String, Start, Count, Offset) steps over Count
    % characters from Start, by default 0. It fails unless another follows them.
:- pred code_point_offset(string::in, int::in, int::in, int::out) is semidet.
:- pred code_point_offset(string::in, int::in, int::out) is semidet.
:- pred codepoint_offset(string::in, int::in, int::in, int::out) is semidet.
:- pragma obsolete(pred(codepoint_offset/4), [code_point_offset/4]).
:- pred codepoint_offset(string::in, int::in, int::out) is semidet.
:- pragma obsolete(pred(codepoint_offset/3), [code_point_offset/3]).

    % Three different hashes, and then each of them cut to 30 bits.
:- func hash(string) = int.
:- pred hash(string::in, int::out) is det.
:- func hash2(string) = int.
:- func hash3(string) = int.
:- func hash4(string) = int.
:- func hash5(string) = int.
:- func hash6(string) = int.

    % Whether the length is zero.
:- pred is_empty(string::in) is semidet.

    % Whether the bytes are valid UTF-8.
:- pred is_well_formed(string::in) is semidet.
:- pred check_well_formedness(string::in, well_or_ill_formed::out) is det.

    % Whether every character is in the class that `char' names so.
:- pred is_all_alpha(string::in) is semidet.
:- pred is_all_alnum(string::in) is semidet.
:- pred is_all_alpha_or_underscore(string::in) is semidet.
:- pred is_all_alnum_or_underscore(string::in) is semidet.
:- pred is_all_digits(string::in) is semidet.

    % Whether the string is well formed and every character passes the test.
:- pred all_match(pred(char)::in(pred(in) is semidet), string::in) is semidet.

    % Whether some well-formed character passes the test, or is this one.
:- pred contains_match(pred(char)::in(pred(in) is semidet), string::in)
    is semidet.
:- pred contains_char(string::in, char::in) is semidet.

    % compare_substrings(Order, A, StartA, B, StartB, Length) compares a part
    % of each string. It fails if either part sticks out.
:- pred compare_substrings(comparison_result::uo, string::in, int::in,
    string::in, int::in, int::in) is semidet.
:- pred unsafe_compare_substrings(comparison_result::uo, string::in, int::in,
    string::in, int::in, int::in) is det.

    % Compares as if both strings were in lower case.
:- pred compare_ignore_case_ascii(comparison_result::uo, string::in,
    string::in) is det.

    % How many bytes at the start, or the end, belong to characters that pass
    % the test.
:- func prefix_length(pred(char)::in(pred(in) is semidet),
    string::in) = (int::out) is det.
:- func suffix_length(pred(char)::in(pred(in) is semidet),
    string::in) = (int::out) is det.

    % sub_string_search(String, Pattern, Offset) finds the first occurrence;
    % the other two begin looking at a given offset.
:- pred sub_string_search(string::in, string::in, int::out) is semidet.
:- pred sub_string_search_start(string::in, string::in, int::in, int::out)
    is semidet.
:- pred unsafe_sub_string_search_start(string::in, string::in, int::in,
    int::out) is semidet.

    % The offset of a character's first occurrence, its first from a given
    % offset on, and its last.
:- pred find_first_char(string::in, char::in, int::out) is semidet.
:- pred find_first_char_start(string::in, char::in, int::in, int::out)
    is semidet.
:- pred unsafe_find_first_char_start(string::in, char::in, int::in, int::out)
    is semidet.
:- pred find_last_char(string::in, char::in, int::out) is semidet.

    % One string after another. The predicate can also take either off the
    % whole.
:- func append(string::in, string::in) = (string::uo) is det.
:- pred append(string, string, string).
:- mode append(in, in, in) is semidet.
:- mode append(in, uo, in) is semidet.
:- mode append(in, in, uo) is det.
:- mode append(uo, in, in) is semidet.
:- func string ++ string = string.
:- mode in ++ in = uo is det.

    % Each way to cut a string between characters, from left to right.
:- pred nondet_append(string::out, string::out, string::in) is multi.

    % All the strings one after another; join_list puts its first argument
    % between them.
:- func append_list(list(string)::in) = (string::uo) is det.
:- pred append_list(list(string)::in, string::uo) is det.
:- func join_list(string::in, list(string)::in) = (string::uo) is det.

    % All the pieces one after another. The first throws if a range is not
    % within its string.
:- pred append_string_pieces(list(string_piece)::in, string::uo) is det.
:- pred unsafe_append_string_pieces(list(string_piece)::in, string::uo) is det.

    % first_char(String, First, Rest). It copies the rest, so walk a long
    % string with index_next or foldl.
:- pred first_char(string, char, string).
:- mode first_char(in, in, in) is semidet.
:- mode first_char(in, uo, in) is semidet.
:- mode first_char(in, in, uo) is semidet.
:- mode first_char(in, uo, uo) is semidet.
:- mode first_char(uo, in, in) is det.

    % Cuts a string in two after so many bytes, or characters. Here and below,
    % a position beyond either end stands for that end.
:- pred split(string::in, int::in, string::out, string::out) is det.
:- pred split_by_code_point(string::in, int::in, string::out, string::out)
    is det.
:- pred split_by_codepoint(string::in, int::in, string::out, string::out)
    is det.
:- pragma obsolete(pred(split_by_codepoint/4), [split_by_code_point/4]).

    % So many bytes, or characters, from one end.
:- func left(string::in, int::in) = (string::out) is det.
:- pred left(string::in, int::in, string::out) is det.
:- func left_by_code_point(string::in, int::in) = (string::out) is det.
:- pred left_by_code_point(string::in, int::in, string::out) is det.
:- func left_by_codepoint(string::in, int::in) = (string::out) is det.
:- pred left_by_codepoint(string::in, int::in, string::out) is det.
:- pragma obsolete(func(left_by_codepoint/2), [left_by_code_point/2]).
:- pragma obsolete(pred(left_by_codepoint/3), [left_by_code_point/3]).
:- func right(string::in, int::in) = (string::out) is det.
:- pred right(string::in, int::in, string::out) is det.
:- func right_by_code_point(string::in, int::in) = (string::out) is det.
:- pred right_by_code_point(string::in, int::in, string::out) is det.
:- func right_by_codepoint(string::in, int::in) = (string::out) is det.
:- pred right_by_codepoint(string::in, int::in, string::out) is det.
:- pragma obsolete(func(right_by_codepoint/2), [right_by_code_point/2]).
:- pragma obsolete(pred(right_by_codepoint/3), [right_by_code_point/3]).

    % The part from one position up to another, which it leaves out.
:- func between(string::in, int::in, int::in) = (string::uo) is det.
:- pred between(string::in, int::in, int::in, string::uo) is det.
:- func unsafe_between(string::in, int::in, int::in) = (string::uo) is det.
:- pred unsafe_between(string::in, int::in, int::in, string::uo) is det.
:- func between_code_points(string::in, int::in, int::in) = (string::uo)
    is det.
:- pred between_code_points(string::in, int::in, int::in, string::uo) is det.
:- func between_codepoints(string::in, int::in, int::in) = (string::uo) is det.
:- pred between_codepoints(string::in, int::in, int::in, string::uo) is det.
:- pragma obsolete(func(between_codepoints/3), [between_code_points/3]).
:- pragma obsolete(pred(between_codepoints/4), [between_code_points/4]).

    % The runs of characters between white space, or between characters that
    % pass the test. None is empty.
:- func words(string) = list(string).
:- func words_separator(pred(char), string) = list(string).
:- mode words_separator(in(pred(in) is semidet), in) = out is det.

    % The pieces around each separator, empty ones too.
:- func split_at_separator(pred(char), string) = list(string).
:- mode split_at_separator(in(pred(in) is semidet), in) = out is det.
:- func split_at_char(char, string) = list(string).
:- func split_at_string(string, string) = list(string).

    % The lines, without their newlines. The last line need not have one.
:- func split_into_lines(string) = list(string).

    % prefix(String, Prefix) and suffix(String, Suffix).
:- pred prefix(string::in, string::in) is semidet.
:- pred suffix(string::in, string::in) is semidet.

    % remove_prefix(Prefix, String, Rest). Without the prefix, it fails, the
    % second throws, and the third changes nothing.
:- pred remove_prefix(string::in, string::in, string::out) is semidet.
:- pred det_remove_prefix(string::in, string::in, string::out) is det.
:- func remove_prefix_if_present(string, string) = string.

    % remove_suffix(String, Suffix, Rest). Without the suffix, it fails, and
    % the second throws.
:- pred remove_suffix(string::in, string::in, string::out) is semidet.
:- func det_remove_suffix(string, string) = string.

    % These take the affix first and the string second.
:- func remove_suffix_if_present(string, string) = string.
:- func add_prefix(string, string) = string.
:- func add_suffix(string, string) = string.

    % Changes the case of ASCII letters: of the first character, or of all.
:- func capitalize_first(string) = string.
:- pred capitalize_first(string::in, string::out) is det.
:- func uncapitalize_first(string) = string.
:- pred uncapitalize_first(string::in, string::out) is det.
:- func to_upper(string::in) = (string::uo) is det.
:- pred to_upper(string, string).
:- mode to_upper(in, uo) is det.
:- mode to_upper(in, in) is semidet.
:- func to_lower(string::in) = (string::uo) is det.
:- pred to_lower(string, string).
:- mode to_lower(in, uo) is det.
:- mode to_lower(in, in) is semidet.

    % pad_left(String, Filler, Width) adds fillers until there are Width
    % characters.
:- func pad_left(string, char, int) = string.
:- pred pad_left(string::in, char::in, int::in, string::out) is det.
:- func pad_right(string, char, int) = string.
:- pred pad_right(string::in, char::in, int::in, string::out) is det.

    % Drops one final newline, if there is one.
:- func chomp(string) = string.

    % Drops white space from both ends, the start, or the end.
:- func strip(string) = string.
:- func lstrip(string) = string.
:- func rstrip(string) = string.

    % Drops the characters that pass the test from the start, or the end.
:- func lstrip_pred(pred(char)::in(pred(in) is semidet),
    string::in) = (string::out) is det.
:- func rstrip_pred(pred(char)::in(pred(in) is semidet),
    string::in) = (string::out) is det.

    % replace(String, Pattern, New, Result) replaces the first occurrence, and
    % fails if there is none.
:- pred replace(string::in, string::in, string::in, string::uo) is semidet.

    % Replaces every occurrence; the empty pattern occurs around each
    % character. The last takes the string third.
:- func replace_all(string::in, string::in, string::in) = (string::uo) is det.
:- pred replace_all(string::in, string::in, string::in, string::uo) is det.
:- pred replace_all_sv(string::in, string::in, string::in, string::uo) is det.

    % Fills lines of a given width with the words. A word longer than a line is
    % broken; the second function marks each such break.
:- func word_wrap(string, int) = string.
:- func word_wrap_separator(string, int, string) = string.

    % Calls a step on each character: first to last, or for foldr last to
    % first.
:- func foldl(func(char, A) = A, string, A) = A.
:- pred foldl(pred(char, A, A), string, A, A).
:- mode foldl(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldl(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldl(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldl(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldl(in(pred(in, in, out) is multi), in, in, out) is multi.
:- pred foldl2(pred(char, A, A, B, B), string, A, A, B, B).
:- mode foldl2(in(pred(in, di, uo, di, uo) is det), in, di, uo, di, uo) is det.
:- mode foldl2(in(pred(in, in, out, di, uo) is det), in, in, out, di, uo)
    is det.
:- mode foldl2(in(pred(in, in, out, in, out) is det), in, in, out, in, out)
    is det.
:- mode foldl2(in(pred(in, in, out, in, out) is semidet), in, in, out, in, out)
    is semidet.
:- mode foldl2(in(pred(in, in, out, in, out) is nondet), in, in, out, in, out)
    is nondet.
:- mode foldl2(in(pred(in, in, out, in, out) is multi), in, in, out, in, out)
    is multi.
:- func foldr(func(char, T) = T, string, T) = T.
:- pred foldr(pred(char, T, T), string, T, T).
:- mode foldr(in(pred(in, in, out) is det), in, in, out) is det.
:- mode foldr(in(pred(in, di, uo) is det), in, di, uo) is det.
:- mode foldr(in(pred(in, in, out) is semidet), in, in, out) is semidet.
:- mode foldr(in(pred(in, in, out) is nondet), in, in, out) is nondet.
:- mode foldr(in(pred(in, in, out) is multi), in, in, out) is multi.

    % The same for the part between two offsets.
:- func foldl_between(func(char, A) = A, string, int, int, A) = A.
:- pred foldl_between(pred(char, A, A), string, int, int, A, A).
:- mode foldl_between(in(pred(in, in, out) is det), in, in, in, in, out)
    is det.
:- mode foldl_between(in(pred(in, di, uo) is det), in, in, in, di, uo) is det.
:- mode foldl_between(in(pred(in, in, out) is semidet), in, in, in, in, out)
    is semidet.
:- mode foldl_between(in(pred(in, in, out) is nondet), in, in, in, in, out)
    is nondet.
:- mode foldl_between(in(pred(in, in, out) is multi), in, in, in, in, out)
    is multi.
:- pred foldl2_between(pred(char, A, A, B, B), string, int, int, A, A, B, B).
:- mode foldl2_between(in(pred(in, di, uo, di, uo) is det), in, in, in, di, uo,
    di, uo) is det.
:- mode foldl2_between(in(pred(in, in, out, di, uo) is det), in, in, in, in,
    out, di, uo) is det.
:- mode foldl2_between(in(pred(in, in, out, in, out) is det), in, in, in, in,
    out, in, out) is det.
:- mode foldl2_between(in(pred(in, in, out, in, out) is semidet), in, in, in,
    in, out, in, out) is semidet.
:- mode foldl2_between(in(pred(in, in, out, in, out) is nondet), in, in, in,
    in, out, in, out) is nondet.
:- mode foldl2_between(in(pred(in, in, out, in, out) is multi), in, in, in, in,
    out, in, out) is multi.
:- func foldr_between(func(char, T) = T, string, int, int, T) = T.
:- pred foldr_between(pred(char, T, T), string, int, int, T, T).
:- mode foldr_between(in(pred(in, in, out) is det), in, in, in, in, out)
    is det.
:- mode foldr_between(in(pred(in, di, uo) is det), in, in, in, di, uo) is det.
:- mode foldr_between(in(pred(in, in, out) is semidet), in, in, in, in, out)
    is semidet.
:- mode foldr_between(in(pred(in, in, out) is nondet), in, in, in, in, out)
    is nondet.
:- mode foldr_between(in(pred(in, in, out) is multi), in, in, in, in, out)
    is multi.

    % Lays out columns of equal height, with a separator between them and no
    % final newline.
:- func format_table(list(justified_column), string) = string.

    % The same, with an optional bound on the padding of each column.
:- func format_table_max(assoc_list(justified_column, maybe(int)),
    string) = string.

    % The string as a document for the pretty printer.
:- func string_to_doc(string) = pretty_printer.doc.
:- pragma obsolete(func(string_to_doc/1), [pretty_printer.string_to_doc/1]).

    % Reads a number that is the whole string; a uint has no sign. Any other
    % text fails, as does an integer that does not fit. A base outside 2 to 36
    % throws, here and below.
:- pred to_int(string::in, int::out) is semidet.
:- pred base_string_to_int(int::in, string::in, int::out) is semidet.
:- pred to_uint(string::in, uint::out) is semidet.
:- pred base_string_to_uint(int::in, string::in, uint::out) is semidet.
:- pred to_float(string::in, float::out) is semidet.

    % The same, throwing in place of failing.
:- func det_to_int(string) = int.
:- func det_to_uint(string) = uint.
:- func det_to_float(string) = float.
:- func det_base_string_to_int(int, string) = int.
:- func det_base_string_to_uint(int, string) = uint.

    % The string of one character.
:- func char_to_string(char::in) = (string::uo) is det.
:- pred char_to_string(char, string).
:- mode char_to_string(in, uo) is det.
:- mode char_to_string(out, in) is semidet.
:- func from_char(char::in) = (string::uo) is det.

    % A number in decimal.
:- func int_to_string(int::in) = (string::uo) is det.
:- pred int_to_string(int::in, string::uo) is det.
:- func from_int(int::in) = (string::uo) is det.
:- func uint_to_string(uint::in) = (string::uo) is det.
:- func int8_to_string(int8::in) = (string::uo) is det.
:- func int16_to_string(int16::in) = (string::uo) is det.
:- func int32_to_string(int32::in) = (string::uo) is det.
:- func int64_to_string(int64::in) = (string::uo) is det.
:- func uint8_to_string(uint8::in) = (string::uo) is det.
:- func uint16_to_string(uint16::in) = (string::uo) is det.
:- func uint32_to_string(uint32::in) = (string::uo) is det.
:- func uint64_to_string(uint64::in) = (string::uo) is det.

    % int_to_base_string(Number, Base), with capital letters.
:- func int_to_base_string(int::in, int::in) = (string::uo) is det.
:- pred int_to_base_string(int::in, int::in, string::uo) is det.

    % int_to_base_string_group(Number, Base, Size, Separator) parts the digits
    % into groups from the right. The other puts commas between thousands.
:- func int_to_base_string_group(int, int, int, string) = string.
:- mode int_to_base_string_group(in, in, in, in) = uo is det.
:- func int_to_string_thousands(int::in) = (string::uo) is det.

    % A number in base 16, in small letters but for `uc', or in base 8.
:- func uint_to_hex_string(uint::in) = (string::uo) is det.
:- func uint_to_lc_hex_string(uint::in) = (string::uo) is det.
:- func uint_to_uc_hex_string(uint::in) = (string::uo) is det.
:- func uint64_to_hex_string(uint64::in) = (string::uo) is det.
:- func uint64_to_lc_hex_string(uint64::in) = (string::uo) is det.
:- func uint64_to_uc_hex_string(uint64::in) = (string::uo) is det.
:- func uint_to_octal_string(uint::in) = (string::uo) is det.
:- func uint64_to_octal_string(uint64::in) = (string::uo) is det.

    % A float with just enough digits to be read back.
:- func float_to_string(float::in) = (string::uo) is det.
:- pred float_to_string(float::in, string::uo) is det.
:- func from_float(float::in) = (string::uo) is det.

    % A pointer in the form c_pointer(0x1F).
:- func c_pointer_to_string(c_pointer::in) = (string::uo) is det.
:- pred c_pointer_to_string(c_pointer::in, string::uo) is det.
:- func from_c_pointer(c_pointer::in) = (string::uo) is det.

    % Any value as io.write shows it: with Mercury's operators or those of a
    % table, and with a choice of how to treat a type that defines its own
    % equality.
:- func string(T) = string.
:- func string_ops(ops.table, T) = string.
:- pred string_ops_noncanon(noncanon_handling, ops.table, T, string).
:- mode string_ops_noncanon(in(do_not_allow), in, in, out) is det.
:- mode string_ops_noncanon(in(canonicalize), in, in, out) is det.
:- mode string_ops_noncanon(in(include_details_cc), in, in, out) is cc_multi.
:- mode string_ops_noncanon(in, in, in, out) is cc_multi.

    % Fills a template as C's printf does, with the conversions d i u o x X p c
    % s f F e E g G, the flags - + 0 # and space, and a width and precision,
    % each of which may be *. It throws if the values do not suit.
:- func format(string, list(poly_type)) = string.
:- pred format(string::in, list(poly_type)::in, string::out) is det.
:- pragma format_call(func(format/2), format_string_values(1, 2)).
:- pragma format_call(pred(format/3), format_string_values(1, 2)).

    % Older names: substring(String, Start, Count) and the folds over such a
    % part. Use the forms that take the end in place of the count.
:- func substring(string, int, int) = string.
:- pred substring(string::in, int::in, int::in, string::out) is det.
:- func unsafe_substring(string, int, int) = string.
:- pred unsafe_substring(string::in, int::in, int::in, string::out) is det.
:- func foldl_substring(func(char, A) = A, string, int, int, A) = A.
:- func foldr_substring(func(char, A) = A, string, int, int, A) = A.
:- pragma obsolete(func(substring/3), [between/3]).
:- pragma obsolete(pred(substring/4), [between/4]).
:- pragma obsolete(func(unsafe_substring/3), [unsafe_between/3]).
:- pragma obsolete(pred(unsafe_substring/4), [unsafe_between/4]).
:- pragma obsolete(func(foldl_substring/5), [foldl_between/5]).
:- pragma obsolete(func(foldr_substring/5), [foldr_between/5]).

    % Older names of det_index.
:- func index_det(string, int) = char.
:- pred index_det(string::in, int::in, char::uo) is det.
:- pragma obsolete(func(index_det/2), [det_index/2]).
:- pragma obsolete(pred(index_det/3), [det_index/3]).

    % Names from earlier releases of Mercury.
:- pred foldl_substring(pred(char, A, A), string, int, int, A, A).
:- mode foldl_substring(in(pred(in, in, out) is det), in, in, in, in, out) is
    det.
:- mode foldl_substring(in(pred(in, di, uo) is det), in, in, in, di, uo) is det.
:- mode foldl_substring(in(pred(in, in, out) is semidet), in, in, in, in, out)
    is semidet.
:- pragma obsolete(pred(foldl_substring/6), [foldl_between/6]).
:- pred foldr_substring(pred(char, A, A), string, int, int, A, A).
:- mode foldr_substring(in(pred(in, in, out) is det), in, in, in, in, out) is
    det.
:- mode foldr_substring(in(pred(in, di, uo) is det), in, in, in, di, uo) is det.
:- mode foldr_substring(in(pred(in, in, out) is semidet), in, in, in, in, out)
    is semidet.
:- pragma obsolete(pred(foldr_substring/6), [foldr_between/6]).
:- pred foldl2_substring(pred(char, A, A, B, B), string, int, int, A, A, B, B).
:- mode foldl2_substring(in(pred(in, in, out, in, out) is det), in, in, in, in,
    out, in, out) is det.
:- mode foldl2_substring(in(pred(in, in, out, di, uo) is det), in, in, in, in,
    out, di, uo) is det.
:- mode foldl2_substring(in(pred(in, in, out, in, out) is semidet), in, in, in,
    in, out, in, out) is semidet.
:- pragma obsolete(pred(foldl2_substring/8), [foldl2_between/8]).

:- implementation.

:- import_module bool.
:- import_module int.
:- import_module pair.
:- import_module require.

internal_string_encoding = utf8.

%---------------------------------------------------------------------------%
% Characters and code units.

:- pragma primitive(func(to_char_list/1), "string.to_chars").
:- pragma primitive(func(to_rev_char_list/1), "string.to_reversed_chars").
:- pragma primitive(pred(semidet_from_char_list/2), "string.from_chars").
:- pragma primitive(pred(semidet_from_rev_char_list/2),
    "string.from_reversed_chars").
:- pragma primitive(pred(to_code_unit_list/2), "string.to_bytes").
:- pragma primitive(pred(to_utf8_code_unit_list/2), "string.to_bytes").
:- pragma primitive(pred(from_code_unit_list_allow_ill_formed/2),
    "string.from_bytes").
:- pragma primitive(pred(from_utf16_code_unit_list/2), "string.from_utf16").

:- pred encode(char::in, string::uo) is semidet.
:- pragma primitive(pred(encode/2), "string.from_char").
:- pred to_utf16(string::in, list(int)::out) is semidet.
:- pragma primitive(pred(to_utf16/2), "string.to_utf16").
:- func repeat(string::in, int::in) = (string::uo) is det.
:- pragma primitive(func(repeat/2), "string.repeat").

to_char_list(String, to_char_list(String)).
to_rev_char_list(String, to_rev_char_list(String)).

from_char_list(Chars) = String :- from_char_list(Chars, String).
from_char_list(Chars, String) :-
    ( if semidet_from_char_list(Chars, Encoded) then
        String = Encoded
    else
        unexpected($pred, "null character or surrogate code point in list")
    ).

from_rev_char_list(Chars) = String :- from_rev_char_list(Chars, String).
from_rev_char_list(Chars, String) :-
    ( if semidet_from_rev_char_list(Chars, Encoded) then
        String = Encoded
    else
        unexpected($pred, "null character or surrogate code point in list")
    ).

    % The string of one character, or an exception in the caller's name.
:- func encoded(string::in, char::in) = (string::uo) is det.
encoded(Caller, Char) = String :-
    ( if encode(Char, Encoded) then
        String = Encoded
    else if char.to_int(Char) = 0 then
        unexpected(Caller, "null character")
    else
        unexpected(Caller, "surrogate code point")
    ).

char_to_string(Char) = String :-
    ( if encode(Char, Encoded) then
        String = Encoded
    else
        from_char_list([Char], String)
    ).
from_char(Char) = char_to_string(Char).

:- pragma promise_equivalent_clauses(pred(char_to_string/2)).
char_to_string(Char::in, String::uo) :- String = char_to_string(Char).
char_to_string(Char::out, String::in) :-
    index_next_repl(String, 0, length(String), Char, not_replaced).

to_utf16_code_unit_list(String, Units) :-
    ( if to_utf16(String, Encoded) then
        Units = Encoded
    else
        unexpected($pred, "ill-formed code unit sequence")
    ).

from_code_unit_list(Units, String) :-
    from_code_unit_list_allow_ill_formed(Units, Checked),
    is_well_formed(Checked),
    String = Checked ++ "".
from_utf8_code_unit_list(Units, String) :- from_code_unit_list(Units, String).

duplicate_char(Char, Count) = String :- duplicate_char(Char, Count, String).
duplicate_char(Char, Count, String) :-
    ( if Count > 0 then
        String = repeat(encoded($pred, Char), Count)
    else
        String = ""
    ).

%---------------------------------------------------------------------------%
% Indexing.

:- pragma primitive(pred(index/3), "string.index").
:- pragma primitive(pred(index_next/4), "string.index_next").
:- pragma primitive(pred(unsafe_index_next/4), "string.index_next").
:- pragma primitive(pred(prev_index/4), "string.index_previous").
:- pragma primitive(pred(unsafe_prev_index/4), "string.index_previous").
:- pragma primitive(pred(unsafe_index_code_unit/3), "string.byte").

:- func byte(string, int) = uint8.
:- pragma primitive(func(byte/2), "string.byte").

det_index(String, Offset) = Char :- det_index(String, Offset, Char).
det_index(String, Offset, Char) :-
    ( if index(String, Offset, Found) then
        Char = Found
    else
        unexpected($pred, "index out of range")
    ).

% C finds its terminator just past the end, and some programs look for it.
unsafe_index(String, Offset) = Char :- unsafe_index(String, Offset, Char).
unsafe_index(String, Offset, Char) :-
    ( if index(String, Offset, Found) then
        Char = Found
    else
        Char = as_char(0)
    ).

:- func as_char(int::in) = (char::uo) is det.
:- pragma primitive(func(as_char/1), "lower.cast").

String ^ elem(Offset) = det_index(String, Offset).
String ^ unsafe_elem(Offset) = unsafe_index(String, Offset).
index_det(String, Offset) = det_index(String, Offset).
index_det(String, Offset, Char) :- det_index(String, Offset, Char).

index_next_repl(String, Offset, Next, unsafe_promise_unique(Char),
        replacement(Char, String, Offset, Next)) :-
    index_next(String, Offset, Next, Char).
unsafe_index_next_repl(String, Offset, Next, Char, Replaced) :-
    index_next_repl(String, Offset, Next, Char, Replaced).

prev_index_repl(String, Offset, Start, unsafe_promise_unique(Char),
        replacement(Char, String, Start, Offset)) :-
    prev_index(String, Offset, Start, Char).
unsafe_prev_index_repl(String, Offset, Start, Char, Replaced) :-
    prev_index_repl(String, Offset, Start, Char, Replaced).

    % U+FFFD takes three bytes where it stands for itself.
:- func replacement(char, string, int, int) = maybe_replaced.
replacement(Char, String, Start, End) =
    ( if char.to_int(Char) = 0xfffd, End = Start + 1 then
        replaced_code_unit(byte(String, Start))
    else
        not_replaced
    ).

set_char(Char, Offset, Old, New) :-
    Encoded = encoded($pred, Char),
    index_next(Old, Offset, Next, _),
    New = spliced(Old, Offset, Next, Encoded).

det_set_char(Char, Offset, Old) = New :- det_set_char(Char, Offset, Old, New).
det_set_char(Char, Offset, Old, New) :-
    ( if set_char(Char, Offset, Old, Changed) then
        New = Changed
    else
        unexpected($pred, "index out of range")
    ).

unsafe_set_char(Char, Offset, Old) = New :-
    unsafe_set_char(Char, Offset, Old, New).
unsafe_set_char(Char, Offset, Old, New) :-
    Encoded = encoded($pred, Char),
    New = spliced(Old, Offset, offset_after(Old, Offset, 1), Encoded).

:- func spliced(string::in, int::in, int::in, string::in) = (string::uo) is det.
spliced(String, Start, End, Middle) =
    append_list([between(String, 0, Start), Middle, from(String, End)]).

:- func from(string::in, int::in) = (string::uo) is det.
from(String, Start) = between(String, Start, length(String)).

%---------------------------------------------------------------------------%
% Lengths, hashes and tests.

:- pragma primitive(func(length/1), "string.length").
:- pragma primitive(func(count_code_units/1), "string.length").
:- pragma primitive(func(count_utf8_code_units/1), "string.length").
:- pragma primitive(func(count_code_points/1), "string.count_code_points").
:- pragma primitive(pred(prefix/2), "string.has_prefix").
:- pragma primitive(pred(suffix/2), "string.has_suffix").

:- pred step_over(string::in, int::in, int::in, int::out) is semidet.
:- pragma primitive(pred(step_over/4), "string.code_point_offset").
:- pred ill_formed_at(string::in, int::out) is semidet.
:- pragma primitive(pred(ill_formed_at/2), "string.ill_formed_at").
:- func polynomial_hash(string, int, int) = int.
:- pragma primitive(func(polynomial_hash/3), "string.hash").
:- pred compare_parts(string::in, int::in, string::in, int::in, int::in,
    comparison_result::uo) is semidet.
:- pragma primitive(pred(compare_parts/6), "string.compare_parts").
:- pred compare_folded(string::in, string::in, comparison_result::uo) is det.
:- pragma primitive(pred(compare_folded/3), "string.compare_ignoring_case").

length(String, length(String)).
count_code_units(String, length(String)).
count_code_points(String, count_code_points(String)).
count_codepoints(String) = count_code_points(String).
count_codepoints(String, count_code_points(String)).

code_point_offset(String, Start, Count, Offset) :-
    Count >= 0,
    step_over(String, Start, Count, Offset),
    Offset < length(String).
code_point_offset(String, Count, Offset) :-
    code_point_offset(String, 0, Count, Offset).
codepoint_offset(String, Start, Count, Offset) :-
    code_point_offset(String, Start, Count, Offset).
codepoint_offset(String, Count, Offset) :-
    code_point_offset(String, 0, Count, Offset).

    % The offset after so many characters, stopping at the end.
:- func offset_after(string, int, int) = int.
offset_after(String, Start, Count) =
    ( if step_over(String, Start, max(0, Count), Offset) then
        Offset
    else
        length(String)
    ).

hash(String, hash(String)).
hash(String) = polynomial_hash(String, 1099511628211, max_int).
hash2(String) = polynomial_hash(String, 6364136223846793005, max_int).
hash3(String) = polynomial_hash(String, 2862933555777941757, max_int).
hash4(String) = string.hash(String) /\ 0x3fffffff.
hash5(String) = hash2(String) /\ 0x3fffffff.
hash6(String) = hash3(String) /\ 0x3fffffff.

is_empty("").
is_well_formed(String) :- not ill_formed_at(String, _).
check_well_formedness(String,
    ( if ill_formed_at(String, At) then ill_formed(At) else well_formed )).

is_all_alpha(String) :- all_match(is_alpha, String).
is_all_alnum(String) :- all_match(is_alnum, String).
is_all_alpha_or_underscore(String) :- all_match(is_alpha_or_underscore, String).
is_all_alnum_or_underscore(String) :- all_match(is_alnum_or_underscore, String).
is_all_digits(String) :- all_match(is_digit, String).

all_match(Test, String) :- prefix_length(Test, String) = length(String).

contains_match(Test, String) :- next_match(Test, String, 0, _, _).

    % Finds the first well-formed character from an offset on that passes.
:- pred next_match(pred(char)::in(pred(in) is semidet), string::in, int::in,
    int::out, int::out) is semidet.
next_match(Test, String, Offset, Start, End) :-
    index_next_repl(String, Offset, Next, Char, Replaced),
    ( if Replaced = not_replaced, Test(Char) then
        Start = Offset,
        End = Next
    else
        next_match(Test, String, Next, Start, End)
    ).

prefix_length(Test, String) = end_of_run(Test, String, 0).
suffix_length(Test, String) =
    length(String) - start_of_run(Test, String, length(String)).

:- func end_of_run(pred(char)::in(pred(in) is semidet), string::in, int::in)
    = (int::out) is det.
end_of_run(Test, String, Offset) =
    ( if index_next_repl(String, Offset, Next, Char, not_replaced),
            Test(Char) then
        end_of_run(Test, String, Next)
    else
        Offset
    ).

:- func start_of_run(pred(char)::in(pred(in) is semidet), string::in, int::in)
    = (int::out) is det.
start_of_run(Test, String, Offset) =
    ( if prev_index_repl(String, Offset, Start, Char, not_replaced),
            Test(Char) then
        start_of_run(Test, String, Start)
    else
        Offset
    ).

compare_substrings(Order, A, StartA, B, StartB, Length) :-
    compare_parts(A, StartA, B, StartB, Length, Order).

unsafe_compare_substrings(Order, A, StartA, B, StartB, Length) :-
    between(A, StartA, StartA + Length, PartA),
    between(B, StartB, StartB + Length, PartB),
    compare(Order, PartA, PartB).

compare_ignore_case_ascii(Order, A, B) :- compare_folded(A, B, Order).

%---------------------------------------------------------------------------%
% Searching and joining.

:- pragma primitive(pred(sub_string_search_start/4), "string.search").
:- pragma primitive(pred(unsafe_sub_string_search_start/4), "string.search").
:- pragma primitive(pred(find_first_char_start/4), "string.search_char").
:- pragma primitive(pred(unsafe_find_first_char_start/4),
    "string.search_char").
:- pragma primitive(pred(find_last_char/3), "string.search_last_char").
:- pragma primitive(func(append/2), "string.append").
:- pragma primitive(func((++)/2), "string.append").
:- pragma primitive(func(join_list/2), "string.join").

sub_string_search(String, Pattern, Offset) :-
    sub_string_search_start(String, Pattern, 0, Offset).
find_first_char(String, Char, Offset) :-
    find_first_char_start(String, Char, 0, Offset).
contains_char(String, Char) :- find_first_char_start(String, Char, 0, _).

:- pragma promise_equivalent_clauses(pred(append/3)).
append(Front::in, Back::in, Whole::in) :-
    length(Whole) = length(Front) + length(Back),
    prefix(Whole, Front),
    suffix(Whole, Back).
append(Front::in, Back::uo, Whole::in) :-
    prefix(Whole, Front),
    Back = from(Whole, length(Front)).
append(Front::in, Back::in, Whole::uo) :-
    Whole = Front ++ Back.
append(Front::uo, Back::in, Whole::in) :-
    suffix(Whole, Back),
    Front = between(Whole, 0, length(Whole) - length(Back)).

nondet_append(Front, Back, Whole) :-
    boundary(Whole, 0, Offset),
    split(Whole, Offset, Front, Back).

:- pred boundary(string::in, int::in, int::out) is multi.
boundary(_, Offset, Offset).
boundary(String, Offset, Later) :-
    index_next(String, Offset, Next, _),
    boundary(String, Next, Later).

append_list(Strings) = join_list("", Strings).
append_list(Strings, join_list("", Strings)).

append_string_pieces(Pieces, String) :-
    ( if
        list.member(substring(Whole, Start, End), Pieces),
        not ( 0 =< Start, Start =< End, End =< length(Whole) )
    then
        unexpected($pred, "substring index out of range")
    else
        unsafe_append_string_pieces(Pieces, String)
    ).

unsafe_append_string_pieces(Pieces, append_list(list.map(piece_text, Pieces))).

:- func piece_text(string_piece) = string.
piece_text(string(String)) = String.
piece_text(substring(String, Start, End)) = between(String, Start, End).

%---------------------------------------------------------------------------%
% Cutting.

:- pragma primitive(func(between/3), "string.between").
:- pragma primitive(func(unsafe_between/3), "string.between").
:- pragma primitive(func(words/1), "string.words").
:- pragma primitive(func(split_at_string/2), "string.split").
:- pragma primitive(func(split_into_lines/1), "string.lines").

:- pragma promise_equivalent_clauses(pred(first_char/3)).
first_char(String::in, First::in, Rest::in) :-
    uncons(String, First, Rest).
first_char(String::in, First::uo, Rest::in) :-
    uncons(String, First, Rest).
first_char(String::in, First::in, Rest::uo) :-
    uncons(String, First, Rest).
first_char(String::in, First::uo, Rest::uo) :-
    uncons(String, First, Rest).
first_char(String::uo, First::in, Rest::in) :-
    first_char_str_out(String, First, Rest).

:- pred uncons(string::in, char::uo, string::uo) is semidet.
uncons(String, First, from(String, Next)) :-
    index_next_repl(String, 0, Next, First, not_replaced).

    % Mercury's exception has this name in it.
:- pred first_char_str_out(string::uo, char::in, string::in) is det.
first_char_str_out(encoded($pred, First) ++ Rest, First, Rest).

split(String, Offset, between(String, 0, Offset), from(String, Offset)).
split_by_code_point(String, Count, Front, Back) :-
    split(String, offset_after(String, 0, Count), Front, Back).
split_by_codepoint(String, Count, Front, Back) :-
    split_by_code_point(String, Count, Front, Back).

left(String, Count) = between(String, 0, Count).
left(String, Count, left(String, Count)).
left_by_code_point(String, Count) =
    left(String, offset_after(String, 0, Count)).
left_by_code_point(String, Count, left_by_code_point(String, Count)).
left_by_codepoint(String, Count) = left_by_code_point(String, Count).
left_by_codepoint(String, Count, left_by_code_point(String, Count)).

right(String, Count) = from(String, length(String) - max(0, Count)).
right(String, Count, right(String, Count)).
right_by_code_point(String, Count) = from(String,
    offset_after(String, 0, count_code_points(String) - max(0, Count))).
right_by_code_point(String, Count, right_by_code_point(String, Count)).
right_by_codepoint(String, Count) = right_by_code_point(String, Count).
right_by_codepoint(String, Count, right_by_code_point(String, Count)).

between(String, Start, End, between(String, Start, End)).
unsafe_between(String, Start, End, between(String, Start, End)).

between_code_points(String, Start, End) =
    between(String, offset_after(String, 0, Start),
        offset_after(String, 0, End)).
between_code_points(String, Start, End,
    between_code_points(String, Start, End)).
between_codepoints(String, Start, End) =
    between_code_points(String, Start, End).
between_codepoints(String, Start, End, between_code_points(String, Start, End)).

substring(String, Start, Count) = Part :- substring(String, Start, Count, Part).
substring(String, Start, Count, Part) :-
    First = max(0, Start),
    Part = between(String, First, First + min(Count, length(String))).
unsafe_substring(String, Start, Count) = between(String, Start, Start + Count).
unsafe_substring(String, Start, Count, between(String, Start, Start + Count)).

words_separator(IsSeparator, String) =
    list.negated_filter(string.is_empty,
        split_at_separator(IsSeparator, String)).

split_at_separator(IsSeparator, String) = pieces_from(IsSeparator, String, 0).

:- func pieces_from(pred(char)::in(pred(in) is semidet), string::in, int::in)
    = (list(string)::out) is det.
pieces_from(IsSeparator, String, Offset) =
    ( if next_match(IsSeparator, String, Offset, Start, End) then
        [between(String, Offset, Start) | pieces_from(IsSeparator, String, End)]
    else
        [from(String, Offset)]
    ).

split_at_char(Char, String) =
    ( if encode(Char, Separator) then
        split_at_string(Separator, String)
    else
        [String]
    ).

remove_prefix(Prefix, String, Rest) :- string.append(Prefix, Rest, String).
det_remove_prefix(Prefix, String, Rest) :-
    ( if remove_prefix(Prefix, String, Found) then
        Rest = Found
    else
        unexpected($pred, "string does not have the given prefix")
    ).
remove_prefix_if_present(Prefix, String) =
    ( if string.remove_prefix(Prefix, String, Rest) then Rest else String ).
add_prefix(Prefix, String) = Prefix ++ String.

remove_suffix(String, Suffix, Rest) :- string.append(Rest, Suffix, String).
det_remove_suffix(String, Suffix) =
    ( if string.remove_suffix(String, Suffix, Rest) then
        Rest
    else
        unexpected($pred, "string does not have the given suffix")
    ).
remove_suffix_if_present(Suffix, String) =
    ( if string.remove_suffix(String, Suffix, Rest) then Rest else String ).
add_suffix(Suffix, String) = String ++ Suffix.

%---------------------------------------------------------------------------%
% Transformations.

:- pragma primitive(func(to_upper/1), "string.to_upper").
:- pragma primitive(func(to_lower/1), "string.to_lower").
:- pragma primitive(func(lstrip/1), "string.strip_left").
:- pragma primitive(func(rstrip/1), "string.strip_right").
:- pragma primitive(func(replace_all/3), "string.replace_all").

to_upper(String, string.to_upper(String)).
to_lower(String, string.to_lower(String)).

capitalize_first(String) = string.to_upper(left(String, 1)) ++ from(String, 1).
capitalize_first(String, capitalize_first(String)).
uncapitalize_first(String) =
    string.to_lower(left(String, 1)) ++ from(String, 1).
uncapitalize_first(String, uncapitalize_first(String)).

pad_left(String, Filler, Width) = padding(String, Filler, Width) ++ String.
pad_left(String, Filler, Width, pad_left(String, Filler, Width)).
pad_right(String, Filler, Width) = String ++ padding(String, Filler, Width).
pad_right(String, Filler, Width, pad_right(String, Filler, Width)).

:- func padding(string, char, int) = string.
padding(String, Filler, Width) =
    duplicate_char(Filler, max(0, Width) - count_code_points(String)).

chomp(String) = remove_suffix_if_present("\n", String).
strip(String) = lstrip(rstrip(String)).
lstrip_pred(Test, String) = from(String, prefix_length(Test, String)).
rstrip_pred(Test, String) =
    left(String, start_of_run(Test, String, length(String))).

replace(String, Pattern, New, spliced(String, At, At + length(Pattern), New)) :-
    sub_string_search(String, Pattern, At).
replace_all(String, Pattern, New, replace_all(String, Pattern, New)).
replace_all_sv(Pattern, New, String, replace_all(String, Pattern, New)).

word_wrap(String, Width) = word_wrap_separator(String, Width, "").

word_wrap_separator(String, Width, Mark) = append_list(Pieces) :-
    Usable = ( if count_code_points(Mark) < Width then Mark else "" ),
    Pieces = fill_lines(words(String), max(1, Width), Usable, 0).

    % Used counts the characters on the line so far.
:- func fill_lines(list(string), int, string, int) = list(string).
fill_lines([], _, _, _) = [].
fill_lines([Word | Words], Width, Mark, Used) = Pieces :-
    Length = count_code_points(Word),
    ( if Used = 0 then
        Pieces = break_word(Word, 0, Length, Words, Width, Mark)
    else if Used + 1 + Length =< Width then
        Pieces = [" ", Word | fill_lines(Words, Width, Mark, Used + 1 + Length)]
    else
        Pieces = ["\n" | fill_lines([Word | Words], Width, Mark, 0)]
    ).

    % Starts a line with the Length characters that Word has from Start on.
:- func break_word(string, int, int, list(string), int, string) = list(string).
break_word(Word, Start, Length, Words, Width, Mark) = Pieces :-
    ( if Length =< Width then
        Pieces = [from(Word, Start) | fill_lines(Words, Width, Mark, Length)]
    else
        Room = Width - count_code_points(Mark),
        End = offset_after(Word, Start, Room),
        Pieces = [between(Word, Start, End), Mark, "\n" |
            break_word(Word, End, Length - Room, Words, Width, Mark)]
    ).

%---------------------------------------------------------------------------%
% Folds. One over a part works on a copy, so that a character cut by either
% bound reads as ill-formed.

foldl(Step, String, Acc0) = Acc :-
    fold_from((pred(Char::in, A::in, B::out) is det :- B = Step(Char, A)),
        String, 0, Acc0, Acc).
foldl(Step, String, !Acc) :- fold_from(Step, String, 0, !Acc).
foldl2(Step, String, !A, !B) :- fold2_from(Step, String, 0, !A, !B).

foldr(Step, String, Acc) = list.foldl(Step, to_rev_char_list(String), Acc).
foldr(Step, String, !Acc) :- fold_back_from(Step, String, length(String), !Acc).

foldl_between(Step, String, Start, End, Acc) =
    string.foldl(Step, between(String, Start, End), Acc).
foldl_between(Step, String, Start, End, !Acc) :-
    fold_from(Step, between(String, Start, End), 0, !Acc).
foldl2_between(Step, String, Start, End, !A, !B) :-
    fold2_from(Step, between(String, Start, End), 0, !A, !B).
foldr_between(Step, String, Start, End, Acc) =
    string.foldr(Step, between(String, Start, End), Acc).
foldr_between(Step, String, Start, End, !Acc) :-
    string.foldr(Step, between(String, Start, End), !Acc).

foldl_substring(Step, String, Start, Count, Acc) =
    foldl_between(Step, String, Start, Start + Count, Acc).
foldr_substring(Step, String, Start, Count, Acc) =
    foldr_between(Step, String, Start, Start + Count, Acc).

:- pred fold_from(pred(char, A, A), string, int, A, A).
:- mode fold_from(in(pred(in, di, uo) is det), in, in, di, uo) is det.
:- mode fold_from(in(pred(in, in, out) is det), in, in, in, out) is det.
:- mode fold_from(in(pred(in, in, out) is semidet), in, in, in, out) is semidet.
:- mode fold_from(in(pred(in, in, out) is nondet), in, in, in, out) is nondet.
:- mode fold_from(in(pred(in, in, out) is multi), in, in, in, out) is multi.
fold_from(Step, String, Offset, !Acc) :-
    ( if index_next(String, Offset, Next, Char) then
        Step(Char, !Acc),
        fold_from(Step, String, Next, !Acc)
    else
        true
    ).

:- pred fold2_from(pred(char, A, A, B, B), string, int, A, A, B, B).
:- mode fold2_from(in(pred(in, di, uo, di, uo) is det), in, in,
    di, uo, di, uo) is det.
:- mode fold2_from(in(pred(in, in, out, di, uo) is det), in, in,
    in, out, di, uo) is det.
:- mode fold2_from(in(pred(in, in, out, in, out) is det), in, in,
    in, out, in, out) is det.
:- mode fold2_from(in(pred(in, in, out, in, out) is semidet), in, in,
    in, out, in, out) is semidet.
:- mode fold2_from(in(pred(in, in, out, in, out) is nondet), in, in,
    in, out, in, out) is nondet.
:- mode fold2_from(in(pred(in, in, out, in, out) is multi), in, in,
    in, out, in, out) is multi.
fold2_from(Step, String, Offset, !A, !B) :-
    ( if index_next(String, Offset, Next, Char) then
        Step(Char, !A, !B),
        fold2_from(Step, String, Next, !A, !B)
    else
        true
    ).

:- pred fold_back_from(pred(char, A, A), string, int, A, A).
:- mode fold_back_from(in(pred(in, di, uo) is det), in, in, di, uo) is det.
:- mode fold_back_from(in(pred(in, in, out) is det), in, in, in, out) is det.
:- mode fold_back_from(in(pred(in, in, out) is semidet), in, in, in, out)
    is semidet.
:- mode fold_back_from(in(pred(in, in, out) is nondet), in, in, in, out)
    is nondet.
:- mode fold_back_from(in(pred(in, in, out) is multi), in, in, in, out)
    is multi.
fold_back_from(Step, String, Offset, !Acc) :-
    ( if prev_index(String, Offset, Previous, Char) then
        Step(Char, !Acc),
        fold_back_from(Step, String, Previous, !Acc)
    else
        true
    ).

%---------------------------------------------------------------------------%
% Tables.

format_table(Columns, Separator) =
    format_table_max(list.map((func(Column) = Column - no), Columns),
        Separator).

format_table_max(Columns, Separator) = join_list("\n", Rows) :-
    Padded = list.map(padded_cells, Columns),
    (
        Padded = [],
        Rows = []
    ;
        Padded = [First | Others],
        Rows = list.foldl(add_column(Separator), Others, First)
    ).

:- func add_column(string, list(string), list(string)) = list(string).
add_column(Separator, Cells, Rows) =
    ( if list.same_length(Cells, Rows) then
        list.map_corresponding(
            (func(Row, Cell) = append_list([Row, Separator, Cell])), Rows,
                Cells)
    else
        unexpected($pred, "the columns differ in height")
    ).

:- func padded_cells(pair(justified_column, maybe(int))) = list(string).
padded_cells(left(Cells) - Bound) =
    list.map((func(Cell) = pad_right(Cell, ' ', Width)), Cells) :-
    Width = column_width(Cells, Bound).
padded_cells(right(Cells) - Bound) =
    list.map((func(Cell) = pad_left(Cell, ' ', Width)), Cells) :-
    Width = column_width(Cells, Bound).

:- func column_width(list(string), maybe(int)) = int.
column_width(Cells, no) =
    list.foldl((func(Cell, Most) = max(Most, count_code_points(Cell))), Cells,
        0).
column_width(Cells, yes(Bound)) = min(Bound, column_width(Cells, no)).

string_to_doc(String) = pretty_printer.string_to_doc(String).

%---------------------------------------------------------------------------%
% Numbers.

:- pragma primitive(pred(to_float/2), "string.parse_float").
:- pragma primitive(func(int_to_string/1), "string.from_int").
:- pragma primitive(func(from_int/1), "string.from_int").
:- pragma primitive(func(int8_to_string/1), "string.from_int").
:- pragma primitive(func(int16_to_string/1), "string.from_int").
:- pragma primitive(func(int32_to_string/1), "string.from_int").
:- pragma primitive(func(int64_to_string/1), "string.from_int").
:- pragma primitive(func(uint8_to_string/1), "string.from_int").
:- pragma primitive(func(uint16_to_string/1), "string.from_int").
:- pragma primitive(func(uint32_to_string/1), "string.from_int").
:- pragma primitive(func(float_to_string/1), "string.from_float").
:- pragma primitive(func(from_float/1), "string.from_float").

:- pred parse_int(int::in, string::in, int::out) is semidet.
:- pragma primitive(pred(parse_int/3), "string.parse_int").
:- pred parse_uint(int::in, string::in, uint::out) is semidet.
:- pragma primitive(pred(parse_uint/3), "string.parse_uint").
:- func signed_digits(int::in, int::in) = (string::uo) is det.
:- pragma primitive(func(signed_digits/2), "string.from_int_in_base").

    % The digits of any one word, taken to have no sign.
:- func unsigned_digits(Word::in, int::in) = (string::uo) is det.
:- pragma primitive(func(unsigned_digits/2), "string.from_uint_in_base").

:- func valid_base(string, int) = int.
valid_base(Caller, Base) =
    ( if 2 =< Base, Base =< 36 then
        Base
    else
        unexpected(Caller, "invalid base")
    ).

to_int(String, N) :- parse_int(10, String, N).
to_uint(String, N) :- parse_uint(10, String, N).
base_string_to_int(Base, String, N) :-
    parse_int(valid_base($pred, Base), String, N).
base_string_to_uint(Base, String, N) :-
    parse_uint(valid_base($pred, Base), String, N).

det_to_int(String) = det_base_string_to_int(10, String).
det_to_uint(String) = det_base_string_to_uint(10, String).
det_base_string_to_int(Base, String) =
    ( if base_string_to_int(Base, String, N) then N else not_a_number($pred) ).
det_base_string_to_uint(Base, String) =
    ( if base_string_to_uint(Base, String, N) then N else not_a_number($pred) ).
det_to_float(String) =
    ( if to_float(String, X) then X else not_a_number($pred) ).

:- func not_a_number(string::in) = (T::out) is erroneous.
not_a_number(Caller) = unexpected(Caller, "conversion failed").

int_to_string(N, int_to_string(N)).
float_to_string(X, float_to_string(X)).
int_to_base_string(N, Base) = String :- int_to_base_string(N, Base, String).
int_to_base_string(N, Base, signed_digits(N, valid_base($pred, Base))).

int_to_string_thousands(N) = int_to_base_string_group(N, 10, 3, ",").

int_to_base_string_group(N, Base, Size, Separator) = Sign ++ Grouped :-
    split(int_to_base_string(N, Base), ( if N < 0 then 1 else 0 ), Sign,
        Digits),
    Grouped = grouped(Digits, Size, Separator).

:- func grouped(string, int, string) = string.
grouped(Digits, Size, Separator) = Grouped :-
    ( if 0 < Size, Size < length(Digits) then
        split(Digits, length(Digits) - Size, Front, Last),
        Grouped = grouped(Front, Size, Separator) ++ Separator ++ Last
    else
        Grouped = Digits
    ).

uint_to_string(N) = unsigned_digits(N, 10).
uint_to_octal_string(N) = unsigned_digits(N, 8).
uint_to_uc_hex_string(N) = unsigned_digits(N, 16).
uint_to_lc_hex_string(N) = string.to_lower(unsigned_digits(N, 16)).
uint_to_hex_string(N) = uint_to_lc_hex_string(N).

uint64_to_string(N) = unsigned_digits(N, 10).
uint64_to_octal_string(N) = unsigned_digits(N, 8).
uint64_to_uc_hex_string(N) = unsigned_digits(N, 16).
uint64_to_lc_hex_string(N) = string.to_lower(unsigned_digits(N, 16)).
uint64_to_hex_string(N) = uint64_to_lc_hex_string(N).

c_pointer_to_string(Pointer) =
    "c_pointer(0x" ++ unsigned_digits(Pointer, 16) ++ ")".
c_pointer_to_string(Pointer, c_pointer_to_string(Pointer)).
from_c_pointer(Pointer) = c_pointer_to_string(Pointer).

%---------------------------------------------------------------------------%
% Any value.

string(Value) = private_builtin.write_to_string(Value).

string_ops(Table, Value) = String :-
    string_ops_noncanon(canonicalize, Table, Value, String).

% There is only Mercury's own table.
string_ops_noncanon(Handling, _Table, Value, String) :-
    private_builtin.write_to_string_nc(Handling, Value, String).

    % The text if the values suit the template, and otherwise the complaint.
:- pred fill_template(string::in, list(poly_type)::in, bool::out, string::out)
    is det.
:- pragma primitive(pred(fill_template/4), "string.format").

format(Template, Values, format(Template, Values)).
format(Template, Values) = Text :-
    fill_template(Template, Values, Suited, Text),
    ( Suited = yes ; Suited = no, error("string.format: " ++ Text) ).

% Names from earlier releases.
foldl_substring(Step, String, Start, Count, !Acc) :-
    foldl_between(Step, String, Start, Start + Count, !Acc).
foldr_substring(Step, String, Start, Count, !Acc) :-
    foldr_between(Step, String, Start, Start + Count, !Acc).
foldl2_substring(Step, String, Start, Count, !A, !B) :-
    foldl2_between(Step, String, Start, Start + Count, !A, !B).
