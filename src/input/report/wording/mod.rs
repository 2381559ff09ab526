//! Faults in words: one file for each language.

mod chinese;
mod english;

use super::note::Note;

type Wording = fn(&Note) -> String;

/// Each language's tag, and its wording. The compiler sees to it that each words every fault.
pub const LANGUAGES: &[(&str, Wording)] = &[("en", english::word), ("zh", chinese::word)];
