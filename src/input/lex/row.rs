//! Splits one row of arbitrary text into words, and drops its comment.

use super::glyphs::{Glyph, glyph_at};
use super::prompt::prompt_length;
use super::word::{Kind, Word, WordBuilder};
use crate::input::span::Span;

/// A row longer than this is read in pieces, so that a text on a single line needs no extra memory.
const PIECE_BYTES: usize = 1 << 17;

/// A spreadsheet shows these in place of a number, so their `#` does not start a comment.
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NUM!", "#NAME?"];

const DOTS: [&str; 3] = ["...", ". . .", "。。。"];

/// Reads rows one after another.
pub struct RowReader<'t> {
    text: &'t str,
    /// The byte that is read next.
    pub at: usize,
    pub words: Vec<Word>,
    /// The last read stopped short of its row's end.
    pub is_mid_row: bool,
    builder: WordBuilder,
    /// This is true while the row has had only numbers and gaps, since only then can a shell prompt follow.
    may_meet_prompt: bool,
    /// The row started with `##`.
    is_marked_as_heading: bool,
    /// A comment ends with its row: at a line end, a `<br>` or a `\n`.
    is_in_comment: bool,
}

impl<'t> RowReader<'t> {
    pub fn new(text: &'t str, at: usize) -> Self {
        Self {
            text,
            at,
            words: Vec::new(),
            is_mid_row: false,
            builder: WordBuilder::default(),
            may_meet_prompt: true,
            is_marked_as_heading: false,
            is_in_comment: false,
        }
    }

    /// Reads the next row, or the next piece of a very long one, into `words`.
    pub fn read(&mut self) {
        self.words.clear();
        if !std::mem::take(&mut self.is_mid_row) {
            (self.may_meet_prompt, self.is_marked_as_heading, self.is_in_comment) = (true, false, false);
            (self.builder.after_comma, self.builder.after_quote) = (false, false);
        }
        let start = self.at;
        while let Some((glyph, next)) = glyph_at(self.text, self.at) {
            // If possible, the piece ends after a gap, so that `30,000` is not cut in two.
            let is_after_gap = self.builder.letters.is_empty() && !self.builder.after_comma;
            if self.at - start >= if is_after_gap { PIECE_BYTES } else { 2 * PIECE_BYTES } {
                self.is_mid_row = true;
                break;
            }
            let span = Span::new(self.at, next);
            self.at = next;
            match glyph {
                Glyph::Break => break,
                _ if self.is_in_comment => {}
                Glyph::HtmlComment => self.skip_html_comment(span),
                Glyph::Invisible => {}
                Glyph::Char(c @ '0'..='9') => self.builder.push(c, span, &mut self.words),
                Glyph::Char(c) => self.letter(c, span),
                Glyph::Gap | Glyph::Comma | Glyph::Colon | Glyph::Quote => self.end_word(glyph, span),
            }
        }
        if !self.is_mid_row {
            self.builder.finish(&mut self.words);
        }
        if self.is_marked_as_heading && !is_heading(&self.words) {
            self.words.clear();
        }
    }

    fn end_word(&mut self, glyph: Glyph, span: Span) {
        let follows_word = !self.builder.letters.is_empty();
        self.builder.finish(&mut self.words);
        self.builder.after_comma = glyph == Glyph::Comma && follows_word;
        self.builder.after_quote |= glyph == Glyph::Quote;
        if glyph == Glyph::Colon && self.words.last().is_none_or(|word| word.kind != Kind::Colon) {
            self.words.push(Word::new(Kind::Colon, span));
        }
    }

    fn skip_html_comment(&mut self, start: Span) {
        self.end_word(Glyph::Gap, start);
        let length = self.text[self.at..].find("-->");
        self.at = length.map_or(self.text.len(), |length| self.at + length + 3);
    }

    fn peek(&self) -> Option<char> {
        match glyph_at(self.text, self.at)? {
            (Glyph::Char(c), _) => Some(c),
            _ => None,
        }
    }

    fn letter(&mut self, c: char, span: Span) {
        let rest = &self.text[span.start as usize..];
        if let Some(length) = self.prompt(c, rest) {
            return self.push_word(Kind::Prompt, span, length);
        }
        match c {
            '…' | '⋯' | '⋮' | '.' if c != '.' || DOTS.iter().any(|dots| rest.starts_with(dots)) => {
                let dots = rest.chars().take_while(|&dot| dot == c || dot == '。').map(char::len_utf8).sum();
                self.push_word(Kind::Ellipsis, span, dots);
            }
            // An apostrophe is part of the word in `30'000` and `Jury's`, but is a quote mark in `b'1 3`.
            '\'' if !self.is_within_word() => self.end_word(Glyph::Quote, span),
            // The `#` in a Rust raw string, `r#"`, does not start a comment.
            '#' if self.builder.letters == "r" && matches!(rest.as_bytes(), [_, b'"' | b'#', ..]) => {}
            '#' if !SPREADSHEET_ERRORS.iter().any(|error| rest.starts_with(error)) => self.hash(span),
            '/' if self.peek() == Some('/') => self.is_in_comment = true,
            _ => self.builder.push(c, span, &mut self.words),
        }
    }

    /// Returns the length of a shell prompt here. It looks only once in each row, at the first character that
    /// is not part of a number.
    fn prompt(&mut self, c: char, rest: &str) -> Option<usize> {
        if !self.may_meet_prompt {
            return None;
        }
        let is_in_number = !self.builder.letters.is_empty()
            && matches!(c, 'e' | 'E' | '.' | '^' | '_' | '\'')
            && self.peek().is_some_and(|next| next.is_ascii_digit());
        self.may_meet_prompt = is_in_number;
        if is_in_number { None } else { prompt_length(rest) }
    }

    /// Adds a word of `length` bytes whose first glyph is `first`.
    fn push_word(&mut self, kind: Kind, first: Span, length: usize) {
        self.builder.finish(&mut self.words);
        self.at = self.at.max(first.start as usize + length);
        self.words.push(Word::new(kind, Span::new(first.start as usize, self.at)));
    }

    fn is_within_word(&self) -> bool {
        let (Some(before), Some(after)) = (self.builder.last(), self.peek()) else { return false };
        (before.is_ascii_digit() && after.is_ascii_digit())
            || (before.is_alphabetic() && after.is_alphabetic())
    }

    /// Handles a `#`. It starts a comment, except in headings such as `输入 #1` and `## Sample Output`.
    fn hash(&mut self, span: Span) {
        self.builder.finish(&mut self.words);
        let follows_label = matches!(self.words.last(), Some(Word { kind: Kind::Label(_), .. }));
        let follows_hashes = self.is_marked_as_heading || self.text[span.start as usize..].starts_with("##");
        if follows_label && self.peek().is_some_and(|c| c.is_ascii_digit()) {
            while let Some((Glyph::Char('0'..='9'), next)) = glyph_at(self.text, self.at) {
                self.at = next;
            }
            // The number closes the heading, as a colon does.
            self.words.push(Word::new(Kind::Colon, Span::new(span.end as usize, self.at)));
        } else if self.words.is_empty() && follows_hashes {
            self.is_marked_as_heading = true;
        } else {
            self.is_in_comment = true;
        }
    }
}

/// Whether a row that starts with `##` is a Markdown heading, like `## Sample Output 1`, and not a comment.
fn is_heading(words: &[Word]) -> bool {
    matches!(words.first(), Some(Word { kind: Kind::Label(_), .. }))
        && words.iter().all(|word| word.kind != Kind::Other)
        && words.iter().filter(|word| word.is_number()).count() <= 1
}
