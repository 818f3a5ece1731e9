//! One lesson on screen: its statement, methods, tables, picture, controls, caption and answer.

use std::rc::Rc;

use euclid_lesson::internal::{Frame, Lesson, Pace, Place, Scene, escape, screen};
use leptos::prelude::*;

use super::table::{is_broad, is_wide};
use super::{answer, caption, choice, controls, methods, practice, sheet};
use crate::practice::Practice;
use crate::session::{Session, Shown};

/// What every part of a lesson's view draws from.
#[derive(Clone, Copy)]
pub struct Stage {
    pub session: Session,
    lesson: StoredValue<Rc<Lesson>, LocalStorage>,
    /// Whether this is the second of two methods side by side.
    pub is_twin: bool,
    /// How far the tables are drawn, which takes in the row of a question.
    pub place: Memo<Place>,
    /// How far the results are known.
    settled: Memo<Place>,
    /// The step's own frame.
    pub step_frame: Memo<Frame>,
    /// The step's frame, or that of the cell being asked about.
    pub frame: Memo<Frame>,
    /// The other method's frame, whose numbers this one lights too.
    pub other_frame: Option<Memo<Frame>>,
    pub practice: Option<Practice>,
}

impl Stage {
    fn leading(session: Session, lesson: Rc<Lesson>) -> Self {
        let lesson = StoredValue::new_local(lesson);
        let step = Memo::new(move |_| (session.pace(), session.step(), session.is_asking.get()));
        let place_at = move |pace, step| lesson.read_value().place(pace, step);
        let settled = Memo::new(move |_| step.with(|&(pace, step, _)| place_at(pace, step)));
        let place = Memo::new(move |_| {
            step.with(|&(pace, step, is_asking)| place_at(pace, step + usize::from(is_asking)))
        });
        let step_frame = Memo::new(move |_| {
            let ((pace, step, is_asking), lesson) = (step.get(), lesson.get_value());
            is_asking
                .then(|| lesson.question(pace, step + 1))
                .flatten()
                .unwrap_or_else(|| lesson.frame(pace, step))
        });
        Self {
            session,
            lesson,
            is_twin: false,
            place,
            settled,
            step_frame,
            frame: step_frame,
            other_frame: None,
            practice: None,
        }
        .inspectable()
    }

    /// The student's progress takes the player's place.
    fn practised(practice: Practice) -> Self {
        let lesson = StoredValue::new_local(practice.shown.read_value().lesson.clone());
        let place = Memo::new(move |_| {
            lesson.read_value().place(Pace::Row, practice.step() + usize::from(practice.is_in_tables()))
        });
        let frame = Memo::new(move |_| practice.frame());
        Self {
            session: practice.session,
            lesson,
            is_twin: false,
            place,
            settled: place,
            step_frame: frame,
            frame,
            other_frame: None,
            practice: Some(practice),
        }
    }

    /// A second lesson, which keeps step with this one.
    fn twin(self, lesson: Rc<Lesson>) -> Self {
        let (session, lesson) = (self.session, StoredValue::new_local(lesson));
        let place = Memo::new(move |_| {
            self.with_lesson(|leader| {
                lesson.read_value().keep_up_with(leader, session.pace(), session.step())
            })
        });
        // It lights nothing of its own, but scrolls to its latest row.
        let step_frame = Memo::new(move |_| lesson.read_value().unlit_frame(place.get()));
        Self {
            lesson,
            is_twin: true,
            place,
            settled: place,
            step_frame,
            other_frame: Some(self.frame),
            ..self
        }
        .inspectable()
    }

    fn inspectable(self) -> Self {
        let frame = Memo::new(move |_| {
            match self.session.inspected.get().filter(|_| !self.session.is_asking.get()) {
                Some((cell, is_twin)) if is_twin == self.is_twin => self
                    .with_lesson(|lesson| lesson.explain(cell, self.place.get()))
                    .unwrap_or_else(|| self.step_frame.get()),
                Some(_) => Frame::default(),
                None => self.step_frame.get(),
            }
        });
        Self { frame, ..self }
    }

