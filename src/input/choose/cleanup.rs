//! Ways to remove extra numbers that often come with a paste, such as line numbers. Each function builds a
//! scan without them, and `policy` decides whether to use it.

use super::interpretation::Interpretation;
use super::series::{Series, may_skip_to};

use crate::input::record::format_with_header_of;
use crate::input::report::{Fault, Issue, Quote};
use crate::input::scan::{Expected, Scan, scan};
use crate::input::span::Span;

/// A cleaned scan is in memory beside the original, so the limit for both is a little under half of
/// `MAX_NUMBERS`.
const MAX_NUMBERS_READ_TWICE: usize = 4_500_000;

/// Parses a cleaned scan, and returns the interpretation if it meets the policy's requirement.
pub type Evaluate<'a, 't> = &'a dyn Fn(Scan<'t>) -> Option<Interpretation<'t>>;

pub type Cleanup = for<'t> fn(&Scan<'t>, Evaluate<'_, 't>) -> Option<Interpretation<'t>>;

pub fn is_possible(whole: &Scan) -> bool {
    (1..=MAX_NUMBERS_READ_TWICE).contains(&whole.tokens.len())
}

/// Copies `whole` without some tokens, and adds a warning at the token `at`.
fn without<'t>(
    whole: &Scan<'t>,
    is_dropped: impl Fn(usize) -> bool,
    warning: Fault<'t>,
    at: usize,
) -> Scan<'t> {
    let mut rest = whole.without(is_dropped);
    rest.warnings.push(Issue::new(warning, whole.tokens.span(at)));
    rest
}

/// Keeps only the first of several tests, if the first two are valid. Their count may come first, as in
/// `2⏎1 3 2 5 5 0⏎…⏎1 2 1 5 5 0⏎…`.
pub fn all_but_the_first_of_whole_tests<'t>(
    whole: &Scan<'t>,
    evaluate: Evaluate<'_, 't>,
) -> Option<Interpretation<'t>> {
    evaluate(Series::find(&whole.tokens).filter(Series::first_two_are_whole)?.first_test(whole))
}

/// Keeps only the first of several tests, even if the first or second has a mistake.
pub fn all_but_the_first_test<'t>(
    whole: &Scan<'t>,
    evaluate: Evaluate<'_, 't>,
) -> Option<Interpretation<'t>> {
    evaluate(Series::find(&whole.tokens)?.first_test(whole))
}

/// Removes the heading's 1 from `Sample Input 1 2 5 5 10 4 1`, where the line break after it was lost.
pub fn heading_number<'t>(whole: &Scan<'t>, evaluate: Evaluate<'_, 't>) -> Option<Interpretation<'t>> {
    if !whole.heading_runs_on {
        return None;
    }
    evaluate(without(whole, |token| token == 0, Fault::SkippedHeadingNumber, 0))
}

/// Removes line numbers copied from an editor or from `cat -n`, as in `1: 2 5 5 10 4 1⏎2: 4 3⏎3: 9`.
pub fn line_numbers<'t>(whole: &Scan<'t>, evaluate: Evaluate<'_, 't>) -> Option<Interpretation<'t>> {
    /// In fewer rows than this, the first numbers could increase one by one by chance.
    const MIN_ROWS: usize = 4;
    let tokens = &whole.tokens;
    let number = |row: usize| tokens.values[tokens.row(row).start];
    // The numbers may jump by 2, because blank lines are numbered too.
    let counts_up =
        (1..tokens.row_count()).all(|row| matches!(number(row).checked_sub(number(row - 1)), Some(1 | 2)));
    if !counts_up || tokens.row_count() < MIN_ROWS {
        return None;
    }
    let starts_row = |token: usize| tokens.row_starting_at(token).is_some();
    let is_margin = |token: usize| starts_row(token) || (tokens.word(token) == ":" && starts_row(token - 1));
    evaluate(without(whole, is_margin, Fault::SkippedLineNumbers, 0))
}

/// Removes the output from a two-column table, such as `Input  Output⏎2 5 5 10 4 1  9`. It comes at the end
/// of the input's first line or its last.
pub fn output_column<'t>(whole: &Scan<'t>, evaluate: Evaluate<'_, 't>) -> Option<Interpretation<'t>> {
    if !whole.has_output_column {
        return None;
    }
    let tokens = &whole.tokens;
    [tokens.row(0).end - 1, tokens.len() - 1].into_iter().find_map(|output| {
        let outputs = vec![Expected::at(tokens, output)?];
        evaluate(Scan { outputs, ..whole.without(|token| token == output) })
    })
}

/// Removes a second copy of the input. Some judges' pages hold a hidden copy of the sample for their Copy
/// button, and selecting the page copies both.
pub fn second_copy<'t>(whole: &Scan<'t>, evaluate: Evaluate<'_, 't>) -> Option<Interpretation<'t>> {
    let (original, copy) = whole.tokens.values.split_at(whole.tokens.len() / 2);
    if original != copy {
        return None;
    }
    evaluate(without(whole, |token| token >= original.len(), Fault::SkippedCopy, original.len()))
}

/// Removes stray numbers before the sample's heading, such as the 312 in
/// `Accepted⏎312⏎Sample Input⏎2 5 5 10 4 1`.
pub fn all_before_a_heading<'t>(whole: &Scan<'t>, evaluate: Evaluate<'_, 't>) -> Option<Interpretation<'t>> {
    if !may_skip_to(&whole.tokens, whole.tokens.row_count()) {
        return None;
    }
    all_before(whole.later_headings.iter().copied(), whole, evaluate)
}

/// Removes stray numbers before a row that is as long as a header, such as the time in
/// `21:03:11⏎2 5 5 10 4 1`.
pub fn all_before_a_header<'t>(whole: &Scan<'t>, evaluate: Evaluate<'_, 't>) -> Option<Interpretation<'t>> {
    const MAX_TRIED: usize = 2;
    let tokens = &whole.tokens;
    let headers =
        (1..tokens.row_count()).filter(|&row| format_with_header_of(tokens.row(row).len()).is_some());
    let starts = headers.take(MAX_TRIED).filter(|&row| may_skip_to(tokens, row));
    all_before(starts.map(|row| tokens.span(tokens.row(row).start).start as usize), whole, evaluate)
}

fn all_before<'t>(
    starts: impl Iterator<Item = usize>,
    whole: &Scan<'t>,
    evaluate: Evaluate<'_, 't>,
) -> Option<Interpretation<'t>> {
    /// Trying a start scans the text again, so this limits how many starts are tried in a long text.
    const RESCANNED_BYTES: usize = 8 << 20;
    let tokens = &whole.tokens;
    starts.take(1 + RESCANNED_BYTES / tokens.text.len()).find_map(|start| {
        let skipped = Span::new(tokens.span(0).start as usize, start);
        let mut rest = scan(tokens.text, start, MAX_NUMBERS_READ_TWICE).ok()?;
        rest.warnings.skip(Issue::new(Fault::SkippedPrefix(Quote(skipped.of(tokens.text))), skipped));
        evaluate(rest)
    })
}
