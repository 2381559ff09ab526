//! Rules about files that the page and the command line share. Nothing here does any I/O.

mod binary;

pub use binary::binary_kind;
