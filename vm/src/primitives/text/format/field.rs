//! Writes one value as one specifier asks, by the rules of C's `printf`.

use crate::primitives::text::{Digits, float_text, utf8};
use float_text::EXACT_DIGITS;

/// Room for any number, with its sign, point and exponent, besides what its precision asks for.
const LONGEST_NUMBER: usize = 320;

#[derive(Clone, Copy, Debug)]
pub(super) enum Value<'a> {
    Float(f64),
    /// A number, and the width of its type in bits.
    Signed(i64, u8),
    Unsigned(u64),
    Text(&'a [u8]),
    Char(char),
}

impl Value<'_> {
    pub fn kind(self) -> &'static str {
        match self {
            Value::Float(_) => "a float",
            Value::Signed(..) => "an integer",
            Value::Unsigned(_) => "an unsigned integer",
            Value::Text(_) => "a string",
            Value::Char(_) => "a character",
        }
    }
}

#[derive(Default)]
pub(super) struct Specifier {
    pub left_aligned: bool,
    pub plus: bool,
    pub space: bool,
    pub alternate: bool,
    pub zero_padded: bool,
    /// In characters.
    pub width: usize,
    pub precision: Option<usize>,
    pub conversion: char,
}

fn fill(out: &mut Vec<u8>, byte: u8, count: usize) {
    out.resize(out.len() + count, byte);
}

impl Specifier {
    /// The most bytes that the field may take, so that an absurd size is refused beforehand.
    pub fn greatest_size(&self, value: Value) -> usize {
        let precision = self.precision.unwrap_or(0);
        self.width.saturating_add(match value {
            Value::Text(text) => text.len(),
            Value::Char(character) => character.len_utf8(),
            Value::Float(_) => LONGEST_NUMBER + precision.min(EXACT_DIGITS) + self.excess_zeros(),
            Value::Signed(..) | Value::Unsigned(_) => LONGEST_NUMBER + precision,
        })
    }

    /// Fails if the conversion does not take this kind of value.
    pub fn write(&self, value: Value, out: &mut Vec<u8>) -> Option<()> {
        match (self.conversion, value) {
            ('d' | 'i', Value::Signed(number, _)) => {
                self.write_integer(self.sign(number < 0), number.unsigned_abs(), out);
            }
            ('u' | 'o' | 'x' | 'X' | 'p', Value::Signed(number, bits)) => {
                self.write_integer("", number as u64 & (u64::MAX >> (64 - bits)), out);
            }
            ('u' | 'o' | 'x' | 'X' | 'p', Value::Unsigned(number)) => {
                self.write_integer("", number, out);
            }
            ('e'..='g' | 'E'..='G', Value::Float(number)) => self.write_float(number, out),
            ('s', Value::Text(text)) => {
                let end = self
                    .precision
                    .and_then(|count| utf8::code_point_offset(text, 0, count));
                self.write_text(&text[..end.unwrap_or(text.len())], out);
            }
            ('c', Value::Char(character)) => {
                self.write_text(character.encode_utf8(&mut [0; 4]).as_bytes(), out);
            }
            _ => return None,
        }
        Some(())
    }

    fn sign(&self, negative: bool) -> &'static str {
        match (negative, self.plus, self.space) {
            (true, ..) => "-",
            (_, true, _) => "+",
            (.., true) => " ",
            _ => "",
        }
    }

    /// The zeros that the `0` flag adds to a number of this length.
    fn padding_zeros(&self, length: usize) -> usize {
        if self.zero_padded && !self.left_aligned {
            self.width.saturating_sub(length)
        } else {
            0
        }
    }

    fn write_integer(&self, sign: &str, magnitude: u64, out: &mut Vec<u8>) {
        let (base, prefix) = match self.conversion {
            'o' => (8, ""),
            'p' => (16, "0x"),
            'x' if self.alternate && magnitude != 0 => (16, "0x"),
            'X' if self.alternate && magnitude != 0 => (16, "0X"),
            'x' | 'X' => (16, ""),
            _ => (10, sign),
        };
        let digits = Digits::unsigned(magnitude, base);
        // Zero has no digits of its own: the precision, by default 1, supplies them.
        let digits = if magnitude == 0 {
            &[]
        } else {
            digits.as_bytes()
        };
        let zeros = match self.precision {
            Some(precision) => precision.saturating_sub(digits.len()),
            None => self
                .padding_zeros(prefix.len() + digits.len())
                .max(usize::from(magnitude == 0)),
        };
        let zeros = zeros.max(usize::from(base == 8 && self.alternate));
        let start = out.len();
        let length = prefix.len() + zeros + digits.len();
        self.write_field(length, out, |out| {
            out.extend_from_slice(prefix.as_bytes());
            fill(out, b'0', zeros);
            out.extend_from_slice(digits);
        });
        if self.conversion != 'X' {
            out[start..].make_ascii_lowercase();
        }
    }

    fn write_float(&self, number: f64, out: &mut Vec<u8>) {
        let start = out.len();
        match float_text::special_name(number) {
            Some(name) => self.write_text(name.as_bytes(), out),
            None => self.write_finite(number, out),
        }
        if self.conversion.is_ascii_uppercase() {
            out[start..].make_ascii_uppercase();
        }
    }

    /// The zeros that the precision asks for beyond the digits that a float can have.
    fn excess_zeros(&self) -> usize {
        match (self.conversion, self.alternate) {
            ('g' | 'G', false) => 0,
            _ => self.precision.unwrap_or(0).saturating_sub(EXACT_DIGITS),
        }
    }

    fn write_finite(&self, number: f64, out: &mut Vec<u8>) {
        let style = match self.conversion {
            'e' | 'E' => float_text::scientific,
            'f' | 'F' => float_text::fixed,
            _ => float_text::general,
        };
        let precision = self.precision.unwrap_or(6).min(EXACT_DIGITS);
        let text = style(number.abs(), precision, self.alternate);
        let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
        let sign = self.sign(number.is_sign_negative());
        let length = sign.len() + text.len() + self.excess_zeros();
        let zeros = self.padding_zeros(length);
        self.write_field(length + zeros, out, |out| {
            out.extend_from_slice(sign.as_bytes());
            fill(out, b'0', zeros);
            out.extend_from_slice(mantissa.as_bytes());
            fill(out, b'0', self.excess_zeros());
            out.extend_from_slice(exponent.as_bytes());
        });
    }

    fn write_text(&self, text: &[u8], out: &mut Vec<u8>) {
        // Without a width, nothing depends on the count.
        let length = if self.width == 0 {
            0
        } else {
            utf8::count(text)
        };
        self.write_field(length, out, |out| out.extend_from_slice(text));
    }

    /// Writes a body of `length` characters, with spaces on one side to make up the width.
    fn write_field(&self, length: usize, out: &mut Vec<u8>, body: impl FnOnce(&mut Vec<u8>)) {
        let spaces = self.width.saturating_sub(length);
        let before = if self.left_aligned { 0 } else { spaces };
        fill(out, b' ', before);
        body(out);
        fill(out, b' ', spaces - before);
    }
}
