//! The keys of the player and of present mode.

use wasm_bindgen::prelude::*;
use web_sys::{Element, KeyboardEvent};

use crate::session::{Cover, Session};

#[wasm_bindgen]
#[derive(Clone, Copy)]
pub enum KeyUse {
    Unused,
    Used,
    /// There was no step to go to, so a slide deck may take its turn.
    PastEnd,
    BeforeStart,
}

pub fn press(session: Session, event: &KeyboardEvent, in_deck: bool) -> KeyUse {
    let target = event.composed_path().get(0).dyn_into::<Element>().ok();
    let is_in = |selector| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let is_taken = event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key();
    let (is_presenting, cover) = (session.is_presenting(), session.cover.get());
    let key = event.key().to_ascii_lowercase();
    let is_page_key = is_presenting && key.starts_with("page");
    if is_taken
        || session.is_practising()
        || (key.len() == 1 && key != " " && !session.uses_letter_keys.get())
        || is_in("input, textarea")
        || (is_in("select") && !is_page_key)
        || matches!(cover, Some(Cover::Share | Cover::Layouts | Cover::InFull | Cover::Worksheet))
    {
        return KeyUse::Unused;
    }
    // Space presses a button that was reached by keyboard, as it does everywhere.
    if key == " " && is_in("button, summary") && (!is_presenting || is_in(":focus-visible")) {
        return KeyUse::Unused;
    }
    let has_clicker = is_presenting || in_deck;
    let goes_on =
        key == "arrowright" || (has_clicker && matches!(key.as_str(), "pagedown" | "arrowdown" | " "));
    let goes_back = key == "arrowleft" || (has_clicker && matches!(key.as_str(), "pageup" | "arrowup"));
    match key.as_str() {
        // The first click only uncovers, so that no step passes unseen.
        "home" | "end" | "escape" if cover.is_some() => session.cover.set(None),
        _ if (goes_on || goes_back) && cover.is_some() => session.cover.set(None),
        _ if goes_on && session.is_at_end() => return KeyUse::PastEnd,
        _ if goes_back && session.is_at_start() => return KeyUse::BeforeStart,
        _ if goes_on => session.next(),
        _ if goes_back => session.back(),
        "home" => session.jump(0),
        "end" => session.jump(usize::MAX),
        " " => session.toggle_play(),
        "p" if !in_deck => session.present(!is_presenting),
        _ if has_clicker => return presenter_key(session, &key, in_deck),
        _ => return KeyUse::Unused,
    }
    KeyUse::Used
}

fn presenter_key(session: Session, key: &str, in_deck: bool) -> KeyUse {
    match key {
        "." | "b" => session.toggle_cover(Cover::Blank),
        "?" => session.toggle_cover(Cover::Keys),
        "q" => session.toggle_cover(Cover::QrCode),
        "a" => session.toggle_ask(),
        "f" => session.host().fill_screen(true),
        "escape" if !in_deck => session.present(false),
        "n" => start_typing(session),
        _ if key.len() == 1 && key.bytes().all(|byte| byte.is_ascii_digit()) => {
            start_typing(session);
            // Left unused, the digit goes into the box.
            return KeyUse::Unused;
        }
        _ => return KeyUse::Unused,
    }
    KeyUse::Used
}

fn start_typing(session: Session) {
    session.cover.set(None);
    if let Some(input) = session.problem_box.get() {
        input.select_all();
    }
}
