//! Characters to words, and the store of the words that are data. Nothing here knows the formats.

mod glyphs;
mod labels;
mod number;
mod tokens;
mod words;

pub use labels::Label;
pub use number::{Flaw, all_digits};
pub use tokens::Tokens;
pub use words::{Kind, Word, read_row};
