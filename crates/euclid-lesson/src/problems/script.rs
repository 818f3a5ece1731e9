//! Builds a lesson that runs Euclid as often as it needs, and works from the tables to an answer.
//!
//! A problem is solved by one piece of code, with or without tables, so its lesson and its answer agree.

use std::rc::Rc;

use euclid_core::integers::{Integers, restore_signs};
use euclid_core::trace::Row;
use euclid_core::xgcd;
use num_bigint::BigInt;
use num_traits::Signed;

use crate::answer::Answer;
use crate::error::{Result, Span};
use crate::math::{Expr, Prose};
use crate::methods::{Layout, Method, Pair, Run, Working};
use crate::model::{Conclusion, Lesson, Steps, Table};
use crate::work::Meter;

/// Later runs of Euclid in one lesson are used, but not shown.
pub const MOST_RUNS_SHOWN: usize = 6;

pub struct Script {
    /// With none, only the answer is wanted.
    pub method: Option<&'static Method>,
    pub layout: Layout,
    pub span: Span,
    pub meter: Meter,
    pub notes: Vec<Prose>,
    pub reasons: Vec<Prose>,
    pub tables: Vec<Table>,
    runs: usize,
}

pub struct Solved {
    /// Called only if the answer is wanted as text, since a long number is slow to write in decimal.
    pub answer: Box<dyn FnOnce() -> Answer>,
    pub conclusion: Conclusion,
}

impl Solved {
    pub fn new(conclusion: Conclusion, answer: impl FnOnce() -> Answer + 'static) -> Self {
        Self { answer: Box::new(answer), conclusion }
    }
}

/// A gcd with its coefficients.
pub struct Found {
    pub values: Row<BigInt>,
    /// The same, pointing to the table where they stand in it.
    pub cells: Row<Expr>,
    pub closing: Option<Row<Expr>>,
}

impl Script {
    pub fn new(method: Option<&'static Method>, layout: Layout, span: Span, meter: Meter) -> Self {
        Self {
            method,
            layout,
            span,
            meter,
            notes: Vec::new(),
            reasons: Vec::new(),
            tables: Vec::new(),
            runs: 0,
        }
    }

    pub fn shows_working(&self) -> bool {
        self.method.is_some() && self.runs < MOST_RUNS_SHOWN
    }

    pub async fn pair(&self, a: BigInt, b: BigInt) -> Pair {
        Pair::new(
            Run::Integers(Rc::new(self.meter.trace(Integers, a, b, BigInt::bits).await)),
            self.layout,
            self.span.clone(),
        )
    }

    /// Takes a method's tables and reasons into the lesson, and leaves the rest of its working.
    pub fn include(&mut self, working: &mut Working) {
        self.tables.append(&mut working.tables);
        if self.runs == 0 {
            self.reasons.append(&mut working.reasons);
        }
        self.runs += 1;
    }

    /// Runs the chosen method on |a| and |b|, under a heading. The coefficients are for a and b.
    pub async fn euclid(&mut self, a: &BigInt, b: &BigInt, heading: Prose) -> Result<Found> {
        let Some(method) = self.method.filter(|_| self.shows_working()) else {
            self.meter.pause(0.5).await;
            let (r, s, t) = xgcd(a, b);
            let values = Row { r, s, t };
            return Ok(Found { cells: values.clone().map(Expr::from), values, closing: None });
        };
        let pair = self.pair(a.abs(), b.abs()).await;
        let mut working = (method.work)(&pair, self.tables.len())?;
        let table = &mut working.tables[0];
        table.title = heading.clone().and(table.title.clone());
        table.opening.says = heading.and(table.opening.says.clone());
        self.include(&mut working);

        let values = restore_signs(pair.trace().gcd_row(), a, b);
        let plain = values.clone().map(Expr::from);
        let pick = |cell: Expr, value: Expr| if cell.in_numbers() == value { cell } else { value };
        let cells = match working.found {
            Some(found) => {
                Row { r: pick(found.r, plain.r), s: pick(found.s, plain.s), t: pick(found.t, plain.t) }
            }
            None => plain,
        };
        Ok(Found { values, cells, closing: working.closing })
    }

    pub fn steps(&self, title: Prose) -> Steps {
        Steps::new(self.tables.len(), title)
    }

    pub fn push(&mut self, table: Table) {
        if self.method.is_some() {
            self.tables.push(table);
        }
    }

    pub fn lesson(self, conclusion: Conclusion) -> Lesson {
        Lesson { notes: self.notes, tables: self.tables, conclusion, reasons: self.reasons }
    }
}
