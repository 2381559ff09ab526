//! The sentences that `stress` and `check` share.

mod advice;
mod prose;
mod refutation;

pub use advice::advice;
pub use prose::{counted, excerpt, indented, wrapped};
pub use refutation::refutation;
