//! A lesson: tables of cells that know their formulas, the order in which they appear, and an answer.

mod frame;
mod grid;
mod lesson;
mod row;
mod table;

pub use frame::{Caption, Frame};
pub use grid::{Column, ColumnKind, Grid};
pub use lesson::{Check, Conclusion, Lesson, Pace, Place};
pub use row::{Cell, Origin, Row, RowBuilder};
pub use table::{Pass, Picture, Shape, Table};
