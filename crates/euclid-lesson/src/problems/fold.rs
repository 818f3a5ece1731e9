//! The gcd of three or more numbers: fold from the left, then multiply the coefficients back through.
//!
//! Row i has gᵢ = sᵢ·gᵢ₋₁ + tᵢ·nᵢ. The last gcd uses gᵢ exactly mᵢ times, so nᵢ has coefficient mᵢ·tᵢ.

use std::rc::Rc;

use euclid_core::trace::Row;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::script::MOST_RUNS_SHOWN;
use super::{Question, Script, Solved, Solving, lcm};
use crate::answer::Answer;
use crate::error::Result;
use crate::limits;
use crate::math::{Expr, Op, Prose, Role, say};
use crate::methods::{Finds, Method};
use crate::model::{Caption, Check, Column, Conclusion, Grid, MOST_CHECKED, Pass, RowBuilder, Table};
use crate::parse::Typed;
use crate::words::problems::{gcd::FIND_GCD, several as words};

const N: usize = 0;
const G: usize = 1;
const S: usize = 2;
const T: usize = 3;
const M: usize = 4;
const C: usize = 5;

pub struct Fold {
    pub numbers: Vec<BigInt>,
    pub rows: Vec<Row<BigInt>>,
    multipliers: Vec<BigInt>,
    pub coefficients: Vec<BigInt>,
}

impl Fold {
    /// Also gives the gcd and each coefficient as they stand in the tables.
    pub async fn run(numbers: Vec<BigInt>, script: &mut Script) -> Result<(Rc<Self>, Expr, Vec<Expr>)> {
        let mut rows = vec![Row { r: numbers[0].abs(), s: BigInt::ZERO, t: numbers[0].signum() }];
        let mut last = None;
        for next in &numbers[1..] {
            let so_far = &rows[rows.len() - 1].r;
            let found = script.euclid(so_far, next, say!(words::PAIR, so_far, next.abs())).await?;
            rows.push(found.values);
            last = Some(found.cells);
        }
        let mut multipliers = vec![BigInt::one(); rows.len()];
        for index in (1..rows.len()).rev() {
            multipliers[index - 1] = &multipliers[index] * &rows[index].s;
            limits::DIGITS.check(limits::digits(&multipliers[index - 1]), &script.span)?;
        }
        limits::OUTPUT.check(multipliers.iter().map(limits::digits).sum(), &script.span)?;
        let coefficients = multipliers.iter().zip(&rows).map(|(m, row)| m * &row.t).collect();
        let fold = Rc::new(Self { numbers, rows, multipliers, coefficients });

        let plain: Vec<Expr> = fold.coefficients.iter().map(Expr::from).collect();
        let (gcd, cells) = match last {
            None => (fold.gcd().into(), plain),
            Some(Row { r, s, t }) if plain.len() == 2 => {
                (r, vec![if s.in_numbers() == plain[0] { s } else { plain[0].clone() }, t])
            }
            Some(_) => {
                if plain.len() > MOST_RUNS_SHOWN + 1 {
                    script.notes.push(say!(words::ONLY_SOME, MOST_RUNS_SHOWN));
                }
                let table = fold.table(script.tables.len());
                let gcd = table.grid.operand(plain.len() - 1, G, Role::Result, fold.gcd());
                let cells = plain
                    .into_iter()
                    .enumerate()
                    .map(|(row, value)| table.grid.operand(row, C, Role::First, value))
                    .collect();
                script.push(table);
                script.reasons.insert(0, say!(words::WHY));
                (gcd, cells)
            }
        };
        Ok((fold, gcd, cells))
    }

    pub fn gcd(&self) -> &BigInt {
        &self.rows[self.rows.len() - 1].r
    }

    fn table(self: &Rc<Self>, position: usize) -> Table {
        let columns = [
            Column::new("n").named(words::NUMBER),
            Column::new("g").named(words::SO_FAR),
            Column::new("s").named(words::OF_GCD),
            Column::new("t").named(words::OF_NUMBER),
            Column::new("m").named(words::USES),
            Column::new("c").named(words::COEFFICIENT),
        ];
        let (fold, rows) = (self.clone(), self.rows.len());
        Table::new(Grid::new(position, columns), say!(words::TITLE), rows, move |row| fold.write(row))
            .opens_with(1, Caption::new(say!(words::OPENING), []))
            .pass(Pass::down(1..rows, 3))
            .pass(Pass::up(0..rows, 2))
    }

