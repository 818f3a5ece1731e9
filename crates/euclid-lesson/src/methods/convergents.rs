//! The continued fraction of a/b, and its convergents by their recurrence.

use euclid_core::convergents::{Expansion, Fraction};
use num_bigint::BigInt;

use super::{Pair, Working, reasons};
use crate::error::Result;
use crate::math::{Expr, Fence, Op, Role, say};
use crate::model::{Caption, Check, Column, ColumnKind, Family, Grid, Pass, RowBuilder, Table};
use crate::pictures::rectangle;
use crate::words::errors;
use crate::words::tables::{self, convergents as words};

const X: usize = 1;
const TERM: usize = 2;
const P: usize = 3;
const Q: usize = 4;
const ERROR: usize = 5;
const SEEDS: usize = 2;
/// A longer list of terms shows only its ends.
const MOST_TERMS_SHOWN: usize = 40;

pub fn work(pair: &Pair, position: usize) -> Result<Working> {
    if pair.divisions() == 0 {
        return Err(pair.unsuited(errors::NO_FRACTION, "forward"));
    }
    Ok(Convergents::new(pair, pair.divisions()).work(position))
}

/// [q₀; q₁, q₂, …], from term `n` of `count`.
pub fn bracket_notation(count: usize, is_cut_short: bool, term: impl Fn(usize) -> Expr) -> Expr {
    let shown = |n: usize| count <= MOST_TERMS_SHOWN || n < MOST_TERMS_SHOWN / 2 || n + 3 >= count;
    let item = |n: usize| if shown(n) { Some(term(n)) } else { shown(n - 1).then_some(Expr::Ellipsis) };
    let later = (1..count).filter_map(item).chain(is_cut_short.then_some(Expr::Ellipsis));
    let separator = |position| if position == 0 { Op::Semicolon } else { Op::Comma };
    later
        .enumerate()
        .fold(term(0), |list, (position, item)| list.then(separator(position), item))
        .fenced(Fence::Square)
}

#[derive(Clone)]
pub struct Convergents {
    pair: Pair,
    terms: usize,
    gcd: BigInt,
    /// a/b in lowest terms.
    x: Fraction,
}

impl Convergents {
    /// `terms` is at least 1, and at most the number of divisions.
    pub fn new(pair: &Pair, terms: usize) -> Self {
        let gcd = pair.trace.gcd_row().r;
        let x = Expansion::new(&pair.trace, &gcd).complete_quotient(0);
        Self { pair: Pair { unit: gcd.clone(), ..pair.clone() }, terms, gcd, x }
    }

