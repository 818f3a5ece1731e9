//! The methods. Each is one file that turns a [`Pair`] into tables, and one line in [`METHODS`].

mod augmented;
mod backward;
pub(crate) mod convergents;
mod division;
pub(crate) mod expansions;
mod farey;
mod forward;
mod layout;
pub(crate) mod lehmer;
mod matrix;
mod pair;
mod reasons;
mod recursive;
pub(crate) mod reduction;
pub(crate) mod scaled;
mod substitution;

use euclid_core::trace::Row;
pub use layout::Layout;
pub(crate) use pair::{Pair, Run};

use crate::error::Result;
use crate::math::{Expr, Prose};
use crate::model::{Caption, Check, Table};
use crate::words::screen;

/// What a method contributes to a lesson.
#[derive(Default)]
pub(crate) struct Working {
    pub tables: Vec<Table>,
    /// Reads the result off the last table.
    pub reading: Caption,
    pub checks: Vec<Check>,
    /// Why it works.
    pub reasons: Vec<Prose>,
    /// The gcd and its coefficients, as cells, where the tables hold them as they are.
    pub found: Option<Row<Expr>>,
    /// The closing row's cells, where there is one.
    pub closing: Option<Row<Expr>>,
}

/// What a method can be used for. Each includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Finds {
    /// The one kind of problem that offers it does the work, and uses `forward` wherever it needs Euclid.
    ItsOwn,
    Gcd,
    Coefficients,
}

pub struct Method {
    /// Its name in links and in the package.
    pub id: &'static str,
    pub label: &'static str,
    pub(crate) finds: Finds,
    /// Takes the position that its first table will have in the lesson.
    pub(crate) work: fn(&Pair, usize) -> Result<Working>,
}

const fn method(
    id: &'static str,
    label: &'static str,
    finds: Finds,
    work: fn(&Pair, usize) -> Result<Working>,
) -> Method {
    Method { id, label, finds, work }
}

pub const METHODS: &[Method] = &[
    method("division", screen::DIVISION, Finds::Gcd, division::work),
    method("subtraction", screen::SUBTRACTION, Finds::Gcd, augmented::subtraction),
    method("forward", screen::FORWARD, Finds::Coefficients, forward::work),
    method("backward", screen::BACKWARD, Finds::Coefficients, backward::work),
    method("substitution", screen::SUBSTITUTION, Finds::Coefficients, substitution::work),
    method("recursive", screen::RECURSIVE, Finds::Coefficients, recursive::work),
    method("matrix", screen::MATRIX, Finds::Coefficients, matrix::work),
    method("augmented", screen::AUGMENTED, Finds::Coefficients, augmented::single),
    method("augmented-doubling", screen::DOUBLING, Finds::Coefficients, augmented::doubling),
    method("farey", screen::FAREY, Finds::Coefficients, farey::work),
    method("convergents", screen::CONVERGENTS, Finds::Gcd, convergents::work),
    method("primitive", screen::PRIMITIVE, Finds::ItsOwn, forward::work),
    method("subresultant", screen::SUBRESULTANT, Finds::ItsOwn, forward::work),
    method("lehmer", screen::LEHMER, Finds::ItsOwn, forward::work),
    method("recurrence", screen::RECURRENCE, Finds::ItsOwn, forward::work),
    method("reduction", screen::REDUCTION, Finds::ItsOwn, forward::work),
];

impl Method {
    pub fn named(id: &str) -> Option<&'static Method> {
        METHODS.iter().find(|method| method.id == id)
    }

    pub fn has_leading_digits(&self) -> bool {
        self.id == "lehmer"
    }

    pub fn has_layouts(&self) -> bool {
        self.id == "forward"
    }
}
