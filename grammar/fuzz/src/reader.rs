//! Reads arbitrary bytes as a source file. Nothing may panic, every span must lie in the text,
//! and each term must read back from its written form.

#![no_main]

use vm_grammar::items::Item;
use vm_grammar::{FileId, Reader, Span, TermKind, decode_source, read_term};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = decode_source(bytes).text;
    let check_span =
        |span: Span| assert!(text.get(span.start as usize..span.end as usize).is_some());
    for result in Reader::new(&text, FileId(0)) {
        let term = match result {
            Ok(term) => term,
            Err(error) => {
                check_span(error.span);
                continue;
            }
        };
        term.subterms().for_each(|part| check_span(part.span));
        check_span(term.name_span());
        check_span(Item::from_term(&term).map_or_else(|error| error.span, |item| item.span));
        // A literal too large for a float has no written form.
        if !term
            .subterms()
            .any(|part| matches!(part.kind, TermKind::Float(value) if value.is_infinite()))
        {
            let written = term.to_string();
            assert!(read_term(&written, FileId(0)) == Ok(term), "{written}");
        }
    }
});
