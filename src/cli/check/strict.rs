//! Validates a file against the judge's exact format. The usual parser is far more tolerant.

use sealift::limits;
use std::collections::BTreeSet;
use std::fmt;
use std::ops::RangeInclusive;

/// The first departure from the format.
pub struct Flaw {
    /// The line number, from 1.
    pub line: usize,
    /// What that line should hold.
    record: String,
    kind: FlawKind,
}

enum FlawKind {
    /// A byte that is neither a digit nor a space.
    Byte(u8),
    /// A space at either end, or two in a row.
    StraySpace,
    LeadingZero,
    NoLineEnd,
    /// The first line has neither 4 numbers nor 6.
    Header(usize),
    Count {
        expected: u64,
        found: usize,
    },
    Past64Bits,
    Outside(u64, RangeInclusive<u64>),
    Repeated(u64),
    EndsEarly,
    GoesOn,
}

/// The header's `n` and `e`.
#[derive(Clone, Copy)]
pub struct Counts {
    pub sources: u64,
    pub routes: u64,
}

/// Accepts only digits and single spaces, one record on each line, with a line feed after each.
pub fn check(bytes: &[u8]) -> Result<Counts, Flaw> {
    let mut lines = Lines { rest: bytes, number: 0, record: String::new() };
    lines.input().map_err(|kind| Flaw { line: lines.number, record: lines.record, kind })
}

struct Lines<'t> {
    rest: &'t [u8],
    /// The number and the name of the line last read.
    number: usize,
    record: String,
}

impl Lines<'_> {
    fn input(&mut self) -> Result<Counts, FlawKind> {
        let (sources, islands, routes) = match self.next("the header")?[..] {
            [n, m, e, _, _, x] => self.standard(n, m, x).map(|()| (n, m, e))?,
            [n, m, x, e] => self.luogu(n.saturating_add(x), m).map(|()| (n, m, e))?,
            ref header => return Err(FlawKind::Header(header.len())),
        };
        for route in 1..=routes {
            let numbers = self.exactly(&format!("route {route}"), 3, limits::COST)?;
            all_within(&numbers[..2], 1..=islands)?;
        }
        if self.rest.is_empty() {
            return Ok(Counts { sources, routes });
        }
        (self.number, self.record) = (self.number + 1, "after the routes".into());
        Err(FlawKind::GoesOn)
    }

    fn standard(&mut self, sources: u64, islands: u64, special: u64) -> Result<(), FlawKind> {
        self.exactly("the cargo", sources, limits::CARGO)?;
        if special > 0 || self.rest.starts_with(b"\n") {
            self.exactly("the special cargo", special, limits::CARGO)?;
        }
        for island in 1..=islands {
            list(&self.next(&format!("island {island}"))?, 0, sources)?;
        }
        list(&self.next("the exits")?, 0, islands)
    }

    fn luogu(&mut self, sources: u64, islands: u64) -> Result<(), FlawKind> {
        self.exactly("the cargo", sources, limits::CARGO)?;
        self.exactly("each w", islands, u64::MAX)?;
        self.exactly("each d", islands, u64::MAX)?;
        for island in 1..=islands {
            let numbers = self.next(&format!("island {island}"))?;
            list(&numbers, 1, sources)?;
            all_within(&numbers[numbers.len() - 1..], 0..=1)?;
        }
        Ok(())
    }

    fn exactly(&mut self, record: &str, expected: u64, largest: u64) -> Result<Vec<u64>, FlawKind> {
        let numbers = self.next(record)?;
        if numbers.len() as u64 != expected {
            return Err(FlawKind::Count { expected, found: numbers.len() });
        }
        all_within(&numbers, 0..=largest).map(|()| numbers)
    }

    fn next(&mut self, record: &str) -> Result<Vec<u64>, FlawKind> {
        self.number += 1;
        record.clone_into(&mut self.record);
        if self.rest.is_empty() {
            return Err(FlawKind::EndsEarly);
        }
        let length = self.rest.iter().take_while(|&&byte| byte.is_ascii_digit() || byte == b' ').count();
        let line = &self.rest[..length];
        self.rest = match &self.rest[length..] {
            [b'\n', rest @ ..] => rest,
            [odd, ..] => return Err(FlawKind::Byte(*odd)),
            [] => return Err(FlawKind::NoLineEnd),
        };
        if line.is_empty() { Ok(Vec::new()) } else { line.split(|&byte| byte == b' ').map(number).collect() }
    }
}

fn number(digits: &[u8]) -> Result<u64, FlawKind> {
    match digits {
        [] => Err(FlawKind::StraySpace),
        [b'0', _, ..] => Err(FlawKind::LeadingZero),
        _ => String::from_utf8_lossy(digits).parse().map_err(|_| FlawKind::Past64Bits),
    }
}

/// Validates a line that holds a count, that many distinct numbers from 1 to `among`, and then `trailing`
/// other numbers.
fn list(line: &[u64], trailing: usize, among: u64) -> Result<(), FlawKind> {
    let expected = line.first().unwrap_or(&0).saturating_add(1 + trailing as u64);
    if line.len() as u64 != expected {
        return Err(FlawKind::Count { expected, found: line.len() });
    }
    let (members, mut seen) = (&line[1..line.len() - trailing], BTreeSet::new());
    all_within(members, 1..=among)?;
    members
        .iter()
        .find(|&member| !seen.insert(member))
        .map_or(Ok(()), |&member| Err(FlawKind::Repeated(member)))
}

fn all_within(numbers: &[u64], range: RangeInclusive<u64>) -> Result<(), FlawKind> {
    let outside = numbers.iter().find(|number| !range.contains(number));
    outside.map_or(Ok(()), |&number| Err(FlawKind::Outside(number, range)))
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "line {} ({}): ", self.line, self.record)?;
        match &self.kind {
            FlawKind::Byte(b'\r') => write!(f, "a carriage return; a line ends in a line feed alone"),
            FlawKind::Byte(byte @ ..0x80) => {
                write!(f, "{:?} is neither a digit nor a space", char::from(*byte))
            }
            FlawKind::Byte(_) => write!(f, "a byte-order mark, or another character that is not ASCII"),
            FlawKind::StraySpace => {
                write!(f, "a stray space; one stands between numbers, and none elsewhere")
            }
            FlawKind::LeadingZero => write!(f, "a number starts with 0"),
            FlawKind::NoLineEnd => write!(f, "the file ends without a line feed"),
            FlawKind::Header(found) => {
                write!(f, "it needs 6 numbers, or 4 in the Luogu format, but has {found}")
            }
            FlawKind::Count { expected: 1, found } => write!(f, "it needs 1 number, but has {found}"),
            FlawKind::Count { expected, found } => write!(f, "it needs {expected} numbers, but has {found}"),
            FlawKind::Past64Bits => write!(f, "a number does not fit in 64 bits"),
            FlawKind::Outside(number, range) => {
                write!(f, "{number} is not from {} to {}", range.start(), range.end())
            }
            FlawKind::Repeated(number) => write!(f, "{number} is listed twice"),
            FlawKind::EndsEarly => write!(f, "the file ends before this line"),
            FlawKind::GoesOn => write!(f, "the file should end before this line"),
        }
    }
}
