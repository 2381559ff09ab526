//! Errors that can be found without a valid header: an invalid number, or a header of the wrong length.

use crate::input::lex::{Flaw, Tokens};
use crate::input::record::{Field, Record};
use crate::input::report::{Fault, Fix, Issue, Quote, WordError};
use crate::input::span::Span;

pub fn header_length<'t>(tokens: &Tokens<'t>) -> Issue<'t> {
    Issue::new(Fault::HeaderLength(tokens.row(0).len() as u64), tokens.span_of(tokens.row(0)))
}

pub fn flawed<'t>(tokens: &Tokens<'t>, token: usize, field: Field, record: Record) -> Issue<'t> {
    let word = tokens.quote(token..token + 1);
    let why = match tokens.flaw(token) {
        Some(Flaw::TooLarge) => return too_large(tokens, token, field, record),
        Some(Flaw::Negative) => WordError::Negative,
        Some(Flaw::Fraction) => WordError::Fraction,
        Some(Flaw::UnclearComma) => WordError::UnclearComma,
        _ if is_lookalike(word.0) => WordError::Lookalike,
        _ => WordError::NotANumber,
    };
    let span = tokens.span(token);
    let issue = Issue::new(Fault::BadWord { word, why, field, record }, span);
    if matches!(why, WordError::Lookalike) { issue.fixed_by(lookalike_fix(tokens, token)) } else { issue }
}

fn is_lookalike(word: &str) -> bool {
    word.bytes().all(|byte| as_digit(byte).is_ascii_digit())
}

/// Corrects the word at `first` and every later one like it, since a user who types `1O` once may do so again.
fn lookalike_fix<'t>(tokens: &Tokens<'t>, first: usize) -> Fix<'t> {
    let is_mistyped =
        |&token: &usize| tokens.flaw(token) == Some(Flaw::NotANumber) && is_lookalike(tokens.word(token));
    let (mut span, mut new) = (Span { end: tokens.span(first).start, ..tokens.span(first) }, String::new());
    for token in (first..tokens.len()).filter(is_mistyped) {
        let word = tokens.span(token);
        new += Span { start: span.end, end: word.start }.of(tokens.text);
        new.extend(word.of(tokens.text).bytes().map(|byte| char::from(as_digit(byte))));
        span.end = word.end;
    }
    Fix { span, old: Quote(span.of(tokens.text)), new }
}

/// Returns the digit that a letter resembles, such as `0` for `O`. Other bytes are unchanged.
fn as_digit(byte: u8) -> u8 {
    match byte {
        b'O' | b'o' => b'0',
        b'l' | b'I' => b'1',
        _ => byte,
    }
}

pub fn too_large<'t>(tokens: &Tokens<'t>, token: usize, field: Field, record: Record) -> Issue<'t> {
    let limit = match field {
        Field::Cost => "10^12",
        Field::Amount => "2^53 - 1",
        _ => "2^64 - 1",
    };
    let word = tokens.quote(token..token + 1);
    Issue::new(Fault::TooLarge { word, limit, field, record }, tokens.span_of(token..token + 1))
}
