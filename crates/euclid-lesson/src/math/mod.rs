//! Formulas. An [`Expr`] is laid out once, as `Ink`, and each notation only spells the ink.

mod decimal;
mod expr;
mod ink;
mod markup;
mod mathml;
mod polynomial;
mod prose;
mod speech;
mod text;

pub(crate) use decimal::{decimal, scientific};
pub use expr::{CellId, Expr, Fence, Op, Operand, Role, Style, Tree};
pub(crate) use markup::{latex_text, typst_text};
pub use mathml::escape;
pub use polynomial::{Notation, Writer};
pub use prose::Prose;
pub(crate) use prose::say;
