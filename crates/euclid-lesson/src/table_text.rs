//! A lesson's main table, as text.

use std::ops::Range;
use std::rc::Rc;

use serde::Serialize;

use crate::error::{Error, ErrorKind, Refusal, Span};
use crate::limits;
use crate::methods::Layout;
use crate::model::{Lesson, Table};
use crate::problems::Problem;
use crate::words::{errors, fill};

/// Which table, and which of its rows. By default, the problem's usual method, from the top.
#[derive(Clone, Debug, Default)]
pub struct TableOptions {
    method: Option<String>,
    layout: Option<String>,
    pub(crate) from: usize,
    pub(crate) count: Option<usize>,
}

const DEFAULT_COUNT: usize = 1000;

impl TableOptions {
    pub fn method(self, method: &str) -> Self {
        Self { method: Some(method.to_owned()), ..self }
    }

    /// A layout of the `forward` table, such as `divisor,from1,nozero,ars`.
    pub fn layout(self, layout: &str) -> Self {
        Self { layout: Some(layout.to_owned()), ..self }
    }

    pub(crate) fn lesson(&self, problem: &Rc<Problem>) -> Result<Lesson, Refusal> {
        let named = |name: &str| {
            Layout::named(name)
                .ok_or_else(|| ErrorKind::Domain.at(&problem.span, fill(errors::UNKNOWN_LAYOUT, &[&name])))
        };
        let layout = self.layout.as_deref().map_or(Ok(Layout::default()), named)?;
        problem.clone().lesson(self.method.as_deref(), layout)
    }

    /// The first row wanted, counting from 0.
    pub fn from(self, from: usize) -> Self {
        Self { from, ..self }
    }

    /// By default, 1,000 rows for [`table`], and all of them for [`render`](crate::render).
    pub fn count(self, count: usize) -> Self {
        Self { count: Some(count), ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TableText {
    pub columns: Vec<String>,
    /// Cells in full, with an ASCII minus.
    pub rows: Vec<Vec<Option<String>>>,
    /// The number of rows in the whole table.
    pub total: usize,
}

impl Table {
    /// `count` rows of the result, which leaves the seeds out.
    pub(crate) fn range(&self, from: usize, count: usize) -> Range<usize> {
        let start = self.seed_rows.saturating_add(from).min(self.rows);
        start..start.saturating_add(count).min(self.rows)
    }

    /// Refuses long numbers that cannot fit, before the slow work of writing them in decimal.
    pub(crate) fn check_size(&self, rows: Range<usize>, span: &Span) -> Result<(), Refusal> {
        let mut digits = 0;
        rows.take_while(|_| self.shape().has_long_numbers).try_for_each(|index| {
            digits +=
                self.row(index).cells.iter().flatten().map(|cell| cell.value.long_digits()).sum::<usize>();
            limits::OUTPUT.check(digits, span)
        })
    }
}

/// The main table of a problem's lesson.
pub fn table(problem: &str, options: &TableOptions) -> Result<TableText, Error> {
    let problem = Problem::parse(problem)?;
    let lesson = options.lesson(&problem)?;
    let table = &lesson.tables[0];
    let wanted = table.range(options.from, options.count.unwrap_or(DEFAULT_COUNT));
    table.check_size(wanted.clone(), &problem.span)?;

    let own = table.grid.columns.iter().take_while(|column| !column.is_extra).count();
    let (mut rows, mut characters) = (Vec::new(), 0);
    for index in wanted {
        let row: Vec<_> =
            table.row(index).cells.into_iter().take(own).map(|cell| Some(cell?.value.text())).collect();
        characters += row.iter().flatten().map(String::len).sum::<usize>();
        limits::OUTPUT.check(characters, &problem.span)?;
        rows.push(row);
    }
    let columns = table.grid.columns[..own].iter().map(|column| column.id.to_owned()).collect();
    Ok(TableText { columns, rows, total: table.rows - table.seed_rows })
}
