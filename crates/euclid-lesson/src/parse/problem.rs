//! Decides which problem a tree asks.

use num_traits::{Signed, ToPrimitive};

use super::evaluate::Evaluator;
use super::lexer::tokens;
use super::syntax::{Form, Function, Node, Parser};
use crate::error::{ErrorKind, Result, Span};
use crate::limits;
use crate::problems::{ContinuedFraction, Gcd, Problem, Question};
use crate::words::errors;

pub fn problem(text: &str) -> Result<Problem> {
    let length = text.encode_utf16().count();
    limits::CHARACTERS.check(length, &(limits::CHARACTERS.most.min(length)..length))?;
    let items = Parser::new(tokens(text)?).whole()?;
    let span = items[0].span.start..items[items.len() - 1].span.end;
    let question = match &items[..] {
        [Node { form: Form::Call(Function::Gcd, items), .. }] => gcd(items, false, &span),
        [Node { form: Form::Call(Function::ExtendedGcd, items), .. }] => gcd(items, true, &span),
        [Node { form: Form::Call(Function::ContinuedFraction, items), .. }] => continued_fraction(items),
        [Node { form: Form::Bracketed(items), .. }] if items.len() > 1 => gcd(items, true, &span),
        [_] => continued_fraction(&items),
        _ => gcd(&items, true, &span),
    }?;
    Ok(Problem { question, span })
}

fn gcd(items: &[Node], extended: bool, span: &Span) -> Result<Question> {
    let mut evaluator = Evaluator::default();
    match items {
        [a, b] => Ok(Question::Gcd(Gcd { a: evaluator.integer(a)?, b: evaluator.integer(b)?, extended })),
        [_, _, extra, ..] => {
            Err(ErrorKind::Syntax.at(&extra.span, errors::GCD_TAKES_TWO).hint(errors::NO_GROUPING))
        }
        _ => Err(ErrorKind::Syntax.at(span, errors::GCD_TAKES_TWO).hint(errors::SEPARATE)),
    }
}

fn continued_fraction(items: &[Node]) -> Result<Question> {
    if let Some(extra) = items.get(2) {
        return Err(ErrorKind::Syntax.at(&extra.span, errors::CF_ARGUMENTS).hint(errors::CF_EXAMPLE));
    }
    let mut evaluator = Evaluator::default();
    let x = evaluator.fraction(&items[0])?;
    let most_terms = items.get(1).map(|count| {
        let count = evaluator.integer(count)?;
        if !count.value.is_positive() {
            return Err(ErrorKind::Domain.at(&count.span, errors::COUNT_OF_TERMS).hint(errors::CF_EXAMPLE));
        }
        let terms = count.value.to_usize().unwrap_or(usize::MAX);
        limits::TERMS.check(terms, &count.span).map(|()| terms)
    });
    Ok(Question::ContinuedFraction(ContinuedFraction { x, most_terms: most_terms.transpose()? }))
}
