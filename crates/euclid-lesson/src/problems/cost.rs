//! What Euclid's algorithm costs on two numbers, beside the bounds on it.

use euclid_core::digits;
use euclid_core::sequences::fibonacci;
use num_bigint::BigInt;
use num_traits::Signed;

use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::limits::digits as length;
use crate::math::{Expr, Fence, Op, Prose, Role, say};
use crate::methods::{Method, Pair};
use crate::model::{Caption, Check, Column, ColumnKind, Conclusion, Grid, Offer, Pass, Table};
use crate::parse::Typed;
use crate::pictures::rectangle;
use crate::words::{speed as words, tables, topics};

const Q: usize = 2;
const OPERATIONS: usize = 3;
const TOTAL: usize = 4;

pub struct Cost {
    /// Neither is 0.
    pub numbers: [Typed<BigInt>; 2],
}

impl Question for Cost {
    fn statement(&self) -> Prose {
        say!(words::COST_STATEMENT, &self.numbers[0].written, &self.numbers[1].written)
    }

    fn default_method(&self) -> &'static str {
        "division"
    }

    fn offers(&self, method: &Method) -> bool {
        method.id == "division"
    }

    fn topic(&self) -> Option<&'static str> {
        Some(topics::SPEED)
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let [a, b] = self.numbers.each_ref().map(|number| number.value.abs());
            let (a, b) = if a < b { (b, a) } else { (a, b) };
            let pair = script.pair(a.clone(), b.clone()).await;
            let (n, mut totals, mut remainders) = (pair.divisions(), vec![0_i64], [a.clone(), b.clone()]);
            for (k, q) in pair.trace().quotients().iter().enumerate() {
                totals.push(totals[k] + length(&remainders[1]) as i64 * length(q) as i64);
                let [dividend, divisor] = &mut remainders;
                *dividend -= q * &*divisor;
                remainders.swap(0, 1);
                script.meter.pause(k as f64 / n as f64).await;
            }
            let operations = totals[n];
            let table = table(&pair, totals);
            let total = Expr::word(words::OPERATIONS).equals(table.grid.operand(
                n - 1,
                TOTAL,
                Role::Result,
                operations,
            ));
            script.push(table);
            script.reasons.push(say!(words::WHY_LAME));

            let [of_a, of_b, of_gcd] = [&a, &b, &remainders[0]].map(|number| length(number) as i64);
            let estimate = (Expr::from(2) * of_b * (Expr::from(of_a) - of_gcd + 1))
                .equals(2 * of_b * (of_a - of_gcd + 1));
            let answer = vec![Expr::word(words::DIVISIONS).equals(n), total.in_numbers()];
            let conclusion = Conclusion {
                caption: Caption::new(say!(words::COST_READING), [answer[0].clone(), total]),
                answer,
                verdict: say!(words::ESTIMATE, estimate),
                checks: bounds(&a, &b, n),
                offers: vec![Offer {
                    label: words::FIBONACCI_OFFER.to_owned(),
                    problem: say!("cost(fib({0}), fib({1}))", n + 2, n + 1),
                    step: None,
                }],
            };
            Ok(Solved::new(conclusion, move || Answer::Cost {
                steps: n.to_string(),
                operations: operations.to_string(),
            }))
        })
    }
}

fn bounds(a: &BigInt, b: &BigInt, n: usize) -> Vec<Check> {
    // ⌊4.8·log a⌋ = ⌊log(a²⁴)/5⌋, from both ends of what the leading digits allow.
    let (head, count) = digits::leading(a.magnitude(), 40);
    let cut = count.saturating_sub(40) as usize;
    let [low, high] =
        [0, u8::from(cut > 0)].map(|more| (length(&(&head + more).pow(24).into()) - 1 + 24 * cut) / 5 + 2);
    let lame = (Expr::numeral("4.8") * Expr::call("log10", [a.into()]) + 2).fenced(Fence::Floor);
    let simple = Expr::from(2) * Expr::call("log2", [a.into()]);
    let lines = vec![
        Expr::from(n).then(Op::AtMost, lame).then(if low == high { Op::Equals } else { Op::AtMost }, high),
        Expr::from(n)
            .then(Op::AtMost, simple.fenced(Fence::Ceiling) + 1)
            .equals((a * a - 1_u8).bits() as usize + 1),
    ];
    let at_least = |number: &BigInt, index: usize| {
        Expr::from(number).then(Op::AtLeast, fibonacci(index as u32)).equals(Expr::letter('F').at(index))
    };
    // The theorem is for unequal numbers.
    let theorem = (a != b)
        .then(|| Check { says: say!(words::LAME), lines: vec![at_least(a, n + 2), at_least(b, n + 1)] });
    theorem.into_iter().chain([Check { says: say!(words::BOUNDS), lines }]).collect()
}

fn table(pair: &Pair, totals: Vec<i64>) -> Table {
    let columns = [
        Column::new("a").named(tables::DIVIDEND),
        Column::new("b").named(tables::DIVISOR),
        Column::new("q").named(tables::QUOTIENT).kind(ColumnKind::Quotient),
        Column::new("operations").headed(Expr::word(words::OPERATIONS)),
        Column::new("total").headed(Expr::word(words::SO_FAR)),
    ];
    let (run, rows) = (pair.clone(), pair.divisions());
    let table = Table::new(Grid::new(0, columns), say!(words::COST_TITLE), rows, move |row| {
        let (grid, k) = (row.grid, row.index);
        let [a, b] = [(0, Role::First), (1, Role::Second)]
            .map(|(side, role)| grid.operand(k, side, role, run.remainder(k + side)));
        row.stage(say!(words::COST_ROW, &a, &b));
        row.label(0, a.in_numbers());
        row.label(1, b.in_numbers());
        run.divide(row, Q, k, &a, &b);
        let product = Expr::from(length(&run.trace().row(k + 1).r)) * length(&run.trace().quotients()[k]);
        let cost = row.work(OPERATIONS, totals[k + 1] - totals[k], product, say!(words::DIGIT_PRODUCT));
        let before =
            k.checked_sub(1).map_or(0.into(), |above| grid.operand(above, TOTAL, Role::First, totals[k]));
        row.work(TOTAL, totals[k + 1], before + cost, say!(words::RUNNING_TOTAL));
    });
    table
        .opens_with(0, Caption::new(say!(words::COST_TITLE), []))
        .pass(Pass::down(0..rows, 3))
        .widest_at(pair.widest_division())
        .pictured(rectangle::by_divisions(pair, 0, Q))
}
