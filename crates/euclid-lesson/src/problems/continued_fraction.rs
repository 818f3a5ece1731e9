//! The continued fraction of any number.

use euclid_core::convergents::Fraction;
use euclid_core::real::shared_terms;
use euclid_core::terms::LOOKAHEAD;
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::expand::expand;
use super::{Question, Script, Solved, Solving};
use crate::answer::{Answer, texts};
use crate::math::{Expr, Prose, Style, say};
use crate::methods::Method;
use crate::methods::convergents::{Convergents, pell_side};
use crate::methods::expansions::{Expansion, Kind};
use crate::model::{Caption, Conclusion, Offer};
use crate::parse::{Number, Typed};
use crate::words::fill;
use crate::words::fractions::expansion as words;

/// For a number whose terms neither end nor repeat; and how many more "More terms" adds.
const USUAL_TERMS: usize = 20;

pub struct ContinuedFraction {
    pub x: Typed<Number>,
    pub most_terms: Option<usize>,
    /// The number's expression, however long, to ask about it again. The typed text could read differently there.
    pub source: Expr,
    /// Set if it was typed as a plain decimal.
    pub decimal_places: Option<usize>,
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
        let Number::Rational(x) = &self.x.value else { return None };
        Some([&x.numerator, &x.denominator])
    }

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a> {
        Box::pin(async move {
            let is_real = matches!(self.x.value, Number::Real(_));
            let wanted = self.most_terms.or(is_real.then_some(USUAL_TERMS));
            let expansion = expand(&self.x, wanted, script).await?;
            let known = expansion.known();
            let (terms, stopped) = match (&expansion.kind, wanted, expansion.period) {
                (Kind::Surd(..), None, None) => (known - LOOKAHEAD, Some("limit")),
                (_, None, period) => (period.map_or(known, |(start, length)| start + length), None),
                (_, Some(wanted), _) => {
                    (wanted.min(known), (is_real && known < wanted).then_some("undecided"))
                }
            };
            let conclusion = match script.method {
                Some(_) => self.teach(script, &expansion, terms, stopped),
                None => Conclusion::default(),
            };
            Ok(Solved::new(conclusion, move || {
                let (list, stopped) = (expansion.terms.list(), stopped.map(str::to_owned));
                let period = expansion.period.map(|(start, length)| texts(&list[start..start + length]));
                let terms = texts(&list[..expansion.period.map_or(terms, |(start, _)| start)]);
                Answer::ContinuedFraction { terms, period, stopped, value: None }
            }))
        })
    }
}

impl ContinuedFraction {
    fn teach(
        &self,
        script: &mut Script,
        expansion: &std::rc::Rc<Expansion>,
        terms: usize,
        stopped: Option<&str>,
    ) -> Conclusion {
        if terms == 0 {
            script.push(super::list_of_terms::table(0, [].into()));
            script.reasons.push(say!(words::CHECK_NOTHING));
            return Conclusion {
                caption: Caption::new(say!(words::NOTHING_YET), []),
                verdict: say!(words::UNDECIDED),
                ..Conclusion::default()
            };
        }
        let convergents = Convergents::new(expansion.clone(), terms);
        let surviving = self.surviving_terms();
        let term = |n: usize| Expr::from(&expansion.terms.list()[n]);
        let list =
            convergents.list(|n| if Some(n) < surviving { term(n).styled(Style::Strong) } else { term(n) });
        let mut working = convergents.work(0);
        script.include(&mut working);
        script.notes = self.notes(expansion);

        let mut offers = Vec::new();
        let mut offer = |label: String, count: usize| {
            if count > terms && count <= self.x.value.limit_on_terms().most {
                offers.push(Offer {
                    label,
                    problem: say!("cf({0}, {1})", &self.source, count),
                    step: Some(terms),
                });
            }
        };
        let verdict = match (&expansion.kind, expansion.period) {
            (Kind::Rational(..), _) => surviving
                .map(|count| say!(if count == 0 { words::NONE_SURVIVE } else { words::SURVIVE }))
                .unwrap_or_default(),
            (Kind::Real, _) => say!(if stopped.is_some() { words::UNDECIDED } else { words::PROVED }),
            (_, None) => say!(words::LONG_PERIOD, expansion.known() - LOOKAHEAD),
            (_, Some((_, length))) => {
                script.reasons.push(say!(words::WHY_PERIOD));
                let first_plus = length * (1 + length % 2) - 1;
                let equation = |n: usize| {
                    let ((d, value), Fraction { numerator, denominator }) =
                        (expansion.pell(n).filter(|_| n < terms)?, expansion.convergent(n + 2));
                    Some(pell_side(d, numerator.into(), denominator.into()).equals(value))
                };
                if expansion.pell(0).is_some() {
                    offer(fill(words::GO_TO_PELL, &[&first_plus]), first_plus + 1);
                }
                let pell = equation(first_plus).map(|solved| say!(words::PELL, first_plus, solved));
                let pell = pell.or_else(|| {
                    Some(say!(words::NEGATIVE_PELL, length - 1, equation(length - 1)?, first_plus))
                });
                say!(words::PERIOD_LENGTH, length).and(pell.unwrap_or_default())
            }
        };
        if stopped.is_none() && !expansion.ends_after(terms) {
            offer(words::MORE_TERMS.to_owned(), terms + USUAL_TERMS);
        }
        Conclusion {
            caption: working.reading,
            answer: vec![self.x.written.equals(list)],
            verdict,
            checks: working.checks,
            offers,
        }
    }

    /// For a typed decimal, how many terms it shares with every decimal that goes on from it.
    fn surviving_terms(&self) -> Option<usize> {
        let (Number::Rational(x), places) = (&self.x.value, self.decimal_places?) else { return None };
        // Going on with nines for three times as long again comes closer to the end than any term can tell.
        let scale = BigInt::from(10).pow(3 * places.min(2000) as u32 + 4);
        let most = (x.numerator.abs() + 1_u8) * &scale - 1_u8;
        let furthest = [if x.numerator.is_negative() { -most } else { most }, &x.denominator * scale];
        Some(shared_terms([[x.numerator.clone(), x.denominator.clone()], furthest], usize::MAX).len())
    }

    fn notes(&self, expansion: &Expansion) -> Vec<Prose> {
        let first = &expansion.terms.list()[0];
        let cancels = matches!(&expansion.kind, Kind::Rational(pair, _) if !pair.unit.is_one());
        let size = match expansion.ends_after(1) {
            true => Some(words::WHOLE),
            false if first.is_negative() => Some(words::NEGATIVE),
            false => first.is_zero().then_some(words::BELOW_ONE),
        };
        cancels
            .then(|| say!(words::LOWEST_TERMS, &expansion.x))
            .into_iter()
            .chain(size.map(|note| say!(note)))
            .collect()
    }
}
