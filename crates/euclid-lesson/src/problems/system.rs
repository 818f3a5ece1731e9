//! One or more congruences in one unknown. Each is solved, and the classes are merged two at a time.

use euclid_core::integers::gcd;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::congruence::{Class, Congruence, Outcome, no_solution};
use super::fold::listed;
use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::error::Result;
use crate::math::{Expr, Op, Prose, say};
use crate::methods::{Finds, Method};
use crate::model::{Caption, Check, Conclusion, MOST_CHECKED};
use crate::parse::Typed;
use crate::words::problems::congruence as words;
use crate::words::topics;

pub struct System {
    pub congruences: Vec<Typed<Congruence>>,
}

impl Question for System {
    fn statement(&self) -> Prose {
        say!(
            words::SOLVE,
            listed(Op::Comma, self.congruences.iter().map(|congruence| congruence.written.clone()))
        )
    }

    fn offers(&self, method: &Method) -> bool {
        method.finds >= Finds::Coefficients || (method.id == "reduction" && self.congruences.len() == 1)
    }

    fn topic(&self) -> Option<&'static str> {
        Some(topics::CONGRUENCES)
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let outcome = match &self.congruences[..] {
                [only] if script.method.is_some_and(|method| method.id == "reduction") => {
                    only.value.solve_by_reduction(script).await?
                }
                [only] => only.value.solve(script).await?,
                _ => self.merge(script).await?,
            };
            script
                .reasons
                .insert(0, say!(if self.congruences.len() == 1 { words::WHY } else { words::WHY_SYSTEM }));
            let (conclusion, class) = match outcome {
                Ok(class) => (self.conclude(&class), Some(class)),
                Err(conclusion) => (*conclusion, None),
            };
            Ok(Solved::new(conclusion, move || {
                let (residue, modulus) =
                    class.map(|class| (class.residue.to_string(), class.modulus.to_string())).unzip();
                Answer::Congruence { residue, modulus }
            }))
        })
    }
}

impl System {
    async fn merge(&self, script: &mut Script) -> Result<Outcome> {
        let mut classes = Vec::new();
        for congruence in self.congruences.iter().map(|typed| &typed.value) {
            match match congruence.as_class() {
                Some(class) => Ok(class),
                None => congruence.solve(script).await?,
            } {
                Ok(class) => classes.push(class),
                none => return Ok(none),
            }
        }
        let (unknown, mut merged) = (&self.congruences[0].value.unknown, classes[0].clone());
        for (index, class) in classes.iter().enumerate().skip(1) {
            if !script.shows_working() && script.notes.is_empty() {
                script.notes.push(say!(words::THE_REST));
            }
            let next = Congruence {
                unknown: unknown.clone(),
                a: BigInt::one(),
                c: class.residue.clone(),
                n: class.modulus.clone(),
            };
            merged = match next.within(&merged, script).await? {
                Ok(merged) => merged,
                none => return Ok(self.conflict(&classes[..=index]).unwrap_or(none)),
            };
        }
        Ok(Ok(merged))
    }

    /// Classes that meet in pairs all meet, so the last one must miss one of the others.
    fn conflict(&self, classes: &[Class]) -> Option<Outcome> {
        let (last, earlier) = classes.split_last()?;
        earlier.iter().zip(&self.congruences).find_map(|(other, typed)| {
            let (shared, difference) = (gcd(&other.modulus, &last.modulus), &last.residue - &other.residue);
            (!difference.is_multiple_of(&shared)).then(|| {
                let line = Check::division(Expr::from(&last.residue) - &other.residue, &difference, &shared);
                let reason =
                    say!(words::CONFLICT, &typed.written, &self.congruences[earlier.len()].written, &shared);
                no_solution(reason, Check { says: say!(words::CHECK_CONFLICT), lines: vec![line] })
            })
        })
    }

    fn conclude(&self, Class { residue, modulus, cells: [least, step] }: &Class) -> Conclusion {
        let first = &self.congruences[0].value;
        let count = &first.n / modulus;
        let verdict = match self.congruences.len() == 1 && !count.is_one() {
            true => {
                let all =
                    (0..count.to_usize().unwrap_or(usize::MAX)).map(|k| Expr::from(residue + modulus * k));
                say!(words::MANY_CLASSES, &first.n, &count, listed(Op::Comma, all))
            }
            false => Prose::default(),
        };
        let put_back = |Congruence { a, c, n, .. }: &Congruence| {
            let left =
                if a.is_one() { residue.into() } else { (Expr::from(a) * residue).equals(a * residue) };
            left.equals(Expr::from((a * residue - c) / n) * n + c)
        };
        let lines = self.congruences.iter().take(MOST_CHECKED).map(|typed| put_back(&typed.value)).collect();
        let result = first.unknown.congruent(least, step);
        Conclusion {
            answer: vec![result.in_numbers()],
            caption: Caption::new(say!(words::ONE_CLASS), [result]),
            verdict,
            offers: Vec::new(),
            checks: vec![Check { says: say!(words::CHECK), lines }],
        }
    }
}
