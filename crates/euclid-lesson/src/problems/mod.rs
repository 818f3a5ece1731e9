//! The kinds of problem. Each states itself, has an answer, and builds a lesson round a method's tables.

mod continued_fraction;
mod gcd;

use std::rc::Rc;

pub(crate) use continued_fraction::ContinuedFraction;
pub(crate) use gcd::Gcd;

use crate::answer::Answer;
use crate::error::{ErrorKind, Result, Span};
use crate::math::Prose;
use crate::methods::{METHODS, Method};
use crate::model::Lesson;
use crate::words::{errors, fill};
use crate::work::Job;

pub(crate) enum Question {
    Gcd(Gcd),
    ContinuedFraction(ContinuedFraction),
}

pub struct Problem {
    pub(crate) question: Question,
    pub(crate) span: Span,
}

impl Problem {
    pub fn parse(text: &str) -> Result<Rc<Self>> {
        crate::parse::problem(text).map(Rc::new)
    }

    /// How the problem was read.
    pub fn statement(&self) -> Prose {
        match &self.question {
            Question::Gcd(problem) => problem.statement(),
            Question::ContinuedFraction(problem) => problem.statement(),
        }
    }

    pub fn default_method(&self) -> &'static str {
        match &self.question {
            Question::Gcd(Gcd { extended: false, .. }) => "division",
            Question::Gcd(_) => "forward",
            Question::ContinuedFraction(_) => "convergents",
        }
    }

    /// Whether the method is for this kind of problem. It may still not suit the numbers.
    pub fn offers(&self, method: &str) -> bool {
        match &self.question {
            Question::Gcd(_) => Method::named(method).is_some(),
            Question::ContinuedFraction(_) => method == "convergents",
        }
    }

    /// Whether [`Self::as_gcd`] has anything to give, without the cost of writing it out.
    pub fn has_pair(&self) -> bool {
        matches!(self.question, Question::ContinuedFraction(_))
    }

    /// The gcd problem on the same two numbers, which offers the methods that this one does not.
    pub fn as_gcd(&self) -> Option<String> {
        match &self.question {
            Question::Gcd(_) => None,
            Question::ContinuedFraction(problem) => Some(problem.as_gcd()),
        }
    }

    pub fn answer(self: Rc<Self>) -> Job<Result<Answer>> {
        Job::new(|meter| async move {
            Ok(match &self.question {
                Question::Gcd(problem) => problem.answer(),
                Question::ContinuedFraction(problem) => problem.answer(&meter).await,
            })
        })
    }

    pub fn lesson(self: Rc<Self>, method: Option<&str>) -> Job<Result<Lesson>> {
        let method = self.method(method.unwrap_or(self.default_method()));
        Job::new(|meter| async move {
            let method = method?;
            match &self.question {
                Question::Gcd(problem) => problem.lesson(method, &self.span, &meter).await,
                Question::ContinuedFraction(problem) => Ok(problem.lesson(&meter).await),
            }
        })
    }

    fn method(&self, id: &str) -> Result<&'static Method> {
        let Some(method) = Method::named(id) else {
            let offered: Vec<_> =
                METHODS.iter().map(|method| method.id).filter(|id| self.offers(id)).collect();
            let error = ErrorKind::Domain.at(&self.span, fill(errors::UNKNOWN_METHOD, &[&id]));
            return Err(error.hint(fill(errors::METHODS_ARE, &[&offered.join(", ")])));
        };
        if !self.offers(id) {
            return Err(ErrorKind::Domain
                .at(&self.span, fill(errors::WRONG_METHOD, &[&id]))
                .better(self.default_method()));
        }
        Ok(method)
    }
}
