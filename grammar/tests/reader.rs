//! What the reader makes of particular texts.

use mercury_vm_grammar::{
    EncodingFault, FileId, NESTING_LIMIT, Reader, Term, TermKind, decode_source, read_term,
};

fn read(text: &str) -> Term {
    read_term(text, FileId(0)).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn fault(text: &str) -> String {
    read_term(text, FileId(0)).expect_err(text).message
}

#[test]
fn special_terms_are_their_core_forms() {
    let pairs = [
        ("a - b - c * d", "'-'('-'(a, b), '*'(c, d))"),
        ("a * b rem c", "rem('*'(a, b), c)"),
        ("{}(a, [](b))", "{a, '[]'(b)}"),
        ("{ if a then b, c else d }", "'{}'((if a then b, c else d))"),
        ("{ a, b ; c }", "'{}'((a, b ; c))"),
        ("a ++ b ++ c", "'++'(a, '++'(b, c))"),
        ("(a, b ; c -> d)", "';'(','(a, b), '->'(c, d))"),
        ("[1, 2 | T]", "'[|]'(1, '[|]'(2, T))"),
        ("{a, {}}", "'{}'(a, '{}')"),
        ("F(A)(B)", "''(''(F, A), B)"),
        ("m.n.f(X)", "'.'('.'(m, n), f(X))"),
        ("A `m.f` B `G` C", "''(G, '.'(m, f(A, B)), C)"),
        ("some [X] p(X)", "some('[|]'(X, '[]'), p(X))"),
        ("f(A :: in, +, - B)", "f('::'(A, in), '+', '-'(B))"),
        ("a-(b, c)", "'-'(a, ','(b, c))"),
        ("1 -1", "'-'(1, 1)"),
        ("-1u", "'-'(1u)"),
        ("!.S ^ f := !:T", "':='('^'('!.'(S), f), '!:'(T))"),
        ("A <<u B <<unit", "'<<'('<<u'(A, B), unit)"),
        ("a /* b */ + /**/- c % d", "'+'(a, '-'(c))"),
        (r#""a""b\x41\\101\\u00e9\e""#, "\"a\\\"bAAé\x1b\""),
        ("'a\\\nb'", "ab"),
        ("0'a", "97"),
        ("1_0.2_5e+1", "102.5"),
    ];
    for (special, core) in pairs {
        assert_eq!(read(special), read(core), "{special}");
    }
}

#[test]
fn an_integer_has_a_word_only_within_its_range() {
    let words = [
        ("-9223372036854775808", Some(i64::MIN as u64)),
        ("9223372036854775808", None),
        ("0xffff_ffff_ffff_ffff", Some(u64::MAX)),
        ("-128i8", Some(-128i64 as u64)),
        ("128_i8", None),
        ("0b1111_1111u8", Some(255)),
        ("18446744073709551616u", None),
    ];
    for (text, word) in words {
        assert!(
            matches!(read(text).kind, TermKind::Integer(literal) if literal.to_word() == word),
            "{text}"
        );
    }
}

#[test]
fn a_functor_knows_where_its_name_stands() {
    for (text, name) in [
        ("(a + b) * c", "*"),
        ("io.nl(X)", "io.nl"),
        ("not p", "not"),
        ("X", "X"),
    ] {
        let span = read(text).name_span();
        assert_eq!(&text[span.start as usize..span.end as usize], name);
    }
    assert_eq!(
        read("a__b.c(X)").qualified().unwrap().0.to_string(),
        "a.b.c"
    );
}

#[test]
fn reading_resumes_after_the_next_full_stop() {
    let text = "a(. b. \"\\q. \" c. d e. f. g";
    let results: Vec<_> = Reader::new(text, FileId(0))
        .map(|result| result.map_err(|error| error.at_end_of_input))
        .collect();
    assert_eq!(
        results,
        [
            Err(false),
            Ok(read("b")),
            Err(false),
            Err(false),
            Ok(read("f")),
            Err(true)
        ]
    );
}

#[test]
fn spines_may_be_of_any_length() {
    let elements = vec!["x"; 50_000].join(", ");
    assert_eq!(
        read(&format!("[{elements}]"))
            .list_elements()
            .unwrap()
            .len(),
        50_000
    );
    assert_eq!(read(&elements).to_string(), elements);
}

#[test]
fn a_chain_of_conditions_is_nested_but_a_disjunction_is_not() {
    let chain = |link: &str| link.repeat(NESTING_LIMIT as usize + 1) + "c";
    read(&chain("a, b ; "));
    assert!(fault(&chain("a -> b ; ")).contains("nested more than"));
}

#[test]
fn nesting_is_limited() {
    let limit = NESTING_LIMIT as usize;
    let on_large_stack = std::thread::Builder::new().stack_size(256 << 20);
    let check = move || {
        for (before, after) in [
            ("f(", ")"),
            ("a ++ ", ""),
            ("", " - a"),
            ("not ", ""),
            ("[", "]"),
        ] {
            let nested = |depth| format!("{}a{}", before.repeat(depth), after.repeat(depth));
            read(&nested(limit));
            assert!(fault(&nested(limit + 1)).contains("nested more than"));
        }
    };
    on_large_stack.spawn(check).unwrap().join().unwrap();
}

#[test]
fn every_way_of_saving_a_file_gives_the_same_text() {
    let plain = "% é\np(\"a\nb\").\n";
    let utf16 = |to_bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{plain}")
            .encode_utf16()
            .flat_map(to_bytes)
            .collect()
    };
    let saved: [Vec<u8>; 5] = [
        plain.replace('\n', "\r\n").into(),
        plain.replace('\n', "\r").into(),
        format!("\u{feff}{plain}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
    ];
    for bytes in saved {
        let decoded = decode_source(&bytes);
        assert_eq!((decoded.text.as_str(), decoded.fault), (plain, None));
    }
    let legacy = decode_source(b"% \xe9\x80");
    assert_eq!(
        (legacy.text.as_str(), legacy.fault),
        ("% é€", Some((EncodingFault::NotUtf8, 2)))
    );
    assert_eq!(
        decode_source(b"a\0").fault,
        Some((EncodingFault::Binary, 1))
    );
    assert_eq!(
        read(&decode_source(b"#!/usr/bin/env vm\na").text),
        read("a")
    );
}
