//! A problem's answer, without the working.

use serde::Serialize;

use crate::error::Error;
use crate::problems::Problem;

/// Numbers are decimal text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Answer {
    /// The gcd is the sum of each coefficient times its number.
    #[non_exhaustive]
    Gcd { gcd: String, coefficients: Vec<String> },
    #[non_exhaustive]
    #[serde(rename = "cf")]
    ContinuedFraction { terms: Vec<String>, period: Option<Vec<String>> },
}

/// Solves a problem such as `xgcd(963, 657)`. The answer does not depend on a method.
pub fn answer(problem: &str) -> Result<Answer, Error> {
    Problem::parse(problem)?.answer().finish()
}
