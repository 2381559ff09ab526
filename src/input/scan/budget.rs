//! Stops early on a long text that is clearly not an input, such as a book or a log.
//!
//! Rows with markup or prose take ten times as long to scan as rows of plain digits, so there is a budget for
//! their bytes. It grows with each number that the header calls for. A large input in an HTML table,
//! `<td>1</td><td>3</td><td>5</td>`, therefore stays within it.

use crate::input::grammar::Header;
use crate::input::lex::Tokens;
use crate::input::record::FORMATS;

/// The budget before any number is seen. It is many times the size of a judge's problem page.
const BASE_BYTES: usize = 2 << 20;
const BYTES_PER_NUMBER: usize = 100;
/// The header may come after other numbers, such as a count of tests, a line number or a time of day.
const MAX_NUMBERS_BEFORE_HEADER: usize = 40;
/// The limit on invalid words among the data. One more is allowed on each line, for the `:` in `12: 3 4 7`.
const MAX_FLAWS: usize = 20_000;
const MAX_LINES: usize = 1_010_000;

#[derive(Default)]
pub struct Budget {
    spent_bytes: usize,
    /// The extra budget that the numbers had earned when it was last worked out.
    earned_bytes: usize,
}

impl Budget {
    /// Spends `bytes` of the budget, and returns whether scanning may continue.
    pub fn spend(&mut self, bytes: usize, tokens: &Tokens) -> bool {
        self.spent_bytes += bytes;
        if self.spent_bytes > BASE_BYTES + self.earned_bytes {
            let numbers = (tokens.len() - tokens.flaw_count()).min(max_expected_numbers(tokens));
            self.earned_bytes = numbers * BYTES_PER_NUMBER;
        }
        self.spent_bytes <= BASE_BYTES + self.earned_bytes
            && tokens.flaw_count() <= MAX_FLAWS + tokens.row_count().min(MAX_LINES)
    }
}

/// The largest count of numbers that any possible header near the start calls for. Numbers beyond it add
/// nothing to the budget.
fn max_expected_numbers(tokens: &Tokens) -> usize {
    let starts = 0..tokens.len().min(MAX_NUMBERS_BEFORE_HEADER);
    let headers = starts.flat_map(|start| FORMATS.map(|format| Header::read(tokens, format, start)));
    headers.flatten().map(|header| header.max_numbers()).max().unwrap_or(0)
}
