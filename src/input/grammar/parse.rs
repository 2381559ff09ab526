//! Reads the numbers in order, ignoring line breaks, and records how far it got.

use super::header::{Header, RecordError, Records};
use crate::input::lex::Tokens;
use crate::input::record::Record;
use crate::input::report::Issue;
use crate::model::Format;
use std::ops::Range;

#[derive(Clone, Copy, Debug)]
pub enum Ending {
    /// The numbers and the records end together.
    Exact,
    /// Every record was read, and numbers remain.
    Leftover,
    Stopped(Record, RecordError),
}

/// The records of an accepted text, or the reason to refuse it.
pub type ParseResult<'t> = Result<Parse, Issue<'t>>;

#[derive(Clone)]
pub struct Parse {
    pub header: Header,
    pub records: Records,
    /// The token at which each complete record starts, and then the token after the last.
    bounds: Vec<u32>,
    pub ending: Ending,
}

impl Parse {
    pub fn new<'t>(tokens: &Tokens<'t>, format: Format) -> Result<Self, Issue<'t>> {
        let header = Header::read(tokens, format, 0)?;
        let records = header.records();
        let (mut bounds, mut at) = (vec![0], 0);
        let ending = loop {
            let Some(record) = records.get(bounds.len() - 1) else {
                break if at == tokens.len() { Ending::Exact } else { Ending::Leftover };
            };
            match header.read_record(tokens, record, at) {
                Ok(end) => at = end,
                Err(error) => break Ending::Stopped(record, error),
            }
            bounds.push(at as u32);
        };
        Ok(Self { header, records, bounds, ending })
    }

    /// Each complete record with its tokens.
    pub fn complete(&self) -> impl Iterator<Item = (Record, Range<usize>)> {
        let ranges = self.bounds.windows(2).map(|pair| pair[0] as usize..pair[1] as usize);
        (0..).map_while(|index| self.records.get(index)).zip(ranges)
    }

    /// The token after the last complete record.
    pub fn end(&self) -> usize {
        self.bounds[self.bounds.len() - 1] as usize
    }

    /// If the text ends before its last route is complete, returns how many routes are complete.
    pub fn routes_before_end(&self) -> Option<usize> {
        match self.ending {
            Ending::Stopped(Record::Route(complete), RecordError::EndsEarly) => Some(complete),
            _ => None,
        }
    }

    /// Whether parsing stopped at a word that is not a number. That is an error wherever the lines break.
    pub fn stopped_at_flaw(&self, tokens: &Tokens) -> bool {
        matches!(self.ending, Ending::Stopped(_, RecordError::BadValue { token, .. }) if tokens.flaw(token).is_some())
    }

    /// Whether each record is exactly one row, as in nearly every input.
    pub fn follows_rows(&self, tokens: &Tokens) -> bool {
        self.first_out_of_line(tokens).is_none()
    }

    /// The first record that is not exactly one row.
    pub fn first_out_of_line(&self, tokens: &Tokens) -> Option<(Record, Range<usize>)> {
        self.complete()
            .enumerate()
            .find(|(row, (_, range))| tokens.row(*row) != *range)
            .map(|(_, found)| found)
    }

    /// Whether line breaks were only removed or only added. A lost or extra number shifts all later records,
    /// which looks like both at once.
    pub fn is_only_rewrapped(&self, tokens: &Tokens) -> bool {
        let starts_row = |&bound: &u32| tokens.row_starting_at(bound as usize).is_some();
        let breaks_between_records = self.bounds.iter().filter(|bound| starts_row(bound)).count();
        let rows = tokens.row_of(self.end() - 1) + 1;
        let ends_row = tokens.row_starting_at(self.end()).is_some();
        breaks_between_records == self.bounds.len() || breaks_between_records == rows + usize::from(ends_row)
    }

    /// Whether any record but the last continues on the next row. That suggests a wrong count, as in
    /// `2 1⏎1 2` where `1 1⏎1 2` was meant.
    pub fn splits_a_record_before_the_last(&self, tokens: &Tokens) -> bool {
        let is_split = |range: &Range<usize>| tokens.row_of(range.start) != tokens.row_of(range.end - 1);
        self.complete().any(|(_, range)| is_split(&range) && range.end < tokens.len())
    }
}
