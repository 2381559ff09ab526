//! Rules about files that the page and the command line share. Nothing here does any I/O.

mod binary;
mod names;
mod packages;
mod pairing;

pub use binary::binary_kind;
pub use names::{FileRole, file_role, folder_role};
pub use pairing::{TestFiles, pair_files};
