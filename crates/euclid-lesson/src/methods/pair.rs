//! Two numbers, with the extended algorithm already run on them. Every table is read off this one run.

use std::rc::Rc;

use euclid_core::integers::Integers;
use euclid_core::trace::{Row, Trace};
use num_bigint::BigInt;

use super::Layout;
use crate::error::{Error, ErrorKind, Span};
use crate::math::Expr;
use crate::model::Reach;
use crate::work::Meter;

#[derive(Clone)]
pub struct Pair {
    pub trace: Rc<Trace<Integers>>,
    pub a: Expr,
    pub b: Expr,
    /// Pictures measure lengths in this, a common divisor.
    pub unit: BigInt,
    pub layout: Layout,
    /// What to underline if a method does not suit these numbers.
    pub span: Span,
}

impl Pair {
    pub async fn run(a: BigInt, b: BigInt, span: &Span, meter: &Meter) -> Self {
        Self {
            a: (&a).into(),
            b: (&b).into(),
            unit: 1.into(),
            layout: Layout::default(),
            span: span.clone(),
            trace: Rc::new(meter.trace(a, b).await),
        }
    }

    pub fn divisions(&self) -> usize {
        self.trace.divisions()
    }

    pub fn quotient(&self, index: usize) -> Expr {
        (&self.trace.quotients()[index]).into()
    }

    pub fn row(&self, index: usize) -> Row<Expr> {
        self.trace.row(index).map(Expr::from)
    }

    pub fn remainder(&self, index: usize) -> Expr {
        self.row(index).r
    }

    pub fn backward(&self, k: usize) -> Expr {
        self.trace.backward(k).into()
    }

    /// (x, y) with x·rₖ + y·rₖ₊₁ = gcd.
    pub fn coefficients_at(&self, k: usize) -> [Expr; 2] {
        let (x, y) = (self.backward(k + 1), self.backward(k));
        if (self.divisions() - k).is_multiple_of(2) { [x, y.negated()] } else { [x.negated(), y] }
    }

    /// r = s·a + t·b
    pub fn combination(&self, row: &Row<Expr>) -> Expr {
        row.r.equals(&row.s * &self.a + &row.t * &self.b)
    }

    pub fn reach(&self, division: usize) -> Reach {
        (division, self.trace.quotients()[division].clone())
    }

    pub fn gcd(&self) -> Expr {
        Expr::call("gcd", [self.a.clone(), self.b.clone()])
    }

    pub fn has_zero(&self) -> bool {
        [&self.a, &self.b].contains(&&0.into())
    }

    /// The division with the longest quotient.
    pub fn widest_division(&self) -> usize {
        let quotients = self.trace.quotients();
        (0..quotients.len()).max_by_key(|&index| quotients[index].magnitude()).unwrap_or(0)
    }

    pub fn unsuited(&self, reason: &str, better_method: &'static str) -> Error {
        ErrorKind::Domain.at(&self.span, reason).better(better_method)
    }
}
