//! A continued fraction's terms, and its convergents by their recurrence.

use std::rc::Rc;

use euclid_core::convergents::Fraction;
use euclid_core::terms::{Bounds, Proved};
use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::expansions::{Expansion, Kind};
use super::{Pair, Working, reasons};
use crate::error::Result;
use crate::limits;
use crate::math::{Expr, Fence, Op, Prose, Role, Style, decimal, say};
use crate::model::{Caption, Check, Column, ColumnKind, Family, Grid, Pass, Picture, RowBuilder, Table};
use crate::pictures::rectangle::Sides;
use crate::pictures::{error_plot, intervals, nested};
use crate::words::fractions::convergents as words;
use crate::words::{errors, reasons::CONVERGENTS_CLOSE_IN, tables};

const X: usize = 1;
const TERM: usize = 2;
pub const P: usize = 3;
pub const Q: usize = 4;
pub const ERROR: usize = 5;
pub const SEEDS: usize = 2;
/// A longer list of terms shows only its ends.
const MOST_TERMS_SHOWN: usize = 40;

pub fn work(pair: &Pair, position: usize) -> Result<Working> {
    if pair.divisions() == 0 {
        return Err(pair.unsuited(errors::NO_FRACTION, "forward"));
    }
    Ok(Convergents::new(Expansion::rational(pair), pair.divisions()).work(position))
}

/// [q₀; q₁, q₂, …], with a bar from term `period_starts` on if that is one of the `count`.
pub fn bracket_notation(
    count: usize,
    period_starts: usize,
    goes_on: bool,
    term: impl Fn(usize) -> Expr,
) -> Expr {
    let shown = |n: usize| {
        count <= MOST_TERMS_SHOWN || n < MOST_TERMS_SHOWN / 2 || n + 3 >= count || n == period_starts
    };
    let item = |n: usize| if shown(n) { Some(term(n)) } else { shown(n - 1).then_some(Expr::ellipsis()) };
    let period = (period_starts < count)
        .then(|| Expr::joined(Op::Comma, (period_starts..count).filter_map(item)).styled(Style::Repeating));
    let mut items = (0..period_starts.min(count))
        .filter_map(item)
        .chain(period)
        .chain(goes_on.then_some(Expr::ellipsis()));
    let first = items.next().unwrap_or(Expr::ellipsis());
    let separator = |position| if position == 0 { Op::Semicolon } else { Op::Comma };
    items
        .enumerate()
        .fold(first, |list, (position, item)| list.then(separator(position), item))
        .fenced(Fence::Square)
}

/// The columns for a term, P and Q.
pub fn recurrence_columns() -> [Column; 3] {
    [
        Column::new("q").named(tables::TERM).of(Family::Quotients(SEEDS)),
        Column::new("P").of(Family::OfSecond),
        Column::new("Q").of(Family::OfFirst),
    ]
}

/// Writes P and Q, in `column` and the next, and returns them. With no term, they are seeds.
pub fn write_recurrence(
    row: &mut RowBuilder,
    column: usize,
    term: Option<&Expr>,
    convergent: &dyn Fn(usize) -> Fraction,
) -> [Expr; 2] {
    let (grid, index) = (row.grid, row.index);
    let parts = |index: usize| {
        let Fraction { numerator, denominator } = convergent(index);
        [numerator, denominator].map(Expr::from)
    };
    let Some(term) = term else {
        (0..2).for_each(|side| row.given(column + side, &parts(index)[side], say!(words::SEED)));
        return parts(index);
    };
    let [older, newer, now] = [index - 2, index - 1, index].map(parts);
    row.invariant((&now[0] * &newer[1] - &now[1] * &newer[0]).equals(if index.is_multiple_of(2) {
        -1
    } else {
        1
    }));
    let matrix = |left: &[Expr; 2], right: &[Expr; 2]| {
        Expr::matrix([0, 1].map(|side| vec![left[side].clone(), right[side].clone()]))
    };
    let factor = matrix(&[term.in_numbers(), 1.into()], &[1.into(), 0.into()]);
    row.invariant(matrix(&newer, &older).then(Op::Beside, factor).equals(matrix(&now, &newer)));
    [0, 1].map(|side| {
        let above = |back: usize, role, value: &Expr| grid.operand(index - back, column + side, role, value);
        let formula = term * above(1, Role::Second, &newer[side]) + above(2, Role::First, &older[side]);
        row.work(column + side, &now[side], formula, say!(words::RECURRENCE, term))
    })
}

#[derive(Clone)]
pub struct Convergents {
    expansion: Rc<Expansion>,
    terms: usize,
    /// The number's own decimal, without its sign, if it is of a size to be worth showing.
    digits: Option<(i64, String)>,
}

