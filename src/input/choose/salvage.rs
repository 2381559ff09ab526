//! Ways to leave out something that pastes often bring along. Each says what it left out, and offers
//! the rest to `policy`, which accepts it or not.

use super::choice::Judged;
use super::series::{Series, may_skip_to};

use crate::input::record::format_with_header_of;
use crate::input::report::{Fault, Note, Quote};
use crate::input::scan::{Expected, Scan, scan};
use crate::input::span::Span;

/// A second reading is in memory beside the first, so each may have a little under half of the room for numbers.
const MAX_NUMBERS_READ_TWICE: usize = 4_500_000;

/// Takes what is left of a scan, and gives it back if it wins.
pub type Offer<'a, 't> = &'a dyn Fn(Scan<'t>) -> Option<Judged<'t>>;

pub type Salvage = for<'t> fn(&Scan<'t>, Offer<'_, 't>) -> Option<Judged<'t>>;

pub fn is_possible(whole: &Scan) -> bool {
    (1..=MAX_NUMBERS_READ_TWICE).contains(&whole.tokens.len())
}

/// `whole` less some tokens, with a warning on the token `at`.
fn without<'t>(
    whole: &Scan<'t>,
    is_dropped: &dyn Fn(usize) -> bool,
    warning: Fault<'t>,
    at: usize,
) -> Scan<'t> {
    let mut rest = whole.without(is_dropped);
    rest.warnings.push(Note::new(warning, whole.tokens.span(at)));
    rest
}

/// `2⏎1 3 2 5 5 0⏎…⏎1 2 1 5 5 0⏎…`, with or without the count, as stress tests and some judges write them.
pub fn all_but_the_first_of_whole_tests<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    offer(Series::find(&whole.tokens).filter(Series::opens_whole)?.first_test(whole))
}

/// The same, where the first test or the second has a mistake.
pub fn all_but_the_first_test<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    offer(Series::find(&whole.tokens)?.first_test(whole))
}

/// `Sample Input 1 2 5 5 10 4 1`, from a paste that lost the break after its heading.
pub fn heading_number<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    if !whole.heading_runs_on {
        return None;
    }
    offer(without(whole, &|token| token == 0, Fault::SkippedHeadingNumber, 0))
}

/// `1: 2 5 5 10 4 1⏎2: 4 3⏎3: 9`, from an editor's margin or `cat -n`.
pub fn line_numbers<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    /// Fewer rows could count up by chance.
    const MIN_ROWS: usize = 4;
    let tokens = &whole.tokens;
    let number = |row: usize| tokens.values[tokens.row(row).start];
    // A step of 2 passes a blank line, which has a number too.
    let counts_up =
        (1..tokens.row_count()).all(|row| matches!(number(row).checked_sub(number(row - 1)), Some(1 | 2)));
    if !counts_up || tokens.row_count() < MIN_ROWS {
        return None;
    }
    let starts_row = |token: usize| tokens.row_starting_at(token).is_some();
    let is_margin = |token: usize| starts_row(token) || (tokens.word(token) == ":" && starts_row(token - 1));
    offer(without(whole, &is_margin, Fault::SkippedLineNumbers, 0))
}

/// `Input  Output⏎2 5 5 10 4 1  9`: in a table, the output ends the input's first line or its last.
pub fn output_column<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    if !whole.has_output_column {
        return None;
    }
    let tokens = &whole.tokens;
    [tokens.row(0).end - 1, tokens.len() - 1].into_iter().find_map(|output| {
        let outputs = vec![Expected::at(tokens, output)?];
        offer(Scan { outputs, ..whole.without(&|token| token == output) })
    })
}

/// The same numbers twice over: some judges' pages hold a hidden copy of the sample for their Copy button.
pub fn second_copy<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    let (original, copy) = whole.tokens.values.split_at(whole.tokens.len() / 2);
    if original != copy {
        return None;
    }
    offer(without(whole, &|token| token >= original.len(), Fault::SkippedCopy, original.len()))
}

/// `Accepted⏎312⏎Sample Input⏎2 5 5 10 4 1`: a page's stray numbers, before the sample's heading.
pub fn all_before_a_heading<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    if !may_skip_to(&whole.tokens, whole.tokens.row_count()) {
        return None;
    }
    all_before(&mut whole.later_headings.iter().copied(), whole, offer)
}

/// `21:03:11⏎2 5 5 10 4 1`: stray numbers with no heading after them, before a row as long as a header.
pub fn all_before_a_header<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Judged<'t>> {
    const MAX_TRIED: usize = 2;
    let tokens = &whole.tokens;
    let headers =
        (1..tokens.row_count()).filter(|&row| format_with_header_of(tokens.row(row).len()).is_some());
    let starts = headers.take(MAX_TRIED).filter(|&row| may_skip_to(tokens, row));
    all_before(&mut starts.map(|row| tokens.span(tokens.row(row).start).start as usize), whole, offer)
}

fn all_before<'t>(
    starts: &mut dyn Iterator<Item = usize>,
    whole: &Scan<'t>,
    offer: Offer<'_, 't>,
) -> Option<Judged<'t>> {
    /// Each start costs a scan of the text, so a long text gets fewer.
    const RESCANNED_BYTES: usize = 8 << 20;
    let tokens = &whole.tokens;
    starts.take(1 + RESCANNED_BYTES / tokens.text.len()).find_map(|start| {
        let skipped = Span::new(tokens.span(0).start as usize, start);
        let mut rest = scan(tokens.text, start, MAX_NUMBERS_READ_TWICE).ok()?;
        rest.warnings.skip(Note::new(Fault::SkippedOpening(Quote(skipped.of(tokens.text))), skipped));
        offer(rest)
    })
}
