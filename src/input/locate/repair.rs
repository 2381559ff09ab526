//! Searches for a repair to one typo in a row: a number that was doubled, split in two, joined to the next,
//! or left out.

use crate::input::lex::{Tokens, all_digits, parse_number};
use crate::input::report::{Fix, Quote};
use std::ops::Range;

/// Longer rows are not repaired. Trying each position would be slow, and many positions would fit.
const MAX_ROW_LENGTH: usize = 100;

/// A candidate repair, which replaces some of a row's tokens by `words`.
pub struct Change {
    pub replaced: Range<usize>,
    pub words: String,
}

/// Lists every change to `row` that would undo one typo. Each of `guesses` is tried as a missing number.
pub fn changes(tokens: &Tokens, row: Range<usize>, guesses: &[u64]) -> Vec<Change> {
    let mut changes = Vec::new();
    if row.len() > MAX_ROW_LENGTH || !tokens.are_numbers(row.clone()) {
        return changes;
    }
    // Use the digits as they were typed, so that `1 05` joins to `105` and not to `15`.
    let digits = |token: usize| match tokens.word(token) {
        word if all_digits(word) => word.to_owned(),
        _ => tokens.values[token].to_string(),
    };
    let mut add = |replaced: Range<usize>, words: String| changes.push(Change { replaced, words });
    for token in row.clone() {
        let word = digits(token);
        if token + 1 < row.end {
            if tokens.values[token] == tokens.values[token + 1] {
                add(token..token + 2, word.clone());
            }
            add(token..token + 2, format!("{word}{}", digits(token + 1)));
        }
        for (left, right) in (1..word.len()).map(|middle| word.split_at(middle)) {
            add(token..token + 1, format!("{left} {right}"));
        }
        for guess in guesses {
            add(token..token + 1, format!("{guess} {word}"));
            if token + 1 == row.end {
                add(token..token + 1, format!("{word} {guess}"));
            }
        }
    }
    changes
}

/// How many of the candidate repairs make the row valid.
pub enum RepairSearch<'t> {
    NoneFits,
    OneFits(Fix<'t>),
    SeveralFit,
}

/// Tests each change with `fits`. Changes that give the same numbers count as one.
pub fn try_changes<'t>(
    tokens: &Tokens<'t>,
    row: Range<usize>,
    changes: Vec<Change>,
    fits: impl Fn(&[u64]) -> bool,
) -> RepairSearch<'t> {
    let mut found: Option<(Vec<u64>, Change)> = None;
    for change in changes {
        let Some(numbers) = apply(tokens, &row, &change) else { continue };
        match &found {
            Some((same, _)) if *same == numbers => {}
            _ if !fits(&numbers) => {}
            Some(_) => return RepairSearch::SeveralFit,
            None => found = Some((numbers, change)),
        }
    }
    let Some((_, Change { replaced, words })) = found else { return RepairSearch::NoneFits };
    let span = tokens.span_of(replaced);
    RepairSearch::OneFits(Fix { span, old: Quote(span.of(tokens.text)), new: words })
}

/// Returns the row's numbers after `change`, or `None` if it makes a number with a leading zero, such as
/// `05`.
fn apply(tokens: &Tokens, row: &Range<usize>, change: &Change) -> Option<Vec<u64>> {
    let mut numbers = tokens.values[row.start..change.replaced.start].to_vec();
    for word in change.words.split_ascii_whitespace() {
        if word.len() > 1 && word.starts_with('0') {
            return None;
        }
        numbers.push(parse_number(word).ok()?);
    }
    numbers.extend_from_slice(&tokens.values[change.replaced.end..row.end]);
    Some(numbers)
}
