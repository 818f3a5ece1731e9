//! The integers as a Euclidean ring, and Bézout's identity with signs.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::lehmer;
use crate::ring::{EuclideanRing, divide_once};
use crate::trace::{Row, Trace};

/// Quotients are floors, so with a positive divisor no remainder is negative.
#[derive(Clone, Copy)]
pub struct Integers;

impl EuclideanRing for Integers {
    type Element = BigInt;
    const STRIDE: usize = 2048;

    fn zero(&self) -> BigInt {
        BigInt::ZERO
    }
    fn one(&self) -> BigInt {
        BigInt::one()
    }
    fn is_zero(&self, a: &BigInt) -> bool {
        a.is_zero()
    }
    fn add(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a + b
    }
    fn sub(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a - b
    }
    fn mul(&self, a: &BigInt, b: &BigInt) -> BigInt {
        a * b
    }
    fn div_rem(&self, a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
        a.div_mod_floor(b)
    }
    fn divide_on(&self, pair: &mut [BigInt; 2], quotients: &mut Vec<BigInt>) {
        if !lehmer::leap(pair, quotients) {
            divide_once(self, pair, quotients);
        }
    }
}

/// Returns (g, s, t) with g = gcd(a, b) ≥ 0 and g = s·a + t·b.
///
/// The pair is the one that the extended Euclidean table on |a| and |b| gives, with signs restored.
/// So `xgcd(a, 0)` is (|a|, sign a, 0), and `xgcd(0, 0)` is (0, 0, 0).
pub fn xgcd(a: &BigInt, b: &BigInt) -> (BigInt, BigInt, BigInt) {
    let Row { r, s, t } = restore_signs(Trace::new(Integers, a.abs(), b.abs()).gcd_row(), a, b);
    (r, s, t)
}

/// Turns a row for |a| and |b| into one for a and b.
pub fn restore_signs(row: Row<BigInt>, a: &BigInt, b: &BigInt) -> Row<BigInt> {
    Row { r: row.r, s: row.s * a.signum(), t: row.t * b.signum() }
}

/// The gcd alone, which is never negative.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut pair, mut quotients) = ([a.abs(), b.abs()], Vec::new());
    while !pair[1].is_zero() {
        Integers.divide_on(&mut pair, &mut quotients);
        quotients.clear();
    }
    let [gcd, _] = pair;
    gcd
}
