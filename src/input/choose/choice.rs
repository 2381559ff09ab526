//! The reading that won, with the doubts that remain about it.

use super::fit::{exact_in_other_format, trailing_output};
use crate::input::grammar::{Parse, declared_format};
use crate::input::lex::Tokens;
use crate::input::report::{Fault, Note};
use crate::input::scan::Scan;

pub struct Choice<'t> {
    pub scan: Scan<'t>,
    pub parse: Parse,
}

impl<'t> Choice<'t> {
    /// Adds the doubts about `parse` to the scan's warnings, and a trailing output to `expected`.
    pub fn new(mut scan: Scan<'t>, parse: Parse) -> Self {
        if let Some(doubt) = doubt_about_breaks(&scan.tokens, &parse) {
            scan.warnings.push(doubt);
        }
        scan.expected = scan.expected.or(trailing_output(&scan.tokens, &parse));
        Self { scan, parse }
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
