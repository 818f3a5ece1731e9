//! Formulas in words, for a screen reader.

use super::expr::{Expr, Fence, Op};
use super::ink::{Digits, Ink};
use crate::words::{fill, grouped, notation};

impl Expr {
    pub fn speech(&self) -> String {
        speech(&self.ink(Digits::Shortened))
    }
}

fn speech(ink: &[Ink]) -> String {
    let pair = |template, [first, second]: &[Vec<Ink>; 2]| fill(template, &[&speech(first), &speech(second)]);
    let speak = |ink: &Ink| match ink {
        Ink::Number(digits) => digits.clone(),
        Ink::Shortened { head, tail, digits } => {
            fill(notation::LONG_NUMBER, &[&grouped(*digits), head, tail])
        }
        Ink::Letter(letter) => letter.to_string(),
        Ink::Word("?") => notation::UNKNOWN.to_owned(),
        Ink::Word(word) => (*word).to_owned(),
        Ink::Ellipsis | Ink::Folded => notation::ELLIPSIS.to_owned(),
        Ink::MinusSign => notation::NEGATIVE.to_owned(),
        Ink::FactorialSign => notation::FACTORIAL.to_owned(),
        Ink::Infix(op) => notation::operator(*op).to_owned(),
        // "times negative 2" needs no brackets when spoken.
        Ink::Fenced(Fence::Round, inner) if is_one_number(inner) => speech(inner),
        Ink::Fenced(fence, inner) => fill(notation::fence(*fence), &[&speech(inner)]),
        Ink::SquareRoot(inner) => fill(notation::SQUARE_ROOT, &[&speech(inner)]),
        Ink::Styled(style, inner) => fill(notation::style(*style), &[&speech(inner)]),
        Ink::Modulus(inner) => format!("{} {}", notation::operator(Op::Modulus), speech(inner)),
        Ink::Matrix(rows) => {
            fill(notation::MATRIX, &[&Ink::entries(rows, [", ", notation::NEXT_ROW], speech)])
        }
        Ink::Call(name, inner) => fill(notation::CALL, &[name, &speech(inner)]),
        Ink::Fraction(parts) if parts.iter().all(|part| is_one_number(part)) => {
            pair(notation::FRACTION, parts)
        }
        Ink::Fraction(parts) => pair(notation::LONG_FRACTION, parts),
        Ink::Power(parts) => pair(notation::POWER, parts),
        Ink::Subscript(parts) => pair(notation::SUBSCRIPT, parts),
        Ink::Marked(_, _, inner) => speech(inner),
    };
    ink.iter().map(speak).collect::<Vec<_>>().join(" ").replace(" ,", ",")
}

fn is_one_number(ink: &[Ink]) -> bool {
    match ink {
        [Ink::Marked(_, _, inner)] => is_one_number(inner),
        [Ink::MinusSign, only] | [only] => !matches!(only, Ink::Fraction(_)),
        _ => false,
    }
}
