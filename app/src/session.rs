//! The state of one viewer, and how a problem comes to be on its screen.

use std::ops::Deref;
use std::rc::Rc;

use euclid_lesson::internal::{
    CellId, DEFAULT_PROBLEM, Expr, Layout, Lesson, Link, Mode, Offer, Problem, Refusal, same_question,
};

use crate::dom::View;
use crate::host::Host;
use crate::practice::Practice;
use crate::state::State;
use crate::timer::{Progress, Timer};

/// What the host's history should do about a change.
#[derive(Clone, Copy, PartialEq)]
pub enum Record {
    /// The change came from the host.
    Not,
    Replace,
    Push,
}

/// The last problem that was good, with its lesson.
pub struct Shown {
    pub problem: Rc<Problem>,
    pub method: &'static str,
    pub lesson: Rc<Lesson>,
    /// What was asked for, so that it is not worked out twice.
    settings: Settings,
    /// The method that it is compared with, and that method's lesson.
    pub twin: Option<(&'static str, Rc<Lesson>)>,
}

/// The parts of a link, besides the problem, that its lessons depend on.
type Settings = (Option<&'static str>, Layout, Option<&'static str>);

fn settings(link: &Link) -> Settings {
    (link.method, link.layout, link.compare)
}

pub struct Mistake {
    /// What was asked for.
    pub link: Link,
    pub error: Refusal,
}

/// What lies over the lesson.
#[derive(Clone, Copy, PartialEq)]
pub enum Cover {
    Share,
    QrCode,
    Keys,
    /// The whole of [`Session::in_full`].
    InFull,
    Layouts,
    Working,
    Worksheet,
    Blank,
}

/// One pointer, since every listener holds a copy. The states are freed with the viewer, and only their
/// handles stay behind.
#[derive(Clone, Copy)]
pub struct Session(&'static States);

impl Deref for Session {
    type Target = States;

    fn deref(&self) -> &States {
        self.0
    }
}

pub struct States {
    host: State<Host>,
    /// Describes what is shown.
    pub link: State<Link>,
    pub shown: State<Option<Rc<Shown>>>,
    /// The text in the box.
    pub draft: State<String>,
    pub mistake: State<Option<Mistake>>,
    pub progress: Progress,
    pub is_playing: State<bool>,
    pub speed: State<f64>,
    /// Dictation can set these off by accident.
    pub uses_letter_keys: State<bool>,
    /// The cell that the reader is asking about, and whether it is in the second of two methods.
    pub inspected: State<Option<(CellId, bool)>>,
    /// Whether the next step is on screen as a question.
    pub is_asking: State<bool>,
    /// The lesson whose cell was opened into this one, and the problem that it opened.
    pub opened_from: State<Option<(Link, String)>>,
    pub in_full: State<Option<Expr>>,
    pub cover: State<Option<Cover>>,
    pub problem_box: State<Option<View>>,
    /// Typed in by the reader, when the app runs from a file.
    pub hosted_address: State<String>,
    /// The topic and difficulty of new problems.
    pub exercise: State<usize>,
    pub difficulty: State<usize>,
    /// Progress that a course platform has given back.
    pub kept_by_host: State<Option<String>>,
    pub practice: State<Option<Practice>>,
    pub play_timer: Timer,
    pub typing_timer: Timer,
    work_timer: Timer,
}

impl Session {
    pub fn new(host: Host) -> Self {
        Self(Box::leak(Box::new(States {
            host: State::new(host),
            link: State::default(),
            shown: State::default(),
            draft: State::default(),
            mistake: State::default(),
            progress: State::default(),
            is_playing: State::default(),
            speed: State::new(1.0),
            uses_letter_keys: State::new(true),
            inspected: State::default(),
            is_asking: State::default(),
            cover: State::default(),
            in_full: State::default(),
            opened_from: State::default(),
            problem_box: State::default(),
            hosted_address: State::default(),
            exercise: State::new(1),
            difficulty: State::new(1),
            kept_by_host: State::default(),
            practice: State::default(),
            play_timer: Timer::new(),
            typing_timer: Timer::new(),
            work_timer: Timer::new(),
        })))
    }

    pub fn host(self) -> Rc<Host> {
        self.host.peek()
    }

    /// Cancels everything that is waiting to happen.
    pub fn stop(self) {
        self.pause();
        self.typing_timer.cancel();
        self.work_timer.cancel();
        self.progress.set(None);
    }

    /// Changes the link in a way that needs no new lesson.
    pub fn adjust(self, change: impl FnOnce(&mut Link)) {
        self.link.update(change);
        self.record(Record::Replace);
    }

    pub fn is_presenting(self) -> bool {
        self.link.read().mode == Mode::Present
    }

    pub fn is_practising(self) -> bool {
        self.link.read().mode == Mode::Practice
    }

    pub fn practise(self, is_on: bool) {
        self.pause();
        let mode = if is_on { Mode::Practice } else { Mode::Explore };
        self.arrive(Link { mode, step: None, ..self.link.get() }, Record::Push);
    }

    /// A lesson that was finished starts again from the top, so that the class does not see the answer.
    pub fn present(self, is_on: bool) {
        self.pause();
        let step = (self.step() < self.steps() || !is_on).then(|| self.step());
        let mode = if is_on { Mode::Present } else { Mode::Explore };
        self.cover.set(None);
        self.arrive(Link { mode, step, ..self.link.get() }, Record::Push);
        self.host().fill_screen(is_on);
    }

    /// Opens another problem at a step, and plays on from there.
    pub fn take_up(self, offer: &Offer, step: Option<usize>) {
        self.open(Link { step, ..self.link_to(Some(offer.problem.text()), None) }, Record::Push);
        if step.is_some() && !self.is_presenting() {
            self.play();
        }
    }

    /// Opens a cell into its own lesson, and remembers the way back.
    pub fn open_cell(self, offer: &Offer) {
        self.opened_from.set(Some((self.link.get(), offer.problem.text())));
        self.take_up(offer, offer.step);
    }

    pub fn toggle_cover(self, cover: Cover) {
        self.pause();
        self.cover.update(|old| *old = Some(cover).filter(|_| *old != Some(cover)));
    }

    fn record(self, record: Record) {
        self.host().step_changed(self.step(), self.steps());
        if record != Record::Not {
            self.host().link_changed(&self.link.peek().fragment(), record == Record::Push);
        }
    }

    /// A link to another problem or method, with the reader's settings kept.
    pub fn link_to(self, problem: Option<String>, method: Option<&'static str>) -> Link {
        Link { problem, method, step: None, ..self.link.get() }
    }

    /// Shows the text in the box, by the chosen method if that is one of the new problem's.
    pub fn submit(self, record: Record) {
        let (text, earlier) = (self.draft.get(), self.link.get().problem.unwrap_or_default());
        // In front of a class, new numbers alone should not change the lesson.
        let text = same_question(&earlier, &text).filter(|_| self.is_presenting()).unwrap_or(text);
        let problem = Problem::parse(&text);
        let mut link = self.link_to(Some(text), self.link.read().method);
        link.method =
            link.method.filter(|method| problem.as_ref().is_ok_and(|problem| problem.offers(method)));
        self.start(link, problem, record);
    }

    pub fn open(self, mut link: Link, record: Record) {
        let text = link.problem.get_or_insert_with(|| DEFAULT_PROBLEM.to_owned());
        self.draft.set(text.clone());
        let is_same_problem = self.link.peek().problem == link.problem;
        let problem = match self.shown.get() {
            Some(shown) if is_same_problem => Ok(shown.problem.clone()),
            _ => Problem::parse(link.problem.as_deref().unwrap_or_default()),
        };
        self.start(link, problem, record);
    }

    fn start(self, link: Link, problem: Result<Rc<Problem>, Refusal>, record: Record) {
        self.stop();
        let problem = match problem {
            Ok(problem) => problem,
            Err(error) => return self.refuse(link, error),
        };
        self.mistake.set(None);
        match self.shown.get() {
            Some(shown) if Rc::ptr_eq(&shown.problem, &problem) && shown.settings == settings(&link) => {
                self.arrive(link, record)
            }
            _ => self.work(problem, link, record),
        }
    }

    fn work(self, problem: Rc<Problem>, link: Link, record: Record) {
        let job = problem.clone().lessons(link.method, link.layout, link.compare);
        self.work_timer.drive(job, self.progress, move |result| self.finish(result, problem, link, record));
    }

    fn finish(
        self,
        result: Result<(Lesson, Option<Lesson>), Refusal>,
        problem: Rc<Problem>,
        link: Link,
        record: Record,
    ) {
        match result {
            Ok((lesson, twin)) => {
                let (lesson, twin) = (Rc::new(lesson), link.compare.zip(twin.map(Rc::new)));
                let method = link.method.unwrap_or(problem.default_method());
                self.shown.set(Some(Rc::new(Shown {
                    problem,
                    method,
                    lesson,
                    twin,
                    settings: settings(&link),
                })));
                self.arrive(link, record);
            }
            Err(error) => {
                let better = error.better_method.filter(|_| self.shown.peek().is_none());
                self.refuse(link.clone(), error);
                // With no earlier table to keep, the method that does apply is better than a blank page.
                if let Some(method) = better {
                    let link = Link { method: Some(method), compare: None, step: None, ..link };
                    self.work(problem, link, Record::Not);
                }
            }
        }
    }

    fn arrive(self, link: Link, record: Record) {
        self.host().before_change(0);
        self.inspected.set(None);
        self.is_asking.set(false);
        if let Some(seed) = link.seed {
            self.exercise.set(seed.exercise);
            self.difficulty.set(seed.difficulty);
        }
        self.link.set(link);
        self.record(record);
        if self.is_playing.get() {
            self.play();
        }
    }

    fn refuse(self, link: Link, error: Refusal) {
        self.link.update(|shown| (shown.theme, shown.embed) = (link.theme, link.embed));
        self.mistake.set(Some(Mistake { link, error }));
    }
}
