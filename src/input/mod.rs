//! Reads a text into a `Problem`, in stages. Each stage uses only those before it:
//!
//! `report` (errors and their wording) → `lex` (words) → `grammar` (records) → `scan` (which words are data)
//! → `locate` (where a mistake was made) → `choose` (which interpretation to use) → `build` (the model).
//!
//! A *token* is a word that is taken as data. A *row* is a line that has tokens. A *record* is what one line
//! of a clean input holds, such as the header or one route. In comments, `⏎` stands for a line break.
//!
//! Nothing here panics or recurses. Memory is never reserved for a count in the text before the data is seen.

mod build;
mod choose;
mod edit;
mod files;
mod grammar;
mod lex;
mod locate;
mod naming;
mod outline;
mod raw_routes;
mod read;
mod record;
mod report;
mod scan;
mod span;
mod split;

pub use edit::{Edit, edit, header_limits, records_only};
pub use files::{FileRole, TestFiles, binary_kind, file_role, folder_role, pair_files};
pub use naming::{Meaning, NamedNumber, name_number};
pub use outline::{OutlineEntry, outline};
pub use raw_routes::routes_as_written;
pub use read::{ParsedInput, read, text_too_long};
pub use record::Record;
pub use report::{Diagnostic, InputError, Messages, Repair};
pub use split::{Test, split_tests};
