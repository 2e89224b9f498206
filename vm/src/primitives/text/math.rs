//! The functions on numbers that are not instructions.

use super::Primitive;

pub(super) const PRIMITIVES: &[Primitive] = &[
    pure!("int.hash", hash),
    pure!("int.reverse_bits", u64::reverse_bits),
    pure!("int.reverse_bytes", u64::swap_bytes),
    pure!("math.ceil", f64::ceil),
    pure!("math.floor", f64::floor),
    pure!("math.trunc", f64::trunc),
    pure!("math.pow", f64::powf),
    pure!("math.exp", f64::exp),
    pure!("math.ln", f64::ln),
    pure!("math.log10", f64::log10),
    pure!("math.log2", f64::log2),
    pure!("math.sin", f64::sin),
    pure!("math.cos", f64::cos),
    pure!("math.tan", f64::tan),
    pure!("math.asin", f64::asin),
    pure!("math.acos", f64::acos),
    pure!("math.atan", f64::atan),
    pure!("math.atan2", f64::atan2),
    pure!("math.sinh", f64::sinh),
    pure!("math.cosh", f64::cosh),
    pure!("math.tanh", f64::tanh),
    pure!("math.fma", f64::mul_add),
];

/// The finaliser of SplitMix64: hash tables take the low bits, which must depend on all others.
fn hash(mut key: u64) -> u64 {
    key = (key ^ (key >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    key = (key ^ (key >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    key ^ (key >> 31)
}
