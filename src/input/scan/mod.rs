//! Finds the data in a pasted text, among headings, prose and outputs.

mod commas;
mod found;
mod scanner;

pub use found::{Expected, Scan};
pub use scanner::scan;
