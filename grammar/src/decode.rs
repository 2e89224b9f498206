//! The bytes of a source file, as people save them, to the text that the reader sees.

use encoding_rs::{Encoding, WINDOWS_1252};

/// How a file's bytes fell short of being valid Unicode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EncodingFault {
    /// They were not UTF-8 and had no byte-order mark, so they were read as Windows-1252.
    NotUtf8,
    /// They were not valid in the encoding that their byte-order mark names.
    Damaged(&'static str),
    /// They hold a null byte, as binary files and UTF-16 without its mark do.
    Binary,
}

#[derive(Clone, Debug)]
pub struct DecodedSource {
    /// Lines end in `\n` alone, and a `#!` line has become a comment.
    pub text: String,
    /// The fault, and the offset in `text` where it first shows.
    pub fault: Option<(EncodingFault, usize)>,
}

pub fn decode_source(bytes: &[u8]) -> DecodedSource {
    let (text, fault) = match (Encoding::for_bom(bytes), str::from_utf8(bytes)) {
        (Some((encoding, mark)), _) => {
            let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
            (
                text,
                damaged.then(|| EncodingFault::Damaged(encoding.name())),
            )
        }
        (None, Ok(text)) => (text.into(), None),
        (None, Err(_)) => (
            WINDOWS_1252.decode_without_bom_handling(bytes).0,
            Some(EncodingFault::NotUtf8),
        ),
    };
    let mut text = match text.contains('\n') {
        true => text.replace("\r\n", "\n"),
        false => text.replace('\r', "\n"),
    };
    if text.starts_with("#!") {
        text.replace_range(..1, "%");
    }
    let fault = match (text.find('\0'), fault) {
        (Some(offset), _) => Some((EncodingFault::Binary, offset)),
        (None, Some(EncodingFault::NotUtf8)) => fault.zip(text.find(|next: char| !next.is_ascii())),
        (None, _) => fault.zip(text.find(char::REPLACEMENT_CHARACTER)),
    };
    DecodedSource { text, fault }
}
