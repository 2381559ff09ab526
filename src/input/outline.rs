//! What each line was read as, for an editor's gutter.

use super::choose::{Choice, choose};
use super::grammar::{Parse, declared_format};
use super::record::Record;
use super::scan::scan;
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
    let (scan, parse, mistake) = match choose(text) {
        Ok(Choice { scan, parse }) => (scan, parse, u32::MAX),
        Err(note) => {
            let Some(scan) = scan(text, 0).ok().filter(|scan| scan.tokens.len() > 0) else {
                return Vec::new();
            };
            let Some(Ok(parse)) =
                declared_format(&scan.tokens).map(|format| Parse::new(&scan.tokens, format))
            else {
                return Vec::new();
            };
            (scan, parse, note.span.start)
        }
    };
    let mut entries: Vec<OutlineEntry> = Vec::new();
    let (mut line, mut counted) = (1, 0);
    for (record, range) in parse.complete() {
        let start = scan.tokens.spans[range.start].start;
        if start > mistake {
            break;
        }
        line += count_line_ends(&text[counted..start as usize]);
        counted = start as usize;
        let ends = matches!(record, Record::Route(_))
            .then(|| [0, 1].map(|end| IslandId::from_number(scan.tokens.values[range.start + end])));
        if entries.last().is_none_or(|last| last.line != line) {
            entries.push(OutlineEntry { line, record, ends });
        }
    }
    entries
}
