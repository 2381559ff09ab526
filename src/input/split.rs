//! The tests of a text that holds several, each as a text of its own.

use super::choose::winner;
use super::span::count_line_ends;

/// One of the tests in a text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Test {
    /// Where it starts in the whole text, from 1.
    pub line: u32,
    /// Its input, and its expected output if one came along.
    pub text: String,
}

/// Every test in order, faulty ones too. A text that does not hold several is its own one test.
pub fn split_tests(text: &str) -> Vec<Test> {
    let places = winner(text).map(|first| first.scan.tests).unwrap_or_default();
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
