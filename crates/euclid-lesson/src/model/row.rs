//! Rows and cells, and the builder with which a method writes a row in working order.

use super::grid::{ColumnKind, Grid};
use crate::math::{Expr, Prose};

#[derive(Clone, Debug)]
pub enum Origin {
    /// Part of the problem, a starting value, or a row's number.
    Given,
    /// The same as the cell above. It appears with the next cell that is worked.
    Unchanged,
    /// By a formula on other cells. A formula that is just one cell is a copy.
    Worked(Expr),
    /// As the value that makes a condition true. The condition mentions the cell itself.
    Chosen(Expr),
}

impl Origin {
    /// The formula or condition, if the cell takes a move of its own.
    pub fn formula(&self) -> Option<&Expr> {
        match self {
            Self::Worked(formula) | Self::Chosen(formula) => Some(formula),
            Self::Given | Self::Unchanged => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Cell {
    pub value: Expr,
    pub origin: Origin,
    pub says: Prose,
    /// How many of its table's moves have been made when it appears.
    pub tick: usize,
}

/// What one pass over the table does in one row.
#[derive(Clone, Debug, Default)]
pub struct Stage {
    pub says: Prose,
    /// Said only once the result is known.
    pub remark: Prose,
    /// Shown in place of one line for each cell, where the method has a better way to write the row.
    pub summary: Vec<Expr>,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub cells: Vec<Option<Cell>>,
    pub stages: Vec<Stage>,
    /// The equations that hold in every row, with this row's numbers.
    pub invariants: Vec<Expr>,
}

impl Row {
    /// The tick at which the row is complete.
    pub fn last_tick(&self) -> usize {
        self.cells.iter().flatten().map(|cell| cell.tick).max().unwrap_or(0)
    }
}

pub struct RowBuilder<'a> {
    pub grid: &'a Grid,
    pub index: usize,
    row: Row,
    /// The tick before each pass's first move in this row.
    stage_starts: Vec<usize>,
    tick: usize,
}

impl<'a> RowBuilder<'a> {
    pub(super) fn new(grid: &'a Grid, index: usize, stage_starts: Vec<usize>) -> Self {
        let row = Row { cells: vec![None; grid.columns.len()], stages: Vec::new(), invariants: Vec::new() };
        Self { grid, index, row, stage_starts, tick: 0 }
    }

    pub fn given(&mut self, column: usize, value: impl Into<Expr>, says: Prose) {
        self.row.cells[column] = Some(Cell { value: value.into(), origin: Origin::Given, says, tick: 0 });
    }

    /// Begins the work of the next pass that visits this row.
    pub fn stage(&mut self, says: Prose) {
        self.tick = self.stage_starts[self.row.stages.len()];
        self.row.stages.push(Stage { says, ..Stage::default() });
    }

    /// Makes one move, and returns the new cell for use in later formulas.
    pub fn work(&mut self, column: usize, value: impl Into<Expr>, formula: Expr, says: Prose) -> Expr {
        self.make(column, value.into(), Origin::Worked(formula), says)
    }

    /// Makes one move, for a cell that is fixed by a condition and not by a formula.
    pub fn choose(&mut self, column: usize, value: impl Into<Expr>, condition: Expr, says: Prose) -> Expr {
        self.make(column, value.into(), Origin::Chosen(condition), says)
    }

    fn make(&mut self, column: usize, value: Expr, origin: Origin, says: Prose) -> Expr {
        self.tick += 1;
        self.row.cells[column] = Some(Cell { value: value.clone(), origin, says, tick: self.tick });
        self.grid.operand(self.index, column, self.grid.columns[column].result_role(), value)
    }

    pub fn keep(&mut self, column: usize, value: impl Into<Expr>, says: Prose) {
        self.row.cells[column] =
            Some(Cell { value: value.into(), origin: Origin::Unchanged, says, tick: self.tick + 1 });
    }

    pub fn remark(&mut self, remark: Prose) {
        if let Some(stage) = self.row.stages.last_mut() {
            stage.remark = remark;
        }
    }

    pub fn summary(&mut self, line: Expr) {
        if let Some(stage) = self.row.stages.last_mut() {
            stage.summary.push(line);
        }
    }

    pub fn invariant(&mut self, equation: Expr) {
        self.row.invariants.push(equation);
    }

    pub(super) fn finish(mut self) -> Row {
        let numbering = self.grid.columns.iter().position(|column| column.kind == ColumnKind::Index);
        if let (Some(column), Some(value)) = (numbering, self.grid.row_number(self.index)) {
            let tick = self.row.cells.iter().flatten().map(|cell| cell.tick).min().unwrap_or(0);
            self.row.cells[column] =
                Some(Cell { value, origin: Origin::Given, says: Prose::default(), tick });
        }
        self.row
    }
}
