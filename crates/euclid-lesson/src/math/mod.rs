//! Formulas. An [`Expr`] is laid out once, as `Ink`, and each notation only spells the ink.

mod decimal;
mod expr;
mod ink;
mod markup;
mod mathml;
mod operand;
mod polynomial;
mod prose;
mod speech;
mod text;

pub(crate) use decimal::{decimal, scientific};
pub use expr::{Expr, Fence, Op, Style, Tree};
pub(crate) use markup::{latex_text, typst_text};
pub use mathml::escape;
pub use operand::{CellId, Operand, Role};
pub use polynomial::{Notation, Writer};
pub use prose::Prose;
pub(crate) use prose::say;
