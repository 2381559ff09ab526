//! An input's header. It determines which records follow, how long each is, and which values are valid.

use super::issues::{flawed, header_length};
use crate::input::lex::Tokens;
use crate::input::record::{Field, HeaderLayout, Record, format_with_header_of};
use crate::input::report::{Counted, Fault, Issue};
use crate::model::{Format, limits};
use std::ops::{Range, RangeInclusive};

/// Why a record could not be read.
#[derive(Clone, Copy, Debug)]
pub enum RecordError {
    EndsEarly,
    BadValue { token: usize, field: Field },
}

#[derive(Clone, Copy, Debug)]
pub struct Header {
    pub format: Format,
    pub standard_sources: usize,
    pub special_sources: usize,
    pub islands: usize,
    pub routes: usize,
}

/// Returns the format whose header has as many numbers as the first row: 6 for standard, or 4 for Luogu.
pub fn declared_format(tokens: &Tokens) -> Option<Format> {
    format_with_header_of(tokens.row(0).len())
}

impl Header {
    /// `numbers` must have the length of the format's header. If a count is over its limit, the error holds
    /// that count's index.
    pub fn new(format: Format, numbers: &[u64]) -> Result<Self, (usize, Fault<'static>)> {
        let layout = HeaderLayout::of(format);
        let count = |index: usize, others: usize, limit: u64, counted: Counted| {
            let count = numbers[index].saturating_add(others as u64);
            if count > limit {
                return Err((index, Fault::PastLimit { counted, count, limit }));
            }
            Ok(numbers[index] as usize)
        };
        let standard_sources = count(HeaderLayout::STANDARD_SOURCES, 0, limits::SOURCES, Counted::Sources)?;
        Ok(Self {
            format,
            standard_sources,
            islands: count(HeaderLayout::ISLANDS, 0, limits::ISLANDS, Counted::Islands)?,
            routes: count(layout.routes, 0, limits::ROUTES, Counted::Routes)?,
            special_sources: count(
                layout.special_sources,
                standard_sources,
                limits::SOURCES,
                Counted::Sources,
            )?,
        })
    }

