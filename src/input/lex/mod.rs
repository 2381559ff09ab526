//! Splits characters into words, and stores the words that are data as tokens. Nothing here knows the input
//! formats.

mod ascii;
mod escapes;
mod glyphs;
mod labels;
mod number;
mod prompt;
mod row;
mod tokens;
mod word;

pub use labels::Label;
pub use number::{Flaw, all_digits, parse as parse_number};
pub use row::RowReader;
pub use tokens::{MAX_NUMBERS, Tokens};
pub use word::{Kind, Word};
