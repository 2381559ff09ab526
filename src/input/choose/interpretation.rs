//! The chosen interpretation of a text, and the warnings about it.

use super::fit::{exact_in_other_format, trailing_output};
use crate::input::grammar::{Parse, ParseResult, declared_format};
use crate::input::lex::Tokens;
use crate::input::locate;
use crate::input::report::{Fault, Issue, Quote};
use crate::input::scan::Scan;

/// One way to read a text: the numbers that are taken as data, and the result of parsing them.
pub struct Interpretation<'t> {
    pub scan: Scan<'t>,
    pub result: ParseResult<'t>,
}

/// An interpretation that is a valid input.
pub struct Accepted<'t> {
    pub scan: Scan<'t>,
    pub parse: Parse,
}

impl<'t> Interpretation<'t> {
    /// Returns the error if there is one. Otherwise it adds warnings about how the text was read, and takes a
    /// single leftover number as the expected output.
    pub fn accept(self) -> Result<Accepted<'t>, Issue<'t>> {
        let Self { mut scan, result } = self;
        let parse = result.map_err(|issue| locate::spaced_digits(&scan.tokens).unwrap_or(issue))?;
        if let Some(warning) = line_break_warning(&scan.tokens, &parse) {
            scan.warnings.push(warning);
        }
        if let Some(span) = scan.outputs.get(1).map(|second| second.span).or(scan.after_sample) {
            scan.warnings.skip(Issue::new(Fault::AfterSample(Quote(span.of(scan.tokens.text))), span));
        }
        if let Some(second) = scan.tests.get(1) {
            scan.warnings.push(Issue::new(Fault::SeveralTests(scan.tests.len()), second.span));
        }
        scan.outputs.extend(trailing_output(&scan.tokens, &parse));
        Ok(Accepted { scan, parse })
    }
}

fn line_break_warning<'t>(tokens: &Tokens<'t>, parse: &Parse) -> Option<Issue<'t>> {
    let (format, first_row) = (parse.header.format, tokens.span_of(tokens.row(0)));
    if declared_format(tokens) != Some(format) {
        return Some(Issue::new(Fault::OnlyFormatThatFits(format), first_row));
    }
    let (read_as, range) = parse.first_out_of_line(tokens)?;
    if exact_in_other_format(tokens, format).is_some() {
        return Some(Issue::new(Fault::FormatByFirstLine(format), first_row));
    }
    // An input that ends early has its own warning about its last line.
    if range.end == parse.end() && parse.routes_before_end().is_some() {
        return None;
    }
    Some(Issue::new(
        Fault::LineBreaks { numbers: tokens.quote(range.clone()), read_as },
        tokens.span_of(range),
    ))
}
