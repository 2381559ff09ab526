//! Finds the data in a pasted text, among headings, prose and outputs.

mod allowance;
mod commas;
mod found;
mod plain;
mod prose;
mod scanner;
mod sections;

pub use found::{Expected, Scan, TestPlace};
pub use scanner::scan;
