//! The kinds of problem. Each states itself, and solves itself through a [`Script`].

mod approximation;
mod congruence;
mod continuant;
mod continued_fraction;
mod cost;
mod diophantine;
mod expand;
mod fold;
mod gcd;
mod inverse;
mod lcm;
mod list_of_terms;
mod long_division;
mod polynomials;
mod script;
mod simplify;
mod system;

use std::pin::Pin;
use std::rc::Rc;

pub(crate) use approximation::Approximation;
pub(crate) use congruence::Congruence;
pub(crate) use continuant::Continuant;
pub(crate) use continued_fraction::ContinuedFraction;
pub(crate) use cost::Cost;
pub(crate) use diophantine::Diophantine;
pub(crate) use fold::Several;
pub(crate) use gcd::Gcd;
pub(crate) use inverse::Inverse;
pub(crate) use lcm::Lcm;
pub(crate) use list_of_terms::ListOfTerms;
pub(crate) use long_division::LongDivision;
pub(crate) use polynomials::{Goal, OnPolynomials};
use script::{Script, Solved};
pub(crate) use simplify::Simplify;
pub(crate) use system::System;

use crate::answer::Answer;
use crate::error::{ErrorKind, Result, Span};
use crate::math::{Expr, Prose};
use crate::methods::{Finds, Layout, METHODS, Method};
use crate::model::Lesson;
use crate::parse;
use crate::words::{errors, fill};
use crate::work::{Job, Meter};

pub(crate) type Solving<'a> = Pin<Box<dyn Future<Output = Result<Solved>> + 'a>>;

pub(crate) trait Question {
    /// How the problem was read.
    fn statement(&self) -> Prose;

    fn solve<'a>(&'a self, script: &'a mut Script) -> Solving<'a>;

    fn default_method(&self) -> &'static str {
        "forward"
    }

    fn offers(&self, method: &Method) -> bool {
        method.finds >= Finds::Coefficients
    }

    /// The name of the topic that it belongs to, if its method does not decide that.
    fn topic(&self) -> Option<&'static str> {
        None
    }

    /// Whether it is one run of Euclid and nothing more, so that two methods can keep step.
    fn can_compare(&self) -> bool {
        false
    }

    /// Whether its values can be written as bits.
    fn is_binary(&self) -> bool {
        false
    }

    /// What a student's answer is checked against, and the names of the unknowns that it must give.
    fn inputs(&self) -> (Vec<Expr>, Vec<Expr>) {
        Default::default()
    }

    /// Its two numbers, if it is not a gcd problem but could be restated as one.
    fn pair(&self) -> Option<[&num_bigint::BigInt; 2]> {
        None
    }
}

pub struct Problem {
    pub(crate) question: Box<dyn Question>,
    pub(crate) span: Span,
    /// Another problem that the same text may well have meant.
    pub other_reading: Option<String>,
}

impl Problem {
    pub fn parse(text: &str) -> Result<Rc<Self>> {
        let other_reading = parse::other_reading(text).filter(|other| parse::problem(other).is_ok());
        Ok(Rc::new(Self { other_reading, ..parse::problem(text)? }))
    }

    pub fn statement(&self) -> Prose {
        self.question.statement()
    }

    pub fn default_method(&self) -> &'static str {
        self.question.default_method()
    }

    /// Whether the method is for this kind of problem. It may still not suit the numbers.
    pub fn offers(&self, method: &str) -> bool {
        Method::named(method).is_some_and(|method| self.question.offers(method))
    }

    /// Its own methods, and those that [`Self::as_gcd`] would add.
    pub fn methods(&self) -> Vec<&'static Method> {
        let has_pair = self.question.pair().is_some();
        METHODS
            .iter()
            .filter(|method| self.question.offers(method) || (has_pair && method.finds >= Finds::Gcd))
            .collect()
    }

    pub fn is_binary(&self) -> bool {
        self.question.is_binary()
    }

    pub fn can_compare(&self) -> bool {
        self.question.can_compare()
    }

    /// The gcd problem on the same two numbers.
    pub fn as_gcd(&self) -> Option<String> {
        self.question.pair().map(|[a, b]| format!("xgcd({a}, {b})"))
    }

    pub fn answer(self: Rc<Self>) -> Job<Result<Answer>> {
        Job::new(|meter| async move {
            let mut script = Script::new(None, Layout::default(), self.span.clone(), meter);
            Ok((self.question.solve(&mut script).await?.answer)())
        })
    }

    pub(crate) async fn work(
        &self,
        method: Option<&'static Method>,
        layout: Layout,
        meter: Meter,
    ) -> Result<Lesson> {
        let mut script = Script::new(method, layout, self.span.clone(), meter);
        let solved = self.question.solve(&mut script).await?;
        Ok(script.lesson(solved.conclusion))
    }

    async fn work_for_screen(
        &self,
        method: &'static Method,
        layout: Layout,
        meter: &Meter,
    ) -> Result<Lesson> {
        let mut lesson = self.work(Some(method), layout, meter.clone()).await?;
        for table in &mut lesson.tables {
            table.prepare(meter).await;
        }
        Ok(lesson)
    }

    /// For the screen: by one method and, if the problem can be compared, by a second.
    pub fn lessons(
        self: Rc<Self>,
        method: Option<&str>,
        layout: Layout,
        compare: Option<&str>,
    ) -> Job<Result<(Lesson, Option<Lesson>)>> {
        let method = self.method(method.unwrap_or(self.default_method()));
        let second = compare.filter(|_| self.can_compare()).map(|id| self.method(id)).transpose();
        Job::new(|meter| async move {
            let lesson = self.work_for_screen(method?, layout, &meter).await?;
            let Some(second) = second? else { return Ok((lesson, None)) };
            Ok((lesson, Some(self.work_for_screen(second, layout, &meter).await?)))
        })
    }

    pub fn lesson(self: Rc<Self>, method: Option<&str>, layout: Layout) -> Result<Lesson> {
        let method = self.method(method.unwrap_or(self.default_method()))?;
        Job::new(|meter| async move { self.work(Some(method), layout, meter).await }).finish()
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
