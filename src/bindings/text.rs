//! What the editor asks about a text, which need not be valid or solved.

use super::values::{from_js, thrown};
use crate::border::{EditRequest, packed_outline};
use crate::input;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn outline(text: &str) -> Vec<u32> {
    packed_outline(text)
}

/// Throws a `Diagnostic` for bad text, and an `Error` for anything but an `EditRequest`.
#[wasm_bindgen]
pub fn edit(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Border.EditRequest")] request: JsValue,
) -> Result<String, JsValue> {
    input::edit(text, from_js::<EditRequest>(request)?.into()).map_err(thrown)
}
