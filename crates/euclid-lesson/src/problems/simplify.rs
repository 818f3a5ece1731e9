//! A fraction in lowest terms, read from the closing row where the method has one.

use euclid_core::convergents::Fraction;
use num_traits::Signed;

use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::math::{Expr, Fence, Op, Prose, say};
use crate::methods::{Finds, Method};
use crate::model::{Caption, Check, Conclusion};
use crate::parse::Typed;
use crate::words::problems::{fraction as words, several};
use crate::words::topics;

pub struct Simplify {
    pub x: Typed<Fraction>,
}

impl Question for Simplify {
    fn statement(&self) -> Prose {
        say!(words::STATEMENT, &self.x.written)
    }

    fn offers(&self, method: &Method) -> bool {
        method.finds >= Finds::Gcd
    }

    fn topic(&self) -> Option<&'static str> {
        Some(topics::EUCLID)
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let Fraction { numerator: a, denominator: b } = &self.x.value;
            script.layout = script.layout.with_zero_row();
            let found = script.euclid(a, b, say!(several::PAIR, a.abs(), b)).await?;
            let (p, q) = (a / &found.values.r, b / &found.values.r);

            let (formulas, says) = match found.closing {
                Some(closing) => {
                    ([closing.t, closing.s].map(|cell| cell.fenced(Fence::Bars)), words::FROM_CLOSING_ROW)
                }
                None => {
                    ([a, b].map(|n| Expr::from(n.abs()).then(Op::Divided, &found.cells.r)), words::DIVIDE)
                }
            };
            let [for_top, for_bottom] = formulas;
            let mut steps = script.steps(say!(words::TITLE));
            let top = steps.add(Expr::word(words::NUMERATOR), for_top, p.abs(), say!(says));
            let size = top.over(steps.add(Expr::word(words::DENOMINATOR), for_bottom, &q, say!(says)));
            script.push(steps.table());

            let conclusion = Conclusion {
                caption: Caption::new(
                    say!(words::READING),
                    [self.x.written.equals(if p.is_negative() { -size } else { size })],
                ),
                answer: vec![
                    self.x.written.equals(Fraction { numerator: p.clone(), denominator: q.clone() }),
                ],
                checks: vec![Check {
                    says: say!(words::CHECK),
                    lines: vec![(Expr::from(a) * &q).equals(a * &q).equals(Expr::from(b) * &p)],
                }],
                ..Conclusion::default()
            };
            Ok(Solved::new(conclusion, move || Answer::Fraction {
                numerator: p.to_string(),
                denominator: q.to_string(),
            }))
        })
    }
}
