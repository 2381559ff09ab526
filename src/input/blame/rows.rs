//! Finds the line where a mistake was made, which is often well before the place where reading failed.
//!
//! Records are matched to rows until one does not fit. Each explanation of that (a wrong row, a
//! missing row, an extra row, a harmless change of line breaks) predicts which record the following
//! rows hold. The one that leaves the fewest of them misfitting wins.

use super::facts;
use crate::input::grammar::{Misread, Parse};
use crate::input::lex::Tokens;
use crate::input::record::Record;
use crate::input::report::{Fault, Fix, Note};
use crate::input::span::{Span, count_line_ends};

/// How many rows ahead an explanation is tested on.
const LOOKAHEAD: usize = 60;
/// This many records that each fill a row show that the author keeps one to a line.
const HABIT: usize = 4;
/// After so many harmless breaks the rows say little, and the search would no longer be quick.
const MAX_REFLOWS: usize = 200;

pub struct Blame<'t> {
    pub note: Note<'t>,
    /// All that follows the mistake fits perfectly.
    pub is_sole: bool,
    /// It is the sole mistake, and it is a row with the wrong count of numbers.
    pub is_sole_miscount: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum RowIs {
    Wrong,
    Missing,
    Extra,
}

/// The place of a record and the row that should hold it.
#[derive(Clone, Copy)]
struct Cursor {
    place: usize,
    row: usize,
}

struct Aligner<'a, 't> {
    tokens: &'a Tokens<'t>,
    parse: &'a Parse,
}

/// The mistake that the rows point to, if they follow the records well enough to tell.
pub fn by_rows<'t>(tokens: &Tokens<'t>, parse: &Parse) -> Option<Blame<'t>> {
    let aligner = Aligner { tokens, parse };
    if parse.stopped_at_flaw(tokens) || !aligner.fits(Cursor { place: 0, row: 0 }) {
        return None;
    }
    let (mut at, mut tidy, mut reflows) = (Cursor { place: 0, row: 0 }, 0, 0);
    while at.row < tokens.row_count() && reflows < MAX_REFLOWS {
        let record = parse.records.get(at.place)?;
        if aligner.fits(at) {
            at = Cursor { place: at.place + 1, row: at.row + 1 };
            tidy += 1;
            continue;
        }
        if record == Record::Storage && aligner.has_other_island_count(at.row) {
            return Some(aligner.blame(record, at.row, RowIs::Wrong, 1));
        }
        let (misfits, mistake) = aligner.likeliest_mistake(at);
        let records_left = (parse.records.len() - at.place).min(LOOKAHEAD);
        // Rows are evidence if most of them fit after the mistake, or if all of them did before it.
        let rows_are_telling = misfits * 3 <= records_left || (tidy >= HABIT && reflows == 0);
        match aligner.reflow(at) {
            Some(next) if !rows_are_telling || aligner.misfits(next) <= misfits => at = next,
            _ if rows_are_telling && tidy > reflows => {
                return Some(aligner.blame(record, at.row, mistake, misfits));
            }
            _ => return None,
        }
        reflows += 1;
    }
    None
}

impl<'t> Aligner<'_, 't> {
    fn fits(&self, Cursor { place, row }: Cursor) -> bool {
        self.parse
            .records
            .get(place)
            .is_some_and(|record| self.parse.header.is_on_row(self.tokens, record, row))
    }

    /// How badly the rest fits if each row from here holds one record.
    fn misfits(&self, from: Cursor) -> usize {
        let records = self.parse.records.len() - from.place;
        let mut rows = self.tokens.row_count() - from.row;
        let ends_with_output = rows == records + 1 && self.tokens.row(self.tokens.row_count() - 1).len() == 1;
        rows -= usize::from(ends_with_output);
        let pairs = (0..records.min(rows).min(LOOKAHEAD))
            .map(|ahead| Cursor { place: from.place + ahead, row: from.row + ahead });
        pairs.filter(|&pair| !self.fits(pair)).count() + records.abs_diff(rows)
    }

    fn likeliest_mistake(&self, Cursor { place, row }: Cursor) -> (usize, RowIs) {
        let wrong = (self.misfits(Cursor { place: place + 1, row: row + 1 }), RowIs::Wrong);
        let missing = (self.misfits(Cursor { place: place + 1, row }), RowIs::Missing);
        let extra = (self.misfits(Cursor { place, row: row + 1 }), RowIs::Extra);
        [missing, extra].into_iter().fold(wrong, |best, other| if other.0 < best.0 { other } else { best })
    }

    /// Reads on across line breaks until a record and a row start together again.
    fn reflow(&self, from: Cursor) -> Option<Cursor> {
        let (mut place, mut token) = (from.place, self.tokens.row(from.row).start);
        loop {
            token = self.parse.header.read_record(self.tokens, self.parse.records.get(place)?, token).ok()?;
            place += 1;
            if let Some(row) = self.tokens.row_starting_at(token) {
                // `1 1 1 2` joins two records and `1 3⏎5` splits one, which is harmless. `2 1⏎1 2 0` does
                // both at once, as a count that is one too high would.
                let is_harmless = place == from.place + 1 || row == from.row + 1 || self.is_wrapped();
                return is_harmless.then_some(Cursor { place, row });
            }
        }
    }

    /// `4 4 4⏎2 1 1` under a header with 4 islands: the lines of `w` and `d` agree, so the header is wrong.
    fn has_other_island_count(&self, row: usize) -> bool {
        let length = self.tokens.row(row).len();
        let could_be_wrapped = 2 * length <= self.parse.header.islands || self.is_wrapped();
        !could_be_wrapped
            && length != self.parse.header.islands
            && row + 1 < self.tokens.row_count()
            && self.tokens.row(row + 1).len() == length
    }

    /// The one blank line among the islands' rows before `row`, where a 0 was probably meant.
    fn lone_blank_line(&self, row: usize) -> Option<Span> {
        let first_island = (0..)
            .position(|place| matches!(self.parse.records.get(place), None | Some(Record::Island(_))))?;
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

    /// Far more or fewer rows than records, as with one number a line: the breaks say nothing.
    fn is_wrapped(&self) -> bool {
        self.tokens.row_count().abs_diff(self.parse.records.len()) > 2
    }

    fn blame(&self, record: Record, row: usize, mistake: RowIs, misfits: usize) -> Blame<'t> {
        let (tokens, header, range) = (self.tokens, &self.parse.header, self.tokens.row(row));
        let is_last_row = row + 1 == tokens.row_count();
        let miscounted = mistake == RowIs::Wrong && !header.has_shape(tokens, record, &range);
        let note = match (mistake, header.read_record(tokens, record, range.start)) {
            (RowIs::Missing, _) => match self.lone_blank_line(row) {
                Some(blank) => Note::new(Fault::BlankLine, blank).fixed_by(Fix::insertion(blank, "0")),
                None => facts::missing_row(tokens, header, record, range.clone()),
            },
            (RowIs::Extra, _) => facts::extra_row(tokens, header, record, range.clone()),
            (_, Err(Misread::BadValue { token, field })) if !miscounted => {
                facts::bad_value(tokens, header, token, field, record)
            }
            _ => facts::wrong_count(tokens, header, record, range.clone()),
        };
        // A last line of `1 5` is an input that ends early, which has a rule of its own.
        let is_cut_off = is_last_row && matches!(record, Record::Route(_)) && range.len() < 3;
        Blame { note, is_sole: misfits == 0, is_sole_miscount: miscounted && misfits == 0 && !is_cut_off }
    }
}
