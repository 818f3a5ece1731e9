//! The ends and length of a long number in decimal, without writing all of it out.

use num_bigint::BigUint;
use num_traits::{One, Pow};

/// Bits kept of a power of ten: far more than any caller asks for, so the exact route is rare.
const PRECISION: u64 = 256;

/// The first `wanted` decimal digits of `n` (or all of them), and how many it has.
pub fn leading(n: &BigUint, wanted: u32) -> (BigUint, u64) {
    // 0.30102 < log₁₀ 2, so this never cuts into the wanted digits.
    let mut cut = (n.bits().saturating_sub(1) * 30_102 / 100_000).saturating_sub(wanted.into());
    let [low, high] = [true, false].map(|round_up| {
        let (mantissa, shift) = power_of_ten(cut, round_up);
        (n >> shift) / mantissa
    });
    let mut head = if low == high { low } else { n / BigUint::from(10_u8).pow(cut) };
    let bound = BigUint::from(10_u8).pow(wanted);
    while head >= bound {
        head /= 10_u8;
        cut += 1;
    }
    let shown = head.to_radix_le(10).len() as u64;
    (head, cut + shown)
}

/// The last `wanted` decimal digits of `n`.
pub fn trailing(n: &BigUint, wanted: u32) -> BigUint {
    n % BigUint::from(10_u8).pow(wanted)
}

/// (m, shift) with m·2^shift just above or just below 10^exponent.
fn power_of_ten(exponent: u64, round_up: bool) -> (BigUint, u64) {
    let (mut mantissa, mut shift) = (BigUint::one(), 0);
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        mantissa = &mantissa * &mantissa * if exponent >> bit & 1 == 1 { 10_u8 } else { 1 };
        let excess = mantissa.bits().saturating_sub(PRECISION);
        mantissa = (mantissa >> excess) + u8::from(round_up && excess > 0);
        shift = 2 * shift + excess;
    }
    (mantissa, shift)
}
