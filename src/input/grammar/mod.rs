//! Groups numbers into records, in either format, in the order that a contest solution would read them.

mod header;
mod issues;
mod parse;
mod rows;

pub use header::{Header, RecordError, declared_format};
pub use issues::{flawed, header_length, too_large};
pub use parse::{Ending, Parse, ParseResult};
pub use rows::{header_on_row, implied_headers, is_body, is_input_on_one_row, rows_that_follow};
