//! Finds the one slip without which every line would be a record: a line or a number lost or doubled,
//! a number split, two run together. Unlike `rows`, it accounts for the whole text or for nothing.

use super::facts;
use super::mend::{Change, Mending, changes, try_changes};
use crate::input::grammar::{
    Header, header_length, header_on_row, implied_headers, is_body, rows_that_follow,
};
use crate::input::lex::Tokens;
use crate::input::record::{Record, format_with_header_of, is_one_off_a_header};
use crate::input::report::{Aside, Fault, Fix, Note};
use crate::input::span::Span;
use std::ops::Range;

/// Each header that is tried costs a pass over the numbers, so none is tried on more than these.
const MAX_NUMBERS_FOR_TRIALS: usize = 1_000_000;

pub struct Slip<'t> {
    pub note: Note<'t>,
    /// The note is on the very line. A lost line could have stood at any of several.
    pub is_located: bool,
    pub likelihood: Likelihood,
}

/// How likely a slip is, beside the line breaks having moved.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Likelihood {
    /// Nearly any rows are the body of some input, so a lost header explains little.
    Low,
    /// A stray number or line, or a slip that needs the last line to be an output.
    Fair,
    /// A line or a number lost or doubled, a number split, two run together.
    High,
}

pub fn slip<'t>(tokens: &Tokens<'t>) -> Option<Slip<'t>> {
    let searches = [in_header, in_body, lost_header];
    // A last line with one number may be the expected output.
    let rows = tokens.row_count();
    let ends: &[usize] = if tokens.row(rows - 1).len() == 1 { &[rows, rows - 1] } else { &[rows] };
    searches.iter().find_map(|search| {
        let (mut slip, end) = ends.iter().find_map(|&end| Some((search(tokens, end)?, end)))?;
        if end < rows && slip.likelihood == Likelihood::High {
            slip.likelihood = Likelihood::Fair;
        }
        Some(slip)
    })
}

fn located(note: Note<'_>, likelihood: Likelihood) -> Option<Slip<'_>> {
    Some(Slip { note, is_located: true, likelihood })
}

fn mended<'t>(note: Note<'t>, mending: Mending<'t>) -> Option<Slip<'t>> {
    match mending {
        Mending::OneFits(fix) => located(note.fixed_by(fix), Likelihood::High),
        Mending::SeveralFit => located(note, Likelihood::High),
        Mending::NoneFits => located(note, Likelihood::Fair),
    }
}

/// `2 2 1 2 0 3 2` for `2 2 1 20 3 2`.
fn in_header<'t>(tokens: &Tokens<'t>, end: usize) -> Option<Slip<'t>> {
    let row = tokens.row(0);
    if !is_one_off_a_header(row.len())
        || !tokens.are_numbers(row.clone())
        || tokens.len() > MAX_NUMBERS_FOR_TRIALS
    {
        return None;
    }
    let fits = |numbers: &[u64]| {
        let header =
            format_with_header_of(numbers.len()).and_then(|format| Header::new(format, numbers).ok());
        header.is_some_and(|header| is_body(tokens, &header, 1..end))
    };
    // A lost `w` or `d` could be anything, so two guesses fit. A lost count is one that the body implies.
    let mut guesses = vec![0, 1];
    for Header { standard_sources, special_sources, islands, routes, .. } in implied_headers(tokens, 1..end) {
        guesses.extend([standard_sources, special_sources, islands, routes].map(|count| count as u64));
        guesses.extend(
            tokens.row_values(0).iter().filter_map(|&other| (standard_sources as u64).checked_sub(other)),
        );
    }
    let fits_without = |stray: usize| {
        let mut numbers = tokens.row_values(0).to_vec();
        numbers.remove(stray);
        fits(&numbers)
    };
    match try_changes(tokens, row.clone(), changes(tokens, row.clone(), &guesses), &fits) {
        Mending::NoneFits if !row.into_iter().any(fits_without) => None,
        // `1 2 0⏎3 1 2 3` may as well be three amounts and an island, with the whole header lost.
        Mending::OneFits(_)
            if implied_headers(tokens, 0..end).iter().any(|lost| lost.special_sources == 0) =>
        {
            mended(header_length(tokens), Mending::SeveralFit)
        }
        mending => mended(header_length(tokens), mending),
    }
}

/// `5⏎1 1⏎0⏎1 2⏎1 2 14`: all of an input but its first line.
fn lost_header<'t>(tokens: &Tokens<'t>, end: usize) -> Option<Slip<'t>> {
    if tokens.len() > MAX_NUMBERS_FOR_TRIALS {
        return None;
    }
    // A standard header and its cargo always pass for six amounts and the special ones. So a header that its
    // next row bears out is taken at its word.
    let header = header_on_row(tokens, 0).filter(|header| rows_that_follow(tokens, header, 1..2) == 1);
    let is_plausible =
        |lost: &Header| header.is_none_or(|header| lost.special_sources == 0 || header.format != lost.format);
    if !implied_headers(tokens, 0..end).iter().any(is_plausible) {
        return None;
    }
    let first = tokens.row(0);
    located(Note::new(Fault::HeaderLost(tokens.quote(first.clone())), tokens.span_of(first)), Likelihood::Low)
}

