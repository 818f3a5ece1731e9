//! Things that happen later, and long work done in slices.

use euclid_lesson::internal::Job;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

/// How long work may hold the page before it lets the browser draw and listen.
const SLICE_MS: f64 = 45.0;

type Action = Box<dyn FnOnce()>;

/// At most one thing waiting to happen.
///
/// The browser is given one callback, for good. A new one for each wait would leak if it were cancelled.
#[derive(Clone, Copy)]
pub struct Timer {
    waiting: StoredValue<Option<(i32, Action)>, LocalStorage>,
    callback: StoredValue<Closure<dyn Fn()>, LocalStorage>,
}

impl Timer {
    pub fn new() -> Self {
        let waiting = StoredValue::new_local(None::<(i32, Action)>);
        let fire = move || {
            waiting.try_update_value(Option::take).flatten().into_iter().for_each(|(_, action)| action())
        };
        let timer = Self { waiting, callback: StoredValue::new_local(Closure::<dyn Fn()>::new(fire)) };
        on_cleanup(move || timer.cancel());
        timer
    }

    pub fn set(self, milliseconds: f64, action: impl FnOnce() + 'static) {
        self.cancel();
        let start = |callback: &Closure<_>| {
            window().set_timeout_with_callback_and_timeout_and_arguments_0(
                callback.as_ref().unchecked_ref(),
                milliseconds as i32,
            )
        };
        let handle = self.callback.try_with_value(start).and_then(Result::ok);
        self.waiting.try_set_value(handle.map(|handle| (handle, Box::new(action) as Action)));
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
        if let Some((handle, _)) = self.waiting.try_update_value(Option::take).flatten() {
            window().clear_timeout_with_handle(handle);
        }
    }
}
