//! Things that happen later, and long work done in slices.

use std::time::Duration;

use euclid_lesson::internal::Job;
use leptos::prelude::*;

/// How long work may hold the page before it lets the browser draw and listen.
const SLICE_MS: f64 = 30.0;

/// At most one thing waiting to happen.
#[derive(Clone, Copy)]
pub struct Timer(StoredValue<Option<TimeoutHandle>>);

impl Timer {
    pub fn new() -> Self {
        let timer = Self(StoredValue::new(None));
        on_cleanup(move || timer.cancel());
        timer
    }

    pub fn set(self, milliseconds: f64, action: impl FnOnce() + 'static) {
        self.cancel();
        let action: Box<dyn FnOnce()> = Box::new(action);
        self.0.set_value(set_timeout_with_handle(action, Duration::from_millis(milliseconds as u64)).ok());
    }

    /// Quick work finishes before this returns. Cancelling the timer drops the job.
    pub fn drive<T: 'static>(
        self,
        mut job: Job<T>,
        progress: RwSignal<Option<f64>>,
        done: Box<dyn FnOnce(T)>,
    ) {
        self.cancel();
        let deadline = js_sys::Date::now() + SLICE_MS;
        while js_sys::Date::now() < deadline {
            if let Some(result) = job.advance() {
                progress.set(None);
                return done(result);
            }
        }
        progress.set(Some(job.progress()));
        self.set(0.0, move || self.drive(job, progress, done));
    }

    pub fn cancel(self) {
        if let Some(handle) = self.0.try_get_value().flatten() {
            handle.clear();
        }
    }
}
