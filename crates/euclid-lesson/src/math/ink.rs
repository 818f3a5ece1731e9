//! Lays a formula out: where the brackets go, which multiplication sign, which numbers are shortened.

use euclid_core::digits;
use num_bigint::BigInt;
use num_traits::Signed;

use super::expr::{Expr, Fence, Level, Op, Style, Tree};
use super::operand::{CellId, Role};

/// On screen, a number with more digits than this shows only its ends.
const MOST_DIGITS_SHOWN: usize = 20;
/// Likewise for the terms of a sum.
pub(super) const MOST_TERMS_SHOWN: usize = 13;
pub(super) const TERMS_AT_EACH_END: usize = 3;
const DIGITS_AT_EACH_END: u32 = 6;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Digits {
    All,
    Shortened,
}

pub(super) enum Ink {
    Number(String),
    Shortened {
        head: String,
        tail: String,
        digits: usize,
    },
    Letter(char),
    Word(&'static str),
    Ellipsis,
    /// Where terms of a long sum are left out.
    Folded,
    Infix(Op),
    MinusSign,
    FactorialSign,
    Fenced(Fence, Vec<Ink>),
    Call(&'static str, Vec<Ink>),
    Fraction([Vec<Ink>; 2]),
    Power([Vec<Ink>; 2]),
    Subscript([Vec<Ink>; 2]),
    SquareRoot(Vec<Ink>),
    Styled(Style, Vec<Ink>),
    Modulus(Vec<Ink>),
    Matrix([Vec<Vec<Ink>>; 2]),
    Marked(CellId, Role, Vec<Ink>),
}

impl Ink {
    /// A matrix's entries, with one separator within a row and another between the rows.
    pub fn entries(
        rows: &[Vec<Vec<Ink>>; 2],
        [within, between]: [&str; 2],
        spell: fn(&[Ink]) -> String,
    ) -> String {
        rows.each_ref()
            .map(|row| row.iter().map(|entry| spell(entry)).collect::<Vec<_>>().join(within))
            .join(between)
    }

    /// Spells each piece. On one line, a fraction that multiplies a letter needs brackets: (3/2)x.
    pub fn in_line(ink: &[Ink], spell: &dyn Fn(&Ink) -> String) -> String {
        let piece = |at: usize| match &ink[at..] {
            [fraction @ Ink::Fraction(_), Ink::Infix(Op::Beside), ..] => format!("({})", spell(fraction)),
            rest => spell(&rest[0]),
        };
        (0..ink.len()).map(piece).collect()
    }

    /// On one line, brackets must do the grouping that position does on paper.
    pub fn as_one(ink: &[Ink], spell: fn(&[Ink]) -> String) -> String {
        match ink {
            [Ink::Marked(_, _, inner)] => Self::as_one(inner, spell),
            [only] if !matches!(only, Ink::Fraction(_)) => spell(ink),
            _ => format!("({})", spell(ink)),
        }
    }
}

impl Expr {
    pub(super) fn ink(&self, digits: Digits) -> Vec<Ink> {
        self.ink_as(Level::List, true, digits)
    }

    /// Brackets go round what binds more loosely than `least`, and round a sign that does not lead.
    fn ink_as(&self, least: Level, leads: bool, digits: Digits) -> Vec<Ink> {
        if self.level() < least || (self.is_negative() && !leads) {
            return vec![Ink::Fenced(Fence::Round, self.ink(digits))];
        }
        let script =
            |[base, script]: &[Expr; 2]| [base.ink_as(Level::Atom, true, digits), script.ink(digits)];
        let single = match self.tree() {
            Tree::Integer(n) => {
                return n
                    .is_negative()
                    .then_some(Ink::MinusSign)
                    .into_iter()
                    .chain([number(n, digits)])
                    .collect();
            }
            Tree::Negative(inner) => {
                return [Ink::MinusSign]
                    .into_iter()
                    .chain(inner.ink_as(Level::Product, false, digits))
                    .collect();
            }
            Tree::Factorial(inner) => {
                return inner
                    .ink_as(Level::Atom, true, digits)
                    .into_iter()
                    .chain([Ink::FactorialSign])
                    .collect();
            }
            Tree::Chain(first, rest) => return chain(first, rest, leads, digits),
            Tree::Polynomial(value, writer) => {
                return writer.written(value, digits == Digits::Shortened).ink_as(least, leads, digits);
            }
            Tree::Folded => Ink::Folded,
            Tree::Numeral(text) => Ink::Number(text.to_string()),
            Tree::Letter(letter) => Ink::Letter(*letter),
            Tree::Word(word) => Ink::Word(word),
            Tree::Ellipsis => Ink::Ellipsis,
            Tree::Cell(operand) => {
                Ink::Marked(operand.cell, operand.role, operand.value.ink_as(least, leads, digits))
            }
            Tree::Fraction(parts) => Ink::Fraction(parts.each_ref().map(|part| part.ink(digits))),
            Tree::Power(parts) => Ink::Power(script(parts)),
            Tree::Subscript(parts) => Ink::Subscript(script(parts)),
            Tree::Matrix(rows) => {
                Ink::Matrix(rows.each_ref().map(|row| row.iter().map(|entry| entry.ink(digits)).collect()))
            }
            Tree::SquareRoot(inner) => Ink::SquareRoot(inner.ink(digits)),
            Tree::Styled(style, inner) => Ink::Styled(*style, inner.ink(digits)),
            Tree::Fenced(fence, inner) => Ink::Fenced(*fence, inner.ink(digits)),
            Tree::Call(name, inner) => Ink::Call(name, inner.ink(digits)),
        };
        vec![single]
    }

    /// Roughly how many digits wide this is on screen.
    pub fn width(&self) -> usize {
        width(&self.ink(Digits::Shortened))
    }

    /// Its long numbers have this many digits between them. Far quicker than writing them out.
    pub fn long_digits(&self) -> usize {
        let total = std::cell::Cell::new(0);
        any(&self.ink(Digits::Shortened), &|ink| {
            if let Ink::Shortened { digits, .. } = ink {
                total.set(total.get() + digits);
            }
            false
        });
        total.get()
    }

    /// Whether it takes more than one line's height.
    pub fn is_tall(&self) -> bool {
        is_tall(&self.ink(Digits::Shortened))
    }

    /// Whether the screen leaves out some of its digits.
    pub fn is_shortened(&self) -> bool {
        any(&self.ink(Digits::Shortened), &|ink| matches!(ink, Ink::Shortened { .. } | Ink::Folded))
    }
}

fn chain(first: &Expr, rest: &[(Op, Expr)], leads: bool, digits: Digits) -> Vec<Ink> {
    let level = rest[0].0.level();
    let mut ink = first.ink_as(level, leads, digits);
    let is_folded = digits == Digits::Shortened && level == Level::Sum && rest.len() >= MOST_TERMS_SHOWN;
    for (position, (op, item)) in rest.iter().enumerate() {
        if is_folded && (TERMS_AT_EACH_END - 1..rest.len() - TERMS_AT_EACH_END).contains(&position) {
            if position + 1 == TERMS_AT_EACH_END {
                ink.extend([Ink::Infix(*op), Ink::Folded]);
            }
            continue;
        }
        let least = match op {
            Op::Minus => Level::Product,
            Op::Divided | Op::Slash | Op::Mod | Op::Div => Level::Power,
            _ => level,
        };
        let right = item.ink_as(least, level <= Level::Relation, digits);
        if *op == Op::Modulus {
            ink.push(Ink::Modulus(right));
            continue;
        }
        let beside_letter = [ink.last(), right.first()].into_iter().flatten().any(is_letter);
        // Two bracketed polynomials need no sign between them.
        let is_bracket = |ink: Option<&Ink>| matches!(ink, Some(Ink::Fenced(Fence::Round, inner)) if any(inner, &is_letter));
        let sign = if is_bracket(right.first()) && is_bracket(ink.last()) {
            Op::Beside
        } else if beside_letter {
            Op::Dot
        } else {
            Op::Times
        };
        ink.push(Ink::Infix(if *op == Op::Times { sign } else { *op }));
        ink.extend(right);
    }
    ink
}

fn is_letter(ink: &Ink) -> bool {
    match ink {
        Ink::Subscript([base, _]) | Ink::Power([base, _]) => base.iter().all(is_letter),
        Ink::Marked(_, _, inner) => inner.iter().any(is_letter),
        other => matches!(other, Ink::Letter(_)),
    }
}

fn number(n: &BigInt, digits: Digits) -> Ink {
    if digits == Digits::Shortened && n.bits() > 64 {
        let (head, count) = digits::leading(n.magnitude(), DIGITS_AT_EACH_END);
        if count as usize > MOST_DIGITS_SHOWN {
            let tail = digits::trailing(n.magnitude(), DIGITS_AT_EACH_END);
            let tail = format!("{tail:0>width$}", width = DIGITS_AT_EACH_END as usize);
            return Ink::Shortened { head: head.to_string(), tail, digits: count as usize };
        }
    }
    Ink::Number(n.magnitude().to_string())
}

pub(super) fn width(ink: &[Ink]) -> usize {
    let of = |ink: &Ink| match ink {
        Ink::Number(text) => text.chars().count(),
        Ink::Word(word) => word.len(),
        Ink::Shortened { .. } => MOST_DIGITS_SHOWN + 2,
        Ink::Letter(_) | Ink::FactorialSign | Ink::MinusSign => 1,
        Ink::Infix(Op::Beside) => 0,
        Ink::Infix(Op::Mod) => 5,
        Ink::Infix(_) | Ink::Ellipsis | Ink::Folded => 2,
        Ink::Modulus(inner) => width(inner) + 7,
        Ink::Matrix([top, bottom]) => {
            top.iter().zip(bottom).map(|(top, bottom)| width(top).max(width(bottom)) + 2).sum()
        }
        Ink::Fenced(_, inner) | Ink::SquareRoot(inner) => width(inner) + 2,
        Ink::Call(name, inner) => name.len() + width(inner) + 2,
        Ink::Fraction([top, bottom]) => width(top).max(width(bottom)) + 1,
        Ink::Power([base, script]) | Ink::Subscript([base, script]) => width(base) + width(script),
        Ink::Marked(_, _, inner) | Ink::Styled(_, inner) => width(inner),
    };
    ink.iter().map(of).sum()
}

pub(super) fn is_tall(ink: &[Ink]) -> bool {
    any(ink, &|ink| matches!(ink, Ink::Fraction(_) | Ink::Matrix(_)))
}

fn any(ink: &[Ink], test: &dyn Fn(&Ink) -> bool) -> bool {
    ink.iter().any(|ink| {
        test(ink)
            || match ink {
                Ink::Fenced(_, inner) | Ink::Call(_, inner) | Ink::Marked(_, _, inner) => any(inner, test),
                Ink::Modulus(inner) | Ink::SquareRoot(inner) | Ink::Styled(_, inner) => any(inner, test),
                Ink::Matrix(rows) => rows.iter().flatten().any(|entry| any(entry, test)),
                Ink::Fraction(parts) | Ink::Power(parts) | Ink::Subscript(parts) => {
                    parts.iter().any(|part| any(part, test))
                }
                _ => false,
            }
    })
}
