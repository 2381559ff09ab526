//! A shell's prompt. After a file with no final line break it sticks to the last number: `2 3 6u@pc:~$`.

use crate::input::span::is_line_end;

const LONGEST_PROMPT: usize = 200;

/// The length of the prompt that `text` starts with.
pub fn prompt_length(text: &str) -> Option<usize> {
    // zsh marks the missing line break with `%`. Only where no data follows is `30%` not a percentage.
    if let Some(after) = text.strip_prefix('%') {
        let next = after.trim_ascii_start();
        return (next.is_empty() || shell_prompt(next).is_some()).then_some(1);
    }
    shell_prompt(text)
}

/// `u@pc:~$`, `(base) u@pc dir %`, `PS C:\oj>`, `bash-5.1#`, `➜` or `$ `.
fn shell_prompt(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    if matches!(first, '➜' | '❯') || text.starts_with("$ ") {
        return Some(first.len_utf8());
    }
    if !first.is_alphabetic() && first != '~' {
        return None;
    }
    let (mut is_marked, mut blanks, mut previous) = (first == '~', 0, ' ');
    for (at, c) in text.char_indices().take(LONGEST_PROMPT) {
        let next = text.as_bytes().get(at + c.len_utf8()).copied().unwrap_or_default();
        match c {
            '$' | '#' | '%' | '>' if is_marked => return Some(at + 1),
            '@' => is_marked |= previous.is_alphanumeric() && next.is_ascii_alphanumeric(),
            ':' => is_marked |= previous.is_ascii_uppercase() && next == b'\\',
            '-' => is_marked |= text[..at].ends_with("sh") && next.is_ascii_digit(),
            ' ' => blanks += 1,
            _ => {}
        }
        // The user, the drive or the shell is named in the first two words.
        if is_line_end(c) || c == '"' || (!is_marked && (blanks > 1 || matches!(c, '\\' | '<' | '&'))) {
            break;
        }
        previous = c;
    }
    None
}
