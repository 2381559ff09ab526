//! Byte ranges in a text, and line ends.

/// A range of the text, in bytes.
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
