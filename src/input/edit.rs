//! Changes a problem by rewriting its text. Only the records that change are touched, so comments,
//! headings and the format stay as they were.

use super::choose::{Accepted, Interpretation, interpret};
use super::grammar::Parse;
use super::lex::Tokens;
use super::record::{HeaderLayout, Record};
use super::report::InputError;
use super::span::{Span, is_line_end};
use crate::model::Format;

/// Islands and sources are numbered from 1, as in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Cargo {
        source: u64,
        amount: u64,
    },
    /// Sets `w`. In the standard format all islands share one `w`, so it changes for all of them.
    Storage {
        island: u64,
        w: u64,
    },
    ShipmentLimit {
        island: u64,
        d: u64,
    },
    /// Adds the route, or replaces it and its repeats. A cost of `None` removes the route.
    Route {
        ends: [u64; 2],
        cost: Option<u64>,
    },
    Link {
        source: u64,
        island: u64,
        is_listed: bool,
    },
    Exit {
        island: u64,
        is_exit: bool,
    },
    AddIsland,
    /// Removes an island. The islands after it are renumbered.
    RemoveIsland(u64),
}

struct Line {
    record: Record,
    values: Vec<u64>,
    /// The line's place in the old text, and its tokens there. A new line has `None`.
    origin: Option<(Span, std::ops::Range<usize>)>,
}

struct Document {
    format: Format,
    /// A line with no values is left out.
    lines: Vec<Line>,
}

/// Returns the text after `edit`. An edit of an island or a source that does not exist changes nothing.
///
/// # Errors
/// Fails if `text` is not a valid input.
pub fn edit(text: &str, edit: Edit) -> Result<String, InputError> {
    let Accepted { scan, parse } =
        interpret(text).and_then(Interpretation::accept).map_err(|issue| InputError::new(&issue, text))?;
    let tokens = &scan.tokens;
    let lines = parse.complete().map(|(record, range)| Line {
        record,
        values: tokens.values[range.clone()].to_vec(),
        origin: Some((tokens.span_of(range.clone()), range)),
    });
    let mut document = Document { format: parse.header.format, lines: lines.collect() };
    document.apply(edit, parse.header.islands as u64);
    document.recount();
    let spliced = splice(&document, tokens, &parse);
    // If the text has unusual line breaks, adding or removing numbers may change how it is read. In that case
    // the whole text is written out again, with one record on each line.
    let reads_as_meant = interpret(&spliced).and_then(Interpretation::accept).is_ok_and(
        |Accepted { scan: rescan, parse: reparse }| {
            let meant = document.lines.iter().flat_map(|line| &line.values);
            reparse.header.format == document.format
                && reparse.routes_before_end().is_none()
                && meant.eq(&rescan.tokens.values[..reparse.end()])
        },
    );
    let lines = document.lines.iter().filter(|line| !line.values.is_empty());
    Ok(if reads_as_meant { spliced } else { lines.map(|line| words(&line.values) + "\n").collect() })
}

fn words(values: &[u64]) -> String {
    values.iter().map(u64::to_string).collect::<Vec<_>>().join(" ")
}

/// Returns the old text with the numbers of each changed line replaced.
fn splice(document: &Document, tokens: &Tokens, parse: &Parse) -> String {
    let text = tokens.text;
    let (mut rewritten, mut copied) = (String::new(), 0);
    let mut copy_up_to = |end: usize, skip_to: usize, rewritten: &mut String| {
        *rewritten += &text[copied.min(end)..end];
        copied = copied.max(skip_to);
    };
    for Line { values, origin, .. } in &document.lines {
        match origin {
            None if values.is_empty() => {}
            None => rewritten += &format!("\n{}", words(values)),
            Some((span, range)) => {
                let (start, end) = (span.start as usize, span.end as usize);
                let before = text[..start].trim_end_matches([' ', '\t']);
                let after = text[end..].trim_start_matches([' ', '\t']);
                let ends_line = after.is_empty()
                    || after.starts_with(|c| c == '#' || is_line_end(c))
                    || after.starts_with("//");
                let end_with_comment = if ends_line {
                    text[end..].find(is_line_end).map_or(text.len(), |length| end + length)
                } else {
                    end
                };
                let without_break = before.strip_suffix("\r\n").or(before.strip_suffix(is_line_end));
                if values.is_empty()
                    && ends_line
                    && let Some(kept) = without_break
                {
                    copy_up_to(kept.len(), end_with_comment, &mut rewritten);
                    continue;
                }
                if *values != tokens.values[range.clone()] {
                    copy_up_to(start, end, &mut rewritten);
                    rewritten += &words(values);
                }
                copy_up_to(end_with_comment, end_with_comment, &mut rewritten);
            }
        }
    }
    if parse.routes_before_end().is_some() && parse.end() < tokens.len() {
        // The header now counts only the complete routes, so an unfinished last route is removed.
        let unfinished = tokens.span_of(parse.end()..tokens.len());
        copy_up_to(unfinished.start as usize, unfinished.end as usize, &mut rewritten);
    }
    copy_up_to(text.len(), text.len(), &mut rewritten);
    rewritten
}

impl Document {
    fn values(&mut self, record: Record) -> Option<&mut Vec<u64>> {
        self.lines.iter_mut().find(|line| line.record == record).map(|line| &mut line.values)
    }

