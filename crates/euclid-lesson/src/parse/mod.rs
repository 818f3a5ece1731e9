//! From a line of text to a [`Problem`](crate::problems::Problem): tokens, a tree, then exact values.

mod calls;
mod evaluate;
mod irrational;
mod latex;
mod lexer;
mod linear;
mod names;
mod phrases;
mod polynomial;
mod problem;
mod readings;
mod spelling;
mod syntax;
mod trimming;
mod value;
mod written;

pub use evaluate::Typed;
pub use irrational::Number;
pub use phrases::same_question;
pub use problem::problem;
pub use readings::other_reading;
pub use spelling::on_one_line;
pub use value::{exact_number, polynomial_in};
