//! Separates a row's data from the prose or source code around it.

use crate::input::lex::{Kind, Label, Word};
use crate::input::record::HeaderLayout;
use crate::input::span::Span;

/// Where a row stands in relation to the first input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Before,
    Within,
    After,
}

fn count(words: &[Word], wanted: fn(Kind) -> bool) -> usize {
    words.iter().filter(|word| wanted(word.kind)).count()
}

pub fn span_of(words: &[Word]) -> Span {
    words[0].span.to(words[words.len() - 1].span)
}

/// Whether a row is prose that can be skipped, such as `Page 1 of 2`. Rows like `3 4 7 km` and
/// `2 5 5 10 4 1 (n m e w d x)` are data with a mistake, and skipping them would lose a record.
pub fn is_prose(words: &[Word], position: Position) -> bool {
    let numbers = count(words, |kind| matches!(kind, Kind::Number(_)));
    let flawed = count(words, |kind| matches!(kind, Kind::Flawed(_)));
    let others = count(words, |kind| matches!(kind, Kind::Other | Kind::Ellipsis));
    let leading_numbers = words.iter().take_while(|word| word.is_number()).count();
    let mostly_numbers =
        (numbers >= 2 && numbers + flawed > others) || leading_numbers >= HeaderLayout::SHORTEST;
    // `... (20 more lines)` replaces records, so it must cause an error and not be skipped.
    let starts_like_data = matches!(words[0].kind, Kind::Number(_) | Kind::Flawed(_) | Kind::Ellipsis);
    // A page number looks like `- 3 -` or `3 / 8`.
    let is_page_number = matches!(words, [a, b, c] if matches!(
        [a.kind, b.kind, c.kind],
        [Kind::Rule, Kind::Number(_), Kind::Rule] | [Kind::Number(_), Kind::Rule, Kind::Number(_)]
    ));
    match position {
        _ if is_page_number => true,
        Position::Before => others + flawed > 0 && !mostly_numbers,
        Position::Within => others > 0 && !mostly_numbers && !starts_like_data,
        Position::After => others > 0,
    }
}

/// Reduces a heading such as `Program output:` or `Team's answer` to `Output`, by dropping its unknown first
/// words.
pub fn drop_owner_of_output(words: &mut Vec<Word>) {
    const MAX_OWNER_WORDS: usize = 2;
    let owner = words.iter().take_while(|word| word.kind == Kind::Other).count();
    if let [Word { kind: Kind::Label(label), .. }, rest @ ..] = &mut words[owner..]
        && (1..=MAX_OWNER_WORDS).contains(&owner)
        && label.is_output()
        && count(rest, |kind| kind == Kind::Other) == 0
    {
        *label = Label::Output;
        words.drain(..owner);
    }
}

/// Drops a prefix such as the `bob:` of `bob: 2 5 5 10 4 1` or the `routes:` of `routes: 1 3 5`, and returns
/// its span. A row like `Time limit: 1` is left alone, since it has too few numbers to be data.
pub fn drop_lead_in(words: &mut Vec<Word>, position: Position) -> Option<Span> {
    let colon = words.iter().rposition(|word| word.kind == Kind::Colon)?;
    let (lead_in, data) = (&words[..colon], &words[colon + 1..]);
    let min_numbers = match position {
        Position::Before => HeaderLayout::SHORTEST,
        Position::Within => 2,
        Position::After => return None,
    };
    let follows_prose = lead_in.last()?.kind == Kind::Other && !lead_in.iter().take(2).all(Word::is_number);
    if !follows_prose || data.len() < min_numbers || !data.iter().all(Word::is_number) {
        return None;
    }
    let span = span_of(&words[..=colon]);
    words.drain(..=colon);
    Some(span)
}

/// Drops the source code around a string literal's numbers, as in `char in[99] = "1 3 2 5 5 0` or `+ "5`, and
/// returns the span of the first piece dropped. A sentence such as `It prints "9" for me` is left alone.
pub fn drop_code(words: &mut Vec<Word>, text: &str, position: Position) -> Option<Span> {
    if position == Position::After || !words.iter().any(|word| word.after_quote) {
        return None;
    }
    let (mut kept, mut numbers, mut first_code) = (Vec::new(), 0, None);
    for part in words.chunk_by(|_, next| !next.after_quote) {
        let has_other = count(part, |kind| kind == Kind::Other) > 0;
        let is_data = !has_other && count(part, |kind| matches!(kind, Kind::Rule | Kind::Colon)) == 0;
        // In `expected = "6"`, the `expected =` is kept as a heading.
        let is_heading = !has_other && matches!(part[0].kind, Kind::Label(_));
        if is_data || is_heading {
            numbers += count(part, |kind| matches!(kind, Kind::Number(_)));
            kept.extend_from_slice(part);
            continue;
        }
        let looks_like_code =
            part.len() == 1 || span_of(part).of(text).bytes().any(|byte| b"=(|<&/".contains(&byte));
        // Before the input starts, a whole header in quote marks is data even if the words around it are not
        // code.
        if part[0].is_number() || !(looks_like_code || position == Position::Before) {
            return None;
        }
        first_code.get_or_insert(span_of(part));
    }
    if numbers < if position == Position::Before { HeaderLayout::SHORTEST } else { 1 } {
        return None;
    }
    *words = kept;
    first_code
}
