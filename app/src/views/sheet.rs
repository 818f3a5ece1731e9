//! The scrolling area that holds a lesson's tables. It follows the step, and knows which cell is pointed at.

use euclid_lesson::internal::{CellId, Frame, Place, screen};
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, HtmlElement, KeyboardEvent, ResizeObserver};

use super::practice::on_box_event;
use super::release_focus;
use super::stage::Stage;
use super::table::{is_long, table};
use crate::window::LongTable;

/// Sources further than this from the row in hand are not worth scrolling to.
const NEARBY_ROWS: usize = 3;

#[derive(Clone, Copy)]
pub struct Sheet {
    pub stage: Stage,
    node: NodeRef<Div>,
    /// Fires when the sheet has scrolled or changed size.
    pub moved: Trigger,
}

/// Where a table's rows are, from the top of the sheet's contents.
pub struct Body {
    pub top: f64,
    pub scrolled: f64,
    pub measures: LongTable,
    heading: f64,
}

impl Sheet {
    fn find(self, selector: &str) -> Option<HtmlElement> {
        self.node.try_get_untracked()??.query_selector(selector).ok()??.dyn_into().ok()
    }

    pub fn body(self, table: usize, rows: usize) -> Option<Body> {
        let part = |selector| self.find(&format!("[data-table='{table}'] {selector}"));
        let (node, whole, body) = (self.node.try_get_untracked()??, part("")?, part("tbody")?);
        let height = window()
            .get_computed_style(&part("[data-row]")?.into())
            .ok()??
            .get_property_value("height")
            .ok()?;
        let row_height = Some(js_sys::parse_float(&height)).filter(|height| *height > 0.0)?;
        let top = f64::from(whole.offset_top() + body.offset_top());
        Some(Body {
            top,
            scrolled: f64::from(node.scroll_top()) - top,
            measures: LongTable { rows, row_height, view_height: node.client_height().into() },
            heading: part("thead").map_or(0.0, |head| head.offset_height().into()),
        })
    }

    /// Scrolls no more than it must to show a row with its sources. Only the sheet moves, never the page.
    fn follow(self, frame: &Frame) -> Option<()> {
        let Some((table, row)) = frame.focus() else {
            return self.node.get_untracked().map(|node| node.set_scroll_top(0));
        };
        let lit = frame.lit.iter().map(|(cell, _)| cell).filter(|cell| cell.table == table);
        let near = lit.map(|cell| cell.row).filter(|other| other.abs_diff(row) <= NEARBY_ROWS);
        let (first, last) = near.fold((row, row), |(first, last), row| (first.min(row), last.max(row)));

        let tick = self.stage.place.get_untracked().tick_in(table)?;
        let (rows, is_long) = self
            .stage
            .with_lesson(|lesson| (lesson.tables[table].rows_begun(tick), is_long(&lesson.tables[table])));
        let Body { top, scrolled, measures, heading } = self.body(table, rows)?;
        let edges = |row: usize| {
            if is_long {
                return Some([row, row + 1].map(|row| row as f64 * measures.row_height));
            }
            let line = |row| self.find(&format!("[data-table='{table}'] [data-row='{row}']"));
            let above = line(row)?.offset_top() - line(0)?.offset_top();
            Some([above, above + line(row)?.offset_height()].map(f64::from))
        };
        let highest = if first == 0 && table == 0 { -top } else { edges(first)?[0] - heading };
        // Rounded, so that the header does not cut a row in half.
        let to_whole_row =
            |depth: f64| ((depth + heading) / measures.row_height).ceil() * measures.row_height - heading;
        let lowest = |row| {
            Some(edges(row)?[1] - measures.view_height)
                .map(|depth| if depth > -top { to_whole_row(depth) } else { depth })
        };
        let depth = measures.depth_at(scrolled).max(lowest(last)?).min(highest).max(lowest(row)?);
        self.node.get_untracked()?.set_scroll_top((top + measures.scrolled_at(depth)).ceil() as i32);
        Some(())
    }

    /// Scrolls to a row of the main table, counted from its top, and first steps on to it if need be.
    fn go_to(self, row: usize) {
        let (session, place) = (self.stage.session, self.stage.place.get_untracked());
        let (row, step) = self.stage.with_lesson(|lesson| {
            let row = row.min(lesson.tables[0].rows - 1);
            let first_tick =
                lesson.tables[0].row(row).cells.iter().flatten().map(|cell| cell.tick).min().unwrap_or(0);
            let wanted = Place { table: 0, tick: first_tick };
            (
                row,
                (wanted > place)
                    .then(|| lesson.step_at(session.pace(), Place { tick: first_tick - 1, ..wanted }) + 1),
            )
        });
        match step {
            Some(step) => session.jump(step),
            None => _ = self.follow(&Frame::at(0, row)),
        }
    }

