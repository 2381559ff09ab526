//! Finds the line of a mistake by aligning rows with records. It is often well before the point where parsing
//! failed.
//!
//! Rows are matched to records until one does not fit. That row may be wrong or extra, a row may be missing
//! before it, or the line breaks may have moved harmlessly. Each explanation predicts which records the
//! following rows hold, and the one with the fewest mismatches is chosen.

use super::issues;
use crate::input::grammar::{Parse, RecordError};
use crate::input::lex::Tokens;
use crate::input::record::Record;
use crate::input::report::{Fault, Fix, Issue};
use crate::input::span::{Span, count_line_ends};

/// How many rows ahead an explanation is tested on.
const LOOKAHEAD: usize = 60;
/// If this many records in a row each have their own line, the whole text is assumed to be written that way.
const MIN_MATCHED_ROWS: usize = 4;
/// The search gives up after this many moved line breaks. Rows are poor evidence by then, and it would be
/// slow.
const MAX_REFLOWS: usize = 200;

pub struct RowMismatch<'t> {
    pub issue: Issue<'t>,
    /// Every row after the mistake matches its record.
    pub is_only_mistake: bool,
    /// This is the only mistake, and it is a row with too many or too few numbers.
    pub is_only_a_wrong_count: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum RowMistake {
    Wrong,
    Missing,
    Extra,
}

/// The index of a record, and the row that should hold it.
#[derive(Clone, Copy)]
struct Cursor {
    index: usize,
    row: usize,
}

struct Aligner<'a, 't> {
    tokens: &'a Tokens<'t>,
    parse: &'a Parse,
}

/// Returns the first mistake, or `None` if the rows match the records too poorly to locate it.
pub fn by_rows<'t>(tokens: &Tokens<'t>, parse: &Parse) -> Option<RowMismatch<'t>> {
    let aligner = Aligner { tokens, parse };
    if parse.stopped_at_flaw(tokens) || !aligner.fits(Cursor { index: 0, row: 0 }) {
        return None;
    }
    let (mut at, mut matched_rows, mut reflows) = (Cursor { index: 0, row: 0 }, 0, 0);
    while at.row < tokens.row_count() && reflows < MAX_REFLOWS {
        let record = parse.records.get(at.index)?;
        if aligner.fits(at) {
            at = Cursor { index: at.index + 1, row: at.row + 1 };
            matched_rows += 1;
            continue;
        }
        if record == Record::Storage && aligner.has_other_island_count(at.row) {
            return Some(aligner.describe(record, at.row, RowMistake::Wrong, 1));
        }
        let (mismatches, mistake) = aligner.likeliest_mistake(at);
        let records_left = (parse.records.len() - at.index).min(LOOKAHEAD);
        // The rows are trusted if most of those after the mistake match, or if all of those before it did.
        let trusts_rows =
            mismatches * 3 <= records_left || (matched_rows >= MIN_MATCHED_ROWS && reflows == 0);
        match aligner.reflow(at) {
            Some(next) if !trusts_rows || aligner.mismatches(next) <= mismatches => at = next,
            _ if trusts_rows && matched_rows > reflows => {
                return Some(aligner.describe(record, at.row, mistake, mismatches));
            }
            _ => return None,
        }
        reflows += 1;
    }
    None
}

