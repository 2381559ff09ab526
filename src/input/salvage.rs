//! Second readings of a text that did not fit as it stood. Each leaves out something that pastes often
//! bring along, is accepted only if the rest then fits whole, and says what it left out.

use super::diagnostic::{Note, Phrase, Span, quote, say};
use super::fit::{adopt, best_parse};
use super::parse::{Ending, Parse};
use super::records::declared_format;
use super::scan::{Expected, Scan, scan};

/// Each later start costs a scan of the text, so a long text gets fewer.
const MOST_LATER_STARTS: usize = 8;
const RESCANNED_BYTES: usize = 8 << 20;
/// Fewer rows could count up by chance.
const FEWEST_NUMBERED_ROWS: usize = 4;

type Salvage<'t> = Option<(Scan<'t>, Parse)>;

/// With `is_needed` false, `first` has a reading already, though not an exact one.
pub fn salvage<'t>(first: &Scan<'t>, is_needed: bool) -> Salvage<'t> {
    without_heading_number(first, is_needed).or_else(|| {
        let attempts = [without_line_numbers, without_output_column, without_second_copy, from_later_start];
        attempts.iter().filter(|_| is_needed && first.tokens.len() > 0).find_map(|attempt| attempt(first))
    })
}

fn accept(scan: Scan<'_>, span: Span, phrase: Phrase) -> Salvage<'_> {
    let parse = best_parse(&scan).ok().filter(|parse| parse.routes_before_end().is_none())?;
    let (mut scan, parse) = adopt(scan, parse);
    scan.warnings.push(Note::new("skipped-text", span, phrase));
    Some((scan, parse))
}

/// `Sample Input 1 2 5 …`, from a paste that lost the break after its heading.
fn without_heading_number<'t>(first: &Scan<'t>, is_needed: bool) -> Salvage<'t> {
    let span = *first.tokens.spans.first().filter(|_| first.heading_runs_on)?;
    let phrase = say("This number was read as part of the heading.", "这个数被当作标题的一部分。", &[]);
    accept(first.without(&|token| token == 0), span, phrase)
        .filter(|(_, parse)| is_needed || matches!(parse.ending, Ending::Exact))
}

fn without_line_numbers<'t>(first: &Scan<'t>) -> Salvage<'t> {
    let tokens = &first.tokens;
    let number = |row: usize| tokens.values[tokens.row(row).start];
    // A blank line may have used up a number.
    let counts_up =
        (1..tokens.row_count()).all(|row| matches!(number(row).checked_sub(number(row - 1)), Some(1 | 2)));
    if !counts_up || tokens.row_count() < FEWEST_NUMBERED_ROWS {
        return None;
    }
    let starts_row = |token: usize| tokens.row_starting_at(token).is_some();
    let is_margin = |token: usize| {
        starts_row(token) || (tokens.spans[token].of(tokens.text) == ":" && starts_row(token - 1))
    };
    let phrase = say("The lines are numbered. Those numbers were skipped.", "每行开头是行号，已跳过。", &[]);
    accept(first.without(&is_margin), tokens.spans[0], phrase)
}

/// In a table with the output beside the input, it ends the first line or the last.
fn without_output_column<'t>(first: &Scan<'t>) -> Salvage<'t> {
    let tokens = &first.tokens;
    [tokens.row(0).end - 1, tokens.len() - 1].into_iter().filter(|_| first.has_output_column).find_map(
        |output| {
            let mut scan = first.without(&|token| token == output);
            scan.expected = Some(Expected::at(tokens, output)?);
            let parse = best_parse(&scan).ok().filter(|parse| matches!(parse.ending, Ending::Exact))?;
            parse.follows_rows(&scan.tokens).then(|| adopt(scan, parse))
        },
    )
}

/// Some judges' pages hold a hidden copy of the sample.
fn without_second_copy<'t>(first: &Scan<'t>) -> Salvage<'t> {
    let (original, copy) = first.tokens.values.split_at(first.tokens.len() / 2);
    let span = first.tokens.spans[original.len()];
    let phrase =
        say("The input starts again here. This copy was skipped.", "输入从这里起重复了一遍，已跳过。", &[]);
    (original == copy).then(|| accept(first.without(&|token| token >= original.len()), span, phrase))?
}

/// Stray numbers before the sample: a count of submissions, a time of day, a table of limits.
fn from_later_start<'t>(first: &Scan<'t>) -> Salvage<'t> {
    let tokens = &first.tokens;
    // What opens like an input is one, and its mistake is not to be passed over for a later sample.
    if tokens.row(0).len() >= 4 && tokens.row(0).all(|token| tokens.flaw(token).is_none()) {
        return None;
    }
    let header_rows =
        (1..tokens.row_count()).map(|row| tokens.row(row)).filter(|row| matches!(row.len(), 4 | 6));
    let header_starts = header_rows.take(2).map(|row| tokens.spans[row.start].start as usize);
    first
        .later_headings
        .iter()
        .copied()
        .take(MOST_LATER_STARTS)
        .chain(header_starts)
        .take(1 + RESCANNED_BYTES / tokens.text.len())
        .find_map(|start| {
            let later = scan(tokens.text, start).ok().filter(|later| later.tokens.len() > 0)?;
            let skipped = Span::new(tokens.spans[0].start as usize, start);
            let phrase = say(
                "{0} and all else before the sample was skipped.",
                "样例之前的内容（{0}等）已跳过。",
                &[&quote(skipped.of(tokens.text))],
            );
            let has_heading = first.later_headings.contains(&start);
            accept(later, skipped, phrase).filter(|(scan, parse)| {
                has_heading || (declared_format(&scan.tokens).is_some() && parse.follows_rows(&scan.tokens))
            })
        })
}
