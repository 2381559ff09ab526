//! Chooses the format, and decides whether a reading of the numbers can be trusted.

use super::blame;
use super::diagnostic::{Note, say};
use super::messages;
use super::parse::{Ending, Parse};
use super::records::{Misread, declared_format};
use super::scan::{Expected, Scan};
use super::tokens::Tokens;
use crate::model::Format;
use std::ops::Range;

/// How well the numbers fill a format, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Exact,
    WithOutput,
    ShortOfRoutes,
    None,
}

/// The reading to go on with.
pub fn best_parse(scan: &Scan) -> Result<Parse, Note> {
    let tokens = &scan.tokens;
    if tokens.len() == 0 {
        return Err(messages::empty());
    }
    match declared_format(tokens) {
        Some(format) => read_declared(scan, format),
        None => infer_format(scan),
    }
}

/// Settles on `parse`: adds its doubts to the scan's warnings, and a trailing output to `expected`.
pub fn adopt(mut scan: Scan<'_>, parse: Parse) -> (Scan<'_>, Parse) {
    let tokens = &scan.tokens;
    if declared_format(tokens) != Some(parse.header.format) {
        let phrase = say(
            "The header is not on a line of its own. The text was read in {0}, which is the one that fits.",
            "首行没有单独成行。文本按{0}读取，因为只有它符合。",
            &[&messages::format_name(parse.header.format)],
        );
        scan.warnings.push(Note::new("format-inferred", tokens.span_of(tokens.row(0)), phrase));
    } else if !parse.follows_rows(tokens)
        && let Some(doubt) = doubt_about_breaks(&scan, &parse)
    {
        scan.warnings.push(doubt);
    }
    scan.expected = scan.expected.or(trailing_output(tokens, &parse));
    (scan, parse)
}

fn doubt_about_breaks(scan: &Scan, parse: &Parse) -> Option<Note> {
    let tokens = &scan.tokens;
    if exact_in_other_format(scan, parse.header.format).is_some() {
        let phrase = say(
            "These numbers fit both formats. The length of this line picked {0}.",
            "这些数同时符合两种格式，按这一行的长度选用了{0}。",
            &[&messages::format_name(parse.header.format)],
        );
        return Some(Note::new("format-inferred", tokens.span_of(tokens.row(0)), phrase));
    }
    // An input that ends early has its own warning about its last line.
    let is_told = |range: &Range<usize>| range.end == parse.end() && parse.routes_before_end().is_some();
    let (record, range) = parse.first_out_of_line(tokens).filter(|(_, range)| !is_told(range))?;
    let phrase = say(
        "The lines do not hold one record each: {0} was read as {1}. Check that no number or line is missing.",
        "各行与各项数据并不一一对应：{0}被读作{1}。请检查是否漏了数或漏了行。",
        &[&tokens.quote(range.clone()), &record],
    );
    Some(Note::new("line-breaks", tokens.span_of(range), phrase))
}

/// A line break in the wrong place can make a header look like the other format's.
fn exact_in_other_format(scan: &Scan, format: Format) -> Option<Parse> {
    let other = if format == Format::Luogu { Format::Standard } else { Format::Luogu };
    Parse::new(&scan.tokens, other).ok().filter(|parse| fit(scan, parse) == Fit::Exact)
}

fn read_declared(scan: &Scan, format: Format) -> Result<Parse, Note> {
    let tokens = &scan.tokens;
    let other_fits = || exact_in_other_format(scan, format);
    let parse = match Parse::new(tokens, format) {
        Ok(parse) => parse,
        Err(note) => return other_fits().ok_or(note),
    };
    let fit = fit(scan, &parse);
    if fit == Fit::Exact && parse.follows_rows(tokens) {
        return Ok(parse);
    }
    let is_flawed = matches!(parse.ending,
        Ending::Stopped(_, Misread::BadValue { token, .. }) if tokens.flaw(token).is_some());
    let blame = blame::by_rows(tokens, &parse).filter(|_| !is_flawed);
    let output_shares_row = fit == Fit::WithOutput && tokens.row_starting_at(parse.end()).is_none();
    // Joined rows, or a split last record, explain an exact fit as well as a miscount does.
    let nothing_shifted = fit == Fit::Exact && !parse.splits_a_record_before_the_last(tokens);
    match blame {
        Some(blame) if blame.is_sole_miscount && !nothing_shifted => Err(blame.note),
        Some(blame) if output_shares_row => Err(blame.note),
        _ if fit <= Fit::WithOutput => Ok(parse),
        blame => match other_fits() {
            Some(other) if blame.is_none_or(|blame| !blame.is_sole) => Ok(other),
            _ if fit == Fit::ShortOfRoutes => Ok(parse),
            _ => Err(refusal(scan, &parse)),
        },
    }
}

