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
        _ if word.0.chars().all(|c| c.is_ascii_digit() || "OolI".contains(c)) => WordIs::Lookalike,
        _ => WordIs::NotANumber,
    };
    let span = tokens.span(token);
    let note = Note::new(Fault::BadWord { word, why, field, record }, span);
    if !matches!(why, WordIs::Lookalike) {
        return note;
    }
    let digit = |c| match c {
        'O' | 'o' => '0',
        'l' | 'I' => '1',
        digit => digit,
    };
    note.fixed_by(Fix { span, old: word, new: word.0.chars().map(digit).collect() })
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
