//! The scrolling area that holds a lesson's tables. It follows the step, and knows which cell is pointed at.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use euclid_lesson::internal::{CellId, Frame, Place, screen};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use web_sys::{PointerEvent, ResizeObserver};

use super::cell;
use super::practice::on_box_event;
use super::stage::Stage;
use super::table::{Body, DrawnTable, is_long};
use super::widgets::{labelled, release_focus};
use crate::dom::{Happening, View, element, group};
use crate::state::{next_frame, watch, when_done};

/// Sources further than this from the row in hand are not worth scrolling to.
const NEARBY_ROWS: usize = 3;

struct Sheet {
    stage: Stage,
    view: View,
    tables: RefCell<Vec<DrawnTable>>,
    /// The cell that the caption returns to when the pointer leaves.
    focused: Cell<Option<CellId>>,
    /// A step that is drawn, and is to be scrolled to before the next paint.
    bound_for: RefCell<Option<Rc<Frame>>>,
}

impl Sheet {
    fn draw(&self) {
        // Changing the rows can move the focus, and a handler for that must not find them borrowed.
        let (lesson, mut tables) = (self.stage.lesson(), self.tables.take());
        let begun = lesson.tables.len().min(self.stage.place.get().table + 1);
        while tables.len() > begun {
            tables.pop().inspect(|table| table.view.dom().remove());
        }
        for table in &lesson.tables[tables.len()..begun] {
            let table = DrawnTable::new(table);
            self.view.append(&table.view);
            tables.push(table);
        }
        let bound_for = self.bound_for.borrow().clone();
        tables.iter_mut().for_each(|table| table.draw(&self.stage, bound_for.as_deref()));
        self.tables.replace(tables);
    }

    fn scrolled(&self) {
        for table in self.tables.borrow_mut().iter_mut().filter(|table| table.is_long()) {
            // Following a step scrolls too, but has already measured where it came to rest.
            let moved =
                table.body.zip(table.measure(&self.view)).map(|(old, new)| new.scrolled - old.scrolled);
            table.is_browsed |= moved.is_some_and(|pixels| pixels.abs() > 2.0);
        }
        self.draw();
    }

    /// Draws the rows of long tables that are now in view.
    fn catch_up(&self) {
        let mut has_long = false;
        for table in self.tables.borrow_mut().iter_mut().filter(|table| table.is_long()) {
            has_long |= table.measure(&self.view).is_some();
        }
        if has_long {
            self.draw();
        }
    }

    /// Scrolls no more than it must to show a row with its sources. Only the sheet moves, never the page.
    fn follow(&self, frame: &Frame) -> Option<()> {
        let Some((index, row)) = frame.focus() else {
            self.view.set_style("--slack", "0");
            self.view.dom().set_scroll_top(0);
            return None;
        };
        let lit = frame.lit.iter().map(|(cell, _)| cell).filter(|cell| cell.table == index);
        let near = lit.map(|cell| cell.row).filter(|other| other.abs_diff(row) <= NEARBY_ROWS);
        let (first, last) = near.fold((row, row), |(first, last), row| (first.min(row), last.max(row)));

        let mut tables = self.tables.borrow_mut();
        let (earlier, rest) = tables.split_at_mut_checked(index)?;
        let table = rest.first_mut()?;
        earlier.iter_mut().for_each(|table| _ = table.measure(&self.view));
        let Body { top, scrolled, measures, heading } = table.measure(&self.view)?;
        let highest = if first == 0 && index == 0 { -top } else { table.edges(first)?[0] - heading };
        // The least depth that shows a row with none cut by the header, and how much deeper that last part makes it.
        let lowest = |row| {
            let depth = table.edges(row)?[1] - measures.view_height;
            if let Some(further) = earlier.iter().find_map(|table| table.distance_to_whole_row(top + depth)) {
                return Some((depth + further, further));
            }
            let cuts = depth > if index == 0 { 2.0 - top } else { -heading };
            let whole =
                table.edge_after(depth + heading).filter(|_| cuts).map_or(depth, |edge| edge - heading);
            Some((whole, whole - depth))
        };
        let (with_sources, slack) = lowest(last)?;
        let depth = measures.depth_at(scrolled).max(with_sources).min(highest).max(lowest(row)?.0);
        self.view.set_style("--slack", &format!("{}px", slack.ceil() as i32));
        self.view.dom().set_scroll_top((top + measures.scrolled_at(depth)).ceil() as i32);
        Some(())
    }

    /// Once every view has changed, and before the browser paints: scroll, then animate.
    fn settle(&self) {
        let Some(frame) = self.bound_for.take().filter(|_| self.stage.place.is_alive()) else { return };
        // A table that has never been measured has not yet made room for its rows.
        if self.tables.borrow().iter().any(|table| table.is_long() && table.body.is_none()) {
            self.bound_for.replace(Some(frame.clone()));
            self.catch_up();
            self.bound_for.take();
        }
        self.follow(&frame);
        self.catch_up();
        self.stage.session.host().after_change(self.stage.session.beat());
    }

    /// Scrolls to a row of the main table, counted from its top, and first steps on to it if need be.
    fn go_to(&self, row: usize) {
        let (session, lesson) = (self.stage.session, self.stage.lesson());
        let row = row.min(lesson.tables[0].rows - 1);
        let tick = lesson.tables[0].row(row).cells.iter().flatten().map(|cell| cell.tick).min().unwrap_or(0);
        if (Place { table: 0, tick }) > self.stage.place.get() {
            session.jump(lesson.step_at(session.pace(), Place { table: 0, tick: tick - 1 }) + 1);
        } else {
            self.follow(&Frame::at(0, row));
        }
    }

