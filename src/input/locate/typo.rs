//! Finds a single typo that explains why the lines do not hold one record each. The typo may be a lost or
//! doubled line, or a number that was lost, doubled, split or joined to the next. Unlike `alignment`, this
//! reports a mistake only if the whole rest of the text is valid.

use super::issues;
use super::repair::{Change, RepairSearch, changes, try_changes};
use crate::input::grammar::{
    Header, header_length, header_on_row, implied_headers, is_body, rows_that_follow,
};
use crate::input::lex::Tokens;
use crate::input::record::{Record, format_with_header_of, is_one_off_a_header};
use crate::input::report::{Fault, Fix, Hint, Issue};
use crate::input::span::Span;
use std::ops::Range;

/// Headers are not guessed in a text with more numbers than this, because each guess reads all of them.
const MAX_NUMBERS_FOR_TRIALS: usize = 1_000_000;

pub struct Typo<'t> {
    pub issue: Issue<'t>,
    /// Whether the issue is on the exact line of the typo. A missing line often has several possible
    /// positions.
    pub is_located: bool,
    pub likelihood: Likelihood,
}

/// How likely the typo is, compared with the alternative that only the line breaks have moved.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Likelihood {
    /// The header seems to be missing. This is weak evidence, because many short texts, such as `5⏎1 1⏎1 1`,
    /// would be valid under some header.
    Low,
    /// There is an extra number or line, or the typo fits only if the last line is an expected output.
    Fair,
    /// A line was lost or doubled, or a number was lost, doubled, split or joined to the next.
    High,
}

pub fn single_typo<'t>(tokens: &Tokens<'t>) -> Option<Typo<'t>> {
    let searches = [in_header, in_body, lost_header];
    // A last line with one number may be the expected output.
    let rows = tokens.row_count();
    let ends: &[usize] = if tokens.row(rows - 1).len() == 1 { &[rows, rows - 1] } else { &[rows] };
    searches.iter().find_map(|search| {
        let (mut typo, end) = ends.iter().find_map(|&end| Some((search(tokens, end)?, end)))?;
        if end < rows && typo.likelihood == Likelihood::High {
            typo.likelihood = Likelihood::Fair;
        }
        Some(typo)
    })
}

fn located(issue: Issue<'_>, likelihood: Likelihood) -> Option<Typo<'_>> {
    Some(Typo { issue, is_located: true, likelihood })
}

fn with_repair<'t>(issue: Issue<'t>, search: RepairSearch<'t>) -> Option<Typo<'t>> {
    match search {
        RepairSearch::OneFits(fix) => located(issue.fixed_by(fix), Likelihood::High),
        RepairSearch::SeveralFit => located(issue, Likelihood::High),
        RepairSearch::NoneFits => located(issue, Likelihood::Fair),
    }
}

/// Finds a typo in the header, such as `2 2 1 2 0 3 2` for `2 2 1 20 3 2`. The input's rows are `0..end`.
fn in_header<'t>(tokens: &Tokens<'t>, end: usize) -> Option<Typo<'t>> {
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
    // A missing `w` or `d` could have any value. Guessing both 0 and 1 makes two repairs fit, so none is
    // offered. A missing count is guessed from the rows below.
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
    match try_changes(tokens, row.clone(), changes(tokens, row.clone(), &guesses), fits) {
        RepairSearch::NoneFits if !row.into_iter().any(fits_without) => None,
        // In `1 2 0⏎3 1 2 3`, the whole header may be missing, with `1 2 0` as the cargo. Since the text is
        // ambiguous, no repair is offered.
        RepairSearch::OneFits(_)
            if implied_headers(tokens, 0..end).iter().any(|lost| lost.special_sources == 0) =>
        {
            with_repair(header_length(tokens), RepairSearch::SeveralFit)
        }
        search => with_repair(header_length(tokens), search),
    }
}

/// Detects an input that lacks only its header, such as `5⏎1 1⏎0⏎1 2⏎1 2 14`.
fn lost_header<'t>(tokens: &Tokens<'t>, end: usize) -> Option<Typo<'t>> {
    if tokens.len() > MAX_NUMBERS_FOR_TRIALS {
        return None;
    }
    // A standard header and its cargo line could always be read as six cargo amounts and a line of special
    // cargo. That explanation is rejected if the second row is valid for the first as a header.
    let header = header_on_row(tokens, 0).filter(|header| rows_that_follow(tokens, header, 1..2) == 1);
    let is_plausible =
        |lost: &Header| header.is_none_or(|header| lost.special_sources == 0 || header.format != lost.format);
    if !implied_headers(tokens, 0..end).iter().any(is_plausible) {
        return None;
    }
    let first = tokens.row(0);
    located(
        Issue::new(Fault::HeaderLost(tokens.quote(first.clone())), tokens.span_of(first)),
        Likelihood::Low,
    )
}

