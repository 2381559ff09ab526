//! The entry point, which reads a text into a problem and its warnings, or into an error.

use super::build::build;
use super::choose::{Accepted, Interpretation, interpret};
use super::locate;
use super::report::{Diagnostic, Fault, InputError, Issue, Quote, WordError};
use super::scan::Expected;
use super::span::Span;
use crate::model::Problem;

/// The result of reading a valid text.
pub struct ParsedInput {
    pub problem: Problem,
    pub warnings: Vec<Diagnostic>,
    pub expected: Option<ExpectedOutput>,
    /// This is set if the text ends before its last route. The solver reports it as the error, unless all
    /// cargo arrives without any route.
    pub missing_routes_error: Option<InputError>,
}

/// An expected output that was pasted along with the input.
pub struct ExpectedOutput {
    pub answer: i64,
    /// A warning that the number was read as the expected output. A single probe reports this, because it has
    /// no answer to compare.
    pub warning: Diagnostic,
}

impl ExpectedOutput {
    /// Returns a warning that says whether `answer` agrees with the expected output.
    pub fn compare(&self, answer: i64) -> Diagnostic {
        let expected = self.answer;
        self.warning.with_fault(if answer == expected {
            Fault::ExpectedAgrees { expected }
        } else {
            Fault::ExpectedDiffers { expected, answer }
        })
    }
}

/// The error for a text past the limit, for callers that can tell before they have all of it.
pub fn text_too_long() -> InputError {
    InputError::new(&Issue::new(Fault::TextTooLong, Span::default()), "")
}

/// Reads either format, in time linear in the text.
///
/// `can_answer` says whether the solver would accept an input that was read, which may have ended before its last
/// route. It is used only to verify a repair.
pub fn read(text: &str, can_answer: impl Fn(ParsedInput) -> bool) -> Result<ParsedInput, InputError> {
    read_with(text, |issue| InputError::new(&with_verified_fix(issue, text, &can_answer), text))
}

fn read_with(text: &str, error: impl Fn(Issue) -> InputError) -> Result<ParsedInput, InputError> {
    let Accepted { mut scan, parse } = interpret(text).and_then(Interpretation::accept).map_err(&error)?;
    let problem = build(&scan.tokens, &parse, &mut scan.warnings).map_err(&error)?;
    let mut missing_routes_error = None;
    if let Some(complete) = parse.routes_before_end() {
        scan.warnings.push(locate::routes_dropped(&scan.tokens, &parse, complete));
        missing_routes_error = Some(error(locate::best_error(&scan, &parse)));
    }
    let mut expected = None;
    match scan.outputs.first().copied() {
        Some(Expected { answer: Some(answer), span }) => {
            let issue = Issue::new(Fault::ExpectedOutput { expected: answer }, span);
            expected = Some(ExpectedOutput { answer, warning: Diagnostic::new(&issue, text) });
        }
        Some(Expected { span, .. }) => {
            scan.warnings.push(Issue::new(Fault::ExpectedImpossible(Quote(span.of(text))), span))
        }
        None => {}
    }
    let warnings = scan.warnings.into_issues().iter().map(|issue| Diagnostic::new(issue, text)).collect();
    Ok(ParsedInput { problem, warnings, expected, missing_routes_error })
}

/// Keeps the issue's fix only if the fixed text is a valid input with one record on each line.
///
/// A letter typed for a digit has only one possible fix, so there it is enough that the fixed text can be answered.
/// The statement's sample needs this, because it is a line short.
fn with_verified_fix<'t>(
    mut issue: Issue<'t>,
    text: &str,
    can_answer: impl Fn(ParsedInput) -> bool,
) -> Issue<'t> {
    /// Verifying a fix copies the text and reads it again, which would delay the error for a huge text.
    const MAX_TEXT_BYTES: usize = 4 << 20;
    let Some(mut fix) = issue.fix.take().filter(|_| text.len() <= MAX_TEXT_BYTES) else { return issue };
    let fixed = fix.apply(text);
    let is_lookalike = matches!(issue.fault, Fault::BadWord { why: WordError::Lookalike, .. });
    if has_valid_record_per_line(&fixed) {
        issue.fix = Some(fix);
    } else if is_lookalike && read_with(&fixed, |issue| InputError::new(&issue, &fixed)).is_ok_and(can_answer)
    {
        // The message must not claim that every line fits after the fix.
        fix.old = Quote("");
        issue.fix = Some(fix);
    }
    issue
}

fn has_valid_record_per_line(text: &str) -> bool {
    interpret(text).and_then(Interpretation::accept).is_ok_and(|Accepted { mut scan, parse }| {
        parse.follows_rows(&scan.tokens)
            && parse.routes_before_end().is_none()
            && build(&scan.tokens, &parse, &mut scan.warnings).is_ok()
    })
}
