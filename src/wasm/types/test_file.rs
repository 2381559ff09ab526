//! One test of the pack that the page saves as a zip.

use crate::stress::PackedTest;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct TestFile {
    /// The name of the mistake that the test catches. A large test has none.
    mistake: Option<&'static str>,
    input: String,
    answer: i64,
}

impl From<&PackedTest> for TestFile {
    fn from(test: &PackedTest) -> Self {
        Self {
            mistake: test.mistake.map(|mistake| mistake.name()),
            input: test.case.text(),
            answer: test.case.answer().expect("every test of the pack is within the limits"),
        }
    }
}
