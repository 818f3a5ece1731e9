//! What to say and what to light up, at a step or for one cell. All of it is derived from the cells.

use super::grid::Grid;
use super::lesson::{Lesson, Pace, Place};
use super::row::{Cell, Meaning, Origin, Reach};
use super::table::{Table, Visit};
use crate::math::{CellId, Expr, Operand, Prose, Role, Tree, say};
use crate::order::sorted_by;
use crate::words::tables;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Caption {
    pub says: Prose,
    pub lines: Vec<Expr>,
    pub remark: Prose,
}

impl Caption {
    pub fn new(says: Prose, lines: impl IntoIterator<Item = Expr>) -> Self {
        Self { says, lines: lines.into_iter().collect(), remark: Prose::default() }
    }

    pub fn formulas(&self) -> impl Iterator<Item = &Expr> {
        self.lines.iter().chain(self.says.formulas()).chain(self.remark.formulas())
    }

    pub fn map_operands(&self, replace: &mut dyn FnMut(&Operand) -> Expr) -> Self {
        Self {
            lines: self.lines.iter().map(|line| line.map_operands(replace)).collect(),
            says: self.says.map_operands(replace),
            remark: self.remark.map_operands(replace),
        }
    }

    pub fn speech(&self) -> String {
        let lines = self.lines.iter().map(|line| line.speech() + ".");
        let parts = [self.says.speech()].into_iter().chain(lines).chain([self.remark.speech()]);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub caption: Caption,
    /// The table and row being worked on.
    pub row: Option<(usize, usize)>,
    /// Each cell that takes part, once.
    pub lit: Vec<(CellId, Role)>,
    /// The cells that this step calculates.
    pub made: Vec<CellId>,
    /// Whether those cells are still to be guessed.
    pub is_question: bool,
    /// The cells that it copies: from, to.
    pub copies: Vec<(CellId, CellId)>,
    /// The numbers in hand, for a second method to light its own.
    pub meanings: Vec<(Meaning, Role)>,
    reach: Option<Reach>,
}

impl Frame {
    pub fn at(table: usize, row: usize) -> Self {
        Self { row: Some((table, row)), ..Self::default() }
    }

    /// The table and row that should be in view.
    pub fn focus(&self) -> Option<(usize, usize)> {
        self.row.or(self.lit.last().map(|(cell, _)| (cell.table, cell.row)))
    }

    pub fn role_of(&self, cell: CellId) -> Option<Role> {
        self.lit.iter().find(|(lit, _)| *lit == cell).map(|(_, role)| *role)
    }

    fn mean(&mut self, grid: &Grid, id: CellId, cell: &Cell) {
        self.meanings
            .extend(cell.meaning.clone().map(|meaning| (meaning, grid.columns[id.column].result_role())));
    }

    /// A cell keeps the first role that it is given, so that it has one colour in table and caption.
    fn light(&mut self, cell: CellId, role: Role) -> Role {
        self.role_of(cell).unwrap_or_else(|| {
            self.lit.push((cell, role));
            role
        })
    }

    fn captioned(mut self, caption: &Caption) -> Self {
        self.caption = caption.map_operands(&mut |operand| {
            Operand { role: self.light(operand.cell, operand.role), ..operand.clone() }.into()
        });
        self
    }

