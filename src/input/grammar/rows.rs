//! Matches rows to records one for one, as they are in a clean input.

use super::header::Header;
use crate::input::lex::Tokens;
use crate::input::record::{FORMATS, HeaderLayout, format_with_header_of};
use crate::model::Format;
use std::ops::Range;

/// Reads `row` as a header, in the format that its length implies.
pub fn header_on_row(tokens: &Tokens, row: usize) -> Option<Header> {
    let row = tokens.row(row);
    Header::read(tokens, format_with_header_of(row.len())?, row.start).ok()
}

/// Counts how many consecutive `rows`, from the first, hold the records that should follow `header`.
pub fn rows_that_follow(tokens: &Tokens, header: &Header, rows: Range<usize>) -> usize {
    let records = header.records();
    let holds = |(row, index)| records.get(index).is_some_and(|record| header.is_on_row(tokens, record, row));
    rows.zip(1..).take_while(|&pair| holds(pair)).count()
}

/// Whether `rows` are exactly the body for `header`, that is, all the records after it.
pub fn is_body(tokens: &Tokens, header: &Header, rows: Range<usize>) -> bool {
    header.records().len() == 1 + rows.len() && rows_that_follow(tokens, header, rows.clone()) == rows.len()
}

/// Whether `row` is a whole input, in either format.
pub fn is_input_on_one_row(tokens: &Tokens, row: usize) -> bool {
    let row = tokens.row(row);
    let end_in = |format| {
        // `0 0 0 0` is a valid input with no islands, but is more likely one line of a larger input.
        let header = Header::read(tokens, format, row.start).ok().filter(|header| header.islands > 0)?;
        let records = header.records();
        (0..).map_while(|index| records.get(index)).try_fold(row.start, |at, record| {
            let is_within_row =
                at < row.end && header.length(record, tokens.values[at]) <= (row.end - at) as u64;
            if is_within_row { header.read_record(tokens, record, at).ok() } else { None }
        })
    };
    row.len() >= HeaderLayout::SHORTEST && FORMATS.into_iter().any(|format| end_in(format) == Some(row.end))
}

/// Works out the headers for which `rows` would be a valid body. For example, `5⏎1 1⏎0⏎1 2⏎1 2 14` implies
/// one source, two islands and one route. A Luogu body does not show which sources are special, so none is
/// assumed to be.
pub fn implied_headers(tokens: &Tokens, rows: Range<usize>) -> Vec<Header> {
    /// The route `2 4 5` also looks like a list of two exits. So this many of the last list-like rows are
    /// tried as routes.
    const MAX_ROUTES_LIKE_LISTS: usize = 8;
    let length = |offset: usize| tokens.row(rows.start + offset).len() as u64;
    let is_list = |row: &usize| tokens.row_values(*row)[0] == tokens.row(*row).len() as u64 - 1;
    let mut headers = Vec::new();
    let mut try_header = |format, numbers: &[u64]| {
        headers
            .extend(Header::new(format, numbers).ok().filter(|header| is_body(tokens, header, rows.clone())));
    };
    if let Some(routes) = (rows.len() as u64).checked_sub(3 + length(1)) {
        try_header(Format::Luogu, &[length(0), length(1), 0, routes]);
    }
    for (rows_of_amounts, special) in [(1, 0), (2, length(1))] {
        let rest = rows.start + rows_of_amounts..rows.end;
        let max_lists = rest.clone().take_while(is_list).count();
        for lists in (2..=max_lists).rev().take(1 + MAX_ROUTES_LIKE_LISTS) {
            let (islands, routes) = (lists as u64 - 1, (rest.len() - lists) as u64);
            try_header(Format::Standard, &[length(0), islands, routes, 0, 0, special]);
        }
    }
    headers
}
