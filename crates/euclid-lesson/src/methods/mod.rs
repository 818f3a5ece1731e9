//! The methods. Each is one file that turns a [`Pair`] into tables, and one line in [`METHODS`].

mod augmented;
pub(crate) mod convergents;
mod division;
mod forward;
mod pair;

pub(crate) use pair::Pair;

use crate::error::Result;
use crate::model::{Caption, Check, Table};
use crate::words::screen;

/// What a method contributes to a lesson.
pub(crate) struct Working {
    pub tables: Vec<Table>,
    /// Reads the result off the last table.
    pub reading: Caption,
    pub checks: Vec<Check>,
    pub finds_coefficients: bool,
}

pub struct Method {
    /// Its name in links and in the package.
    pub id: &'static str,
    pub label: &'static str,
    /// Takes the position that its first table will have in the lesson.
    pub(crate) work: fn(&Pair, usize) -> Result<Working>,
}

pub const METHODS: &[Method] = &[
    Method { id: "division", label: screen::DIVISION, work: division::work },
    Method { id: "subtraction", label: screen::SUBTRACTION, work: augmented::subtraction },
    Method { id: "forward", label: screen::FORWARD, work: forward::work },
    Method { id: "augmented", label: screen::AUGMENTED, work: augmented::single },
    Method { id: "augmented-doubling", label: screen::DOUBLING, work: augmented::doubling },
    Method { id: "convergents", label: screen::CONVERGENTS, work: convergents::work },
];

impl Method {
    pub fn named(id: &str) -> Option<&'static Method> {
        METHODS.iter().find(|method| method.id == id)
    }
}