/// Finds a typo below the header by matching rows to records from the top and from the bottom. With a single
/// typo, at most one row is left unmatched between the two.
fn in_body<'t>(tokens: &Tokens<'t>, end: usize) -> Option<Typo<'t>> {
    let header = header_on_row(tokens, 0)?;
    let records = header.records();
    if end.abs_diff(records.len()) > 1 {
        return None;
    }
    let first_mismatch = 1 + rows_that_follow(tokens, &header, 1..end);
    let from_bottom = (1..end).rev().zip((1..records.len()).rev());
    let holds = |(row, index)| records.get(index).is_some_and(|record| header.is_on_row(tokens, record, row));
    let tail = end - from_bottom.take_while(|&pair| holds(pair)).count();
    if end > records.len()
        && let Some(issue) = doubled_line(tokens, &header, (tail - 1).max(1)..first_mismatch + 1)
    {
        return located(issue, Likelihood::High);
    }
    let (record, row) = (records.get(first_mismatch)?, tokens.row(first_mismatch));
    // A missing last line, or one such as `1 5`, means that the input ends early, which
    // `accept_short_of_routes` handles.
    let is_unfinished = row.end == tokens.len() && matches!(record, Record::Route(_)) && row.len() < 3;
    if first_mismatch >= end || is_unfinished {
        return None;
    }
    if end < records.len() {
        let issue = issues::missing_row(tokens, &header, record, row);
        (tail <= first_mismatch).then_some(Typo { issue, is_located: false, likelihood: Likelihood::High })
    } else if tail > first_mismatch + 1 {
        None
    } else if end > records.len() {
        Some(Typo {
            issue: issues::extra_row(tokens, &header, record, row),
            is_located: false,
            likelihood: Likelihood::Fair,
        })
    } else {
        miscounted_line(tokens, &header, record, row)
    }
}

/// Looks for a row that repeats the row above. `removable` holds the rows whose removal would make the text
/// valid.
fn doubled_line<'t>(tokens: &Tokens<'t>, header: &Header, removable: Range<usize>) -> Option<Issue<'t>> {
    let repeats = |row: usize| row > 0 && tokens.row_values(row) == tokens.row_values(row - 1);
    // Three equal rows count as one copy, since removing any of them gives the same text.
    let copies =
        removable.clone().filter(|&row| repeats(row) && !(row > removable.start && repeats(row - 1)));
    // The longer a row, the less likely it is to equal its neighbour by chance.
    let copy = copies.clone().max_by_key(|&row| tokens.row(row).len())?;
    // `0⏎0` is common in valid inputs, as two islands with no sources. If the extra line could be a route
    // instead, no repair is offered.
    let could_be_chance =
        tokens.row_values(copy)[0] == 0 && header.routes > 0 && removable.end > header.records().len();
    let span = tokens.span_of(tokens.row(copy));
    let issue = Issue::new(Fault::DoubledLine(tokens.quote(tokens.row(copy))), span);
    if could_be_chance || copies.count() > 1 {
        return Some(issue.with(Some(Hint::OtherLinesCouldGo)));
    }
    let after_original = tokens.span(tokens.row(copy).start - 1).end;
    Some(issue.fixed_by(Fix::removal(Span { start: after_original.min(span.start), end: span.end })))
}

/// Explains a row with too many or too few numbers, such as `3 3 4 7` for the route `3 4 7`.
fn miscounted_line<'t>(
    tokens: &Tokens<'t>,
    header: &Header,
    record: Record,
    row: Range<usize>,
) -> Option<Typo<'t>> {
    if header.has_shape(tokens, record, &row) || !tokens.are_numbers(row.clone()) {
        return None;
    }
    let (numbers, length) = (&tokens.values[row.clone()], row.len() as u64);
    // If the missing number could have any value, at least two of 0, 1 and 2 fit, so no repair is offered.
    // The last two guesses restore a list's missing count.
    let mut changes = changes(tokens, row.clone(), &[0, 1, 2, length - 1, length]);
    // `1 1 2` may be `1 2` with its count doubled, or `2 1 2` with a wrong count, so both are tried.
    if matches!(record, Record::Island(_) | Record::Exits) && !changes.is_empty() {
        let listed = length.saturating_sub(header.length(record, 0)) as usize;
        let members = &numbers[1..=listed];
        let are_distinct = (1..listed).all(|index| !members[..index].contains(&members[index]));
        if are_distinct && numbers[0].abs_diff(listed as u64) == 1 {
            changes.push(Change { replaced: row.start..row.start + 1, words: listed.to_string() });
        }
    }
    let issue = issues::wrong_count(tokens, header, record, row.clone());
    with_repair(issue, try_changes(tokens, row, changes, |numbers| header.allows(record, numbers)))
}
