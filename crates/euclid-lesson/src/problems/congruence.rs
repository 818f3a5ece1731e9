//! One linear congruence, and the class of numbers that solve it.

use euclid_core::reduction::reductions;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::Script;
use crate::error::{ErrorKind, Result};
use crate::limits;
use crate::math::{Expr, Op, Prose, say};
use crate::methods::reduction;
use crate::model::{Caption, Check, Conclusion, Steps};
use crate::words::errors;
use crate::words::problems::congruence as words;

/// a·x ≡ c (mod n), with n > 0.
#[derive(Clone, Debug)]
pub struct Congruence {
    pub unknown: Expr,
    pub a: BigInt,
    pub c: BigInt,
    pub n: BigInt,
}

/// The numbers congruent to `residue`, which is the least of them that is not negative.
#[derive(Clone)]
pub struct Class {
    pub residue: BigInt,
    pub modulus: BigInt,
    /// The same two, as they stand in the working.
    pub cells: [Expr; 2],
}

impl Class {
    pub fn plain(residue: BigInt, modulus: BigInt) -> Self {
        Self { cells: [(&residue).into(), (&modulus).into()], residue, modulus }
    }
}

/// A class, or the conclusion that says why there is none.
pub type Outcome = std::result::Result<Class, Box<Conclusion>>;

pub fn no_solution(reason: Prose, check: Check) -> Outcome {
    let (caption, verdict) = (Caption::new(reason, []), say!(words::NO_SOLUTION));
    Err(Box::new(Conclusion { caption, verdict, checks: vec![check], ..Conclusion::default() }))
}

/// The step that tests whether `divisor` divides the right side, and the conclusion if it does not.
pub fn must_divide(steps: &mut Steps, right: Expr, c: &BigInt, divisor: Expr, g: &BigInt) -> Option<Outcome> {
    let left_over = c.mod_floor(g);
    steps.add('r', right.modulo(&divisor), &left_over, say!(words::MUST_DIVIDE));
    let check = || Check { says: say!(words::CHECK_NONE), lines: vec![Check::division(c.into(), c, g)] };
    (!left_over.is_zero()).then(|| no_solution(say!(words::DOES_NOT_DIVIDE, divisor, c), check()))
}

impl Congruence {
    pub fn expr(&self) -> Expr {
        Expr::linear([((&self.a).into(), Some(self.unknown.clone()))]).congruent(&self.c, &self.n)
    }

    fn reduced(&self) -> Self {
        Self { a: self.a.mod_floor(&self.n), c: self.c.mod_floor(&self.n), ..self.clone() }
    }

    /// Its class, if it is one already.
    pub fn as_class(&self) -> Option<Class> {
        self.a.is_one().then(|| Class::plain(self.c.mod_floor(&self.n), self.n.clone()))
    }

    pub async fn solve(&self, script: &mut Script) -> Result<Outcome> {
        let (steps, outcome) = self.work(script, Prose::default()).await?;
        Ok(finish(script, steps, outcome))
    }

    /// The steps are left open, for more to follow. There are none if the working is not being shown.
    async fn work(&self, script: &mut Script, heading: Prose) -> Result<(Option<Steps>, Outcome)> {
        let (reduced, is_shown) = (self.reduced(), script.shows_working());
        let Self { a, c, n, unknown } = &reduced;
        let found = script.euclid(n, a, heading.and(say!(words::PAIR, n, a, reduced.expr()))).await?;
        let (g, t) = (&found.values.r, &found.values.t);

        let mut steps = script.steps(say!(words::TITLE));
        let gcd = steps.add('g', found.cells.r, g, say!(words::THE_GCD));
        let impossible =
            (!g.is_one()).then(|| must_divide(&mut steps, c.into(), c, gcd.clone(), g)).flatten();
        let outcome = impossible.unwrap_or_else(|| {
            let over_gcd =
                |n: &BigInt| if g.is_one() { n.into() } else { Expr::from(n).then(Op::Divided, &gcd) };
            let coefficient = steps.add('t', found.cells.t, t, say!(words::THE_COEFFICIENT, a));
            let (one, modulus) = (t * (c / g), n / g);
            let scaled = steps.add(unknown, coefficient * over_gcd(c), &one, say!(words::SCALE));
            let step = if g.is_one() {
                n.into()
            } else {
                steps.add('m', over_gcd(n), &modulus, say!(words::SMALLER_MODULUS))
            };
            let residue = one.mod_floor(&modulus);
            let least = steps.add(unknown.at(0), scaled.modulo(&step), &residue, say!(words::LEAST));
            Ok(Class { residue, modulus, cells: [least, step] })
        });
        Ok((is_shown.then_some(steps), outcome))
    }

