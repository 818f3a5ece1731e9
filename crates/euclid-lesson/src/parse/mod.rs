//! From a line of text to a [`Problem`](crate::problems::Problem): tokens, a tree, then exact values.

mod evaluate;
mod lexer;
mod linear;
mod problem;
mod syntax;

pub use evaluate::Typed;
pub use problem::problem;