    pub fn with_lesson<T>(self, read: impl FnOnce(&Lesson) -> T) -> T {
        read(&self.lesson.get_value())
    }
}

pub fn stage(session: Session, shown: Rc<Shown>, is_practice: bool) -> AnyView {
    let practice = is_practice.then(|| untrack(|| Practice::new(session, shown.clone())));
    session.practice.set_value(practice);
    let mut stage = practice.map_or_else(|| Stage::leading(session, shown.lesson.clone()), Stage::practised);
    let twin = shown.twin.as_ref().filter(|_| !is_practice).map(|(_, lesson)| stage.twin(lesson.clone()));
    stage.other_frame = twin.map(|twin| twin.frame);
    let lesson = &shown.lesson;
    let notes: String =
        lesson.notes.iter().filter(|_| !is_practice).map(|note| format!("<p>{}</p>", note.html())).collect();
    let end = lesson.end();
    let is_finished = Memo::new(move |_| stage.place.get() == end);
    let beside = match practice {
        Some(practice) => practice::panel(practice, caption::caption(stage)),
        None => (
            twin.map(sheet::sheet).or_else(|| lesson.has_picture().then(|| picture(stage))),
            controls::controls(session),
            caption::caption(stage),
        )
            .into_any(),
    };
    let is_wide = twin.is_none() && lesson.tables.iter().any(is_wide);
    view! {
        {methods::methods(session, &shown)}
        <div class="stage" class:wide=is_wide class:broad=lesson.tables.iter().any(is_broad) class:compared=twin.is_some()>
            <div class="working">
                <div class="notes" inner_html=notes />
                {sheet::sheet(stage)}
                {move || is_finished.get().then(|| stage.with_lesson(|lesson| answer::answer(session, lesson)))}
            </div>
            <div class="beside">{beside}</div>
        </div>
    }
    .into_any()
}

fn picture(stage: Stage) -> AnyView {
    let session = stage.session;
    let chosen = Memo::new(move |_| session.link.with(|link| link.picture.clone()));
    let names: Vec<_> =
        stage.with_lesson(|lesson| lesson.tables[0].pictures.iter().map(|picture| picture.name).collect());
    let ids: Vec<_> = names.iter().map(|[id, _]| *id).collect();
    let current = Memo::new(move |_| {
        ids.iter().position(|id| chosen.with(|chosen| chosen.as_deref() == Some(id))).unwrap_or(0)
    });
    let button = |(position, &[id, label]): (usize, &[&'static str; 2])| {
        let choose = move |()| session.adjust(|link| link.picture = (position > 0).then(|| id.to_owned()));
        choice(label, Signal::derive(move || current.get() == position), Callback::new(choose))
    };
    let buttons = (names.len() > 1).then(|| {
        view! { <div class="segments" role="group" aria-label=screen::PICTURE>{names.iter().enumerate().map(button).collect_view()}</div> }
    });
    let scene = Memo::new(move |_| {
        stage.with_lesson(|lesson| lesson.scene(stage.settled.get(), chosen.get().as_deref()))
    });
    view! { <div class="picture"><div inner_html=move || scene.get().map(svg).unwrap_or_default() />{buttons}</div> }.into_any()
}

pub fn svg(Scene { svg, description, zoom_from }: Scene) -> String {
    let zoom = zoom_from.map(|numbers| numbers.map(|n| ((n * 1e4) as i64).to_string() + "e-4").join(" "));
    let (label, zoom, view_box) = (escape(&description), zoom.unwrap_or_default(), Scene::VIEW_BOX);
    format!(
        r#"<svg role="img" aria-label="{label}" viewBox="{view_box}" data-zoom-from="{zoom}"><g>{svg}</g></svg>"#
    )
}
