//! Errors and warnings: what they say, in two languages, and where in the text they point.

use serde::Serialize;
use std::fmt;

/// A warning, or the content of an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Diagnostic {
    /// A stable name for the kind of fault, such as `"wrong-count"`.
    pub code: &'static str,
    /// What was expected, what was found and the likely fix.
    pub message: String,
    /// The same in Simplified Chinese.
    pub message_zh: String,
    /// From 1.
    pub line: u32,
    /// From 1, in UTF-16 units, as editors count.
    pub column: u32,
    /// How much of the line is meant, in the same units.
    pub length: u32,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line, self.column, self.message)
    }
}

/// The text is not a valid input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(pub Diagnostic);

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for InputError {}

/// A stretch of the text, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn to(self, last: Span) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn of(self, text: &str) -> &str {
        &text[self.start as usize..self.end as usize]
    }
}

/// Words in both languages. There is no way to make one without its translation.
#[derive(Clone, Debug)]
pub struct Phrase {
    pub en: String,
    pub zh: String,
}

/// A piece of a sentence: it may read differently in each language.
pub trait Words {
    fn en(&self) -> String;
    fn zh(&self) -> String {
        self.en()
    }
}

impl Words for Phrase {
    fn en(&self) -> String {
        self.en.clone()
    }
    fn zh(&self) -> String {
        self.zh.clone()
    }
}

macro_rules! same_in_both_languages {
    ($($kind:ty),*) => {$(impl Words for $kind {
        fn en(&self) -> String {
            self.to_string()
        }
    })*};
}
same_in_both_languages!(u64, usize, i64, String, &str);

/// Fills `{0}` to `{9}` in both templates. One pass, so braces in a user's text stay as they are.
pub fn say(en: &str, zh: &str, parts: &[&dyn Words]) -> Phrase {
    let fill = |template: &str, render: fn(&dyn Words) -> String| {
        let mut pieces = template.split('{');
        let mut filled = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            filled += &render(parts[usize::from(piece.as_bytes()[0] - b'0')]);
            filled += &piece[2..];
        }
        filled
    };
    Phrase { en: fill(en, |part| part.en()), zh: fill(zh, |part| part.zh()) }
}

/// A diagnostic whose line is not counted yet: most are tried and thrown away.
#[derive(Clone, Debug)]
pub struct Note {
    pub code: &'static str,
    pub span: Span,
    pub phrase: Phrase,
}

impl Note {
    pub fn new(code: &'static str, span: Span, phrase: Phrase) -> Self {
        Self { code, span, phrase }
    }

    pub fn locate(self, text: &str) -> Diagnostic {
        let before = &text[..self.span.start as usize];
        let last_line = |part: &str| part.rsplit(is_line_end).next().map_or(0, utf16_length);
        Diagnostic {
            code: self.code,
            message: self.phrase.en,
            message_zh: self.phrase.zh,
            line: 1 + count_line_ends(before),
            column: 1 + last_line(before),
            length: self.span.of(text).split(is_line_end).next().map_or(0, utf16_length),
        }
    }
}

/// Warnings, with each kind capped so that a long text cannot bury the rest.
#[derive(Clone, Default)]
pub struct Warnings(Vec<Note>);

impl Warnings {
    const MOST_OF_A_KIND: usize = 5;

    pub fn add(&mut self, code: &'static str, span: Span, phrase: impl FnOnce() -> Phrase) {
        let phrase = match self.0.iter().filter(|note| note.code == code).count() {
            ..Self::MOST_OF_A_KIND => phrase(),
            Self::MOST_OF_A_KIND => {
                say("{0} Further warnings of this kind are left out.", "{0}同类警告不再列出。", &[&phrase()])
            }
            _ => return,
        };
        let place = self.0.partition_point(|note| note.span.start <= span.start);
        self.0.insert(place, Note::new(code, span, phrase));
    }

    pub fn has(&self, code: &str) -> bool {
        self.0.iter().any(|note| note.code == code)
    }

    pub fn push(&mut self, note: Note) {
        self.add(note.code, note.span, || note.phrase);
    }

    pub fn locate(self, text: &str) -> Vec<Diagnostic> {
        self.0.into_iter().map(|note| note.locate(text)).collect()
    }
}

pub fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub fn count_line_ends(text: &str) -> u32 {
    let mut previous = ' ';
    let ends = text.chars().filter(|&c| {
        let completes_crlf = std::mem::replace(&mut previous, c) == '\r' && c == '\n';
        is_line_end(c) && !completes_crlf
    });
    ends.count() as u32
}

fn utf16_length(text: &str) -> u32 {
    text.chars().map(|c| c.len_utf16() as u32).sum()
}

/// A user's text fit for a message: short, and unable to steer a terminal or reorder a sentence.
pub fn quote(text: &str) -> String {
    const MOST_CHARACTERS: usize = 32;
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let mut characters = text.trim().chars().map(|c| match c {
        _ if c.is_whitespace() => ' ',
        _ if steers(c) => '\u{fffd}',
        _ => c,
    });
    let mut quoted = String::from('“');
    quoted.extend(characters.by_ref().take(MOST_CHARACTERS));
    quoted.extend(characters.next().map(|_| '…'));
    quoted + "”"
}
