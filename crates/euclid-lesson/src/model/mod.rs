//! A lesson: tables of cells that know their formulas, the order in which they appear, and an answer.

mod frame;
mod grid;
mod lesson;
mod row;
mod steps;
mod table;

pub use frame::{Caption, Frame};
pub use grid::{Column, ColumnKind, Family, Grid};
pub use lesson::{Check, Conclusion, Lesson, MOST_CHECKED, Offer, Pace, Place};
pub use row::{Cell, Meaning, Origin, Reach, Row, RowBuilder};
pub(crate) use steps::Steps;
pub use table::{Pass, Picture, Shape, Table};
