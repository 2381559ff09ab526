//! The rules about files that the page shares with the command line. They are quick, so they run on the
//! page's own thread and never wait behind a solve.

use crate::input;
use wasm_bindgen::prelude::*;

/// Takes the start of a file, both as bytes and as decoded text.
#[wasm_bindgen(js_name = isBinaryFile)]
pub fn is_binary_file(bytes: &[u8], text: &str) -> bool {
    input::binary_kind(bytes, text).is_some()
}
