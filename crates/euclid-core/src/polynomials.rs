//! ℚ[x] and GF(p)[x] as Euclidean rings.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::convergents::Fraction;
use crate::integers::{gcd, xgcd};
use crate::product::convolution;
use crate::ring::EuclideanRing;

/// With fewer terms in either factor, multiplying term by term is quicker.
const LEAST_CONVOLVED: usize = 64;

/// Coefficients run from degree 0 up, and the last is not 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Polynomial {
    /// Modulo a prime below 2³¹.
    Small(Vec<u32>),
    /// A fraction times integer coefficients. Modulo a prime the fraction is 1. Over ℚ the integers are
    /// coprime and the last is positive, so that the long numbers are in one place and are cancelled once.
    Large(Fraction, Vec<BigInt>),
}

use Polynomial::{Large, Small};

impl Polynomial {
    /// Nothing for 0.
    pub fn degree(&self) -> Option<usize> {
        match self {
            Small(words) => words.len().checked_sub(1),
            Large(_, integers) => integers.len().checked_sub(1),
        }
    }

    pub fn coefficient(&self, degree: usize) -> Fraction {
        match self {
            Small(words) => BigInt::from(words.get(degree).copied().unwrap_or(0)).into(),
            Large(scale, integers) => scale.times(&integers.get(degree).cloned().unwrap_or_default().into()),
        }
    }

    /// The degrees that have a term, highest first.
    pub fn degrees(&self) -> Vec<usize> {
        let has_term = |degree: &usize| match self {
            Small(words) => words[*degree] != 0,
            Large(_, integers) => !integers[*degree].is_zero(),
        };
        (0..self.degree().map_or(0, |degree| degree + 1)).rev().filter(has_term).collect()
    }

    pub fn leading(&self) -> Fraction {
        self.coefficient(self.degree().unwrap_or(0))
    }

    /// Roughly, the bits of its longest coefficient.
    pub fn bits(&self) -> u64 {
        match self {
            Small(_) => 31,
            Large(scale, integers) => {
                scale.numerator.bits()
                    + scale.denominator.bits()
                    + integers.iter().map(BigInt::bits).max().unwrap_or(0)
            }
        }
    }
}

/// Over GF(p) if there is a prime, and otherwise over ℚ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomials {
    pub prime: Option<BigInt>,
}

fn trimmed<T: Zero>(mut coefficients: Vec<T>) -> Vec<T> {
    coefficients.truncate(coefficients.iter().rposition(|c| !c.is_zero()).map_or(0, |last| last + 1));
    coefficients
}

impl Polynomials {
    fn word(&self) -> u64 {
        self.prime.as_ref().and_then(BigInt::to_i32).map_or(0, |p| p as u64)
    }

    fn inverse_of(&self, n: &BigInt, p: &BigInt) -> BigInt {
        xgcd(n, p).1.mod_floor(p)
    }

    /// Modulo a prime, the scale's denominator must not be a multiple of it.
    pub fn polynomial(&self, scale: Fraction, integers: Vec<BigInt>) -> Polynomial {
        if let Some(p) = &self.prime {
            let factor = if scale.denominator.is_one() {
                scale.numerator
            } else {
                scale.numerator * self.inverse_of(&scale.denominator, p)
            };
            let reduced = trimmed(integers.into_iter().map(|n| (n * &factor).mod_floor(p)).collect());
            return if self.word() == 0 {
                Large(BigInt::one().into(), reduced)
            } else {
                Small(reduced.iter().filter_map(BigInt::to_u32).collect())
            };
        }
        let integers = trimmed(integers);
        let Some(last) = integers.last().filter(|_| !scale.numerator.is_zero()) else {
            return Large(BigInt::one().into(), Vec::new());
        };
        let common = integers
            .iter()
            .fold(last.abs(), |common, n| if common.is_one() { common } else { gcd(n, &common) })
            * last.signum();
        Large(scale.times(&common.clone().into()), integers.iter().map(|n| n / &common).collect())
    }

    /// `size`·x^`degree`, where `size` is in lowest terms.
    pub fn monomial(&self, size: Fraction, degree: usize) -> Polynomial {
        self.polynomial(size, (0..=degree).map(|at| u8::from(at == degree).into()).collect())
    }

    pub fn leading(&self, a: &Polynomial) -> Polynomial {
        self.monomial(a.leading(), 0)
    }

    /// The quotient alone.
    pub fn div(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.div_rem(a, b).0
    }

