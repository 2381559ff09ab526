//! A text to a problem with its warnings, or to an error.

use super::blame;
use super::build::build;
use super::choose::{Choice, choose};
use super::report::{Diagnostic, Fault, InputError, Note};
use super::scan::Expected;
use super::span::Span;
use crate::model::Problem;

/// A text that was understood.
pub struct Reading {
    pub problem: Problem,
    pub warnings: Vec<Diagnostic>,
    pub expected: Option<ExpectedOutput>,
    /// Where the text ends among its routes: the error, unless no route could change the answer.
    pub unless_routes_are_needless: Option<InputError>,
}

/// An output that came along with the input.
pub struct ExpectedOutput {
    pub answer: i64,
    /// Says how the number was read, for results that do not know the answer.
    pub note: Diagnostic,
}

impl ExpectedOutput {
    /// Says whether `answer` agrees.
    pub fn verdict(&self, answer: i64) -> Diagnostic {
        let expected = self.answer;
        self.note.in_its_place(if answer == expected {
            Fault::ExpectedAgrees { expected }
        } else {
            Fault::ExpectedDiffers { expected, answer }
        })
    }
}

/// The error for a text past the limit, for callers that can tell before they have all of it.
pub fn text_too_long() -> InputError {
    InputError::new(&Note::new(Fault::TextTooLong, Span::default()), "")
}

/// Reads either format, in time linear in the text.
pub fn read(text: &str) -> Result<Reading, InputError> {
    let error = |note: Note| InputError::new(&note, text);
    let Choice { mut scan, parse } = choose(text).map_err(error)?;
    let problem = build(&scan.tokens, &parse, &mut scan.warnings).map_err(error)?;
    let unless_routes_are_needless = parse.routes_before_end().map(|complete| {
        scan.warnings.push(blame::routes_dropped(&scan.tokens, &parse, complete));
        error(blame::refusal(&scan, &parse))
    });
    let expected = scan.expected.map(|Expected { answer, span }| {
        let note = Note::new(Fault::ExpectedOutput { expected: answer }, span);
        ExpectedOutput { answer, note: Diagnostic::new(&note, text) }
    });
    let warnings = scan.warnings.iter().map(|note| Diagnostic::new(note, text)).collect();
    Ok(Reading { problem, warnings, expected, unless_routes_are_needless })
}
