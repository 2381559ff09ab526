//! Says what one number of a text means, for the editor's tooltip.

use super::outline::readable_records;
use super::record::Record;
use crate::model::Format;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Meaning {
    SourceCount,
    IslandCount,
    RouteCount,
    SpecialCount,
    SharedStorage,
    SharedLimit,
    Cargo,
    SpecialCargo,
    Storage,
    Limit,
    ListLength,
    ListedSource,
    ExitFlag,
    ExitCount,
    Exit,
    RouteEnd,
    RouteCost,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct NamedNumber {
    pub meaning: Meaning,
    /// The source, island or route that the number belongs to, from 1. It is 0 in the header and the exits.
    pub owner: usize,
    /// Where the number starts and ends in the text, in UTF-16 units.
    pub start: usize,
    pub end: usize,
}

/// Describes the number at `offset`, in UTF-16 units, if it is part of a record that could be read.
pub fn name_number(text: &str, offset: usize) -> Option<NamedNumber> {
    use Meaning::*;
    let units = |bytes: u32| text[..bytes as usize].encode_utf16().count();
    let mut passed = 0;
    let mut later = text.char_indices().skip_while(|(_, c)| {
        passed += c.len_utf16();
        passed <= offset
    });
    let at = later.next().map_or(text.len(), |(byte, _)| byte) as u32;
    let (tokens, parse, mistake) = readable_records(text)?;
    let (record, range) = parse.complete().find(|(_, range)| tokens.span(range.end - 1).end >= at)?;
    let token = range.clone().find(|&token| tokens.span(token).end >= at)?;
    let (span, rank, is_luogu) =
        (tokens.span(token), token - range.start, parse.header.format == Format::Luogu);
    let standard = tokens.values[0] as usize;
    let (meaning, owner) = match record {
        _ if span.start > at || span.start > mistake => return None,
        Record::Header if is_luogu => ([SourceCount, IslandCount, SpecialCount, RouteCount][rank], 0),
        Record::Header => {
            ([SourceCount, IslandCount, RouteCount, SharedStorage, SharedLimit, SpecialCount][rank], 0)
        }
        Record::Cargo => (if rank < standard { Cargo } else { SpecialCargo }, rank + 1),
        Record::Special => (SpecialCargo, standard + rank + 1),
        Record::Storage => (Storage, rank + 1),
        Record::Limits => (Limit, rank + 1),
        Record::Island(island) if rank == 0 => (ListLength, island + 1),
        Record::Island(island) if is_luogu && token + 1 == range.end => (ExitFlag, island + 1),
        Record::Island(island) => (ListedSource, island + 1),
        Record::Exits => (if rank == 0 { ExitCount } else { Exit }, 0),
        Record::Route(route) => (if token + 1 == range.end { RouteCost } else { RouteEnd }, route + 1),
    };
    Some(NamedNumber { meaning, owner, start: units(span.start), end: units(span.end) })
}
