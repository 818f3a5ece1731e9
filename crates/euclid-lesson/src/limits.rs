//! The sizes past which a problem is refused. docs/reference.md lists them for readers.

use num_bigint::BigInt;

use crate::error::{ErrorKind, Refusal, Span};
use crate::words::{errors, fill, grouped};

#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    message: &'static str,
    hint: &'static str,
}

pub const DIGITS: Limit =
    Limit { most: 120_000, message: errors::TOO_MANY_DIGITS, hint: errors::SMALLER_NUMBER };
pub const ROWS: Limit =
    Limit { most: 1_000_000, message: errors::TOO_MANY_ROWS, hint: errors::SMALLER_NUMBER };
pub const TERMS: Limit =
    Limit { most: 1_000_000, message: errors::TOO_MANY_TERMS, hint: errors::FEWER_TERMS };
pub const CHARACTERS: Limit =
    Limit { most: 250_000, message: errors::TOO_MANY_CHARACTERS, hint: errors::SHORTER };
pub const DEPTH: Limit = Limit { most: 100, message: errors::TOO_DEEP, hint: errors::FEWER_BRACKETS };
pub const UNKNOWNS: Limit =
    Limit { most: 100, message: errors::TOO_MANY_UNKNOWNS, hint: errors::CONGRUENCE_EXAMPLES };
pub const REDUCTION_DIGITS: Limit =
    Limit { most: 2000, message: errors::LONG_MODULUS, hint: errors::SMALLER_NUMBER };
pub const SURD_TERMS: Limit = Limit { most: 100_000, ..TERMS };
/// A period of long terms, repeated, would fill the memory.
pub const CONVERGENT_DIGITS: Limit = Limit { most: 400_000, message: errors::LONG_CONVERGENTS, ..TERMS };
pub const REAL_TERMS: Limit = Limit { most: 10_000, ..TERMS };
pub const INEXACT_OPERATIONS: Limit =
    Limit { most: 100, message: errors::TOO_MANY_INEXACT, hint: errors::FEWER_OPERATIONS };
/// Each of these digits adds to the precision of every operation, and one operation cannot pause.
pub const INEXACT_DIGITS: Limit =
    Limit { most: 5000, message: errors::LARGE_INEXACT, hint: errors::SMALLER_NUMBER };
pub const CONTINUANT: Limit =
    Limit { most: 20, message: errors::LONG_CONTINUANT, hint: errors::SMALLER_NUMBER };
pub const DEGREE_OVER_FIELD: Limit =
    Limit { most: 1000, message: errors::HIGH_DEGREE, hint: errors::LOWER_DEGREE };
pub const DEGREE_OVER_RATIONALS: Limit = Limit { most: 50, ..DEGREE_OVER_FIELD };
pub const PRIME_BITS: Limit = Limit { most: 2048, message: errors::LONG_PRIME, hint: errors::SMALLER_NUMBER };
/// Over ℚ, the rows grow with the degree squared times the digits of a coefficient.
pub const POLYNOMIAL_SIZE: Limit =
    Limit { most: 120_000, message: errors::LONG_COEFFICIENTS, hint: errors::LOWER_DEGREE };
/// Scaled rows are all kept, and take the degree squared times the bits of p.
pub const SCALED_SIZE: Limit =
    Limit { most: 300_000_000, message: errors::LARGE_SEQUENCE, hint: errors::LOWER_DEGREE };
pub const MOST_BITS: u64 = DIGITS.bits();
pub const OUTPUT: Limit =
    Limit { most: 10_000_000, message: errors::TOO_MUCH_OUTPUT, hint: errors::ASK_FOR_RANGE };

impl Limit {
    /// No number within a limit on digits has more bits than this.
    pub const fn bits(self) -> u64 {
        self.most as u64 * 3322 / 1000 + 1
    }

    pub fn passed(self, span: &Span) -> Refusal {
        ErrorKind::Limit.at(span, fill(self.message, &[&grouped(self.most)])).hint(self.hint)
    }

    pub fn check(self, size: usize, span: &Span) -> Result<(), Refusal> {
        if size > self.most { Err(self.passed(span)) } else { Ok(()) }
    }
}

pub fn digits(n: &BigInt) -> usize {
    euclid_core::digits::leading(n.magnitude(), 1).1 as usize
}

/// For a number that did not come from text.
pub fn check_digits(n: &BigInt) -> Result<(), Refusal> {
    if n.bits() < MOST_BITS - 32 { Ok(()) } else { DIGITS.check(digits(n), &(0..0)) }
}
