//! One running copy of the app, as JavaScript sees it.

use std::any::Any;

use euclid_lesson::internal::{Link, Mode};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, KeyboardEvent};

use crate::host::Host;
use crate::keys::{self, KeyUse};
use crate::session::{Record, Session};
use crate::views::page;

#[wasm_bindgen]
pub struct Viewer {
    session: Session,
    /// Dropping these removes the views and frees their state.
    _mounted: Box<dyn Any>,
    owner: Owner,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(parent: HtmlElement, host: Host) -> Self {
        let owner = Owner::new();
        let session = owner.with(|| Session::new(host));
        let mounted = owner.with(|| mount_to(parent, move || page(session)));
        Self { session, _mounted: Box::new(mounted), owner }
    }

    /// Shows what a link's fragment describes.
    pub fn open(&self, fragment: &str) {
        self.session.open(Link::parse(fragment), Record::Not);
    }

    /// Opens a link, and plays the default example if the link names no problem.
    pub fn welcome(&self, fragment: &str) {
        let link = Link::parse(fragment);
        let plays =
            link.problem.is_none() && link.step.is_none() && link.mode == Mode::Explore && !link.embed;
        self.session.open(link, Record::Not);
        if plays {
            self.session.play();
        }
    }

    /// `in_deck` makes a clicker's keys work outside present mode too.
    pub fn key(&self, event: &KeyboardEvent, in_deck: bool) -> KeyUse {
        keys::press(self.session, event, in_deck)
    }

    /// Takes back the state that was reported with a score.
    pub fn restore(&self, state: String) {
        self.session.kept_by_host.set(Some(state));
    }

    pub fn next(&self) {
        self.session.next();
    }

    pub fn back(&self) {
        self.session.back();
    }

    pub fn play(&self) {
        self.session.play();
    }

    pub fn pause(&self) {
        self.session.pause();
    }
}

impl Drop for Viewer {
    fn drop(&mut self) {
        self.session.stop();
        self.owner.cleanup();
    }
}