    fn expansion(&self) -> Expansion<'_> {
        Expansion::new(&self.pair.trace, &self.gcd)
    }

    fn is_cut_short(&self) -> bool {
        self.terms < self.pair.divisions()
    }

    pub fn work(self, position: usize) -> Working {
        let columns = [
            Column::new("n").kind(ColumnKind::Index),
            Column::new("x"),
            Column::new("q").named(tables::TERM).of(Family::Quotients(SEEDS)),
            Column::new("P").of(Family::OfSecond),
            Column::new("Q").of(Family::OfFirst),
            Column::new("error")
                .headed(Expr::Word(tables::ERROR))
                .gloss(Expr::Letter('x').at(0) - Expr::Letter('P').then(Op::Slash, 'Q')),
        ];
        let grid = Grid::new(position, columns).numbered_from(-(SEEDS as i64));
        let x = grid.operand(SEEDS, X, Role::First, self.x.clone());
        let opening = Caption::new(say!(words::OPENING), [grid.symbol(SEEDS, X).equals(x)]);

        let term = |n: usize| grid.operand(n + SEEDS, TERM, Role::Quotient, self.pair.quotient(n));
        let list = bracket_notation(self.terms, self.is_cut_short(), term);
        let says = if self.is_cut_short() { say!(words::READING_CUT_SHORT) } else { say!(words::READING) };
        let reading = Caption::new(says, [Expr::from(self.x.clone()).equals(list)]);

        let (checks, reasons) = (vec![self.check()], reasons::for_convergents(&self.pair));
        let (rows, widest) = (self.terms + SEEDS, self.pair.widest_division() + SEEDS);
        let picture = rectangle::by_divisions(&self.pair, SEEDS, TERM);
        let title = say!(words::TITLE, Expr::Letter('P').then(Op::Slash, 'Q'));
        let table = Table::new(grid, title, rows, move |row| self.write(row))
            .opens_with(SEEDS + 1, opening)
            .seeds(SEEDS)
            .pass(Pass::down(SEEDS..SEEDS + 1, 4))
            .pass(Pass::down(SEEDS + 1..rows, 5))
            .widest_at(widest)
            .pictured(picture);
        Working { tables: vec![table], reading, checks, reasons, ..Working::default() }
    }

    fn check(&self) -> Check {
        let Fraction { numerator: p, denominator: q } = self.expansion().convergent(self.terms + SEEDS - 1);
        let Pair { a, b, .. } = &self.pair;
        let convergent = Expr::from(&p).over(&q);
        let (left, right) = (&q * self.pair.trace.row(0).r, &p * self.pair.trace.row(1).r);
        if self.is_cut_short() {
            let difference = (a * &q - b * &p).equals(left - right);
            let error = (Expr::from(self.x.clone()) - convergent)
                .equals(self.expansion().error(&self.x, self.terms - 1));
            return Check { says: say!(words::CHECK_CUT_SHORT), lines: vec![difference, error] };
        }
        Check { says: say!(words::CHECK, convergent), lines: vec![(a * q).equals(left).equals(b * p)] }
    }

    fn write(&self, row: &mut RowBuilder) {
        let (grid, index, expansion) = (row.grid, row.index, self.expansion());
        let convergent = |index: usize| {
            let Fraction { numerator, denominator } = expansion.convergent(index);
            [(P, Expr::from(numerator)), (Q, Expr::from(denominator))]
        };
        let Some(n) = index.checked_sub(SEEDS) else {
            return convergent(index)
                .into_iter()
                .for_each(|(column, seed)| row.given(column, seed, say!(words::SEED)));
        };

        let complete_quotient = Expr::from(expansion.complete_quotient(n));
        let x = grid.operand(index, X, Role::First, &complete_quotient);
        if n == 0 {
            row.given(X, complete_quotient, say!(words::THE_NUMBER));
            row.stage(say!(words::FIRST_ROW));
        } else {
            row.stage(say!(words::LATER_ROW));
            let previous = grid.operand(index - 1, X, Role::First, expansion.complete_quotient(n - 1));
            let term = grid.operand(index - 1, TERM, Role::Second, self.pair.quotient(n - 1));
            let left_over = (previous - term).fenced(Fence::Round);
            row.work(
                X,
                complete_quotient,
                Expr::from(1).then(Op::Divided, left_over),
                say!(words::TURN_OVER),
            );
        }
        let term = row.work(TERM, self.pair.quotient(n), x.fenced(Fence::Floor), say!(words::WHOLE_PART));

        let [older, newer, now] = [index - 2, index - 1, index].map(convergent);
        let [p, q] = [0, 1].map(|side| {
            let (column, value) = &now[side];
            let formula = &term * grid.operand(index - 1, *column, Role::Second, &newer[side].1)
                + grid.operand(index - 2, *column, Role::First, &older[side].1);
            row.work(*column, value, formula, say!(words::RECURRENCE, &term))
        });
        let error = Expr::from(self.x.clone()) - p.over(q);
        row.work(ERROR, expansion.error(&self.x, n), error, say!(words::HOW_FAR));

        let determinant = &now[0].1 * &newer[1].1 - &now[1].1 * &newer[0].1;
        row.invariant(determinant.equals(if n.is_multiple_of(2) { -1 } else { 1 }));
        row.reach(self.pair.reach(n));
        if n + 1 == self.pair.divisions() {
            row.remark(say!(words::NOTHING_LEFT));
        }
    }
}
