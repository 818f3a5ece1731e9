//! The closest fraction with a bounded denominator.
//!
//! With Pₙ/Qₙ the last convergent that fits, it is that or the last intermediate fraction that fits,
//! (k·Pₙ + Pₙ₋₁)/(k·Qₙ + Qₙ₋₁). The second is closer exactly when xₙ₊₁ < 2k + Qₙ₋₁/Qₙ.

use std::rc::Rc;

use euclid_core::convergents::Fraction;
use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::expand::expand;
use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::error::{ErrorKind, Result};
use crate::math::{Expr, Op, Prose, Role, say};
use crate::methods::Method;
use crate::methods::convergents::{Convergents, P, Q, SEEDS, neighbours};
use crate::methods::expansions::Expansion;
use crate::model::{Caption, Check, Column, ColumnKind, Conclusion, Grid, Pass, Table};
use crate::parse::{Number, Typed};
use crate::words::fractions::approximation as words;
use crate::words::{errors, tables};

/// Only the last few intermediate fractions can win, and there may be very many.
const MOST_WEIGHED: usize = 5;

pub struct Approximation {
    pub x: Typed<Number>,
    pub bound: BigInt,
}

struct Choice {
    /// The last convergent that fits.
    n: usize,
    /// 0 if no intermediate fraction fits, or the number itself does.
    k: BigInt,
    intermediate_wins: bool,
}

fn intermediate(expansion: &Expansion, n: usize, k: &BigInt) -> Fraction {
    let (last, before) = (expansion.convergent(n + 2), expansion.convergent(n + 1));
    Fraction {
        numerator: k * last.numerator + before.numerator,
        denominator: k * last.denominator + before.denominator,
    }
}

impl Approximation {
    /// Nothing if more terms are needed. In a tie the smaller denominator wins.
    fn choose(&self, expansion: &Expansion) -> Option<Choice> {
        // Denominators grow, so the last that fits is found by halving; each has at least n/2 bits.
        let (mut n, mut beyond) = (0, expansion.known().min(2 * self.bound.bits() as usize + 2));
        while beyond > n + 1 {
            let middle = n.midpoint(beyond);
            if expansion.convergent(middle + 2).denominator <= self.bound {
                n = middle
            } else {
                beyond = middle
            }
        }
        if n + 1 >= expansion.known() {
            return expansion.ends_after(n + 1).then_some(Choice {
                n,
                k: BigInt::ZERO,
                intermediate_wins: false,
            });
        }
        let (q, earlier_q) =
            (expansion.convergent(n + 2).denominator, expansion.convergent(n + 1).denominator);
        let k = (&self.bound - &earlier_q) / &q;
        // 2k + Qₙ₋₁/Qₙ is [2k; qₙ, …, q₁], so the two can be compared term by term.
        let list = expansion.terms.list();
        let mut threshold = [2 * &k].into_iter().chain(list[1..=n].iter().rev().cloned()).collect::<Vec<_>>();
        if let [.., before, last] = &mut threshold[..]
            && *last == 1.into()
        {
            *before += 1;
            threshold.pop();
        }
        let tail = &list[n + 1..];
        let at = tail.iter().zip(&threshold).take_while(|(own, other)| own == other).count();
        // A list that has ended counts as having an infinite next term.
        let own_is_less = match (tail.get(at), threshold.get(at)) {
            (None, _) if !expansion.ends_after(list.len()) => return None,
            (None, None) => return Some(Choice { n, k, intermediate_wins: false }),
            (own, other) => own.is_some_and(|own| other.is_none_or(|other| own < other)),
        };
        Some(Choice { n, intermediate_wins: !k.is_zero() && own_is_less == at.is_multiple_of(2), k })
    }

    async fn decide(&self, script: &Script) -> Result<(Rc<Expansion>, Choice)> {
        let limit = self.x.value.limit_on_terms();
        let mut wanted = (self.bound.bits() as usize * 3 / 5 + 8).min(limit.most);
        loop {
            let expansion = expand(&self.x, Some(wanted), script).await?;
            match self.choose(&expansion) {
                Some(choice) => return Ok((expansion, choice)),
                None if expansion.known() < wanted => {
                    return Err(ErrorKind::Limit
                        .at(&self.x.span, errors::CANNOT_DECIDE)
                        .hint(errors::WRITE_IT_EXACTLY));
                }
                None if wanted == limit.most => {
                    return Err(limit.passed(&script.span).hint(errors::SMALLER_NUMBER));
                }
                None => wanted = (2 * wanted).min(limit.most),
            }
        }
    }
}

