//! The gcd of two integers, with Bézout's coefficients.

use euclid_core::integers::restore_signs;
use euclid_core::trace::Row;
use euclid_core::xgcd;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::math::{Expr, Op, Prose, say};
use crate::methods::{Finds, Method, Pair, Working, lehmer};
use crate::model::{Check, Conclusion, Offer};
use crate::parse::Typed;
use crate::words::problems::gcd as words;

pub struct Gcd {
    pub a: Typed<BigInt>,
    pub b: Typed<BigInt>,
    /// Whether the coefficients were asked for.
    pub extended: bool,
}

impl Question for Gcd {
    fn inputs(&self) -> (Vec<Expr>, Vec<Expr>) {
        (
            vec![(&self.a.value).into(), (&self.b.value).into()],
            if self.extended { vec!['s'.into(), 't'.into()] } else { Vec::new() },
        )
    }

    fn statement(&self) -> Prose {
        let (a, b) = (&self.a.written, &self.b.written);
        let gcd = Expr::call("gcd", [a.clone(), b.clone()]);
        match self.extended {
            true => say!(words::FIND_COEFFICIENTS, (a * 's' + b * 't').equals(gcd)),
            false => say!(words::FIND_GCD, gcd),
        }
    }

    fn default_method(&self) -> &'static str {
        if self.extended { "forward" } else { "division" }
    }

    fn offers(&self, method: &Method) -> bool {
        method.finds >= Finds::Gcd || method.has_leading_digits()
    }

    fn can_compare(&self) -> bool {
        true
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let (a, b) = (&self.a.value, &self.b.value);
            let Some(method) = script.method else {
                let (gcd, s, t) = xgcd(a, b);
                return Ok(Solved::new(Conclusion::default(), move || Answer::gcd(&gcd, &[s, t])));
            };
            let pair = script.pair(a.abs(), b.abs()).await;
            let mut working = if method.has_leading_digits() {
                lehmer::work(&pair, &script.meter).await
            } else {
                (method.work)(&pair, 0)?
            };
            script.include(&mut working);
            script.notes = self.notes(&pair);
            let row = restore_signs(pair.trace().gcd_row(), a, b);
            let conclusion = self.conclude(working, row.clone(), method.finds == Finds::Coefficients);
            Ok(Solved::new(conclusion, move || Answer::gcd(&row.r, &[row.s, row.t])))
        })
    }
}

impl Gcd {
    fn conclude(
        &self,
        working: Working,
        Row { r: g, s, t }: Row<BigInt>,
        finds_coefficients: bool,
    ) -> Conclusion {
        let (a, b) = (&self.a.value, &self.b.value);
        let Working { reading: mut caption, mut checks, .. } = working;
        let combination = Expr::from(&s) * a + Expr::from(&t) * b;
        let mut answer = vec![Expr::call("gcd", [a.into(), b.into()]).equals(&g)];
        if self.extended {
            answer.push(Expr::letter('s').equals(&s).then(Op::Comma, Expr::letter('t').equals(&t)));
        }
        caption.remark = caption.remark.and(match (a.is_negative() || b.is_negative(), finds_coefficients) {
            _ if g.is_zero() => say!(words::BOTH_ZERO),
            (true, true) => say!(words::RESTORE_SIGNS, Expr::from(&g).equals(&combination)),
            (true, false) => say!(words::SIGNS_DO_NOT_MATTER, &answer[0]),
            (false, _) => Prose::default(),
        });

        if !g.is_zero() && !g.is_one() {
            checks.push(Check::multiples(say!(words::CHECK_DIVIDES, &g), [a, b], &g));
        }
        let says = match finds_coefficients {
            _ if g.is_zero() => words::CHECK_ZERO,
            true => words::CHECK_COMBINATION,
            false => words::CHECK_BORROWED_COMBINATION,
        };
        let worked_out = Expr::from(&g).equals(combination).equals(Expr::from(&s * a) + &t * b);
        checks.push(Check { says: say!(says), lines: vec![worked_out] });
        let cost = Offer {
            label: crate::words::speed::WHAT_DID_IT_COST.to_owned(),
            problem: say!("cost({0}, {1})", a, b),
            step: None,
        };
        let offers =
            (!finds_coefficients && !a.is_zero() && !b.is_zero()).then_some(cost).into_iter().collect();
        Conclusion { caption, answer, checks, offers, ..Conclusion::default() }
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
