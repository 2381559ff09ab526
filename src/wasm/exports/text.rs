//! What the editor asks about a text, which need not be valid or solved.

use super::values::{from_js, thrown, to_js};
use crate::input;
use crate::wasm::types::{EditRequest, packed_outline};
use wasm_bindgen::prelude::*;

/// Not `outline`: the element's code has that word, and would so carry this.
#[wasm_bindgen(js_name = packedOutline)]
pub fn outline(text: &str) -> Vec<u32> {
    packed_outline(text)
}

#[wasm_bindgen(js_name = nameNumber, unchecked_return_type = "Types.NamedNumber | null")]
pub fn name_number(text: &str, offset: usize) -> Result<JsValue, JsValue> {
    to_js::<Option<input::NamedNumber>>(&input::name_number(text, offset))
}

/// Throws a `Diagnostic` for bad text, and an `Error` for anything but an `EditRequest`.
#[wasm_bindgen(js_name = editedText)]
pub fn edited_text(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Types.EditRequest")] request: JsValue,
) -> Result<String, JsValue> {
    input::edit(text, from_js::<EditRequest>(request)?.into()).map_err(thrown)
}

/// The line that each of the text's tests starts on.
#[wasm_bindgen(js_name = testLines)]
pub fn test_lines(text: &str) -> Vec<u32> {
    input::split_tests(text).iter().map(|test| test.line).collect()
}

/// One of those tests, from 0, as a text of its own.
#[wasm_bindgen(js_name = testText)]
pub fn test_text(text: &str, index: usize) -> Option<String> {
    input::split_tests(text).into_iter().nth(index).map(|test| test.text)
}
