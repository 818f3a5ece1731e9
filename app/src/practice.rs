//! A student's attempt at the lesson on screen: what is asked, what was typed, and what became of it.

use std::rc::Rc;

use euclid_lesson::internal::{Attempt, CellId, Frame, Link, Mark, Pace, Prose, Ruling, practice as words};

use crate::session::{Session, Shown};
use crate::state::State;

#[derive(Clone, Copy)]
pub struct Practice {
    pub session: Session,
    pub shown: State<Rc<Shown>>,
    attempt: State<Attempt>,
    /// The steps that are complete, and the cells of the next that are.
    progress: State<(usize, Vec<CellId>)>,
    /// The cell being worked on, and the hints taken for it.
    pub in_hand: State<Option<(CellId, usize)>>,
    pub feedback: State<Prose>,
    /// Counts the times that the whole attempt was replaced, which leaves the boxes on screen out of date.
    pub round: State<usize>,
}

impl Practice {
    pub fn new(session: Session, shown: Rc<Shown>) -> Self {
        let link = session.link.get();
        let lesson = Link {
            problem: link.problem,
            method: Some(shown.method),
            layout: link.layout,
            ..Link::default()
        }
        .fragment();
        let saved = Attempt::find(&session.host().saved_practice(), &lesson);
        let attempt = State::new(saved.unwrap_or(Attempt {
            lesson,
            step: link.step.unwrap_or(0),
            ..Attempt::default()
        }));
        let steps = shown.lesson.steps(Pace::Row);
        let progress =
            State::derived(move || (attempt.read().step.min(steps), attempt.read().solved.clone()));
        let practice = Self {
            session,
            shown: State::new(shown),
            attempt,
            progress,
            in_hand: State::default(),
            feedback: State::default(),
            round: State::default(),
        };
        practice.move_on();
        session.host().practice_began();
        practice
    }

    /// Takes up what a host has kept for us, if it is for this lesson and is further on.
    pub fn restore(self, text: &str) {
        let own = self.attempt.peek();
        let kept = Attempt::find(text, &own.lesson);
        kept.filter(|kept| kept.step >= own.step).into_iter().for_each(|kept| self.replace(kept));
    }

    fn replace(self, attempt: Attempt) {
        self.attempt.set(attempt);
        self.round.update(|round| *round += 1);
        self.feedback.set(Prose::default());
        self.move_on();
    }

    pub fn step(self) -> usize {
        self.progress.read().0
    }

    fn steps(self) -> usize {
        self.shown.read().lesson.steps(Pace::Row)
    }

    pub fn is_in_tables(self) -> bool {
        self.step() < self.steps() - 1
    }

    pub fn is_done(self) -> bool {
        self.step() == self.steps()
    }

    pub fn frame(self) -> Frame {
        let ((step, solved), shown) = (self.progress.get(), self.shown.get());
        match self.is_in_tables() {
            true => shown.lesson.practice_frame(step + 1, &solved, self.in_hand.get()),
            false if self.is_done() => shown.lesson.frame(Pace::Row, step),
            false => {
                let mut frame = shown.lesson.unlit_frame(shown.lesson.place(Pace::Row, step));
                (frame.is_question, frame.caption.says) = (true, Prose::new(words::NOW_THE_ANSWER, &[]));
                frame
            }
        }
    }

    fn open_cells(self) -> Vec<CellId> {
        let (step, solved) = self.progress.get();
        self.shown.read().lesson.asked(step + 1).into_iter().filter(|cell| !solved.contains(cell)).collect()
    }

    /// Passes the steps that have nothing left to ask, and takes up the next cell.
    fn move_on(self) {
        while self.is_in_tables() && self.open_cells().is_empty() {
            self.attempt.update(|attempt| (attempt.step, attempt.solved) = (attempt.step + 1, Vec::new()));
        }
        self.in_hand.set(self.is_in_tables().then(|| (self.open_cells()[0], 0)));
    }

    fn change(self, change: impl FnOnce(&mut Attempt)) {
        self.attempt.update(change);
        self.save();
    }

    fn save(self) {
        let host = self.session.host();
        if let Some(text) = self.attempt.peek().saved_among(&host.saved_practice()) {
            host.save_practice(&text);
        }
    }

    fn report(self) {
        let attempt = self.attempt.peek();
        let state = attempt.saved_among("").unwrap_or_default();
        self.session.host().scored(attempt.score(self.steps()), self.is_done(), &state);
    }

    pub fn text(self, name: &str) -> String {
        self.attempt.peek().text(name)
    }

    pub fn type_in(self, name: &str, text: String) {
        self.change(|attempt| attempt.set_text(name, text));
    }

    pub fn take_up(self, cell: CellId) {
        if self.in_hand.get().is_none_or(|(old, _)| old != cell) {
            self.in_hand.set(Some((cell, 0)));
        }
    }

    /// Returns whether it was right.
    pub fn check(self, cell: CellId, text: &str) -> bool {
        let mark = self.shown.read().lesson.mark(cell, text);
        self.feedback.set(mark.says());
        if mark == Mark::Right {
            self.attempt.update(|attempt| attempt.solved.push(cell));
            self.move_on();
            // Left under the empty boxes of the answer, it would seem to be about them.
            if !self.is_in_tables() {
                self.feedback.set(Prose::default());
            }
            self.type_in(&cell.to_string(), String::new());
            self.report();
        }
        mark == Mark::Right
    }

    pub fn hint(self) {
        let Some((cell, hints)) = self.in_hand.get() else { return };
        self.in_hand.set(Some((cell, (hints + 1).min(3))));
        let step = self.step() + 1;
        if hints == 2 && !self.attempt.read().given_away.contains(&step) {
            self.change(|attempt| attempt.given_away.push(step));
        }
    }

    pub fn conclude(self, Ruling { is_right, says }: Ruling) {
        self.feedback.set(Prose::new(says, &[]));
        if is_right {
            let steps = self.steps();
            self.change(|attempt| attempt.step = steps);
            self.report();
        }
    }

    pub fn start_again(self) {
        self.replace(Attempt { lesson: self.attempt.peek().lesson.clone(), ..Attempt::default() });
        self.save();
    }
}