    fn set(&mut self, record: Record, number: u64, value: u64) {
        let index = usize::try_from(number).ok().and_then(|number| number.checked_sub(1));
        if let Some(slot) = index.and_then(|index| self.values(record)?.get_mut(index)) {
            *slot = value;
        }
    }

    /// Puts a new line after the last one that `follows` accepts.
    fn insert(&mut self, record: Record, values: Vec<u64>, follows: fn(Record) -> bool) {
        let place = self.lines.iter().rposition(|line| follows(line.record)).map_or(0, |last| last + 1);
        self.lines.insert(place, Line { record, values, origin: None });
    }

    /// Adds `member` to, or removes it from, a list that starts with its count, such as the exits `2 4 5`.
    fn list(&mut self, record: Record, member: u64, is_present: bool) {
        let Some(values) = self.values(record) else { return };
        let tail = values.split_off(1 + values[0] as usize);
        let mut members = values.split_off(1);
        if !is_present {
            members.retain(|&other| other != member);
        } else if !members.contains(&member) {
            members.push(member);
        }
        *values = [&[members.len() as u64], &members[..], &tail].concat();
    }

    fn apply(&mut self, edit: Edit, islands: u64) {
        let is_luogu = self.format == Format::Luogu;
        let exists = |island: u64| (1..=islands).contains(&island);
        let island_record = |island: u64| Record::Island(island as usize - 1);
        let listable = self.values(Record::Cargo).map_or(0, |amounts| amounts.len() as u64);
        match edit {
            Edit::Cargo { source, amount } if source > listable => {
                self.set(Record::Special, source - listable, amount)
            }
            Edit::Cargo { source, amount } => self.set(Record::Cargo, source, amount),
            Edit::Storage { island, w } if is_luogu => self.set(Record::Storage, island, w),
            Edit::Storage { w, .. } => self.lines[0].values[HeaderLayout::STORAGE] = w,
            Edit::ShipmentLimit { island, d } if is_luogu => self.set(Record::Limits, island, d),
            Edit::ShipmentLimit { d, .. } => self.lines[0].values[HeaderLayout::SHIPMENT_LIMIT] = d,
            Edit::Route { ends: [a, b], mut cost } if exists(a) && exists(b) => {
                for line in self.lines.iter_mut().filter(|line| matches!(line.record, Record::Route(_))) {
                    if line.values[..2] == [a, b] || line.values[..2] == [b, a] {
                        line.values = cost
                            .take()
                            .map_or_else(Vec::new, |cost| vec![line.values[0], line.values[1], cost]);
                    }
                }
                if let Some(cost) = cost {
                    self.insert(Record::Route(0), vec![a, b, cost], |_| true);
                }
            }
            Edit::Link { source, island, is_listed }
                if exists(island) && (1..=listable).contains(&source) =>
            {
                self.list(island_record(island), source, is_listed);
            }
            Edit::Exit { island, is_exit } if exists(island) && is_luogu => {
                if let Some(flag) = self.values(island_record(island)).and_then(|values| values.last_mut()) {
                    *flag = is_exit.into();
                }
            }
            Edit::Exit { island, is_exit } if exists(island) => self.list(Record::Exits, island, is_exit),
            Edit::AddIsland => self.add_island(),
            Edit::RemoveIsland(island) if exists(island) => self.remove_island(island),
            _ => {}
        }
    }

    /// Adds an island with no sources. In the Luogu format it copies the last island's `w` and `d`.
    fn add_island(&mut self) {
        let is_luogu = self.format == Format::Luogu;
        let before_routes = |record| !matches!(record, Record::Exits | Record::Route(_));
        if is_luogu {
            for record in [Record::Storage, Record::Limits] {
                match self.values(record) {
                    Some(values) => values.push(values[values.len() - 1]),
                    None => self.insert(record, vec![1], before_routes),
                }
            }
        }
        self.insert(Record::Island(0), vec![0; 1 + usize::from(is_luogu)], before_routes);
    }

    fn remove_island(&mut self, island: u64) {
        self.list(Record::Exits, island, false);
        let renumber = |numbers: &mut [u64]| {
            numbers.iter_mut().for_each(|number| *number -= u64::from(*number > island))
        };
        for Line { record, values, .. } in &mut self.lines {
            match *record {
                Record::Storage | Record::Limits => _ = values.remove(island as usize - 1),
                Record::Island(index) if index as u64 + 1 == island => values.clear(),
                Record::Exits => renumber(&mut values[1..]),
                Record::Route(_) if values[..2].contains(&island) => values.clear(),
                Record::Route(_) => renumber(&mut values[..2]),
                _ => {}
            }
        }
    }

    /// Updates the header's counts of islands and routes.
    fn recount(&mut self) {
        let count = |is_kind: fn(Record) -> bool| {
            self.lines.iter().filter(|line| is_kind(line.record) && !line.values.is_empty()).count()
        };
        let (islands, routes) =
            (count(|r| matches!(r, Record::Island(_))), count(|r| matches!(r, Record::Route(_))));
        self.lines[0].values[HeaderLayout::ISLANDS] = islands as u64;
        self.lines[0].values[HeaderLayout::of(self.format).routes] = routes as u64;
    }
}
