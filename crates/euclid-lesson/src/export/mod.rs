//! Lessons as documents. Every format is derived from the lesson, so a new method needs nothing here.

mod beamer;
mod csv;
mod html;
mod latex;
mod markdown;
mod svg;
mod typst;
mod worksheet;

use std::ops::Range;
use std::rc::Rc;

pub use html::preview;
pub use worksheet::Worksheet;

use crate::error::{Error, ErrorKind, Result, Span};
use crate::limits;
use crate::math::{Expr, Prose, say};
use crate::model::{Check, ColumnKind, Lesson, Place, Table};
use crate::problems::Problem;
use crate::table_text::TableOptions;
use crate::words::{errors, screen};
use crate::work::{Job, Meter};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A whole `article`.
    Latex,
    /// A whole presentation, with one overlay for each row.
    Beamer,
    Typst,
    Markdown,
    /// A fragment, with no script, style sheet or MathML.
    Html,
    /// The main table alone.
    Csv,
    /// The finished picture.
    Svg,
}

impl Format {
    /// From its name in lower case, such as `latex`.
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "latex" => Self::Latex,
            "beamer" => Self::Beamer,
            "typst" => Self::Typst,
            "markdown" => Self::Markdown,
            "html" => Self::Html,
            "csv" => Self::Csv,
            "svg" => Self::Svg,
            _ => return None,
        })
    }

    /// The usual ending of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Latex | Self::Beamer => "tex",
            Self::Typst => "typ",
            Self::Markdown => "md",
            Self::Html => "html",
            Self::Csv => "csv",
            Self::Svg => "svg",
        }
    }
}

/// A problem's lesson, with its statement, tables, answer and check.
pub fn render(problem: &str, format: Format, options: &TableOptions) -> std::result::Result<String, Error> {
    let problem = Problem::parse(problem)?;
    let lesson = Rc::new(options.lesson(&problem)?);
    let (from, count) = (options.from, options.count.unwrap_or(usize::MAX));
    Ok(Export { place: lesson.end(), picture: None, problem, lesson, from, count }.write(format).finish()?)
}

pub struct Export {
    pub problem: Rc<Problem>,
    pub lesson: Rc<Lesson>,
    /// The range of rows taken from each table.
    pub from: usize,
    pub count: usize,
    /// The moment at which the picture is taken.
    pub place: Place,
    pub picture: Option<String>,
}

/// How one format writes the parts of a lesson.
trait Document {
    fn begin(&self) -> &'static str {
        ""
    }
    fn end(&self) -> &'static str {
        ""
    }
    fn heading(&self, text: &str) -> String;
    fn paragraph(&self, prose: &Prose) -> String;
    fn formula(&self, line: &Expr) -> String;
    fn begin_table(&self, table: &Table) -> String;
    fn row(&self, cells: &[Option<Expr>]) -> String;
    fn end_table(&self) -> &'static str;
}

/// Text that refuses to grow past the limit, and lets the page breathe as it grows.
struct Output {
    text: String,
    span: Span,
    meter: Meter,
}

impl Output {
    fn push(&mut self, text: &str) -> Result<()> {
        self.text += text;
        limits::OUTPUT.check(self.text.len(), &self.span)
    }

    async fn rows(
        &mut self,
        table: &Table,
        rows: Range<usize>,
        write: &dyn Fn(&[Option<Expr>]) -> String,
    ) -> Result<()> {
        table.check_size(rows.clone(), &self.span)?;
        for index in rows.clone() {
            self.push(&write(&values(table, index)))?;
            self.meter.pause((index - rows.start) as f64 / rows.len() as f64).await;
        }
        Ok(())
    }
}

fn values(table: &Table, row: usize) -> Vec<Option<Expr>> {
    table.row(row).cells.into_iter().map(|cell| Some(cell?.value)).collect()
}

