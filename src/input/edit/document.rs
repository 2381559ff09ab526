//! An input as a list of records, and what each edit does to them.

use super::change::Edit;
use crate::input::grammar::Parse;
use crate::input::lex::Tokens;
use crate::input::record::{HeaderLayout, Record};
use crate::model::Format;
use std::ops::Range;

/// The `w` and `d` of the first island in the Luogu format, which has no other island to copy them from.
const FIRST_LIMIT: u64 = 10;

pub struct Line {
    pub record: Record,
    pub values: Vec<u64>,
    /// The line's tokens in the old text. A new line has `None`.
    pub origin: Option<Range<usize>>,
}

pub struct Document {
    pub format: Format,
    /// A line with no values is left out of the text.
    pub lines: Vec<Line>,
    islands: u64,
    standard_sources: u64,
    special_sources: u64,
}

impl Document {
    pub fn new(tokens: &Tokens, parse: &Parse) -> Self {
        let lines = parse.complete().map(|(record, range)| Line {
            record,
            values: tokens.values[range.clone()].to_vec(),
            origin: Some(range),
        });
        Self {
            format: parse.header.format,
            lines: lines.collect(),
            islands: parse.header.islands as u64,
            standard_sources: parse.header.standard_sources as u64,
            special_sources: parse.header.special_sources as u64,
        }
    }

    /// Call this only once, since it does not renumber the islands' records.
    pub fn apply(&mut self, edit: Edit) {
        match edit {
            Edit::Cargo { source, amount } if self.has_source(source) => {
                let (amounts, index) = self.amounts_with(source);
                amounts[index] = amount;
            }
            Edit::Storage { island, w } => self.set_limit(Record::Storage, HeaderLayout::STORAGE, island, w),
            Edit::ShipmentLimit { island, d } => {
                self.set_limit(Record::Limits, HeaderLayout::SHIPMENT_LIMIT, island, d)
            }
            Edit::Route { ends, cost } if ends.iter().all(|&end| self.has_island(end)) => {
                self.set_route(ends, cost)
            }
            Edit::Link { source, island, is_listed } => self.set_link(source, island, is_listed),
            Edit::Exit { island, is_exit } if self.has_island(island) => self.set_exit(island, is_exit),
            Edit::AddIsland => self.add_island(),
            Edit::RemoveIsland(island) if self.has_island(island) => self.remove_island(island),
            Edit::AddSource { amount, is_special, island } => self.add_source(amount, is_special, island),
            Edit::RemoveSource(source) if self.has_source(source) => self.remove_source(source),
            _ => {}
        }
        self.write_counts();
    }

    fn is_luogu(&self) -> bool {
        self.format == Format::Luogu
    }

    fn has_island(&self, island: u64) -> bool {
        (1..=self.islands).contains(&island)
    }

    fn has_source(&self, source: u64) -> bool {
        (1..=self.standard_sources + self.special_sources).contains(&source)
    }

    /// How many sources an island may list. They are also the sources whose amounts are on the cargo line.
    fn listable_sources(&self) -> u64 {
        self.standard_sources + if self.is_luogu() { self.special_sources } else { 0 }
    }

    /// The values of `record`. If the text has no such line, an empty one is put where it belongs.
    fn values(&mut self, record: Record) -> &mut Vec<u64> {
        let found = self.lines.iter().position(|line| line.record == record);
        let index = found.unwrap_or_else(|| self.insert(record, Vec::new()));
        &mut self.lines[index].values
    }

    /// Puts a new line after the last of its kind, and returns its index.
    fn insert(&mut self, record: Record, values: Vec<u64>) -> usize {
        let index = self.lines.partition_point(|line| rank(line.record) <= rank(record));
        self.lines.insert(index, Line { record, values, origin: None });
        index
    }

    /// The line that has the amount of `source`, and the index of that amount.
    fn amounts_with(&mut self, source: u64) -> (&mut Vec<u64>, usize) {
        let listable = self.listable_sources();
        let (record, number) =
            if source > listable { (Record::Special, source - listable) } else { (Record::Cargo, source) };
        (self.values(record), number as usize - 1)
    }

    fn set_limit(&mut self, record: Record, header_index: usize, island: Option<u64>, value: u64) {
        match island {
            _ if !self.is_luogu() => self.lines[0].values[header_index] = value,
            None => self.values(record).fill(value),
            Some(island) if self.has_island(island) => self.values(record)[island as usize - 1] = value,
            Some(_) => {}
        }
    }

    fn set_route(&mut self, [a, b]: [u64; 2], mut cost: Option<u64>) {
        for line in self.lines.iter_mut().filter(|line| matches!(line.record, Record::Route(_))) {
            if line.values[..2] == [a, b] || line.values[..2] == [b, a] {
                match cost.take() {
                    Some(cost) => line.values[2] = cost,
                    None => line.values.clear(),
                }
            }
        }
        if let Some(cost) = cost {
            self.insert(Record::Route(0), vec![a, b, cost]);
        }
    }

