//! Quotes a user's text inside a message.

use std::fmt::{self, Write};

/// Displays the text in quote marks, shortened. Control and bidirectional characters are replaced, so they
/// cannot affect a terminal or reorder the message.
#[derive(Clone, Copy)]
pub struct Quote<'t>(pub &'t str);

impl fmt::Display for Quote<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const MAX_CHARACTERS: usize = 32;
        let is_unsafe =
            |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        let mut characters = self.0.trim().chars();
        f.write_char('“')?;
        for c in characters.by_ref().take(MAX_CHARACTERS) {
            f.write_char(match c {
                _ if c.is_whitespace() => ' ',
                _ if is_unsafe(c) => '\u{fffd}',
                _ => c,
            })?;
        }
        f.write_str(if characters.next().is_some() { "…”" } else { "”" })
    }
}
