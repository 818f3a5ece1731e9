//! The player's keys.

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use crate::session::Session;

/// Returns whether the key was used.
pub fn press(session: Session, event: &KeyboardEvent) -> bool {
    let target = event.composed_path().get(0).dyn_into::<Element>().ok();
    let is_in = |selector| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let is_taken = event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key();
    if is_taken || is_in("input, textarea, select") {
        return false;
    }
    match event.key().as_str() {
        "ArrowRight" => session.next(),
        "ArrowLeft" => session.back(),
        "Home" => session.jump(0),
        "End" => session.jump(usize::MAX),
        " " if !is_in("button, summary") => session.toggle_play(),
        _ => return false,
    }
    true
}
