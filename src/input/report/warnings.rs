//! A text's warnings, kept few so that a long text cannot bury the one that matters.

use super::fault::Aside;
use super::note::Note;

const MAX_OF_A_KIND: usize = 6;

#[derive(Clone, Default)]
pub struct Warnings<'t> {
    /// In the order of the text.
    notes: Vec<Note<'t>>,
    /// A whole page has dozens of passages that are not data. One warning stands for them all.
    skipped: Option<Note<'t>>,
    passages_skipped: u64,
    skipped_among_data: bool,
}

impl<'t> Warnings<'t> {
    pub fn push(&mut self, note: Note<'t>) {
        let code = note.fault.code();
        let count = 1 + self.notes.iter().filter(|other| other.fault.code() == code).count();
        if count <= MAX_OF_A_KIND {
            self.insert(note.with((count == MAX_OF_A_KIND).then_some(Aside::MoreLeftOut)));
        }
    }

    /// Counts a passage that was skipped. The first in the text is the one that is named.
    pub fn skip(&mut self, note: Note<'t>) {
        self.passages_skipped += 1;
        let is_first = self.skipped.as_ref().is_none_or(|named| note.span.start < named.span.start);
        if is_first && !self.skipped_among_data {
            self.skipped = Some(note);
        }
    }

    /// As `skip`, for a passage between lines of data. That may be a mistyped record, so it is named before any other.
    pub fn skip_among_data(&mut self, note: Note<'t>) {
        self.passages_skipped += 1;
        if !std::mem::replace(&mut self.skipped_among_data, true) {
            self.skipped = Some(note);
        }
    }

    pub fn into_notes(mut self) -> Vec<Note<'t>> {
        if let Some(named) = self.skipped.take() {
            let others = self.passages_skipped - 1;
            self.insert(named.with((others > 0).then_some(Aside::MoreSkipped(others))));
        }
        self.notes
    }

    fn insert(&mut self, note: Note<'t>) {
        let place = self.notes.partition_point(|other| other.span.start <= note.span.start);
        self.notes.insert(place, note);
    }
}
