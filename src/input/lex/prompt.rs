//! Recognises a shell prompt. When `cat` prints a file with no final line break, the prompt is joined to the
//! last number, as in `2 3 6u@pc:~$`.

use crate::input::span::is_line_end;

const MAX_PROMPT_LENGTH: usize = 200;

/// The length of the prompt that `text` starts with.
pub fn prompt_length(text: &str) -> Option<usize> {
    // zsh prints `%` after output that lacks a final line break. So `30%` is read as 30 only if the text ends
    // there or a prompt follows.
    if let Some(after) = text.strip_prefix('%') {
        let next = after.trim_ascii_start();
        return (next.is_empty() || shell_prompt(next).is_some()).then_some(1);
    }
    shell_prompt(text)
}

/// Matches prompts such as `u@pc:~$`, `(base) u@pc dir %`, `PS C:\oj>`, `bash-5.1#`, `➜` and `$ `.
fn shell_prompt(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    if matches!(first, '➜' | '❯') || text.starts_with("$ ") {
        return Some(first.len_utf8());
    }
    if !first.is_alphabetic() && first != '~' {
        return None;
    }
    let (mut looks_like_prompt, mut blanks, mut previous) = (first == '~', 0, ' ');
    for (at, c) in text.char_indices().take(MAX_PROMPT_LENGTH) {
        let next = text.as_bytes().get(at + c.len_utf8()).copied().unwrap_or_default();
        match c {
            '$' | '#' | '%' | '>' if looks_like_prompt => return Some(at + 1),
            '@' => looks_like_prompt |= previous.is_alphanumeric() && next.is_ascii_alphanumeric(),
            ':' => looks_like_prompt |= previous.is_ascii_uppercase() && next == b'\\',
            '-' => looks_like_prompt |= text[..at].ends_with("sh") && next.is_ascii_digit(),
            ' ' => blanks += 1,
            _ => {}
        }
        // A prompt names its user (`u@pc`), drive (`C:\`) or shell (`bash-5.1`) within its first two words.
        if is_line_end(c) || c == '"' || (!looks_like_prompt && (blanks > 1 || matches!(c, '\\' | '<' | '&')))
        {
            break;
        }
        previous = c;
    }
    None
}
