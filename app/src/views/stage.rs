//! One lesson on screen: its statement, methods, tables, picture, controls, caption and answer.

use std::rc::Rc;

use euclid_lesson::internal::{Frame, Lesson, Pace, Place, Scene, escape, screen};

use super::table::{is_broad, is_long, is_wide};
use super::widgets::Choice;
use super::{answer, caption, controls, methods, practice, sheet};
use crate::dom::{View, element};
use crate::practice::Practice;
use crate::session::{Session, Shown};
use crate::state::{State, next_frame};

/// What every part of a lesson's view draws from.
#[derive(Clone, Copy)]
pub struct Stage {
    pub session: Session,
    lesson: State<Rc<Lesson>>,
    /// Whether this is the second of two methods side by side.
    pub is_twin: bool,
    /// How far the tables are drawn, which takes in the row of a question.
    pub place: State<Place>,
    /// The step's own frame.
    pub step_frame: State<Rc<Frame>>,
    /// The step's frame, or that of the cell being asked about.
    pub frame: State<Rc<Frame>>,
    /// The other method's frame, whose numbers this one lights too.
    pub other_frame: Option<State<Rc<Frame>>>,
    pub practice: Option<Practice>,
}

impl Stage {
    fn new(
        session: Session,
        lesson: State<Rc<Lesson>>,
        is_twin: bool,
        place: State<Place>,
        step_frame: Box<dyn Fn() -> Frame>,
    ) -> Self {
        let step_frame = State::recomputed(move || Rc::new(step_frame()));
        let inspected = State::derived(move || session.inspected.get().filter(|_| !session.is_asking.get()));
        let frame = State::recomputed(move || match inspected.get() {
            Some((cell, is_in_twin)) if is_in_twin == is_twin => {
                lesson.read().explain(cell, place.get()).map_or_else(|| step_frame.get(), Rc::new)
            }
            Some(_) => Rc::default(),
            None => step_frame.get(),
        });
        Self { session, lesson, is_twin, place, step_frame, frame, other_frame: None, practice: None }
    }

    fn played(session: Session, lesson: State<Rc<Lesson>>) -> Self {
        let step = State::derived(move || (session.pace(), session.step(), session.is_asking.get()));
        let place = State::derived(move || {
            let (pace, step, is_asking) = step.get();
            lesson.read().place(pace, step + usize::from(is_asking))
        });
        let frame = move || {
            let ((pace, step, is_asking), lesson) = (step.get(), lesson.get());
            is_asking
                .then(|| lesson.question(pace, step + 1))
                .flatten()
                .unwrap_or_else(|| lesson.frame(pace, step))
        };
        Self::new(session, lesson, false, place, Box::new(frame))
    }

    /// The student's progress takes the player's place.
    fn practised(practice: Practice, lesson: State<Rc<Lesson>>) -> Self {
        let place = State::derived(move || {
            lesson.read().place(Pace::Row, practice.step() + usize::from(practice.is_in_tables()))
        });
        let stage = Self::new(practice.session, lesson, false, place, Box::new(move || practice.frame()));
        Self { practice: Some(practice), ..stage }
    }

    /// A second lesson, which keeps step with this one.
    fn twin(&self, lesson: State<Rc<Lesson>>) -> Self {
        let (session, leader) = (self.session, self.lesson);
        let place = State::derived(move || {
            lesson.read().keep_up_with(&leader.read(), session.pace(), session.step())
        });
        // It lights nothing of its own, but scrolls to its latest row.
        let frame = move || lesson.read().unlit_frame(place.get());
        Self { other_frame: Some(self.frame), ..Self::new(session, lesson, true, place, Box::new(frame)) }
    }

    pub fn lesson(&self) -> Rc<Lesson> {
        self.lesson.get()
    }
}

pub fn stage(session: Session, shown: Rc<Shown>, is_practice: bool) -> View {
    let practice = is_practice.then(|| Practice::new(session, shown.clone()));
    session.practice.set(practice);
    let (lesson, held) = (&shown.lesson, State::new(shown.lesson.clone()));
    let mut stage = practice.map_or_else(|| Stage::played(session, held), |it| Stage::practised(it, held));
    let twin =
        shown.twin.as_ref().filter(|_| !is_practice).map(|(_, twin)| stage.twin(State::new(twin.clone())));
    stage.other_frame = twin.map(|twin| twin.frame);

    // A long table's rows are painted first, and its answer and picture a frame later.
    let is_ready = State::new(!is_long(&lesson.tables[0]));
    if !is_ready.get() {
        next_frame(move || next_frame(move || is_ready.set(true)));
    }
    let (end, place) = (lesson.end(), stage.place);
    let working = element("div.working")
        .child(element("div.notes").html(&caption::paragraphs(if is_practice { &[] } else { &lesson.notes })))
        .child(sheet::sheet(stage))
        .when(move || is_ready.get() && place.get() == end, move || answer::answer(session, &held.read()));
    let beside = match practice {
        Some(practice) => element("div.beside").child(practice::panel(practice, caption::caption(stage))),
        None => element("div.beside")
            .children(
                twin.map(sheet::sheet)
                    .or_else(|| lesson.has_picture().then(|| picture(session, held, is_ready))),
            )
            .child(controls::controls(session))
            .child(caption::caption(stage)),
    };
    let both = element("div.stage")
        .class_if("wide", twin.is_none() && lesson.tables.iter().any(is_wide))
        .class_if("broad", lesson.tables.iter().any(is_broad))
        .class_if("compared", twin.is_some());
    methods::methods(session, &shown).child(both.child(working).child(beside))
}

fn picture(session: Session, lesson: State<Rc<Lesson>>, is_ready: State<bool>) -> View {
    let chosen = State::derived(move || session.link.read().picture.clone());
    // A row that is still a question is not drawn.
    let settled = State::derived(move || lesson.read().place(session.pace(), session.step()));
    let scene = move || lesson.read().scene(settled.get(), chosen.read().as_deref());
    let drawing = move || is_ready.get().then(scene).flatten().map(svg).unwrap_or_default();

    let id = move |position: usize| Some(lesson.read().tables[0].pictures.get(position)?.name[0]);
    let current =
        move || (0..).map_while(id).position(|id| chosen.read().as_deref() == Some(id)).unwrap_or(0);
    let choose = move |at| session.adjust(|link| link.picture = id(at).filter(|_| at > 0).map(str::to_owned));
    let labels: Vec<_> = lesson.read().tables[0].pictures.iter().map(|picture| picture.name[1]).collect();
    let buttons = || Choice::new(screen::PICTURE, &labels, current, choose).buttons("segments");
    element("div.picture").child(element("div").bind_html(drawing)).children((labels.len() > 1).then(buttons))
}

pub fn svg(Scene { svg, description, zoom_from }: Scene) -> String {
    let zoom = zoom_from.map(|numbers| numbers.map(|n| ((n * 1e4) as i64).to_string() + "e-4").join(" "));
    let (label, zoom, view_box) = (escape(&description), zoom.unwrap_or_default(), Scene::VIEW_BOX);
    format!(
        r#"<svg role="img" aria-label="{label}" viewBox="{view_box}" data-zoom-from="{zoom}"><g>{svg}</g></svg>"#
    )
}
