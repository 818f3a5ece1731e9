//! Leptos's signals, memos and effects, each compiled once.
//!
//! Leptos is generic in every value and closure, at a few kilobytes for each. Here it sees one erased type.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use leptos::prelude::*;
use leptos::reactive::graph::{AnySubscriber, Subscriber, ToAnySubscriber};
use send_wrapper::SendWrapper;

type Erased = Rc<dyn Any>;

#[derive(Clone, Copy)]
enum Source {
    Signal(RwSignal<SendWrapper<Erased>>),
    Memo(Memo<SendWrapper<Erased>>),
}

impl Source {
    fn signal(value: Erased) -> Self {
        Self::Signal(RwSignal::new(SendWrapper::new(value)))
    }

    fn memo(compute: Box<dyn Fn() -> Erased>, is_same: fn(&dyn Any, &dyn Any) -> bool) -> Self {
        let compute = SendWrapper::new(compute);
        let memo = ArcMemo::new_owning(move |old: Option<SendWrapper<Erased>>| {
            let new = compute();
            let is_changed = old.is_none_or(|old| !is_same(&**old, &*new));
            (SendWrapper::new(new), is_changed)
        });
        unsubscribe_when_done(memo.to_any_subscriber(), None);
        Self::Memo(memo.into())
    }

    fn value(self) -> Option<Erased> {
        match self {
            Self::Signal(signal) => signal.try_get(),
            Self::Memo(memo) => memo.try_get(),
        }
        .map(SendWrapper::take)
    }

    fn untracked_value(self) -> Option<Erased> {
        untrack(|| self.value())
    }

    fn set(self, value: Erased) {
        if let Self::Signal(signal) = self {
            signal.try_set(SendWrapper::new(value));
        }
    }
}

/// A value that views can follow. It lives as long as the view that made it.
pub struct State<T>(Source, PhantomData<T>);

impl<T> Clone for State<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for State<T> {}

impl<T: Default + 'static> Default for State<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: 'static> State<T> {
    pub fn new(value: T) -> Self {
        Self(Source::signal(Rc::new(value)), PhantomData)
    }

    /// Follows other states, and tells its own readers only of a real change. It cannot be set.
    pub fn derived(compute: impl Fn() -> T + 'static) -> Self
    where
        T: PartialEq,
    {
        let is_same = |old: &dyn Any, new: &dyn Any| old.downcast_ref::<T>() == new.downcast_ref();
        Self(Source::memo(Box::new(move || Rc::new(compute())), is_same), PhantomData)
    }

    /// Like [`Self::derived`], for a value that is not worth comparing.
    pub fn recomputed(compute: impl Fn() -> T + 'static) -> Self {
        Self(Source::memo(Box::new(move || Rc::new(compute())), |_, _| false), PhantomData)
    }

    #[inline(never)]
    fn typed(value: Option<Erased>) -> Rc<T> {
        value.and_then(|value| value.downcast().ok()).expect("a state outlives its readers")
    }

    pub fn read(self) -> Rc<T> {
        Self::typed(self.0.value())
    }

    /// Reads it without following it.
    pub fn peek(self) -> Rc<T> {
        Self::typed(self.0.untracked_value())
    }

    pub fn get(self) -> T
    where
        T: Clone,
    {
        T::clone(&self.read())
    }

    /// Whether the view that made it is still there.
    pub fn is_alive(self) -> bool {
        self.0.untracked_value().is_some()
    }

    pub fn set(self, value: T) {
        self.0.set(Rc::new(value));
    }

    pub fn update(self, change: impl FnOnce(&mut T))
    where
        T: Clone,
    {
        let mut value = T::clone(&self.peek());
        change(&mut value);
        self.set(value);
    }
}

/// A signal would otherwise hold on to everything that has ever read it.
fn unsubscribe_when_done(subscriber: AnySubscriber, effect: Option<RenderEffect<()>>) {
    when_done(move || {
        subscriber.clear_sources(&subscriber);
        drop(effect);
    });
}

/// Runs now, and again after any state that it read has changed. What it made last time is then cleaned up.
pub fn watch(effect: impl FnMut() + 'static) {
    fn start(mut effect: Box<dyn FnMut()>) {
        let effect = RenderEffect::new(move |_| effect());
        unsubscribe_when_done(effect.to_any_subscriber(), Some(effect));
    }
    start(Box::new(effect));
}

/// Runs when the view that is being made is removed.
pub fn when_done(action: impl FnOnce() + 'static) {
    fn register(action: SendWrapper<Box<dyn FnOnce()>>) {
        on_cleanup(move || action.take()());
    }
    register(SendWrapper::new(Box::new(action)));
}

/// Runs once the views have caught up with the changes made so far.
pub fn when_drawn(action: impl FnOnce() + 'static) {
    fn spawn(action: Box<dyn FnOnce()>) {
        leptos::task::spawn_local(async move { action() });
    }
    spawn(Box::new(action));
}

/// Runs just before the browser next paints.
pub fn next_frame(action: impl FnOnce() + 'static) {
    request_animation_frame(Box::new(action) as Box<dyn FnOnce()>);
}
