//! The messages for faults, with one file for each language.

mod chinese;
mod english;

use super::issue::Issue;

type Wording = fn(&Issue) -> String;

/// Each language's tag, and the function that words an issue in it.
pub const LANGUAGES: &[(&str, Wording)] = &[("en", english::word), ("zh", chinese::word)];
