//! Says which record each line was read as, for the editor's gutter.

use super::choose::{Interpretation, interpret};
use super::grammar::{Parse, declared_format};
use super::lex::Tokens;
use super::record::Record;
use super::span::count_line_ends;
use crate::model::IslandId;

/// The first record that starts on a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutlineEntry {
    /// The line number, from 1.
    pub line: u32,
    pub record: Record,
    /// The islands that a route joins.
    pub ends: Option<[IslandId; 2]>,
}

/// Returns the outline of a valid text, or of an invalid text as far as its first mistake.
pub fn outline(text: &str) -> Vec<OutlineEntry> {
    let Some((tokens, parse, mistake)) = readable_records(text) else { return Vec::new() };
    let mut entries: Vec<OutlineEntry> = Vec::new();
    let (mut line, mut counted) = (1, 0);
    for (record, range) in parse.complete() {
        let start = tokens.span(range.start).start;
        if start > mistake {
            break;
        }
        line += count_line_ends(&text[counted..start as usize]);
        counted = start as usize;
        let ends = matches!(record, Record::Route(_))
            .then(|| [0, 1].map(|end| IslandId::from_number(tokens.values[range.start + end])));
        if entries.last().is_none_or(|last| last.line != line) {
            entries.push(OutlineEntry { line, record, ends });
        }
    }
    entries
}

/// Returns a text's tokens, its records, and the byte offset of its mistake (`u32::MAX` if it has none).
/// Records after that offset are not reliable.
pub(super) fn readable_records(text: &str) -> Option<(Tokens<'_>, Parse, u32)> {
    let Interpretation { scan, result } = interpret(text).ok()?;
    let (parse, mistake) = match result {
        Ok(parse) => (parse, u32::MAX),
        Err(issue) => (Parse::new(&scan.tokens, declared_format(&scan.tokens)?).ok()?, issue.span.start),
    };
    Some((scan.tokens, parse, mistake))
}
