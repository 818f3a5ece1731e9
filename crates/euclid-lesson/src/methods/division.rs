//! Euclid by division: a = q·b + r, then (a, b) becomes (b, r).

use super::{Pair, Working, reasons};
use crate::error::Result;
use crate::math::{Expr, Op, Role, say};
use crate::model::{Caption, Column, Family, Grid, Pass, RowBuilder, Table};
use crate::pictures::rectangle;
use crate::words::tables::{self, division as words};

pub const A: usize = 0;
pub const B: usize = 1;
pub const Q: usize = 2;
pub const R: usize = 3;

pub fn work(pair: &Pair, position: usize) -> Result<Working> {
    let divisions = pair.divisions();
    let columns = [
        Column::new("a").named(tables::DIVIDEND).of(Family::Remainders),
        Column::new("b").named(tables::DIVISOR).of(Family::Remainders),
        Column::new("q").named(tables::QUOTIENT).of(Family::Quotients(0)),
        Column::new("r").named(tables::REMAINDER).of(Family::Remainders),
    ];
    let grid = Grid::new(position, columns);
    let start = [grid.operand(0, A, Role::First, &pair.a), grid.operand(0, B, Role::Second, &pair.b)];
    let opening = Caption::new(say!(words::OPENING, &start[0], &start[1]), []);
    let reading = match divisions.checked_sub(1) {
        Some(last) => {
            let divisor = grid.operand(last, B, Role::Result, pair.remainder(divisions));
            Caption::new(say!(words::READING), [pair.gcd().equals(divisor)])
        }
        None => Caption::new(say!(words::NOTHING_TO_DIVIDE), [pair.gcd().equals(&start[0])]),
    };

    let [a, b, q, r] = ['a', 'b', 'q', 'r'].map(Expr::letter);
    let bounds = match pair.writer() {
        None => Expr::from(0).then(Op::AtMost, &r).then(Op::Less, &b),
        Some(_) => Expr::call("deg", [r.clone()]).then(Op::Less, Expr::call("deg", [b.clone()])),
    };
    let title = say!(words::TITLE, a.equals(q * b + r), bounds);
    let rows = pair.clone();
    let table = Table::new(grid, title, divisions.max(1), move |row| write(&rows, row))
        .opens_with(1, opening)
        .seeds(usize::from(divisions == 0))
        .pass(Pass::down(0..divisions.min(1), 2))
        .pass(Pass::down(1..divisions.max(1), 4))
        .widest_at(pair.widest_division())
        .pictured(rectangle::by_divisions(pair, 0, Q));
    Ok(Working { tables: vec![table], reading, reasons: reasons::for_gcd(pair), ..Working::default() })
}

fn write(pair: &Pair, row: &mut RowBuilder) {
    let (grid, index) = (row.grid, row.index);
    let (dividend, divisor) = (pair.remainder(index), pair.remainder(index + 1));
    let a = grid.operand(index, A, Role::First, &dividend);
    let b = grid.operand(index, B, Role::Second, &divisor);
    if index == 0 {
        row.given(A, dividend, say!(tables::FIRST_NUMBER));
        row.given(B, divisor, say!(tables::SECOND_NUMBER));
        if pair.divisions() == 0 {
            return;
        }
        row.stage(say!(words::FIRST_ROW, &a, &b));
    } else {
        row.stage(say!(words::LATER_ROW, &a, &b));
        row.work(A, &dividend, grid.operand(index - 1, B, Role::First, &dividend), say!(words::COPY_DIVISOR));
        row.work(
            B,
            &divisor,
            grid.operand(index - 1, R, Role::Second, &divisor),
            say!(words::COPY_REMAINDER),
        );
    }
    let q = pair.divide(row, Q, index, &a, &b);
    let r = row.work(R, pair.remainder(index + 2), &a - &q * &b, say!(tables::WHAT_IS_LEFT));
    let equation = a.equals(q * b + r);
    row.invariant(equation.in_numbers());
    row.summary(equation);
    row.reach(pair.reach(index));
    if index + 1 == pair.divisions() {
        row.remark(say!(tables::REMAINDER_IS_ZERO));
    }
}
