//! Long work in short pieces. It is written as `async` code that pauses, and needs no runtime.

use std::cell::Cell;
use std::future::{Future, poll_fn};
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use euclid_core::ring::EuclideanRing;
use euclid_core::trace::{Trace, Tracer};

/// Work under way. Dropping it cancels it.
pub struct Job<T> {
    work: Pin<Box<dyn Future<Output = T>>>,
    meter: Meter,
}

impl<T> Job<T> {
    pub(crate) fn new<F: Future<Output = T> + 'static>(start: impl FnOnce(Meter) -> F) -> Self {
        let meter = Meter::default();
        Self { work: Box::pin(start(meter.clone())), meter }
    }

    /// Does one short piece. Not to be called again once it has given the result.
    pub fn advance(&mut self) -> Option<T> {
        match self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        self.meter.0.get()
    }

    pub fn finish(mut self) -> T {
        loop {
            if let Some(result) = self.advance() {
                return result;
            }
        }
    }
}

/// The work's side of a [`Job`].
#[derive(Clone, Default)]
pub(crate) struct Meter(Rc<Cell<f64>>);

impl Meter {
    pub async fn pause(&self, progress: f64) {
        self.0.set(progress);
        self.rest().await;
    }

    /// Pauses, and leaves the progress where it is.
    pub async fn rest(&self) {
        let mut paused = false;
        poll_fn(|_| if std::mem::replace(&mut paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
    }

    /// `size` measures how much of the work a divisor leaves.
    pub async fn trace<R: EuclideanRing>(
        &self,
        ring: R,
        a: R::Element,
        b: R::Element,
        size: fn(&R::Element) -> u64,
    ) -> Trace<R> {
        let all = size(&b) as f64;
        let mut tracer = Tracer::new(ring, a, b);
        while let Some(divisor) = tracer.divisor() {
            self.pause(1.0 - size(divisor) as f64 / all).await;
            tracer.advance();
        }
        tracer.finish()
    }
}
