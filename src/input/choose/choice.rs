//! The reading that won, with the doubts that remain about it.

use super::fit::{exact_in_other_format, trailing_output};
use crate::input::blame;
use crate::input::grammar::{Parse, Verdict, declared_format};
use crate::input::lex::Tokens;
use crate::input::report::{Fault, Note, Quote};
use crate::input::scan::Scan;

/// Some of a text's numbers, and what the rules made of them.
pub struct Judged<'t> {
    pub scan: Scan<'t>,
    pub verdict: Verdict<'t>,
}

/// A reading that was accepted.
pub struct Choice<'t> {
    pub scan: Scan<'t>,
    pub parse: Parse,
}

impl<'t> Judged<'t> {
    /// Adds the doubts that remain to the scan's warnings, and a trailing output to its outputs.
    pub fn settle(self) -> Result<Choice<'t>, Note<'t>> {
        let Self { mut scan, verdict } = self;
        let parse = verdict.map_err(|note| blame::spaced_digits(&scan.tokens).unwrap_or(note))?;
        if let Some(doubt) = doubt_about_breaks(&scan.tokens, &parse) {
            scan.warnings.push(doubt);
        }
        if let Some(span) = scan.outputs.get(1).map(|second| second.span).or(scan.after_sample) {
            scan.warnings.skip(Note::new(Fault::AfterSample(Quote(span.of(scan.tokens.text))), span));
        }
        if let Some(second) = scan.tests.get(1) {
            scan.warnings.push(Note::new(Fault::SeveralTests(scan.tests.len()), second.span));
        }
        scan.outputs.extend(trailing_output(&scan.tokens, &parse));
        Ok(Choice { scan, parse })
    }
}

fn doubt_about_breaks<'t>(tokens: &Tokens<'t>, parse: &Parse) -> Option<Note<'t>> {
    let (format, first_row) = (parse.header.format, tokens.span_of(tokens.row(0)));
    if declared_format(tokens) != Some(format) {
        return Some(Note::new(Fault::OnlyFormatThatFits(format), first_row));
    }
    let (read_as, range) = parse.first_out_of_line(tokens)?;
    if exact_in_other_format(tokens, format).is_some() {
        return Some(Note::new(Fault::FormatByFirstLine(format), first_row));
    }
    // An input that ends early has its own warning about its last line.
    if range.end == parse.end() && parse.routes_before_end().is_some() {
        return None;
    }
    Some(Note::new(
        Fault::LineBreaks { numbers: tokens.quote(range.clone()), read_as },
        tokens.span_of(range),
    ))
}
