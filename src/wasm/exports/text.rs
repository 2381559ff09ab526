//! What the editor asks about a text, which need not be valid or solved.

use super::values::{diagnostic_to_js, from_js, to_js};
use crate::input;
use crate::wasm::types::{EditRequest, packed_outline};
use wasm_bindgen::prelude::*;

/// Which record each line starts. `wasm/types/outline.rs` describes the numbers.
#[wasm_bindgen(js_name = packedOutline)]
pub fn outline(text: &str) -> Vec<u32> {
    packed_outline(text)
}

#[wasm_bindgen(js_name = nameNumber, unchecked_return_type = "Types.NamedNumber | null")]
pub fn name_number(text: &str, offset: usize) -> Result<JsValue, JsValue> {
    to_js::<Option<input::NamedNumber>>(&input::name_number(text, offset))
}

/// Throws a `Diagnostic` for bad text or an edit past a limit, and an `Error` for anything but an `EditRequest`.
#[wasm_bindgen(js_name = editedText)]
pub fn edited_text(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Types.EditRequest")] request: JsValue,
) -> Result<String, JsValue> {
    input::edit(text, from_js::<EditRequest>(request)?.into()).map_err(diagnostic_to_js)
}

/// The header's `w` and `d` as text. It is empty for the Luogu format.
#[wasm_bindgen(js_name = headerLimits)]
pub fn header_limits(text: &str) -> Vec<String> {
    input::header_limits(text).iter().flatten().map(u64::to_string).collect()
}

/// The input with no comment, prose or expected output, or `undefined` for bad text.
#[wasm_bindgen(js_name = recordsOnly)]
pub fn records_only(text: &str) -> Option<String> {
    input::records_only(text)
}

/// The first line of each test, for a text that holds several.
#[wasm_bindgen(js_name = testLines)]
pub fn test_lines(text: &str) -> Vec<u32> {
    input::split_tests(text).iter().map(|test| test.line).collect()
}

/// The text of one of those tests. `index` counts from 0.
#[wasm_bindgen(js_name = testText)]
pub fn test_text(text: &str, index: usize) -> Option<String> {
    input::split_tests(text).into_iter().nth(index).map(|test| test.text)
}
