//! Classifies characters as they would be displayed. Escapes are decoded, full-width forms become ASCII, and
//! HTML tags become gaps or line breaks.

use super::escapes::{decode_escape, terminal_code};
use crate::input::span::is_line_end;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyph {
    Char(char),
    /// Anything that only separates two words, such as a space, a bracket or an inline tag.
    Gap,
    /// A quote mark. It separates words, and may mark where a string literal starts or ends.
    Quote,
    /// A comma. It may separate two numbers (`1,2`) or group the digits of one (`30,000`).
    Comma,
    Colon,
    /// A line end, or markup that shows as one.
    Break,
    /// The `<!--` that starts an HTML comment.
    HtmlComment,
    /// A zero-width character or a colour code. The digits on both sides of it form one number.
    Invisible,
}

/// The search for a tag's `>` stops after this many bytes, so a text full of `<` still takes linear time.
const MAX_TAG_BYTES: usize = 400;

const BLOCK_TAGS: [&str; 14] =
    ["br", "p", "div", "pre", "tr", "li", "table", "hr", "h1", "h2", "h3", "h4", "h5", "h6"];

/// Returns the glyph at byte `at` and the offset of the next one, or `None` at the end of the text.
pub fn glyph_at(text: &str, at: usize) -> Option<(Glyph, usize)> {
    let glyph = match *text.as_bytes().get(at)? {
        byte @ (b'0'..=b'9' | b'a'..=b'z') => Glyph::Char(char::from(byte)),
        b' ' => Glyph::Gap,
        b',' => Glyph::Comma,
        b'\n' => Glyph::Break,
        _ => return rarer_glyph_at(text, at),
    };
    Some((glyph, at + 1))
}

#[inline(never)] // Keeps the common case small enough to be inlined.
fn rarer_glyph_at(text: &str, at: usize) -> Option<(Glyph, usize)> {
    let (c, next) = character_at(text, at)?;
    let glyph = match c {
        '<' if text[next..].starts_with("...") => Glyph::Gap,
        '<' => return Some(tag(text, next).unwrap_or((Glyph::Char(c), next))),
        '\u{1b}' => return Some((Glyph::Invisible, next + terminal_code(&text[next..]).unwrap_or(0))),
        // `[32m` is a colour code whose escape character was lost in copying.
        '[' => match terminal_code(&text[at..]) {
            Some(length @ 3..) if text.as_bytes()[at + length - 1] == b'm' => {
                return Some((Glyph::Invisible, at + length));
            }
            _ => Glyph::Gap,
        },
        '-' | '=' if text[next..].starts_with('>') => return Some((Glyph::Gap, next + 1)),
        ',' | '、' | '﹐' | '､' => Glyph::Comma,
        ':' => Glyph::Colon,
        '"' | '`' | '“'..='‟' => Glyph::Quote,
        _ if is_line_end(c) => Glyph::Break,
        _ if c.is_whitespace() || is_gap(c) => Glyph::Gap,
        _ if is_invisible(c) => Glyph::Invisible,
        _ => Glyph::Char(c),
    };
    Some((glyph, next))
}

fn is_gap(c: char) -> bool {
    matches!(c, ';' | '>' | '|' | '(' | ')' | ']' | '{' | '}' | '«' | '»')
        || matches!(c, '「'..='】' | '→' | '\u{2800}' | '\u{3164}' | '\u{ffa0}')
}

fn is_invisible(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{115f}' | '\u{1160}' | '\u{17b4}' | '\u{17b5}')
        || matches!(c, '\u{180b}'..='\u{180f}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}')
        || matches!(c, '\u{fff9}'..='\u{fffb}' | '\u{1d173}'..='\u{1d17a}' | '\u{e0000}'..='\u{e0fff}')
}

fn character_at(text: &str, at: usize) -> Option<(char, usize)> {
    let c = text[at..].chars().next()?;
    let (c, length) = decode_escape(c, &text[at..]).unwrap_or((c, c.len_utf8()));
    let narrow = match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        '\u{1d7ce}'..='\u{1d7ff}' => char::from(((c as u32 - 0x1d7ce) % 10) as u8 + b'0'),
        '−' | '‐'..='—' => '-',
        '‘' | '’' => '\'',
        '。' => '.',
        _ => c,
    };
    Some((narrow, at + length))
}

/// Returns the glyph for the HTML tag or comment whose `<` ends at byte `at`, and the offset after it.
fn tag(text: &str, at: usize) -> Option<(Glyph, usize)> {
    if text[at..].starts_with("!--") {
        return Some((Glyph::HtmlComment, at + 3));
    }
    let closes = text[at..].starts_with('/');
    let mut next = at + usize::from(closes);
    if !text[next..].starts_with(|c: char| c.is_ascii_alphabetic() || c == '!') {
        return None;
    }
    let (mut name, mut in_name) = (String::new(), true);
    loop {
        if next - at >= MAX_TAG_BYTES {
            return None;
        }
        let (c, after) = character_at(text, next)?;
        next = after;
        in_name &= c.is_ascii_alphanumeric();
        match c {
            '>' => break,
            '<' => return None,
            _ if is_line_end(c) => return None,
            _ if in_name => name.push(c.to_ascii_lowercase()),
            _ => {}
        }
    }
    let glyph = match name.as_str() {
        "sup" if !closes => Glyph::Char('^'),
        // Editors show line ends as `<CR><LF>`.
        "cr" | "lf" => Glyph::Break,
        "wbr" => Glyph::Invisible,
        name if BLOCK_TAGS.contains(&name) => Glyph::Break,
        _ => Glyph::Gap,
    };
    Some((glyph, next))
}
