//! Every sentence that a reader sees or hears. A translation replaces this folder and nothing else.
//!
//! `{0}`, `{1}`, … stand for arguments. In a sentence with formulas, `{x}` is the letter x in italics.

pub mod errors;
pub mod fractions;
pub mod notation;
pub mod pictures;
pub mod polynomials;
pub mod practice;
pub mod problems;
pub mod reasons;
pub mod screen;
pub mod speed;
pub mod tables;
pub mod topics;

use std::fmt::Display;

/// Declares sentences without the noise of `pub const … : &str`.
macro_rules! words {
    ($($name:ident = $text:literal;)*) => { $(pub const $name: &str = $text;)* };
}
use words;

/// Fills a template with plain text. The arguments are not searched for further placeholders.
pub fn fill(template: &str, arguments: &[&dyn Display]) -> String {
    let piece = |(index, part): (usize, &str)| match part.parse::<usize>() {
        Ok(position) if index % 2 == 1 => arguments[position].to_string(),
        _ => part.to_owned(),
    };
    template.split(['{', '}']).enumerate().map(piece).collect()
}

/// A count with its thousands marked: 120,000.
pub fn grouped(count: usize) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", grouped(count / 1000), count % 1000) }
}
