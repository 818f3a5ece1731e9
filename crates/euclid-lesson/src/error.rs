//! Why a problem was refused, and where.

use std::fmt;
use std::ops::Range;

use crate::words::{errors, fill};

/// Offsets into the problem, in UTF-16 code units, as JavaScript counts them.
pub type Span = Range<usize>;
/// Boxed, so that passing one up does not copy it.
pub type Refusal = Box<Error>;
pub type Result<T> = std::result::Result<T, Refusal>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text could not be read.
    Syntax,
    /// A value, or a method, is not allowed here.
    Domain,
    /// The text has two readings, and neither is the plain one.
    Ambiguous,
    /// Something is past a stated limit.
    Limit,
}

impl ErrorKind {
    /// `syntax`, `domain`, `ambiguous` or `limit`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Syntax => "syntax",
            Self::Domain => "domain",
            Self::Ambiguous => "ambiguous",
            Self::Limit => "limit",
        }
    }

    pub(crate) fn at(self, span: &Span, message: impl Into<String>) -> Refusal {
        let (message, span) = (message.into(), span.clone());
        Box::new(Error { kind: self, message, span, hint: None, better_method: None })
    }
}

/// A refusal, in words meant for the reader.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Error {
    pub kind: ErrorKind,
    pub message: String,
    /// The place in the problem, in UTF-16 code units.
    pub span: Range<usize>,
    pub hint: Option<String>,
    /// Set when the problem is sound and only the method does not suit it.
    #[doc(hidden)]
    pub better_method: Option<&'static str>,
}

impl Error {
    pub(crate) fn hint(mut self: Refusal, hint: impl Into<String>) -> Refusal {
        self.hint = Some(hint.into());
        self
    }

    pub(crate) fn better(mut self: Refusal, method: &'static str) -> Refusal {
        self.better_method = Some(method);
        self.hint(fill(errors::TRY_METHOD, &[&method]))
    }
}

#[doc(hidden)]
impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        *refusal
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
