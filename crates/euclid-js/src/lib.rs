//! The package's functions, at the edge between Rust and JavaScript. `js/index.ts` gives them their types.

use euclid_lesson::{Error, Format, TableOptions};
use js_sys::{Array, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn to_js(result: Result<impl Serialize, Error>) -> Result<JsValue, JsValue> {
    match result {
        Ok(value) => Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?),
        Err(Error { kind, message, span, hint, .. }) => {
            let error = js_sys::Error::new(&message);
            Reflect::set(&error, &"kind".into(), &kind.name().into())?;
            Reflect::set(&error, &"span".into(), &Array::of2(&span.start.into(), &span.end.into()))?;
            if let Some(hint) = hint {
                Reflect::set(&error, &"hint".into(), &hint.into())?;
            }
            Err(error.into())
        }
    }
}

#[wasm_bindgen]
pub fn answer(problem: &str) -> Result<JsValue, JsValue> {
    to_js(euclid_lesson::answer(problem))
}

#[wasm_bindgen]
extern "C" {
    /// Checked by `js/index.ts`.
    #[wasm_bindgen(typescript_type = "{ method?: string; layout?: string; from?: number; count?: number }")]
    pub type Options;

    #[wasm_bindgen(method, getter)]
    fn method(this: &Options) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn layout(this: &Options) -> Option<String>;
    #[wasm_bindgen(method, getter, js_name = from)]
    fn first(this: &Options) -> Option<usize>;
    #[wasm_bindgen(method, getter)]
    fn count(this: &Options) -> Option<usize>;
}

fn read(given: &Options) -> TableOptions {
    let options = TableOptions::default().from(given.first().unwrap_or(0));
    let options = given.method().iter().fold(options, |options, method| options.method(method));
    let options = given.layout().iter().fold(options, |options, layout| options.layout(layout));
    given.count().into_iter().fold(options, TableOptions::count)
}

#[wasm_bindgen]
pub fn table(problem: &str, options: &Options) -> Result<JsValue, JsValue> {
    to_js(euclid_lesson::table(problem, &read(options)))
}

/// Gives `undefined` for a format that does not exist.
#[wasm_bindgen]
pub fn render(problem: &str, format: &str, options: &Options) -> Result<JsValue, JsValue> {
    let Some(format) = Format::named(format) else { return Ok(JsValue::UNDEFINED) };
    to_js(euclid_lesson::render(problem, format, &read(options)))
}
