//! Division by a constant, done with a multiplication (Granlund and Montgomery, 1994).

/// A constant of at least 2, with its scaled reciprocal.
#[derive(Clone, Copy, Debug)]
pub struct Divisor {
    pub(super) value: i64,
    /// The reciprocal has 65 bits. This is it less 2^64.
    multiplier: i64,
    shift: u32,
}

impl Divisor {
    /// None for a value below 2.
    pub fn new(value: i64) -> Option<Divisor> {
        let bits = value.checked_sub(1)?.checked_ilog2()? + 1;
        Some(Divisor {
            value,
            multiplier: ((1_u128 << (63 + bits)) / value as u128 + 1) as i64,
            shift: bits - 1,
        })
    }

    #[inline(always)]
    pub(crate) fn quotient(&self, dividend: i64) -> i64 {
        let high = ((i128::from(self.multiplier) * i128::from(dividend)) >> 64) as i64;
        (high.wrapping_add(dividend) >> self.shift) - (dividend >> 63)
    }

    #[inline(always)]
    pub(crate) fn remainder(&self, dividend: i64) -> i64 {
        dividend - self.quotient(dividend) * self.value
    }

    #[inline(always)]
    pub(crate) fn floored_quotient(&self, dividend: i64) -> i64 {
        self.quotient(dividend) + (self.remainder(dividend) >> 63)
    }

    #[inline(always)]
    pub(crate) fn floored_remainder(&self, dividend: i64) -> i64 {
        let remainder = self.remainder(dividend);
        remainder + (self.value & (remainder >> 63))
    }
}

#[cfg(test)]
mod tests {
    use super::Divisor;

    #[test]
    fn agrees_with_division() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut any = move || random.i64(..) >> random.u32(..64);
        let edges = (1..63).flat_map(|bits| [1 << bits, (1 << bits) + 1, i64::MAX >> (bits - 1)]);
        let values: Vec<i64> = edges.chain((0..2000).map(|_| any())).collect();
        for value in values {
            let Some(divisor) = Divisor::new(value) else {
                assert!(value < 2);
                continue;
            };
            let near = [
                any(),
                any() / value * value,
                i64::MIN,
                i64::MAX / value * value,
                0,
            ];
            for n in near
                .into_iter()
                .flat_map(|n| [n.wrapping_sub(1), n, n.wrapping_add(1)])
            {
                assert_eq!(divisor.quotient(n), n / value, "{n} by {value}");
                assert_eq!(divisor.remainder(n), n % value, "{n} by {value}");
                assert_eq!(
                    divisor.floored_quotient(n),
                    n.div_euclid(value),
                    "{n} by {value}"
                );
                assert_eq!(
                    divisor.floored_remainder(n),
                    n.rem_euclid(value),
                    "{n} by {value}"
                );
            }
        }
    }
}
