//! What each line was read as, for an editor's gutter.

use super::choose::{Judged, winner};
use super::grammar::{Parse, declared_format};
use super::lex::Tokens;
use super::record::Record;
use super::span::count_line_ends;
use crate::model::IslandId;

/// The first record that starts on a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutlineEntry {
    /// From 1.
    pub line: u32,
    pub record: Record,
    /// The islands that a route joins.
    pub ends: Option<[IslandId; 2]>,
}

/// The outline of a valid text, or of a faulty one up to its mistake.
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

/// A text's numbers and records, and the byte at which its mistake starts, past which they mean nothing.
pub(super) fn readable_records(text: &str) -> Option<(Tokens<'_>, Parse, u32)> {
    let Judged { scan, verdict } = winner(text).ok()?;
    let (parse, mistake) = match verdict {
        Ok(parse) => (parse, u32::MAX),
        Err(note) => (Parse::new(&scan.tokens, declared_format(&scan.tokens)?).ok()?, note.span.start),
    };
    Some((scan.tokens, parse, mistake))
}
