//! The continued fraction of a rational number.

use euclid_core::convergents::Fraction;
use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{Question, Script, Solved, Solving};
use crate::answer::{Answer, texts};
use crate::math::{Expr, Prose, say};
use crate::methods::convergents::{Convergents, bracket_notation};
use crate::methods::{Method, Pair};
use crate::model::Conclusion;
use crate::parse::Typed;
use crate::words::problems::continued_fraction as words;

pub struct ContinuedFraction {
    pub x: Typed<Fraction>,
    pub most_terms: Option<usize>,
}

impl Question for ContinuedFraction {
    fn statement(&self) -> Prose {
        match self.most_terms {
            Some(terms) => say!(words::EXPAND_SOME, &self.x.written, terms),
            None => say!(words::EXPAND, &self.x.written),
        }
    }

    fn default_method(&self) -> &'static str {
        "convergents"
    }

    fn offers(&self, method: &Method) -> bool {
        method.id == "convergents"
    }

    fn pair(&self) -> Option<[&BigInt; 2]> {
        Some([&self.x.value.numerator, &self.x.value.denominator])
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let Fraction { numerator, denominator } = self.x.value.clone();
            let pair = script.pair(numerator, denominator).await;
            let terms = pair.divisions().min(self.most_terms.unwrap_or(usize::MAX));
            let mut working = Convergents::new(&pair, terms).work(0);
            script.include(&mut working);
            script.notes = self.notes(&pair);
            let list = bracket_notation(terms, terms < pair.divisions(), |n| pair.quotient(n));
            let answer = vec![self.x.written.equals(list)];
            let conclusion = Conclusion {
                caption: working.reading,
                answer,
                checks: working.checks,
                ..Conclusion::default()
            };
            Ok(Solved::new(conclusion, move || Answer::ContinuedFraction {
                terms: texts(&pair.trace.quotients()[..terms]),
                period: None,
            }))
        })
    }
}

impl ContinuedFraction {
    fn notes(&self, pair: &Pair) -> Vec<Prose> {
        let (Fraction { numerator, denominator }, gcd) = (&self.x.value, pair.trace.gcd_row().r);
        let lowest = Expr::from(Fraction { numerator: numerator / &gcd, denominator: denominator / &gcd });
        let cancels = (!gcd.is_one()).then(|| say!(words::LOWEST_TERMS, lowest));
        let size = match pair.divisions() {
            1 => Some(say!(words::WHOLE)),
            _ if numerator.is_negative() => Some(say!(words::NEGATIVE)),
            _ => (numerator < denominator).then(|| say!(words::BELOW_ONE)),
        };
        cancels.into_iter().chain(size).collect()
    }
}
