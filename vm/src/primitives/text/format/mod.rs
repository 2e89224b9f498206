//! `string.format`: reads the specifiers of a template and pairs them with their values.

mod field;

use super::{Primitive, utf8};
use crate::heap::{OutOfMemory, Word};
use crate::primitives::signature::{Items, YesNo};
use crate::runtime::Runtime;
use crate::types::SHARED_TAG;
use field::{Specifier, Value};

pub(super) const PRIMITIVES: &[Primitive] = &[primitive!("string.format", format_primitive)];

enum Problem {
    /// The template and the values disagree, as this sentence says.
    Mismatch(String),
    OutOfMemory,
}

/// Whether the values suit the template, and then the text, or else the complaint.
fn format_primitive(
    runtime: &mut Runtime,
    template: &[u8],
    values: Items<Word>,
) -> Result<(YesNo, Vec<u8>), OutOfMemory> {
    let has_room = |size| size < 1 << 16 || runtime.heap.check_room(size).is_ok();
    match format(template, values.map(read_value), has_room) {
        Ok(text) => Ok((YesNo(true), text)),
        Err(Problem::Mismatch(message)) => Ok((YesNo(false), message.into_bytes())),
        Err(Problem::OutOfMemory) => Err(OutOfMemory),
    }
}

/// What is wrong with formatting values that have these constructors of `string.poly_type`.
pub fn format_mismatch(template: &str, constructors: &[u8]) -> Option<String> {
    let values = constructors.iter().map(|&constructor| match constructor {
        STRING => Value::Text(b""),
        _ => value_of(constructor, Word(0)),
    });
    match format(template.as_bytes(), values, |size| size < 1 << 16) {
        Err(Problem::Mismatch(message)) => Some(message),
        _ => None,
    }
}

/// The position of `s` among the constructors of `string.poly_type`.
const STRING: u8 = 11;

/// Reads a `string.poly_type`, whose constructors are f, i, i8 to i64, u, u8 to u64, s and c.
fn read_value<'heap>(cell: Word) -> Value<'heap> {
    let (constructor, word) = match cell.tag() {
        SHARED_TAG => (SHARED_TAG + cell.field(0).0 as u8, cell.field(1)),
        tag => (tag, cell.field(0)),
    };
    value_of(constructor, word)
}

fn value_of<'heap>(constructor: u8, word: Word) -> Value<'heap> {
    match constructor {
        0 => Value::Float(word.float()),
        2..=4 => Value::Signed(word.int(), 2 << constructor),
        1 | 5 => Value::Signed(word.int(), 64),
        6..=10 => Value::Unsigned(word.0),
        STRING => Value::Text(word.bytes()),
        _ => Value::Char(word.char()),
    }
}

fn format<'a>(
    mut template: &[u8],
    mut values: impl Iterator<Item = Value<'a>>,
    has_room: impl Fn(usize) -> bool,
) -> Result<Vec<u8>, Problem> {
    let mut out = Vec::with_capacity(template.len() + 400);
    let mut number = 1;
    while let Some(percent) = memchr::memchr(b'%', template) {
        out.extend_from_slice(&template[..percent]);
        template = &template[percent + 1..];
        let complain = |problem: String| {
            Problem::Mismatch(format!(
                "The {} conversion specifier {problem}.",
                ordinal(number)
            ))
        };
        let specifier = read_specifier(&mut template, &mut values).map_err(complain)?;
        if specifier.conversion == '%' {
            out.push(b'%');
            continue;
        }
        let value = values
            .next()
            .ok_or_else(|| complain("is missing its input".into()))?;
        let size = specifier.greatest_size(value);
        if !has_room(size.saturating_add(out.len())) || out.try_reserve(size).is_err() {
            return Err(Problem::OutOfMemory);
        }
        specifier.write(value, &mut out).ok_or_else(|| {
            complain(format!(
                "uses the specifier character `{}', but the corresponding input is {}",
                specifier.conversion,
                value.kind()
            ))
        })?;
        number += 1;
    }
    out.extend_from_slice(template);
    let surplus = match values.count() {
        0 => return Ok(out),
        1 => "is an input".to_owned(),
        count => format!("are {count} inputs"),
    };
    let specifier = ordinal(number);
    Err(Problem::Mismatch(format!(
        "There is no {specifier} conversion specifier, but there {surplus}."
    )))
}

