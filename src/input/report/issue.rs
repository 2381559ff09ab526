//! A fault with its position in the text. It is not worded yet, because most belong to interpretations that
//! are discarded.

use super::fault::{Fault, Hint};
use super::quote::Quote;
use crate::input::span::Span;

#[derive(Clone)]
pub struct Issue<'t> {
    pub fault: Fault<'t>,
    pub span: Span,
    pub hints: Vec<Hint<'t>>,
    pub fix: Option<Box<Fix<'t>>>,
}

impl<'t> Issue<'t> {
    pub fn new(fault: Fault<'t>, span: Span) -> Self {
        Self { fault, span, hints: Vec::new(), fix: None }
    }

    pub fn fixed_by(self, fix: Fix<'t>) -> Self {
        Self { fix: Some(Box::new(fix)), ..self }
    }

    pub fn with(mut self, hint: Option<Hint<'t>>) -> Self {
        self.hints.extend(hint);
        self
    }
}

/// A replacement for a span of the text that corrects the mistake.
#[derive(Clone)]
pub struct Fix<'t> {
    pub span: Span,
    /// The text being replaced, to quote in the message. It is empty if the fault's message already describes
    /// the fix.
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
