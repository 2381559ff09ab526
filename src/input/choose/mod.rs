//! Which of the possible readings of a text wins. `policy` states the order; the rest serve it.

mod choice;
mod fit;
mod policy;
mod rules;
mod salvage;
mod series;

pub use choice::{Choice, Judged};
pub use policy::winner;
