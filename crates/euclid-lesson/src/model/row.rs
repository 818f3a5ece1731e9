//! Rows and cells, and the builder with which a method writes a row in working order.

use num_bigint::BigInt;

use super::grid::{ColumnKind, Family, Grid};
use super::lesson::Offer;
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
    /// Its name in formulas.
    pub symbol: Expr,
    pub meaning: Option<Meaning>,
    /// Further working, shown when this cell alone is in hand.
    pub details: Vec<Expr>,
    /// A lesson of its own that works this cell out.
    pub opens: Option<Offer>,
}

/// Equal for cells of different methods that hold the same number of the algorithm.
#[derive(Clone, Debug, PartialEq)]
pub struct Meaning(Family, Expr);

/// How far Euclid's algorithm has got: a division, and the subtractions made in it.
pub type Reach = (usize, BigInt);

/// What one pass over the table does in one row.
#[derive(Clone, Debug, Default)]
pub struct Stage {
    pub says: Prose,
    /// Said only once the result is known.
    pub remark: Prose,
    /// Shown in place of one line for each cell, where the method has a better way to write the row.
    pub summary: Vec<Expr>,
    pub reach: Option<Reach>,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub cells: Vec<Option<Cell>>,
    pub stages: Vec<Stage>,
    /// The equations that hold in every row, with this row's numbers.
    pub invariants: Vec<Expr>,
    pub is_ruled: bool,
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
        let row = Row {
            cells: vec![None; grid.columns.len()],
            stages: Vec::new(),
            invariants: Vec::new(),
            is_ruled: false,
        };
        Self { grid, index, row, stage_starts, tick: 0 }
    }

    fn put(&mut self, column: usize, value: Expr, origin: Origin, says: Prose, tick: usize) {
        let meaning = self.grid.columns[column].family.map(|family| match family {
            Family::Quotients(first) => Meaning(Family::Quotients(0), (self.index - first).into()),
            _ => Meaning(family, value.size()),
        });
        let symbol = self.grid.symbol(self.index, column);
        self.row.cells[column] =
            Some(Cell { value, origin, says, tick, symbol, meaning, details: Vec::new(), opens: None });
    }

    pub fn given(&mut self, column: usize, value: impl Into<Expr>, says: Prose) {
        self.put(column, value.into(), Origin::Given, says, 0);
    }

    /// Something that appears with the next move, and needs no explaining.
    pub fn label(&mut self, column: usize, value: Expr) {
        self.put(column, value, Origin::Given, Prose::default(), self.tick + 1);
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
        self.put(column, value.clone(), origin, says, self.tick);
        self.grid.operand(self.index, column, self.grid.columns[column].result_role(), value)
    }

    /// Makes the next cell part of the same move as the last.
    pub fn same_move(&mut self) {
        self.tick -= 1;
    }

    pub fn keep(&mut self, column: usize, value: impl Into<Expr>, says: Prose) {
        self.put(column, value.into(), Origin::Unchanged, says, self.tick + 1);
    }

    /// Gives a cell a name other than its column's.
    pub fn rename(&mut self, column: usize, symbol: Expr) {
        if let Some(cell) = &mut self.row.cells[column] {
            cell.symbol = symbol;
        }
    }

    pub fn detail(&mut self, column: usize, line: Expr) {
        if let Some(cell) = &mut self.row.cells[column] {
            cell.details.push(line);
        }
    }

    pub fn opens(&mut self, column: usize, offer: Option<Offer>) {
        if let Some(cell) = &mut self.row.cells[column] {
            cell.opens = offer;
        }
    }

    /// Draws a line under the row's cells, as under a subtraction.
    pub fn rule(&mut self) {
        self.row.is_ruled = true;
    }

    fn current(&mut self) -> &mut Stage {
        let last = self.row.stages.len() - 1;
        &mut self.row.stages[last]
    }

    pub fn remark(&mut self, remark: Prose) {
        self.current().remark = remark;
    }

    pub fn summary(&mut self, line: Expr) {
        self.current().summary.push(line);
    }

    pub fn reach(&mut self, reach: Reach) {
        self.current().reach = Some(reach);
    }

    pub fn invariant(&mut self, equation: Expr) {
        self.row.invariants.push(equation);
    }

    pub(super) fn finish(mut self) -> Row {
        let numbering = self.grid.columns.iter().position(|column| column.kind == ColumnKind::Index);
        if let (Some(column), Some(value)) = (numbering, self.grid.row_number(self.index)) {
            let tick = self.row.cells.iter().flatten().map(|cell| cell.tick).min().unwrap_or(0);
            self.put(column, value, Origin::Given, Prose::default(), tick);
        }
        self.row
    }
}
