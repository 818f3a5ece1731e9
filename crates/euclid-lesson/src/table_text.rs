//! A lesson's main table, as text.

use serde::Serialize;

use crate::error::Error;
use crate::limits;
use crate::problems::Problem;

/// Which table, and which of its rows: by default, the first 1,000 of the problem's usual method.
#[derive(Clone, Debug, Default)]
pub struct TableOptions {
    method: Option<String>,
    from: usize,
    count: Option<usize>,
}

const DEFAULT_COUNT: usize = 1000;

impl TableOptions {
    pub fn method(self, method: &str) -> Self {
        Self { method: Some(method.to_owned()), ..self }
    }

    /// The first row wanted, counting from 0.
    pub fn from(self, from: usize) -> Self {
        Self { from, ..self }
    }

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

pub fn table(problem: &str, options: &TableOptions) -> Result<TableText, Error> {
    let problem = Problem::parse(problem)?;
    let lesson = problem.clone().lesson(options.method.as_deref()).finish()?;
    let table = &lesson.tables[0];
    let wanted =
        (table.seed_rows..table.rows).skip(options.from).take(options.count.unwrap_or(DEFAULT_COUNT));

    let (mut rows, mut characters) = (Vec::new(), 0);
    for index in wanted {
        let row: Vec<_> = table.row(index).cells.into_iter().map(|cell| Some(cell?.value.text())).collect();
        characters += row.iter().flatten().map(String::len).sum::<usize>();
        limits::OUTPUT.check(characters, &problem.span)?;
        rows.push(row);
    }
    let columns = table.grid.columns.iter().map(|column| column.id.to_owned()).collect();
    Ok(TableText { columns, rows, total: table.rows - table.seed_rows })
}