/// Reads what follows a `%`. An error is the rest of a sentence about the specifier.
fn read_specifier<'a>(
    template: &mut &[u8],
    values: &mut impl Iterator<Item = Value<'a>>,
) -> Result<Specifier, String> {
    let mut specifier = Specifier::default();
    while let [flag, rest @ ..] = template {
        match flag {
            b'-' => specifier.left_aligned = true,
            b'+' => specifier.plus = true,
            b' ' => specifier.space = true,
            b'#' => specifier.alternate = true,
            b'0' => specifier.zero_padded = true,
            _ => break,
        }
        *template = rest;
    }
    let width = read_size(template, values, "width")?;
    specifier.left_aligned |= width < 0;
    specifier.width = width.unsigned_abs() as usize;
    if let Some(rest) = template.strip_prefix(b".") {
        *template = rest;
        specifier.precision = read_size(template, values, "precision")?.try_into().ok();
    }
    let (length, conversion) = utf8::next(template, 0).ok_or("is missing, along with its input")?;
    if !"diouxXpcsfFeEgG%".contains(conversion) {
        return Err(format!(
            "uses the unknown specifier character `{conversion}'"
        ));
    }
    *template = &template[length..];
    specifier.conversion = conversion;
    Ok(specifier)
}

/// Reads digits, or a `*` that stands for the next value. No digits mean zero.
fn read_size<'a>(
    template: &mut &[u8],
    values: &mut impl Iterator<Item = Value<'a>>,
    role: &str,
) -> Result<i64, String> {
    if let Some(rest) = template.strip_prefix(b"*") {
        *template = rest;
        let kind = match values.next() {
            Some(Value::Signed(size, _)) => return Ok(size),
            other => other.map_or("missing", Value::kind),
        };
        return Err(format!(
            "says the {role} is a runtime input, but the next input is {kind}"
        ));
    }
    let mut size = 0i64;
    while let [digit @ b'0'..=b'9', rest @ ..] = template {
        size = size
            .saturating_mul(10)
            .saturating_add(i64::from(digit - b'0'));
        *template = rest;
    }
    Ok(size)
}

fn ordinal(number: usize) -> String {
    let words = [
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth",
        "tenth",
    ];
    let suffix = match (number % 10, number % 100 / 10) {
        (_, 1) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    };
    words
        .get(number - 1)
        .map_or_else(|| format!("{number}{suffix}"), |&word| word.to_owned())
}

#[cfg(test)]
mod tests {
    use super::{Value, format};
    use std::ffi::CString;

    /// What the C library prints for one integer or one float.
    fn printf(template: &str, value: Value) -> Vec<u8> {
        let template = CString::new(template).unwrap();
        let mut buffer = vec![0u8; 2048];
        let (target, size) = (buffer.as_mut_ptr().cast(), buffer.len());
        // SAFETY: the size is the buffer's, and the template's one specifier suits the value.
        let length = unsafe {
            match value {
                Value::Float(number) => libc::snprintf(target, size, template.as_ptr(), number),
                Value::Signed(number, _) => libc::snprintf(target, size, template.as_ptr(), number),
                _ => unreachable!(),
            }
        };
        buffer.truncate(length as usize);
        buffer
    }

    #[test]
    fn numbers_come_out_as_from_the_c_library() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..20_000 {
            let mut prefix = String::from("%");
            prefix.extend("-+ #0".chars().filter(|_| random.u8(..3) == 0));
            prefix += ["", "1", "7", "25", "1300"][random.usize(..5)];
            prefix += ["", ".", ".0", ".1", ".5", ".20", ".1200"][random.usize(..7)];
            let conversion = char::from(b"diouxXfeEgG"[random.usize(..11)]);
            let number = random.i64(..) >> random.u8(..64);
            let (value, size) = match conversion.to_ascii_lowercase() {
                'e'..='g' => (
                    Value::Float(number as f64 / 8f64.powi(random.i32(..).rem_euclid(30))),
                    "",
                ),
                _ => (Value::Signed(number, 64), "ll"),
            };
            let template = format!("{prefix}{conversion}");
            let ours = format(template.as_bytes(), [value].into_iter(), |_| true).ok();
            let theirs = printf(&format!("{prefix}{size}{conversion}"), value);
            assert_eq!(ours, Some(theirs), "{template} of {value:?}");
        }
    }
}