    /// Arrow keys move between the cells that are showing.
    fn move_focus(self, event: &KeyboardEvent) -> Option<()> {
        // In present mode the arrows belong to the clicker.
        let mut cell = cell_at(event).filter(|_| !self.stage.session.is_presenting())?;
        let (down, right) = match event.key().as_str() {
            "ArrowUp" => (-1, 0),
            "ArrowDown" => (1, 0),
            "ArrowLeft" => (0, -1),
            "ArrowRight" => (0, 1),
            "Escape" => {
                release_focus(event);
                return None;
            }
            _ => return None,
        };
        event.prevent_default();
        loop {
            (cell.row, cell.column) =
                (cell.row.checked_add_signed(down)?, cell.column.checked_add_signed(right)?);
            let next = self.find(&format!("[data-cell='{cell}']"))?;
            if next.has_attribute("tabindex") {
                return next.focus().ok();
            }
        }
    }

    fn before_paint(self, action: impl FnOnce() + 'static) {
        let action: Box<dyn FnOnce()> = Box::new(move || {
            if !self.node.is_disposed() {
                action();
            }
        });
        request_animation_frame(action);
    }

    fn watch_size(self, node: &Element) {
        let resized = Closure::<dyn Fn()>::new(move || self.moved.notify());
        let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) else { return };
        observer.observe(node);
        StoredValue::new_local(SizeWatch { observer, _resized: resized });
    }
}

struct SizeWatch {
    observer: ResizeObserver,
    _resized: Closure<dyn Fn()>,
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

fn cell_at(event: &Event) -> Option<CellId> {
    let cell = event.target()?.dyn_into::<Element>().ok()?.closest("[data-cell][tabindex]").ok()??;
    CellId::parse(&cell.get_attribute("data-cell")?)
}

pub fn sheet(stage: Stage) -> AnyView {
    let session = stage.session;
    let sheet = Sheet { stage, node: NodeRef::new(), moved: Trigger::new() };
    Effect::new(move || {
        if let Some(node) = sheet.node.get() {
            sheet.watch_size(&node);
        }
    });
    Effect::new(move || {
        let frame = stage.step_frame.get();
        // A lesson that opens whole is read from the top.
        let follows = session.link.with_untracked(|link| link.step.is_some()) || frame.is_question;
        // The views catch up between these, all within one frame: make room, scroll, draw, animate.
        sheet.before_paint(move || sheet.moved.notify());
        sheet.before_paint(move || {
            sheet.follow(&if follows { frame } else { Frame::default() });
            sheet.moved.notify();
        });
        sheet.before_paint(move || session.host().after_change(session.beat()));
    });

    let focused = StoredValue::new(None);
    let inspect = move |cell: Option<CellId>| {
        let cell = cell.map(|cell| (cell, stage.is_twin));
        if stage.practice.is_none() && session.inspected.try_get_untracked().is_some_and(|old| old != cell) {
            session.host().before_change(0);
            session.inspected.set(cell);
        }
    };
    let focus = move |cell| {
        focused.try_set_value(cell);
        inspect(cell);
    };
    let point = move |cell: Option<CellId>| {
        if !session.is_playing.get_untracked() {
            inspect(cell.or(focused.get_value()));
        }
    };
    let is_for_box =
        move |event: &Event| stage.practice.is_some_and(|practice| on_box_event(practice, event));
    let begun =
        Memo::new(move |_| stage.with_lesson(|lesson| lesson.tables.len()).min(stage.place.get().table + 1));
    let rows = stage
        .with_lesson(|lesson| lesson.tables.iter().map(|table| table.rows.min(40) + 3).sum::<usize>() - 3);
    let numbering = stage.with_lesson(|lesson| {
        is_long(&lesson.tables[0]).then(|| lesson.tables[0].grid.first_index.unwrap_or(1))
    });
    let go_to_row =
        numbering.filter(|_| stage.other_frame.is_none() && stage.practice.is_none()).map(|first| {
            let go = move |event| {
                _ = event_target_value(&event).parse().map(|number: i64| {
                    sheet.go_to(number.saturating_sub(first).clamp(0, i32::MAX.into()) as usize)
                })
            };
            view! { <label class="go-to">{screen::GO_TO_ROW}" "<input type="number" on:change=go /></label> }
        });
    view! {
        <div
            class="sheet"
            class:twin=stage.is_twin
            role="region"
            aria-label=if stage.is_twin { screen::SECOND_TABLE } else { screen::TABLE }
            style=("--rows", rows.to_string())
            node_ref=sheet.node
            on:scroll=move |_| sheet.moved.notify()
            // Not pointerover: a row that appears under a resting pointer must not take the caption.
            on:pointermove=move |event| point(cell_at(&event))
            on:pointerleave=move |event| if event.pointer_type() == "mouse" { point(None) }
            on:click=move |event| focus(cell_at(&event))
            on:focusin=move |event| if !is_for_box(&event) { focus(cell_at(&event)) }
            on:input=move |event| _ = is_for_box(&event)
            on:focusout=move |_| focus(None)
            on:keydown=move |event| if !is_for_box(&event) { sheet.move_focus(&event); }
        >
            <For each=move || 0..begun.get() key=|index| *index children=move |index| table(sheet, index) />
        </div>
        {go_to_row}
    }
    .into_any()
}
