//! What the views ask of the page around them. `app/web/host.ts` is the other side.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    /// The reader changed the state. `is_new_entry` says whether Back should return to the old one.
    #[wasm_bindgen(method, js_name = linkChanged)]
    pub fn link_changed(this: &Host, fragment: &str, is_new_entry: bool);

    #[wasm_bindgen(method, js_name = stepChanged)]
    pub fn step_changed(this: &Host, step: usize, steps: usize);

    /// A request that the browser may refuse.
    #[wasm_bindgen(method, js_name = fillScreen)]
    pub fn fill_screen(this: &Host, is_on: bool);

    /// Whether nothing else shares the window, so that the viewer must supply its heading and main part.
    #[wasm_bindgen(method, getter, js_name = isWholePage)]
    pub fn is_whole_page(this: &Host) -> bool;

    /// Where this copy of the app was loaded from.
    #[wasm_bindgen(method)]
    pub fn address(this: &Host) -> String;

    /// Calls `done` with whether it worked.
    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &str, done: JsValue);

    /// Returns false if the download may have been refused, which browsers do not report.
    #[wasm_bindgen(method)]
    pub fn download(this: &Host, name: &str, text: &str) -> bool;

    /// Saves the one-file build, set to open at `fragment`, and calls `done` with whether it worked.
    #[wasm_bindgen(method, js_name = saveOffline)]
    pub fn save_offline(this: &Host, fragment: &str, done: JsValue);

    /// Empty if there is none, or if storage is refused.
    #[wasm_bindgen(method, js_name = savedPractice)]
    pub fn saved_practice(this: &Host) -> String;

    #[wasm_bindgen(method, js_name = savePractice)]
    pub fn save_practice(this: &Host, text: &str);

    /// The moment to ask a course platform for the state that it has kept.
    #[wasm_bindgen(method, js_name = practiceBegan)]
    pub fn practice_began(this: &Host);

    /// `score` is from 0 to 1. `state` can be given back to [`crate::viewer::Viewer::restore`].
    #[wasm_bindgen(method)]
    pub fn scored(this: &Host, score: f64, is_done: bool, state: &str);

    /// The screen is about to change, by one step if `direction` is 1 or −1.
    #[wasm_bindgen(method, js_name = beforeChange)]
    pub fn before_change(this: &Host, direction: i32);

    /// The screen has changed. Its animation is timed in units of `beat` milliseconds.
    #[wasm_bindgen(method, js_name = afterChange)]
    pub fn after_change(this: &Host, beat: f64);
}
