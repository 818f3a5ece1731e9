//! One running copy of the app, as JavaScript sees it.

use any_spawner::Executor;
use euclid_lesson::internal::{Link, Mode};
use leptos::prelude::Owner;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, KeyboardEvent};

use crate::dom::View;
use crate::host::Host;
use crate::keys::{self, KeyUse};
use crate::session::{Record, Session};
use crate::views::page;

#[wasm_bindgen]
pub struct Viewer {
    session: Session,
    page: View,
    /// Holds every state and listener.
    owner: Owner,
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(parent: HtmlElement, host: Host) -> Self {
        // Only the first viewer on a page has to start it.
        _ = Executor::init_wasm_bindgen();
        let owner = Owner::new();
        let (session, page) = owner.with(|| {
            let session = Session::new(host);
            (session, page(session))
        });
        View::of(parent.into()).append(&page);
        Self { session, page, owner }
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
        self.page.dom().remove();
    }
}
