//! Names the parts of an input, and describes each format's header.

use crate::model::Format;

/// What one line of a clean input holds. Islands and routes count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Record {
    Header,
    Cargo,
    Special,
    Storage,
    Limits,
    Island(usize),
    Exits,
    Route(usize),
}

/// What one number means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    HeaderNumber,
    Amount,
    Capacity,
    Count,
    Source,
    Island,
    ExitFlag,
    Cost,
}

/// Where each count stands in a header.
pub struct HeaderLayout {
    pub length: usize,
    pub routes: usize,
    pub special_sources: usize,
}

pub const FORMATS: [Format; 2] = [Format::Standard, Format::Luogu];

impl HeaderLayout {
    /// The length of the shorter header.
    pub const SHORTEST: usize = Self::of(Format::Luogu).length;
    pub const STANDARD_SOURCES: usize = 0;
    pub const ISLANDS: usize = 1;
    /// The indices of `w` and `d`, which only the standard header has.
    pub const STORAGE: usize = 3;
    pub const SHIPMENT_LIMIT: usize = 4;

    pub const fn of(format: Format) -> Self {
        match format {
            Format::Standard => Self { length: 6, routes: 2, special_sources: 5 },
            Format::Luogu => Self { length: 4, routes: 3, special_sources: 2 },
        }
    }
}

/// The format whose header has `length` numbers.
pub fn format_with_header_of(length: usize) -> Option<Format> {
    FORMATS.into_iter().find(|&format| HeaderLayout::of(format).length == length)
}

/// Whether `length` is one number more or fewer than a header has.
pub fn is_one_off_a_header(length: usize) -> bool {
    FORMATS.into_iter().any(|format| HeaderLayout::of(format).length.abs_diff(length) == 1)
}
