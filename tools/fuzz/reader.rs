//! Checks that no text makes the reader panic, that every suggested repair gives a valid input, that a text's
//! answer is that of its first test, and that any valid text can be edited. See docs/development.md.

#![no_main]

use sealift::internal::{Edit, edit, outline, split_tests};
use sealift::{InputError, Repair, solve};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    outline(&text);
    let tests = split_tests(&text);
    assert!(tests.is_sorted_by_key(|test| test.line) && !tests.is_empty());
    match solve(&text) {
        Ok(solution) => {
            // An island with no source, exit or route changes no answer.
            let edited = edit(&text, Edit::AddIsland).expect("a text that solves can be edited");
            assert_eq!(solve(&edited).map(|again| again.answer), Ok(solution.answer), "{edited:?}");
            assert_eq!(solve(&tests[0].text).map(|first| first.answer), Ok(solution.answer), "{tests:?}");
        }
        Err(InputError(error)) => {
            let Some(Repair { start, end, text: replacement }) = error.repair.as_deref() else { return };
            let mut units: Vec<u16> = text.encode_utf16().collect();
            units.splice(*start as usize..*end as usize, replacement.encode_utf16());
            solve(&String::from_utf16(&units).unwrap()).expect("a repaired text solves");
        }
    }
});
