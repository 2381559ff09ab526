//! A fault with its place in the text. It is not worded yet, since most are tried and thrown away.

use super::fault::{Aside, Fault};
use crate::input::span::Span;

#[derive(Clone)]
pub struct Note<'t> {
    pub fault: Fault<'t>,
    pub span: Span,
    pub asides: Vec<Aside<'t>>,
}

impl<'t> Note<'t> {
    pub fn new(fault: Fault<'t>, span: Span) -> Self {
        Self { fault, span, asides: Vec::new() }
    }

    pub fn with(mut self, aside: Option<Aside<'t>>) -> Self {
        self.asides.extend(aside);
        self
    }
}

/// Warnings in the order of the text, with each kind capped so that a long text cannot bury the rest.
#[derive(Clone, Default)]
pub struct Warnings<'t>(Vec<Note<'t>>);

impl<'t> Warnings<'t> {
    const MOST_OF_A_KIND: usize = 6;

    pub fn push(&mut self, note: Note<'t>) {
        let count = self.count_like(&note) + 1;
        if count <= Self::MOST_OF_A_KIND {
            let place = self.0.partition_point(|other| other.span.start <= note.span.start);
            self.0.insert(place, note.with((count == Self::MOST_OF_A_KIND).then_some(Aside::MoreLeftOut)));
        }
    }

    /// Adds `note` only if it is the first of its kind.
    pub fn push_once(&mut self, note: Note<'t>) {
        if self.count_like(&note) == 0 {
            self.push(note);
        }
    }

    fn count_like(&self, note: &Note) -> usize {
        self.0.iter().filter(|other| other.fault.code() == note.fault.code()).count()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Note<'t>> {
        self.0.iter()
    }
}
