//! Characters as a reader sees them: entities decoded, wide forms narrowed, markup reduced to gaps.

use crate::input::span::is_line_end;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyph {
    Char(char),
    /// Anything that only parts two words: a space, a quote mark, a bracket, an inline tag.
    Gap,
    /// Parts two numbers, or groups the digits of one.
    Comma,
    Colon,
    /// A line end, or markup that shows as one.
    Break,
    /// Takes no room, so the digits on both sides are one number.
    Invisible,
}

/// Looking no further for the end of a tag keeps a text full of `<` linear.
const LONGEST_TAG: usize = 400;
const LONGEST_ENTITY: usize = 10;
const BLOCK_TAGS: [&str; 14] =
    ["br", "p", "div", "pre", "tr", "li", "table", "hr", "h1", "h2", "h3", "h4", "h5", "h6"];

/// The glyph at byte `at`, and where the next one starts. `None` at the end of the text.
pub fn glyph_at(text: &str, at: usize) -> Option<(Glyph, usize)> {
    let (c, next) = character_at(text, at)?;
    let glyph = match c {
        '<' => return Some(tag(text, next).unwrap_or((Glyph::Char(c), next))),
        // A line end as it stands in a string literal.
        '\\' if text[next..].starts_with(['n', 'r']) => return Some((Glyph::Break, next + 1)),
        '\\' if text[next..].starts_with('t') => return Some((Glyph::Gap, next + 1)),
        '-' | '=' if text[next..].starts_with('>') => return Some((Glyph::Gap, next + 1)),
        ',' | '、' | '﹐' | '､' => Glyph::Comma,
        ':' => Glyph::Colon,
        _ if is_line_end(c) => Glyph::Break,
        _ if c.is_whitespace() || is_gap(c) => Glyph::Gap,
        _ if is_invisible(c) => Glyph::Invisible,
        _ => Glyph::Char(c),
    };
    Some((glyph, next))
}

fn is_gap(c: char) -> bool {
    matches!(c, ';' | '"' | '`' | '>' | '|' | '(' | ')' | '[' | ']' | '{' | '}' | '“'..='‟' | '«' | '»')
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
    let next = at + c.len_utf8();
    let (c, next) = if c == '&' { entity(text, next).unwrap_or((c, next)) } else { (c, next) };
    let narrow = match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        '\u{1d7ce}'..='\u{1d7ff}' => char::from(((c as u32 - 0x1d7ce) % 10) as u8 + b'0'),
        '−' | '‐'..='—' => '-',
        '‘' | '’' => '\'',
        '。' => '.',
        _ => c,
    };
    Some((narrow, next))
}

/// The character named after an `&`, which may itself have been escaped to `&amp;`.
fn entity(text: &str, at: usize) -> Option<(char, usize)> {
    let named_at = |at: usize| {
        let length = text.as_bytes()[at..].iter().take(LONGEST_ENTITY).position(|&byte| byte == b';')?;
        let c = match &text[at..at + length] {
            "nbsp" | "ensp" | "emsp" | "thinsp" | "numsp" | "hairsp" | "Tab" => ' ',
            "zwnj" | "zwj" | "shy" | "lrm" | "rlm" | "ZeroWidthSpace" => '\u{200b}',
            "quot" | "ldquo" | "rdquo" => '"',
            "apos" | "lsquo" | "rsquo" => '\'',
            "NewLine" => '\n',
            "amp" => '&',
            "lt" => '<',
            "gt" => '>',
            "comma" => ',',
            "plus" => '+',
            "minus" => '-',
            name => {
                let code = name.strip_prefix('#')?;
                let (digits, radix) = code.strip_prefix(['x', 'X']).map_or((code, 10), |hex| (hex, 16));
                char::from_u32(u32::from_str_radix(digits, radix).ok()?)?
            }
        };
        Some((c, at + length + 1))
    };
    match named_at(at)? {
        ('&', next) => named_at(next).or(Some(('&', next))),
        named => Some(named),
    }
}

/// What the tag or HTML comment after a `<` shows as.
fn tag(text: &str, at: usize) -> Option<(Glyph, usize)> {
    if text[at..].starts_with("!--") {
        return Some((Glyph::Gap, text[at..].find("-->").map_or(text.len(), |end| at + end + 3)));
    }
    let closes = text[at..].starts_with('/');
    let mut next = at + usize::from(closes);
    if !text[next..].starts_with(|c: char| c.is_ascii_alphabetic() || c == '!') {
        return None;
    }
    let (mut name, mut in_name) = (String::new(), true);
    loop {
        if next - at >= LONGEST_TAG {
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
        "wbr" => Glyph::Invisible,
        name if BLOCK_TAGS.contains(&name) => Glyph::Break,
        _ => Glyph::Gap,
    };
    Some((glyph, next))
}
