//! The outline as one array of numbers, since a million lines would take too long to cross as objects.

use crate::input::{self, Record};

/// The numbers of one entry. `kind` is an index into `RECORD_KINDS`, and `from` and `to` are a route's islands.
pub const OUTLINE_FIELDS: [&str; 5] = ["line", "kind", "number", "from", "to"];
pub const RECORD_KINDS: [&str; 8] =
    ["header", "cargo", "special", "storage", "limits", "island", "exits", "route"];

/// Returns one entry for each line that starts a record.
pub fn packed_outline(text: &str) -> Vec<u32> {
    let entries = input::outline(text).into_iter().flat_map(|entry| -> [u32; OUTLINE_FIELDS.len()] {
        let (kind, index) = kind_and_index(entry.record);
        let code = RECORD_KINDS.iter().position(|&name| name == kind).expect("every kind is listed");
        let [from, to] = entry.ends.map_or([0, 0], |ends| ends.map(|end| end.number()));
        [entry.line, code as u32, index as u32 + 1, from, to]
    });
    entries.collect()
}

fn kind_and_index(record: Record) -> (&'static str, usize) {
    match record {
        Record::Header => ("header", 0),
        Record::Cargo => ("cargo", 0),
        Record::Special => ("special", 0),
        Record::Storage => ("storage", 0),
        Record::Limits => ("limits", 0),
        Record::Island(index) => ("island", index),
        Record::Exits => ("exits", 0),
        Record::Route(index) => ("route", index),
    }
}
