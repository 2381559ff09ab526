//! Generated inputs, and the known mistakes that could explain a wrong answer.

use super::engine::Engine;
use super::values::to_js;
use crate::model::Format;
use crate::stress::{self, Mistake};
use crate::wasm::types::TestFile;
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
    /// The names of the mistakes that give the answer `claim`. Overflow is listed whenever the input
    /// could cause it. Returns nothing if the input is too large to try the mistakes on.
    #[wasm_bindgen(js_name = mistakesGiving, unchecked_return_type = "Types.MistakeName[] | undefined")]
    pub fn mistakes_giving(&self, text: &str, claim: f64) -> Option<Vec<String>> {
        let mut hints = stress::hints(&self.solver, text, claim as i64)?;
        if hints.may_overflow {
            hints.mistakes.push(Mistake::Overflow);
        }
        Some(hints.mistakes.into_iter().map(|mistake| mistake.name().to_owned()).collect())
    }
}

#[wasm_bindgen(js_name = testPack, unchecked_return_type = "Types.TestFile[]")]
pub fn test_pack(is_luogu: bool) -> Result<JsValue, JsValue> {
    let tests = stress::test_pack(if is_luogu { Format::Luogu } else { Format::Standard });
    to_js(&tests.iter().map(TestFile::from).collect::<Vec<_>>())
}
