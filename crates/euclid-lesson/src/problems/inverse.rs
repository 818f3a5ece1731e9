//! The inverse of a modulo n: run Euclid on n and a mod n, and bring a's coefficient into range.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::math::{Expr, Prose, say};
use crate::model::{Caption, Check, Conclusion};
use crate::parse::Typed;
use crate::pictures::clock;
use crate::words::problems::congruence as words;
use crate::words::topics;

pub struct Inverse {
    pub a: Typed<BigInt>,
    pub modulus: Typed<BigInt>,
}

impl Question for Inverse {
    fn inputs(&self) -> (Vec<Expr>, Vec<Expr>) {
        (vec![(&self.a.value).into(), self.modulus.value.abs().into()], Vec::new())
    }

    fn statement(&self) -> Prose {
        say!(words::INVERT, &self.a.written, &self.modulus.written)
    }

    fn topic(&self) -> Option<&'static str> {
        Some(topics::CONGRUENCES)
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let (a, n) = (&self.a.value, &self.modulus.value.abs());
            let reduced = a.mod_floor(n);
            script.notes.extend(self.modulus.value.is_negative().then(|| say!(words::NEGATIVE_MODULUS, n)));
            script.notes.extend(
                (reduced != *a).then(|| say!(words::REDUCED, Expr::from(a).congruent(&reduced, n), &reduced)),
            );
            let found = script.euclid(n, &reduced, say!(words::INVERSE_PAIR, n, &reduced)).await?;
            let (gcd, t) = (found.values.r.clone(), &found.values.t);
            let identity =
                Expr::from(&gcd).equals(Expr::from(&found.values.s) * n + Expr::from(t) * &reduced);
            script.reasons.insert(0, say!(words::WHY_INVERSE, &identity, n));

            let mut steps = script.steps(say!(words::TITLE));
            let g = steps.add(
                Expr::call("gcd", [n.into(), (&reduced).into()]),
                found.cells.r,
                &gcd,
                say!(words::THE_GCD),
            );
            let inverse = gcd.is_one().then(|| t.mod_floor(n));
            let conclusion = match &inverse {
                Some(inverse) => {
                    let cell = steps.add('t', found.cells.t, t, say!(words::THE_COEFFICIENT, &reduced));
                    steps.remark(say!("{0}.", identity));
                    let (formula, says) =
                        if t.is_negative() { (cell + n, words::INTO_RANGE) } else { (cell, words::IN_RANGE) };
                    let cell = steps.add(Expr::word(words::INVERSE), formula, inverse, say!(says));
                    Conclusion {
                        caption: Caption::new(
                            say!(words::HAS_INVERSE, a),
                            [(Expr::from(a) * cell).congruent(1, n)],
                        ),
                        answer: vec![Expr::from(a).power(-1).congruent(inverse, n)],
                        checks: vec![Check {
                            says: say!(words::CHECK_PRODUCT),
                            lines: vec![one_more(a, inverse, n)],
                        }],
                        ..Conclusion::default()
                    }
                }
                None => Conclusion {
                    caption: Caption::new(say!(words::NO_INVERSE, g, a, n), []),
                    verdict: say!(words::NO_INVERSE_ANSWER),
                    checks: vec![Check::multiples(say!(words::CHECK_FACTOR), [a, n], &gcd)],
                    ..Conclusion::default()
                },
            };
            let table = steps.table();
            let hours = n.to_u32().filter(|hours| (2..=clock::MOST_HOURS).contains(hours));
            let picture =
                reduced.to_u32().zip(hours).map(|(hop, hours)| clock::picture(hop, hours, table.rows));
            script.push(table.pictured(picture));
            Ok(Solved::new(conclusion, move || Answer::Inverse {
                inverse: inverse.map(|n| n.to_string()),
                gcd: gcd.to_string(),
            }))
        })
    }
}

/// a × inverse = … = k × n + 1, which holds modulo 1 too.
fn one_more(a: &BigInt, inverse: &BigInt, n: &BigInt) -> Expr {
    let product = a * inverse;
    (Expr::from(a) * inverse).equals(&product).equals(Expr::from((&product - 1_u8) / n) * n + 1)
}
