//! Text to problem: `scan` finds the numbers, `fit` chooses a reading of them, `build` makes the model.
//!
//! Nothing here panics or recurses, and nothing is allocated on the word of a count in the text.

mod blame;
mod build;
mod commas;
mod diagnostic;
mod edit;
mod fit;
mod glyphs;
mod messages;
mod number;
mod outline;
mod parse;
mod records;
mod salvage;
mod scan;
mod tokens;
mod words;

pub use diagnostic::{Diagnostic, InputError};
pub use edit::{Edit, edit};
pub use outline::{OutlineEntry, outline};
pub use records::Record;

use crate::model::{Problem, limits};
use diagnostic::{Note, say};
use parse::{Ending, Parse};
use scan::Scan;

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
        let (code, en, zh) = if answer == self.answer {
            (
                "expected-agrees",
                "The expected output {0} came with the input, and the answer agrees.",
                "输入附带了期望输出 {0}，与答案一致。",
            )
        } else {
            (
                "expected-differs",
                "{0} was read as the expected output, but the answer is {1}.",
                "{0} 被读作期望输出，但答案是 {1}。",
            )
        };
        let phrase = say(en, zh, &[&self.answer, &answer]);
        Diagnostic { code, message: phrase.en, message_zh: phrase.zh, ..self.note }
    }
}

/// The error for a text past the limit, for callers that can tell before they have all of it.
pub fn text_too_long() -> InputError {
    InputError(messages::text_too_long().locate(""))
}

/// Reads either format, in time linear in the text.
pub fn read(text: &str) -> Result<Reading, InputError> {
    let located = |note: Note| InputError(note.locate(text));
    let (mut scan, parse) = scan_and_parse(text).map_err(located)?;
    let problem = build::build(&scan.tokens, &parse, &mut scan.warnings).map_err(located)?;
    let unless_routes_are_needless = parse.routes_before_end().map(|complete| {
        scan.warnings.push(messages::routes_dropped(&scan.tokens, &parse, complete));
        located(fit::refusal(&scan, &parse))
    });
    let expected = scan.expected.map(|scan::Expected { answer, span }| {
        let phrase = say("{0} was read as the expected output.", "{0} 被读作期望输出。", &[&answer]);
        ExpectedOutput { answer, note: Note::new("expected-output", span, phrase).locate(text) }
    });
    Ok(Reading { problem, warnings: scan.warnings.locate(text), expected, unless_routes_are_needless })
}

fn scan_within_limit(text: &str) -> Result<Scan<'_>, Note> {
    if text.len() > limits::TEXT_BYTES {
        return Err(messages::text_too_long());
    }
    scan::scan(text, 0)
}

fn scan_and_parse(text: &str) -> Result<(Scan<'_>, Parse), Note> {
    let scan = scan_within_limit(text)?;
    let parse = fit::best_parse(&scan);
    if !parse.as_ref().is_ok_and(|parse| matches!(parse.ending, Ending::Exact))
        && let Some(salvaged) = salvage::salvage(&scan, parse.is_err())
    {
        return Ok(salvaged);
    }
    let parse = parse.map_err(|note| messages::spaced_digits(&scan.tokens).unwrap_or(note))?;
    Ok(fit::adopt(scan, parse))
}