impl Export {
    pub fn write(self, format: Format) -> Job<Result<String>> {
        Job::new(|meter| async move {
            let mut out = Output { text: String::new(), span: self.problem.span.clone(), meter };
            let document: &dyn Document = match format {
                Format::Latex => &latex::Latex,
                Format::Typst => &typst::Typst,
                Format::Markdown => &markdown::Markdown,
                Format::Html => &html::Html { is_styled: true },
                Format::Beamer => return beamer::write(&self, &mut out).await.map(|()| out.text),
                Format::Csv => return csv::write(&self, &mut out).await.map(|()| out.text),
                Format::Svg => {
                    let scene = self.lesson.scene(self.place, self.picture.as_deref());
                    return scene
                        .map(svg::file)
                        .ok_or_else(|| ErrorKind::Domain.at(&out.span, errors::NO_PICTURE));
                }
            };
            self.write_document(document, &mut out).await.map(|()| out.text)
        })
    }

    /// A document shows the seeds too, when it starts from the top.
    fn rows_of(&self, table: &Table) -> Range<usize> {
        let rows = table.range(self.from, self.count);
        if self.from == 0 { 0..rows.end } else { rows }
    }

    async fn write_document(&self, document: &dyn Document, out: &mut Output) -> Result<()> {
        out.push(document.begin())?;
        out.push(&document.paragraph(&self.problem.statement()))?;
        self.lesson.notes.iter().try_for_each(|note| out.push(&document.paragraph(note)))?;
        for table in &self.lesson.tables {
            let rows = self.rows_of(table);
            if rows.is_empty() {
                continue;
            }
            out.push(&document.paragraph(&table.title))?;
            if rows.len() < table.rows {
                let [first, last, all] = [rows.start.max(table.seed_rows) + 1, rows.end, table.rows]
                    .map(|row| row - table.seed_rows);
                out.push(&document.paragraph(&say!(screen::SOME_ROWS, first, last, all)))?;
            }
            out.push(&document.begin_table(table))?;
            out.rows(table, rows, &|cells| document.row(cells)).await?;
            out.push(document.end_table())?;
        }
        let reading = &self.lesson.conclusion.caption;
        out.push(&document.paragraph(&reading.says))?;
        reading.lines.iter().try_for_each(|line| out.push(&document.formula(line)))?;
        if !reading.remark.is_empty() {
            out.push(&document.paragraph(&reading.remark))?;
        }
        self.write_answer(document, out)?;
        out.push(document.end())
    }

    fn write_answer(&self, document: &dyn Document, out: &mut Output) -> Result<()> {
        let conclusion = &self.lesson.conclusion;
        out.push(&document.heading(screen::ANSWER))?;
        conclusion.answer.iter().try_for_each(|line| out.push(&document.formula(line)))?;
        if !conclusion.verdict.is_empty() {
            out.push(&document.paragraph(&conclusion.verdict))?;
        }
        out.push(&document.heading(screen::CHECK))?;
        conclusion.checks.iter().try_for_each(|Check { says, lines }| {
            out.push(&document.paragraph(says))?;
            lines.iter().try_for_each(|line| out.push(&document.formula(line)))
        })
    }
}

/// Which columns must wrap for a table to fit a page. They share the width that the others leave.
fn wrapping_columns(table: &Table) -> Vec<bool> {
    const PAGE_DIGITS: usize = 80;
    let widths = &table.shape().widths;
    let is_too_wide =
        table.shape().has_long_numbers || widths.iter().map(|width| width + 2).sum::<usize>() > PAGE_DIGITS;
    widths.iter().map(|width| is_too_wide && *width > 20).collect()
}

/// Lines of algebra are set from the left, and numbers from the right.
fn is_algebra(table: &Table) -> bool {
    table.grid.columns[0].kind == ColumnKind::Line
}

fn joined(cells: &[Option<Expr>], separator: &str, spell: impl Fn(&Expr) -> String) -> String {
    cells.iter().map(|cell| cell.as_ref().map(&spell).unwrap_or_default()).collect::<Vec<_>>().join(separator)
}

fn symbols(table: &Table) -> Vec<Option<Expr>> {
    table.grid.columns.iter().map(|column| Some(column.symbol.clone())).collect()
}
