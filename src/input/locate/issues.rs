//! Builds the `Issue` for each kind of mistake, with the details that its message needs.

use crate::input::grammar::{Header, Parse, flawed, too_large};
use crate::input::lex::{Flaw, Tokens, all_digits};
use crate::input::record::{Field, Record};
use crate::input::report::{Fault, Fix, Hint, Issue, RoutesGiven};
use crate::input::span::Span;
use crate::model::Format;
use std::ops::Range;

/// Finds a number typed with a space between its thousands, such as `30 000`. It is read as two numbers and
/// shifts all that follows, so any later error would be misleading.
pub fn spaced_digits<'t>(tokens: &Tokens<'t>) -> Option<Issue<'t>> {
    let is_group = |token: &usize| {
        if tokens.values[*token] >= 100 || tokens.word(*token).len() != 3 {
            return false;
        }
        let (before, after) = (tokens.span(token - 1), tokens.span(*token));
        // The span of the flawed word `1,5,30,000` overlaps the tokens after it, so the gap may be empty.
        let gap = Span { start: before.end.min(after.start), end: after.start };
        let [first, gap, group] = [before, gap, after].map(|span| span.of(tokens.text));
        let is_one_space =
            gap.chars().count() == 1 && gap.chars().all(|c| c.is_whitespace() && !c.is_control());
        all_digits(group) && is_one_space && first.len() <= 3 && !first.starts_with('0')
    };
    let group = (1..tokens.len()).find(is_group)?;
    let (span, old) = (tokens.span_of(group - 1..group + 1), tokens.quote(group - 1..group + 1));
    let new = format!("{}{}", tokens.word(group - 1), tokens.word(group));
    Some(Issue::new(Fault::SpaceGroups(old), span).fixed_by(Fix { span, old, new }))
}

pub fn bad_value<'t>(
    tokens: &Tokens<'t>,
    header: &Header,
    token: usize,
    field: Field,
    record: Record,
) -> Issue<'t> {
    if tokens.flaw(token).is_some() {
        return flawed(tokens, token, field, record);
    }
    let (value, max) = (tokens.values[token], *header.allowed(field).end());
    let fault = match field {
        Field::Island if value == 0 => Fault::IslandZero(record),
        Field::Source if value == 0 => Fault::SourceZero(record),
        Field::Island => Fault::NoSuchIsland { island: value, record, islands: max },
        Field::Source => {
            let is_special =
                header.format == Format::Standard && value - max <= header.special_sources as u64;
            Fault::NoSuchSource { source: value, record, sources: max, is_special }
        }
        Field::ExitFlag => Fault::BadExitFlag { flag: value, record },
        _ => return too_large(tokens, token, field, record),
    };
    Issue::new(fault, tokens.span(token))
}

pub fn wrong_count<'t>(tokens: &Tokens<'t>, header: &Header, record: Record, row: Range<usize>) -> Issue<'t> {
    if let Some(token) = row.clone().find(|&token| tokens.flaw(token) == Some(Flaw::NotANumber)) {
        let word = tokens.quote(token..token + 1);
        return Issue::new(Fault::WordAmongNumbers { word, record }, tokens.span(token));
    }
    let (listed, found) = (tokens.values[row.start], row.len() as u64);
    let fault = match record {
        Record::Island(index) => {
            Fault::SourceCount { island: index + 1, listed, follow: found - 1, format: header.format }
        }
        Record::Exits => Fault::ExitCount { listed, follow: found - 1 },
        Record::Route(index) => Fault::RouteLength { route: index + 1, found },
        _ => Fault::LineLength { record, needed: header.length(record, listed), found },
    };
    let issue = Issue::new(fault, tokens.span_of(row.clone()));
    let grouped = row.map(|token| tokens.quote(token..token + 1)).find(|word| word.0.contains([',', '，']));
    issue.with(grouped.map(Hint::CountsAsOneNumber))
}

pub fn missing_row<'t>(tokens: &Tokens<'t>, header: &Header, record: Record, row: Range<usize>) -> Issue<'t> {
    let islands = matches!(record, Record::Island(_) | Record::Exits).then_some(header.islands as u64);
    Issue::new(Fault::MissingLine { record, found: tokens.quote(row.clone()), islands }, tokens.span_of(row))
}

pub fn extra_row<'t>(tokens: &Tokens<'t>, header: &Header, record: Record, row: Range<usize>) -> Issue<'t> {
    let may_be_an_island = matches!(record, Record::Island(_) | Record::Exits | Record::Route(0));
    let islands = may_be_an_island.then_some(header.islands as u64);
    Issue::new(Fault::ExtraLine { record, found: tokens.quote(row.clone()), islands }, tokens.span_of(row))
}

/// `2 4 5` is valid both as two exits and as a route, so a missing or extra line above it shows up only at
/// the end of the text. This hint says so.
fn exits_or_route<'t>(tokens: &Tokens<'t>, parse: &Parse, read_as: Record) -> Option<Hint<'t>> {
    let (_, range) = parse.complete().find(|(record, _)| *record == read_as)?;
    let looks_like_both =
        parse.header.format == Format::Standard && range.len() == 3 && tokens.values[range.start] == 2;
    looks_like_both.then(|| Hint::ExitsOrRoute { line: tokens.quote(range), read_as })
}

pub fn ends_early<'t>(tokens: &Tokens<'t>, parse: &Parse, record: Record) -> Issue<'t> {
    let routes = parse.header.routes;
    let fault = match record {
        Record::Route(complete) => Fault::EndsAmongRoutes(RoutesGiven { promised: routes as u64, complete }),
        _ if parse.end() < tokens.len() => Fault::EndsWithin(record),
        _ => Fault::EndsBefore(record),
    };
    let issue = Issue::new(fault, tokens.span_of(tokens.row(tokens.row_count() - 1)));
    let is_one_short = record == Record::Route(routes.saturating_sub(1)) && parse.end() == tokens.len();
    if is_one_short { issue.with(exits_or_route(tokens, parse, Record::Exits)) } else { issue }
}

/// The warning for an input that ends before its last route but can still be answered.
pub fn routes_dropped<'t>(tokens: &Tokens<'t>, parse: &Parse, complete: usize) -> Issue<'t> {
    let (read_as, range) = parse.complete().last().unwrap_or((Record::Header, 0..1));
    let fault = Fault::RoutesMissing {
        given: RoutesGiven { promised: parse.header.routes as u64, complete },
        last: tokens.quote(range.clone()),
        read_as,
        unfinished: (parse.end() < tokens.len()).then(|| tokens.quote(parse.end()..tokens.len())),
    };
    Issue::new(fault, tokens.span_of(range.start..tokens.len()))
}

pub fn leftover<'t>(tokens: &Tokens<'t>, parse: &Parse) -> Issue<'t> {
    let (start, count) = (parse.end(), tokens.len() - parse.end());
    let rest_of_row = start..tokens.row(tokens.row_of(start)).end;
    let fault = if rest_of_row.len() == 3 {
        Fault::ExtraRoute { routes: parse.header.routes as u64 }
    } else {
        Fault::Leftover { from: tokens.quote(rest_of_row.clone()), count: count as u64 }
    };
    let issue = Issue::new(fault, tokens.span_of(rest_of_row));
    if count == 3 { issue.with(exits_or_route(tokens, parse, Record::Route(0))) } else { issue }
}
