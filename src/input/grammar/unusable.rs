//! Faults that need no header to be seen: a word that is no usable number, a header of the wrong length.

use crate::input::lex::{Flaw, Tokens};
use crate::input::record::{Field, Record};
use crate::input::report::{Fault, Fix, Note, WordIs};

pub fn header_length<'t>(tokens: &Tokens<'t>) -> Note<'t> {
    Note::new(Fault::HeaderLength(tokens.row(0).len() as u64), tokens.span_of(tokens.row(0)))
}

pub fn flawed<'t>(tokens: &Tokens<'t>, token: usize, field: Field, record: Record) -> Note<'t> {
    let word = tokens.quote(token..token + 1);
    let why = match tokens.flaw(token) {
        Some(Flaw::TooLarge) => return too_large(tokens, token, field, record),
        Some(Flaw::Negative) => WordIs::Negative,
        Some(Flaw::Fraction) => WordIs::Fraction,
        Some(Flaw::UnclearComma) => WordIs::UnclearComma,
        _ if word.0.bytes().all(|byte| as_digit(byte).is_ascii_digit()) => WordIs::Lookalike,
        _ => WordIs::NotANumber,
    };
    let span = tokens.span(token);
    let note = Note::new(Fault::BadWord { word, why, field, record }, span);
    if !matches!(why, WordIs::Lookalike) {
        return note;
    }
    note.fixed_by(Fix {
        span,
        old: word,
        new: word.0.bytes().map(|byte| char::from(as_digit(byte))).collect(),
    })
}

/// The digit that a letter looks like.
fn as_digit(byte: u8) -> u8 {
    match byte {
        b'O' | b'o' => b'0',
        b'l' | b'I' => b'1',
        _ => byte,
    }
}

pub fn too_large<'t>(tokens: &Tokens<'t>, token: usize, field: Field, record: Record) -> Note<'t> {
    let limit = match field {
        Field::Cost => "10^12",
        Field::Amount => "2^53 - 1",
        _ => "2^64 - 1",
    };
    let word = tokens.quote(token..token + 1);
    Note::new(Fault::TooLarge { word, limit, field, record }, tokens.span_of(token..token + 1))
}
