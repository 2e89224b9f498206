//! The types that `io.print` shows as people write them: integers of all sizes, dates, durations.

use super::Primitive;
use super::big_integer::integer_to_string;
use crate::heap::Word;
use crate::runtime::Runtime;
use crate::types::{Body, LibraryType, Scalar, TypeId};

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("text.printed_form", printed_form),
    primitive!("calendar.date_to_string", date_to_string),
    primitive!("calendar.duration_to_string", duration_to_string),
];

/// Knowing these types here spares a program that prints from loading their modules.
fn printed_form(runtime: &mut Runtime, descriptor: TypeId, value: Word) -> Option<String> {
    let definition = runtime.types.definition(descriptor);
    Some(match (&definition.body, definition.library_type) {
        (Body::Scalar(Scalar::Integer(integer)), _) if integer.is_signed() => {
            value.int().to_string()
        }
        (Body::Scalar(Scalar::Integer(_)), _) => value.0.to_string(),
        (_, Some(LibraryType::Integer)) => integer_to_string(value),
        (_, Some(LibraryType::Date)) => date_to_string(value),
        (_, Some(LibraryType::Duration)) => duration_to_string(value),
        _ => return None,
    })
}

fn fields<const COUNT: usize>(cell: Word) -> [i64; COUNT] {
    std::array::from_fn(|index| cell.field(index).int())
}

/// The decimals of a second, with their point, or nothing.
fn fraction(microseconds: u64) -> String {
    let digits = format!(".{microseconds:06}");
    digits
        .trim_end_matches('0')
        .trim_end_matches('.')
        .to_owned()
}

fn date_to_string(date: Word) -> String {
    let [year, month, day, hour, minute, second, microsecond] = fields(date);
    let (sign, year) = (if year < 0 { "-" } else { "" }, year.unsigned_abs());
    let fraction = fraction(microsecond.unsigned_abs());
    format!("{sign}{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}{fraction}")
}

fn duration_to_string(duration: Word) -> String {
    let parts = fields(duration);
    let sign = if parts.iter().any(|&part| part < 0) {
        "-"
    } else {
        ""
    };
    let [months, days, seconds, microseconds] = parts.map(i64::unsigned_abs);
    let unit = |count, letter| {
        if count == 0 {
            String::new()
        } else {
            format!("{count}{letter}")
        }
    };
    let date = unit(months / 12, 'Y') + &unit(months % 12, 'M') + &unit(days, 'D');
    let mut time = unit(seconds / 3600, 'H') + &unit(seconds / 60 % 60, 'M');
    if seconds % 60 != 0 || microseconds != 0 {
        time += &format!("{}{}S", seconds % 60, fraction(microseconds));
    }
    match (date.as_str(), time.as_str()) {
        ("", "") => "P0D".to_owned(),
        (_, "") => format!("{sign}P{date}"),
        _ => format!("{sign}P{date}T{time}"),
    }
}
