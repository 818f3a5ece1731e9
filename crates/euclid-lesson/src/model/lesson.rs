//! A whole lesson, and the steps through it.
//!
//! Step 0 shows the first table's starting rows. Then come its steps; then each later table's, after one
//! for its starting rows if it has any; and last, one step for the conclusion. Links count on this order.

use std::ops::Range;

use num_bigint::BigInt;
use num_integer::Integer;

use super::frame::Caption;
use super::table::Table;
use crate::math::{Expr, Prose};
use crate::pictures::Scene;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pace {
    #[default]
    Row,
    Cell,
}

/// How far the working has got. A cell shows when its own place is not after this one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    /// One past the last table means the conclusion.
    pub table: usize,
    pub tick: usize,
}

impl Place {
    /// The moves made in `table`, if it has begun.
    pub fn tick_in(self, table: usize) -> Option<usize> {
        (table <= self.table).then_some(if table < self.table { usize::MAX } else { self.tick })
    }
}

/// Working that a student could copy out to confirm the answer.
#[derive(Clone, Debug)]
pub struct Check {
    pub says: Prose,
    pub lines: Vec<Expr>,
}

impl Check {
    /// Each number, written as a multiple of `factor`, which is not 0.
    pub(crate) fn multiples<'a>(
        says: Prose,
        numbers: impl IntoIterator<Item = &'a BigInt>,
        factor: &BigInt,
    ) -> Self {
        Self {
            says,
            lines: numbers
                .into_iter()
                .take(MOST_CHECKED)
                .map(|n| Expr::from(n).equals(Expr::from(n / factor) * factor))
                .collect(),
        }
    }

    /// `left = q × divisor + r`, where `left` has the given value.
    pub(crate) fn division(left: Expr, value: &BigInt, divisor: &BigInt) -> Expr {
        let (quotient, remainder) = value.div_mod_floor(divisor);
        let left = if left == value.into() { left } else { left.equals(value) };
        left.equals(Expr::from(quotient) * divisor + remainder)
    }
}

/// A check on more numbers than this shows only the first of them.
pub const MOST_CHECKED: usize = 12;

#[derive(Clone, Debug, Default)]
pub struct Conclusion {
    /// Reads the result off the tables.
    pub caption: Caption,
    pub answer: Vec<Expr>,
    /// The part of the answer that is a sentence, such as that there is none.
    pub verdict: Prose,
    pub checks: Vec<Check>,
    pub offers: Vec<Offer>,
}

/// Another problem that follows from this one.
#[derive(Clone, Debug)]
pub struct Offer {
    pub label: String,
    /// As text, this is the problem. It is written out only if it is taken up.
    pub problem: Prose,
    /// The row-pace step at which to open it, to go on from where this one stopped.
    pub step: Option<usize>,
}

pub struct Lesson {
    /// What is special about these numbers.
    pub notes: Vec<Prose>,
    /// The first is the main one.
    pub tables: Vec<Table>,
    pub conclusion: Conclusion,
    /// Why it works, with these numbers.
    pub reasons: Vec<Prose>,
}

impl Table {
    fn opening_steps(&self) -> usize {
        usize::from(self.grid.table > 0 && self.given_rows > 0)
    }
}

impl Lesson {
    pub fn steps(&self, pace: Pace) -> usize {
        self.tables.iter().map(|table| table.opening_steps() + table.steps(pace)).sum::<usize>() + 1
    }

    /// The table that a step belongs to and its step within it; nothing for the conclusion.
    pub(super) fn locate(&self, pace: Pace, mut step: usize) -> Option<(&Table, usize)> {
        for table in &self.tables {
            let own = table.opening_steps() + table.steps(pace);
            if step <= own {
                return Some((table, step - table.opening_steps()));
            }
            step -= own;
        }
        None
    }

    pub fn end(&self) -> Place {
        Place { table: self.tables.len(), tick: 0 }
    }

    pub fn place(&self, pace: Pace, step: usize) -> Place {
        self.locate(pace, step).map_or(self.end(), |(table, step)| Place {
            table: table.grid.table,
            tick: table.visit(pace, step).map_or(0, |visit| visit.ticks.end),
        })
    }

    /// The last step that shows no more than `place` does.
    pub fn step_at(&self, pace: Pace, place: Place) -> usize {
        let done = |table: &Table| {
            Some(table.opening_steps() + table.steps_by(pace, place.tick_in(table.grid.table)?))
        };
        self.tables.iter().filter_map(done).sum::<usize>() + usize::from(place == self.end())
    }

    /// The row-pace steps that fill in `rows` of a table, each with its row.
    pub(crate) fn row_steps(&self, table: &Table, rows: &Range<usize>) -> Vec<(usize, usize)> {
        let opening = self.step_at(Pace::Row, Place { table: table.grid.table, tick: 0 });
        let row = |step| {
            table.visit(Pace::Row, step).map(|visit| visit.row).or((table.given_rows > 0).then_some(0))
        };
        let steps = (0..=table.steps(Pace::Row)).filter_map(|step| Some((opening + step, row(step)?)));
        steps.filter(|(_, row)| rows.contains(row)).collect()
    }

    /// The picture of the latest table that has begun and has one.
    pub fn scene(&self, place: Place, name: Option<&str>) -> Option<Scene> {
        let scene = |table: &Table| {
            table.scene(place.tick_in(table.grid.table)?, table.grid.table < place.table, name)
        };
        self.tables.iter().rev().find_map(scene)
    }

    pub fn has_picture(&self) -> bool {
        self.tables.iter().any(|table| !table.pictures.is_empty())
    }
}
