//! One lesson on screen: its statement, methods, tables, picture, controls, caption and answer.

use std::rc::Rc;

use euclid_lesson::internal::{Frame, Lesson, Place, Scene, escape};
use leptos::prelude::*;

use super::methods::methods;
use super::table::is_wide;
use super::{answer, caption, controls, sheet};
use crate::session::{Session, Shown};

/// What every part of a lesson's view draws from.
#[derive(Clone, Copy)]
pub struct Stage {
    pub session: Session,
    shown: StoredValue<Rc<Shown>, LocalStorage>,
    /// How far the tables are drawn, which takes in the row of a question.
    pub place: Memo<Place>,
    /// How far the results are known.
    settled: Memo<Place>,
    /// The step's own frame.
    pub step_frame: Memo<Frame>,
    /// The step's frame, or that of the cell being asked about.
    pub frame: Memo<Frame>,
}

impl Stage {
    fn new(session: Session, shown: Rc<Shown>) -> Self {
        let shown = StoredValue::new_local(shown);
        let step = Memo::new(move |_| (session.pace(), session.step(), session.is_asking.get()));
        let place_at = move |pace, step| shown.read_value().lesson.place(pace, step);
        let settled = Memo::new(move |_| step.with(|&(pace, step, _)| place_at(pace, step)));
        let place = Memo::new(move |_| {
            step.with(|&(pace, step, is_asking)| place_at(pace, step + usize::from(is_asking)))
        });
        let step_frame = Memo::new(move |_| {
            let ((pace, step, is_asking), lesson) = (step.get(), &shown.get_value().lesson);
            is_asking
                .then(|| lesson.question(pace, step + 1))
                .flatten()
                .unwrap_or_else(|| lesson.frame(pace, step))
        });
        let frame = Memo::new(move |_| {
            let cell = session.inspected.get().filter(|_| !session.is_asking.get());
            cell.and_then(|cell| shown.read_value().lesson.explain(cell, place.get()))
                .unwrap_or_else(|| step_frame.get())
        });
        Self { session, shown, place, settled, step_frame, frame }
    }

    pub fn with_lesson<T>(self, read: impl FnOnce(&Lesson) -> T) -> T {
        read(&self.shown.get_value().lesson)
    }
}

pub fn stage(session: Session, shown: Rc<Shown>) -> AnyView {
    let stage = Stage::new(session, shown.clone());
    let lesson = &shown.lesson;
    let notes: String = lesson.notes.iter().map(|note| format!("<p>{}</p>", note.html())).collect();
    let end = lesson.end();
    let is_finished = Memo::new(move |_| stage.place.get() == end);
    view! {
        <p class="statement" inner_html=shown.problem.statement().html() />
        {methods(session, &shown)}
        <div class="stage" class:wide=lesson.tables.iter().any(is_wide)>
            <div class="working">
                <div class="notes" inner_html=notes />
                {sheet::sheet(stage)}
                {move || is_finished.get().then(|| stage.with_lesson(|lesson| answer::answer(&lesson.conclusion)))}
            </div>
            <div class="beside">
                {lesson.has_picture().then(|| picture(stage))}
                {controls::controls(session)}
                {caption::caption(stage)}
            </div>
        </div>
    }
    .into_any()
}

fn picture(stage: Stage) -> AnyView {
    let scene = Memo::new(move |_| stage.with_lesson(|lesson| lesson.scene(stage.settled.get())));
    let svg = move |Scene { svg, description, zoom_from }| {
        let zoom = zoom_from.map(|numbers| numbers.map(|n| ((n * 1e4) as i64).to_string() + "e-4").join(" "));
        let (label, zoom, view_box) = (escape(&description), zoom.unwrap_or_default(), Scene::VIEW_BOX);
        format!(
            r#"<svg role="img" aria-label="{label}" viewBox="{view_box}" data-zoom-from="{zoom}"><g>{svg}</g></svg>"#
        )
    };
    view! { <div class="picture" inner_html=move || scene.get().map(svg).unwrap_or_default() /> }.into_any()
}
