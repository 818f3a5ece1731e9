//! Things that happen later, and long work done in slices.

use std::cell::Cell;
use std::rc::Rc;

use euclid_lesson::internal::Job;
use leptos::prelude::window;
use wasm_bindgen::prelude::*;

use crate::state::{State, when_done};

/// How long work may hold the page before it lets the browser draw and listen.
const SLICE_MS: f64 = 45.0;

type Action = Box<dyn FnOnce()>;

/// How far long work has got, from 0 to 1, while there is any.
pub type Progress = State<Option<f64>>;

/// At most one thing waiting to happen.
#[derive(Clone, Copy)]
pub struct Timer(State<Alarm>);

/// The browser is given one callback, for good. A new one for each wait would leak if it were cancelled.
struct Alarm {
    waiting: Rc<Cell<Option<(i32, Action)>>>,
    callback: Closure<dyn Fn()>,
}

impl Alarm {
    fn cancel(&self) {
        if let Some((handle, _)) = self.waiting.take() {
            window().clear_timeout_with_handle(handle);
        }
    }
}

impl Timer {
    pub fn new() -> Self {
        let waiting = Rc::new(Cell::new(None::<(i32, Action)>));
        let due = waiting.clone();
        let callback = Closure::new(move || due.take().into_iter().for_each(|(_, action)| action()));
        let state = State::new(Alarm { waiting, callback });
        let alarm = state.peek();
        when_done(move || alarm.cancel());
        Self(state)
    }

    pub fn set(self, milliseconds: f64, action: impl FnOnce() + 'static) {
        self.set_boxed(milliseconds, Box::new(action));
    }

    fn set_boxed(self, milliseconds: f64, action: Action) {
        let alarm = self.0.peek();
        alarm.cancel();
        let callback = alarm.callback.as_ref().unchecked_ref();
        let handle =
            window().set_timeout_with_callback_and_timeout_and_arguments_0(callback, milliseconds as i32);
        alarm.waiting.set(handle.ok().map(|handle| (handle, action)));
    }

    /// Quick work finishes before this returns. Cancelling the timer drops the job.
    pub fn drive<T: 'static>(self, mut job: Job<T>, progress: Progress, done: impl FnOnce(T) + 'static) {
        let mut done = Some(done);
        let advance = move || match job.advance() {
            None => Some(job.progress()),
            Some(result) => {
                progress.set(None);
                done.take()?(result);
                None
            }
        };
        self.run_slice(Box::new(advance), progress);
    }

    /// `advance` gives the progress, until the work is over.
    fn run_slice(self, mut advance: Box<dyn FnMut() -> Option<f64>>, progress: Progress) {
        self.cancel();
        let deadline = js_sys::Date::now() + SLICE_MS;
        while let Some(done) = advance() {
            if js_sys::Date::now() >= deadline {
                progress.set(Some(done));
                return self.set(0.0, move || self.run_slice(advance, progress));
            }
        }
    }

    pub fn cancel(self) {
        self.0.peek().cancel();
    }
}
