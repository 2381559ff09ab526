//! Strips a text down to the input that it holds.

use super::choose::{Accepted, Interpretation, interpret};

/// The records of the first test, one on each line, with no comment, prose or expected output.
/// Returns `None` if `text` is not a valid input.
pub fn records_only(text: &str) -> Option<String> {
    let Accepted { scan, parse } = interpret(text).and_then(Interpretation::accept).ok()?;
    let lines = parse.complete().filter(|(_, range)| !range.is_empty()).map(|(_, range)| {
        let words: Vec<String> = scan.tokens.values[range].iter().map(ToString::to_string).collect();
        words.join(" ") + "\n"
    });
    Some(lines.collect())
}