    pub fn pow(&self, a: &Polynomial, exponent: usize) -> Polynomial {
        (0..usize::BITS - exponent.leading_zeros()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 { self.mul(&square, a) } else { square }
        })
    }

    pub fn negated(&self, a: &Polynomial) -> Polynomial {
        self.sub(&self.zero(), a)
    }

    /// Over ℚ, the positive number that leaves coprime integer coefficients when divided out. For 0, it is 1.
    pub fn content(&self, a: &Polynomial) -> Polynomial {
        match a {
            Large(scale, _) => self.monomial(scale.size(), 0),
            Small(_) => self.one(),
        }
    }

    fn combine(&self, a: &Polynomial, b: &Polynomial, sign: i8) -> Polynomial {
        match (a, b) {
            (Small(a), Small(b)) => {
                let (p, mut sum) = (self.word() as u32, a.clone());
                sum.resize(a.len().max(b.len()), 0);
                for (total, term) in sum.iter_mut().zip(b) {
                    let unreduced = *total + if sign > 0 { *term } else { p - term };
                    *total = if unreduced >= p { unreduced - p } else { unreduced };
                }
                Small(trimmed(sum))
            }
            (Large(of_a, a), Large(of_b, b)) => {
                // of_a/of_b is short even when both are long.
                let Fraction { numerator, denominator } = of_a.times(&of_b.reciprocal());
                let scale =
                    of_b.times(&Fraction { numerator: BigInt::one(), denominator: denominator.clone() });
                let mut sum: Vec<_> = a.iter().map(|n| n * &numerator).collect();
                sum.resize(a.len().max(b.len()), BigInt::ZERO);
                let factor = denominator * sign;
                sum.iter_mut().zip(b).for_each(|(total, term)| *total += term * &factor);
                self.polynomial(scale, sum)
            }
            _ => unreachable!("one ring's polynomials are all of one form"),
        }
    }
}

impl EuclideanRing for Polynomials {
    type Element = Polynomial;

    /// Over ℚ the rows are few, and cancelling makes each too dear to work out twice.
    fn stride(&self) -> usize {
        if self.prime.is_none() { 2 } else { 8 }
    }

    fn zero(&self) -> Polynomial {
        self.polynomial(BigInt::one().into(), Vec::new())
    }
    fn one(&self) -> Polynomial {
        self.monomial(BigInt::one().into(), 0)
    }
    fn is_zero(&self, a: &Polynomial) -> bool {
        a.degree().is_none()
    }
    fn add(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.combine(a, b, 1)
    }
    fn sub(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        self.combine(a, b, -1)
    }

    fn mul(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        let Some(length) = a.degree().zip(b.degree()).map(|(m, n)| m + n + 1) else { return self.zero() };
        match (a, b) {
            (Small(a), Small(b)) => {
                let (p, mut product) = (self.word(), vec![0_u32; length]);
                for (at, &x) in a.iter().enumerate() {
                    product[at..].iter_mut().zip(b).for_each(|(sum, &y)| {
                        *sum = ((u64::from(*sum) + u64::from(x) * u64::from(y)) % p) as u32
                    });
                }
                Small(product)
            }
            (Large(of_a, a), Large(of_b, b)) => {
                if let Some(p) = self.prime.as_ref().filter(|_| a.len().min(b.len()) >= LEAST_CONVOLVED) {
                    return self.polynomial(of_a.clone(), convolution(a, b, p.bits()));
                }
                let mut product = vec![BigInt::ZERO; length];
                for (at, x) in a.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
                    product[at..].iter_mut().zip(b).for_each(|(sum, y)| *sum += x * y);
                }
                // A product of primitive polynomials is primitive (Gauss).
                if self.prime.is_none() {
                    Large(of_a.times(of_b), product)
                } else {
                    self.polynomial(of_a.clone(), product)
                }
            }
            _ => unreachable!("one ring's polynomials are all of one form"),
        }
    }

    fn div_rem(&self, a: &Polynomial, b: &Polynomial) -> (Polynomial, Polynomial) {
        let (Some(m), Some(n)) = (a.degree(), b.degree()) else { return (self.zero(), a.clone()) };
        let terms = (m + 1).saturating_sub(n);
        let inverse = self.prime.as_ref().map(|p| self.inverse_of(&b.leading().numerator, p));
        match (a, b) {
            (Small(a), Small(b)) => {
                let (p, inverse) = (self.word(), inverse.and_then(|inverse| inverse.to_u64()).unwrap_or(0));
                let (mut rest, mut quotient) = (a.clone(), vec![0; terms]);
                for at in (0..terms).rev() {
                    let term = u64::from(rest[at + n]) * inverse % p;
                    rest[at..].iter_mut().zip(b).for_each(|(left, &y)| {
                        *left = ((u64::from(*left) + (p - term) * u64::from(y)) % p) as u32
                    });
                    quotient[at] = term as u32;
                }
                (Small(quotient), Small(trimmed(rest)))
            }
            (Large(of_a, a), Large(of_b, b)) => {
                // Over ℚ, multiplying by this power first makes every division exact.
                let lift = if inverse.is_some() { BigInt::one() } else { b[n].pow(terms as u32) };
                let (mut rest, mut quotient): (Vec<_>, _) =
                    (a.iter().map(|c| c * &lift).collect(), vec![BigInt::ZERO; terms]);
                for at in (0..terms).rev() {
                    let term = inverse.as_ref().zip(self.prime.as_ref()).map_or_else(
                        || &rest[at + n] / &b[n],
                        |(inverse, p)| (&rest[at + n] * inverse).mod_floor(p),
                    );
                    rest[at..].iter_mut().zip(b).for_each(|(left, y)| *left -= &term * y);
                    quotient[at] = term;
                }
                let scale = of_a.times(&Fraction::from(lift).reciprocal());
                (self.polynomial(scale.times(&of_b.reciprocal()), quotient), self.polynomial(scale, rest))
            }
            _ => unreachable!("one ring's polynomials are all of one form"),
        }
    }
}
