//! The least common multiple, two numbers at a time.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::fold::call_on;
use super::{Question, Script, Solved, Solving};
use crate::answer::Answer;
use crate::limits;
use crate::math::{Expr, Op, Prose, say};
use crate::methods::{Finds, Method};
use crate::model::{Caption, Check, Conclusion, MOST_CHECKED};
use crate::parse::Typed;
use crate::words::problems::several as words;

pub struct Lcm {
    pub numbers: Vec<Typed<BigInt>>,
}

/// For mentioning beside a gcd, where that costs nothing.
pub fn if_short(numbers: &[BigInt]) -> Option<BigInt> {
    (numbers.iter().map(BigInt::bits).sum::<u64>() <= 4096)
        .then(|| numbers.iter().fold(BigInt::one(), |lcm, n| lcm.lcm(n)))
}

impl Question for Lcm {
    fn statement(&self) -> Prose {
        say!(words::FIND_LCM, call_on("lcm", &self.numbers))
    }

    fn default_method(&self) -> &'static str {
        "division"
    }

    fn offers(&self, method: &Method) -> bool {
        method.finds >= Finds::Gcd
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let mut lcm = self.numbers[0].value.abs();
            let mut cell = Expr::from(&lcm);
            for next in self.numbers[1..].iter().map(|number| number.value.abs()) {
                let is_shown = script.shows_working();
                let found = script.euclid(&lcm, &next, say!(words::PAIR, &lcm, &next)).await?;
                let symbol = Expr::call("lcm", [(&lcm).into(), (&next).into()]);
                let (formula, says) = match found.values.r.is_zero() {
                    true => (0.into(), words::LCM_OF_ZERO),
                    false => ((cell * &next).then(Op::Divided, found.cells.r), words::LCM_STEP),
                };
                lcm = (next.checked_div(&found.values.r)).map_or(BigInt::ZERO, |part| lcm * part);
                limits::DIGITS.check(limits::digits(&lcm), &script.span)?;
                cell = (&lcm).into();
                if is_shown {
                    let mut steps = script.steps(say!(words::LCM_TITLE));
                    cell = steps.add(symbol, formula, &lcm, say!(says));
                    script.push(steps.table());
                }
            }
            let multiple =
                |n: &BigInt| Expr::from(&lcm).equals(Expr::from(lcm.checked_div(n).unwrap_or_default()) * n);
            let lines =
                self.numbers.iter().take(MOST_CHECKED).map(|number| multiple(&number.value)).collect();
            let result = call_on("lcm", &self.numbers).equals(cell);
            let conclusion = Conclusion {
                answer: vec![result.in_numbers()],
                caption: Caption::new(say!(words::LCM_READING), [result]),
                checks: vec![Check { says: say!(words::LCM_CHECK), lines }],
                ..Conclusion::default()
            };
            Ok(Solved::new(conclusion, move || Answer::Lcm { lcm: lcm.to_string() }))
        })
    }
}