    fn set_link(&mut self, source: u64, island: u64, is_listed: bool) {
        if self.has_island(island) && (1..=self.listable_sources()).contains(&source) {
            let record = Record::Island(island as usize - 1);
            change_list(self.values(record), |sources| set_member(sources, source, is_listed));
        }
    }

    fn set_exit(&mut self, island: u64, is_exit: bool) {
        if self.is_luogu() {
            let values = self.values(Record::Island(island as usize - 1));
            *values.last_mut().expect("an island's line ends with its flag") = is_exit.into();
        } else {
            change_list(self.values(Record::Exits), |exits| set_member(exits, island, is_exit));
        }
    }

    /// Adds an island with no sources. In the Luogu format it copies the last island's `w` and `d`.
    fn add_island(&mut self) {
        if self.is_luogu() {
            for record in [Record::Storage, Record::Limits] {
                let values = self.values(record);
                values.push(values.last().copied().unwrap_or(FIRST_LIMIT));
            }
        }
        self.insert(Record::Island(self.islands as usize), vec![0; 1 + usize::from(self.is_luogu())]);
        self.islands += 1;
    }

    fn remove_island(&mut self, island: u64) {
        for Line { record, values, .. } in &mut self.lines {
            match *record {
                Record::Storage | Record::Limits => _ = values.remove(island as usize - 1),
                Record::Island(index) if index as u64 + 1 == island => values.clear(),
                Record::Exits => change_list(values, |exits| remove_and_renumber(exits, island)),
                Record::Route(_) if values[..2].contains(&island) => values.clear(),
                Record::Route(_) => values[..2].iter_mut().for_each(|end| *end -= u64::from(*end > island)),
                _ => {}
            }
        }
        self.islands -= 1;
    }

    fn add_source(&mut self, amount: u64, is_special: bool, island: Option<u64>) {
        *(if is_special { &mut self.special_sources } else { &mut self.standard_sources }) += 1;
        let source = self.standard_sources + if is_special { self.special_sources } else { 0 };
        let (amounts, index) = self.amounts_with(source);
        amounts.insert(index, amount);
        self.change_source_lists(|sources| {
            sources.iter_mut().for_each(|other| *other += u64::from(*other >= source))
        });
        if let Some(island) = island {
            self.set_link(source, island, true);
        }
    }

    fn remove_source(&mut self, source: u64) {
        let (amounts, index) = self.amounts_with(source);
        amounts.remove(index);
        self.change_source_lists(|sources| remove_and_renumber(sources, source));
        let is_special = source > self.standard_sources;
        *(if is_special { &mut self.special_sources } else { &mut self.standard_sources }) -= 1;
    }

    fn change_source_lists(&mut self, change: impl Fn(&mut Vec<u64>)) {
        for line in self.lines.iter_mut().filter(|line| matches!(line.record, Record::Island(_))) {
            change_list(&mut line.values, &change);
        }
    }

    fn write_counts(&mut self) {
        let is_route = |line: &&Line| matches!(line.record, Record::Route(_)) && !line.values.is_empty();
        let routes = self.lines.iter().filter(is_route).count() as u64;
        let (layout, header) = (HeaderLayout::of(self.format), &mut self.lines[0].values);
        header[HeaderLayout::STANDARD_SOURCES] = self.standard_sources;
        header[HeaderLayout::ISLANDS] = self.islands;
        header[layout.special_sources] = self.special_sources;
        header[layout.routes] = routes;
    }
}

/// The order of the kinds of record in a text of either format.
fn rank(record: Record) -> u8 {
    match record {
        Record::Header => 0,
        Record::Cargo => 1,
        Record::Special => 2,
        Record::Storage => 3,
        Record::Limits => 4,
        Record::Island(_) => 5,
        Record::Exits => 6,
        Record::Route(_) => 7,
    }
}

/// Changes the members of a list that starts with its count, such as the exits `2 4 5`. What follows the list stays.
fn change_list(values: &mut Vec<u64>, change: impl FnOnce(&mut Vec<u64>)) {
    let rest = values.split_off(1 + values[0] as usize);
    let mut members = values.split_off(1);
    change(&mut members);
    *values = [&[members.len() as u64], &members[..], &rest].concat();
}

fn set_member(members: &mut Vec<u64>, member: u64, is_present: bool) {
    if !is_present {
        members.retain(|&other| other != member);
    } else if !members.contains(&member) {
        members.push(member);
    }
}

fn remove_and_renumber(members: &mut Vec<u64>, removed: u64) {
    members.retain(|&member| member != removed);
    members.iter_mut().for_each(|member| *member -= u64::from(*member > removed));
}
