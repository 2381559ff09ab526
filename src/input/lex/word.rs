//! Collects characters into a word, and classifies it.

use super::ascii::{trim_end, trim_start};
use super::labels::{Label, label};
use super::number::{self, Flaw};
use crate::input::span::Span;

/// Only this many bytes of a word are kept. No valid number or label is longer.
const MAX_WORD_BYTES: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number(u64),
    /// The word looks like a number but is not a valid one, such as `3O` or `-5`.
    Flawed(Flaw),
    Label(Label),
    Colon,
    /// A horizontal rule or other bare punctuation, such as `---`.
    Rule,
    /// An ellipsis, `...` or `…`.
    Ellipsis,
    /// A shell prompt, such as `u@pc:~$`.
    Prompt,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub kind: Kind,
    pub span: Span,
    /// Only a comma stands between this word and the one before.
    pub after_comma: bool,
    /// A quote mark stands between this word and the one before.
    pub after_quote: bool,
    /// The word's length if it consists only of digits, and otherwise 0.
    pub digits: u8,
    pub leading_zero: bool,
    pub point_may_group: bool,
    pub is_minus_one: bool,
}

impl Word {
    pub fn new(kind: Kind, span: Span) -> Self {
        Self {
            kind,
            span,
            after_comma: false,
            after_quote: false,
            digits: 0,
            leading_zero: false,
            point_may_group: false,
            is_minus_one: false,
        }
    }

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
    }
}

/// Collects the characters of the current word.
#[derive(Default)]
pub struct WordBuilder {
    pub letters: String,
    pub after_comma: bool,
    pub after_quote: bool,
    span: Span,
    /// The letters so far are known not to be a label, so they need not be looked up again at each digit.
    unlabelled: bool,
}

impl WordBuilder {
    pub fn last(&self) -> Option<char> {
        self.letters.chars().next_back()
    }

    pub fn push(&mut self, c: char, span: Span, words: &mut Vec<Word>) {
        // Copying a web page can join a button's label to a number, as in `Copy2 5 5` or `30复制`. These are
        // split into two words.
        if let Some(last) = self.last() {
            let label_ends = c.is_ascii_digit() && !last.is_ascii_digit() && !self.unlabelled;
            if label_ends {
                self.unlabelled = label(&self.letters).is_none();
            }
            let label_starts = last.is_ascii_digit() && (c > '\u{2e80}' || c == 'C');
            if (label_ends && !self.unlabelled) || label_starts {
                self.finish(words);
            }
        }
        self.span = if self.letters.is_empty() { span } else { self.span.to(span) };
        if self.letters.len() < MAX_WORD_BYTES {
            self.letters.push(c);
        }
    }

    pub fn finish(&mut self, words: &mut Vec<Word>) {
        if self.letters.is_empty() {
            return;
        }
        // Strip the markup from Markdown's `**5**` and TeX's `$5$`.
        let bare = trim_end(trim_start(&self.letters, b"*$"), b"*$");
        let is_digits = number::all_digits(bare);
        let kind = match number::parse(bare) {
            Ok(_) if self.letters.len() >= MAX_WORD_BYTES => Kind::Flawed(Flaw::NotANumber),
            Ok(value) => Kind::Number(value),
            Err(Flaw::NotANumber) if !resembles_number(bare) => match label(bare) {
                Some(label) => Kind::Label(label),
                None if trim_start(bare, b"-=_~+/").is_empty() => Kind::Rule,
                None => Kind::Other,
            },
            Err(flaw) => Kind::Flawed(flaw),
        };
        // `cat -A` ends each line with a `$`.
        if self.letters != "$" {
            words.push(Word {
                after_comma: self.after_comma,
                after_quote: self.after_quote,
                digits: if is_digits { bare.len().min(255) as u8 } else { 0 },
                leading_zero: bare.len() > 1 && bare.starts_with('0'),
                point_may_group: !is_digits && number::point_may_group(bare),
                is_minus_one: bare == "-1",
                ..Word::new(kind, self.span)
            });
        }
        self.letters.clear();
        (self.after_comma, self.after_quote, self.unlabelled) = (false, false, false);
    }
}

/// Whether `word` is a mistyped number, such as `3O` or a lone `O`, which must not be skipped as prose.
fn resembles_number(word: &str) -> bool {
    let unsigned = trim_start(word, b"+-.");
    matches!(unsigned.as_bytes(), [b'0'..=b'9' | b'#', ..])
        || (!word.is_empty() && trim_start(word, b"0123456789Ool").is_empty())
}
