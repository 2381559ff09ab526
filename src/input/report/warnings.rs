//! Collects a text's warnings. Each kind is capped, so that many alike cannot hide an important one.

use super::fault::Hint;
use super::issue::Issue;

const MAX_OF_A_KIND: usize = 6;

#[derive(Clone, Default)]
pub struct Warnings<'t> {
    /// These are sorted by their position in the text.
    issues: Vec<Issue<'t>>,
    /// A pasted web page has dozens of passages that are not data. They share this one warning.
    skipped: Option<Issue<'t>>,
    passages_skipped: u64,
    skipped_among_data: bool,
}

impl<'t> Warnings<'t> {
    pub fn push(&mut self, issue: Issue<'t>) {
        let code = issue.fault.code();
        let count = 1 + self.issues.iter().filter(|other| other.fault.code() == code).count();
        if count <= MAX_OF_A_KIND {
            self.insert(issue.with((count == MAX_OF_A_KIND).then_some(Hint::MoreLeftOut)));
        }
    }

    /// Counts a skipped passage. The warning quotes the earliest one.
    pub fn skip(&mut self, issue: Issue<'t>) {
        self.passages_skipped += 1;
        let is_first = self.skipped.as_ref().is_none_or(|named| issue.span.start < named.span.start);
        if is_first && !self.skipped_among_data {
            self.skipped = Some(issue);
        }
    }

    /// Like `skip`, for a passage between lines of data. It may be a mistyped record, so the warning quotes
    /// it in preference to any other.
    pub fn skip_among_data(&mut self, issue: Issue<'t>) {
        self.passages_skipped += 1;
        if !std::mem::replace(&mut self.skipped_among_data, true) {
            self.skipped = Some(issue);
        }
    }

    pub fn into_issues(mut self) -> Vec<Issue<'t>> {
        if let Some(named) = self.skipped.take() {
            let others = self.passages_skipped - 1;
            self.insert(named.with((others > 0).then_some(Hint::MoreSkipped(others))));
        }
        self.issues
    }

    fn insert(&mut self, issue: Issue<'t>) {
        let index = self.issues.partition_point(|other| other.span.start <= issue.span.start);
        self.issues.insert(index, issue);
    }
}