impl Convergents {
    /// `terms` is at least 1, and they are all known.
    pub fn new(expansion: Rc<Expansion>, terms: usize) -> Self {
        let places =
            (2 * limits::digits(&expansion.convergent(terms.min(24) + 1).denominator) as i64).clamp(4, 8);
        let ends = match &expansion.kind {
            Kind::Rational(_, x) => [x.size(), x.size()],
            _ => expansion.terms.complete_quotient(0).map(|end| end.size()),
        };
        let proved =
            (expansion.terms.list()[0].bits() < 20).then(|| Bounds { ends, exponent: 0 }.to_places(places));
        let padded = |proved: Proved| decimal(&Proved { is_exact: false, ..proved }).replace('…', "");
        Self {
            digits: proved.filter(|proved| proved.exponent < 0).map(|proved| (places, padded(proved))),
            expansion,
            terms,
        }
    }

    /// The terms that are shown, in brackets. The period is marked once it has all been seen.
    pub fn list(&self, term: impl Fn(usize) -> Expr) -> Expr {
        match self.expansion.period.filter(|(start, length)| start + length <= self.terms) {
            Some((start, length)) => bracket_notation(start + length, start, false, term),
            None => bracket_notation(self.terms, usize::MAX, !self.expansion.ends_after(self.terms), term),
        }
    }

    pub fn work(self, position: usize) -> Working {
        let expansion = self.expansion.clone();
        let error = Column::new("error")
            .headed(Expr::word(tables::ERROR))
            .gloss(Expr::letter('x').at(0) - Expr::letter('P').then(Op::Slash, 'Q'));
        let mut columns = vec![Column::new("n").kind(ColumnKind::Index), Column::new("x")];
        columns.extend(recurrence_columns().into_iter().chain([error]));
        columns.extend(
            self.digits.as_ref().map(|_| Column::new("decimal").headed(Expr::word(words::DECIMAL)).extra()),
        );
        columns.extend(
            expansion
                .pell(0)
                .map(|(d, _)| Column::new("pell").headed(pell_side(d, 'P'.into(), 'Q'.into())).extra()),
        );
        let moves = columns.len() - 1;
        let grid = Grid::new(position, columns).numbered_from(-(SEEDS as i64));
        let x = grid.operand(SEEDS, X, Role::First, &expansion.x);
        let opening = Caption::new(say!(words::OPENING), [grid.symbol(SEEDS, X).equals(x)]);

        let list = self.list(|n| grid.operand(n + SEEDS, TERM, Role::Quotient, &expansion.terms.list()[n]));
        let says = match expansion.period {
            Some((start, length)) if start + length <= self.terms => {
                let x = |n: usize| Expr::letter('x').at(n);
                say!(
                    words::READING_PERIOD,
                    x(start + length).equals(expansion.complete_quotient(start)),
                    x(start)
                )
            }
            _ if expansion.ends_after(self.terms) => say!(words::READING),
            _ => say!(words::READING_CUT_SHORT),
        };
        let reading = Caption::new(says, [expansion.x.equals(list)]);
        let mut reasons = if let Kind::Rational(pair, _) = &expansion.kind {
            reasons::for_convergents(pair)
        } else {
            Vec::new()
        };
        reasons.push(say!(CONVERGENTS_CLOSE_IN));

        let (checks, pictures, rows) = (self.checks(), self.pictures(), self.terms + SEEDS);
        let shown = &expansion.terms.list()[..self.terms];
        let widest = (0..self.terms).max_by_key(|n| shown[*n].magnitude()).unwrap_or(0) + SEEDS;
        let table =
            Table::new(grid, say!(words::TITLE, Expr::letter('P').then(Op::Slash, 'Q')), rows, move |row| {
                self.write(row)
            })
            .opens_with(SEEDS + 1, opening)
            .seeds(SEEDS)
            .pass(Pass::down(SEEDS..SEEDS + 1, moves - 1))
            .pass(Pass::down(SEEDS + 1..rows, moves))
            .widest_at(widest)
            .pictured(pictures);
        Working { tables: vec![table], reading, checks, reasons, ..Working::default() }
    }

    fn pictures(&self) -> Vec<Picture> {
        let (expansion, terms) = (&self.expansion, self.expansion.terms.list());
        let sides = match &expansion.kind {
            Kind::Rational(pair, _) => Sides::of(pair),
            _ => {
                let name = Some(expansion.x.label())
                    .filter(|name| name.len() < 16 && !terms[0].is_negative())
                    .unwrap_or_default();
                Sides {
                    quotients: terms.clone(),
                    label: Rc::new(move |side| {
                        [name.clone(), "1".into(), String::new()][side.min(2)].clone()
                    }),
                }
            }
        };
        let is_complete = expansion.ends_after(terms.len());
        let others = [
            nested::picture(terms.clone(), is_complete, TERM),
            intervals::picture(expansion.clone(), Q),
            error_plot::picture(terms.clone(), is_complete, ERROR),
        ];
        let [nested, intervals, errors] = others.map(Some);
        [nested, sides.picture(SEEDS, TERM, false), intervals, errors].into_iter().flatten().collect()
    }

