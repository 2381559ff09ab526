//! Picks the most telling error for a reading that cannot be used.

use super::{facts, rows};
use crate::input::grammar::{Ending, Misread, Parse};
use crate::input::lex::Tokens;
use crate::input::report::{Fault, Note, Quote};
use crate::input::scan::Scan;

pub fn refusal<'t>(scan: &Scan<'t>, parse: &Parse) -> Note<'t> {
    let tokens = &scan.tokens;
    let note = rows::by_rows(tokens, parse).map_or_else(|| by_numbers(tokens, parse), |blame| blame.note);
    // `none` in place of an island's `0` was skipped as prose, and is why a line is missing further on.
    let Some(skipped) = scan.skipped else { return note };
    let is_a_line_short = match note.fault {
        Fault::MissingLine { .. } | Fault::BlankLine => skipped.start < note.span.start,
        Fault::EndsAmongRoutes(_) | Fault::EndsWithin(_) | Fault::EndsBefore(_) => {
            parse.records.len() == tokens.row_count() + 1
        }
        _ => false,
    };
    if is_a_line_short {
        Note::new(Fault::ProseForLine(Quote(skipped.of(tokens.text))), skipped)
    } else {
        note
    }
}

/// What reading number by number ran into, for a parse that did not end exactly.
pub fn by_numbers<'t>(tokens: &Tokens<'t>, parse: &Parse) -> Note<'t> {
    match parse.ending {
        Ending::Stopped(record, Misread::BadValue { token, field }) => {
            facts::bad_value(tokens, &parse.header, token, field, record)
        }
        Ending::Stopped(record, Misread::EndsEarly) => facts::ends_early(tokens, parse, record),
        Ending::Exact | Ending::Leftover => facts::leftover(tokens, parse),
    }
}