    fn write(&self, row: &mut RowBuilder) {
        let (grid, index) = (row.grid, row.index);
        let (Row { r: g, s, t }, number) = (&self.rows[index], &self.numbers[index]);
        if index == 0 {
            [(N, number), (G, g), (T, t)]
                .into_iter()
                .for_each(|(column, value)| row.given(column, value, say!(words::FIRST)));
        } else {
            let so_far = grid.operand(index - 1, G, Role::First, &self.rows[index - 1].r);
            let n = grid.operand(index, N, Role::Second, number);
            let says = say!(words::TAKE_IN, &so_far, &n);
            row.stage(says.clone());
            row.label(N, number.into());
            let g = row.work(G, g, Expr::call("gcd", [so_far.clone(), number.into()]), says.clone());
            let own = |column, value: &BigInt| grid.operand(index, column, Role::Result, value);
            row.choose(S, s, g.equals(own(S, s) * &so_far + Expr::from(t) * &n), says.clone());
            let equation = g.equals(own(S, s) * so_far + own(T, t) * n);
            row.choose(T, t, equation.clone(), says);
            row.invariant(equation.in_numbers());
            row.summary(equation);
        }
        row.stage(say!(words::CLIMB));
        let (formula, says) = match self.rows.get(index + 1) {
            Some(below) => {
                let m = grid.operand(index + 1, M, Role::First, &self.multipliers[index + 1]);
                (m * grid.operand(index + 1, S, Role::Second, &below.s), words::MULTIPLIER)
            }
            None => (1.into(), words::LAST_MULTIPLIER),
        };
        let m = row.work(M, &self.multipliers[index], formula, say!(says));
        row.work(
            C,
            &self.coefficients[index],
            m * grid.operand(index, T, Role::Quotient, t),
            say!(words::CLIMB),
        );
    }
}

/// A list too long to read ends in dots.
pub fn listed(op: Op, items: impl IntoIterator<Item = Expr>) -> Expr {
    let shown = items.into_iter().take(MOST_CHECKED + 1).enumerate();
    Expr::joined(op, shown.map(|(at, item)| if at < MOST_CHECKED { item } else { Expr::ellipsis() }))
}

pub fn call_on(name: &'static str, numbers: &[Typed<BigInt>]) -> Expr {
    Expr::call(name, [listed(Op::Comma, numbers.iter().map(|number| number.written.clone()))])
}

pub struct Several {
    pub numbers: Vec<Typed<BigInt>>,
    pub extended: bool,
}

impl Question for Several {
    fn inputs(&self) -> (Vec<Expr>, Vec<Expr>) {
        let unknowns =
            (1..=self.numbers.len()).filter(|_| self.extended).map(|nth| Expr::letter('c').at(nth));
        (self.numbers.iter().map(|number| (&number.value).into()).collect(), unknowns.collect())
    }

    fn statement(&self) -> Prose {
        say!(if self.extended { words::FIND_COEFFICIENTS } else { FIND_GCD }, call_on("gcd", &self.numbers))
    }

    fn default_method(&self) -> &'static str {
        if self.extended { "forward" } else { "division" }
    }

    fn offers(&self, method: &Method) -> bool {
        method.finds >= Finds::Gcd
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let (fold, gcd, cells) =
                Fold::run(self.numbers.iter().map(|number| number.value.clone()).collect(), script).await?;
            let (g, numbers) = (fold.gcd(), &fold.numbers);
            let combination = gcd.equals(listed(Op::Plus, cells.iter().zip(numbers).map(|(c, n)| c * n)));
            let products =
                listed(Op::Plus, fold.coefficients.iter().zip(numbers).map(|(c, n)| (c * n).into()));
            let mut checks = vec![Check {
                says: say!(words::CHECK_COMBINATION),
                lines: vec![combination.in_numbers().equals(products)],
            }];
            if !g.is_zero() && !g.is_one() {
                checks.insert(0, Check::multiples(say!(words::CHECK_DIVIDES, g), numbers, g));
            }
            let mut answer = vec![call_on("gcd", &self.numbers).equals(g)];
            answer.extend(lcm::if_short(numbers).map(|lcm| call_on("lcm", &self.numbers).equals(lcm)));
            let conclusion = Conclusion {
                caption: match self.extended {
                    true => Caption::new(say!(words::READING), [combination]),
                    false => {
                        Caption::new(say!(words::READING_GCD), [call_on("gcd", &self.numbers).equals(gcd)])
                    }
                },
                answer,
                checks,
                ..Conclusion::default()
            };
            Ok(Solved::new(conclusion, move || Answer::gcd(fold.gcd(), &fold.coefficients)))
        })
    }
}