    fn checks(&self) -> Vec<Check> {
        let [before, last] = [self.terms, self.terms + 1].map(|row| self.expansion.convergent(row));
        let Kind::Rational(pair, _) = &self.expansion.kind else { return vec![neighbours(&last, &before)] };
        if !self.expansion.ends_after(self.terms) {
            return vec![neighbours(&last, &before)];
        }
        let (Pair { a, b, .. }, Fraction { numerator: p, denominator: q }) = (pair, last);
        let cross = (a * &q).equals(&q * pair.trace().row(0).r).equals(b * &p);
        let (with_a, with_b) = (a * before.denominator, b * before.numerator);
        let bezout = if self.terms.is_multiple_of(2) { with_a - with_b } else { with_b - with_a };
        vec![
            Check { says: say!(words::CHECK, Expr::from(p).over(q)), lines: vec![cross] },
            Check { says: say!(words::CHECK_BEZOUT), lines: vec![bezout.equals(&pair.unit)] },
        ]
    }

    fn write(&self, row: &mut RowBuilder) {
        let (grid, index, expansion) = (row.grid, row.index, &*self.expansion);
        let Some(n) = index.checked_sub(SEEDS) else {
            write_recurrence(row, P, None, &|row| expansion.convergent(row));
            return;
        };
        let (terms, complete_quotient) = (expansion.terms.list(), expansion.complete_quotient(n));
        let x = grid.operand(index, X, Role::First, &complete_quotient);
        if n == 0 {
            row.given(X, complete_quotient, say!(words::THE_NUMBER));
            row.stage(say!(words::FIRST_ROW));
        } else {
            row.stage(say!(words::LATER_ROW));
            let previous = grid.operand(index - 1, X, Role::First, expansion.complete_quotient(n - 1));
            let left_over =
                (previous - grid.operand(index - 1, TERM, Role::Second, &terms[n - 1])).fenced(Fence::Round);
            let result = row.work(
                X,
                complete_quotient,
                Expr::from(1).then(Op::Divided, left_over),
                say!(words::TURN_OVER),
            );
            expansion.rationalising(n).into_iter().for_each(|working| row.detail(X, working.equals(&result)));
        }
        let term = row.work(TERM, &terms[n], x.fenced(Fence::Floor), say!(words::WHOLE_PART));
        let [p, q] = write_recurrence(row, P, Some(&term), &|row| expansion.convergent(row));
        row.work(ERROR, expansion.error(n), &expansion.x - p.over(&q), say!(words::HOW_FAR));
        let mut column = ERROR;
        if let Some((places, digits)) = &self.digits {
            column += 1;
            row.work(
                column,
                marked_decimal(&expansion.convergent(index), *places, digits),
                p.over(&q),
                say!(words::AS_DECIMAL),
            );
        }
        let mut remark = say!(if expansion.ends_after(n + 1) {
            words::NOTHING_LEFT
        } else if n.is_multiple_of(2) {
            words::BELOW
        } else {
            words::ABOVE
        });
        if let Some((d, value)) = expansion.pell(n) {
            let is_unit = value.magnitude().is_one();
            let shown = if is_unit { Expr::from(&value).styled(Style::Strong) } else { (&value).into() };
            row.work(column + 1, shown, pell_side(d, p, q), say!(words::PELL));
            remark = if is_unit {
                say!(words::SOLVES_PELL, pell_side(d, 'P'.into(), 'Q'.into()).equals(value))
            } else {
                remark
            };
        }
        row.remark(remark.and(match expansion.period {
            Some((start, length)) if n + 1 == start + length => {
                say!(words::PERIOD_ENDS, Expr::letter('x').at(start))
            }
            _ => Prose::default(),
        }));
        row.reach((n, terms[n].clone()));
    }
}

pub fn pell_side(d: &BigInt, p: Expr, q: Expr) -> Expr {
    p.power(2) - Expr::from(d) * q.power(2)
}

pub fn neighbours(one: &Fraction, other: &Fraction) -> Check {
    let cross =
        Expr::from(&one.numerator) * &other.denominator - Expr::from(&one.denominator) * &other.numerator;
    let line = cross.equals(&one.numerator * &other.denominator - &one.denominator * &other.numerator);
    Check { says: say!(words::CHECK_NEIGHBOURS), lines: vec![line] }
}

/// A convergent in decimals, with the digits that agree with the number's own marked.
fn marked_decimal(convergent: &Fraction, places: i64, right: &str) -> Expr {
    let text = decimal(&Bounds::exactly(convergent.size()).to_places(places));
    let point = |text: &str| text.find('.').unwrap_or(text.len());
    let comparable = if point(&text) == point(right) { right } else { "" };
    let agreeing = text.bytes().zip(comparable.bytes()).take_while(|(own, right)| own == right).count();
    let (good, rest) = text.split_at(agreeing);
    let numeral = |part: &str| (!part.is_empty()).then(|| Expr::numeral(part));
    let size = Expr::joined(
        Op::Beside,
        numeral(good).map(|good| good.styled(Style::Strong)).into_iter().chain(numeral(rest)),
    );
    if convergent.numerator.is_negative() { -size } else { size }
}
