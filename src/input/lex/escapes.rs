//! Decodes escaped characters such as `&nbsp;`, `\n` and `^M`, and recognises a terminal's colour codes.

const MAX_ENTITY_BYTES: usize = 10;
const MAX_CODE_BYTES: usize = 200;
const ESCAPE: char = '\u{1b}';

/// Escapes that follow no general pattern. For example, `cat -v` shows a byte-order mark as `M-oM-;M-?`, and
/// a spreadsheet exports a carriage return as `_x000D_`.
const SPELLINGS: [(&str, char); 14] = [
    ("M-oM-;M-?", '\u{feff}'),
    ("M-BM- ", ' '),
    ("ï»¿", '\u{feff}'),
    ("\\xef\\xbb\\xbf", '\u{feff}'),
    ("\\xc2\\xa0", ' '),
    ("_x000D_", '\r'),
    ("ESC[", ESCAPE),
    ("←[", ESCAPE),
    ("`r`n", '\n'),
    ("%0D", '\r'),
    ("%0A", '\n'),
    ("%0d", '\r'),
    ("%0a", '\n'),
    ("%20", ' '),
];

const ENTITIES: [(char, &[&str]); 12] = [
    (' ', &["nbsp", "ensp", "emsp", "thinsp", "numsp", "hairsp", "Tab"]),
    ('\u{200b}', &["zwnj", "zwj", "shy", "lrm", "rlm"]),
    ('"', &["quot", "ldquo", "rdquo"]),
    ('\'', &["apos", "lsquo", "rsquo"]),
    ('\n', &["NewLine"]),
    ('&', &["amp"]),
    ('<', &["lt"]),
    ('>', &["gt"]),
    ('…', &["hellip"]),
    (',', &["comma"]),
    ('+', &["plus"]),
    ('-', &["minus"]),
];

/// If `text` starts with an escape, returns the character that it stands for and the escape's length in
/// bytes. `first` is the first character of `text`.
pub fn decode_escape(first: char, text: &str) -> Option<(char, usize)> {
    if matches!(first, 'M' | 'ï' | '\\' | '_' | 'E' | '←' | '`' | '%')
        && let Some(&(spelling, c)) = SPELLINGS.iter().find(|(spelling, _)| text.starts_with(spelling))
    {
        // In `ESC[`, the bracket is part of the colour code that follows, so it is not consumed here.
        return Some((c, spelling.len() - usize::from(c == ESCAPE)));
    }
    let control = |code: u32| char::from_u32(code).map(|c| (c, first.len_utf8()));
    match (first, &text.as_bytes()[1..]) {
        ('&', _) => entity(text),
        ('\\', _) => backslashed(text),
        // Terminals and editors show a carriage return as `^M`. Digits are not matched, so `10^9` stays a
        // power.
        ('^', [letter @ (b'@' | b'C' | b'D' | b'I' | b'J' | b'M' | b'Z' | b'['), ..]) => {
            Some((char::from(letter - b'@'), 2))
        }
        // PowerShell writes a line feed as a backtick and an `n`.
        ('`', [b'n', b'0'..=b'9' | b'"', ..]) => Some(('\n', 2)),
        ('␀'..='␠', _) => control(first as u32 - '␀' as u32),
        ('␤' | '↵' | '⏎' | '¶', _) => control('\n'.into()),
        ('␣' | '·', _) => control(' '.into()),
        _ => None,
    }
}

/// Returns the character whose code point is `digits`. Callers pass at most eight, so this cannot overflow.
fn with_code(digits: &[u8], radix: u32) -> Option<char> {
    digits.first()?;
    char::from_u32(
        digits.iter().try_fold(0, |code, &digit| Some(code * radix + char::from(digit).to_digit(radix)?))?,
    )
}

/// Decodes an HTML entity such as `&nbsp;` or `&#49;`, even if it was escaped twice, as in `&amp;nbsp;`.
fn entity(text: &str) -> Option<(char, usize)> {
    let named_at = |at: usize| {
        let length = text.as_bytes()[at..].iter().take(MAX_ENTITY_BYTES).position(|&byte| byte == b';')?;
        let c = match &text.as_bytes()[at..at + length] {
            [b'#', b'x' | b'X', code @ ..] => with_code(code, 16)?,
            [b'#', code @ ..] => with_code(code, 10)?,
            name => ENTITIES.iter().find(|(_, names)| names.iter().any(|other| other.as_bytes() == name))?.0,
        };
        Some((c, at + length + 1))
    };
    match named_at(1)? {
        ('&', next) => named_at(next).or(Some(('&', next))),
        named => Some(named),
    }
}

/// Decodes a string literal's `\n`, `\x0a`, `\012` or `\u000a`, even if it was escaped twice, as in `\\n`.
fn backslashed(text: &str) -> Option<(char, usize)> {
    let at = if text.starts_with("\\\\") { 2 } else { 1 };
    let coded = |start: usize, digits: usize, radix: u32| {
        // Programs do not escape letters or digits, so `\101` is more likely a path or a typo than an `A`.
        let c = with_code(text.as_bytes().get(start..start + digits)?, radix)
            .filter(|c| !c.is_ascii_alphanumeric())?;
        Some((c, start + digits))
    };
    let c = match text.as_bytes()[at..] {
        [b'n', ..] => '\n',
        [b'r', ..] => '\r',
        [b't', ..] => '\t',
        [b'e' | b'E', b'[', ..] => ESCAPE,
        [quote @ (b'"' | b'\''), ..] => char::from(quote),
        [b'x', ..] => return coded(at + 1, 2, 16),
        [b'u', b'{', ..] => {
            return coded(at + 2, 2, 16)
                .filter(|&(_, end)| text[end..].starts_with('}'))
                .map(|(c, end)| (c, end + 1));
        }
        [b'u', ..] => return coded(at + 1, 4, 16),
        [b'0', b'0'..=b'7', ..] => return coded(at, 3, 8),
        [b'0', b'"' | b'\'', ..] => '\0',
        // A backslash at the end of a line continues the literal on the next line.
        [b'\n' | b'\r', ..] | [] => return Some((' ', at)),
        _ => return None,
    };
    Some((c, at + 1))
}

/// The length of the terminal code that follows an escape character: `[1;32m`, `(B`, or a window's title.
pub fn terminal_code(text: &str) -> Option<usize> {
    let bytes = &text.as_bytes()[..text.len().min(MAX_CODE_BYTES)];
    match bytes {
        [b'[', rest @ ..] => {
            let parameters = rest.iter().position(|byte| !matches!(byte, b'0'..=b'?'))?;
            matches!(rest[parameters], b'@'..=b'~').then_some(parameters + 2)
        }
        [b'(', b'B', ..] => Some(2),
        [b']', rest @ ..] => match rest[rest.iter().position(u8::is_ascii_control)?..] {
            [b'\x07', ref after @ ..] | [b'\x1b', b'\\', ref after @ ..] => Some(bytes.len() - after.len()),
            _ => None,
        },
        _ => None,
    }
}
