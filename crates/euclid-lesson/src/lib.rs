//! Worked lessons on Euclid's algorithm, from one line of text. This crate knows no browser.
//!
//! ```
//! use euclid_lesson::{Answer, TableOptions, answer, table};
//!
//! let Answer::Gcd { gcd, coefficients, .. } = answer("xgcd(963, 657)")? else { unreachable!() };
//! assert_eq!((gcd.as_str(), coefficients), ("9", vec!["-15".into(), "22".into()]));
//!
//! let augmented = table("xgcd(23, 14)", &TableOptions::default().method("augmented"))?;
//! assert_eq!(augmented.total, 8);
//! # Ok::<(), euclid_lesson::Error>(())
//! ```
//!
//! What is documented here stays supported. [`internal`] serves the app, and changes with it.

mod answer;
mod error;
mod export;
mod limits;
mod link;
mod math;
mod methods;
mod model;
mod order;
mod parse;
mod pictures;
mod practice;
mod problems;
mod sharing;
mod speed;
mod table_text;
mod topics;
mod words;
mod work;

pub use answer::{Answer, answer};
pub use error::{Error, ErrorKind};
pub use export::{Format, render};
pub use table_text::{TableOptions, TableText, table};

#[doc(hidden)]
pub mod internal {
    pub use crate::error::Refusal;
    pub use crate::export::{Export, Worksheet, preview};
    pub use crate::limits::check_digits;
    pub use crate::link::*;
    pub use crate::math::*;
    pub use crate::methods::{Layout, METHODS, Method};
    pub use crate::model::*;
    pub use crate::parse::{on_one_line, same_question};
    pub use crate::pictures::{Scene, clamp};
    pub use crate::practice::*;
    pub use crate::problems::Problem;
    pub use crate::sharing::{Site, Snippet, qr_code};
    pub use crate::speed::{HEAT_MAP_SIDE, Race, heat_map, steps_for};
    pub use crate::topics::*;
    pub use crate::words::{fill, grouped, practice, screen};
    pub use crate::work::Job;
}
