//! A header, and what follows from it: which records come, how long each is, what each field allows.

use super::unusable::{flawed, header_length};
use crate::input::lex::Tokens;
use crate::input::record::{Field, HeaderLayout, Record, format_with_header_of};
use crate::input::report::{Counted, Fault, Note};
use crate::model::{Format, limits};
use std::ops::{Range, RangeInclusive};

/// Why a record cannot be read at some place.
#[derive(Clone, Copy, Debug)]
pub enum Misread {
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

/// The format that the count of numbers on the first row picks.
pub fn declared_format(tokens: &Tokens) -> Option<Format> {
    format_with_header_of(tokens.row(0).len())
}

impl Header {
    pub fn read<'t>(tokens: &Tokens<'t>, format: Format) -> Result<Self, Note<'t>> {
        let layout = HeaderLayout::of(format);
        if let Some(token) = (0..layout.length.min(tokens.len())).find(|&token| tokens.flaw(token).is_some())
        {
            return Err(flawed(tokens, token, Field::HeaderNumber, Record::Header));
        }
        if tokens.len() < layout.length {
            return Err(header_length(tokens));
        }
        let count = |token: usize, others: usize, limit: u64, counted: Counted| {
            let total = tokens.values[token].saturating_add(others as u64);
            if total > limit {
                return Err(Note::new(
                    Fault::PastLimit { counted, count: total, limit },
                    tokens.spans[token],
                ));
            }
            Ok(tokens.values[token] as usize)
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

    /// Checks a first row that has a header's length, before the rest of the text is scanned.
    pub fn refuse_past_limits<'t>(tokens: &Tokens<'t>) -> Result<(), Note<'t>> {
        match declared_format(tokens) {
            // A standard header broken after its fourth number has `w` where Luogu has its routes.
            Some(Format::Luogu) if tokens.values[..3].iter().all(|&count| count <= limits::ISLANDS) => Ok(()),
            Some(format) => match Self::read(tokens, format) {
                Err(note) if matches!(note.fault, Fault::PastLimit { .. } | Fault::TooLarge { .. }) => {
                    Err(note)
                }
                _ => Ok(()),
            },
            None => Ok(()),
        }
    }

    /// The sources that an island may list.
    pub fn listable_sources(&self) -> usize {
        self.standard_sources + if self.format == Format::Luogu { self.special_sources } else { 0 }
    }

    /// The records before the islands. One that would be empty has no line.
    fn opening(&self) -> impl Iterator<Item = Record> {
        let records: &[Record] = match self.format {
            Format::Standard => &[Record::Header, Record::Cargo, Record::Special],
            Format::Luogu => &[Record::Header, Record::Cargo, Record::Storage, Record::Limits],
        };
        records.iter().copied().filter(|&record| self.length(record, 0) > 0)
    }

    /// Every record, in the order of the text.
    pub fn records(&self) -> Records {
        Records {
            opening: self.opening().collect(),
            islands: self.islands,
            exits: usize::from(self.format == Format::Standard),
            routes: self.routes,
        }
    }

    /// How many numbers a record has, given its `first`.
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

    /// Reads `record` number by number from `start`, as a judge's program would, and returns its end.
    pub fn read_record(&self, tokens: &Tokens, record: Record, start: usize) -> Result<usize, Misread> {
        let length = self.length(record, *tokens.values.get(start).ok_or(Misread::EndsEarly)?);
        let present = length.min((tokens.len() - start) as u64) as usize;
        // An unfinished route is dropped unread, so only a word that is no number at all counts against it.
        let unread = matches!(record, Record::Route(_)) && (present as u64) < length;
        for token in start..start + present {
            let field = self.field(record, (token - start) as u64, length);
            let in_range = unread || self.allowed(field).contains(&tokens.values[token]);
            if !in_range || tokens.flaw(token).is_some() {
                return Err(Misread::BadValue { token, field });
            }
        }
        if present as u64 == length { Ok(start + present) } else { Err(Misread::EndsEarly) }
    }

    /// Whether `row` has just as many numbers as `record` needs.
    pub fn has_shape(&self, tokens: &Tokens, record: Record, row: &Range<usize>) -> bool {
        self.length(record, tokens.values[row.start]) == row.len() as u64
    }
}

/// The sequence of records, which is never stored: its length comes from the text.
#[derive(Clone)]
pub struct Records {
    opening: Vec<Record>,
    islands: usize,
    exits: usize,
    routes: usize,
}

impl Records {
    pub fn len(&self) -> usize {
        self.opening.len() + self.islands + self.exits + self.routes
    }

    pub fn get(&self, place: usize) -> Option<Record> {
        let Some(place) = place.checked_sub(self.opening.len()) else { return Some(self.opening[place]) };
        let Some(place) = place.checked_sub(self.islands) else { return Some(Record::Island(place)) };
        let Some(place) = place.checked_sub(self.exits) else { return Some(Record::Exits) };
        (place < self.routes).then_some(Record::Route(place))
    }
}
