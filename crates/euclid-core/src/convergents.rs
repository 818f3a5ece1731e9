//! The continued fraction of a/b, read off the extended algorithm on a and b > 0.
//!
//! Its terms are the quotients, and row n + 2 has s = (−1)ⁿ·Qₙ and t = −(−1)ⁿ·Pₙ.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::integers::{Integers, gcd};
use crate::trace::{Row, Trace};

/// The denominator is positive, except in the seeds of the recurrence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction {
    pub numerator: BigInt,
    pub denominator: BigInt,
}

/// Cancelling an error costs a gcd for every row, which is too slow once both Q and the remainder are longer.
const MOST_BITS_CANCELLED: u64 = 8192;

impl From<BigInt> for Fraction {
    fn from(numerator: BigInt) -> Self {
        Self { numerator, denominator: BigInt::one() }
    }
}

impl Fraction {
    /// The convergent in a row of the extended algorithm.
    pub(crate) fn from_coefficients(row: usize, s: BigInt, t: BigInt) -> Self {
        let (numerator, denominator) = if row.is_multiple_of(2) { (-t, s) } else { (t, -s) };
        Self { numerator, denominator }
    }

    fn divided_by(numerator: BigInt, denominator: BigInt, factor: &BigInt) -> Self {
        Self { numerator: numerator / factor, denominator: denominator / factor }
    }

    pub fn size(&self) -> Self {
        Self { numerator: self.numerator.abs(), denominator: self.denominator.clone() }
    }

    /// Of a fraction that is not 0.
    pub fn reciprocal(&self) -> Self {
        Self { numerator: &self.denominator * self.numerator.signum(), denominator: self.numerator.abs() }
    }

    /// In lowest terms, if both are.
    pub fn times(&self, other: &Self) -> Self {
        let cancelled = |top: &BigInt, bottom: &BigInt| {
            Self { numerator: top.clone(), denominator: bottom.clone() }.in_lowest_terms()
        };
        let (one, two) =
            (cancelled(&self.numerator, &other.denominator), cancelled(&other.numerator, &self.denominator));
        Self { numerator: one.numerator * two.numerator, denominator: one.denominator * two.denominator }
    }

    pub fn in_lowest_terms(self) -> Self {
        if self.denominator.is_one() {
            return self;
        }
        let factor = gcd(&self.numerator, &self.denominator);
        Self::divided_by(self.numerator, self.denominator, &factor)
    }
}

pub struct Expansion<'a> {
    trace: &'a Trace<Integers>,
    gcd: &'a BigInt,
}

impl<'a> Expansion<'a> {
    pub fn new(trace: &'a Trace<Integers>, gcd: &'a BigInt) -> Self {
        Self { trace, gcd }
    }

    /// xₙ, in lowest terms.
    pub fn complete_quotient(&self, n: usize) -> Fraction {
        Fraction::divided_by(self.trace.row(n).r, self.trace.row(n + 1).r, self.gcd)
    }

    /// Pₙ/Qₙ for n = `shifted` − 2, so that 0 and 1 give the seeds.
    pub fn convergent(&self, shifted: usize) -> Fraction {
        let Row { s, t, .. } = self.trace.row(shifted);
        Fraction::from_coefficients(shifted, s, t)
    }

    /// x − Pₙ/Qₙ, where `x` is the whole fraction in lowest terms.
    pub fn error(&self, x: &Fraction, n: usize) -> Fraction {
        let remainder = self.trace.row(n + 2).r / self.gcd;
        let q = self.convergent(n + 2).denominator;
        let can_cancel = remainder.bits().min(q.bits()) <= MOST_BITS_CANCELLED;
        // Any common factor of the remainder and Q·(x's denominator) divides h², for h = gcd(remainder, Q).
        let factor = if can_cancel { gcd(&remainder, &q) } else { 1.into() };
        let denominator = &x.denominator * q;
        let factor = gcd(&gcd(&(&factor * &factor), &remainder), &denominator);
        Fraction::divided_by(if n.is_multiple_of(2) { remainder } else { -remainder }, denominator, &factor)
    }
}
