//! The one table that serves every method.

use euclid_lesson::internal::{
    Cell, CellId, Column, ColumnKind, Expr, Frame, Origin, Row, Table, escape, is_asked, screen,
};
use leptos::prelude::*;

use super::practice::cell_box;
use super::sheet::Sheet;
use super::stage::Stage;
use crate::session::Cover;
use crate::window::Window;

/// A table with more rows draws only those in view.
const MOST_DRAWN_WHOLE: usize = 60;
/// The digits that fit into half of the page.
const MOST_SPAN: usize = 56;
const MOST_PRESENTED_SPAN: usize = 40;
/// Drawn before there is anything to measure.
const FIRST_ROWS: usize = 12;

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

fn kind_class(column: &Column) -> &'static str {
    match column.kind {
        ColumnKind::Index => "index",
        ColumnKind::Label => "label",
        ColumnKind::Line => "algebra",
        ColumnKind::Quotient | ColumnKind::Value => "",
    }
}

pub fn table(sheet: Sheet, index: usize) -> AnyView {
    let stage = sheet.stage;
    let tick = Memo::new(move |_| stage.place.get().tick_in(index).unwrap_or(0));
    let begun = Memo::new(move |_| stage.with_lesson(|lesson| lesson.tables[index].rows_begun(tick.get())));
    let (shape, title, columns, is_long) = stage.with_lesson(|lesson| {
        let table = &lesson.tables[index];
        (table.shape().clone(), table.title.html(), table.grid.columns.clone(), is_long(table))
    });
    let window = Memo::new(move |_| {
        let rows = begun.get();
        if !is_long {
            return Window { rows: 0..rows, ..Window::default() };
        }
        sheet.moved.track();
        let first = Window { rows: 0..rows.min(FIRST_ROWS), space_above: 0.0, space_below: 0.0 };
        sheet.body(index, rows).map_or(first, |body| body.measures.window(body.scrolled))
    });
    let (span, is_working) =
        stage.with_lesson(|lesson| (span(&lesson.tables[index]), lesson.tables[index].is_working()));
    // Polynomials can break over lines, where a long table's rows could not.
    let wraps = !is_long && span > MOST_SPAN;
    let top_row = Memo::new(move |_| window.with(|window| window.rows.start));

    let heading = |(column, width): (&Column, &usize)| {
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
        view! { <th scope="col" class=kind_class(column) style=("--digits", width.to_string()) inner_html=content /> }
    };
    let space = move |height: fn(&Window) -> f64| {
        let height = move || format!("{}px", window.with(height).round() as i64);
        is_long.then(|| view! { <tr class="space" aria-hidden="true" style:height=height /> })
    };
    view! {
        <table data-table=index style=("--span", span.to_string()) style=("--columns", columns.len().to_string()) class:plain=is_working class:long=is_long class:wraps=wraps class:tall=shape.tall_rows aria-rowcount=move || is_long.then(|| begun.get() + 1)>
            <caption inner_html=title />
            <thead>
                <tr>{columns.iter().zip(&shape.widths).map(heading).collect_view()}</tr>
            </thead>
            <tbody>
                {space(|window| window.space_above)}
                <For each=move || window.get().rows key=|row| *row children=move |at| row(stage, index, at, tick, top_row) />
                {space(|window| window.space_below)}
            </tbody>
        </table>
    }
    .into_any()
}

fn row(stage: Stage, table: usize, index: usize, tick: Memo<usize>, top_row: Memo<usize>) -> AnyView {
    let (Row { cells, is_ruled, .. }, columns) = stage
        .with_lesson(|lesson| (lesson.tables[table].row(index), lesson.tables[table].grid.columns.clone()));
    // Tab reaches one cell of a table, and the arrow keys do the rest.
    let entry = (0..cells.len())
        .filter(|&at| cells[at].is_some())
        .min_by_key(|&at| cells[at].as_ref().map(|cell| cell.tick));
    let cells = cells.into_iter().zip(columns.iter()).enumerate().map(|(at, (content, column))| {
        let is_entry = Signal::derive(move || entry == Some(at) && top_row.get() == index);
        cell(stage, CellId { table, row: index, column: at }, content, column, tick, is_entry)
    });
    let is_current = move || stage.frame.with(|frame| frame.row == Some((table, index)));
    view! { <tr data-row=index aria-rowindex=index + 2 class:ruled=is_ruled class:current=is_current>{cells.collect_view()}</tr> }
        .into_any()
}

