//! Euclid's algorithm, exactly and at any size. This crate knows no text and no browser.
//!
//! ```
//! let (gcd, s, t) = euclid_core::xgcd(&963.into(), &657.into());
//! assert_eq!((gcd, s, t), (9.into(), (-15).into(), 22.into()));
//! ```
//!
//! What is documented here stays supported. The hidden modules serve `euclid-lesson`, and change with it.

#[doc(hidden)]
pub mod continuant;
#[doc(hidden)]
pub mod convergents;
#[doc(hidden)]
pub mod decimal_lehmer;
#[doc(hidden)]
pub mod digits;
mod half_gcd;
#[doc(hidden)]
pub mod integers;
#[doc(hidden)]
pub mod interval;
mod lehmer;
#[doc(hidden)]
pub mod polynomials;
#[doc(hidden)]
pub mod primes;
#[doc(hidden)]
pub mod product;
#[doc(hidden)]
pub mod race;
#[doc(hidden)]
pub mod real;
#[doc(hidden)]
pub mod recurrence;
#[doc(hidden)]
pub mod reduction;
#[doc(hidden)]
pub mod ring;
#[doc(hidden)]
pub mod scaled;
#[doc(hidden)]
pub mod sequences;
#[doc(hidden)]
pub mod subtraction;
#[doc(hidden)]
pub mod surd;
#[doc(hidden)]
pub mod terms;
#[doc(hidden)]
pub mod trace;

pub use integers::xgcd;
pub use num_bigint::BigInt;
