//! The text that the commands print about mistakes, stages and proofs.

mod advice;
mod prose;
mod refutation;
mod stage;
mod working;

pub use advice::advice;
pub use prose::{counted, excerpt, indented, wrapped};
pub use refutation::refutation;
pub use stage::stage_report;
pub use working::working;
