//! Evaluates formulas as a reader would, with none of the crate's own arithmetic.

use euclid_lesson::internal::{Expr, Fence, Op, Style};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{Signed, Zero};

pub type Rational = Ratio<BigInt>;

/// Polynomials are compared by their values here, which is no root of anything in the tests.
const POINT: u32 = 40_009;

thread_local! {
    /// The prime modulo which values are compared, if there is one.
    pub static PRIME: std::cell::Cell<u64> = const { std::cell::Cell::new(0) };
}

fn are_equal(left: &[Vec<Rational>], right: &[Vec<Rational>]) -> bool {
    let is_same =
        |(left, right): (&Rational, &Rational)| (left - right).numer().is_multiple_of(&PRIME.get().into());
    left.len() == right.len() && left.iter().flatten().zip(right.iter().flatten()).all(is_same)
}

/// A value at one point cannot test a gcd of polynomials, or a congruence modulo one.
fn is_beyond_us(expr: &Expr) -> bool {
    match expr {
        Expr::Call(_, inner) => {
            matches!(&**inner, Expr::Chain(first, _) if matches!(**first, Expr::Polynomial(..)))
        }
        Expr::Chain(_, rest) => {
            rest.iter().any(|(op, item)| *op == Op::Modulus && matches!(item, Expr::Polynomial(..)))
        }
        _ => false,
    }
}

/// Nothing, if the formula has letters or words in it.
pub fn value(expr: &Expr) -> Option<Rational> {
    Some(match expr {
        Expr::Integer(n) => Rational::from((**n).clone()),
        Expr::Polynomial(polynomial, _) => {
            let term = |degree: usize| {
                let coefficient = polynomial.coefficient(degree);
                Rational::new(
                    coefficient.numerator * BigInt::from(POINT).pow(degree as u32),
                    coefficient.denominator,
                )
            };
            polynomial.degrees().into_iter().map(term).sum()
        }
        Expr::Call("gcd", _) | Expr::Chain(..) if is_beyond_us(expr) => return None,
        Expr::Cell(operand) => value(&operand.value)?,
        Expr::Negative(inner) => -value(inner)?,
        Expr::Fraction(parts) => value(&parts[0])? / value(&parts[1]).filter(|bottom| !bottom.is_zero())?,
        // To the power −1 means an inverse modulo something.
        Expr::Power(parts) if parts[1] == (-1).into() => return None,
        Expr::Power(parts) => value(&parts[0])?
            .pow(value(&parts[1]).filter(Rational::is_integer)?.to_integer().try_into().ok()?),
        Expr::Fenced(Fence::Round, inner) => value(inner)?,
        Expr::Styled(Style::Strong, inner) => value(inner)?,
        Expr::Numeral(digits) => Rational::from(digits.parse::<BigInt>().ok()?),
        Expr::Fenced(Fence::Bars, inner) => value(inner)?.abs(),
        Expr::Call("lcm", numbers) => {
            list(numbers)?.iter().fold(BigInt::from(1), |lcm, n| lcm.lcm(n.numer())).into()
        }
        Expr::Fenced(Fence::Floor, inner) => value(inner)?.floor(),
        Expr::Fenced(Fence::Square, terms) => {
            list(terms)?.into_iter().rev().reduce(|rest, term| term + rest.recip())?
        }
        Expr::Call("gcd", numbers) => {
            list(numbers)?.iter().fold(BigInt::ZERO, |gcd, n| gcd.gcd(n.numer())).into()
        }
        // A decimal in two parts, of which the first is marked.
        Expr::Chain(first, _) if matches!(**first, Expr::Styled(..)) => return None,
        Expr::Chain(first, rest) => rest.iter().try_fold(value(first)?, |left, (op, right)| {
            let right = value(right)?;
            match op {
                Op::Plus => Some(left + right),
                Op::Minus => Some(left - right),
                Op::Times | Op::Dot | Op::Beside => Some(left * right),
                Op::Mod => Some(&left - (&left / &right).floor() * right),
                Op::Divided | Op::Slash => Some(left / right),
                _ => None,
            }
        })?,
        _ => return None,
    })
}

fn list(expr: &Expr) -> Option<Vec<Rational>> {
    match expr {
        Expr::Chain(first, rest) if matches!(rest[0].0, Op::Comma | Op::Semicolon) => {
            [&**first].into_iter().chain(rest.iter().map(|(_, item)| item)).map(value).collect()
        }
        only => Some(vec![value(only)?]),
    }
}

/// Asserts every relation between numbers that the line states, and returns how many there were.
pub fn verify(line: &Expr) -> usize {
    let Expr::Chain(first, rest) = line else { return 0 };
    if is_beyond_us(line) {
        return 0;
    }
    if rest[0].0 == Op::Comma {
        return verify(first) + rest.iter().map(|(_, item)| verify(item)).sum::<usize>();
    }
    if let [(Op::Congruent, right), (Op::Modulus, modulus)] = &rest[..] {
        let multiple = || Some((value(first)? - value(right)?) / value(modulus)?);
        return multiple()
            .inspect(|multiple| assert!(multiple.is_integer(), "false: {}", line.text()))
            .into_iter()
            .count();
    }
    let (mut left, mut verified) = (entries(first), 0);
    for (op, right) in rest {
        let right = entries(right);
        if let (Some(left), Some(right)) = (&left, &right) {
            let holds = match op {
                Op::Equals => are_equal(left, right),
                Op::Less => left < right,
                Op::AtMost => left <= right,
                Op::Greater => left > right,
                Op::AtLeast => left >= right,
                _ => return 0,
            };
            assert!(holds, "false: {}", line.text());
            verified += 1;
        }
        left = right;
    }
    verified
}

/// A matrix by its rows, or a number as a matrix of one entry.
fn entries(expr: &Expr) -> Option<Vec<Vec<Rational>>> {
    match &expr.in_numbers() {
        Expr::Fenced(Fence::Round, inner) => entries(inner),
        Expr::Matrix(rows) => rows.iter().map(|row| row.iter().map(value).collect()).collect(),
        Expr::Chain(first, rest) if matches!(**first, Expr::Matrix(_)) && rest[0].0 == Op::Beside => {
            let (left, right) = (entries(first)?, entries(&rest[0].1)?);
            let row = |row: &Vec<Rational>| {
                (0..right[0].len()).map(|at| &row[0] * &right[0][at] + &row[1] * &right[1][at]).collect()
            };
            Some(left.iter().map(row).collect())
        }
        number => Some(vec![vec![value(number)?]]),
    }
}
