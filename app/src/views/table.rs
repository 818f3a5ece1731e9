//! The one table that serves every method. It keeps its rows, and changes only what a step changes.

use std::collections::VecDeque;

use euclid_lesson::internal::{Column, Frame, Table, escape};
use leptos::prelude::window;

use super::cell::{DrawnCell, Moment, kind_class};
use super::stage::Stage;
use crate::dom::{View, element, group};
use crate::window::{LongTable, SPARE_FOR_JUMP, SPARE_FOR_SCROLL, Window};

/// A table with more rows draws only those in view.
const MOST_DRAWN_WHOLE: usize = 60;
/// A table with more rows prints only those in view.
const MOST_PRINTED_WHOLE: usize = 1000;
/// The digits that fit into half of the page.
const MOST_SPAN: usize = 56;
const MOST_PRESENTED_SPAN: usize = 40;
/// Drawn before there is anything to measure.
const FIRST_ROWS: usize = 8;

pub fn is_long(table: &Table) -> bool {
    table.rows > MOST_DRAWN_WHOLE
}

/// Whether it needs more than half of the page's width.
pub fn is_wide(table: &Table) -> bool {
    span(table) > MOST_SPAN && !table.is_working()
}

/// Whether it needs a little more than half of a screen whose figures must stay large.
pub fn is_broad(table: &Table) -> bool {
    span(table) > MOST_PRESENTED_SPAN && !table.is_working()
}

/// Its width in digits, with the space between columns.
fn span(table: &Table) -> usize {
    table.shape().widths.iter().map(|digits| digits + 3).sum()
}

/// Where a table's rows stand in the sheet, in pixels.
#[derive(Clone, Copy)]
pub struct Body {
    /// From the top of the sheet's contents.
    pub top: f64,
    /// Past the first row.
    pub scrolled: f64,
    pub measures: LongTable,
    pub heading: f64,
}

struct DrawnRow {
    index: usize,
    view: View,
    cells: Vec<DrawnCell>,
    /// Tab reaches one cell of a table, and the arrow keys do the rest. In the top row, it is this one.
    entry: Option<usize>,
    is_current: bool,
}

pub struct DrawnTable {
    index: usize,
    pub view: View,
    /// What stands in for the rows above and below those drawn.
    spaces: Option<[View; 2]>,
    rows: VecDeque<DrawnRow>,
    begun: usize,
    /// As last measured, so that drawing never has to wait for the browser's layout.
    pub body: Option<Body>,
    /// Whether the reader has scrolled it since the last step.
    pub is_browsed: bool,
    pub is_printing: bool,
}

fn heading((column, digits): (&Column, &usize)) -> View {
    let gloss =
        column.gloss.as_ref().map(|gloss| format!("<small>{}</small>", gloss.html())).unwrap_or_default();
    // Not every screen reader takes a header's name from MathML.
    let content = match column.symbol.html() {
        symbol if symbol.contains("<math") => format!(
            r#"<span class="formula" aria-hidden="true">{symbol}</span><span class="heard">{}</span>{gloss}"#,
            escape(&column.symbol.speech())
        ),
        symbol => symbol + &gloss,
    };
    let heading = element("th").attributes(&[("scope", "col"), ("class", kind_class(column))]);
    heading.style("--digits", *digits).html(&content)
}

impl DrawnTable {
    pub fn new(table: &Table) -> Self {
        let (index, columns, shape) = (table.grid.table, &table.grid.columns, table.shape());
        let spaces =
            is_long(table).then(|| [(); 2].map(|()| element("tr.space").attribute("aria-hidden", "true")));
        let view = element("table")
            .attribute("data-table", &index.to_string())
            .style("--span", span(table))
            .style("--columns", columns.len())
            .class_if("plain", table.is_working())
            .class_if("long", is_long(table))
            // Polynomials can break over lines, where a long table's rows could not.
            .class_if("wraps", !is_long(table) && span(table) > MOST_SPAN)
            .class_if("tall", shape.tall_rows)
            .child(element("caption").html(&table.title.html()))
            .child(
                element("thead")
                    .child(element("tr").children(columns.iter().zip(&shape.widths).map(heading))),
            )
            .child(element("tbody").children(spaces.iter().flatten().cloned()));
        let rows = VecDeque::new();
        Self { index, view, spaces, rows, begun: 0, body: None, is_browsed: false, is_printing: false }
    }

    pub fn measure(&mut self, sheet: &View) -> Option<Body> {
        let height =
            window().get_computed_style(self.rows.front()?.view.dom()).ok()??.get_property_value("height");
        let row_height = Some(js_sys::parse_float(&height.ok()?)).filter(|height| *height > 0.0)?;
        let top = f64::from(self.view.dom().offset_top() + self.view.find("tbody")?.dom().offset_top());
        self.body = Some(Body {
            top,
            scrolled: f64::from(sheet.dom().scroll_top()) - top,
            measures: LongTable {
                rows: self.begun,
                row_height,
                view_height: sheet.dom().client_height().into(),
            },
            heading: self.view.find("thead")?.dom().offset_height().into(),
        });
        self.body
    }

    pub fn is_long(&self) -> bool {
        self.spaces.is_some()
    }

