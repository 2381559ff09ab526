//! No text may make the reader panic, and whatever it accepts must survive an edit. See docs/development.md.

#![no_main]

use sealift::internal::{Edit, edit, outline};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    outline(&text);
    let Ok(solution) = sealift::solve(&text) else { return };
    // An island with no source, exit or route changes no answer.
    let edited = edit(&text, Edit::AddIsland).expect("a text that solves can be edited");
    assert_eq!(sealift::solve(&edited).map(|again| again.answer), Ok(solution.answer), "{edited:?}");
});