    /// Reads a header that starts at token `start`.
    pub fn read<'t>(tokens: &Tokens<'t>, format: Format, start: usize) -> Result<Self, Issue<'t>> {
        let end = start + HeaderLayout::of(format).length;
        if let Some(token) = (start..end.min(tokens.len())).find(|&token| tokens.flaw(token).is_some()) {
            return Err(flawed(tokens, token, Field::HeaderNumber, Record::Header));
        }
        let numbers = tokens.values.get(start..end).ok_or_else(|| header_length(tokens))?;
        Self::new(format, numbers).map_err(|(index, fault)| Issue::new(fault, tokens.span(start + index)))
    }

    /// Fails if the first row is a header with a count over its limit, so that the rest need not be scanned.
    pub fn refuse_past_limits<'t>(tokens: &Tokens<'t>) -> Result<(), Issue<'t>> {
        match declared_format(tokens) {
            // `2 5 5 9000000⏎4 1` may be a standard header on two lines. Its fourth number is then `w`, and
            // must not be refused as too many Luogu routes.
            Some(Format::Luogu) if tokens.values[..3].iter().all(|&count| count <= limits::ISLANDS) => Ok(()),
            Some(format) => match Self::read(tokens, format, 0) {
                Err(issue) if matches!(issue.fault, Fault::PastLimit { .. } | Fault::TooLarge { .. }) => {
                    Err(issue)
                }
                _ => Ok(()),
            },
            None => Ok(()),
        }
    }

    /// How many sources an island's list can refer to. Special sources count only in the Luogu format.
    pub fn listable_sources(&self) -> usize {
        self.standard_sources + if self.format == Format::Luogu { self.special_sources } else { 0 }
    }

    /// The largest count of numbers in an input with this header, if no list repeats an entry.
    pub fn max_numbers(&self) -> usize {
        let sources = self.standard_sources + self.special_sources;
        sources + self.islands * (sources + 4) + 3 * self.routes
    }

    /// Lists the records in the order of the text. Empty records, such as the special cargo when `x = 0`, are
    /// left out.
    pub fn records(&self) -> Records {
        use Record::{Cargo, Limits, Special, Storage};
        let leading: &[Record] =
            match (self.format, self.listable_sources(), self.special_sources, self.islands) {
                (Format::Standard, 0, 0, _) | (Format::Luogu, 0, _, 0) => &[Record::Header],
                (Format::Standard, 0, _, _) => &[Record::Header, Special],
                (Format::Standard, _, 0, _) | (Format::Luogu, _, _, 0) => &[Record::Header, Cargo],
                (Format::Standard, ..) => &[Record::Header, Cargo, Special],
                (Format::Luogu, 0, ..) => &[Record::Header, Storage, Limits],
                (Format::Luogu, ..) => &[Record::Header, Cargo, Storage, Limits],
            };
        let exits = usize::from(self.format == Format::Standard);
        Records { leading, islands: self.islands, exits, routes: self.routes }
    }

    /// How many numbers `record` has. `first` is its first number, which is the count if the record is a
    /// list.
    pub fn length(&self, record: Record, first: u64) -> u64 {
        match record {
            Record::Header => HeaderLayout::of(self.format).length as u64,
            Record::Cargo => self.listable_sources() as u64,
            Record::Special => self.special_sources as u64,
            Record::Storage | Record::Limits => self.islands as u64,
            Record::Island(_) if self.format == Format::Luogu => first.saturating_add(2),
            Record::Island(_) | Record::Exits => first.saturating_add(1),
            Record::Route(_) => 3,
        }
    }

    fn field(&self, record: Record, offset: u64, length: u64) -> Field {
        match record {
            Record::Header => Field::HeaderNumber,
            Record::Cargo | Record::Special => Field::Amount,
            Record::Storage | Record::Limits => Field::Capacity,
            Record::Island(_) | Record::Exits if offset == 0 => Field::Count,
            Record::Island(_) if self.format == Format::Luogu && offset + 1 == length => Field::ExitFlag,
            Record::Island(_) => Field::Source,
            Record::Route(_) if offset == 2 => Field::Cost,
            Record::Exits | Record::Route(_) => Field::Island,
        }
    }

    pub fn allowed(&self, field: Field) -> RangeInclusive<u64> {
        match field {
            Field::HeaderNumber | Field::Capacity | Field::Count => 0..=u64::MAX,
            Field::Amount => 0..=limits::CARGO,
            Field::Source => 1..=self.listable_sources() as u64,
            Field::Island => 1..=self.islands as u64,
            Field::ExitFlag => 0..=1,
            Field::Cost => 0..=limits::COST,
        }
    }

    /// Validates `record` from token `start`, ignoring line breaks, and returns the index after its last
    /// token.
    pub fn read_record(&self, tokens: &Tokens, record: Record, start: usize) -> Result<usize, RecordError> {
        let length = self.length(record, *tokens.values.get(start).ok_or(RecordError::EndsEarly)?);
        let present = length.min((tokens.len() - start) as u64) as usize;
        // An unfinished last route is dropped, so its numbers are not checked against their ranges.
        let unread = matches!(record, Record::Route(_)) && (present as u64) < length;
        for token in start..start + present {
            let field = self.field(record, (token - start) as u64, length);
            let in_range = unread || self.allowed(field).contains(&tokens.values[token]);
            if !in_range || tokens.flaw(token).is_some() {
                return Err(RecordError::BadValue { token, field });
            }
        }
        if present as u64 == length { Ok(start + present) } else { Err(RecordError::EndsEarly) }
    }

    /// Whether `row` holds a valid `record` and nothing else.
    pub fn is_on_row(&self, tokens: &Tokens, record: Record, row: usize) -> bool {
        self.allows(record, tokens.row_values(row)) && tokens.are_numbers(tokens.row(row))
    }

    /// Whether `numbers` are a valid `record`.
    pub fn allows(&self, record: Record, numbers: &[u64]) -> bool {
        let length = numbers.len() as u64;
        let is_allowed = |(offset, number)| self.allowed(self.field(record, offset, length)).contains(number);
        numbers.first().is_some_and(|&first| self.length(record, first) == length)
            && (0..).zip(numbers).all(is_allowed)
    }

    /// Whether `row` has just as many numbers as `record` needs.
    pub fn has_shape(&self, tokens: &Tokens, record: Record, row: &Range<usize>) -> bool {
        self.length(record, tokens.values[row.start]) == row.len() as u64
    }
}

/// The sequence of records that a header calls for. It is computed on demand, because a header may claim a
/// million routes that the text does not have.
#[derive(Clone)]
pub struct Records {
    leading: &'static [Record],
    islands: usize,
    exits: usize,
    routes: usize,
}

impl Records {
    pub fn len(&self) -> usize {
        self.leading.len() + self.islands + self.exits + self.routes
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<Record> {
        let Some(index) = index.checked_sub(self.leading.len()) else { return Some(self.leading[index]) };
        let Some(index) = index.checked_sub(self.islands) else { return Some(Record::Island(index)) };
        let Some(index) = index.checked_sub(self.exits) else { return Some(Record::Exits) };
        (index < self.routes).then_some(Record::Route(index))
    }
}
