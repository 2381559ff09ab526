//! Ways to leave out something that pastes often bring along. Each says what it left out, and offers
//! the rest to `policy`, which accepts it or not.

use super::choice::Choice;
use crate::input::record::{HeaderLayout, format_with_header_of};
use crate::input::report::{Fault, Note, Quote};
use crate::input::scan::{Expected, Scan, scan};
use crate::input::span::Span;

/// Takes what is left of a scan, and the warning about the rest.
pub type Offer<'a, 't> = &'a dyn Fn(Scan<'t>, Option<Note<'t>>) -> Option<Choice<'t>>;

pub type Salvage = for<'t> fn(&Scan<'t>, Offer<'_, 't>) -> Option<Choice<'t>>;

/// `Sample Input 1 2 5 5 10 4 1`, from a paste that lost the break after its heading.
pub fn heading_number<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Choice<'t>> {
    if !whole.heading_runs_on {
        return None;
    }
    let note = Note::new(Fault::SkippedHeadingNumber, whole.tokens.spans[0]);
    offer(whole.without(&|token| token == 0), Some(note))
}

/// `1: 2 5 5 10 4 1⏎2: 4 3⏎3: 9`, from an editor's margin or `cat -n`.
pub fn line_numbers<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Choice<'t>> {
    /// Fewer rows could count up by chance.
    const FEWEST_ROWS: usize = 4;
    let tokens = &whole.tokens;
    let number = |row: usize| tokens.values[tokens.row(row).start];
    // A step of 2 passes a blank line, which has a number too.
    let counts_up =
        (1..tokens.row_count()).all(|row| matches!(number(row).checked_sub(number(row - 1)), Some(1 | 2)));
    if !counts_up || tokens.row_count() < FEWEST_ROWS {
        return None;
    }
    let starts_row = |token: usize| tokens.row_starting_at(token).is_some();
    let is_margin = |token: usize| {
        starts_row(token) || (tokens.spans[token].of(tokens.text) == ":" && starts_row(token - 1))
    };
    offer(whole.without(&is_margin), Some(Note::new(Fault::SkippedLineNumbers, tokens.spans[0])))
}

/// `Input  Output⏎2 5 5 10 4 1  9`: in a table, the output ends the input's first line or its last.
pub fn output_column<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Choice<'t>> {
    if !whole.has_output_column {
        return None;
    }
    let tokens = &whole.tokens;
    [tokens.row(0).end - 1, tokens.len() - 1].into_iter().find_map(|output| {
        let expected = Some(Expected::at(tokens, output)?);
        offer(Scan { expected, ..whole.without(&|token| token == output) }, None)
    })
}

/// The same numbers twice over: some judges' pages hold a hidden copy of the sample for their Copy button.
pub fn second_copy<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Choice<'t>> {
    let (original, copy) = whole.tokens.values.split_at(whole.tokens.len() / 2);
    if original != copy {
        return None;
    }
    let note = Note::new(Fault::SkippedCopy, whole.tokens.spans[original.len()]);
    offer(whole.without(&|token| token >= original.len()), Some(note))
}

/// `Accepted⏎312⏎Sample Input⏎2 5 5 10 4 1`: a page's stray numbers, before the sample's heading.
pub fn all_before_a_heading<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Choice<'t>> {
    const MOST_TRIED: usize = 8;
    all_before(&mut whole.later_headings.iter().copied().take(MOST_TRIED), whole, offer)
}

/// `21:03:11⏎2 5 5 10 4 1`: stray numbers with no heading after them, before a row as long as a header.
pub fn all_before_a_header<'t>(whole: &Scan<'t>, offer: Offer<'_, 't>) -> Option<Choice<'t>> {
    const MOST_TRIED: usize = 2;
    let tokens = &whole.tokens;
    let rows = (1..tokens.row_count()).map(|row| tokens.row(row));
    let headers = rows.filter(|row| format_with_header_of(row.len()).is_some()).take(MOST_TRIED);
    all_before(&mut headers.map(|row| tokens.spans[row.start].start as usize), whole, offer)
}

fn all_before<'t>(
    starts: &mut dyn Iterator<Item = usize>,
    whole: &Scan<'t>,
    offer: Offer<'_, 't>,
) -> Option<Choice<'t>> {
    /// Each start costs a scan of the text, so a long text gets fewer.
    const RESCANNED_BYTES: usize = 8 << 20;
    let tokens = &whole.tokens;
    // A text that opens with `2 5 5 10 4 1` is an input. Its mistake is not passed over for a second sample.
    let mut first_row = tokens.row(0);
    if first_row.len() >= HeaderLayout::SHORTEST && first_row.all(|token| tokens.flaw(token).is_none()) {
        return None;
    }
    starts.take(1 + RESCANNED_BYTES / tokens.text.len()).find_map(|start| {
        let skipped = Span::new(tokens.spans[0].start as usize, start);
        let note = Note::new(Fault::SkippedOpening(Quote(skipped.of(tokens.text))), skipped);
        offer(scan(tokens.text, start).ok()?, Some(note))
    })
}
