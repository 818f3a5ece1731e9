//! The extended algorithm: a new row is the row two above minus q times the row above.

use euclid_core::trace::Row;

use super::division::quotient_of;
use super::{Pair, Working};
use crate::error::Result;
use crate::math::{Expr, Prose, Role, say};
use crate::model::{Caption, Column, ColumnKind, Grid, Pass, RowBuilder, Table};
use crate::pictures::rectangle;
use crate::words::tables::{self, forward as words};

const Q: usize = 1;
const R: usize = 2;
const S: usize = 3;
const T: usize = 4;

pub fn work(pair: &Pair, position: usize) -> Result<Working> {
    let columns = [
        Column::new("i").kind(ColumnKind::Index),
        Column::new("q").named(tables::QUOTIENT).kind(ColumnKind::Quotient),
        Column::new("r").named(tables::REMAINDER),
        Column::new("s").gloss(Expr::Word("") * &pair.a),
        Column::new("t").gloss(Expr::Word("") * &pair.b),
    ];
    let grid = Grid::new(position, columns).numbered_from(0);
    let combination = |row: &Row<Expr>| row.r.equals(&row.s * &pair.a + &row.t * &pair.b);

    let start =
        [(0, Role::First), (1, Role::Second)].map(|(index, role)| cells(pair, &grid, index, [role; 3]));
    let opening = Caption::new(say!(words::OPENING), start.iter().map(combination));
    let last = cells(pair, &grid, pair.divisions(), [Role::Result, Role::First, Role::Second]);
    let says = if pair.divisions() == 0 { say!(words::NOTHING_TO_DIVIDE) } else { say!(words::READING) };
    let reading = Caption::new(says, [combination(&last)]);

    let title = say!(tables::EVERY_ROW, combination(&Row { r: 'r'.into(), s: 's'.into(), t: 't'.into() }));
    let (rows, run) = (pair.divisions() + 2, pair.clone());
    let table = Table::new(grid, title, rows, move |row| write(&run, row))
        .opens_with(2, opening)
        .pass(Pass::down(2..rows, 4))
        .widest_at(pair.widest_division() + 2)
        .pictured(rectangle::by_divisions(pair, 2, Q));
    Ok(Working { tables: vec![table], reading, checks: vec![], finds_coefficients: true })
}

fn cells(pair: &Pair, grid: &Grid, index: usize, roles: [Role; 3]) -> Row<Expr> {
    let Row { r, s, t } = pair.row(index);
    Row {
        r: grid.operand(index, R, roles[0], r),
        s: grid.operand(index, S, roles[1], s),
        t: grid.operand(index, T, roles[2], t),
    }
}

fn write(pair: &Pair, row: &mut RowBuilder) {
    let (grid, index) = (row.grid, row.index);
    let Row { r, s, t } = pair.row(index);
    row.invariant(r.equals(&s * &pair.a + &t * &pair.b));
    if index < 2 {
        let start = || -> Prose { say!(words::STARTING_VALUE, &r) };
        row.given(S, s, start());
        row.given(T, t, start());
        row.given(R, r, say!([tables::FIRST_NUMBER, tables::SECOND_NUMBER][index]));
        return;
    }
    let older = cells(pair, grid, index - 2, [Role::First; 3]);
    let newer = cells(pair, grid, index - 1, [Role::Second; 3]);
    let quotient = pair.quotient(index - 2);
    let q = grid.operand(index, Q, Role::Quotient, &quotient);
    row.stage(say!(words::ROW, &older.r, &newer.r, &q));
    row.work(Q, quotient, quotient_of(&older.r, &newer.r), say!(tables::HOW_MANY_TIMES, &older.r, &newer.r));
    row.work(R, r, older.r - &q * newer.r, say!(tables::WHAT_IS_LEFT));
    row.work(S, s, older.s - &q * newer.s, say!(words::SAME_RULE, &q));
    row.work(T, t, older.t - &q * newer.t, say!(words::SAME_RULE, &q));
    if index == pair.divisions() + 1 {
        row.remark(say!(tables::REMAINDER_IS_ZERO));
    }
}
