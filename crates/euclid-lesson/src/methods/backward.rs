//! The backward recurrence (S. P. Glasby, 1999): remainders and quotients go down, then y climbs up.

use super::{Pair, Working, reasons};
use crate::error::Result;
use crate::math::{Expr, Role, say};
use crate::model::{Caption, Column, ColumnKind, Family, Grid, Pass, RowBuilder, Table};
use crate::pictures::rectangle;
use crate::words::errors;
use crate::words::tables::{self, backward as words};

const A: usize = 1;
const Q: usize = 2;
const Y: usize = 3;

pub fn work(pair: &Pair, position: usize) -> Result<Working> {
    if pair.has_zero() {
        return Err(pair.unsuited(errors::NOTHING_TO_CLIMB, "forward"));
    }
    let columns = [
        Column::new("k").kind(ColumnKind::Index),
        Column::new("a").named(tables::REMAINDER).of(Family::Remainders),
        Column::new("q").named(tables::QUOTIENT).of(Family::Quotients(1)),
        Column::new("y").of(Family::Backward),
    ];
    let (grid, n) = (Grid::new(position, columns).numbered_from(0), pair.divisions());
    let start = [grid.operand(0, A, Role::First, &pair.a), grid.operand(1, A, Role::Second, &pair.b)];
    let opening = Caption::new(say!(words::OPENING, &start[0], &start[1]), []);

    let with_a = grid.operand(1, Y, Role::First, pair.backward(1)) * &pair.a;
    let with_b = grid.operand(0, Y, Role::Second, pair.backward(0)) * &pair.b;
    let (rule, sum) =
        if n.is_multiple_of(2) { (words::EVEN, with_a - with_b) } else { (words::ODD, -with_a + with_b) };
    let gcd = grid.operand(n, A, Role::Result, pair.remainder(n));
    let reading = Caption {
        remark: say!(words::COST, n - 1, 2 * (n - 1)),
        ..Caption::new(say!(rule, n), [gcd.equals(sum)])
    };

    let run = pair.clone();
    let table = Table::new(grid, say!(words::TITLE), n + 1, move |row| write(&run, row))
        .opens_with(2, opening)
        .pass(Pass::down(1..2, 1))
        .pass(Pass::down(2..n + 1, 2))
        .pass(Pass::up(0..n + 1, 1))
        .widest_at(pair.widest_division() + 1)
        .pictured(rectangle::by_divisions(pair, 1, Q));
    let reasons = [reasons::for_gcd(pair), vec![say!(words::WHY)], reasons::for_coefficients(pair)].concat();
    Ok(Working { tables: vec![table], reading, reasons, ..Working::default() })
}

fn write(pair: &Pair, row: &mut RowBuilder) {
    let (grid, k, n) = (row.grid, row.index, pair.divisions());
    let a = |k: usize, role| grid.operand(k, A, role, pair.remainder(k));
    let q = |k: usize| grid.operand(k, Q, Role::Quotient, pair.quotient(k - 1));
    let y = |k: usize, role| grid.operand(k, Y, role, pair.backward(k));
    if k < 2 {
        row.given(A, pair.remainder(k), say!([tables::FIRST_NUMBER, tables::SECOND_NUMBER][k]));
    }
    if k > 0 {
        let (dividend, divisor) = (a(k - 1, Role::Second), a(k, Role::First));
        row.stage(if k == 1 {
            say!(tables::division::FIRST_ROW, &dividend, &divisor)
        } else {
            say!(words::DOWN, &dividend)
        });
        if k > 1 {
            row.work(
                A,
                pair.remainder(k),
                a(k - 2, Role::First) - q(k - 1) * &dividend,
                say!(tables::WHAT_IS_LEFT),
            );
        }
        pair.divide(row, Q, k - 1, &dividend, &divisor);
        row.reach(pair.reach(k - 1));
        if k == n {
            row.remark(say!(words::TURN));
        }
    }

    let (formula, says) = match n - k {
        0 => (Expr::from(0), say!(words::START_WITH_ZERO)),
        1 => (Expr::from(1), say!(words::THEN_ONE)),
        _ => (q(k + 1) * y(k + 1, Role::Second) + y(k + 2, Role::First), say!(words::UP)),
    };
    row.stage(says.clone());
    row.work(Y, pair.backward(k), formula, says);
    if k < n {
        let [x, y] = pair.coefficients_at(k);
        row.invariant(
            pair.remainder(n).equals((x * pair.remainder(k)).plus_multiple(&y, pair.remainder(k + 1))),
        );
    }
}
