//! The timing of Play's animation. The core reads no clock, so JavaScript passes the time in.

use super::values::{from_js, to_js};
use crate::view::timeline::{Chapter, Instant};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = chapterSeconds)]
pub fn chapter_seconds(
    #[wasm_bindgen(unchecked_param_type = "Types.Chapter")] chapter: JsValue,
) -> Result<f32, JsValue> {
    Ok(from_js::<Chapter>(chapter)?.seconds())
}

#[wasm_bindgen(js_name = instantAt, unchecked_return_type = "Types.Instant")]
pub fn instant_at(
    #[wasm_bindgen(unchecked_param_type = "Types.Chapter")] chapter: JsValue,
    seconds: f32,
) -> Result<JsValue, JsValue> {
    to_js::<Instant>(&from_js::<Chapter>(chapter)?.at(seconds))
}
