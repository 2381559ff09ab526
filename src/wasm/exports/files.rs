//! The rules about files that the page shares with the command line. They are quick, so they run on the
//! page's own thread and never wait behind a solve.

use super::values::to_js;
use crate::input;
use wasm_bindgen::prelude::*;

/// Takes the start of a file, both as bytes and as decoded text.
#[wasm_bindgen(js_name = isBinaryFile)]
pub fn is_binary_file(bytes: &[u8], text: &str) -> bool {
    input::binary_kind(bytes, text).is_some()
}

/// Returns each test as the index of its input in `paths`, and the indices of its answers.
#[wasm_bindgen(js_name = pairFiles, unchecked_return_type = "[input: number, answers: number[]][]")]
pub fn pair_files(paths: Vec<String>, known_inputs: usize) -> Result<JsValue, JsValue> {
    let tests = input::pair_files(&paths, known_inputs).into_iter().map(|test| (test.input, test.answers));
    to_js(&tests.collect::<Vec<_>>())
}