impl<'t> Aligner<'_, 't> {
    fn fits(&self, Cursor { index, row }: Cursor) -> bool {
        self.parse
            .records
            .get(index)
            .is_some_and(|record| self.parse.header.is_on_row(self.tokens, record, row))
    }

    /// Counts the mismatches from `from` onwards, assuming that each row holds one record.
    fn mismatches(&self, from: Cursor) -> usize {
        let records = self.parse.records.len() - from.index;
        let mut rows = self.tokens.row_count() - from.row;
        let ends_with_output = rows == records + 1 && self.tokens.row(self.tokens.row_count() - 1).len() == 1;
        rows -= usize::from(ends_with_output);
        let pairs = (0..records.min(rows).min(LOOKAHEAD))
            .map(|ahead| Cursor { index: from.index + ahead, row: from.row + ahead });
        pairs.filter(|&pair| !self.fits(pair)).count() + records.abs_diff(rows)
    }

    fn likeliest_mistake(&self, Cursor { index, row }: Cursor) -> (usize, RowMistake) {
        let wrong = (self.mismatches(Cursor { index: index + 1, row: row + 1 }), RowMistake::Wrong);
        let missing = (self.mismatches(Cursor { index: index + 1, row }), RowMistake::Missing);
        let extra = (self.mismatches(Cursor { index, row: row + 1 }), RowMistake::Extra);
        [wrong, missing, extra].into_iter().min_by_key(|&(mismatches, _)| mismatches).unwrap_or(wrong)
    }

    /// Reads records across line breaks until a record starts at the start of a row again. Returns that
    /// position if the moved breaks look harmless.
    fn reflow(&self, from: Cursor) -> Option<Cursor> {
        let (mut index, mut token) = (from.index, self.tokens.row(from.row).start);
        loop {
            token = self.parse.header.read_record(self.tokens, self.parse.records.get(index)?, token).ok()?;
            index += 1;
            if let Some(row) = self.tokens.row_starting_at(token) {
                // Joining two records (`1 1 1 2`) or splitting one (`1 3⏎5`) is harmless. Doing both at once
                // (`2 1⏎1 2 0`) suggests a count that is one too high.
                let is_harmless = index == from.index + 1 || row == from.row + 1 || self.is_wrapped();
                return is_harmless.then_some(Cursor { index, row });
            }
        }
    }

    /// Whether the Luogu lines of `w` and `d` agree with each other but not with the header. For example,
    /// `4 4 4⏎2 1 1` under a header with 4 islands suggests that the header is wrong.
    fn has_other_island_count(&self, row: usize) -> bool {
        let length = self.tokens.row(row).len();
        let could_be_wrapped = 2 * length <= self.parse.header.islands || self.is_wrapped();
        !could_be_wrapped
            && length != self.parse.header.islands
            && row + 1 < self.tokens.row_count()
            && self.tokens.row(row + 1).len() == length
    }

    /// If there is exactly one blank line among the islands before `row`, returns it. The user probably left
    /// it blank for an island with no sources, where a `0` is needed.
    fn lone_blank_line(&self, row: usize) -> Option<Span> {
        let first_island = (0..)
            .position(|index| matches!(self.parse.records.get(index), None | Some(Record::Island(_))))?;
        let mut blanks = (first_island + 1..=row).filter_map(|row| {
            let start = self.tokens.row(row).start;
            let gap = Span {
                start: self.tokens.span(start - 1).end.min(self.tokens.span(start).start),
                end: self.tokens.span(start).start,
            };
            let text = gap.of(self.tokens.text);
            let blank = gap.start as usize + text.find('\n')? + 1;
            (count_line_ends(text) == 2 && text.trim().is_empty()).then(|| Span::new(blank, blank))
        });
        let (first, second) = (blanks.next(), blanks.next());
        if second.is_none() { first } else { None }
    }

    /// Whether the counts of rows and records differ so much, as with one number on each line, that line
    /// breaks are no evidence.
    fn is_wrapped(&self) -> bool {
        self.tokens.row_count().abs_diff(self.parse.records.len()) > 2
    }

    fn describe(
        &self,
        record: Record,
        row: usize,
        mistake: RowMistake,
        mismatches: usize,
    ) -> RowMismatch<'t> {
        let (tokens, header, range) = (self.tokens, &self.parse.header, self.tokens.row(row));
        let is_last_row = row + 1 == tokens.row_count();
        let miscounted = mistake == RowMistake::Wrong && !header.has_shape(tokens, record, &range);
        let issue = match (mistake, header.read_record(tokens, record, range.start)) {
            (RowMistake::Missing, _) => match self.lone_blank_line(row) {
                Some(blank) => Issue::new(Fault::BlankLine, blank).fixed_by(Fix::insertion(blank, "0")),
                None => issues::missing_row(tokens, header, record, range.clone()),
            },
            (RowMistake::Extra, _) => issues::extra_row(tokens, header, record, range.clone()),
            (_, Err(RecordError::BadValue { token, field })) if !miscounted => {
                issues::bad_value(tokens, header, token, field, record)
            }
            _ => issues::wrong_count(tokens, header, record, range.clone()),
        };
        // A last line such as `1 5` means that the input ends early, which `accept_short_of_routes` handles.
        let is_cut_off = is_last_row && matches!(record, Record::Route(_)) && range.len() < 3;
        RowMismatch {
            issue,
            is_only_mistake: mismatches == 0,
            is_only_a_wrong_count: miscounted && mismatches == 0 && !is_cut_off,
        }
    }
}
