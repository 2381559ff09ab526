//! Numbers to records, in either format, as a judge's program reads them.

mod header;
mod parse;
mod unusable;

pub use header::{Header, Misread, declared_format};
pub use parse::{Ending, Parse};
pub use unusable::{flawed, header_length, too_large};
