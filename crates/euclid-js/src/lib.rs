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

fn options(method: Option<String>, from: usize, count: Option<usize>) -> TableOptions {
    let mut options = TableOptions::default().from(from);
    if let Some(method) = method {
        options = options.method(&method);
    }
    if let Some(count) = count {
        options = options.count(count);
    }
    options
}

#[wasm_bindgen]
pub fn table(
    problem: &str,
    method: Option<String>,
    from: usize,
    count: Option<usize>,
) -> Result<JsValue, JsValue> {
    to_js(euclid_lesson::table(problem, &options(method, from, count)))
}

/// Gives `undefined` for a format that does not exist.
#[wasm_bindgen]
pub fn render(
    problem: &str,
    format: &str,
    method: Option<String>,
    from: usize,
    count: Option<usize>,
) -> Result<JsValue, JsValue> {
    let Some(format) = Format::named(format) else { return Ok(JsValue::UNDEFINED) };
    to_js(euclid_lesson::render(problem, format, &options(method, from, count)))
}
