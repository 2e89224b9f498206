//! Floats as text, in the three styles of C's `printf`. `alternate` is its `#` flag.

/// No float has a digit but zero this far after the point, in any style. No precision given to the
/// functions here may be greater.
pub(super) const EXACT_DIGITS: usize = 1100;

/// The point that the alternate form keeps although no digits follow it.
fn bare_point(precision: usize, alternate: bool) -> &'static str {
    if alternate && precision == 0 { "." } else { "" }
}

/// `%f`
pub(super) fn fixed(number: f64, precision: usize, alternate: bool) -> String {
    format!("{number:.precision$}{}", bare_point(precision, alternate))
}

/// The rounded mantissa, and the exponent that goes with it.
fn split_scientific(number: f64, precision: usize, alternate: bool) -> (String, i64) {
    let text = format!("{number:.precision$e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let mantissa = [mantissa, bare_point(precision, alternate)].concat();
    (mantissa, exponent.parse().unwrap_or(0))
}

/// `%e`
pub(super) fn scientific(number: f64, precision: usize, alternate: bool) -> String {
    let (mantissa, exponent) = split_scientific(number, precision, alternate);
    format!("{mantissa}e{exponent:+03}")
}

/// `%g`
pub(super) fn general(number: f64, precision: usize, alternate: bool) -> String {
    let digits = precision.max(1) as i64;
    let trimmed = |mut text: String| {
        if !alternate && text.contains('.') {
            text.truncate(text.trim_end_matches('0').trim_end_matches('.').len());
        }
        text
    };
    let (mantissa, exponent) = split_scientific(number, digits as usize - 1, alternate);
    if (-4..digits).contains(&exponent) {
        trimmed(fixed(number, (digits - 1 - exponent) as usize, alternate))
    } else {
        format!("{}e{exponent:+03}", trimmed(mantissa))
    }
}

/// Mercury's name for a float that is not a finite number.
pub(super) fn special_name(number: f64) -> Option<&'static str> {
    match number {
        f64::INFINITY => Some("infinity"),
        f64::NEG_INFINITY => Some("-infinity"),
        _ => number.is_nan().then_some("nan"),
    }
}

/// A float as Mercury writes it: with 15 to 17 digits, the fewest that read back the same, and
/// never looking like an integer.
pub(crate) fn float_to_string(number: f64) -> String {
    if let Some(name) = special_name(number) {
        return name.to_owned();
    }
    let mut text = short_decimal(number).unwrap_or_else(|| fewest_digits(number));
    if !text.contains(['.', 'e']) {
        text.push_str(".0");
    }
    text
}

fn fewest_digits(number: f64) -> String {
    (15..17)
        .map(|precision| general(number, precision, false))
        .find(|text| text.parse() == Ok(number))
        .unwrap_or_else(|| general(number, 17, false))
}

/// A quick way to `fewest_digits` where `%.15g` has no exponent. Every decimal of up to 15 digits
/// survives a trip through a float, so the shortest that reads back is what `%.15g` gives.
fn short_decimal(number: f64) -> Option<String> {
    let text = (1e-4..1e15)
        .contains(&number.abs())
        .then(|| number.to_string())?;
    (text.bytes().filter(u8::is_ascii_digit).count() <= 15).then_some(text)
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_quick_way_gives_the_same_digits() {
        let (mut random, mut quick) = (fastrand::Rng::with_seed(2), 0);
        for _ in 0..5000 {
            let bound = 10_i64.pow(random.u32(1..18));
            let number = random.i64(-bound..bound) as f64 / 10_f64.powi(random.i32(0..20));
            if let Some(text) = super::short_decimal(number) {
                assert_eq!(text, super::fewest_digits(number));
                quick += 1;
            }
        }
        assert!(quick > 1000);
    }

    #[test]
    fn every_float_reads_back_the_same() {
        let mut random = fastrand::Rng::with_seed(1);
        for number in (0..3000).map(|_| f64::from_bits(random.u64(..))) {
            if number.is_finite() {
                assert_eq!(super::float_to_string(number).parse(), Ok(number));
            }
        }
        let written = [100.0, -0.0, 0.1, 1e15, 1.5e-5].map(super::float_to_string);
        assert_eq!(written, ["100.0", "-0.0", "0.1", "1e+15", "1.5e-05"]);
    }
}
