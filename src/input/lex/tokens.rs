//! Stores the numbers of a text, with their positions and rows.
//!
//! A long text has millions, so each takes only 12 bytes, and the vectors are allocated once. Growing them
//! would leave the old buffers as holes in wasm's memory, which never shrinks.

use super::number::Flaw;
use crate::input::report::Quote;
use crate::input::span::Span;
use crate::model::limits;
use std::ops::Range;

/// The limit on the numbers in a text. An input within the other limits has under 9.7 million, unless an
/// island lists a source twice.
pub const MAX_NUMBERS: usize = 9_750_000;
/// Line breaks after this many rows are not recorded. That is five times the records of the largest input.
const MAX_ROWS: usize = 5_000_000;

const LENGTH_BITS: u32 = 7;
/// This length marks a token that is too long for `LENGTH_BITS`. Its span is in `long_spans`.
const LONG: u32 = (1 << LENGTH_BITS) - 1;
const _: () = assert!(limits::TEXT_BYTES <= 1 << (u32::BITS - LENGTH_BITS));

pub struct Tokens<'t> {
    pub text: &'t str,
    /// A flawed word holds `u64::MAX` here, so only that value needs a look at `flaws`.
    pub values: Vec<u64>,
    /// Each token's byte offset in the high bits, and its length in the low `LENGTH_BITS` bits.
    packed_spans: Vec<u32>,
    /// The spans of the tokens whose length is marked `LONG`.
    long_spans: Vec<Span>,
    flaws: Vec<(u32, Flaw)>,
    /// The index of each row's first token.
    row_starts: Vec<u32>,
    row_is_open: bool,
    max_tokens: usize,
    /// Whether a token was dropped because there were already `max_tokens`.
    pub overflowed: bool,
}

impl<'t> Tokens<'t> {
    /// Creates an empty store that accepts up to `max_tokens` tokens.
    pub fn new(text: &'t str, max_tokens: usize) -> Self {
        /// How many tokens without a digit to reserve room for, such as the `:` in `12: 3 4 7`.
        const MAX_OTHERS: usize = 1_100_000;
        let ends_number = |pair: &&[u8]| pair[0].is_ascii_digit() & !pair[1].is_ascii_digit();
        let numbers = 1 + text.as_bytes().windows(2).filter(ends_number).count();
        let capacity = max_tokens.min(numbers + MAX_OTHERS.min(text.len() / 4));
        Self {
            text,
            values: Vec::with_capacity(capacity),
            packed_spans: Vec::with_capacity(capacity),
            long_spans: Vec::new(),
            flaws: Vec::new(),
            row_starts: Vec::with_capacity(capacity.min(MAX_ROWS)),
            row_is_open: false,
            max_tokens,
            overflowed: false,
        }
    }

    #[inline]
    pub fn push(&mut self, value: u64, span: Span) {
        if self.len() == self.max_tokens {
            self.overflowed = true;
            return;
        }
        if !self.row_is_open && self.row_count() < MAX_ROWS {
            self.row_is_open = true;
            self.row_starts.push(self.len() as u32);
        }
        let length = LONG.min(span.end - span.start);
        if length == LONG {
            self.long_spans.push(span);
        }
        self.values.push(value);
        self.packed_spans.push(span.start << LENGTH_BITS | length);
    }

    pub fn push_flawed(&mut self, flaw: Flaw, span: Span) {
        self.push(u64::MAX, span);
        if !self.overflowed {
            self.flaws.push((self.len() as u32 - 1, flaw));
        }
    }

    pub fn end_row(&mut self) {
        self.row_is_open = false;
    }

    /// Removes the unfinished row, leaving `length` tokens. That row must have no flawed or `LONG` tokens.
    pub fn abandon_row(&mut self, length: usize) {
        if std::mem::take(&mut self.row_is_open) {
            self.row_starts.pop();
        }
        self.values.truncate(length);
        self.packed_spans.truncate(length);
    }

    /// Frees the unused capacity.
    pub fn shrink(&mut self) {
        self.values.shrink_to_fit();
        self.packed_spans.shrink_to_fit();
        self.row_starts.shrink_to_fit();
    }

    pub fn without(&self, is_dropped: impl Fn(usize) -> bool) -> Self {
        let mut kept = Self::new(self.text, self.len());
        for row in 0..self.row_count() {
            for token in self.row(row).filter(|&token| !is_dropped(token)) {
                match self.flaw(token) {
                    Some(flaw) => kept.push_flawed(flaw, self.span(token)),
                    None => kept.push(self.values[token], self.span(token)),
                }
            }
            kept.end_row();
        }
        kept
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    pub fn flaw(&self, token: usize) -> Option<Flaw> {
        if self.values[token] != u64::MAX {
            return None;
        }
        let index = self.flaws.binary_search_by_key(&(token as u32), |&(flawed, _)| flawed).ok()?;
        Some(self.flaws[index].1)
    }

    pub fn flaw_count(&self) -> usize {
        self.flaws.len()
    }

    pub fn first_with(&self, flaw: Flaw) -> Option<usize> {
        self.flaws.iter().find(|&&(_, other)| other == flaw).map(|&(token, _)| token as usize)
    }

    pub fn are_numbers(&self, mut tokens: Range<usize>) -> bool {
        tokens.all(|token| self.flaw(token).is_none())
    }

    pub fn row_count(&self) -> usize {
        self.row_starts.len()
    }

    /// Returns the tokens of `row`. A row past the last gives an empty range at the end.
    #[inline]
    pub fn row(&self, row: usize) -> Range<usize> {
        let start_of = |row: usize| self.row_starts.get(row).map_or(self.len(), |&start| start as usize);
        start_of(row)..start_of(row + 1)
    }

    pub fn row_values(&self, row: usize) -> &[u64] {
        &self.values[self.row(row)]
    }

    pub fn row_of(&self, token: usize) -> usize {
        self.row_starts.partition_point(|&start| start as usize <= token) - 1
    }

    /// Returns the row whose first token is `token`. The end of the tokens counts as the start of one more
    /// row.
    pub fn row_starting_at(&self, token: usize) -> Option<usize> {
        if token == self.len() {
            return Some(self.row_count());
        }
        self.row_starts.binary_search(&(token as u32)).ok()
    }

    pub fn span(&self, token: usize) -> Span {
        let (start, length) = (self.packed_spans[token] >> LENGTH_BITS, self.packed_spans[token] & LONG);
        if length == LONG {
            return self.long_spans[self.long_spans.partition_point(|long| long.start < start)];
        }
        Span { start, end: start + length }
    }

    pub fn span_of(&self, tokens: Range<usize>) -> Span {
        self.span(tokens.start).to(self.span(tokens.end - 1))
    }

    pub fn word(&self, token: usize) -> &'t str {
        self.span(token).of(self.text)
    }

    pub fn quote(&self, tokens: Range<usize>) -> Quote<'t> {
        Quote(self.span_of(tokens).of(self.text))
    }
}
