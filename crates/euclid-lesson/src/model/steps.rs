//! Lines of working that lead from a table to an answer. Each is a calculation and its value.

use super::frame::Caption;
use super::grid::{Column, ColumnKind, Grid};
use super::lesson::Offer;
use super::table::{Pass, Table};
use crate::math::{Expr, Operand, Prose, Role, Tree};
use crate::words::tables;

const LABEL: usize = 0;
const VALUE: usize = 1;

struct Step {
    symbol: Expr,
    formula: Expr,
    value: Expr,
    says: Prose,
    remark: Prose,
    opens: Option<Offer>,
}

pub struct Steps {
    grid: Grid,
    title: Prose,
    steps: Vec<Step>,
}

impl Steps {
    pub fn new(position: usize, title: Prose) -> Self {
        let columns = [
            Column::new("working").kind(ColumnKind::Label).headed(Expr::word(tables::WORKING)),
            Column::new("value").headed(Expr::word(tables::VALUE)),
        ];
        Self { grid: Grid::new(position, columns), title, steps: Vec::new() }
    }

    /// Returns the new value, for use in later formulas. Sources take their colours in order.
    pub fn add(
        &mut self,
        symbol: impl Into<Expr>,
        formula: Expr,
        value: impl Into<Expr>,
        says: Prose,
    ) -> Expr {
        let mut roles = [Role::First, Role::Second, Role::Quotient].into_iter().cycle();
        let formula = formula.map_operands(&mut |source| {
            Operand { role: roles.next().unwrap_or(source.role), ..source.clone() }.into()
        });
        let (symbol, value) = (symbol.into(), value.into());
        let cell = self.grid.cell(self.steps.len(), VALUE);
        self.steps.push(Step {
            symbol: symbol.clone(),
            formula,
            value: value.clone(),
            says,
            remark: Prose::default(),
            opens: None,
        });
        Operand { cell, role: Role::Result, symbol, value }.into()
    }

    /// Said after the last step added.
    pub fn remark(&mut self, remark: Prose) {
        if let Some(step) = self.steps.last_mut() {
            step.remark = remark;
        }
    }

    /// What the last step added opens into.
    pub fn opens(&mut self, offer: Option<Offer>) {
        if let Some(step) = self.steps.last_mut() {
            step.opens = offer;
        }
    }

    pub fn table(self) -> Table {
        let Self { grid, title, steps } = self;
        let rows = steps.len();
        let table = Table::new(grid, title.clone(), rows, move |row| {
            let Step { symbol, formula, value, says, remark, opens } = &steps[row.index];
            let numbers = formula.in_numbers();
            let working = if numbers == *value { symbol.clone() } else { symbol.equals(numbers) };
            row.stage(says.clone());
            row.label(LABEL, working.equals(Expr::word("")));
            let result = row.work(VALUE, value, formula.clone(), says.clone());
            row.opens(VALUE, opens.clone());
            row.rename(VALUE, symbol.clone());
            if matches!(formula.tree(), Tree::Cell(_)) {
                row.summary(symbol.equals(result));
            }
            row.remark(remark.clone());
        });
        table.opens_with(0, Caption::new(title, [])).pass(Pass::down(0..rows, 1))
    }
}