impl Question for Approximation {
    fn statement(&self) -> Prose {
        say!(words::STATEMENT, &self.x.written, &self.bound)
    }

    fn default_method(&self) -> &'static str {
        "convergents"
    }

    fn offers(&self, method: &Method) -> bool {
        method.id == "convergents"
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let (expansion, Choice { n, k, intermediate_wins }) = self.decide(script).await?;
            let is_exact = expansion.ends_after(n + 1);
            let mut working = Convergents::new(expansion.clone(), n + 2 - usize::from(is_exact)).work(0);
            let grid = working.tables[0].grid.clone();
            script.include(&mut working);
            script.reasons.insert(0, say!(words::WHY));

            let (convergent, other) = (expansion.convergent(n + 2), intermediate(&expansion, n, &k));
            let weighed = k.to_usize().map_or(MOST_WEIGHED, |count| count.min(MOST_WEIGHED));
            let (mut winner, mut place) = (convergent.clone(), (grid.clone(), n + SEEDS, P));
            if weighed > 0 {
                let table = weighing(grid, expansion.clone(), n, &k + 1 - weighed, weighed);
                if intermediate_wins {
                    (winner, place) = (other.clone(), (table.grid.clone(), weighed - 1, 1));
                }
                script.push(table);
            }
            let cell =
                |side: usize, value: &BigInt| place.0.operand(place.1, place.2 + side, Role::Result, value);
            let says = match (is_exact, weighed, intermediate_wins) {
                (true, ..) => words::EXACT,
                (_, 0, _) => words::NO_INTERMEDIATE,
                (.., true) => words::INTERMEDIATE_WINS,
                _ => words::CONVERGENT_WINS,
            };
            let near = if is_exact { Op::Equals } else { Op::Approximately };
            let check = match is_exact {
                true => Check {
                    says: say!(words::CHECK_EXACT),
                    lines: vec![Expr::from(&winner.denominator).then(Op::AtMost, &self.bound)],
                },
                false => {
                    let too_large = (Expr::from(&convergent.denominator) + &other.denominator)
                        .then(Op::Greater, &self.bound);
                    Check {
                        says: say!(words::CHECK),
                        lines: [neighbours(&convergent, &other).lines, vec![too_large]].concat(),
                    }
                }
            };
            let conclusion = Conclusion {
                caption: Caption::new(
                    say!(says),
                    [self
                        .x
                        .written
                        .clone()
                        .then(near, cell(0, &winner.numerator).over(cell(1, &winner.denominator)))],
                ),
                answer: vec![self.x.written.clone().then(near, winner.clone())],
                checks: vec![check],
                ..Conclusion::default()
            };
            Ok(Solved::new(conclusion, move || Answer::Fraction {
                numerator: winner.numerator.to_string(),
                denominator: winner.denominator.to_string(),
            }))
        })
    }
}

/// `rows` intermediate fractions after convergent n, from k = `first`.
fn weighing(convergents: Grid, expansion: Rc<Expansion>, n: usize, first: BigInt, rows: usize) -> Table {
    let columns = [
        Column::new("k").kind(ColumnKind::Quotient),
        Column::new("P"),
        Column::new("Q"),
        Column::new("error").headed(Expr::word(tables::ERROR)),
    ];
    let table = Table::new(Grid::new(1, columns), say!(words::TITLE), rows, move |row| {
        let k = &first + row.index;
        let (fraction, multiple) =
            (intermediate(&expansion, n, &k), row.grid.operand(row.index, 0, Role::Quotient, &k));
        row.stage(say!(words::ROW, &multiple));
        row.label(0, k.into());
        let [p, q] = [(P, &fraction.numerator), (Q, &fraction.denominator)].map(|(column, value)| {
            let [last, before] = [(n + 2, Role::Second), (n + 1, Role::First)].map(|(at, role)| {
                let Fraction { numerator, denominator } = expansion.convergent(at);
                convergents.operand(at, column, role, if column == P { numerator } else { denominator })
            });
            row.work(column - P + 1, value, &multiple * last + before, say!(words::ROW, &multiple))
        });
        row.work(3, expansion.difference(n, &fraction), &expansion.x - p.over(q), say!(words::ERROR));
    });
    table.pass(Pass::down(0..rows, 3))
}
