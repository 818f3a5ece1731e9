//! "Check my working": lays a pasted table over each table that it might be, and marks it against the best fit.

use std::cell::RefCell;
use std::rc::Rc;

use super::marking::Mark;
use super::paste_text::{MOST_ROWS, is_blank, split};
use super::value::Value;
use crate::math::{CellId, Expr};
use crate::methods::{Layout, Method};
use crate::model::{ColumnKind, Lesson, Row, Table};
use crate::order::sorted_by;
use crate::problems::Problem;
use crate::work::Job;

const MOST_TABLES: usize = 8;
/// In an order of columns, one that the student has added.
const THEIR_OWN: usize = usize::MAX;

pub struct Finding {
    /// Counting from 0, without the header.
    pub row: usize,
    pub position: usize,
    pub symbol: Expr,
    pub mark: Mark,
}

pub struct Report {
    pub method: &'static str,
    pub layout: Layout,
    pub rows: Vec<Vec<String>>,
    /// The cells that are not right, in working order. The first is the first mistake.
    pub findings: Vec<Finding>,
    /// Negative if the paste has rows that the table does not.
    pub rows_missing: isize,
}

/// Each pasted cell that is not blank, as (row, position in the row, its cell of the table).
type Placement = Vec<(usize, usize, CellId)>;

fn place(table: &Table, known: &[Row], rows: &[Vec<String>], order: &[usize]) -> Option<Placement> {
    let mut placement = Vec::new();
    for (row, (texts, cells)) in rows.iter().zip(known).enumerate() {
        let filled =
            || texts.iter().enumerate().filter(|(_, text)| !is_blank(text)).map(|(position, _)| position);
        let occupied: Vec<_> = order
            .iter()
            .copied()
            .filter(|column| cells.cells.get(*column).is_none_or(Option::is_some))
            .collect();
        let columns: Vec<_> = match texts.len() == order.len() {
            true => filled().map(|position| order[position]).collect(),
            // With only spaces between them, empty cells leave no trace.
            false if filled().count() == occupied.len() => occupied,
            false if row + 1 >= rows.len().min(known.len()) && row > 1 => continue,
            false => return None,
        };
        let index = row + table.rows.min(MOST_ROWS + 2) - known.len();
        let ours = filled().zip(columns).filter(|(_, column)| *column != THEIR_OWN);
        placement.extend(ours.map(|(position, column)| (row, position, table.grid.cell(index, column))));
    }
    Some(placement)
}

/// The orders in which the table's columns may have been written.
fn orders(table: &Table, header: Option<&[String]>) -> Vec<(Vec<usize>, bool)> {
    let columns = &table.grid.columns;
    let named = |name: &String| {
        let name = name.split(['_', ' ']).next().unwrap_or(name);
        columns
            .iter()
            .position(|column| column.id == name)
            .or_else(|| columns.iter().position(|column| column.id.eq_ignore_ascii_case(name)))
    };
    let own = |keep: &dyn Fn(usize) -> bool| {
        (0..columns.len()).filter(|at| !columns[*at].is_extra && keep(*at)).collect::<Vec<_>>()
    };
    let (all, unnumbered) = (own(&|_| true), own(&|at| columns[at].kind != ColumnKind::Index));
    // The quotient may stand in any place, or be left out.
    let with_quotient_moved = |order: &[usize]| {
        let (quotients, others): (Vec<usize>, Vec<usize>) =
            order.iter().partition(|at| columns[**at].kind == ColumnKind::Quotient);
        let moved = (0..=others.len()).map(|at| [&others[..at], &quotients, &others[at..]].concat());
        let all = moved.chain([others.clone()]).filter(|other| other != order);
        [order.to_vec()].into_iter().chain(all).collect::<Vec<_>>()
    };
    let as_named =
        header.map(|header| header.iter().map(|name| named(name).unwrap_or(THEIR_OWN)).collect::<Vec<_>>());
    // A strange name is taken for an added column only if none of ours is missing.
    let as_named = as_named
        .filter(|order| !order.contains(&THEIR_OWN) || unnumbered.iter().all(|at| order.contains(at)));
    let guessed = [with_quotient_moved(&unnumbered), with_quotient_moved(&all)].concat();
    as_named
        .map(|order| (order, true))
        .into_iter()
        .chain(guessed.into_iter().map(|order| (order, false)))
        .collect()
}