/// Matches rows to records from the top and from the bottom. One slip leaves at most a row between the two.
fn in_body<'t>(tokens: &Tokens<'t>, end: usize) -> Option<Slip<'t>> {
    let header = header_on_row(tokens, 0)?;
    let records = header.records();
    if end.abs_diff(records.len()) > 1 {
        return None;
    }
    let first_misfit = 1 + rows_that_follow(tokens, &header, 1..end);
    let from_bottom = (1..end).rev().zip((1..records.len()).rev());
    let holds = |(row, place)| records.get(place).is_some_and(|record| header.is_on_row(tokens, record, row));
    let tail = end - from_bottom.take_while(|&pair| holds(pair)).count();
    if end > records.len()
        && let Some(note) = doubled_line(tokens, &header, (tail - 1).max(1)..first_misfit + 1)
    {
        return located(note, Likelihood::High);
    }
    let (record, row) = (records.get(first_misfit)?, tokens.row(first_misfit));
    // A last line of `1 5`, or none, is an input that ends early, which has a rule of its own.
    let is_unfinished = row.end == tokens.len() && matches!(record, Record::Route(_)) && row.len() < 3;
    if first_misfit >= end || is_unfinished {
        return None;
    }
    if end < records.len() {
        let note = facts::missing_row(tokens, &header, record, row);
        (tail <= first_misfit).then_some(Slip { note, is_located: false, likelihood: Likelihood::High })
    } else if tail > first_misfit + 1 {
        None
    } else if end > records.len() {
        Some(Slip {
            note: facts::extra_row(tokens, &header, record, row),
            is_located: false,
            likelihood: Likelihood::Fair,
        })
    } else {
        miscounted_line(tokens, &header, record, row)
    }
}

/// Of the rows whose removal would make all others fit, one that repeats the row above.
fn doubled_line<'t>(tokens: &Tokens<'t>, header: &Header, removable: Range<usize>) -> Option<Note<'t>> {
    let repeats = |row: usize| row > 0 && tokens.row_values(row) == tokens.row_values(row - 1);
    // Three equal rows are one run: removing any of them gives the same text.
    let copies =
        removable.clone().filter(|&row| repeats(row) && !(row > removable.start && repeats(row - 1)));
    // The longer a row, the less likely it is to equal its neighbour by chance.
    let copy = copies.clone().max_by_key(|&row| tokens.row(row).len())?;
    // Islands with no sources often stand side by side. Where a route could be the line too many instead,
    // `0⏎0` is no proof.
    let could_be_chance =
        tokens.row_values(copy)[0] == 0 && header.routes > 0 && removable.end > header.records().len();
    let span = tokens.span_of(tokens.row(copy));
    let note = Note::new(Fault::DoubledLine(tokens.quote(tokens.row(copy))), span);
    if could_be_chance || copies.count() > 1 {
        return Some(note.with(Some(Aside::OtherLinesCouldGo)));
    }
    let after_original = tokens.span(tokens.row(copy).start - 1).end;
    Some(note.fixed_by(Fix::removal(Span { start: after_original.min(span.start), end: span.end })))
}

/// `3 3 4 7` for the route `3 4 7`.
fn miscounted_line<'t>(
    tokens: &Tokens<'t>,
    header: &Header,
    record: Record,
    row: Range<usize>,
) -> Option<Slip<'t>> {
    if header.has_shape(tokens, record, &row) || !tokens.are_numbers(row.clone()) {
        return None;
    }
    let (numbers, length) = (&tokens.values[row.clone()], row.len() as u64);
    // Where a lost number could be anything, two of the first three fit. The others are a list's lost count.
    let mut changes = changes(tokens, row.clone(), &[0, 1, 2, length - 1, length]);
    // `1 1 2` may be `1 2` with its count doubled, but also a list that grew while its count did not.
    if matches!(record, Record::Island(_) | Record::Exits) && !changes.is_empty() {
        let listed = length.saturating_sub(header.length(record, 0)) as usize;
        let members = &numbers[1..=listed];
        let are_distinct = (1..listed).all(|place| !members[..place].contains(&members[place]));
        if are_distinct && numbers[0].abs_diff(listed as u64) == 1 {
            changes.push(Change { replaced: row.start..row.start + 1, words: listed.to_string() });
        }
    }
    let note = facts::wrong_count(tokens, header, record, row.clone());
    mended(note, try_changes(tokens, row, changes, &|numbers| header.allows(record, numbers)))
}
