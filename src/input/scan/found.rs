//! What a scan finds in a text.

use crate::input::lex::Tokens;
use crate::input::report::Warnings;
use crate::input::span::Span;

/// An output that was pasted along with the input.
#[derive(Clone, Copy, Debug)]
pub struct Expected {
    pub answer: i64,
    pub span: Span,
}

pub struct Scan<'t> {
    pub tokens: Tokens<'t>,
    pub warnings: Warnings<'t>,
    /// The number under an "Output" heading.
    pub expected: Option<Expected>,
    /// The first row of prose after the data began: the suspect when a line turns out to be missing.
    pub skipped: Option<Span>,
    /// The data starts right after a heading, as in `Input 1 2 5 …`, so its first number may be the heading's.
    pub heading_runs_on: bool,
    /// One heading names both the input and the output, as over a table.
    pub has_output_column: bool,
    /// Where an input's heading stands after numbers were already seen.
    pub later_headings: Vec<usize>,
}

impl<'t> Scan<'t> {
    pub fn new(text: &'t str) -> Self {
        Self {
            tokens: Tokens::new(text),
            warnings: Warnings::default(),
            expected: None,
            skipped: None,
            heading_runs_on: false,
            has_output_column: false,
            later_headings: Vec::new(),
        }
    }

    pub fn without(&self, is_dropped: &dyn Fn(usize) -> bool) -> Self {
        Self {
            tokens: self.tokens.without(is_dropped),
            warnings: self.warnings.clone(),
            later_headings: Vec::new(),
            ..*self
        }
    }
}

impl Expected {
    /// The number at `token`, if it is written as a program would print an answer.
    pub fn at(tokens: &Tokens, token: usize) -> Option<Self> {
        let span = tokens.spans[token];
        let answer = match span.of(tokens.text) {
            "-1" | "−1" | "－1" | "－１" => -1,
            // The `000` of a last cost typed as `30 000` is no output.
            word if word.len() > 1 && word.starts_with('0') && !word.contains('.') => return None,
            _ => i64::try_from(tokens.values[token]).ok()?,
        };
        Some(Self { answer, span })
    }
}
