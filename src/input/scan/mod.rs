//! Finds the data in a pasted text, among headings, prose and outputs.

mod budget;
mod commas;
mod fast_path;
mod prose;
mod result;
mod scanner;
mod sections;

pub use result::{Expected, Scan, TestSpan};
pub use scanner::scan;
