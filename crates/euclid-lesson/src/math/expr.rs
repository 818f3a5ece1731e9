//! The expression tree that every value, formula and check is made of.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use euclid_core::convergents::Fraction;
use euclid_core::polynomials::Polynomial;
use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::polynomial::Writer;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CellId {
    pub table: usize,
    pub row: usize,
    pub column: usize,
}

impl CellId {
    /// Reads what `Display` writes.
    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.split('-').map(|part| part.parse().ok());
        Some(Self { table: parts.next()??, row: parts.next()??, column: parts.next()?? })
    }
}

impl fmt::Display for CellId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{}-{}", self.table, self.row, self.column)
    }
}

/// The part that a cell plays in a formula, which decides its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    First,
    Second,
    Quotient,
    Result,
}

impl Role {
    pub fn class(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::Second => "second",
            Self::Quotient => "quotient",
            Self::Result => "result",
        }
    }
}

/// A cell, as a formula mentions it.
#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub cell: CellId,
    pub role: Role,
    pub symbol: Expr,
    pub value: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    Comma,
    Semicolon,
    Equals,
    Approximately,
    Congruent,
    NotCongruent,
    /// The "(mod n)" that closes a congruence.
    Modulus,
    Less,
    Greater,
    AtLeast,
    AtMost,
    Plus,
    Minus,
    Xor,
    Times,
    /// The multiplication sign beside a letter, where × would look like x.
    Dot,
    /// No sign at all, as in 4x.
    Beside,
    /// The remainder of a division.
    Mod,
    /// The quotient of a division of polynomials.
    Div,
    ShiftLeft,
    Divided,
    /// A fraction on one line.
    Slash,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fence {
    Round,
    Square,
    Floor,
    Bars,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Under a bar.
    Repeating,
    /// Picked out as certain, or as special.
    Strong,
    StruckOut,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Integer(Arc<BigInt>),
    /// A number as it was typed, such as 3.14 or 0x53.
    Numeral(Arc<str>),
    Letter(char),
    /// Upright text, such as a function's name.
    Word(&'static str),
    Ellipsis,
    /// Dots that stand for terms which are known, but are too many to show.
    Folded,
    Cell(Arc<Operand>),
    Negative(Arc<Expr>),
    /// Operators of one precedence, read from the left.
    Chain(Arc<Expr>, Vec<(Op, Expr)>),
    Fraction(Arc<[Expr; 2]>),
    Power(Arc<[Expr; 2]>),
    Subscript(Arc<[Expr; 2]>),
    Factorial(Arc<Expr>),
    Fenced(Fence, Arc<Expr>),
    Call(&'static str, Arc<Expr>),
    /// Written out only when it is shown, and then perhaps only at its ends.
    Polynomial(Arc<Polynomial>, Arc<Writer>),
    SquareRoot(Arc<Expr>),
    Styled(Style, Arc<Expr>),
    /// Two rows.
    Matrix(Arc<[Vec<Expr>; 2]>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    List,
    Relation,
    Sum,
    Product,
    Power,
    Atom,
}

impl Op {
    pub(super) fn level(self) -> Level {
        match self {
            Self::Comma | Self::Semicolon => Level::List,
            Self::Equals | Self::Approximately | Self::Congruent | Self::NotCongruent | Self::Modulus => {
                Level::Relation
            }
            Self::Less | Self::Greater | Self::AtMost | Self::AtLeast => Level::Relation,
            Self::Plus | Self::Minus | Self::Xor => Level::Sum,
            Self::Times
            | Self::Dot
            | Self::Beside
            | Self::Mod
            | Self::Div
            | Self::ShiftLeft
            | Self::Divided
            | Self::Slash => Level::Product,
        }
    }
}

impl Expr {
    pub const UNKNOWN: Expr = Expr::Word("?");

    pub fn then(self, op: Op, right: impl Into<Expr>) -> Expr {
        match self {
            Self::Chain(first, mut rest) if rest[0].0.level() == op.level() => {
                rest.push((op, right.into()));
                Self::Chain(first, rest)
            }
            left => Self::Chain(Arc::new(left), vec![(op, right.into())]),
        }
    }

    pub fn equals(&self, right: impl Into<Expr>) -> Expr {
        self.clone().then(Op::Equals, right)
    }

    pub fn over(&self, denominator: impl Into<Expr>) -> Expr {
        Self::Fraction(Arc::new([self.clone(), denominator.into()]))
    }

    pub fn power(&self, exponent: impl Into<Expr>) -> Expr {
        Self::Power(Arc::new([self.clone(), exponent.into()]))
    }

    pub fn at(&self, subscript: impl Into<Expr>) -> Expr {
        Self::Subscript(Arc::new([self.clone(), subscript.into()]))
    }

    pub fn congruent(&self, right: impl Into<Expr>, modulus: impl Into<Expr>) -> Expr {
        self.clone().then(Op::Congruent, right).then(Op::Modulus, modulus)
    }

    pub fn modulo(&self, modulus: impl Into<Expr>) -> Expr {
        self.clone().then(Op::Mod, modulus)
    }

    /// The opposite value, with no double sign.
    pub fn negated(&self) -> Expr {
        match self {
            Self::Integer(n) => (-&**n).into(),
            Self::Polynomial(value, writer) => writer.expr(writer.ring.negated(value)),
            Self::Negative(inner) => (**inner).clone(),
            other => -other.clone(),
        }
    }

    /// The value without its sign.
    pub fn size(&self) -> Expr {
        if self.is_negative() { self.negated() } else { self.clone() }
    }

    /// `self + coefficient × factor`, as it is written by hand: a negative coefficient is subtracted.
    pub fn plus_multiple(self, coefficient: &Expr, factor: impl Into<Expr>) -> Expr {
        self.then(if coefficient.is_negative() { Op::Minus } else { Op::Plus }, coefficient.size() * factor)
    }

    /// A sum such as 3 − 4x + y, with no 1x and no + −. A term with no letter is a constant.
    pub fn linear(terms: impl IntoIterator<Item = (Expr, Option<Expr>)>) -> Expr {
        let add = |sum: Option<Expr>, (coefficient, letter): (Expr, Option<Expr>)| {
            let term = match letter {
                Some(letter) if coefficient.size() == 1.into() => letter,
                Some(letter) => coefficient.size().then(Op::Beside, letter),
                None => coefficient.size(),
            };
            Some(match (sum, coefficient.is_negative()) {
                (None, false) => term,
                (None, true) => -term,
                (Some(sum), false) => sum + term,
                (Some(sum), true) => sum - term,
            })
        };
        terms.into_iter().fold(None, add).unwrap_or(0.into())
    }

    pub fn root(&self) -> Expr {
        Self::SquareRoot(Arc::new(self.clone()))
    }

    pub fn styled(self, style: Style) -> Expr {
        Self::Styled(style, Arc::new(self))
    }

    pub fn matrix(rows: [Vec<Expr>; 2]) -> Expr {
        Self::Matrix(Arc::new(rows))
    }

    pub fn fenced(self, fence: Fence) -> Expr {
        Self::Fenced(fence, Arc::new(self))
    }

    pub fn joined(op: Op, items: impl IntoIterator<Item = Expr>) -> Expr {
        items.into_iter().reduce(|chain, item| chain.then(op, item)).unwrap_or(Self::Word(""))
    }

    pub fn call(name: &'static str, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        Self::Call(name, Arc::new(Self::joined(Op::Comma, arguments)))
    }

    /// The same formula with each cell replaced.
    pub fn map_operands(&self, replace: &mut dyn FnMut(&Operand) -> Expr) -> Expr {
        let mut one = |inner: &Expr| inner.map_operands(replace);
        match self {
            Self::Cell(operand) => replace(operand),
            Self::Negative(inner) => Self::Negative(one(inner).into()),
            Self::SquareRoot(inner) => Self::SquareRoot(one(inner).into()),
            Self::Styled(style, inner) => Self::Styled(*style, one(inner).into()),
            Self::Factorial(inner) => Self::Factorial(one(inner).into()),
            Self::Fenced(fence, inner) => Self::Fenced(*fence, one(inner).into()),
            Self::Call(name, inner) => Self::Call(name, one(inner).into()),
            Self::Matrix(rows) => {
                Self::Matrix(rows.each_ref().map(|row| row.iter().map(&mut one).collect()).into())
            }
            Self::Chain(first, rest) => {
                Self::Chain(one(first).into(), rest.iter().map(|(op, item)| (*op, one(item))).collect())
            }
            Self::Fraction(parts) => Self::Fraction(parts.each_ref().map(one).into()),
            Self::Power(parts) => Self::Power(parts.each_ref().map(one).into()),
            Self::Subscript(parts) => Self::Subscript(parts.each_ref().map(one).into()),
            Self::Polynomial(..)
            | Self::Integer(_)
            | Self::Numeral(_)
            | Self::Letter(_)
            | Self::Word(_)
            | Self::Folded
            | Self::Ellipsis => self.clone(),
        }
    }

    /// The cells mentioned, in reading order.
    pub fn operands(&self) -> Vec<Operand> {
        let mut found = Vec::new();
        self.map_operands(&mut |operand| {
            found.push(operand.clone());
            Self::Ellipsis
        });
        found
    }

    /// With the cells' names for their values: s₁ − q₃·s₂.
    pub fn in_symbols(&self) -> Expr {
        self.map_operands(&mut |operand| operand.symbol.clone())
    }

    /// With values that no longer point to their cells.
    pub fn in_numbers(&self) -> Expr {
        self.map_operands(&mut |operand| operand.value.in_numbers())
    }

    pub(super) fn level(&self) -> Level {
        match self {
            Self::Cell(operand) => operand.value.level(),
            Self::Polynomial(value, writer) => writer.outline(value).level(),
            Self::Styled(Style::Strong, inner) => inner.level(),
            Self::Chain(_, rest) => rest[0].0.level(),
            Self::Negative(_) => Level::Product,
            Self::Integer(n) if n.is_negative() => Level::Product,
            Self::Fraction(_) | Self::Power(_) | Self::Factorial(_) => Level::Power,
            _ => Level::Atom,
        }
    }

    pub(crate) fn is_negative(&self) -> bool {
        match self {
            Self::Cell(operand) => operand.value.is_negative(),
            Self::Integer(n) => n.is_negative(),
            Self::Polynomial(value, writer) => writer.outline(value).is_negative(),
            other => matches!(other, Self::Negative(_)),
        }
    }
}

impl From<BigInt> for Expr {
    fn from(n: BigInt) -> Self {
        Self::Integer(Arc::new(n))
    }
}

macro_rules! from_integers {
    ($($kind:ty),*) => {$(
        impl From<$kind> for Expr {
            fn from(n: $kind) -> Self {
                BigInt::from(n).into()
            }
        }
    )*};
}
from_integers!(i32, i64, usize);

impl From<&BigInt> for Expr {
    fn from(n: &BigInt) -> Self {
        n.clone().into()
    }
}

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Self {
        expr.clone()
    }
}

impl From<char> for Expr {
    fn from(letter: char) -> Self {
        Self::Letter(letter)
    }
}

impl From<Operand> for Expr {
    fn from(operand: Operand) -> Self {
        Self::Cell(Arc::new(operand))
    }
}

/// With the sign in front, and no denominator of 1.
impl From<Fraction> for Expr {
    fn from(Fraction { numerator, denominator }: Fraction) -> Self {
        match (denominator.is_one(), numerator.is_negative()) {
            (true, _) => numerator.into(),
            (false, true) => -Expr::from(-numerator).over(denominator),
            (false, false) => Expr::from(numerator).over(denominator),
        }
    }
}

impl Neg for Expr {
    type Output = Expr;
    fn neg(self) -> Expr {
        Self::Negative(Arc::new(self))
    }
}

/// `a - q * b` writes the formula down; it computes nothing.
macro_rules! operators {
    ($($name:ident $method:ident $op:ident),*) => {$(
        impl<T: Into<Expr>> $name<T> for Expr {
            type Output = Expr;
            fn $method(self, right: T) -> Expr {
                self.then(Op::$op, right)
            }
        }
        impl<T: Into<Expr>> $name<T> for &Expr {
            type Output = Expr;
            fn $method(self, right: T) -> Expr {
                self.clone().then(Op::$op, right)
            }
        }
    )*};
}
operators!(Add add Plus, Sub sub Minus, Mul mul Times);
