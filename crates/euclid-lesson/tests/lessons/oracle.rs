//! Evaluates formulas as a reader would, with none of the crate's own arithmetic.

use euclid_lesson::internal::{Expr, Fence, Op};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::Ratio;

pub type Rational = Ratio<BigInt>;

/// Nothing, if the formula has letters or words in it.
pub fn value(expr: &Expr) -> Option<Rational> {
    Some(match expr {
        Expr::Integer(n) => Rational::from((**n).clone()),
        Expr::Cell(operand) => value(&operand.value)?,
        Expr::Negative(inner) => -value(inner)?,
        Expr::Fraction(parts) => value(&parts[0])? / value(&parts[1])?,
        Expr::Power(parts) => value(&parts[0])?.pow(value(&parts[1])?.to_integer().try_into().ok()?),
        Expr::Fenced(Fence::Round, inner) => value(inner)?,
        Expr::Fenced(Fence::Floor, inner) => value(inner)?.floor(),
        Expr::Fenced(Fence::Square, terms) => {
            list(terms)?.into_iter().rev().reduce(|rest, term| term + rest.recip())?
        }
        Expr::Call("gcd", numbers) => {
            list(numbers)?.iter().fold(BigInt::ZERO, |gcd, n| gcd.gcd(n.numer())).into()
        }
        Expr::Chain(first, rest) => rest.iter().try_fold(value(first)?, |left, (op, right)| {
            let right = value(right)?;
            match op {
                Op::Plus => Some(left + right),
                Op::Minus => Some(left - right),
                Op::Times | Op::Dot => Some(left * right),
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
    if rest[0].0 == Op::Comma {
        return verify(first) + rest.iter().map(|(_, item)| verify(item)).sum::<usize>();
    }
    let (mut left, mut verified) = (value(first), 0);
    for (op, right) in rest {
        let right = value(right);
        if let (Some(left), Some(right)) = (&left, &right) {
            let holds = match op {
                Op::Equals => left == right,
                Op::Less => left < right,
                Op::AtMost => left <= right,
                _ => return 0,
            };
            assert!(holds, "false: {}", line.text());
            verified += 1;
        }
        left = right;
    }
    verified
}
