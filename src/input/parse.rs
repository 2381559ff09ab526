//! Reads the numbers in order, heedless of line breaks, and reports how far that went.

use super::diagnostic::Note;
use super::records::{Header, Misread, Record, Records};
use super::tokens::Tokens;
use crate::model::Format;
use std::ops::Range;

#[derive(Clone, Copy, Debug)]
pub enum Ending {
    /// The numbers and the records end together.
    Exact,
    /// Every record was read, and numbers remain.
    Leftover,
    Stopped(Record, Misread),
}

pub struct Parse {
    pub header: Header,
    pub records: Records,
    /// The token at which each complete record starts, and then the token after the last.
    bounds: Vec<u32>,
    pub ending: Ending,
}

impl Parse {
    pub fn new(tokens: &Tokens, format: Format) -> Result<Self, Note> {
        let header = Header::read(tokens, format)?;
        let records = header.records();
        let (mut bounds, mut at) = (vec![0], 0);
        let ending = loop {
            let Some(record) = records.get(bounds.len() - 1) else {
                break if at == tokens.len() { Ending::Exact } else { Ending::Leftover };
            };
            match header.read_record(tokens, record, at) {
                Ok(end) => at = end,
                Err(misread) => break Ending::Stopped(record, misread),
            }
            bounds.push(at as u32);
        };
        Ok(Self { header, records, bounds, ending })
    }

    /// Each complete record with its tokens.
    pub fn complete(&self) -> impl Iterator<Item = (Record, Range<usize>)> {
        let ranges = self.bounds.windows(2).map(|pair| pair[0] as usize..pair[1] as usize);
        (0..).map_while(|place| self.records.get(place)).zip(ranges)
    }

    /// The token after the last complete record.
    pub fn end(&self) -> usize {
        self.bounds[self.bounds.len() - 1] as usize
    }

    /// How many routes were complete, where the text ends among them.
    pub fn routes_before_end(&self) -> Option<usize> {
        match self.ending {
            Ending::Stopped(Record::Route(complete), Misread::EndsEarly) => Some(complete),
            _ => None,
        }
    }

    /// Whether each record is exactly one row, as in nearly every input.
    pub fn follows_rows(&self, tokens: &Tokens) -> bool {
        self.complete().enumerate().all(|(row, (_, range))| tokens.row(row) == range)
    }

    /// The first record that runs over a line break in a way that a missing number would also explain:
    /// it ends inside a row, or it is the only one that is split.
    pub fn first_doubtful(&self, tokens: &Tokens) -> Option<(Record, Range<usize>)> {
        let split = || self.complete().filter(|(_, r)| tokens.row_of(r.start) != tokens.row_of(r.end - 1));
        let is_lone = split().count() == 1;
        split().find(|(_, range)| is_lone || tokens.row_starting_at(range.end).is_none())
    }
}
