//! Writes one value as one specifier asks, by the rules of C's `printf`.

use crate::primitives::text::{Digits, float_text, utf8};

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
    /// About how many bytes the field may take, so that an absurd size is refused beforehand.
    pub fn greatest_size(&self, value: Value) -> usize {
        self.width.max(match value {
            Value::Text(text) => text.len(),
            _ => self.precision.unwrap_or(0),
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
                self.write_field("", 0, &text[..end.unwrap_or(text.len())], out);
            }
            ('c', Value::Char(character)) => {
                self.write_field("", 0, character.encode_utf8(&mut [0; 4]).as_bytes(), out);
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
        self.write_field(prefix, zeros, digits, out);
        if self.conversion != 'X' {
            out[start..].make_ascii_lowercase();
        }
    }

    fn write_float(&self, number: f64, out: &mut Vec<u8>) {
        let start = out.len();
        if let Some(name) = float_text::special_name(number) {
            self.write_field("", 0, name.as_bytes(), out);
        } else {
            let style = match self.conversion {
                'e' | 'E' => float_text::scientific,
                'f' | 'F' => float_text::fixed,
                _ => float_text::general,
            };
            let digits = style(number.abs(), self.precision.unwrap_or(6), self.alternate);
            let sign = self.sign(number.is_sign_negative());
            let zeros = self.padding_zeros(sign.len() + digits.len());
            self.write_field(sign, zeros, digits.as_bytes(), out);
        }
        if self.conversion.is_ascii_uppercase() {
            out[start..].make_ascii_uppercase();
        }
    }

    /// Writes the three parts, with spaces on one side to make up the width.
    fn write_field(&self, prefix: &str, zeros: usize, body: &[u8], out: &mut Vec<u8>) {
        let spaces = match self.width {
            0 => 0,
            width => width.saturating_sub(prefix.len() + zeros + utf8::count(body)),
        };
        let before = if self.left_aligned { 0 } else { spaces };
        fill(out, b' ', before);
        out.extend_from_slice(prefix.as_bytes());
        fill(out, b'0', zeros);
        out.extend_from_slice(body);
        fill(out, b' ', spaces - before);
    }
}
