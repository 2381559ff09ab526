//! Picks the most helpful error for numbers that do not form a valid input.

use super::{alignment, issues};
use crate::input::grammar::{Ending, Parse, RecordError};
use crate::input::lex::Tokens;
use crate::input::report::{Fault, Issue, Quote};
use crate::input::scan::Scan;

pub fn best_error<'t>(scan: &Scan<'t>, parse: &Parse) -> Issue<'t> {
    let tokens = &scan.tokens;
    let issue = alignment::by_rows(tokens, parse)
        .map_or_else(|| by_numbers(tokens, parse), |mismatch| mismatch.issue);
    // If an island's `0` was written as `none`, that line was skipped as prose. The error should point at it,
    // and not at the later place where a line seems to be missing.
    let Some(skipped) = scan.skipped else { return issue };
    let is_a_line_short = match issue.fault {
        Fault::MissingLine { .. } | Fault::BlankLine => skipped.start < issue.span.start,
        Fault::EndsAmongRoutes(_) | Fault::EndsWithin(_) | Fault::EndsBefore(_) => {
            parse.records.len() == tokens.row_count() + 1
        }
        _ => false,
    };
    if is_a_line_short {
        Issue::new(Fault::ProseForLine(Quote(skipped.of(tokens.text))), skipped)
    } else {
        issue
    }
}

/// Returns the error at the point where parsing stopped, without using line breaks as evidence.
pub fn by_numbers<'t>(tokens: &Tokens<'t>, parse: &Parse) -> Issue<'t> {
    match parse.ending {
        Ending::Stopped(record, RecordError::BadValue { token, field }) => {
            issues::bad_value(tokens, &parse.header, token, field, record)
        }
        Ending::Stopped(record, RecordError::EndsEarly) => issues::ends_early(tokens, parse, record),
        Ending::Exact | Ending::Leftover => issues::leftover(tokens, parse),
    }
}
