//! Evaluates formulas as a reader would, with none of the crate's own arithmetic.

use euclid_lesson::internal::{Expr, Fence, Op, Style, Tree};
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

pub fn are_equal(left: &[Vec<Rational>], right: &[Vec<Rational>]) -> bool {
    let is_same =
        |(left, right): (&Rational, &Rational)| (left - right).numer().is_multiple_of(&PRIME.get().into());
    left.len() == right.len() && left.iter().flatten().zip(right.iter().flatten()).all(is_same)
}

/// A value at one point cannot test a gcd of polynomials, or a congruence modulo one.
fn is_beyond_us(expr: &Expr) -> bool {
    match expr.tree() {
        Tree::Call(_, inner) => {
            matches!(inner.tree(), Tree::Chain(first, _) if matches!(first.tree(), Tree::Polynomial(..)))
        }
        Tree::Chain(_, rest) => {
            rest.iter().any(|(op, item)| *op == Op::Modulus && matches!(item.tree(), Tree::Polynomial(..)))
        }
        _ => false,
    }
}

/// Nothing, if the formula has letters or words in it.
pub fn value(expr: &Expr) -> Option<Rational> {
    Some(match expr.tree() {
        Tree::Integer(n) => Rational::from(n.clone()),
        Tree::Polynomial(polynomial, _) => {
            let term = |degree: usize| {
                let coefficient = polynomial.coefficient(degree);
                Rational::new(
                    coefficient.numerator * BigInt::from(POINT).pow(degree as u32),
                    coefficient.denominator,
                )
            };
            polynomial.degrees().into_iter().map(term).sum()
        }
        Tree::Call("gcd", _) | Tree::Chain(..) if is_beyond_us(expr) => return None,
        Tree::Cell(operand) => value(&operand.value)?,
        Tree::Negative(inner) => -value(inner)?,
        Tree::Fraction(parts) => value(&parts[0])? / value(&parts[1]).filter(|bottom| !bottom.is_zero())?,
        // To the power −1 means an inverse modulo something.
        Tree::Power(parts) if parts[1] == (-1).into() => return None,
        Tree::Power(parts) => value(&parts[0])?
            .pow(value(&parts[1]).filter(Rational::is_integer)?.to_integer().try_into().ok()?),
        Tree::Fenced(Fence::Round, inner) => value(inner)?,
        Tree::Styled(Style::Strong, inner) => value(inner)?,
        Tree::Numeral(digits) => Rational::from(digits.parse::<BigInt>().ok()?),
        Tree::Fenced(Fence::Bars, inner) => value(inner)?.abs(),
        Tree::Call("lcm", numbers) => {
            list(numbers)?.iter().fold(BigInt::from(1), |lcm, n| lcm.lcm(n.numer())).into()
        }
        Tree::Fenced(Fence::Floor, inner) => value(inner)?.floor(),
        Tree::Fenced(Fence::Ceiling, inner) => value(inner)?.ceil(),
        Tree::Fenced(Fence::Square, terms) => {
            list(terms)?.into_iter().rev().reduce(|rest, term| term + rest.recip())?
        }
        Tree::Call("gcd", numbers) => {
            list(numbers)?.iter().fold(BigInt::ZERO, |gcd, n| gcd.gcd(n.numer())).into()
        }
        // A decimal in two parts, of which the first is marked.
        Tree::Chain(first, _) if matches!(first.tree(), Tree::Styled(..)) => return None,
        Tree::Chain(first, rest) => rest.iter().try_fold(value(first)?, |left, (op, right)| {
            let right = value(right)?;
            match op {
                Op::Plus => Some(left + right),
                Op::Minus => Some(left - right),
                Op::Times | Op::Dot | Op::Beside => Some(left * right),
                _ if right.is_zero() => None,
                Op::Mod => Some(&left - (&left / &right).floor() * right),
                Op::Divided | Op::Slash => Some(left / right),
                _ => None,
            }
        })?,
        _ => return None,
    })
}

fn list(expr: &Expr) -> Option<Vec<Rational>> {
    match expr.tree() {
        Tree::Chain(first, rest) if matches!(rest[0].0, Op::Comma | Op::Semicolon) => {
            [first].into_iter().chain(rest.iter().map(|(_, item)| item)).map(value).collect()
        }
        _ => Some(vec![value(expr)?]),
    }
}

/// Asserts every relation between numbers that the line states, and returns how many there were.
pub fn verify(line: &Expr) -> usize {
    let Tree::Chain(first, rest) = line.tree() else { return 0 };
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
pub fn entries(expr: &Expr) -> Option<Vec<Vec<Rational>>> {
    let expr = expr.in_numbers();
    match expr.tree() {
        Tree::Fenced(Fence::Round, inner) => entries(inner),
        Tree::Matrix(rows) => rows.iter().map(|row| row.iter().map(value).collect()).collect(),
        Tree::Chain(first, rest) if matches!(first.tree(), Tree::Matrix(_)) && rest[0].0 == Op::Beside => {
            let (left, right) = (entries(first)?, entries(&rest[0].1).filter(|right| right.len() == 2)?);
            let row = |row: &Vec<Rational>| {
                (0..right[0].len()).map(|at| &row[0] * &right[0][at] + &row[1] * &right[1][at]).collect()
            };
            Some(left.iter().map(row).collect())
        }
        _ => Some(vec![vec![value(&expr)?]]),
    }
}
