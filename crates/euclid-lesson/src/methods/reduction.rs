//! The table that shrinks the coefficient of a·x ≡ c (mod n) until it divides n.

use euclid_core::reduction::Reduced;
use num_bigint::BigInt;

use crate::math::{Expr, Fence, Role, say};
use crate::model::{Caption, Column, ColumnKind, Grid, Pass, Table};
use crate::words::tables::{self, reduction as words};

const M: usize = 0;
const A: usize = 1;
const C: usize = 2;

/// Also gives the last row's coefficient and right side, as cells.
pub fn table(position: usize, rows: Vec<Reduced>, unknown: &Expr, modulus: &BigInt) -> (Table, [Expr; 2]) {
    let columns = [
        Column::new("m").named(tables::MULTIPLIER).kind(ColumnKind::Quotient),
        Column::new("a").named(tables::COEFFICIENT),
        Column::new("c").named(tables::RIGHT_SIDE),
    ];
    let (grid, count, n) = (Grid::new(position, columns), rows.len(), Expr::from(modulus));
    let cells = |grid: &Grid, index: usize, row: &Reduced| {
        [grid.operand(index, A, Role::First, &row.a), grid.operand(index, C, Role::Second, &row.c)]
    };
    let congruence = {
        let (unknown, n) = (unknown.clone(), n.clone());
        move |[a, c]: [Expr; 2]| (a * &unknown).congruent(c, &n)
    };
    let last = cells(&grid, count - 1, &rows[count - 1]);
    let opening = Caption::new(say!(words::OPENING, &n), [congruence(cells(&grid, 0, &rows[0]))]);
    let title = say!(words::TITLE, congruence(['a'.into(), 'c'.into()]));

    let table = Table::new(grid, title, count, move |row| {
        let Reduced { multiplier, a, c } = &rows[row.index];
        let Some(above) = row.index.checked_sub(1) else {
            row.given(A, a, say!(words::GIVEN));
            return row.given(C, c, say!(words::GIVEN));
        };
        let [old_a, old_c] = cells(row.grid, above, &rows[above]);
        row.stage(say!(words::ROW, &old_a, &n));
        let m = row.work(
            M,
            multiplier,
            n.over(&old_a).fenced(Fence::Floor) + 1,
            say!(words::LEAST_MULTIPLE, &old_a, &n),
        );
        let a = row.work(A, a, &m * old_a - &n, say!(words::NEW_COEFFICIENT));
        let c = row.work(C, c, (m * old_c).modulo(&n), say!(words::NEW_RIGHT_SIDE));
        row.remark(say!(
            if row.index + 1 == count { words::DIVIDES } else { words::NOW },
            congruence([a, c]),
            &n
        ));
    });
    (table.opens_with(1, opening).pass(Pass::down(1..count, 3)), last)
}