fn infer_format(scan: &Scan) -> Result<Parse, Note> {
    let tokens = &scan.tokens;
    // One number off a header's length, on a line of its own, is far likelier a slip than a lost break.
    let header_is_miscounted = matches!(tokens.row(0).len(), 3 | 5 | 7);
    let [standard, luogu] = [Format::Standard, Format::Luogu].map(|format| Parse::new(tokens, format));
    let [standard_fit, luogu_fit] =
        [&standard, &luogu].map(|p| p.as_ref().map_or(Fit::None, |p| fit(scan, p)));
    let best = standard_fit.min(luogu_fit);
    if header_is_miscounted && best != Fit::Exact && tokens.row(0).all(|token| tokens.flaw(token).is_none()) {
        return Err(messages::header_length(tokens));
    }
    if best != Fit::None {
        return match standard_fit.cmp(&luogu_fit) {
            std::cmp::Ordering::Less => standard,
            std::cmp::Ordering::Greater => luogu,
            std::cmp::Ordering::Equal => Err(messages::both_formats_fit(tokens)),
        };
    }
    // Where the routes have a line each, the first line was meant to be a whole header too.
    if tokens.row(0).len() < 4 && tokens.row_count() > 2 && tokens.row(tokens.row_count() - 2).len() == 3 {
        return Err(messages::header_length(tokens));
    }
    let further = match (standard, luogu) {
        (Ok(standard), Ok(luogu)) if luogu.end() > standard.end() => luogu,
        (Ok(parse), _) | (Err(_), Ok(parse)) => parse,
        (Err(note), Err(_)) => return Err(note),
    };
    let note = blame::by_numbers(tokens, &further);
    let phrase = say(
        "{0} (The header is not on a line of its own, and neither format fits; this is in {1}.)",
        "{0}（首行没有单独成行，两种格式都不符合；以上按{1}读取。）",
        &[&note.phrase, &messages::format_name(further.header.format)],
    );
    Err(Note { phrase, ..note })
}

/// The error for a reading that cannot be used.
pub fn refusal(scan: &Scan, parse: &Parse) -> Note {
    let tokens = &scan.tokens;
    let by_numbers = blame::by_numbers(tokens, parse);
    let note = match parse.ending {
        Ending::Stopped(_, Misread::BadValue { token, .. }) if tokens.flaw(token).is_some() => by_numbers,
        _ => blame::by_rows(tokens, parse).map_or(by_numbers, |blame| blame.note),
    };
    match scan.skipped {
        Some(span) if note.code == "missing-line" && span.start < note.span.start => {
            messages::skipped_row(tokens.text, span)
        }
        Some(span) if note.code == "ends-early" && parse.records.len() == tokens.row_count() + 1 => {
            messages::skipped_row(tokens.text, span)
        }
        _ => note,
    }
}

fn fit(scan: &Scan, parse: &Parse) -> Fit {
    match parse.ending {
        Ending::Exact => Fit::Exact,
        _ if scan.expected.is_none() && trailing_output(&scan.tokens, parse).is_some() => Fit::WithOutput,
        _ if parse.routes_before_end().is_some() => Fit::ShortOfRoutes,
        _ => Fit::None,
    }
}

/// A single number after a complete input.
fn trailing_output(tokens: &Tokens, parse: &Parse) -> Option<Expected> {
    let is_alone = matches!(parse.ending, Ending::Leftover) && parse.end() + 1 == tokens.len();
    is_alone.then(|| Expected::at(tokens, parse.end()))?
}
