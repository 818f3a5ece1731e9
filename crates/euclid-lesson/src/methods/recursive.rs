//! The recursive algorithm: calls go down until b = 0, and each hands its pair (x, y) back up.

use euclid_core::trace::Row;

use super::{Pair, Working, reasons};
use crate::error::Result;
use crate::math::{Expr, Role, say};
use crate::model::{Caption, Column, Family, Grid, Pass, RowBuilder, Table};
use crate::pictures::rectangle;
use crate::words::tables::{self, recursive as words};

const A: usize = 0;
const B: usize = 1;
const Q: usize = 2;
const D: usize = 3;
const X: usize = 4;
const Y: usize = 5;

pub fn work(pair: &Pair, position: usize) -> Result<Working> {
    let columns = [
        Column::new("a").of(Family::Remainders),
        Column::new("b").of(Family::Remainders),
        Column::new("q").of(Family::Quotients(0)),
        Column::new("d").of(Family::Remainders),
        Column::new("x").of(Family::Backward),
        Column::new("y").of(Family::Backward),
    ];
    let (grid, n) = (Grid::new(position, columns), pair.divisions());
    let start = [grid.operand(0, A, Role::First, &pair.a), grid.operand(0, B, Role::Second, &pair.b)];
    let opening = Caption::new(say!(words::OPENING, &start[0], &start[1]), []);
    let [x, y] = pair.coefficients_at(0);
    let found = Row {
        r: grid.operand(0, D, Role::Result, pair.remainder(n)),
        s: grid.operand(0, X, Role::First, x),
        t: grid.operand(0, Y, Role::Second, y),
    };
    let reading = Caption::new(say!(words::READING), [pair.combination(&found)]);

    let [a, b, d, x, y] = ['a', 'b', 'd', 'x', 'y'].map(Expr::letter);
    let run = pair.clone();
    let table =
        Table::new(grid, say!(words::TITLE, d.equals(x * a + y * b)), n + 1, move |row| write(&run, row))
            .opens_with(1, opening)
            .pass(Pass::down(0..n.min(1), 1))
            .pass(Pass::down(1..n.max(1), 3))
            .pass(Pass::down(n.max(1)..n + 1, 2))
            .pass(Pass::up(0..n + 1, 3))
            .widest_at(pair.widest_division())
            .pictured(rectangle::by_divisions(pair, 0, Q));
    let reasons = [reasons::for_gcd(pair), vec![say!(words::WHY)], reasons::for_coefficients(pair)].concat();
    Ok(Working { tables: vec![table], reading, reasons, found: Some(found), ..Working::default() })
}

fn write(pair: &Pair, row: &mut RowBuilder) {
    let (grid, k, n) = (row.grid, row.index, pair.divisions());
    let a = |k: usize| grid.operand(k, A, Role::First, pair.remainder(k));
    let b = |k: usize| grid.operand(k, B, Role::Second, pair.remainder(k + 1));
    let q = |k: usize| grid.operand(k, Q, Role::Quotient, pair.quotient(k));
    if k == 0 {
        row.given(A, &pair.a, say!(tables::FIRST_NUMBER));
        row.given(B, &pair.b, say!(tables::SECOND_NUMBER));
        if n > 0 {
            row.stage(say!(tables::division::FIRST_ROW, a(0), b(0)));
        }
    } else {
        row.stage(say!(words::CALL));
        row.work(A, pair.remainder(k), b(k - 1), say!(tables::division::COPY_DIVISOR));
        row.work(B, pair.remainder(k + 1), a(k - 1) - q(k - 1) * b(k - 1), say!(tables::WHAT_IS_LEFT));
    }
    if k < n {
        pair.divide(row, Q, k, &a(k), &b(k));
        row.reach(pair.reach(k));
    } else if n > 0 {
        row.reach(pair.reach(n - 1));
        row.remark(say!(words::BOTTOM));
    }

    let (gcd, [x, y]) = (pair.remainder(n), pair.coefficients_at(k));
    row.invariant(gcd.equals(&x * pair.remainder(k) + &y * pair.remainder(k + 1)));
    if k == n {
        row.stage(say!(words::BASE));
        row.work(D, gcd, a(k), say!(words::BASE));
        row.work(X, x, 1.into(), say!(words::BASE));
        row.work(Y, y, 0.into(), say!(words::BASE));
        return;
    }
    let [old_x, old_y] = pair.coefficients_at(k + 1);
    let (old_x, old_y) =
        (grid.operand(k + 1, X, Role::First, old_x), grid.operand(k + 1, Y, Role::Second, old_y));
    row.stage(say!(words::RETURN, q(k)));
    row.work(D, &gcd, grid.operand(k + 1, D, Role::Result, &gcd), say!(words::SAME_GCD));
    row.work(X, x, old_y.clone(), say!(words::NEW_X));
    row.work(Y, y, old_x - q(k) * old_y, say!(words::NEW_Y, q(k)));
}
