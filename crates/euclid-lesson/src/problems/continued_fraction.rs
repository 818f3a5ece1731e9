//! The continued fraction of a rational number.

use euclid_core::convergents::Fraction;
use num_traits::{One, Signed};

use crate::answer::Answer;
use crate::math::{Expr, Prose, say};
use crate::methods::convergents::{Convergents, bracket_notation};
use crate::methods::{Pair, Working};
use crate::model::{Conclusion, Lesson};
use crate::parse::Typed;
use crate::words::problems::continued_fraction as words;
use crate::work::Meter;

pub struct ContinuedFraction {
    pub x: Typed<Fraction>,
    pub most_terms: Option<usize>,
}

impl ContinuedFraction {
    pub fn statement(&self) -> Prose {
        match self.most_terms {
            Some(terms) => say!(words::EXPAND_SOME, &self.x.written, terms),
            None => say!(words::EXPAND, &self.x.written),
        }
    }

    pub fn as_gcd(&self) -> String {
        format!("xgcd({}, {})", self.x.value.numerator, self.x.value.denominator)
    }

    /// The run, and how many of its quotients are wanted.
    async fn run(&self, meter: &Meter) -> (Pair, usize) {
        let Fraction { numerator, denominator } = self.x.value.clone();
        let pair = Pair::run(numerator, denominator, &self.x.span, meter).await;
        let terms = pair.divisions().min(self.most_terms.unwrap_or(usize::MAX));
        (pair, terms)
    }

    pub async fn answer(&self, meter: &Meter) -> Answer {
        let (pair, terms) = self.run(meter).await;
        let terms = pair.trace.quotients()[..terms].iter().map(ToString::to_string).collect();
        Answer::ContinuedFraction { terms, period: None }
    }

    pub async fn lesson(&self, meter: &Meter) -> Lesson {
        let (pair, terms) = self.run(meter).await;
        let Working { tables, reading, checks, .. } = Convergents::new(&pair, terms).work(0);
        let list = bracket_notation(terms, terms < pair.divisions(), |n| pair.quotient(n));
        let conclusion = Conclusion { caption: reading, answer: vec![self.x.written.equals(list)], checks };
        Lesson { notes: self.notes(&pair), tables, conclusion }
    }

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
