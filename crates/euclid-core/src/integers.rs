//! The integers as a Euclidean ring, and Bézout's identity with signs.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::half_gcd::{descend, descend_by};
use crate::product::product;
use crate::ring::EuclideanRing;
use crate::trace::Row;

/// A division takes off 1.7 bits on average, so this is usually a little more than one stride.
const BITS_IN_A_STRIDE: u64 = 14_400;

/// Quotients are floors, so with a positive divisor no remainder is negative.
#[derive(Clone, Copy)]
pub struct Integers;

impl EuclideanRing for Integers {
    type Element = BigInt;

    fn stride(&self) -> usize {
        8000
    }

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
        product(a, b)
    }
    fn div_rem(&self, a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
        a.div_mod_floor(b)
    }
    fn divide_on(&self, columns: &mut [[BigInt; 2]], quotients: &mut Vec<BigInt>) {
        descend_by(columns, Some(quotients), BITS_IN_A_STRIDE);
    }
}

/// Returns (g, s, t) with g = gcd(a, b) ≥ 0 and g = s·a + t·b.
///
/// The pair is the one that the extended Euclidean table on |a| and |b| gives, with signs restored.
/// So `xgcd(a, 0)` is (|a|, sign a, 0), and `xgcd(0, 0)` is (0, 0, 0).
pub fn xgcd(a: &BigInt, b: &BigInt) -> (BigInt, BigInt, BigInt) {
    // Only one cofactor is carried along. The other costs one division at the end.
    let mut columns = [[a.abs(), b.abs()], [a.signum(), BigInt::ZERO]];
    descend(&mut columns, None, 0);
    let [[gcd, _], [s, _]] = columns;
    let t = (&gcd - product(&s, a)).checked_div(b).unwrap_or_default();
    (gcd, s, t)
}

/// Turns a row for |a| and |b| into one for a and b.
pub fn restore_signs(row: Row<BigInt>, a: &BigInt, b: &BigInt) -> Row<BigInt> {
    Row { r: row.r, s: row.s * a.signum(), t: row.t * b.signum() }
}

/// The gcd alone, which is never negative.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let mut columns = [[a.abs(), b.abs()]];
    descend(&mut columns, None, 0);
    let [[gcd, _]] = columns;
    gcd
}
