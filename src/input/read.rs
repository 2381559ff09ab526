//! A text to a problem with its warnings, or to an error.

use super::blame;
use super::build::build;
use super::choose::{Choice, Judged, winner};
use super::report::{Diagnostic, Fault, InputError, Note, Quote};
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
    let error = |note: Note| InputError::new(&with_proven_fix(note, text), text);
    let Choice { mut scan, parse } = winner(text).and_then(Judged::settle).map_err(error)?;
    let problem = build(&scan.tokens, &parse, &mut scan.warnings).map_err(error)?;
    let mut unless_routes_are_needless = None;
    if let Some(complete) = parse.routes_before_end() {
        scan.warnings.push(blame::routes_dropped(&scan.tokens, &parse, complete));
        unless_routes_are_needless = Some(error(blame::refusal(&scan, &parse)));
    }
    let mut expected = None;
    match scan.outputs.first().copied() {
        Some(Expected { answer: Some(answer), span }) => {
            let note = Note::new(Fault::ExpectedOutput { expected: answer }, span);
            expected = Some(ExpectedOutput { answer, note: Diagnostic::new(&note, text) });
        }
        Some(Expected { span, .. }) => {
            scan.warnings.push(Note::new(Fault::ExpectedImpossible(Quote(span.of(text))), span))
        }
        None => {}
    }
    let warnings = scan.warnings.into_notes().iter().map(|note| Diagnostic::new(note, text)).collect();
    Ok(Reading { problem, warnings, expected, unless_routes_are_needless })
}

/// Drops the note's fix unless the text, once fixed, is a valid input with one record on each line.
fn with_proven_fix<'t>(mut note: Note<'t>, text: &str) -> Note<'t> {
    /// The proof copies the text and reads it again, which would slow the refusal of a huge one.
    const LONGEST_TEXT: usize = 4 << 20;
    let is_sound = |fixed: &str| {
        winner(fixed).and_then(Judged::settle).is_ok_and(|Choice { mut scan, parse }| {
            parse.follows_rows(&scan.tokens)
                && parse.routes_before_end().is_none()
                && build(&scan.tokens, &parse, &mut scan.warnings).is_ok()
        })
    };
    note.fix.take_if(|fix| text.len() > LONGEST_TEXT || !is_sound(&fix.apply(text)));
    note
}
