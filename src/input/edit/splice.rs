//! Writes an edited document back as text.

use super::document::{Document, Line};
use crate::input::grammar::Parse;
use crate::input::lex::Tokens;
use crate::input::span::is_line_end;
use std::ops::Range;

const BLANKS: [char; 2] = [' ', '\t'];

/// Copies a text from start to end, and replaces some ranges on the way.
struct Rewriter<'t> {
    old: &'t str,
    new: String,
    /// The offset in `old` up to which it has been copied or skipped.
    done: usize,
}

impl Rewriter<'_> {
    fn replace(&mut self, range: Range<usize>, replacement: &str) {
        self.new += &self.old[self.done.min(range.start)..range.start];
        self.new += replacement;
        self.done = self.done.max(range.end);
    }

    fn copy_up_to(&mut self, end: usize) {
        self.replace(end..end, "");
    }

    /// Removes a record's numbers. If that leaves their line empty, it removes the line too.
    fn remove(&mut self, numbers: Range<usize>) {
        let before = self.old[..numbers.start].trim_end_matches(BLANKS);
        let after = self.old[numbers.end..].trim_start_matches(BLANKS);
        let is_last_on_line = after.is_empty() || after.starts_with(is_line_end);
        let start = match before.strip_suffix("\r\n").or(before.strip_suffix(is_line_end)) {
            Some(earlier_lines) if is_last_on_line => earlier_lines.len(),
            _ => numbers.start,
        };
        self.replace(start..self.old.len() - after.len(), "");
    }

    /// Copies the rest of the line if it is only a comment, so that a new line goes after that comment.
    fn copy_comment(&mut self) {
        let rest = self.old[self.done..].trim_start_matches(BLANKS);
        if rest.starts_with('#') || rest.starts_with("//") {
            self.copy_up_to(self.old.len() - rest.len() + rest.find(is_line_end).unwrap_or(rest.len()));
        }
    }
}

/// Returns the old text with the changed numbers replaced. An unchanged number keeps its spelling, such as `1e9`.
pub fn splice(document: &Document, tokens: &Tokens, parse: &Parse) -> String {
    let mut text = Rewriter { old: tokens.text, new: String::new(), done: 0 };
    let bytes = |token: usize| tokens.span(token).start as usize..tokens.span(token).end as usize;
    let has_line_end =
        |range: Range<usize>| tokens.text.get(range).is_none_or(|gap| gap.contains(is_line_end));
    for Line { values, origin, .. } in &document.lines {
        let Some(origin) = origin.clone() else {
            if !values.is_empty() {
                text.new += &format!("\n{}", words(values));
            }
            continue;
        };
        let (start, end) = (bytes(origin.start).start, bytes(origin.end - 1).end);
        if values.is_empty() && !has_line_end(start..end) {
            text.remove(start..end);
        } else {
            for (index, token) in origin.clone().enumerate() {
                match values.get(index) {
                    Some(&value) if value == tokens.values[token] => {}
                    Some(value) => text.replace(bytes(token), &value.to_string()),
                    // The gap before a number goes with it, unless it ends a line and so may hold a comment.
                    None if index > 0 && !has_line_end(bytes(token - 1).end..bytes(token).start) => {
                        text.replace(bytes(token - 1).end..bytes(token).end, "")
                    }
                    None => text.replace(bytes(token), ""),
                }
            }
            text.copy_up_to(end);
            values.iter().skip(origin.len()).for_each(|value| text.new += &format!(" {value}"));
        }
        text.copy_comment();
    }
    if parse.routes_before_end().is_some() && parse.end() < tokens.len() {
        // The header now counts only the complete routes, so an unfinished last route is removed.
        text.replace(bytes(parse.end()).start..bytes(tokens.len() - 1).end, "");
    }
    text.copy_up_to(tokens.text.len());
    text.new
}

/// Returns the document with one record on each line.
pub fn plain_text(document: &Document) -> String {
    let lines = document.lines.iter().filter(|line| !line.values.is_empty());
    lines.map(|line| words(&line.values) + "\n").collect()
}

/// Returns the comments of `text`, each on a line of its own.
pub fn comments(text: &str) -> String {
    let comments = text.split(is_line_end).filter_map(|line| Some(&line[comment_start(line)?..]));
    comments.flat_map(|comment| [comment, "\n"]).collect()
}

fn comment_start(line: &str) -> Option<usize> {
    [line.find('#'), line.find("//")].into_iter().flatten().min()
}

fn words(values: &[u64]) -> String {
    values.iter().map(u64::to_string).collect::<Vec<_>>().join(" ")
}