    /// Lights a worked cell and its sources. A copy shares its source's colour.
    fn take_in(&mut self, grid: &Grid, id: CellId, formula: &Expr) {
        if let Tree::Cell(source) = formula.tree() {
            self.copies.push((source.cell, id));
            self.light(id, source.role);
        } else {
            self.made.push(id);
            self.light(id, grid.columns[id.column].result_role());
        }
        for source in formula.operands() {
            self.light(source.cell, source.role);
        }
    }
}

/// s₃ = s₁ − q₃·s₂ = 0 − 2 × 1 = −2, with or without the part in letters.
fn calculation(grid: &Grid, id: CellId, cell: &Cell, with_letters: bool) -> Expr {
    if let Origin::Chosen(condition) = &cell.origin {
        return condition.clone();
    }
    let mut line = cell.symbol.clone();
    if let Origin::Worked(formula) = &cell.origin
        && !matches!(formula.tree(), Tree::Cell(_))
        && formula.in_numbers() != cell.value
    {
        if with_letters && formula.in_symbols() != formula.in_numbers() {
            line = line.equals(formula.in_symbols());
        }
        line = line.equals(formula);
    }
    line.equals(grid.operand(id.row, id.column, Role::Result, &cell.value))
}

fn in_full(grid: &Grid, id: CellId, cell: &Cell) -> Caption {
    Caption::new(
        cell.says.clone(),
        [calculation(grid, id, cell, true)].into_iter().chain(cell.details.clone()),
    )
}

fn frame_of(table: &Table, visit: &Visit, pace: Pace) -> Frame {
    let (grid, row) = (&table.grid, table.row(visit.row));
    let worked = (row.cells.iter().enumerate())
        .filter_map(|(column, cell)| Some((grid.cell(visit.row, column), cell.as_ref()?)))
        .filter(|(_, cell)| visit.ticks.contains(&cell.tick.wrapping_sub(1)))
        .filter_map(|(id, cell)| Some((id, cell, cell.origin.formula()?)));
    let worked = sorted_by(worked, |(_, cell, _)| cell.tick);

    let mut frame = Frame::at(grid.table, visit.row);
    worked.iter().for_each(|(id, _, formula)| frame.take_in(grid, *id, formula));

    for (id, cell, _) in worked.iter().filter(|(_, _, formula)| !matches!(formula.tree(), Tree::Cell(_))) {
        frame.mean(grid, *id, cell);
    }

    let stage = &row.stages[visit.stage];
    frame.reach = stage.reach.clone();
    let mut caption = match (pace, &worked[..]) {
        (Pace::Cell, [(id, cell, _)]) => in_full(grid, *id, cell),
        (Pace::Row, _) if !stage.summary.is_empty() => {
            Caption::new(stage.says.clone(), stage.summary.clone())
        }
        _ => {
            let calculated =
                worked.iter().filter(|(id, ..)| frame.made.contains(id) && !grid.columns[id.column].is_extra);
            Caption::new(
                stage.says.clone(),
                calculated.map(|(id, cell, _)| calculation(grid, *id, cell, false)),
            )
        }
    };
    if visit.ends_stage {
        caption.remark = stage.remark.clone();
    }
    frame.captioned(&caption)
}

impl Lesson {
    pub fn frame(&self, pace: Pace, step: usize) -> Frame {
        match self.locate(pace, step) {
            None => Frame::default().captioned(&self.conclusion.caption),
            Some((table, step)) => match table.visit(pace, step) {
                Some(visit) => frame_of(table, &visit, pace),
                None => Frame::default().captioned(&table.opening),
            },
        }
    }

    /// Where this lesson stands when it has got as far through Euclid's algorithm as `leader` has at a step.
    pub fn keep_up_with(&self, leader: &Lesson, pace: Pace, step: usize) -> Place {
        if step == 0 || step >= leader.steps(pace) {
            return self.place(Pace::Row, if step == 0 { 0 } else { usize::MAX });
        }
        // Steps with no reach, such as a climb back up, come after all those that have one.
        let goal = leader.frame(pace, step).reach;
        let is_within = |step| {
            self.frame(Pace::Row, step)
                .reach
                .is_some_and(|reach| goal.as_ref().is_none_or(|goal| reach <= *goal))
        };
        let (mut low, mut high) = (0, self.steps(Pace::Row));
        while high - low > 1 {
            let middle = low.midpoint(high);
            if is_within(middle) { low = middle } else { high = middle }
        }
        self.place(Pace::Row, low)
    }

    /// Names the latest row at a place, and nothing more.
    pub fn unlit_frame(&self, place: Place) -> Frame {
        Frame { row: self.frame(Pace::Row, self.step_at(Pace::Row, place)).focus(), ..Frame::default() }
    }

    /// A step with its results hidden, to put to a class. Nothing if it calculates nothing.
    pub fn question(&self, pace: Pace, step: usize) -> Option<Frame> {
        let frame = Some(self.frame(pace, step)).filter(|frame| !frame.made.is_empty())?;
        let caption =
            Caption { remark: Prose::default(), ..frame.caption.clone() }.map_operands(&mut |operand| {
                let value =
                    if frame.made.contains(&operand.cell) { Expr::unknown() } else { operand.value.clone() };
                Operand { value, ..operand.clone() }.into()
            });
        Some(Frame { caption, is_question: true, meanings: Vec::new(), ..frame })
    }

    /// Where one cell came from, and its row's invariant if the row is complete. Nothing for a hidden cell.
    pub fn explain(&self, id: CellId, place: Place) -> Option<Frame> {
        let tick = place.tick_in(id.table)?;
        let table = self.tables.get(id.table).filter(|table| id.row < table.rows)?;
        let (grid, row) = (&table.grid, table.row(id.row));
        let cell = row.cells.get(id.column)?.as_ref().filter(|cell| cell.tick <= tick)?;

        let mut frame = Frame::at(id.table, id.row);
        if let Some(formula) = cell.origin.formula() {
            frame.take_in(grid, id, formula);
        }
        frame.mean(grid, id, cell);
        let invariants = if row.last_tick() <= tick { &row.invariants[..] } else { &[] };
        let caption = match invariants {
            _ if cell.says.is_empty() => Caption::new(say!(tables::THIS_ROW_SAYS), invariants.to_vec()),
            _ => Caption {
                remark: match invariants {
                    [] => Prose::default(),
                    [only] => say!(tables::ROW_CHECK, only),
                    [first, second, ..] => say!(tables::ROW_CHECKS, first, second),
                },
                ..in_full(grid, id, cell)
            },
        };
        caption.formulas().next()?;
        Some(frame.captioned(&caption))
    }
}
