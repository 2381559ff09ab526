//! An error or a warning as callers get it: worded in every language, at a line and a column.

use super::fault::Fault;
use super::issue::Issue;
use super::wording::LANGUAGES;
use crate::input::span::{Span, count_line_ends, is_line_end};
use serde::ser::{Serialize, SerializeStruct, Serializer};
use std::fmt;

/// A warning, or the content of an error.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Diagnostic {
    /// A stable name for the kind of fault, such as `"wrong-count"`.
    pub code: &'static str,
    /// What was expected, what was found and the likely fix.
    pub message: String,
    /// The same in Simplified Chinese.
    pub message_zh: String,
    /// The same in every language.
    #[cfg_attr(feature = "typescript", ts(type = "Record<string, string>"))]
    pub messages: Messages,
    /// The line number, from 1.
    pub line: u32,
    /// The column, from 1, in UTF-16 units, as editors count.
    pub column: u32,
    /// The length of the marked part of the line, in UTF-16 units.
    pub length: u32,
    /// The repair, if exactly one small change corrects the error.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", ts(inline, optional))]
    pub repair: Option<Box<Repair>>,
}

/// A change to the text that an editor can offer as one click. The text reads without an error after it.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Repair {
    /// Where the range to replace starts, in UTF-16 units from the start of the text.
    pub start: u32,
    /// Where it ends, in the same units.
    pub end: u32,
    /// What takes its place. It is empty where a line is removed.
    pub text: String,
}

impl Diagnostic {
    pub(in crate::input) fn new(issue: &Issue, text: &str) -> Self {
        let before = &text[..issue.span.start as usize];
        let messages = Messages(LANGUAGES.iter().map(|(_, word)| word(issue)).collect());
        Self {
            code: issue.fault.code(),
            message: messages.get("en").unwrap_or_default().to_owned(),
            message_zh: messages.get("zh").unwrap_or_default().to_owned(),
            messages,
            line: 1 + count_line_ends(before),
            column: 1 + before.rsplit(is_line_end).next().map_or(0, utf16_length),
            length: issue.span.of(text).split(is_line_end).next().map_or(0, utf16_length),
            repair: issue.fix.as_ref().map(|fix| {
                let start = utf16_length(&text[..fix.span.start as usize]);
                Box::new(Repair {
                    start,
                    end: start + utf16_length(fix.span.of(text)),
                    text: fix.new.clone(),
                })
            }),
        }
    }

    /// Returns a diagnostic for another fault at the same position.
    pub(in crate::input) fn with_fault(&self, fault: Fault) -> Self {
        let Self { line, column, length, .. } = *self;
        Self { line, column, length, ..Self::new(&Issue::new(fault, Span::default()), "") }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "line {}, column {}: {}", self.line, self.column, self.message)
    }
}

fn utf16_length(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

/// One message in each language. It is serialised as an object whose keys are the languages' tags.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Messages(Vec<String>);

impl Messages {
    /// The message in the language with this tag, such as `"en"` or `"zh"`.
    pub fn get(&self, language: &str) -> Option<&str> {
        LANGUAGES.iter().position(|(tag, _)| *tag == language).map(|index| self.0[index].as_str())
    }
}

impl Serialize for Messages {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("Messages", LANGUAGES.len())?;
        for ((tag, _), message) in LANGUAGES.iter().zip(&self.0) {
            object.serialize_field(tag, message)?;
        }
        object.end()
    }
}

/// The text is not a valid input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(pub Diagnostic);

impl InputError {
    pub(in crate::input) fn new(issue: &Issue, text: &str) -> Self {
        Self(Diagnostic::new(issue, text))
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for InputError {}
