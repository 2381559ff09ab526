//! The result of scanning a text.

use crate::input::lex::{Flaw, Tokens};
use crate::input::report::Warnings;
use crate::input::span::Span;
use crate::model::limits;

/// An expected output that was pasted along with the input.
#[derive(Clone, Copy, Debug)]
pub struct Expected {
    /// This is `None` for a number too large to be an answer, such as a program's 10^18 for "impossible".
    pub answer: Option<i64>,
    pub span: Span,
}

/// Where one test stands in a text that may have several.
#[derive(Clone, Copy)]
pub struct TestSpan {
    pub span: Span,
    /// The test's expected output, if the outputs are listed together after all the tests.
    pub output: Option<Span>,
}

pub struct Scan<'t> {
    /// The numbers up to the heading that ends the first input.
    pub tokens: Tokens<'t>,
    pub warnings: Warnings<'t>,
    /// The numbers under an "Output" heading. The first is the expected output.
    pub outputs: Vec<Expected>,
    /// The first number after the input and its outputs that does not start another test.
    pub after_sample: Option<Span>,
    /// All tests in the text. `tokens` holds the first.
    pub tests: Vec<TestSpan>,
    /// The first row of prose after the data began. If a line is missing, this row probably took its place.
    pub skipped: Option<Span>,
    /// The data starts right after a heading, as in `Input 1 2 5 …`, so its first number may be the heading's.
    pub heading_runs_on: bool,
    /// One heading names both the input and the output, as the top row of a table does.
    pub has_output_column: bool,
    /// The byte offsets of input headings that come after some numbers, as in `312⏎Sample Input`.
    pub later_headings: Vec<usize>,
}

impl<'t> Scan<'t> {
    pub fn new(text: &'t str, start: usize, max_numbers: usize) -> Self {
        Self {
            tokens: Tokens::new(text, max_numbers),
            warnings: Warnings::default(),
            outputs: Vec::new(),
            after_sample: None,
            tests: vec![TestSpan { span: Span::new(start, text.len()), output: None }],
            skipped: None,
            heading_runs_on: false,
            has_output_column: false,
            later_headings: Vec::new(),
        }
    }

    pub fn without(&self, is_dropped: impl Fn(usize) -> bool) -> Self {
        Self {
            tokens: self.tokens.without(is_dropped),
            warnings: self.warnings.clone(),
            outputs: self.outputs.clone(),
            tests: self.tests.clone(),
            later_headings: Vec::new(),
            ..*self
        }
    }

    /// Ends the last test at byte `start`, where another begins.
    pub fn start_test(&mut self, start: u32) {
        let last = self.tests.len() - 1;
        let end = std::mem::replace(&mut self.tests[last].span.end, start);
        self.tests.push(TestSpan { span: Span { start, end }, output: None });
    }
}

impl Expected {
    pub fn of(value: u64, span: Span) -> Self {
        const LONGEST_PATH: u64 = limits::COST * limits::ISLANDS;
        Self { answer: (value <= LONGEST_PATH).then_some(value as i64), span }
    }

    /// Reads `token` as an expected output, if it is written as a program would print an answer.
    pub fn at(tokens: &Tokens, token: usize) -> Option<Self> {
        let span = tokens.span(token);
        match (tokens.word(token), tokens.flaw(token)) {
            ("-1" | "−1" | "－1" | "－１", _) => Some(Self { answer: Some(-1), span }),
            // If the last cost was typed as `30 000`, its `000` must not be taken for an output.
            (word, _) if word.len() > 1 && word.starts_with('0') && !word.contains('.') => None,
            (_, None | Some(Flaw::TooLarge)) => Some(Self::of(tokens.values[token], span)),
            _ => None,
        }
    }
}