fn cell(
    stage: Stage,
    id: CellId,
    content: Option<Cell>,
    column: &Column,
    tick: Memo<usize>,
    is_entry: Signal<bool>,
) -> AnyView {
    let kind = kind_class(column);
    let boxed = stage
        .practice
        .filter(|_| content.as_ref().is_some_and(|cell| is_asked(column, cell)))
        .map(|practice| (practice, column.symbol.label()));
    let appears = content.as_ref().map(|cell| cell.tick);
    let is_shown = Memo::new(move |_| appears.is_some_and(|appears| appears <= tick.get()));
    let quiet = if content.as_ref().is_some_and(|cell| matches!(cell.origin, Origin::Unchanged)) {
        "unchanged"
    } else {
        ""
    };
    let meaning = content.as_ref().and_then(|cell| cell.meaning.clone());
    let opens = content.as_ref().filter(|_| stage.practice.is_none()).and_then(|cell| cell.opens.clone());
    let shortened = content.as_ref().map(|cell| cell.value.clone()).filter(Expr::is_shortened);
    let label = opens
        .as_ref()
        .map(|offer| escape(&offer.label))
        .or(shortened.as_ref().map(|_| screen::SHOW_IN_FULL.to_owned()));
    let button = label.map(|label| format!(r#"<button type="button" class="opens" tabindex="-1" title="{label}" aria-label="{label}"></button>"#));
    let html = content
        .map(|cell| format!("{}<span>{}</span>", button.unwrap_or_default(), cell.value.html()))
        .unwrap_or_default();
    let is_open = Memo::new(move |_| stage.frame.with(|frame| frame.is_question && frame.made.contains(&id)));
    let (session, inside) = (stage.session, StoredValue::new((opens, shortened)));
    let open = move || match inside.get_value() {
        _ if !is_shown.get() || is_open.get() || session.is_asking.get() => {}
        (Some(offer), _) => session.open_cell(&offer),
        (None, None) => {}
        (None, value) => {
            session.in_full.set(value);
            session.toggle_cover(Cover::InFull);
        }
    };

    let content = move || match (is_shown.get(), is_open.get()) {
        (false, _) => String::new(),
        (true, true) => boxed
            .as_ref()
            .map_or("<span>?</span>".to_owned(), |(practice, column)| cell_box(*practice, id, column)),
        (true, false) => html.clone(),
    };
    let class = move || {
        stage.frame.with(|frame| {
            let matching = |other: &Frame| {
                other.meanings.iter().find(|(lit, _)| Some(lit) == meaning.as_ref()).map(|(_, role)| *role)
            };
            let role =
                frame.role_of(id).or_else(|| stage.other_frame.filter(|_| is_shown.get())?.with(matching));
            let role = role.map(|role| format!("lit {}", role.class())).unwrap_or_default();
            format!("{kind} {quiet} {role} {}", if frame.made.contains(&id) { "made" } else { "" })
        })
    };
    let copy_of = move || {
        stage
            .frame
            .with(|frame| frame.copies.iter().find(|(_, to)| *to == id).map(|(from, _)| from.to_string()))
    };
    view! {
        <td
            data-cell=id.to_string()
            data-copy-of=copy_of
            class=class
            tabindex=move || (is_shown.get() && !(is_open.get() && stage.practice.is_some())).then(|| if is_entry.get() { "0" } else { "-1" })
            on:click=move |event| _ = (event_target::<web_sys::Element>(&event).local_name() == "button").then(open)
            on:keydown=move |event| {
                if event.key() == "Enter" {
                    event.prevent_default();
                    open();
                }
            }
            inner_html=content
        />
    }
    .into_any()
}
