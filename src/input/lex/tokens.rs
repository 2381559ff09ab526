//! The numbers of a text, with where each stood and which rows they formed.

use super::number::Flaw;
use crate::input::report::Quote;
use crate::input::span::Span;
use std::ops::Range;

pub struct Tokens<'t> {
    pub text: &'t str,
    /// A flawed word holds `u64::MAX` here, so only that value needs a look at `flaws`.
    pub values: Vec<u64>,
    pub spans: Vec<Span>,
    flaws: Vec<(u32, Flaw)>,
    /// The first token of each row that has any.
    row_starts: Vec<u32>,
    row_is_open: bool,
}

impl<'t> Tokens<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, values: vec![], spans: vec![], flaws: vec![], row_starts: vec![], row_is_open: false }
    }

    #[inline]
    pub fn push(&mut self, value: u64, span: Span) {
        if !std::mem::replace(&mut self.row_is_open, true) {
            self.row_starts.push(self.len() as u32);
        }
        self.values.push(value);
        self.spans.push(span);
    }

    pub fn push_flawed(&mut self, flaw: Flaw, span: Span) {
        self.flaws.push((self.len() as u32, flaw));
        self.push(u64::MAX, span);
    }

    pub fn end_row(&mut self) {
        self.row_is_open = false;
    }

    /// Takes back the row in progress, which began when there were `length` tokens and has no flaw.
    pub fn abandon_row(&mut self, length: usize) {
        if std::mem::take(&mut self.row_is_open) {
            self.row_starts.pop();
        }
        self.values.truncate(length);
        self.spans.truncate(length);
    }

    pub fn without(&self, is_dropped: &dyn Fn(usize) -> bool) -> Self {
        let mut kept = Self::new(self.text);
        for row in 0..self.row_count() {
            for token in self.row(row).filter(|&token| !is_dropped(token)) {
                match self.flaw(token) {
                    Some(flaw) => kept.push_flawed(flaw, self.spans[token]),
                    None => kept.push(self.values[token], self.spans[token]),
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
        let place = self.flaws.binary_search_by_key(&(token as u32), |&(flawed, _)| flawed).ok()?;
        Some(self.flaws[place].1)
    }

    pub fn row_count(&self) -> usize {
        self.row_starts.len()
    }

    pub fn row(&self, row: usize) -> Range<usize> {
        self.row_starts[row] as usize..self.row_starts.get(row + 1).map_or(self.len(), |&next| next as usize)
    }

    pub fn row_of(&self, token: usize) -> usize {
        self.row_starts.partition_point(|&start| start as usize <= token) - 1
    }

    /// The row that starts at `token`. The end of the text starts the row past the last.
    pub fn row_starting_at(&self, token: usize) -> Option<usize> {
        if token == self.len() {
            return Some(self.row_count());
        }
        self.row_starts.binary_search(&(token as u32)).ok()
    }

    pub fn span_of(&self, tokens: Range<usize>) -> Span {
        self.spans[tokens.start].to(self.spans[tokens.end - 1])
    }

    pub fn quote(&self, tokens: Range<usize>) -> Quote<'t> {
        Quote(self.span_of(tokens).of(self.text))
    }
}
