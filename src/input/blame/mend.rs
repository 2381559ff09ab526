//! The ways to undo one mistyped number in a row: doubled, split in two, run into the next, or lost.

use crate::input::lex::{Tokens, all_digits, parse_number};
use crate::input::report::{Fix, Quote};
use std::ops::Range;

/// In a longer row a lost or split number could be nearly anywhere, and trying each place would be slow.
const LONGEST_ROW: usize = 100;

/// Other words for some of a row's numbers.
pub struct Change {
    pub replaced: Range<usize>,
    pub words: String,
}

/// Every change to `row` that undoes one slip. A lost number is tried as each of `guesses`.
pub fn changes(tokens: &Tokens, row: Range<usize>, guesses: &[u64]) -> Vec<Change> {
    let mut changes = Vec::new();
    if row.len() > LONGEST_ROW || !tokens.are_numbers(row.clone()) {
        return changes;
    }
    // As typed, since the zero matters in `1 05`.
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

/// What came of trying changes on a row.
pub enum Mending<'t> {
    NoneFits,
    OneFits(Fix<'t>),
    SeveralFit,
}

/// Tries each change. Two that give the same numbers count as one.
pub fn try_changes<'t>(
    tokens: &Tokens<'t>,
    row: Range<usize>,
    changes: Vec<Change>,
    fits: &dyn Fn(&[u64]) -> bool,
) -> Mending<'t> {
    let mut found: Option<(Vec<u64>, Change)> = None;
    for change in changes {
        let Some(numbers) = apply(tokens, &row, &change) else { continue };
        match &found {
            Some((same, _)) if *same == numbers => {}
            _ if !fits(&numbers) => {}
            Some(_) => return Mending::SeveralFit,
            None => found = Some((numbers, change)),
        }
    }
    let Some((_, Change { replaced, words })) = found else { return Mending::NoneFits };
    let span = tokens.span_of(replaced);
    Mending::OneFits(Fix { span, old: Quote(span.of(tokens.text)), new: words })
}

/// The row's numbers after `change`, unless it makes one that nobody would write, such as `05`.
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