    /// The members of `class` that solve this too: put x = residue + modulus·k, and solve for k.
    pub async fn within(&self, class: &Class, script: &mut Script) -> Result<Outcome> {
        let k = Expr::letter(if self.unknown == 'k'.into() { 'j' } else { 'k' });
        let general = self.unknown.equals(Expr::linear([
            ((&class.residue).into(), None),
            ((&class.modulus).into(), Some(k.clone())),
        ]));
        let for_k = Self {
            unknown: k,
            a: &self.a * &class.modulus,
            c: &self.c - &self.a * &class.residue,
            n: self.n.clone(),
        };
        let (steps, outcome) = for_k.work(script, say!(words::SUBSTITUTE, general, self.expr())).await?;
        let (mut steps, is_shown) =
            steps.map_or_else(|| (script.steps(Prose::default()), false), |steps| (steps, true));
        let outcome = outcome.map(|k| {
            let (residue, modulus) =
                (&class.residue + &class.modulus * &k.residue, &class.modulus * &k.modulus);
            let ([old_residue, old_modulus], [least, step]) = (&class.cells, k.cells);
            let cells = [
                steps.add(
                    self.unknown.at(0),
                    old_residue + old_modulus * least,
                    &residue,
                    say!(words::ASSEMBLE, &self.unknown),
                ),
                steps.add('M', old_modulus * step, &modulus, say!(words::COMBINED_MODULUS)),
            ];
            Class { residue, modulus, cells }
        });
        if let Ok(class) = &outcome {
            limits::DIGITS.check(limits::digits(&class.modulus), &script.span)?;
        }
        Ok(finish(script, is_shown.then_some(steps), outcome))
    }

    pub async fn solve_by_reduction(&self, script: &mut Script) -> Result<Outcome> {
        let Self { a, c, n, unknown } = self.reduced();
        if a.is_zero() {
            return Err(ErrorKind::Domain.at(&script.span, errors::ZERO_COEFFICIENT).better("forward"));
        }
        limits::REDUCTION_DIGITS
            .check(limits::digits(&n), &script.span)
            .map_err(|error| error.better("forward"))?;
        let mut rows = Vec::new();
        for row in reductions(a, c, &n) {
            script.meter.pause(1.0 - row.a.bits() as f64 / n.bits() as f64).await;
            rows.push(row);
            limits::ROWS.check(rows.len(), &script.span).map_err(|error| error.better("forward"))?;
        }
        let last = rows[rows.len() - 1].clone();
        let (table, [a, c]) = reduction::table(0, rows, &unknown, &n);
        script.push(table);
        script.reasons.push(say!(words::WHY_REDUCTION));

        let mut steps = script.steps(say!(words::CANDIDATES));
        if let Some(none) = must_divide(&mut steps, c.clone(), &last.c, a.clone(), &last.a) {
            return Ok(finish(script, Some(steps), none));
        }
        let (residue, modulus) = (&last.c / &last.a, &n / &last.a);
        let cells = [
            steps.add(unknown.at(0), c.then(Op::Divided, &a), &residue, say!(words::DIVIDE_THROUGH)),
            steps.add('M', Expr::from(&n).then(Op::Divided, a), &modulus, say!(words::DIVIDE_THROUGH)),
        ];
        steps.remark(say!(words::MAY_BE_FALSE));
        script.push(steps.table());
        self.within(&Class { residue, modulus, cells }, script).await
    }
}

/// Puts the steps into the lesson. If they are not shown, nothing may point to them.
fn finish(script: &mut Script, steps: Option<Steps>, outcome: Outcome) -> Outcome {
    match (steps, outcome) {
        (Some(steps), outcome) => {
            script.push(steps.table());
            outcome
        }
        (None, Ok(class)) => Ok(Class::plain(class.residue, class.modulus)),
        (None, Err(mut conclusion)) => {
            conclusion.caption = conclusion.caption.map_operands(&mut |cell| cell.value.clone());
            Err(conclusion)
        }
    }
}
