//! The functions on numbers that are not instructions.

use super::Primitive;

pub(super) const PRIMITIVES: &[Primitive] = &[
    primitive!("int.hash", hash),
    primitive!("int.reverse_bits", u64::reverse_bits),
    primitive!("int.reverse_bytes", u64::swap_bytes),
    primitive!("math.ceil", f64::ceil),
    primitive!("math.floor", f64::floor),
    primitive!("math.trunc", f64::trunc),
    primitive!("math.pow", f64::powf),
    primitive!("math.exp", f64::exp),
    primitive!("math.ln", f64::ln),
    primitive!("math.log10", f64::log10),
    primitive!("math.log2", f64::log2),
    primitive!("math.sin", f64::sin),
    primitive!("math.cos", f64::cos),
    primitive!("math.tan", f64::tan),
    primitive!("math.asin", f64::asin),
    primitive!("math.acos", f64::acos),
    primitive!("math.atan", f64::atan),
    primitive!("math.atan2", f64::atan2),
    primitive!("math.sinh", f64::sinh),
    primitive!("math.cosh", f64::cosh),
    primitive!("math.tanh", f64::tanh),
    primitive!("math.fma", f64::mul_add),
];

/// The finaliser of SplitMix64: hash tables take the low bits, which must depend on all others.
fn hash(mut key: u64) -> u64 {
    key = (key ^ (key >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    key = (key ^ (key >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    key ^ (key >> 31)
}
