//! Text to problem, in stages. Each uses only those before it:
//!
//! `report` (faults and their wording) → `lex` (words) → `grammar` (records) → `scan` (which words are
//! data) → `blame` (where a mistake was made) → `choose` (which reading wins) → `build` (the model).
//!
//! Nothing here panics or recurses, and nothing is allocated on the word of a count in the text.

mod blame;
mod build;
mod choose;
mod edit;
mod grammar;
mod lex;
mod naming;
mod outline;
mod read;
mod record;
mod report;
mod scan;
mod span;
mod split;
mod written;

pub use edit::{Edit, edit};
pub use naming::{Meaning, NamedNumber, name_number};
pub use outline::{OutlineEntry, outline};
pub use read::{Reading, read, text_too_long};
pub use record::Record;
pub use report::{Diagnostic, InputError, Messages, Repair};
pub use split::{Test, split_tests};
pub use written::routes_as_written;