fn findings(lesson: &Lesson, rows: &[Vec<String>], placement: Placement) -> Vec<Finding> {
    let timed = placement.into_iter().map(|placed| (lesson.cell(placed.2).map(|cell| cell.tick), placed));
    let placement = sorted_by(timed, |(tick, (.., id))| (*tick, id.row, id.column));
    let wrong = RefCell::new(Vec::<(CellId, Expr)>::new());
    let theirs = |id| wrong.borrow().iter().find(|(known, _)| *known == id).map(|(_, value)| value.clone());
    let finding = |(_, (row, position, id)): (_, (usize, usize, CellId))| {
        let (text, cell): (&str, _) = (&rows[row][position], lesson.cell(id));
        let mark = Some(lesson.mark_among(id, text, &theirs)).filter(|mark| *mark != Mark::Right)?;
        let typed = cell.as_ref().and_then(|cell| Value::of(&cell.value)?.read_like(text));
        wrong.borrow_mut().extend(typed.map(|typed| (id, typed.expr())));
        Some(Finding { row, position, mark, symbol: lesson.tables[id.table].grid.symbol(id.row, id.column) })
    };
    placement.into_iter().filter_map(finding).collect()
}

/// The best fit of the paste to one table, and how good it is: right cells count for, and new mistakes against.
fn fit(
    lesson: &Lesson,
    table: &Table,
    header: Option<&[String]>,
    rows: &[Vec<String>],
) -> Option<(isize, bool, Vec<Finding>, isize)> {
    let known: Vec<_> = (0..table.rows.min(MOST_ROWS + 2)).map(|index| table.row(index)).collect();
    let skips = [0, table.seed_rows];
    let fits = orders(table, header)
        .into_iter()
        .flat_map(|order| skips.map(|skipped| (order.clone(), skipped)))
        .filter_map(|((order, is_named), skipped)| {
            let placement = place(table, &known[skipped.min(known.len())..], rows, &order)
                .filter(|placement| !placement.is_empty())?;
            let (cells, findings) = (placement.len() as isize, findings(lesson, rows, placement));
            let mistakes = findings.iter().filter(|finding| finding.mark != Mark::Carried).count() as isize;
            let missing = (table.rows - skipped) as isize - rows.len() as isize;
            Some((
                4 * (cells - 2 * mistakes) + 2 * isize::from(is_named) + isize::from(missing == 0),
                is_named || 4 * mistakes <= cells,
                findings,
                missing,
            ))
        });
    fits.reduce(|best, other| if other.0 > best.0 { other } else { best })
}

/// Nothing if no table fits well enough to trust. With `insist`, only the chosen method and layout are tried.
pub fn check_working(
    problem: Rc<Problem>,
    chosen: (&'static str, Layout),
    text: &str,
    insist: bool,
) -> Job<Option<Report>> {
    let (header, rows) = split(text);
    let layouts =
        || (0..48).map(move |n| Layout([n % 2, n / 2 % 3, n / 6 % 2, n / 12, chosen.1.0[4], chosen.1.0[5]]));
    let others =
        problem.methods().into_iter().filter(|method| !insist && problem.offers(method.id)).flat_map(
            |method| {
                layouts()
                    .take(if method.has_layouts() { usize::MAX } else { 1 })
                    .map(|layout| (method.id, layout))
            },
        );
    let candidates: Vec<_> = [chosen].into_iter().chain(others).collect();
    Job::new(|meter| async move {
        let mut best: Option<(isize, Report)> = None;
        for (position, &(method, layout)) in candidates.iter().enumerate() {
            meter.pause(position as f64 / candidates.len() as f64).await;
            let Ok(lesson) = problem.work(Method::named(method), layout, meter.clone()).await else {
                continue;
            };
            for table in lesson.tables.iter().take(MOST_TABLES) {
                let Some((score, is_good, findings, rows_missing)) =
                    fit(&lesson, table, header.as_deref(), &rows)
                else {
                    continue;
                };
                if (is_good || insist) && best.as_ref().is_none_or(|(best, _)| score > *best) {
                    best =
                        Some((score, Report { method, layout, rows: rows.clone(), findings, rows_missing }));
                }
            }
            // Working out every other layout of so long a table would take minutes.
            if lesson.tables[0].rows > 10 * MOST_ROWS && method == problem.default_method() {
                break;
            }
        }
        best.map(|(_, report)| report)
    })
}
