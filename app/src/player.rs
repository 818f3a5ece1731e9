//! Moving through a lesson. The step changes at once; the animation only decorates it.

use euclid_lesson::internal::{Lesson, Pace};

use crate::session::Session;

/// At normal speed: the unit in which `app/web/motion.ts` times a step, and the pause to read it afterwards.
const BEAT_MS: f64 = 520.0;
const READING_MS: f64 = 1000.0;

impl Session {
    fn with_lesson<T: Default>(self, read: impl FnOnce(&Lesson) -> T) -> T {
        Option::as_ref(&self.shown.read()).map(|shown| read(&shown.lesson)).unwrap_or_default()
    }

    pub fn pace(self) -> Pace {
        self.link.read().pace
    }

    pub fn steps(self) -> usize {
        self.with_lesson(|lesson| lesson.steps(self.pace()))
    }

    pub fn step(self) -> usize {
        let unless_given = if self.is_presenting() || self.is_practising() { 0 } else { usize::MAX };
        self.link.read().step.unwrap_or(unless_given).min(self.steps())
    }

    pub fn beat(self) -> f64 {
        BEAT_MS / self.speed.get()
    }

    pub fn is_at_start(self) -> bool {
        self.step() == 0 && !self.is_asking.get()
    }

    pub fn is_at_end(self) -> bool {
        self.step() == self.steps()
    }

    /// Readies the screen for a change of step, or of question.
    fn turn(self, direction: i32, is_asking: bool) {
        self.host().before_change(direction);
        self.inspected.set(None);
        self.is_asking.set(is_asking);
    }

    fn show_step(self, step: usize, direction: i32) {
        if (step != self.step() || self.is_asking.get()) && step <= self.steps() {
            self.turn(direction, false);
            self.adjust(|link| link.step = Some(step));
        }
    }

    fn advance(self) {
        let (pace, next) = (self.pace(), self.step() + 1);
        let may_ask = self.is_presenting() && self.link.read().ask && !self.is_asking.get();
        if may_ask && self.with_lesson(|lesson| lesson.question(pace, next).is_some()) {
            self.turn(1, true);
        } else {
            self.show_step(next, 1);
        }
    }

    pub fn jump(self, step: usize) {
        self.pause();
        self.show_step(step.min(self.steps()), 0);
    }

    pub fn next(self) {
        self.pause();
        self.advance();
    }

    pub fn back(self) {
        self.pause();
        self.show_step(self.step().saturating_sub(usize::from(!self.is_asking.get())), -1);
    }

    pub fn toggle_ask(self) {
        self.turn(0, false);
        self.adjust(|link| link.ask = !link.ask);
    }

    /// Keeps the place, as nearly as the new pace can.
    pub fn set_pace(self, pace: Pace) {
        let step = self.with_lesson(|lesson| lesson.step_at(pace, lesson.place(self.pace(), self.step())));
        self.turn(0, false);
        self.adjust(|link| (link.pace, link.step) = (pace, link.step.map(|_| step)));
    }

    /// From the top, if the lesson is at its end.
    pub fn play(self) {
        if self.is_practising() {
            return;
        }
        self.is_playing.set(true);
        if self.progress.get().is_some() {
            return;
        }
        let restarts = self.is_at_end();
        if restarts {
            self.show_step(0, 0);
        }
        self.play_timer.set(if restarts { 2.0 * self.beat() } else { 0.0 }, move || self.play_on());
    }

    fn play_on(self) {
        self.advance();
        if self.is_at_end() {
            return self.pause();
        }
        let lines = self.with_lesson(|lesson| lesson.frame(self.pace(), self.step()).caption.lines.len());
        let wait = self.beat() * (1.0 + 1.25 * lines as f64) + READING_MS / self.speed.get();
        self.play_timer.set(wait, move || self.play_on());
    }

    pub fn pause(self) {
        self.play_timer.cancel();
        self.is_playing.set(false);
    }

    pub fn toggle_play(self) {
        if self.is_playing.get() { self.pause() } else { self.play() }
    }
}
