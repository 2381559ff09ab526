//! Generated inputs, and the known mistakes that could explain a wrong answer.

use super::engine::Engine;
use super::values::to_js;
use crate::model::Format;
use crate::stress::{self, Mistake};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = randomExample)]
pub fn random_example(seed: u32) -> String {
    stress::random_example(seed.into()).text()
}

#[wasm_bindgen(js_name = contestExample)]
pub fn contest_example() -> String {
    stress::contest_example().text()
}

#[wasm_bindgen]
impl Engine {
    /// The mistakes that give the answer `claim`, as indices into `MISTAKES`. Overflow is listed whenever the input
    /// could cause it. Returns nothing if the input is too large to try the mistakes on.
    #[wasm_bindgen(js_name = mistakesGiving)]
    pub fn mistakes_giving(&self, text: &str, claim: f64) -> Option<Vec<u8>> {
        let mut hints = stress::hints(&self.solver, text, claim as i64)?;
        if hints.may_overflow {
            hints.mistakes.push(Mistake::Overflow);
        }
        Some(hints.mistakes.into_iter().map(|mistake| mistake as u8).collect())
    }
}

/// For each test: the index in `MISTAKES` of the mistake that it catches (null for a large test), its input and
/// its answer.
#[wasm_bindgen(js_name = testPack, unchecked_return_type = "[number | null, string, number][]")]
pub fn test_pack(is_luogu: bool) -> Result<JsValue, JsValue> {
    let mut tests = Vec::new();
    for test in stress::test_pack(if is_luogu { Format::Luogu } else { Format::Standard }) {
        tests.push((test.mistake.map(|mistake| mistake as u32), test.case.text(), test.case.answer()));
    }
    to_js(&tests)
}
