//! Gives up on a long text that is plainly no input, well before its end.
//!
//! Untidy rows take ten times as long as plain ones. A valid input pays for them with its numbers, as
//! `<td>1</td><td>3</td><td>5</td>` does. A book, a log or a table of something else does not.

use crate::input::grammar::Header;
use crate::input::lex::Tokens;
use crate::input::record::FORMATS;

/// Untidy text that needs no numbers to pay for it: many times a judge's whole page.
const FREE_BYTES: usize = 2 << 20;
const BYTES_PER_NUMBER: usize = 100;
/// A count of tests, a line's number or a time of day may stand before the header.
const MAX_NUMBERS_BEFORE_HEADER: usize = 40;
/// Words among the data that are no numbers, besides one on each line for the `:` of a numbered one.
const MAX_FLAWS: usize = 20_000;
const MAX_LINES: usize = 1_010_000;

#[derive(Default)]
pub struct Allowance {
    untidy_bytes: usize,
    /// Up to here, the bytes are known to be paid for.
    paid_bytes: usize,
}

impl Allowance {
    /// Counts `bytes` of untidy text, and says whether to read on.
    pub fn spend(&mut self, bytes: usize, tokens: &Tokens) -> bool {
        self.untidy_bytes += bytes;
        if self.untidy_bytes > FREE_BYTES + self.paid_bytes {
            let numbers = (tokens.len() - tokens.flaw_count()).min(most_called_for(tokens));
            self.paid_bytes = numbers * BYTES_PER_NUMBER;
        }
        self.untidy_bytes <= FREE_BYTES + self.paid_bytes
            && tokens.flaw_count() <= MAX_FLAWS + tokens.row_count().min(MAX_LINES)
    }
}

/// The most numbers that a header near the start could call for. Those after them pay for nothing.
fn most_called_for(tokens: &Tokens) -> usize {
    let mut most = 0;
    for start in 0..tokens.len().min(MAX_NUMBERS_BEFORE_HEADER) {
        for format in FORMATS {
            most = most.max(Header::read(tokens, format, start).map_or(0, |header| header.most_numbers()));
        }
    }
    most
}