    /// Enter opens a cell, and the arrow keys move between the cells that are showing.
    fn press(&self, event: &Happening) -> Option<()> {
        let mut cell = cell_at(event)?;
        let (down, right) = match event.key().as_str() {
            "Enter" => {
                event.0.prevent_default();
                cell::open(&self.stage, cell);
                return None;
            }
            // The arrows belong to the clicker.
            _ if self.stage.session.is_presenting() => return None,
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
        event.0.prevent_default();
        loop {
            (cell.row, cell.column) =
                (cell.row.checked_add_signed(down)?, cell.column.checked_add_signed(right)?);
            let next = self.view.find(&format!("[data-cell='{cell}']"))?;
            if next.dom().has_attribute("tabindex") {
                return next.dom().focus().ok();
            }
        }
    }

    fn inspect(&self, cell: Option<CellId>) {
        let (session, cell) = (self.stage.session, cell.map(|cell| (cell, self.stage.is_twin)));
        if self.stage.practice.is_none() && session.inspected.get() != cell {
            session.host().before_change(0);
            session.inspected.set(cell);
        }
    }

    fn focus(&self, cell: Option<CellId>) {
        self.focused.set(cell);
        self.inspect(cell);
    }

    fn point(&self, cell: Option<CellId>) {
        if !self.stage.session.is_playing.get() {
            self.inspect(cell.or(self.focused.get()));
        }
    }

    fn handle(&self, name: &str, event: &Happening) {
        let is_for_box = || self.stage.practice.is_some_and(|practice| on_box_event(practice, event));
        match name {
            "scroll" => self.scrolled(),
            "beforeprint" | "afterprint" => {
                self.tables
                    .borrow_mut()
                    .iter_mut()
                    .for_each(|table| table.is_printing = name == "beforeprint");
                self.draw();
            }
            "pointermove" => self.point(cell_at(event)),
            "pointerleave" if event.as_a::<PointerEvent>().pointer_type() == "mouse" => self.point(None),
            "focusout" => self.focus(None),
            "click" => match cell_at(event) {
                Some(cell) if event.target().closest(".opens").is_some() => cell::open(&self.stage, cell),
                cell => self.focus(cell),
            },
            "focusin" | "input" | "keydown" if is_for_box() => {}
            "focusin" => self.focus(cell_at(event)),
            "keydown" => _ = self.press(event),
            _ => {}
        }
    }

    fn listen(self: &Rc<Self>) {
        // Not pointerover: a row that appears under a resting pointer must not take the caption.
        let own =
            ["scroll", "pointermove", "pointerleave", "click", "focusin", "focusout", "input", "keydown"];
        let page = View::of(window().unchecked_into());
        for (view, names) in [(&self.view, &own[..]), (&page, &["beforeprint", "afterprint"])] {
            for &name in names {
                let sheet = self.clone();
                view.clone().on(name, move |event| sheet.handle(name, event));
            }
        }
        let sheet = self.clone();
        let resized = Closure::<dyn Fn()>::new(move || sheet.catch_up());
        let Ok(observer) = ResizeObserver::new(resized.as_ref().unchecked_ref()) else { return };
        observer.observe(self.view.dom());
        when_done(move || {
            observer.disconnect();
            drop(resized);
        });
    }

    fn keep_up(self: Rc<Self>) {
        let mut last_step = None::<Rc<Frame>>;
        watch(move || {
            let (session, step) = (self.stage.session, self.stage.step_frame.get());
            if last_step.replace(step.clone()).is_none_or(|last| !Rc::ptr_eq(&last, &step)) {
                // A lesson that opens whole is read from the top.
                let follows = session.link.peek().step.is_some() || step.is_question;
                self.bound_for.replace(Some(if follows { step } else { Rc::default() }));
                self.tables.borrow_mut().iter_mut().for_each(|table| table.is_browsed = false);
                let sheet = self.clone();
                next_frame(move || sheet.settle());
            }
            self.draw();
        });
    }
}

fn cell_at(event: &Happening) -> Option<CellId> {
    CellId::parse(&event.target().closest("[data-cell][tabindex]")?.dom().get_attribute("data-cell")?)
}

fn go_to_row(sheet: Rc<Sheet>, first: i64) -> View {
    let field = element("input").attribute("type", "number").on("change", move |event| {
        if let Ok(number) = event.target().value().parse::<i64>() {
            sheet.go_to(number.saturating_sub(first).clamp(0, i32::MAX.into()) as usize);
        }
    });
    labelled(screen::GO_TO_ROW, field).attribute("class", "go-to")
}

pub fn sheet(stage: Stage) -> View {
    let lesson = stage.lesson();
    let view = element("div.sheet")
        .class_if("twin", stage.is_twin)
        .attribute("role", "region")
        .named(if stage.is_twin { screen::SECOND_TABLE } else { screen::TABLE })
        .style("--rows", lesson.tables.iter().map(|table| table.rows.min(40) + 3).sum::<usize>() - 3);
    let sheet = Rc::new(Sheet {
        stage,
        view: view.clone(),
        tables: RefCell::default(),
        focused: Cell::default(),
        bound_for: RefCell::default(),
    });
    sheet.listen();
    sheet.clone().keep_up();
    let main = &lesson.tables[0];
    let can_go_to_row = is_long(main) && stage.other_frame.is_none() && stage.practice.is_none();
    group().child(view).children(can_go_to_row.then(|| go_to_row(sheet, main.grid.first_index.unwrap_or(1))))
}
