//! Splits a text that holds several tests into one text for each.

use super::choose::interpret;
use super::span::count_line_ends;

/// One of the tests in a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Test {
    /// The line on which the test starts in the whole text, from 1.
    pub line: u32,
    /// The test's input, followed by its expected output if the text has one.
    pub text: String,
}

/// Returns every test in order, including invalid ones. A text with a single test is returned whole.
pub fn split_tests(text: &str) -> Vec<Test> {
    let places = interpret(text).map(|first| first.scan.tests).unwrap_or_default();
    if places.len() < 2 {
        return vec![Test { line: 1, text: text.to_owned() }];
    }
    let (mut line, mut counted) = (1, 0);
    let tests = places.iter().map(|place| {
        line += count_line_ends(&text[counted..place.span.start as usize]);
        counted = place.span.start as usize;
        let input = place.span.of(text);
        let text = match place.output {
            Some(output) => format!("{}\n{}\n", input.trim_end(), output.of(text)),
            None => input.to_owned(),
        };
        Test { line, text }
    });
    tests.collect()
}
