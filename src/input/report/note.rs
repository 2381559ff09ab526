//! A fault with its place in the text. It is not worded yet, since most are tried and thrown away.

use super::fault::{Aside, Fault};
use super::quote::Quote;
use crate::input::span::Span;

#[derive(Clone)]
pub struct Note<'t> {
    pub fault: Fault<'t>,
    pub span: Span,
    pub asides: Vec<Aside<'t>>,
    pub fix: Option<Box<Fix<'t>>>,
}

impl<'t> Note<'t> {
    pub fn new(fault: Fault<'t>, span: Span) -> Self {
        Self { fault, span, asides: Vec::new(), fix: None }
    }

    pub fn fixed_by(self, fix: Fix<'t>) -> Self {
        Self { fix: Some(Box::new(fix)), ..self }
    }

    pub fn with(mut self, aside: Option<Aside<'t>>) -> Self {
        self.asides.extend(aside);
        self
    }
}

/// Text to put in place of a span, which undoes the mistake.
#[derive(Clone)]
pub struct Fix<'t> {
    pub span: Span,
    /// Empty where the fault's own sentence says what to do, so that the fix needs none.
    pub old: Quote<'t>,
    pub new: String,
}

impl Fix<'_> {
    pub fn removal(span: Span) -> Self {
        Self::insertion(span, "")
    }

    pub fn insertion(span: Span, new: &str) -> Self {
        Self { span, old: Quote(""), new: new.to_owned() }
    }

    pub fn apply(&self, text: &str) -> String {
        [&text[..self.span.start as usize], &self.new, &text[self.span.end as usize..]].concat()
    }
}
