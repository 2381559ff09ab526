//! One row of untidy text as words: numbers, the labels that judges' pages use, and anything else.

use super::glyphs::{Glyph, glyph_at};
use super::labels::{Label, label};
use super::number::{self, Flaw};
use crate::input::span::{Span, is_line_end};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number(u64),
    /// Meant as a number, by the look of it.
    Flawed(Flaw),
    Label(Label),
    Colon,
    /// `---` and the like.
    Rule,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub kind: Kind,
    pub span: Span,
    /// Only a comma stands between this word and the one before.
    pub after_comma: bool,
    /// How many digits, where the word is digits alone; otherwise 0.
    pub digits: u8,
    pub leading_zero: bool,
    pub point_may_group: bool,
    pub is_minus_one: bool,
}

/// These stand where a number was meant, and start no comment.
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NUM!", "#NAME?"];

/// Reads the row that starts at byte `at` into `words`, and returns where the next row starts.
pub fn read_row(text: &str, mut at: usize, words: &mut Vec<Word>) -> usize {
    words.clear();
    let mut pending = Pending::default();
    let mut heading_marks = 0;
    while let Some((glyph, next)) = glyph_at(text, at) {
        let starts_comment = match glyph {
            Glyph::Char('#') => !SPREADSHEET_ERRORS.iter().any(|error| text[at..].starts_with(error)),
            Glyph::Char('/') => matches!(glyph_at(text, next), Some((Glyph::Char('/'), _))),
            _ => false,
        };
        if starts_comment {
            pending.finish(words);
            at = if let Some(after) = heading_number(text, next, words) {
                after
            } else if words.is_empty() && (heading_marks > 0 || text[at..].starts_with("##")) {
                heading_marks += 1;
                next
            } else {
                text[at..].find(is_line_end).map_or(text.len(), |length| at + length)
            };
            continue;
        }
        let span = Span::new(at, next);
        at = next;
        match glyph {
            Glyph::Invisible => {}
            Glyph::Char(c) => pending.push(c, span, words),
            Glyph::Break => break,
            Glyph::Gap | Glyph::Comma | Glyph::Colon => {
                let follows_word = !pending.letters.is_empty();
                pending.finish(words);
                pending.after_comma = glyph == Glyph::Comma && follows_word;
                if glyph == Glyph::Colon && words.last().is_none_or(|word| word.kind != Kind::Colon) {
                    words.push(Word::new(Kind::Colon, span));
                }
            }
        }
    }
    pending.finish(words);
    // `## Sample Output` is a Markdown heading; any other row that starts so is a comment.
    let is_heading = matches!(words.first(), Some(Word { kind: Kind::Label(_), .. }))
        && words.iter().all(|word| word.kind != Kind::Other)
        && words.iter().filter(|word| matches!(word.kind, Kind::Number(_))).count() <= 1;
    if heading_marks > 0 && !is_heading {
        words.clear();
    }
    at
}

/// In `输入 #1` the `#1` numbers the heading and starts no comment. It closes the heading as a colon does.
fn heading_number(text: &str, after_hash: usize, words: &mut Vec<Word>) -> Option<usize> {
    let mut end = after_hash;
    while let Some((Glyph::Char('0'..='9'), next)) = glyph_at(text, end) {
        end = next;
    }
    let follows_label = matches!(words.last()?.kind, Kind::Label(_));
    (follows_label && end > after_hash).then(|| {
        words.push(Word::new(Kind::Colon, Span::new(after_hash, end)));
        end
    })
}

impl Word {
    fn new(kind: Kind, span: Span) -> Self {
        Self {
            kind,
            span,
            after_comma: false,
            digits: 0,
            leading_zero: false,
            point_may_group: false,
            is_minus_one: false,
        }
    }
}

/// The word being collected.
#[derive(Default)]
struct Pending {
    letters: String,
    span: Span,
    after_comma: bool,
    /// Known to be no label, which spares a long word from being looked up at each digit.
    unlabelled: bool,
}

impl Pending {
    fn push(&mut self, c: char, span: Span, words: &mut Vec<Word>) {
        // A button's label sticks to the number beside it when a page is copied: `Copy2 5 5`, `30复制`.
        if let Some(last) = self.letters.chars().next_back() {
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
        self.letters.push(c);
    }

    fn finish(&mut self, words: &mut Vec<Word>) {
        if self.letters.is_empty() {
            return;
        }
        let bare = self.letters.trim_matches(['*', '\'', '$']);
        let kind = match number::parse(bare) {
            Ok(value) => Kind::Number(value),
            Err(Flaw::NotANumber) if !resembles_number(bare) => match label(bare) {
                Some(label) => Kind::Label(label),
                None if bare.chars().all(|c| "-=_~+/".contains(c)) => Kind::Rule,
                None => Kind::Other,
            },
            Err(flaw) => Kind::Flawed(flaw),
        };
        let only_quote_marks = self.letters.chars().all(|c| c == '\'');
        if !only_quote_marks {
            words.push(Word {
                after_comma: self.after_comma,
                digits: if number::all_digits(bare) { bare.len().min(255) as u8 } else { 0 },
                leading_zero: bare.len() > 1 && bare.starts_with('0'),
                point_may_group: number::point_may_group(bare),
                is_minus_one: bare == "-1",
                ..Word::new(kind, self.span)
            });
        }
        self.letters.clear();
        (self.after_comma, self.unlabelled) = (false, false);
    }
}

/// `3O` and a lone `O` are mistyped numbers, not prose to skip.
fn resembles_number(word: &str) -> bool {
    let unsigned = word.trim_start_matches(['+', '-', '.']);
    unsigned.starts_with(|c: char| c.is_ascii_digit() || c == '#')
        || (!word.is_empty() && word.chars().all(|c| c.is_ascii_digit() || "Ool".contains(c)))
}
