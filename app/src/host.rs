//! What the views ask of the page around them. `app/web/host.ts` is the other side.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    /// The reader changed the state. `is_new_entry` says whether Back should return to the old one.
    #[wasm_bindgen(method, js_name = linkChanged)]
    pub fn link_changed(this: &Host, fragment: &str, is_new_entry: bool);

    /// The screen is about to change, by one step if `direction` is 1 or −1.
    #[wasm_bindgen(method, js_name = beforeChange)]
    pub fn before_change(this: &Host, direction: i32);

    /// The screen has changed. Its animation is timed in units of `beat` milliseconds.
    #[wasm_bindgen(method, js_name = afterChange)]
    pub fn after_change(this: &Host, beat: f64);
}
