//! One cell of a table: what it shows, and how it is lit.

use std::rc::Rc;

use euclid_lesson::internal::{Cell, CellId, Column, ColumnKind, Frame, Origin, Role, is_asked, screen};

use super::practice::cell_box;
use super::stage::Stage;
use crate::dom::{View, element};
use crate::practice::Practice;
use crate::session::Cover;

/// Everything that decides how the cells of a table look.
pub struct Moment {
    tick: usize,
    pub frame: Rc<Frame>,
    other_frame: Option<Rc<Frame>>,
    practice: Option<Practice>,
}

impl Moment {
    pub fn of(stage: &Stage, tick: usize) -> Self {
        let other_frame = stage.other_frame.map(|frame| frame.get());
        Self { tick, frame: stage.frame.get(), other_frame, practice: stage.practice }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Face {
    #[default]
    Empty,
    Question,
    /// To be filled in, in this round of practice.
    Box(usize),
    Value,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Look {
    face: Face,
    role: Option<Role>,
    is_made: bool,
    is_entry: bool,
    copy_of: Option<CellId>,
}

pub struct DrawnCell {
    id: CellId,
    pub view: View,
    content: Option<Cell>,
    look: Option<Look>,
}

pub fn kind_class(column: &Column) -> &'static str {
    match column.kind {
        ColumnKind::Index => "index",
        ColumnKind::Label => "label",
        ColumnKind::Line => "algebra",
        ColumnKind::Quotient | ColumnKind::Value => "",
    }
}

impl DrawnCell {
    pub fn new(id: CellId, content: Option<Cell>) -> Self {
        Self { id, view: element("td").attribute("data-cell", &id.to_string()), content, look: None }
    }

    fn look(&self, column: &Column, moment: &Moment, is_entry: bool) -> Look {
        let Some(cell) = self.content.as_ref().filter(|cell| cell.tick <= moment.tick) else {
            return Look::default();
        };
        let (frame, id) = (&moment.frame, self.id);
        let is_made = frame.made.contains(&id);
        let face = match moment.practice {
            _ if !(frame.is_question && is_made) => Face::Value,
            Some(practice) if is_asked(column, cell) => Face::Box(practice.round.get()),
            _ => Face::Question,
        };
        let role_in_twin = || {
            let mut meanings = moment.other_frame.as_ref()?.meanings.iter();
            meanings.find(|(lit, _)| Some(lit) == cell.meaning.as_ref()).map(|(_, role)| *role)
        };
        let copy_of = frame.copies.iter().find(|(_, to)| *to == id).map(|(from, _)| *from);
        Look { face, role: frame.role_of(id).or_else(role_in_twin), is_made, is_entry, copy_of }
    }

    pub fn draw(&mut self, column: &Column, moment: &Moment, is_entry: bool) {
        let look = self.look(column, moment, is_entry);
        let old = self.look.replace(look);
        if old == Some(look) {
            return;
        }
        let is_unchanged = self.content.as_ref().is_some_and(|cell| matches!(cell.origin, Origin::Unchanged));
        let classes = [
            kind_class(column),
            if is_unchanged { "unchanged" } else { "" },
            look.role.map_or("", |_| "lit"),
            look.role.map_or("", Role::class),
            if look.is_made { "made" } else { "" },
        ];
        let can_focus =
            look.face == Face::Value || (look.face == Face::Question && moment.practice.is_none());
        self.view.set_attribute("class", Some(classes.join(" ").trim()));
        self.view.set_attribute("tabindex", can_focus.then_some(if is_entry { "0" } else { "-1" }));
        let old = old.unwrap_or_default();
        if old.copy_of != look.copy_of {
            self.view.set_attribute("data-copy-of", look.copy_of.map(|from| from.to_string()).as_deref());
        }
        if old.face != look.face {
            if old.face != Face::Empty {
                self.view.dom().set_text_content(None);
            }
            let view = self.view.clone();
            match (look.face, &self.content, moment.practice) {
                // Browsers parse a span's contents much faster than a cell's.
                (Face::Value, Some(cell), practice) => view
                    .children(opener(cell, practice.is_none()))
                    .child(element("span").html(&cell.value.html())),
                (Face::Box(_), _, Some(practice)) => {
                    view.child(cell_box(practice, self.id, &column.symbol.label()))
                }
                (Face::Question, ..) => view.child(element("span").text("?")),
                _ => view,
            };
        }
    }
}

fn opener(cell: &Cell, may_open_lesson: bool) -> Option<View> {
    let lesson = cell.opens.as_ref().filter(|_| may_open_lesson).map(|offer| offer.label.as_str());
    let label = lesson.or_else(|| cell.value.is_shortened().then_some(screen::SHOW_IN_FULL))?;
    Some(
        element("button.opens")
            .attributes(&[("type", "button"), ("tabindex", "-1"), ("title", label)])
            .named(label),
    )
}

/// Opens a cell into its own lesson, or shows all of its digits.
pub fn open(stage: &Stage, id: CellId) {
    let session = stage.session;
    let Some(cell) = stage.lesson().cell(id).filter(|_| !session.is_asking.get()) else { return };
    match cell.opens.filter(|_| stage.practice.is_none()) {
        Some(offer) => session.open_cell(&offer),
        None if cell.value.is_shortened() => {
            session.in_full.set(Some(cell.value));
            session.toggle_cover(Cover::InFull);
        }
        None => {}
    }
}
