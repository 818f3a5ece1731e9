//! The gcd of two integers, with Bézout's coefficients.

use euclid_core::integers::restore_signs;
use euclid_core::trace::Row;
use euclid_core::xgcd;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::answer::Answer;
use crate::error::{Result, Span};
use crate::math::{Expr, Op, Prose, say};
use crate::methods::{Method, Pair, Working};
use crate::model::{Check, Conclusion, Lesson};
use crate::parse::Typed;
use crate::words::problems::gcd as words;
use crate::work::Meter;

pub struct Gcd {
    pub a: Typed<BigInt>,
    pub b: Typed<BigInt>,
    /// Whether the coefficients were asked for.
    pub extended: bool,
}

impl Gcd {
    pub fn statement(&self) -> Prose {
        let (a, b) = (&self.a.written, &self.b.written);
        let gcd = Expr::call("gcd", [a.clone(), b.clone()]);
        match self.extended {
            true => say!(words::FIND_COEFFICIENTS, (a * 's' + b * 't').equals(gcd)),
            false => say!(words::FIND_GCD, gcd),
        }
    }

    pub fn answer(&self) -> Answer {
        let (gcd, s, t) = xgcd(&self.a.value, &self.b.value);
        Answer::Gcd { gcd: gcd.to_string(), coefficients: vec![s.to_string(), t.to_string()] }
    }

    pub async fn lesson(&self, method: &Method, span: &Span, meter: &Meter) -> Result<Lesson> {
        let (a, b) = (&self.a.value, &self.b.value);
        let pair = Pair::run(a.abs(), b.abs(), span, meter).await;
        let Working { tables, reading: mut caption, checks, finds_coefficients } = (method.work)(&pair, 0)?;

        let Row { r: g, s, t } = restore_signs(pair.trace.gcd_row(), a, b);
        let combination = Expr::from(&s) * a + Expr::from(&t) * b;
        let mut answer = vec![Expr::call("gcd", [a.into(), b.into()]).equals(&g)];
        if self.extended {
            answer.push(Expr::Letter('s').equals(&s).then(Op::Comma, Expr::Letter('t').equals(&t)));
        }
        caption.remark = match (a.is_negative() || b.is_negative(), finds_coefficients) {
            _ if g.is_zero() => say!(words::BOTH_ZERO),
            (true, true) => say!(words::RESTORE_SIGNS, Expr::from(&g).equals(&combination)),
            (true, false) => say!(words::SIGNS_DO_NOT_MATTER, &answer[0]),
            (false, _) => caption.remark,
        };

        let worked_out = Expr::from(&g).equals(combination).equals(Expr::from(&s * a) + &t * b);
        let says =
            if finds_coefficients { words::CHECK_COMBINATION } else { words::CHECK_BORROWED_COMBINATION };
        let mut all_checks = checks;
        if !g.is_zero() {
            let multiple = |n: &BigInt| Expr::from(n).equals(Expr::from(n / &g) * &g);
            if !g.is_one() {
                all_checks.push(Check {
                    says: say!(words::CHECK_DIVIDES, &g),
                    lines: vec![multiple(a), multiple(b)],
                });
            }
            all_checks.push(Check { says: say!(says), lines: vec![worked_out] });
        } else {
            all_checks.push(Check { says: say!(words::CHECK_ZERO), lines: vec![worked_out] });
        }
        Ok(Lesson {
            notes: self.notes(&pair),
            tables,
            conclusion: Conclusion { caption, answer, checks: all_checks },
        })
    }

    fn notes(&self, pair: &Pair) -> Vec<Prose> {
        let (a, b) = (&self.a.value, &self.b.value);
        let signs = (a.is_negative() || b.is_negative()).then(|| say!(words::NEGATIVE, &pair.a, &pair.b));
        let sizes = match a.magnitude().cmp(b.magnitude()) {
            _ if a.is_zero() && b.is_zero() => Some(say!(words::TWO_ZEROS)),
            _ if pair.has_zero() => Some(say!(words::ONE_ZERO)),
            std::cmp::Ordering::Equal => Some(say!(words::EQUAL)),
            std::cmp::Ordering::Less => {
                Some(say!(words::LESSER_FIRST, pair.a.clone().then(Op::Less, &pair.b)))
            }
            std::cmp::Ordering::Greater => None,
        };
        signs.into_iter().chain(sizes).collect()
    }
}
