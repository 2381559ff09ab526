//! Numbers to records, in either format, as a judge's program reads them.

mod header;
mod parse;
mod tidy;
mod unusable;

pub use header::{Header, Misread, declared_format};
pub use parse::{Ending, Parse, Verdict};
pub use tidy::{header_on_row, implied_headers, is_body, is_input_on_one_row, rows_that_follow};
pub use unusable::{flawed, header_length, too_large};