    /// How far below the first row a row begins and ends.
    pub fn edges(&self, row: usize) -> Option<[f64; 2]> {
        if self.is_long() {
            let height = self.body?.measures.row_height;
            return Some([row as f64 * height, (row + 1) as f64 * height]);
        }
        let line = self.rows.get(row)?.view.dom();
        let above = line.offset_top() - self.rows.front()?.view.dom().offset_top();
        Some([above.into(), (above + line.offset_height()).into()])
    }

    /// The first edge between rows that is at least this far below the first row.
    pub fn edge_after(&self, depth: f64) -> Option<f64> {
        if self.is_long() {
            let height = self.body?.measures.row_height;
            return Some((depth / height).ceil().max(0.0) * height);
        }
        (0..).map_while(|row| self.edges(row)).map(|[top, _]| top).find(|top| *top >= depth)
    }

    /// If its header lies over its rows when the sheet is scrolled this far, how much further leaves none cut.
    pub fn distance_to_whole_row(&self, scrolled: f64) -> Option<f64> {
        let Body { top, heading, .. } = self.body.filter(|_| !self.is_long())?;
        let covered = scrolled - top + heading;
        // Past the last row, the header itself has to leave.
        let gone = self.edges(self.begun.checked_sub(1)?)?[1] + heading;
        (0.0..gone).contains(&covered).then(|| self.edge_after(covered).unwrap_or(gone) - covered)
    }

    /// `bound_for` is a row that the sheet is about to scroll to, which saves drawing the rows that it leaves.
    fn window(&self, bound_for: Option<usize>) -> Window {
        if !self.is_long() || (self.is_printing && self.begun <= MOST_PRINTED_WHOLE) {
            return Window { rows: 0..self.begun, ..Window::default() };
        }
        match self.body {
            Some(Body { scrolled, measures, heading, .. }) => {
                let measures = LongTable { rows: self.begun, ..measures };
                let scrolled =
                    bound_for.map_or(scrolled, |row| measures.scrolled_to_show(row, scrolled, heading));
                let first = self.rows.front().map_or(0, |row| row.index);
                let spare = if self.is_browsed { SPARE_FOR_SCROLL } else { SPARE_FOR_JUMP };
                measures.window(scrolled, spare, first..first + self.rows.len())
            }
            None => Window { rows: 0..self.begun.min(FIRST_ROWS), ..Window::default() },
        }
    }

    pub fn draw(&mut self, stage: &Stage, bound_for: Option<&Frame>) {
        let (lesson, tick) = (stage.lesson(), stage.place.get().tick_in(self.index).unwrap_or(0));
        let table = &lesson.tables[self.index];
        self.begun = table.rows_begun(tick);
        let focus = bound_for.and_then(Frame::focus).filter(|(table, _)| *table == self.index);
        let Window { rows, space_above, space_below } = self.window(focus.map(|(_, row)| row));
        if let Some([above, below]) = &self.spaces {
            self.view.set_attribute("aria-rowcount", Some(&(self.begun + 1).to_string()));
            above.set_class("skips", rows.start > 0);
            below.set_class("skips", rows.end < self.begun);
            above.set_style("height", &format!("{}px", space_above.round() as i32));
            below.set_style("height", &format!("{}px", space_below.round() as i32));
        }

        self.rows.retain(|row| {
            let stays = rows.contains(&row.index);
            if !stays {
                row.view.dom().remove();
            }
            stays
        });
        let kept = self.rows.front().map_or(rows.end, |row| row.index);
        let (earlier, later) = (group(), group());
        for (position, index) in rows.enumerate() {
            if index < kept || position >= self.rows.len() {
                let row = DrawnRow::new(table, index);
                if index < kept && position < self.rows.len() { &earlier } else { &later }.append(&row.view);
                self.rows.insert(position, row);
            }
        }
        let moment = Moment::of(stage, tick);
        for (position, row) in self.rows.iter_mut().enumerate() {
            row.draw(table, &moment, position == 0);
        }
        match &self.spaces {
            Some([above, below]) => {
                _ = above.dom().after_with_node_1(earlier.as_a());
                below.precede_with(&later);
            }
            None => _ = self.view.find("tbody").inspect(|body| body.append(&later)),
        }
    }
}

impl DrawnRow {
    fn new(table: &Table, index: usize) -> Self {
        let row = table.row(index);
        let ticks = row.cells.iter().enumerate().filter_map(|(at, cell)| Some((cell.as_ref()?.tick, at)));
        let entry = ticks.min().map(|(_, at)| at);
        let cell = |(column, content)| DrawnCell::new(table.grid.cell(index, column), content);
        let cells: Vec<_> = row.cells.into_iter().enumerate().map(cell).collect();
        let view = element(if row.is_ruled { "tr.ruled" } else { "tr" })
            .attributes(&[("data-row", &index.to_string()), ("aria-rowindex", &(index + 2).to_string())])
            .children(cells.iter().map(|cell| cell.view.clone()));
        Self { index, view, cells, entry, is_current: false }
    }

    fn draw(&mut self, table: &Table, moment: &Moment, is_top: bool) {
        if self.is_current != (moment.frame.row == Some((table.grid.table, self.index))) {
            self.is_current = !self.is_current;
            self.view.set_class("current", self.is_current);
        }
        for (at, (cell, column)) in self.cells.iter_mut().zip(table.grid.columns.iter()).enumerate() {
            cell.draw(column, moment, is_top && self.entry == Some(at));
        }
    }
}
