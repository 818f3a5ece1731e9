//! The continuant K(x₀, …, xₙ₋₁), by its recurrence and by Euler's rule.

use euclid_core::continuant::terms;

use super::fold::listed;
use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::math::{Expr, Op, Prose, Role, Style, say};
use crate::methods::Method;
use crate::model::{Caption, Check, Column, ColumnKind, Conclusion, Grid, Pass, Table};
use crate::order::sorted_by;
use crate::words::fractions::continuant as words;
use crate::words::tables;

const K: usize = 1;
const COUNT: usize = 2;

pub struct Continuant {
    pub variables: usize,
}

fn x(index: usize) -> Expr {
    Expr::letter('x').at(index)
}

fn monomial(term: u32, op: Op, x: &dyn Fn(usize) -> Expr) -> Expr {
    if term == 0 { 1.into() } else { Expr::joined(op, (0..32).filter(|at| term >> at & 1 == 1).map(x)) }
}

/// In falling degree, and within a degree with the earliest variables first.
fn sorted_terms(variables: usize) -> Vec<u32> {
    sorted_by(terms(variables as u32), |term| {
        !(u64::from(term.count_ones()) << 32 | u64::from(term.reverse_bits()))
    })
}

fn polynomial(variables: usize, op: Op) -> Expr {
    let letters: Vec<_> = (0..variables).map(x).collect();
    let monomial = |term| monomial(term, op, &|at| letters[at].clone());
    Expr::joined(Op::Plus, sorted_terms(variables).into_iter().map(monomial))
}

fn call(items: impl IntoIterator<Item = Expr>) -> Expr {
    Expr::call("K", [listed(Op::Comma, items)])
}

impl Question for Continuant {
    fn statement(&self) -> Prose {
        say!(words::STATEMENT, call((0..self.variables).map(x)))
    }

    fn default_method(&self) -> &'static str {
        "recurrence"
    }

    fn offers(&self, method: &Method) -> bool {
        method.id == "recurrence"
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let n = self.variables;
            let mut polynomials = Vec::new();
            for variables in 0..=n {
                script.meter.pause(variables as f64 / (n + 1) as f64).await;
                polynomials.push(polynomial(variables, Op::Beside));
            }
            let (last, recurrence) = (polynomials[n].clone(), recurrence(polynomials));
            let result = call((0..n).map(x)).equals(recurrence.grid.operand(n, K, Role::Result, last));
            script.push(recurrence);
            script.push(euler(n));
            script.reasons = reasons();
            let count = terms(n as u32).len();
            let ones = call(vec![1.into(); n]).equals(Expr::letter('F').at(n + 1)).equals(count);
            let sum = (n > 1).then(|| {
                Expr::from(count).equals(Expr::from(terms(n as u32 - 1).len()) + terms(n as u32 - 2).len())
            });
            let conclusion = Conclusion {
                answer: vec![result.in_numbers()],
                caption: Caption::new(say!(words::READING), [result]),
                checks: vec![Check {
                    says: say!(words::CHECK),
                    lines: [ones].into_iter().chain(sum).collect(),
                }],
                ..Conclusion::default()
            };
            Ok(Solved::new(conclusion, move || Answer::Continuant {
                polynomial: polynomial(n, Op::Times).text().replace('_', ""),
            }))
        })
    }
}

fn recurrence(polynomials: Vec<Expr>) -> Table {
    let variables = polynomials.len() - 1;
    let columns = [
        Column::new("n").kind(ColumnKind::Index),
        Column::new("K"),
        Column::new("terms").headed(Expr::word(words::TERMS)),
    ];
    let table =
        Table::new(Grid::new(0, columns).numbered_from(0), say!(words::TITLE), variables + 1, move |row| {
            let (grid, n) = (row.grid, row.index);
            let k = |n: usize, role| grid.operand(n, K, role, &polynomials[n]);
            let count = |n: usize, role| grid.operand(n, COUNT, role, terms(n as u32).len());
            if n < 2 {
                row.given(K, &polynomials[n], say!(words::OPENING));
                return row.given(COUNT, 1, say!(words::OPENING));
            }
            row.stage(say!(words::ROW, x(n - 1)));
            row.work(
                K,
                &polynomials[n],
                x(n - 1) * k(n - 1, Role::Second) + k(n - 2, Role::First),
                say!(words::ROW, x(n - 1)),
            );
            row.work(
                COUNT,
                terms(n as u32).len(),
                count(n - 1, Role::Second) + count(n - 2, Role::First),
                say!(words::COUNT),
            );
        });
    let given = (variables + 1).min(2);
    table.opens_with(given, Caption::new(say!(words::OPENING), [])).pass(Pass::down(given..variables + 1, 2))
}

fn euler(variables: usize) -> Table {
    let columns = [
        Column::new("working").kind(ColumnKind::Label).headed(Expr::word(tables::WORKING)),
        Column::new("term").headed(Expr::word(tables::TERM)),
    ];
    let terms = sorted_terms(variables);
    let rows = terms.len();
    let table = Table::new(Grid::new(1, columns), say!(words::EULER_TITLE), rows, move |row| {
        let (term, mut factors, mut at) = (terms[row.index], Vec::new(), 0);
        while at < variables {
            let is_kept = term >> at & 1 == 1;
            factors.push(if is_kept {
                x(at)
            } else {
                x(at).then(Op::Beside, x(at + 1)).styled(Style::StruckOut)
            });
            at += if is_kept { 1 } else { 2 };
        }
        let product = if factors.is_empty() { 1.into() } else { Expr::joined(Op::Dot, factors) };
        row.stage(say!(words::STRIKE));
        row.label(0, product.equals(Expr::word("")));
        row.work(1, monomial(term, Op::Beside, &x), product, say!(words::STRIKE));
    });
    table.pass(Pass::down(0..rows, 1))
}

fn reasons() -> Vec<Prose> {
    let (q, n, i) = (Expr::letter('q'), Expr::letter('n'), Expr::letter('i'));
    let from = |first: i32, last: &Expr| Expr::call("K", [q.at(first), Expr::ellipsis(), q.at(last)]);
    let coefficient = |letter: char, power: Expr, first| {
        Expr::letter(letter)
            .at(&i)
            .equals(Expr::from(-1).power(power).then(Op::Beside, from(first, &(&i - 2))))
    };
    vec![
        say!(words::EULER),
        say!(
            words::CONVERGENTS,
            Expr::letter('P').at(&n).equals(from(0, &n)),
            Expr::letter('Q').at(&n).equals(from(1, &n))
        ),
        say!(words::BEZOUT, coefficient('s', i.clone(), 1), coefficient('t', &i + 1, 0)),
    ]
}
