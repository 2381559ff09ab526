//! The fast path, for a row of ASCII digits and blanks.

use crate::input::lex::Tokens;
use crate::input::span::Span;

/// If the row at byte `at` has only digits and blanks, adds its numbers and returns the next row's offset.
/// Otherwise it adds nothing and returns `None`.
pub fn read_plain_row(tokens: &mut Tokens, mut at: usize) -> Option<usize> {
    const MAX_SAFE_DIGITS: usize = 19;
    let (bytes, before) = (tokens.text.as_bytes(), tokens.len());
    at = bytes.len() - bytes[at..].trim_ascii_start().len();
    loop {
        let (start, mut value) = (at, 0u64);
        while let Some(digit @ b'0'..=b'9') = bytes.get(at) {
            value = value.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
            at += 1;
        }
        if at - start > MAX_SAFE_DIGITS {
            break;
        }
        if at > start {
            tokens.push(value, Span::new(start, at));
        }
        match bytes.get(at) {
            Some(b' ' | b'\t') => at += 1,
            Some(b'\n' | b'\r') | None => return Some(at + 1),
            Some(_) => break,
        }
    }
    tokens.abandon_row(before);
    None
}

/// Like `read_plain_row`, but discards the numbers.
pub fn skip_plain_row(text: &str, at: usize) -> Option<usize> {
    let end = at
        + text.as_bytes()[at..].iter().take_while(|byte| matches!(byte, b'0'..=b'9' | b' ' | b'\t')).count();
    matches!(text.as_bytes().get(end), Some(b'\n' | b'\r') | None).then_some(end + 1)
}
